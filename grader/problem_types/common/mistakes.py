"""The instructor's own words and credit for a known wrong language."""

from grader.automata.dfa import DFA
from grader.errors import Message
from grader.problem.problem import Mistake, Problem
from grader.result.score import Score


def known_mistake(problem: Problem, dfa: DFA | None) -> Mistake | None:
    """The first entry whose canonical DFA is `dfa`."""
    return next((each for each in problem.mistakes if dfa and each.language.dfa == dfa), None)


def instructor_message(mistake: Mistake | None) -> list[Message]:
    return [Message("mistake", mistake.message)] if mistake and mistake.message else []


def instructor_score(mistake: Mistake | None) -> Score | None:
    if mistake is None or mistake.credit is None:
        return None
    return Score(mistake.credit, "this is a mistake that your instructor has marked")
