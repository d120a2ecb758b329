"""Whose row a grade lands in. A file's score tells whose work it was."""

import csv
import html
import io
import random
import re

import pytest

from tests.course.test_batch import table
from tests.support import command, problem, sheet, zipped

BITS = 5
PROBLEMS = [problem(f"q{n}", "regex", "a", points=2**n) for n in range(BITS)]
FILE = "_assignsubmission_file/answers.yaml"
EXPORT = (
    "\ufeffStudent;ID;SIS User ID;Section;Test (77);Current Score\r\n"
    ";;;;Manual Posting;\r\n    Points Possible;;;;31,00;(read only)\r\n"
    "{}Student, Test;999999;;A;;\r\n"
)
HEADINGS = {
    "Participant ": "Identifier,Full name,Status,Group,Grade,Maximum grade",
    "Teilnehmer/in": "ID,Vollständiger Name,Status,Gruppe,Bewertung,Bestwertung",
    "Osallistuja ": "Tunniste,Koko nimi,Tila,Ryhmä,Arviointi,Maksimiarvosana",
    "参与者": "标识,全名,状态,分组,成绩（分）,最高成绩",
}


def worth(points):
    return sheet(**{f"q{n}": "regex: a" for n in range(BITS) if points >> n & 1})


def batch(course, files, *options):
    source = course.submission({"all.zip": zipped({n: worth(p) for n, p in files.items()})})
    out = source / "out"
    arguments = [course.path(*PROBLEMS), source / "all.zip", "-o", out, "--jobs", 1, *options]
    return out, command("batch", *arguments)


def saved(course, text):
    return course.submission({"list.csv": text}) / "list.csv"


def left_out(out, result, files):
    """The files named on the terminal, which must be those named at the top of the report."""
    assert result.exit_code == 0, result.stderr
    page = html.unescape((out / "report.html").read_text("utf-8"))
    section = re.search(r"could not be entered.*?</table>", page, re.S)
    lines = [line for line in result.stderr.splitlines() if line.startswith("  ")]
    named = {name for name in files if any(f" {name}" in line for line in lines)}
    assert named == {n for n in files if section and re.search(f"[> ]{re.escape(n)}", section[0])}
    return named


def canvas(course, files, people=None):
    options = []
    if people:
        rows = "".join(f'"{name}";{user};s{user};A;;\r\n' for user, name in people.items())
        options = ["--roster", saved(course, EXPORT.format(rows))]
    out, result = batch(course, files, *options)
    rows = table(out / "canvas.csv")[2:] if (out / "canvas.csv").exists() else []
    assert len({row[1] for row in rows}) == len(rows)
    return {int(row[1]): int(row[3]) for row in rows}, left_out(out, result, files), out


def moodle(course, files, people, word="Participant ", drop=(), most="31.00"):
    """`people` are (id, name, status, group); `drop` are the columns that the sheet lacks."""
    rows = [HEADINGS[word].split(","), *([f"{word}{n}", *rest, "", most] for n, *rest in people)]
    rows = [[cell for at, cell in enumerate(row) if at not in drop] for row in rows]
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    out, result = batch(course, files, "--worksheet", saved(course, text.getvalue()))
    named = left_out(out, result, files)
    header, *filled = table(out / "moodle.csv")
    assert header == rows[0]
    grades = {each[0]: float(row[-2]) for each, row in zip(people, filled) if row[-2]}
    return grades, named


