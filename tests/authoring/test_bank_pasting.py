import re

import pytest
import yaml

import grader
from grader.authoring.bank.catalog import read_bank
from grader.authoring.start import starter_files
from grader.render.typesetting import prose_html
from tests.sheets import COSTLY, SAMPLED, each_sheet, graded, loaded
from tests.support import BANK, command, write_files

STARTER = starter_files()["assignment.yaml"].decode()
# The top of a new assignment, but with an alphabet and a syntax that would spoil most problems.
TOP = STARTER[: STARTER.index("  - id:")].replace("[a, b]", "[x]").replace(": unix", ": textbook")


def pasted(folder, *names, top=TOP):
    done = command("bank", "--show", *names)
    assert done.exit_code == 0, done.stderr
    return write_files(folder, {"assignment.yaml": top + done.stdout}) / "assignment.yaml"


def meaning(problem):
    group = problem.group
    return (
        group and (group.id, group.title, prose_html(group.question)),
        [(each.caption, each.text) for each in problem.shown()],
        *(problem.id, problem.type, problem.points, problem.alphabet, problem.dialect),
        *(problem.feedback, problem.shares, problem.limits, problem.instructions()),
        *(prose_html(problem.question), prose_html(problem.own_solution)),
    )


def scores(result):
    return [(each.id, each.status, each.score) for each in result.problems]


@each_sheet(sweep=COSTLY)
def test_a_pasted_folder_checks_and_grades_as_the_bank_does(path, tmp_path):
    copy = pasted(tmp_path, *([path.parent.name] if path in BANK else SAMPLED))
    done = command("check", copy)
    assert done.exit_code == 0
    assert not re.search(r"(?m)^\d+ warnings?:", done.stdout)
    theirs = grader.grade(grader.load_assignment(copy), path.with_name("right.yaml"))
    assert scores(theirs) == scores(graded(path, "right.yaml"))


@each_sheet()
def test_each_problem_means_the_same_when_pasted_alone(path, tmp_path):
    for problem in loaded(path).problems:
        copy = pasted(tmp_path, f"{path.parent.name}/{problem.id}")
        assert list(map(meaning, grader.load_assignment(copy).problems)) == [meaning(problem)]


def test_the_whole_bank_fits_in_one_file_that_any_yaml_reader_takes(tmp_path):
    path = pasted(tmp_path, *(each.parent.name for each in BANK))
    ids = [each.id for each in grader.load_assignment(path).problems]
    assert len(ids) == len(read_bank())
    assert {"hw4-same-ends", "nonregular-same-ends", "octet"} <= set(ids)
    assert yaml.safe_load(path.read_bytes())["problems"]


def test_problems_follow_the_starters_own_in_the_order_asked_and_once_each(tmp_path):
    path = pasted(tmp_path, "OCTET", "hw7/from-jflap", "applications/octet", top=STARTER)
    problems = grader.load_assignment(path).problems
    assert [each.id for each in problems] == ["even-a", "ends-ab", "octet", "from-jflap"]


@pytest.mark.parametrize(
    ("names", "ids"),
    [(["hw8/2"], "2a 2b 2c"), (["2B"], "2b"), (["2c", "4b", "hw8/2a"], "2a 2c 4b")],
)
def test_parts_come_in_their_group(tmp_path, names, ids):
    path = pasted(tmp_path, *names)
    assert command("check", path).exit_code == 0
    problems = grader.load_assignment(path).problems
    assert [(each.group.id, each.id) for each in problems] == [(i[0], i) for i in ids.split()]


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        (["octet", "same-ends"], "ask for nonregular/same-ends or hw4/same-ends"),
        (["binary-by5"], 'did you mean "binary-by-5"?'),
        (["hw1/octet"], 'the bank has no problem "hw1/octet"'),
        (["../schemas"], 'to search, leave out "--show"'),
        ([""], 'the bank has no problem ""'),
        ([], "--show needs a problem's id"),
    ],
)
def test_a_doubtful_name_prints_nothing(names, cause):
    done = command("bank", "--show", *names)
    assert (done.exit_code, done.stdout) == (2, "")
    assert cause in done.stderr
