"""Damage real files at random: grading must still give a verdict or a clear refusal."""

import random
import re
from dataclasses import replace

import pytest

import grader
from grader.answers.answer import Reading
from grader.answers.documents.yaml import tree as yaml_tree
from grader.answers.documents.yaml.nodes import Node, content
from grader.grading.grade import grade_files, grade_found
from grader.grading.lint import lint
from grader.grading.submission.archive import held
from grader.grading.submission.search import find_answers
from tests.answers.formats.test_other_tools import OLDER
from tests.answers.formats.test_yaml import EVEN_A_AS_TYPED
from tests.sheets import COSTLY, each_sheet, loaded
from tests.support import EVEN_A_JFF, fuzz_rounds, problem, zipped

JUNK = [
    *" \t\n:,-#&*!|>'\"[]{}()\\?%@`<=;“”ε∅\0\x1b",
    "\n  ",
    ": ",
    "- ",
    "&a ",
    "*a",
    "<<: ",
    "---\n",
    "? ",
    "\\U9",
]


def damaged(rng, text):
    for _ in range(rng.choice([1, 1, 1, 2, 5])):
        at = rng.randrange(len(text) + 1)
        lines = text.split("\n")
        match rng.randrange(5):
            case 0:
                text = text[:at] + text[at + rng.choice([1, 1, 3, 30]) :]
            case 1:
                text = text[:at] + rng.choice(JUNK) + text[at + rng.randrange(2) :]
            case 2:
                lines.insert(rng.randrange(len(lines)), rng.choice(lines))
                text = "\n".join(lines)
            case 3:
                row = rng.randrange(len(lines))
                lines[row] = " " * rng.randrange(9) + lines[row].lstrip()
                text = "\n".join(lines)
            case 4:
                value = rng.choice(
                    ["[]", "{}", "", "[[a]]", "{a: {b: c}}", "[a, {b: c}]", "''", "{a}", "-1"]
                )
                spans = [match.span() for match in re.finditer(r"\w+|\[.*?\]|\{.*?\}", text)] or [
                    (0, 0)
                ]
                start, end = rng.choice(spans)
                text = text[:start] + value + text[end:]
    return text


def assert_no_crash(result, text):
    for each in result.problems:
        assert each.status != "error", f"{each.staff_note}\n{text}"
        assert each.status == "correct" or each.messages


def answers_in(text, assignment):
    """With what each says, so that only those that were damaged need be graded."""
    found = find_answers([held("answers.yaml", text.encode())], assignment)
    entries = {each.id: found.entries.get(each.id) for each in assignment.problems}
    return found, {k: content(v, True) if isinstance(v, Node) else v for k, v in entries.items()}


@each_sheet(sweep=COSTLY)
@fuzz_rounds(15, 60)
def test_damaged_submissions(path, tmp_path, rounds):
    rng, assignment = random.Random(rounds), loaded(path)
    whole = path.with_name("right.yaml").read_text(encoding="utf-8")
    _, before = answers_in(whole, assignment)
    for _ in range(rounds):
        text = damaged(rng, whole)
        found, after = answers_in(text, assignment)
        changed = [each for each in assignment.problems if after[each.id] != before[each.id]]
        assert_no_crash(grade_found(replace(assignment, problems=changed), found), text)
        (tmp_path / "a.yaml").write_bytes(text.encode())
        assert all(each.summary or each.messages for each in lint(tmp_path / "a.yaml", Reading()))


@pytest.mark.parametrize("rounds", [1500])
def test_damaged_files_of_every_format(course, rounds):
    rng, assignment = random.Random(rounds), course.assignment(problem(kind="language"))
    samples = [*EVEN_A_AS_TYPED.values(), *[EVEN_A_JFF, OLDER, "D = a|b;\nD* # all"] * 5]
    for _ in range(rounds):
        text = damaged(rng, rng.choice(samples))
        assert_no_crash(grade_files(assignment, [held("p.txt", text.encode())]), text)


@pytest.mark.parametrize("rounds", [600])
def test_damaged_bytes(course, rounds):
    rng, assignment = random.Random(rounds), course.assignment(problem())
    samples = [zipped({"hw/p.jff": EVEN_A_JFF}), EVEN_A_JFF.encode("utf-16"), EVEN_A_JFF.encode()]
    for _ in range(rounds):
        data = bytearray(rng.choice(samples))
        for _ in range(rng.randint(1, 4)):
            data[rng.randrange(len(data))] = rng.randrange(256)
        assert_no_crash(grade_files(assignment, [held("p.zip", bytes(data))]), data)


@each_sheet(sweep=COSTLY)
@pytest.mark.parametrize("rounds", [40])
def test_damaged_assignments(path, tmp_path, rounds):
    rng = random.Random(rounds)
    for _ in range(rounds):
        (tmp_path / "a.yaml").write_bytes(damaged(rng, path.read_text(encoding="utf-8")).encode())
        try:
            places = [each.place for each in grader.load_assignment(tmp_path / "a.yaml").problems]
        except grader.GraderError as error:
            places = [each.place for each in error.messages if each.code != "more-faults"]
        assert places
        assert all(place.file.endswith("a.yaml") for place in places)


@pytest.mark.parametrize("rounds", [500])
def test_results_are_the_same_without_libyaml(course, monkeypatch, rounds):
    rng, assignment = random.Random(rounds), course.assignment(problem())
    texts = [damaged(rng, rng.choice(list(EVEN_A_AS_TYPED.values()))) for _ in range(rounds)]
    fast = [grade_files(assignment, [held("p.yaml", text.encode())]).to_dict() for text in texts]
    monkeypatch.setattr(yaml_tree, "_FAST_LOADER", None)
    for text, expected in zip(texts, fast):
        assert grade_files(assignment, [held("p.yaml", text.encode())]).to_dict() == expected, text
