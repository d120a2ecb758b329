"""Looks for one or two changes that make a Turing machine right.

A change is first tried on the words that earlier ones got wrong, which throws most of them out.
Every single change is tried. There are too many pairs, so a second change is looked for only after
those first ones that got furthest.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.credit.turing.edits import Edit, Edits, edited
from grader.theory.turing import runs
from grader.theory.turing.examiner import Examiner, Findings, Miss, Task, allowance
from grader.theory.turing.machine import Turing
from grader.theory.turing.simulator import Simulator
from grader.theory.turing.trial import Case, Trial

_PATIENCE = 4  # times the steps that a usual machine takes
_SHORT = 6  # on a word this short, a run that is stopped is taken to be endless
_STEPS_LOOKED_AT = 5_000
_COST_OF_A_MACHINE, _COST_OF_A_MOVE = 200, 16  # of making a changed machine ready to run
_COST_OF_A_REPLAY = 15  # times that of the run
_FIRST_WORDS, _LATER_WORDS = 200, 300
_PROBES = 12  # of the first members, and as many other words
_SHARE_FOR_PAIRS = 2  # the search for two changes may take one part in so many of the steps


class Change(NamedTuple):
    machine: Turing  # before it
    edit: Edit


class Search:
    """Raises TooLargeError if the steps run out before every single change is tried."""

    def __init__(self, machine: Turing, symbols: str, task: Task, trial: Trial, steps: int) -> None:
        self.machine, self.symbols, self.task, self.trial = machine, symbols, task, trial
        self.steps, self.budget = steps, Budget(steps)
        later = trial.cases[_FIRST_WORDS:]
        some = [*trial.cases[:_FIRST_WORDS], *later[:: len(later) // _LATER_WORDS + 1]]
        self.brief = trial._replace(cases=some, far=[])
        self.tests: list[Case] = []
        self.is_unsure = False  # whether a change may be right, but was too slow to try

    def one_change(self, found: Findings) -> list[Change]:
        self.tests = [each.case for each in found.wrong or found.stopped[:_PROBES]]
        return self._last_change(self.machine, found.wrong[0] if found.wrong else None)

    def two_changes(self, first: Miss) -> list[Change]:
        floor = self.budget.left - self.steps // _SHARE_FOR_PAIRS
        halfway = (floor + self.budget.left) // 2
        with suppress(TooLargeError):
            for edit, machine, miss in self._promising(first, halfway):
                if self.budget.left < floor:
                    break
                self.tests.insert(0, miss.case)
                if second := self._last_change(machine, miss):
                    return [Change(self.machine, edit), *second]
        return []

    def _last_change(self, machine: Turing, miss: Miss | None) -> list[Change]:
        for edit, examiner in self._changed(machine, miss):
            if self._passes_the_tests(examiner) and self._is_right(examiner):
                return [Change(machine, edit)]
        return []

    def _changed(self, machine: Turing, miss: Miss | None) -> Iterator[tuple[Edit, Examiner]]:
        edits = Edits(machine, self.symbols)
        along = edits.along(self._taken(machine, miss), miss.outcome) if miss else ()
        for edit in chain(edits.clashing(), along):
            changed = edited(machine, edit)
            self.budget.spend(_COST_OF_A_MACHINE + _COST_OF_A_MOVE * len(changed.moves))
            yield edit, Examiner(Simulator(changed), self.task)

    def _taken(self, machine: Turing, miss: Miss) -> list[int]:
        self.budget.spend(_COST_OF_A_REPLAY * min(miss.outcome.work, _STEPS_LOOKED_AT))
        return runs.moves_taken(Simulator(machine), miss.case.word, miss.outcome, _STEPS_LOOKED_AT)

    def _promising(self, first: Miss, floor: int) -> list[tuple[Edit, Turing, Miss]]:
        """The best first: right on the most words, and then using the most moves on the next."""
        members = [case for case in self.trial.cases if case.expected is not None][:_PROBES]
        others = [case for case in self.brief.cases if case.expected is None][:_PROBES]
        probes = list(dict.fromkeys([first.case, *members, *self.tests[:_PROBES], *others]))
        ranked: list[tuple[tuple[int, int], Edit, Turing, Miss]] = []
        for edit, examiner in self._changed(self.machine, first):
            passed, miss = self._first_miss(examiner, probes)
            if miss is None:
                passed, miss = self._first_miss(examiner, [*probes, *self.brief.cases])
            if miss:
                rank = (passed, len(self._taken(examiner.machine, miss)))
                ranked.append((rank, edit, examiner.machine, miss))
            if self.budget.left < floor:
                break
        return [each[1:] for each in sorted(ranked, key=lambda each: each[0], reverse=True)]

    def _first_miss(self, examiner: Examiner, cases: list[Case]) -> tuple[int, Miss | None]:
        for at, case in enumerate(cases):
            is_right, outcome = examiner.attempt(case, _PATIENCE * allowance(case.word))
            self.budget.spend(50 + outcome.work)
            if is_right is False or (is_right is None and len(case.word) <= _SHORT):
                return at, Miss(case, outcome)
        return len(cases), None

    def _passes_the_tests(self, examiner: Examiner) -> bool:
        """A word on which it fails is put first among the tests."""
        at, miss = self._first_miss(examiner, self.tests)
        if miss:
            self.tests.insert(0, self.tests.pop(at))
        return miss is None

    def _is_right(self, examiner: Examiner) -> bool:
        """It must be right on a brief trial. A slow one need not get through the whole trial."""
        found = examiner.examine(self.brief, self.budget.left // 2, is_impatient=True)
        if found.is_right:
            self.budget.spend(min(found.work, self.budget.left))
            found = examiner.examine(self.trial, self.budget.left // 2, is_impatient=True)
            if not found.wrong:
                return True
        self.is_unsure |= not found.wrong and len(found.stopped[0].case.word) > _SHORT
        self.budget.spend(found.work)
        self.tests.insert(0, found.wrong[0].case if found.wrong else found.stopped[0].case)
        return False
