"""What the platforms' formats share."""

import base64
import json
from collections.abc import Iterator

from grader.grading.assignment.assignment import Assignment
from grader.phrases import printable, shorten
from grader.platforms.platform import Picture, Pictures
from grader.problems.problem import Problem
from grader.problems.results.result import ProblemResult, Result
from grader.render.diagram import picture
from grader.render.text import feedback, option_lines
from grader.render.typesetting import prose_text

# Statuses whose messages say nothing about the language, so they are never held back.
UNGRADED = ("invalid", "missing", "too_large", "error", "unmarked")
# The platforms cap a result at about a megabyte. These leave room for escaping.
_TEXT_IN_ALL = 80_000
_PROMPTS_IN_ALL = 20_000
_PICTURES_IN_ALL = 400_000
_SPACING = "\n\t"


def paired(assignment: Assignment, result: Result) -> Iterator[tuple[Problem, ProblemResult]]:
    return zip(assignment.problems, result.problems)


def problem_text(result: Result, problem: ProblemResult) -> str:
    most = min(_TEXT_IN_ALL // len(result.problems), 15_000)
    text = feedback(problem.messages, most) or "Correct."
    if len(problem.written) > most:
        return (
            f"{text}\n\n{printable(problem.written[:most], _SPACING)}\n… (the rest is in the file)"
        )
    return f"{text}\n\n{printable(problem.written, _SPACING)}" if problem.written else text


def under_prompt(result: Result, problem: Problem, text: str) -> str:
    """For a platform that has no page for the questions. Format 1 has the feedback alone."""
    if problem.format == 1:
        return text
    lines = [prose_text(problem.question), *option_lines(problem.options())]
    group = problem.group
    if group and problem.id == next(each.id for each in result.problems if each.group is group):
        lines[:0] = [group.name if group.title else "", prose_text(group.question)]
    most = min(_PROMPTS_IN_ALL // len(result.problems), 2000)
    prompt = printable(shorten("\n".join(filter(None, lines)), most), keep="\n")
    return f"{prompt}\n\n{text}" if prompt else text


def public_text(result: Result, problem: Problem, outcome: ProblemResult) -> str:
    """For a platform that shows students all of its output at once."""
    if problem.visibility == "visible" or outcome.status in UNGRADED:
        return problem_text(result, outcome)
    return "Your answer was read. Feedback on it is not shown here."


def pictures(result: Result) -> Pictures:
    """The wrong automata, each after what it was built from, for as many as fit."""
    found: dict[str, list[Picture]] = {}
    room = _PICTURES_IN_ALL
    for problem in result.problems:
        if problem.status != "incorrect" or problem.exhibit is None:
            continue
        for exhibit in problem.exhibit.in_order:
            data = picture(exhibit, "png")
            if data and len(encoded := base64.b64encode(data).decode()) <= room:
                room -= len(encoded)
                is_machine = exhibit.shown is not None and exhibit.shown.grid() is not None
                label = "The automaton" if is_machine else "A parse tree"
                label = exhibit.caption if problem.exhibit.given else label
                url = f"data:image/png;base64,{encoded}"
                found.setdefault(problem.id, []).append(Picture(label, url))
    return found


def as_json(document: object) -> str:
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"
