"""The credit that a wrong machine earns: the better of repair and agreement."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.credit import shares
from grader.problems.problem import Problem
from grader.problems.results.score import CHANGES, Score, beyond, percent
from grader.problems.types.transducer.agreement import agreement
from grader.problems.types.transducer.changes import Change, changes, insertions
from grader.theory.transducers.compare import Difference, shortfall
from grader.theory.transducers.machine import Transducer
from grader.theory.transducers.minimize import minimal_mealy

_MOVES_NEEDED = (3, 5)  # for one change to count, and for two
_FEW_STATES = 3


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
        return shortfall(change.result, reference, budget)

    tried = []
    for change in changes(machine, reference, wrong):
        if (left := still_wrong(change)) is None:
            yield (change,)
        else:
            tried.append((change._replace(result=replace(change.result)), left))
    inserted = next(
        (each for each in insertions(machine, wrong.word) if not still_wrong(each)), None
    )
    with suppress(TooLargeError):
        for first, left in tried if depth > 1 else ():
            for second in changes(first.result, reference, left):
                if still_wrong(second) is None:
                    yield first, second
    if inserted:
        yield (inserted,)
    budget.spend(0)


def _is_a_heap(machine: Transducer, mended: Transducer, needed: int) -> bool:
    """Whether the change picks one of many guesses."""
    count = len(machine.names)
    return count > 2 * needed + 8 and 2 * len(mended.reachable()) <= count


def measure(
    problem: Problem, machine: Transducer, reference: Transducer, wrong: Difference
) -> Merit:
    """docs/transducers.md gives the reasons for the cases in which a repair does not count."""
    steps = problem.limits.credit_steps
    mine, theirs = (
        minimal_mealy(each, Budget(problem.limits.steps)) for each in (machine, reference)
    )
    needed = len(theirs.names)
    is_memoryless = len(mine.names) == 1 < needed
    merit = Merit(is_memoryless=is_memoryless)
    depth = sum(len(machine.moves) >= min(each, len(theirs.moves) - 1) for each in _MOVES_NEEDED)
    if needed < _FEW_STATES or is_memoryless or len(machine.moves) < _MOVES_NEEDED[1]:
        depth = min(depth, 1)
    if is_memoryless and len(machine.names) == 1:
        depth = 0
    try:
        found = (
            _repairs(machine, reference, wrong, depth, Budget(steps // 2)) if depth else iter(())
        )
        counting = (each for each in found if _counts(machine, each, needed, is_memoryless))
        if repair := next(counting, None):
            merit = merit._replace(
                repair=repair, by_repair=shares.for_changes(problem, len(repair))
            )
    except TooLargeError:
        merit = merit._replace(is_cut_short=True)
    try:
        return merit._replace(by_agreement=agreement(mine, theirs, Budget(steps // 2)))
    except TooLargeError:
        return merit._replace(is_cut_short=True)


def _counts(
    machine: Transducer, repair: tuple[Change, ...], needed: int, is_memoryless: bool
) -> bool:
    if is_memoryless and repair[0].copied is not None:
        return False
    return not _is_a_heap(machine, repair[-1].result, needed)


def score_of(problem: Problem, merit: Merit, given: Merit | None) -> Score:
    """`given` is the merit of a wrong machine that students were shown. Only progress counts."""
    size = len(merit.repair)
    if given and given.worth:
        needs_fewer = size and not 0 < len(given.repair) <= size
        by_repair = beyond(merit.by_repair, given.by_repair) if needs_fewer else 0
        # One more fault may raise the agreement by luck.
        is_further_off = given.repair and not 0 < size <= len(given.repair)
        by_agreement = 0 if is_further_off else beyond(merit.by_agreement, given.worth)
        score = shares.progress(problem, max(by_repair, by_agreement))
    elif size and merit.by_repair >= merit.by_agreement:
        score, size = (
            shares.partial(problem, merit.by_repair, f"{CHANGES[size - 1]} would fix it"),
            0,
        )
    else:
        score = shares.partial(problem, merit.by_agreement, _reason(merit))
    return replace(score, changes_needed=size, is_unsure=merit.is_cut_short and not merit.repair)


def _reason(merit: Merit) -> str:
    if merit.is_memoryless:
        return "its outputs depend on nothing that it read before"
    if share := int(100 * merit.by_agreement + 1e-9) / 100:
        return f"its outputs agree with the right ones {percent(share)} beyond chance"
    return "its outputs agree with the right ones no better than chance"
