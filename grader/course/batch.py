"""Grades a class and writes the outputs. They replace earlier ones only when all are complete."""

import json
import re
import shutil
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TextIO

from grader.course.gradebooks import Gradebook, Sheet
from grader.course.grades import grades_header, grades_row
from grader.course.intake import IMPORTS, Platform, read_class
from grader.course.pool import Pool
from grader.course.roster import Roster, Student, Submission
from grader.course.summary import NotEntered, Summary
from grader.course.worker import Graded, Job, Worker
from grader.errors import GraderError, Place, fault
from grader.files import storable
from grader.grading.assignment.assignment import Assignment
from grader.grading.assignment.load import load_assignment
from grader.grading.submission.archive import File, held, most_bytes, refused, too_many
from grader.limits import Limits
from grader.render.text import score

_GROUPS_DRAWN = 8


class Options(NamedTuple):
    jobs: int = 1
    feedback: bool = False
    platform: Platform = Platform()


class Outcome(NamedTuple):
    summary: Summary
    layout: str
    written: list[str]
    warnings: list[str]


def grade_class(
    path: Path,
    submissions: Path,
    output: Path,
    options: Options,
    progress: Callable[[int, int], None] = lambda done, count: None,
) -> Outcome:
    assignment = load_assignment(path)
    if output.resolve() == submissions.resolve():
        raise fault("usage", "choose another folder than the submissions' for the outputs")
    roster, gradebook = read_class(assignment, submissions, options.platform, [path, output])
    output.mkdir(parents=True, exist_ok=True)
    staging = Path(tempfile.mkdtemp(prefix=".grading-", dir=output))
    try:
        with ExitStack() as files:
            writer = _Writer(assignment, roster, staging, files, options, gradebook)
            pool = Pool(path, Worker(assignment, options.feedback), options.jobs)
            count = len(roster.submissions)
            jobs = (_job(each, assignment.limits) for each in roster.submissions)
            for done, graded in enumerate(pool.map(jobs, count)):
                writer.add(roster.submissions[done], graded)
                progress(done + 1, count)
                if done == 0:
                    writer.prepare_report()
            writer.finish()
        written = _publish(staging, output)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    stale = [n for n in ("feedback/", *IMPORTS) if n not in written and (output / n).exists()]
    writer.warnings += [f"{name} is from an earlier run, and was left as it was." for name in stale]
    return Outcome(writer.summary, roster.layout, written, writer.warnings)


def _publish(staging: Path, output: Path) -> list[str]:
    written = []
    for path in sorted(staging.iterdir()):
        written.append(f"{path.name}/" if path.is_dir() else path.name)
        if path.is_dir():
            (output / path.name).mkdir(exist_ok=True)
        for file in list(path.iterdir()) if path.is_dir() else [path]:
            file.replace(output / file.relative_to(staging))
    return written


def _job(submission: Submission, limits: Limits) -> Job:
    """Read the files here, smallest first, since an open zip cannot go to another process."""
    files: list[File] = []
    room = 4 * limits.file_bytes
    for file, name in sorted(submission.files, key=lambda each: (each[0].size, each[1])):
        try:
            if room < 0 or len(files) >= limits.files:
                files.append(too_many(name))
                break
            room -= min(file.size, 2 * limits.file_bytes)
            files.append(held(name, file.read(most_bytes(name, limits.file_bytes))))
        except GraderError as error:
            messages = (replace(message, place=Place(name)) for message in error.messages)
            files.append(refused(name, type(error)(*messages)))
    return Job(", ".join(student.name for student in submission.students), files)


class _Writer:
    def __init__(
        self,
        assignment: Assignment,
        roster: Roster,
        folder: Path,
        files: ExitStack,
        options: Options,
        gradebook: Gradebook | None,
    ) -> None:
        self.assignment, self.roster, self.folder = assignment, roster, folder
        self.files, self.gradebook = files, gradebook
        self.summary = Summary(assignment)
        self.warnings = list(roster.warnings)
        self.page_names: set[str] = set()
        self.results = self._open("results.jsonl")
        self.grades = Sheet(self._open("grades.csv"), grades_header(assignment, roster.layout))
        self.ledger = Sheet(self._open("files.csv"), ["file", "student", "outcome"])
        if gradebook:
            self.summary.gradebook = gradebook.file
            self.warnings += gradebook.warnings
        if options.feedback:
            (folder / "feedback").mkdir()
        if assignment.late_penalty or assignment.submission_limit:
            self.warnings.append(
                "late_penalty and submission_limit apply on Gradescope only, not here."
            )

    def _open(self, name: str) -> TextIO:
        encoding = "utf-8-sig" if name.endswith(".csv") else "utf-8"
        file = (self.folder / name).open("w", encoding=encoding, errors="replace", newline="")
        return self.files.enter_context(file)

    def add(self, submission: Submission, graded: Graded) -> None:
        names = [student.name for student in submission.students]
        self.summary.add(names, graded)
        for file, name in submission.files:
            reason = graded.unused.get(name)
            self.ledger.add(
                [file.name, ", ".join(names), f"not graded: {reason}" if reason else "graded"]
            )
            if reason:
                self.summary.not_graded.append((file.name, reason))
        for student in submission.students:
            self.grades.add(grades_row(student, submission, graded, self.roster.layout))
            self.results.write(f'{{"student": {json.dumps(student.name)}, {graded.json[1:]}\n')
            if graded.page is not None:
                page = self.folder / "feedback" / self._page_name(student)
                page.write_bytes(graded.page.encode(errors="replace"))
        if self.gradebook and (reason := self.gradebook.enter(submission, graded)):
            files = sorted(file.name for file, _ in submission.files) or names
            points = score(graded.score, self.summary.totals.possible)
            self.summary.not_entered.append(NotEntered(files, ", ".join(names), points, reason))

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
                self.summary.not_graded.append((name, reason))
        if self.gradebook:
            self.gradebook.write(self._open)
        self._open("report.html").writelines(
            stream("report.html", summary=self.summary, drawn=_GROUPS_DRAWN)
        )
