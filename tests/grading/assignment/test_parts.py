import json
import re
from xml.etree import ElementTree

import pytest

import grader
from tests.doc_examples import saved_file
from tests.support import command

SHEET = saved_file("sheets.md", "sheet.yaml")
ANSWERS = "answers:\n  2b: <b>By a fooling set</b>\n  2c: [a, c]\n"


@pytest.fixture
def sheet(tmp_path):
    (tmp_path / "answers.yaml").write_text(ANSWERS)
    (tmp_path / "a.yaml").write_text(SHEET, encoding="utf-8")
    return tmp_path / "a.yaml"


def group(*parts, **keys):
    return {
        "id": "2",
        **keys,
        "parts": [{"id": f"2{letter}", **part} for letter, part in zip("abc", parts)],
    }


def test_parts_inherit_what_their_type_takes_and_their_own_keys_win(course):
    parts = ({}, {"type": "regex", "points": 5, "shares": {"two_edits": 0.1}}, {"type": "manual"})
    keys = {
        "type": "dfa",
        "points": 2,
        "alphabet": "01",
        "reference": {"regex": "0*"},
        "max_states": 1,
    }
    one, two, three = course.assignment(group(*parts, **keys, shares={"one_edit": 0.5})).problems
    assert [(p.id, p.type, p.points) for p in (one, two, three)] == [
        ("2a", "dfa", 2),
        ("2b", "regex", 5),
        ("2c", "manual", 2),
    ]
    assert two.reference.language.accepts("00")
    assert (two.shares.one_edit, two.shares.two_edits) == (0.5, 0.1)
    assert "at most 1 state" in " ".join(one.rules()).lower()


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (group({}), 'the part "2a" needs a "type"'),
        (group({"type": "manual"}, max_states=2), 'none of this group\'s parts takes "max_states"'),
        (group({"type": "manual", "max_states": 2}), "not manual"),
        (group({"type": "manual", "id": "2"}), "used twice"),
        (group({"parts": [{"id": "x", "type": "manual"}]}), "a part cannot have parts"),
        (group({"type": "regex"}, reference={"regex": "(a"}), "("),
        (group(), "cannot be empty"),
        ({"id": "2", "parts": ["a"]}, "must be a map"),
        ({"id": "2"}, 'needs "type"'),
        ({"id": "2", "type": "essay"}, "closure, choice or manual"),
    ],
)
def test_a_fault_in_a_group_is_located(course, problem, cause):
    with pytest.raises(grader.GraderError) as raised:
        course.assignment(problem)
    (message,) = raised.value.messages
    assert cause in message.text
    assert message.place.line


def test_points_that_may_be_meant_as_a_total_get_a_warning(course):
    def output(*points):
        parts = [{"type": "manual"} | ({"points": each} if each else {}) for each in points]
        return command("check", course.path(group(*parts, prompt="Why?", points=10))).stdout

    assert '"2" is worth 20 in all' in output(0, 0)
    assert "warning" not in output(4, 6)


def test_a_part_with_its_own_language_is_still_put_into_words(course):
    asked = group(
        {"reference": {"contains": "ab"}}, {}, type="dfa", prompt="Draw.", reference={"length": 2}
    )
    own, shared = course.assignment(asked, format=2).problems
    assert ('contain "ab"' in own.question.text, shared.question.text) == (True, "")


@pytest.mark.parametrize(
    "answers",
    [
        "  Q2a: a*\n  Problem 2:\n    b:\n      regex: b*\n",
        "  2(a): a*\n  2.b: b*\n",
        "  2:\n    a: a*\n    (b): b*\n",
        "  2:\n    2a:\n      regex: a*\n    2b: b*\n",
        "  2:\n    a: a*\n    c: 'x' y: [\n    b: b*\n",
    ],
)
def test_parts_are_found_as_students_number_them(course, answers):
    first = {"id": "1", "type": "dfa", "reference": {"regex": "a*"}}
    parts = group(*({"reference": {"regex": each}} for each in ("a*", "b*", "ab")), type="regex")
    text = "answers:\n  1:\n    start: p\n    accept: p\n    transitions:\n      p: {a: p}\n"
    assert course.grade([first, parts], {"answers.yaml": text + answers}).score == 3


def test_an_answer_to_the_group_itself_names_the_parts(sheet):
    sheet.with_name("answers.yaml").write_text("answers:\n  2: a*\n")
    output = command("grade", sheet, sheet.with_name("answers.yaml")).stdout
    assert 'answer each of its parts, "2a", "2b" and "2c"' in output


def test_the_handout_shows_what_is_shared_once_and_only_the_key_has_the_rubric(sheet):
    posted, key = sheet.with_name("posted"), sheet.with_name("key")
    assert command("handout", sheet, "-o", posted, "--key", key).exit_code == 0
    assert sorted(each.name for each in posted.iterdir()) == ["answers.yaml", "handout.html"]
    page = (posted / "handout.html").read_text("utf-8")
    assert re.findall("<h2>(.*?)</h2>", page) == ["2: The subset construction", "2a", "2b", "2c"]
    assert (page.count("<figure>"), page.count("second symbol"), "Taking a subset" in page) == (
        1,
        1,
        True,
    )
    assert "Separates each pair" not in page + (posted / "answers.yaml").read_text("utf-8")
    assert "Separates each pair" in (key / "solutions.html").read_text("utf-8")
    assert "Total  5/7" in command("grade", sheet, key / "solutions.yaml").stdout


def test_the_key_stays_out_of_the_folder_to_post(sheet):
    posted = sheet.with_name("posted")
    assert command("handout", sheet, "-o", posted, "--key", posted / "key").exit_code == 2
    assert "--key DIR" in command("handout", sheet, "-o", posted, "--solutions").stderr
    assert "still has solutions.html" in command("handout", sheet, "-o", posted).stderr


def graded(sheet, form):
    return command("grade", sheet, sheet.with_name("answers.yaml"), "--format", form).stdout


def test_platforms_show_a_written_answer_and_leave_its_points_out(sheet):
    tests = json.loads(graded(sheet, "gradescope"))["tests"]
    assert [each.get("max_score") for each in tests] == [4, None, 1]
    assert not any("number" in each for each in tests)
    assert (tests[1]["output_format"], tests[1]["output"].endswith("<b>By a fooling set</b>")) == (
        "text",
        True,
    )
    prairie = json.loads(graded(sheet, "prairielearn"))
    assert (prairie["score"], "fooling set" in prairie["tests"][1]["output"]) == (1 / 5, True)
    assert json.loads(graded(sheet, "autolab").splitlines()[-1]) == {"scores": {"2a": 0, "2c": 1}}
    suite = ElementTree.fromstring(graded(sheet, "junit"))[0]
    assert (suite.get("skipped"), suite.get("failures"), suite[1].find("skipped") is not None) == (
        "1",
        "1",
        True,
    )
    assert "&lt;b&gt;By a fooling set" in graded(sheet, "html")


def test_a_package_says_what_is_left_for_staff(sheet):
    run = command("package", "prairielearn", sheet, "-o", sheet.with_name("questions"), "--split")
    assert "gives at most 5. Staff mark 2b (2)." in run.stderr
    info = json.loads((sheet.with_name("questions") / "2b/info.json").read_text())
    assert info["gradingMethod"] == "Manual"
    assert "second symbol" in (sheet.with_name("questions") / "2c/question.html").read_text("utf-8")
