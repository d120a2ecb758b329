"""The automaton editor, as a student would use it."""

from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.support import ROOT
from tests.workbook import drawing
from tests.workbook.canvas.machines import (
    ROW,
    arrows_of,
    call,
    current,
    line,
    machine,
    names,
    press,
    show,
    width,
)
from tests.workbook.drawing import arrow, button, centre, drag, middle, spot, state


@pytest.mark.parametrize(
    ("device", "draw"),
    [("page", drawing.by_mouse), ("phone", drawing.by_touch), ("page", drawing.by_keyboard)],
)
def test_a_whole_machine_is_drawn(request, device, draw):
    page = request.getfixturevalue(device)
    arrows = [("q0", "a", "q1"), ("q0", "b", "q0"), ("q1", "a,b", "q0"), ("q1", "ε", "q2")]
    arrows += [("q2", "a", "q0"), ("q2", "b", "q3"), ("q3", "a,b", "q3")]
    draw(page, arrows, ["q2", "q3"])
    assert arrows_of(page) == arrows
    assert (names(page, "start"), names(page, "accepting")) == (["q0"], ["q2", "q3"])


def test_a_drop_on_empty_space_adds_a_state_an_arrow_and_its_label_in_one_step(page):
    show(page, {"q0": (80, 150)})
    page.mouse.click(*middle(page, "q0"))
    drag(page, centre(page.locator("[data-handle=new]")), spot(page, 0.5, 0.5))
    drawing.type_label(page, "a, eps")
    assert arrows_of(page) == [("q0", "a,ε", "q1")]
    button(page, "Undo").click()
    assert names(page) == ["q0"]
    button(page, "Redo").click()
    assert arrows_of(page) == [("q0", "a,ε", "q1")]


def test_a_second_arrow_joins_the_first(page):
    show(page, ROW, [("q0", "a", "q1")])
    drag(page, drawing.rim(page, "q0"), middle(page, "q1"))
    drawing.type_label(page, "b,a")
    assert arrows_of(page) == [("q0", "a,b", "q1")]


def test_a_stray_click_adds_no_arrow_and_a_typed_label_is_not_lost(page):
    show(page, ROW)
    page.mouse.click(*middle(page, "q0"))
    page.mouse.dblclick(*middle(page, "q1"))
    assert (arrows_of(page), names(page, "accepting")) == ([], ["q1"])
    press(page, "Alt+l", "a", "Escape")
    assert arrows_of(page) == []
    press(page, "Alt+l", "b")
    page.click("#after")
    assert arrows_of(page) == [("q1", "b", "q1")]


def test_either_end_is_dragged_to_another_state(page):
    show(page, ROW, [("q0", "a", "q1"), ("q1", "b", "q2")])
    page.mouse.click(*centre(arrow(page, "q0", "q1").locator("text")))
    drag(page, centre(page.locator("[data-handle=to]")), middle(page, "q2"))
    assert arrows_of(page) == [("q0", "a", "q2"), ("q1", "b", "q2")]
    drag(page, centre(page.locator("[data-handle=from]")), middle(page, "q1"))
    assert arrows_of(page) == [("q1", "b,a", "q2")]


def test_either_end_is_moved_by_keys(page):
    show(page, ROW, [("q0", "a", "q1")])
    drawing.tab_to(page, arrow(page, "q0", "q1"))
    press(page, "Alt+t", "ArrowRight", "Enter", "Alt+s", "ArrowRight", "Enter")
    assert arrows_of(page) == [("q1", "a", "q2")]
    expect(arrow(page, "q1", "q2")).to_be_focused()


def test_a_finger_moves_draws_retargets_and_deletes(phone):
    show(phone, ROW)
    x, y = middle(phone, "q1")
    drawing.swipe(phone, ((x, y), (x, y - 90)))
    assert current(phone)["states"][1]["y"] == 60
    drawing.swipe(phone, (centre(phone.locator("[data-handle=new]")), middle(phone, "q2")))
    drawing.type_label(phone, "a")
    phone.touchscreen.tap(*centre(arrow(phone, "q1", "q2").locator("text")))
    drawing.swipe(phone, (centre(phone.locator("[data-handle=to]")), middle(phone, "q0")))
    assert arrows_of(phone) == [("q1", "a", "q0")]
    button(phone, "Delete").tap()
    assert (arrows_of(phone), phone.evaluate("scrollY")) == ([], 0)


