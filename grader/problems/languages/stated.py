"""A language that the instructor wrote down."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from grader.answers.answer import Answer
from grader.answers.automaton import Automaton, loose_automaton
from grader.answers.expression import Expression
from grader.answers.formats.yaml.rules import Rule, RuleList
from grader.errors import Place, TooLargeError, fault, located, too_large
from grader.limits import Budget, Limits
from grader.problems.results.result import Exhibit
from grader.theory.automata.canonical import canonical
from grader.theory.automata.compare import difference
from grader.theory.automata.dfa import DFA
from grader.theory.automata.language import Language
from grader.theory.automata.nfa import NFA, from_dfa
from grader.theory.automata.product import first_words
from grader.theory.conditions.condition import Condition
from grader.theory.regex.dialects import Dialect

if TYPE_CHECKING:
    from grader.answers.context_free.described import Described
    from grader.answers.device import Device
    from grader.answers.turing.written import WrittenTuring
    from grader.problems.languages.tested import Tested
    from grader.theory.grammars.language import ContextFree


@dataclass(frozen=True, eq=False)
class Stated:
    regular: Language | None  # None if it is written in a way that need not be regular
    limits: Limits
    place: Place
    written: Answer | None = None  # None for a combination, or a lexer's rules
    rules: tuple[Rule, ...] = ()
    parts: tuple["Stated", ...] = ()  # of a combination
    operation: str = ""  # its key, such as "all_of"
    condition: Condition | None = None
    described: "Described | None" = None  # if it is written as a grammar or pushdown automaton
    tested: "Tested | None" = None  # if it is a Turing machine or a pattern

    @property
    def device(self) -> "Device | None":
        return self.turing if self.tested else self.described

    @property
    def language(self) -> Language:
        if self.regular is None:
            why = (
                "not a Turing machine"
                if self.tested
                else "so a grammar must be right- or left-linear"
            )
            raise fault("not-regular", f"this must be a regular language here, {why}", self.place)
        return self.regular

    @cached_property
    def context_free(self) -> "ContextFree":
        """The same language, to compare with a grammar."""
        from grader.theory.grammars import language, linear

        if self.described:
            return self.described.language
        if self.tested:
            text = "this must be a grammar, a pushdown automaton or a regular language here"
            raise fault("not-context-free", f"{text}, not a Turing machine", self.place)
        try:
            grammar = linear.from_nfa(from_dfa(self.required_dfa()), Budget(self.limits.steps))
        except TooLargeError as error:
            raise located(error, self.place) from None
        return language.ContextFree(grammar, self.language.alphabet, self.limits)

    def accepts(self, word: str) -> bool:
        if self.tested:
            return self.tested.has(word)
        if self.regular is None:
            return self.context_free.has(word)
        return self.regular.accepts(word)

    @property
    def symbols(self) -> str:
        """Enough of the alphabet to stand for all of it."""
        if self.tested:
            return self.tested.symbols
        if self.regular is not None:
            return "".join((self.dfa or self.regular).partition.firsts)
        used, alphabet = self.context_free.grammar.terminals, self.context_free.alphabet
        return used + next((each for each in alphabet.characters() if each not in used), "")

    def first_words(self, inside: bool, count: int) -> list[str]:
        if self.tested:
            return self.tested.first_words(inside, count)
        if self.regular is None:
            return self.context_free.first_words(inside, count)
        return list(first_words(self.required_dfa(), inside.__eq__, count))

    @cached_property
    def dfa(self) -> DFA | None:
        """The canonical DFA, or None past the limit. It is built once, so it may cost more."""
        if self.regular is None:
            return None
        try:
            return canonical(self.regular, self.limits._replace(steps=3 * self.limits.steps))
        except TooLargeError:
            return None

    def required_dfa(self) -> DFA:
        if self.dfa is None:
            _ = self.language  # raises if that is why
            raise too_large("this language's DFA is too large", "dfa_states", self.place)
        return self.dfa

    @property
    def machine(self) -> Automaton | None:
        """For what can be asked only about an automaton, such as a run."""
        return self.written if isinstance(self.written, Automaton) else None

    @property
    def turing(self) -> "WrittenTuring | None":
        return self.tested.machine if self.tested else None

    @property
    def expression(self) -> Expression | None:
        return self.written if isinstance(self.written, Expression) else None

    @cached_property
    def nfa(self) -> NFA:
        return self.written.as_nfa(self.limits) if self.written else from_dfa(self.required_dfa())

    @property
    def source(self) -> Answer:
        return self.written or loose_automaton(self.nfa)

    def difference(self, other: "Stated") -> str | None:
        if self.tested or other.tested:
            from grader.problems.languages.tested import difference_on_trials

            return difference_on_trials(self, other)
        if self.regular is None or other.regular is None:
            from grader.theory.grammars.compare import compare

            return compare(other.context_free, self.context_free).word
        if self.dfa and other.dfa and self.dfa == other.dfa:
            return None
        if self.rules and self.dfa and other.dfa:
            return difference(self.dfa, other.dfa, self.limits.steps)
        return difference(self.language, other.language, self.limits.steps)

    def exhibit(self, dialect: Dialect) -> Exhibit:
        """As students are shown it. A regex is put into the problem's own syntax."""
        if self.device:
            return Exhibit(self.device)
        if self.expression:
            return Exhibit(self.expression.in_syntax(dialect))
        return Exhibit(RuleList(self.rules) if self.rules else self.source)


def with_parts(languages: Iterable[Stated]) -> list[Stated]:
    found = list(languages)
    for stated in found:
        found += stated.parts
    return found


def is_given(stated: Stated | None, answer: Answer) -> bool:
    """Whether the answer is the problem's own `given`, under any state names."""
    return bool(stated and stated.written and answer.is_copy_of(stated.written))
