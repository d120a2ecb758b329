"""Tells whether the states in YAML are named with their outputs, as a Moore machine's `q/0` is.

In `p, a -> q/0` the 0 is the move's output, and in `p/1, a -> q/0` it is the state's. So the names
that moves leave from are gathered before any move is read.
"""

from collections.abc import Mapping
from contextlib import suppress

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node, Table, key_text, members
from grader.answers.drawing import Drawing
from grader.answers.formats.transducer.yaml_moves import MoveReader
from grader.errors import GraderError
from grader.notation.output_labels import MooreNames, split_name, split_result
from grader.phrases import quote


class _Scout(MoveReader):
    """Takes every name as it stands, and leaves the faults for the real reading."""

    def state(self, name: str, node: Node) -> int:
        return self.out.state(name.strip(), name.strip(), node)

    def give_output(self, state: int, output: str, node: Node) -> None:
        pass


def moore_names(table: Table, values: Mapping[str, Node], reading: Reading) -> MooreNames | None:
    scout = _Scout(table, values, reading)
    with suppress(GraderError):
        scout.read()
    out = scout.out
    if any("/" in arrow.label[1:] for arrow in out.arrows):
        return None
    if any(arrow.boxes and _split(out.names[arrow.target]) for arrow in out.arrows):
        return None  # in `p|q, a -> p|q, 0` the output comes after the whole name
    names = [out.names[state] for state in scout.declared]
    names += map(key_text, members(values.get("states", table)) or ())
    named = [_split(name) for name in names]
    is_start_named = any(_split(out.names[state]) for state in out.starts)
    return MooreNames(named) if any(named) or is_start_named else None


def _split(name: str) -> tuple[str, str] | None:
    return split_name(name) if len(name) < 200 and "," not in name else None


def refuse_halved(out: Drawing, declared: set[int]) -> None:
    """In `(p, 0), a -> (q, 1)`, the moves would leave from one state and lead to another."""
    dead_ends = {out.names[arrow.target] for arrow in out.arrows if arrow.target not in declared}
    for state in sorted(declared):
        name = out.names[state]
        if (halves := split_result(name)) and halves[0] in dead_ends:
            text = f"{quote(name)} and {quote(halves[0])} seem to be one state; a Moore machine's "
            text += 'transition is written "p/0, a -> q/1", and a Mealy machine\'s "p, a -> q, 1"'
            out.fault("ambiguous", text, out.state_spots[state], "halved")
