"""The subset construction (Rabin and Scott), and the one routine that numbers states."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from grader.automata.dfa import DFA
from grader.automata.language import Language
from grader.errors import too_large
from grader.limits import DEFAULT_LIMITS, Budget

State = TypeVar("State", bound=Hashable)


def explore(
    start: State,
    step: Callable[[State], Iterable[State]],
    cost: int,
    budget: Budget,
    most: int = DEFAULT_LIMITS.dfa_states,
) -> tuple[list[State], list[tuple[int, ...]]]:
    """Number the reachable states breadth-first in column order; return them and their rows."""
    states = [start]
    numbers = {start: 0}
    rows = []
    count = 1
    room = min(most, budget.left // max(cost, 1))
    for state in states:
        row = []
        for target in step(state):
            number = numbers.setdefault(target, count)
            if number == count:
                states.append(target)
                count += 1
            row.append(number)
        rows.append(tuple(row))
        if count > room:
            break
    budget.spend(count * cost)
    if count > room:
        raise too_large(f"its DFA has more than {most:,} states", "dfa_states")
    return states, rows


def determinize(language: Language, budget: Budget, most: int = DEFAULT_LIMITS.dfa_states) -> DFA:
    """The reachable part as a complete DFA. Exponential at worst, hence the limits.

    The charge for each move also covers minimizing the result.
    """
    cost = 8 + language.step_cost // 2 + 12 * len(language.partition.blocks)
    states, rows = explore(language.start, language.stepper(budget, bulk=True), cost, budget, most)
    return DFA(language.partition, rows, map(language.label, states))
