"""Tries a Turing machine on the words of a trial, and finds the first that it gets wrong."""

from collections.abc import Sequence
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from grader.errors import too_large
from grader.limits import Budget
from grader.phrases import show_word
from grader.theory.turing.machine import Symbols, Turing
from grader.theory.turing.progress import without_outer_blanks
from grader.theory.turing.simulator import Ending, Outcome, Simulator
from grader.theory.turing.trial import Case, Result, Trial

_MORE_EACH_ROUND = 8
_MOST_WRONG = 4
_WORDS_AFTER_A_WRONG_ONE = 1_500


class Task(NamedTuple):
    halts: bool = True  # if false, running for ever counts as rejecting
    output: str = ""  # "tape" or "from_head"; "" where only the language matters


class Miss(NamedTuple):
    case: Case
    outcome: Outcome


class Stopped(NamedTuple):
    case: Case
    steps: int  # 0 if it branched, since each branch has its own


class Findings(NamedTuple):
    wrong: list[Miss]  # shortest first
    stopped: list[Stopped]  # those before the first wrong word; all, if none is wrong
    work: int

    @property
    def is_right(self) -> bool:
        return not (self.wrong or self.stopped)


def output_of(machine: Turing, outcome: Outcome, output: str) -> Symbols:
    """What is on the last tape, without its outer blanks or an end mark."""
    tape, head = outcome.at.tapes[-1], outcome.at.heads[-1]
    marks = machine.before if machine.tapes == 1 else ()
    cells = without_outer_blanks(tape[head if output == "from_head" else 1 : -1])
    cells = without_outer_blanks(cells[len(marks) :]) if cells[: len(marks)] == marks else cells
    return tuple(takewhile(bool, cells)) if output == "from_head" else cells


def allowance(word: str) -> int:
    """Enough work for a usual machine on this word."""
    return 400 + 20 * len(word) + 4 * len(word) ** 2


class Examiner:
    def __init__(self, simulator: Simulator, task: Task) -> None:
        self.simulator, self.machine, self.task = simulator, simulator.machine, task
        # A machine that only computes may have no accepting state, and end wherever it has no move.
        self.any_stop_counts = bool(task.output) and not self.machine.accepting

    def result(self, outcome: Outcome) -> Result:
        ending = outcome.ending
        if ending is Ending.ACCEPTS or (ending is Ending.STUCK and self.any_stop_counts):
            return output_of(self.machine, outcome, self.task.output) if self.task.output else ()
        return None

    def expect(self, word: str, budget: Budget) -> Result:
        """For a reference, which rejects whatever it can be proved never to accept."""
        outcome = self.simulator.run(word, budget.left)
        work = outcome.work
        if outcome.ending is Ending.STOPPED and not self._cannot_accept(word, budget.left):
            budget.left = 0
            text = (
                f"this machine was stopped on {show_word(word)}, after {outcome.at.steps:,} steps"
            )
            raise too_large(text, "steps")
        budget.left = max(budget.left - work, 0)
        return self.result(outcome)

    @cached_property
    def _hopeful(self) -> Simulator | None:
        pruned = self.machine.towards_accepting()
        is_same = self.any_stop_counts or len(pruned.moves) == len(self.machine.moves)
        return None if is_same else Simulator(pruned)

    def _cannot_accept(self, word: str, most: int) -> bool:
        """Whether the run gets to a state from which no moves lead to an accepting one."""
        unsure = (Ending.ACCEPTS, Ending.STOPPED)
        return self._hopeful is not None and self._hopeful.run(word, most).ending not in unsure

    def attempt(self, case: Case, most: int) -> tuple[bool | None, Outcome]:
        """Whether it does what it must; None if it was stopped before that could be told."""
        word, expected = case
        outcome = self.simulator.run(word, most)
        must_halt = self.task.halts and expected is None
        if outcome.ending is Ending.STOPPED:
            if must_halt or self._hopeful is None:
                return None, outcome
            outcome = outcome._replace(work=2 * outcome.work)
            return (expected is None if self._cannot_accept(word, most) else None), outcome
        if outcome.ending is Ending.ENDLESS and must_halt:
            return False, outcome
        return self.result(outcome) == expected, outcome

    def examine(self, trial: Trial, steps: int, is_impatient: bool = False) -> Findings:
        """An impatient caller wants to know only whether the machine is right."""
        found = _Rounds(self, trial.cases, steps).findings(is_impatient)
        if found.wrong:
            return found
        far = _Rounds(self, trial.far, steps // 16).findings(is_impatient)
        return Findings(far.wrong, found.stopped, found.work + far.work)


class _Rounds:
    """Every word gets a few steps first, and each later round gives more to those that need them.

    So one endless run cannot use up the steps before another word shows the machine wrong.
    """

    def __init__(self, examiner: Examiner, cases: Sequence[Case], steps: int) -> None:
        self.examiner, self.cases, self.steps, self.left = examiner, cases, steps, steps
        self.wrong: dict[int, Miss] = {}
        self.stopped: dict[int, Stopped] = {}
        self.first_wrong, self.work = len(cases), 0

    def findings(self, is_impatient: bool) -> Findings:
        for at, case in enumerate(self.cases):
            if len(self.wrong) == _MOST_WRONG or at > self.first_wrong + _WORDS_AFTER_A_WRONG_ONE:
                break
            self._try(at, allowance(case.word))
            if is_impatient and (self.wrong or self.left < 0):
                self.stopped.setdefault(at, Stopped(case, 0))
                break
        factor = 1
        while self.left > 0 and self._undecided():
            factor *= _MORE_EACH_ROUND
            for at in self._undecided():
                if self.left > 0 and at < self.first_wrong:
                    # No word gets over a quarter, since a run's memory grows with its steps.
                    most = min(factor * allowance(self.cases[at].word), self.steps // 4 + 1)
                    self._try(at, min(most, self.left + allowance(self.cases[at].word)))
        stopped = [self.stopped[at] for at in self._undecided()]
        return Findings([self.wrong[at] for at in sorted(self.wrong)], stopped, self.work)

    def _undecided(self) -> list[int]:
        return [at for at in self.stopped if at < self.first_wrong]

    def _try(self, at: int, most: int) -> None:
        case = self.cases[at]
        is_right, outcome = self.examiner.attempt(case, most)
        self.left, self.work = self.left - outcome.work, self.work + outcome.work
        if is_right is None:
            before = self.stopped[at].steps if at in self.stopped else 0
            self.stopped[at] = Stopped(
                case, 0 if outcome.at.choices else max(outcome.at.steps, before)
            )
            return
        self.stopped.pop(at, None)
        if not is_right:
            self.wrong[at], self.first_wrong = Miss(case, outcome), min(self.first_wrong, at)
            self.left = min(self.left, self.steps // 32)  # the rest is only to find a shorter word
