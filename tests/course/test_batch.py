import csv
import html
import json
import multiprocessing
import os
import re
import subprocess
import sys

import pytest

import grader
from grader.course import batch
from grader.course.worker import Worker
from tests import browser
from tests.classroom import write_class
from tests.support import EVEN_A, EVEN_A_JFF, command, problem, sheet, write_files, zipped

PROBLEMS = [problem("q1"), problem("q2", "regex", "(a|b)*ab")]
RIGHT = sheet(q1=EVEN_A, q2="regex: (a|b)*ab")
HALF = sheet(q1=EVEN_A)


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def run(course, files, *options, as_zip=False, problems=PROBLEMS):
    source = (
        course.submission({"all.zip": zipped(files)}) / "all.zip"
        if as_zip
        else course.submission(files)
    )
    result = command("batch", course.path(*problems), source, "-o", course.folder / "out", *options)
    assert result.exit_code == 0
    listed = {row[0].lstrip("'") for row in table(course.folder / "out/files.csv")[1:]}
    assert all(name in listed or name.partition("/")[0] + "/" in listed for name in files)
    return table(course.folder / "out/grades.csv"), result


def contents(folder):
    return {
        path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@pytest.mark.parametrize("as_zip", [False, True])
@pytest.mark.parametrize("wrapper", ["", "hw3/"])
def test_a_file_or_folder_for_each_student(course, wrapper, as_zip):
    files = {
        "s.one.yaml": RIGHT,
        "s2/q1.jff": EVEN_A_JFF,
        "s2/notes.pdf": b"%PDF-",
        "S3.zip": zipped({"x/answers.yaml": RIGHT}),
        "=cmd().yaml.txt": HALF,
        "ünï.pdf": b"%PDF-",
        ".DS_Store": "",
    }
    rows, result = run(
        course, {wrapper + name: text for name, text in files.items()}, "--feedback", as_zip=as_zip
    )
    assert rows == [
        ["student", "total", "q1", "q2"],
        ["'=cmd()", "10", "10", "0"],
        ["s.one", "20", "10", "10"],
        ["s2", "10", "10", "0"],
        ["S3", "20", "10", "10"],
        ["ünï", "0", "0", "0"],
    ]
    out = course.folder / "out"
    assert (out / "grades.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert len(list((out / "feedback").glob("*.html"))) == 5
    assert "no readable answer: 1 (ünï)" in result.stderr
    assert "notes.pdf" in (out / "report.html").read_text("utf-8")


def test_a_lone_students_folder_is_not_a_wrapper(course):
    rows, _ = run(course, {"s1/q1.jff": EVEN_A_JFF, "s1/q2.txt": "(a|b)*ab"})
    assert rows[1:] == [["s1", "20", "10", "10"]]


METADATA = """\
---
submission_1:
  :submitters:
  - :name: !binary |-
      U3R1ZGVudCBPbmU=
    :sid: '007'
    :email: one@example.edu
  - :name: Student Two
    :email: two@example.edu
  :created_at: 2026-03-02 09:15:00.000000000 -08:00
  :results:
    output: "
...
submission_2:
  :submitters:
  - :name: Student Two
    :sid: 9
  :history: []
"""


def test_a_gradescope_export(course):
    files = {
        "submission_metadata.yml": METADATA,
        "submission_1/a.yaml": RIGHT,
        "submission_2/q1.jff": EVEN_A_JFF,
    }
    rows, _ = run(
        course, {f"assignment_5_export/{name}": text for name, text in files.items()}, as_zip=True
    )
    assert [row[:2] for row in rows[1:]] == [
        ["Student One", "20"],
        ["Student Two (two@example.edu)", "20"],
        ["Student Two (9)", "10"],
    ]
    assert rows[1][4:] == ["007", "one@example.edu", "2026-03-02 09:15:00.000000000 -08:00"]


def test_a_canvas_download(course):
    files = {
        "onestudent_LATE_4021_11_q1-2.jff": EVEN_A_JFF,
        "onestudent_LATE_4021_12_q2.txt": "(a|b)*ab",
        "two_b_77_20_answers.yaml": HALF,
        "two_b_77_21_answers-1.yaml": RIGHT,
        "three_5_text.html": "<html>(a|b)*</html>",
        "stray.txt": "",
    }
    rows, _ = run(course, files, "--column", "HW 3 (123)", as_zip=True)
    assert rows[1:] == [
        ["onestudent", "20", "10", "10", "4021", "late"],
        ["three", "0", "0", "0", "5", ""],
        ["two_b", "20", "10", "10", "77", ""],
    ]
    assert table(course.folder / "out/canvas.csv")[:3] == [
        ["Student", "ID", "Section", "HW 3 (123)"],
        ["Points Possible", "", "", "20"],
        ["onestudent", "4021", "", "20"],
    ]
    assert "replaced by the later upload" in (course.folder / "out/files.csv").read_text("utf-8")


def test_a_moodle_download_and_worksheet(course):
    files = {
        "Student One_11_assignsubmission_file/sub/answers.yaml": RIGHT,
        "Student Two_12_assignsubmission_file_q1.jff": EVEN_A_JFF,
        "Team A_11_assignsubmission_file_/q1.jff": EVEN_A_JFF,
        "Student Five_15_assignsubmission_file/q1.jff": EVEN_A_JFF,
    }
    worksheet = (
        "\ufeffIdentifier,Group,Grade,Maximum Grade,Last modified (grade),Feedback comments\n"
    )
    worksheet += "".join(
        f"Participant {n},{group},,100.00,-,\n"
        for n, group in ((11, ""), (12, ""), (13, "Team A"), (14, ""))
    )
    _, result = run(course, files, "--worksheet", course.submission({"w.csv": worksheet}) / "w.csv")
    filled = table(course.folder / "out/moodle.csv")
    assert [row[2] for row in filled] == ["Grade", "100.00", "50.00", "50.00", ""]
    assert filled[2][5] == "q1 10/10; q2 0/10"
    assert "Student Five has no row" in result.stderr


def test_a_worksheet_in_another_language(course):
    worksheet = (
        course.submission({"w.csv": "ID;Bewertung;Bestwertung\nTeilnehmer/in11;;5,00\n"}) / "w.csv"
    )
    files = {"Student One_11_assignsubmission_file/a.yaml": HALF}
    _, result = run(course, files, "--worksheet", worksheet)
    assert 'Took "Bewertung"' in result.stderr
    assert "Teilnehmer/in11;2,50;5,00" in (course.folder / "out/moodle.csv").read_text("utf-8")


def test_the_same_bytes_for_any_jobs_and_under_spawn(tmp_path):
    assignment, submissions, right = write_class(tmp_path, 40)
    arguments = ["batch", str(assignment), str(submissions), "--feedback", "-o"]
    command(*arguments, tmp_path / "one", "--jobs", 1)
    spawning = (
        "import multiprocessing as m, grader.cli; m.set_start_method('spawn'); grader.cli.main()"
    )
    subprocess.run(
        [sys.executable, "-c", spawning, *arguments, tmp_path / "three", "--jobs", "3"], check=True
    )
    assert contents(tmp_path / "one") == contents(tmp_path / "three")
    loaded = grader.load_assignment(assignment)
    for line in (tmp_path / "one/results.jsonl").read_text("utf-8").splitlines():
        record = json.loads(line)
        name = record.pop("student")
        assert [each["status"] == "correct" for each in record["problems"]] == right[name]
        assert record == grader.grade(loaded, submissions / f"{name}.yaml").to_dict()


@pytest.mark.skipif(
    multiprocessing.get_start_method() != "fork", reason="the fault is planted by forking"
)
def test_a_worker_that_dies_costs_only_its_submission(course, monkeypatch):
    real = Worker.grade
    monkeypatch.setattr(
        Worker,
        "grade",
        lambda self, job: os._exit(9) if job.name in ("s07", "s30") else real(self, job),
    )
    rows, result = run(course, {f"s{n:02}.yaml": RIGHT for n in range(40)}, "--jobs", 2)
    assert [row[0] for row in rows[1:] if row[1] != "20"] == ["s07", "s30"]
    assert len(rows) == 41
    assert "no points yet: 4 (s07 and s30)" in result.stderr


def test_an_interrupted_run_leaves_the_earlier_outputs_whole(course):
    def interrupt(done, count):
        raise KeyboardInterrupt

    run(course, {"s1.yaml": RIGHT, "s2.yaml": RIGHT}, "--feedback")
    out = course.folder / "out"
    before = contents(out)
    with pytest.raises(KeyboardInterrupt):
        batch.grade_class(
            course.path(*PROBLEMS),
            course.submission({"s1.yaml": HALF}),
            out,
            batch.Options(),
            interrupt,
        )
    assert contents(out) == before


def test_outputs_inside_the_submissions_are_not_graded(course):
    folder = course.submission({"s1.yaml": RIGHT, "s2.yaml": HALF})
    for _ in range(2):
        command("batch", course.path(*PROBLEMS), folder, "-o", folder / "out")
    assert [row[0] for row in table(folder / "out/grades.csv")] == ["student", "s1", "s2"]


def test_the_report_groups_by_language_and_its_entries_regrade_the_group(course):
    spellings = ["(a|b)*ba", "(b|a)*ba", "(a*b*)*ba", "(a|b)*ab", "(a|b)*b", "((a{999}){999}){999}"]
    files = {
        f"<b>s{n}.yaml": sheet(q1=EVEN_A.replace("b: odd", "b: even"), q2=f"regex: {text}")
        for n, text in enumerate(spellings)
    }
    run(course, files)
    path = course.folder / "out/report.html"
    page = browser.inspect(path)
    assert (page["foreign"], page["overflow"], page["diagrams"]) == (0, 0, 3)
    parts = [
        "Check the reference of q1",
        "Check the reference of q2",
        "<b>s5\tq2\ttoo_large",
        "Overview",
    ]
    parts += ['3 students: accepts exactly the strings that end in "ba" (wrongly rejects "ab")']
    parts += ['1 student: accepts exactly the strings that end in "b" (wrongly accepts "b")']
    positions = [page["text"].index(part) for part in parts]
    assert positions == sorted(positions)
    entries = [
        html.unescape(each)
        for each in re.findall(r"<pre>( +mistakes:.*?)</pre>", path.read_text("utf-8"), re.S)
    ]
    text = "alphabet: ab\nproblems:\n"
    for each, entry in zip(PROBLEMS, entries):
        text += (
            f"  - id: {each['id']}\n    type: {each['type']}\n    reference: {each['reference']}\n"
        )
        text += entry.replace("# credit: 0.5", "credit: 0.125") + "\n"
    pasted = grader.load_assignment(
        write_files(course.folder, {"pasted.yaml": text}) / "pasted.yaml"
    )
    folder = course.submission(files)
    assert [grader.grade(pasted, folder / name).score == 0.25 for name in files] == [True] * 3 + [
        False
    ] * 3


@pytest.mark.parametrize(
    ("names", "students"),
    [
        (["s1_2026_1_hw.yaml", "s2_2026_1_hw.yaml"], ["s1_2026_1_hw", "s2_2026_1_hw"]),
        (["s1.yaml", "s2_2026_11_12.yaml"], ["s1", "s2_2026_11_12"]),
        (["team_1_501_9001_a.yaml", "lab_1_502_9002_a.yaml"], ["lab_1", "team_1"]),
        (["dl/s1.yaml", "dl/s2.yaml", "Grades.csv", "README.txt"], ["s1", "s2"]),
        (["dl/One_1_assignsubmission_file/a.yaml", "Grades.csv"], ["One"]),
        (["dl/one_41_52_a.yaml"], ["one"]),
        (["s1/hw.yaml"], ["s1"]),
        (["dl/s1/hw.yaml"], ["s1"]),
        (["one_2_12_hw.yaml", "one_2_13_hw (1).yaml"], ["one"]),
    ],
)
def test_no_student_is_merged_with_another_or_lost(course, names, students):
    rows, _ = run(course, dict.fromkeys(names, RIGHT), as_zip=True)
    assert [row[:2] for row in rows[1:]] == [[name, "20"] for name in students]


def test_numbered_files_on_canvas_are_not_taken_for_resubmissions(course):
    files = {"one_4_16_hw-1.yaml": HALF, "one_4_17_hw-2.yaml": sheet(q2="regex: (a|b)*ab")}
    assert run(course, files)[0][1][:2] == ["one", "20"]


def test_the_layout_can_be_named(course):
    files = {"s1_41_1_hw.yaml": RIGHT, "s2_42_1_hw.yaml": RIGHT}
    assert "(canvas layout)" in run(course, files)[1].stdout
    assert run(course, files, "--layout", "plain")[0][1][0] == "s1_41_1_hw"


def test_a_groups_grade_never_lands_on_a_participant_with_its_id(course):
    worksheet = (
        "Identifier,Full name,Group,Grade,Feedback comments\nParticipant 11,Student One,,,\n"
    )
    worksheet += "Participant 12,Student Two,Team B,,\n"
    files = {
        "Team A_11_assignsubmission_file/a.yaml": RIGHT,
        "Team B_5_assignsubmission_file/a.yaml": RIGHT,
        "Student Two_12_assignsubmission_file/a.yaml": HALF,
    }
    _, result = run(course, files, "--worksheet", course.submission({"w.csv": worksheet}) / "w.csv")
    assert [row[3:] for row in table(course.folder / "out/moodle.csv")[1:]] == [
        ["", ""],
        ["10.00", "q1 10/10; q2 0/10"],
    ]
    assert "Team A has no row" in result.stderr
    assert "both alone and in a group" in result.stderr
