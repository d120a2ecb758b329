"""What the runs of automata and of Turing machines share: a list of entries, and its faults."""

import re
from collections.abc import Sequence
from typing import TypeVar

from grader.answers.documents.yaml.nodes import Items, Node, Text, members, unfolded
from grader.answers.formats.yaml.state_names import split_list, written
from grader.errors import Level, Message, Place, pointer, too_large
from grader.phrases import plural
from grader.problems.messages import look_at
from grader.problems.types.common.word_lists import keyed

T = TypeVar("T")
KEYS = ("run",)
MOST_STEPS = 200
_ARROW = re.compile(r"(?:\s[-─]+[^\s>→]{1,7}?)?[-─=]*[>→⊢⟶]|\n")


def run_value(node: Node, notes: list[Message]) -> Node:
    return node if isinstance(node, Text | Items) else keyed(node, KEYS, notes)["run"]


def run_entries(node: Node) -> list[tuple[str, Node]]:
    """A list, or text with arrows, commas or spaces between the entries."""
    if not isinstance(node, Text):
        items = members(node) if isinstance(node, Items) else [node]
        if len(items or ()) == 1 and items and isinstance(items[0], Text) and not items[0].style:
            return run_entries(items[0])
        return [(written(item), item) for item in items or ()]
    text = unfolded(node).strip()
    if len(text) > 100 * MOST_STEPS:
        raise too_large("this run is too long", place=node.place)
    parts = _ARROW.split(text)
    if len(parts) == 1:
        parts = split_list(text)
    if len(parts) == 1:
        parts = re.findall(r"\{[^{}]*\}|\([^()]*\)|\S+", text)
    return [(part.strip(), node) for part in parts if part.strip()]


def wrong_length(count: int, needed: int, step: str) -> tuple[str, list[Message]]:
    """The heading and the messages. `step` is what each entry after the first stands for."""
    heading = f"It has {plural(count, 'entry', 'entries')}, and needs {needed}"
    text = f"{heading}: one for the start, and one for each {step}."
    return heading, [Message("wrong-length", text)]


def first_wrong(mine: Sequence[object], right: Sequence[object]) -> int | None:
    return next((at for at, (a, b) in enumerate(zip(mine, right)) if a != b), None)


def wrong_entry(when: str, place: Place | None, hint: str, right: str) -> tuple[str, list[Message]]:
    """The heading and the messages. `right` is what the entry should be."""
    heading = f"The entry {when} is the first that is wrong"
    return heading, [
        pointer("wrong-entry", f"{heading}.", place, Level.COUNTEREXAMPLE),
        look_at(hint),
        Message("repair", f"That entry is {right}.", level=Level.REPAIR),
    ]


def is_one_entry_off(mine: list[T], right: list[T]) -> bool:
    """One is wrong, or is left out."""
    if len(mine) == len(right):
        return sum(a != b for a, b in zip(mine, right)) == 1
    return any(mine == right[:at] + right[at + 1 :] for at in range(len(right)))
