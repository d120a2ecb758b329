"""A grammar as an answer: its rules, and where each was written."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.answers.answer import Spot
from grader.answers.context_free.described import Described
from grader.answers.device import in_a_row
from grader.answers.plain_data import Document, alphabet_value
from grader.answers.shown import ParseTree
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.notation.grammar_symbols import written_terminal
from grader.phrases import plural, shorten
from grader.theory.grammars.chart import Tree
from grader.theory.grammars.derivations import derivation, laid_out
from grader.theory.grammars.grammar import Form, Grammar, Rule
from grader.theory.regex.dialects import Dialect


@dataclass(frozen=True, eq=False)
class WrittenGrammar(Described):
    key = noun = "grammar"

    grammar: Grammar
    rule_spots: Sequence[Spot] = ()  # none if it comes from no file
    states_start: bool = False  # whether the start was named, and is not just the first variable
    shows_ambiguity: bool = False  # whether a picture is to have two trees

    @property
    def as_grammar(self) -> Grammar:
        return self.grammar

    @property
    def summary(self) -> str:
        start = self.grammar.names[self.grammar.start]
        return f"a grammar of {plural(len(self.grammar.rules), 'rule')}, starting from {start}"

    @property
    def size(self) -> int:
        return self.grammar.size

    def spot_of(self, rule: int) -> Spot:
        return self.rule_spots[rule] if self.rule_spots else self.spot

    def spelled(self, form: Form) -> str:
        """Symbols stand apart wherever, run together, they could be read as something else."""
        names, alphabet = self.grammar.names, self.alphabet
        parts = [names[s] if isinstance(s, int) else written_terminal(s, alphabet) for s in form]
        is_tight = all(len(name) == 1 for name in names) and not alphabet.has(">")
        is_tight = is_tight and not all(map(alphabet.has, "eps"))
        return ("" if is_tight else " ").join(parts) or ("''" if alphabet.has("ε") else "ε")

    def rule_text(self, rule: Rule) -> str:
        return f"{self.grammar.names[rule.left]} → {self.spelled(rule.right)}"

    @property
    def lines(self) -> list[str]:
        """The start's rules come first. A start with none is given one that derives nothing."""
        grammar = self.grammar
        lefts = dict.fromkeys([grammar.start, *(rule.left for rule in grammar.rules)])
        return [
            f"{grammar.names[left]} -> "
            + " | ".join(map(self.spelled, grammar.bodies[left] or [(left, left)]))
            for left in lefts
        ]

    @property
    def text(self) -> str:
        return "\n".join(self.lines)

    def entry(self, alphabet: CharSet, dialect: Dialect) -> Document:
        return {"grammar": self.text + "\n"}

    def document(self) -> Document:
        return {"alphabet": alphabet_value(self.alphabet), "grammar": self.text + "\n"}

    def derivation(self, tree: Tree, is_rightmost: bool = False) -> list[str]:
        forms = derivation(self.grammar, tree, Budget(self.limits.steps), is_rightmost)
        return [self.spelled(form) for form in forms]

    def derivation_line(self, tree: Tree) -> str:
        return in_a_row([shorten(form, 70) for form in self.derivation(tree)], "⇒")

    def account(self, word: str) -> str:
        chart = self.language.chart(word)
        return self.derivation_line(chart.tree()) if chart.accepts else ""

    def parse_tree(self, tree: Tree) -> ParseTree:
        symbols, parents, _ = laid_out(self.grammar, tree)
        labels = [self.grammar.names[s] if isinstance(s, int) else s or "ε" for s in symbols]
        return ParseTree(labels, parents)

    def picture(self, word: str | None) -> list[ParseTree] | None:
        chart = None if word is None else self.language.chart(word)
        if not (chart and chart.accepts):
            return None
        trees = [chart.tree(), chart.other_tree() if self.shows_ambiguity else None]
        return [self.parse_tree(tree) for tree in trees if tree]
