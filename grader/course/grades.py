"""The rows of grades.csv."""

from grader.course.gradebooks import EXTRAS
from grader.course.roster import Student, Submission
from grader.course.worker import Graded
from grader.grading.assignment.assignment import Assignment


def grades_header(assignment: Assignment, layout: str) -> list[str]:
    extras = EXTRAS.get(layout, ())
    ids = (each.id for each in assignment.problems)
    columns = (
        f"{name} (problem)" if name in ("student", "total", *extras) else name for name in ids
    )
    return ["student", "total", *columns, *extras]


def grades_row(
    student: Student, submission: Submission, graded: Graded, layout: str
) -> list[str | float]:
    known = {"id": student.id, "email": student.email, "submitted": submission.time}
    known["late"] = "late" if submission.late else ""
    extras = (known[column] for column in EXTRAS.get(layout, ()))
    return [student.name, graded.score, *(mark.score for mark in graded.marks), *extras]
