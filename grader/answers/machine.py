"""What pushdown automata, Turing machines and machines with output have in common."""

from abc import abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Generic, Protocol, TypeVar

from grader.answers.answer import Spot
from grader.answers.device import Device
from grader.answers.layout import Layout
from grader.answers.plain_data import Document, alphabet_value, layout_value
from grader.answers.shown import MOST_ROWS, Graph, Grid
from grader.notation.charset import CharSet
from grader.phrases import plural, printable, shorten
from grader.theory.automata import nfa
from grader.theory.regex.dialects import Dialect


class Move(Protocol):
    @property
    def source(self) -> int: ...

    @property
    def target(self) -> int: ...


class Machine(Protocol):
    @property
    def names(self) -> tuple[str, ...]: ...

    @property
    def moves(self) -> Sequence[Move]: ...


M = TypeVar("M", bound=Machine)


@dataclass(frozen=True, eq=False)
class WrittenMachine(Device, Generic[M]):
    """Its states and moves, and where each was written."""

    machine: M
    move_spots: Sequence[Spot] = ()  # one for each move; none if it comes from no file
    state_spots: Sequence[Spot] = ()
    layout: Layout = field(default_factory=dict)
    is_from_drawing: bool = False

    @abstractmethod
    def marks(self) -> tuple[Sequence[int], Collection[int]]:
        """Its start states, and its accepting states."""

    @abstractmethod
    def body(self) -> Document:
        """Its keys in a file, without an alphabet or a layout."""

    @abstractmethod
    def picture(self, word: str | None) -> Graph: ...

    def entry(self, alphabet: CharSet, dialect: Dialect) -> Document:
        return {self.key: self.body()}

    def document(self) -> Document:
        placed: Document = {"layout": layout_value(self.layout)} if self.layout else {}
        return {"alphabet": alphabet_value(self.alphabet), **self.body(), **placed}

    @property
    def size(self) -> int:
        return len(self.machine.names) + len(self.machine.moves)

    @property
    def states_and_moves(self) -> str:
        machine = self.machine
        return (
            f"{plural(len(machine.names), 'state')} and {plural(len(machine.moves), 'transition')}"
        )

    @property
    def description(self) -> str:
        return f"A {self.noun} of {plural(len(self.machine.names), 'state')}"

    def spot_of(self, move: int) -> Spot:
        return self.move_spots[move] if self.move_spots else self.spot

    def spot_of_state(self, state: int) -> Spot:
        return self.state_spots[state] if self.state_spots else self.spot

    def marked_name(self, state: int) -> str:
        """As a grid has it."""
        starts, accepting = self.marks()
        return "→ " * (state in starts) + "* " * (state in accepting) + self.machine.names[state]

    def grid_of(self, header: Sequence[str], rows: Iterable[Sequence[str]], count: int) -> Grid:
        """With the first of its `count` rows, and with long cells cut short."""
        table = (header, *islice(rows, MOST_ROWS))
        top, *shown = ([printable(shorten(cell)) for cell in row] for row in table)
        return Grid(top, shown, count - len(shown))

    def outline(self) -> nfa.NFA:
        """Its states, and an arrow wherever it has moves."""
        starts, accepting = self.marks()
        ends = dict.fromkeys((move.source, move.target) for move in self.machine.moves)
        arrows = tuple(nfa.Move(source, None, target) for source, target in ends)
        return nfa.NFA(
            self.alphabet, self.machine.names, tuple(starts), frozenset(accepting), arrows
        )

    def graph(self, labels: Mapping[tuple[int, int], Sequence[str]], taken: Iterable[int]) -> Graph:
        """With the arrows of these moves marked."""
        moves = (self.machine.moves[number] for number in taken)
        return Graph(self.outline(), labels, {(move.source, move.target) for move in moves})
