"""The file of blanks that students fill in."""

from grader.answers.formats.yaml.writer import scalar
from grader.grading.assignment.assignment import Assignment
from grader.phrases import printable
from grader.problems.problem import Problem
from grader.problems.results.result import Exhibit
from grader.render.text import option_lines
from grader.render.typesetting import prose_text


def _comments(*texts: str) -> list[str]:
    return [f"# {printable(line)}".rstrip() for text in texts if text for line in text.split("\n")]


def _in_words(given: list[Exhibit]) -> list[str]:
    return [f"{each.caption}: {each.text}" for each in given if each.text]


def _problem_lines(problem: Problem, given: list[Exhibit]) -> list[str]:
    about = _comments(
        problem.name if problem.title else "",
        prose_text(problem.question),
        *_in_words(given),
        *option_lines(problem.options()),
        *problem.instructions(),
        'Write on the lines under "text", indented further than it.' if problem.by_hand else "",
    )
    return [*about, f"{scalar(problem.id)}:", *(f"  {line}" for line in problem.blank)]


def answers_template(assignment: Assignment) -> str:
    lines = _comments(assignment.title)
    if assignment.description:
        lines += [*_comments(prose_text(assignment.description)), "#"]
    lines += ["# Write each answer under its id.", "answers:"]
    for section in assignment.sections:
        blocks = [_problem_lines(each, section.own(each)) for each in section.problems]
        if group := section.group:
            shared = (prose_text(group.question), *_in_words(section.shared()))
            blocks.insert(0, _comments(group.name, *shared))
        for block in blocks:
            lines += ["", *(f"  {line}" for line in block)]
    return "\n".join(lines) + "\n"
