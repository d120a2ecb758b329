"""`grammar` and `pda` problems, as a student and an instructor meet them."""

import pytest

import grader
from grader.authoring.check import check
from tests.support import codes, problem, said

ANBN = {"grammar": "S -> aSb | ε"}
BALANCED = {"grammar": "S -> aSbS | ε"}
MOVES = [
    "s, ε, ε -> p, $",
    "p, a, ε -> p, A",
    "p, ε, ε -> q, ε",
    "q, b, A -> q, ε",
    "q, ε, $ -> f, ε",
]


def pda(*moves, head="start: s\naccept: [f]"):
    return f"{head}\ntransitions:\n" + "".join(f"  - {move}\n" for move in moves)


def findings(course, *problems):
    path = course.path(*problems, format=2)
    return check(grader.load_assignment(path), path.parent)


def test_a_right_answer_says_how_far_it_was_checked(course):
    result = course.one("S -> aT | ε\nT -> Sb", "grammar", ANBN, file="p.txt", feedback="verdict")
    assert (result.status, result.score) == ("correct", 10)
    assert "right on every string of up to 60 symbols" in said(result)
    exact = course.one("grammar: S -> Sa | Sb | a", "grammar", "a(a|b)*")
    assert "right on strings of every length" in said(exact)


@pytest.mark.parametrize(
    ("level", "shown"),
    [("verdict", 0), ("counterexample", 1), ("hint", 3), ("repair", 4)],
)
def test_each_level_of_feedback_adds_to_the_last(course, level, shown):
    result = course.one("grammar: S -> aSb | aS | ε", "grammar", ANBN, feedback=level)
    parts = ['accepts "a"', "S ⇒ aS ⇒ a", "Look at the rule S → aS.", "To fix it, remove S → aS."]
    assert [part in said(result) for part in parts] == [at < shown for at in range(4)]
    assert (result.score, result.exhibit.word) == (7, "a" if shown > 1 else None)


def test_the_start_is_taken_from_s_only_where_none_is_named(course):
    rules = "grammar: |\n  T -> Sb\n  S -> aT | ε\n"
    result = course.one(rules, "grammar", ANBN)
    assert (result.status, "S was taken as the start" in said(result)) == ("correct", True)
    assert course.one(f"start: T\n{rules}", "grammar", ANBN).status == "incorrect"


def test_a_name_that_ends_in_a_terminal_is_split_if_that_is_right(course):
    reference = {"grammar": "S -> 0S0 | 1"}
    result = course.one("grammar: S0 -> S; S -> 0S0 | 1", "grammar", reference, alphabet="01")
    assert (result.score, "S0 was taken as S and the symbol 0" in said(result)) == (10, True)


def test_a_grammar_that_never_ends_is_told_why(course):
    result = course.one("grammar: S -> aSb", "grammar", ANBN)
    assert 'No derivation from "S" ever ends' in said(result)
    assert result.score == 7


@pytest.mark.parametrize(
    ("rule", "breaks", "keeps"),
    [
        ({"form": "gnf"}, "S -> Sa | a", "S -> aS | a"),
        ({"form": "cnf"}, "S -> aS | a", "S -> SS | a"),
        ({"form": "left_linear"}, "S -> aS | a", "S -> Sa | a"),
        ({"form": "right_linear"}, "S -> SS | a", "S -> aaS | aa | a"),
        ({"max_rules": 2}, "S -> aS | Sa | a", "S -> aS | a"),
        ({"unambiguous": True}, "S -> SS | a", "S -> aS | a"),
    ],
)
def test_a_broken_rule_halves_the_score(course, rule, breaks, keeps):
    scores = [
        course.one(f"grammar: {each}", "grammar", "aa*", **rule).score for each in (breaks, keeps)
    ]
    assert scores == [5, 10]


def test_handing_back_what_is_given_earns_nothing(course):
    given = {"grammar": "S -> SS | aSb | ε"}
    for rule in ({"form": "cnf"}, {"unambiguous": True}):
        result = course.one("grammar: T -> aTb | TT | ε", "grammar", None, given=given, **rule)
        assert (result.status, result.score) == ("incorrect", 0)
    assert course.one("grammar: S -> aSb | ε", "grammar", BALANCED, given=ANBN).score == 0


def test_coming_part_of_the_way_from_what_is_given_earns_half(course):
    more = {"given": {"grammar": "E -> E+E | E*E | a"}, "alphabet": "a+*", "unambiguous": True}
    assert course.one("grammar: E -> E+E | T; T -> T*T | a", "grammar", None, **more).score == 5
    more = {"given": {"grammar": "S -> aSb | T; T -> bT | ε"}, "form": "cnf"}
    assert course.one("grammar: S -> aSb | TT; T -> bT | ε", "grammar", None, **more).score == 0


def test_a_known_mistake_is_known_by_its_language(course):
    mistakes = [{"language": ANBN, "message": "Pairs may stand side by side.", "credit": 0.2}]
    result = course.one(pda(*MOVES), "pda", BALANCED, mistakes=mistakes)
    assert (result.score, "Pairs may stand side by side." in said(result)) == (2, True)


def test_a_machine_that_is_right_in_another_mode_has_one_slip(course):
    by_stack = pda(
        "s, ε, S -> s, aSb",
        "s, ε, S -> s, ε",
        "s, a, a -> s, ε",
        "s, b, b -> s, ε",
        head="start: s",
    )
    assert course.one(by_stack, "pda", ANBN).score == 10
    result = course.one(by_stack, "pda", ANBN, accept_by="final_state")
    assert (result.status, result.score) == ("incorrect", 7)
    assert "accepts by final state. It would be right if it accepted by empty stack" in said(result)
    assert "rejects the empty string, which is in the language" in said(result)


