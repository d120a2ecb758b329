"""An assignment, once read and checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from grader.errors import Message, Place
from grader.limits import Limits
from grader.notation.charset import CharSet
from grader.problems.problem import Problem
from grader.problems.results.group import Group
from grader.problems.results.prose import NO_PROSE, Prose
from grader.problems.results.result import Exhibit


class SubmissionLimit(NamedTuple):
    submissions: int
    hours: float | None = None


class LatePenalty(NamedTuple):
    percent_per_day: float
    grace_minutes: float = 0
    max_percent: float = 100


class Sample(NamedTuple):
    """A submission whose score the instructor has recorded."""

    file: str
    score: float
    place: Place


class Section(NamedTuple):
    """A group with its parts, or one problem that is in no group."""

    group: Group | None
    problems: tuple[Problem, ...]

    @property
    def points(self) -> float:
        return sum(problem.points for problem in self.problems)

    def shared(self) -> list[Exhibit]:
        """What the group gives, which a page shows once, above its parts."""
        return next((each.shown() for each in self.problems if "given" in each.inherited), [])

    def own(self, problem: Problem) -> list[Exhibit]:
        return [] if "given" in problem.inherited else problem.shown()


@dataclass(frozen=True, eq=False)
class Assignment:
    title: str
    problems: tuple[Problem, ...]
    limits: Limits
    format: int = 1
    visibility: str = "visible"
    submission_limit: SubmissionLimit | None = None
    late_penalty: LatePenalty | None = None
    samples: tuple[Sample, ...] = ()
    unchecked: tuple[str, ...] = ()  # ids that a self-check file cannot judge
    files: Mapping[str, bytes] = field(default_factory=dict)  # what {file: …} names, by that name
    description: Prose = NO_PROSE
    warnings: tuple[Message, ...] = ()  # for `check`

    @cached_property
    def sections(self) -> list[Section]:
        """The problems in order, with the parts of a group together."""
        runs = groupby(self.problems, lambda problem: problem.group or problem)
        return [Section(parts[0].group, parts) for _, run in runs if (parts := tuple(run))]

    @cached_property
    def symbols(self) -> CharSet:
        return CharSet.union(problem.alphabet for problem in self.problems)

    @property
    def is_self_check(self) -> bool:
        return not all(problem.has_key for problem in self.problems)
