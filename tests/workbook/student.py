"""Uses the workbook's page as a student would: offline, from a file, by the controls' names."""

from contextlib import contextmanager

from playwright.sync_api import expect

from tests.support import HW1, ROOT

HOMEWORK = HW1 / "assignment.yaml"
EVERY_TYPE = ROOT / "tests/workbook/every_type.yaml"
EVEN_A = [("q0", "a", "q1"), ("q1", "a", "q0"), ("q0", "b", "q0"), ("q1", "b", "q1")], ["q0"]
PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}

# Scripts that run before the page's own.
CHECKER_HANGS = "window.Worker = class { postMessage() {} terminate() {} }"
CHECKER_FAILS = "window.Worker = class { constructor() { throw new Error('no workers') } }"
NO_STORAGE = "Storage.prototype.setItem = () => { throw new Error('full') }"

expect.set_options(timeout=90_000)


@contextmanager
def visit(browser, path, script="", **options):
    """The page, which must raise no error and ask the network for nothing."""
    troubles = []
    with browser.new_context(offline=True, **options) as context:
        context.add_init_script(script)
        context.on("weberror", lambda event: troubles.append(event.error))
        context.on("request", lambda asked: asked.url.startswith("http") and troubles.append(asked))
        page = context.new_page()
        page.goto(path.as_uri())
        yield page
    assert troubles == []


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def box(page, name):
    return page.get_by_role("textbox", name=name, exact=True)


def entry(page, problem):
    name = page.get_by_text(problem, exact=True)
    return page.get_by_role("navigation").get_by_role("button").filter(has=name)


def go(page, problem):
    entry(page, problem).click()
    expect(page.get_by_role("heading", level=2)).to_contain_text(problem)


def view(page, name):
    page.get_by_role("tab", name=name).click()


def source(page):
    view(page, "YAML")
    return box(page, "Answer as YAML")


def fill(page, texts):
    for name, text in texts.items():
        box(page, name).fill(text)
        box(page, name).blur()


def fill_table(page, cells, accepting, first="q0"):
    view(page, "Table")
    press(page, "Add a row")
    name = page.get_by_role("textbox", name="Name of")
    name.fill(first)
    name.blur()
    fill(page, {f"From {cell}": target for cell, target in cells.items()})
    page.get_by_role("checkbox", name=f"{accepting}: accepting").check()


def download(page, folder, control="Download answers"):
    with page.expect_download() as started:
        press(page, control)
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def open_answers(page, path):
    page.get_by_label("Open answers").set_input_files(path)
    expect(page.get_by_role("button", name="Undo opening")).to_be_visible()


def violations(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate((ROOT / "node_modules/axe-core/axe.min.js").read_text("utf-8") + ";0")
    # Every rule runs, but describing each element that passes would take longer than the rules do.
    found = page.evaluate("axe.run({resultTypes: ['violations']}).then(all => all.violations)")
    return [(each["id"], [node["html"] for node in each["nodes"]]) for each in found]
