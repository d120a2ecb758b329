"""Membership, the first difference and ambiguity, against brute force and two libraries."""

import random
from itertools import islice, pairwise

import nltk
import pytest
from hypothesis import given, settings

from grader.errors import TooLargeError
from grader.limits import DEFAULT_LIMITS, Budget
from grader.theory.automata.compare import shortlex
from grader.theory.grammars import normal
from grader.theory.grammars.ambiguity import find_ambiguity
from grader.theory.grammars.compare import by_slices, compare
from grader.theory.grammars.derivations import derivation, rewrites, tree_of
from tests.context_free import grammar, grammars, in_pyformlang, language, tree_counts
from tests.support import words

LONGEST = 5


@settings(max_examples=200)
@given(grammars())
def test_membership_and_slices_agree_with_brute_force_and_pyformlang(rules):
    ours, expected, theirs = language(rules), tree_counts(rules, LONGEST), in_pyformlang(rules)
    for word in words(LONGEST):
        assert ours.accepts(word) == (word in expected) == theirs.contains(word), word
    inside = sorted(expected, key=shortlex)
    outside = [word for word in words(LONGEST) if word not in expected]
    assert ours.first_words(True, len(inside)) == inside
    assert ours.first_words(False, len(outside)) == outside
    assert ours.is_finite == theirs.is_finite()


@settings(max_examples=200)
@given(grammars(), grammars())
def test_the_first_difference_is_the_first_in_order(a, b):
    first, second = in_pyformlang(a), in_pyformlang(b)
    differing = tree_counts(a, LONGEST).keys() ^ tree_counts(b, LONGEST).keys()
    found = compare(language(a), language(b))
    if differing:
        assert found.word == min(differing, key=shortlex)
    else:
        assert found.word is None or len(found.word) > LONGEST
    for word in found.words:
        assert (first.contains(word), second.contains(word)) == (
            word in found.extra,
            word in found.missing,
        )


@settings(max_examples=300)
@given(grammars())
def test_the_ambiguous_word_is_a_shortest_and_has_two_trees(rules):
    ours = language(rules)
    twice = [word for word, count in tree_counts(rules, LONGEST).items() if count > 1]
    word = find_ambiguity(ours).word
    if twice:
        assert word in twice
        assert len(word) == min(map(len, twice))
    else:
        assert word is None or len(word) > LONGEST
    if word is not None:
        trees = ours.chart(word).tree(), ours.chart(word).other_tree()
        assert trees[0] != trees[1]
        assert all(derivation(rules, tree, Budget())[-1] == tuple(word) for tree in trees)


@given(grammars(shortest=1).filter(lambda each: not language(each).binary.has_cycle))
def test_second_trees_agree_with_nltk(rules):
    def symbol(each):
        return nltk.Nonterminal(each) if isinstance(each, int) else each

    made = [nltk.Production(symbol(left), [*map(symbol, right)]) for left, right in rules.rules]
    parser, ours = nltk.ChartParser(nltk.CFG(symbol(0), made)), language(rules)
    for word in ours.first_words(True, 6):
        if len(word) < 8:
            count = len(list(islice(parser.parse(list(word)), 2)))
            assert count == 1 + (ours.chart(word).other_tree() is not None)


@given(grammars())
def test_a_derivation_in_either_order_gives_its_tree_back(rules):
    ours = language(rules)
    for word in ours.first_words(True, 4):
        tree = ours.chart(word).tree()
        for is_rightmost in (False, True):
            forms = derivation(rules, tree, Budget(), is_rightmost)
            ways = [list(rewrites(rules, *pair, Budget())) for pair in pairwise(forms)]
            assert forms[-1] == tuple(word)
            assert tree_of(rules, [each[-1 if is_rightmost else 0] for each in ways]) == tree


@given(grammars())
def test_random_members_are_members_of_the_length_asked_for(rules):
    ours = language(rules)
    for length in range(12):
        assert bool(ours.lengths.whole >> length & 1) == bool(ours.slices.at(length))
        if ours.slices.at(length):
            word = ours.lengths.member(length, random.Random(0), Budget())
            assert (len(word), ours.accepts(word)) == (length, True)


@given(grammars())
def test_the_normal_forms_keep_the_language(rules):
    chomsky = rules
    for stage in normal.TO_CHOMSKY:
        chomsky = stage(chomsky, Budget())
    greibach = normal.from_chomsky_to_greibach(chomsky, Budget())
    for made, form in ((chomsky, "cnf"), (greibach, "gnf")):
        assert normal.misfits(made, form) == []
        assert by_slices(language(made), language(rules), 7).word is None
        assert language(made).fingerprint == language(rules).fingerprint or form == "gnf"


def test_counting_languages_are_compared_to_length_60():
    pair = (
        language(each, DEFAULT_LIMITS) for each in ("S SS, S aSb, S bSa, S", "S aSbS, S bSaS, S")
    )
    assert compare(*pair) == (60, (), ())


@pytest.mark.parametrize(
    ("answer", "reference", "word"),
    [
        ("S aSb, S, S AAAAb, A BBBBB, B aaaaa", "S aSb, S", "a" * 100 + "b"),  # a rule's own word
        ("S aSb, S", "S aSb, S, S AAAAb, A BBBBB, B aaaaa", "a" * 100 + "b"),
        ("S AAAAAAA, A BBBBB, B aa, B", "S aSa, S", "a" * 72),  # a length that one lacks
        (f"S {'a' * 250}, S", f"S {'a' * 250}S, S", "a" * 500),  # exactly
    ],
)
def test_differences_past_the_slices_are_found(answer, reference, word):
    pair = (language(each, DEFAULT_LIMITS) for each in (answer, reference))
    assert compare(*pair).word == word


@pytest.mark.parametrize(
    "answer",
    [
        "S aSa, S, S A, A BBBBBBBB, B CCCCCCCC, C DDDDDDDD, D aaaaaaaa",
        "S AAAAAAA, A BBBBB, B CCCCC, C aa, C",  # all even lengths up to 350, and no more
    ],
)
def test_what_cannot_be_looked_at_is_never_called_right(answer):
    with pytest.raises(TooLargeError):
        compare(language(answer, DEFAULT_LIMITS), language("S aSa, S", DEFAULT_LIMITS))


def test_how_far_the_slices_reach_does_not_depend_on_earlier_questions():
    asked, fresh = language("S aSa, S bSb, S"), language("S aSa, S bSb, S")
    compare(language("S aSa, S"), asked)
    find_ambiguity(asked)
    assert asked.slices.reach == fresh.slices.reach < 60


def test_a_reference_that_has_given_up_its_memory_still_answers_every_question():
    reference = language("S aSa, S bSb, S, S abba")
    assert compare(language("S aSa, S bSb, S"), reference).word is None
    assert reference.slices.is_settled
    assert find_ambiguity(reference).word == "abba"
    assert compare(language("S aSa, S"), reference).word == "bb"


def test_a_start_with_an_empty_rule_fits_only_while_it_is_on_no_right_side():
    assert normal.misfits(grammar("S AA, S, A a"), "cnf") == []
    assert normal.misfits(grammar("S AS, S, A a"), "cnf") == [1]
