"""Reads one answer from a file, with no assignment at hand."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from grader.answers.answer import Answer, Reading
from grader.answers.documents.keys import REMARKS, fold, meaning
from grader.answers.documents.source import Source, read_source
from grader.answers.formats.context_free import is_likelier_context_free
from grader.answers.formats.readers import Entry, Labelled, answers_in, read_language
from grader.answers.formats.transducer import may_be_transducer
from grader.answers.formats.turing import has_states_like_directions, may_be_turing
from grader.answers.formats.yaml.answer import WRAPPERS
from grader.errors import GraderError, Message, Place, fault
from grader.limits import Limits
from grader.notation.charset import NOTHING
from grader.phrases import did_you_mean, listing, quote

if TYPE_CHECKING:
    from grader.answers.device import Device


def may_be_id(name: str) -> bool:
    """Without an assignment, any key that is not part of an answer could be a problem's id."""
    return not (meaning(name) and len(name) > 2) and fold(name) not in (*REMARKS, *WRAPPERS)


def entries(source: Source, limits: Limits) -> list[Labelled] | Entry:
    return answers_in(source, limits, may_be_id, needs_heading=True)


def read_either(entry: Entry, reading: Reading) -> "Answer | Device":
    """What is no automaton or regex may be a grammar or another kind of machine."""
    try:
        found = _read_context_free_too(entry, reading)
    except GraderError:
        if machine := _read_other_machine(entry, reading):
            return machine
        raise
    if reading.alphabet is not None or (
        found.diagram and has_states_like_directions(found.diagram)
    ):
        return found
    # With no alphabet, `a/0` and `a,b,R` could be lists of symbols, but hardly are.
    return _read_other_machine(entry, reading) or found


def _read_context_free_too(entry: Entry, reading: Reading) -> "Answer | Device":
    try:
        if not is_likelier_context_free(entry, reading):
            return read_language(entry, reading)
    except GraderError:
        if described := _read_described(entry, reading):
            return described
        raise
    return _read_described(entry, reading) or read_language(entry, reading)


def _read_other_machine(entry: Entry, reading: Reading) -> "Device | None":
    """Their readers are slow to import, so that waits until the entry looks like one."""
    found: Device | None = None
    if may_be_turing(entry):
        from grader.answers.formats.turing.entries import read_if_turing

        found = read_if_turing(entry, reading)
    if not found and may_be_transducer(entry):
        from grader.answers.formats.transducer.entries import read_if_transducer

        found = read_if_transducer(entry, reading)
    return found


def _read_described(entry: Entry, reading: Reading) -> "Device | None":
    from grader.answers.formats.context_free.entries import read_any  # slow to import

    return read_any(entry, reading)


def read_file(path: Path, reading: Reading) -> Answer:
    entry, notes = _entry_in(path, reading, None)
    answer = read_language(entry, reading)
    return replace(answer, notes=[*notes, *answer.notes])


def read_any_file(path: Path, reading: Reading, problem: str | None) -> "Answer | Device":
    entry, notes = _entry_in(path, reading, problem)
    answer = read_either(entry, reading)
    return replace(answer, notes=[*notes, *answer.notes])


def _entry_in(path: Path, reading: Reading, problem: str | None) -> tuple[Entry, Sequence[Message]]:
    """`problem` picks one out of a file of several answers."""
    source = read_source(path, reading.limits, reading.alphabet or NOTHING)
    found = entries(source, reading.limits)
    if isinstance(found, list):
        names = [slot.name for slot in found if slot.name]
        slots = [
            slot for slot in found if slot.name and fold(slot.name) == fold(problem or slot.name)
        ]
        if len(slots) != 1:
            text = (
                f"the file holds answers to {listing([quote(name) for name in names]) or 'nothing'}"
            )
            if names:
                text += did_you_mean(problem or "", names) or "; choose one with --problem"
            raise fault("several-answers", text, Place(source.name))
        if isinstance(slots[0].value, GraderError):
            raise slots[0].value
        found = slots[0].value
    return found, source.notes
