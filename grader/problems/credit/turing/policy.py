"""What a wrong Turing machine earns: the better of repair and agreement."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from grader.answers.turing.written import WrittenTuring
from grader.errors import TooLargeError
from grader.problems.credit.shares import against_chance, for_changes, partial, progress, repaired
from grader.problems.credit.turing.agreement import agreement, fingerprint
from grader.problems.credit.turing.edits import edited
from grader.problems.credit.turing.effort import could_be_work, is_finite_automaton, shows_work
from grader.problems.credit.turing.repair import Repair, described
from grader.problems.credit.turing.sample import Sample, make_sample
from grader.problems.credit.turing.search import Search
from grader.problems.language_problem import LanguageProblem
from grader.problems.results.score import Score, beyond
from grader.theory.turing.examiner import Examiner, Findings, Task
from grader.theory.turing.trial import Trial


class Merit(NamedTuple):
    score: Score
    repair: Repair
    fingerprint: str


@dataclass(frozen=True, eq=False)
class Policy:
    problem: LanguageProblem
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
        examiner = Examiner(self.given.simulator, self.task)
        found = examiner.examine(self.trial, self.problem.limits.steps)
        return self._on_its_own(self.given, found).score.share if found.wrong else 0

    @cached_property
    def needs_a_tape(self) -> bool:
        """Whether the language is nowhere stated as a regular one, or by a finite automaton."""
        languages = (self.problem.reference, *self.problem.also)
        machines = [e.turing.machine for e in languages if e.turing]
        is_regular = any(e.regular for e in languages) or any(map(is_finite_automaton, machines))
        return not (is_regular or self.task.output)

    def merit(self, answer: WrittenTuring, found: Findings) -> Merit:
        """What was given may itself be nearly right. Then only progress counts."""
        merit = self._on_its_own(answer, found)
        if not (merit.score.share and self.baseline):
            return merit
        score = progress(self.problem, beyond(merit.score.share, self.baseline))
        return merit._replace(score=replace(score, is_unsure=merit.score.is_unsure))

    def _on_its_own(self, answer: WrittenTuring, found: Findings) -> Merit:
        problem, steps = self.problem, self.problem.limits.credit_steps
        agreed = agreement(Examiner(answer.simulator, self.task), self.sample, steps // 2)
        share, reason = agreed.share, self._reason(agreed.share)
        if share and self.needs_a_tape and is_finite_automaton(answer.machine):
            share, reason = 0, "it uses the tape for no more than a finite automaton could do"
        repair = self._repair(answer, found, share)
        if repair.changes and for_changes(problem, repair.changes) >= share:
            score = repaired(problem, repair.changes)
        else:
            score = partial(problem, share, reason)
            score = replace(score, changes_needed=repair.changes, is_unsure=repair.cut_short)
        words = [miss.case.word for miss in found.wrong]
        return Merit(score, repair, fingerprint((agreed.fingerprint, words)))

    def _repair(self, answer: WrittenTuring, found: Findings, agreed: float) -> Repair:
        """Two changes are looked for only where they would earn more than agreement does."""
        machine, symbols = answer.machine, "".join(answer.alphabet.characters())
        if not (agreed or could_be_work(machine, 1)):
            return Repair()
        search = Search(machine, symbols, self.task, self.trial, self.problem.limits.credit_steps)
        try:
            changes = search.one_change(found)
        except TooLargeError:
            return Repair(cut_short=True)
        is_unsure, would_gain = search.is_unsure, agreed < self.problem.shares.two_edits
        if not changes and found.wrong and would_gain and could_be_work(machine, 2):
            changes = search.two_changes(found.wrong[0])
        if changes and shows_work(machine, edited(*changes[-1]), len(changes), agreed):
            return described(answer, changes, self.keeps_rules)
        return Repair(cut_short=is_unsure)

    def _reason(self, share: float) -> str:
        how_well = against_chance(min(share, 0.99))
        if self.task.output:
            return f"its outputs agree with the right ones {how_well}"
        return f"it agrees with the language {how_well}"
