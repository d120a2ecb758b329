"""The problem sheet, the answer key and the self-check file."""

import secrets
from typing import NamedTuple

from grader.assignment.assignment import Assignment
from grader.authoring.instructions import answers_template, instructions
from grader.authoring.solutions import Solution, answers_file
from grader.automata.canonical import fingerprint
from grader.errors import fault
from grader.formats.common.answer import Expression
from grader.formats.writers import alphabet_value, flow
from grader.limits import DEFAULT_LIMITS
from grader.problem.problem import Constraints, Problem
from grader.problem_types import CONSTRUCTIONS
from grader.regex.printer import write
from grader.render.pages import page
from grader.result.result import Exhibit


class Sheet(NamedTuple):
    problem: Problem
    given: Exhibit | None
    instructions: list[str]
    solution: Solution | None


def given_exhibit(problem: Problem) -> Exhibit | None:
    given = problem.given
    if given is None:
        return None
    if isinstance(given.written, Expression):
        regex = given.written.regex
        if given.written.dialect is not problem.dialect:
            regex = regex._replace(text=write(regex.nodes, regex.alphabet, problem.dialect))
        return Exhibit(regex=regex)
    if problem.type == "lexer" and not given.written:
        return Exhibit(rules=given.rules)
    return Exhibit(given.nfa, given.written.tokens if given.written else None)


def _page(assignment: Assignment, title: str, solutions: dict[str, Solution] | None) -> str:
    sheets = [
        Sheet(
            problem,
            given_exhibit(problem),
            instructions(problem),
            (solutions or {}).get(problem.id),
        )
        for problem in assignment.problems
    ]
    total = sum(problem.points for problem in assignment.problems)
    return page(
        "handout.html", title=title, total=total, sheets=sheets, is_key=solutions is not None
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
        if problem.type not in CONSTRUCTIONS or problem.reference.dfa is None:
            unchecked.append(problem.id)
            continue
        constraints = zip(Constraints._fields, problem.constraints, Constraints())
        entry = {
            "id": problem.id,
            "type": problem.type,
            "points": problem.points,
            "alphabet": alphabet_value(problem.alphabet),
            "regex_syntax": problem.dialect.name,
            **{key: value for key, value, default in constraints if value != default},
            "fingerprint": fingerprint(problem.reference.dfa, salt),
        }
        entries.append("\n    ".join(f"{key}: {flow(value)}" for key, value in entry.items()))
    if not entries:
        raise fault(
            "self-check", "a self-check needs a problem of type dfa, nfa, regex or language"
        )
    top: dict[str, object] = {"format": 1, "title": assignment.title, "salt": salt}
    top |= {"credit": "all_or_nothing", "feedback": "verdict"}
    top |= {"unchecked": unchecked} if unchecked else {}
    top |= {"limits": assignment.limits._asdict()} if assignment.limits != DEFAULT_LIMITS else {}
    lines = ["# Check your answers with: grader grade self-check.yaml answers.yaml"]
    lines += [f"{key}: {flow(value)}" for key, value in top.items()]
    return "\n".join([*lines, "problems:", *(f"  - {entry}" for entry in entries), ""])
