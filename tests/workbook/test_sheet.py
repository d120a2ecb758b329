"""The views of an answer, its test words, and what Check says."""

import json

import pytest
from playwright.sync_api import expect

from tests.support import HW1
from tests.workbook import drawing
from tests.workbook.student import (
    CHECKER_HANGS,
    EVEN_A,
    EVERY_TYPE,
    HOMEWORK,
    box,
    download,
    entry,
    fill,
    fill_table,
    go,
    open_answers,
    press,
    source,
    view,
    violations,
    visit,
)

MARKUP = "<img src=x onerror=alert(1)></script><b>"


def test_the_table_and_the_drawing_need_no_checker_and_share_undo(browser, workbook):
    with visit(browser, workbook(HOMEWORK), CHECKER_HANGS) as page:
        fill_table(page, {"q0 on a": "odd", "q0 on b": "odd"}, "odd")
        assert '[q0, "a,b", odd]' in source(page).input_value()
        go(page, "ends-ab")
        go(page, "even-a")
        view(page, "Drawing")
        drawing.button(page, "Undo").click()
        assert "accept: []" in source(page).input_value()
        view(page, "Table")
        fill(page, {"Name of odd": "q0"})
        expect(page.get_by_text("There is already a state named q0")).to_be_visible()
        expect(box(page, "Name of odd")).to_have_value("odd")


def test_yaml_keeps_positions_and_is_never_overwritten_silently(browser, workbook):
    with visit(browser, workbook(HOMEWORK)) as page:
        drawing.by_mouse(page, *EVEN_A)
        places = source(page).input_value().splitlines()[-1].removesuffix("}")
        typed = "# mine\nstart: q0\naccept: []\ntransitions: {q0: {a: q1}, q1: {a: new}}"
        source(page).fill(typed)
        view(page, "Table")
        expect(box(page, "From q1 on a")).to_have_value("new")
        page.get_by_role("checkbox", name="new: accepting").check()
        assert places in source(page).input_value()
        source(page).fill("just: [strings")
        view(page, "Drawing")
        expect(page.get_by_text("The drawing cannot show your YAML")).to_be_visible()
        expect(source(page)).to_have_value("just: [strings")
        view(page, "Drawing")
        press(page, "Set it aside and use the drawing")
        assert places in source(page).input_value()
        page.get_by_text("Earlier versions").click()
        expect(page.locator(".sheet-versions pre")).to_have_text(["just: [strings", typed])


def test_faults_are_shown_at_the_character_and_forms_keep_their_drafts(browser, workbook, tmp_path):
    with visit(browser, workbook(EVERY_TYPE)) as page:
        go(page, "language")
        drawing.by_keyboard(page, *EVEN_A)
        page.get_by_role("radio", name="Regex").check()
        fill(page, {"Regex": "ab)a"})
        expect(page.locator(".excerpt")).to_have_text("ab)a")
        expect(page.locator(".excerpt mark")).to_have_text(")")
        box(page, "Regex").press("Home")
        press(page, "Type (")
        expect(box(page, "Regex")).to_have_value("(ab)a")
        expect(page.locator(".excerpt")).to_have_count(0)
        source(page).fill("regex: b*")
        view(page, "Form")
        expect(box(page, "Regex")).to_have_value("b*")
        page.get_by_role("radio", name="Automaton").check()
        expect(drawing.arrow(page, "q1", "q0")).to_have_count(1)
        assert "regex" not in download(page, tmp_path).read_text("utf-8")


def test_words_are_run_and_stepped_through(browser, workbook):
    with visit(browser, workbook(HOMEWORK)) as page:
        drawing.by_keyboard(page, EVEN_A[0][:3], ["q0"])
        words = page.get_by_role("region", name="Test strings").get_by_role("listitem")
        expect(words.filter(has_text="babab")).to_contain_text("✗ rejected, should be accepted")
        expect(drawing.canvas(page)).to_contain_text("No transition on")
        fill(page, {"Your string 1": "baa"})
        press(page, "Step through baa")
        run = page.get_by_role("group", name="Run")
        for control, said in [
            ("Forward", "1 of 3 read: in q0"),
            ("Forward", "2 of 3 read: in q1"),
            ("Forward", "3 of 3 read: in q0, accepted"),
            ("Back", "2 of 3 read: in q1"),
        ]:
            press(page, control)
            expect(run).to_contain_text(said)
        view(page, "Table")
        expect(page.locator("tr[aria-current]").get_by_label("Name of")).to_have_value("q1")


@pytest.mark.parametrize(
    ("flags", "right", "wrong"),
    [
        ((), "No error found", "No error found"),
        (("--self-check",), "Correct", "Not right yet"),
        (("--practice",), "Correct · 10/10", "Not right yet"),
    ],
)
def test_check_says_what_the_mode_allows(browser, workbook, flags, right, wrong):
    with visit(browser, workbook(HOMEWORK, *flags)) as page:
        go(page, "ends-ab")
        for regex, said in [("(a|b)*ab", right), ("b*ab", wrong)]:
            fill(page, {"Regex": regex})
            expect(entry(page, "ends-ab")).to_contain_text("Answered")
            press(page, "Check")
            expect(entry(page, "ends-ab")).to_contain_text(said)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_practice_plays_the_counterexample_and_is_accessible(browser, workbook, scheme):
    with visit(browser, workbook(HOMEWORK, "--practice"), color_scheme=scheme) as page:
        assert violations(page) == []
        open_answers(page, HW1 / "flawed.yaml")
        go(page, "contains-aba")
        press(page, "Check")
        expect(page.get_by_role("group", name="Run").locator("strong")).to_be_visible()
        for name in ("Drawing", "Table", "YAML"):
            view(page, name)
            assert violations(page) == []


def test_a_check_can_be_stopped(browser, workbook):
    with visit(browser, workbook(HOMEWORK), CHECKER_HANGS) as page:
        press(page, "Check")
        press(page, "Stop")
        expect(page.get_by_text("Stopped.")).to_be_visible()
        expect(page.get_by_role("button", name="Check", exact=True)).to_be_enabled()


def test_markup_stays_text(browser, workbook, tmp_path):
    given = {"start": MARKUP, "accept": [MARKUP], "transitions": [[MARKUP, "a", MARKUP]]}
    problem = {"id": "p", "type": "dfa", "prompt": MARKUP, "given": given, "reference": "aa"}
    assignment = {"format": 2, "title": MARKUP, "alphabet": ["a"], "problems": [problem]}
    path = tmp_path / "assignment.yaml"
    path.write_text(json.dumps(assignment))
    with visit(browser, workbook(path, "--practice")) as page:
        expect(page.get_by_role("heading", level=1)).to_have_text(MARKUP)
        expect(page.locator(".prose").first).to_contain_text(MARKUP)
        fill_table(page, {f"{MARKUP} on a": "q1"}, MARKUP, MARKUP)
        fill(page, {"Your string 1": MARKUP})
        press(page, "Check")
        expect(page.get_by_role("group", name="Run")).to_be_visible()
        view(page, "Drawing")
        expect(drawing.canvas(page)).to_contain_text(MARKUP)
        expect(page.locator(".sheet :is(img, b, script)")).to_have_count(0)
