"""A YAML document as text, lists and maps, each knowing where it was typed."""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeGuard

from grader.answers.documents.source import Source
from grader.errors import GraderError, Message, Place, fault
from grader.phrases import quote


class Origin(NamedTuple):
    """Turns the rows and columns that the parser saw into those of the file."""

    source: Source
    first_line: int
    typed_column: Callable[[int, int], int]


class Node:
    __slots__ = ("column", "end_column", "end_row", "origin", "row")

    def __init__(
        self, origin: Origin, row: int, column: int, end_row: int = -1, end_column: int = -1
    ) -> None:
        self.origin = origin
        self.row = row
        self.column = column
        self.end_row = row if end_row < 0 else end_row
        self.end_column = column if end_row < 0 else end_column

    @property
    def line(self) -> int:
        return self.origin.first_line + self.row + 1

    @property
    def place(self) -> Place:
        source, first_line, typed_column = self.origin
        column = typed_column(self.row, self.column)
        end = typed_column(self.row, self.end_column) if self.end_row == self.row else 0
        return source.place(first_line + self.row, column, max(end - column, 1))

    def typed(self) -> str | None:
        """What was typed for this node, if that is one piece of one line."""
        if self.end_row != self.row or self.end_column <= self.column:
            return None
        place = self.place
        return place.source[place.column - 1 : place.column - 1 + place.width]

    def fault(self, code: str, text: str) -> GraderError:
        return fault(code, text, self.place)


class Text(Node):
    """A scalar, as text: `0`, `00`, `on` and `null` are four different names."""

    __slots__ = ("style", "text")
    text: str
    # "" without quotes, a quote or block sign, or BARE for the missing value of `a` in `{a, b}`.
    style: str


BARE = "bare"


class Items(Node):
    __slots__ = ("items",)
    items: list[Node]


class Table(Node):
    """A map. Keys stay in order, and a repeated key is kept for the reader to judge."""

    __slots__ = ("items",)
    items: list[Node]  # key, value, key, value, …

    def pairs(self) -> Iterator[tuple[Node, Node]]:
        nodes = iter(self.items)
        return zip(nodes, nodes)

    def key_texts(self) -> list[str]:
        return [key.text if isinstance(key, Text) else key_text(key) for key in self.items[::2]]


def piece(node: Node, text: str) -> Text:
    """A part of a value, standing where the whole does."""
    part = Text(node.origin, node.row, node.column, node.end_row, node.end_column)
    part.text, part.style = text, ""
    return part


def unfolded(node: Text) -> str:
    """The text, with the line breaks that YAML turns into spaces when there are no quotes."""
    if node.style or node.end_row == node.row:
        return node.text
    first, *rest = node.origin.source.lines[node.line - 1 : node.line + node.end_row - node.row]
    return "\n".join(
        line.partition(" #")[0].strip() for line in (first[node.place.column - 1 :], *rest)
    )


def comment_after(node: Node) -> str:
    """What YAML took for a comment after an unquoted value, with the spaces before it."""
    place = node.place
    if is_blank(node):
        rest = place.source[max(place.column - 1, 0) :].partition(":")[2]
    else:
        is_quoted = place.source[place.column - 1 : place.column] in "\"'“‘"
        rest = (
            "" if is_quoted or not node.typed() else place.source[place.column - 1 + place.width :]
        )
    return rest.rstrip() if rest.lstrip().startswith("#") else ""


def content(node: Node, with_comments: bool) -> tuple[str | int, ...]:
    """What a node says, apart from its layout and quotes. Equal content reads the same."""
    found: list[str | int] = []
    nodes = [node]
    for each in nodes:
        if isinstance(each, Text):
            found += each.style == BARE, unfolded(each)
            if with_comments:
                found.append(comment_after(each))
        elif isinstance(each, Items | Table):
            found += type(each).__name__, len(each.items)
            nodes += each.items
    return tuple(found)


def is_bare(node: Node) -> bool:
    return isinstance(node, Text) and node.style == BARE


def is_blank(node: Node) -> bool:
    """Nothing was written, not even quotes or brackets."""
    return isinstance(node, Text) and not node.text and node.style in ("", BARE, "|", ">")


def members(node: Node) -> list[Node] | None:
    """The members of a list, or of a set in braces."""
    if isinstance(node, Items):
        return node.items
    if isinstance(node, Table) and all(map(is_bare, node.items[1::2])):
        return node.items[::2]
    return None


def is_empty(node: Node) -> bool:
    """Nothing was written, or only brackets."""
    return is_blank(node) or members(node) == []


def is_map(node: object) -> TypeGuard[Table]:
    """A map with values, as opposed to a set in braces."""
    if not isinstance(node, Table) or not node.items:
        return False
    last = node.items[-1]
    return not (isinstance(last, Text) and last.style == BARE) or members(node) is None


def key_text(node: Node) -> str:
    return node.text if isinstance(node, Text) else node.typed() or ""


def text_of(node: Node, what: str) -> str:
    if not isinstance(node, Text):
        raise node.fault("wrong-shape", f"{what} should be one piece of text, not a list or map")
    return node.text


def repeated(first: Node, second: Node) -> Message:
    text = f"{quote(key_text(second))} is given twice, on lines {first.line} and {second.line}"
    return Message("repeated-key", f"{text}; keep one", second.place)


def fields(
    table: Table, name: Callable[[str], str | None], faults: list[Message]
) -> tuple[dict[str, Node], list[tuple[Node, Node]]]:
    """The values under the keys that `name` knows, and the other pairs. Repeats are faults."""
    keys: dict[str, Node] = {}
    known, unknown = {}, []
    for key, value in table.pairs():
        field = name(key_text(key))
        if field is None:
            unknown.append((key, value))
        elif field in keys:
            faults.append(repeated(keys[field], key))
        else:
            keys[field], known[field] = key, value
    return known, unknown


def place_within(node: Node, text: str, start: int, end: int) -> Place:
    """The place of `text[start:end]`, by matching characters: YAML drops quotes and folds lines."""
    source, first = node.origin.source, node.place
    row, column = first.line - 1, first.column - 1
    last = row + node.end_row - node.row
    if isinstance(node, Text) and node.style in ("|", ">"):
        row, column = row + 1, 0
    column -= 1
    for character in text[: start + 1].replace("\n", "") if row < len(source.lines) else "":
        found = source.lines[row].find(character, column + 1)
        if found >= 0:
            column = found
        elif not character.isspace() and row < min(last, len(source.lines) - 1):
            row += 1
            column = source.lines[row].find(character)
    return source.place(row, max(column, 0), max(end - start, 1))
