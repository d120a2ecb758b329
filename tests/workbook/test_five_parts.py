"""The form for a proof that a language is not context-free."""

from playwright.sync_api import expect

from tests.support import ROOT
from tests.workbook.student import PHONE, download, fill, go, press, visit
from tests.workbook.test_bridge import bridge_for
from tests.workbook.test_hand_in import statuses
from tests.workbook.test_proofs import is_usable, preview

SHEET = ROOT / "assignments" / "not-context-free" / "assignment.yaml"


def test_each_previewed_split_keeps_to_the_lemma():
    bridge = bridge_for(SHEET, "practice")
    for word in ("a^p", "a^p b", "a b^p c", "a^p b^p c^p"):
        for p in range(1, 10):
            reply = bridge.five_parts("rising-blocks", word, "k", p)
            for split in reply["splits"]:
                u, v, x, y, z = split["parts"]
                assert u + v + x + y + z == reply["word"]["text"]
                assert 0 < len(v + y) <= len(v + x + y) <= p
                assert split["pumps"] == []


def test_a_list_in_a_file_opens_in_the_form():
    reply = bridge_for(SHEET, "practice").read("rising-blocks", "word: c^p\npump: [0, 2]")
    assert reply["values"] == {"word": "c^p", "pump": "[0, 2]"}


def test_the_proof_is_filled_in_and_previewed(browser, workbook, tmp_path):
    with visit(browser, workbook(SHEET), **PHONE) as page:
        go(page, "rising-blocks")
        form = page.get_by_role("tabpanel")
        expect(form).to_contain_text("Suppose L is context-free")
        fill(page, {"String": "a^p b^p c^p"})
        expect(preview(page)).to_contain_text("w = aaabbbccc, which has 9 symbols.")
        expect(form).to_contain_text('"Copies of v and y" is still empty.')
        fill(page, {"Copies of v and y": "xyyz"})
        expect(form).to_contain_text("a pumped string has five parts here")
        fill(page, {"Copies of v and y": "0 or 2"})
        cells = preview(page).get_by_role("row").nth(2).get_by_role("cell")
        pumped = "i = 0: aabbccci = 2: aaaabbbbccc"
        expect(cells).to_have_text(["aa", "a", "b", "b", "bccc", pumped])
        assert statuses(SHEET, download(page, tmp_path))["rising-blocks"] == "correct"
        for _ in range(6):
            press(page, "Larger p")
        expect(preview(page)).to_contain_text("27 symbols")
        assert is_usable(page)
