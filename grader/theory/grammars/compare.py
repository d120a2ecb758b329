"""Compares two context-free languages, which no algorithm can do for all lengths.

A difference that is found is certain. Where none is, the result says how far it looked.
"""

import random
from collections.abc import Iterator
from contextlib import suppress

from grader.errors import TooLargeError, too_large
from grader.limits import Budget
from grader.theory.automata.bitnfa import bits
from grader.theory.automata.compare import difference, shortlex
from grader.theory.grammars.language import Comparison, ContextFree
from grader.theory.grammars.samples import rule_words
from grader.theory.grammars.slices import ENOUGH, LONGEST
from grader.theory.grammars.table import EMPTY_WORD, NO_WORD, Table

_MORE_LENGTHS = 6  # are searched for further counterexamples
_WORDS_KEPT = 3
_REMEMBERED = 1_000
_LONGEST_TRIED = 2_000


class _Across:
    """Walks a node of one table beside a node of another."""

    def __init__(self, first: Table, second: Table, budget: Budget) -> None:
        self.first, self.second, self.budget = first, second, budget
        self._twins = {NO_WORD: NO_WORD, EMPTY_WORD: EMPTY_WORD}
        self._within: set[tuple[int, int]] = set()

    def are_equal(self, a: int, b: int) -> bool:
        """A node has at most one twin, so this costs no more than building the nodes did."""
        if a in self._twins:
            return self._twins[a] == b
        if self.first.symbols == self.second.symbols:
            same = all(map(self.are_equal, self.first.children[a], self.second.children[b]))
        else:
            mine, theirs = self.first.moves(a), self.second.moves(b)
            same = mine.keys() == theirs.keys()
            same = same and all(map(self.are_equal, mine.values(), theirs.values()))
        if same:
            self._twins[a] = b
        return same

    def only_first(self, a: int, b: int) -> str | None:
        """The first word that `a` has and `b` lacks."""
        if a == EMPTY_WORD:
            return None if b else ""
        if self._twins.get(a) == b or (a, b) in self._within:
            return None
        self.budget.spend(40 + 2 * len(self.first.symbols))
        theirs = self.second.moves(b)
        for symbol, child in self.first.moves(a).items():
            if (rest := self.only_first(child, theirs.get(symbol, NO_WORD))) is not None:
                return symbol + rest
        self._within.add((a, b))
        return None


def by_slices(answer: ContextFree, reference: ContextFree, longest: int = LONGEST) -> Comparison:
    """With the first word of each kind at the first few lengths at which the two differ."""
    budget, tables = Budget(answer.limits.steps), (answer.slices.table, reference.slices.table)
    forward, backward = _Across(*tables, budget), _Across(*tables[::-1], budget)
    missing: list[str | None] = []
    extra: list[str | None] = []
    reached, length = -1, 0
    while length <= longest:
        theirs = reference.slices.at(length)
        mine = None if theirs is None else answer.slices.at(length)
        if mine is None or theirs is None:
            break
        if not forward.are_equal(mine, theirs):
            try:
                found = backward.only_first(theirs, mine), forward.only_first(mine, theirs)
            except TooLargeError:
                if missing:
                    break
                raise
            missing.append(found[0])
            extra.append(found[1])
            longest = min(longest, length + _MORE_LENGTHS)
        reached, length = length, length + 1
    kept = ([word for word in words if word is not None] for words in (missing, extra))
    return Comparison(reached, *(tuple(words[:_WORDS_KEPT]) for words in kept))


def compare(answer: ContextFree, reference: ContextFree) -> Comparison:
    """Raises if no difference is found, but too little of the answer could be looked at."""
    # Many in a class write the same rules, if under other names.
    key = (answer.grammar.start, answer.grammar.rules, answer.limits)
    if key in reference.comparisons:
        return reference.comparisons[key]
    found = _compare(answer, reference)
    if len(reference.comparisons) < _REMEMBERED and answer.grammar.size < _REMEMBERED:
        reference.comparisons[key] = found
    return found


def _compare(answer: ContextFree, reference: ContextFree) -> Comparison:
    if answer.regular and reference.regular:
        with suppress(TooLargeError):
            return _exactly(answer, reference)
    found = by_slices(answer, reference)
    if found.word is not None:
        return found
    reference.slices.settle()
    length = found.length or 0
    if (word := _longer_difference(answer, reference, length)) is not None:
        return _with_word(word, reference, length)
    is_short = length < ENOUGH and reference.slices.at(length + 1) is not None
    if is_short or answer.is_finite != reference.is_finite:
        text = f"no string of up to {length} symbols is wrong, but longer ones could not be checked"
        raise too_large(text, "steps")
    return found


def _with_word(word: str, reference: ContextFree, length: int | None) -> Comparison:
    is_in = (reference.regular or reference).accepts(word)
    return Comparison(length, (word,)) if is_in else Comparison(length, extra=(word,))


def _exactly(answer: ContextFree, reference: ContextFree) -> Comparison:
    assert answer.regular
    assert reference.regular
    word = difference(answer.regular, reference.regular, answer.limits.steps)
    if word is None:
        return Comparison(None)
    if len(word) <= ENOUGH and (found := by_slices(answer, reference)).word == word:
        return found._replace(length=None)
    return _with_word(word, reference, None)


def _longer_difference(answer: ContextFree, reference: ContextFree, beyond: int) -> str | None:
    """A rule of the answer that no word could be tried on is left to staff."""
    budget = Budget(answer.limits.steps)
    found = []
    for word in rule_words(answer.binary, beyond, _LONGEST_TRIED):
        if word is None:
            raise too_large(f"a rule is only used in strings of over {_LONGEST_TRIED:,} symbols")
        budget.spend(10 * len(word))
        if not reference.accepts(word, budget):
            found.append(word)
            break
    budget = Budget(answer.limits.steps // 4)
    with suppress(TooLargeError):
        for word, other in _samples(answer, reference, beyond, budget):
            budget.spend(10 * len(word))
            if other is None or not other.accepts(word, budget):
                found.append(word)
                break
    return min(found, key=shortlex, default=None)


def _samples(
    answer: ContextFree, reference: ContextFree, beyond: int, budget: Budget
) -> Iterator[tuple[str, ContextFree | None]]:
    """Words of one language, each with the other; or with None if that has no word so long."""
    draw = random.Random(0)
    mine, theirs = answer.lengths, reference.lengths
    if mine and theirs and (unshared := mine.whole ^ theirs.whole):
        length = next(bits(unshared))
        yield (mine if mine.whole >> length & 1 else theirs).member(length, draw, budget), None
    for word in filter(None, rule_words(reference.binary, beyond, _LONGEST_TRIED)):
        yield word, answer
    if mine and theirs:
        lengths = [each for each in bits(mine.whole) if beyond < each <= LONGEST + 10]
        for length in lengths[:6] + lengths[6::4]:
            yield mine.member(length, draw, budget), reference
            yield theirs.member(length, draw, budget), answer
