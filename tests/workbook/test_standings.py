"""The page says unasked which answers would lose points for their form."""

import pytest
from playwright.sync_api import expect

import grader
from tests.sheets import COSTLY, each_sheet, graded
from tests.workbook import drawing
from tests.workbook.student import (
    CHECKER_FAILS,
    CHECKER_HANGS,
    EVERY_TYPE,
    HOMEWORK,
    PHONE,
    download,
    entry,
    fill,
    go,
    open_answers,
    press,
    source,
    view,
    violations,
    visit,
)
from tests.workbook.test_bridge import bridge_for, drawn, opened


def notice(page):
    return page.get_by_role("banner").get_by_role("status")


def test_faults_are_listed_unasked_after_a_reload_and_on_download(browser, workbook, tmp_path):
    said = {
        "dfa": "Cannot be graded",
        "nfa": "Cannot be graded",
        "subset": "Breaks a rule",
        "nonregular": "Cannot be graded",
        "lexer": "Cannot be graded",
        "regex": "Answered",
    }
    with visit(browser, workbook(EVERY_TYPE)) as page:
        drawing.by_mouse(page, [("q0", "ab", "q1")], [])
        go(page, "nfa")
        drawing.by_keyboard(page, [("q0", "a", "q1")], [])
        view(page, "Table")
        page.get_by_role("checkbox", name="q0: start").uncheck()
        go(page, "subset")
        source(page).fill("start: p\naccept: []\ntransitions: [[p, a, p], [p, a, q]]")
        go(page, "nonregular")
        page.get_by_role("radio", name="Pumping lemma").check()
        page.get_by_role("tabpanel").get_by_role("textbox").first.fill("a^p b^p")
        go(page, "lexer")
        fill(page, {"Rule 1: token": "KEY"})
        go(page, "regex")
        fill(page, {"Regex": "a"})
        # It saves at once, whether or not the checker has read everything.
        assert "a^p b^p" in download(page, tmp_path).read_text("utf-8")
        faults = notice(page).get_by_role("listitem")
        expect(faults.get_by_role("button")).to_have_text(
            ["dfa", "nfa", "subset", "lexer", "nonregular"]
        )
        expect(faults.last).to_contain_text('"Copies of y" is still empty')
        expect(faults.nth(1)).to_contain_text("No state is marked as the start")
        expect(notice(page)).not_to_contain_text("Still reading")
        assert violations(page) == []
        page.context.add_init_script(CHECKER_HANGS)
        page.reload()
        for problem, words in said.items():
            expect(entry(page, problem)).to_contain_text(words)
        expect(page.get_by_role("navigation")).to_contain_text("5 to fix")


@pytest.mark.parametrize(
    ("script", "said"), [(CHECKER_HANGS, "Still reading"), (CHECKER_FAILS, "could not check")]
)
def test_an_answer_that_was_not_read_is_not_called_sound(browser, workbook, tmp_path, script, said):
    with visit(browser, workbook(HOMEWORK), script) as page:
        drawing.by_keyboard(page, [("q0", "ab", "q1")], [])
        expect(entry(page, "even-a")).to_contain_text("Not checked")
        download(page, tmp_path)
        expect(notice(page)).to_contain_text(f"{said} your answer to even-a.")


def test_a_verdict_outlives_a_reload_but_not_a_rebuild(browser, workbook):
    with visit(browser, workbook(HOMEWORK, "--practice")) as page:
        go(page, "ends-ab")
        fill(page, {"Regex": "(a|b)*ab"})
        press(page, "Check")
        expect(entry(page, "ends-ab")).to_contain_text("Correct")
        page.context.add_init_script(CHECKER_HANGS)
        page.reload()
        expect(entry(page, "ends-ab")).to_contain_text("Correct")
        page.goto(workbook(HOMEWORK).as_uri())
        expect(entry(page, "ends-ab")).to_contain_text("Not checked")


def test_a_change_since_the_download_is_still_known_after_a_reload(browser, workbook, tmp_path):
    with visit(browser, workbook(HOMEWORK), CHECKER_HANGS) as page:
        changed = page.get_by_text("changed since you last downloaded")
        go(page, "ends-ab")
        fill(page, {"Regex": "ab"})
        download(page, tmp_path)
        page.reload()
        expect(page.get_by_text("then hand that file in")).to_be_visible()
        fill(page, {"Regex": "(a|b)*ab"})
        page.reload()
        expect(changed).to_be_visible()


