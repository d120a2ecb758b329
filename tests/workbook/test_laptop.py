"""On a small laptop, a student sees the question and the canvas at once."""

import pytest
from playwright.sync_api import expect

import grader
from tests.support import ROOT
from tests.workbook import drawing
from tests.workbook.student import CHECKER_HANGS, HOMEWORK, download, go, visit


# The second is what a browser's own bars leave of the first.
@pytest.mark.parametrize("height", [768, 650])
@pytest.mark.parametrize("name", ["hw3", "hw5"])
def test_the_prompt_the_given_the_canvas_and_its_actions_are_in_view(
    browser, workbook, name, height
):
    path = ROOT / "assignments" / name / "assignment.yaml"
    problems = grader.load_assignment(path).problems
    size = {"width": 1366, "height": height}
    with visit(browser, workbook(path), CHECKER_HANGS, viewport=size) as page:
        for problem in (each for each in problems if each.forms[0].is_drawing):
            go(page, problem.id)
            drawing.button(page, "Add state").click()
            page.keyboard.press("Escape")
            page.locator(".canvas-editable:visible [data-state]").click()
            expect(drawing.button(page, "Delete")).to_be_visible()
            assert page.evaluate("scrollY") == 0
            parts = ".sheet-statement :is(.prose p, pre, .canvas):visible, .canvas-editable:visible"
            boxes = [each.bounding_box() for each in page.locator(parts).all()]
            assert len(boxes) == 2 + len(problem.shown())
            assert max(box["y"] + box["height"] for box in boxes) <= height, problem.id
            for given in page.locator(".sheet-statement .canvas-body").all():
                assert given.bounding_box()["height"] >= 0.7 * 52, problem.id


def test_the_canvas_gives_way_to_a_notice(browser, workbook, tmp_path):
    size = {"width": 1366, "height": 768}
    with visit(browser, workbook(HOMEWORK), CHECKER_HANGS, viewport=size) as page:
        drawing.button(page, "Add state").click()
        download(page, tmp_path)
        expect(page.get_by_text("Downloading is not handing in")).to_be_visible()
        expect(drawing.button(page, "Delete")).to_be_in_viewport(ratio=1)
