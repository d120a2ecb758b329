"""Over the whole bank: no understanding earns next to nothing, and one slip keeps most."""

from statistics import mean

import pytest

from grader.problems.types import TYPES
from tests.strategies import LAZY, bank, kind_of, lazy_shares, results, slip_shares

PROBLEMS = list(bank())
# The least mean share for one slip. A lone word has no parts to keep, and a list of four has few.
# Two derivations may differ in one form alone, and a slip there leaves only one tree.
KEPT = {"words": 0.35, "counterexample": 0, "ambiguity": 0.5}
# These take a tenth of a second for each answer, so only some problems are tried here.
EVERY_NTH = {"grammar": 6, "pda": 6, "not-context-free": 3, "turing": 12}

# Of these, the default run takes every nth of that sample, and the sweep takes it all.
THINNED = {"regex": 4, "closure": 4, "grammar": 3, "not-context-free": 3, "turing": 3}
each_kind = pytest.mark.parametrize(
    ("kind", "step"),
    [
        *((kind, THINNED.get(kind, 1)) for kind in LAZY),
        *(pytest.param(kind, 1, marks=pytest.mark.sweep) for kind in THINNED),
    ],
)


def sample(kind, step):
    own = [each for each in PROBLEMS if kind_of(each[1]) == kind]
    return own[:: EVERY_NTH.get(kind, 1) * step]


def test_every_type_has_lazy_strategies():
    """Choices have the test below, and only staff give points for a written answer."""
    assert set(TYPES) == {problem.type for _, problem in PROBLEMS}
    assert {*LAZY, "choice", "manual"} == {kind_of(problem) for _, problem in PROBLEMS}


def test_ticking_every_option_or_none_earns_nothing():
    for assignment, problem in PROBLEMS:
        if problem.type == "choice":
            answers = [{"choice": list(problem.texts)}, {"choice": []}]
            assert [each.score for each in results(assignment, problem, answers)] == [0, 0]


@each_kind
def test_lazy_strategies_earn_next_to_nothing(kind, step):
    means = {name: mean(each) for name, each in lazy_shares(kind, sample(kind, step)).items()}
    assert len(means) >= 2
    # In a small sample, one lucky answer decides a strategy's mean. The benchmark has the true one.
    assert kind in EVERY_NTH or max(means.values()) <= 0.16, means
    assert mean(means.values()) <= 0.08, means
    # A blind change now and then mends one of several faults, which is progress.
    assert means.get("what was given, damaged", 0) <= 0.04


@each_kind
def test_one_slip_keeps_most(kind, step):
    found = slip_shares(kind, sample(kind, step))
    every = [share for each in found.values() for share in each]
    assert KEPT.get(kind, 0.6) <= mean(every) <= 0.9
    for _, problem in PROBLEMS:
        if problem.id in found and kind in ("dfa", "nfa", "subset"):
            is_tiny = problem.reference.dfa.state_count < 3
            assert is_tiny or min(found[problem.id], default=1) >= 0.7, problem.id
