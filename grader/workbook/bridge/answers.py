"""An answer's text, read just as it will be in the file that the student downloads."""

import json
import re
from collections.abc import Iterable
from itertools import dropwhile

from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.errors import Message, Place
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission.archive import File, held
from grader.grading.submission.search import find_answers
from grader.problems.problem import Problem

HEADING = "# Saved by the automata-grader workbook."
FILE = "answers.yaml"
_INDENT = "    "
_LINES_ABOVE = 3
_ID = re.compile(r'  ("(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"|[^\s"#][^"]*):')


def as_file(name: str, text: str) -> File:
    lines = [HEADING, "answers:", f"  {json.dumps(name, ensure_ascii=False)}:"]
    lines += [_INDENT + line for line in text.split("\n")]
    return held(FILE, "\n".join([*lines, ""]).encode(errors="replace"))


def saved_answers(content: bytes) -> dict[str, str] | None:
    """Each text in a file that the workbook saved; None for any other, or one since reshaped."""
    try:
        lines = content.decode("utf-8-sig").replace("\r\n", "\n").removesuffix("\n").split("\n")
    except UnicodeDecodeError:
        return None
    body = list(dropwhile(lambda line: line.startswith("#"), lines))
    if lines[0] != HEADING or body[:1] != ["answers:"]:
        return None
    found: dict[str, list[str]] = {}
    current = None
    for line in body[1:]:
        if match := _ID.fullmatch(line):
            name = json.loads(match[1]) if match[1][0] == '"' else match[1]
            if name in found:
                return None
            current = found[name] = []
        elif current is not None and (line.startswith(_INDENT) or not line.strip()):
            current.append(line[len(_INDENT) :])
        else:
            return None
    return {name: "\n".join(each) for name, each in found.items()}


def alone(problem: Problem) -> Assignment:
    return Assignment("", (problem,), problem.limits)


def entry_of(problem: Problem, text: str) -> Entry | None:
    """None if it is blank. Raises if it is not even YAML."""
    entry = find_answers([as_file(problem.id, text)], alone(problem)).entries.get(problem.id)
    if isinstance(entry, Exception):
        raise entry
    return entry


def _within(place: Place | None) -> tuple[int, int, int]:
    if place is None or place.file != FILE or place.line <= _LINES_ABOVE:
        return 0, 0, 0
    return place.line - _LINES_ABOVE, max(place.column - len(_INDENT), 0), place.width


def messages_json(messages: Iterable[Message], has_text: bool = True) -> list[Document]:
    """With places in the answer's text; or, where there is none, in the message's own words."""
    found: list[Document] = []
    for each in dict.fromkeys(messages):
        line, column, width = _within(each.place if has_text else None)
        found.append(
            {
                "code": each.code,
                "text": each.wording.in_a_form if has_text else str(each),
                "inYaml": each.text,
                "blank": each.blank,
                "style": each.style.name.lower(),
                "line": line,
                "column": column,
                "width": width,
            }
        )
    return found
