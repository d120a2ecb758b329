"""A grammar cut into items of at most two parts, which is how every algorithm here walks it.

An item is a variable, a terminal, the empty word, or a pair: one symbol and the rest of a rule.
`S -> aSb` has the pairs (a, (S, b)) and (S, b). Nothing is removed but useless rules, so trees stay
the student's own.
"""

from functools import cached_property
from heapq import heappop, heappush
from typing import NamedTuple

from grader.theory.automata.graphs import postorder
from grader.theory.grammars.grammar import Form, Grammar, Symbol


class Context(NamedTuple):
    """The shortest way in which an item is part of a word."""

    length: int  # of what stands around it
    parent: int = -1
    before: int = -1  # the item on its left within the parent, if there is one
    after: int = -1


class Binary:
    """Items are numbers. The variables keep theirs."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar, self.start = grammar, grammar.start
        self.empty = len(grammar.names)
        # The length of each item's shortest word.
        self.least = [grammar.shortest.get(each, (1,))[0] for each in range(self.empty)] + [0]
        self.terminals: dict[str, int] = {}
        self.pairs: dict[int, tuple[int, int]] = {}
        self._numbers: dict[tuple[int, int], int] = {}
        self.body = {number: self._item(grammar.rules[number].right) for number in grammar.useful}
        self.rules: dict[int, list[int]] = {}  # each variable's, by number
        for number in self.body:
            self.rules.setdefault(grammar.rules[number].left, []).append(number)
        self.symbols = {item: symbol for symbol, item in self.terminals.items()}
        # For each item, those whose words are its words too, with nothing added.
        self.feeds = [self._feeds(item) for item in range(len(self.least))]

    def _symbol(self, symbol: Symbol) -> int:
        if isinstance(symbol, int):
            return symbol
        if symbol not in self.terminals:
            self.terminals[symbol] = len(self.least)
            self.least.append(1)
        return self.terminals[symbol]

    def _item(self, form: Form) -> int:
        item = self._symbol(form[-1]) if form else self.empty
        for symbol in form[-2::-1]:
            pair = (self._symbol(symbol), item)
            if pair not in self._numbers:
                self._numbers[pair] = len(self.least)
                self.pairs[len(self.least)] = pair
                self.least.append(self.least[pair[0]] + self.least[item])
            item = self._numbers[pair]
        return item

    def _feeds(self, item: int) -> list[int]:
        if item not in self.pairs:
            return [self.body[number] for number in self.rules.get(item, ())]
        head, tail = self.pairs[item]
        return [part for part, other in ((head, tail), (tail, head)) if not self.least[other]]

    @cached_property
    def fed(self) -> list[list[int]]:
        """For each item, those that it feeds."""
        found: list[list[int]] = [[] for _ in self.least]
        for item, feeds in enumerate(self.feeds):
            for feed in feeds:
                found[feed].append(item)
        return found

    @cached_property
    def headed(self) -> list[list[tuple[int, int]]]:
        """For each item, the pairs that begin with it, each with its other part."""
        found: list[list[tuple[int, int]]] = [[] for _ in self.least]
        for item, (head, tail) in self.pairs.items():
            found[head].append((item, tail))
        return found

    @cached_property
    def contexts(self) -> dict[int, Context]:
        found: dict[int, Context] = {}
        queue = [(Context(0), self.start)]
        while queue:
            context, item = heappop(queue)
            if found.setdefault(item, context) is not context:
                continue
            if item in self.pairs:
                head, tail = self.pairs[item]
                length = context.length
                heappush(queue, (Context(length + self.least[tail], item, after=tail), head))
                heappush(queue, (Context(length + self.least[head], item, before=head), tail))
            else:
                for body in self.feeds[item]:
                    heappush(queue, (Context(context.length, item), body))
        return found

    @cached_property
    def in_order(self) -> list[int]:
        """The items in use, each after those that feed it, as far as cycles allow."""
        return postorder(self.contexts, self.feeds)

    @cached_property
    def has_cycle(self) -> bool:
        rank = {item: at for at, item in enumerate(self.in_order)}
        return any(rank[feed] >= at for item, at in rank.items() for feed in self.feeds[item])

    def shortest_word(self, items: list[int]) -> str:
        """Of the items in a row. The caller sees to it that this is not too long to write."""
        symbols, pending = [], items[::-1]
        while pending:
            item = pending.pop()
            if item in self.symbols:
                symbols.append(self.symbols[item])
            elif item in self.pairs:
                pending += self.pairs[item][::-1]
            elif self.least[item]:
                pending.append(self.body[self.grammar.shortest[item].rule])
        return "".join(symbols)

    def in_context(self, item: int, word: str) -> str:
        """The shortest word of the language in which the item derives `word`."""
        before, after = [], []
        while (context := self.contexts[item]).parent >= 0:
            before += [context.before] if context.before >= 0 else []
            after += [context.after] if context.after >= 0 else []
            item = context.parent
        return self.shortest_word(before[::-1]) + word + self.shortest_word(after)