def test_the_file_names_its_homework_and_another_page_notices(browser, workbook, tmp_path):
    other = tmp_path / "assignment.yaml"
    other.write_text(
        'title: "Two\\nlines: #2"\nalphabet: ab\nproblems: [{id: ends-ab, type: regex, reference: a}]'
    )
    with visit(browser, workbook(other)) as page:
        fill(page, {"Regex": "a"})
        path = download(page, tmp_path)
        assert path.read_text("utf-8").splitlines()[1] == "# These answers are for: Two lines: #2"
        assert grader.grade(grader.load_assignment(other), path).problems[0].status == "correct"
        page.goto(workbook(HOMEWORK).as_uri())
        open_answers(page, path)
        expect(notice(page)).to_contain_text("saved from “Two lines: #2”")


@pytest.mark.parametrize("device", [{}, PHONE], ids=["laptop", "phone"])
def test_a_reading_error_shows_once_on_its_arrow(browser, workbook, device):
    with visit(browser, workbook(HOMEWORK), **device) as page:
        drawing.by_keyboard(page, [("q0", "a", "q0"), ("q0", "ab", "q1")], [])
        expect(page.get_by_text("Results will show once the answer can be read")).to_be_visible()
        error = page.get_by_text('"ab"')
        expect(error).to_have_count(1)
        label = drawing.arrow(page, "q0", "q1").locator("text").bounding_box()
        bubble = error.bounding_box()
        assert bubble["x"] < label["x"] < bubble["x"] + bubble["width"]
        assert -bubble["height"] - 40 < bubble["y"] - label["y"] < 60
        view(page, "Table")
        expect(error.filter(visible=True)).to_have_count(1)


def test_epsilon_is_the_empty_test_word_even_among_all_symbols(browser, workbook, tmp_path):
    path = tmp_path / "assignment.yaml"
    path.write_text("alphabet: unicode\nproblems: [{id: p, type: regex, reference: a*}]")
    with visit(browser, workbook(path)) as page:
        fill(page, {"Regex": "a*", "Your string 1": "ε"})
        expect(page.get_by_role("region", name="Test strings")).to_contain_text("accepted")


@each_sheet(sweep=COSTLY)
def test_a_standing_agrees_with_the_grade(path):
    bridge = bridge_for(path, "plain")
    for name in ("right.yaml", "flawed.yaml"):
        texts = opened(bridge, {name: path.with_name(name).read_bytes()})["answers"]
        for result in graded(path, name).problems:
            kind = bridge.read(result.id, texts.get(result.id, ""))["standing"]["kind"]
            assert (kind == "unreadable") == (result.status == "invalid"), result.id
            assert kind == "fine" or result.status != "correct", result.id


@pytest.mark.parametrize("name", ["?", "??"])
def test_a_state_with_no_set_is_never_taken_for_one(name):
    bridge = bridge_for(EVERY_TYPE, "practice")
    text = drawn(["{p}", name], ["{p}"], [], [["{p}", "a", name]])
    assert bridge.check("subset", text)["status"] == "invalid"
    assert "has not been given its set" in bridge.read("subset", text)["standing"]["reason"]


def test_download_names_a_doubtful_plus_and_a_draft_in_another_form(browser, workbook, tmp_path):
    path = tmp_path / "assignment.yaml"
    path.write_text(
        "alphabet: ab\nproblems: [{id: p, type: regex, reference: a}, {id: q, type: language, reference: a}]"
    )
    with visit(browser, workbook(path)) as page:
        fill(page, {"Regex": "(a+b)*"})
        go(page, "q")
        page.get_by_role("radio", name="Regex").check()
        fill(page, {"Regex": "a"})
        page.get_by_role("radio", name="Automaton").check()
        download(page, tmp_path)
        said = notice(page).get_by_role("listitem")
        expect(said).to_contain_text(["Here + means one or more", "Not in the file"])


def test_a_new_row_takes_its_name_as_it_is_typed(browser, workbook):
    with visit(browser, workbook(EVERY_TYPE), CHECKER_HANGS) as page:
        go(page, "subset")
        view(page, "Table")
        press(page, "Add a row")
        expect(page.get_by_role("textbox", name="Name of ?")).to_be_focused()
        page.keyboard.type("{p}\n")
        expect(page.get_by_role("textbox", name="Name of {p}")).to_have_value("{p}")


@pytest.mark.parametrize(
    ("classes", "said"),
    [("[a*]", '"b" is in none'), ("[a*, '(a|b)*']", "in more than one"), ("[a*, 'a*b(a|b)*']", "")],
)
def test_classes_must_hold_each_word_once(tmp_path, classes, said):
    path = tmp_path / "assignment.yaml"
    path.write_text("alphabet: ab\nproblems: [{id: p, type: classes, reference: b}]")
    standing = bridge_for(path, "plain").read("p", f"classes: {classes}")["standing"]
    assert standing["kind"] == ("rule" if said else "fine")
    assert said in standing["reason"]
