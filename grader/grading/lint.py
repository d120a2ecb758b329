"""Checks that a student's files can be read, with no assignment and so no answer key."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grader.answers.answer import Answer, Reading
from grader.answers.documents.keys import meaning
from grader.answers.documents.source import Source, decode
from grader.answers.documents.yaml.nodes import Node, Table, Text
from grader.answers.formats.load import entries, read_either
from grader.answers.formats.readers import Entry, place_of
from grader.answers.formats.yaml.sheet import is_unfilled
from grader.errors import GraderError, Message, Place, fault, located
from grader.grading.submission.archive import files_at, unpacked
from grader.grading.submission.companions import without_companions
from grader.notation.charset import NOTHING
from grader.problems.messages import worth_telling
from grader.problems.types import TYPES
from grader.problems.types.construction.kinds import attempt

_DERIVATION = re.compile(r"\s*[A-Z]\S{0,9} ?(?:=>|⇒)[^|\n]+(?:=>|⇒)")
_FOR_STAFF = Message("by-hand", "If it is a written answer that staff mark, it is fine as it is.")


class Reviewed(NamedTuple):
    name: str
    summary: str | None  # how it was understood; None if it could not be read
    messages: list[Message]


def lint(path: Path, reading: Reading) -> Iterator[Reviewed]:
    limits = reading.limits
    for file in without_companions(unpacked(files_at(path, limits), limits)):
        try:
            source = decode(file.name, file.read(limits.file_bytes), reading.alphabet or NOTHING)
            found = entries(source, limits)
        except GraderError as error:
            is_foreign = error.messages[0].code == "wrong-file"
            yield Reviewed(
                file.name, None, [*error.messages, *([_FOR_STAFF] if is_foreign else [])]
            )
            continue
        if not isinstance(found, list):
            yield _review(file.name, found, reading, list(source.notes))
            continue
        notes = list(source.notes)
        seen: dict[str, Place] = {}
        for name, place, value in found:
            if (first := seen.setdefault(name.casefold(), place)) is not place:
                text = f"this id is used twice, on lines {first.line} and {place.line}; keep one"
                value = GraderError(Message("several-answers", text, place))
            yield _review(name or file.name, value, reading, notes)
            notes = []


def _review(
    name: str, entry: Entry | GraderError, reading: Reading, notes: list[Message]
) -> Reviewed:
    if isinstance(entry, GraderError):
        return Reviewed(name, None, [*entry.messages, *notes])
    try:
        return Reviewed(name, _summary(entry, reading, notes), notes)
    except GraderError as error:
        return Reviewed(name, None, [*located(error, place_of(entry)).messages, *notes])


def _summary(entry: Entry, reading: Reading, notes: list[Message]) -> str:
    """The keys tell which type of problem an answer is for."""
    if isinstance(entry, Node) and is_unfilled(entry):
        return "not answered yet"
    if isinstance(entry, Table) and "problems" in entry.key_texts():
        raise fault("wrong-file", 'this is an assignment, which is checked with "grader check"')
    keys = {meaning(key) or key for key in entry.key_texts()} if isinstance(entry, Table) else set()
    kinds = (kind for kind in reversed([*TYPES.values()]) if kind.claims(keys))
    if kind := next(kinds, None):
        return kind.describe(entry, reading, notes)
    if isinstance(entry, Text | Source) and _DERIVATION.match(entry.text):
        return TYPES["derivation"].describe(entry, reading, notes)
    answer = read_either(entry, reading)
    notes += worth_telling(answer.notes)
    return attempt(answer).describe(notes) if isinstance(answer, Answer) else answer.summary
