"""Looks for one change that makes a grammar or a pushdown automaton right.

A change is first tried on the words that earlier ones got wrong, which throws most of them out.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Generic, NamedTuple, TypeVar

from grader.answers.context_free.described import Described
from grader.errors import Message, TooLargeError
from grader.limits import Budget
from grader.problems.credit.context_free.effort import shows_work
from grader.theory.grammars.compare import by_slices
from grader.theory.grammars.language import Comparison, ContextFree
from grader.theory.grammars.slices import ENOUGH

Edit = TypeVar("Edit")
KeepsRules = Callable[[Described], bool]
_MOST_REPAIRS = 10
_SHARE_OF_STEPS = 16  # a changed answer is compared with this part of the usual steps


class Repair(NamedTuple):
    mended: Described | None = None
    messages: tuple[Message, ...] = ()  # where to look, and what to change
    cut_short: bool = False
    keeps_rules: bool = False
    original: Described | None = None  # the answer before the change


class Mender(ABC, Generic[Edit]):
    """The changes that one kind of answer allows."""

    answer: Described

    @abstractmethod
    def edits(self, found: Comparison, budget: Budget) -> Iterator[Edit]:
        """Those that could mend these wrong words, the likeliest first."""

    @abstractmethod
    def removals(self) -> Iterator[Edit]:
        """Of each rule or move."""

    @abstractmethod
    def language(self, edit: Edit, budget: Budget) -> ContextFree: ...

    @abstractmethod
    def repair(self, edit: Edit) -> Repair: ...

    def surely_fails(self, edit: Edit, tests: list[tuple[str, bool]], budget: Budget) -> bool:
        """A quick test that may miss a failure."""
        return False


def find_repair(
    mender: Mender[Edit], reference: ContextFree, found: Comparison, keeps_rules: KeepsRules
) -> Repair:
    """One that also keeps the problem's rules, if that is among the first few."""
    budget, repairs, tried = Budget(reference.limits.credit_steps), [], 0
    tests = [(word, word in found.missing) for word in found.words]
    try:
        for edit in mender.edits(found, budget):
            if mender.surely_fails(edit, tests, budget):
                continue
            changed = mender.language(edit, budget)
            if not _is_right(changed, reference, tests, budget):
                continue
            repair = mender.repair(edit)._replace(original=mender.answer)
            if repair.mended and shows_work(mender.answer, repair.mended):
                if keeps_rules(repair.mended):
                    return repair._replace(keeps_rules=True)
                repairs.append(repair)
                budget.spend(changed.slices.spent)  # a test for ambiguity costs as much again
            if (tried := tried + 1) == _MOST_REPAIRS:
                break
    except TooLargeError:
        repairs.append(Repair(cut_short=True))
    return next(iter(repairs), Repair())


def find_spare(mender: Mender[Edit], reference: ContextFree, keeps_rules: KeepsRules) -> Repair:
    """For the right language: a rule or move that adds no word, and alone breaks the rules."""
    budget = Budget(reference.limits.credit_steps)
    tests: list[tuple[str, bool]] = []
    with suppress(TooLargeError):
        for edit in mender.removals():
            changed = mender.language(edit, budget)
            if _is_right(changed, reference, tests, budget):
                repair = mender.repair(edit)
                if repair.mended and keeps_rules(repair.mended):
                    return repair
                budget.spend(changed.slices.spent)
    return Repair()


def _is_right(
    changed: ContextFree, reference: ContextFree, tests: list[tuple[str, bool]], budget: Budget
) -> bool:
    """A word on which it fails is put first among the tests."""
    budget.spend(500 + 100 * changed.grammar.size)
    for at, (word, is_in) in enumerate(tests):
        if changed.chart(word, budget).accepts != is_in:
            tests.insert(0, tests.pop(at))
            return False
    if changed.is_finite != reference.is_finite:
        return False
    changed.limits = changed.limits._replace(steps=changed.limits.steps // _SHARE_OF_STEPS)
    found = by_slices(changed, reference)
    budget.spend(changed.slices.spent)
    if found.word is not None:
        tests.insert(0, (found.word, found.word in found.missing))
        return False
    length = found.length or 0
    return length >= ENOUGH - 2 or reference.slices.at(length + 1) is None


def one_symbol_away(row: tuple[Edit, ...], symbols: list[Edit]) -> Iterator[tuple[Edit, ...]]:
    for at in range(len(row) + 1):
        yield from ((*row[:at], symbol, *row[at:]) for symbol in symbols)
        if at < len(row):
            yield row[:at] + row[at + 1 :]
            yield from ((*row[:at], each, *row[at + 1 :]) for each in symbols if each != row[at])
