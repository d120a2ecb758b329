"""The moves of a pushdown automaton in YAML: as lines, lists, maps or rows."""

import re

from grader.answers.documents.keys import roles
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Text,
    is_blank,
    is_empty,
    is_map,
    key_text,
    members,
)
from grader.answers.drawing import Arrow, Drawing
from grader.answers.formats.machines.yaml_states import MachineReader, with_hash
from grader.answers.formats.yaml.state_names import written
from grader.notation.quoting import masked, unmasked
from grader.notation.signs import ARROW
from grader.notation.stack_labels import as_printed
from grader.phrases import quote

_PARTS = roles(source="from state", read="input symbol on", pop="top", target="to next", push="")
_LINE = re.compile(rf"(?:δ|delta|d)?(\(*)([^,]+),(.+),(.*?)(?:{ARROW}|=|∋|:(?= ))(.+)")
_TUPLES = re.compile(r"\(\(([^,]+),(.+),(.*?)\) ?, ?(\(.+\))\)")  # as Kozen writes a move
_RESULT = re.compile(r"[(\[]([^,()\[\]]+),(.*?)[)\]](?= *(?:[,|] *[(\[]|[}\]]?$))")
SHAPE = 'a transition is written "p, a, X -> q, Y": state, read, pop -> state, push'


class MoveReader(MachineReader):
    shape, parts, parts_named = SHAPE, _PARTS, "from, read, pop, to and push"

    def read(self) -> Drawing:
        super().read()
        self._refuse_swapped()
        return self.out

    def _refuse_swapped(self) -> None:
        """In `p, a, X -> AX, q`, the push would become a state and the state a push."""
        out = self.out
        real = {*out.starts, *out.accepting, *(arrow.source for arrow in out.arrows)}
        for arrow in out.arrows:
            if arrow.target not in real and out.numbers.get(arrow.boxes.get("push")) in real:
                text = f"the state and what to push seem to be swapped; {SHAPE}"
                out.fault("wrong-shape", text, arrow.spot)

    def _arrow(self, ends: tuple[str, str], parts: tuple[str, str, str], node: Node) -> None:
        source, target = (self.state(end, node) for end in ends)
        read, pop, push = (part.strip() for part in parts)
        self.out.arrows.append(Arrow(source, read, target, node, {"pop": pop, "push": push}))

    def line(self, typed: str, node: Node) -> None:
        text = as_printed(typed.strip()) if len(typed) < 1_000 else ""
        plain = masked(text)
        if match := _TUPLES.fullmatch(plain):
            source, read, pop, results = unmasked(text, match, 1, 2, 3, 4)
        elif match := _LINE.fullmatch(plain):
            source, read, pop, results = unmasked(text, match, 2, 3, 4, 5)
            source = source if match[1] else text[: match.end(2)]
            pop = pop.strip().removesuffix(")") if match[1] else pop
        else:
            self.out.fault("wrong-shape", f"{quote(typed)} cannot be read; {SHAPE}", node, "shape")
            return
        for target, push in self._results(results.strip(), node):
            self._arrow((source, target), (read, pop, push), node)

    def _results(self, text: str, node: Node) -> list[tuple[str, str]]:
        """`q, Y`, or a set such as `{(q, Y), (r, ε)}`."""
        plain = masked(text)
        if text in ("∅", "{}"):
            return []
        if text[:1] in "{([" and (found := list(_RESULT.finditer(plain))):
            if not _RESULT.sub("", plain).strip("{}[],| "):
                return [(text[slice(*m.span(1))], text[slice(*m.span(2))]) for m in found]
        elif "," in plain:
            target, _, push = text.partition(",")
            return [(target, push)]
        self.out.fault(
            "wrong-shape", f"{quote(text)} is not a state and what to push; {SHAPE}", node
        )
        return []

    def list_of(self, parts: list[Node], node: Node) -> None:
        """`[p, "a, X → Y", q]`, `[p, a, X, q, Y]`, or a move's line in brackets."""
        texts = [key_text(each) for each in parts]
        if len(parts) == 3 and all(isinstance(each, Text) for each in parts):
            source, target = (self.state(texts[at], parts[at]) for at in (0, 2))
            self.out.arrows.append(Arrow(source, texts[1], target, parts[1]))
        elif len(parts) == 5 and not re.search(ARROW, "".join(texts)):
            self._arrow((texts[0], texts[3]), (texts[1], texts[2], _stack_text(parts[4])), node)
        else:
            self.line(", ".join(texts), node)

    def keyed(self, values: dict[str, Node], node: Node) -> None:
        read, pop, push = (
            _stack_text(values[k]) if k in values else "" for k in ("read", "pop", "push")
        )
        self._arrow((written(values["source"]), written(values["target"])), (read, pop, push), node)

    def row(self, key: Node, value: Node) -> None:
        """`p: {"a, X → Y": q}`, or `"p, a, X": [q, Y]`."""
        name = key_text(key)
        if is_map(value):
            source = self.state(name, key)
            for label, targets in value.pairs():
                if is_blank(targets) or is_map(targets):
                    reason = 'a row gives each label its state, as in p: {"a, X → Y": q}'
                    raise label.fault("wrong-shape", f"{reason}, with the label in quotes")
                arrows = (Arrow(source, key_text(label), to, label) for to in self.states(targets))
                self.out.arrows += arrows
        elif "," in name:
            self.line(f"{name} -> {_results_text(value)}", key)
        elif is_empty(value):
            self.state(name, key)
        else:
            raise value.fault("wrong-shape", f'{SHAPE}; a row is p: {{"a, X → Y": q}}')


def _stack_text(node: Node) -> str:
    items = members(node)
    return with_hash(node) if items is None else " ".join(map(key_text, items))


def _results_text(node: Node) -> str:
    items = members(node)
    if items is None:
        return with_hash(node)
    if not all(isinstance(each, Items) for each in items):
        return ", ".join(map(_stack_text, items))
    pairs = (", ".join(map(_stack_text, members(each) or ())) for each in items)
    return "{" + ", ".join(f"({pair})" for pair in pairs) + "}"
