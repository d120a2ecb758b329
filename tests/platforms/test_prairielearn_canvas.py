"""A student draws in Chromium, in a mock of PrairieLearn's page."""

import json

import pytest
from playwright.sync_api import expect

from tests.platforms import prairielearn_mock as mock
from tests.platforms.prairielearn_site import ADDRESS, Site
from tests.support import command
from tests.workbook import drawing

EVEN_A = [("q0", "a", "q1"), ("q1", "a", "q0"), ("q0", "b", "q0"), ("q1", "b", "q1")]
FIELD = "form automaton-canvas > input"


@pytest.fixture
def visit(browser, canvas_course):
    """visit(question, machine) is a page and its site, on which that machine has been saved."""
    context = browser.new_context(offline=True, viewport={"width": 1000, "height": 900})
    errors, sites = [], []

    def open_question(question="compiled", machine=None):
        site, page = Site(canvas_course, question), context.new_page()
        if machine:
            site.submit({site.fields[0]: json.dumps({"machine": machine, "text": ""})}, "save")
        page.on("pageerror", lambda error: errors.append(error))
        page.route("**/*", site.answer)
        page.goto(ADDRESS)
        sites.append(site)
        return page, site

    yield open_question
    context.close()
    assert not errors
    assert not [url for site in sites for url in site.strange_requests]


def submit(page, site, button="Save & Grade"):
    with page.expect_navigation():
        page.get_by_role("button", name=button).click()
    return site.submissions[-1]


def machine_in(page):
    return json.loads(page.locator(FIELD).first.input_value())["machine"]


def loop(label="a", name="q0", start=True, **more):
    state = {"id": "s", "name": name, "x": 150, "y": 150, "start": start, "accepting": True}
    return {
        "states": [state],
        "edges": [{"id": "e", "from": "s", "to": "s", "label": label, **more}],
    }


def test_a_drawing_is_graded_and_comes_back_and_each_submission_shows_its_own(visit):
    page, site = visit(machine=loop())
    page.get_by_role("button", name="Clear drawing").click()
    drawing.by_mouse(page, EVEN_A, ["q0"])
    drawn = machine_in(page)
    assert len(site.submissions) == 1
    assert submit(page, site, "Save only")["feedback"] == {}
    assert submit(page, site)["score"] == 1
    assert machine_in(page) == drawn
    expect(drawing.arrow(page, "q1", "q0")).to_be_visible()
    past = page.locator(".submission").all()
    assert [each.locator("[data-state]").count() for each in past] == [1, 2, 2]
    expect(page.locator(".submission .canvas-editable")).to_have_count(0)


def test_each_problem_has_its_own_canvas_under_its_statement(visit):
    page, site = visit("outside")
    order = page.locator("form :is(h4, automaton-canvas)")
    tags = order.evaluate_all("all => all.map(each => each.localName)")
    assert tags == ["h4", "automaton-canvas", "h4", "automaton-canvas", "h4", "h4"]
    expect(page.locator("form")).to_contain_text("{{params.key}} <mustache editable>")
    page.locator("automaton-canvas").nth(1).evaluate("other => other.style.display = 'none'")
    drawing.by_mouse(page, EVEN_A, ["q0"])
    tests = submit(page, site)["feedback"]["results"]["tests"]
    assert [each["points"] for each in tests] == [10, 0, 0, 0]
    expect(page.locator(".submission")).to_contain_text("Nothing was drawn.")


@pytest.mark.parametrize(
    ("machine", "told"),
    [
        (loop(start=False), "your drawing: there is no start state; select a state"),
        (loop(""), 'the arrow from "q0" to "q0": it has no label'),
        (loop("c", "one, two"), 'the arrow from "one, two" to "one, two": "c" is not in the'),
        (loop("ε"), 'A DFA has no ε-transitions, but "q0" has one.\n'),
    ],
)
def test_an_unfinished_drawing_comes_back_with_a_message_about_the_drawing(visit, machine, told):
    page, site = visit(machine=machine)
    drawing.button(page, "Add state").click()
    drawn = machine_in(page)
    shown = mock.shown(submit(page, site))
    assert told in shown
    assert not [word for word in ("drawn-answers", "start:", "unlabelled", " | ") if word in shown]
    assert machine_in(page) == drawn


