"""Checks that a student's files can be read, with no assignment and so no answer key."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grader.automata.charset import NOTHING, UNICODE
from grader.errors import GraderError, Message, Place, fault, located
from grader.feedback.automaton import structure_notes
from grader.formats.common.answer import IF_WRONG, Automaton, Reading
from grader.formats.common.keys import meaning
from grader.formats.common.source import decode
from grader.formats.load import entries
from grader.formats.readers import Entry, place_of, read_language
from grader.formats.yaml.nodes import Node, Table
from grader.phrases import plural
from grader.problem_types.classes import read_classes
from grader.problem_types.common.spelling import near_twins
from grader.problem_types.common.word_lists import keyed, read_words
from grader.problem_types.construction.rules import nondeterminism
from grader.problem_types.lexer.reading import read_lexer, rule_notes
from grader.regex.classes import show_alphabet
from grader.submission.search import files_at, is_unfilled, unpacked


class Reviewed(NamedTuple):
    name: str
    summary: str | None  # how it was understood; None if it could not be read
    messages: list[Message]


def lint(path: Path, reading: Reading) -> Iterator[Reviewed]:
    limits = reading.limits
    for file in unpacked(files_at(path, limits), limits):
        try:
            source = decode(file.name, file.read(limits.file_bytes), reading.alphabet or NOTHING)
            found = entries(source, limits)
        except GraderError as error:
            yield Reviewed(file.name, None, list(error.messages))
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
    keys = {meaning(key) for key in entry.key_texts()} if isinstance(entry, Table) else set()
    if not isinstance(entry, Table) or "transitions" in keys:
        return _language_summary(entry, reading, notes)
    if "rules" in keys:
        found = read_lexer(entry, reading._replace(alphabet=reading.alphabet or UNICODE), notes)
        notes += rule_notes(found)
        return f"a lexer of {plural(len(found.rules), 'rule')}"
    if "classes" in keys:
        classes = read_classes(keyed(entry, ["classes"], notes)["classes"], reading)
        return plural(len(classes), "class", "classes")
    if keys & {"accepts", "rejects", "word", "representatives"} and "start" not in keys:
        lists = keyed(entry, ("accepts", "rejects", "word", "representatives"), notes).values()
        count = sum(len(read_words(each, reading.alphabet, reading.limits)) for each in lists)
        return plural(count, "word")
    return _language_summary(entry, reading, notes)


def _language_summary(entry: Entry, reading: Reading, notes: list[Message]) -> str:
    answer = read_language(entry, reading)
    notes += [note for note in answer.notes if note.code != IF_WRONG]
    if not isinstance(answer, Automaton):
        plus = "union" if answer.dialect.plus_is_union else "one or more"
        meaning_of_plus = f", with + read as {plus}" * ("+" in answer.regex.text)
        return f"a regex over {show_alphabet(answer.regex.alphabet)}{meaning_of_plus}"
    is_dfa = not nondeterminism(answer)
    notes += [*near_twins(answer), *structure_notes(answer, mention_gaps=is_dfa)]
    size = plural(len(answer.nfa.names), "state")
    return f"{'a DFA' if is_dfa else 'an NFA'} of {size} over {show_alphabet(answer.nfa.alphabet)}"
