import json
import re

import pytest
from jsonschema import validate

from grader.grading.assignment.schema import load_schema
from tests.course.staff import PROBLEMS, Staff, answers, upload
from tests.support import problem, write_files, zipped

CLASS = {upload(601): answers(), upload(602): answers("b", "It is <b>not</b> so.")}
BOTH = "601,why,4,\n602,why,1.5,\n"


@pytest.fixture
def staff(course):
    write_files(course.folder / "in", CLASS)
    return Staff(course.path(*PROBLEMS), course.folder)


def digests(staff):
    """By student and problem, as the review page would write them."""
    found = map(
        json.loads, re.findall(r"data-submission>(.*?)</script>", staff.text("review.html"))
    )
    return {
        (s["keys"][0], PROBLEMS[i["problem"]]["id"]): i["digest"] for s in found for i in s["items"]
    }


def test_a_mark_replaces_any_score_and_reaches_every_output(staff):
    marks = BOTH + '602,p,7,"Shown, in <i>office</i> hours."\n601,,-2,one day late\n'
    assert staff.batch(marks, options=["--feedback"]).exit_code == 0
    assert staff.totals() == staff.imported() == {"601": 12, "602": 8.5}
    first, second = map(json.loads, staff.text("results.jsonl").splitlines())
    validate(first, load_schema("result"))
    assert (first["score"], first["adjustments"]) == (
        12,
        [{"points": -2, "comment": "one day late"}],
    )
    assert [(each["status"], each["score"]) for each in second["problems"]] == [
        ("marked", 7),
        ("marked", 1.5),
    ]
    page = staff.text("feedback/studentc.html")
    assert "The course staff set this mark, 7/10." in page
    assert "Shown, in &lt;i&gt;office&lt;/i&gt; hours." in page
    assert "Score:" not in page
    assert "took 2 points from your total" in staff.text("feedback/studentb.html")


@pytest.mark.parametrize(
    "content",
    [
        "\ufeffStudent;Problem;Points;Comment\r\n602;WHY;1,5;gut, aber\r\n;;;\r\n",
        "points\tstudent\tproblem\n1.5\tStudentC\twhy\n".encode("utf-16"),
        'sep=,\nHomework 3\nstudent,problem,points,comments,TA\n602.0, why ,"1,5",,x\n601,why,,\n',
        "student,problem,points\n0602,why,1.5/4\n602,why,+1.50\n",
    ],
)
def test_marks_are_read_as_spreadsheets_save_them(staff, content):
    staff.batch(content)
    assert staff.imported() == {"602": 1.5}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("699,p,5,", 'there is no submission from "699"'),
        ("studnetb,p,5,", 'did you mean "studentb"'),
        (",p,5,", "names no student"),
        ("601,whi,2,", 'did you mean "why"'),
        ("601,why,two,", "are not a number"),
        ("601,why,75%,", "are not a number"),
        ("601,why,nan,", "are not a number"),
        ("601,why,15,", '"why" is worth 4'),
        ("601,why,-1,", "add a row with no problem"),
        ("601,why,3/5,", "out of 5"),
        ("601,why,1,5", "may be one number"),
        ("601,why,1,5,Good", "under no heading"),
        ('601,why,1,"Unclosed\n601,p,3,', "is not closed"),
        ("602,p,3,", "m0.csv:2 gives 2"),
        ("601 why 3", "no submission from"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_written(staff, rows, cause):
    run = staff.batch(f"602,p,2,\n{rows}\n")
    assert (run.exit_code, staff.out.exists()) == (2, False)
    assert re.search(rf"m0\.csv:3: .*{re.escape(cause)}", run.stderr)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"student,points\n601,3\n", 'no column "problem"'),
        (b"601,why,3\n", 'no column "student"'),
        (b"student,problem,points,Comments\n601,why,1,5\n", "may be one number"),
        (b"student,problem,points,points\n", "two columns"),
        (zipped({"[Content_Types].xml": "", "xl/workbook.xml": ""}), "save it as CSV"),
        (b"student,problem,points,answer\n601,why,3,1.2E+11\n", "not a digest"),
    ],
)
def test_a_file_that_is_no_marks_file_is_refused(staff, content, cause):
    run = staff.batch(content)
    assert (run.exit_code, cause in run.stderr) == (2, True)


def test_an_old_code_page_is_read_with_a_warning(staff):
    run = staff.batch(
        "student;problem;points;comment\n601;why;1;Sehr\xa0schön, Zoë\n".encode("cp1252")
    )
    assert "Sehr schön, Zoë" in staff.text("results.jsonl")
    assert "not UTF-8" in run.stderr


