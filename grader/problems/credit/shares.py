"""Shares of a problem's points, for any type of problem."""

from collections.abc import Sequence

from grader.problems.problem import Problem
from grader.problems.results.score import CHANGES, Score, percent, rounded_down


def partial(problem: Problem, share: float, reason: str) -> Score:
    """A wrong answer's score, in whole percent and within the cap."""
    return Score(share, reason, problem.shares.wrong_at_most)


def for_changes(problem: Problem, count: int) -> float:
    shares = problem.shares
    worth = (shares.one_edit, shares.two_edits, shares.three_edits)
    return worth[count - 1] if count <= len(worth) else 0.0


def repaired(problem: Problem, count: int = 1) -> Score:
    """For an answer that is so many changes from right."""
    return partial(problem, for_changes(problem, count), f"{CHANGES[count - 1]} would fix it")


def against_chance(share: float) -> str:
    """The end of a reason that begins "it agrees with the language"."""
    whole = rounded_down(share)
    return f"{percent(whole)} beyond chance" if whole else "no better than chance"


def with_a_broken_rule(problem: Problem, score: Score) -> Score:
    kept = problem.shares.broken_constraint
    return score.cut(kept, "an answer that breaks a rule of the problem")


def no_nearer_to_the_rules(problem: Problem) -> Score:
    """Where the task is to bring `given` within them."""
    return given_back(problem, "it comes no nearer to the rules than what was given")


def given_back(problem: Problem, reason: str = "this is what was given") -> Score:
    return Score(problem.shares.given_back, reason)


def progress(problem: Problem, share: float) -> Score:
    """For an answer to a problem whose `given` would itself earn something."""
    if share < 0.01:
        return partial(problem, 0, "it is no nearer to right than what was given")
    way = percent(rounded_down(share))
    return partial(problem, share, f"it has come {way} of the way from what was given")


def beyond_guessing(inside: Sequence[bool], outside: Sequence[bool]) -> float:
    """For things sorted into two sides: 1 if all are right, and 0 for a guess.

    The sides weigh the same. With 3 of 4 right inside and 1 of 1 outside, the mean is 7/8, which is
    3/4 of the way from a half to 1.
    """
    shares = [sum(side) / len(side) for side in (inside, outside) if side]
    return 2 * sum(shares) / len(shares) - 1
