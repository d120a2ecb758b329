"""The folders of PrairieLearn questions."""

import re
import uuid
from pathlib import Path

from grader.authoring.template import answers_template
from grader.errors import Place, fault
from grader.grading.assignment.assignment import Assignment
from grader.platforms.bundle import split, try_bundle
from grader.platforms.common import as_json
from grader.platforms.packing import as_zip, script
from grader.platforms.platform import Files, Order, Package
from grader.platforms.prairielearn import TYPED, canvas
from grader.platforms.prairielearn.trial import try_drawings, try_server
from grader.render.pages import page_from

_HERE = Path(__file__).parent
_PLATFORM = "prairielearn"


def package(order: Order) -> Package:
    if order.editor == "canvas" and not canvas.canvases(order.assignment):
        order.say("Warning: no problem here is answered with an automaton, so there is no canvas.")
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
        try_server(folder, assignment, {TYPED: order.answers(assignment).encode()})
    else:
        info["gradingMethod"] = "External"
        info["externalGradingOptions"] = {
            "enabled": True,
            "image": "python:3.12-slim",
            "entrypoint": "/grade/tests/run.sh",
            "timeout": min(30 + 30 * len(assignment.problems), 600),
        }
        folder["tests/run.sh"] = script(_HERE / "run.sh")
    drawn = canvas.canvases(assignment) if order.editor == "canvas" else {}
    if drawn:
        parts = (folder.get("server.py"), canvas.parse_script(drawn))
        folder["server.py"] = b"\n\n".join(filter(None, parts))
        try_drawings(order, folder, assignment, drawn)
        client = canvas.client_files(order.say)
        folder |= {f"clientFilesQuestion/{name}": content for name, content in client.items()}
        info["dependencies"] = {"clientFilesQuestionStyles": [canvas.STYLES]}
    page = _page(assignment, is_graded, drawn)
    return {"info.json": as_json(info).encode(), "question.html": page.encode(), **folder}


def _page(assignment: Assignment, is_graded: bool, drawn: dict[str, canvas.Canvas]) -> str:
    typed = canvas.typed_part(assignment) if drawn else assignment
    page = page_from(
        _HERE / "question.html",
        description=assignment.description,
        sections=assignment.sections,
        problems=assignment.problems,
        is_graded=is_graded,
        blank=answers_template(typed) if typed.problems else "",
        typed=TYPED,
        typed_ids=[problem.id for problem in typed.problems],
        drawn=drawn,
        script=canvas.SCRIPT,
    )
    # PrairieLearn runs the page through Mustache, to which braces are markup. The template writes
    # its own tags as <mustache …>, which no escaped text can.
    page = page.replace("{", "&#123;").replace("}", "&#125;")
    return re.sub(r"<mustache ([^>]+)>", r"{{\1}}", page)
