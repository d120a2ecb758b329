"""The credit that a wrong machine earns: the better of repair and agreement."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.credit import shares
from grader.problems.credit.transducer.agreement import agreement
from grader.problems.credit.transducer.changes import Change, changes, insertions
from grader.problems.problem import Problem
from grader.problems.results.score import Score, beyond
from grader.theory.transducers.compare import Difference, shortfall
from grader.theory.transducers.machine import Transducer
from grader.theory.transducers.minimize import minimal_mealy

_MOVES_FOR_ONE, _MOVES_FOR_TWO = 3, 5
_FEW_STATES = 3
# Agreement misses some faults, such as a wrong first output, so it may be whole for a wrong answer.
_NEARLY_ALL = 0.99


class Merit(NamedTuple):
    repair: tuple[Change, ...] = ()  # none, unless it was found and counts
    by_repair: float = 0
    by_agreement: float = 0
    is_memoryless: bool = False
    is_cut_short: bool = False

    @property
    def worth(self) -> float:
        return max(self.by_repair, self.by_agreement)


def _repairs(
    machine: Transducer, reference: Transducer, wrong: Difference, depth: int, budget: Budget
) -> Iterator[tuple[Change, ...]]:
    """The shortest first. A new state comes last: a machine that two changes mend has enough."""

    def still_wrong(change: Change) -> Difference | None:
        budget.spend(150 + 20 * len(change.result.names) + 15 * len(change.result.moves))
        return shortfall(replace(change.result), reference, budget)  # a copy, so no index is kept

    tried = []
    for change in changes(machine, reference, wrong):
        if (left := still_wrong(change)) is None:
            yield (change,)
        else:
            tried.append((change, left))
    inserted = next((e for e in insertions(machine, wrong.word) if not still_wrong(e)), None)
    try:
        for first, left in tried if depth > 1 else ():
            seconds = changes(replace(first.result), reference, left)
            yield from ((first, second) for second in seconds if not still_wrong(second))
    except TooLargeError:
        if inserted is None:
            raise
    if inserted:
        yield (inserted,)


def _most_changes(machine: Transducer, minimal: Transducer, is_memoryless: bool) -> int:
    """How many can count, since a tiny answer is near to many machines.

    Where the smallest right machine has few states, almost any answer is two changes from it.
    An answer that remembers nothing, such as a constant or an echo, shows no work.
    """
    moves, is_small = len(machine.moves), len(machine.names) < _FEW_STATES
    if (is_memoryless and is_small) or moves < min(_MOVES_FOR_ONE, len(minimal.moves) - 1):
        return 0
    return 1 if is_memoryless or len(minimal.names) < _FEW_STATES or moves < _MOVES_FOR_TWO else 2


def _is_a_heap(machine: Transducer, mended: Transducer, needed: int) -> bool:
    """Whether the change picks one of many guesses."""
    count = len(machine.names)
    return count > 2 * needed + 8 and 2 * len(mended.reachable()) <= count


def measure(
    problem: Problem, machine: Transducer, reference: Transducer, wrong: Difference
) -> Merit:
    steps, budget = problem.limits.credit_steps // 2, Budget(problem.limits.steps)
    mine, theirs = minimal_mealy(machine, budget), minimal_mealy(reference, budget)
    merit = Merit(is_memoryless=len(mine.names) == 1 < len(theirs.names) and bool(mine.moves))
    depth = _most_changes(machine, theirs, merit.is_memoryless)
    try:
        for repair in _repairs(machine, reference, wrong, depth, Budget(steps)) if depth else ():
            if not _is_a_heap(machine, repair[-1].result, len(theirs.names)):
                worth = shares.for_changes(problem, len(repair))
                merit = merit._replace(repair=repair, by_repair=worth)
                break
    except TooLargeError:
        merit = merit._replace(is_cut_short=True)
    try:
        return merit._replace(by_agreement=agreement(mine, theirs, Budget(steps)))
    except TooLargeError:
        return merit._replace(is_cut_short=True)


def score_of(problem: Problem, merit: Merit, given: Merit | None) -> Score:
    """`given` is the merit of a wrong machine that students were shown. Only progress counts."""
    size = len(merit.repair)
    if given and given.worth:
        needs_fewer = size and not 0 < len(given.repair) <= size
        by_repair = beyond(merit.by_repair, given.by_repair) if needs_fewer else 0
        # One more fault may raise the agreement by luck.
        is_further_off = given.repair and not 0 < size <= len(given.repair)
        by_agreement = 0 if is_further_off else beyond(merit.by_agreement, given.worth)
        score = shares.progress(problem, min(max(by_repair, by_agreement), _NEARLY_ALL))
    elif size and merit.by_repair >= merit.by_agreement:
        score, size = shares.repaired(problem, size), 0
    else:
        score = shares.partial(problem, min(merit.by_agreement, _NEARLY_ALL), _reason(merit))
    return replace(score, changes_needed=size, is_unsure=merit.is_cut_short and not merit.repair)


def _reason(merit: Merit) -> str:
    if merit.is_memoryless:
        return "its outputs ignore the earlier input"
    if merit.by_agreement > _NEARLY_ALL:
        return "nearly all of its outputs agree with the right ones"
    return f"its outputs agree with the right ones {shares.against_chance(merit.by_agreement)}"
