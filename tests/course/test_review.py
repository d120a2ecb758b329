"""Uses review.html as a TA would: offline, from a file, by keyboard."""

import base64
import csv

import pytest
from playwright.sync_api import expect

from grader.course.review import page as review_page
from tests.course.staff import PROBLEMS, Staff, answers, upload
from tests.support import write_files, zipped
from tests.workbook.student import NO_STORAGE, box, download, violations, visit

PNG = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=="
)
MARKUP = "</script><img src=x onerror=alert(1)> <!-- $x$ & **so**"
CLASS = {
    upload(601): answers("b", MARKUP),
    upload(602): answers("b|b", "The second."),
    upload(603): answers("(a", "The third."),
    upload(604): answers("aa*", "The fourth."),
}


@pytest.fixture
def staff(course):
    staff = Staff(course.path(*PROBLEMS, format=2), course.folder)
    staff.batch(files=CLASS)
    return staff


def review(browser, staff, *more, **options):
    return visit(browser, staff.out / "review.html", *more, **options)


def choose(page, name):
    page.get_by_role("navigation").get_by_role("button", name=name).first.click()


def keys(page, text):
    for key in text:
        page.keyboard.press({"\t": "Tab", "\n": "Enter"}.get(key, key))


def shows(page, text):
    expect(page.get_by_role("main")).to_contain_text(text)


def saved(page, folder):
    folder.mkdir(exist_ok=True)
    path = download(page, folder, "Download marks.csv")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return path, [row[:4] for row in csv.reader(file)][1:]


def test_an_evening_by_keyboard_ends_in_the_gradebook(browser, staff):
    with review(browser, staff, viewport={"width": 1366, "height": 768}) as page:
        choose(page, "p")
        shows(page, "could not be read")
        keys(page, "2,5\n")
        expect(page.get_by_role("status")).to_contain_text("All of p is marked")
        choose(page, "why")
        shows(page, MARKUP)
        expect(page.get_by_role("button", name="Base case")).to_be_in_viewport()
        assert violations(page) == []
        keys(page, 's\t-No "base", case\n')  # the rubric's second line, and a comment
        keys(page, "q\n")  # that comment again, with its points
        keys(page, "=\n")
        keys(page, "asa\n")
        expect(page.get_by_text("5 of 5 marked")).to_be_visible()
        path, rows = saved(page, staff.folder)
    assert rows[:2] == [[who, "why", "3", '\'-No "base", case'] for who in ("601", "602")]
    assert staff.batch(path, options=["--feedback"]).exit_code == 0
    assert {who: staff.imported()[who] for who in ("601", "602", "603")} == {
        "601": 3,
        "602": 3,
        "603": 6.5,
    }
    assert ">-No &#34;base&#34;, case<" in staff.text("feedback/studentb.html")


def test_a_reload_loses_neither_a_half_typed_comment_nor_the_place(browser, staff):
    with review(browser, staff) as page:
        choose(page, "why")
        keys(page, "1/4\n2\tHalf a sent")
        page.reload()
        shows(page, "The second.")
        expect(box(page, "Comment for the student")).to_have_value("Half a sent")
        expect(page.get_by_text("2 marks not downloaded yet")).to_be_visible()


def test_impossible_points_neither_count_nor_pass_unseen(browser, staff):
    with review(browser, staff) as page:
        choose(page, "why")
        keys(page, "1/2\n")
        expect(page.get_by_role("status")).to_contain_text("from 0 to 4")
        keys(page, "15\n")
        expect(page.get_by_role("status")).to_contain_text("from 0 to 4")
        page.keyboard.press("ArrowDown")
        assert saved(page, staff.folder)[1] == []
        expect(page.get_by_role("alert")).to_contain_text("no points for 1 answer")
        shows(page, MARKUP)


def test_one_mark_goes_to_a_group_from_the_report_and_can_be_undone(browser, staff):
    with visit(browser, staff.out / "report.html") as page:
        page.get_by_role("link", name="Review this group").first.click()
        shows(page, "As it was read")
        keys(page, "4m")
        assert [row[:3] for row in saved(page, staff.folder)[1]] == [
            ["601", "p", "4"],
            ["602", "p", "4"],
        ]
        page.keyboard.press("Escape")
        keys(page, "z")
        assert [row[0] for row in saved(page, staff.folder)[1]] == ["601"]


