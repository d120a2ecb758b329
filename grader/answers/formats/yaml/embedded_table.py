"""A transition table inside a YAML file, which is read from the lines as they were typed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node, Text, is_blank, unfolded
from grader.answers.formats import table
from grader.answers.formats.yaml.state_names import written
from grader.answers.formats.yaml.symbols import with_own_alphabet
from grader.errors import Place


@dataclass(frozen=True)
class _Excerpt(Source):
    """Text whose lines are not the file's own. `locate` gives its places in the file."""

    locate: Callable[[int, int, int], Place] = field(kw_only=True)

    def place(self, line: int = -1, column: int = -1, width: int = 1) -> Place:
        return self.locate(line, column, width)


def lines_of(node: Text, is_folded: bool = False) -> tuple[Source, range]:
    """The text's own lines in its file. If it `is_folded`, it is taken as YAML has joined them."""
    source, first = node.origin.source, node.line - 1
    last = first + node.end_row - node.row
    if node.style in ("|", ">") and not is_folded:
        # A block ends at the start of the next line, or else at the end of the file.
        ends_line = last < len(source.lines) and node.end_column > 0
        return source, range(first + 1, min(last + 1 if ends_line else last, len(source.lines)))
    place = node.place
    if not node.style and not place.source[: place.column - 1].strip():
        return source, range(first, last + 1)
    quoted = _Excerpt(source.name, unfolded(node), locate=lambda *_: place)
    return quoted, range(len(quoted.lines))


def is_table(node: Node) -> bool:
    """Whether text that has no "table" key is one all the same."""
    if not isinstance(node, Text) or (node.end_row == node.row and "\n" not in node.text):
        return False
    source, rows = lines_of(node)
    return table.recognizes(Source("", "\n".join(source.lines[rows.start : rows.stop])))


def read_table(node: Node, beside: Mapping[str, Node], reading: Reading) -> Automaton:
    """`beside` holds the answer's other values, under our names for their keys."""
    if not isinstance(node, Text) or not node.text.strip():
        raise node.fault("wrong-shape", 'the table is empty; its rows go under "table: |"')
    given = {key: value for key, value in beside.items() if not is_blank(value)}
    for key in ("epsilon_symbol", "epsilon_transitions"):
        if key in given:
            raise given[key].fault("wrong-shape", 'a table has its ε-transitions in a column "eps"')
    reading = with_own_alphabet(reading, given)
    source, rows = lines_of(node)
    marks: dict[str, Node] = {key: given[key] for key in ("start", "accept") if key in given}
    if marks:
        source = with_marks(source, rows, marks)
        rows = range(len(source.lines))
    return table.read_rows(source, rows, reading)


def with_marks(source: Source, rows: range, marks: Mapping[str, Node]) -> Source:
    """The table under a line for each mark, such as "start: q0", as a table file may have them."""
    nodes = list(marks.values())
    head = [f"{key}: {' '.join(written(node).split())}" for key, node in marks.items()]

    def locate(line: int, column: int, width: int) -> Place:
        if line < len(head):
            return nodes[max(line, 0)].place
        return source.place(rows.start + line - len(head), column, width)

    lines = [*head, *source.lines[rows.start : rows.stop]]
    return _Excerpt(source.name, "\n".join(lines), locate=locate)
