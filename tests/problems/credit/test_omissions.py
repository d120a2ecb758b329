"""A missing state, unswapped marks and a forgotten rest of the word are one change each."""

import itertools
import random
from dataclasses import replace

import pytest
import yaml

from grader.problems.credit.edits import Insert, applied
from grader.theory.automata.nfa import from_dfa
from tests.support import (
    as_yaml,
    assess,
    build_nfa,
    canonical_of,
    canonical_regex,
    codes,
    problem,
    random_nfa,
    said,
)


def drawn(regex):
    return as_yaml(from_dfa(canonical_regex(regex)))


def counter(size):
    return f"(b|{'ab*' * (size - 1)}a)*"


@pytest.mark.parametrize(
    ("short", "right"),
    [
        (counter(2), counter(3)),
        (counter(4), counter(5)),
        ("((a|b){3})*", "((a|b){4})*"),
        ("(a|b)*aa(a|b)*", "(a|b)*aaa(a|b)*"),
        ("(a|b)*a(a|b)*", "(a|b)*aa(a|b)*"),
        ("b*ab*ab*", "b*ab*ab*ab*"),
        ("(a|b)a(a|b)*", "(a|b)(a|b)a(a|b)*"),
        ("(a|b)*ab", "(a|b)*abb"),
    ],
)
def test_one_state_too_few_is_one_change(course, short, right):
    result = course.one(drawn(short), "dfa", right, feedback="repair")
    assert 7 <= result.score <= 9
    assert "look-at" in codes(result)
    assert "put a new state into the transition from" in said(result)


def test_two_states_too_few_are_not_one_change(course):
    assert course.one(drawn(counter(3)), "dfa", counter(5)).score == 0


def test_the_copy_leads_on_and_keeps_its_loops():
    nfa = build_nfa(2, [0], [0], [(0, "a", 1), (1, "a", 0), (0, "b", 0), (1, "b", 1)])
    a = nfa.moves[0].symbols
    assert canonical_of(applied(nfa, [Insert(0, a, 1, 1, True)])) == canonical_regex(counter(3))
    back = canonical_of(applied(nfa, [Insert(0, a, 1, 0, False)]))
    assert back == canonical_regex("(b|ab|aab*a)*a?")


@pytest.mark.parametrize("seed", range(25))
def test_every_inserted_state_is_found_again(course, seed):
    rng = random.Random(seed)
    short = random_nfa(rng, 5)
    moves = [move for move in short.moves if move.symbols and move.source != move.target]
    for move, own_loops in itertools.product(moves[:3], (True, False)):
        right = applied(short, [Insert(*move, rng.choice(move[::2]), own_loops)])
        reference = yaml.safe_load(as_yaml(right))
        results = [
            assess(
                course.assignment(problem("p", "nfa", reference, feedback=level)), as_yaml(short)
            )
            for level in ("verdict", "hint")
        ]
        assert results[0].score == results[1].score
        assert results[1].score >= 7 or "Two changes would fix it" in said(results[1])


CONTAINS_ABA = "(a|b)*aba(a|b)*"
STARTS_AB = "start: p\naccept: [r]\ntransitions: {p: {a: q}, q: {b: r}, r: {a: r, b: r}}"


@pytest.mark.parametrize(
    ("text", "language", "fix"),
    [
        (drawn(CONTAINS_ABA), CONTAINS_ABA, "To fix it, swap the accepting"),
        (STARTS_AB, "ab(a|b)*", "that is never left and swap the accepting"),
    ],
    ids=["complete", "without its dead state"],
)
def test_unswapped_marks(course, text, language, fix):
    result = course.one(text, "dfa", {"not": {"regex": language}}, feedback="repair")
    assert result.score == 7
    assert "Look at which states accept." in said(result)
    assert fix in said(result)


def test_swapping_the_marks_of_an_nfa_counts_only_where_it_works(course):
    guess = "start: p\naccept: [r]\ntransitions: {p: {a: [p, q], b: p}, q: {a: r}}"
    assert course.one(guess, "nfa", {"not": {"ends_with": "aa"}}).score == 0
    chain = "start: p\naccept: [p, s]\ntransitions: {p: {a: [q, r]}, q: {b: s}, r: {a: s, b: t}}"
    assert course.one(chain, "nfa", "a|ab").score == 7


@pytest.mark.parametrize("listed", [False, True])
def test_what_was_given_earns_nothing_for_its_complement(course, listed):
    nfa = from_dfa(canonical_regex(CONTAINS_ABA))
    given = yaml.safe_load(as_yaml(nfa))
    entry = problem(reference={"not": given}, given=[given, {"regex": "b"}] if listed else given)
    assignment = course.assignment(entry)
    longer = as_yaml(replace(nfa, names=(*nfa.names, "spare")))
    unrolled = as_yaml(nfa).replace("q3: {a: q3", "q4: {a: q3, b: q3}\n  q3: {a: q4")
    unrolled = unrolled.replace("[q3]", "[q3, q4]").replace("q2, q3]", "q2, q3, q4]")
    assert [assess(assignment, each).score for each in (as_yaml(nfa), longer, unrolled)] == [0] * 3
    # Swapping them, with one slip, is progress.
    slipped = replace(nfa, accepting=frozenset({0, 1}))
    assert assess(assignment, as_yaml(slipped)).score >= 7


def test_one_slip_is_progress_from_a_given_that_is_one_state_short(course):
    right = from_dfa(canonical_regex("(a|b)*aaa(a|b)*"))
    keys = {"reference": "(a|b)*aaa(a|b)*", "given": yaml.safe_load(drawn("(a|b)*aa(a|b)*"))}
    assert course.one(as_yaml(replace(right, accepting=frozenset())), **keys).score == 7
    assert course.one(drawn("(a|b)*aa(a|b)*").replace("q2]", "q2, x]", 1), **keys).score == 0


def test_a_conversion_with_unswapped_marks_is_work(course):
    given = {"regex": CONTAINS_ABA}
    assert course.one(drawn(CONTAINS_ABA), "dfa", {"not": given}, given=given).score == 7


@pytest.mark.parametrize(
    ("text", "right", "fix"),
    [
        ("(a|b)*aba", CONTAINS_ABA, 'after "(a|b)*aba"'),
        ("aba(a|b)*", CONTAINS_ABA, 'before "aba(a|b)*"'),
        ("(a|b)*(aa|bb)", "(a|b)*(aa|bb)(a|b)*", "after"),
        ("a(a|b)*|bab", "a(a|b)*|(a|b)*bab", 'before "bab"'),
    ],
)
def test_the_rest_of_the_word(course, text, right, fix):
    result = course.one(f"regex: {text}", "regex", right, feedback="repair", operators="basic")
    assert 7 <= result.score <= 9
    assert f'insert "(a|b)*" {fix}' in said(result)


@pytest.mark.parametrize(
    ("text", "right"), [("aba", CONTAINS_ABA), ("a", "(a|b)*a"), ("ab|aab|bab", "(a|b)*ab")]
)
def test_words_copied_from_the_prompt_do_not_earn_it(course, text, right):
    assert course.one(f"regex: {text}", "regex", right).score == 0
