"""Runs, comparison, minimization and conversion, held to brute force."""

from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given, settings

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.theory.transducers.compare import difference, shortfall
from grader.theory.transducers.convert import to_mealy, to_moore
from grader.theory.transducers.minimize import (
    fingerprint,
    have_same_moves,
    minimal_mealy,
    minimize,
)
from grader.theory.transducers.samples import sample_inputs
from tests.support import words
from tests.transducers import brute_output, built, transducers

# With missing moves, clashes, longer reads, and outputs of any length.
RAGGED = transducers(2, ("a", "ba", "bb", "b"), ("", "0", "00", "1"), is_whole=False)
PAIRED = transducers(2, ("a", "ba", "bb"), ("", "0", "00"))
ANY = RAGGED | PAIRED | transducers(3, outputs=("", "0", "00")) | transducers(3, is_whole=False)


def brute_shortfall(answer, reference, longest=8):
    with_first = answer.is_moore and reference.is_moore
    for word in words(longest):
        mine, theirs = (brute_output(each, word, with_first) for each in (answer, reference))
        if theirs is not None and mine != theirs:
            return word, mine, theirs
    return None


@given(ANY)
def test_outputs(machine):
    assert all(machine.output(word) == brute_output(machine, word) for word in words(5))


@settings(max_examples=400)
@given(ANY, ANY)
def test_the_first_wrong_input(answer, reference):
    assert shortfall(answer, reference, Budget()) == brute_shortfall(answer, reference)


@given(ANY, ANY)
def test_a_difference_goes_both_ways(a, b):
    with_first = a.is_moore and b.is_moore
    outputs = ((w, *(brute_output(each, w, with_first) for each in (a, b))) for w in words(8))
    assert difference(a, b, Budget()) == next((e for e in outputs if e[1] != e[2]), None)


def test_a_machine_may_read_a_pair_one_symbol_at_a_time():
    pairs = built([(0, "aa", 0, "0"), (0, "ab", 0, "01")])
    singly = built([(0, "a", 1, "0"), (1, "a", 0, ""), (1, "b", 0, "1")])
    assert shortfall(singly, pairs, Budget()) is None
    assert shortfall(pairs, singly, Budget()) == ("a", None, "0")


@given(ANY)
def test_conversions_keep_the_outputs(machine):
    mealy, moore = to_mealy(machine), to_moore(machine, Budget(), first="x")
    assert not mealy.is_moore
    assert len(set(moore.names)) == len(moore.names)
    for word in words(5):
        output = brute_output(machine, word, with_first=False)
        assert brute_output(mealy, word) == output
        assert brute_output(moore, word) == (None if output is None else f"x{output}")


@given(ANY | transducers(6))
def test_a_minimal_machine_has_one_state_for_each_behaviour(machine):
    def behaviour(state):
        return tuple(brute_output(replace(machine, start=state), word) for word in words(6))

    minimal = minimize(machine, Budget())
    assert difference(minimal, machine, Budget()) is None
    assert len(minimal.names) == len(set(map(behaviour, machine.reachable())))


def all_moore_machines(count):
    for targets in product(range(count), repeat=2 * count):
        moves = [(at // 2, "ab"[at % 2], target) for at, target in enumerate(targets)]
        yield from (built(moves, outputs) for outputs in product("01", repeat=count))


@settings(max_examples=30)
@given(transducers(2))
def test_no_smaller_moore_machine_does_what_a_mealy_machine_does(machine):
    mealy = minimal_mealy(machine, Budget())
    fewer = len(to_moore(mealy, Budget()).names) - 1
    smaller = all_moore_machines(fewer) if fewer else []
    assert all(shortfall(each, mealy, Budget()) for each in smaller)


@settings(max_examples=300)
@given(transducers(2) | RAGGED, transducers(3))
def test_fingerprints_are_equal_just_where_machines_are(a, b):
    for other in (b, to_moore(a, Budget())):
        marks = {fingerprint(minimal_mealy(each, Budget()), None) for each in (a, other)}
        assert (len(marks) == 1) == (difference(to_mealy(a), other, Budget()) is None)


def test_the_recipe_of_fingerprints_is_fixed():
    machine = built([(0, "a", 1, "0"), (1, "a", 0, "1")])
    marks = [fingerprint(machine, first) for first in (None, "", "0")]
    assert marks[0] == "6f08f86a8f95155abe0624083519ad7560f1d1f1b63aa8e44a06cb40cf7c1d6b"
    assert len(set(marks)) == 3
    assert have_same_moves(marks[0], marks[2])
    assert not have_same_moves(marks[0], fingerprint(machine, None, "salt"))


@given(ANY)
def test_sample_inputs_have_outputs(machine):
    assert all(brute_output(machine, word) is not None for word in sample_inputs(machine))


def test_a_comparison_keeps_to_its_budget():
    a, b = (built([(s, "a", (s + 1) % n, "0") for s in range(n)]) for n in (101, 103))
    with pytest.raises(TooLargeError):
        shortfall(a, b, Budget(10_000))
