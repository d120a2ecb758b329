"""Keeps a run's marks with its outputs, so that a forgotten --marks undoes nothing."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from grader.course.marks.book import Book
from grader.course.marks.file import Row, read_rows
from grader.course.roster import Roster
from grader.errors import GraderError, Message
from grader.grading.assignment.assignment import Assignment
from grader.phrases import listing, plural

USED = "marks-used.csv"


def read_marks(assignment: Assignment, roster: Roster, paths: Sequence[Path], output: Path) -> Book:
    """The marks in `paths`; or with none, those of the last run into `output`."""
    earlier = output / USED
    if paths or not earlier.is_file():
        return Book(assignment, roster, paths)
    advice = f"To grade without them, delete {earlier}."
    try:
        book = Book(assignment, roster, [earlier])
    except GraderError as error:
        why = Message("marks", f"With no --marks, the last run's marks are used again. {advice}")
        raise GraderError(*error.messages, why) from None
    book.warnings.append(f"Used the last run's {plural(len(book.rows()), 'mark')} again. {advice}")
    return book


def _subject(row: Row) -> tuple[str, str, str]:
    return row.student, row.problem, "" if row.problem else row.comment


def dropped(book: Book, output: Path) -> str | None:
    """A warning if the last run had marks for which this one has no row."""
    earlier: list[Row] = []
    with suppress(GraderError):
        earlier = read_rows(output / USED, [], [])
    now = set(map(_subject, book.rows()))
    lost = [row for row in earlier if _subject(row) not in now]
    if not lost:
        return None
    which = listing([f"{row.student} on {row.problem or 'the total'}" for row in lost], most=3)
    return f"The last run had {plural(len(lost), 'mark')} that these files lack: {which}."
