"""YAML in the very shape that the canvas writes, whose labels can be kept without being read."""

from collections.abc import Collection
from typing import NamedTuple

from grader.answers.documents.yaml.nodes import Node, Table, key_text, members
from grader.answers.formats.readers import Entry
from grader.answers.formats.yaml.automaton import read_layout
from grader.answers.layout import Layout
from grader.workbook.bridge.drawing import NO_LABEL, is_as_drawn


class AsDrawn(NamedTuple):
    values: dict[str, Node]
    labels: dict[tuple[str, str], str]
    layout: Layout

    def listed(self, key: str) -> list[str]:
        return (
            [key_text(each) for each in members(self.values[key]) or []]
            if key in self.values
            else []
        )


def as_drawn(entry: Entry, lists: Collection[str], others: Collection[str]) -> AsDrawn | None:
    """The keys are those of `is_as_drawn`."""
    if not (isinstance(entry, Table) and is_as_drawn(entry, lists, others)):
        return None
    values = dict(zip(entry.key_texts(), entry.items[1::2]))
    rows = (map(key_text, members(row) or []) for row in members(values["transitions"]) or [])
    labels = {(p, q): "" if label == NO_LABEL else label for p, label, q in rows}
    return AsDrawn(values, labels, read_layout(entry))
