"""Moodle's worksheet: comments on a regrade, drafts and late work."""

import csv
import html
import io
import re

import pytest

from tests.course.downloads import graded, intake, written
from tests.course.test_gradebooks import FILE, PROBLEMS, saved

ENGLISH = "Identifier,Full name,Status,Grade,Maximum grade,A,B,C,Feedback comments"
FRENCH = "Identifiant,Nom complet,Statut,Note,Note maximale,A,B,C,Commentaires"
OLD, NEW = "q0 0/1; q1 0.5/2", "q0 1/1; q1 2/2"


def opened(course, comment="", status="Submitted for grading", header=ENGLISH, problems=2):
    text = io.StringIO()
    row = ["Participant 1", "Li", status, "0.50", "3", "Yes", "-", "-", comment]
    csv.writer(text).writerows([header.split(","), row])
    worksheet = saved(course, text.getvalue())
    roster, gradebook = intake(course, {"Li_1" + FILE: 1}, PROBLEMS[:problems], worksheet=worksheet)
    return roster.submissions[0], gradebook


def regraded(course, folder, comment, result=None, **sheet):
    submission, gradebook = opened(course, comment, **sheet)
    assert gradebook.enter(submission, result or graded(1, 2)) is None
    return written(gradebook, folder)[1][-1]


@pytest.mark.parametrize("header", [ENGLISH, FRENCH])
@pytest.mark.parametrize(
    "form",
    ["{}", "<p>{}</p><p>See me</p>", "See me   {}", "Good: {}, but see me", "{}; style 3/5"],
)
def test_our_comment_is_renewed_and_a_persons_is_kept(course, tmp_path, form, header):
    assert regraded(course, tmp_path, form.format(OLD), header=header) == form.format(NEW)


@pytest.mark.parametrize("old", ["q0 0/5", "q0 0/1; first 1/2", "q0 0/1; x 0/4; q1 0/2"])
def test_a_comment_on_an_earlier_version_of_the_assignment_is_ours(course, tmp_path, old):
    assert regraded(course, tmp_path, old) == NEW


@pytest.mark.parametrize("problems", [1, 2])
@pytest.mark.parametrize("old", ["I gave q0 0/1 because", "Style 3/5; neatness 1/2", "faq0 1/2"])
def test_a_persons_numbers_are_not_ours(course, tmp_path, old, problems):
    assert regraded(course, tmp_path, old, graded(1), problems=problems) == old


def test_staffs_comments_are_carried_and_renewed(course, tmp_path):
    said = {1: "a<b;\nq0 1/1 is “odd”"}
    result = graded(1, 1.5, comments=said, adjustments=[(-2, "Late."), (1, "")])
    first = regraded(course, tmp_path, "See me", result)
    ours = 'q0 1/1; q1 1.5/2 “a<b; q0 1/1 is "odd"”; total -2 “Late.”; total +1'
    assert first == "See me<br>\n" + html.escape(ours)
    assert regraded(course, tmp_path, first, result) == first
    as_moodle_exports_it = html.unescape(re.sub("<.*?>", "", first.replace("\n", "   ")))
    assert regraded(course, tmp_path, as_moodle_exports_it) == f"See me   {NEW}"


@pytest.mark.parametrize(
    ("header", "status", "is_draft", "is_late"),
    [
        (ENGLISH, "Submitted for grading - Graded", False, False),
        (ENGLISH, "Submitted for grading - 1 day 2 hours late - Graded", False, True),
        (ENGLISH, "Submitted for grading - Extension granted until: Monday", False, False),
        (ENGLISH, "Draft (not submitted)", True, False),
        (ENGLISH, "Draft (not submitted) - 5 mins late", True, True),
        (FRENCH, "Remis pour évaluation - En retard de 2 heures", False, True),
        (FRENCH, "Brouillon (non remis)", True, False),
    ],
)
def test_drafts_and_late_work(course, tmp_path, header, status, is_draft, is_late):
    submission, gradebook = opened(course, OLD, status, header)
    assert submission.late == is_late
    assert not any("drafts" in each for each in gradebook.warnings)
    assert ("draft" in (gradebook.enter(submission, graded(1, 2)) or "")) == is_draft
    row = written(gradebook, tmp_path)[1]
    assert (row[3], row[-1]) == (("0.50", OLD) if is_draft else ("3.00", NEW))


def test_a_status_in_an_unknown_language_is_pointed_out(course):
    gradebook = opened(course, status="Luonnos", header=FRENCH)[1]
    assert any("drafts may be entered" in each for each in gradebook.warnings)


def test_a_student_who_is_not_entered_keeps_grade_and_comment(course, tmp_path):
    row = written(opened(course, OLD)[1], tmp_path)[1]
    assert (row[3], row[-1]) == ("0.50", OLD)


@pytest.mark.parametrize("points", [-4, 1])
def test_a_total_that_moodle_would_skip_is_named(course, points):
    submission, gradebook = opened(course)
    assert "skips" in gradebook.enter(submission, graded(1, 2, adjustments=[(points, "")]))
