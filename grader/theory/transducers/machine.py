"""A Mealy or Moore machine, and its run on an input."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.theory.automata.graphs import reachable


class Move(NamedTuple):
    source: int
    read: str  # one symbol or several, but never none
    target: int
    output: str = ""  # of any length; a Moore machine's moves have none of their own


class Run(NamedTuple):
    moves: list[int]  # those taken, by number
    state: int  # where it stopped
    output: str | None  # of those moves; None unless they read the whole input


@dataclass(frozen=True)
class Transducer:
    """It may lack moves, or have two that clash. An input that meets either has no output."""

    names: tuple[str, ...]
    start: int
    moves: tuple[Move, ...]
    outputs: tuple[str, ...] | None = None  # of each state, in a Moore machine

    @property
    def is_moore(self) -> bool:
        return self.outputs is not None

    @property
    def first_output(self) -> str:
        """What it outputs before it has read anything."""
        return "" if self.outputs is None else self.outputs[self.start]

    def output_of(self, move: Move) -> str:
        return move.output if self.outputs is None else self.outputs[move.target]

    @cached_property
    def outgoing(self) -> list[list[int]]:
        """Each state's moves, in the order of what they read."""
        found: list[list[int]] = [[] for _ in self.names]
        for number in sorted(range(len(self.moves)), key=lambda each: self.moves[each].read):
            found[self.moves[number].source].append(number)
        return found

    @cached_property
    def clashes(self) -> list[tuple[int, int]]:
        """Pairs of moves from one state, of which the second reads all that the first does."""
        found = []
        for numbers in self.outgoing:
            shorter = None
            for number in numbers:
                read = self.moves[number].read
                if shorter is not None and read.startswith(self.moves[shorter].read):
                    found.append((shorter, number))
                else:
                    shorter = number
        return found

    @cached_property
    def rows(self) -> list[dict[str, int]]:
        """For each state, the number of the move on each read. Moves that clash are left out."""
        clashing = {number for pair in self.clashes for number in pair}
        return [
            {self.moves[number].read: number for number in numbers if number not in clashing}
            for numbers in self.outgoing
        ]

    @cached_property
    def read_lengths(self) -> list[int]:
        return sorted({len(move.read) for move in self.moves})

    def moves_from(self, state: int) -> Iterator[Move]:
        """Those that can be taken, in the order of what they read."""
        return (self.moves[number] for number in self.rows[state].values())

    def run(self, word: str, state: int | None = None) -> Run:
        state = self.start if state is None else state
        taken: list[int] = []
        written, at = [], 0
        while at < len(word):
            row = self.rows[state]
            for length in self.read_lengths:
                if (number := row.get(word[at : at + length])) is not None:
                    break
            else:
                return Run(taken, state, None)
            move = self.moves[number]
            taken.append(number)
            written.append(self.output_of(move))
            state, at = move.target, at + len(move.read)
        return Run(taken, state, "".join(written))

    def output(self, word: str, with_first: bool = True) -> str | None:
        output = self.run(word).output
        return self.first_output + output if with_first and output is not None else output

    def reachable(self) -> list[int]:
        """Breadth-first, in the order of what the moves read."""
        targets = [[self.moves[number].target for number in row.values()] for row in self.rows]
        return reachable([self.start], targets)

    def gaps(self, symbols: Iterable[str]) -> Iterator[tuple[int, str]]:
        """Each reachable state and symbol such that no move from there begins with it."""
        symbols = list(symbols)
        for state in self.reachable():
            firsts = {self.moves[number].read[0] for number in self.outgoing[state]}
            yield from ((state, symbol) for symbol in symbols if symbol not in firsts)

    def is_complete(self, symbols: int) -> bool:
        """Whether every input has an output, over an alphabet of so many symbols."""
        rows = (self.rows[state] for state in self.reachable())
        return all(sum(len(read) == 1 for read in row) == symbols for row in rows)
