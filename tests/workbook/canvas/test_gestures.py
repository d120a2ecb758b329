"""No gesture damages the drawing, whatever habits a student brings."""

from itertools import combinations

import pytest
from playwright.sync_api import expect

from tests.workbook import drawing
from tests.workbook.canvas.machines import (
    ROW,
    arrows_of,
    current,
    line,
    machine,
    names,
    press,
    show,
)
from tests.workbook.drawing import arrow, button, centre, drag, middle, spot

ARROW = [("q0", "a", "q1")]


@pytest.fixture(params=["page", "phone"])
def device(request):
    """A page, with `pull` and `touch` for a drag and a tap by its own kind of pointer."""
    page = request.getfixturevalue(request.param)
    if request.param == "page":
        page.pull = lambda first, last: drag(page, first, last)
        page.touch = lambda point: page.mouse.click(*point)
    else:
        page.pull = lambda first, last: drawing.swipe(page, (first, last))
        page.touch = lambda point: page.touchscreen.tap(*point)
    return page


def label_of(page, source, target):
    return centre(arrow(page, source, target).locator("text"))


def least_distance(page):
    places = [complex(each["x"], each["y"]) for each in current(page)["states"]]
    return min(abs(a - b) for a, b in combinations(places, 2))


@pytest.mark.parametrize("outside", [-5, 0, 6])
@pytest.mark.parametrize(("end", "side"), [("q0", 1), ("q1", -1)])
def test_a_drag_from_the_rim_is_a_new_arrow_even_at_a_selected_ones_end(device, end, side, outside):
    show(device, ROW, ARROW)
    device.touch(label_of(device, "q0", "q1"))
    expect(device.locator("[data-handle]")).to_have_count(2)
    x, y = middle(device, end)
    device.pull((x + side * (26 + outside), y), middle(device, "q2"))
    drawing.type_label(device, "b")
    assert arrows_of(device) == [*ARROW, (end, "b", "q2")]


def test_shift_draws_an_arrow_or_a_loop_from_anywhere_in_a_state(page):
    show(page, ROW)
    for gesture, label in [
        (lambda: drag(page, middle(page, "q0"), middle(page, "q1")), "a"),
        (lambda: page.mouse.click(*middle(page, "q2")), "b"),
    ]:
        page.keyboard.down("Shift")
        gesture()
        page.keyboard.up("Shift")
        drawing.type_label(page, label)
    assert arrows_of(page) == [*ARROW, ("q2", "b", "q2")]
    assert current(page)["states"] == machine(ROW)["states"]


def test_a_state_dropped_on_another_goes_back_and_offers_an_arrow(device):
    show(device, ROW)
    device.pull(middle(device, "q0"), middle(device, "q2"))
    device.locator("#after").click()
    assert current(device) == machine(ROW)
    device.pull(middle(device, "q0"), middle(device, "q1"))
    drawing.type_label(device, "a")
    assert (arrows_of(device), current(device)["states"]) == (ARROW, machine(ROW)["states"])


def test_states_never_stack(device):
    show(device, ROW)
    x, y = middle(device, "q1")
    device.pull(middle(device, "q0"), (x - 30, y - 15))
    assert current(device)["states"][0]["x"] > 100
    assert least_distance(device) > 60
    for _ in range(8):
        press(device, "ArrowRight")
        assert least_distance(device) > 60
    show(device, dict.fromkeys("pqrst", (150, 150)))
    assert len({middle(device, name) for name in "pqrst"}) == 5


def test_a_long_name_covers_no_neighbour(page):
    show(page, ROW)
    page.mouse.click(*middle(page, "q1"))
    page.keyboard.type("the_last_two_were_the_same\n")
    boxes = [each.bounding_box() for each in page.locator(".canvas-body").all()]
    for a, b in combinations(boxes, 2):
        assert abs(a["y"] - b["y"]) > 52 or not a["x"] - b["width"] < b["x"] < a["x"] + a["width"]


@pytest.mark.parametrize("name", ["s2", "final", "no a", "L", "0", "A?", "+t"])
def test_typing_names_the_selected_state_and_does_nothing_else(page, name):
    show(page, ROW, ARROW)
    page.mouse.click(*middle(page, "q0"))
    page.mouse.click(*middle(page, "q1"))
    page.keyboard.type(name + "\n")
    assert names(page) == ["q0", name, "q2"]
    assert (names(page, "start"), names(page, "accepting")) == (["q0"], [])
    assert arrows_of(page) == [("q0", "a", name)]


def test_typing_labels_the_selected_arrow_and_with_no_selection_changes_nothing(page):
    show(page, ROW, ARROW)
    page.mouse.click(*spot(page, 0.8, 0.8))
    scrolled = page.evaluate("scrollY")
    page.keyboard.type("sentinel FLAT\n", delay=20)
    assert page.evaluate("scrollY") == scrolled
    press(page, "Backspace", "Delete")
    assert current(page) == machine(ROW, ARROW)
    page.mouse.click(*label_of(page, "q0", "q1"))
    page.keyboard.type("b,a\n")
    assert arrows_of(page) == [("q0", "b,a", "q1")]


def test_typing_a_comma_adds_to_the_selected_label(page):
    show(page, ROW, ARROW)
    page.mouse.click(*label_of(page, "q0", "q1"))
    page.keyboard.type(",b\n")
    assert arrows_of(page) == [("q0", "a,b", "q1")]


def test_a_new_loop_at_the_edge_is_brought_into_view(page):
    show(page, ROW)
    drag(page, middle(page, "q2"), spot(page, 0.9, 0.08))
    button(page, "Loop").click()
    drawing.type_label(page, "a")
    label = arrow(page, "q2", "q2").locator("text").bounding_box()
    assert label["y"] >= drawing.stage(page).bounding_box()["y"] - 2


