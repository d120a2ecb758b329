"""Writes grades.csv."""

from typing import TextIO

from grader.course.gradebooks import EXTRAS, Sheet
from grader.course.graded import Graded, Returned
from grader.course.roster import Student, Submission
from grader.grading.assignment.assignment import Assignment


class Grades:
    def __init__(self, file: TextIO, assignment: Assignment, layout: str, adjusts: bool) -> None:
        self.ids = [each.id for each in assignment.problems]
        self.extras = list(EXTRAS.get(layout, ()))
        self.extras += ["adjustment"] if adjusts else []
        self.extras += ["waiting"] if any(each.by_hand for each in assignment.problems) else []
        taken = ("student", "total", *self.extras)
        columns = (f"{name} (problem)" if name in taken else name for name in self.ids)
        self._sheet = Sheet(file, ["student", "total", *columns, *self.extras])

    def waiting(self, graded: Graded) -> list[str]:
        """The problems that still need a mark."""
        return [name for name, mark in zip(self.ids, graded.marks) if mark.is_waiting]

    def add(self, student: Student, own: Returned, submission: Submission, graded: Graded) -> None:
        known: dict[str, str | float] = {
            "id": student.id,
            "email": student.email,
            "submitted": submission.time,
            "late": "late" if submission.late else "",
            "adjustment": sum(each.points for each in own.adjustments),
            "waiting": ", ".join(self.waiting(graded)),
        }
        scores = (mark.score for mark in graded.marks)
        self._sheet.add([student.name, own.score, *scores, *map(known.__getitem__, self.extras)])
