"""Mistyped names and the other regex syntax: what was evidently meant is graded."""

import pytest
import yaml

from tests.support import EVEN_A, EVEN_A_JFF, codes, command, problem, said, write_files

LISTED = "states: [even, odd]\n"
ENDS_AB = "start: q0\naccept: [q2]\ntransitions:\n  q0: {a: q1, b: q0}\n  q1: {a: q1, b: q2}\n  q2: {a: q1, b: q0}\n"


@pytest.mark.parametrize("heading", ["", "states: [q0, q1, q2]\n"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("start: q0", "start: Q0"),
        ("start: q0", "start: q_0"),
        ("start: q0", "start: q_{0}"),
        ("start: q0", "start: →q0"),
        ("[q2]", "[q₂]"),
        ("[q2]", "q2."),
        ("b: q2", "b: Q_2"),
        ("  q0:", "  ->q0:"),
        ("  q2:", "  *q2:"),
        ("  q1:", "  Q1:"),
    ],
)
def test_the_same_name_in_another_dress_costs_nothing(course, heading, old, new):
    result = course.one(heading + ENDS_AB.replace(old, new), "dfa", "(a|b)*ab", max_states=3)
    assert (result.status, result.score, codes(result)) == ("correct", 10, ["state-read-as"])


@pytest.mark.parametrize("heading", ["", "states: [q0, q1, q2]\n"])
@pytest.mark.parametrize(
    ("old", "new"),
    [("start: q0", "start: qo"), ("[q2]", "[q22]"), ("b: q2", "b: 2q"), ("  q1:", "  w1:")],
)
def test_another_misspelling_is_one_slip(course, heading, old, new):
    text = heading + ENDS_AB.replace(old, new)
    result = course.one(text, "dfa", "(a|b)*ab", max_states=3, minimal=True)
    assert (result.status, result.score) == ("incorrect", 7)
    assert "a misspelt name" in said(result)


@pytest.mark.parametrize("last", ["q2a", "Q2", "q_2", "q22", "end"])
def test_a_name_that_is_needed_as_a_state_counts_as_one(course, last):
    rows = f"q0: {{a: [q0, q1], b: q0}}, q1: {{b: q2}}, q2: {{b: {last}}}"
    text = f"start: q0\naccept: [{last}]\ntransitions: {{{rows}}}"
    assert course.one(text, "nfa", "(a|b)*abb", max_states=4).score == 10
    result = course.one(text, "nfa", "(a|b)*abb", max_states=3)
    assert result.status == "incorrect"
    assert result.score <= 7


def test_each_misspelt_name_is_a_slip(course):
    text = EVEN_A.replace("start: even", "start: evn").replace("a: odd", "a: od")
    assert 4.5 <= course.one(text).score < 5
    assert course.one(text, credit="all_or_nothing").score == 0
    assert (
        course.one(EVEN_A.replace("start: even", "start: EVEN"), credit="all_or_nothing").score
        == 10
    )


def test_a_name_is_reread_only_if_that_helps(course):
    on_purpose = course.one("start: q\naccept: [Q]\ntransitions: {q: {a: Q}}", "dfa", "a")
    assert (on_purpose.status, codes(on_purpose)) == ("correct", [])
    assert course.one(EVEN_A_JFF.replace('"q1"', '"Q0"'), file="p.jff").score == 10


def test_a_last_state_may_be_spelled_two_ways(course):
    assert course.one("start: s\naccept: [End]\ntransitions: {s: {a: end}}", "dfa", "a").score == 10


def test_an_unlisted_name_like_no_other(course):
    unknown = course.one(LISTED + EVEN_A.replace("a: odd", "a: xyz"))
    assert (unknown.status, unknown.messages[0].place.line) == ("invalid", 5)
    forgotten = course.one("states: [even]\n" + EVEN_A)
    assert forgotten.score == 10
    assert '"odd" was read as a state of its own' in said(forgotten)
    ambiguous = "states: [q0, q1, q2]\n" + ENDS_AB.replace("b: q2", "b: q3")
    assert course.one(ambiguous, "dfa", "(a|b)*ab").status == "invalid"


