"""Grades a submission: one problem at a time, so that one bad answer never costs another."""

import traceback
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from grader.answers.formats.readers import Entry, place_of
from grader.errors import CrashError, GraderError, Message, TooLargeError, located
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission.archive import File, files_at
from grader.grading.submission.papers import Piece
from grader.grading.submission.search import Found, find_answers
from grader.phrases import listing, plain_spaces, quote
from grader.problems.problem import Problem
from grader.problems.results.result import (
    NEEDS_STAFF,
    YOURS,
    Assessment,
    ProblemResult,
    Result,
    Status,
    tidy,
)

STOPPED = "The process ended before this answer was graded; it may have run out of memory or time."
_ROWS_SHOWN = 20
FOR_STAFF = "It has no points yet; ask the course staff to review it."


def grade(assignment: Assignment, path: Path) -> Result:
    """The result as the student is to see it."""
    return for_student(assignment, grade_files(assignment, files_at(path, assignment.limits)))


def for_student(assignment: Assignment, result: Result) -> Result:
    pairs = zip(result.problems, assignment.problems)
    return replace(result, problems=[each.at_level(problem.feedback) for each, problem in pairs])


def grade_files(
    assignment: Assignment, files: Iterable[File], save: Callable[[Result], None] | None = None
) -> Result:
    """The result with every level of feedback in it.

    `save` is called before each problem with the result that is to stand if the process dies there.
    """
    try:
        found = find_answers(files, assignment)
    except Exception:
        return failed(assignment, traceback.format_exc())
    return grade_found(assignment, found, save)


def grade_found(
    assignment: Assignment, found: Found, save: Callable[[Result], None] | None = None
) -> Result:
    messages = [*found.messages, *_self_check_notes(assignment)]
    done: list[ProblemResult] = []
    for problem in assignment.problems:
        if save:
            rest = failed(assignment, STOPPED).problems[len(done) :]
            save(Result(assignment.title, [*done, *rest], messages, assignment.description))
        done.append(_grade(problem, found))
    return Result(assignment.title, done, messages, assignment.description)


def failed(assignment: Assignment, cause: str) -> Result:
    """The result when grading could not run at all."""
    problems = [_our_fault(problem, cause) for problem in assignment.problems]
    return Result(assignment.title, problems, description=assignment.description)


def _self_check_notes(assignment: Assignment) -> list[Message]:
    if not assignment.is_self_check:
        return []
    text = "This is a self-check: it says right or wrong, and gives no partial credit."
    if assignment.unchecked:
        text += f" It cannot check {listing([quote(each) for each in assignment.unchecked])}."
    return [Message("self-check", text)]


def _result(
    problem: Problem, status: Status, messages: Sequence[Message], score: float = 0, **more: Any
) -> ProblemResult:
    return ProblemResult(
        problem.id,
        status,
        score,
        problem.points,
        messages,
        prompt=problem.prompt,
        question=problem.question,
        title=problem.title,
        group=problem.group,
        options=problem.options(),
        by_hand=problem.by_hand,
        **more,
    )


def _our_fault(problem: Problem, cause: str) -> ProblemResult:
    text = f"The grader failed on this answer, through no fault of yours. {FOR_STAFF}"
    return _result(problem, "error", [Message("grader-error", text)], staff_note=cause)


def _grade(problem: Problem, found: Found) -> ProblemResult:
    notes = found.notes[problem.id]
    if problem.by_hand:
        try:
            return _for_staff(problem, found.papers.pieces(problem), notes)
        except Exception:
            return _our_fault(problem, traceback.format_exc())
    rivals = [_grade_entry(problem, each, notes) for each in found.rivals.get(problem.id, ())]
    if undecided := next((each for each in rivals if each.status in NEEDS_STAFF), None):
        return undecided
    if _are_as_one(rivals):
        text = "This problem was answered more than once, each time with the same language."
        return replace(rivals[0], messages=[*rivals[0].messages, Message("same-answer", text)])
    return _grade_entry(problem, found.entries.get(problem.id), notes)


def _for_staff(problem: Problem, pieces: list[Piece], notes: list[Message]) -> ProblemResult:
    if not pieces:
        return _grade_entry(problem, None, notes)
    own = [each for each in pieces if not each.is_loose]
    where = listing([f"{p.file.name} line {p.line}" if p.line else p.file.name for p in own])
    text = f"The course staff will mark your answer in {where}."
    if not own:
        where = listing([each.file.name for each in pieces])
        text = f"Nothing is named {quote(problem.id)}, so the staff will look for it in {where}."
    written = "\n\n".join(each.text for each in own if each.text)
    messages = [Message("unmarked", text), *notes]
    return _result(problem, "unmarked", messages, written=plain_spaces(written))


def _are_as_one(results: list[ProblemResult]) -> bool:
    """Whether it does not matter which was meant, as with one DFA in YAML and in JFLAP.

    Being right is not enough: "keep one" always shows, so its absence would give the verdict away.
    """
    outcomes = {(each.fingerprint, each.status, each.score) for each in results}
    return len(outcomes) == 1 and results[0].fingerprint is not None


def _grade_entry(
    problem: Problem, entry: Entry | GraderError | None, notes: list[Message]
) -> ProblemResult:
    ungraded = partial(_result, problem)
    if entry is None:
        text = f"No answer was found. Put it under {quote(problem.id)} or in a file of that name."
        return ungraded("missing", [Message("missing", text), *notes])
    try:
        if isinstance(entry, GraderError):
            raise entry
        return _assess(problem, entry, notes)
    except CrashError as error:
        return _our_fault(problem, error.cause)
    except TooLargeError as error:
        review = Message("for-staff", f"This answer may well be right. {FOR_STAFF}")
        return ungraded("too_large", [*error.messages, review, *notes])
    except GraderError as error:
        return ungraded("invalid", [*error.messages, *notes])
    except Exception:
        return _our_fault(problem, traceback.format_exc())


def _as_read(assessment: Assessment) -> list[Message]:
    """So that a student can tell a misread table or drawing from a wrong one, at any level."""
    exhibit = assessment.exhibit
    if assessment.score.is_full or exhibit is None or exhibit.caption != YOURS:
        return []
    grid = exhibit.shown.grid() if exhibit.shown and exhibit.shown.is_from_drawing else None
    if grid is None:
        return []
    heading = "Your answer was read as this table. The start is marked →"
    heading += ", and accepting states *." if exhibit.shown and exhibit.shown.can_accept else "."
    return [Message("reading", "\n  ".join([heading, *grid.lines(_ROWS_SHOWN)]))]


def _assess(problem: Problem, entry: Entry, notes: list[Message]) -> ProblemResult:
    try:
        assessment = problem.assess(entry)
    except GraderError as error:
        raise located(error, place_of(entry)) from None
    return _result(
        problem,
        "correct" if assessment.score.is_full else "incorrect",
        [*assessment.messages, *assessment.score.messages(), *_as_read(assessment), *notes],
        tidy(problem.points * assessment.score.share),
        counterexamples=assessment.counterexamples,
        fingerprint=assessment.fingerprint,
        exhibit=assessment.exhibit,
        heading=assessment.heading,
    )