@pytest.mark.parametrize("seed", [*range(60), 835])
def test_no_canvas_grade_lands_on_a_wrong_student(course, seed):
    rng = random.Random(seed)
    users = rng.sample([*range(1, 12), *range(100, 106), *range(9000, 9006)], 9)
    uploads = rng.sample([*range(100, 106), *range(9000, 9030)], 18)
    people = {user: rng.choice(["Li, Wei", "O'Neil, Jo", "Ünal, Ö", "Late, Al"]) for user in users}
    is_anonymous, files, owners = seed % 10 == 9, {}, {}
    for points, user in enumerate(users[:7], 1):
        name = people[user]
        if seed % 2 and rng.random() < 0.8:
            name = rng.choice(["Team_{}", "Lab {}", "{}", "A_{}_b", "x_late_{}"])
            name = name.format(rng.choice([*users, 2026]))
        name = re.sub(r"\W", "", re.sub(r"_(\d+)_", r"\1", name)).lower()
        late = rng.choice(["", "", "LATE_"])
        start = f"{late}anon_{user:05}" if is_anonymous else f"{name}_{late}{user}"
        parts = {"a.yaml": points, "b.yaml": 8} if rng.random() < 0.4 else {"a.yaml": points}
        for file, part in parts.items():
            digits = rng.choice(["", "", "1_", "20261234_", "3_4_", "LATE_5_6_"])
            full = f"{start}_{uploads.pop()}_{digits}{file}"
            files[full], owners[full] = part, user
    for roster in (None, people):
        grades, named, out = canvas(course, files, roster)
        expected = {}
        for name in files.keys() - named:
            expected[owners[name]] = expected.get(owners[name], 0) + files[name]
        assert grades == expected
        assert not grades.keys() & {owners[name] for name in named}
        rows = {(row[1], owners[row[0]]) for row in table(out / "files.csv")[1:]}
        assert len(rows) == len(dict(rows)), "two students share a row"
        assert sum(int(row[1]) for row in table(out / "grades.csv")[1:]) == sum(files.values())
        if roster and seed % 2 == 0:
            assert not named


@pytest.mark.parametrize("seed", range(96))
def test_no_moodle_grade_lands_on_a_wrong_student(course, seed):
    rng = random.Random(seed)
    word, is_blind = rng.choice(list(HEADINGS)), rng.random() < 0.5
    kind = ("alone", "groups", "older")[seed % 3]
    titles = ["Annie's team", "Annies team", "Lab 1:2", "Lab 12", "Lab 21", "R&D_1", "Wei Li", "P"]
    groups = dict(
        zip([None, *rng.sample(range(1, 9), 4)], ["Default group", *rng.sample(titles, 4)])
    )
    work = {group: points for points, group in enumerate(groups, 1) if rng.random() < 0.8}
    people, files, due = [], {}, {}
    for user in range(1, 10):
        name, group = rng.choice(["Wei Li", "Jo O'Neil", "Ann-Mai Roe"]), rng.choice(list(groups))
        points = user if kind == "alone" else work.get(group)
        shown = word.strip() if is_blind else name
        title, number = {
            "alone": (shown, user),
            "groups": (groups[group], group),
            "older": (f"{groups[group]}-{shown}", user),
        }[kind]
        folder = re.sub(r"""[&<>"`|':\\/]""", "", title).replace("_", " ")
        folder += f"_{number}{FILE}" if number else FILE
        if points:
            files[folder], due[user] = points, (folder, points)
        people.append((user, name, "-", groups[group]))
    if kind != "groups":
        people.pop(rng.randrange(9))
    drop = [at for at, gone in ((1, is_blind), (3, kind == "alone")) if gone]
    grades, named = moodle(course, files, people, word, drop)
    assert grades == {user: points for user, (folder, points) in due.items() if folder not in named}
    if kind != "groups":
        assert len(named) <= 1
    else:
        assert all(re.match("Annies team|Lab 12|Wei Li", name) for name in named)


