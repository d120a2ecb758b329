"""How often a wrong Turing machine is right, beyond what comes free.

A machine that rejects everything is right on nearly every word, so members and other words weigh
the same. One that only checks a word's shape or its length rejects most other words, so near misses
of each kind are scored apart. A list can match the short words, so long ones are too. The least of
these scores counts.
"""

import hashlib
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, TypeVar

from grader.problems.credit.shares import beyond_guessing
from grader.problems.results.score import beyond
from grader.theory.turing.examiner import Examiner, allowance
from grader.theory.turing.trial import Case, Result, Trial

T = TypeVar("T")
_MOST_ON_A_SIDE = 60
_FEWEST_OF_A_KIND = 10
_PATIENCE = 8  # times the steps that a usual machine takes


class View(NamedTuple):
    members: list[Case]
    others: list[Case]


Sample = list[View]


class Agreement(NamedTuple):
    share: float
    fingerprint: str  # of what it does on the sample; it serves to group answers, not to grade


def _spread(items: Sequence[T]) -> list[T]:
    """Some from all along the list."""
    count = min(len(items), _MOST_ON_A_SIDE)
    return [items[at * len(items) // count] for at in range(count)]


def _pairs(word: str) -> set[tuple[str, str]]:
    """The symbols that stand side by side, where "" is an end of the word."""
    return set(pairwise(["", *word, ""]))


def _kinds_of_others(members: list[Case], others: list[Case]) -> list[list[Case]]:
    """Those that look like members in one way or another, and so are hard to reject."""
    words = [case.word for case in members]
    shape = set().union(*map(_pairs, words))
    lengths, symbols = set(map(len, words)), {"".join(sorted(word)) for word in words}
    shaped = [case for case in others if _pairs(case.word) <= shape]
    return [
        shaped,
        [case for case in others if len(case.word) in lengths],
        [case for case in shaped if len(case.word) in lengths],
        [case for case in others if "".join(sorted(case.word)) in symbols],
    ]


def make_sample(trial: Trial) -> Sample:
    members = [case for case in trial.cases if case.expected is not None]
    others = [case for case in trial.cases if case.expected is None]
    views = [View(members, others)]
    views += (
        View(members, e) for e in _kinds_of_others(members, others) if len(e) >= _FEWEST_OF_A_KIND
    )
    longer = View(*([c for c in side if len(c.word) > trial.every_word_to] for side in views[0]))
    if longer.members:
        views.append(View(longer.members, longer.others or others))
    return [View(_spread(view.members), _spread(view.others)) for view in views]


def _free_share(members: list[Case]) -> float:
    """Of the outputs, those that come from doing nothing, or from always giving the same."""
    unchanged = sum(case.expected == tuple(case.word) for case in members)
    return max(unchanged, *Counter(case.expected for case in members).values()) / len(members)


def _share(view: View, is_right: dict[Case, bool], has_output: bool) -> float:
    members, others = ([is_right[case] for case in side] for side in view)
    if not (has_output and members):
        return beyond_guessing(members, others)
    share = beyond(sum(members) / len(members), min(_free_share(view.members), 0.99))
    return min(share, beyond_guessing(members, others)) if others else share


def agreement(examiner: Examiner, sample: Sample, steps: int) -> Agreement:
    cases = list(dict.fromkeys(case for view in sample for side in view for case in side))
    is_right: dict[Case, bool] = {}
    results: list[Result | str] = []
    for case in cases:
        most = min(_PATIENCE * allowance(case.word), steps // len(cases) + 1)
        verdict, outcome = examiner.attempt(case, most)
        is_right[case] = bool(verdict)
        result = examiner.result(outcome)
        results.append(result if verdict or result != case.expected else "does not halt")
    share = min(_share(view, is_right, bool(examiner.task.output)) for view in sample)
    return Agreement(max(share, 0), fingerprint(results))


def fingerprint(facts: object) -> str:
    return hashlib.sha256(ascii(facts).encode()).hexdigest()
