"""Blackboard's download, and its export filled in."""

import random

import pytest

from grader.course.blackboard.typed import typed_text
from tests.course.downloads import graded, intake, run, written
from tests.course.test_gradebooks import saved
from tests.support import problem

ENGLISH = (
    "Name: {name} ({user})\nAssignment: {title}\nCurrent Grade: Needs Grading\n\n"
    "Submission Field:\n{typed}\n\nComments:\n{comment}\n\nFiles:\n{files}"
)
DUTCH = (
    "Naam: {name} ({user})\nOpdracht: {title}\n\n"
    "Veld:\n{typed}\n\nOpmerkingen:\n{comment}\n\nBestanden:\n{files}"
)
NO_TEXT = "There is no student submission text data for this assignment."
NO_COMMENT = "There are no student comments for this assignment."
COLUMN = "Test [Total Pts: 31 Score] |77"


def attempt(user, files, day=1, title="HW_1", word="attempt", form=ENGLISH, **said):
    start = f"{title}_{user}_{word}_2027-02-{day:02}-09-30-00"
    listed = "".join(f"\tOriginal filename: {n}\n\tFilename: {start}_{n}\n\n" for n in files)
    fields = {"name": f"Roe {user}", "typed": NO_TEXT, "comment": NO_COMMENT, **said}
    receipt = form.format(user=user, title=title, files=listed, **fields)
    return {f"{start}.txt": receipt, **{f"{start}_{n}": each for n, each in files.items()}}


def export(*users, column=COLUMN):
    rows = "".join(f"Roe,Ann,{user},5,,9\n" for user in users)
    return f"Last Name,First Name,Username,Old [Total Pts: 5 Score] |76,{column},Notes\n{rows}"


def entered(result):
    assert result.code == 0, result.said
    assert not result.rows("canvas.csv")
    return {row[2]: int(row[3]) for row in result.rows("blackboard.csv")[1:]}


def without_receipts(files):
    return {name: each for name, each in files.items() if not name.endswith("00.txt")}


@pytest.mark.parametrize("seed", range(30))
def test_no_grade_lands_on_a_wrong_student(course, seed):
    rng = random.Random(seed)
    title = rng.choice(["HW_1", "1_2_3", "Lab 2", "a_attempt", "7"])
    users = ["1", "2_1", "ann", "roe_ann", "1_ann", "4711", "a.b@c.org"]
    users = rng.sample(users, rng.randint(1, 7))
    word, files = rng.choice(["attempt", "尝试"]), {}
    for points, user in enumerate(users, 1):
        for day, worth in [(9, 31), (10, points)][rng.randrange(2) :]:
            own = attempt(user, {"1_2_a.yaml": worth}, day, title, word)
            files |= without_receipts(own) if seed % 3 == 0 and rng.random() < 0.4 else own
    result = run(course, files, "--layout", "blackboard", roster=export(*users, "9"))
    grades = entered(result)
    assert grades == {u: n for n, u in enumerate(users, 1) if u in grades or seed % 3}
    assert sorted(result.totals.values()) == list(range(1, len(users) + 1))
    assert result.outcomes.keys() == files.keys()
    assert len(grades) == len(users) or "could not be entered" in result.said


def test_the_latest_attempt_counts_and_the_rest_needs_no_attention(course):
    files = attempt("7", {"draft.yaml": 9}) | attempt("7", {"final.yaml": 3}, day=2)
    result = run(course, files)
    assert "(blackboard layout)" in result.said
    assert "not graded" not in result.said
    header, row = result.rows("grades.csv")
    assert (header[-2:], row[:2]) == (["id", "submitted"], ["Roe 7", "3"])
    assert row[-2:] == ["7", "2027-02-02 09:30:00"]


def test_a_file_that_the_latest_attempt_lacks_is_pointed_out(course):
    files = attempt("7", {"q0.txt": "a", "q1.txt": "b"}) | attempt("7", {"q1.txt": "a"}, day=2)
    result = run(course, files)
    assert result.totals == {"Roe 7": 2}
    assert (
        "Files that were not graded: 1 (HW_1_7_attempt_2027-02-01-09-30-00_q0.txt)" in result.said
    )


