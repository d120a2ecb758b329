"""The states of a machine in YAML, and the walk through its list of moves."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping

from grader.answers.answer import Reading
from grader.answers.documents.keys import fold
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    comment_after,
    fields,
    is_blank,
    key_text,
    members,
    piece,
    unfolded,
)
from grader.answers.drawing import Drawing, Tool
from grader.answers.formats.yaml.automaton import read_layout
from grader.answers.formats.yaml.state_names import inside, split_list, written
from grader.answers.formats.yaml.symbols import with_own_alphabet
from grader.errors import GraderError, Message
from grader.notation.signs import ARROW
from grader.phrases import did_you_mean, quote

_NO_START = 'there is no start state; name it, as in "start: p"'


def with_hash(node: Node) -> str:
    """YAML takes the symbol # for a comment. One with no space or word after it is not."""
    if not isinstance(node, Text):
        return node.typed() or ""
    comment = "" if node.style or node.end_row != node.row else comment_after(node)
    is_cut = not node.text or re.search(rf"(?:,|{ARROW})$", node.text)
    if comment and (is_cut or re.fullmatch(r" +#[^ a-z]{0,3}", comment)):
        return node.text + re.sub(r"(?<=\S)  +# .*", "", comment)
    return node.text


class MachineReader(ABC):
    """Fills `out`. A subclass reads one move in each of four shapes."""

    shape: str  # how a move is written, for messages
    parts: Mapping[str, str]  # the keys of a move that is a map, with "source" and "target"
    parts_named: str  # "from, read and to"

    def __init__(self, table: Table, values: Mapping[str, Node], reading: Reading) -> None:
        reading = with_own_alphabet(reading, values)
        self.table, self.values = table, values
        self.out = Drawing(reading, table, Tool.FREE_TEXT, _NO_START)
        self.listed: list[str] | None = None

    @abstractmethod
    def line(self, typed: str, node: Node) -> None:
        """`p, a -> q`"""

    @abstractmethod
    def list_of(self, parts: list[Node], node: Node) -> None:
        """`[p, a, q]`"""

    @abstractmethod
    def keyed(self, values: dict[str, Node], node: Node) -> None:
        """`{from: p, read: a, to: q}`, under the names in `parts`."""

    @abstractmethod
    def row(self, key: Node, value: Node) -> None:
        """`p: {a: q}`"""

    def read(self) -> Drawing:
        out, values = self.out, self.values
        if "states" in values and not is_blank(values["states"]):
            self.listed = [out.names[state] for state in self.states(values["states"])]
        out.start_spot, out.accept_spot = (values.get(key, out.spot) for key in ("start", "accept"))
        start = values.get("start")
        # Only the moves can tell whether "none" and "no carry" are each the name of one state.
        bare = start.text if isinstance(start, Text) and not start.style else ""
        if start is not None and (bare == "none" or " " in bare):
            self._moves(values["transitions"])
            out.starts = self.states(start)
        else:
            out.starts = [] if start is None else self.states(start)
            self._moves(values["transitions"])
        out.accepting = self.marked("accept")
        layout = read_layout(self.table)
        out.points = {out.numbers[name]: at for name, at in layout.items() if name in out.numbers}
        return out

    def marked(self, key: str) -> list[int]:
        """The states under a key such as "accept". One that no move has is pointed out."""
        out, known = self.out, list(self.out.names)
        found = self.states(self.values[key]) if key in self.values else []
        for name in out.names[len(known) :] if self.listed is None else ():
            text = f"no transition has the state {quote(name)}{did_you_mean(name, known, 0.5)}"
            out.note("unknown-state", text, self.values[key])
        return found

    def state(self, name: str, node: Node) -> int:
        name = name.strip()
        if not name:
            raise node.fault("wrong-shape", f"a state is missing here; {self.shape}")
        return self.out.listed_state(name, self.listed, node)

    def states(self, node: Node) -> list[int]:
        if (items := members(node)) is not None:
            return [self.state(written(item), item) for item in items]
        text = written(node)
        if (isinstance(node, Text) and node.style) or text in self.out.numbers:
            return [self.state(text, node)] if text else []
        names = [] if text in ("∅", "none") else split_list(inside(text) or text)
        return [self.state(word, node) for name in names for word in name.split()]

    def _moves(self, node: Node) -> None:
        if isinstance(node, Text):
            self._lines(node)
            return
        for item in node.items if isinstance(node, Items) else [node]:
            if isinstance(item, Text):
                self.line(with_hash(item), item)
            elif (parts := members(item)) is not None:
                self.list_of(parts, item)
            elif isinstance(item, Table) and self._names_both_ends(item):
                self.keyed(self.parts_in(item), item)
            elif isinstance(item, Table):
                for key, value in item.pairs():
                    self.row(key, value)

    def _names_both_ends(self, table: Table) -> bool:
        return {"source", "target"} <= {self.parts.get(fold(key)) for key in table.key_texts()}

    def _lines(self, node: Text) -> None:
        first = node.line + (node.style in ("|", ">"))
        for row, line in enumerate(unfolded(node).split("\n")):
            if line.strip() and not line.strip().startswith(("#", "//")):
                spot = piece(node, line)
                spot.row = spot.end_row = node.row + first - node.line + row
                self.line(line.strip().removeprefix("- "), spot)

    def read_in(self, values: Mapping[str, Node], node: Node) -> Node:
        """What a move that is a map reads, in a kind of machine that must say."""
        if "read" not in values:
            text = f'this transition lacks "read"; it has {self.parts_named}'
            raise node.fault("missing-key", text)
        return values["read"]

    def parts_in(self, table: Table) -> dict[str, Node]:
        faults: list[Message] = []
        values, unknown = fields(table, lambda key: self.parts.get(fold(key)), faults)
        for key, _ in unknown[:1]:
            reason = f"unknown key {quote(key_text(key))}; a transition has {self.parts_named}"
            faults.append(Message("unknown-key", reason, key.place))
        if faults:
            raise GraderError(*faults)
        return values
