import json
import os
import subprocess
import sys

import pytest

from grader.answers.conversions.export import FORMS
from grader.cli import cli, tools
from tests.sheets import NAMES, each_sheet, loaded
from tests.support import BANK, EVEN_A, EVEN_A_JFF, HW1, command

ASSIGNMENT, RIGHT, FLAWED = (
    HW1 / name for name in ("assignment.yaml", "right.yaml", "flawed.yaml")
)


@pytest.mark.parametrize(
    ("arguments", "status", "printed"),
    [
        (["grade", ASSIGNMENT, FLAWED], 0, "Total  31/40"),
        (["grade", ASSIGNMENT, FLAWED, "--fail-under", "77.5"], 0, "Total"),
        (["grade", ASSIGNMENT, FLAWED, "--fail-under", "77.6"], 1, "Total"),
        (["equiv", "re:(ab)*a", "re:a(ba)*"], 0, "Equivalent."),
        (["equiv", "re:Σ*", "re:(a|b)*"], 0, "Equivalent."),
        (["equiv", "re:a+b", "re:b|a", "--syntax", "textbook"], 0, "Equivalent."),
        (
            ["equiv", "re:a*", "re:a+"],
            1,
            "the empty string is accepted by re:a* and rejected by re:a+",
        ),
        (["equiv", "re:.", "re:[a-y]", "--alphabet", "a-z"], 1, '"z"'),
        (["equiv", RIGHT, "re:(b|ab*a)*", "--problem", "even-a"], 0, "Equivalent."),
        (["run", RIGHT, "ab", "--problem", "even-a"], 0, 'reject  "ab"  even ─a→ odd ─b→ odd'),
        (["run", "re:a*", "ε", "ac"], 0, 'accept  ""\nreject  "ac"  ("c" is not in the alphabet)'),
        (["lint", RIGHT], 0, "✓ third-last: an NFA of 4 states over {a, b}"),
        (["lint", FLAWED], 1, 'did you mean "two"?'),
        (["lint", RIGHT, "--alphabet", "01"], 1, "not in the alphabet {0, 1}"),
        (["convert", "re:a*b", "--to", "minimal", "--format", "dot"], 0, "digraph"),
        (["convert", "re:a*b", "--to", "tikz"], 0, "tikzpicture"),
    ],
)
def test_results_go_to_standard_output(arguments, status, printed):
    result = command(*arguments)
    assert (result.exit_code, result.stderr) == (status, "")
    assert printed in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["grade", RIGHT, ASSIGNMENT], "the assignment comes first"),
        (["grade", ASSIGNMENT, "nowhere"], "does not exist"),
        (["grade", ASSIGNMENT, RIGHT, "-o", RIGHT], "one of the inputs"),
        (["grade", ASSIGNMENT, RIGHT, "-o", RIGHT / "x"], "right.yaml"),
        (["equiv", "re:a(", "re:a"], "never closed"),
        (["equiv", "a*", "re:a"], "re:REGEX"),
        (["run", RIGHT, "a"], "--problem"),
        (["draw", "re:a", "-o", "a.gif"], ".svg"),
        (["convert", "re:a", "--to", "json", "--steps"], "construction"),
        (["batch", ASSIGNMENT, RIGHT, "-o", "out"], "a folder or a zip"),
    ],
)
def test_wrong_usage_exits_with_2(arguments, cause):
    result = command(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
    assert "Traceback" not in result.stderr


def test_our_own_bug_exits_with_3(monkeypatch):
    monkeypatch.setattr("grader.theory.automata.compare.difference", None)
    assert command("equiv", "re:a", "re:b").exit_code == 3


@pytest.mark.parametrize("path", BANK, ids=lambda path: path.parent.name)
def test_lint_reads_every_type_of_answer(path):
    options = {"hw4": ["--syntax", "textbook"], "hw6": ["--alphabet", "unicode"]}.get(
        path.parent.name, []
    )
    assert command("lint", path.with_name("right.yaml"), *options).exit_code == 0


def test_converting_a_file_there_and_back(course):
    folder = course.submission({"a.yaml": EVEN_A, "b.jff": EVEN_A_JFF})
    command("convert", folder / "a.yaml", "--to", "jff", "-o", folder / "a.jff")
    command("convert", folder / "a.jff", "--to", "minimal", "-o", folder / "a.json")
    assert json.loads((folder / "a.json").read_bytes())["start"] == "even"
    assert command("equiv", folder / "a.json", folder / "b.jff").exit_code == 0


def test_the_choices_on_offer_are_those_that_exist():
    assert tools.FORMS == tuple(FORMS)  # noqa: SIM300
    assert all(command(name, "--help").exit_code == 0 for name in cli.commands)


@each_sheet(sweep=set(NAMES) - {"hw6", "hw7", "hw8"})
def test_the_same_bytes_under_any_hash_seed_and_locale(path, monkeypatch):
    assignment = loaded(path)
    monkeypatch.setattr("grader.grading.assignment.load.load_assignment", lambda _: assignment)
    arguments = ["grade", path, path.with_name("flawed.yaml"), "--format", "json"]
    environment = os.environ | {"PYTHONHASHSEED": "7", "LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    done = subprocess.run(
        [sys.executable, "-m", "grader", *arguments], env=environment, capture_output=True
    )
    assert done.stdout == command(*arguments).stdout_bytes
