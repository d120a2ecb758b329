"""The rules of docs/credit*.md, each on both sides of its threshold."""

from collections import Counter

import pytest
import yaml

from grader.problems.credit.agreement import Weights
from tests.problems.credit.test_credit import CONTAINS_ABA
from tests.support import EVEN_A, codes, said

ABA = "(a|b)*aba(a|b)*"


def cycle(size, accept=(0,), **moves):
    """Counts a's modulo `size`. `q1="q0"` sends the a of q1 elsewhere."""
    rows = {f"q{n}": {"a": f"q{(n + 1) % size}", "b": f"q{n}"} for n in range(size)}
    for state, target in moves.items():
        rows[state]["a"] = target
    return {"start": "q0", "accept": [f"q{n}" for n in accept], "transitions": rows}


def graded(course, answer, kind="dfa", **keys):
    text = answer if isinstance(answer, str) else yaml.safe_dump(answer)
    return course.one(text, kind, **keys)


@pytest.mark.parametrize("feedback", ["verdict", "hint"])
@pytest.mark.parametrize(
    ("size", "right", "mine", "score"),
    [(3, (0,), (), 7), (3, (0,), (0, 1, 2), 4.5), (5, (0, 1, 3), (), 2.5), (4, (0, 1, 3), (), 0)],
)
def test_one_two_and_three_changes(course, feedback, size, right, mine, score):
    result = graded(course, cycle(size, mine), reference=cycle(size, right), feedback=feedback)
    assert result.score == score
    assert "credit-limit" not in codes(result)
    assert said(result).count("would fix it") <= 1


def test_two_changes_do_not_count_on_a_two_state_problem(course):
    wrong = EVEN_A.replace("b: even", "b: odd", 1).replace("odd: {a: even", "odd: {a: odd")
    assert graded(course, wrong).score == 0


@pytest.mark.parametrize(("spare", "score"), [(12, 7), (13, 0)])
def test_a_large_answer_that_would_be_mostly_unused(course, spare, score):
    rows = "".join(f"  x{n}: {{a: x{n}, b: x{n}}}\n" for n in range(spare))
    text = CONTAINS_ABA.replace("start: p", "start: x0") + rows
    assert graded(course, text, reference=ABA).score == score


def test_a_large_answer_that_is_all_in_use_keeps_its_credit(course):
    assert graded(course, cycle(30, range(3, 30, 3)), reference=cycle(3)).score >= 7


@pytest.mark.parametrize(
    ("text", "reference", "score"),
    [
        ("(a|b)b", "(a|b)*b", 7),
        ("ab", "a*b", 0),
        ("(a|b|a)*", "(a|b)*a", 7),
        ("(a|b|c)*", "(a|b)*c", 0),
    ],
)
def test_a_regex_needs_three_symbols_and_some_thought(course, text, reference, score):
    alphabet = "abc" if "c" in text else "ab"
    result = graded(course, f"regex: {text}", "regex", reference=reference, alphabet=alphabet)
    assert result.score == score


def test_the_bands_are_told_apart_by_what_varies():
    def weights(both, extra, missing, neither):
        pairs = [(True, True), (True, False), (False, True), (False, False)]
        band = Counter(dict(zip(pairs, (both, extra, missing, neither))))
        return Weights(band, band, False)

    assert weights(3, 1, 3, 9).percent() == 44  # 24 / √(4·6·10·12)
    assert weights(9, 3, 1, 3).percent() == 44
    assert not weights(1, 1, 1, 1).is_a_list
    assert weights(0, 0, 1, 1).is_a_list


def test_a_small_dfa_is_not_mended_by_giving_it_a_choice(course):
    """One added move would make this a right NFA."""
    text = "start: p\naccept: [s]\ntransitions: {p: {a: q, b: p}, q: {a: r, b: r}, r: {a: s, b: s}}"
    scores = [graded(course, text, kind, reference="(a|b)*a(a|b){2}") for kind in ("dfa", "nfa")]
    assert scores[0].score < 7 <= scores[1].score


@pytest.mark.parametrize(("operators", "is_mended"), [("any", True), ("basic", False)])
def test_a_repair_uses_only_the_operators_that_are_allowed(course, operators, is_mended):
    keys = {"reference": "b(ab|ba)+b", "operators": operators, "feedback": "repair"}
    result = graded(course, "regex: b(ab|ba)b", "regex", **keys)
    assert ("at least once" in said(result)) == is_mended


@pytest.mark.parametrize(
    ("text", "rules", "score"),
    [
        ("(a|b)*abba", {"max_length": 9}, 7),  # the fix also makes it short enough
        ("(a|b)ab(b)", {"max_length": 8}, 3.5),
        ("(a|b)+abb", {"operators": "basic"}, 3.5),
    ],
)
def test_a_rule_that_the_slip_broke_is_not_paid_for_twice(course, text, rules, score):
    shares = {"wrong_at_most": 0.7}
    keys = {"reference": "(a|b)*abb", "shares": shares, **rules}
    assert graded(course, f"regex: {text}", "regex", **keys).score == score


