"""What `--editor canvas` packages, and what its server.py and grader make of the form's fields."""

import json

import pytest

import grader
from grader.authoring.template import answers_template
from grader.platforms.prairielearn import canvas
from grader.render.scripts import linked_modules
from grader.workbook import libraries
from tests.platforms import prairielearn_mock as mock
from tests.platforms.prairielearn_site import Site
from tests.support import EVEN_A, EVEN_A_JFF, ROOT, command, problem, sheet

ONE_STATE = "states: [q0]\nstart: [q0]\naccept: [q0]\ntransitions: []"
ENDS_IN_B = "start: p\naccept: [q]\ntransitions: {p: {a: p, b: [p, q]}}"


def hand_in(course, question, *texts, files=()):
    site = Site(course, question)
    site.uploads = list(files)
    values = [text and json.dumps({"machine": {}, "text": text}) for text in texts]
    return site.submit(dict(zip(site.fields, values, strict=True)))


def contents(folder):
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


@pytest.mark.parametrize("question", ["inside", "outside"])
def test_drawn_typed_uploaded_and_written_answers_are_graded_together(canvas_course, question):
    typed = [("typed-answers", sheet(q3="regex: (a|b)*ab", why="text: Because."))]
    drawn = hand_in(canvas_course, question, EVEN_A, ENDS_IN_B, files=typed)
    uploads = [*typed, ("q1.jff", EVEN_A_JFF), ("2.any.txt", "(a|b)*b")]
    uploaded = hand_in(canvas_course, question, "", "", files=uploads)
    assert drawn["score"] == uploaded["score"] == 1
    assert "Because." in mock.shown(drawn)


@pytest.mark.parametrize(
    ("question", "file", "text"),
    [
        ("parts/q1", "q1.jff", EVEN_A_JFF),
        ("parts/q1", "mine.jff", EVEN_A_JFF),
        ("parts/q1", "hw_q1.jff", EVEN_A_JFF),
        ("parts/q1", "answers.yaml", sheet(q1=EVEN_A)),
        ("parts/2_any", "typed-answers", "(a|b)*b"),
        ("parts/2_any", "typed-answers", sheet(**{"2.any": "regex: (a|b)*b"})),
    ],
)
def test_a_drawing_never_wins_over_another_answer(canvas_course, question, file, text):
    both = hand_in(canvas_course, question, ONE_STATE, files=[(file, text)])
    assert not both["gradable"]
    assert f"another answer in {file}; clear the drawing" in mock.shown(both)
    assert hand_in(canvas_course, question, "", files=[(file, text)])["score"] == 1


@pytest.mark.parametrize(
    "file", [("mine.jff", EVEN_A_JFF), ("q1.pdf", "%PDF-1.4\n"), ("q1.yaml", "")]
)
def test_a_file_with_the_same_answer_or_none_does_not_stop_a_drawing(canvas_course, file):
    assert hand_in(canvas_course, "parts/q1", EVEN_A, files=[file])["score"] == 1


def test_the_template_holds_only_what_can_be_typed_and_is_no_answer(canvas_course):
    part = canvas.typed_part(grader.load_assignment(canvas_course / "hw.yaml"))
    assert [each.id for each in part.problems] == ["2.any", "q3", "why"]
    assert "q1:" not in Site(canvas_course, "inside").template
    assert "<pl-file-editor" not in Site(canvas_course, "parts/q1").template
    blank = [("typed-answers", answers_template(part))]
    assert not hand_in(canvas_course, "inside", "", "", files=blank)["gradable"]
    drawn = hand_in(canvas_course, "inside", EVEN_A, ENDS_IN_B, files=blank)
    assert drawn["score"] == pytest.approx(2 / 3)


@pytest.mark.parametrize(
    "value",
    [
        *("{", "null", "[]", '"text"', '{"machine": {}}', '{"machine": 1, "text": ""}'),
        '{"machine": {}, "text": 1}',
        '{"machine": {"x": 1e999}, "text": ""}',
        pytest.param("[" * 100_000, id="deep"),
        pytest.param(["", ""], id="sent twice"),
    ],
)
def test_a_damaged_field_uses_no_attempt_and_spares_the_other_drawings(canvas_course, value):
    site = Site(canvas_course, "inside")
    sound = {"machine": {"states": []}, "text": ENDS_IN_B}
    data = site.submit(dict(zip(site.fields, [value, json.dumps(sound)])))
    assert not data["gradable"]
    assert 'The drawing for "q1" arrived damaged' in mock.shown(data)
    assert json.loads(data["submitted_answers"][site.fields[1]]) == sound


