"""Grades as CSV: our own sheet, Canvas's import file, and a Moodle worksheet filled in."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

from grader.course.roster import Student, Submission
from grader.course.worker import Graded
from grader.errors import Place, fault
from grader.formats.source import read_source
from grader.grading.problem import Assignment
from grader.limits import DEFAULT_LIMITS
from grader.phrases import listing, number, printable, quote

# The columns that each download adds to grades.csv.
_EXTRAS = {"gradescope": ("id", "email", "submitted"), "canvas": ("id", "late"), "moodle": ("id",)}


CANVAS_IGNORES = re.compile(r"(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade)")


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    cell = printable(cell)
    return "'" + cell if cell.lstrip().startswith(tuple("=+-@＝＋－＠")) else cell


class Sheet:
    """A CSV file, to be opened as UTF-8 with a byte-order mark, which Excel needs."""

    def __init__(self, file: TextIO, header: Iterable[str]) -> None:
        self._writer = csv.writer(file)
        self.add(header)

    def add(self, cells: Iterable[str | float]) -> None:
        self._writer.writerow(as_text(c) if isinstance(c, str) else number(c) for c in cells)


def grades_header(assignment: Assignment, layout: str) -> list[str]:
    extras = _EXTRAS.get(layout, ())
    ids = (each.id for each in assignment.problems)
    columns = (name + " (problem)" * (name in ("student", "total", *extras)) for name in ids)
    return ["student", "total", *columns, *extras]


def grades_row(
    student: Student, submission: Submission, graded: Graded, layout: str
) -> list[str | float]:
    known = {"id": student.id, "email": student.email, "submitted": submission.time}
    known["late"] = "late" if submission.late else ""
    extras = (known[column] for column in _EXTRAS.get(layout, ()))
    return [student.name, graded.score, *(mark.score for mark in graded.marks), *extras]


def canvas_sheet(file: TextIO, assignment: Assignment, column: str) -> Sheet:
    sheet = Sheet(file, ["Student", "ID", "Section", column])
    sheet.add(["Points Possible", "", "", sum(each.points for each in assignment.problems)])
    return sheet


def _letters(name: str) -> list[str]:
    """A folder's name has lost the punctuation, and may have the surname first."""
    return sorted(filter(str.isalnum, unicodedata.normalize("NFC", name).casefold()))


class Worksheet:
    """Moodle's offline grading worksheet. Its headings are in the teacher's language."""

    def __init__(self, path: Path, column: str | None) -> None:
        text = read_source(path, DEFAULT_LIMITS._replace(file_bytes=1 << 28)).text
        self.delimiter = max(",;\t", key=text.partition("\n")[0].count)
        try:
            rows = [
                row for row in csv.reader(io.StringIO(text), delimiter=self.delimiter) if any(row)
            ]
        except csv.Error as error:
            raise fault("worksheet", f"this is not a CSV file: {error}", Place(str(path))) from None
        self.header, *self.rows = rows or [[]]
        self.grade = self._column(column or "Grade")
        if self.grade is None:
            text = f"there is no column {quote(column or 'Grade')}; name the grade's with --column"
            found = listing([quote(each) for each in self.header], most=12)
            raise fault("worksheet", f"{text} (the columns are {found})", Place(str(path), 1))
        self.by_id: dict[str, list[list[str]]] = {}
        self.by_group: dict[str, list[list[str]]] = {}
        self.filled: set[str] = set()  # identifiers
        self.written: set[str] = set()  # our comments, as against the teacher's
        group = self._column("Group")
        for row in self.rows:
            row += [""] * (len(self.header) - len(row))
            if match := re.search(r"(\d+)\s*$", row[self._column("Identifier") or 0]):
                self.by_id.setdefault(match[1], []).append(row)
            if group is not None:
                self.by_group.setdefault(row[group].replace("_", " "), []).append(row)

    def _column(self, name: str) -> int | None:
        folded = [each.strip().casefold() for each in self.header]
        return folded.index(name.casefold()) if name.casefold() in folded else None

    def _own_rows(self, student: Student) -> list[list[str]]:
        """A group's folder has the group's id, which may equal some participant's by chance."""
        assert self.grade is not None
        is_english = self._column("Identifier") is not None
        name = self._column("Full name") or (1 if not is_english and self.grade > 2 else None)
        return [
            row
            for row in self.by_id.get(student.id, [])
            if name is None
            or _letters(row[name]) == _letters(student.name)
            or row[0].startswith(student.name)
        ]

    def fill(self, student: Student, score: float, possible: float, comment: str) -> list[str]:
        """Enter the score, scaled to the row's maximum grade. Returns any warnings."""
        assert self.grade is not None
        group = self.by_group.get(student.name)
        rows = group or self._own_rows(student)
        warnings = [] if rows else [f"{student.name} has no row in the worksheet."]
        comments = self._column("Feedback comments")
        for row in rows:
            is_filled = row[0] in self.filled
            if is_filled:
                warnings.append(
                    f"{row[0]} handed in both alone and in a group; the own one counts."
                )
                if group:
                    continue
            self.filled.add(row[0])
            # In any language, the maximum comes just after the grade.
            maximum = "".join(row[self._column("Maximum Grade") or self.grade + 1 :][:1]).strip()
            scaled = score
            if re.fullmatch(r"\d+(?:[.,]\d+)?", maximum) and possible:
                scaled = score * float(maximum.replace(",", ".")) / possible
            row[self.grade] = f"{scaled:.2f}".replace(".", "," if "," in maximum else ".")
            if comments is not None and (
                not row[comments] or (is_filled and row[comments] in self.written)
            ):
                row[comments] = as_text(comment)
                self.written.add(row[comments])
        return warnings

    def write(self, file: TextIO) -> None:
        csv.writer(file, delimiter=self.delimiter).writerows([self.header, *self.rows])
