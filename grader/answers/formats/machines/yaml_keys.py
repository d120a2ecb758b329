"""The keys of a machine in YAML, and the keys that may stand around it."""

from collections.abc import Callable, Collection, Sequence

from grader.answers.documents.keys import REMARKS, fold, meaning
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    fields,
    is_map,
    key_text,
)
from grader.errors import GraderError, Message
from grader.phrases import did_you_mean, quote

ANY_WRAPPERS = ("automaton", "machine", "answer")
_SHARED_KEYS = ("start", "accept", "transitions", "states", "alphabet")


def shared_role(key: str) -> str | None:
    """Our name for a key that every machine has."""
    role = {"accepts": "accept", "rules": "transitions"}.get(meaning(key) or "", meaning(key))
    return role if role in _SHARED_KEYS else None


def unwrapped(node: Node, wrappers: Collection[str]) -> Node:
    """`wrappers` are folded keys, such as "pda"."""
    for _ in range(3):
        if not is_map(node):
            break
        inner = [value for key, value in node.pairs() if fold(key_text(key)) in wrappers]
        others = [key for key in node.key_texts() if fold(key) not in (*wrappers, *REMARKS)]
        node = inner[0] if len(inner) == 1 and not others else node
    return node


def known_values(
    table: Table,
    role: Callable[[str], str | None],
    usual: Sequence[str],
    advice: str = "",
    ignored: Collection[str] = (),
) -> dict[str, Node]:
    """The values under our names for their keys. Any other key but a remark is a fault.

    It is told the nearest of the `usual` keys, or else the `advice`, or else all of them.
    """
    faults: list[Message] = []
    values, unknown = fields(table, role, faults)
    strange = [key for key, _ in unknown if fold(key_text(key)) not in (*REMARKS, *ignored)]
    for key in strange[:5]:
        name = key_text(key)
        hint = did_you_mean(name, usual) or advice or f"; the keys here are {', '.join(usual)}"
        faults.append(Message("unknown-key", f"unknown key {quote(name)}{hint}", key.place))
    if faults:
        raise GraderError(*faults)
    return values


def machine_values(
    table: Table, role: Callable[[str], str | None], usual: Sequence[str], shape: str
) -> dict[str, Node]:
    """`shape` says how a move is written."""
    values = known_values(table, role, usual, ignored=("layout",))
    if "transitions" not in values:
        raise table.fault("missing-key", f'this lacks "transitions"; {shape}')
    return values


def first_moves(table: Table) -> list[str]:
    """Some of what was typed under "transitions", from which to tell the kind of machine."""
    pending = [value for key, value in table.pairs() if meaning(key_text(key)) == "transitions"]
    for each in pending:
        if isinstance(each, Table | Items) and len(pending) < 50:
            pending += each.items[:8]
    nodes = pending[1:] or pending
    return [(each.text if isinstance(each, Text) else each.typed() or "")[:200] for each in nodes]
