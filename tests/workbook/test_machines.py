"""Turing, Mealy and Moore machines in the page. test_hand_in.py draws some by touch."""

from playwright.sync_api import expect

from tests.workbook import drawing
from tests.workbook.student import download, fill, go, press, source, view, violations, visit
from tests.workbook.test_context_free import LAPTOP, lines
from tests.workbook.test_hand_in import statuses
from tests.workbook.test_machines_bridge import SHEET

# In the styles of several textbooks.
ARROWS = [
    ("q0", "a->X,R", "q1"),
    ("q1", "a,Y->R", "q1"),
    ("q1", "b/Y,l", "q2"),
    ("q2", "a,a,L", "q2"),
    ("q2", "Y->L", "q2"),
    ("q2", "X;X,R", "q0"),
    ("q0", "Y->R", "q3"),
    ("q3", "Y->R", "q3"),
    ("q3", "->S", "q4"),
    ("q0", "_->_,S", "q4"),
    ("q0", "b->b", "q5"),
]


def test_a_turing_machine_is_drawn_run_and_kept(browser, workbook, tmp_path):
    with visit(browser, workbook(SHEET, "--practice"), **LAPTOP) as page:
        drawing.by_mouse(page, ARROWS, ["q4"])
        expect(lines(page, "q2", "q2")).to_have_text(["a → a, L", "Y → Y, L"])
        expect(page.locator(".canvas-callout")).to_contain_text("L, R or S")
        lines(page, "q0", "q5").dblclick()
        drawing.button(page, "S stay").click()
        press(page, "Done")
        drawing.state(page, "q5").click()
        page.keyboard.press("Alt+x")

        word = "a" * 20 + "b" * 20
        fill(page, {"Your string 1": word})
        press(page, f"Step through {word}")
        run = page.get_by_role("group", name="Run")
        run.get_by_role("slider").fill("21")
        expect(run).to_contain_text("Step 21 of 841: in q2 after b → Y, L")
        expect(drawing.arrow(page, "q1", "q2")).to_contain_class("canvas-lit")
        page.keyboard.press("End")
        expect(run).to_contain_text("accepted")
        for part in (run.locator("[aria-current]"), drawing.state(page, "q4"), run):
            expect(part).to_be_in_viewport(ratio=1)
        assert violations(page) == []

        page.reload()
        saved = download(page, tmp_path)
        assert "reject: [q5]" in saved.read_text("utf-8")
        assert statuses(SHEET, saved)["decide"] == "correct"

        source(page).fill(f"tape: one_way\n{source(page).input_value()}")
        view(page, "Drawing")
        expect(page.get_by_text("The tape is one-way.")).to_be_visible()
        press(page, "Tidy")
        assert "tape: one_way" in source(page).input_value()


def test_a_moore_machine_is_drawn_run_and_made_a_mealy_machine(browser, workbook, tmp_path):
    with visit(browser, workbook(SHEET, "--practice"), **LAPTOP) as page:
        go(page, "again")
        press(page, "Moore")
        for across, output in ((0.2, "0"), (0.5, "0"), (0.8, "")):
            page.mouse.dblclick(*drawing.spot(page, across, 0.4))
            expect(page.get_by_role("textbox", name="Output")).to_be_focused()
            page.keyboard.type(f"{output}\n")
        for state, on_a in (("q0", "q1"), ("q1", "q2"), ("q2", "q2")):
            drawing.connect(page, state, "a", on_a)
            drawing.connect(page, state, "b", "q0")
        expect(page.get_by_text('The state "q2" has no output yet.')).to_be_visible()
        page.mouse.dblclick(*drawing.middle(page, "q2"))
        page.keyboard.type("1\n")
        fill(page, {"Your string 1": "aab"})
        press(page, "Step through aab")
        for _ in range(2):
            press(page, "Forward")
        expect(page.get_by_role("group", name="Output so far").locator("code")).to_have_text("001")
        assert violations(page) == []
        assert "q2/1</text>" in download(page, tmp_path, "SVG").read_text("utf-8")
        assert statuses(SHEET, download(page, tmp_path))["again"] == "correct"

        press(page, "Mealy")
        expect(lines(page, "q1", "q2")).to_have_text("a/1")
        assert statuses(SHEET, download(page, tmp_path))["again"] == "correct"
        press(page, "Undo")
        expect(drawing.state(page, "q2")).to_contain_text("q2/1")

        go(page, "back")
        expect(page.locator('.sheet-statement [data-state="q"]')).to_have_text("q/1")
        expect(page.get_by_role("group", name="Kind of machine")).to_have_count(0)
