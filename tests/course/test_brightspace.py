"""Brightspace's download, and its export filled in."""

import pytest

from grader.course.brightspace.dates import read_time
from tests.course.downloads import graded, intake, run, written
from tests.course.test_gradebooks import saved

COLUMN = "Test Points Grade <Numeric MaxPoints:31 Weight:5>"
HEADER = "OrgDefinedId,Username,Last Name,First Name,Old Points Grade,{},End-of-Line Indicator\n"
WHEN = "Feb 1, 2027 930 AM"


def export(*people, column=COLUMN):
    rows = (f"#0{n},#u{n},{last},{first},5,,#\n" for n, (first, last) in enumerate(people, 1))
    return HEADER.format(column) + "".join(rows)


def name(number, who, when=WHEN, file="/a.yaml"):
    return f"{number}-900 - {who} - {when}{file}"


def entered(result):
    assert result.code == 0, result.said
    assert not result.rows("canvas.csv")
    return {row[1]: int(row[2]) for row in result.rows("brightspace.csv")[1:]}


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("Feb 1, 2027 930 PM", "2027-02-01 21:30"),
        ("Feb 1, 2027 1205 AM", "2027-02-01 00:05"),
        ("Feb 1, 2027 12_05\u202fPM", "2027-02-01 12:05"),
        ("Sept. 12, 2027 6:31 p.m.", "2027-09-12 18:31"),
        ("1 February, 2027 111AM", "2027-02-01 01:11"),
        ("12 mrt 2027 1403", "2027-03-12 14:03"),
        ("3 de enero de 2027 905", "2027-01-03 09:05"),
        ("3 juil. 2027 14 h 03", "2027-07-03 14:03"),
        ("2027-02-01 0930", "2027-02-01 09:30"),
        ("01-02-2027 930", None),
        ("3 jui 2027 930", None),
        ("3 marraskuuta 2027 930", None),
        ("Feb 30, 2027 930 AM", None),
        ("Feb 1, 2027 1330 PM", None),
    ],
)
def test_times(text, time):
    assert read_time(text) == time


@pytest.mark.parametrize("file", ["/a.yaml", "/sub/a.yaml", " - a - b_1_2_c.yaml"])
@pytest.mark.parametrize("wrapper", ["", "HW Download Feb 9, 2027 100 PM/"])
def test_the_latest_submission_counts(course, file, wrapper):
    times = ["Dec 30, 2026 1159 PM", "Feb 1, 2027 1205 AM", WHEN, "Feb 1, 2027 100 PM"]
    files = {wrapper + name(1, "Ann Roe", when, file): n for n, when in enumerate(times, 1)}
    result = run(course, files | {wrapper + "index.html": ""}, roster=export(("Ann", "Roe")))
    assert entered(result) == {"#u1": 4}
    assert result.rows("grades.csv")[1][-2:] == ["1", "2027-02-01 13:00"]
    assert (len(result.outcomes), "not graded" in result.said) == (5, False)


def test_pages_that_came_one_at_a_time_all_stay(course):
    files = {name(1, "Ann Roe", f"Feb {n}, 2027 930 AM", " - q0.jpg"): "x" for n in (1, 2, 3)}
    assert len({name for _, name in intake(course, files)[0].submissions[0].files}) == 3


@pytest.mark.parametrize(
    ("who", "people", "user"),
    [
        ("Jo ONeil", [("Jo", "O'Neil")], "#u1"),
        ("Zoe\u0308 Roe", [("Zoe", "Roe"), ("Zoë", "Roe")], "#u2"),
        ("Roe, Ann", [("Ann", "Roe")], "#u1"),
        ("u2 Wei Li", [("Wei", "Li"), ("Wei", "Li")], "#u2"),
        ("Kim Lee", [("Lee", "Kim"), ("Kim", "Lee")], "#u2"),
        ("Kim Lee", [("Lee", "Kim")], None),
        ("Amy Lee", [("May", "Lee")], None),
        ("Wei Li", [("Wei", "Li"), ("Wei", "Li")], None),
        ("Team 1 - Ann Roe", [("Ann", "Roe")], None),
    ],
)
def test_which_row_a_name_gets(course, who, people, user):
    result = run(course, {name(1, who): 3}, roster=export(*people))
    assert entered(result) == ({user: 3} if user else {})
    assert ("could not be entered" in result.said) == (user is None)


