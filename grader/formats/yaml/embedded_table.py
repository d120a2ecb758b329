"""A transition table inside a YAML file, which is read from the lines as they were typed."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from grader.errors import Place
from grader.formats import table
from grader.formats.common.answer import Automaton, Reading
from grader.formats.common.source import Source
from grader.formats.common.state_names import StateNames
from grader.formats.common.symbols import read_alphabet
from grader.formats.yaml.nodes import Node, Text, is_blank, unfolded
from grader.phrases import did_you_mean, quote


@dataclass(frozen=True)
class _Quoted(Source):
    """Text whose lines are not the file's, as in a JSON string. All of it is at one place."""

    whole: Place = field(kw_only=True)

    def place(self, line: int = -1, column: int = -1, width: int = 1) -> Place:
        return self.whole


def _lines_of(node: Text) -> tuple[Source, range]:
    source, first = node.origin.source, node.line - 1
    last = first + node.end_row - node.row
    if node.style in ("|", ">"):
        # A block ends at the start of the next line, or else at the end of the file.
        ends_line = last < len(source.lines) and node.end_column > 0
        return source, range(first + 1, min(last + 1 if ends_line else last, len(source.lines)))
    place = node.place
    if not node.style and not place.source[: place.column - 1].strip():
        return source, range(first, last + 1)
    quoted = _Quoted(source.name, unfolded(node), whole=place)
    return quoted, range(len(quoted.lines))


def is_table(node: Node) -> bool:
    """Whether text that has no "table" key is one all the same."""
    if not isinstance(node, Text) or (node.end_row == node.row and "\n" not in node.text):
        return False
    source, rows = _lines_of(node)
    return table.recognizes(Source("", "\n".join(source.lines[rows.start : rows.stop])))


def read_table(node: Node, beside: Mapping[str, Node], reading: Reading) -> Automaton:
    """`beside` holds the answer's other values, under our names for their keys."""
    if not isinstance(node, Text) or not node.text.strip():
        raise node.fault("wrong-shape", 'the table is empty; its rows go under "table: |"')
    given = {key: value for key, value in beside.items() if not is_blank(value)}
    for key in ("epsilon_symbol", "epsilon_transitions"):
        if key in given:
            raise given[key].fault("wrong-shape", 'a table has its empty moves in a column "eps"')
    if reading.alphabet is None and "alphabet" in given:
        reading = reading._replace(alphabet=read_alphabet(given["alphabet"]))
    automaton = table.read_rows(*_lines_of(node), reading)
    nfa = automaton.nfa
    if "start" in given and _named(given["start"], automaton, reading) != set(nfa.starts):
        raise given["start"].fault("ambiguous", "the table marks another start; keep one of them")
    if "accept" in given:
        accepting = _named(given["accept"], automaton, reading)
        if nfa.accepting and accepting != nfa.accepting:
            reason = "the table marks other states as accepting; keep one of the two"
            raise given["accept"].fault("ambiguous", reason)
        nfa = replace(nfa, accepting=accepting)
        return replace(automaton, nfa=nfa, accept_spot=given["accept"])
    return automaton


def _named(node: Node, automaton: Automaton, reading: Reading) -> frozenset[int]:
    numbers = {name: number for number, name in enumerate(automaton.nfa.names)}
    named = StateNames(numbers, reading.states_are_sets).several(node)
    for name, spot in named:
        if name not in numbers:
            reason = f"the table has no state {quote(name)}{did_you_mean(name, numbers)}"
            raise spot.fault("unknown-state", reason)
    return frozenset(numbers[name] for name, _ in named)
