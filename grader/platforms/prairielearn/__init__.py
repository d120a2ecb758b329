"""PrairieLearn: a question with an external grader, and that grader's results.json."""

from pathlib import Path
from typing import Any

from grader.assignment.assignment import Assignment
from grader.platforms.common import UNGRADED, as_json, paired, problem_text, public_text
from grader.platforms.platform import Autograder, Files, Package, Pictures
from grader.render.text import feedback
from grader.result.result import Result


def results(assignment: Assignment, result: Result, pictures: Pictures) -> dict[str, Any]:
    about_files = feedback(result.messages, 10_000)
    if all(problem.status in UNGRADED for problem in result.problems):
        # No points change and no attempt is used.
        errors = [f"{problem.id}: {problem_text(result, problem)}" for problem in result.problems]
        if about_files:
            errors.insert(0, about_files)
        return {"gradable": False, "format_errors": errors}
    tests = []
    for problem, outcome in paired(assignment, result):
        test: dict[str, Any] = {
            "name": problem.id,
            "points": outcome.score,
            "max_points": outcome.max_score,
            "output": public_text(result, problem, outcome),
        }
        if problem.id in pictures and problem.visibility == "visible":
            test["images"] = [each._asdict() for each in pictures[problem.id]]
        tests.append(test)
    fraction = min(result.score / result.max_score, 1.0) if result.max_score else 0.0
    return {"gradable": True, "score": fraction, "message": about_files, "tests": tests}


def _package(files: Files, assignment: Assignment, output: Path) -> Package:
    from grader.platforms.prairielearn import question  # needs Jinja, which a bundle lacks

    return question.package(files, assignment, output)


PLATFORM = Autograder(
    output=lambda assignment, result, pictures: as_json(results(assignment, result, pictures)),
    shows_pictures=True,
    package=_package,
    upload_advice="Put it in your course's questions folder.",
)
