"""Proofs in the page, as a student fills them in."""

from playwright.sync_api import expect

from tests.workbook.student import (
    PHONE,
    box,
    download,
    fill,
    go,
    press,
    view,
    violations,
    visit,
)
from tests.workbook.test_form_messages import FORMS
from tests.workbook.test_hand_in import statuses


def preview(page):
    return page.get_by_role("region", name="Preview")


def is_usable(page):
    return page.evaluate("document.documentElement.scrollWidth") == 375 and not violations(page)


def test_both_proofs_are_filled_in_and_previewed(browser, workbook, tmp_path):
    with visit(browser, workbook(FORMS), **PHONE, color_scheme="dark") as page:
        form, verdict = page.get_by_role("tabpanel"), page.get_by_role("region", name="Verdict")
        expect(form).to_contain_text("Consider the infinitely many strings")
        for sign in "0^n":
            press(page, f"Type {sign}")
        fill(page, {"Suffix": " "})
        expect(preview(page)).to_contain_text("u1 = 0, u2 = 00, u3 = 000")
        expect(form).to_contain_text('"Suffix" is still empty.')
        fill(page, {"Suffix": "1^i"})
        press(page, "Larger i")
        expect(preview(page)).to_contain_text("u4z = 0000111")
        assert is_usable(page)

        go(page, "neither")
        page.get_by_role("radio", name="Pumping lemma").check()
        fill(page, {"String": "0^p 1^p", "Copies of y": "k"})
        expect(preview(page)).to_contain_text("w = 000111, which has 6 symbols.")
        press(page, "Check")
        expect(verdict).to_contain_text("Copies of y: say which number k is")
        expect(verdict).not_to_contain_text("pump:")
        fill(page, {"Copies of y": "2"})
        press(page, "Smaller p")
        expect(preview(page).get_by_role("row").nth(2).get_by_role("cell")).to_have_text(
            ["ε", "00", "11", "2", "000011"]
        )
        found = statuses(FORMS, download(page, tmp_path))
        assert (found["proof"], found["neither"]) == ("correct", "correct")

        fill(page, {"String": "(01)^(p^5)", "Copies of y": "p!"})
        for _ in range(7):
            press(page, "Larger p")
        expect(preview(page)).to_contain_text("118,098 symbols")
        assert is_usable(page)


def test_a_construction_is_run_on_samples(browser, workbook, tmp_path):
    with visit(browser, workbook(FORMS), **PHONE) as page:
        go(page, "reverse")
        result = page.get_by_role("figure", name="Your NFA")
        expect(page.get_by_role("figure", name="Sample DFA")).to_contain_text("It accepts 01 and")
        fill(page, {"Variables": "q in Q; a in Σ", "Start states 1": "F"})
        expect(page.get_by_text('"Transitions" is still empty.')).to_be_visible()
        fill(page, {"Accepting states 1": "s", "Transitions 1": "δ(q, a), a -> q"})
        expect(result).to_contain_text("It accepts 10 and no other string.")
        expect(result.get_by_role("group", name="Your NFA: 3 states")).to_be_visible()
        page.get_by_role("combobox").select_option(label='strings that end in "1"')
        expect(result).to_contain_text("It accepts 1, 10, 11, 100")
        expect(result.get_by_role("group", name="Your NFA: 2 states")).to_be_visible()
        assert is_usable(page)
        assert statuses(FORMS, download(page, tmp_path))["reverse"] == "correct"
        go(page, "concat")
        expect(page.get_by_role("combobox")).to_have_count(2)


def test_keys_are_named_in_the_yaml_view_alone(browser, workbook):
    with visit(browser, workbook(FORMS)) as page:
        expect(page.locator(".sheet-statement")).not_to_contain_text("fooling_set")
        view(page, "YAML")
        box(page, "Answer as YAML").fill("fooling_set: 0^n")
        expect(page.get_by_role("tabpanel")).to_contain_text('"fooling_set" needs "suffix"')