def test_a_wrong_machine_is_shown_its_run(course):
    accepted = course.one(pda(*MOVES[:4], "q, ε, ε -> f, ε"), "pda", ANBN)
    assert "(s, a, ε) ⊢ (p, a, $) ⊢ (p, ε, A$) ⊢ (q, ε, A$) ⊢ (f, ε, A$)" in said(accepted)
    rejected = course.one(pda(*MOVES[:3], MOVES[4]), "pda", ANBN, feedback="repair")
    assert 'No run gets past symbol 2, "b".' in said(rejected)
    assert 'add the transition "q, b, A -> q, ε"' in said(rejected)


def test_a_run_is_found_among_empty_moves_that_push_for_ever(course):
    flood = ["p, ε, ε -> g, ε", *(f"g, ε, ε -> g, {each}" for each in "WXY")]
    text = pda(*MOVES, *flood, "q, ε, ε -> f, ε")
    result = course.one(text, "pda", {"any_of": [{"length": {"at_most": 11}}, "a*bb*"]})
    assert result.counterexamples[0].word == "b"
    long = course.one(
        text,
        "pda",
        {
            "grammar": "S -> aSb | A; A -> ε | a | aa | aaa | aaaa | aaaaa | aaaaaa | aaaaaaa | aaaaaaaa"
        },
    )
    assert "⊢ (f, ε, AAAAAAAAA$)" in said(long)


def test_determinism_and_size_are_rules(course):
    result = course.one(pda(*MOVES), "pda", ANBN, deterministic=True, max_states=3)
    assert (result.score, codes(result)[:2]) == (5, ["nondeterministic", "too-many-states"])
    assert '"p, a, ε -> p, A" and "p, ε, ε -> q, ε" can both apply' in said(result)


def test_words_and_counterexample_take_the_new_languages(course):
    given = {"pda": {"start": "s", "accept": ["f"], "transitions": MOVES}}
    assert course.one("accepts: [aabb]\nrejects: [abab]", "words", None, given=given).score == 10
    for word, score in (("abab", 10), ("aabb", 0)):
        assert course.one(f"word: {word}", "counterexample", BALANCED, given=given).score == score


def test_other_types_take_a_grammar_only_if_it_is_linear(course):
    assert course.one("regex: a*b", "regex", {"grammar": "S -> aS | b"}).score == 10
    for language in (ANBN, {"not": ANBN}):
        with pytest.raises(grader.GraderError, match="must be right- or left-linear"):
            course.assignment(problem("p", "dfa", language))


def test_check_compares_a_pattern_and_finds_a_model_answer_within_the_rules(course):
    also = [{"set": "a^n b^n"}]
    rules = [{"form": "cnf"}, {"form": "gnf"}, {"unambiguous": True}]
    problems = [
        problem(f"g{n}", "grammar", ANBN, also=also, prompt="x", **e) for n, e in enumerate(rules)
    ]
    problems += [
        problem(f"p{n}", "pda", ANBN, prompt="x", accept_by=by)
        for n, by in enumerate(("final_state", "empty_stack"))
    ]
    problems.append(problem("left", "grammar", {"ends_with": "ab"}, form="left_linear"))
    found = findings(course, *problems)
    assert (found.faults, found.warnings) == ([], [])
    assert "Remove the empty rules" in [step.title for step in found.solutions["g0"].steps]
    (fault,) = findings(course, problem("p", "grammar", BALANCED, also=also)).faults
    assert 'it rejects "abab"' in fault.text


@pytest.mark.parametrize(
    ("more", "code"),
    [
        ({"given": ANBN}, "copied"),
        ({"reference": {"grammar": "S -> aSb"}}, "trivial-reference"),
        ({"reference": {"grammar": "S -> SS | aS | b | ε"}}, "trivial-reference"),
        ({"mistakes": [{"language": {"grammar": "S -> aSb | ab | ε"}}]}, "useless-mistake"),
        ({"reference": {"grammar": "T -> aTb | ε\nS -> TT"}}, "unreachable"),
        ({"reference": BALANCED, "form": "right_linear"}, "unmet"),
    ],
)
def test_check_finds_an_instructors_slips(course, more, code):
    found = findings(course, {**problem("p", "grammar", ANBN, prompt="x"), **more})
    assert code in [each.code for each in found.faults + found.warnings]


def test_a_lone_e_with_no_rule_is_the_empty_word_if_that_makes_the_grammar_right(course):
    right = course.one("grammar: S -> aSb | E", "grammar", ANBN)
    assert (right.score, "taken as the empty string" in said(right)) == (10, True)
    assert "derives nothing" not in said(right)
    assert "derives nothing" in said(course.one("grammar: S -> aSbb | E", "grammar", ANBN))


@pytest.mark.parametrize(
    ("given", "score"), [("S -> aS | aSb | ε", 5), ("S -> aS | T | S; T -> aTb | ε", 0)]
)
def test_a_spare_rule_does_not_hide_progress_unless_it_was_given(course, given, score):
    more = {"given": {"grammar": given}, "unambiguous": True, "feedback": "repair"}
    result = course.one(
        "grammar: S -> aS | T | S; T -> aTb | ε",
        "grammar",
        {"grammar": "S -> aS | T; T -> aTb | ε"},
        **more,
    )
    assert (result.score, "remove S → S" in said(result)) == (score, score > 0)
    assert "ambiguous" in said(result)
