"""Grades one submission, applies staff's marks, and boils the result down for the outputs."""

import json
import traceback
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.answers.formats.yaml.writer import flow
from grader.answers.shown import Shown
from grader.course.alike import traits
from grader.course.graded import Attachments, Graded, Mark, Returned
from grader.course.marks.decision import Decision, decide, overruled
from grader.course.marks.digest import digest
from grader.course.marks.file import Row
from grader.course.review.items import item_json
from grader.course.review.pieces import pieces_json
from grader.grading.assignment.assignment import Assignment
from grader.grading.grade import failed, for_student, grade_found
from grader.grading.submission.archive import File
from grader.grading.submission.papers import Papers
from grader.grading.submission.search import find_answers
from grader.phrases import shorten
from grader.problems.problem import Problem
from grader.problems.results.result import Adjustment, ProblemResult, Result
from grader.render.scripts import for_script

_NOT_READ = ("unused-file", "wrong-file", "empty-file", "link", "unreadable")
_READ_ALL_THE_SAME = ("unknown-id", "other-homework", "encoding", "to-staff")
_LONGEST_ENTRY = 4_000
_as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


class Job(NamedTuple):
    name: str
    files: list[File]
    marks: Sequence[Row] = ()
    adjustments: Sequence[tuple[Adjustment, ...]] = ((),)  # for each of its students


class Worker:
    def __init__(self, assignment: Assignment, with_pages: bool) -> None:
        self.assignment, self.with_pages = assignment, with_pages
        self._smallest: dict[tuple[str, str], int] = {}  # by problem and fingerprint

    def grade(self, job: Job) -> Graded:
        try:
            found = find_answers(job.files, self.assignment)
        except Exception:
            return self.lost(job, traceback.format_exc())
        return self._summary(job, grade_found(self.assignment, found), found.papers)

    def lost(self, job: Job, cause: str = "The process died on this submission.") -> Graded:
        """For a submission that could not be graded at all. Staff get all of its files."""
        files = {file.name: file for file in job.files}
        return self._summary(job, failed(self.assignment, cause), Papers(files, doubtful=[*files]))

    def _summary(self, job: Job, result: Result, papers: Papers) -> Graded:
        marks, final, items = [], [], []
        attachments: Attachments = {}
        for index, (problem, own) in enumerate(zip(self.assignment.problems, result.problems)):
            mark, decision = self._mark(problem, own), Decision()
            rows = [row for row in job.marks if row.problem == problem.id]
            if rows or own.status != "correct":
                pieces = papers.pieces(problem)
                answer = digest(pieces)
                decision = decide(rows, answer)
                mark = mark._replace(is_astray=own.status == "missing" and bool(pieces))
                item = item_json(result, index, mark, decision)
                shown = pieces_json(pieces, attachments)
                items.append(for_script(item | {"digest": answer, "pieces": shown}))
            final.append(overruled(own, decision))
            marks.append(_decided(mark, final[-1], decision) if rows else mark)
        shown_result = for_student(self.assignment, replace(result, problems=final))
        returned = {each: self._returned(job, shown_result, each) for each in set(job.adjustments)}
        each_student = [returned[each] for each in job.adjustments]
        pairs = zip(self.assignment.problems, result.problems)
        found = [trait for problem, own in pairs for trait in traits(problem, own, own.written)]
        return Graded(each_student, marks, _unused(result), items, attachments, found)

    def _returned(self, job: Job, result: Result, adjustments: tuple[Adjustment, ...]) -> Returned:
        result = replace(result, adjustments=adjustments) if adjustments else result
        page = None
        if self.with_pages:
            from grader.render.pages import result_page

            page = result_page(result, job.name)
        return Returned(result.score, _as_json(result.to_dict()), page, adjustments)

    def _mark(self, problem: Problem, result: ProblemResult) -> Mark:
        if result.status == "correct":
            return Mark(result.status, result.score, result.fingerprint)
        first = result.messages[0]
        reason = result.staff_note.strip().rpartition("\n")[2] or first.text
        example = result.counterexamples[0] if result.counterexamples else None
        entry, size = "", 0
        shown = result.exhibit and result.exhibit.shown
        if example and result.fingerprint and shown and "mistakes" in problem.keys:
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


def _decided(mark: Mark, final: ProblemResult, decision: Decision) -> Mark:
    return mark._replace(
        score=final.score,
        graders_score=mark.score,
        comment=decision.comment,
        by_staff=decision.points is not None,
        set_aside=decision.set_aside,
    )


def _unused(result: Result) -> dict[str, str]:
    notes = (m for problem in result.problems for m in problem.messages if m.code in _NOT_READ)
    # One answer that was passed over does not make its whole file unused.
    notes = (m for m in notes if not (m.code == "unused-file" and m.place and m.place.line))
    return {
        message.place.file: message.text
        for message in (*result.messages, *notes)
        if message.place and message.code not in _READ_ALL_THE_SAME
    }