@pytest.mark.parametrize(
    ("other", "said"),
    [
        (name(2, "Ann Roe"), "several submitters are called Ann Roe"),
        (name(2, "Roe, Ann"), "several submissions fit line 2"),
        (name(1, "Bo Poe"), "may be a group"),
        (name(1, "Ann Roe", "3 lutego 2027 930"), "which submission is the latest"),
        (name(1, "Ann Roe", "today"), "not understood"),
    ],
)
def test_a_doubt_holds_back_only_those_it_concerns(course, other, said):
    files = {name(1, "Ann Roe"): 1, other: 2, name(3, "Wei Li"): 3}
    result = run(course, files, roster=export(("Ann", "Roe"), ("Bo", "Poe"), ("Wei", "Li")))
    assert (entered(result), said in result.said) == ({"#u3": 3}, True)
    assert 1 in result.totals.values()


def test_a_lone_submission_needs_no_date(course):
    result = run(
        course, {name(1, "Ann Roe", "3 lutego 2027 930"): 3}, roster=export(("Ann", "Roe"))
    )
    assert entered(result) == {"#u1": 3}


def test_comments_in_the_index_are_pointed_out(course):
    index = "<td><b>Comments:</b><br></td><td><b>Comments:</b><br>q1 is a*</td>"
    result = run(course, {name(1, "Ann Roe"): 3, "index.html": index})
    assert "1 comment by students" in result.outcomes["index.html"]
    assert "Files that were not graded: 1 (index.html)" in result.said


@pytest.mark.parametrize(
    ("file", "layout"),
    [(name(1, "Ann Roe", file=" - hw_1_2_a.yaml"), "canvas"), ("li_4_9_a.yaml", "brightspace")],
)
def test_a_forced_layout_that_does_not_fit_is_an_error(course, file, layout):
    result = run(course, {file: 3}, "--layout", layout)
    assert (result.code, "Brightspace gives" in result.said) == (2, True)


def test_only_the_new_grades_go_back(course, tmp_path):
    text = export(("Ann", "Roe"), ("Bo", "Poe"), ("Wei", "Li")).replace(",", ";")
    files = {name(1, "Ann Roe"): 1, name(2, "Bo Poe"): 1}
    roster, gradebook = intake(course, files, roster=saved(course, text))
    assert gradebook.enter(roster.submissions[1], graded(2.5)) is None
    assert written(gradebook, tmp_path) == [
        ["OrgDefinedId", "Username", COLUMN, "End-of-Line Indicator"],
        ["#02", "#u2", "2.5", "#"],
    ]
    assert (tmp_path / "brightspace.csv").read_bytes().startswith(b"OrgDefinedId,")


@pytest.mark.parametrize(
    ("old", "new", "code", "said"),
    [
        ("MaxPoints:31", "MaxPoints:7.5", 0, "out of 7.5 in Brightspace, but"),
        ("#01,#u1", "#,#", 0, "has no username or id"),
        ("Test Points", "Quiz Points", 2, 'this has "Old" and "Quiz"'),
        ("Points Grade", "Scheme Symbol", 2, "no heading is like"),
        ("First Name", "Email", 2, 'no column "First Name"'),
        ("OrgDefinedId,Username", "A,B", 2, '"OrgDefinedId" or "Username"'),
        ("5,,#", "5,#", 2, "list.csv:2"),
    ],
)
def test_what_is_said_of_an_export(course, old, new, code, said):
    roster = export(("Ann", "Roe")).replace(old, new)
    result = run(course, {name(1, "Ann Roe"): 3}, roster=roster)
    assert (result.code, said in result.said) == (code, True), result.said


def test_columns_that_were_moved_go_back_in_order(course):
    text = "End-of-Line Indicator,test points grade,First Name,Last Name,Username\n#,,Ann,Roe,#a\n"
    assert run(course, {name(1, "Ann Roe"): 3}, roster=text).rows("brightspace.csv") == [
        ["Username", "test points grade", "End-of-Line Indicator"],
        ["#a", "3", "#"],
    ]


def test_a_decimal_comma_of_the_platforms_own_is_used(course, tmp_path):
    text = export(("Ann", "Roe"), column='"Test Points Grade <Numeric MaxPoints:30,5>"')
    roster, gradebook = intake(course, {name(1, "Ann Roe"): 1}, roster=saved(course, text))
    gradebook.enter(roster.submissions[0], graded(2.5))
    assert written(gradebook, tmp_path)[1][2] == "2,5"
