"""What programs and saved files rely on. Nothing under tests/format1/ may ever be edited."""

import inspect
import json

import pytest

import grader
from tests.support import EVEN_A, ROOT

SAVED = ROOT / "tests" / "format1"


def test_the_public_names_and_their_arguments():
    functions = {name: getattr(grader, name) for name in grader.__all__ if name != "GraderError"}
    assert {name: list(inspect.signature(each).parameters) for name, each in functions.items()} == {
        "assert_equivalent": ["a", "b"],
        "canonical": ["a"],
        "counterexample": ["a", "b"],
        "grade": ["assignment", "submission_path"],
        "load": ["path", "alphabet"],
        "load_assignment": ["path"],
        "parse_regex": ["text", "alphabet", "syntax"],
    }


def test_the_api_in_use(course):
    a = grader.load(str(course.submission({"a.yaml": EVEN_A}) / "a.yaml"), alphabet=iter("ab"))
    grader.assert_equivalent(a, grader.parse_regex("(b+ab*a)*", syntax="textbook"))
    assert (a.accepts("aba"), a.accepts("aac"), grader.canonical(a).state_count) == (True, False, 2)
    assert grader.counterexample(a, grader.parse_regex("b+")).word == ""
    assert grader.counterexample(a, grader.parse_regex("b+"))
    with pytest.raises(AssertionError, match='the first accepts "aa"'):
        grader.assert_equivalent(a, grader.parse_regex("b*"))
    with pytest.raises(grader.GraderError, match="single character"):
        grader.parse_regex("a", alphabet=["ab"])


def graded(name):
    return grader.grade(grader.load_assignment(SAVED / name), SAVED / "answers.yaml").to_dict()


def test_a_saved_assignment_and_submission_give_the_saved_result():
    saved = json.loads((SAVED / "result.json").read_bytes())
    keys = ("id", "status", "score", "max_score", "fingerprint", "counterexamples")
    now, then = (
        [[each[key] for key in keys] for each in r["problems"]]
        for r in (graded("assignment.yaml"), saved)
    )
    assert now == then


def test_a_saved_self_check_still_recognizes_right_answers():
    assert [each["status"] for each in graded("self-check.yaml")["problems"]] == [
        "correct",
        "incorrect",
        "correct",
    ]
