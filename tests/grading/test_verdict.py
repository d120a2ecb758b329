"""The verdict where a DFA is past the limit, and the product is walked lazily."""

import pytest

from tests.support import problem

LATE_A = "(a|b)*a(a|b){6}"


@pytest.mark.parametrize(
    ("text", "reference", "examples"),
    [
        (f"{LATE_A}|b", f"{LATE_A}|aa", [("b", "reject"), ("aa", "accept")]),
        (f"{LATE_A}|aa", f"{LATE_A}|b", [("b", "accept"), ("aa", "reject")]),
        (LATE_A, "a(a|b){6}", [("aaaaaaaa", "reject")]),
        ("a(a|b){6}", LATE_A, [("aaaaaaaa", "accept")]),
        (f"b*{LATE_A}", LATE_A, []),
    ],
)
def test_each_word_is_said_to_go_wrong_the_way_that_it_does(course, text, reference, examples):
    problems, files = [problem("p", "regex", reference)], {"p.yaml": f"regex: {text}"}
    (result,) = course.grade(problems, files, limits={"dfa_states": 50}).problems
    assert list(result.counterexamples) == examples
    assert result.status == ("incorrect" if examples else "correct")
