"""Grammars and pushdown automata in the page. test_hand_in.py answers each of their types."""

from playwright.sync_api import expect

from tests.workbook import drawing
from tests.workbook.student import (
    box,
    download,
    fill,
    go,
    open_answers,
    press,
    source,
    view,
    violations,
    visit,
)
from tests.workbook.test_context_free_bridge import SHEET
from tests.workbook.test_hand_in import statuses

LAPTOP = {"viewport": {"width": 1366, "height": 768}}
ARROWS = [
    ("q0", "a, Z -> AZ", "q0"),
    ("q0", "a,A/AA", "q0"),
    ("q0", "eps", "q1"),
    ("q1", "c,A", "q1"),
    ("q1", "ε,Z,Z", "q2"),
]


def lines(page, source, target):
    return drawing.arrow(page, source, target).locator("text")


def test_a_pushdown_automaton_is_drawn_run_and_kept(browser, workbook, tmp_path):
    with visit(browser, workbook(SHEET, "--practice"), **LAPTOP) as page:
        drawing.by_mouse(page, ARROWS, ["q2"])
        expect(lines(page, "q0", "q0")).to_have_text(["a, Z → AZ", "a, A → AA"])
        expect(page.locator(".canvas-callout")).to_contain_text('"c" is not in the alphabet')
        expect(page.get_by_text('"c" is not in the alphabet')).to_have_count(1)
        lines(page, "q1", "q1").dblclick()
        page.keyboard.type("b")
        assert violations(page) == []
        page.keyboard.press("Enter")
        fill(page, {"Stack at first": "Z", "Your string 1": "aabb"})
        press(page, "Tidy")
        press(page, "Step through aabb")
        for _ in range(3):
            press(page, "Forward")
        expect(page.get_by_role("group", name="Run")).to_contain_text("2 of 4 read: in q1")
        stack = page.get_by_role("group", name="Stack", exact=True)
        expect(stack.locator("code")).to_have_text(["A", "A", "Z"])
        expect(stack).to_be_in_viewport(ratio=1)
        assert "a, A → AA</text>" in download(page, tmp_path, "SVG").read_text("utf-8")

        source(page).fill(f"accept_by: final_state\n{source(page).input_value()}")
        view(page, "Drawing")
        expect(page.get_by_label("Accepts by")).to_have_value("final_state")
        page.mouse.dblclick(*drawing.spot(page, 0.5, 0.9))
        drawing.button(page, "Delete").click()
        page.reload()
        saved = download(page, tmp_path)
        assert 'stack: "Z"\n    accept_by: final_state' in saved.read_text("utf-8")
        assert statuses(SHEET, saved)["pda"] == "correct"
        source(page).fill("")
        open_answers(page, saved)
        view(page, "Drawing")
        expect(box(page, "Stack at first")).to_have_value("Z")

        go(page, "signs")
        drawing.by_mouse(page, [("q0", ",", "q1"), ("q0", "/,;,|", "q0")], ["q1"])
        drawing.arrow(page, "q0", "q0").focus()
        page.keyboard.type("',A")
        page.keyboard.press("Shift+Enter")
        page.keyboard.type(";\n")
        expect(lines(page, "q0", "q0")).to_have_count(3)
        fill(page, {"Stack at first": "ε"})
        expect(page.get_by_text("Read as")).to_contain_text("2 states and 4 transitions")

        go(page, "words")
        expect(page.get_by_text("It starts with Z on the stack")).to_be_in_viewport(ratio=1)


def test_rules_have_their_faults_and_trees_and_a_step_is_copied(browser, workbook):
    with visit(browser, workbook(SHEET, "--practice"), **LAPTOP) as page:
        go(page, "rules")
        fill(page, {"Rules": "S -> T\n\n  T -> aTc"})
        expect(page.get_by_role("tabpanel")).to_contain_text('Line 3: "c" is neither')
        expect(page.locator(".excerpt mark")).to_have_text("c")
        fill(page, {"Rules": "S -> a<b>b | ε\n<b> -> S"})
        press(page, "Tree of ab")
        tree = page.get_by_role("img", name="A parse tree")
        expect(tree.locator("text")).to_have_text(["S", "a", "<b>", "S", "ε", "b"])
        fill(page, {"Rules": "S -> aSb | ab | ε"})
        press(page, "Check")
        expect(page.get_by_role("region", name="Verdict").get_by_role("img")).to_have_count(2)
        assert violations(page) == []

        go(page, "derive")
        box(page, "Step 1").click()
        page.keyboard.type("aSb\nx")
        expect(box(page, "Step 2")).to_have_value("aSbx")
        expect(box(page, "Step 2")).to_have_attribute("aria-invalid", "true")
        go(page, "table")
        fill(page, {"Symbol 1": "A", "Symbol 2": "Q", "Symbol 3": "B"})
        expect(page.get_by_role("tabpanel")).to_contain_text('Symbol 2: "Q" is no variable')