def test_the_empty_word_counts_as_one_character(course):
    for most, score in ((3, 10), (2, 5)):
        result = graded(course, "regex: a|epsilon", "regex", reference="a?", max_length=most)
        assert result.score == score


@pytest.mark.parametrize(
    ("kind", "given", "rule", "no_nearer", "nearer"),
    [
        ("regex", "a|a|a|a", {"max_length": 1}, "(a|a|a)", "a|a"),
        ("regex", "a+b?", {"operators": "basic"}, "a+(b)?", "a+(b|ε)"),
        ("dfa", cycle(6, (0, 2, 4)), {"max_states": 2}, cycle(8, (0, 2, 4, 6)), cycle(4, (0, 2))),
        ("dfa", cycle(6, (0, 2, 4)), {"minimal": True}, cycle(8, (0, 2, 4, 6)), cycle(4, (0, 2))),
    ],
)
def test_only_coming_nearer_to_a_rule_earns_anything(course, kind, given, rule, no_nearer, nearer):
    def score(answer):
        answer, shown = ({"regex": e} if kind == "regex" else e for e in (answer, given))
        return graded(course, answer, kind, reference=None, given=shown, **rule).score

    assert (score(no_nearer), score(nearer)) == (0, 5)


def test_a_change_of_kind_is_work_however_large(course):
    given = cycle(4, (0, 2), q0=["q1", "q3"])
    assert graded(course, cycle(4, (0, 2)), reference=None, given=given, max_states=2).score == 5


def test_an_answer_as_far_from_right_as_given_earns_nothing(course):
    right, given = cycle(7, (0, 2, 3)), cycle(7, (0, 2, 3, 5))
    result = graded(course, cycle(7, (0, 2, 3, 6)), reference=right, given=given)
    assert result.score == 0
    assert "would fix it" not in said(result)


def test_better_agreement_than_given_counts_if_it_spoils_nothing(course):
    right, given = cycle(11, (0,)), cycle(11, (0, 1, 2, 3, 4, 5))
    assert graded(course, cycle(11, (0, 2, 3, 4, 5)), reference=right, given=given).score > 0


def test_a_part_of_what_was_given_earns_nothing(course):
    parts = [cycle(5, (0, 1, 2, 3)), cycle(2, (0, 1))]
    keys = {"reference": cycle(5, (0, 1, 2)), "given": parts}
    assert graded(course, cycle(5, (0, 1, 2, 4)), **keys).score < 2
    assert graded(course, cycle(10, (0, 1, 2, 5, 6)), **keys).score >= 7


@pytest.mark.parametrize(("slips", "score"), [(1, 7), (2, 4.5), (3, 2.5)])
def test_misspelt_names_are_read_as_meant_together(course, slips, score):
    text = CONTAINS_ABA.replace("p", "begin").replace("q", "one").replace(" r", " two")
    text = text.replace("accebegint", "accept")
    for old, new in [("t: begin", "t: begim"), ("b: two", "b: tow"), ("{a: one", "{a: onne")][
        :slips
    ]:
        text = text.replace(old, new, 1)
    result = graded(course, text, reference=ABA)
    assert score <= result.score < 7.1
    assert "state-read-as" in codes(result)


def test_a_wrong_language_of_the_wrong_kind_says_both(course):
    result = graded(course, CONTAINS_ABA.replace("a: q, b: r", "a: [q, s], b: r"), reference=ABA)
    assert result.score == 0
    assert "The language is wrong too, and the wrong kind of machine earns nothing." in said(result)


def test_only_the_empty_moves_are_named(course):
    text = EVEN_A + "  spare: {ε: even}"
    result = graded(course, text, "nfa", epsilon=False)
    assert [m.place.line for m in result.messages if m.code == "empty-move"] == [6]


def test_the_states_that_can_merge_are_named(course):
    result = graded(course, cycle(4, (0, 2)), minimal=True)
    assert '"q0" and "q2" can merge' in said(result)


@pytest.mark.parametrize(
    ("run", "score"),
    [
        ("q0 q1 q2 q3 q4 q0 q1 q2 q3 q4 q0", 10),
        ("q0 q1 q2 q3 q4 q0 q1 q4 q4 q2 q2", 5),  # 6 of 10, where standing still gets 2
        ("q0 q2 q3 q4 q0 q1 q2 q4 q4 q2 q2", 0),
        ("q0 q1 q2 q3 q4 q0 q1 q2 q3 q4 q0 q1 q2 q3 q4 q0 q1 q2 q3 q4 q0", 3.7),  # 10 of 20
        ("q0 q1 q2 q4 q0 q1 q2 q3 q4 q0", 7),  # one is left out
    ],
)
def test_a_run_earns_its_steps_beyond_guessing(course, run, score):
    keys = {"reference": None, "given": cycle(5), "word": "a" * 10}
    assert graded(course, f"run: {run}", "run", **keys).score == score


