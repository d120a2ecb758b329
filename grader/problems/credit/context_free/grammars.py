"""One change to a grammar: add, remove or replace a symbol, remove a rule, or add a short one."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from grader.answers.context_free.grammar import WrittenGrammar
from grader.errors import Level, Message, pointer, remark
from grader.limits import Budget
from grader.problems.credit.context_free.repair import Mender, Repair, one_symbol_away
from grader.theory.grammars.compare import Comparison
from grader.theory.grammars.grammar import Grammar, Rule, Symbol
from grader.theory.grammars.language import ContextFree


class Edit(NamedTuple):
    old: int | None  # the number of the rule that goes
    new: Rule | None


class GrammarMender(Mender[Edit]):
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

    def _changed(self, edit: Edit) -> Grammar:
        kept = [rule for number, rule in enumerate(self.grammar.rules) if number != edit.old]
        return self.grammar.with_rules([*kept, edit.new] if edit.new else kept)

    def language(self, edit: Edit, budget: Budget) -> ContextFree:
        return ContextFree(self._changed(edit), self.answer.alphabet, self.answer.limits)

    def repair(self, edit: Edit) -> Repair | None:
        changed = self._changed(edit)
        if 2 * len(changed.useful) < len(changed.rules):
            return None
        mended = replace(self.answer, grammar=changed, rule_spots=())
        return Repair(
            mended, (self._hint(edit), Message("repair", self._fix(edit), level=Level.REPAIR))
        )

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
            return f"To fix it, add the rule {new}."
        old = self.answer.rule_text(self.grammar.rules[edit.old])
        return f"To fix it, change {old} to {new}." if new else f"To fix it, remove {old}."
