"""The rules by which wrong grammars, pushdown automata and work on a grammar earn credit."""

import pytest

from grader.limits import DEFAULT_LIMITS
from grader.problems.credit.context_free import policy
from grader.problems.credit.context_free.agreement import Agreement, agreement
from tests.context_free import language
from tests.support import codes, said

ANBN = "S -> aSb | ε"
PALINDROMES = "S -> aSa | bSb | a | b | ε"
BALANCED = "S -> aSbS | ε"
HALF = "S -> aaSb | aab"
HALVING = [
    "p, a, ε -> o, ε",
    "o, a, ε -> p, A",
    "p, b, A -> q, ε",
    "q, b, A -> q, ε",
    "q, ε, Z -> f, Z",
]


def as_grammar(course, answer, reference, **more):
    stated = reference and {"grammar": reference}
    return course.one(f"grammar: {answer}", "grammar", stated, feedback="repair", **more)


def as_machine(course, moves, reference, top="start: p\naccept: [f]\nstack: Z", **more):
    text = f"{top}\ntransitions:\n" + "".join(f"  - {move}\n" for move in moves)
    return course.one(text, "pda", {"grammar": reference}, feedback="repair", **more)


@pytest.mark.parametrize(
    ("answer", "reference", "fix"),
    [
        ("S -> aSb | ε", BALANCED, "change S → aSb to"),
        ("S -> aSbb | ε", ANBN, "change S → aSbb to S → aSb"),
        ("S -> aSa | bSa | a | b | ε", PALINDROMES, "change S → bSa to S → bSb"),
        ("S -> aSb | Sa | ε", ANBN, "remove S → Sa"),
        ("S -> aSb", ANBN, "add the rule S → ε"),
        ("S -> aSa | a | b | ε", PALINDROMES, "add the rule S → bSb"),
        ("S -> AT | ε; A -> a; B -> b", ANBN, "add the rule T → SB"),
    ],
)
def test_one_change_to_a_grammar(course, answer, reference, fix):
    result = as_grammar(course, answer, reference)
    assert result.score == 7
    assert fix in said(result)


def test_a_long_rule_is_not_added_to_a_tiny_grammar(course):
    result = as_grammar(course, ANBN, "S -> aSb | aSbb | ε")
    assert result.score < 3
    assert "repair" not in codes(result)


@pytest.mark.parametrize(
    "moves",
    [
        HALVING[:-1],
        [*HALVING[:3], HALVING[4]],  # it has one word left, but is no list
        [*HALVING, "q, a, ε -> q, ε"],
        ["p, a, ε -> o, A", *HALVING[1:]],
    ],
)
def test_one_change_to_a_machine(course, moves):
    assert as_machine(course, moves, HALF).score == 7


def test_the_move_that_sets_up_the_stack_may_be_forgotten(course):
    moves = ["q, ε, S -> q, aSb", "q, ε, S -> q, ε", "q, a, a -> q, ε", "q, b, b -> q, ε"]
    top = "start: s\naccept: [f]\nstates: [s, q, f]"
    assert as_machine(course, [*moves, "q, ε, $ -> f, ε"], ANBN, top).score == 7


@pytest.mark.parametrize(
    "listed",
    ["ε | ab", "ε | ab | aabb | aaabbb", "ε | ab | aabb | aab", "ε | ab | aabb | T; U -> a"],
)
def test_a_list_earns_nothing_although_one_change_completes_it(course, listed):
    assert as_grammar(course, f"S -> {listed}", ANBN).score == 0


def test_a_slip_that_leaves_few_words_is_no_list(course):
    answer = "S -> AB | AT | ε; A -> a; B -> b; T -> B"
    assert as_grammar(course, answer, ANBN).score == 7


def test_one_change_may_not_pick_from_a_heap_of_guesses(course):
    guesses = "A -> bA | ε; B -> aBa | bBb | ε; C -> aCb | ε; D -> bDa | ε"
    assert as_grammar(course, f"S -> A; {guesses}", ANBN).score == 0
    assert as_grammar(course, "S -> A; A -> bA | ε; C -> aCb | ε", ANBN).score == 7


def test_every_word_earns_nothing_unless_it_comes_of_a_slip(course):
    result = as_grammar(course, "S -> aS | bS | ε", "S -> aS | bS | b")
    assert (result.score, "accepts every string" in said(result)) == (0, True)
    slip = "S -> aSb | bSa | SS | ε | a | T; T -> b"
    assert as_grammar(course, slip, "S -> aSb | bSa | SS | ε | a").score >= 7


