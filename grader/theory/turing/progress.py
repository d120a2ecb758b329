"""Where a run has got to: its state, its tapes and their heads."""

from operator import getitem
from typing import NamedTuple

from grader.theory.turing.machine import BLANK, Move, Symbols, Turing

EDGE = "\0edge"  # ends the cells that are kept. No move reads it, so a run pauses there.
_BETWEEN = "\ud800"  # is in no symbol, since no text can hold it
_MARGIN = [BLANK] * 4


class Strip(NamedTuple):
    """A tape without its outer blanks, but always with the cell under its head."""

    cells: Symbols
    head: int  # an index into `cells`
    first: int = 0  # where `cells` begins, counted from the cell on which the head started


class Configuration(NamedTuple):
    state: int
    strips: tuple[Strip, ...]


# The moves chosen where several applied, as a linked list with the latest first.
Choices = tuple[int, "Choices"] | None


class Progress:
    """This is changed in place, since a run takes millions of steps."""

    __slots__ = ("choices", "heads", "origins", "state", "steps", "tapes")

    state: int
    tapes: list[list[str]]
    heads: list[int]
    origins: list[int]  # the index at which each head started
    steps: int
    choices: Choices

    @staticmethod
    def start(machine: Turing, word: str) -> "Progress":
        now, left = Progress(), [] if machine.is_one_way else _MARGIN
        now.tapes = [[EDGE, *left, *machine.before, *word, *_MARGIN, EDGE]]
        while len(now.tapes) < machine.tapes:
            now.tapes.append([EDGE, *left, *_MARGIN, EDGE])
        now.heads = [len(left) + 1] * machine.tapes
        now.state, now.origins, now.steps, now.choices = machine.start, now.heads.copy(), 0, None
        return now

    def copy(self) -> "Progress":
        other = Progress()
        other.tapes = [tape.copy() for tape in self.tapes]
        other.heads, other.origins = self.heads.copy(), self.origins.copy()
        other.state, other.steps, other.choices = self.state, self.steps, self.choices
        return other

    @property
    def size(self) -> int:
        return sum(map(len, self.tapes))

    @property
    def read(self) -> Symbols:
        if len(self.heads) == 1:
            return (self.tapes[0][self.heads[0]],)
        return tuple(map(getitem, self.tapes, self.heads))

    def take(self, move: Move) -> None:
        """One step. It may leave a head on an edge."""
        for at, tape in enumerate(self.tapes):
            tape[self.heads[at]] = move.write[at]
            self.heads[at] += move.shift[at]
        self.state = move.target
        self.steps += 1

    def leave_edges(self, is_one_way: bool) -> bool:
        """Gives more tape to each head that is on an edge. False if none was."""
        was_on_edge = False
        for at, tape in enumerate(self.tapes):
            if tape[self.heads[at]] is not EDGE:
                continue
            was_on_edge = True
            if self.heads[at]:
                tape[-1:-1] = [BLANK] * len(tape)
            elif is_one_way:
                self.heads[at] = 1
            else:
                added = len(tape)
                tape[1:1] = [BLANK] * added
                self.heads[at] += added
                self.origins[at] += added
        return was_on_edge

    def strip(self, at: int) -> Strip:
        tape, head = self.tapes[at], self.heads[at]
        first, last = 1, len(tape) - 2
        while first < head and not tape[first]:
            first += 1
        while last > head and not tape[last]:
            last -= 1
        return Strip(tuple(tape[first : last + 1]), head - first, first - self.origins[at])

    def key(self, is_one_way: bool) -> tuple[int | str, ...]:
        """Equal for equal configurations. On a two-way tape, it does not matter where they lie."""
        parts: list[int | str] = [self.state, *self.heads] if is_one_way else [self.state]
        for tape, head in zip(self.tapes, self.heads):
            parts.append(_BETWEEN.join(tape[1:head]).lstrip(_BETWEEN))
            parts.append(_BETWEEN.join(tape[head:-1]).rstrip(_BETWEEN))
        return tuple(parts)

    def configuration(self) -> Configuration:
        return Configuration(self.state, tuple(map(self.strip, range(len(self.tapes)))))


def without_outer_blanks(cells: Symbols | list[str]) -> Symbols:
    first, end = 0, len(cells)
    while first < end and not cells[first]:
        first += 1
    while end > first and not cells[end - 1]:
        end -= 1
    return tuple(cells[first:end])
