"""The moves of a Turing machine in YAML: as lines, lists, maps or rows."""

import re
from collections.abc import Mapping

from grader.answers.answer import Fixed, Reading
from grader.answers.documents.keys import roles
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    comment_after,
    is_bare,
    is_blank,
    is_empty,
    is_map,
    key_text,
    members,
    unfolded,
)
from grader.answers.formats.machines.yaml_states import MachineReader, with_hash
from grader.answers.formats.turing.spelling import Moves, keep_fault, labels_in
from grader.answers.formats.yaml.state_names import written
from grader.errors import GraderError
from grader.notation.quoting import in_quotes
from grader.notation.signs import ARROW
from grader.notation.tape_labels import label_of, shifts_in, unbracketed
from grader.notation.tape_lines import EDGE, SHAPE, moves_on_line, results_in, unreadable
from grader.phrases import quote

_PARTS = roles(
    source="from state",
    read="input symbol on",
    target="to next nextstate newstate goto",
    write="output",
    move="direction dir shift",
)
_LOST_LABEL = re.compile(r" *# ?(?:->|[→/,;]).{0,30}[LRS←→] *")
_ROW = 'a row is p: {"a → X, R": q} or p: {a: [q, X, R]}'


class MoveReader(MachineReader):
    shape, parts, parts_named = SHAPE, _PARTS, "from, read, to, write and move"

    def __init__(self, table: Table, values: Mapping[str, Node], reading: Reading) -> None:
        super().__init__(table, values, reading)
        self.moves = Moves()

    def line(self, typed: str, node: Node) -> None:
        try:
            for source, label, target in moves_on_line(typed, self.out.alphabet):
                self.moves.add(self.state(source, node), [label], self.state(target, node), node)
        except GraderError as error:
            keep_fault(error, node, self.out)

    def list_of(self, parts: list[Node], node: Node) -> None:
        """`[p, "a → X, R", q]`, `[p, a, q, X, R]`, or a move's line in brackets."""
        if len(parts) == 3 and all(isinstance(each, Text) for each in parts):
            source = self.state(key_text(parts[0]), parts[0])
            self._arrows(source, key_text(parts[1]), parts[2], parts[1])
        elif len(parts) == 5 and not re.search(ARROW, "".join(map(key_text, parts[:4]))):
            source = self.state(written(parts[0]), parts[0])
            self._listed_result(source, _symbols(parts[1]), parts[2:], node)
        else:
            self.line(", ".join(map(key_text, parts)), node)

    def keyed(self, values: dict[str, Node], node: Node) -> None:
        read = self.read_in(values, node)
        source = self.state(written(values["source"]), node)
        self._keyed_result(source, _symbols(read), values, node)

    def row(self, key: Node, value: Node) -> None:
        """`p: {"a → X, R": q}`, `p: {a: [q, X, R]}`, `"p, a": [q, X, R]` or `p -> q: a → R`."""
        name = key_text(key)
        entries = value.items if isinstance(value, Items) else [value]
        if entries and all(map(is_map, entries)):
            source = self.state(name, key)
            for entry in filter(is_map, entries):
                self._entries(source, entry)
        elif EDGE.fullmatch(name) and not (isinstance(key, Text) and key.style and is_blank(value)):
            if not (isinstance(value, Text) and value.style == "|"):
                self._refuse_lost_labels(key)
            for label in _labels(value):
                self.line(f"{name}: {label}", key)
        elif is_empty(value):
            self.state(name, key)
        elif "," in name:
            state, _, read = unbracketed(name.removeprefix("δ")).partition(",")
            self._result(self.state(state, key), read, value, key)
        else:
            raise value.fault("wrong-shape", f"{SHAPE}; {_ROW}")

    def _refuse_lost_labels(self, key: Node) -> None:
        source = key.origin.source
        for row in range(key.line, len(source.lines))[:100]:
            line = source.lines[row]
            if line[: key.place.column].strip():
                return
            if _LOST_LABEL.fullmatch(line[:200]):
                text = 'YAML takes this label for a comment; write "p, # -> q, X, R" instead'
                self.out.fault("syntax", text, Fixed(source.place(row, line.index("#"))))

    def _entries(self, source: int, row: Table) -> None:
        cut: list[str] = []  # YAML cuts {a → X, R: q} at the comma
        for key, value in row.pairs():
            if is_bare(value):
                cut.append(key_text(key))
                continue
            label, cut = ", ".join([*cut, key_text(key)]), []
            if len(label) > 1 and _is_target(label, value):
                self._arrows(source, label, value, key)
            else:
                self._result(source, label if len(label) > 1 else _symbols(key), value, key)
        if cut:
            self.out.fault("wrong-shape", f"{quote(cut[0])} stands alone; {_ROW}", row)

    def _arrows(self, source: int, text: str, targets: Node, node: Node) -> None:
        if is_blank(targets) or is_map(targets):
            raise node.fault("wrong-shape", f"this label has no state to go to; {_ROW}")
        labels = labels_in(text, node, self.out)
        for target in self.states(targets):
            self.moves.add(source, labels, target, node)

    def _result(self, source: int, read: str, value: Node, node: Node) -> None:
        """`[q, X, R]`, `q, X, R`, `{to: q, write: X, move: R}`, or a list of those."""
        items = members(value)
        is_one = items is None or (len(items) > 1 and shifts_in(_symbols(items[-1])))
        for each in [value] if is_one else items or ():
            if is_map(each):
                self._keyed_result(source, read, self.parts_in(each), each)
            elif parts := members(each):
                self._listed_result(source, read, parts, node)
            else:
                try:
                    for target, action in results_in(with_hash(each)):
                        self._add(source, read, target, action, node)
                except GraderError as error:
                    keep_fault(error, node, self.out)

    def _listed_result(self, source: int, read: str, parts: list[Node], node: Node) -> None:
        self._add(source, read, written(parts[0]), ", ".join(map(_symbols, parts[1:])), node)

    def _keyed_result(self, source: int, read: str, values: dict[str, Node], node: Node) -> None:
        if "target" not in values or "move" not in values:
            raise node.fault("missing-key", 'a transition says where it goes in "to" and "move"')
        action = ", ".join(_symbols(values[key]) for key in ("write", "move") if key in values)
        self._add(source, read, written(values["target"]), action, node)

    def _add(self, source: int, read: str, target: str, action: str, node: Node) -> None:
        try:
            label = label_of(read, action, self.out.alphabet)
            if label is None:
                raise unreadable(f"{read.strip()} -> {target}, {action}")
        except GraderError as error:
            keep_fault(error, node, self.out)
        else:
            self.moves.add(source, [label], self.state(target, node), node)


