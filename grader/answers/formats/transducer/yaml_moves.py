"""The moves of a Mealy or Moore machine in YAML: as rows, lines, lists or maps."""

import re
from collections.abc import Iterator, Mapping

from grader.answers.answer import Reading
from grader.answers.documents.keys import fold, roles
from grader.answers.documents.yaml.nodes import (
    Node,
    Table,
    Text,
    is_bare,
    is_blank,
    is_empty,
    is_map,
    key_text,
    members,
    piece,
)
from grader.answers.drawing import Arrow
from grader.answers.formats.machines.yaml_states import MachineReader
from grader.answers.formats.transducer.drawn import OUTPUT
from grader.answers.formats.transducer.yaml_outputs import (
    Output,
    is_output_line,
    output_on_line,
    typed_text,
)
from grader.answers.formats.yaml.state_names import split_list, written
from grader.notation.output_labels import MooreNames, has_output, split_result
from grader.notation.quoting import masked, unmasked
from grader.notation.signs import ARROW
from grader.phrases import quote

SHAPE = 'a row is written "p: {a/0: q}", or in a Moore machine "p: {a: q}"'
_LINE_SHAPE = 'a transition is written "p, a -> q, 0": state, read -> state, output'
_STATE = r"\{[^{}]*\}|\([^()]*\)|[^,]+?"
_LINE = re.compile(rf"(?:δ|delta|d|f)?\((.+?),(.+)\) ?(?:{ARROW}|=)(.+)")
_BARE_LINE = re.compile(rf"({_STATE}) ?,(.+?)(?:{ARROW}|=)(.+)")
_DRAWN_LINE = re.compile(r"(\S+?) ?[-─—]{1,3}(.+?)(?:-{1,3}>|─?→)(.+)")  # p -a/0-> q
_TO = re.compile(rf"(.{{1,200}}?)(?:{ARROW})(.+)")
_LONGEST_LINE = 300
_NO_MOVE = ("-", "–", "—", "∅")


