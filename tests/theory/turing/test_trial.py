import re

import pytest

from grader.errors import too_large
from grader.theory.turing.trial import Inputs, make_trial
from tests.support import words

STEPS = 20_000_000


def blocks(word, symbols):
    match = re.fullmatch("".join(f"({each}*)" for each in symbols), word)
    return [len(each) for each in match.groups()] if match else [-1, -2, -3][: len(symbols)]


def is_sum(word):
    match = re.fullmatch("([01]+)=([01]+)[+]([01]+)", word)
    return bool(match) and int(match[1], 2) == int(match[2], 2) + int(match[3], 2)


LANGUAGES = {
    "three equal blocks": ("abc", lambda w: len(set(blocks(w, "abc"))) == 1),
    "one, two, three": (
        "abc",
        lambda w: (n := blocks(w, "abc")) == [n[0], 2 * n[0], 3 * n[0]] and n[0] >= 0,
    ),
    "products": ("abc", lambda w: min(n := blocks(w, "abc")) > 0 and n[0] * n[1] == n[2]),
    "squares": ("ab", lambda w: (n := blocks(w, "ab"))[0] ** 2 == n[1]),
    "twice": ("ab", lambda w: w == 2 * w[: len(w) // 2]),
    "marked twice": ("#ab", lambda w: w.count("#") == 1 and len(set(w.split("#"))) == 1),
    "palindromes": ("ab", lambda w: w == w[::-1]),
    "equal counts": ("abc", lambda w: w.count("a") == w.count("b") == w.count("c")),
    "sums": ("+01=", is_sum),
    "powers of two": ("a", lambda w: len(w).bit_count() == 1),
}


def trial_of(symbols, has):
    def expect(word, budget):
        budget.spend(50 + len(word) ** 2)
        return () if has(word) else None

    return make_trial(expect, Inputs(symbols), [], STEPS)


@pytest.mark.parametrize("name", LANGUAGES)
def test_long_members_and_near_misses_are_found_from_membership_alone(name):
    symbols, has = LANGUAGES[name]
    trial = trial_of(symbols, has)
    tried = [case.word for case in trial.cases]
    short = list(words(trial.every_word_to, symbols))
    assert tried[: len(short)] == short
    assert all((case.expected is not None) == has(case.word) for case in trial.cases + trial.far)
    long = [word for word in tried if len(word) >= 30 and set(word) == set(symbols)]
    assert any(map(has, long))
    assert not all(map(has, long))


def test_a_trial_is_the_same_every_time():
    assert trial_of(*LANGUAGES["twice"]) == trial_of(*LANGUAGES["twice"])


def test_where_members_are_rare_the_next_longer_one_is_required():
    trial = trial_of("a", lambda word: len(word) in (1, 2, 6, 24, 120))
    assert trial.longest_member == 120


def test_only_inputs_are_tried():
    trial = make_trial(
        lambda word, budget: (), Inputs("ab", lambda word: word.count("b") == 1), [], STEPS
    )
    assert {case.word.count("b") for case in trial.cases + trial.far} == {1}
    assert trial.longest_member >= 30


def test_words_on_which_the_reference_is_stopped_are_left_out_and_bound_the_claim():
    def expect(word, budget):
        if "bbb" in word:
            raise too_large("stopped")
        return ()

    trial = make_trial(expect, Inputs("ab"), [], STEPS)
    assert (trial.every_word_to, trial.unsettled[0]) == (2, "bbb")
    assert not any("bbb" in case.word for case in trial.cases)
