"""Writes a class's outputs into a folder, one submission at a time."""

import json
import re
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryFile
from typing import TextIO

from grader.course.gradebooks import Gradebook, Sheet
from grader.course.graded import Graded
from grader.course.grades import Grades
from grader.course.marks.book import Book
from grader.course.review.page import Review
from grader.course.roster import Roster, Student
from grader.course.summary import Summary
from grader.files import storable
from grader.grading.assignment.assignment import Assignment
from grader.phrases import listing
from grader.render.text import score

_GROUPS_DRAWN = 8


class Writer:
    def __init__(
        self,
        assignment: Assignment,
        roster: Roster,
        gradebook: Gradebook | None,
        book: Book,
        folder: Path,
        files: ExitStack,
    ) -> None:
        self.roster, self.gradebook = roster, gradebook
        self.folder, self.files = folder, files
        self.summary = Summary(assignment)
        self.attention = self.summary.attention
        self.page_names: set[str] = set()
        self.results = self._open("results.jsonl")
        adjusts = any(book.adjustments.values())
        self.grades = Grades(self._open("grades.csv"), assignment, roster.layout, adjusts)
        self.ledger = Sheet(self._open("files.csv"), ["file", "student", "outcome"])
        scratch = TemporaryFile("w+", encoding="ascii", dir=folder)  # noqa: SIM115
        self.review = Review(assignment, book, folder, files.enter_context(scratch))
        self.attention.gradebook = gradebook.file if gradebook else ""

    def _open(self, name: str) -> TextIO:
        encoding = "utf-8-sig" if name.endswith(".csv") else "utf-8"
        file = (self.folder / name).open("w", encoding=encoding, errors="replace", newline="")
        return self.files.enter_context(file)

    def add(self, at: int, graded: Graded) -> None:
        submission = self.roster.submissions[at]
        who = submission.name
        self.summary.add(submission, graded)
        self.review.add(at, submission, graded)
        for file, name in submission.files:
            reason = graded.unused.get(name)
            self.ledger.add([file.name, who, f"not graded: {reason}" if reason else "graded"])
            if reason:
                self.attention.not_graded.append((file.name, reason))
        for student, own in zip(submission.students, graded.returned):
            self.grades.add(student, own, submission, graded)
            self.results.write(f'{{"student": {json.dumps(student.name)}, {own.json[1:]}\n')
            if own.page is not None:
                page = self.folder / "feedback" / self._page_name(student)
                page.write_bytes(own.page.encode(errors="replace"))
        if self.gradebook is None:
            return
        if waiting := self.grades.waiting(graded):
            self.attention.held_back.append((who, f"waits for {listing(waiting, most=12)}"))
        elif reason := self.gradebook.enter(submission, graded):
            files = sorted(file.name for file, _ in submission.files) or [who]
            points = score(graded.score, self.summary.totals.possible)
            self.attention.not_entered.append((", ".join(files), who, points, reason))

    def _page_name(self, student: Student) -> str:
        """Safe on any file system, and distinct even where letter case is not."""
        name = re.sub(r"[^\w.()' -]", "_", student.name)[:60].strip(". ") or "student"
        if re.fullmatch(r"(?i)con|prn|aux|nul|(?:com|lpt)\d", name):
            name += "_"
        while name.casefold() in self.page_names:
            name = f"{name[:60]}-{len(self.page_names)}"
        self.page_names.add(name.casefold())
        return storable(f"{name}.html")

    @staticmethod
    def prepare_report() -> None:
        """While the workers are busy, since at the end only one core is."""
        from grader.render.pages import prepare

        prepare("report.html", "base.html", "parts.html")

    def finish(self) -> None:
        from grader.render.pages import stream

        for name, reason, is_expected in sorted(self.roster.skipped):
            self.ledger.add([name, "", f"not graded: {reason}"])
            if not is_expected:
                self.attention.not_graded.append((name, reason))
        if self.gradebook:
            self.gradebook.write(self._open)
            self.attention.warnings += self.gradebook.warnings
        self.review.write(self._open("review.html"), self.summary)
        self._open("report.html").writelines(
            stream("report.html", summary=self.summary, drawn=_GROUPS_DRAWN)
        )
