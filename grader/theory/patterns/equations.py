"""Finds values for the variables that reading a word has left open."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from grader.limits import Budget
from grader.theory.automata.compare import short_words
from grader.theory.patterns.amounts import Amount, UndefinedError
from grader.theory.patterns.terms import (
    Binary,
    Comparison,
    Condition,
    Constant,
    Count,
    Junction,
    Number,
    Operation,
    Unknown,
    Values,
    Word,
    cost,
    number_names,
    signs,
    walk,
    word_names,
)


class Side(NamedTuple):
    """A number, with what the search needs to know of it."""

    number: Number
    numbers: frozenset[str]
    words: frozenset[str]
    rises_with: frozenset[str]  # the variables in which it never falls
    is_slow: bool  # it may lag far behind them, as sqrt(n) does
    cost: int

    def is_known(self, values: Values) -> bool:
        return values.numbers.keys() >= self.numbers and values.words.keys() >= self.words


def side(number: Number) -> Side:
    names = frozenset(number_names(number))
    rising = frozenset(name for name in names if _rises(number, name))
    is_slow = not signs(number).isdisjoint(("/", "sqrt"))
    return Side(number, names, frozenset(word_names(number)), rising, is_slow, cost(number))


def _rises(number: Number, name: str) -> bool:
    """Whether it is defined for every value of `name`, and never falls as that grows."""
    if name not in number_names(number):
        return True
    if not isinstance(number, Operation):
        return _only_grows(number)
    sign, left, right = number.sign, number.left, number.right
    if sign in ("+", "min", "max", "floor", "ceil"):
        return _rises(left, name) and _rises(right, name)
    if sign == "-":
        return _rises(left, name) and name not in number_names(right)
    if sign == "/":
        return _rises(left, name) and _is_positive_constant(right)
    if sign == "*" and _is_positive_constant(left):
        return _rises(right, name)
    return _only_grows(left if sign == "sqrt" else number)


def _is_positive_constant(number: Number) -> bool:
    return isinstance(number, Constant) and number.amount > 0


def _only_grows(number: Number) -> bool:
    """A power needs a fixed base or exponent, since 0^0 is more than 0^1."""
    powers = (each for each in walk(number) if isinstance(each, Operation) and each.sign == "^")
    return signs(number) <= {"+", "*", "^", "!", "min", "max"} and all(
        _is_positive_constant(each.left) or isinstance(each.right, Constant) for each in powers
    )


def conjuncts(condition: Condition) -> list[Condition]:
    found, stack = [], [condition]
    while stack:
        top = stack.pop()
        if isinstance(top, Junction) and top.sign == "and":
            stack += top.parts[::-1]
        else:
            found.append(top)
    return found


def equations(condition: Condition) -> Iterator[tuple[Side, Side]]:
    """The equations between numbers that must hold, each both ways round."""
    for each in conjuncts(condition):
        if not isinstance(each, Comparison) or each.sign != "=":
            continue
        if not isinstance(each.left, Word) and not isinstance(each.right, Word):
            yield side(each.left), side(each.right)
            yield side(each.right), side(each.left)


def counting_cost(condition: Condition) -> int:
    """Steps for each hundred symbols of a word; pieces that may overlap are counted one by one."""
    counts = (each for each in walk(condition) if isinstance(each, Count))
    values = sum(10 for each in walk(condition) if isinstance(each, Binary))
    return values + sum(100 if len(each.piece) > 1 else 1 for each in counts if each.piece)


class Solver(NamedTuple):
    condition: Condition
    equations: Sequence[tuple[Side, Side]]
    numbers: frozenset[str]  # those of the condition
    words: frozenset[str]
    symbols: str
    cost: int  # of trying the condition once
    most: int  # the largest value tried for a number that no equation fixes
    budget: Budget

    def is_solvable(self, values: Values, owed: Sequence[tuple[Side, int]]) -> bool:
        """Whether the open variables can meet the condition, and give each exponent its count."""
        numbers = self.numbers.union(*(each.numbers for each, _ in owed))
        words = self.words.union(*(each.words for each, _ in owed))
        stack: list[Iterator[Values]] = [iter([values])]
        while stack:
            top = next(stack[-1], None)
            if top is None:
                stack.pop()
                continue
            self.budget.spend(self.cost + 15 * len(owed))
            try:
                if any(e.is_known(top) and e.number.value(top) != n for e, n in owed):
                    continue
                if open_words := words - top.words.keys():
                    stack.append(self._with_word(top, min(open_words)))
                elif open_numbers := numbers - top.numbers.keys():
                    stack.append(self._with_number(top, owed, min(open_numbers)))
                elif self.condition.holds(top):
                    return True
            except UndefinedError:
                continue
        return False

    def _with_word(self, values: Values, name: str) -> Iterator[Values]:
        """A word is left open only in a group that is repeated no times, as in w^0."""
        runs = (symbol * n for n in range(self.most) for symbol in self.symbols)
        for word in chain(islice(short_words(self.symbols, 8), 500), runs):
            yield Values(values.numbers, {**values.words, name: word})

    def _with_number(
        self, values: Values, owed: Sequence[tuple[Side, int]], name: str
    ) -> Iterator[Values]:
        known: list[tuple[Side, Amount]] = [*owed]
        known += [(a, b.number.value(values)) for a, b in self.equations if b.is_known(values)]
        choices: Iterable[int] = range(self.most + 1)
        for each, amount in known:
            missing = each.numbers - values.numbers.keys()
            if len(missing) == 1 and missing <= each.rises_with:
                name = min(missing)
                choices = self._roots(each, name, amount, values)
                break
        return (Values({**values.numbers, name: each}, values.words) for each in choices)

    def _roots(self, rising: Side, name: str, amount: Amount, values: Values) -> range:
        """The values at which it equals `amount`, by doubling and then halving."""
        whole = max(math.floor(amount), 0)
        if isinstance(rising.number, Unknown):
            return range(whole, whole + 1) if amount == whole else range(0)

        def at(value: int) -> Amount:
            self.budget.spend(10 + rising.cost)
            return rising.number.value(Values({**values.numbers, name: value}, values.words))

        farthest = (whole + self.most) ** (4 if rising.is_slow else 1)
        low, high = 0, 1
        while at(high) < amount:
            if high > farthest:
                return range(0)
            low, high = high, 2 * high
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if at(middle) < amount else (low, middle)
        while high <= low + self.most and at(high) == amount:
            high += 1
        return range(low, high)