@pytest.mark.parametrize(
    ("files", "people", "grades"),
    [
        ({"team_101_508_9008_a.yaml": 1}, None, {}),
        ({"team_101_508_9008_a.yaml": 1}, {508: "Roe, Ann"}, {508: 1}),
        ({"team_101_508_9008_a.yaml": 1}, {508: "Roe, Ann", 101: "Poe, Bo"}, {}),
        ({"team_101_508_9008_a.yaml": 1, "li_7_9001_a.yaml": 2}, {101: "Poe", 7: "Li"}, {7: 2}),
        ({"team_101_508_9008_a.yaml": 1, "li_101_9001_a.yaml": 2}, None, {508: 1, 101: 2}),
        ({"team_101_508_9008_a.yaml": 1, "team_101_508_9009_b.yaml": 2}, None, {508: 3}),
        ({"team_1_501_9001_a.yaml": 1, "team_1_502_9002_a.yaml": 2}, None, {}),
        ({f"team_{n}_5{n}_90{n}_a.yaml": n for n in (1, 2, 3)}, None, {51: 1, 52: 2, 53: 3}),
        ({f"s{n}_{n}_90{n}_1_a.yaml": n for n in (1, 2, 3)}, None, {1: 1, 2: 2, 3: 3}),
        ({f"li_{n}0_90{n}_{n}_a.yaml": n for n in (1, 2, 3)}, None, {}),
        ({"li_42_9010_1_a.yaml": 1, "li_42_9011_b.yaml": 2}, None, {42: 3}),
        ({"liwei_42_9010_1_a.yaml": 1}, {42: "Li, Wei", 9010: "Poe, Bo"}, {42: 1}),
        ({"team_1_LATE_5_90_7_8_a.yaml": 1}, None, {5: 1}),
        ({"anon_12345_text.html": 1, "LATE_anon_aB3_90_a.yaml": 2}, None, {}),
        ({"li_42_9010_a.yaml": 1}, {7: "Poe, Bo"}, {}),
    ],
)
def test_what_settles_a_canvas_name(course, files, people, grades):
    got, named, _ = canvas(course, files, people)
    assert got == grades
    assert sum(files[name] for name in named) == sum(files.values()) - sum(grades.values())


def test_the_roster_gives_names_sections_and_the_column(course):
    out = canvas(course, {"liwei_42_90_a.yaml": 3}, {42: "Li, Wei", 7: "Poe, Bo"})[2]
    assert table(out / "canvas.csv") == [
        ["Student", "ID", "Section", "Test (77)"],
        ["Points Possible", "", "", "31"],
        ["Li, Wei", "42", "A", "3"],
    ]


@pytest.mark.parametrize(
    ("name", "option", "text", "said"),
    [
        ("li_4_9_a.yaml", "--roster", "Name,Email\nLi,x\n", 'no column "ID"'),
        ("li_4_9_a.yaml", "--roster", "ID,Name\nTeilnehmer/in4,Li\n", "list.csv:2"),
        ("li_4_9_a.yaml", "--roster", "", "row of headings"),
        ("li_4_9_a.yaml", "--roster", "Student,ID,Test (1),Test (2)\nLi,4\n", "--column"),
        ("li.yaml", "--roster", EXPORT.format(""), "plain layout"),
        ("Li_4" + FILE, "--roster", EXPORT.format(""), "use --worksheet"),
        ("Li_4" + FILE, "--worksheet", EXPORT.format(""), "identifiers"),
        ("Li_4" + FILE, "--worksheet", "ID,A,B,C\nTN 4,,10,10\n", "--column"),
    ],
)
def test_a_list_that_cannot_be_used_is_refused(course, name, option, text, said):
    _, result = batch(course, {name: 1}, option, saved(course, text))
    assert (result.exit_code, said in result.stderr) == (2, True)


@pytest.mark.parametrize("word", HEADINGS)
@pytest.mark.parametrize("scale", ["Fail\nPass", "1\n2\n3"])
def test_a_scale_gets_no_number(course, word, scale):
    files = {"Ann Roe_1" + FILE: 3}
    assert moodle(course, files, [(1, "Ann Roe", "-", "")], word, most=scale) == ({}, set(files))


def test_the_status_tells_groups_of_one_folder_name_apart(course):
    people = [(1, "A", "No submission", "Lab 12"), (2, "B", "Submitted", "Lab 1:2")]
    assert moodle(course, {"Lab 12_1" + FILE: 3}, people) == ({2: 3}, set())


@pytest.mark.parametrize("word", HEADINGS)
@pytest.mark.parametrize("group", ["", "Team Z"])
def test_a_group_that_the_worksheet_lacks_gets_no_ones_row(course, word, group):
    files = {"Team X_1" + FILE: 3, "Team A_7" + FILE: 5}
    people = [(1, "", "-", group), (2, "", "-", "Team A")]
    assert moodle(course, files, people, word, drop=[1]) == ({2: 5}, {"Team X_1" + FILE})


def test_a_locked_grade_is_named(course):
    text = (
        "Identifier,Full name,Grade,Maximum grade,Grade can be changed\nParticipant 1,Li,,31,No\n"
    )
    files = {"Li_1" + FILE: 3}
    assert left_out(*batch(course, files, "--worksheet", saved(course, text)), files) == set(files)


