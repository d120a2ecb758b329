"""Keeps a run's marks with its outputs, so that a forgotten --marks undoes nothing."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from grader.course.marks.book import Book
from grader.course.marks.file import Row, read_rows, write_rows
from grader.course.roster import Roster
from grader.errors import GraderError, Message, Place, fault
from grader.grading.assignment.assignment import Assignment
from grader.phrases import listing, number, plural, quote

USED = "marks-used.csv"
MARKED = ".marked.json"  # what those marks were for


class Memory:
    def __init__(self, assignment: Assignment, roster: Roster, output: Path) -> None:
        self.assignment, self.roster, self.earlier = assignment, roster, output / USED
        files = sorted(
            (name, file.size) for each in roster.submissions for file, name in each.files
        )
        self.now: dict[str, Any] = {
            "title": assignment.title,
            "files": hashlib.sha256(json.dumps(files).encode()).hexdigest(),
            "points": {problem.id: problem.points for problem in assignment.problems},
        }
        self.then: dict[str, Any] = {}
        with suppress(OSError, ValueError, TypeError):
            self.then = dict(json.loads((output / MARKED).read_bytes()))

    def read_marks(self, paths: Sequence[Path]) -> Book:
        """The marks in `paths`; or with none, those of the last run."""
        if paths or not self.earlier.is_file():
            book = Book(self.assignment, self.roster, paths)
        else:
            book = self._used_again()
        book.warnings += self._reweighed(book)
        return book

    def _used_again(self) -> Book:
        """Only for the very same class: the folder may have been last week's."""
        if any(self.then.get(key) != self.now[key] for key in ("title", "files")):
            text = (
                "the last run into this folder had these marks, but other submissions or another "
            )
            text += (
                "title; pass them with --marks if they still hold, or else choose another folder"
            )
            raise fault("marks", text, Place(str(self.earlier)))
        advice = f"To grade without them, delete {self.earlier}."
        try:
            book = Book(self.assignment, self.roster, [self.earlier])
        except GraderError as error:
            why = f"With no --marks, the last run's marks are used again. {advice}"
            raise GraderError(*error.messages, Message("marks", why)) from None
        count = plural(len(book.rows()), "mark")
        book.warnings.append(f"Used the last run's {count} again. {advice}")
        return book

    def _reweighed(self, book: Book) -> Iterator[str]:
        marked = {row.problem for row in book.rows() if row.points}
        before = self.then.get("points", {}) if self.then.get("title") == self.now["title"] else {}
        for name, points in self.now["points"].items():
            if name in marked and before.get(name, points) != points:
                worth = f"was worth {number(before[name])} and is now worth {number(points)}"
                yield f"{quote(name)} {worth}, but its marks are not scaled."

    def dropped(self, book: Book) -> str | None:
        """A warning if the last run had marks for which this one has no row."""
        earlier: list[Row] = []
        with suppress(GraderError):
            earlier = read_rows(self.earlier, [], [])
        now = set(map(_subject, book.rows()))
        lost = [row for row in earlier if _subject(row) not in now]
        if not lost:
            return None
        which = listing([f"{row.student} on {row.problem or 'the total'}" for row in lost], most=3)
        return f"The last run had {plural(len(lost), 'mark')} that these files lack: {which}."

    def write(self, book: Book, folder: Path) -> None:
        if rows := book.rows():
            write_rows(folder / USED, rows)
            (folder / MARKED).write_text(json.dumps(self.now), encoding="ascii")


def _subject(row: Row) -> tuple[str, str, str]:
    return row.student, row.problem, "" if row.problem else row.comment
