"""What `--editor canvas` adds to a question: the workbook's canvas, and a form field for each."""

import hashlib
import json
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader.grading.assignment.assignment import Assignment
from grader.platforms.packing import script
from grader.platforms.platform import Files
from grader.render.scripts import linked_modules, modules_in
from grader.workbook import libraries
from grader.workbook.contents import canvas_rules

_HERE = Path(__file__).parent
_WORKBOOK = Path(libraries.__file__).parent / "web"
STYLES = "canvas.css"
SCRIPT = "prairielearn/element.js"


class Canvas(NamedTuple):
    field: str  # its name in the form
    rules: str  # as JSON


def canvases(assignment: Assignment) -> dict[str, Canvas]:
    """By problem id. A field is not named by the id itself, in which Mustache would read a dot."""
    found = {}
    for problem in assignment.problems:
        if (rules := canvas_rules(problem)) is not None:
            field = f"drawing-{hashlib.sha256(problem.id.encode()).hexdigest()[:12]}"
            found[problem.id] = Canvas(field, json.dumps(rules))
    return found


def typed_part(assignment: Assignment) -> Assignment:
    """The problems that can be answered in some other way than by drawing."""
    kept = (
        problem
        for problem in assignment.problems
        if not (problem.forms and all(form.is_drawing for form in problem.forms))
    )
    return replace(assignment, problems=tuple(kept))


def parse_script(drawn: dict[str, Canvas]) -> bytes:
    """The part of server.py that takes the drawings in."""
    empty = "PROBLEMS: dict[str, str] = {}"
    table = {canvas.field: problem for problem, canvas in drawn.items()}
    filled = empty.replace("{}", ascii(table))
    return script(_HERE / "scripts/parse.py").replace(empty.encode(), filled.encode())


def client_files(say: libraries.Say) -> Files:
    """The contents of clientFilesQuestion, which students can read. No assignment goes into it."""
    preact, htm = libraries.PREACT, libraries.HTM
    libraries.fetch(say, (preact, htm))
    modules = {
        **modules_in(_HERE / "web", "prairielearn"),
        **modules_in(_WORKBOOK, "workbook"),
        **libraries.preact_and_htm(),
    }
    styles = [*sorted((_WORKBOOK / "canvas").rglob("*.css")), _HERE / "web/element.css"]
    return {
        # PrairieLearn's page has an import map of its own, and many browsers allow only one.
        **linked_modules(modules, SCRIPT),
        STYLES: b"\n".join(map(script, styles)),
        "preact-LICENSE.txt": preact.file("LICENSE"),
        "htm-LICENSE.txt": htm.file("LICENSE"),
    }
