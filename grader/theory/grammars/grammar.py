"""Context-free grammars as people write them, with empty rules, cycles and useless variables."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from grader.theory.automata.graphs import reachable

Symbol = int | str  # a variable's number, or a terminal
Form = tuple[Symbol, ...]


class Rule(NamedTuple):
    left: int
    right: Form


class Shortest(NamedTuple):
    """Of the words that a variable derives."""

    length: int
    rule: int  # the number of the rule to begin with; following these never leads in a circle


def variables_in(form: Iterable[Symbol]) -> list[int]:
    return [symbol for symbol in form if isinstance(symbol, int)]


@dataclass(frozen=True)
class Grammar:
    """Variables are indexes into `names`."""

    names: tuple[str, ...]
    start: int
    rules: tuple[Rule, ...]

    @cached_property
    def terminals(self) -> str:
        used = {symbol for rule in self.rules for symbol in rule.right}
        return "".join(sorted(symbol for symbol in used if isinstance(symbol, str)))

    @cached_property
    def bodies(self) -> list[list[Form]]:
        found: list[list[Form]] = [[] for _ in self.names]
        for left, right in self.rules:
            found[left].append(right)
        return found

    @cached_property
    def numbers(self) -> dict[tuple[int, Form], int]:
        return {rule: number for number, rule in enumerate(self.rules)}

    @cached_property
    def size(self) -> int:
        return sum(1 + len(rule.right) for rule in self.rules)

    @cached_property
    def shortest(self) -> dict[int, Shortest]:
        """For each variable that derives a word. This is Knuth's form of Dijkstra's algorithm."""
        users = defaultdict(list)
        lengths, waiting = [], []
        for number, rule in enumerate(self.rules):
            inner = variables_in(rule.right)
            lengths.append(len(rule.right) - len(inner))
            waiting.append(len(inner))
            for variable in inner:
                users[variable].append(number)
        ready = [Shortest(lengths[n], n) for n, count in enumerate(waiting) if not count]
        heapify(ready)
        found: dict[int, Shortest] = {}
        while ready:
            best = heappop(ready)
            if found.setdefault(self.rules[best.rule].left, best) is best:
                for number in users[self.rules[best.rule].left]:
                    lengths[number] += best.length
                    waiting[number] -= 1
                    if not waiting[number]:
                        heappush(ready, Shortest(lengths[number], number))
        return found

    def is_nullable(self, symbol: Symbol) -> bool:
        return isinstance(symbol, int) and self.shortest.get(symbol, (1,))[0] == 0

    def reachable(self, rules: Iterable[Rule] | None = None) -> list[int]:
        """The variables that the start leads to, by all the rules or by these."""
        inner: list[list[int]] = [[] for _ in self.names]
        for left, right in self.rules if rules is None else rules:
            inner[left] += variables_in(right)
        return reachable([self.start], inner)

    @cached_property
    def useful(self) -> list[int]:
        """The numbers of the rules that the derivation of some word uses."""
        ending = {
            number: rule
            for number, rule in enumerate(self.rules)
            if all(variable in self.shortest for variable in variables_in(rule.right))
        }
        reached = set(self.reachable(ending.values()))
        return [number for number, rule in ending.items() if rule.left in reached]

    def with_rules(self, rules: Iterable[Rule]) -> "Grammar":
        return replace(self, rules=tuple(dict.fromkeys(rules)))

    def trimmed(self) -> "Grammar":
        return self.with_rules(self.rules[number] for number in self.useful)

    def reversed(self) -> "Grammar":
        return self.with_rules(Rule(left, right[::-1]) for left, right in self.rules)

    def starting_from(self, form: Form) -> "Grammar":
        """A grammar for the words that `form` derives."""
        start = len(self.names)
        return Grammar((*self.names, ""), start, (*self.rules, Rule(start, form)))
