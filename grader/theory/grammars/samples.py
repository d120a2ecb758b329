"""Words of a grammar that are too long for its slices, to try one by one."""

import random
from collections.abc import Iterator

from grader.limits import Budget
from grader.theory.automata.bitnfa import bits
from grader.theory.automata.graphs import postorder, reachable
from grader.theory.grammars.binary import Binary

FURTHEST = 200


def rule_words(binary: Binary, beyond: int, most: int) -> Iterator[str | None]:
    """The shortest word that uses each rule, if it is longer than `beyond`; None if over `most`."""
    found = {
        (binary.contexts[binary.grammar.rules[number].left].length + binary.least[body], number)
        for number, body in binary.body.items()
    }
    for length, number in sorted(found):
        if length > most:
            yield None
        elif length > beyond:
            inner = binary.shortest_word([binary.body[number]])
            yield binary.in_context(binary.grammar.rules[number].left, inner)


class Lengths:
    """The lengths up to FURTHEST at which each item has a word, as bit masks."""

    def __init__(self, binary: Binary, budget: Budget) -> None:
        self.binary = binary
        self.masks = [int(not least) for least in binary.least]
        # The same from the other end, so that one `&` tries every split of a length.
        self._mirrored = [mask << FURTHEST for mask in self.masks]
        for length in range(1, FURTHEST + 1):
            while self._fill(length, budget) and binary.has_cycle:
                pass

    def _fill(self, length: int, budget: Budget) -> bool:
        binary, masks, bit, has_grown = self.binary, self.masks, 1 << length, False
        budget.spend(4 * len(masks))
        for item in binary.in_order:
            if item in binary.pairs:
                head, tail = binary.pairs[item]
                found = masks[head] & self._mirrored[tail] >> FURTHEST - length
            elif item in binary.symbols:
                found = length == 1
            else:
                found = any(masks[body] & bit for body in binary.feeds[item])
            if found and not masks[item] & bit:
                masks[item] |= bit
                self._mirrored[item] |= 1 << FURTHEST - length
                has_grown = True
        return has_grown

    @property
    def whole(self) -> int:
        return self.masks[self.binary.start]

    def member(self, length: int, draw: random.Random, budget: Budget) -> str:
        """A random word of a length that the language has."""
        binary, symbols, pending = self.binary, [], [(self.binary.start, length)]

        def any_of(choices: list[int]) -> int:
            budget.spend(20 + 3 * len(choices))
            return choices[int(draw.random() * len(choices))]  # the same in every Python

        while pending:
            item, size = pending.pop()
            if item in binary.symbols:
                symbols.append(binary.symbols[item])
            elif size and item in binary.pairs:
                head, tail = binary.pairs[item]
                splits = self.masks[head] & self._mirrored[tail] >> FURTHEST - size
                split = any_of(list(bits(splits)))
                pending += [(tail, size - split), (head, split)]
            elif size:
                bodies = [each for each in binary.feeds[item] if self.masks[each] >> size & 1]
                pending.append((any_of(bodies), size))
        return "".join(symbols)


def is_finite(binary: Binary) -> bool:
    """It is infinite if some pair leads back to itself by one part while the other adds symbols."""
    parts = [list(binary.pairs.get(item, feeds)) for item, feeds in enumerate(binary.feeds)]
    users: list[list[int]] = [[] for _ in parts]
    for item, inner in enumerate(parts):
        for part in inner:
            users[part].append(item)
    adds_symbols = set(reachable(binary.symbols, users))
    # Kosaraju's algorithm: items that lead to each other get the same root.
    roots: dict[int, int] = {}
    for root in reversed(postorder([binary.start], parts)):
        pending = [root]
        while pending:
            if (item := pending.pop()) not in roots:
                roots[item] = root
                pending += users[item]
    return not any(
        roots[part] == roots[item] and other in adds_symbols
        for item, pair in binary.pairs.items()
        for part, other in (pair, pair[::-1])
    )