def test_names_stay_text_and_the_machine_stays_whole(visit):
    name = "\"'><img src=x onerror=fail()>{{editable}}&amp;\\ 😀"
    page, site = visit(machine=loop(name=name, unknown=[0.5]))
    drawing.button(page, "Add state").click()
    submit(page, site)
    machine = machine_in(page)
    assert (machine["states"][0]["name"], machine["edges"][0]["unknown"]) == (name, [0.5])
    expect(page.locator("img")).to_have_count(0)


@pytest.mark.parametrize("takes_focus", [True, False], ids=["click", "tap that leaves the focus"])
def test_a_label_that_is_still_being_typed_is_handed_in(visit, takes_focus):
    page, site = visit()
    drawing.by_mouse(page, EVEN_A[:3], ["q0"])
    x, y = drawing.rim(page, "q1")
    drawing.drag(page, (x, y - 2), (x, y + 25), drawing.middle(page, "q1"))
    expect(drawing.canvas(page).get_by_role("textbox", name="Label")).to_be_focused()
    page.keyboard.type("b")
    if not takes_focus:
        button = page.get_by_role("button", name="Save & Grade")
        button.evaluate("button => button.onmousedown = event => event.preventDefault()")
    assert submit(page, site)["score"] == 1


def test_clearing_clears_the_answer_and_can_be_undone(visit):
    page, site = visit()
    drawing.by_mouse(page, EVEN_A, ["q0"])
    assert submit(page, site)["score"] == 1
    drawn, clear = machine_in(page), page.get_by_role("button", name="Clear drawing")
    clear.click()
    drawing.button(page, "Undo").click()
    assert machine_in(page) == drawn
    clear.click()
    data = submit(page, site)
    assert not data["gradable"]
    assert "Nothing is drawn" in mock.shown(data)
    expect(page.locator("form [data-state]")).to_have_count(0)


def test_a_page_whose_script_fails_hands_the_saved_drawing_in_again(visit):
    page, site = visit()
    drawing.by_mouse(page, EVEN_A, ["q0"])
    drawn, site.serves_scripts = machine_in(page), False
    submit(page, site, "Save only")
    expect(page.locator("form")).to_contain_text("The drawing has not loaded")
    site.serves_scripts = True
    assert submit(page, site)["score"] == 1
    assert machine_in(page) == drawn


def test_a_closed_question_only_shows_the_drawing(visit):
    page, site = visit(machine=loop())
    site.editable = False
    page.goto(ADDRESS)
    expect(page.locator("form [data-state]")).to_have_count(1)
    expect(page.locator(".canvas-editable, .automaton-clear")).to_have_count(0)


def test_a_submission_that_is_added_later_shows_its_drawing(visit):
    page, site = visit(machine=loop())
    panel = site.panel("submission", site.submissions[0])
    page.locator(".submission").evaluate("(box, panel) => box.innerHTML = panel", panel)
    expect(page.locator(".submission [data-state]")).to_be_visible()


def test_a_machine_that_cannot_be_drawn_says_so_and_can_be_cleared(visit):
    page, _ = visit(machine=loop(to="nowhere"))
    expect(page.locator("form")).to_contain_text("This drawing is damaged")
    page.get_by_role("button", name="Clear drawing").click()
    expect(drawing.stage(page)).to_be_visible()


def test_looking_changes_nothing_and_nothing_in_the_canvas_submits(visit):
    page, site = visit(machine=loop())
    form = page.locator("form")
    form.evaluate("form => form.onsubmit = () => !(form.dataset.submitted = 'yes')")
    drawing.button(page, "Fit").click()
    page.mouse.click(*drawing.middle(page, "q0"))
    # PrairieLearn warns of unsaved changes when the form's data differs from what was loaded.
    saved = site.submissions[0]["submitted_answers"][site.fields[0]]
    assert form.evaluate("form => [...new FormData(form)]") == [[site.fields[0], saved]]
    assert page.locator("automaton-canvas button:not([type=button])").count() == 0
    drawing.canvas(page).evaluate("canvas => canvas.append(document.createElement('input'))")
    drawing.canvas(page).locator("input").last.press("Enter")
    assert form.get_attribute("data-submitted") is None