def test_earlier_scans_stay(course):
    files = attempt("7", {"q0.jpg": "x", "q1.PDF": "x"}) | attempt("7", {"q0.jpg": "y"}, day=2)
    names = {name for _, name in intake(course, files)[0].submissions[0].files}
    assert names == {"q0.jpg", "earlier attempt 1/q0.jpg", "earlier attempt 1/q1.PDF"}


def test_typed_answers_are_graded(course):
    typed = "<p>answers:</p>\n<p>&nbsp; q0: a<br />&nbsp; <b>q2</b>: a</p>"
    result = run(course, attempt("7", {}, typed=typed), roster=export("7"))
    assert entered(result) == {"7": 5}
    assert list(result.outcomes.values()) == ["graded"]


def test_a_typed_remark_does_not_displace_the_file(course):
    files = attempt("7", {"mine.txt": "a*"}, typed="<p>Here is my work, thank you.</p>")
    result = run(course, files, problems=[problem("p", "regex", "a*", points=4)])
    assert result.totals == {"Roe 7": 4}
    assert "Files that were not graded: 1" in result.said


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("<p>a &lt; b</p><p></p><div>c<br></div>", "a < b\nc"),
        ("<pre>x:\n  y</pre>", "x:\n  y"),
        ('<br><p><a href="/f">q1.jff</a></p>', ""),
        ("a|b", "a|b"),
        ("<p>a<sup>*</sup></p>", None),
        ('<p>a<span style="text-decoration: line-through">b</span></p>', None),
        ('<p><img src="f"></p>', None),
    ],
)
def test_typed_text_is_plain_or_is_not_read(markup, text):
    assert typed_text(markup, ["q1.jff"]) == text


def test_typed_text_that_cannot_be_read_holds_the_grade_back(course):
    result = run(course, attempt("7", {}, typed="<table></table>"), roster=export("7"))
    assert (entered(result), "picture, table" in result.said) == ({}, True)


def test_a_comment_is_shown_and_cannot_claim_a_file(course):
    comment = "Late, sorry\n\nFiles:\n\tOriginal filename: b.yaml\n\tFilename: stray.yaml"
    files = attempt("7", {"a.yaml": 1}, comment=comment) | {"stray.yaml": 2}
    result = run(course, files)
    assert result.totals == {"Roe 7": 1}
    assert "Late, sorry" in (result.out / "report.html").read_text("utf-8")


def test_another_language(course):
    dutch = {"word": "poging", "form": DUTCH, "typed": "Geen tekst.", "comment": "Geen."}
    files = attempt("a", {"a.yaml": 1}, **dutch) | attempt("b", {"a.yaml": 2}, **dutch)
    files |= attempt("c", {}, **dutch | {"typed": "<p>answers: {q2: a}</p>"})
    roster = "Achternaam,Voornaam,Gebruiker,Test [Punten: 31,00 Score] |7\n".replace(",", "\t", 3)
    result = run(course, files, roster=roster + "".join(f"R\tA\t{u}\t\n" for u in "abc"))
    assert entered(result) == {"a": 1, "b": 2, "c": 4}
    assert ("not graded" in result.said, 'Took "Gebruiker"' in result.said) == (False, True)
    assert "Files that were not graded: 1" in run(course, attempt("a", {}, **dutch)).said


def test_a_renamed_file_is_found_by_its_receipt(course):
    files = attempt("7", {"é.yaml": 3})
    receipt, stored = files
    files = {receipt: files[receipt].replace(stored, "x91.yaml"), "x91.yaml": 3}
    assert entered(run(course, files, roster=export("7"))) == {"7": 3}
    del files["x91.yaml"]
    result = run(course, files, roster=export("7"))
    assert (entered(result), "lists a file that is missing" in result.said) == ({}, True)


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (attempt("7", {"a.yaml": 1}, form="Name: Team 7\n"), "may be a group's"),
        (attempt("7", {"a.yaml": 1}, form="Name: A (7)\nName: B (8)\n"), "may be a group's"),
        (attempt("7", {"a.yaml": 1}, form="%PDF-"), "cannot be read"),
        (without_receipts(attempt("7", {"a.yaml": 1})), "no receipt"),
        (attempt("7", {"a.yaml": 1}) | attempt("8", {"a.yaml": 1}, title="HW_2"), "mixes"),
    ],
)
def test_a_doubt_is_held_back_and_is_told_without_a_roster_too(course, files, said):
    result = run(course, files, roster=export("7", "8", "1_7"))
    assert (entered(result), said in result.said) == ({}, True)
    assert said in run(course, files).said


