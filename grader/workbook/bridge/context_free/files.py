"""A file that holds one of these answers, as text for the page."""

import textwrap
from contextlib import suppress
from dataclasses import replace

from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.context_free.pushdown import WrittenPushdown
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.context_free.entries import node_or_texts, read_pushdown
from grader.answers.formats.context_free.writers import for_a_drawing
from grader.answers.formats.readers import Entry
from grader.errors import GraderError, Message
from grader.problems.posed import Posed
from grader.workbook.bridge.context_free.answers import described
from grader.workbook.bridge.context_free.sketches import from_pushdown
from grader.workbook.bridge.context_free.values import WHOLE_ANSWERS, with_arrows


def is_context_free(problem: Posed) -> bool:
    return any(
        form.is_pushdown or any(field.kind in WHOLE_ANSWERS for field in form.fields)
        for form in problem.forms
    )


def opened(problem: Posed, entry: Entry, notes: list[Message]) -> Node | str:
    """A node if the file is YAML. Plain text stays as it was typed, faults and all."""
    form = problem.forms[0]
    try:
        found = node_or_texts(entry, problem.reading)
    except GraderError:
        if not form.holds:
            raise
        return _converted(problem, entry, notes)
    if isinstance(found, Node):
        return found
    if form.is_pushdown or (form.is_grammar and not isinstance(entry, Source)):
        return _converted(problem, entry, notes)
    return _block(form.fields[0].key, "\n".join(each.text for each in found))


def _block(key: str, text: str) -> str:
    return f"{key}: |\n" + textwrap.indent(text.strip(), "  ")


def _converted(problem: Posed, entry: Entry, notes: list[Message]) -> str:
    try:
        answer = described(problem, entry)
    except GraderError as error:
        # A drawing with a wrong symbol is best mended on the canvas.
        with suppress(GraderError):
            if problem.forms[0].is_pushdown:
                loose = read_pushdown(entry, problem.reading._replace(alphabet=None))
                return _drawn(problem, loose, notes)
        raise error
    if isinstance(answer, WrittenPushdown):
        return _drawn(problem, answer, notes)
    assert isinstance(answer, WrittenGrammar)
    notes += answer.notes
    return _block("grammar", with_arrows(answer.text))


def _drawn(problem: Posed, answer: WrittenPushdown, notes: list[Message]) -> str:
    """A problem's "accept_by" overrides that of a drawing, but not that of a tool's file."""
    notes += answer.notes
    if answer.is_mode_fixed and problem.facts["rules"]["accept_by"]:
        answer = replace(answer, machine=for_a_drawing(answer.machine))
        text = "a first and a last state were added, so that it accepts the same words here"
        notes.append(Message("states-added", f"{problem.id}: {text}"))
    return from_pushdown(answer).to_yaml()
