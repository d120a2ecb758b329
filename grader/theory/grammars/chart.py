"""Parses one word by any grammar, and finds its trees.

A tree is the list of its rules' numbers in the order of the leftmost derivation, so nothing here
recurses. The chart is CYK's, with a bit mask of ends for each item and start.
"""

from collections.abc import Iterator
from typing import NamedTuple

from grader.limits import Budget
from grader.theory.automata.bitnfa import bits
from grader.theory.grammars.binary import Binary

Tree = list[int]
Span = tuple[int, int, int]  # an item, and the start and end of what it derives


class Option(NamedTuple):
    """One way in which an item derives a stretch of the word."""

    rule: int | None  # None for a pair
    parts: tuple[Span, ...]


class Chart:
    def __init__(self, binary: Binary, word: str, budget: Budget) -> None:
        self.binary, self.word, self.budget = binary, word, budget
        budget.spend(10 * len(binary.least))
        nullable = [item for item, least in enumerate(binary.least) if not least]
        self._ends: list[dict[int, int]] = [{} for _ in range(len(word) + 1)]
        for start in range(len(word), -1, -1):
            budget.spend(10 + 4 * len(nullable))
            self._ends[start] = dict.fromkeys(nullable, 1 << start)
            if word[start : start + 1] in binary.terminals:
                self._spread(start, binary.terminals[word[start]])

    def _spread(self, start: int, terminal: int) -> None:
        """Finds all that begins with the symbol at `start`. Later starts are already complete."""
        rows, row = self._ends, self._ends[start]
        news = {terminal: 2 << start}
        while news:
            item = next(iter(news))
            ends = news.pop(item) & ~row.get(item, 0)
            if not ends:
                continue
            row[item] = row.get(item, 0) | ends
            fed, headed = self.binary.fed[item], self.binary.headed[item]
            later = [rows[end] for end in bits(ends)] if headed else []
            cost = 15 + 3 * len(fed) + (2 + 2 * len(later)) * (1 + len(headed))
            self.budget.spend(cost * (1 + len(self.word) // 500))
            for user in fed:
                news[user] = news.get(user, 0) | ends
            for user, tail in headed:
                further = 0
                for each in later:
                    further |= each.get(tail, 0)
                if further:
                    news[user] = news.get(user, 0) | further

    def derives(self, item: int, start: int, end: int) -> bool:
        return bool(self._ends[start].get(item, 0) >> end & 1)

    @property
    def accepts(self) -> bool:
        return self.derives(self.binary.start, 0, len(self.word))

    def _options(self, span: Span) -> list[Option]:
        item, start, end = span
        binary = self.binary
        if item not in binary.pairs:
            numbers = binary.rules.get(item, ())
            self.budget.spend(20 + 5 * len(numbers))
            fitting = (each for each in numbers if self.derives(binary.body[each], start, end))
            return [Option(each, ((binary.body[each], start, end),)) for each in fitting]
        head, tail = binary.pairs[item]
        splits = list(bits(self._ends[start].get(head, 0)))
        self.budget.spend(20 + 5 * len(splits))
        return [
            Option(None, ((head, start, split), (tail, split, end)))
            for split in splits
            if split <= end and self.derives(tail, split, end)
        ]

    def _is_leaf(self, item: int) -> bool:
        return item == self.binary.empty or item in self.binary.symbols

    def _best(self, span: Span) -> Option:
        """The first step on the shortest way to smaller stretches, so that no cycle is followed."""
        item, start, end = span
        if start == end:
            rule = None if item in self.binary.pairs else self.binary.grammar.shortest[item].rule
            return next(each for each in self._options(span) if each.rule == rule)
        queue: list[tuple[Span, Option | None]] = [(span, None)]
        seen = {span}
        for current, first in queue:
            for option in self._options(current):
                whole = [part for part in option.parts if part[1:] == (start, end)]
                if not whole or self._is_leaf(whole[0][0]):
                    return first or option
                if whole[0] not in seen:
                    seen.add(whole[0])
                    queue.append((whole[0], first or option))
        raise AssertionError("the chart holds a stretch that nothing derives")

    def _walk(self, swap: tuple[int, Option] | None = None) -> Iterator[tuple[Span, Option]]:
        """The best tree from the top. `swap` gives another option for the node with that number."""
        pending, number = [(self.binary.start, 0, len(self.word))], 0
        while pending:
            span = pending.pop()
            if not self._is_leaf(span[0]):
                option = swap[1] if swap and swap[0] == number else self._best(span)
                yield span, option
                pending += option.parts[::-1]
                number += 1

    def tree(self, swap: tuple[int, Option] | None = None) -> Tree:
        """Only of a word that is accepted."""
        return [option.rule for _, option in self._walk(swap) if option.rule is not None]

    def other_tree(self) -> Tree | None:
        """Any second tree parts from the first at some node, so only its nodes are looked at."""
        for number, (span, taken) in enumerate(self._walk()):
            for option in self._options(span):
                if option != taken:
                    return self.tree((number, option))
        return None
