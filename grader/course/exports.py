"""Fills in the export of a gradebook, to be imported again.

Only the grade's column and the rows that get a grade go back. An export is out of date as soon as
someone marks anything, so any other cell could undo that work, and a blank one could erase it.
"""

import csv
import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable
from typing import Literal, NamedTuple, TextIO

from grader.course.gradebooks import as_text
from grader.course.graded import Graded
from grader.course.roster import Roster, Student, Submission
from grader.course.tables import Table
from grader.errors import Place, fault
from grader.phrases import listing, number, plural, quote

_THOUSANDS = re.compile(r"\d{1,3}(?:,\d{3})+(?:\.\d+)?")
_DECIMAL_COMMA = re.compile(r"\d+,(?!\d{3}$)\d+")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


class Item(NamedTuple):
    """A column of grades."""

    at: int
    heading: str
    title: str
    maximum: str  # as the heading has it, if it does


def items_called(name: str, items: list[Item]) -> list[Item]:
    """By title or by whole heading, in any letter case and spacing."""
    wanted = name.casefold().split()
    return [
        item
        for item in items
        if wanted in (item.title.casefold().split(), item.heading.casefold().split())
    ]


def choose_item(name: str, items: list[Item], place: Place) -> Item:
    found = items_called(name, items)
    if len(found) == 1:
        return found[0]
    if found:
        headings = listing([f'"{each.heading}"' for each in found])
        raise fault("roster", f"this has {headings}; choose one with --column", place)
    titles = listing([quote(each.title) for each in items], most=12)
    text = f"there is no column of points for {quote(name)}; choose one with --column"
    raise fault("roster", f"{text} (this has {titles})", place)


def check_widths(table: Table, file: str) -> None:
    """A stray separator would move a student's key into another column."""
    for line, row in zip(table.lines, table.rows):
        if any(cell.strip() for cell in row[len(table.header) :]):
            text = "this row has more cells than there are headings; export the grades again"
            raise fault("roster", text, Place(file, line))


class FilledExport(ABC):
    """A platform's subclass says which columns go back, and which rows fit a student."""

    file: str
    platform: str
    quoting: Literal[0, 1] = csv.QUOTE_MINIMAL

    def __init__(self, table: Table, item: Item, keys: list[int], columns: list[int]) -> None:
        """The import finds a student by the columns `keys`. All of `columns` go back."""
        self.table, self.item, self.keys = table, item, keys
        self.columns = columns
        self.warnings: list[str] = []
        self.grades: dict[int, float] = {}  # by row
        self.claims: Counter[int] = Counter()  # how many submissions fit each row

    @abstractmethod
    def rows_of(self, student: Student) -> list[int]:
        """The rows that may be this student's."""

    def prepare(self, roster: Roster, possible: float) -> None:
        """Before grading: finds the rows that are claimed twice, and what to warn of."""
        self.claims.update(at for each in roster.submissions for at in self.rows_of(each.listed_as))
        title, maximum = quote(self.item.title), self.item.maximum
        maximum = maximum.replace(",", "" if _THOUSANDS.fullmatch(maximum) else ".")
        if _NUMBER.fullmatch(maximum) and abs(float(maximum) - possible) > 0.005:
            self.warnings.append(
                f"{title} is out of {number(float(maximum))} in {self.platform}, "
                f"but {self.file} is out of {number(possible)}."
            )
        cells = (self.table.rows[at][self.item.at].strip() for at in self.claims)
        if count := sum(1 for cell in cells if _NUMBER.fullmatch(cell)):
            self.warnings.append(
                f"{title} already has a grade for {plural(count, 'student')} who handed in. "
                f"Importing {self.file} replaces the grade of everyone in it."
            )

    def enter(self, submission: Submission, graded: Graded) -> str | None:
        if submission.doubt:
            return submission.doubt
        student = submission.listed_as
        rows = self.rows_of(student)
        if not rows:
            return f"{student.name} is not in the roster"
        if len(rows) > 1:
            lines = listing([str(self.table.lines[at]) for at in rows])
            return f"{student.name} fits lines {lines} of the roster"
        at = rows[0]
        if self.claims[at] > 1:
            return f"several submissions fit line {self.table.lines[at]} of the roster"
        if not any(self.table.rows[at][key].strip("# ") for key in self.keys):
            return f"line {self.table.lines[at]} of the roster has no username or id"
        self.grades[at] = graded.score
        return None

    def write(self, create: Callable[[str], TextIO]) -> None:
        """With commas, even if a spreadsheet saved it with semicolons, which no import takes."""
        if not self.grades:
            return
        writer = csv.writer(self._open(create), quoting=self.quoting)
        writer.writerow(self.table.header[at].strip() for at in self.columns)
        mark = self._decimal_mark()
        for at, points in sorted(self.grades.items()):
            cells = {column: self.table.rows[at][column].strip() for column in self.columns}
            cells.update({c: as_text(cell) for c, cell in cells.items() if c not in self.keys})
            cells[self.item.at] = number(points).replace(".", mark)
            writer.writerow(cells.values())

    def _open(self, create: Callable[[str], TextIO]) -> TextIO:
        return create(self.file)

    def _decimal_mark(self) -> str:
        """The platform's own. Between semicolons, a comma is the spreadsheet's doing."""
        written = [self.item.maximum]
        if self.table.delimiter != ";":
            written += self.table.values(self.item.at)
        return "," if any(_DECIMAL_COMMA.fullmatch(each.strip()) for each in written) else "."
