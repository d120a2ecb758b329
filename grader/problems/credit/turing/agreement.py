"""How often a wrong Turing machine is right, beyond what comes free.

A machine that rejects everything is right on nearly every word, so members and other words weigh
the same. Each view of the sample is scored in this way, and the least score counts.
"""

import hashlib
from collections import Counter
from typing import NamedTuple

from grader.problems.credit.shares import beyond_guessing
from grader.problems.credit.turing.effort import spells_out
from grader.problems.credit.turing.sample import Sample, View
from grader.problems.results.score import beyond
from grader.theory.turing.examiner import Examiner, allowance
from grader.theory.turing.trial import Case, Result

_PATIENCE = 8  # times the steps that a usual machine takes


class Agreement(NamedTuple):
    share: float
    fingerprint: str  # of what it does on the sample; it serves to group answers, not to grade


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
    views, has_output = [*sample.views, *filter(None, [sample.long])], bool(examiner.task.output)
    cases = list(dict.fromkeys(case for view in views for side in view for case in side))
    long = set(sample.long.members if sample.long else ())
    is_right: dict[Case, bool] = {}
    results: list[Result | str] = []
    listed = set()
    for case in cases:
        most = min(_PATIENCE * allowance(case.word), steps // len(cases) + 1)
        verdict, outcome = examiner.attempt(case, most)
        is_right[case] = bool(verdict)
        result = examiner.result(outcome)
        results.append(result if verdict or result != case.expected else "does not halt")
        if verdict and case in long and spells_out(examiner.simulator, case.word, outcome):
            listed.add(case)
    shares = [_share(view, is_right, has_output) for view in sample.views]
    if sample.long:
        rest = sample.long._replace(members=[c for c in sample.long.members if c not in listed])
        shares.append(_share(rest, is_right, has_output) if rest.members else 0)
    return Agreement(max(min(shares), 0), fingerprint(results))


def fingerprint(facts: object) -> str:
    return hashlib.sha256(ascii(facts).encode()).hexdigest()
