"""What a wrong Turing machine earns: the better of repair and agreement."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from grader.answers.turing.written import WrittenTuring
from grader.problems.credit.shares import partial, progress
from grader.problems.credit.turing.agreement import Sample, agreement, fingerprint, make_sample
from grader.problems.credit.turing.repair import Repair, Search
from grader.problems.problem import Problem
from grader.problems.results.score import Score, beyond, percent
from grader.theory.automata.graphs import reachable
from grader.theory.turing.examiner import Examiner, Findings, Task
from grader.theory.turing.machine import Turing
from grader.theory.turing.trial import Trial

_FEWEST_MOVES = 4  # for a machine that is no better than chance to be work with a slip in it
_MOST_SPARE_STATES = 3


class Merit(NamedTuple):
    score: Score
    repair: Repair
    fingerprint: str


@dataclass(frozen=True, eq=False)
class Policy:
    problem: Problem
    task: Task
    trial: Trial
    keeps_rules: Callable[[WrittenTuring], bool]
    given: WrittenTuring | None

    @cached_property
    def sample(self) -> Sample:
        return make_sample(self.trial)

    @cached_property
    def baseline(self) -> float:
        """What the given machine would earn, where the task is to mend it."""
        if self.given is None:
            return 0
        found = Examiner(self.given.simulator, self.task).examine(
            self.trial, self.problem.limits.steps
        )
        return self._on_its_own(self.given, found).score.share if found.wrong else 0

    def merit(self, answer: WrittenTuring, found: Findings) -> Merit:
        """What was given may itself be nearly right. Then only progress counts."""
        merit = self._on_its_own(answer, found)
        if not (self.baseline and merit.score.share):
            return merit
        score = progress(self.problem, beyond(merit.score.share, self.baseline))
        return merit._replace(score=replace(score, is_unsure=merit.score.is_unsure))

    def _on_its_own(self, answer: WrittenTuring, found: Findings) -> Merit:
        problem, steps = self.problem, self.problem.limits.credit_steps
        agreed = agreement(Examiner(answer.simulator, self.task), self.sample, steps // 2)
        repair = Search(answer, self.task, self.trial, steps).repair(found, self.keeps_rules)
        if repair.mended and not _shows_work(answer.machine, repair.mended.machine, agreed.share):
            repair = Repair()
        if repair.mended and problem.shares.one_edit >= agreed.share:
            score = partial(problem, problem.shares.one_edit, "one change would fix it")
        else:
            score = partial(problem, agreed.share, self._reason(agreed.share))
            score = replace(
                score, changes_needed=int(bool(repair.mended)), is_unsure=repair.cut_short
            )
        words = [miss.case.word for miss in found.wrong]
        return Merit(score, repair, fingerprint((agreed.fingerprint, words)))

    def _reason(self, share: float) -> str:
        amount = percent(int(100 * min(share, 0.99)) / 100)
        if self.task.output:
            more = f"{amount} of the way from doing nothing" if share >= 0.01 else ""
            return f"its outputs are right {more or 'no more often than by doing nothing'}"
        more = f"{amount} beyond chance" if share >= 0.01 else "no better than chance"
        return f"it agrees with the language {more}"


def _in_use(machine: Turing) -> set[int]:
    targets: list[list[int]] = [[] for _ in machine.names]
    for (state, _), numbers in machine.options.items():
        targets[state] += (machine.moves[each].target for each in numbers)
    return set(reachable([machine.start], targets))


def _shows_work(answer: Turing, mended: Turing, agreed: float) -> bool:
    """A tiny machine, or a heap of guesses of which the change picks one, is no slip."""
    used = _in_use(mended)
    spare = len({move.source for move in mended.moves} - used)
    if spare > min(_MOST_SPARE_STATES, len(used)) and used != _in_use(answer):
        return False
    return agreed >= 0.01 or sum(move.source in used for move in answer.moves) >= _FEWEST_MOVES