def test_two_tas_split_the_problems_on_top_of_earlier_marks(browser, staff):
    staff.batch("604,,-1,Late\n604,p,9,\n")
    paths = []
    for name, typed in (("why", "1\n2\n3\n4\n"), ("p", "5\n")):
        with review(browser, staff) as page:
            choose(page, name)
            keys(page, typed)
            paths.append(saved(page, staff.folder / name)[0])
    assert "lack" not in staff.batch(*paths).stderr
    assert staff.imported() == {"601": 1, "602": 2, "603": 8, "604": 12}


def test_in_a_second_round_each_ta_downloads_only_their_own(browser, staff):
    staff.batch("601,why,1,\n603,p,1,\n")
    paths = []
    for name in ("why", "p"):
        with review(browser, staff) as page:
            page.goto(
                f"{page.url.partition('#')[0]}#problem={name}&student={601 if name == 'why' else 603}"
            )
            shows(page, MARKUP if name == "why" else "could not be read")
            keys(page, "2")
            page.get_by_label("Only my problems").check()
            paths.append(saved(page, staff.folder / name)[0])
    assert staff.batch(*paths).exit_code == 0
    assert (staff.totals()["601"], staff.totals()["603"]) == (2, 2)


def test_a_regrade_request_and_a_new_version_are_not_undone_by_the_browser(browser, staff):
    with review(browser, staff) as page:
        choose(page, "why")
        keys(page, "1\n1\n1\n")
        path, _ = saved(page, staff.folder)
        path.write_bytes(path.read_bytes().replace(b"601,why,1", b"601,why,2"))
        staff.batch(path, files={upload(602): answers("b", "Rewritten.")})
        page.reload()
        keys(page, "/602\n")
        page.keyboard.press("ArrowDown")
        shows(page, "An earlier version of this answer got 1")
        keys(page, "/603\n")
        page.keyboard.press("ArrowDown")
        keys(page, "3")
        assert [row[::2] for row in saved(page, staff.folder)[1]] == [["601", "2"], ["603", "3"]]


def test_two_tabs_share_their_marks(browser, staff):
    with review(browser, staff) as page:
        other = page.context.new_page()
        other.goto(page.url)
        choose(other, "why")
        keys(other, "4")
        expect(page.get_by_text("1 of 5 marked")).to_be_visible()


def test_without_storage_the_page_says_so_and_still_downloads(browser, staff):
    with review(browser, staff, NO_STORAGE) as page:
        choose(page, "p")
        keys(page, "3")
        expect(page.get_by_role("alert")).to_contain_text("not saving")
        assert saved(page, staff.folder)[1] == [["603", "p", "3", ""]]


@pytest.mark.parametrize("room", [10_000, 0])
def test_scans_open_from_the_page_or_its_folder_and_nothing_runs(
    browser, course, monkeypatch, room
):
    monkeypatch.setattr(review_page, "_ROOM_FOR_SCANS", room)
    files = {
        "one/why-1.png": PNG,
        "one/why-2.pdf": b"%PDF-1.4\n",
        "one/why-3.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7" onload="alert(1)"/>',
        "one/why-4.png": "<html><script>alert(1)</script>",
        "one/why.docx": zipped({"[Content_Types].xml": "", "word/document.xml": ""}),
        "one/text.html": "<p>Take a<sup>n</sup> &lt; b</p><script>alert(1)</script>",
        "two/answers.yaml": answers(why=""),
    }
    staff = Staff(course.path(*PROBLEMS), write_files(course.folder / "in", files).parent)
    staff.batch()
    assert (staff.out / "review-files").exists() == (room == 0)
    with review(browser, staff) as page:
        page.on("dialog", lambda dialog: pytest.fail("a script ran"))
        choose(page, "why")
        for name, width in (("why-1.png", 1), ("why-3.svg", 7)):
            expect(page.get_by_alt_text(name)).to_have_js_property("naturalWidth", width)
        expect(page.get_by_title("why-2.pdf")).to_be_attached()
        shows(page, "<html><script>alert(1)</script>")
        shows(page, "Take a^(n) < b")
        with page.expect_download() as started:
            page.get_by_role("link", name="Save this file").press("Enter")
        assert started.value.suggested_filename.endswith(".docx")
        with page.expect_popup() as opened:
            page.get_by_role("link", name="Open in a new tab").first.press("Enter")
        expect(opened.value.locator("img")).to_have_js_property("naturalWidth", 1)
