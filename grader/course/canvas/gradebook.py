"""Reads the export of Canvas's gradebook, and writes the file to import into it."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TextIO

from grader.course.gradebooks import Sheet
from grader.course.graded import Graded
from grader.course.roster import Submission
from grader.course.tables import read_table
from grader.errors import Place, fault
from grader.grading.assignment.assignment import Assignment
from grader.phrases import listing, number, quote

_IGNORED = re.compile(r"(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade)")
_ASSIGNMENT = re.compile(r"(.*) \(\d+\)")
_ADVICE = "--roster takes the CSV export of Canvas's gradebook (Moodle's goes to --worksheet)"


class Export:
    """The class as Canvas lists it. Rows without an id, such as Points Possible, are no one's."""

    def __init__(self, path: Path) -> None:
        table = read_table(path, "roster")
        column, section = table.column("ID"), table.column("Section")
        if column is None:
            raise fault("roster", f'there is no column "ID"; {_ADVICE}', Place(str(path), 1))
        self.names: dict[str, str] = {}
        self.sections: dict[str, str] = {}
        self.maxima = {
            each.strip(): "" for each in table.header if _ASSIGNMENT.fullmatch(each.strip())
        }
        student = table.column("Student")
        for line, row in zip(table.lines, table.rows):
            user = row[column].strip().removesuffix(".0")
            if re.fullmatch("[0-9]+", user):
                # An export may have the last and first names in two columns.
                parts = row[:column] if student is None else [row[student]]
                self.names[user] = ", ".join(part.strip() for part in parts)
                self.sections[user] = "" if section is None else row[section].strip()
            elif user:
                text = f"{quote(user)} is not a Canvas user id; {_ADVICE}"
                raise fault("roster", text, Place(str(path), line))
            elif "points possible" in row[0].casefold():
                cells = ((head.strip(), cell.strip()) for head, cell in zip(table.header, row))
                self.maxima.update(pair for pair in cells if pair[0] in self.maxima)
        if not self.names:
            raise fault("roster", f"this lists no students; {_ADVICE}", Place(str(path)))

    def columns(self, title: str) -> list[str]:
        """The headings for an assignment's title, which have its id too."""
        wanted = title.strip().casefold()
        return [
            heading
            for heading in self.maxima
            if wanted in (heading.casefold(), heading.rpartition(" (")[0].casefold())
        ]


class CanvasImport:
    file = "canvas.csv"

    def __init__(self, assignment: Assignment, column: str | None, export: Export | None) -> None:
        self.export, self.column = export, column or assignment.title
        self.possible = sum(each.points for each in assignment.problems)
        self.rows: list[list[str | float]] = []
        self.warnings: list[str] = []
        if export:
            self._find_column(export)
        if _IGNORED.search(self.column):
            self.warnings.append(
                f"Canvas ignores a column called {quote(self.column)}; see --column."
            )

    def _find_column(self, export: Export) -> None:
        found = export.columns(self.column)
        if len(found) > 1:
            text = f"the roster has {listing([quote(each) for each in found])}"
            raise fault("usage", f"{text}; choose one with --column")
        if not found:
            self.warnings.append(
                f"The roster has no assignment {quote(self.column)}, "
                "so the import will make one; see --column."
            )
            return
        self.column = found[0]
        maximum = export.maxima[self.column].replace(",", ".")
        if re.fullmatch(r"\d+(?:\.\d+)?", maximum) and abs(float(maximum) - self.possible) > 0.005:
            self.warnings.append(
                f"{quote(self.column)} is out of {number(float(maximum))} in Canvas, "
                f"but {self.file} is out of {number(self.possible)}."
            )

    def enter(self, submission: Submission, graded: Graded) -> str | None:
        student = submission.students[0]
        if submission.doubt:
            return submission.doubt
        name, section = student.name, ""
        if self.export:
            if student.id not in self.export.names:
                return f"user {student.id} is not in the roster"
            name, section = self.export.names[student.id], self.export.sections[student.id]
        self.rows.append([name, student.id, section, graded.score])
        return None

    def write(self, create: Callable[[str], TextIO]) -> None:
        if self.rows:
            sheet = Sheet(create(self.file), ["Student", "ID", "Section", self.column])
            sheet.add(["Points Possible", "", "", self.possible])
            for row in self.rows:
                sheet.add(row)
