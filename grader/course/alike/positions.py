"""The trait of a drawing: where its states lie in relation to each other, to the pixel.

Two hands do not put four states on the same pixels. Two runs of one tool do, so the work here is
to tell the two apart.
"""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from grader.answers.automaton import Automaton
from grader.answers.layout import Point
from grader.answers.shown import Shown
from grader.course.alike.given import given_machines
from grader.course.alike.trait import Trait, digest
from grader.problems.problem import Problem

# A tool starts at its margin: 30 pixels each way for JFLAP's layouts, 80 from the left for our
# JFLAP writer, and 110 from the top for the workbook's Tidy and its grid.
_LEFT_MARGINS, _TOP_MARGINS = (30, 80), (30, 110)
_ROUND = 5  # typed positions and those on a grid are multiples of this
# Two people who aim at one distance are taken to agree once in 16 times. If they aim to put two
# states in line, they miss by a few pixels at most, and agree once in 4.
_BITS_A_GAP, _BITS_NEARLY_IN_LINE = 4, 2
_FEWEST_STATES, _FEWEST_BITS, _MOST_BITS = 3, 12, 40


class _Given(NamedTuple):
    points: frozenset[Point]
    figures: frozenset[str]


def trait(problem: Problem, answer: Shown) -> Trait | None:
    """A tool's layout is a trait of 0 bits, so that it is still known when somebody moves it."""
    if not (isinstance(answer, Automaton) and answer.layout):
        return None
    given = _given(problem)
    points = sorted(set(answer.layout.values()) - given.points)
    if len(points) < _FEWEST_STATES:
        return None
    figure = _figure(points)
    is_their_own = figure not in given.figures and not _is_by_a_tool(answer.layout.values())
    key = digest(problem.id, "positions", figure)
    if not (is_their_own and (bits := _bits(points))):
        return Trait(problem.id, "positions", key)
    # One drawing may be saved again for the next problem, with other moves.
    habit = f"{digest(figure):x}"
    return Trait(problem.id, "positions", key, (str(len(points)),), (habit,), bits)


def _figure(ordered: list[Point]) -> str:
    """The same whatever the states are called, and wherever the whole is moved."""
    left, top = ordered[0]
    return " ".join([f"{round(x - left)},{round(y - top)}" for x, y in ordered])


def _is_by_a_tool(points: Iterable[Point]) -> bool:
    xs, ys = zip(*points)
    if min(xs) in _LEFT_MARGINS or min(ys) in _TOP_MARGINS:
        return True
    return any(each % 1 for each in xs + ys)  # a mouse gives whole pixels


def _bits(points: list[Point]) -> int:
    """For the distances that a hand chose. States in line, or evenly spaced, add nothing."""
    gaps = {round(b - a) for axis in zip(*points) for a, b in pairwise(sorted(axis))}
    bits = sum(
        _BITS_A_GAP if gap > _ROUND else _BITS_NEARLY_IN_LINE for gap in gaps if gap % _ROUND
    )
    return min(bits, _MOST_BITS) if bits >= _FEWEST_BITS else 0


@lru_cache(maxsize=256)
def _given(problem: Problem) -> _Given:
    machines = given_machines(problem)
    layouts = [sorted(set(each.layout.values())) for each in machines if each.layout]
    return _Given(frozenset().union(*layouts), frozenset(map(_figure, layouts)))
