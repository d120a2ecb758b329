"""Shares of a problem's points, for any type of problem."""

from collections.abc import Sequence

from grader.problems.problem import Problem
from grader.problems.results.score import Score, percent

NO_NEARER = "it is no nearer to right than what was given"


def partial(problem: Problem, share: float, reason: str) -> Score:
    """A wrong answer's score, in whole percent and within the cap."""
    return Score(share, reason, problem.shares.wrong_at_most)


def for_changes(problem: Problem, count: int) -> float:
    shares = problem.shares
    worth = (shares.one_edit, shares.two_edits, shares.three_edits)
    return worth[count - 1] if count <= len(worth) else 0.0


def given_back(problem: Problem, reason: str = "this is what was given") -> Score:
    return Score(problem.shares.given_back, reason)


def progress(problem: Problem, share: float) -> Score:
    """For an answer to a problem whose `given` would itself earn something."""
    if share < 0.01:
        return partial(problem, 0, NO_NEARER)
    way = percent(int(100 * share + 1e-9) / 100)
    return partial(problem, share, f"it has come {way} of the way from what was given")


def beyond_guessing(inside: Sequence[bool], outside: Sequence[bool]) -> float:
    """For things sorted into two sides: 1 if all are right, and 0 for a guess.

    The sides weigh the same. With 3 of 4 right inside and 1 of 1 outside, the mean is 7/8, which is
    3/4 of the way from a half to 1.
    """
    shares = [sum(side) / len(side) for side in (inside, outside) if side]
    return 2 * sum(shares) / len(shares) - 1
