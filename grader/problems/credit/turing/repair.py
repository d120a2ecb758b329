"""Looks for one change that makes a Turing machine right.

A change is first tried on the words that earlier ones got wrong, which throws most of them out.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from grader.answers.turing.written import WrittenTuring
from grader.errors import Level, Message, TooLargeError, pointer
from grader.limits import Budget
from grader.phrases import listing, quote
from grader.problems.credit.turing.edits import Edit, Edits, edited
from grader.theory.turing import runs
from grader.theory.turing.examiner import Examiner, Findings, Task, allowance
from grader.theory.turing.simulator import Simulator
from grader.theory.turing.trial import Case, Trial

_PATIENCE = 4  # times the steps that a usual machine takes
_SHORT = 6  # on a word this short, a run that is stopped is taken to be endless
_STEPS_LOOKED_AT = 5_000
_COST_OF_A_MOVE = 8  # of making a changed machine ready to run


class Repair(NamedTuple):
    mended: WrittenTuring | None = None
    messages: tuple[Message, ...] = ()  # where to look, and what to change
    cut_short: bool = False
    keeps_rules: bool = False


class Search:
    def __init__(self, answer: WrittenTuring, task: Task, trial: Trial, steps: int) -> None:
        self.answer, self.task, self.trial = answer, task, trial
        self.budget = Budget(steps)
        self.tests: list[Case] = []
        self.is_unsure = (
            False  # whether a change may be right, but was too slow to try on all words
        )

    def repair(self, found: Findings, keeps_rules: Callable[[WrittenTuring], bool]) -> Repair:
        answer, (case, outcome) = self.answer, found.wrong[0]
        self.tests = [miss.case for miss in found.wrong]
        taken = runs.moves_taken(answer.simulator, case.word, outcome, _STEPS_LOOKED_AT)
        if any(answer.machine.clashes()):  # the slip may be on another branch
            taken = list(dict.fromkeys([*taken, *range(len(answer.machine.moves))]))
        edits = Edits(answer.machine, "".join(answer.alphabet.characters()))
        try:
            for edit in edits.along(taken, outcome):
                machine = edited(answer.machine, edit)
                self.budget.spend(200 + _COST_OF_A_MOVE * len(machine.moves))
                if self._is_right(Examiner(Simulator(machine), self.task)):
                    mended = replace(answer, machine=machine, move_spots=())
                    return Repair(mended, _messages(answer, edit), False, keeps_rules(mended))
        except TooLargeError:
            return Repair(cut_short=True)
        return Repair(cut_short=self.is_unsure)

    def _is_right(self, examiner: Examiner) -> bool:
        """A word on which it fails is put first among the tests."""
        for at, case in enumerate(self.tests):
            is_right, outcome = examiner.attempt(case, _PATIENCE * allowance(case.word))
            self.budget.spend(50 + outcome.work)
            if is_right is False or (is_right is None and len(case.word) <= _SHORT):
                self.tests.insert(0, self.tests.pop(at))
                return False
        found = examiner.examine(self.trial, max(self.budget.left, 0) // 2, is_impatient=True)
        if not (found.wrong or found.stopped):
            return True
        self.is_unsure |= not found.wrong and len(found.stopped[0].case.word) > _SHORT
        self.budget.spend(found.work)
        self.tests.insert(0, found.wrong[0].case if found.wrong else found.stopped[0].case)
        return False


def _messages(answer: WrittenTuring, edit: Edit) -> tuple[Message, Message]:
    machine, place = answer.machine, None
    names = [quote(name) for name in machine.names]
    old = listing([quote(answer.move_text(machine.moves[each])) for each in edit.removed], most=3)
    new = listing([quote(answer.move_text(move)) for move in edit.added], most=3)
    if edit.start is not None:
        look, fix = "Look at which state is the start.", f"start in {names[edit.start]}"
    elif edit.marked is not None:
        look = "Look at which states accept."
        fix = f"make {names[edit.marked]} {'not ' * (edit.marked in machine.accepting)}accepting"
    elif edit.removed:
        look = f"Look at the moves out of {names[machine.moves[edit.removed[0]].source]}."
        fix = f"change {old} to {new}" if new else f"remove {old}"
        place = answer.spot_of(edit.removed[0]).place
    else:
        look, fix = f"Look at the moves out of {names[edit.added[0].source]}.", f"add {new}"
    return (
        Message("look-at", look, level=Level.HINT),
        pointer("repair", f"To fix it, {fix}.", place, Level.REPAIR),
    )
