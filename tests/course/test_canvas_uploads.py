"""Canvas's downloads of quizzes and of scans."""

import pytest

from tests.course.downloads import intake
from tests.course.test_gradebooks import canvas

ANN = "roe_ann501_question_502_9001_a.yaml"


@pytest.mark.parametrize(
    ("files", "people", "grades"),
    [
        ({ANN: 1}, None, {}),
        ({ANN: 1}, {501: "Roe, Ann", 502: "Poe, Bo", 1: "Li, Wei"}, {501: 1}),
        ({ANN: 1}, {502: "Roe, Ann", 501: "Poe, Bo"}, {}),
        ({ANN: 1}, {1: "Roe, Ann50", 501: "Poe, Bo"}, {1: 1}),
        ({ANN: 1}, {1: "Roe, Ann50", 501: "Roe, Ann"}, {}),
        ({"roe_ann7_question_502_9001_1_2_a.yaml": 1}, None, {7: 1}),
        ({"oneil-nal_zo51_question_5_9_a.yaml": 1}, {51: "O'Neil-Ünal, Zoë"}, {51: 1}),
        ({"_51_question_5_9_a.yaml": 1}, {51: "李, 伟", 1: "王, 芳"}, {51: 1}),
        ({ANN: 1, "roe_ann501_question_503_9002_a.yaml": 2}, {501: "Roe, Ann"}, {501: 3}),
        ({ANN: 1, "roeann_501_9002_a.yaml": 2}, {501: "Roe, Ann"}, {}),
        ({"li_7_9001_hw1_question_2_3_a.yaml": 1}, {7: "Li"}, {7: 1}),
        ({"li_7_9000_question_2_3_a.yaml": 1}, None, {7: 1}),
    ],
)
def test_whose_a_quiz_upload_is(course, files, people, grades):
    got, named, _ = canvas(course, files, people)
    assert got == grades
    assert named == (set() if grades else set(files))


def test_a_class_that_answered_one_question_stays_a_class(course):
    files = {f"roe_{'abc'[n]}5{n}_question_502_900{n}_a.yaml": n for n in range(3)}
    people = {50 + n: f"Roe, {'ABC'[n]}" for n in range(3)}
    assert canvas(course, files, people)[0] == {50: 0, 51: 1, 52: 2}


@pytest.mark.parametrize("extension", ["jpg", "PDF", "docx", "heic"])
def test_no_page_replaces_another(course, extension):
    pages = ["q1", "q1", "q1-1", "q1-2", "q1 (1)"]
    files = {f"li_4_9{n}_{page}.{extension}": "x" for n, page in enumerate(pages)}
    roster, _ = intake(course, files)
    assert (len({name for _, name in roster.submissions[0].files}), roster.skipped) == (5, [])


def test_a_scan_with_a_time_in_its_name_is_still_canvas_s(course):
    files = {"li_4_91_scan_2027-02-01-09-30-00_a.yaml": 1, "bo_5_92_a.yaml": 2}
    assert canvas(course, files)[0] == {4: 1, 5: 2}
