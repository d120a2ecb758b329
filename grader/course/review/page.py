"""Writes review.html. Answers and scans go to disk as they come, so a large class fits."""

import base64
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import IO, TextIO

from grader.answers.plain_data import Document
from grader.course.graded import Graded
from grader.course.marks.book import Book
from grader.course.marks.students import Member
from grader.course.review.items import mark_json
from grader.course.roster import Submission
from grader.course.summary import Summary, Tally
from grader.files import write_atomically
from grader.grading.assignment.assignment import Assignment
from grader.phrases import printable
from grader.render.scripts import for_script, import_map, modules_in
from grader.render.typesetting import prose_html

FOLDER = "review-files"
_HERE = Path(__file__).parent
_ROOM_FOR_SCANS = 20_000_000  # bytes inside the page, which a browser must read before it starts
_DATA = "<!-- data -->"


class Review:
    def __init__(self, assignment: Assignment, book: Book, folder: Path, scratch: IO[str]) -> None:
        self.assignment, self.book, self.folder = assignment, book, folder
        self._data = scratch
        self._attached: set[str] = set()
        self._room = _ROOM_FOR_SCANS

    def add(self, at: int, submission: Submission, graded: Graded) -> None:
        """Writes a `Submission` of web/types.js, if it has anything to look at."""
        if not graded.items:
            return
        members = [Member(at, seat) for seat in range(len(submission.students))]
        keys = [self.book.students.key(member) for member in members]
        about = for_script(
            {"name": printable(submission.name), "keys": keys, "late": submission.late}
        )
        items = ",".join(graded.items)
        self._data.write(
            f'<script type="application/json" data-submission>{about[:-1]}, "items": [{items}]}}'
            "</script>\n"
        )
        for name, content in graded.attachments.items():
            self._attach(name, content)

    def _attach(self, name: str, content: bytes) -> None:
        if name in self._attached:
            return
        self._attached.add(name)
        if len(content) > self._room:
            write_atomically(self.folder / FOLDER / name, content)
            return
        self._room -= len(content)
        encoded = base64.b64encode(content).decode()
        self._data.write(
            f'<script type="application/octet-stream" id="{name}">{encoded}</script>\n'
        )

    def write(self, file: TextIO, summary: Summary) -> None:
        from grader.render.pages import page_from

        sheet = {
            "title": self.assignment.title,
            "folder": FOLDER,
            "problems": list(map(_problem, summary.tallies)),
            "adjustments": list(self._adjustments()),
        }
        page = page_from(
            _HERE / "page.html",
            title=self.assignment.title,
            problems=self.assignment.problems,
            styles=(_HERE / "web/review.css").read_text(encoding="utf-8"),
            import_map=import_map(modules_in(_HERE / "web", "review")),
            sheet=for_script(sheet),
        )
        head, _, tail = page.rpartition(_DATA)
        file.write(head)
        self._data.seek(0)
        shutil.copyfileobj(self._data, file)
        file.write(tail)

    def _adjustments(self) -> Iterator[Document]:
        """The page passes them on, so that its download can take the place of the earlier files."""
        for row in self.book.rows():
            if not row.problem:
                yield {"student": row.student} | mark_json(row.points, row.comment)


def _problem(tally: Tally) -> Document:
    problem = tally.problem
    return {
        "id": problem.id,
        "name": problem.name,
        "points": problem.points,
        "byHand": problem.by_hand,
        "rubric": [{"html": prose_html(e.text), "points": e.points} for e in problem.rubric()],
        "groups": {key: printable(group.summary) for key, group in tally.groups.items()},
    }
