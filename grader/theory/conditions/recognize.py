"""Finds the conditions that fit an automaton, by trying a stock of them on all short words at once.

A set of short words is a bit mask, in the order of `Sample.words`. A fit on those is only a
candidate: whoever uses it proves it on the automata.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache, reduce
from itertools import combinations, compress, islice
from operator import and_, or_
from typing import NamedTuple

from grader.limits import DEFAULT_LIMITS, Budget
from grader.notation.charset import CharSet
from grader.theory.automata.compare import short_words
from grader.theory.automata.dfa import DFA
from grader.theory.automata.language import Label
from grader.theory.automata.product import combine
from grader.theory.conditions.condition import Condition
from grader.theory.conditions.counts import Count, Length, Number, Runs
from grader.theory.conditions.english import Predicate, joined
from grader.theory.conditions.numbers import EVEN, ODD, NumberTest
from grader.theory.conditions.patterns import (
    At,
    AtEvery,
    Contains,
    EndsWith,
    StartsWith,
    Subsequence,
    Words,
)

MOST_SYMBOLS = 5
_MOST_WORDS = 800
_MOST_PROOFS = 4
_THIRDS = [NumberTest(mod=3, remainder=rest) for rest in range(3)]


class Candidate(NamedTuple):
    """A condition or its denial, with the short words of which it holds."""

    condition: Condition
    is_denied: bool
    mask: int

    def english(self) -> Predicate:
        found = self.condition.english()
        return found.denied() if self.is_denied else found

    def dfa(self, alphabet: CharSet) -> DFA:
        return (_denial if self.is_denied else _dfa)(self.condition, alphabet)


@lru_cache(maxsize=2048)
def _dfa(condition: Condition, alphabet: CharSet) -> DFA:
    return condition.dfa(alphabet, DEFAULT_LIMITS)


@lru_cache(maxsize=2048)
def _denial(condition: Condition, alphabet: CharSet) -> DFA:
    return _dfa(condition, alphabet).relabelled(lambda label: not label)


def _stock(symbols: str) -> Iterator[Condition]:
    """The plainest first, since the first of equals is chosen."""
    longest = {1: 1, 2: 4, 3: 2}.get(len(symbols), 2)
    words = [word for word in short_words(symbols, longest) if word]
    yield Words(("",))
    for word in words:
        yield from (StartsWith(word), EndsWith(word), Contains(word))
    yield from _about_length()
    for symbol in symbols:
        yield from _about_symbol(symbol)
    if len(symbols) <= 3:
        for word in words:
            yield from _about_word(word)
    if symbols == "01":  # "is a multiple of 3 in binary"
        yield from (Number(test, 2) for test in (*_THIRDS, NumberTest(mod=5)))


def _about_length() -> Iterator[Condition]:
    """Such as an even length, at least 3 symbols, or exactly 2."""
    yield from map(Length, [EVEN, *_THIRDS, *(NumberTest(mod=mod) for mod in (4, 5, 6))])
    yield from (Length(NumberTest(n)) for n in range(2, 8))
    yield from (Length(NumberTest.exactly(n)) for n in range(1, 6))


def _about_symbol(symbol: str) -> Iterator[Condition]:
    """Such as two a's or more, an a third from the end, or a's only in runs of odd length."""
    amounts = [*map(NumberTest, range(2, 5)), *map(NumberTest.exactly, range(1, 4))]
    yield from (Count(test, symbol) for test in (EVEN, *amounts, *_THIRDS, NumberTest(mod=4)))
    yield from (At(position, symbol) for position in (2, 3, 4, -2, -3, -4))
    yield from (AtEvery(2, first, symbol) for first in (1, 2))
    yield from (Runs(test, symbol) for test in (EVEN, ODD, NumberTest(2)))


def _about_word(word: str) -> Iterator[Condition]:
    """Such as an a with a b somewhere after it, or ab exactly once."""
    if 1 < len(word) < 4 and len(set(word)) > 1:  # the subsequence aa is just two a's
        yield Subsequence(word)
    if len(word) == 2:
        yield from (Count(test, word) for test in (EVEN, NumberTest(2), NumberTest.exactly(1)))


class Sample:
    """All short words over some symbols, and what each condition of the stock makes of them."""

    def __init__(self, symbols: str) -> None:
        self.symbols = symbols
        self.longest = 1
        while self.longest < 30 and len(symbols) ** (self.longest + 1) * 2 <= _MOST_WORDS:
            self.longest += 1
        self.size = sum(len(symbols) ** n for n in range(self.longest + 1))
        self.mask_of = lru_cache(maxsize=2048)(self._mask_of)
        self.everything = (1 << self.size) - 1
        found = [(each, self.mask_of(each, CharSet.of(symbols))) for each in _stock(symbols)]
        by_mask = {0: None, self.everything: None}
        self.candidates: list[Candidate] = []
        for is_denied in (False, True):
            for condition, mask in found:
                mask = self.everything ^ mask if is_denied else mask
                if mask not in by_mask:
                    by_mask[mask] = None
                    self.candidates.append(Candidate(condition, is_denied, mask))
        self._masks = [each.mask for each in self.candidates]

    def masks(self, dfa: DFA) -> defaultdict[Label, int]:
        """The words that get each label: shortest first, then in the order of the symbols."""
        columns = [dfa.partition.column(symbol) or 0 for symbol in self.symbols]
        # A state is a character here, so that one translation takes a step for every word.
        steps = ["".join([chr(row[column]) for column in columns]) for row in dfa.rows]
        level = states = chr(dfa.start)
        for _ in range(self.longest):
            level = level.translate(steps)
            states += level
        kinds = {label: chr(kind) for kind, label in enumerate(dict.fromkeys(dfa.labels))}
        labels = states[::-1].translate([kinds[label] for label in dfa.labels])
        found: defaultdict[Label, int] = defaultdict(int)
        for label, kind in kinds.items():
            digits = "".join(["1" if other == kind else "0" for other in kinds.values()])
            found[label] = int(labels.translate(digits), 2)
        return found

    def containing(self, words: int) -> list[Candidate]:
        """The candidates that hold of all these words."""
        return self._meeting(words, words)

    def avoiding(self, words: int) -> list[Candidate]:
        """The candidates that hold of none of these words."""
        return self._meeting(words, 0)

    def _meeting(self, words: int, shared: int) -> list[Candidate]:
        return list(compress(self.candidates, map(shared.__eq__, map(words.__and__, self._masks))))

    def bit(self, word: str) -> int:
        """The mask of one word; 0 if it is not among the short ones."""
        if len(word) > self.longest or not set(word) <= set(self.symbols):
            return 0
        index = 0
        for symbol in word:
            index = index * len(self.symbols) + self.symbols.index(symbol) + 1
        return 1 << index

    def _mask_of(self, condition: Condition, alphabet: CharSet) -> int:
        return self.masks(_dfa(condition, alphabet))[True]


@lru_cache(maxsize=32)
def _sample(symbols: str) -> Sample:
    return Sample(symbols)


def sample_for(alphabet: CharSet, telling: str) -> Sample | None:
    """Over the whole of a small alphabet, and else over the first few of the `telling` symbols."""
    symbols = alphabet.characters() if alphabet.size <= MOST_SYMBOLS else dict.fromkeys(telling)
    chosen = "".join(sorted(islice(symbols, MOST_SYMBOLS)))
    return _sample(chosen) if chosen else None


def _fits(wanted: int, sample: Sample) -> Iterator[tuple[Sequence[Candidate], bool]]:
    """One condition, or two of which both or either must hold, that give just these short words."""
    wider = sample.containing(wanted)
    yield from (([each], True) for each in wider if each.mask == wanted)
    # Pairs are many, and none can fit where all of them together do not.
    if reduce(and_, [each.mask for each in wider], sample.everything) == wanted:
        for pair in combinations(wider, 2):
            if pair[0].mask & pair[1].mask == wanted:
                yield pair, True
    narrower = sample.avoiding(sample.everything ^ wanted)
    if reduce(or_, [each.mask for each in narrower], 0) == wanted:
        for pair in combinations(narrower, 2):
            if pair[0].mask | pair[1].mask == wanted:
                yield pair, False


def recognized(dfa: DFA, wanted: int, sample: Sample, budget: Budget) -> Predicate | None:
    """What is true of exactly the words that `dfa` accepts, if two conditions can say it.

    `wanted` is the mask of the short words among them.
    """
    if wanted in (0, sample.everything):
        return None
    for parts, are_all_needed in islice(_fits(wanted, sample), _MOST_PROOFS):
        join = all if are_all_needed else any
        both = combine([dfa, *(part.dfa(dfa.alphabet) for part in parts)], tuple, budget)
        if all(accepted == join(holds) for accepted, *holds in set(both.labels)):
            return joined([part.english() for part in parts], are_all_needed)
    return None
