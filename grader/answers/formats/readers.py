"""Tells formats apart by content, and hands a file to its reader."""

from collections.abc import Callable
from typing import NamedTuple

from grader.answers.answer import Answer, Reading
from grader.answers.documents.foreign import text_kind, wrong_file
from grader.answers.documents.source import Source
from grader.answers.documents.yaml import tree as yaml_tree
from grader.answers.documents.yaml.nodes import Node, Text
from grader.answers.drawing import Drawing
from grader.answers.formats import plain_regex
from grader.answers.formats.catalog import FORMATS
from grader.answers.formats.format import Embedded, Format, WantsRegex
from grader.answers.formats.yaml.answer import read_answer
from grader.answers.formats.yaml.sheet import read_sheet
from grader.errors import GraderError, Place, fault
from grader.limits import Limits

# An answer not yet read: a whole file, a node of a YAML file, or a part of another file.
Entry = Source | Node | Embedded

# A format that holds several answers may quote any other, so it is asked first.
_IN_ORDER = sorted(FORMATS, key=lambda each: each.split is None)


class Labelled(NamedTuple):
    """An id as the student typed it, and its answer."""

    name: str
    place: Place
    value: Entry | GraderError


def format_of(source: Source) -> Format | None:
    """None stands for YAML."""
    if not source.text.strip():
        raise fault("empty-file", "the file is empty", Place(source.name))
    if kind := text_kind(source.text):
        raise wrong_file(kind, Place(source.name))
    return next((each for each in _IN_ORDER if each.recognizes and each.recognizes(source)), None)


def is_plain_text(source: Source) -> bool:
    """Whether a readable file has no structure, so that it is a regex or else prose."""
    return format_of(source) is plain_regex.FORMAT


def answers_in(
    source: Source,
    limits: Limits,
    is_id: Callable[[str], bool],
    wants_regex: WantsRegex = lambda name: None,
    needs_heading: bool = False,
    is_group: Callable[[str], bool] = lambda name: False,
) -> list[Labelled] | Entry:
    """The answers that a file gives ids to; or the answer that it is."""
    found = format_of(source)
    if found is None:
        sheet = read_sheet(source, limits, is_id, needs_heading, is_group)
        return [Labelled(*slot) for slot in sheet] if isinstance(sheet, list) else sheet
    if found.split is None:
        return source
    parts = found.split(source, limits, wants_regex)
    if not isinstance(parts, list):
        return _opened(parts, limits)
    labelled = []
    for name, place, value in parts:
        try:
            entry = value if isinstance(value, GraderError) else _opened(value, limits)
        except GraderError as error:
            entry = error
        labelled.append(Labelled(name, place, entry))
    return labelled


def _opened(part: Embedded | Source, limits: Limits) -> Entry:
    if isinstance(part, Source) and format_of(part) is None:
        return yaml_tree.parse(part, limits)
    return part


def place_of(entry: Entry) -> Place:
    return Place(entry.name) if isinstance(entry, Source) else entry.place


def read_language(entry: Entry, reading: Reading) -> Answer:
    """For a problem that wants a finite automaton or a regex."""
    found = read_entry(entry, reading)
    if not isinstance(found, Drawing):
        return found
    from grader.answers.finite import finite_automaton  # most files do not need it

    return finite_automaton(found)


def read_entry(entry: Entry, reading: Reading) -> Answer | Drawing:
    """A drawing's labels are left for the problem's type to read."""
    if isinstance(entry, Embedded):
        return entry.read(reading)
    entry = pasted(entry)
    if isinstance(entry, Source) and (found := format_of(entry)) and found.read:
        return found.read(entry, reading)
    return read_answer(as_node(entry, reading.limits), reading)


def pasted(entry: Source | Node) -> Source | Node:
    if isinstance(entry, Text) and entry.style == "|":
        return _pasted_file(entry) or entry
    return entry


def _pasted_file(node: Text) -> Source | None:
    """A block of text that is a document of its own, with the lines that it has in its file."""
    source = node.origin.source
    pasted = Source(source.name, node.text)
    if not any(each.split and each.recognizes and each.recognizes(pasted) for each in FORMATS):
        return None
    first = node.place.line
    lines = source.lines[first : first + node.text.rstrip("\n").count("\n") + 1]
    return Source(source.name, "\n" * first + "\n".join(lines))


def is_drawn(entry: Entry) -> bool:
    """Whether this is in a format that holds nothing but an automaton or regex."""
    if isinstance(entry, Source):
        return format_of(entry) not in (None, plain_regex.FORMAT)
    return isinstance(entry, Embedded)


def as_node(entry: Entry, limits: Limits) -> Node:
    """For answers that only YAML can hold."""
    if isinstance(entry, Node):
        return entry
    if isinstance(entry, Embedded) or is_drawn(entry):
        reason = "this file holds an automaton or regex, but the problem asks for something else"
        raise fault("wrong-kind", reason, place_of(entry))
    return yaml_tree.parse(entry, limits)
