"""All the marks of a run, checked against the class, the assignment and each other."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.course.marks.file import Row, read_rows
from grader.course.marks.students import Member, Students
from grader.course.roster import Roster
from grader.errors import GraderError, Message, fault
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission.groups import Groups
from grader.grading.submission.naming import Ids
from grader.phrases import listing, number, plural, quote

_MOST_FAULTS = 20


class Book:
    """Its rows name students and problems as we do, whatever was typed."""

    def __init__(self, assignment: Assignment, roster: Roster, paths: Sequence[Path]) -> None:
        self.students = Students(roster)
        self.warnings: list[str] = []
        self.marks: dict[int, list[Row]] = defaultdict(list)  # by submission: a group shares them
        self.adjustments: dict[Member, list[Row]] = defaultdict(list)
        self._points = {each.id: each.points for each in assignment.problems}
        self._ids = Ids(self._points)
        self._groups = Groups(assignment, self._ids)
        faults: list[Message] = []
        for path in paths:
            known = len(faults)
            for row in read_rows(path, faults, self.warnings):
                try:
                    self._add(row)
                except GraderError as error:
                    faults += error.messages
                if len(faults) > 10 * _MOST_FAULTS:
                    break
            faults[known:] = sorted(faults[known:], key=lambda each: each.place or ())
        if len(faults) > _MOST_FAULTS:
            faults[_MOST_FAULTS:] = [Message("marks", "More rows have errors.")]
        if faults:
            raise GraderError(*faults, Message("marks", "Nothing was written."))
        self.warnings += self._several_adjustments()

    def rows(self) -> list[Row]:
        """In the order of the class."""
        by_student = [
            *self.marks.items(),
            *((m.submission, r) for m, r in self.adjustments.items()),
        ]
        return [row for _, rows in sorted(by_student, key=lambda each: each[0]) for row in rows]

    def _add(self, row: Row) -> None:
        member = self.students.find(row.student, row.place)
        row = row._replace(student=self.students.key(member), problem=self._problem(row))
        if row.points is None and not row.comment:
            return  # a row that was prepared, and not filled in
        self._check_points(row)
        if row.problem:
            rows = self.marks[member.submission]
            rivals = [each for each in rows if _is_same_answer(each, row)]
        else:
            rows = self.adjustments[member]
            rivals = [each for each in rows if each.comment == row.comment]
        for rival in rivals:
            _check_agreement(rival, row)
        if not any(each[1:5] == row[1:5] for each in rivals):
            rows.append(row)
        elif not row.problem and rivals[0].place.file == row.place.file:
            self.warnings.append(
                f"{row.place}: this repeats line {rivals[0].place.line}, and counts once."
            )

    def _problem(self, row: Row) -> str:
        if not row.problem:
            if row.answer:
                raise fault("marks", "this row marks an answer, but names no problem", row.place)
            return ""
        if found := self._ids.match(row.problem):
            return found
        if parts := self._groups.parts_of(row.problem):
            advice = f"; mark its parts, {listing([quote(each) for each in parts], most=12)}"
        else:
            advice = self._ids.advice(row.problem)
        raise fault("marks", f"there is no problem {quote(row.problem)}{advice}", row.place)

    def _check_points(self, row: Row) -> None:
        if row.points is None:
            return
        most = self._points[row.problem] if row.problem else sum(self._points.values())
        what = f"{quote(row.problem) if row.problem else 'the assignment'} is worth {number(most)}"
        if row.out_of is not None and not row.problem:
            text = "a row with no problem is added to the total, so its points are one number"
        elif row.out_of is not None and abs(row.out_of - most) > 0.005:
            text = f"this mark is out of {number(row.out_of)}, but {what}"
        elif row.problem and not 0 <= row.points <= most + 0.005:
            text = f"this mark is {number(row.points)}, but {what}; "
            text += "for a bonus or a penalty, add a row with no problem"
        else:
            return
        raise fault("marks", text, row.place)

    def _several_adjustments(self) -> Iterator[str]:
        for member, rows in self.adjustments.items():
            if len(points := [f"{row.points:+g}" for row in rows if row.points]) > 1:
                name = self.students.students[member].name
                changes = plural(len(points), "change")
                yield f"{name} has {changes} to the total, {listing(points)}, and all count."


def _is_same_answer(one: Row, other: Row) -> bool:
    """Two digests that differ are of two versions, of which at most one was handed in."""
    return one.problem == other.problem and len({one.answer, other.answer} - {""}) < 2


def _check_agreement(first: Row, second: Row) -> None:
    if first.points is None or second.points is None or abs(first.points - second.points) < 0.0005:
        return
    what = f"for {quote(second.problem)}" if second.problem else "on the total, for the same reason"
    text = f"this gives {quote(second.student)} {number(second.points)} {what}, but "
    text += f"{first.place} gives {number(first.points)}; keep one of the two rows"
    raise fault("marks", text, second.place)
