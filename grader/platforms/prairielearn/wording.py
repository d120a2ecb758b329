"""Messages about a drawing, for a student who never saw the YAML that it was handed in as."""

import json
import re
from contextlib import suppress
from dataclasses import replace

from grader.errors import Message, Place, Style
from grader.grading.assignment.assignment import Assignment
from grader.phrases import quote
from grader.problems.problem import Problem
from grader.problems.results.result import Result

# The file that scripts/parse.py makes of the drawings. Like the editor's, it has no extension.
DRAWN = "drawn-answers"
# How `machineText` in workbook/web/yaml/machine.js writes an arrow, and a label that is missing.
_PART = r'("(?:[^"\\]|\\.)*"|[\w-]+)'
_ARROW = re.compile(rf"\s*- \[{_PART}, {_PART}, {_PART}\]")
_NO_LABEL = "unlabelled"


def can_be_drawn(problem: Problem) -> bool:
    return any(form.is_drawing for form in problem.forms)


def _arrow(line: str) -> list[str] | None:
    """The source, label and target, if the line is an arrow's."""
    if match := _ARROW.match(line):
        with suppress(ValueError):
            return [json.loads(part) if part[0] == '"' else part for part in match.groups()]
    return None


def _reworded(message: Message) -> Message:
    if message.code == "missing":
        return replace(message, text="Nothing is drawn, and no other answer was found.")
    if message.place is None or message.place.file != DRAWN:
        return message
    if message.style is not Style.FAULT:  # a whole sentence, which names its states
        return replace(message, place=None)
    where, text = "your drawing", message.in_a_form or message.text
    if message.code == "no-start":
        text = "there is no start state; select a state and make it the start"
    elif message.place.source.lstrip().startswith("stack:"):
        where = 'the box "Stack at first"'
    elif arrow := _arrow(message.place.source):
        source, label, target = arrow
        where = f"the arrow from {quote(source)} to {quote(target)}"
        if label == _NO_LABEL:
            text = "it has no label; give it one, or delete it"
    return replace(message, text=text, place=Place(where))


def for_drawings(assignment: Assignment, result: Result) -> Result:
    """The result with each place in the drawings' file told as a place in the drawing."""
    problems = [
        replace(outcome, messages=[_reworded(each) for each in outcome.messages])
        if can_be_drawn(problem)
        else outcome
        for problem, outcome in zip(assignment.problems, result.problems)
    ]
    return replace(result, problems=problems)
