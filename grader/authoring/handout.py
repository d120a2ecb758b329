"""The problem sheet, the answer key and the self-check file."""

import secrets

from grader.answers.formats.yaml.writer import flow
from grader.answers.plain_data import alphabet_value
from grader.authoring.solutions import answers_file
from grader.authoring.template import answers_template
from grader.errors import fault
from grader.grading.assignment.assignment import Assignment
from grader.limits import DEFAULT_LIMITS
from grader.problems.problem import Problem
from grader.problems.solution import Solution
from grader.render.pages import page


def _takes_jflap(problem: Problem) -> bool:
    return any(form.is_drawing or form.is_regex for form in problem.forms)


def _page(assignment: Assignment, title: str, solutions: dict[str, Solution] | None) -> str:
    total = sum(problem.points for problem in assignment.problems)
    return page(
        "handout.html",
        title=title,
        total=total,
        sections=assignment.sections,
        drawn=next((each for each in assignment.problems if _takes_jflap(each)), None),
        solutions=solutions,
        description=assignment.description,
    )


def student_files(assignment: Assignment) -> dict[str, str]:
    sheet = _page(assignment, assignment.title, None)
    return {"handout.html": sheet, "answers.yaml": answers_template(assignment)}


def key_files(assignment: Assignment, solutions: dict[str, Solution]) -> dict[str, str]:
    key = _page(assignment, f"{assignment.title}: answer key", solutions)
    return {"solutions.html": key, "solutions.yaml": answers_file(solutions)}


def self_check(assignment: Assignment) -> str:
    """An assignment in which each reference is only a salted fingerprint."""
    salt = secrets.token_hex(16)
    entries, unchecked = [], []
    for problem in assignment.problems:
        keys = problem.self_check(salt)
        if keys is None:
            unchecked.append(problem.id)
            continue
        entry = {
            "id": problem.id,
            "type": problem.type,
            "points": problem.points,
            "alphabet": alphabet_value(problem.alphabet),
            "regex_syntax": problem.dialect.name,
            **keys,
        }
        entries.append("\n    ".join(f"{key}: {flow(value)}" for key, value in entry.items()))
    if not entries:
        raise fault(
            "self-check",
            "a self-check needs a problem of type dfa, nfa, regex, language or transducer",
        )
    top: dict[str, object] = {"format": 1, "title": assignment.title, "salt": salt}
    top |= {"credit": "all_or_nothing", "feedback": "verdict"}
    top |= {"unchecked": unchecked} if unchecked else {}
    top |= {"limits": assignment.limits._asdict()} if assignment.limits != DEFAULT_LIMITS else {}
    lines = ["# Check your answers with: grader grade self-check.yaml answers.yaml"]
    lines += [f"{key}: {flow(value)}" for key, value in top.items()]
    return "\n".join([*lines, "problems:", *(f"  - {entry}" for entry in entries), ""])
