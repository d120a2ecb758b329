"""Draws a machine by mouse, by touch or by keyboard, in a page with one empty, editable canvas.

A machine is `arrows`, a list of (source, label, target), and `accepting`, a list of states. Its
states are q0, q1, … as the canvas names them, at most six, and q0 is the start.
"""

import re

from playwright.sync_api import expect


def canvas(page):
    return page.locator(".canvas-editable:visible")


def stage(page):
    return canvas(page).get_by_role("application")


def state(page, name):
    return canvas(page).locator(f'[data-state="{name}"]')


def arrow(page, source, target):
    return canvas(page).locator(f'[data-from="{source}"][data-to="{target}"]')


def button(page, name):
    return canvas(page).get_by_role("button", name=name, exact=True)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def middle(page, name):
    return centre(state(page, name).locator(".canvas-body"))


def rim(page, name):
    box = state(page, name).locator(".canvas-body").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"]


def spot(page, across, down):
    """A point given as shares of the drawing's width and height, scrolled into view."""
    stage(page).evaluate("svg => svg.scrollIntoView({block: 'center', behavior: 'instant'})")
    box = stage(page).bounding_box()
    return box["x"] + box["width"] * across, box["y"] + box["height"] * down


def drag(page, *points):
    page.mouse.move(*points[0])
    page.mouse.down()
    for point in points[1:]:
        page.mouse.move(*point, steps=3)
    page.mouse.up()


def swipe(page, *fingers):
    """Moves each finger from its first point to its second, with the browser's own touch events."""
    session = page.context.new_cdp_session(page)
    for step in range(7):
        points = [
            {"id": index, "x": x + (to_x - x) * step / 6, "y": y + (to_y - y) * step / 6}
            for index, ((x, y), (to_x, to_y)) in enumerate(fingers)
        ]
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    session.detach()


def double_tap(page, point):
    session = page.context.new_cdp_session(page)
    session.send(
        "Input.synthesizeTapGesture",
        {"x": point[0], "y": point[1], "tapCount": 2, "gestureSourceType": "touch", "duration": 10},
    )
    session.detach()


def type_label(page, label):
    """One whose moves have parts is typed as a new move."""
    boxes = canvas(page).get_by_role("textbox", name=re.compile("^Label|^Read, transition"))
    expect(boxes.last).to_be_focused()
    page.keyboard.type(label)
    page.keyboard.press("Enter")


def tab_to(page, locator):
    """Reaches an element with Tab or Shift+Tab alone."""
    where = """target => target === document.activeElement ? "" :
        target.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING
        ? "Shift+Tab" : "Tab" """
    for _ in range(200):
        key = locator.evaluate(where)
        if not key:
            return
        page.keyboard.press(key)
    raise AssertionError(f"Tab does not reach {locator}")


def _names(arrows, accepting):
    used = ["q0", *accepting, *(name for source, _, target in arrows for name in (source, target))]
    return [f"q{number}" for number in range(max(int(name[1:]) for name in used) + 1)]


def _place(page, index):
    return spot(page, 0.18 + 0.32 * (index % 3), 0.28 + 0.46 * (index // 3))


def connect(page, source, label, target):
    x, y = rim(page, source)
    drag(page, (x, y - 2), (x, y + 25), middle(page, target))
    type_label(page, label)


def by_mouse(page, arrows, accepting):
    for index, _ in enumerate(_names(arrows, accepting)):
        page.mouse.dblclick(*_place(page, index))
    for name in accepting:
        page.mouse.dblclick(*middle(page, name))
    for source, label, target in arrows:
        connect(page, source, label, target)


def by_touch(page, arrows, accepting):
    """The page's context needs `has_touch`. Each symbol of a label must have its button."""
    for index, _ in enumerate(_names(arrows, accepting)):
        double_tap(page, _place(page, index))
    for name in accepting:
        double_tap(page, middle(page, name))
    for source, label, target in arrows:
        spot(page, 0, 0)
        page.touchscreen.tap(*middle(page, source))
        if source == target:
            button(page, "Loop").tap()
        else:
            page.touchscreen.tap(*middle(page, target))
        for symbol in label.split(","):
            button(page, symbol).tap()
        button(page, "Done").tap()


def by_keyboard(page, arrows, accepting):
    names = _names(arrows, accepting)
    tab_to(page, stage(page))
    for name in names:
        page.keyboard.press("Alt+n")
        if name in accepting:
            page.keyboard.press("Alt+f")
    for source, label, target in arrows:
        tab_to(page, state(page, source))
        page.keyboard.press("Alt+a")
        for _ in range((names.index(target) - names.index(source)) % len(names)):
            page.keyboard.press("ArrowRight")
        page.keyboard.press("Enter")
        type_label(page, label)
