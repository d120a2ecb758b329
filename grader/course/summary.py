"""What the class did: scores, and wrong answers grouped by their canonical form."""

import math
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from grader.answers.automaton import loose_automaton
from grader.answers.documents.source import Source
from grader.answers.documents.yaml import tree as yaml_tree
from grader.answers.formats.load import read_either
from grader.answers.formats.yaml.rules import RuleList
from grader.course.alike import Likeness, Pair
from grader.course.attention import Attention
from grader.course.graded import Graded, Mark
from grader.course.roster import Submission
from grader.errors import GraderError
from grader.grading.assignment.assignment import Assignment
from grader.phrases import number, plural, quote, show_word
from grader.problems.problem import Problem
from grader.problems.results.result import Exhibit
from grader.problems.types.common.mistakes import WithMistakes
from grader.theory.automata.canonical import canonical
from grader.theory.automata.nfa import from_dfa

_BANDS = ("0%", "1–24%", "25–49%", "50–74%", "75–99%", "100%")


class Distribution:
    def __init__(self, possible: float) -> None:
        self.possible = possible
        self.counts = [0] * len(_BANDS)

    def add(self, score: float, students: int) -> None:
        share = score / self.possible if self.possible else 1
        self.counts[5 if share >= 1 else 1 + math.floor(4 * share) if share else 0] += students

    @property
    def rows(self) -> list[tuple[str, int]]:
        return list(zip(_BANDS, self.counts))[::-1]


@dataclass(slots=True)
class Group:
    """The students who made one mistake, and the smallest of their answers."""

    mark: Mark
    lowest: float
    highest: float
    students: list[str] = field(default_factory=list)

    @property
    def entry(self) -> str:
        return self.mark.entry

    @property
    def is_language(self) -> bool:
        return bool(self.mark.fingerprint and self.mark.counterexample)

    @property
    def summary(self) -> str:
        example = self.mark.counterexample
        if not (example and self.is_language):
            prefix = "could not be read, as in: " if self.mark.status == "invalid" else ""
            is_choice = self.mark.code in ("wrong-choice", "one-option")
            return self.mark.heading if is_choice else prefix + self.mark.reason
        word = show_word(example.word)
        first = example.wrongly or f"{word} should get {quote(example.expected)}"
        return f"{self.mark.heading} ({first})" if self.mark.heading else first

    @property
    def scores(self) -> str:
        low, high = number(self.lowest), number(self.highest)
        return f"scored {low}" if low == high else f"scored {low} to {high}"

    @property
    def mistakes_entry(self) -> str:
        lines = ["mistakes:", f"  - language: {self.entry}", '    message: ""', "    # credit: 0.5"]
        return "\n".join(f"    {line}" for line in lines)

    def exhibit(self, problem: Problem) -> Exhibit | None:
        """Read back from the entry, so that a large class keeps only that text in memory."""
        if "mistakes" not in problem.keys:
            return None
        with suppress(GraderError):
            node = yaml_tree.parse(Source("entry", self.entry), problem.limits)
            word = self.mark.counterexample.word if self.mark.counterexample else None
            if not isinstance(problem, WithMistakes):  # its answers are machines, not languages
                return Exhibit(read_either(node, problem.reading), word)
            stated = problem.read_language(node, problem.reading, lambda name: Source(name, ""))
            if shown := stated.machine or stated.device:
                return Exhibit(shown, word)
            if stated.rules:
                return Exhibit(RuleList(stated.rules))
            nfa = from_dfa(canonical(stated.language, problem.limits._replace(dfa_states=1000)))
            return Exhibit(loose_automaton(nfa.trimmed()), word)
        return None


class Tally:
    def __init__(self, number: int, problem: Problem) -> None:
        self.number, self.problem = number, problem
        self.scores = Distribution(problem.points)
        self.statuses: Counter[str] = Counter()
        self.points = 0.0
        self.right_language = 0
        self.groups: dict[str, Group] = {}

    def add(self, mark: Mark, names: list[str]) -> None:
        if mark.is_waiting:
            self.statuses["waiting"] += len(names)
            return
        self.scores.add(mark.score, len(names))
        self.statuses["marked" if mark.by_staff else mark.status] += len(names)
        self.points += mark.score * len(names)
        if mark.fingerprint and not mark.counterexample:
            self.right_language += len(names)
        if mark.status not in ("incorrect", "invalid"):
            return
        key = mark.group
        group = self.groups.get(key) or self.groups.setdefault(
            key, Group(mark, mark.score, mark.score)
        )
        if mark.entry and (not group.entry or mark.size < group.mark.size):
            group.mark = mark
        group.lowest, group.highest = min(group.lowest, mark.score), max(group.highest, mark.score)
        group.students += names

    def largest_first(self) -> list[Group]:
        return sorted(self.groups.values(), key=lambda group: -len(group.students))

    @property
    def mean(self) -> str:
        """Of the answers that have a score."""
        scored = sum(self.scores.counts)
        mean = number(round(self.points / scored, 1)) if scored else "?"
        return f"{mean}/{number(self.problem.points)}"

    @property
    def status_counts(self) -> list[int]:
        columns = ("correct", "incorrect", "invalid", "missing", "marked", "waiting")
        return [self.statuses[each] for each in columns]

    @property
    def doubt(self) -> str | None:
        """Why the reference may be wrong: more students agree on another language."""
        rival = next((group for group in self.largest_first() if group.is_language), None)
        example = rival.mark.counterexample if rival else None
        if not (rival and example) or len(rival.students) <= max(self.right_language, 1):
            return None
        return (
            f"{plural(len(rival.students), 'student')} agree on one other language, and "
            f"{self.right_language:,} on the reference. "
            f"The two differ on {show_word(example.word)}."
        )


class Summary:
    def __init__(self, assignment: Assignment) -> None:
        self.title, self.description = assignment.title, assignment.description
        self.tallies = [Tally(*each) for each in enumerate(assignment.problems, 1)]
        self.totals = Distribution(round(math.fsum(each.points for each in assignment.problems), 6))
        self.students = 0
        self.unfinished = 0  # students whose totals wait for a mark, and are not in `totals`
        self.attention = Attention(assignment.problems)
        self.likeness = Likeness()
        self.late: list[tuple[str, ...]] = []
        self.adjusted: list[tuple[str, ...]] = []

    def add(self, submission: Submission, graded: Graded) -> None:
        names = [student.name for student in submission.students]
        self.students += len(names)
        self.attention.add(submission.name, graded)
        self.likeness.add(submission.name, graded.traits)
        for tally, mark in zip(self.tallies, graded.marks):
            tally.add(mark, names)
        is_unfinished = any(mark.is_waiting for mark in graded.marks)
        for student, own in zip(submission.students, graded.returned):
            if is_unfinished:
                self.unfinished += 1
            else:
                self.totals.add(own.score, 1)
            if submission.late:
                self.late.append((student.name, student.id, submission.time))
            self.adjusted += [(student.name, f"{a.points:+g}", a.comment) for a in own.adjustments]

    @cached_property
    def alike(self) -> list[Pair]:
        """Once the whole class has been added."""
        return self.likeness.pairs()

    @property
    def doubted(self) -> list[Tally]:
        return [tally for tally in self.tallies if tally.doubt]
