"""Damaged grammars, machines, derivations and tables get a verdict or a located error."""

import random

import pytest

from tests.answers.formats.test_fuzz import damaged
from tests.answers.formats.test_grammars import TWO_RULES
from tests.answers.formats.test_pushdowns import ONE_MOVE
from tests.support import assess, command, problem

PIECES = [
    *"|,;:'\"()[]{}<>_\\$#-=/ \n&*εSTab0Z.%`",
    "->",
    "→",
    "=>",
    "\\to",
    "\\\\",
    "₁",
    "- ",
    ": ",
    "…",
]
GIVEN = {"given": {"grammar": "S -> AB | SS\nA -> a\nB -> b"}}
KINDS = {
    "grammar": (TWO_RULES, {"reference": {"grammar": "S -> aSb | ε"}}),
    "pda": (ONE_MOVE, {"reference": {"grammar": "S -> aSb | ε"}}),
    "derivation": (
        ["derivation: S => AB => aB => ab", "- S\n- AB (S → AB)\n- ab"],
        {**GIVEN, "word": "ab"},
    ),
    "ambiguity": (["derivations:\n  - S => AB => aB => ab\n  - [S, AB, Ab, ab]"], GIVEN),
    "cyk": (["cyk:\n  - [A, {B}]\n  - [S]", "cyk: |\n  A | B\n  {S, A}"], {**GIVEN, "word": "ab"}),
}


def garbled(rng, text):
    """With this notation's own signs put in, as well as the damage that any file gets."""
    at = rng.randrange(len(text) + 1)
    text = text[:at] + rng.choice(PIECES) + text[at + rng.choice([0, 0, 1, 2]) :]
    return damaged(rng, text) if rng.random() < 0.5 else text


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("rounds", "seed"), [(400, 0)])
def test_no_damage_causes_a_crash(course, tmp_path, kind, rounds, seed):
    (samples, keys), rng = KINDS[kind], random.Random(seed)
    limits = {"steps": 50_000, "credit_steps": 20_000}
    assignment = course.assignment({**problem("p", kind, None), **keys}, limits=limits)
    for number in range(rounds):
        text = garbled(rng, rng.choice(samples))
        result = assess(assignment, text)
        assert result.status != "error", (text, result.staff_note)
        assert result.status != "invalid" or result.messages[0].place, text
        if number % 4 == 0:
            (tmp_path / "p.txt").write_text(text, "utf-8")
            done = command("lint", tmp_path / "p.txt")
            assert done.exit_code in (0, 1), text
