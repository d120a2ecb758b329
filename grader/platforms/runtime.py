"""What runs inside a bundle, on a bare Python. Standard output is for staff.

The entry script has already put a fallback result in place. It is replaced before each problem,
and pictures are added last, so that whatever kills the process costs as little as it can.
"""

import json
from collections.abc import Callable, Mapping
from pathlib import Path

from grader.assignment.assignment import Assignment
from grader.assignment.load import read_assignment
from grader.files import write_atomically
from grader.grading.grade import for_student, grade_files
from grader.platforms import gradescope
from grader.platforms import gradescope_policy as policy
from grader.platforms.common import as_json, pictures
from grader.platforms.outputs import OUTPUTS, SHOW_PICTURES
from grader.result.result import NEEDS_STAFF, Result
from grader.submission.archive import File
from grader.submission.search import files_at

ASSIGNMENT = "assignment/assignment.yaml"
FILE_INDEX = "assignment/files.json"
# Autolab puts the hand-in beside these.
_NOT_HANDED_IN = ("Makefile", "autograde-Makefile", "autograde.tar", "settings.json")
_Render = Callable[[Assignment, Result, Mapping[str, str]], str]


def main(bundle: Path, platform: str, submission: Path, output: Path) -> None:
    index = json.loads((bundle / FILE_INDEX).read_text(encoding="utf-8"))
    assignment = read_assignment(
        bundle / ASSIGNMENT, lambda name: bundle / index[name], validate=False
    )
    render = OUTPUTS[platform]
    if platform == "gradescope":
        refusal, render = _gradescope_policies(
            assignment, submission.parent / "submission_metadata.json"
        )
        if refusal:
            write_atomically(output, as_json(refusal))
            return

    def save(result: Result, images: Mapping[str, str] | None = None) -> None:
        write_atomically(output, render(assignment, for_student(assignment, result), images or {}))

    result = grade_files(assignment, _handed_in(platform, submission, assignment), save)
    save(result)
    for problem in result.problems:
        if problem.status in NEEDS_STAFF:
            print(
                f"Please review {problem.id} ({problem.status}):",
                problem.messages[0],
                problem.staff_note,
            )
    if platform in SHOW_PICTURES and (images := pictures(for_student(assignment, result))):
        save(result, images)


def _handed_in(platform: str, submission: Path, assignment: Assignment) -> list[File]:
    files = files_at(submission, assignment.limits)
    return [file for file in files if platform != "autolab" or file.name not in _NOT_HANDED_IN]


def _gradescope_policies(assignment: Assignment, path: Path) -> tuple[policy.Json | None, _Render]:
    """The results for a submission over the limit, and how to render any other."""
    penalty, days, trouble = assignment.late_penalty, 0, []
    refusal = None
    try:
        if penalty or assignment.submission_limit:
            metadata = json.loads(path.read_text(encoding="utf-8"))
            refusal = policy.over_limit(assignment, metadata)
            days = policy.days_late(penalty, metadata) if penalty else 0
    except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
        print(f"Please review: {path.name} could not be used ({error!r}).")
        text = "The submission's dates could not be read, so no limit or late penalty was applied."
        trouble.append(gradescope.notice("For the course staff", text))

    def render(assignment: Assignment, result: Result, images: Mapping[str, str]) -> str:
        results = gradescope.results(assignment, result, images)
        results["tests"] += trouble
        return as_json(policy.with_penalty(results, penalty, days) if penalty else results)

    return refusal, render