class MoveReader(MachineReader):
    shape = SHAPE
    parts = roles(
        source="from state",
        read="input in symbol on label",
        target="to next nextstate",
        output="out write emit",
    )
    parts_named = "from, read, to and output"

    def __init__(self, table: Table, values: Mapping[str, Node], reading: Reading) -> None:
        super().__init__(table, values, reading)
        self.is_moore = False
        self.moore_names: MooreNames | None = None  # if the rows are named as in q/0
        self.output_lines: list[Output] = []  # such as λ(p) = 0, among the moves
        self._with_rows: set[int] = set()

    @property
    def declared(self) -> set[int]:
        """The states that have a row or an output."""
        return {*self._with_rows, *self.out.outputs}

    def state(self, name: str, node: Node) -> int:
        name, output = self.moore_names.split(name) if self.moore_names else (name.strip(), None)
        if name and self.listed is not None and self.out.reading.forgives_names:
            self.out.unlisted_state(name, self.listed, node)
        state = super().state(name, node)
        if output is not None:
            self.give_output(state, output, node)
        return state

    def states(self, node: Node) -> list[int]:
        """The start is one state, even if it is called "none" or "no carry"."""
        if node is self.values.get("start") and isinstance(node, Text) and "," not in node.text:
            return [self.state(node.text, node)] if node.text else []
        return super().states(node)

    def give_output(self, state: int, output: str, node: Node) -> None:
        if self.out.outputs.setdefault(state, output) != output:
            both = f"{quote(self.out.outputs[state])} and {quote(output)}"
            text = f"the state {quote(self.out.names[state])} has two outputs, {both}"
            self.out.fault("ambiguous", text, node)

    def _begin_row(self, state: int, node: Node) -> None:
        """A message about a state points at its first moves, rather than at its first mention."""
        if state not in self._with_rows:
            self._with_rows.add(state)
            self.out.state_spots[state] = node

    def _arrow(self, source: str, label: str, target: str, output: str | None, node: Node) -> None:
        ends = self.state(source, node), self.state(target, node)
        self._begin_row(ends[0], node)
        boxes = {} if output is None else {OUTPUT: output}
        self.out.arrows.append(Arrow(ends[0], label.strip() or label, ends[1], node, boxes))

    def _needs_output(self, label: str) -> bool:
        return not (self.is_moore or has_output(label, self.out.alphabet))

    def _move(self, source: str, label: str, result: str, node: Node) -> None:
        """`result` is a state, with the output if the label lacks one."""
        is_pair = self._needs_output(label) or ("," in result and result.strip()[0] not in "{([")
        target, output = (is_pair and split_result(result)) or (result, None)
        self._arrow(source, label, target, output, node)

    def line(self, typed: str, node: Node) -> None:
        if is_output_line(typed):
            self.output_lines.append(output_on_line(typed, node))
            return
        text = typed.strip() if len(typed) < _LONGEST_LINE else ""
        plain = masked(text)
        patterns = (_LINE, _BARE_LINE, _DRAWN_LINE)
        if re.match(r"[^\s,]+ ?[-─—][^>]", plain):
            patterns = (_DRAWN_LINE, _LINE, _BARE_LINE)
        if match := next(filter(None, (each.fullmatch(plain) for each in patterns)), None):
            source, label, result = unmasked(text, match, 1, 2, 3)
            self._move(source, label, result, node)
            return
        parts = split_list(text.strip("()")) if "," in text else text.split()
        if re.search(ARROW, plain) or not self._in_order(parts, node):
            reason = f"{quote(typed)} cannot be read; {_LINE_SHAPE}"
            self.out.fault("wrong-shape", reason, node, "shape")

    def _in_order(self, parts: list[str], node: Node) -> bool:
        """The state, what it reads, the next state, and perhaps the output."""
        if len(parts) == 3:
            self._move(parts[0], parts[1], parts[2], node)
        elif len(parts) == 4:
            self._arrow(parts[0], parts[1], parts[2], parts[3], node)
        return len(parts) in (3, 4)

    def list_of(self, parts: list[Node], node: Node) -> None:
        texts = [key_text(each) for each in parts]
        if re.search(ARROW, "".join(texts)) or not self._in_order(texts, node):
            self.line(", ".join(texts), node)

    def keyed(self, values: dict[str, Node], node: Node) -> None:
        reads = self.read_in(values, node)
        source, target = (written(values[key]) for key in ("source", "target"))
        for read in members(reads) or [reads]:
            self._arrow(source, typed_text(read), target, _output_in(values), node)

    def row(self, key: Node, value: Node) -> None:
        name = key_text(key)
        is_list = members(value) is not None
        if is_map(value):
            self._begin_row(self.state(name, key), key)
            for label, result in self._entries(value):
                self._entry(name, label, result)
        elif is_empty(value):
            self._begin_row(self.state(name, key), key)
        elif ends := _TO.fullmatch(name):  # p -> q: a/0
            for each in members(value) or [value]:
                self._arrow(ends[1], typed_text(each), ends[2], None, each)
        elif len(parts := split_list(name.strip("()[]"))) == 2:  # p, a: q, 0
            self._entry(parts[0], piece(key, parts[1]), value)
        else:
            texts = (
                map(key_text, members(value) or ()) if is_list else split_list(typed_text(value))
            )
            for text in texts:  # p: a/0 -> q, b/1 -> p
                if not (move := _TO.fullmatch(text)):
                    raise value.fault("wrong-shape", SHAPE)
                self._move(name, move[1], move[2], value)

    def _entries(self, row: Table) -> Iterator[tuple[Text, Node]]:
        """YAML cuts `{a,b/0: q}` and `{a: q, 0}` at their commas, so the pieces are joined."""
        found: list[tuple[Text, Node]] = []
        before: list[str] = []
        for key, value in row.pairs():
            text = ",".join(map(key_text, members(key) or ())) or key_text(key)
            if not is_bare(value):
                found.append((piece(key, ",".join([*before, text])), value))
                before = []
            elif found and not before and self._lacks_output(*found[-1]):
                label, target = found.pop()
                found.append((label, piece(target, f"{key_text(target)}, {text}")))
            else:
                before.append(text)
        if before:
            raise row.items[-2].fault("wrong-shape", f"{quote(before[-1])} leads nowhere; {SHAPE}")
        yield from found

    def _lacks_output(self, label: Text, result: Node) -> bool:
        is_one_state = isinstance(result, Text) and not split_result(result.text)
        return is_one_state and "," not in label.text and self._needs_output(label.text)

    def _entry(self, source: str, label: Text, result: Node) -> None:
        items = members(result)
        if is_output_key(label.text):
            self.give_output(self.state(source, label), typed_text(result), result)
        elif is_map(result):
            values = self.parts_in(result)
            if "target" not in values or values.keys() & {"source", "read"}:
                raise result.fault("wrong-shape", 'a transition in a row has "to" and "output"')
            self._arrow(source, label.text, written(values["target"]), _output_in(values), label)
        elif items and len(items) == 2 and self._needs_output(label.text):
            self._arrow(source, label.text, written(items[0]), key_text(items[1]), label)
        elif is_blank(result):
            raise label.fault("wrong-shape", f"{quote(label.text)} leads nowhere; {SHAPE}")
        else:
            for each in [result] if items is None else items:
                self._target(source, label, each)

    def _target(self, source: str, label: Text, result: Node) -> None:
        text, is_quoted = typed_text(result), isinstance(result, Text) and result.style
        if is_quoted and not self._needs_output(label.text):
            self._arrow(source, label.text, text, None, label)
        elif text not in _NO_MOVE:
            self._move(source, label.text, text, label)


def is_output_key(text: str) -> bool:
    """In a row, for the state's own output."""
    return fold(text[:20]) in ("output", "out")


def _output_in(values: Mapping[str, Node]) -> str | None:
    return typed_text(values["output"]) if "output" in values else None
