"""Grades an answer that we made ourselves, just as a student's file would be."""

from collections.abc import Iterable, Iterator

from grader.answers.documents.source import Source
from grader.answers.formats.yaml.writer import to_yaml
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message, Place
from grader.phrases import quote
from grader.problems.problem import Problem
from grader.problems.solution import Solution


def shortfall(problem: Problem, document: Document) -> str | None:
    """Why the answer does not earn full marks, or None if it does."""
    try:
        found = problem.assess(Source("answer.yaml", to_yaml(document)))
    except GraderError as error:
        return error.messages[0].text
    if found.score.is_full:
        return None
    return found.messages[0].text if found.messages else found.score.reason


def first_with_full_marks(problem: Problem, solutions: Iterable[Solution]) -> Solution:
    """Or else the first of all, or an empty one."""
    first = None
    for solution in solutions:
        first = first or solution
        if shortfall(problem, solution.document) is None:
            return solution
    return first or Solution({})


def copying_faults(
    problem: Problem, copies: Iterable[tuple[str, Document, Place]]
) -> Iterator[Message]:
    """Each copy is what students are shown, the answer that it makes, and where it stands."""
    for what, document, place in copies:
        if shortfall(problem, document) is None:
            text = f"students are shown {what}, and copying it earns full marks"
            yield Message("copied", f"{text} for {quote(problem.id)}", place)
