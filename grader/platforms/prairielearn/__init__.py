"""PrairieLearn: questions, and the results that pl-external-grader-results shows."""

from collections.abc import Iterable
from statistics import fmean
from typing import Any

from grader.errors import Message
from grader.grading.assignment.assignment import Assignment
from grader.grading.grade import STOPPED
from grader.grading.submission.archive import File
from grader.grading.submission.search import find_answers
from grader.phrases import shorten
from grader.platforms.common import UNGRADED, as_json, paired, problem_text, public_text
from grader.platforms.platform import Autograder, Order, Package, Pictures
from grader.platforms.prairielearn import drawings
from grader.problems.results.result import Result
from grader.render.text import feedback, messages_lines, plain

# The editor's file. Uploads must have an extension, so none can replace it, and the upload
# element does not send an earlier copy of it again.
TYPED = "typed-answers"
_LARGEST_TEMPLATE = 200_000


def _is_untouched(file: File, assignment: Assignment) -> bool:
    if file.name not in (TYPED, "answers.yaml") or file.size > _LARGEST_TEMPLATE:
        return False
    found = find_answers([file], assignment)
    if any(message.code == "empty-file" for message in found.messages):
        return True
    return not (found.entries or found.messages)


def _handed_in(files: list[File], assignment: Assignment) -> list[File]:
    """An empty template would keep a lone upload from being taken as the answer."""
    if len(files) < 2:
        return files
    return [file for file in files if not _is_untouched(file, assignment)] or files


def _without_excerpts(messages: Iterable[Message]) -> str:
    lines = (line for line in messages_lines(messages) if line.style not in ("code", "caret"))
    return shorten(plain(lines).rstrip("\n"), 1000)


def _ungradable(result: Result, about_files: str) -> dict[str, Any]:
    """No points change and no attempt is used.

    Format errors lose their spacing on the page, so excerpts go in the message, which keeps it.
    """
    faulty = result.automatic.problems or result.problems
    errors = [f"{each.id}: {_without_excerpts(each.messages)}" for each in faulty]
    whole = [f"{each.id}:\n{problem_text(result, each)}" for each in result.problems]
    if about_files:
        errors.insert(0, _without_excerpts(result.messages))
        whole.insert(0, about_files)
    return {"gradable": False, "format_errors": errors, "message": "\n\n".join(whole)}


def results(assignment: Assignment, result: Result, pictures: Pictures) -> dict[str, Any]:
    about_files = feedback(result.messages, 10_000)
    if all(problem.status in UNGRADED for problem in result.problems):
        return _ungradable(result, about_files)
    tests = []
    for problem, outcome in paired(assignment, result):
        test: dict[str, Any] = {
            "name": problem.name,
            "points": outcome.score,
            "max_points": 0 if problem.by_hand else outcome.max_score,
            "output": public_text(result, problem, outcome),
        }
        if problem.id in pictures and problem.visibility == "visible":
            test["images"] = [each._asdict() for each in pictures[problem.id]]
        tests.append(test)
    counted = result.automatic
    if counted.max_score:
        fraction = min(counted.score / counted.max_score, 1.0)
    else:  # the assessment gives the question its points, so a right answer must not score 0
        fraction = fmean(each.status == "correct" for each in counted.problems)
    return {"gradable": True, "score": fraction, "message": about_files, "tests": tests}


def _output(assignment: Assignment, result: Result, pictures: Pictures) -> str:
    document = results(assignment, result, pictures)
    # By this, server.py tells a result that was saved along the way from a final one.
    if unfinished := [each.id for each in result.problems if each.staff_note == STOPPED]:
        document["unfinished"] = unfinished
    return as_json(document)


def _package(order: Order) -> Package:
    from grader.platforms.prairielearn import question  # needs Jinja, which a bundle lacks

    return question.package(order)


PLATFORM = Autograder(
    output=_output,
    shows_pictures=True,
    package=_package,
    handed_in=_handed_in,
    grade=drawings.grade,
    upload_advice="Put it in your course's questions folder.",
    marking_advice="In the assessment, give the first as autoPoints and the rest as manualPoints.",
)