def test_a_namesake_must_be_named_by_id(staff):
    run = staff.batch("studentb,p,3,\n", files={upload(611): answers()})
    assert (run.exit_code, 'as "601" or studentb (611) as "611"' in run.stderr) == (2, True)
    staff.batch("studentb (611),p,3,\n")
    assert staff.totals() == {"601": 10, "602": 0, "611": 3}


def test_two_files_may_repeat_each_other_but_not_disagree(staff):
    late = "601,,-2,Late\n"
    staff.batch("601,why,4,Good\n" + late, "602,why,1,\n601,why,4,Clear\n601,,1,Bonus\n" + late)
    assert staff.imported() == {"601": 13, "602": 1}
    assert "Good\\nClear" in staff.text("results.jsonl")
    run = staff.batch(late, "601,,-3,Late\n")
    assert (run.exit_code, "m1.csv:2" in run.stderr, "m0.csv:2" in run.stderr) == (2, True, True)
    assert staff.imported() == {"601": 13, "602": 1}


def test_a_total_stops_at_zero_and_a_comment_alone_changes_no_score(staff):
    staff.batch(BOTH + "602,,-5,Late\n601,p,,Neat\n")
    assert staff.imported() == {"601": 14, "602": 0}
    assert "Neat" in staff.text("results.jsonl")


def test_no_unfinished_total_reaches_the_import(staff):
    files = {upload(603): answers("((a{999}){999}){999}"), upload(604): answers(why="")}
    run = staff.batch(BOTH + "603,why,4,\n", files=files)
    assert staff.imported() == {"601": 14, "602": 1.5, "604": 10}
    assert "Left out of canvas.csv until they are marked: 1 (studentd)" in run.stderr
    assert [row["waiting"] for row in staff.rows("grades.csv")] == ["", "", "p", ""]
    staff.batch(BOTH + "603,why,4,\n603,p,0,\n")
    assert staff.imported()["603"] == 4


def test_an_earlier_import_never_passes_for_this_runs(staff):
    staff.batch(BOTH)
    run = staff.batch("601,p,9,\n")
    assert (staff.imported(), "moved to" in run.stderr) == ({}, True)


def test_a_mark_holds_while_its_answer_is_the_same(staff):
    staff.batch()
    rows = (f"{who},{name},1,,{digest}\n" for (who, name), digest in digests(staff).items())
    marks = "student,problem,points,comment,answer\n" + "".join(rows)
    resaved = answers("bb", "It is <b>not</b> so.  ").replace("\n", "\r\n\r\n") + "# Done.\r\n"
    run = staff.batch(marks, files={upload(601): answers(why="New."), upload(602): resaved})
    assert staff.imported() == {"602": 1}
    assert "Marks set aside, since the answer has changed: 2 (studentb and studentc)" in run.stderr
    assert "1, from" in staff.text("report.html")


def test_the_digests_recipe_is_fixed(staff):
    staff.batch(files={upload(603, "why.pdf"): b"%PDF-1.4"})
    found = digests(staff)
    assert (found["601", "why"], found["602", "p"]) == ("x327b8a43769", "x97c36a0a0d1")
    assert (found["603", "why"], found["603", "p"]) == ("x953f6b64a87", "xe3b0c44298f")


def test_forgetting_the_marks_undoes_nothing(staff):
    staff.batch(BOTH + "602,p,3,=SUM(1)\n602,,1,7\n".replace(",1,7", ",1.0,7"))
    before = staff.text("results.jsonl")
    assert "'=SUM(1)" in staff.text("marks-used.csv")
    run = staff.batch()
    assert (staff.text("results.jsonl"), "the last run's 4 marks again" in run.stderr) == (
        before,
        True,
    )
    run = staff.batch(BOTH)
    assert "2 marks that these files lack: 602 on p and 602 on the total" in run.stderr
    assert "=SUM(1)" in staff.text("kept/marks-used.csv")


@pytest.mark.parametrize("change", ["title", "files"])
def test_last_weeks_marks_never_reach_another_homework(staff, course, change):
    staff.batch(BOTH)
    if change == "title":
        staff = Staff(course.path(*PROBLEMS, title="Next"), course.folder)
    run = staff.batch(files={upload(601): answers(why="A new proof.")} if change == "files" else {})
    assert (run.exit_code, "pass them with --marks" in run.stderr) == (2, True)


def test_marks_that_a_change_to_the_assignment_puts_in_doubt_are_named(staff, course):
    staff.batch(BOTH + "602,p,2,\n")
    changed = [problem("p", "regex", "b"), PROBLEMS[1] | {"points": 8}]
    said = Staff(course.path(*changed), course.folder).batch().stderr
    assert "lower than the grader's own score: 1 (studentc)" in said
    assert '"why" was worth 4 and is now worth 8, but its marks are not scaled' in said