def test_a_move_is_one_step_and_escape_gives_it_up(page):
    show(page, ROW)
    before = current(page)
    drag(page, middle(page, "q1"), spot(page, 0.5, 0.2), spot(page, 0.6, 0.8))
    moved = current(page)
    press(page, "ArrowLeft", "ArrowLeft", "ArrowUp")
    assert current(page)["states"][1]["x"] == moved["states"][1]["x"] - 40
    press(page, "Control+z")
    assert current(page) == moved != before
    press(page, "Meta+z")
    assert current(page) == before
    page.mouse.move(*middle(page, "q1"))
    page.mouse.down()
    page.mouse.move(*spot(page, 0.5, 0.2))
    press(page, "Escape")
    page.mouse.move(*spot(page, 0.6, 0.2))
    page.mouse.up()
    assert current(page) == before


@pytest.mark.parametrize("key", ["Delete", "Meta+Backspace"])
def test_a_state_is_deleted_with_its_arrows(page, key):
    show(page, ROW, [("q0", "a", "q1"), ("q1", "a", "q2"), ("q2", "b", "q0")])
    page.mouse.click(*middle(page, "q1"))
    press(page, key)
    assert arrows_of(page) == [("q2", "b", "q0")]
    expect(page.locator(".canvas-news")).to_have_text("State q1: deleted.")
    press(page, "Control+z")
    assert names(page) == list(ROW)


def test_a_name_must_be_new_and_the_state_grows_to_fit_it(page):
    show(page, ROW)
    page.mouse.click(*middle(page, "q2"))
    button(page, "Rename").click()
    page.keyboard.type("q0\n")
    expect(page.locator(".canvas-fault")).to_have_text("There is already a state q0.")
    page.get_by_role("textbox", name="Name").fill("{q0,q1,q2}")
    press(page, "Enter")
    assert names(page) == ["q0", "q1", "{q0,q1,q2}"]
    text = state(page, "{q0,q1,q2}").locator("text").bounding_box()
    assert width(page, "{q0,q1,q2}") > text["width"] + 10


@pytest.mark.parametrize(("only", "starts"), [(True, ["q1"]), (False, ["q0", "q1"])])
def test_the_start_is_set(page, only, starts):
    show(page, ROW, oneStart=only)
    page.mouse.click(*middle(page, "q1"))
    button(page, "Start").click()
    assert names(page, "start") == starts


def test_a_change_from_elsewhere_is_a_step_but_a_rereading_is_not(page):
    show(page, ROW, [("q0", "a", "q1")])
    show(page, ROW, [("q0", "b", "q1")])
    page.evaluate("machine => show({machine})", machine(ROW, [("q0", "b", "q1")], prefix="again"))
    button(page, "Undo").click()
    assert arrows_of(page) == [("q0", "a", "q1")]
    press(page, "Control+Shift+Z")
    assert arrows_of(page) == [("q0", "b", "q1")]


def test_arrows_keep_clear_of_each_other_and_of_states(page):
    places = {**ROW, "up": (190, 40)}
    arrows = [("q0", "a", "q1"), ("q1", "a", "q0"), ("q0", "b", "q2"), ("up", "a", "q1")]
    show(page, places, [*arrows, ("q1", "b", "q1")])
    assert abs(line(page, "q0", "q1")[10] - line(page, "q1", "q0")[10]) > 20
    for name in ("q1", "up"):
        assert min(abs(point - complex(*places[name])) for point in line(page, "q0", "q2")) > 32
    assert line(page, "q1", "q1")[10].imag > 150


def test_a_loop_keeps_clear_of_an_arrow_that_only_passes(page):
    show(page, ROW, [("q0", "a", "q2"), ("q1", "b", "q1")])
    assert min(abs(a - b) for a in line(page, "q0", "q2") for b in line(page, "q1", "q1")) > 15


