import pytest

from tests import oversized
from tests.support import EVEN_A, EVEN_A_REGEX, problem, said, sheet

BESIDE = [problem("big", "language"), problem("small")]


@pytest.mark.parametrize("name", oversized.REFUSED)
def test_an_oversized_answer_is_refused_and_the_other_is_graded(course, name):
    file, content = oversized.REFUSED[name]()
    big, small = course.grade(BESIDE, {file: content, "small.yaml": EVEN_A}).problems
    assert small.status == "correct"
    assert big.status in ("too_large", "invalid")
    assert big.messages[0].place.file.startswith("big")


@pytest.mark.parametrize("name", ["aliases", "long regex", "many states", "deep brackets"])
def test_that_holds_within_one_file(course, name):
    text = sheet(big=oversized.REFUSED[name]()[1], small=EVEN_A)
    big, small = course.grade(BESIDE, {"answers.yaml": text}).problems
    assert (big.score, small.status) == (0, "correct")


def test_what_is_far_above_coursework_is_still_graded(course):
    assert course.one(oversized.chain(5000)).status == "correct"
    assert course.one(oversized.chain_jff(5000)).status == "correct"
    assert course.one("regex: " + "(b|ab*a)*" * 2223, "regex").status == "correct"
    assert course.one("regex: " + "(" * 200 + EVEN_A_REGEX + ")" * 200, "regex").status == "correct"


def test_a_reference_of_131072_states(course):
    result = course.one("regex: (a|b)*a(a|b){15}", "regex", "(a|b)*a(a|b){16}")
    assert result.counterexamples[0] == ("a" * 16, "reject")


def test_a_blow_up_is_decided_without_a_fingerprint(course):
    family = "(a|b)*a" + "(a|b)" * 20
    right = course.one("regex: (a*b*)*a[ab]{20}", "regex", family, file="p.yaml")
    assert (right.status, right.fingerprint) == ("correct", None)


def test_the_assignment_sets_the_limits(course):
    files = {"p.yaml": oversized.chain(12)}
    (refused,) = course.grade([problem()], files, limits={"states": 10}).problems
    assert refused.status == "too_large"
    assert "(limit: states)" in said(refused)
    assert course.grade([problem()], files, limits={"states": 12}).score == 10


def test_too_many_files_go_to_staff(course):
    files = {f"{n:02}.txt": "x" for n in range(20)} | {"small.yaml": EVEN_A}
    result = course.grade(BESIDE, files, limits={"files": 10})
    assert {each.status for each in result.problems} == {"too_large"}
