"""A state's name is a name in every kind of machine, whatever else the words could mean."""

import pytest

from tests.support import problem

ROWS = {"dfa": "a", "pda": "a, ε → ε", "turing": "a → a, R", "transducer": "a/0"}


@pytest.mark.parametrize("name", ["none", "no carry"])
@pytest.mark.parametrize("kind", ROWS)
def test_the_start_may_have_such_a_name(course, kind, name):
    def machine(state):
        accept = "" if kind == "transducer" else f"accept: {state}\n"
        return f'start: {state}\n{accept}transitions:\n  {state}: {{"{ROWS[kind]}": {state}}}\n'

    mealy = {"start": "p", "transitions": {"p": {"a/0": "p"}}}
    asked = problem("p", kind, mealy if kind == "transducer" else "a*")
    result = course.grade([asked], {"p.yaml": machine(name)}, alphabet=["a"]).problems[0]
    assert result.status == "correct"


def test_two_starts_may_be_separated_by_a_space(course):
    text = "start: p q\naccept: f\ntransitions:\n  - p, a, ε -> f, ε\n  - q, b, ε -> f, ε\n"
    assert course.one(text, "pda", "a|b").status == "correct"
