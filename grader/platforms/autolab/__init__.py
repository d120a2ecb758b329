"""Autolab: a tar and a Makefile, whose output is feedback and then a last line of scores."""

import json
from pathlib import Path

from grader.errors import fault
from grader.grading.assignment.assignment import Assignment
from grader.phrases import printable
from grader.platforms.common import paired, public_text, under_prompt
from grader.platforms.packing import as_tar, script
from grader.platforms.platform import Autograder, Files, Package
from grader.problems.results.result import Result
from grader.render.text import feedback, problem_score

_HERE = Path(__file__).parent
_NOT_HANDED_IN = ("Makefile", "autograde-Makefile", "autograde.tar", "settings.json")


def _output(assignment: Assignment, result: Result) -> str:
    """Autolab garbles a name with a colon in it, which is one reason why no id may have one."""
    blocks = [feedback(result.messages, 10_000)] if result.messages else []
    for problem, outcome in paired(assignment, result):
        heading = f"{printable(problem.name)}  {problem_score(outcome)}"
        text = under_prompt(result, problem, public_text(result, problem, outcome))
        blocks.append(f"{heading}\n{text}")
    scores = {problem.id: problem.score for problem in result.automatic.problems}
    return "\n\n".join([*blocks, json.dumps({"scores": scores})]) + "\n"


def _package(files: Files, assignment: Assignment, output: Path) -> Package:
    """A hidden folder keeps the bundle apart from the hand-in, which lies beside it."""
    if all(problem.by_hand for problem in assignment.problems):
        raise fault("usage", "staff mark every problem here, and Autolab needs at least one score")
    files = {"run.sh": script(_HERE / "run.sh"), **files}
    tar = output if output.suffix == ".tar" else output / "autograde.tar"
    return {
        tar: as_tar({f".grader/{name}": content for name, content in files.items()}),
        tar.with_name("autograde-Makefile"): script(_HERE / "autograde-Makefile"),
    }


PLATFORM = Autograder(
    output=lambda assignment, result, _: _output(assignment, result),
    package=lambda order: _package(order.files, order.assignment, order.output),
    upload_advice=(
        "Upload autograde.tar and autograde-Makefile, and name the problems by their ids."
    ),
    marking_advice="Define those as problems too, and enter their scores in Autolab.",
    handed_in=lambda files, _: [file for file in files if file.name not in _NOT_HANDED_IN],
)
