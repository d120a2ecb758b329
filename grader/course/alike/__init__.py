"""Finds submissions that are alike in ways that are rare in their class.

An answer has traits. A trait that only a few submissions share is a clue. A pair is named when its
clues together are more than chance would give any pair in that class.
"""

from grader.course.alike import mistakes, names, positions, texts
from grader.course.alike.likeness import Likeness, Pair
from grader.course.alike.trait import Trait
from grader.problems.problem import Problem
from grader.problems.results.result import YOURS, ProblemResult

__all__ = ["Likeness", "Pair", "Trait", "traits"]


def traits(problem: Problem, result: ProblemResult, written: str = "") -> tuple[Trait, ...]:
    """`result` has every level of feedback, and `written` is text that staff mark by hand."""
    found = [mistakes.trait(problem, result), texts.trait(problem, written)]
    exhibit = result.exhibit
    # A run's exhibit, for one, is the instructor's automaton and not the student's.
    if exhibit and exhibit.shown and exhibit.caption == YOURS:
        found += [names.trait(problem, exhibit.shown), positions.trait(problem, exhibit.shown)]
    return tuple(filter(None, found))