def test_the_styles_reach_nothing_outside_the_canvas(visit):
    page, _ = visit(machine=loop())
    reached = page.evaluate("""() => {
        const selectors = rules => [...rules].flatMap(
            rule => rule.selectorText ?? selectors(rule.cssRules ?? []));
        const all = document.querySelectorAll(selectors(document.styleSheets[0].cssRules).join());
        return [...all].map(each => each.closest("automaton-canvas") ? "inside" : each.localName);
    }""")
    assert set(reached) == {"inside"}


@pytest.mark.parametrize("question", ["stack-inside", "stack-outside"])
def test_a_pushdown_automaton_is_drawn_and_its_faults_name_the_arrow(
    visit, canvas_course, question
):
    path = canvas_course / "stack.yaml"
    pda = "{id: p, type: pda, prompt: x, reference: {grammar: S -> aS | b}}"
    path.write_text(f"format: 2\nalphabet: ab\nproblems: [{pda}]", encoding="utf-8")
    grading = "internal" if question == "stack-inside" else "external"
    options = ["-o", canvas_course / question, "--editor=canvas", f"--grading={grading}"]
    assert command("package", "prairielearn", path, *options).exit_code == 0
    page, site = visit(question)
    drawing.by_mouse(page, [("q0", "a,Z,Z", "q0"), ("q0", "b,Z", "q1"), ("q0", "c", "q1")], ["q1"])
    page.get_by_label("Stack at first").fill("Z")
    assert 'the arrow from "q0" to "q1"' in mock.shown(submit(page, site))
    drawing.arrow(page, "q0", "q1").locator("text").first.dblclick()
    drawing.button(page, "Remove transition 2").click()
    assert submit(page, site)["score"] == 1
    expect(page.locator(".submission").last).to_contain_text("Stack at first: Z.")


@pytest.mark.parametrize("question", ["tape-inside", "tape-outside"])
def test_a_turing_machine_and_a_moore_machine_are_drawn(visit, canvas_course, question):
    path = canvas_course / "tape.yaml"
    path.write_text(
        "format: 2\nalphabet: ab\nproblems:\n"
        "  - {id: t, type: turing, prompt: x, reference: {starts_with: a}}\n"
        "  - id: m\n    type: transducer\n    prompt: x\n    kind: moore\n    trivial: true\n"
        "    reference: {start: p, outputs: {p: 1}, transitions: {p: {a: p, b: p}}}\n",
        encoding="utf-8",
    )
    grading = "internal" if question == "tape-inside" else "external"
    options = ["-o", canvas_course / question, "--editor=canvas", f"--grading={grading}"]
    assert command("package", "prairielearn", path, *options).exit_code == 0
    page, site = visit(question)
    turing, moore = page.locator("form automaton-canvas").all()
    for _ in range(2):
        drawing.button(turing, "Add state").click()
    page.keyboard.press("Alt+f")
    drawing.state(turing, "q0").focus()
    for key in ("Alt+a", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    drawing.button(turing, "a").click()
    drawing.button(moore, "Add state").click()
    page.keyboard.press("Escape")
    drawing.button(moore, "Loop").click()
    page.keyboard.type("a\n")
    said = mock.shown(submit(page, site))
    assert 'the arrow from "q0" to "q1"' in said
    assert "no output" in said
    drawing.arrow(turing, "q0", "q1").locator("text").dblclick()
    drawing.button(turing, "R right").click()
    drawing.state(moore, "q0").dblclick()
    drawing.button(moore, "1").click()
    drawing.arrow(moore, "q0", "q0").locator("text").dblclick()
    drawing.button(moore, "b").click()
    assert submit(page, site)["score"] == 1
    expect(page.locator(".submission").last).to_contain_text("q0/1")
