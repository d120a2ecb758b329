"""Right answers and honest work, in the ways that a textbook's students write them."""

import pytest

import grader
from grader.authoring.template import answers_template
from tests.support import codes, problem, said

NFA = {
    "start": "q1",
    "accept": ["q3"],
    "transitions": {"q1": {"a": ["q1", "q2"]}, "q2": {"b": "q3"}},
}
MORE_AS = {"set": "a^i b^j", "where": "i > j"}


@pytest.mark.parametrize(("one", "both", "three"), [("'{1}'", "'{1,2}'", "'{3}'"), (1, 12, 3)])
def test_a_set_may_name_its_states_by_number(course, one, both, three):
    rows = f"  {one}: {{a: {both}}}\n  {both}: {{a: {both}, b: {three}}}\n  {three}: {{}}\n"
    text = f"start: {one}\naccept: [{three}]\ntransitions:\n{rows}"
    assert course.one(text, "subset", None, given=NFA).score == 10


def test_numbers_name_no_states_where_the_letters_differ(course):
    given = {"start": "p1", "accept": ["q1"], "transitions": {"p1": {"a": "q1"}}}
    text = "start: 1\naccept: [1]\ntransitions: {1: {a: 1}}\n"
    assert course.one(text, "subset", None, given=given).status == "invalid"


@pytest.mark.parametrize(
    ("pump", "status"),
    [
        ("down", "correct"),
        ("0 (pump down)", "correct"),
        ("Pumping down.", "correct"),
        ("2, pump up", "incorrect"),
        ("up", "invalid"),
        ("2 (pump down)", "invalid"),
    ],
)
def test_a_pump_may_say_its_direction(course, pump, status):
    text = f"word: a^(p+1) b^p\npump: {pump}\n"
    assert course.one(text, "nonregular", MORE_AS).status == status


def test_five_parts_may_be_pumped_down(course):
    text = "word: a^p b^p a^p\npump: down\n"
    assert course.one(text, "not-context-free", {"set": "a^n b^n a^n"}).status == "correct"


def converted(course, rules):
    given = {"grammar": "S -> aSb | T\nT -> bT | ε"}
    return course.one(rules, "grammar", None, "p.txt", given=given, form="cnf")


@pytest.mark.parametrize(
    ("rules", "score"),
    [
        (
            "R -> aSb | ab | bT | b | ε\nS -> aSb | ab | bT | b\nT -> bT | b\n",
            5,
        ),  # two steps of four
        ("S -> aSb | bT | ε\nT -> bT | ε\n", 0),  # one step
        ("S -> aSb | bT | ab | b\nT -> bT | b\n", 0),  # two steps, but the empty string is lost
    ],
)
def test_half_of_the_steps_to_a_normal_form_are_progress(course, rules, score):
    assert converted(course, rules).score == score


def test_a_start_on_a_right_side_is_named_as_the_cause(course):
    result = converted(course, "S -> AX | AB | BS | b | ε\nX -> SB\nA -> a\nB -> b\n")
    assert "form" in codes(result)
    assert "but it is in S → BS. Add a new start variable." in said(result)


MEALY = {"start": "p", "transitions": {"p": {"a/0": "p", "b/1": "p"}}}


@pytest.mark.parametrize(
    ("asked", "offered", "left_out"),
    [
        (problem("p", "nonregular", MORE_AS, method="pumping"), "pump:", "suffix:"),
        (problem("p", "nonregular", MORE_AS, method="fooling_set"), "suffix:", "pump:"),
        (problem("p", "regular-or-not", MORE_AS, method="pumping"), "regex:", "suffix:"),
        (problem("p", "transducer", MEALY) | {"kind": "mealy"}, "READ/OUTPUT", "outputs:"),
        (problem("p", "transducer", MEALY) | {"kind": "moore"}, "outputs:", "READ/OUTPUT"),
        (problem("p", "turing", "a*"), "WRITE", "two tapes"),
        (problem("p", "turing", "a*", tapes=2), "two tapes", "outputs:"),
    ],
)
def test_the_template_offers_only_what_the_problem_allows(course, asked, offered, left_out):
    template = answers_template(course.assignment(asked))
    assert offered in template
    assert left_out not in template


@pytest.mark.parametrize(
    ("formula", "shown"),
    [("a^n b^{2n}", "aⁿb²ⁿ"), ("a^i b^j", "a^i b^j"), ("a^{2n} b^m c^2", "a^(2n)b^m c²")],
)
def test_the_template_writes_the_letters_of_exponents_in_one_style(course, formula, shown):
    asked = problem(prompt=f"Take ${formula}$.")
    assert f"Take {shown}." in answers_template(course.assignment(asked, format=2))


def test_a_problems_key_at_the_top_is_sent_to_the_problems(course):
    with pytest.raises(grader.GraderError, match="put it on each problem"):
        course.assignment(problem("p", "turing"), tape="one_way")


@pytest.mark.parametrize(
    ("more", "status"), [("", "missing"), ("    comment: It counts the a's.\n", "unmarked")]
)
def test_a_grammar_is_not_taken_for_a_stray_written_answer(course, more, status):
    problems = [problem("g", "grammar", "a*"), problem("w", "manual", None, prompt="Why?")]
    text = f"answers:\n  g:\n    grammar: S -> aS | ε\n{more}"
    result = course.grade(problems, {"answers.yaml": text})
    assert [each.status for each in result.problems] == ["correct", status]