def test_on_canvas_a_second_text_is_the_next_page(staff):
    staff.batch(
        files={upload(603, "why-1.txt"): "First page.", upload(603, "why-2.txt", 1): "Second page."}
    )
    assert all(f"{each} page." in staff.text("review.html") for each in ("First", "Second"))


def test_an_output_that_was_edited_is_kept_once(staff):
    staff.batch(BOTH)
    assert "by hand" not in staff.batch("601,why,2,\n602,why,2,\n").stderr
    for number, copy in ((1, "grades.csv"), (2, "grades-2.csv")):
        (staff.out / "grades.csv").write_text(f"raised {number}")
        assert "Changed by hand, and now replaced: grades.csv" in staff.batch().stderr
        assert staff.text(f"kept/{copy}") == f"raised {number}"
    assert "by hand" not in staff.batch().stderr


def test_a_spreadsheet_with_no_record_is_kept_too(staff):
    write_files(staff.out, {"grades.csv": "from an older release"})
    assert "Perhaps changed by hand" in staff.batch().stderr
    assert staff.text("kept/grades.csv") == "from an older release"


def test_a_group_shares_its_marks_but_not_its_adjustments(course):
    listing = "submission_1:\n  :submitters:\n  - :name: One\n    :sid: '1'\n  - :name: Two\n    :email: t@x.edu\n"
    staff = Staff(course.path(*PROBLEMS), course.folder)
    files = {"submission_metadata.yml": listing, "submission_1/answers.yaml": answers()}
    staff.batch("1,why,3,\nt@x.edu,,-1,Absent\n", files=files)
    assert staff.totals() == {"1": 13, "Two": 12}
    assert staff.batch("1,why,3,\nTwo,why,2,\n").exit_code == 2


def test_the_report_starts_with_all_that_needs_a_person(course):
    staff = Staff(course.path(*PROBLEMS, problem("q", "regex", "b*")), course.folder)
    files = {
        upload(601): answers("(a") + "  q: b*\n",
        upload(602): answers() + "  qq: b*\n",
        upload(603).replace("_603", "_LATE_603"): answers(why="") + "  q: b*\n",
    }
    staff.batch(files=files)
    top, _, rest = staff.text("report.html").partition('id="late"')
    assert "2 written answers to mark for why" in top
    assert re.search(
        r"(?s)could not be read \(1\).*studentb</td><td>p<.*another file \(1\).*studentc</td><td>q<",
        top,
    )
    assert "studentd" in rest.partition('id="overview"')[0]
    staff.batch("601,p,5,\n602,q,10,\n601,why,1,\n602,why,1,\n")
    assert "<p>Nothing.</p>" in staff.text("report.html")


def test_the_report_shows_the_evidence_for_work_that_is_alike(staff):
    own = [
        " ".join(
            f"{a}{b}{user}x".translate({48 + n: 97 + n for n in range(10)})
            for a in "abcdefgh"
            for b in "klmnopq"
        )
        for user in range(8)
    ]
    files = {upload(610 + n): answers(why=text) for n, text in enumerate(own)}
    run = staff.batch(files=files | {upload(629): answers(why=own[0])})
    assert "Pairs or groups with work alike: 1." in run.stderr
    assert re.search(
        r"(?s)studenta · studentj</h3>.*why: nearly the same text", staff.text("report.html")
    )


def test_a_folder_full_of_files_does_not_swell_the_review_page(staff):
    staff.batch(
        files={
            upload(603, "all.zip"): zipped(
                {f"notes{n}.md": f"Note {n} is here." for n in range(100)}
            )
        }
    )
    page = staff.text("review.html")
    assert (page.count("is here.") < 100, "60 more files" in page) == (True, True)


def test_marks_reach_a_moodle_worksheet_and_an_unmarked_row_stays_empty(course):
    staff = Staff(course.path(*PROBLEMS), course.folder)
    sheet = "Identifier,Full name,Grade,Maximum grade,Feedback comments\n"
    write_files(
        course.folder, {"w.csv": sheet + "Participant 11,One,,14.00,\nParticipant 12,Two,,14.00,\n"}
    )
    files = {f"{who}_assignsubmission_file/answers.yaml": answers() for who in ("One_11", "Two_12")}
    staff.batch(
        "11,why,3,No base case\n11,,-1,Late\n",
        files=files,
        options=["--worksheet", course.folder / "w.csv"],
    )
    assert [(row["Grade"], row["Feedback comments"]) for row in staff.rows("moodle.csv")] == [
        ("12.00", "p 10/10; why 3/4 “No base case”; total -1 “Late”"),
        ("", ""),
    ]


def test_typed_text_right_after_a_style_reaches_staff(staff):
    staff.batch(files={upload(603, "why.html"): "<style>p {}</style>First this.<p>Then that.</p>"})
    assert "First this.\\nThen that." in staff.text("review.html")
