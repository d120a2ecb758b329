"""Autolab's output: feedback, and then a last line of scores."""

import json

from grader.assignment.assignment import Assignment
from grader.platforms.common import paired, public_text
from grader.render.text import feedback, score
from grader.result.result import Result


def output(assignment: Assignment, result: Result) -> str:
    """Autolab garbles a name with a colon in it, which is one reason why no id may have one."""
    blocks = [feedback(result.messages, 10_000)] * bool(result.messages)
    for problem, outcome in paired(assignment, result):
        heading = f"{problem.id}  {score(outcome.score, outcome.max_score)}"
        blocks.append(f"{heading}\n{public_text(result, problem, outcome)}")
    scores = {problem.id: problem.score for problem in result.problems}
    return "\n\n".join([*blocks, json.dumps({"scores": scores})]) + "\n"
