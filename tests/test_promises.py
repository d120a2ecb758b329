"""What programs and saved files rely on. No file in tests/format*/ may ever be edited."""

import inspect
import json

import pytest
from jsonschema.validators import validator_for

import grader
from tests.support import EVEN_A, ROOT, command

FORMAT_1, FORMAT_2 = ROOT / "tests" / "format1", ROOT / "tests" / "format2"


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


def graded(path):
    return grader.grade(grader.load_assignment(path), path.with_name("answers.yaml")).to_dict()


each_format = pytest.mark.parametrize("folder", [FORMAT_1, FORMAT_2], ids=lambda path: path.name)


@each_format
def test_a_saved_assignment_and_submission_give_the_saved_result(folder):
    saved = json.loads((folder / "result.json").read_bytes())
    keys = ("id", "status", "score", "max_score", "fingerprint", "counterexamples")
    now, then = (
        [[each[key] for key in keys] for each in r["problems"]]
        for r in (graded(folder / "assignment.yaml"), saved)
    )
    assert now == then


@each_format
def test_a_saved_result_fits_the_schema(folder):
    schema = json.loads((ROOT / "schemas" / "result.schema.json").read_bytes())
    saved = json.loads((folder / "result.json").read_bytes())
    assert list(validator_for(schema)(schema).iter_errors(saved)) == []


@each_format
def test_a_saved_assignment_still_passes_check(folder):
    assert command("check", folder / "assignment.yaml").exit_code == 0


@pytest.mark.parametrize(
    ("folder", "right", "wrong"),
    [
        (FORMAT_1, ["dfa", "regex"], ["nfa"]),
        (
            FORMAT_2,
            ["prose", "pieces", "places", "counts", "number", "listed"],
            ["combined", "slip"],
        ),
    ],
)
def test_a_saved_self_check_still_recognizes_right_answers(folder, right, wrong):
    found = {each["id"]: each["status"] for each in graded(folder / "self-check.yaml")["problems"]}
    assert found == dict.fromkeys(right, "correct") | dict.fromkeys(wrong, "incorrect")
