"""A context-free language: a grammar, with all that has been worked out about it."""

import hashlib
from collections.abc import Hashable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from grader.errors import TooLargeError
from grader.limits import Budget, Limits
from grader.notation.charset import CharSet
from grader.theory.automata.compare import shortlex
from grader.theory.automata.language import Language
from grader.theory.grammars import linear, samples
from grader.theory.grammars.binary import Binary
from grader.theory.grammars.chart import Chart
from grader.theory.grammars.grammar import Grammar
from grader.theory.grammars.slices import Slices
from grader.theory.grammars.table import EMPTY_WORD, NO_WORD

_LOOKED_UP = 20
_FINGERPRINTED = 14  # the longest words that tell one fingerprint from another


class Comparison(NamedTuple):
    length: int | None  # all words up to this long were compared; None if all words were
    missing: tuple[str, ...] = ()  # in the reference alone
    extra: tuple[str, ...] = ()  # in the answer alone

    @property
    def words(self) -> list[str]:
        return sorted([*self.missing, *self.extra], key=shortlex)

    @property
    def word(self) -> str | None:
        return next(iter(self.words), None)


class ContextFree:
    def __init__(self, grammar: Grammar, alphabet: CharSet, limits: Limits) -> None:
        self.grammar, self.alphabet, self.limits = grammar, alphabet, limits
        self.comparisons: dict[Hashable, Comparison] = {}  # of answers with this, by compare.py

    @cached_property
    def binary(self) -> Binary:
        return Binary(self.grammar)

    @cached_property
    def slices(self) -> Slices:
        return Slices(self.binary, self.limits.steps)

    @cached_property
    def regular(self) -> Language | None:
        """The same language for the exact engine, if the grammar is right- or left-linear."""
        nfa = linear.to_nfa(self.grammar, self.alphabet)
        with suppress(TooLargeError):
            return nfa.compile(Budget(self.limits.steps)) if nfa else None
        return None

    @cached_property
    def lengths(self) -> samples.Lengths | None:
        with suppress(TooLargeError):
            return samples.Lengths(self.binary, Budget(self.limits.steps // 4))
        return None

    @cached_property
    def is_finite(self) -> bool:
        return samples.is_finite(self.binary)

    @property
    def is_empty(self) -> bool:
        return not self.grammar.useful

    @property
    def looks_universal(self) -> bool:
        """Whether it has every word, as far as its slices go. Most fail at once."""
        for length in range(_FINGERPRINTED + 1):
            node = self.slices.at(length)
            if node is not None and self.slices.table.count(node) < self.alphabet.size**length:
                return False
        return True

    def chart(self, word: str, budget: Budget | None = None) -> Chart:
        return Chart(self.binary, word, budget or Budget(self.limits.steps))

    def accepts(self, word: str, budget: Budget | None = None) -> bool:
        return self.chart(word, budget).accepts

    def has(self, word: str) -> bool:
        """As `accepts`, but quicker for many short words."""
        node = self.slices.at(len(word)) if len(word) <= _LOOKED_UP else None
        if node is None:
            return self.accepts(word)
        for symbol in word:
            node = self.slices.table.moves(node).get(symbol, NO_WORD)
        return bool(node)

    def first_words(self, inside: bool, count: int) -> list[str]:
        """The shortest words in or outside the language, as far as its slices go."""

        def words() -> Iterator[str]:
            length = 0
            while (node := self.slices.at(length)) is not None:
                yield from self._spelled(node, length, inside)
                length += 1

        return list(islice(words(), count))

    def _spelled(self, node: int, length: int, inside: bool) -> Iterator[str]:
        table = self.slices.table
        if table.count(node) == (0 if inside else self.alphabet.size**length):
            return
        if not length:
            yield ""
            return
        moves = table.moves(node)
        for symbol in moves if inside else self.alphabet.characters():
            for rest in self._spelled(moves.get(symbol, NO_WORD), length - 1, inside):
                yield symbol + rest

    @cached_property
    def fingerprint(self) -> str:
        """Of the short words, and of the lengths at which there are longer ones.

        Equal languages share it unless one runs out of steps. It serves to group, not to grade.
        """
        roots = [self.slices.at(length) for length in range(_FINGERPRINTED + 1)]
        nodes = list(dict.fromkeys([NO_WORD, EMPTY_WORD, *filter(None, roots)]))
        numbers = {node: number for number, node in enumerate(nodes)}
        rows = []
        for node in nodes:
            moves = self.slices.table.moves(node)
            for child in moves.values():
                if numbers.setdefault(child, len(nodes)) == len(nodes):
                    nodes.append(child)
            rows.append([(ord(symbol), numbers[child]) for symbol, child in moves.items()])
        tops = [numbers[root] for root in roots if root is not None]
        facts = (tops, rows, self.lengths and self.lengths.whole)
        return hashlib.sha256(repr(facts).encode()).hexdigest()
