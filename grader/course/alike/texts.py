"""The trait of a typed text, and how texts that are nearly the same are found.

A text is cut into passages of four words. Those with the lowest checksums are its sample, so two
texts that share most of their passages share most of their samples (Broder's min-wise sketch).
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import combinations
from zlib import crc32

from grader.course.alike.trait import Trait
from grader.problems.problem import Problem

_WORD = re.compile(r"\w+")
_PASSAGE = 4
_FEWEST_WORDS = 40
_SAMPLE, _ENOUGH_SHARED = 48, 0.6
_MOST_HOLDERS = 10  # a passage that more people wrote is a stock phrase, in a class of any size
_LONGEST_READ = 20_000
_BITS = 40  # far past chance, and so enough by itself


def trait(problem: Problem, written: str) -> Trait | None:
    if not written:
        return None
    prompt = _in_the_prompt(problem)
    own = {each for each in _passages(written[:_LONGEST_READ]) if each not in prompt}
    # Symbols are no measure of length: everybody writes "w = x y z" in the same way.
    if sum(len(first) > 1 and first.isalpha() for first, *_ in own) < _FEWEST_WORDS:
        return None
    checksums = {crc32(" ".join(each).encode(errors="replace")) for each in own}
    sample = tuple(sorted(checksums)[:_SAMPLE])
    return Trait(problem.id, "text", 0, bits=_BITS, passages=sample)


def _passages(text: str) -> Iterator[tuple[str, ...]]:
    words = _WORD.findall(text.casefold())
    return zip(*(words[start:] for start in range(_PASSAGE)))


@lru_cache(maxsize=256)
def _in_the_prompt(problem: Problem) -> frozenset[tuple[str, ...]]:
    return frozenset(each for prose in problem.public_prose() for each in _passages(prose.text))


def near_pairs(texts: Mapping[int, Trait], most_holders: int) -> list[tuple[int, int]]:
    """The submissions whose texts consist mostly of the same rare passages."""
    holders: defaultdict[int, list[int]] = defaultdict(list)
    for submission, text in texts.items():
        for passage in text.passages:
            holders[passage].append(submission)
    shared: Counter[tuple[int, int]] = Counter()
    for some in holders.values():
        if len(some) <= min(most_holders, _MOST_HOLDERS):
            shared.update(combinations(some, 2))
    return [
        pair
        for pair, count in shared.items()
        if count >= _ENOUGH_SHARED * max(len(texts[each].passages) for each in pair)
    ]
