"""The states and moves of a pushdown automaton in YAML: as lines, lists, maps or rows."""

import re

from grader.answers.documents.keys import fold, roles
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    comment_after,
    fields,
    is_blank,
    is_map,
    key_text,
    members,
    piece,
    unfolded,
)
from grader.answers.drawing import Arrow, Drawing
from grader.answers.formats.yaml.state_names import inside, split_list, written
from grader.errors import GraderError, Message
from grader.notation.stack_labels import ARROW, as_printed, masked
from grader.phrases import did_you_mean, quote

_PARTS = roles(source="from state", read="input symbol on", pop="top", target="to next", push="")
_LINE = re.compile(rf"(?:δ|delta|d)?(\(*)([^,]+),(.+),(.*?)(?:{ARROW}|=|∋|:(?= ))(.+)")
_TUPLES = re.compile(r"\(\(([^,]+),(.+),(.*?)\) ?, ?(\(.+\))\)")  # as Kozen writes a move
_RESULT = re.compile(r"[(\[]([^,()\[\]]+),(.*?)[)\]](?= *(?:[,|] *[(\[]|[}\]]?$))")
SHAPE = 'a move is written "p, a, X -> q, Y": state, read, pop -> state, push'


def with_hash(node: Node) -> str:
    """YAML takes the stack symbol # for a comment. One with no space or word after it is not."""
    if not isinstance(node, Text):
        return node.typed() or ""
    comment = "" if node.style or node.end_row != node.row else comment_after(node)
    is_cut = not node.text or re.search(rf"(?:,|{ARROW})$", node.text)
    if comment and (is_cut or re.fullmatch(r" +#[^ a-z]{0,3}", comment)):
        return node.text + re.sub(r"(?<=\S)  +# .*", "", comment)
    return node.text


class MoveReader:
    def __init__(self, out: Drawing) -> None:
        self.out = out
        self.listed: list[str] | None = None

    def read(self, values: dict[str, Node]) -> None:
        out = self.out
        if "states" in values and not is_blank(values["states"]):
            self.listed = [out.names[state] for state in self._states(values["states"])]
        out.start_spot, out.accept_spot = (values.get(key, out.spot) for key in ("start", "accept"))
        out.starts = self._states(values["start"]) if "start" in values else []
        self._moves(values["transitions"])
        known = list(out.names)
        out.accepting = self._states(values["accept"]) if "accept" in values else []
        self._refuse_swapped()
        for name in out.names[len(known) :] if self.listed is None else ():
            text = f"no move has the state {quote(name)}{did_you_mean(name, known, 0.5)}"
            out.note("unknown-state", text, out.accept_spot)

    def _refuse_swapped(self) -> None:
        """In `p, a, X -> AX, q`, the push would become a state and the state a push."""
        out = self.out
        real = {*out.starts, *out.accepting, *(arrow.source for arrow in out.arrows)}
        for arrow in out.arrows:
            if arrow.target not in real and out.numbers.get(arrow.boxes.get("push")) in real:
                text = f"the state and what to push seem to be swapped; {SHAPE}"
                out.fault("wrong-shape", text, arrow.spot)

    def _state(self, name: str, node: Node) -> int:
        name = name.strip()
        if not name:
            raise node.fault("wrong-shape", f"a state is missing here; {SHAPE}")
        if self.listed is not None and name not in self.out.numbers:
            advice = did_you_mean(name, self.listed, 0.5) or '; add it to "states"'
            self.out.fault("unknown-state", f"there is no state {quote(name)}{advice}", node)
        return self.out.state(name, name, node)

    def _states(self, node: Node) -> list[int]:
        if (items := members(node)) is not None:
            return [self._state(written(item), item) for item in items]
        text = written(node)
        if (isinstance(node, Text) and node.style) or text in self.out.numbers:
            return [self._state(text, node)] if text else []
        names = [] if text in ("∅", "none") else split_list(inside(text) or text)
        return [self._state(word, node) for name in names for word in name.split()]

    def _moves(self, node: Node) -> None:
        if isinstance(node, Text):
            first = node.line + (node.style in ("|", ">"))
            for row, line in enumerate(unfolded(node).split("\n")):
                if line.strip() and not line.strip().startswith(("#", "//")):
                    spot = piece(node, line)
                    spot.row = spot.end_row = node.row + first - node.line + row
                    self._line(line.strip().removeprefix("- "), spot)
            return
        for item in node.items if isinstance(node, Items) else [node]:
            if isinstance(item, Text):
                self._line(with_hash(item), item)
            elif (parts := members(item)) is not None:
                self._listed(parts, item)
            elif isinstance(item, Table) and {"source", "target"} <= {
                _PARTS.get(fold(k)) for k in item.key_texts()
            }:
                self._keyed(item)
            elif isinstance(item, Table):
                for key, value in item.pairs():
                    self._row(key, value)

    def _arrow(self, ends: tuple[str, str], parts: tuple[str, str, str], node: Node) -> None:
        source, target = (self._state(end, node) for end in ends)
        read, pop, push = (part.strip() for part in parts)
        self.out.arrows.append(Arrow(source, read, target, node, {"pop": pop, "push": push}))

    def _line(self, typed: str, node: Node) -> None:
        text = as_printed(typed.strip()) if len(typed) < 1_000 else ""
        plain = masked(text)
        if match := _TUPLES.fullmatch(plain):
            source, read, pop, results = (text[slice(*match.span(n))] for n in (1, 2, 3, 4))
        elif match := _LINE.fullmatch(plain):
            source, read, pop, results = (text[slice(*match.span(n))] for n in (2, 3, 4, 5))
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

    def _listed(self, parts: list[Node], node: Node) -> None:
        """`[p, "a, X → Y", q]`, `[p, a, X, q, Y]`, or a move's line in brackets."""
        texts = [key_text(each) for each in parts]
        if len(parts) == 3 and all(isinstance(each, Text) for each in parts):
            source, target = (self._state(texts[at], parts[at]) for at in (0, 2))
            self.out.arrows.append(Arrow(source, texts[1], target, parts[1]))
        elif len(parts) == 5 and not re.search(ARROW, "".join(texts)):
            self._arrow((texts[0], texts[3]), (texts[1], texts[2], _stack_text(parts[4])), node)
        else:
            self._line(", ".join(texts), node)

    def _keyed(self, table: Table) -> None:
        faults: list[Message] = []
        values, unknown = fields(table, lambda key: _PARTS.get(fold(key)), faults)
        for key, _ in unknown[:1]:
            reason = f"unknown key {quote(key_text(key))}; a move has from, read, pop, to and push"
            faults.append(Message("unknown-key", reason, key.place))
        if faults:
            raise GraderError(*faults)
        read, pop, push = (
            _stack_text(values[k]) if k in values else "" for k in ("read", "pop", "push")
        )
        self._arrow(
            (written(values["source"]), written(values["target"])), (read, pop, push), table
        )

    def _row(self, key: Node, value: Node) -> None:
        """`p: {"a, X → Y": q}`, or `"p, a, X": [q, Y]`."""
        name = key_text(key)
        if is_map(value):
            source = self._state(name, key)
            for label, targets in value.pairs():
                if is_blank(targets) or is_map(targets):
                    reason = 'a row gives each label its state, as in p: {"a, X → Y": q}'
                    raise label.fault("wrong-shape", f"{reason}, with the label in quotes")
                arrows = (Arrow(source, key_text(label), to, label) for to in self._states(targets))
                self.out.arrows += arrows
        elif "," in name:
            self._line(f"{name} -> {_results_text(value)}", key)
        elif is_blank(value) or members(value) == []:
            self._state(name, key)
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
