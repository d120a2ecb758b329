"""Tells formats apart by content, and hands a file to its reader."""

from grader.errors import Place, fault
from grader.formats import plain_regex
from grader.formats.catalog import FORMATS
from grader.formats.common.answer import Answer, Reading
from grader.formats.common.foreign import text_kind, wrong_file
from grader.formats.common.format import Format
from grader.formats.common.source import Source
from grader.formats.yaml import tree as yaml_tree
from grader.formats.yaml.answer import read_answer
from grader.formats.yaml.nodes import Node
from grader.limits import Limits

# An answer not yet read: a whole file, or a node of a YAML file.
Entry = Source | Node


def _format_of(source: Source) -> Format | None:
    """None stands for YAML."""
    if not source.text.strip():
        raise fault("empty-file", "the file is empty", Place(source.name))
    if kind := text_kind(source.text):
        raise wrong_file(kind, Place(source.name))
    return next((each for each in FORMATS if each.recognizes and each.recognizes(source)), None)


def is_yaml(source: Source) -> bool:
    """Raises for a file that is in no readable format."""
    return _format_of(source) is None


def place_of(entry: Entry) -> Place:
    return entry.place if isinstance(entry, Node) else Place(entry.name)


def read_language(entry: Entry, reading: Reading) -> Answer:
    if isinstance(entry, Source) and (found := _format_of(entry)) and found.read:
        return found.read(entry, reading)
    return read_answer(as_node(entry, reading.limits), reading)


def as_node(entry: Entry, limits: Limits) -> Node:
    """For answers that only YAML can hold."""
    if isinstance(entry, Node):
        return entry
    if _format_of(entry) not in (None, plain_regex.FORMAT):
        reason = "this file holds an automaton or regex, but the problem asks for something else"
        raise fault("wrong-kind", reason, Place(entry.name))
    return yaml_tree.parse(entry, limits)
