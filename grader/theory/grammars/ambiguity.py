"""Finds the shortest word with two parse trees.

A word has two trees exactly when some item derives a stretch of it by two rules, or by two splits.
The parts of that item's slice then overlap, so they have more words apart than together.
"""

from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.theory.automata.compare import shortlex
from grader.theory.grammars.language import ContextFree
from grader.theory.grammars.samples import rule_words
from grader.theory.grammars.slices import Slices
from grader.theory.grammars.table import EMPTY_WORD, Table

_WORDS_COUNTED = 60


class Ambiguity(NamedTuple):
    length: int  # no word up to this long has two trees, but for `word`
    word: str | None = None


def find_ambiguity(language: ContextFree) -> Ambiguity:
    slices, binary, length = language.slices, language.binary, 0
    if slices.is_settled:
        slices = Slices(binary, language.limits.steps)
    table, budget = slices.table, Budget(language.limits.steps)
    while slices.at(length) is not None:
        found = []
        for own_length, items in slices.needed(length):
            for item in items:
                parts = slices.parts(item, own_length)
                whole = slices.words(item, own_length)
                if len(parts) > 1 and sum(map(table.count, parts)) > table.count(whole):
                    found.append(binary.in_context(item, _twice(table, parts, budget)))
        if found:
            return Ambiguity(length, min(found, key=shortlex))
        length += 1
    for word in filter(None, rule_words(binary, length - 1, 500)):
        if language.chart(word, budget).other_tree():
            return Ambiguity(length - 1, word)
    return Ambiguity(length - 1)


def count_ambiguous(language: ContextFree) -> int:
    """Among its shortest words, or as many of those as the steps allow. It measures progress."""
    budget, count = Budget(language.limits.steps // 4), 0
    with suppress(TooLargeError):
        for word in language.first_words(True, _WORDS_COUNTED):
            count += language.chart(word, budget).other_tree() is not None
    return count


def _twice(table: Table, parts: list[int], budget: Budget) -> str:
    """The first word that two of the parts have."""
    disjoint: set[tuple[int, int]] = set()

    def shared(a: int, b: int) -> str | None:
        if not (a and b) or (a, b) in disjoint:
            return None
        if a == EMPTY_WORD:
            return ""
        budget.spend(20 + 2 * len(table.symbols))
        for symbol, mine, theirs in zip(table.symbols, table.children[a], table.children[b]):
            if (rest := shared(mine, theirs)) is not None:
                return symbol + rest
        disjoint.add((a, b))
        return None

    budget.spend(2 * len(parts) ** 2)
    return min(word for pair in combinations(parts, 2) if (word := shared(*pair)) is not None)
