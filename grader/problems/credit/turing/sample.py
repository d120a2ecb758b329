"""The words on which a wrong Turing machine's agreement is measured.

A machine that only checks a word's shape or its length rejects most words outside the language. So
the words that such a check cannot tell from members are scored apart, once for each check.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from grader.theory.turing.trial import LONG, Case, Trial

_MOST_ON_A_SIDE = 60
_FEWEST_OF_A_KIND = 6
_PERIOD = 6  # a length's remainder by this tells those by 2 and by 3


class View(NamedTuple):
    members: list[Case]
    others: list[Case]


class Sample(NamedTuple):
    views: list[View]
    long: View | None  # a list can match the short words


def _pairs(word: str) -> set[tuple[str, str]]:
    """The symbols that stand side by side, where "" is an end of the word."""
    return set(pairwise(["", *word, ""]))


def _blocks(word: str) -> str:
    """aba for aabbba."""
    return "".join(symbol for symbol, _ in groupby(word))


def _counts(word: str) -> str:
    return "".join(sorted(word))


def _rhythm(word: str) -> Hashable:
    return len(word) % _PERIOD


def _ends_and_parities(word: str) -> Hashable:
    return word[:1], word[-1:], frozenset(each for each in set(word) if word.count(each) % 2)


def _all_at_once(word: str) -> Hashable:
    return _blocks(word)[:4], _rhythm(word), _ends_and_parities(word)


_CHECKS: tuple[Callable[[str], Hashable], ...] = (
    len,
    _blocks,
    _counts,
    _rhythm,
    _ends_and_parities,
    _all_at_once,
)


def _look_alikes(members: list[Case], others: list[Case]) -> Iterator[list[Case]]:
    """Those with only the members' pairs, and those that pass each check as well, if enough do."""
    shape = set().union(*(_pairs(word) for word, _ in members))
    shaped = [case for case in others if _pairs(case.word) <= shape]
    yield shaped
    for check in _CHECKS:
        passing = {check(word) for word, _ in members}
        found = [case for case in shaped if check(case.word) in passing]
        if len(found) < _FEWEST_OF_A_KIND:
            found = [case for case in others if check(case.word) in passing]
        yield found


def _spread(cases: Sequence[Case]) -> list[Case]:
    """Some from all along the list."""
    count = min(len(cases), _MOST_ON_A_SIDE)
    return [cases[at * len(cases) // count] for at in range(count)]


def make_sample(trial: Trial) -> Sample:
    members = [case for case in trial.cases if case.expected is not None]
    others = [case for case in trial.cases if case.expected is None]
    kinds = [others, *(e for e in _look_alikes(members, others) if len(e) >= _FEWEST_OF_A_KIND)]
    views = [View(_spread(members), _spread(kind)) for kind in kinds]
    short = min(trial.every_word_to, LONG // 2)
    inside, outside = ([c for c in side if len(c.word) > short] for side in (members, others))
    return Sample(views, View(_spread(inside), _spread(outside or others)) if inside else None)
