"""A grammar's words, one length at a time. The words of one length are a slice.

The words of length n of a pair are those of its two parts, joined, for each way to split n. Those
of a variable are the union over its rules. Only empty and unit rules make a slice depend on others
of the same length, and those are repeated until nothing changes.
"""

from functools import reduce
from itertools import groupby

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.theory.grammars.binary import Binary
from grader.theory.grammars.table import EMPTY_WORD, NO_WORD, Table

LONGEST = 60
# Up to this length, the work may take several times the usual steps.
ENOUGH, _EXTRA = 12, 3


class Slices:
    """How far it gets depends on the grammar and the steps alone, and not on who asked first."""

    def __init__(self, binary: Binary, steps: int, longest: int = LONGEST) -> None:
        self.binary, self._steps, self._longest = binary, steps, longest
        self._budget = Budget((1 + _EXTRA) * steps)
        self.table = Table("".join(sorted(binary.terminals)), self._budget)
        self._roots: list[int] = []
        self.is_settled = False
        # Each item's slices by length, where they have any word.
        self._words: list[dict[int, int]] = [{} for _ in binary.least]
        # An item that always has 3 symbols around it is needed only up to 3 short of the length.
        by_margin = sorted(binary.in_order, key=lambda item: -binary.contexts[item].length)
        groups = groupby(by_margin, lambda item: binary.contexts[item].length)
        self._groups = [(margin, list(items)) for margin, items in groups]

    def at(self, length: int) -> int | None:
        """The node for the words of this length, or None if the steps do not reach so far."""
        while len(self._roots) <= length <= self._longest:
            try:
                self._extend(len(self._roots))
            except TooLargeError:
                self._longest = len(self._roots) - 1
        return self._roots[length] if length < len(self._roots) else None

    @property
    def reach(self) -> int:
        self.at(self._longest)
        return len(self._roots) - 1

    def settle(self) -> None:
        """For slices that are kept long: builds them all, and gives up `parts` to save memory."""
        self.at(self._longest)
        self.table.forget()
        self.is_settled = True

    @property
    def spent(self) -> int:
        held_back = _EXTRA * self._steps if len(self._roots) > ENOUGH + 1 else 0
        return (1 + _EXTRA) * self._steps - self._budget.left - held_back

    def needed(self, length: int) -> list[tuple[int, list[int]]]:
        """The items that the words of this length add to, with the length of each one's slice."""
        return [(length - margin, items) for margin, items in self._groups if margin <= length]

    def _extend(self, length: int) -> None:
        if length == ENOUGH + 1:
            self._budget.spend(_EXTRA * self._steps)
        for own_length, items in self.needed(length):
            while self._fill(items, own_length) and self.binary.has_cycle:
                pass
        self._roots.append(self.words(self.binary.start, length))

    def _fill(self, items: list[int], length: int) -> bool:
        """Returns whether any slice grew."""
        has_grown = False
        for item in items:
            parts = self.parts(item, length)
            self._budget.spend(20 + 6 * len(parts) + self._tries(item))
            node = reduce(self.table.union, parts, NO_WORD)
            if node != self.words(item, length):
                self._words[item][length], has_grown = node, True
        return has_grown

    def _tries(self, item: int) -> int:
        pair = self.binary.pairs.get(item)
        return len(self._words[pair[0]]) if pair else len(self.binary.feeds[item])

    def words(self, item: int, length: int) -> int:
        return self._words[item].get(length, NO_WORD)

    def parts(self, item: int, length: int) -> list[int]:
        """The item's words of this length, apart for each rule or split that gives some."""
        binary = self.binary
        if item in binary.pairs:
            heads, tails = (self._words[each] for each in binary.pairs[item])
            return [
                self.table.join(head, tails[length - split]) if split < length else head
                for split, head in heads.items()
                if length - split in tails
            ]
        if item in binary.symbols:
            return [self._single(item)] if length == 1 else []
        if item == binary.empty:
            return [] if length else [EMPTY_WORD]
        return [self._words[b][length] for b in binary.feeds[item] if length in self._words[b]]

    def _single(self, item: int) -> int:
        return self.words(item, 1) or self.table.single(self.binary.symbols[item])