def _labels(value: Node) -> list[str]:
    """Those after `p -> q:`. YAML cuts `[a → X, R]` at the comma, and `a → R; # → R` at the #."""
    if isinstance(value, Text):
        rest = comment_after(value) if value.text.endswith((";", "|")) else ""
        typed = value.text + rest if rest else with_hash(value)
        return (unfolded(value) if value.end_row > value.row else typed).strip().split("\n")
    items = members(value) or []
    if value.end_row == value.row:
        return [", ".join(map(key_text, items))]
    return [with_hash(each) for each in items] or [""]


def _is_target(key: str, value: Node) -> bool:
    """Whether the key is a whole label. Otherwise it is what is read, and the rest is the value."""
    if re.search(rf".(?:{ARROW}|[/;]).", key):
        return True
    items = members(value) or [value]
    is_one_name = len(items) == 1 and isinstance(items[0], Text) and "," not in items[0].text
    return is_one_name and "," in key and bool(shifts_in(key.rpartition(",")[2]))


def _symbols(node: Node) -> str:
    """As a label has them. YAML has taken the quotes off a sign such as a comma or a space."""
    if isinstance(node, Text):
        text = with_hash(node)
        return in_quotes(text) if node.style in ("'", '"') and text in ("", " ", ",") else text
    items = members(node) or []
    texts = [_symbols(each) if isinstance(each, Text) else key_text(each) for each in items]
    return texts[0] if len(texts) == 1 else f"({', '.join(texts)})"
