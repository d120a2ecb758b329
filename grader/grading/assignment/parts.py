"""Lists an assignment's problems in order, giving each part the keys of its group."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from grader.errors import Message
from grader.grading.assignment.schema import Typed
from grader.phrases import number, quote
from grader.problems.types import TYPES
from grader.problems.written import KeyPath

# The keys that a problem of any type takes.
COMMON_KEYS = (
    *("id", "title", "type", "prompt", "solution", "points", "alphabet", "regex_syntax"),
    *("shares", "credit", "feedback", "visibility"),
)
_GROUPS_OWN = ("id", "title", "prompt", "solution", "parts")


class Listed(NamedTuple):
    path: KeyPath
    data: dict[str, Any]
    inherited: frozenset[str] = frozenset()


def takes(kind: str, key: str) -> bool:
    return key in COMMON_KEYS or key in TYPES[kind].keys


def read_parts(typed: Typed, index: int, faults: list[Message]) -> list[Listed]:
    """The parts of the group at `index`. In `typed`, what they inherit is also put under them."""
    path: KeyPath = ("problems", index)
    group = typed.data["problems"][index]
    shared = {key: value for key, value in group.items() if key not in _GROUPS_OWN}
    parts = []
    for at, own in enumerate(group["parts"]):
        where = (*path, "parts", at)
        kind = own.get("type", shared.get("type"))
        if kind is None:
            text = f'the part {quote(own["id"])} needs a "type", of its own or from its group'
            faults.append(Message("assignment", text, typed.values[where].place))
            continue
        inherited = frozenset(key for key in shared if key not in own and takes(kind, key))
        data = {key: shared[key] for key in shared if key in inherited} | own
        if "shares" in shared and "shares" in own:
            data["shares"] = shared["shares"] | own["shares"]
        _lend(typed, path, where, inherited)
        parts.append(Listed(where, data, inherited))
    if len(parts) == len(group["parts"]):
        faults += _unused(typed, path, shared, parts)
    return parts


def _lend(typed: Typed, group: KeyPath, part: KeyPath, keys: frozenset[str]) -> None:
    depth = len(group)
    for nodes in (typed.values, typed.keys) if keys else ():
        lent = [path for path in nodes if path[:depth] == group and keys & {*path[depth:][:1]}]
        nodes.update({(*part, *path[depth:]): nodes[path] for path in lent})


def _unused(
    typed: Typed, path: KeyPath, shared: dict[str, Any], parts: list[Listed]
) -> Iterator[Message]:
    for key in shared:
        if not any(takes(part.data["type"], key) for part in parts):
            text = f"none of this group's parts takes {quote(key)}"
            yield Message("assignment", text, typed.keys[(*path, key)].place)
    if answer := typed.values.get((*path, "solution", "answer")):
        yield Message("assignment", 'a model "answer" goes in its part', answer.place)


def doubtful_points(typed: Typed, index: int, parts: list[Listed]) -> Iterator[Message]:
    """A group's `points` are for each part that has none, but may be meant as its total."""
    group = typed.data["problems"][index]
    total = sum(part.data.get("points", 1) for part in parts)
    if "points" in group and abs(total - group["points"]) > 0.005:
        text = f'"points" in a group is for each part without its own, so {quote(group["id"])} '
        text += f"is worth {number(total)} in all; to be plain, give each part its points"
        yield Message("group-points", text, typed.keys["problems", index, "points"].place)
