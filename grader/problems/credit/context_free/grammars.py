"""One change to a grammar: add, remove or replace a symbol, or add or remove a rule."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import product
from typing import NamedTuple

from grader.answers.context_free.grammar import WrittenGrammar
from grader.errors import Level, Message, pointer, remark
from grader.limits import Budget
from grader.problems.credit.context_free.repair import Mender, Repair, one_symbol_away
from grader.problems.messages import to_fix
from grader.theory.grammars.grammar import Form, Grammar, Rule, Symbol
from grader.theory.grammars.language import Comparison, ContextFree

# A forgotten rule of several symbols is one change, if the rest of the grammar outweighs it.
_LONGEST_FORGOTTEN = 4
_FEWEST_RULES = 3
Stretches = set[tuple[int, int]]  # of a word, each by its start and end


class Edit(NamedTuple):
    old: int | None  # the number of the rule that goes
    new: Rule | None


class GrammarMender(Mender[Edit]):
    answer: WrittenGrammar

    def __init__(self, answer: WrittenGrammar, reference: ContextFree) -> None:
        self.answer, self.grammar = answer, answer.grammar
        self.variables = range(len(self.grammar.names))
        self.symbols: list[Symbol] = [*self.variables, *reference.grammar.terminals]

    def edits(self, found: Comparison, budget: Budget) -> Iterator[Edit]:
        """A word too many can be lost only by changing a rule in its tree."""
        numbers = list(range(len(self.grammar.rules)))
        for word in found.extra:
            used = set(self.answer.language.chart(word, budget).tree())
            numbers = [each for each in numbers if each in used]
        if not found.missing:
            yield from (Edit(number, None) for number in numbers)
        if not found.extra:
            yield from (Edit(None, Rule(left, ())) for left in self.variables)
        for number in numbers:
            left, right = self.grammar.rules[number]
            yield from (Edit(number, Rule(left, e)) for e in one_symbol_away(right, self.symbols))
        for left in () if found.extra else self.variables:
            yield from (Edit(None, Rule(left, (symbol,))) for symbol in self.symbols)
        for number in numbers:
            right = self.grammar.rules[number].right
            yield from (Edit(number, Rule(left, right)) for left in self.variables)
        if not found.extra and len(self.grammar.rules) >= _FEWEST_RULES:
            rights = _fitting(self.grammar, self.symbols, found.missing[0], budget)
            yield from (Edit(None, Rule(v, right)) for right in rights for v in self.variables)

    def removals(self) -> Iterator[Edit]:
        return (Edit(number, None) for number in range(len(self.grammar.rules)))

    def _changed(self, edit: Edit) -> Grammar:
        kept = [rule for number, rule in enumerate(self.grammar.rules) if number != edit.old]
        return self.grammar.with_rules([*kept, edit.new] if edit.new else kept)

    def language(self, edit: Edit, budget: Budget) -> ContextFree:
        return ContextFree(self._changed(edit), self.answer.alphabet, self.answer.limits)

    def repair(self, edit: Edit) -> Repair:
        mended = replace(self.answer, grammar=self._changed(edit), rule_spots=())
        return Repair(mended, (self._hint(edit), to_fix(self._fix(edit))))

    def _hint(self, edit: Edit) -> Message:
        answer, rules = self.answer, self.grammar.rules
        if edit.old is not None:
            text = f"Look at the rule {answer.rule_text(rules[edit.old])}."
            return pointer("look-at", text, answer.spot_of(edit.old).place, Level.HINT)
        left = edit.new.left if edit.new else self.grammar.start
        first = next((number for number, rule in enumerate(rules) if rule.left == left), None)
        place = None if first is None else answer.spot_of(first).place
        text = f"A rule for {self.grammar.names[left]} seems to be missing."
        return remark("look-at", text, place, Level.HINT)

    def _fix(self, edit: Edit) -> str:
        new = edit.new and self.answer.rule_text(edit.new)
        if edit.old is None:
            return f"add the rule {new}"
        old = self.answer.rule_text(self.grammar.rules[edit.old])
        return f"change {old} to {new}" if new else f"remove {old}"


def _fitting(grammar: Grammar, symbols: list[Symbol], word: str, budget: Budget) -> Iterator[Form]:
    """The right sides of several symbols that derive some stretch of the word, shortest first.

    A rule that brings the word in has one, since the old rules do all below its lowest use.
    """

    def joined(heads: Stretches, tails: Stretches) -> Stretches:
        budget.spend(20 + 2 * len(heads) * len(tails))
        return {(start, end) for (start, a), (b, end) in product(heads, tails) if a == b}

    empty = {(at, at) for at in range(len(word) + 1)}
    derived: dict[Symbol, Stretches] = {each: set() for each in (*symbols, *grammar.terminals)}
    for at, symbol in enumerate(word):
        derived[symbol].add((at, at + 1))
    has_grown = True
    while has_grown:
        has_grown = False
        for left, right in grammar.rules:
            found = reduce(joined, (derived[each] for each in right), empty)
            has_grown = has_grown or not found <= derived[left]
            derived[left] |= found
    rights: dict[Form, Stretches] = {(each,): derived[each] for each in symbols}
    for _ in range(_LONGEST_FORGOTTEN - 1):
        rights = {
            (*right, symbol): found
            for (right, stretches), symbol in product(rights.items(), symbols)
            if (found := joined(stretches, derived[symbol]))
        }
        yield from rights