def test_table_marks_can_stand_for_start_and_accept(course):
    assert course.one("transitions:\n  →s: {a: t}\n  *t: {a: t}", "dfa", "a+").score == 10


def test_names_in_the_other_types_and_formats(course):
    older = "states = {e,o}\nstart_state = E\naccept_states = {e}\ndelta =\ne,a -> o; o,a -> e; e,b -> e; o,b -> o;"
    assert course.one(older, file="p.dfa").score == 10
    lexer = {"rules": [{"token": "A", "regex": "a+"}]}
    machine = "start: Start\naccept: {seen: A}\ntransitions: {start: {a: seen}, seen: {a: seen}}"
    assert course.one(machine, "lexer", lexer).score == 10
    given = yaml.safe_load("{start: q0, accept: [q1], transitions: {q0: {a: [q0, q1]}}}")
    table = "start: '{q0}'\naccept: ['{q0,q1}']\ntransitions: {'{q0}': {a: '{q0,X}'}, '{q0,q1}': {a: q0q1}}"
    scores = [
        course.one(table.replace("X", x), "subset", None, given=given).score for x in ("Q_1", "qq1")
    ]
    assert scores == [10, 7]


def test_lint_still_reports_them(tmp_path):
    typed = EVEN_A.replace("start: even", "start: Even")
    write_files(tmp_path, {"a.yaml": typed, "b.yaml": LISTED + typed})
    results = [command("lint", tmp_path / name) for name in ("a.yaml", "b.yaml")]
    assert [(r.exit_code, 'did you mean "even"' in r.stdout) for r in results] == [
        (0, True),
        (1, True),
    ]


def test_a_reference_is_taken_as_written_and_check_warns(course):
    path = course.path(problem(reference=yaml.safe_load(EVEN_A.replace("a: odd", "a: Odd"))))
    checked = command("check", path)
    assert checked.exit_code == 0
    assert 'did you mean "odd"' in checked.stdout
    assert 'no string reaches "odd"' in checked.stdout
    assert (
        course.one(EVEN_A, reference=yaml.safe_load(EVEN_A.replace("a: odd", "a: Odd"))).score < 10
    )


@pytest.mark.parametrize(
    ("text", "syntax", "rules", "named"),
    [
        ("(a+b)*ab", "unix", {}, "+ meant union"),
        ("(a+b)*ab", "unix", {"operators": "basic"}, "+ meant union"),
        ("(a|b)*.a.b", "unix", {}, ". meant concatenation"),
        ("(a+b)*.a.b", "unix", {}, "+ meant union and . meant concatenation"),
        ("'{a,b}*ab'", "unix", {}, "braces meant a set"),
        ("(b*a+b)+", "textbook", {}, "+ meant one or more"),
        (".*ab", "textbook", {}, ". meant any symbol"),
    ],
)
def test_right_in_the_other_syntax_is_one_slip(course, text, syntax, rules, named):
    result = course.one(
        f"regex: {text}", "regex", "(a|b)*ab", regex_syntax=syntax, feedback="verdict", **rules
    )
    assert (result.status, result.score) == ("incorrect", 7)
    assert f"right if {named}" in said(result)


def test_the_other_syntax_is_named_where_it_is_much_nearer(course):
    result = course.one("regex: (a+b)*aba(a+b)(a+b)", "regex", "(a|b)*aba(a|b)*(a|b)")
    assert "much nearer if + meant union" in said(result)
    assert 4.9 <= result.score < 7
    assert "other-syntax" not in codes(course.one("regex: a+b", "regex", "(a|b)*bbab"))
    assert (
        course.one("regex: ab+", "regex", "(a|b)*ab", regex_syntax="textbook").status == "invalid"
    )
