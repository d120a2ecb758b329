"""The changes to a Turing machine that count as one, and that could mend a given run."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple, TypeVar

from grader.theory.turing.machine import LEFT, RIGHT, STAY, Move, Symbols, Turing
from grader.theory.turing.simulator import Outcome

T = TypeVar("T")
_SHIFTS = (RIGHT, LEFT, STAY)


class Edit(NamedTuple):
    removed: tuple[int, ...] = ()  # numbers of moves
    added: tuple[Move, ...] = ()
    marked: int | None = None  # a state that starts or stops accepting
    start: int | None = None


def edited(machine: Turing, edit: Edit) -> Turing:
    if edit.start is not None:
        return replace(machine, start=edit.start)
    if edit.marked is not None:
        accepting, rejecting = machine.accepting ^ {edit.marked}, machine.rejecting - {edit.marked}
        return replace(machine, accepting=accepting, rejecting=rejecting)
    kept = [move for number, move in enumerate(machine.moves) if number not in edit.removed]
    return replace(machine, moves=(*kept, *edit.added))


def _others(row: tuple[T, ...], choices: Sequence[T]) -> Iterator[tuple[T, ...]]:
    """The row with one place changed."""
    for at, old in enumerate(row):
        yield from ((*row[:at], new, *row[at + 1 :]) for new in choices if new != old)


def _action(move: Move) -> tuple[object, ...]:
    """Equal for the moves that one label such as `a,b → R` stands for."""
    written = tuple(None if new == old else new for old, new in zip(move.read, move.write))
    return move.source, move.target, written, move.shift


class Edits:
    """Any fix must change the run on a word that goes wrong, so only that run is looked at."""

    def __init__(self, machine: Turing, symbols: str) -> None:
        self.machine, self.states = machine, range(len(machine.names))
        self.symbols = sorted({*machine.symbols, *symbols})

    def clashing(self) -> Iterator[Edit]:
        """Removes one of several moves that apply at once. That may mend a broken rule as well."""
        several = (numbers for numbers in self.machine.options.values() if len(numbers) > 1)
        return (Edit((number,)) for numbers in several for number in reversed(numbers))

    def along(self, taken: list[int], outcome: Outcome) -> Iterator[Edit]:
        """The run took these moves, the latest first."""
        machine, state = self.machine, outcome.at.state
        if any(machine.clashes()):  # the slip may be on another branch
            taken = list(dict.fromkeys([*taken, *range(len(machine.moves))]))
        yield from (Edit(start=each) for each in self.states if each != machine.start)
        visited = dict.fromkeys([state, *(machine.moves[each].source for each in taken)])
        yield from (Edit(marked=each) for each in visited if each not in machine.rejecting)
        for end in dict.fromkeys([(state, outcome.at.read), *outcome.dead_ends]):
            if end not in machine.options and end[0] not in machine.accepting | machine.rejecting:
                yield from self._new_moves(*end)
        for number in taken:
            yield from self._changes((number,))
        yield from (Edit(marked=each) for each in machine.rejecting & {state})
        yield from self._labels(taken)
        yield from (e for number in taken for e in self._changed_reads(number))

    def _new_moves(self, state: int, read: Symbols) -> Iterator[Edit]:
        """First a move that is there but reads the wrong symbol, or starts in the wrong state."""
        for number, move in enumerate(self.machine.moves):
            if move.source == state:
                keeps = (
                    new if out == old else out for old, out, new in zip(move.read, move.write, read)
                )
                for write in dict.fromkeys([move.write, tuple(keeps)]):
                    yield Edit((number,), (move._replace(read=read, write=write),))
            elif move.read == read:
                yield Edit((number,), (move._replace(source=state),))
        targets = dict.fromkeys([state, *self.machine.accepting, *self.states])
        for write in (read, *_others(read, self.symbols)):
            for target, shift in product(targets, product(_SHIFTS, repeat=len(read))):
                yield Edit(added=(Move(state, read, target, write, shift),))

    def _changes(self, numbers: tuple[int, ...]) -> Iterator[Edit]:
        """The same change to each of these moves, which are alike but for what they read."""
        moves = [self.machine.moves[number] for number in numbers]
        yield Edit(numbers)
        for shift in _others(moves[0].shift, _SHIFTS):
            yield Edit(numbers, tuple(move._replace(shift=shift) for move in moves))
        for target in (each for each in self.states if each != moves[0].target):
            yield Edit(numbers, tuple(move._replace(target=target) for move in moves))
        for at, symbol in product(range(self.machine.tapes), self.symbols):
            new = [m._replace(write=(*m.write[:at], symbol, *m.write[at + 1 :])) for m in moves]
            if new != moves:
                yield Edit(numbers, tuple(new))

    def _labels(self, taken: list[int]) -> Iterator[Edit]:
        alike: dict[tuple[object, ...], list[int]] = {}
        for number, move in enumerate(self.machine.moves):
            alike.setdefault(_action(move), []).append(number)
        for action in dict.fromkeys(_action(self.machine.moves[number]) for number in taken):
            if len(alike[action]) > 1:
                yield from self._changes(tuple(alike[action]))

    def _changed_reads(self, number: int) -> Iterator[Edit]:
        """A move that was taken but was meant for another symbol, or for another state."""
        move = self.machine.moves[number]
        for read in _others(move.read, self.symbols):
            if (move.source, read) not in self.machine.options:
                writes = [move.write, read] if move.write == move.read else [move.write]
                yield from (Edit((number,), (move._replace(read=read, write=w),)) for w in writes)
        for source in self.states:
            if (source, move.read) not in self.machine.options:
                yield Edit((number,), (move._replace(source=source),))
