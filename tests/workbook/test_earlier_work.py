"""Work outlives a rebuild of the page, and never lands in another homework unasked."""

import json
from itertools import count

import pytest
from playwright.sync_api import expect

import grader
from grader.workbook import contents
from tests.support import ROOT
from tests.workbook import drawing
from tests.workbook.student import (
    CHECKER_HANGS,
    EVEN_A,
    PHONE,
    box,
    download,
    fill,
    go,
    press,
    source,
    violations,
    visit,
)

FROM_1_1 = ROOT / "tests/format2/workbook"
EVEN = {"id": "1", "type": "dfa", "prompt": "Even a's.", "reference": "(b|ab*a)*", "accepts": ["b"]}
ENDS = {"id": "2", "type": "regex", "prompt": "It ends in b.", "reference": "(a|b)*b"}
THIRD = {"id": "3", "type": "regex", "prompt": "Only a's.", "reference": "a*"}


@pytest.fixture
def build(workbook, tmp_path):
    numbers = count()

    def page_of(*problems, title="Homework"):
        path = tmp_path / f"{next(numbers)}.yaml"
        keys = {"format": 2, "title": title, "alphabet": ["a", "b"], "regex_syntax": "unix"}
        path.write_text(json.dumps(keys | {"problems": problems}))
        return workbook(path)

    return page_of


@pytest.fixture
def page(browser, build):
    """With both problems of the first edition answered."""
    with visit(browser, build(EVEN, ENDS), CHECKER_HANGS) as page:
        drawing.by_mouse(page, *EVEN_A)
        go(page, "2")
        fill(page, {"Regex": "(a|b)*b"})
        yield page


def offers(page):
    return page.get_by_role("button", name="Carry over")


def has_answered(page, some, of):
    expect(page.get_by_text(f"{some} of {of} answered")).to_be_visible()


def test_work_stays_through_a_new_problem_a_new_title_and_new_numbers(page, build):
    for rebuilt, total, regex in [
        (build(EVEN | {"points": 3}, ENDS, THIRD), 3, "2"),
        (build(EVEN, ENDS, title="Homework (due Friday)"), 2, "2"),
        (build(EVEN, THIRD | {"id": "2"}, ENDS | {"id": "3"}), 3, "3"),
    ]:
        page.goto(rebuilt.as_uri())
        has_answered(page, 2, total)
        expect(offers(page)).to_have_count(0)
        expect(drawing.arrow(page, "q1", "q0")).to_have_count(1)
        go(page, regex)
        expect(box(page, "Regex")).to_have_value("(a|b)*b")


def test_test_words_come_along_where_there_is_no_answer_yet(browser, build):
    with visit(browser, build(EVEN), CHECKER_HANGS) as page:
        fill(page, {"Your string 1": "abba"})
        page.goto(build(EVEN, title="Homework 1").as_uri())
        expect(box(page, "Your string 1")).to_have_value("abba")


def test_a_changed_question_is_offered_even_in_another_form(page, build):
    first = page.url
    page.goto(build(EVEN, ENDS | {"type": "language", "prompt": "It ends in a."}).as_uri())
    has_answered(page, 1, 2)
    page.reload()
    assert violations(page) == []
    press(page, "Carry over")
    expect(page.get_by_text("Read 2 again: the question is not the same.")).to_be_visible()
    expect(box(page, "Regex")).to_have_value("(a|b)*b")
    fill(page, {"Regex": "(a|b)*a"})
    page.reload()
    has_answered(page, 2, 2)
    expect(offers(page)).to_have_count(0)
    page.goto(first)
    expect(box(page, "Regex")).to_have_value("(a|b)*b")


def test_an_older_copy_is_not_offered_and_a_rival_says_what_it_replaces(page, build):
    first, second = page.url, build(EVEN, ENDS, title="Homework (due Friday)").as_uri()
    page.goto(second)
    has_answered(page, 2, 2)
    page.goto(first)
    fill(page, {"Regex": "(a*b)+"})
    page.reload()
    has_answered(page, 2, 2)
    expect(offers(page)).to_have_count(0)
    page.goto(second)
    expect(page.get_by_text("It would replace your answer to 2.")).to_be_visible()
    press(page, "Carry over")
    expect(box(page, "Regex")).to_have_value("(a*b)+")
    expect(page.get_by_text("What you had for 2 is under “Earlier versions”")).to_be_visible()


