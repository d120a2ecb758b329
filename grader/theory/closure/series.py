"""The fixed series of DFAs on which constructions are compared, smallest first.

Grades depend on it, so it is drawn with `random()` alone, whose values Python keeps stable.
DFAs with unreachable states belong to it: a construction must work for those too.
"""

import itertools
import random
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from grader.phrases import show_word

_MOST_OF_TWO_STATES = 96
_LARGER_AT_LEAST = 12
Draw = Callable[[], float]


class Given(NamedTuple):
    """A complete DFA that starts in state 0."""

    rows: tuple[tuple[int, ...], ...]
    accepting: tuple[int, ...]
    about: str = ""  # its language, where that is easily said


Case = tuple[Given, ...]


def size(case: Case) -> int:
    return max(len(given.rows) for given in case)


@lru_cache(maxsize=32)
def series(symbols: str, dfas: int) -> tuple[Case, ...]:
    draw = random.Random(1).random
    cases = _singles(symbols, draw) if dfas == 1 else _pairs(symbols, draw)
    distinct: dict[object, Case] = {}
    for case in cases:
        distinct.setdefault(tuple(given[:2] for given in case), case)
    return tuple(sorted(distinct.values(), key=size))


def least(cases: tuple[Case, ...]) -> int:
    """How many must be passed for an answer to count as right."""
    return sum(size(case) <= 2 for case in cases) + _LARGER_AT_LEAST


def _singles(symbols: str, draw: Draw) -> Iterator[Case]:
    width = len(symbols)
    found = [*_one_state(width), *_words(symbols, 3), *_two_states(width, draw)]
    if width == 1:
        found += [each for count in (3, 4) for each in _lassos(count)]
    for count, many in ((3, 40), (4, 14), (5, 6)):
        found += _counters(symbols, count)
        found += [_random(count, width, draw) for _ in range(many)]
        found += [_with_stray(_random(count - 1, width, draw), draw) for _ in range(many // 4)]
    return ((each,) for each in found)


def _pairs(symbols: str, draw: Draw) -> Iterator[Case]:
    width = len(symbols)
    ones, twos = _one_state(width), _two_states(width, draw)

    def pick(some: list[Given]) -> Given:
        return some[int(draw() * len(some))]

    yield from itertools.product(ones, ones)
    telling = [each for each in twos if len(each.accepting) == 1 and any(each.rows[0])]
    for one in ones:
        for _ in range(6):
            yield from ((one, pick(telling)), (pick(telling), one))
    words = list(_words(symbols, 2))
    yield from itertools.product(words[:4], repeat=2)
    for some, many in ((telling, 50), (twos, 20), (words, 20)):
        yield from ((pick(some), pick(some)) for _ in range(many))
    for counts in [(3, 2), (2, 3), (3, 3)] * 12 + [(4, 3), (3, 4)] * 3:
        yield tuple(_random(count, width, draw) for count in counts)


def _one_state(width: int) -> list[Given]:
    rows = ((0,) * width,)
    return [Given(rows, (), "no string"), Given(rows, (0,), "every string")]


def _two_states(width: int, draw: Draw) -> list[Given]:
    """All of them over one or two symbols, and a sample over more. The plainest come first."""
    if width <= 2:
        rows = list(itertools.product((0, 1), repeat=width))
        tables = itertools.product(rows, rows)
        found = [Given(table, marks) for table in tables for marks in ((1,), (0,), (0, 1), ())]
    else:
        found = []
        for index in range(_MOST_OF_TWO_STATES):
            table = tuple(tuple(int(2 * draw()) for _ in range(width)) for _ in range(2))
            found.append(Given(table, (index % 2,)))
    return sorted(found, key=lambda each: (not any(each.rows[0]), len(each.accepting) != 1))


def _words(symbols: str, longest: int) -> Iterator[Given]:
    """The DFAs of one word each: every symbol, and up to nine words of each greater length."""
    for length in range(longest + 1):
        count = len(symbols) ** length
        many = count if length < 2 else min(count, 9)
        # A stride that shares no factor with the count varies every position of the word.
        stride = 1 if many == count else count // many // len(symbols) * len(symbols) + 1
        for index in range(many):
            number = index * stride + (0 if many == count else index // 2)
            word = [number // len(symbols) ** at % len(symbols) for at in range(length)][::-1]
            trap = length + 1
            rows = [
                tuple(at + 1 if on == wanted else trap for on in range(len(symbols)))
                for at, wanted in enumerate(word)
            ]
            rows += [(trap,) * len(symbols)] * 2
            about = f"only {show_word(''.join(symbols[on] for on in word))}"
            yield Given(tuple(rows), (length,), about)


def _counters(symbols: str, count: int) -> Iterator[Given]:
    for left in (0, 1):
        rows = tuple(((state + 1) % count,) * len(symbols) for state in range(count))
        yield Given(rows, (left,), f"the strings whose length is {left} modulo {count}")


def _lassos(count: int) -> Iterator[Given]:
    for back, marks in itertools.product(range(count), range(1, 2**count - 1)):
        rows = (*((state + 1,) for state in range(count - 1)), (back,))
        yield Given(rows, tuple(state for state in range(count) if marks >> state & 1))


def _with_stray(given: Given, draw: Draw) -> Given:
    """With one more state, which accepts and which no word reaches."""
    count = len(given.rows)
    row = tuple(int(draw() * (count + 1)) for _ in given.rows[0])
    return Given((*given.rows, row), (*given.accepting, count))


def _random(count: int, width: int, draw: Draw) -> Given:
    """Every state is reachable, some accept and some do not."""
    rows = [[int(draw() * count) for _ in range(width)] for _ in range(count)]
    free = [(0, on) for on in range(width)]
    for state in range(1, count):
        source, on = free.pop(int(draw() * len(free)))
        rows[source][on] = state
        free += [(state, on) for on in range(width)]
    marks = 1 + int(draw() * (2**count - 2))
    return Given(tuple(map(tuple, rows)), tuple(s for s in range(count) if marks >> s & 1))
