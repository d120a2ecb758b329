"""From an empty page to a graded file, and back into the page."""

import pytest
from playwright.sync_api import expect

import grader
from tests.support import HW1, command
from tests.workbook import drawing
from tests.workbook.student import (
    CHECKER_FAILS,
    CHECKER_HANGS,
    EVEN_A,
    EVERY_TYPE,
    HOMEWORK,
    NO_STORAGE,
    PHONE,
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

ESSAY = "Claim: #a is 'even'.\n\n  ticks: <b>so</b> w = ε"
UNREADABLE = 'start: [q0\n\n  "accept: {\n# mine\n'


def statuses(assignment, path):
    result = grader.grade(grader.load_assignment(assignment), path).to_dict()
    return {problem["id"]: problem["status"] for problem in result["problems"]}


@pytest.mark.parametrize(
    ("draw", "device"),
    [(drawing.by_mouse, {}), (drawing.by_touch, PHONE), (drawing.by_keyboard, {})],
    ids=["mouse", "touch", "keyboard"],
)
def test_a_drawing_earns_full_marks(browser, workbook, tmp_path, draw, device):
    with visit(browser, workbook(HOMEWORK), **device) as page:
        draw(page, *EVEN_A)
        path = download(page, tmp_path)
        expect(page.get_by_text("Downloading is not handing in")).to_be_visible()
    assert path.name == "answers.yaml"
    assert "even-a  10/10" in command("grade", HOMEWORK, path).stdout


def answer_every_type(page):
    """Yields each problem once it is answered."""
    tables = {
        "dfa": ({"q0 on a": "q1", "q0 on b": "q0", "q1 on a": "q0", "q1 on b": "q1"}, "q0"),
        "nfa": ({"q0 on a": "q0, end", "q0 on b": "q0"}, "end"),
        "subset": (
            {"{p} on a": "{p,q}", "{p} on b": "{p}", "{p,q} on a": "{p, q}", "{p,q} on b": "{p}"},
            "{p,q}",
            "{p}",
        ),
    }
    for problem, table in tables.items():
        go(page, problem)
        fill_table(page, *table)
        yield problem
    forms = {
        "regex": (None, ["a|ε"]),
        "language": ("Regex", ["(a|b)*b"]),
        "words": (None, ["ab", "", "ε"]),
        "counterexample": (None, ["ε"]),
        "classes": ("Representatives", ["ε", "a"]),
        "lexer": (None, ["KEY", "ab", "", "NAME", "[ab]+"]),
        "run": (None, ["{p}", "{p, q}", "{p}"]),
        "tape": (None, ["s a", "b y _"]),
        "nonregular": ("Pumping lemma", ["a^p b^p", "2"]),
        "either": ("Regex", ["a*"]),
        "closure": (None, ["q in Q; a in Σ", "s", "", "Q - F", "", "q, a -> δ(q, a)"]),
        "ncf": (None, ["a^p b^p a^p", "2"]),
        "grammar": (None, ["S → aSb\n  | ε"]),
        "derivation": (None, ["aSb", "ab"]),
        "ambiguity": (None, ["a", "", "T", "a"]),
        "cyk": (None, ["A", "B", "S"]),
    }
    for problem, (form, texts) in forms.items():
        go(page, problem)
        if form:
            page.get_by_role("radio", name=form).check()
        for index, text in enumerate(texts):
            page.get_by_role("tabpanel").get_by_role("textbox").nth(index).fill(text)
        yield problem
    go(page, "pda")
    # Each symbol is a button, which fills one part of the move. The last loop adds a move.
    moves = [("q0", "a,ε,a", "q0"), ("q0", "ε", "q1"), ("q1", "b,a", "q1"), ("q1", "ε,$", "q2")]
    drawing.by_touch(page, [*moves, ("q1", "b,b", "q1")], ["q2"])
    expect(drawing.arrow(page, "q1", "q1").locator("text")).to_have_text(["b, a → ε", "b, b → ε"])
    box(page, "Stack at first").fill("$")
    yield "pda"
    go(page, "tm")
    drawing.by_touch(page, [("q0", "a,X,R right", "q1")], ["q1"])
    yield "tm"
    go(page, "mealy")
    drawing.by_touch(page, [("q0", "a,0", "q0"), ("q0", "b,1", "q0")], [])
    yield "mealy"
    go(page, "sort")
    page.get_by_role("radiogroup", name="ε").get_by_label("Not in it").check()
    page.get_by_role("radiogroup", name="ba").get_by_label("In the language").check()
    yield "sort"
    go(page, "truth")
    page.get_by_role("radio", name="true").check()
    page.get_by_role("radio", name="false").check()
    yield "truth"
    go(page, "ticks")
    expect(page.get_by_text("9: Closure")).to_be_visible()
    for option in ("c)", "b)", "a)", "b)"):
        page.get_by_role("checkbox", name=option).click()
    yield "ticks"
    go(page, "why")
    box(page, "Your answer").fill(ESSAY.removesuffix("ε"))
    press(page, "Type ε")
    yield "why"


def test_every_type_is_answered_through_its_form(browser, workbook, tmp_path):
    with visit(browser, workbook(EVERY_TYPE), **PHONE) as page:
        answered = []
        for problem in answer_every_type(page):
            answered.append(problem)
            assert page.evaluate("document.documentElement.scrollWidth") == 375, problem
            assert violations(page) == [], problem
        press(page, "Check")
        for problem in answered:
            said = "For staff to mark" if problem == "why" else "No error found"
            expect(entry(page, problem)).to_contain_text(said)
        path = download(page, tmp_path)
    assert statuses(EVERY_TYPE, path) == dict.fromkeys(answered, "correct") | {"why": "unmarked"}
    saved = path.read_text("utf-8")
    with visit(browser, workbook(EVERY_TYPE)) as page:
        open_answers(page, path)
        for problem in answered:
            go(page, problem)
            expect(page.locator("[inert]:visible")).to_have_count(0)
        go(page, "counterexample")
        expect(box(page, "String")).to_have_value("ε")
        go(page, "why")
        expect(box(page, "Your answer")).to_have_value(ESSAY)
        go(page, "ticks")
        expect(page.get_by_role("checkbox", checked=True)).to_have_count(2)
        assert download(page, tmp_path).read_text("utf-8") == saved


def test_unfinished_and_unreadable_answers_survive(browser, workbook, tmp_path):
    def all_is_there(page):
        go(page, "even-a")
        expect(drawing.arrow(page, "q0", "q1")).to_have_count(1)
        expect(source(page)).to_have_value(unfinished)
        go(page, "contains-aba")
        expect(source(page)).to_have_value(UNREADABLE)
        go(page, "ends-ab")
        expect(box(page, "Regex")).to_have_value("(a|'b\\")

    with visit(browser, workbook(HOMEWORK), CHECKER_HANGS) as page:
        drawing.by_keyboard(page, [("q0", "x", "q1")], [])
        view(page, "Table")
        page.get_by_role("checkbox", name="q0: start").uncheck()
        unfinished = source(page).input_value()
        assert "start: []" in unfinished
        fill(page, {"Your string 1": "abba"})
        go(page, "contains-aba")
        source(page).fill(UNREADABLE)
        go(page, "ends-ab")
        fill(page, {"Regex": "(a|'b\\"})
        page.reload()
        all_is_there(page)
        go(page, "even-a")
        expect(box(page, "Your string 1")).to_have_value("abba")
        path = download(page, tmp_path)
    with visit(browser, workbook(HOMEWORK)) as page:
        open_answers(page, path)
        all_is_there(page)


def test_an_unreadable_answer_costs_no_other(browser, workbook, tmp_path):
    with visit(browser, workbook(HOMEWORK), CHECKER_FAILS) as page:
        expect(page.get_by_text("The checker could not start")).to_be_visible()
        drawing.by_keyboard(page, *EVEN_A)
        go(page, "contains-aba")
        source(page).fill(UNREADABLE)
        go(page, "ends-ab")
        fill(page, {"Regex": "(a|b)*ab"})
        found = statuses(HOMEWORK, download(page, tmp_path))
    assert list(found.values()) == ["correct", "invalid", "missing", "correct"]


def test_opening_can_be_undone_even_after_a_reload(browser, workbook):
    with visit(browser, workbook(HOMEWORK)) as page:
        go(page, "ends-ab")
        fill(page, {"Regex": "bbb"})
        open_answers(page, HW1 / "right.yaml")
        expect(page.get_by_text("4 of 4 answered")).to_be_visible()
        press(page, "Undo opening")
        expect(box(page, "Regex")).to_have_value("bbb")
        expect(page.get_by_text("1 of 4 answered")).to_be_visible()
        open_answers(page, HW1 / "right.yaml")
        expect(box(page, "Regex")).not_to_have_value("bbb")
        page.reload()
        page.get_by_text("Earlier versions (1)").click()
        press(page, "Bring back")
        expect(box(page, "Regex")).to_have_value("bbb")


def test_exports_open_again(browser, workbook, tmp_path):
    with visit(browser, workbook(HOMEWORK)) as page:
        drawing.by_keyboard(page, *EVEN_A)
        assert "<svg" in download(page, tmp_path, "SVG").read_text("utf-8")
        paths = [download(page, tmp_path, name) for name in ("TikZ", "JFLAP")]
        go(page, "third-last")
        open_answers(page, paths[1])
    assert [statuses(HOMEWORK, path)["even-a"] for path in paths] == ["correct", "correct"]


def test_two_tabs_keep_each_others_work(browser, workbook):
    with visit(browser, workbook(HOMEWORK), CHECKER_HANGS) as first:
        second = first.context.new_page()
        second.goto(first.url)
        go(first, "ends-ab")
        fill(first, {"Regex": "aaa"})
        go(second, "ends-ab")
        expect(box(second, "Regex")).to_have_value("aaa")
        fill(second, {"Regex": "bbb"})
        expect(box(first, "Regex")).to_have_value("bbb")
        expect(first.get_by_text("changed in another tab")).to_be_visible()
        first.get_by_text("Earlier versions (1)").click()
        press(first, "Bring back")
        expect(box(second, "Regex")).to_have_value("aaa")


def test_leaving_warns_only_of_work_that_would_be_lost(browser, workbook, tmp_path):
    warns = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))"
    with visit(browser, workbook(HOMEWORK), f"{CHECKER_HANGS};{NO_STORAGE}") as page:
        expect(page.get_by_text("This browser is not saving your work")).to_be_visible()
        assert not page.evaluate(warns)
        drawing.by_keyboard(page, [], [])
        assert page.evaluate(warns)
        download(page, tmp_path)
        # The page notes the download only after its next frame.
        page.wait_for_function(f"() => !{warns}")
        assert violations(page) == []
    with visit(browser, workbook(HOMEWORK), CHECKER_HANGS) as page:
        drawing.by_keyboard(page, [], [])
        assert not page.evaluate(warns)


