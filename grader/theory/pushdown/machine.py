"""Pushdown automata in every textbook's convention at once.

A move may read a word, pop any symbols and push any. The top of the stack is on the left.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from grader.limits import Budget
from grader.theory.automata.constructions import fresh_name
from grader.theory.grammars.grammar import Grammar

Stack = tuple[str, ...]


class Mode(Enum):
    """What it takes to accept, once the word is read."""

    FINAL_STATE = "final_state"
    EMPTY_STACK = "empty_stack"
    BOTH = "both"


def usual_mode(accepting: Collection[int]) -> Mode:
    """Of a machine that states none."""
    return Mode.FINAL_STATE if accepting else Mode.EMPTY_STACK


class Move(NamedTuple):
    source: int
    read: str
    pop: Stack
    target: int
    push: Stack


@dataclass(frozen=True)
class Pushdown:
    """States are indexes into `names`."""

    names: tuple[str, ...]
    starts: tuple[int, ...]
    accepting: frozenset[int]
    moves: tuple[Move, ...]
    stack: Stack = ()  # what it holds at first
    mode: Mode = Mode.FINAL_STATE

    @cached_property
    def outgoing(self) -> list[list[int]]:
        """The numbers of the moves out of each state."""
        found: list[list[int]] = [[] for _ in self.names]
        for number, move in enumerate(self.moves):
            found[move.source].append(number)
        return found

    @cached_property
    def stack_symbols(self) -> list[str]:
        used = (symbol for move in self.moves for symbol in move.pop + move.push)
        return list(dict.fromkeys([*self.stack, *used]))

    def may_stop(self, state: int, stack: Stack) -> bool:
        """Whether it accepts here, if the word is read."""
        if self.mode is Mode.EMPTY_STACK:
            return not stack
        return state in self.accepting and (self.mode is Mode.FINAL_STATE or not stack)

    def clashes(self, budget: Budget) -> Iterator[tuple[int, int]]:
        """The pairs of moves that can both apply, which a deterministic machine has none of."""
        for numbers in self.outgoing:
            budget.spend(5 * len(numbers) ** 2)
            for a, b in combinations(numbers, 2):
                first, second = self.moves[a], self.moves[b]
                pairs = [*zip(first.read, second.read), *zip(first.pop, second.pop)]
                if all(mine == theirs for mine, theirs in pairs):
                    yield a, b


def never_pushed(moves: Sequence[Move]) -> list[str]:
    """The symbols that are popped, though no move adds them. Putting one back does not count."""
    pushed = {symbol for move in moves for symbol in move.push if symbol not in move.pop}
    return list(dict.fromkeys(s for move in moves for s in move.pop if s not in pushed))


def from_grammar(grammar: Grammar, mode: Mode) -> Pushdown:
    """The top-down construction: expand the variable on top, or match the terminal on top."""
    taken = [*grammar.terminals]
    for name in grammar.names:
        taken.append(fresh_name(name, taken))
    names, bottom = taken[len(grammar.terminals) :], fresh_name("$", taken)
    loop = int(mode is not Mode.EMPTY_STACK)
    moves = [
        Move(
            loop,
            "",
            (names[left],),
            loop,
            tuple(s if isinstance(s, str) else names[s] for s in right),
        )
        for left, right in grammar.rules
    ]
    moves += [Move(loop, symbol, (symbol,), loop, ()) for symbol in grammar.terminals]
    start = names[grammar.start]
    if mode is Mode.EMPTY_STACK:
        return Pushdown(("loop",), (0,), frozenset(), tuple(moves), (start,), mode)
    moves = [Move(0, "", (), 1, (start, bottom)), *moves, Move(1, "", (bottom,), 2, ())]
    return Pushdown(("begin", "loop", "end"), (0,), frozenset([2]), tuple(moves))
