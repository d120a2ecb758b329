"""The edits that can repair an automaton."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from grader.automata.charset import CharSet
from grader.automata.nfa import NFA, Move


class Rewire(NamedTuple):
    """Redirect a move; add one if there is no `old` target, remove one if there is no `new`."""

    state: int
    symbols: CharSet | None
    old: int | None
    new: int | None


class Flip(NamedTuple):
    state: int


class MoveStart(NamedTuple):
    state: int
    new: int


Edit = Rewire | Flip | MoveStart


def renumbered(edit: Edit, numbers: list[int]) -> Edit:
    if isinstance(edit, Flip):
        return Flip(numbers[edit.state])
    if isinstance(edit, MoveStart):
        return MoveStart(numbers[edit.state], numbers[edit.new])
    old, new = (None if state is None else numbers[state] for state in (edit.old, edit.new))
    return Rewire(numbers[edit.state], edit.symbols, old, new)


def applied(nfa: NFA, edits: Iterable[Edit]) -> NFA:
    moves, added = list(nfa.moves), []
    starts, accepting = set(nfa.starts), set(nfa.accepting)
    new_starts = set()
    for edit in edits:
        if isinstance(edit, Flip):
            accepting ^= {edit.state}
        elif isinstance(edit, MoveStart):
            starts.discard(edit.state)
            new_starts.add(edit.new)
        else:
            moves = [kept for move in moves for kept in _without(move, edit)]
            if edit.new is not None:
                added.append(Move(edit.state, edit.symbols, edit.new))
    return replace(
        nfa,
        starts=tuple(sorted(starts | new_starts)),
        accepting=frozenset(accepting),
        moves=(*moves, *added),
    )


def _without(move: Move, edit: Rewire) -> list[Move]:
    if move.source != edit.state or move.target != edit.old:
        return [move]
    if move.symbols is None or edit.symbols is None:
        return [] if move.symbols == edit.symbols else [move]
    rest = move.symbols - edit.symbols
    return [move._replace(symbols=rest)] if rest else []
