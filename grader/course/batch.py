"""Grades a class and writes the outputs. They replace earlier ones only when all are complete."""

import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader.course.intake import IMPORTS, Platform, read_class
from grader.course.marks.book import Book
from grader.course.marks.memory import USED, Memory
from grader.course.marks.students import Member
from grader.course.outputs import Outputs
from grader.course.pool import Pool
from grader.course.roster import Roster, Submission
from grader.course.summary import Summary
from grader.course.worker import Job, Worker
from grader.course.writer import Writer
from grader.errors import GraderError, Place, fault
from grader.grading.assignment.assignment import Assignment
from grader.grading.assignment.load import load_assignment
from grader.grading.submission.archive import File, held, most_bytes, refused, too_many
from grader.grading.submission.papers import MOST_SCAN_BYTES
from grader.problems.results.result import Adjustment


class Options(NamedTuple):
    jobs: int = 1
    feedback: bool = False
    platform: Platform = Platform()
    marks: Sequence[Path] = ()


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
    ours = [path, output, *options.marks]
    roster, gradebook = read_class(assignment, submissions, options.platform, ours)
    memory = Memory(assignment, roster, output)
    book = memory.read_marks(options.marks)
    output.mkdir(parents=True, exist_ok=True)
    outputs = Outputs(output)
    staging = Path(tempfile.mkdtemp(prefix=".grading-", dir=output))
    try:
        with ExitStack() as files:
            if options.feedback:
                (staging / "feedback").mkdir()
            writer = Writer(assignment, roster, gradebook, book, staging, files)
            warnings = writer.attention.warnings
            warnings += [*roster.warnings, *book.warnings, *_not_applied(assignment)]
            pool = Pool(path, Worker(assignment, options.feedback), options.jobs)
            count = len(roster.submissions)
            for at, graded in enumerate(pool.map(_jobs(assignment, roster, book), count)):
                writer.add(at, graded)
                progress(at + 1, count)
                if at == 0:
                    writer.prepare_report()
            if lost_marks := memory.dropped(book):
                warnings.append(f"{lost_marks} Its marks are kept in {outputs.keep(USED)}.")
            writer.finish()
        memory.write(book, staging)
        for name in (USED, *([gradebook.file] if gradebook else [])):
            if not (staging / name).exists():
                outputs.withdraw(name)
        written = outputs.publish(staging)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    stale = [n for n in ("feedback/", *IMPORTS) if n not in written and (output / n).exists()]
    left = [f"{name} is from an earlier run, and was left as it was." for name in stale]
    return Outcome(writer.summary, roster.layout, written, [*warnings, *outputs.warnings, *left])


def _not_applied(assignment: Assignment) -> list[str]:
    if assignment.late_penalty or assignment.submission_limit:
        return ["late_penalty and submission_limit apply on Gradescope only, not here."]
    return []


def _jobs(assignment: Assignment, roster: Roster, book: Book) -> Iterator[Job]:
    for at, submission in enumerate(roster.submissions):
        rows = (
            book.adjustments.get(Member(at, seat), ()) for seat in range(len(submission.students))
        )
        yield Job(
            submission.name,
            _files(submission, assignment),
            book.marks.get(at, ()),
            [tuple(Adjustment(row.points or 0, row.comment) for row in own) for own in rows],
        )


def _files(submission: Submission, assignment: Assignment) -> list[File]:
    """Read the files here, smallest first, since an open zip cannot go to another process."""
    limits = assignment.limits
    takes_scans = any(problem.by_hand for problem in assignment.problems)
    largest = max(limits.file_bytes, MOST_SCAN_BYTES if takes_scans else 0)
    files: list[File] = []
    room = 4 * largest
    for file, name in sorted(submission.files, key=lambda each: (each[0].size, each[1])):
        try:
            if room < 0 or len(files) >= limits.files:
                files.append(too_many(name))
                break
            room -= min(file.size, 2 * largest)
            files.append(held(name, file.read(most_bytes(name, largest))))
        except GraderError as error:
            messages = (replace(message, place=Place(name)) for message in error.messages)
            files.append(refused(name, type(error)(*messages)))
    return files