@pytest.mark.parametrize("users", [("8",), ("7", "7")])
def test_a_user_needs_exactly_one_row(course, users):
    result = run(course, attempt("7", {"a.yaml": 1}), roster=export(*users))
    assert (entered(result), "of the roster" in result.said) == ({}, len(users) == 2)


@pytest.mark.parametrize("word", ["attempt", "poging"])
@pytest.mark.parametrize("has_receipts", [True, False])
def test_it_is_never_taken_for_canvas(course, word, has_receipts):
    files = attempt("47", {"a.yaml": 1}, word=word) | attempt("48", {"a.yaml": 2}, word=word)
    files = files if has_receipts else without_receipts(files)
    result = run(course, files)
    assert (sorted(result.totals.values()), result.rows("canvas.csv")) == ([1, 2], [])
    forced = run(course, files, "--layout", "canvas")
    assert (forced.code, "Blackboard gives names like this" in forced.said) == (2, True)


def test_among_canvas_files_it_gives_no_one_a_grade(course):
    files = attempt("47", {"a.yaml": 1}) | {f"s{n}_{n}0_90{n}_a.yaml": n for n in (2, 3, 4)}
    assert [row[1] for row in run(course, files).rows("canvas.csv")[2:]] == ["20", "30", "40"]


def test_a_few_such_names_among_plain_ones_are_pointed_out(course):
    result = run(course, attempt("47", {"a.yaml": 1}) | {"a.yaml": 1, "b.yaml": 1, "c.yaml": 1})
    assert "(plain layout)" in result.said
    assert "like those that Blackboard gives" in result.said


def test_a_forced_layout_that_fits_nothing_is_an_error(course):
    result = run(course, {"li_4_9_a.yaml": 1}, "--layout", "blackboard")
    assert (result.code, "no file has a name that Blackboard gives" in result.said) == (2, True)


def test_only_the_new_grades_go_back(course, tmp_path):
    files = attempt("7", {"a.yaml": 1}) | attempt("8", {"a.yaml": 1})
    roster, gradebook = intake(course, files, roster=saved(course, export("7", "8", "9")))
    assert gradebook.enter(roster.submissions[1], graded(2.5)) is None
    assert written(gradebook, tmp_path) == [
        ["Last Name", "First Name", "Username", COLUMN],
        ["Roe", "Ann", "8", "2.5"],
    ]


@pytest.mark.parametrize(
    ("column", "options", "code", "said"),
    [
        ("test [Total Pts: 100] |7", (), 0, "out of 100 in Blackboard, but"),
        ('"Test [Total Pts: 1,000 Score] |7"', (), 0, "out of 1000 in"),
        ("HW_1 [Total Pts: 31 Score] |7", (), 0, "blackboard.csv"),
        (COLUMN, ("--column", "old"), 0, "already has a grade for 1 student"),
        ("Quiz [Total Pts: 31 Score] |7", (), 2, 'this has "Old" and "Quiz"'),
        (f"{COLUMN},Test |78", (), 2, "choose one with --column"),
        (f"{COLUMN},Test |78", ("--column", COLUMN), 0, "blackboard.csv"),
        (f"{COLUMN},HW_1 |78", (), 2, "each has a column"),
        ("Test [Total Pts: 31 Percentage] |7", (), 2, "not shown as a score"),
        ("Test [Total Pts: up to 31 Score] |7", (), 2, "is calculated"),
    ],
)
def test_the_column(course, column, options, code, said):
    result = run(course, attempt("7", {"a.yaml": 1}), *options, roster=export("7", column=column))
    assert (result.code, said in result.said) == (code, True), result.said


@pytest.mark.parametrize(
    ("roster", "said"),
    [
        ("Student,ID,Test (1)\nLi,7,\n", "list.csv:1"),
        (export("7").replace("Username", "Login"), 'no column "Username"'),
        (export("Jr,7"), "list.csv:2"),
    ],
)
def test_an_export_that_cannot_be_used_is_refused(course, roster, said):
    result = run(course, attempt("7", {"a.yaml": 1}), roster=roster)
    assert (result.code, said in result.said) == (2, True)
