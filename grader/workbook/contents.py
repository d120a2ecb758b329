"""What the page is told of an assignment. Students can read all of it."""

import base64
from pathlib import Path

from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.device import Device
from grader.answers.plain_data import Document
from grader.authoring.handout import self_check
from grader.grading.assignment.assignment import Assignment
from grader.problems.problem import Problem
from grader.problems.results.result import Exhibit
from grader.render.figures import figure
from grader.render.pages import page_from
from grader.render.typesetting import prose_html
from grader.workbook.bridge.context_free.values import with_arrows
from grader.workbook.bridge.drawing import MOST_STATES, Sketch, from_nfa
from grader.workbook.bridge.machines.kinds import kind_named, kind_of
from grader.workbook.bridge.posing import pose
from grader.workbook.identity import digest, former_key, question_key

_GIVEN = Path(__file__).parent / "templates/given.html"
_MOST_SYMBOLS = 40


def sketch_of(exhibit: Exhibit) -> Sketch | None:
    """If the canvas can show it, which it cannot a lexer's tokens."""
    if isinstance(exhibit.shown, Device) and (kind := kind_named(exhibit.shown.noun)):
        found = kind.sketch(exhibit.shown)
    elif exhibit.nfa and not exhibit.tokens:
        found = from_nfa(exhibit.nfa)
    else:
        return None
    return found if len(found.names) <= MOST_STATES else None


def _given(exhibit: Exhibit) -> Document:
    shown, sketch = figure(exhibit), sketch_of(exhibit)
    if shown and isinstance(exhibit.shown, WrittenGrammar):
        shown = shown._replace(text=with_arrows(shown.text))
    return {
        "caption": exhibit.caption,
        "html": page_from(_GIVEN, shown=shown),
        "machine": sketch.to_json() if sketch else None,
    }


def _symbols(problem: Problem) -> list[str]:
    alphabet = problem.alphabet
    return list(alphabet.characters()) if alphabet.size <= _MOST_SYMBOLS else []


def canvas_rules(problem: Problem) -> Document | None:
    """The `Rules` of web/canvas/types.js, if the problem can be answered by drawing."""
    form = next((each for each in problem.forms if each.is_drawing), None)
    if form is None:
        return None
    are_sets = problem.machine_reading(problem.reading).states_are_sets
    rules: Document = {
        "symbols": _symbols(problem) + (["ε"] if form.empty_moves else []),
        "oneStart": form.deterministic,
        "members": problem.public_facts()["states"] if are_sets else [],
    }
    kind = kind_of(problem)
    return rules | kind.canvas_rules(problem) if kind else rules


def _problem(assignment: Assignment, problem: Problem) -> Document:
    group, asked = problem.group, question_key(assignment, problem)
    return {
        "id": problem.id,
        "asked": asked,
        "key": digest(assignment.title, problem.id, asked),
        "name": problem.name,
        "group": group and {"name": group.name, "promptHtml": prose_html(group.question)},
        "options": [{"key": e.key, "html": prose_html(e.text)} for e in problem.options()],
        "points": problem.points,
        "promptHtml": prose_html(problem.question),
        "instructions": problem.form_instructions(),
        "symbols": _symbols(problem),
        "canvas": canvas_rules(problem),
        "given": [_given(each) for each in problem.shown()],
        "examples": [{"word": e.word, "accepted": e.accepted} for e in problem.shown_examples()],
        "forms": [each.to_json() for each in problem.forms],
    }


def sheet(assignment: Assignment, mode: str) -> Document:
    """A `Sheet` of web/checker/types.js."""
    problems = [_problem(assignment, each) for each in assignment.problems]
    return {
        "key": digest([each["key"] for each in problems]),
        "formerKey": former_key(assignment),
        "title": assignment.title,
        "descriptionHtml": prose_html(assignment.description),
        "mode": mode,
        "problems": problems,
    }


def setup(assignment: Assignment, path: Path, mode: str) -> Document:
    """What `Bridge` starts from."""
    found: Document = {"mode": mode, "posed": pose(assignment)}
    if mode == "practice":
        found["key"] = _key(path.read_bytes(), dict(assignment.files))
    elif mode == "self-check":
        found["key"] = _key(self_check(assignment).encode(), {})
    return found


def _key(text: bytes, files: dict[str, bytes]) -> Document:
    return {
        "assignment": base64.b64encode(text).decode(),
        "files": {name: base64.b64encode(content).decode() for name, content in files.items()},
    }
