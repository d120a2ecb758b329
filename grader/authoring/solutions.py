"""The model answers, as a file that can be handed in."""

from contextlib import suppress

from grader.answers.documents.yaml.nodes import Items, Node, is_map, key_text
from grader.answers.formats.yaml.state_names import written
from grader.answers.formats.yaml.writer import scalar
from grader.errors import GraderError, TooLargeError
from grader.phrases import printable, sentence
from grader.problems.problem import Problem
from grader.problems.solution import Solution
from grader.problems.types.common.own_answers import shortfall


def solve(problem: Problem) -> Solution:
    """The best answer that we can build, with a caveat unless it earns full marks."""
    if problem.own_answer:
        return _instructors(problem, problem.own_answer)
    try:
        solution = problem.solve()
    except TooLargeError:
        return Solution({}, caveat="No answer was found: all that were tried are past the limits.")
    if not solution.document:
        return Solution(
            {}, caveat='No model answer was found; give one as "solution: {answer: …}".'
        )
    why = shortfall(problem, solution.document)
    if why is None:
        return solution
    text = "No answer within the rules was found, so this one does not earn full marks."
    return solution._replace(caveat=f"{text} {sentence(why)}")


def _as_data(node: Node) -> object:
    """YAML nests only so deep, so this recursion is bounded."""
    if is_map(node):
        return {key_text(key): _as_data(value) for key, value in node.pairs()}
    if isinstance(node, Items):
        return [_as_data(item) for item in node.items]
    return written(node)


def _instructors(problem: Problem, node: Node) -> Solution:
    """Our own worked steps would lead to another answer, so there are none."""
    data = _as_data(node)
    document = data if isinstance(data, dict) else {(*problem.answer_keys, "regex")[0]: data}
    with suppress(GraderError):
        exhibit = problem.assess(node).exhibit
        if exhibit and exhibit.shown and (exhibit.nfa or exhibit.shown.note):
            return Solution(document, exhibit)
    return Solution(document)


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
