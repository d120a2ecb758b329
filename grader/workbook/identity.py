"""The names under which the page saves work. They rest only on what students can see.

Browsers hold these, so a change to a recipe turns work that was simply there into work that the
student must carry over. See web/earlier/editions.js.
"""

import hashlib
import json
import re

from grader.grading.assignment.assignment import Assignment
from grader.problems.problem import Problem
from grader.problems.results.prose import Prose
from grader.render.typesetting import prose_html


def digest(*facts: object) -> str:
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:24]


def _said(prose: Prose) -> list[str]:
    """Its words however the lines are broken, and its pictures."""
    return [*prose.text.split(), *re.findall(r'src="(data:[^"]*)"', prose_html(prose))]


def question_key(assignment: Assignment, problem: Problem) -> str:
    """Of what is asked, whatever it is called and however many points it has."""
    prompts = [problem.group.question if problem.group else Prose(), problem.question]
    given = [
        each.shown.entry(problem.alphabet, problem.dialect) if each.shown else each.text
        for each in problem.shown()
    ]
    return digest(
        problem.type,
        problem.alphabet,
        # Without a prompt, the description is all that tells one week's problem from the next's.
        [_said(each) for each in filter(None, prompts)] or _said(assignment.description),
        given,
        [(each.word, each.accepted) for each in problem.shown_examples()],
        [(each.key, _said(each.text)) for each in problem.options()],
        [field.choices for form in problem.forms for field in form.fields if field.choices],
    )


def former_key(assignment: Assignment) -> str:
    """The one key under which a page of version 1.1 saved all of this assignment."""
    asked = [(each.id, each.type, each.alphabet) for each in assignment.problems]
    return digest(assignment.title, asked)
