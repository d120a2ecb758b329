"""What the platforms' formats share."""

import base64
import json
from collections.abc import Iterator

from grader.assignment.assignment import Assignment
from grader.problem.problem import Problem
from grader.render.diagram import picture
from grader.render.text import feedback
from grader.result.result import ProblemResult, Result

# Statuses whose messages say nothing about the language, so they are never held back.
UNGRADED = ("invalid", "missing", "too_large", "error")
# The platforms cap a result at about a megabyte. These leave room for escaping.
_TEXT_IN_ALL = 80_000
_PICTURES_IN_ALL = 400_000


def paired(assignment: Assignment, result: Result) -> Iterator[tuple[Problem, ProblemResult]]:
    return zip(assignment.problems, result.problems)


def problem_text(result: Result, problem: ProblemResult) -> str:
    most = min(_TEXT_IN_ALL // len(result.problems), 15_000)
    return feedback(problem.messages, most) or "Correct."


def public_text(result: Result, problem: Problem, outcome: ProblemResult) -> str:
    """For a platform that shows students all of its output at once."""
    if problem.visibility == "visible" or outcome.status in UNGRADED:
        return problem_text(result, outcome)
    return "Your answer was read. Feedback on it is not shown here."


def pictures(result: Result) -> dict[str, str]:
    """PNG data URIs of the wrong automata, by problem id, for as many as fit."""
    found, room = {}, _PICTURES_IN_ALL
    for problem in result.problems:
        data = picture(problem.exhibit, "png") if problem.status == "incorrect" else None
        if data and len(encoded := base64.b64encode(data).decode()) <= room:
            room -= len(encoded)
            found[problem.id] = f"data:image/png;base64,{encoded}"
    return found


def as_json(document: object) -> str:
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"
