"""Internal questions, called by a mock of PrairieLearn's long-lived worker."""

import json
import shutil
import uuid

import pytest

import grader
from grader.answers.formats.catalog import FORMATS
from grader.authoring.template import answers_template
from tests.platforms import prairielearn_mock as mock
from tests.support import EVEN_A, EVEN_A_JFF, command, problem, sheet, write_files

RIGHT = sheet(q1=EVEN_A, q2="regex: (a|b)*ab")


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    problems = [problem("q1"), problem("q2", "regex", "(a|b)*ab")]
    text = json.dumps({"title": "HW", "alphabet": "ab", "problems": problems})
    folder = write_files(
        tmp_path_factory.mktemp("course"), {"hw.yaml": text, "own/grader.py": "", "own/yaml.py": ""}
    )
    for name, *options in (
        ["whole", "--grading=internal"],
        ["parts", "--grading=internal", "--split"],
        ["outside"],
    ):
        assert (
            command(
                "package", "prairielearn", folder / "hw.yaml", "-o", folder / name, *options
            ).exit_code
            == 0
        )
    return folder


def altered(course, name, code):
    shutil.copytree(course / "whole", course / name)
    with (course / name / "tests/grader/grading/grade.py").open("a") as file:
        file.write(code)
    return name


def test_releases_and_a_courses_own_modules_share_a_worker(course):
    other = altered(course, "other", "\ndef tidy(points): return points / 2\n")
    calls = [(name, [("typed-answers", RIGHT)]) for name in ("whole", other, "whole", "parts/q2")]
    assert [each["score"] for each in mock.grade(course, *calls)] == [1, 0.5, 1, 1]
    assert not list((course / "whole").rglob("*.pyc"))


def test_uploads(course):
    blank = answers_template(grader.load_assignment(course / "hw.yaml"))
    done = mock.grade(
        course,
        ("whole", [("typed-answers", blank), ("answers.yaml", RIGHT)]),
        ("whole", [("typed-answers", sheet(q2="regex: (a|b)*ab")), ("q1.jff", EVEN_A_JFF)]),
        ("parts/q1", [("typed-answers", "answers:\n  q1:\n"), ("../José.jff", EVEN_A_JFF)]),
        ("parts/q1", [("typed-answers", ""), ("mine.jff", EVEN_A_JFF)]),
        ("parts/q2", [("typed-answers", "(a|b)*ab")]),
    )
    assert [each["score"] for each in done] == [1] * 5


def test_an_unreadable_answer_uses_no_attempt_and_keeps_its_caret(course):
    (data,) = mock.grade(course, ("parts/q2", [("typed-answers", sheet(q2="regex: abc"))]))
    results = data["feedback"]["results"]
    assert not data["gradable"]
    assert "not in the alphabet" in str(data["format_errors"])
    assert "^" not in str(data["format_errors"])
    line, caret = results["message"].splitlines()[-2:]
    assert line[caret.index("^")] == "c"


@pytest.mark.parametrize(
    ("event", "told"), [("time').sleep(600)", "ran out"), ("os')._exit(9)", "failed")]
)
def test_a_grader_that_is_stopped_gives_no_grade(course, event, told):
    code = f"\n_real = _assess\ndef _assess(p, *rest): return __import__('{event} if p.id == 'q2' else _real(p, *rest)\n"
    (data,) = mock.grade(course, (altered(course, told, code), [("typed-answers", RIGHT)]))
    assert (data["score"], data["gradable"]) == (0, False)
    assert f'{told} while grading "q2"' in mock.shown(data)


@pytest.mark.parametrize("question", ["whole", "outside"])
def test_the_page_takes_every_format_and_typesets_nothing_that_students_wrote(course, question):
    page = (course / question / "question.html").read_text("utf-8")
    suffixes = [suffix for each in FORMATS for suffix in each.suffixes]
    for suffix in [*suffixes, ".JFF", ".yaml.txt", ".regex", ".dfa", ".csv", ".ao", ".zip"]:
        assert mock.takes_upload(page, f"my q1{suffix}")
    assert not mock.takes_upload(page, "typed-answers")
    assert not mock.typeset_elements(page)


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("question.html", "*.??,", "*.*,"),
        ("question.html", "*.??,", "*,"),
        ("server.py", '    if results["gradable"]:', '    data["gradable"] = False\n    if 1:'),
        ("server.py", '    if results["gradable"]:', '    print("done")\n    if 1:'),
    ],
    ids=["two stars", "one star", "gradable", "output"],
)
def test_the_mock_refuses_what_the_platform_does(course, tmp_path, file, old, new):
    path = shutil.copytree(course / "whole", tmp_path / "changed") / file
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(mock.BrokenError):
        mock.grade(course, (path.parent, [("typed-answers", RIGHT)]))


def test_settings(course):
    outside, whole, *parts = (
        json.loads((course / name / "info.json").read_bytes())
        for name in ("outside", "whole", "parts/q1", "parts/q2")
    )
    assert (
        outside["uuid"]
        == whole["uuid"]
        == str(uuid.uuid5(uuid.NAMESPACE_URL, "automata-grader:HW\nq1\nq2"))
    )
    assert len({each["uuid"] for each in (whole, *parts)}) == 3
    assert outside["externalGradingOptions"]["enabled"] is True
    assert whole["gradingMethod"] == "Internal"
    for name in ("outside", "whole"):
        page = (course / name / "question.html").read_text("utf-8")
        assert "<pl-file-preview>" in page
        assert "<pl-file-upload " in page


@pytest.mark.parametrize(
    ("platform", "option", "told"),
    [
        ("autolab", "--split", "is for prairielearn"),
        ("gradescope", "--grading=internal", "is for prairielearn"),
        ("gradescope", "--editor=canvas", "is for prairielearn"),
        ("prairielearn", "--split", "another folder"),
    ],
)
def test_wrong_usage(course, platform, option, told):
    done = command("package", platform, course / "hw.yaml", "-o", course / "whole", option)
    assert (done.exit_code, told in done.stderr) == (2, True)
