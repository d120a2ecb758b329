"""The model answers, as a file that can be handed in."""

from grader.errors import TooLargeError
from grader.formats.yaml.writer import scalar
from grader.phrases import printable, sentence
from grader.problem.problem import Problem
from grader.problem.solution import Solution
from grader.problem_types.common.own_answers import shortfall


def solve(problem: Problem) -> Solution:
    """The best answer that we can build, with a caveat unless it earns full marks."""
    try:
        solution = problem.solve()
    except TooLargeError:
        return Solution({}, caveat="No answer was found: all that were tried are past the limits.")
    why = shortfall(problem, solution.document)
    if why is None:
        return solution
    text = "No answer within the rules was found, so this one does not earn full marks."
    return solution._replace(caveat=f"{text} {sentence(why)}")


def answers_file(solutions: dict[str, Solution]) -> str:
    blocks = []
    for name, each in solutions.items():
        if each.caveat:
            blocks.append(f"# {printable(f'{name}: {each.caveat}')}")
        if each.document:
            blocks.append(f"{scalar(name)}:\n{_indented(each.text)}")
    return "answers:\n" + "".join(map(_indented, blocks))


def _indented(text: str) -> str:
    return "".join(f"  {line}\n" for line in text.splitlines())