def test_backspace_edits_the_name_as_in_other_editors(page):
    show(page, ROW, ARROW)
    page.mouse.click(*middle(page, "q1"))
    press(page, "Backspace", "Backspace", "Backspace", "s", "2", "Enter")
    assert arrows_of(page) == [("q0", "a", "s2")]


def test_typing_after_a_drop_on_empty_space_names_the_new_state(page):
    show(page, {"q0": (80, 150)})
    drag(page, drawing.rim(page, "q0"), spot(page, 0.5, 0.5))
    page.keyboard.type("b\ns2\n")
    assert arrows_of(page) == [("q0", "b", "s2")]


def test_an_arrow_bends_and_a_loop_turns_when_dragged(device):
    arrows = [*ARROW, ("q2", "b", "q2")]
    show(device, ROW, arrows)
    x, y = label_of(device, "q0", "q1")
    device.pull((x, y), (x, y + 50))
    assert line(device, "q0", "q1")[10].imag == pytest.approx(200, abs=3)
    x, y = middle(device, "q2")
    device.pull(label_of(device, "q2", "q2"), (x, y + 70))
    assert line(device, "q2", "q2")[10].imag > 190
    assert (arrows_of(device), current(device)["states"]) == (arrows, machine(ROW)["states"])
    button(device, "Unbend").click()
    assert line(device, "q2", "q2")[10].imag < 110
    for _ in range(3):
        button(device, "Undo").click()
    assert current(device) == machine(ROW, arrows)


def test_a_suggested_label_is_taken_only_on_request(page):
    show(page, ROW, ARROW, symbols=["a", "b"])
    drag(page, drawing.rim(page, "q0"), middle(page, "q1"))
    press(page, "Enter")
    drag(page, drawing.rim(page, "q1"), middle(page, "q2"))
    button(page, "b").click()
    button(page, "Done").click()
    drag(page, drawing.rim(page, "q2"), middle(page, "q0"))
    page.click("#after")
    assert arrows_of(page) == [("q0", "a,b", "q1"), ("q1", "b", "q2"), ("q2", "", "q0")]
    show(page, ROW, oneStart=False)
    drag(page, drawing.rim(page, "q0"), middle(page, "q1"))
    expect(page.get_by_role("textbox", name="Label")).to_be_empty()


def test_a_new_state_is_asked_for_its_set(device):
    show(device, {}, symbols=["a", "b"], members=["p", "q", "r"])
    button(device, "Add state").click()
    for name in ("p", "Done"):
        button(device, name).click()
    device.pull(drawing.rim(device, "{p}"), spot(device, 0.7, 0.3))
    press(device, "Enter")
    expect(device.get_by_role("textbox", name="Set")).to_be_focused()
    device.keyboard.type("q p\n")
    device.pull(drawing.rim(device, "{p}"), spot(device, 0.5, 0.8))
    device.keyboard.type("\np, q\n")
    assert (names(device), arrows_of(device)) == (["{p}", "{p,q}"], [("{p}", "a,b", "{p,q}")])
    button(device, "Undo").click()
    device.pull(drawing.rim(device, "{p,q}"), spot(device, 0.5, 0.8))
    press(device, "Enter", "Escape")
    assert arrows_of(device) == [("{p,q}", "a", "?"), ("{p}", "a", "{p,q}")]


def test_a_right_click_leads_to_a_states_actions(page):
    show(page, ROW)
    page.mouse.click(*middle(page, "q2"), button="right")
    button(page, "Accepting").click()
    assert names(page, "accepting") == ["q2"]


@pytest.mark.parametrize(("touch", "size"), [(False, (1366, 768)), (True, (820, 1180))])
def test_a_ten_state_dfa_takes_few_gestures(browser, address, touch, size):
    """Each double click, drag, tap, typed label and Enter counts as one."""
    moves = [(n, s, (2 * n + bit) % 10) for n in range(10) for bit, s in enumerate("ab")]
    gestures = []

    def do(gesture, *arguments):
        gestures.append(gesture(*arguments))

    viewport = dict(zip(("width", "height"), size))
    with browser.new_context(has_touch=touch, viewport=viewport) as context:
        page = context.new_page()
        page.goto(address)
        show(page, {}, symbols=["a", "b"])
        places = [spot(page, 0.12 + 0.19 * (n % 5), 0.25 + 0.45 * (n // 5)) for n in range(10)]
        double = drawing.double_tap if touch else lambda page, at: page.mouse.dblclick(*at)
        pull = (lambda page, *way: drawing.swipe(page, way)) if touch else drag
        do(double, page, places[0])
        for source, _, target in moves:
            do(pull, page, drawing.rim(page, f"q{source}"), places[target])
            do(button(page, "Done").tap if touch else lambda: press(page, "Enter"))
        do(double, page, places[0])
        assert arrows_of(page) == [(f"q{p}", symbol, f"q{q}") for p, symbol, q in moves]
        assert names(page, "accepting") == names(page, "start") == ["q0"]
    assert len(gestures) <= 42


def test_a_shift_drag_from_empty_space_makes_the_start_and_moves_nothing(page):
    show(page, ROW)
    x, y = middle(page, "q1")
    page.keyboard.down("Shift")
    drag(page, (x, y + 90), (x + 60, y + 90))
    assert current(page) == machine(ROW)
    drag(page, (x, y + 90), (x, y))
    page.keyboard.up("Shift")
    assert "q1" in names(page, "start")
    assert middle(page, "q1") == (x, y)