def test_the_canvas_changes_only_the_questions_that_can_be_drawn(canvas_course):
    for name in ("q3", "why"):
        assert contents(canvas_course / "parts" / name) == contents(canvas_course / "typed" / name)
    drawn, typed = Site(canvas_course, "parts/q1"), Site(canvas_course, "typed/q1")
    assert drawn.info.pop("dependencies")
    assert drawn.info == typed.info
    assert contents(drawn.question / "tests") == contents(typed.question / "tests")
    assert not list((drawn.question / "tests").rglob("*.js"))


def test_what_students_can_read_is_the_workbooks_code_and_no_key(canvas_course):
    files = contents(canvas_course / "inside/clientFilesQuestion")
    assert files == contents(canvas_course / "parts/q1/clientFilesQuestion")
    public = b"".join([*files.values(), Site(canvas_course, "inside").template.encode()])
    assert not [key for key in (b"(b|ab*a)*", b"(a|b)*ab", b"(a|b)*b") if key in public]
    assert b"MIT" in files["preact-LICENSE.txt"]
    assert b"Apache" in files["htm-LICENSE.txt"]
    own = [name.removeprefix("workbook/") for name in files if name.startswith("workbook/")]
    assert {name.split("/")[0] for name in own} == {"canvas", "yaml", "html.js"}
    assert files["workbook/html.js"].replace(b"./../", b"").replace(b'.js"', b'"') == (
        (ROOT / "grader/workbook/web/html.js").read_bytes()
    )


def test_modules_are_found_by_their_imports_and_linked_by_path():
    modules = {
        "a/main.js": b'/** @import {T} from "unused" */\nimport {\n  x,\n} from "b/c/d.js";\n'
        b'export const y = "lib";\nimport("absent");',
        "b/c/d.js": b'export { x } from "lib";\nimport "a/main.js";',
        "lib": b'import{z as n}from"b/c/d.js";',
        "unused": b"",
    }
    assert linked_modules(modules, "a/main.js") == {
        "a/main.js": modules["a/main.js"].replace(b'"b/c/d.js"', b'"./../b/c/d.js"'),
        "b/c/d.js": b'export { x } from "./../../lib.js";\nimport "./../../a/main.js";',
        "lib.js": b'import{z as n}from"./b/c/d.js";',
    }


def test_only_preact_and_htm_are_fetched(canvas_course, tmp_path, monkeypatch):
    """With just those two in the cache, npm is not needed."""
    for name in (libraries.PREACT.tarball, libraries.HTM.tarball):
        (tmp_path / name).write_bytes((libraries.cache_folder() / name).read_bytes())
    monkeypatch.setattr(libraries, "cache_folder", lambda: tmp_path)
    monkeypatch.setattr(libraries, "run", lambda *arguments: pytest.fail(str(arguments)))
    assert canvas.SCRIPT in canvas.client_files(pytest.fail)


def package(path, output):
    return command("package", "prairielearn", path, "-o", output, "--editor=canvas")


def test_every_type_of_problem_passes_the_trial(canvas_course, tmp_path):
    assert package(ROOT / "tests/workbook/every_type.yaml", tmp_path / "all").exit_code == 0
    assert len(Site(tmp_path, "all").fields) == 8


def test_a_question_that_would_lose_drawings_is_not_written(course, tmp_path, monkeypatch):
    real = canvas.parse_script
    monkeypatch.setattr(canvas, "parse_script", lambda drawn: real({}))
    done = package(course.path(problem()), tmp_path / "out")
    assert (done.exit_code, "when they are drawn" in done.stderr) == (3, True)
    assert not (tmp_path / "out").exists()


def test_an_assignment_with_nothing_to_draw_gets_a_warning(course, tmp_path):
    done = package(course.path(problem(kind="regex")), tmp_path / "out")
    assert (done.exit_code, "there is no canvas" in done.stderr) == (0, True)
