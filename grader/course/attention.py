"""Everything in a class that needs a person, for the top of the report and the terminal."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from grader.course.graded import Graded, Mark
from grader.phrases import number
from grader.problems.problem import Problem

Rows = list[tuple[str, ...]]


class Concern(NamedTuple):
    heading: str
    rows: Rows
    page: str = "report.html"  # where to deal with it


class Attention:
    def __init__(self, problems: Sequence[Problem]) -> None:
        self.problems = problems
        self.gradebook = ""  # the platform's file
        self.unmarked: dict[str, list[str]] = defaultdict(list)  # students, by problem
        self.set_aside: Rows = []
        self.lowered: Rows = []
        self.undecided: Rows = []
        self.unreadable: Rows = []
        self.astray: Rows = []
        self.nothing_read: Rows = []
        self.not_graded: Rows = []
        self.held_back: Rows = []
        self.not_entered: Rows = []  # the files, the student, the score and the reason
        self.warnings: list[str] = []

    def add(self, who: str, graded: Graded) -> None:
        for problem, mark in zip(self.problems, graded.marks):
            for row in mark.set_aside:
                points = "a comment" if row.points is None else number(row.points)
                self.set_aside.append((who, problem.id, f"{points}, from {row.place}"))
            if not mark.by_staff:
                self._add_answer(who, problem.id, mark)
            elif mark.score < mark.graders_score:  # as after a reference was corrected
                scores = (
                    f"{number(mark.score)} from staff, {number(mark.graders_score)} from the grader"
                )
                self.lowered.append((who, problem.id, scores))
        pairs = zip(self.problems, graded.marks)
        if astray := [problem.id for problem, m in pairs if m.is_astray and not m.by_staff]:
            self.astray.append((who, ", ".join(astray)))
        if all(
            each.status in ("invalid", "missing") and not each.by_staff for each in graded.marks
        ):
            reason = next(iter(graded.unused.values()), graded.marks[0].reason)
            self.nothing_read.append((who, reason))

    def _add_answer(self, who: str, problem: str, mark: Mark) -> None:
        if mark.status == "unmarked":
            self.unmarked[problem].append(who)
        elif mark.is_waiting:
            self.undecided.append((who, problem, mark.status, mark.reason))
        elif mark.status == "invalid":
            self.unreadable.append((who, problem, mark.reason))

    @property
    def written(self) -> list[tuple[Problem, list[str]]]:
        """The problems that have written answers to mark, each with its students."""
        return [
            (each, self.unmarked[each.id]) for each in self.problems if each.id in self.unmarked
        ]

    @property
    def concerns(self) -> list[Concern]:
        review = "review.html"
        found = [
            Concern("Marks set aside, since the answer has changed", self.set_aside, review),
            Concern("Marks that are lower than the grader's own score", self.lowered, review),
            Concern("Answers that have no points yet", self.undecided, review),
            Concern("Answers that got 0 because they could not be read", self.unreadable, review),
            Concern("Students whose missing answers may be in another file", self.astray, review),
            Concern(f"Left out of {self.gradebook} until they are marked", self.held_back),
            Concern("Submissions with no readable answer", self.nothing_read),
            Concern("Files that were not graded", self.not_graded),
        ]
        return [each for each in found if each.rows]
