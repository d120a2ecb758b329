"""`open`: each answer in a student's files, as text for the page."""

import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from grader.answers.answer import Answer
from grader.answers.automaton import Automaton
from grader.answers.documents.source import Source, decode
from grader.answers.documents.yaml.indentation import without_next_comments
from grader.answers.documents.yaml.nodes import Items, Node, Table, Text, is_bare, key_text
from grader.answers.documents.yaml.outline import outline
from grader.answers.expression import Expression
from grader.answers.formats.machines.kinds import opened as machine_in
from grader.answers.formats.readers import Entry, is_plain_text, place_of, read_language
from grader.answers.formats.yaml.writer import flow, scalar, to_yaml
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message, Place, located
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission.archive import File, unpacked
from grader.grading.submission.naming import Ids
from grader.grading.submission.search import Found, find_answers
from grader.phrases import quote
from grader.problems.posed import Posed
from grader.theory.regex.printer import write
from grader.workbook.bridge.answers import alone, entry_of, messages_json, saved_answers
from grader.workbook.bridge.context_free.files import is_on_grammars, opened
from grader.workbook.bridge.drawing import from_nfa
from grader.workbook.bridge.machines.kind import MachineKind
from grader.workbook.bridge.machines.kinds import kind_of
from grader.workbook.bridge.reading import language_of


def open_files(problems: Sequence[Posed], files: Iterable[File], in_view: Posed | None) -> Document:
    assignment = Assignment("", tuple(problems), problems[0].limits)
    ids = Ids([problem.id for problem in problems])
    answers: dict[str, str] = {}
    messages: list[Message] = []
    others, sources = [], {}
    for file in unpacked(files, assignment.limits):
        saved = None
        with suppress(GraderError):  # the search below reports it
            content = file.read(assignment.limits.file_bytes)
            saved = saved_answers(content)
            sources[file.name] = decode(file.name, content, assignment.symbols)
        if saved is None:
            others.append(file)
        for name, text in (saved or {}).items():
            messages += _keep(answers, ids.match(name), name, text, file.name)
    if others or not sources:
        found = _search(others, assignment)
        if in_view and not answers and not found.entries:
            lone = _search(others, alone(in_view))
            found = lone if lone.entries else found
        messages += found.messages
        for problem in (each for each in problems if each.id in found.entries):
            entry = found.entries[problem.id]
            messages += found.notes[problem.id]
            try:
                text = _text(problem, entry, sources, ids, messages)
                messages += _keep(answers, problem.id, problem.id, text, "another file")
            except GraderError as error:
                messages += [replace(m, text=f"{problem.id}: {m.text}") for m in error.messages]
    return {"answers": answers, "messages": messages_json(messages, has_text=False)}


def _search(files: list[File], assignment: Assignment) -> Found:
    """An unreadable file is reported once, and not for each answer that it may have held."""
    found = find_answers(files, assignment)
    found.entries = {
        name: entry
        for name, entry in found.entries.items()
        if not isinstance(entry, GraderError) or entry.messages[0].place
    }
    return found


def _keep(
    answers: dict[str, str], id_: str | None, name: str, text: str, file: str
) -> list[Message]:
    if id_ is None:
        return [Message("unknown-id", f"there is no problem {quote(name)}", Place(file))]
    if answers.setdefault(id_, text) != text:
        cause = f"there is more than one answer to {quote(id_)}; that in {file} was passed over"
        return [Message("several-answers", cause)]
    return []


def _text(
    problem: Posed,
    entry: Entry | GraderError,
    sources: dict[str, Source],
    ids: Ids,
    notes: list[Message],
) -> str:
    if problem.by_hand and isinstance(entry, Source):
        return "text: |\n" + textwrap.indent(entry.text.strip(), "  ")
    if isinstance(entry, Node):
        return _as_typed(problem, entry, ids)
    if isinstance(entry, GraderError):
        first = entry.messages[0]
        source = sources.get(first.place.file) if first.place else None
        if source and first.code != "several-answers":
            for text in _under_id(problem, source, ids):
                return text
            if first.code == "syntax":
                return source.text.strip("\n")
        raise entry
    try:
        if kind := kind_of(problem):
            return _machine_text(problem, kind, entry, ids, notes)
        if is_on_grammars(problem):
            found = opened(problem, entry, notes)
            return found if isinstance(found, str) else _as_typed(problem, found, ids)
        if isinstance(entry, Source) and is_plain_text(entry):
            return flow(entry.text.strip(), in_block=True)
        return _converted(problem, entry, notes)
    except GraderError as error:
        raise located(error, place_of(entry)) from None


