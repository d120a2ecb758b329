"""Tells formats apart by content, and hands a file to its reader."""

from collections.abc import Callable

from grader.errors import Place, fault
from grader.formats import jflap, ucdavis
from grader.formats.common.answer import Answer, Reading
from grader.formats.common.foreign import text_kind, wrong_file
from grader.formats.common.source import Source
from grader.formats.yaml import tree as yaml_tree
from grader.formats.yaml.answer import read_answer
from grader.formats.yaml.nodes import Node
from grader.limits import Limits

# An answer not yet read: a whole file, or a node of a YAML file.
Entry = Source | Node
Reader = Callable[[Source, Reading], Answer]

# Tried in order. What none of them recognizes is YAML, which takes in JSON.
_FORMATS: list[tuple[Callable[[Source], bool], Reader]] = [
    (jflap.recognizes, jflap.read),
    (ucdavis.recognizes_automaton, ucdavis.read_automaton),
    (ucdavis.recognizes_regex, ucdavis.read_regex),
]


def _reader(source: Source) -> Reader | None:
    if not source.text.strip():
        raise fault("empty-file", "the file is empty", Place(source.name))
    if kind := text_kind(source.text):
        raise wrong_file(kind, Place(source.name))
    return next((read for recognizes, read in _FORMATS if recognizes(source)), None)


def is_yaml(source: Source) -> bool:
    """Raises for a file that is in no readable format."""
    return _reader(source) is None


def place_of(entry: Entry) -> Place:
    return entry.place if isinstance(entry, Node) else Place(entry.name)


def read_language(entry: Entry, reading: Reading) -> Answer:
    if isinstance(entry, Source) and (read := _reader(entry)):
        return read(entry, reading)
    return read_answer(as_node(entry, reading.limits), reading)


def as_node(entry: Entry, limits: Limits) -> Node:
    """For answers that only YAML can hold."""
    if isinstance(entry, Node):
        return entry
    if _reader(entry) not in (None, ucdavis.read_regex):
        reason = "this file holds an automaton or regex, but the problem asks for something else"
        raise fault("wrong-kind", reason, Place(entry.name))
    return yaml_tree.parse(entry, limits)
