"""Finds long words of a language, and their near misses.

Few long words are in a language such as aⁿbⁿcⁿ, so random ones would show nothing. A grammar or a
pattern can make its own. Where a machine is all that we have, its short words are grown.
"""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import count, groupby
from math import gcd
from typing import TYPE_CHECKING, TypeVar

from grader.errors import TooLargeError
from grader.limits import Budget

if TYPE_CHECKING:
    from grader.theory.grammars.language import ContextFree
    from grader.theory.patterns.matcher import Pattern

T = TypeVar("T")
FURTHEST = 200
_FAR_LENGTHS = (48, 49, 50, 63, 64, 65, 99, 100, 101, 102, 149, 150, 151, 199, 200)
_FILLINGS = 400


class Dice:
    """Seeded. Only `random()` gives the same numbers in every Python."""

    def __init__(self, symbols: str) -> None:
        self.symbols, self._random = symbols, random.Random(0).random

    def below(self, bound: int) -> int:
        return int(self._random() * bound)

    def one_of(self, choices: Sequence[T]) -> T:
        return choices[self.below(len(choices))]

    def word(self, length: int) -> str:
        """Sometimes of only one or two symbols, so that `w # w` gets a `w` without `#`."""
        symbols = self.symbols
        if self.below(2):
            symbols = self.one_of(symbols) + self.one_of(symbols)
        return "".join(self.one_of(symbols) for _ in range(length))

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random())


def of_grammar(language: "ContextFree", longest: int) -> Iterator[str]:
    from grader.theory.grammars.samples import rule_words

    yield from filter(None, rule_words(language.binary, 0, FURTHEST))
    draw, budget, lengths = random.Random(0), Budget(language.limits.steps // 10), language.lengths
    with suppress(TooLargeError):
        for length in (*range(longest + 1), *range(longest + 1), *_FAR_LENGTHS):
            if lengths and lengths.whole >> length & 1:
                yield lengths.member(length, draw, budget)


def of_pattern(pattern: "Pattern", dice: Dice) -> Iterator[str]:
    """Its variables filled in at random. Most such words fail its condition, if it has one."""
    from grader.theory.patterns.amounts import UndefinedError
    from grader.theory.patterns.definitions import with_definitions
    from grader.theory.patterns.terms import Values, number_names, word_names

    word, _ = with_definitions(pattern.word, pattern.condition)
    for _ in range(_FILLINGS):
        bound = dice.one_of((4, 7, 7, 12, 12, 20, 20, 40, 100)) + dice.below(2) * pattern.size
        usual = dice.below(bound)  # conditions often want two numbers to be equal
        numbers = {n: dice.one_of((usual, dice.below(bound))) for n in number_names(word)}
        words = {name: dice.word(dice.below(min(bound, FURTHEST))) for name in word_names(word)}
        with suppress(UndefinedError, TooLargeError):
            yield word.value(Values(numbers, words))


def plain(dice: Dice, longest: int) -> Iterator[str]:
    """Random words, and runs of one symbol, which make carries and counters go far."""
    for length in (*range(longest + 1), *_FAR_LENGTHS):
        yield from (dice.word(length), dice.word(length))
    for symbol in dice.symbols[:12]:
        yield from (symbol * length for length in (longest // 2, longest - 1, longest))
    # With one symbol, that is every word.
    for size in range(
        1, (FURTHEST if len(dice.symbols) == 1 else longest // len(dice.symbols)) + 2
    ):
        yield "".join(symbol * size for symbol in dice.symbols)


def _with(word: str, pieces: Iterable[tuple[int, str]]) -> str:
    for at, piece in sorted(pieces, reverse=True):
        word = word[:at] + piece + word[at:]
    return word


def _doubled(word: str, dice: Dice) -> str:
    """A few symbols twice, as from abc to aabbcc."""
    places = [dice.below(len(word)) for _ in range(dice.one_of((1, 2, 2, 3, 3, 3, 4, 5, 6)))]
    return _with(word, ((at, word[at]) for at in places))


def _stretched(word: str, dice: Dice) -> str:
    """One symbol twice and another many times, as in a table of squares or products."""
    a, b = dice.below(len(word)), dice.below(len(word))
    return _with(word, [(a, word[a]), (b, word[b] * dice.below(len(word) // 2 + 4))])


def _scaled(word: str, dice: Dice) -> str:
    """Each run of one symbol longer in proportion, as from abbccc to aabbbbcccccc."""
    runs = [(symbol, len(list(run))) for symbol, run in groupby(word)]
    unit = gcd(*(size for _, size in runs))
    return "".join(symbol * (size + size // unit) for symbol, size in runs)


def _mirrored(word: str, dice: Dice) -> str:
    at, symbol = dice.below(len(word) + 1), dice.one_of(dice.symbols)
    return _with(word, [(at, symbol), (len(word) - at, symbol)])


def _in_both_halves(word: str, dice: Dice) -> str:
    at, symbol = dice.below(len(word) // 2 + 1), dice.one_of(dice.symbols)
    return _with(word, [(at, symbol), (at + (len(word) + 1) // 2, symbol)])


def _anywhere(word: str, dice: Dice) -> str:
    places = [dice.below(len(word) + 1) for _ in range(1 + dice.below(3))]
    return _with(word, ((at, dice.one_of(dice.symbols)) for at in places))


_WAYS = (_doubled, _stretched, _scaled, _mirrored, _in_both_halves, _anywhere)


def grown(
    seeds: Sequence[str], has: Callable[[str], bool], dice: Dice, longest: int
) -> Iterator[str | None]:
    """Members made from members, for ever, with None for each try that failed.

    A way of growing that has worked is tried more often, and so is a long word.
    """
    known, ways = sorted((each for each in seeds if 0 < len(each) < longest), key=len), list(_WAYS)
    seen = set(known)
    for _ in count() if known else ():
        parent = known[-1 - dice.below(min(len(known), dice.one_of((3, 3, 12, len(known)))))]
        way = dice.one_of(dice.one_of((ways, _WAYS)))
        word = way(parent, dice)
        is_new = word not in seen and has(word)
        seen.add(word)
        if is_new:
            ways.append(way)
            if len(word) < longest:
                known = sorted([*known, word], key=len)
        yield word if is_new else None


def near_miss(word: str, dice: Dice) -> str:
    """The word with a small change, most often at an end or where the symbol changes."""
    joints = [0, len(word), *(at for at in range(1, len(word)) if word[at - 1] != word[at])]
    at = dice.one_of((dice.one_of(joints[:2]), dice.one_of(joints), dice.below(len(word) + 1)))
    at = max(at - dice.below(2), 0)
    left, here, right = word[:at], word[at : at + 1], word[at + 1 :]
    new, other = dice.one_of(dice.symbols), dice.below(len(word) + 1)
    removed = left + right
    return dice.one_of(
        (
            removed,
            left + here + here + right,
            left + new + here + right,
            left + new + right,
            left + new + right,
            left + right[:1] + here + right[1:],
            removed[:other] + here + removed[other:],
            dice.one_of((left + right[1:], left + here * 3 + right, word[::-1], word + word[:3])),
        )
    )


def pumped(word: str, extra: int, dice: Dice) -> str:
    """With one run of a symbol longer by `extra`. A machine that counts modulo that is fooled."""
    starts = [at for at in range(len(word)) if not at or word[at - 1] != word[at]]
    at = dice.one_of(starts) if word else 0
    return word[:at] + word[at : at + 1] * extra + word[at:]