def test_two_folders_that_claim_one_row_are_both_held_back(course):
    files = {"Ann Roe_1" + FILE: 3, "Team-Ann Roe_1" + FILE: 5, "Li_2" + FILE: 7}
    people = [(1, "Ann Roe", "-", ""), (2, "Li", "-", "")]
    assert moodle(course, files, people) == ({2: 7}, {"Ann Roe_1" + FILE, "Team-Ann Roe_1" + FILE})


def test_a_comment_by_staff_is_kept(course):
    text = "Identifier,Full name,Grade,Maximum grade,Feedback comments\n"
    text += "Participant 1,Li,,31,See me\nParticipant 2,Bo,,31,\n"
    files = {"Li_1" + FILE: 3, "Bo_2" + FILE: 1}
    out, _ = batch(course, files, "--worksheet", saved(course, text))
    kept, filled = table(out / "moodle.csv")[1:]
    assert kept[2:] == ["3.00", "31", "See me"]
    assert filled[4].startswith("q0 1/1; q1 0/2")


@pytest.mark.parametrize(
    ("names", "is_entered"),
    [(["Anon"] * 3, True), (["Anon"] * 2, False), (["Ann", "Bo", "Cy"], False)],
)
def test_ids_alone_match_a_sheet_with_names_only_in_blind_marking(course, names, is_entered):
    files = {f"{name}_{n}{FILE}": n for n, name in enumerate(names, 1)}
    grades, named = moodle(course, files, [(n, f"Roe {n}", "-", "") for n in (1, 2, 3)])
    assert (grades, named) == (({1: 1, 2: 2, 3: 3}, set()) if is_entered else ({}, set(files)))


def test_a_group_of_one_that_is_named_after_its_member(course):
    assert moodle(course, {"Li_1" + FILE: 3}, [(1, "Li", "-", "Li")]) == ({1: 3}, set())


@pytest.mark.parametrize(
    ("files", "people", "grades"),
    [
        # Groups numbered in a run, which need not start at 1; and numbers too far apart for that.
        ({f"team_1{n}_5{n}_90{n}_a.yaml": n for n in (1, 2, 3)}, None, {51: 1, 52: 2, 53: 3}),
        ({f"team_{n}_5{n}_90{n}_a.yaml": n for n in (1, 2, 7)}, None, {}),
        # The roster of one section has 508 by chance, or 101 is the true user and is not on it.
        ({"li_101_5080_9_a.yaml": 1, "bo_7_9001_a.yaml": 2}, {5080: "Roe", 7: "Bo"}, {7: 2}),
        ({"li_101_5080_9_a.yaml": 1, "bo_7_9001_a.yaml": 2}, {5080: "Roe", 8: "Poe"}, {}),
        ({"li_101_5080_9_a.yaml": 1, "bo_7_9001_a.yaml": 2}, {101: "Roe", 8: "Poe"}, {101: 1}),
    ],
)
def test_the_edges_of_the_evidence_for_a_canvas_name(course, files, people, grades):
    assert canvas(course, files, people)[0] == grades


@pytest.mark.parametrize(("maximum", "warns"), [("31,00", False), ("30,00", True), ("", False)])
def test_another_maximum_in_canvas_is_pointed_out(course, maximum, warns):
    text = EXPORT.format("Li;4;s4;A;;\r\n").replace("31,00", maximum)
    _, result = batch(course, {"li_4_9_a.yaml": 1}, "--roster", saved(course, text))
    assert (result.exit_code, "in Canvas, but" in result.stderr) == (0, warns)


@pytest.mark.parametrize(
    ("first", "second"), [("answers", "answers-1"), ("answers-1", "answers-2")]
)
def test_a_later_upload_to_canvas_replaces_the_earlier(course, first, second):
    files = {f"li_4_90_{first}.yaml": 1, f"li_4_91_{second}.yaml": 2}
    assert canvas(course, files)[0] == {4: 2}


def test_ids_alone_do_not_match_where_a_group_may_be_missing(course):
    files = {f"X{n}_{n}{FILE}": n for n in (1, 2)}
    people = [(1, "", "-", ""), (2, "", "-", ""), (3, "", "-", "Team A")]
    assert moodle(course, files, people, drop=[1]) == ({}, set(files))
