import io
import json
import sys
from xml.etree import ElementTree

import pytest

from grader.cli.grading import FORMATS
from grader.render import diagram, terminal
from grader.render.pages import result_page
from grader.render.text import plain, report_lines
from tests import browser, oversized
from tests.support import EVEN_A, HW1, command, problem, read

NAMES = ["<img src=x onerror=alert(1)>", '</svg><b>"&amp;&x;\\N', "[bold red]\x1b[2J"]
MARKUP = json.dumps(
    {
        "start": NAMES[0],
        "accept": [NAMES[0]],
        "transitions": {name: {"a": NAMES[(n + 1) % 3], "b": name} for n, name in enumerate(NAMES)},
    },
    indent=1,
)


def test_a_fault_is_shown_with_its_line_and_a_caret(course):
    text = "states: [even, odd]\n" + EVEN_A.replace("a: odd", "a: xy")
    assert plain(report_lines(course.grade([problem()], {"p.yaml": text}))) == (
        "Test\n\n"
        "! p  0/10  could not be read\n"
        '  p.yaml:5:13: there is no state "xy"; add it to "states"\n'
        "      5 |   even: {a: xy, b: even}\n"
        "        |             ^^\n\n"
        "Total  0/10\n"
    )


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_terminal_gets_colour_unless_asked_not_to_and_never_markup(course, monkeypatch, no_color):
    screen = io.StringIO()
    screen.isatty = lambda: True
    result = course.grade([problem()], {"p.yaml": MARKUP})
    for name, value in {"NO_COLOR": no_color, "TERM": "xterm", "COLUMNS": "200"}.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(sys, "stdout", screen)
    terminal.show(report_lines(result))
    assert ("31m" in screen.getvalue()) != bool(no_color)
    assert "[bold red]\\x1b[2J" in screen.getvalue()


@pytest.mark.parametrize("form", FORMATS)
def test_no_format_passes_on_markup_or_control_characters(course, form):
    path = course.path(problem(prompt="<b>\x1b"), title="<b>\x07")
    output = command("grade", path, course.submission({"p.yaml": MARKUP}), "--format", form).stdout
    assert not {"\x1b", "\x07"} & set(output)
    if form in ("html", "gradescope", "junit"):
        assert "<img src=x" not in output
        assert "<b>" not in output


def test_the_page_in_a_browser_at_a_phones_width(course):
    problems = [problem(prompt="<i>Even</i>"), problem("long", "regex"), problem("big")]
    files = {"p.yaml": MARKUP, "long.yaml": "regex: " + "ab" * 200, "big.yaml": oversized.chain(41)}
    path = course.folder / "page.html"
    path.write_text(result_page(course.grade(problems, files)), encoding="utf-8")
    page = browser.inspect(path)
    assert (page["foreign"], page["overflow"], page["diagrams"]) == (0, 0, 1)
    assert set(NAMES[:2]) <= {text.replace("\u200b", "") for text in page["drawn"]}
    assert "<i>Even</i>" in page["text"]
    assert 'run of "aa" in heavy lines' in page["text"]
    assert "→ * s0\ts1\ts0" in page["text"]


def test_a_picture_that_fails_changes_no_grade(monkeypatch):
    arguments = ("grade", HW1 / "assignment.yaml", HW1 / "flawed.yaml", "--format")
    before = json.loads(command(*arguments, "gradescope").stdout)
    monkeypatch.setitem(sys.modules, "pygraphviz", None)
    after = json.loads(command(*arguments, "gradescope").stdout)
    assert [test["score"] for test in after["tests"]] == [test["score"] for test in before["tests"]]
    assert "data:image/png" in str(before)
    assert "data:image/png" not in str(after)
    page = command(*arguments, "html").stdout
    assert "<svg" not in page
    assert "<table" in page


def test_a_drawing_is_well_formed_and_marks_just_the_run():
    svg = ElementTree.fromstring(diagram.draw(read(MARKUP).nfa, "svg", "ab"))
    edges = {each[0].text: each[1] for each in svg.iter() if each.get("class") == "edge"}
    assert {name for name, path in edges.items() if path.get("stroke-width")} == {
        "s0->s1",
        "s1->s1",
    }


@pytest.mark.parametrize(
    ("name", "magic"), [("a.svg", b"<?xml"), ("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF")]
)
def test_draw(tmp_path, name, magic):
    assert command("draw", "re:(a|b)*ab", "-o", tmp_path / name, "--word", "aab").exit_code == 0
    assert (tmp_path / name).read_bytes().startswith(magic)
