"""The edits that can repair an automaton."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from grader.notation.charset import CharSet
from grader.theory.automata.constructions import fresh_name
from grader.theory.automata.nfa import NFA, Move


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


class Insert(NamedTuple):
    """Put a new state into the move from `state` to `target`, as a copy of one of the two."""

    state: int
    symbols: CharSet
    target: int
    model: int
    own_loops: bool  # whether the model's loops are the copy's loops, or lead back to the model


@dataclass(frozen=True)
class Swap:
    """Exchange the accepting and the non-accepting states."""


Edit = Rewire | Flip | MoveStart | Insert | Swap


def renumbered(edit: Edit, numbers: list[int]) -> Edit:
    if isinstance(edit, Swap):
        return edit
    if isinstance(edit, Insert):
        state, target, model = (numbers[each] for each in (edit.state, edit.target, edit.model))
        return edit._replace(state=state, target=target, model=model)
    if isinstance(edit, Flip):
        return Flip(numbers[edit.state])
    if isinstance(edit, MoveStart):
        return MoveStart(numbers[edit.state], numbers[edit.new])
    old, new = (None if state is None else numbers[state] for state in (edit.old, edit.new))
    return Rewire(numbers[edit.state], edit.symbols, old, new)


def applied(nfa: NFA, edits: Iterable[Edit]) -> NFA:
    moves, added = list(nfa.moves), []
    starts, accepting = set(nfa.starts), set(nfa.accepting)
    new_starts, names = set(), list(nfa.names)
    for edit in edits:
        if isinstance(edit, Swap):
            accepting ^= set(range(len(names)))
        elif isinstance(edit, Insert):
            moves = _with_copy(moves, edit, len(names))
            accepting |= {len(names)} if edit.model in accepting else set()
            names.append(fresh_name("new", nfa.names))
        elif isinstance(edit, Flip):
            accepting ^= {edit.state}
        elif isinstance(edit, MoveStart):
            starts.discard(edit.state)
            new_starts.add(edit.new)
        else:
            moves = [kept for move in moves for kept in _without(move, edit)]
            if edit.new is not None:
                added.append(Move(edit.state, edit.symbols, edit.new))
    return NFA(
        nfa.alphabet,
        names=tuple(names),
        starts=tuple(sorted(starts | new_starts)),
        accepting=frozenset(accepting),
        moves=(*moves, *added),
    )


def _with_copy(moves: list[Move], edit: Insert, new: int) -> list[Move]:
    """On the move's own symbols, the copy leads on to the move's target."""
    state, symbols, target, model, own_loops = edit
    copied = [Move(new, symbols, target)]
    for source, on, to in moves:
        if source == model and (on is None or (on := _difference(on, symbols))):
            copied.append(Move(new, on, new if own_loops and to == model else to))
    rewire = Rewire(state, symbols, target, new)
    kept = [each for move in moves for each in _without(move, rewire)]
    return [*kept, Move(state, symbols, new), *copied]


def _without(move: Move, edit: Rewire) -> list[Move]:
    if move.source != edit.state or move.target != edit.old:
        return [move]
    if move.symbols is None or edit.symbols is None:
        return [] if move.symbols == edit.symbols else [move]
    rest = _difference(move.symbols, edit.symbols)
    return [move._replace(symbols=rest)] if rest else []


_difference = lru_cache(maxsize=256)(CharSet.__sub__)
