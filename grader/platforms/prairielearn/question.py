"""The folders of PrairieLearn questions."""

import base64
import json
import re
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path

from grader.authoring.template import answers_template
from grader.errors import Place, fault
from grader.files import write_atomically
from grader.grading.assignment.assignment import Assignment
from grader.platforms.bundle import expected_output, failed_trial, split, try_bundle
from grader.platforms.common import as_json
from grader.platforms.packing import as_zip, script
from grader.platforms.platform import Files, Order, Package
from grader.platforms.prairielearn import TYPED
from grader.render.pages import page_from

_HERE = Path(__file__).parent
_PLATFORM = "prairielearn"
_WORKER = """
import json, runpy, sys
data = json.load(sys.stdin)
runpy.run_path("server.py")["grade"](data)
json.dump(data["feedback"]["results"], sys.stdout)
"""


def package(order: Order) -> Package:
    if order.split:
        folder = _questions(order)
    else:
        ids = (problem.id for problem in order.assignment.problems)
        identity = "\n".join([f"automata-grader:{order.assignment.title}", *ids])
        folder = _question(order, order.files, order.assignment, identity)
    if order.output.suffix == ".zip":
        return {order.output: as_zip(folder)}
    return {order.output / name: content for name, content in folder.items()}


def _questions(order: Order) -> Files:
    if (order.output / "info.json").exists():
        text = (
            "this is a question, and PrairieLearn looks for none inside it; choose another folder"
        )
        raise fault("usage", text, Place(str(order.output)))
    folder: Files = {}
    taken = set()
    for files, part in split(_PLATFORM, order.files, order.assignment):
        problem = part.problems[0].id
        name = re.sub(r"[^A-Za-z0-9_-]", "_", problem)
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        if order.grading != "internal":
            try_bundle(_PLATFORM, files, part, order.answers(part))
        identity = f"automata-grader-problem:{order.assignment.title}\n{problem}"
        question = _question(order, files, part, identity)
        folder |= {f"{name}/{path}": content for path, content in question.items()}
    return folder


def _question(order: Order, files: Files, assignment: Assignment, identity: str) -> Files:
    info: dict[str, object] = {
        "uuid": str(uuid.uuid5(uuid.NAMESPACE_URL, identity)),
        "title": assignment.title,
        "topic": "Automata",
        "type": "v3",
        "singleVariant": True,
    }
    folder = {f"tests/{name}": content for name, content in files.items()}
    is_graded = not all(problem.by_hand for problem in assignment.problems)
    if not is_graded:
        info["gradingMethod"], folder = "Manual", {}
    elif order.grading == "internal":
        info["gradingMethod"] = "Internal"
        folder["server.py"] = script(_HERE / "scripts/server.py")
        _try_server(folder, assignment, order.answers(assignment))
    else:
        info["gradingMethod"] = "External"
        info["externalGradingOptions"] = {
            "enabled": True,
            "image": "python:3.12-slim",
            "entrypoint": "/grade/tests/run.sh",
            "timeout": min(30 + 30 * len(assignment.problems), 600),
        }
        folder["tests/run.sh"] = script(_HERE / "run.sh")
    page = page_from(
        _HERE / "question.html",
        description=assignment.description,
        sections=assignment.sections,
        problems=assignment.problems,
        is_graded=is_graded,
        blank=answers_template(assignment),
        typed=TYPED,
    )
    # PrairieLearn runs the page through Mustache, to which braces are markup.
    page = page.replace("{", "&#123;").replace("}", "&#125;")
    return {"info.json": as_json(info).encode(), "question.html": page.encode(), **folder}


def _try_server(folder: Files, assignment: Assignment, answers: str) -> None:
    """Call server.py as a question worker does, without site-packages. It must grade as we do."""
    typed = {"name": TYPED, "contents": base64.b64encode(answers.encode()).decode()}
    with tempfile.TemporaryDirectory() as scratch:
        for name, content in folder.items():
            write_atomically(Path(scratch, name), content)
        data = {
            "options": {"question_path": scratch},
            "submitted_answers": {"_files": [typed]},
            "feedback": {},
            "format_errors": {},
        }
        command = [sys.executable, "-I", "-S", "-X", "utf8", "-c", _WORKER]
        done = subprocess.run(
            command, input=json.dumps(data).encode(), cwd=scratch, capture_output=True
        )
    if done.returncode or done.stderr:
        raise failed_trial(done.stderr)
    results = json.loads(done.stdout)
    if results == json.loads(expected_output(_PLATFORM, assignment, TYPED, answers)):
        return
    if "message" in results:  # which it lacks only if the grader was stopped
        raise failed_trial(b"")
    text = "the reference answers take too long for --grading internal; use --split or external"
    raise fault("usage", text)
