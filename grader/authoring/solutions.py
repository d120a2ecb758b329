"""The model answers, as a file that can be handed in."""

from grader.errors import TooLargeError
from grader.formats.yaml.writer import scalar
from grader.problem.problem import Problem
from grader.problem.solution import Solution


def solve(problem: Problem) -> Solution | None:
    """None if every answer that we can build is past the limits."""
    try:
        return problem.solve()
    except TooLargeError:
        return None


def answers_file(solutions: dict[str, Solution]) -> str:
    blocks = [f"{scalar(name)}:\n{_indented(each.text)}" for name, each in solutions.items()]
    return "answers:\n" + "".join(map(_indented, blocks))


def _indented(text: str) -> str:
    return "".join(f"  {line}\n" for line in text.splitlines())
