"""The short cut for tidy YAML gives what the mender and the parser give."""

import random

import pytest

from grader.formats.common.source import Source
from grader.formats.yaml import tree
from grader.formats.yaml.nodes import Text
from grader.formats.yaml.tidy import tidy_table
from grader.limits import DEFAULT_LIMITS

KEYS = [
    "a",
    "q0",
    "ε",
    "𝑞₀",
    "状",
    "0",
    "even-a",
    "regex",
    "reg-ex",
    "table",
    "transitions",
    "id",
    "x_1",
]
VALUES = [
    *["", "", "", " q1", " null", " (a|b)*", " a?b+", " []", " [p]", " [p, λ, 10]", " {}"],
    *[" {a: p}", " {a: p, b: [p, q], ε: []}", " {regex: [a], 0: 1}"],
]
UNTIDY = ["", "  ", "# a: b", "   # | x", "#: q", "- a", "a:b", "a: b # c", "a: {p, q}", "a: *b"]


def document(rng):
    lines, depths, is_open = [], [rng.choice([0, 0, 2])], False
    for _ in range(rng.randint(1, 8)):
        if is_open and rng.random() < 0.7:
            depths.append(depths[-1] + rng.randint(1, 4))
        elif rng.random() < 0.3:
            del depths[rng.randint(1, len(depths)) :]
        indent = rng.randrange(6) if rng.random() < 0.05 else depths[-1]
        value = rng.choice(VALUES)
        lines.append(f"{' ' * indent}{rng.choice(KEYS)}:{value}")
        is_open = not value
        if rng.random() < 0.15:
            lines.append(rng.choice(UNTIDY))
    return "\n".join(lines) + rng.choice(["", "\n"])


def described(node):
    content = (node.text, node.style) if isinstance(node, Text) else [*map(described, node.items)]
    return type(node), node.row, node.column, node.end_row, node.end_column, node.place, content


@pytest.mark.parametrize("has_libyaml", [True, False])
def test_the_short_cut_gives_the_same_nodes_at_the_same_places(monkeypatch, has_libyaml):
    if not has_libyaml:
        monkeypatch.setattr(tree, "_FAST_LOADER", None)
    rng = random.Random(1)
    sources = [Source("a.yaml", document(rng)) for _ in range(1500)]
    taken = [each for each in sources if tidy_table(each, 0, each.lines, (0, 0))]
    assert 500 < len(taken) < len(sources)
    short = [described(tree.parse(each, DEFAULT_LIMITS)) for each in taken]
    monkeypatch.setattr(tree, "tidy_table", lambda *_: None)
    for source, found in zip(taken, short):
        assert found == described(tree.parse(source, DEFAULT_LIMITS)), source.text
