"""Hands a Turing machine to its reader, whatever holds it."""

from contextlib import suppress

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node, is_map
from grader.answers.drawing import Drawing
from grader.answers.formats.machines.kinds import KINDS, opened, stated_kind, wrong_kind
from grader.answers.formats.machines.yaml_keys import unwrapped
from grader.answers.formats.readers import Entry, place_of, read_entry
from grader.answers.formats.turing import has_turing_keys, may_be_turing
from grader.answers.formats.turing.assembly import turing_of
from grader.answers.formats.turing.drawn import read_drawing
from grader.answers.formats.turing.yaml_keys import WRAPPERS
from grader.answers.formats.turing.yaml_machine import read_yaml
from grader.answers.turing.written import WrittenTuring
from grader.errors import GraderError, fault

_WANTED = KINDS["turing"]


def read_turing(entry: Entry, reading: Reading) -> WrittenTuring:
    entry = opened(entry, reading)
    kind = stated_kind(entry, reading)
    if kind and KINDS.get(kind) != _WANTED:
        raise wrong_kind(kind, _WANTED, place_of(entry))
    if isinstance(entry, Node):
        if is_map(table := unwrapped(entry, WRAPPERS)):
            return turing_of(read_yaml(table, reading))
    elif isinstance(found := read_entry(entry, reading), Drawing):
        return turing_of(read_drawing(found))
    raise fault("wrong-kind", "this is no Turing machine", place_of(entry))


def read_if_turing(entry: Entry, reading: Reading) -> WrittenTuring | None:
    """With no problem to say what is wanted. None unless the entry plainly is one."""
    if isinstance(entry, Node) and has_turing_keys(entry):
        return read_turing(entry, reading)
    with suppress(GraderError):
        return read_turing(entry, reading) if may_be_turing(entry) else None
    return None