def test_one_wrong_word_is_one_slip(course):
    result = as_grammar(course, "S -> aSbb | ε", "S -> aSbb | abb")
    assert (result.score, "Only one string" in said(result)) == (7, True)


def test_the_shape_of_the_language_comes_free(course):
    unequal = "S -> aSb | A | B; A -> aA | a; B -> bB | b"
    assert as_grammar(course, "S -> aS | Sb | ε", unequal).score == 0


def test_a_list_with_a_loop_beside_it_fails_on_the_long_words():
    listed = language("S, S ab, S aabb, S aaabbb, S aaaabbbb, S bbbbbbbbbT, T bT, T")
    assert agreement(listed, language("S aSb, S"), DEFAULT_LIMITS.credit_steps).share == 0


def test_agreement_that_runs_out_of_steps_says_so():
    assert agreement(language("S aSb, S ab"), language("S aSb, S"), 100).cut_short


@pytest.mark.parametrize(
    ("answer", "score"),
    [
        ("T -> aTa | bTa | a | b | ε", 0),  # the same under another name
        ("S -> aSa | bSS | a | b | ε", 0),  # it still needs one change
        ("S -> aSb | bSa | a | b | ε", 0),
        (PALINDROMES, 10),
    ],
)
def test_mending_a_grammar_with_one_fault(course, answer, score):
    given = {"grammar": "S -> aSa | bSa | a | b | ε"}
    assert as_grammar(course, answer, PALINDROMES, given=given).score == score


def test_mending_one_of_two_faults_is_progress(course):
    given = {"grammar": "S -> aSb | bSa | a | b | ε"}
    result = as_grammar(course, "S -> aSa | bSa | a | b | ε", PALINDROMES, given=given)
    assert 6 <= result.score <= 7


def test_spoiling_what_was_to_be_converted_earns_nothing(course):
    keys = {"given": {"grammar": "S -> aSbb | ba"}, "form": "cnf"}
    assert as_grammar(course, "X -> aXbb | a", None, **keys).score == 0
    slip = "S -> XY | BA; X -> AS; Y -> BA; A -> a; B -> b"
    assert as_grammar(course, slip, None, **keys).score == 7


def test_a_slip_that_also_breaks_the_form_is_paid_for_once(course):
    answer = "S -> XY | BA; X -> AS; Y -> BBB; A -> a; B -> b"
    assert as_grammar(course, answer, "S -> aSbb | ba", form="cnf").score == 7


@pytest.mark.parametrize(
    ("steps", "score"),
    [
        ("S => aSb => aaaSbbb => aaaaSbbbb => aaaabbbb", 7),
        ("S => aSb => aaSb => aaaSbbb => aaaaSbbbb => aaaabbbb", 7),
        ("S => aSb => aaSbb => aaaSbbb", 2.8),
        ("S => aSb => aaaabbbb", 0),
    ],
)
def test_derivations(course, steps, score):
    keys = {"given": {"grammar": ANBN}, "word": "aaaabbbb"}
    assert course.one(f"derivation: {steps}", "derivation", None, **keys).score == score


@pytest.mark.parametrize(
    ("other", "score"),
    [
        ("S => SS => SSS => SSa => aaa", 7),
        ("S => SS => aS => aSS => aSa => aaa", 2.5),
    ],
)
def test_ambiguity(course, other, score):
    text = f"derivations: [S => SS => aS => aSS => aaS => aaa, {other}]"
    assert course.one(text, "ambiguity", None, given={"grammar": "S -> SS | a"}).score == score


@pytest.mark.parametrize(
    ("upper", "score"),
    [
        ("[∅, S, ∅], [∅, ∅], [∅]", 7),  # the last set follows from the one slip
        ("[∅, ∅, ∅], [∅, ∅], [∅]", 0),
        ("[S, S, S], [S, S], [S]", 0),
    ],
)
def test_cyk(course, upper, score):
    keys = {"given": {"grammar": "S -> AT | AB; T -> SB; A -> a; B -> b"}, "word": "aabb"}
    result = course.one(f"cyk: [[A, A, B, B], {upper}]", "cyk", None, **keys)
    assert result.score == score


def test_the_agreement_that_is_told_is_the_one_that_is_earned(course, monkeypatch):
    monkeypatch.setattr(policy, "agreement", lambda *_: Agreement(0.29))
    result = as_grammar(course, ANBN, "S -> aSb | aSbb | ε")
    assert "29% beyond chance, which earns 29%" in said(result)
