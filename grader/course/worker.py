"""Grades one student's files, and boils the result down to what the outputs need."""

import json
from typing import NamedTuple

from grader.answers.formats.yaml.writer import flow
from grader.answers.shown import Shown
from grader.grading.assignment.assignment import Assignment
from grader.grading.grade import failed, for_student, grade_files
from grader.grading.submission.archive import File
from grader.phrases import shorten
from grader.problems.problem import Problem
from grader.problems.results.result import Counterexample, ProblemResult, Result, Status
from grader.problems.types.common.mistakes import WithMistakes

_NOT_READ = ("unused-file", "wrong-file", "empty-file", "link", "unreadable")
_LONGEST_ENTRY = 4_000
_as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


class Job(NamedTuple):
    name: str
    files: list[File]


class Mark(NamedTuple):
    """One answer, for the class report."""

    status: Status
    score: float
    fingerprint: str | None = None
    counterexample: Counterexample | None = None
    code: str = ""
    reason: str = ""
    entry: str = ""  # the answer as a language on one line of YAML
    heading: str = ""
    size: int = 0  # of the answer; a group shows the first of its smallest
    comment: str = ""  # from staff, for the student


class Graded(NamedTuple):
    score: float
    marks: list[Mark]
    json: str
    page: str | None
    unused: dict[str, str]  # the files that gave no answer, and why
    adjustments: tuple[tuple[float, str], ...] = ()  # what staff added to the total, and why


class Worker:
    def __init__(self, assignment: Assignment, with_pages: bool) -> None:
        self.assignment, self.with_pages = assignment, with_pages
        self._smallest: dict[tuple[str, str], int] = {}  # by problem and fingerprint

    def grade(self, job: Job) -> Graded:
        return self._summary(job, grade_files(self.assignment, job.files))

    def lost(self, job: Job) -> Graded:
        """For a submission that killed its process."""
        return self._summary(job, failed(self.assignment, "The process died on this submission."))

    def _summary(self, job: Job, result: Result) -> Graded:
        shown = for_student(self.assignment, result)
        page = None
        if self.with_pages:
            from grader.render.pages import result_page

            page = result_page(shown, job.name)
        notes = (m for problem in result.problems for m in problem.messages if m.code in _NOT_READ)
        unused = {
            message.place.file: message.text
            for message in (*result.messages, *notes)
            if message.place and message.code not in ("unknown-id", "encoding")
        }
        marks = [self._mark(*pair) for pair in zip(self.assignment.problems, result.problems)]
        return Graded(result.score, marks, _as_json(shown.to_dict()), page, unused)

    def _mark(self, problem: Problem, result: ProblemResult) -> Mark:
        if result.status == "correct":
            return Mark(result.status, result.score, result.fingerprint)
        first = result.messages[0]
        reason = result.staff_note.strip().rpartition("\n")[2] or first.text
        example = result.counterexamples[0] if result.counterexamples else None
        entry, size = "", 0
        shown = result.exhibit and result.exhibit.shown
        if example and result.fingerprint and shown and isinstance(problem, WithMistakes):
            entry, size = self._entry(problem, result.fingerprint, shown)
        return Mark(
            result.status,
            result.score,
            result.fingerprint,
            example,
            first.code,
            shorten(reason, 300),
            entry,
            result.heading,
            size,
        )

    def _entry(self, problem: Problem, fingerprint: str, shown: Shown) -> tuple[str, int]:
        """Jobs come in order, so an answer that an earlier one beats is not written out."""
        key, size = (problem.id, fingerprint), shown.size
        if self._smallest.get(key, size + 1) <= size:
            return "", size
        entry = flow(shown.entry(problem.alphabet, problem.dialect))
        if len(entry) > _LONGEST_ENTRY:
            return "", size
        self._smallest[key] = size
        return entry, size
