"""`dfa`, `nfa`, `regex` and `language`: build an automaton or regex for a language."""

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.expression import Expression
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.errors import Message
from grader.problems.forms import Form, machine_form, regex_form
from grader.problems.messages import state_limit
from grader.problems.posed import Posed
from grader.problems.results.result import Assessment
from grader.problems.solution import Solution
from grader.problems.types.construction import judging, screening, solving
from grader.problems.types.construction.problem import Construction

MACHINE_BLANK = ("start:", "accept:", "transitions:")


class _Built(Construction):
    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        return screening.describe(entry, reading, notes)

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        return screening.screen(cls, posed, entry, notes)

    @property
    def forms(self) -> tuple[Form, ...]:
        machine = machine_form(self.is_deterministic, self.constraints.epsilon)
        forms = {Automaton.noun: machine, Expression.noun: regex_form(self.dialect, self.alphabet)}
        return tuple(forms[kind.noun] for kind in self.takes)

    def public_facts(self) -> Document:
        return {"rules": self.constraints._asdict()}

    def assess(self, entry: Entry) -> Assessment:
        return judging.assess(self, entry)


class BuildDFA(_Built):
    keys = (*Construction.keys, "max_states", "complete", "minimal")
    blank = (*MACHINE_BLANK, "  # q0: {SYMBOL: q1, SYMBOL: q0}")
    wanted = "a DFA"
    noun = "DFA"
    is_deterministic = True

    def rules(self) -> list[str]:
        rules = ["A missing transition rejects."]
        if self.constraints.complete:
            rules = ["Every state needs a transition on every symbol."]
        if self.constraints.minimal:
            rules.append("It must be minimal.")
        return rules + state_limit(self.constraints.max_states)

    def solve(self) -> Solution:
        return solving.dfa(self)


class BuildNFA(_Built):
    keys = (*Construction.keys, "max_states", "epsilon")
    blank = (*MACHINE_BLANK, "  # q0: {SYMBOL: [q0, q1]}")
    wanted = "an NFA"
    noun = "NFA"

    def rules(self) -> list[str]:
        size = state_limit(self.constraints.max_states)
        if self.constraints.epsilon:
            return [*size, "Write an ε-transition as ε or eps."]
        return [*size, "ε-transitions are not allowed."]

    def solve(self) -> Solution:
        return solving.nfa(self)


class BuildRegex(_Built):
    keys = (*Construction.keys, "max_length", "operators")
    blank = ("regex:",)
    wanted = "a regex"
    takes = (Expression,)
    takes_regexes = True

    def rules(self) -> list[str]:
        rules = []
        if self.constraints.max_length:
            rules.append(f"Use at most {self.constraints.max_length} characters, spaces aside.")
        if self.constraints.operators == "basic":
            rules.append("Use only union, concatenation and star.")
        return rules

    def solve(self) -> Solution:
        return solving.regex(self)


class BuildAny(_Built):
    blank = ("regex:", "# or instead start, accept and transitions")
    wanted = "a DFA, an NFA or a regex"
    takes = (Automaton, Expression)
    takes_regexes = True

    def solve(self) -> Solution:
        return solving.regex(self) if self.reference.expression else solving.dfa(self)