def test_the_wheel_scrolls_the_page_and_zooms_only_with_control(page):
    show(page, ROW)
    before, (x, y) = width(page, "q0"), middle(page, "q0")
    drag(page, (x, y + 100), (x + 50, y + 120))
    assert middle(page, "q0") == pytest.approx((x + 50, y + 20), abs=1)
    page.keyboard.down("Control")
    page.mouse.wheel(0, -100)
    page.keyboard.up("Control")
    expect(page.locator("svg > g")).not_to_have_attribute("transform", "translate(50 20) scale(1)")
    assert width(page, "q0") > before
    button(page, "Fit").click()
    page.mouse.move(x, y)
    page.mouse.wheel(0, 100)
    page.wait_for_function("scrollY > 0")
    assert width(page, "q0") == pytest.approx(before)


def test_two_fingers_zoom_and_one_scrolls_the_page(phone):
    show(phone, ROW)
    before, (x, y) = width(phone, "q1"), spot(phone, 0.5, 0.8)
    drawing.swipe(phone, ((x - 40, y), (x - 80, y)), ((x + 40, y), (x + 80, y)))
    assert width(phone, "q1") == pytest.approx(2 * before, rel=0.05)
    drawing.swipe(phone, ((x, y), (x, y - 150)))
    phone.wait_for_function("scrollY > 0")
    assert current(phone) == machine(ROW)


def test_tab_reads_the_machine_and_then_leaves(page):
    marks = [{"state": "q2", "kind": "unreachable", "text": "It cannot be reached."}]
    active = {"states": ["q1"], "edges": [["q0", "q1"]]}
    show(page, ROW, [("q1", "ε", "q1"), ("q0", "a,b", "q1")], marks=marks, active=active)
    drawing.tab_to(page, drawing.stage(page))
    heard = []
    for _ in range(6):
        heard.append(page.evaluate("document.activeElement.ariaLabel"))
        press(page, "Tab")
    assert heard == [
        "Your automaton: 3 states and 2 arrows",
        "State q0, start",
        "Arrow from q0 to q1 on a,b, just taken",
        "State q1, active",
        "Loop at q1 on ε",
        "State q2. It cannot be reached.",
    ]
    drawing.tab_to(page, page.locator("#after"))
    expect(state(page, "q1").locator(".canvas-body")).to_have_css("stroke-width", "4px")
    expect(state(page, "q2").locator(".canvas-mark")).to_be_visible()


def test_a_drawing_that_is_only_shown_cannot_be_changed(page):
    show(page, ROW, onChange=None)
    page.locator("[data-state=q1]").dblclick()
    page.locator("[data-state=q1]").focus()
    press(page, "Delete", "Alt+n", "Alt+f", "x")
    expect(page.locator("[data-state]")).to_have_count(3)
    expect(page.locator(".canvas-ring")).to_have_count(0)
    expect(page.locator(".canvas button")).to_have_text(["−", "+", "Fit"])


def test_a_phone_has_large_targets_no_overflow_and_no_axe_violation(phone):
    phone.add_script_tag(path=ROOT / "node_modules/axe-core/axe.min.js")
    faults = "axe.run().then(found => found.violations.map(each => [each.id, each.nodes[0].html]))"
    assert phone.evaluate(faults) == []
    show(phone, ROW, [("q0", "a", "q1")], marks=[{"state": "q1", "kind": "missing", "text": "b?"}])
    button(phone, "Help").tap()
    for name in ("q1", "q2"):
        phone.touchscreen.tap(*middle(phone, name))
        assert phone.evaluate(faults) == []
        boxes = [each.bounding_box() for each in phone.locator(".canvas button").all()]
        assert min(min(box["width"], box["height"]) for box in boxes) >= 40
        assert phone.evaluate("document.documentElement.scrollWidth") == 375
    show(phone, ROW, [("q0", "b", "q1")], onChange=None)
    assert phone.evaluate(faults) == []


def test_the_svg_file_stands_alone_and_keeps_text_as_text(page):
    name = "<script>&\x01"
    drawn = machine({"q0": (-50, 0), name: (200, 0)}, [("q0", "]]><b>", name)])
    root = ElementTree.fromstring(call(page, "export", "toSvg", drawn))
    texts = {each.text for each in root.findall(".//{*}text")}
    assert texts == {"q0", "<script>&\ufffd", "]]><b>"}
    assert float(root.get("viewBox").split()[0]) < -100
    assert ElementTree.fromstring(call(page, "export", "toSvg", machine({}))).get("width")
