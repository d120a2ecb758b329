"""Tries a question on the reference answers, before it is written."""

import base64
import json
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from grader.answers.automaton import Automaton
from grader.answers.device import Device
from grader.errors import fault
from grader.files import write_atomically
from grader.grading.assignment.assignment import Assignment
from grader.grading.grade import grade_files
from grader.grading.submission.archive import held
from grader.platforms.bundle import expected_output, failed_trial, try_files
from grader.platforms.platform import Files, Order
from grader.platforms.prairielearn import TYPED
from grader.platforms.prairielearn.canvas import Canvas
from grader.platforms.prairielearn.drawings import grade
from grader.workbook.contents import sketch_of

_PLATFORM = "prairielearn"
_WORKER = """
import json, runpy, sys
data = json.load(sys.stdin)
runpy.run_path("server.py")[sys.argv[1]](data)
json.dump(data, sys.stdout)
"""


def _call(folder: Files, function: str, files: Files, fields: dict[str, str]) -> Any:
    """Call server.py as a question worker does, without site-packages, and return its `data`."""
    sent = [{"name": k, "contents": base64.b64encode(v).decode()} for k, v in files.items()]
    with tempfile.TemporaryDirectory() as scratch:
        for name, content in folder.items():
            write_atomically(Path(scratch, name), content)
        data = {
            "options": {"question_path": scratch},
            "submitted_answers": {**fields, "_files": sent},
            "feedback": {},
            "format_errors": {},
        }
        command = [sys.executable, "-I", "-S", "-X", "utf8", "-c", _WORKER, function]
        done = subprocess.run(
            command, input=json.dumps(data).encode(), cwd=scratch, capture_output=True
        )
    if done.returncode or done.stderr:
        raise failed_trial(done.stderr)
    return json.loads(done.stdout)


def try_server(folder: Files, assignment: Assignment, handed_in: Files) -> None:
    """An internal question must grade as we do."""
    results = _call(folder, "grade", handed_in, {})["feedback"]["results"]
    if results == json.loads(expected_output(_PLATFORM, assignment, handed_in)):
        return
    if "message" in results:  # which it lacks only if the grader was stopped
        raise failed_trial(b"")
    text = "the reference answers take too long for --grading internal; use --split or external"
    raise fault("usage", text)


def try_drawings(
    order: Order, folder: Files, assignment: Assignment, drawn: dict[str, Canvas]
) -> None:
    """Hand in each model automaton through its canvas's field. It must earn what it does typed."""
    typed = grade_files(assignment, [held(TYPED, order.answers(assignment).encode())])
    fields, rest = {canvas.field: "" for canvas in drawn.values()}, []
    for problem, outcome in zip(assignment.problems, typed.problems):
        exhibit = outcome.exhibit if problem.id in drawn else None
        is_machine = exhibit and isinstance(exhibit.shown, Automaton | Device)
        if exhibit and is_machine and (sketch := sketch_of(exhibit)):
            drawing = {"machine": {}, "text": sketch.to_yaml()}
            fields[drawn[problem.id].field] = json.dumps(drawing)
        else:
            rest.append(problem)
    files = {TYPED: order.answers(replace(assignment, problems=tuple(rest))).encode()}
    parsed = _call({"server.py": folder["server.py"]}, "parse", files if rest else {}, fields)
    sent = parsed["submitted_answers"]["_files"]
    handed_in = {each["name"]: base64.b64decode(each["contents"]) for each in sent}
    result = grade(assignment, [held(*each) for each in handed_in.items()], None)
    if parsed["format_errors"] or result.score != typed.score:
        raise failed_trial(b"the reference answers earn another score when they are drawn")
    if order.grading == "internal":
        try_server(folder, assignment, handed_in)
    else:
        bundle = {k.removeprefix("tests/"): v for k, v in folder.items() if k.startswith("tests/")}
        try_files(_PLATFORM, bundle, assignment, handed_in)
