"""A finite automaton as an answer: its states and moves, and where each was written."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from grader.answers.answer import Answer, Fixed, Spot
from grader.answers.layout import Layout
from grader.answers.plain_data import Document, automaton_document, layout_value
from grader.answers.shown import MOST_ROWS, Grid
from grader.errors import Message, Place
from grader.limits import Budget, Limits
from grader.notation.charset import CharSet
from grader.notation.classes import show_symbols
from grader.phrases import printable, shorten
from grader.theory.automata.language import Language
from grader.theory.automata.nfa import NFA
from grader.theory.automata.shape import same_shape
from grader.theory.regex.dialects import Dialect

_MOST_COLUMNS = 30
_NOWHERE = Fixed(Place("automaton"))


@dataclass(frozen=True)
class Automaton(Answer):
    noun = "automaton"
    with_article = "an automaton"

    nfa: NFA
    state_spots: Sequence[Spot]
    move_spots: Sequence[Spot]
    start_spot: Spot
    accept_spot: Spot
    tokens: Mapping[int, str] = field(default_factory=dict)  # for a lexer, in order of priority
    # The states that may be slips: those with no row, and those not listed, each with that fault.
    undeclared: Mapping[int, Message | None] = field(default_factory=dict)
    layout: Layout = field(default_factory=dict)  # where states were drawn; grading ignores it
    is_from_drawing: bool = False

    @property
    def alphabet(self) -> CharSet:
        return self.nfa.alphabet

    def language(self, limits: Limits) -> Language:
        return self.nfa.compile(Budget(limits.steps))

    def as_nfa(self, limits: Limits) -> NFA:
        return self.nfa

    def drawable(self, limits: Limits) -> Answer:
        return self

    def document(self, dialect: Dialect) -> Document:
        placed: Document = {"layout": layout_value(self.layout)} if self.layout else {}
        return automaton_document(self.nfa, self.tokens) | placed

    def is_copy_of(self, other: Answer) -> bool:
        original = other.diagram
        # Dropping unreachable states is real work where the original has some.
        if original is None or len(self.nfa.names) < len(original.names):
            return False
        return same_shape(self.nfa, original)

    def is_dfa(self, limits: Limits) -> bool:
        return bool(self.nfa.table(self.nfa.partition, Budget(limits.steps)))

    @property
    def diagram(self) -> NFA:
        return self.nfa

    @property
    def size(self) -> int:
        return len(self.nfa.names) + len(self.nfa.moves)

    def entry(self, alphabet: CharSet, dialect: Dialect) -> Document:
        document = automaton_document(self.nfa, self.tokens)
        del document["alphabet"], document["states"]  # every state has a row
        return document

    def grid(self) -> Grid:
        """The textbook's table: → marks a start, and * an accepting state."""
        nfa = self.nfa
        labels = sorted({move.symbols for move in nfa.moves}, key=lambda each: each or ())
        columns = labels[:_MOST_COLUMNS]
        more = ["…"] if len(labels) > len(columns) else []
        rows = []
        for state in range(min(len(nfa.names), MOST_ROWS)):
            cells = [self._row_name(state)]
            for symbols in columns:
                targets = [nfa.names[m.target] for m in nfa.outgoing[state] if m.symbols == symbols]
                cells.append(", ".join(targets) or "–")
            rows.append([*(printable(shorten(cell)) for cell in cells), *more])
        header = ["state", *map(show_symbols, columns), *more]
        return Grid(header, rows, len(nfa.names) - len(rows))

    def _row_name(self, state: int) -> str:
        start = "→ " if state in self.nfa.starts else ""
        accepting = "* " if state in self.nfa.accepting else ""
        token = f" ({self.tokens[state]})" if state in self.tokens else ""
        return start + accepting + self.nfa.names[state] + token


def loose_automaton(nfa: NFA) -> Automaton:
    """One that comes from no file."""
    states, moves = [_NOWHERE] * len(nfa.names), [_NOWHERE] * len(nfa.moves)
    return Automaton(nfa, states, moves, _NOWHERE, _NOWHERE, spot=_NOWHERE)
