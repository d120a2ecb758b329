"""A Turing machine with any number of tapes, deterministic or not."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from grader.theory.automata.dfa import DFA
from grader.theory.automata.graphs import reachable

BLANK = ""  # so that no symbol of any alphabet is mistaken for it
LEFT, STAY, RIGHT = -1, 0, 1
Symbols = tuple[str, ...]  # one for each tape; a tape symbol may have a longer name, such as X1


class Move(NamedTuple):
    source: int
    read: Symbols
    target: int
    write: Symbols
    shift: tuple[int, ...]


@dataclass(frozen=True)
class Turing:
    """It halts on entering an accepting or a rejecting state, and rejects where no move applies.

    The input is on the first tape, and the others are blank.
    """

    names: tuple[str, ...]
    start: int
    accepting: frozenset[int]
    rejecting: frozenset[int]
    moves: tuple[Move, ...]
    tapes: int = 1
    is_one_way: bool = False  # a left move on a tape's first cell then stays there
    before: Symbols = ()  # cells ahead of the input, such as an end mark; the head starts on them

    @cached_property
    def options(self) -> dict[tuple[int, Symbols], list[int]]:
        """The numbers of the moves that apply, by state and symbols read."""
        found: dict[tuple[int, Symbols], list[int]] = {}
        for number, move in enumerate(self.moves):
            if move.source not in self.accepting and move.source not in self.rejecting:
                found.setdefault((move.source, move.read), []).append(number)
        return found

    @cached_property
    def symbols(self) -> list[str]:
        """The blank, and all that is read or written."""
        used = (symbol for move in self.moves for symbol in (*move.read, *move.write))
        return sorted({BLANK, *used})

    def clashes(self) -> Iterator[tuple[int, int]]:
        """Pairs of moves that apply at once."""
        return ((each[0], each[1]) for each in self.options.values() if len(each) > 1)

    def towards_accepting(self) -> "Turing":
        """Without the moves after which it cannot accept. It accepts the same words."""
        sources: list[list[int]] = [[] for _ in self.names]
        for move in self.moves:
            sources[move.target].append(move.source)
        hopeful = set(reachable(self.accepting, sources))
        return replace(self, moves=tuple(move for move in self.moves if move.target in hopeful))


def from_dfa(dfa: DFA, symbols: str) -> Turing:
    """It only moves right. The trap is left out, since a missing move rejects."""
    trap = dfa.trap()
    kept = [state for state in range(dfa.state_count) if state != trap or state == dfa.start]
    numbers, yes = {state: number for number, state in enumerate(kept)}, len(kept)
    moves = []
    for state in kept:
        for symbol in symbols:
            target = dfa.rows[state][dfa.partition.column(symbol) or 0]
            if target != trap:
                moves.append(Move(numbers[state], (symbol,), numbers[target], (symbol,), (RIGHT,)))
        if dfa.labels[state]:
            moves.append(Move(numbers[state], (BLANK,), yes, (BLANK,), (STAY,)))
    names = (*(f"q{number}" for number in range(yes)), "yes")
    return Turing(names, numbers[dfa.start], frozenset([yes]), frozenset(), tuple(moves))
