"""`grammar`: write a context-free grammar, perhaps in a normal form or without ambiguity."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from grader.answers.answer import Reading
from grader.answers.context_free.described import Described
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.conversions import context_free as conversions
from grader.answers.conversions.forms import Converted
from grader.answers.formats.context_free.entries import read_grammar
from grader.answers.formats.readers import Entry
from grader.errors import Level, Message, pointer
from grader.phrases import listing, plural, quote, sentence, show_word
from grader.problems.credit.context_free.grammars import GrammarMender
from grader.problems.credit.context_free.repair import Mender
from grader.problems.forms import Form, grammar_form
from grader.problems.messages import too_many
from grader.problems.types.context_free.kind import Audit, Kind, Rereading
from grader.problems.types.context_free.problem import BuildContextFree
from grader.theory.grammars.ambiguity import count_ambiguous, find_ambiguity
from grader.theory.grammars.grammar import Rule, Symbol
from grader.theory.grammars.language import ContextFree
from grader.theory.grammars.normal import misfits, steps_left

_EMPTY_START = ". The start variable may also have an ε-rule, if it is on no right side"
# Each form's name, and what its rules look like.
FORMS = {
    "cnf": ("in Chomsky normal form", f"A → BC or A → a{_EMPTY_START}"),
    "gnf": ("in Greibach normal form", f"one terminal and then any variables{_EMPTY_START}"),
    "right_linear": ("right-linear", "any terminals and then at most one variable"),
    "left_linear": ("left-linear", "at most one variable and then any terminals"),
}


def _from_s(answer: WrittenGrammar) -> Iterator[Rereading]:
    grammar = answer.grammar
    if not answer.states_start and "S" in grammar.names[1:]:
        other = replace(grammar, start=grammar.names.index("S"))
        is_above = other.start not in grammar.reachable() and grammar.start in other.reachable()
        note = f"S was taken as the start, although the first rule is for {grammar.names[0]}."
        yield Rereading(replace(answer, grammar=other), note, is_likelier=is_above)


def _with_a_name_split(answer: WrittenGrammar) -> Iterator[Rereading]:
    """Beside a new start S0, the rule S → 0S0 most likely ends in S and 0."""
    grammar = answer.grammar
    for variable, name in enumerate(grammar.names):
        is_two = answer.alphabet.has(name[-1]) and name[:-1] in grammar.names
        if is_two and any(variable in rule.right for rule in grammar.rules):
            parts: dict[Symbol, tuple[Symbol, ...]]
            parts = {variable: (grammar.names.index(name[:-1]), name[-1])}
            rules = tuple(
                Rule(left, tuple(part for each in right for part in parts.get(each, (each,))))
                for left, right in grammar.rules
            )
            note = f"On a right side, {name} was taken as {name[:-1]} and the symbol {name[-1]}."
            yield Rereading(replace(answer, grammar=replace(grammar, rules=rules)), note)


def _with_e_as_empty(answer: WrittenGrammar) -> Iterator[Rereading]:
    """E is the nearest that a keyboard has to ε."""
    grammar = answer.grammar
    if "E" in grammar.names and not grammar.bodies[variable := grammar.names.index("E")]:
        rules = tuple(r._replace(right=()) if r.right == (variable,) else r for r in grammar.rules)
        note = "An E that stands alone was taken as the empty string, since it has no rule."
        others = [each for each in answer.notes if not each.text.startswith('"E" has no rule')]
        yield Rereading(replace(answer, grammar=replace(grammar, rules=rules), notes=others), note)


@dataclass(frozen=True)
class GrammarKind(Kind[WrittenGrammar]):
    form: str = ""
    unambiguous: bool = False
    max_rules: int = 0

    def read(self, entry: Entry, reading: Reading) -> WrittenGrammar:
        return read_grammar(entry, reading)

    def rereadings(self, answer: WrittenGrammar) -> list[Rereading]:
        return [*islice(_with_a_name_split(answer), 3), *_with_e_as_empty(answer), *_from_s(answer)]

    def sentences(self) -> list[str]:
        lines = ["The first rule's variable is the start, and the empty string is ε."]
        if self.form:
            lines.append("It must be {}: each rule is {}.".format(*FORMS[self.form]))
        if self.unambiguous:
            lines.append("It must be unambiguous.")
        if self.max_rules:
            lines.append(f"Use at most {plural(self.max_rules, 'rule')}; A → x | y is two.")
        return lines

    def audit(self, answer: WrittenGrammar) -> Audit:
        audit, rules = Audit([], {}), answer.grammar.rules
        if self.form and (wrong := misfits(answer.grammar, self.form)):
            name, shape = FORMS[self.form]
            others = f" and {len(wrong) - 1:,} more are" if wrong[1:] else " is"
            text = f"The rule {answer.rule_text(rules[wrong[0]])}{others} not {name}. "
            text += self._why_not_the_start(answer, wrong[0]) or f"Each rule must be {shape}."
            audit.faults.append(pointer("form", text, answer.spot_of(wrong[0]).place))
            audit.excess["form"] = len(wrong)
            if self.form in ("cnf", "gnf"):
                audit.excess["steps"] = steps_left(answer.grammar, self.form)
        if 0 < self.max_rules < len(rules):
            audit.faults.append(too_many("rule", len(rules), self.max_rules))
            audit.excess["max_rules"] = len(rules)
        return self._with_ambiguity(answer, audit) if self.unambiguous else audit

    def _why_not_the_start(self, answer: WrittenGrammar, number: int) -> str:
        """If the rule is the start's ε-rule, the cause is in another rule."""
        grammar = answer.grammar
        if grammar.rules[number] != Rule(grammar.start, ()):
            return ""
        use = next(rule for rule in grammar.rules if grammar.start in rule.right)
        return (
            "The start variable may have an ε-rule only if it is on no right side, but it is in "
            f"{answer.rule_text(use)}. Add a new start variable."
        )

    def _with_ambiguity(self, answer: WrittenGrammar, audit: Audit) -> Audit:
        length, word = find_ambiguity(answer.language)
        if word is None:
            text = f"No string of up to {plural(length, 'symbol')} has two parse trees."
            return audit._replace(notes=(Message("checked", text),))
        chart = answer.language.chart(word)
        lines = [answer.derivation_line(tree) for tree in (chart.tree(), chart.other_tree() or [])]
        twice = sentence(f"{show_word(word)} has two parse trees.")
        audit.faults.append(Message("ambiguous-grammar", "Your grammar is ambiguous."))
        audit.faults.append(Message("two-trees", twice, level=Level.COUNTEREXAMPLE))
        audit.faults.extend(Message("run", line, level=Level.HINT) for line in lines)
        audit.excess["unambiguous"] = max(count_ambiguous(answer.language), 1)
        return audit._replace(ambiguous_word=word)

    def with_two_trees(self, answer: WrittenGrammar) -> WrittenGrammar:
        return replace(answer, shows_ambiguity=True)

    def mender(self, answer: WrittenGrammar, reference: ContextFree) -> Mender[Any]:
        return GrammarMender(answer, reference)

    def on_word(self, answer: WrittenGrammar, word: str, is_accepted: bool) -> list[Message]:
        if is_accepted:
            return [Message("run", answer.account(word))]
        grammar, found = answer.grammar, []
        reached = grammar.reachable()
        endless = [v for v in reached if grammar.bodies[v] and v not in grammar.shortest]
        if names := [quote(grammar.names[each]) for each in endless]:
            text = (
                f"No derivation from {listing(names, 'or')} ever ends: each rule leaves a variable."
            )
            found.append(Message("endless", text))
        if names := [quote(name) for at, name in enumerate(grammar.names) if at not in reached]:
            start = grammar.names[grammar.start]
            text = f"The start is {start}, and it never leads to {listing(names, 'or')}."
            found.append(Message("unreachable", text))
        return found

    def models(self, source: Described) -> Iterator[Converted[Described]]:
        make = {
            "cnf": conversions.to_chomsky,
            "gnf": conversions.to_greibach,
            "right_linear": conversions.to_right_linear,
            "left_linear": conversions.to_left_linear,
        }
        plain = conversions.to_grammar(source)
        if not (self.form and misfits(plain.result.as_grammar, self.form)):
            yield plain
        if self.form in ("cnf", "gnf") or (self.form and source.language.regular):
            yield make[self.form](source)
        elif self.form:
            yield plain
        elif self.unambiguous and source.language.regular:
            yield conversions.to_right_linear(source)


@dataclass(frozen=True, eq=False, kw_only=True)
class BuildGrammar(BuildContextFree):
    keys = (*BuildContextFree.keys, "form", "unambiguous", "max_rules")
    answer_keys = ("grammar",)
    blank = ("grammar: |  # a rule to a line, such as S -> xSy | ε, indented further",)
    wanted = "a context-free grammar"
    takes_bare_text = True
    kind_class = GrammarKind
    answer_key = "grammar"

    @property
    def forms(self) -> tuple[Form, ...]:
        return (grammar_form(),)
