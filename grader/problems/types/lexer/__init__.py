"""`lexer`: rules with priorities and preconditions, equal when every word gets the same winner."""

from collections.abc import Callable, Iterator

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.readers import Entry
from grader.answers.formats.yaml.rules import rules_document
from grader.answers.plain_data import automaton_document
from grader.errors import Message
from grader.limits import Budget
from grader.notation.charset import UNICODE
from grader.phrases import plural
from grader.problems.forms import Field, Form, regex_signs
from grader.problems.languages.stated import Stated
from grader.problems.posed import Posed
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.solution import Solution
from grader.problems.types.common.mistakes import WithMistakes
from grader.problems.types.lexer import judging
from grader.problems.types.lexer.reading import (
    from_rules,
    read_lexer,
    read_stated_lexer,
    rule_notes,
)
from grader.problems.written import Opener


class BuildLexer(WithMistakes):
    answer_keys = ("rules",)
    blank = ("rules:", "  # - {token: NAME, regex: 'REGEX'}")
    wanted = "a lexer: a list of rules, of which the earliest that matches wins"
    takes_regexes = True
    lists_are_languages = True

    @classmethod
    def read_language(cls, node: Node, reading: Reading, open_file: Opener) -> Stated:
        return read_stated_lexer(node, reading, open_file)

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        reading = reading._replace(alphabet=reading.alphabet or UNICODE)
        found = read_lexer(entry, reading, notes)
        notes += rule_notes(found)
        return f"a lexer of {plural(len(found.rules), 'rule')}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        found = read_lexer(entry, cls.machine_reading(posed.reading), notes)
        notes += rule_notes(found)
        return posed.missed_examples(found.dfa.accepts)

    @classmethod
    def tester(cls, entry: Entry, reading: Reading) -> Callable[[str], tuple[bool, str]]:
        dfa = read_lexer(entry, cls.machine_reading(reading), []).dfa

        def test(word: str) -> tuple[bool, str]:
            tokens = [
                f"{token} when {' or '.join(conditions)}" if conditions else token
                for token, conditions in dfa.outcome(word) or ()
            ]
            return bool(tokens), ", else ".join(tokens)

        return test

    @property
    def forms(self) -> tuple[Form, ...]:
        hint = "The earliest rule that matches wins."
        rules = Field("rules", "Rules", "rules", hint, regex_signs(self.dialect), wordlike=True)
        return (Form("Rules", (rules,), testable=True),)

    def validate(self) -> None:
        self.reference.required_dfa()

    def assess(self, entry: Entry) -> Assessment:
        return judging.assess(self, entry)

    def solve(self) -> Solution:
        if machine := self.reference.machine:
            return Solution(automaton_document(machine.nfa, machine.tokens), Exhibit(machine))
        return Solution(rules_document(self.reference.rules, self.dialect))

    def warnings(self) -> Iterator[Message]:
        if rules := self.reference.rules:
            yield from rule_notes(from_rules(rules, self.reading, Budget(self.limits.steps)))
        yield from super().warnings()