@pytest.mark.parametrize("run", ["q0 q1 q1", "q0 q0 q1", "q0 q1"])
def test_one_slip_in_a_run_that_guesses_often_match_earns_nothing(course, run):
    keys = {"reference": None, "given": cycle(2), "word": "aa"}
    assert graded(course, f"run: {run}", "run", **keys).score == 0


@pytest.mark.parametrize(
    ("text", "score"),
    [
        ("accepts: [a]\nrejects: [b, ab, bb, bab]", 5),  # half of those in, and all of those out
        ("accepts: [a, aa]\nrejects: [b, ab, bb]", 7.5),
    ],
)
def test_a_word_that_is_on_neither_list_counts_against_its_side(course, text, score):
    among = ["a", "aa", "b", "ab", "bb", "bab"]
    result = graded(course, text, "words", reference="a*", among=among)
    assert (result.score, "Neither list has" in said(result)) == (score, True)


@pytest.mark.parametrize(
    ("reference", "word", "score"), [("abbab", "abbaa", 2.5), (".*a", "ab", 0)]
)
def test_a_near_counterexample_counts_only_where_few_words_are_near(course, reference, word, score):
    keys = {"reference": reference, "given": {"regex": "b{9}"}}
    assert graded(course, f"word: {word}", "counterexample", **keys).score == score


SECOND_LAST = {
    "start": "p",
    "accept": ["r"],
    "transitions": {"p": {"a": ["p", "q"], "b": "p"}, "q": {"a": "r", "b": "r"}},
}
SUBSETS = {"p": ("pq", "p"), "pq": ("pqr", "pr"), "pqr": ("pqr", "pr"), "pr": ("pq", "p")}


@pytest.mark.parametrize(
    ("wrong", "score"),
    [({}, 10), ({"pr": ("p", "p")}, 7), ({"pr": ("p", "p"), "pqr": ("p", "pr")}, 3.3)],
)
def test_rows_of_a_subset_table_that_can_be_copied_are_free(course, wrong, score):
    def name(states):
        return "{" + ",".join(states) + "}"

    rows = {name(k): {"a": name(a), "b": name(b)} for k, (a, b) in (SUBSETS | wrong).items()}
    answer = {"start": "{p}", "accept": ["{p,q,r}", "{p,r}"], "transitions": rows}
    assert graded(course, answer, "subset", reference=None, given=SECOND_LAST).score == score


def test_a_lexer_that_is_handed_back_earns_nothing(course):
    def rules(*regexes):
        return {"rules": [{"token": t, "regex": r} for t, r in zip(("A", "B"), regexes)]}

    keys = {"reference": rules("a+", "b(a|b)*"), "given": rules("a", "b(a|b)")}
    assert graded(course, rules("(a)", "ba|bb"), "lexer", **keys).score == 0
    assert graded(course, rules("a+", "b(a|b)"), "lexer", **keys).score >= 7


def test_a_lexer_earns_only_its_progress_from_given(course):
    def rules(*regexes):
        return {"rules": [{"token": t, "regex": r} for t, r in zip(("A", "B"), regexes)]}

    keys, mine = {"reference": rules("a+", "b(a|b)*")}, rules("a+", "b(a|b)")
    assert graded(course, mine, "lexer", **keys).score == 7
    assert graded(course, mine, "lexer", given=rules("a", "b(a|b)*"), **keys).score == 0


def test_better_agreement_with_more_changes_counts_if_it_spoils_no_word(course):
    given = CONTAINS_ABA.replace("[s]", "[p, s]").replace("p: {a: q, b: p", "p: {a: q, b: s")
    mine = given.replace("start: p", "start: q").replace("r: {a: s, b: p", "r: {a: s, b: q")
    assert 0 < graded(course, mine, reference=ABA, given=yaml.safe_load(given)).score < 2.5


def test_a_reading_of_the_names_that_earns_less_is_not_taken(course):
    text = "start: q0\naccept: [q1a]\ntransitions: {q0: {a: q1, b: q0}, q1: {a: q2}, q2: {b: q1a}}"
    result = graded(course, text, "nfa", reference="b*aab|b*ab")
    assert (result.score >= 7, "state-read-as" in codes(result)) == (True, False)


def test_a_search_that_ends_in_time_casts_no_doubt(course):
    result = graded(course, cycle(3), reference=cycle(7))
    assert (result.score, "credit-limit" in codes(result)) == (0, False)


@pytest.mark.parametrize(
    ("answer", "keys", "is_told"),
    [
        ("ab", {}, True),
        ("ab", {"credit": "all_or_nothing"}, False),
        ("ab", {"feedback": "counterexample"}, False),
        ("a*bb", {}, False),
    ],
)
def test_a_student_is_told_why_a_small_fix_does_not_count(course, answer, keys, is_told):
    result = graded(course, answer, "regex", reference="a*b", **keys)
    assert ("that does not count" in said(result)) == is_told