def test_another_homework_with_the_same_title_and_ids_shares_nothing(page, build):
    first = page.url
    page.goto(build(EVEN | {"prompt": "Even b's."}, THIRD | {"id": "2"}).as_uri())
    has_answered(page, 0, 2)
    press(page, "Leave it")
    drawing.by_keyboard(page, [], [])
    page.reload()
    has_answered(page, 1, 2)
    expect(offers(page)).to_have_count(0)
    page.get_by_text("Work from other workbooks").click()
    press(page, "Carry over")
    has_answered(page, 2, 2)
    expect(page.get_by_text("Earlier versions (1)")).to_be_visible()
    page.goto(first)
    go(page, "1")
    expect(drawing.arrow(page, "q1", "q0")).to_have_count(1)


def test_next_weeks_homework_is_offered_nothing_but_can_reach_it(page, build):
    page.goto(build(THIRD | {"id": "1"}, title="Homework 2").as_uri())
    has_answered(page, 0, 1)
    expect(offers(page)).to_have_count(0)
    page.get_by_text("Work from other workbooks").click()
    page.get_by_role("button", name="Use for 1").last.click()
    expect(box(page, "Regex")).to_have_value("(a|b)*b")


def test_prompts_that_only_point_to_the_sheet_prove_nothing(browser, build):
    problem = ENDS | {"prompt": "See the sheet."}
    with visit(browser, build(problem, title="Week 1"), CHECKER_HANGS, **PHONE) as page:
        fill(page, {"Regex": "b"})
        page.goto(build(problem | {"reference": "a"}, title="Week 2").as_uri())
        has_answered(page, 0, 1)
        offers(page).tap()
        has_answered(page, 1, 1)


def save_as_1_1_did(page):
    saved = json.loads((FROM_1_1 / "storage.json").read_text("utf-8"))
    page.evaluate("saved => { localStorage.clear(); Object.assign(localStorage, saved) }", saved)


def answers_in(path):
    return path.read_text("utf-8").partition("\nanswers:\n")[2]


def test_work_from_version_1_1_opens_whole(browser, workbook, tmp_path):
    with visit(browser, workbook(FROM_1_1 / "assignment.yaml"), CHECKER_HANGS) as page:
        save_as_1_1_did(page)
        page.reload()
        has_answered(page, 14, 14)
        expect(page.get_by_role("heading", level=2)).to_contain_text("nfa")
        assert answers_in(download(page, tmp_path)) == answers_in(FROM_1_1 / "answers.yaml")
        go(page, "dfa")
        expect(box(page, "Your string 1")).to_have_value("abba")
        go(page, "language")
        page.get_by_role("radio", name="Automaton").check()
        expect(drawing.arrow(page, "q1", "q0")).to_have_count(1)
        go(page, "regex")
        expect(page.locator(".sheet-versions pre")).to_have_text("# first try\nregex: a")
        for problem in ("nonregular", "closure", "lexer", "run", "classes"):
            go(page, problem)
            expect(page.get_by_role("tabpanel").get_by_role("textbox").first).not_to_be_empty()


@pytest.mark.parametrize(
    ("old", "new", "at_once"),
    [("One of every type", "A new title", 0), ("It ends in a.", "It ends in aa.", 13)],
)
def test_work_from_version_1_1_is_offered_to_a_changed_page(
    browser, workbook, tmp_path, old, new, at_once
):
    changed = tmp_path / "assignment.yaml"
    changed.write_text((FROM_1_1 / "assignment.yaml").read_text("utf-8").replace(old, new), "utf-8")
    with visit(browser, workbook(FROM_1_1 / "assignment.yaml"), CHECKER_HANGS) as page:
        save_as_1_1_did(page)
        if at_once:  # the page for which it was saved has claimed it
            page.reload()
        page.goto(workbook(changed).as_uri())
        has_answered(page, at_once, 14)
        press(page, "Carry over")
        assert answers_in(download(page, tmp_path)) == answers_in(FROM_1_1 / "answers.yaml")


def test_damaged_storage_costs_no_other_work(page):
    page.evaluate("""() => Object.assign(localStorage, {
        "automata-grader:edition:a": "{", "automata-grader:edition:b": '{"title": "Homework"}',
        "automata-grader:edition:c": '{"title": "Homework", "problems": [null]}',
        [`automata-grader:${"0".repeat(24)}:problem:1`]: "[7]"})""")
    page.reload()
    has_answered(page, 2, 2)
    expect(source(page)).to_have_value("regex: '(a|b)*b'")


def test_the_keys_that_browsers_hold_never_change():
    sheet = contents.sheet(grader.load_assignment(FROM_1_1 / "assignment.yaml"), "plain")
    assert (sheet["formerKey"], sheet["key"]) == (
        "2757aef7edf60bb2113e605f",
        "b8a3bf577ceb002a2adad7ae",
    )
