"""The results.json of PrairieLearn's external grader."""

from collections.abc import Mapping
from typing import Any

from grader.assignment.assignment import Assignment
from grader.platforms.common import UNGRADED, paired, problem_text, public_text
from grader.render.text import feedback
from grader.result.result import Result


def results(assignment: Assignment, result: Result, pictures: Mapping[str, str]) -> dict[str, Any]:
    about_files = feedback(result.messages, 10_000)
    if all(problem.status in UNGRADED for problem in result.problems):
        # No points change and no attempt is used.
        errors = [f"{problem.id}: {problem_text(result, problem)}" for problem in result.problems]
        return {"gradable": False, "format_errors": [about_files] * bool(about_files) + errors}
    tests = []
    for problem, outcome in paired(assignment, result):
        test: dict[str, Any] = {
            "name": problem.id,
            "points": outcome.score,
            "max_points": outcome.max_score,
            "output": public_text(result, problem, outcome),
        }
        if problem.id in pictures and problem.visibility == "visible":
            test["images"] = [{"label": "The automaton", "url": pictures[problem.id]}]
        tests.append(test)
    fraction = min(result.score / result.max_score, 1.0) if result.max_score else 0.0
    return {"gradable": True, "score": fraction, "message": about_files, "tests": tests}