def test_a_sandboxed_frame_is_noticed(browser, workbook):
    host = workbook(HOMEWORK).with_name("host.html")
    host.write_text('<iframe sandbox="allow-scripts" src="workbook.html"></iframe>')
    with visit(browser, host) as page:
        expect(page.frame_locator("iframe").get_by_text("Download the page itself")).to_be_visible()


def test_the_table_writes_signs_as_symbols(browser, workbook, tmp_path):
    assignment = tmp_path / "assignment.yaml"
    assignment.write_text(
        'format: 2\nalphabet: [",", "|", "?"]\nproblems:\n'
        '  - {id: "no", type: dfa, prompt: One sign., reference: {length: 1}}\n'
    )
    with visit(browser, workbook(assignment), CHECKER_HANGS) as page:
        fill_table(page, {f"q0 on {sign}": "null" for sign in ",|?"}, "null")
        assert statuses(assignment, download(page, tmp_path)) == {"no": "correct"}


def test_a_bend_goes_with_the_file_and_changes_no_grade(browser, workbook, tmp_path):
    def path_of(page):
        return drawing.arrow(page, "q0", "q1").locator(".canvas-line")

    with visit(browser, workbook(HOMEWORK)) as page:
        drawing.by_mouse(page, *EVEN_A)
        x, y = drawing.centre(drawing.arrow(page, "q0", "q1").locator("text"))
        drawing.drag(page, (x, y), (x, y + 90))
        bent, path = path_of(page).get_attribute("d"), download(page, tmp_path)
    assert "# bends" in path.read_text("utf-8")
    assert statuses(HOMEWORK, path)["even-a"] == "correct"
    with visit(browser, workbook(HOMEWORK)) as page:
        open_answers(page, path)
        expect(path_of(page)).to_have_attribute("d", bent)
