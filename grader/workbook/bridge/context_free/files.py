"""A file that holds a grammar, derivations or a CYK table, as text for the page."""

import textwrap

from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.context_free.entries import node_or_texts
from grader.answers.formats.readers import Entry
from grader.errors import GraderError, Message
from grader.problems.posed import Posed
from grader.workbook.bridge.context_free.answers import described
from grader.workbook.bridge.context_free.values import WHOLE_ANSWERS, with_arrows


def is_on_grammars(problem: Posed) -> bool:
    return any(field.kind in WHOLE_ANSWERS for form in problem.forms for field in form.fields)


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
    if form.is_grammar and not isinstance(entry, Source):
        return _converted(problem, entry, notes)
    return _block(form.fields[0].key, "\n".join(each.text for each in found))


def _block(key: str, text: str) -> str:
    return f"{key}: |\n" + textwrap.indent(text.strip(), "  ")


def _converted(problem: Posed, entry: Entry, notes: list[Message]) -> str:
    answer = described(problem, entry)
    assert isinstance(answer, WrittenGrammar)
    notes += answer.notes
    return _block("grammar", with_arrows(answer.text))
