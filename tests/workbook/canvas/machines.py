"""Puts a machine on the canvas of page.html, and reads it back."""

from tests.workbook.drawing import arrow, state

ROW = {"q0": (80, 150), "q1": (190, 150), "q2": (300, 150)}


def machine(places, arrows=(), prefix=""):
    states = [
        {"id": prefix + name, "name": name, "x": x, "y": y, "start": index == 0, "accepting": False}
        for index, (name, (x, y)) in enumerate(places.items())
    ]
    edges = [
        {"id": f"{prefix}{index}", "from": prefix + source, "to": prefix + target, "label": label}
        for index, (source, label, target) in enumerate(arrows)
    ]
    return {"states": states, "edges": edges}


def show(page, places, arrows=(), **props):
    page.evaluate("props => show(props)", {"machine": machine(places, arrows), **props})


def current(page):
    return page.evaluate("props.machine")


def names(page, flag="name"):
    return [each["name"] for each in current(page)["states"] if each[flag]]


def arrows_of(page):
    now = current(page)
    name = {each["id"]: each["name"] for each in now["states"]}
    return sorted((name[edge["from"]], edge["label"], name[edge["to"]]) for edge in now["edges"])


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def call(page, module, function, *arguments):
    script = "async ([module, name, values]) => (await import(module))[name](...values)"
    return page.evaluate(script, [f"workbook/canvas/{module}.js", function, arguments])


def line(page, source, target):
    """Points along an arrow as it is drawn."""
    script = """path => Array.from({length: 21}, (_, index) =>
        path.getPointAtLength(path.getTotalLength() * index / 20)).map(({x, y}) => [x, y])"""
    points = arrow(page, source, target).locator(".canvas-line").evaluate(script)
    return [complex(x, y) for x, y in points]


def width(page, name):
    return state(page, name).locator(".canvas-body").bounding_box()["width"]
