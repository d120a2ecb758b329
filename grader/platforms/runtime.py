"""What runs inside a bundle, on a bare Python. Standard output is for staff.

The entry script has already put a fallback result in place. It is replaced before each problem,
and pictures are added last, so that whatever kills the process costs as little as it can.
"""

import json
from dataclasses import replace
from pathlib import Path

from grader.files import write_atomically
from grader.grading.assignment.assignment import Assignment
from grader.grading.assignment.load import read_assignment
from grader.grading.grade import for_student
from grader.grading.submission.archive import files_at
from grader.platforms import load_autograder
from grader.platforms.common import pictures
from grader.platforms.platform import Pictures, Ruling
from grader.problems.results.result import NEEDS_STAFF, Result

ASSIGNMENT = "assignment/assignment.yaml"
FILE_INDEX = "assignment/files.json"
PROMPTS = "assignment/prompts.json"  # as plain text, since Markdown cannot be read here
ONLY = "assignment/only.json"  # the id of the one problem to grade, or null for all


def only(assignment: Assignment, name: str) -> Assignment:
    problems = tuple(problem for problem in assignment.problems if problem.id == name)
    title = f"{assignment.title}: {problems[0].name}"
    return replace(assignment, title=title, problems=problems, unchecked=())


def main(bundle: Path, platform_name: str, submission: Path, output: Path) -> None:
    platform = load_autograder(platform_name)
    index = json.loads((bundle / FILE_INDEX).read_text(encoding="utf-8"))
    prompts = json.loads((bundle / PROMPTS).read_text(encoding="utf-8"))
    assignment = read_assignment(
        bundle / ASSIGNMENT, lambda name: bundle / index[name], validate=False, as_text=prompts
    )
    if name := json.loads((bundle / ONLY).read_bytes()):
        assignment = only(assignment, name)
    render, refusal = (
        platform.policies(assignment, submission) if platform.policies else Ruling(platform.output)
    )
    if refusal:
        write_atomically(output, refusal)
        return

    def save(result: Result, images: Pictures | None = None) -> None:
        write_atomically(output, render(assignment, for_student(assignment, result), images or {}))

    files = files_at(submission, assignment.limits)
    result = platform.grade(assignment, platform.handed_in(files, assignment), save)
    save(result)
    for problem in result.problems:
        if problem.status in NEEDS_STAFF:
            print(
                f"Please review {problem.id} ({problem.status}):",
                problem.messages[0],
                problem.staff_note,
            )
    if platform.shows_pictures and (images := pictures(for_student(assignment, result))):
        save(result, images)