def _machine_text(
    problem: Posed, kind: MachineKind[Any], entry: Entry, ids: Ids, notes: list[Message]
) -> str:
    """YAML stays as it was typed, faults and all, unless only its file tells what it is."""
    with suppress(GraderError):
        if isinstance(node := machine_in(entry, problem.reading), Node):
            text = _as_typed(problem, node, ids)
            if _is_read(problem, kind, entry_of(problem, text)) == _is_read(problem, kind, entry):
                return text
    return kind.converted(problem, entry, notes)


def _is_read(problem: Posed, kind: MachineKind[Any], entry: Entry | None) -> bool:
    with suppress(GraderError):
        return entry is not None and kind.read(problem, entry) is not None
    return False


def _converted(problem: Posed, entry: Entry, notes: list[Message]) -> str:
    try:
        answer = language_of(problem, entry)
    except GraderError as error:
        # A drawing with a wrong symbol is best mended on the canvas.
        with suppress(GraderError):
            answer = read_language(entry, problem.reading._replace(alphabet=None))
            if answer.diagram:
                return _as_typed_here(problem, answer)
        raise error
    notes += answer.notes
    return _as_typed_here(problem, answer)


def _as_typed_here(problem: Posed, answer: Answer) -> str:
    return _WRITERS[type(answer)](problem, answer)


def _drawing_text(problem: Posed, answer: Automaton) -> str:
    return from_nfa(answer.nfa, answer.layout).to_yaml()


def _regex_text(problem: Posed, answer: Expression) -> str:
    text = answer.text
    if answer.dialect is not problem.dialect or answer.regex.plain or "\n" in text:
        text = write(answer.regex.nodes, problem.alphabet, problem.dialect)
    return f"regex: {scalar(text, in_block=True)}"


# Each kind of answer, as the page's form for it would write it.
_WRITERS: dict[type[Answer], Callable[[Posed, Any], str]] = {
    Automaton: _drawing_text,
    Expression: _regex_text,
}


def _under_id(problem: Posed, source: Source, ids: Ids) -> Iterator[str]:
    for name, rows, _ in outline(source, ids.is_id, 4 * problem.limits.values):
        if ids.match(name) != problem.id:
            continue
        first, *lines = without_next_comments(source.lines[rows.start : rows.stop])
        head, body = first.partition(":")[2].strip(), textwrap.dedent("\n".join(lines))
        if head and not head.startswith("#"):
            body = textwrap.indent(body, "  ")
        yield f"{head}\n{body}".strip("\n")


def _as_typed(problem: Posed, node: Node, ids: Ids) -> str:
    """The student's own lines, if they mean the same alone; an alias, for one, does not."""
    source, data = node.origin.source, _data(node)
    for text in (*_under_id(problem, source, ids), source.text.strip("\n")):
        with suppress(GraderError):
            again = entry_of(problem, text)
            if isinstance(again, Node) and _data(again) == data:
                return text
    return to_yaml(data).rstrip("\n") if isinstance(data, dict) else flow(data)


def _data(node: Node) -> object:
    """YAML nests only so deep, so this recursion is bounded."""
    if isinstance(node, Items):
        return [_data(item) for item in node.items]
    if isinstance(node, Table) and not any(map(is_bare, node.items[1::2])):
        keys = node.key_texts()
        if len(set(keys)) == len(keys):
            return dict(zip(keys, map(_data, node.items[1::2])))
        return [{key: _data(value)} for key, value in zip(keys, node.items[1::2])]
    return node.text if isinstance(node, Text) else key_text(node)
