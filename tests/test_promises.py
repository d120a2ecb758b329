"""What programs and saved files rely on. No file in tests/format*/ may ever be edited."""

import inspect
import json

import pytest
from jsonschema.validators import validator_for

import grader
from grader.problems.types import TYPES
from grader.workbook import contents
from tests.support import EVEN_A, ROOT, command
from tests.workbook.student import download, visit

FORMAT_1, FORMAT_2 = ROOT / "tests" / "format1", ROOT / "tests" / "format2"
# Saved with version 1.2. Its marks.csv was downloaded from the review page.
EVERY_TYPE = FORMAT_2 / "every-type"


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


def outcomes(result):
    keys = ("id", "status", "score", "max_score", "fingerprint", "counterexamples")
    return [[each[key] for key in keys] for each in result["problems"]]


each_format = pytest.mark.parametrize("folder", [FORMAT_1, FORMAT_2], ids=lambda path: path.name)


@each_format
def test_a_saved_assignment_and_submission_give_the_saved_result(folder):
    saved = json.loads((folder / "result.json").read_bytes())
    assert outcomes(graded(folder / "assignment.yaml")) == outcomes(saved)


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


@pytest.fixture(scope="module")
def every_type():
    return grader.load_assignment(EVERY_TYPE / "assignment.yaml")


def batch(folder, *marks):
    flags = [part for name in marks for part in ("--marks", EVERY_TYPE / name)]
    paths = (EVERY_TYPE / "assignment.yaml", EVERY_TYPE / "class")
    done = command("batch", *paths, "-o", folder, "--jobs", 1, *flags)
    assert done.exit_code == 0, done.output
    return folder


def results_in(folder):
    return [json.loads(line) for line in (folder / "results.jsonl").read_bytes().splitlines()]


def test_every_type_is_in_a_saved_assignment(every_type):
    """A new type needs a new folder of saved files."""
    assert {each.type for each in every_type.problems} == set(TYPES)
    assert command("check", EVERY_TYPE / "assignment.yaml").exit_code == 0


def test_saved_marks_give_the_saved_results(tmp_path):
    now, then = (
        [(r["student"], r["score"], r.get("adjustments"), outcomes(r)) for r in results_in(folder)]
        for folder in (batch(tmp_path, "marks.csv", "regrades.csv"), EVERY_TYPE)
    )
    assert now == then
    assert [each[:2] for each in now] == [("first", 78), ("second", 29.3)]


def test_marks_saved_in_the_browser_are_still_there(browser, tmp_path):
    saved = (EVERY_TYPE / "review-storage.json").read_text("utf-8")
    script = f"if (location.protocol === 'file:') Object.assign(localStorage, {saved})"
    with visit(browser, batch(tmp_path / "results") / "review.html", script) as page:
        marks = download(page, tmp_path, "Download marks.csv")
    assert marks.read_text("utf-8") == (EVERY_TYPE / "marks.csv").read_text("utf-8")


def test_the_workbook_saves_under_the_same_keys(every_type):
    """They rest on what students read, so rewording a written prompt or `given` changes them."""
    sheet = contents.sheet(every_type, "practice")
    problems = {each["id"]: [each["key"], each["asked"]] for each in sheet["problems"]}
    saved = json.loads((EVERY_TYPE / "workbook-keys.json").read_bytes())
    assert {"sheet": sheet["key"], "problems": problems} == saved


def test_a_saved_template_is_still_blank(every_type):
    result = grader.grade(every_type, EVERY_TYPE / "template.yaml")
    assert {each.status for each in result.problems} == {"missing"}


@pytest.mark.parametrize(("student", "status"), [("first", "correct"), ("second", "incorrect")])
def test_a_saved_self_check_still_knows_a_mealy_machine(student, status):
    self_check = grader.load_assignment(EVERY_TYPE / "self-check.yaml")
    result = grader.grade(self_check, EVERY_TYPE / "class" / f"{student}.yaml")
    assert {each.id: each.status for each in result.problems}["mealy"] == status
