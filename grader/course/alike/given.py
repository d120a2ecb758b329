"""The machines that students are shown, whose names and positions are nobody's own."""

from grader.answers.automaton import Automaton
from grader.problems.language_problem import LanguageProblem
from grader.problems.problem import Problem


def given_machines(problem: Problem) -> list[Automaton]:
    pieces = problem.pieces if isinstance(problem, LanguageProblem) else []
    return [each.machine for each in pieces if each.machine]
