"""Gradescope's results.json."""

from collections.abc import Sequence
from html import escape
from typing import Any

from grader.grading.assignment.assignment import Assignment
from grader.platforms.common import UNGRADED, paired, problem_text, under_prompt
from grader.platforms.platform import Picture, Pictures
from grader.problems.results.result import NEEDS_STAFF, Result
from grader.render.text import STATUSES, feedback


def _images(pictures: Sequence[Picture]) -> str:
    lines = []
    for label, url in pictures:
        if len(pictures) > 1:
            lines.append(f"<p>{escape(label)}</p>")
        lines.append(f'<img alt="{escape(label)}" style="max-width:100%" src="{url}">')
    return "\n".join(lines)


def results(assignment: Assignment, result: Result, pictures: Pictures) -> dict[str, Any]:
    tests, notices = [], []
    is_numbered = any(p.group or p.title or p.id[0].isdigit() for p in assignment.problems)
    for index, (problem, outcome) in enumerate(paired(assignment, result), 1):
        text = problem_text(result, outcome)
        shown = under_prompt(result, problem, text)
        test: dict[str, Any] = {
            "name": problem.name,
            "number": str(index),
            "score": outcome.score,
            "max_score": outcome.max_score,
            "status": "passed" if outcome.status == "correct" else "failed",
            "visibility": problem.visibility,
            "output": shown,
            "output_format": "text",
            "extra_data": {"status": outcome.status, "fingerprint": outcome.fingerprint},
        }
        if is_numbered:  # the sheet has numbers of its own
            del test["number"]
        if problem.by_hand:  # a row with no points, which stay out of the autograder's total
            del test["score"], test["max_score"]
        if outcome.status == "unmarked":  # it tells nothing that need be held back
            del test["status"]
            test["visibility"] = "visible"
        if problem.id in pictures:
            image = _images(pictures[problem.id])
            test |= {"output": f"<pre>{escape(shown)}</pre>\n{image}", "output_format": "html"}
        tests.append(test)
        if test["visibility"] != "visible" and outcome.status in UNGRADED:
            notices.append(notice(f"{problem.id}: {STATUSES[outcome.status][1]}", text))
    about_files = feedback(result.messages, 10_000)
    if about_files and any(problem.visibility != "visible" for problem in assignment.problems):
        notices.insert(0, notice("About your files", about_files))
    return {
        "score": result.score,
        "output": about_files,
        "output_format": "text",
        "test_name_format": "text",
        "visibility": assignment.visibility,
        "stdout_visibility": "hidden",
        "extra_data": {"needs_staff": [p.id for p in result.problems if p.status in NEEDS_STAFF]},
        "tests": tests + notices,
    }


def notice(name: str, text: str) -> dict[str, Any]:
    """A row without points, which students see at once whatever else is hidden."""
    return {
        "name": name,
        "status": "failed",
        "visibility": "visible",
        "output": text,
        "output_format": "text",
    }
