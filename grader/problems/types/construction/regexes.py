"""A regex as the answer to a construction problem."""

from contextlib import suppress

from grader.answers.answer import Answer, Reading
from grader.answers.expression import Expression, loose_expression, read_expression
from grader.errors import GraderError, Message, pointer, remark
from grader.limits import Limits
from grader.notation.classes import show_alphabet
from grader.notation.signs import EMPTY_WORD_NAMES
from grader.phrases import quote
from grader.problems.credit.repair import Repair
from grader.problems.credit.tree_edits import edited
from grader.problems.feedback import regex as on_regex
from grader.problems.problem import Problem
from grader.problems.types.construction.other_syntax import other_readings
from grader.problems.types.construction.rules import Advice, Attempt, Constraints, Rereading
from grader.problems.verdict import Verdict
from grader.theory.automata.dfa import DFA
from grader.theory.regex.dialects import Role
from grader.theory.regex.printer import write
from grader.theory.regex.scanner import scanner_for
from grader.theory.regex.tree import EMPTY_WORD


class RegexAttempt(Attempt[Expression]):
    def describe(self, notes: list[Message]) -> str:
        plus = "union" if self.answer.dialect.plus_is_union else "one or more"
        meaning_of_plus = f", with + read as {plus}" if "+" in self.answer.text else ""
        return f"a regex over {show_alphabet(self.answer.regex.alphabet)}{meaning_of_plus}"

    def broken_rules(self, rules: Constraints, dfa: DFA | None, limits: Limits) -> list[Message]:
        answer = self.answer
        faults = []
        if rules.max_length is not None and (length := regex_length(answer)) > rules.max_length:
            text = f"It is {length} characters long, and at most {rules.max_length} are allowed."
            faults.append(remark("too-long", text, answer.spot.place))
        if rules.operators == "basic" and answer.regex.shorthands:
            start, end = min(answer.regex.shorthands)
            used = quote(answer.regex.text[start:end])
            text = f"Only union, concatenation and star are allowed here, not {used}."
            faults.append(pointer("operator", text, answer.locate(start, end)))
        return faults

    def excesses(self, rules: Constraints, dfa: DFA | None) -> list[int]:
        too_long = regex_length(self.answer) - rules.max_length if rules.max_length else 0
        shorthands = self.answer.regex.shorthands if rules.operators == "basic" else ()
        return [max(too_long, 0), len(shorthands)]

    def repaired(self, repair: Repair, rules: Constraints, reading: Reading) -> Answer | None:
        regex = self.answer.regex
        if rules.operators == "basic" and regex.shorthands:
            return None
        nodes = edited(regex.nodes, repair.tree_edits) or regex.nodes
        text = write(nodes, reading.alphabet or regex.alphabet, reading.dialect, classes=False)
        return loose_expression(text, reading)

    def advice(
        self, verdict: Verdict, repair: Repair, reference: DFA | None, is_described: bool
    ) -> Advice:
        example = verdict.counterexamples[0]
        return Advice(
            [] if is_described else on_regex.prefix_messages(example, verdict.dfa),
            on_regex.where_to_look(self.answer, example, repair.tree_edits),
            [on_regex.describe_edit(self.answer, edit) for edit in repair.tree_edits],
        )

    def doubts(self) -> list[Message]:
        """In `(a+b)*`, union was probably meant. Whoever also types | knows the difference."""
        answer, text = self.answer, self.answer.regex.text
        if "|" in text or scanner_for(answer.dialect, answer.alphabet).like_python:
            return []
        for start, end in answer.regex.shorthands:
            if text[start:end] == "+" and text[end:].lstrip()[:1] not in ("", ")"):
                doubt = "Here + means one or more. If you mean a choice, write | in its place."
                return [pointer("plus", doubt, answer.locate(start, end))]
        return []

    def in_other_syntaxes(self, problem: Problem) -> list[Rereading]:
        answer = self.answer
        found = []
        for signs, dialect in other_readings(answer.text, answer.dialect, problem.alphabet):
            with suppress(GraderError):
                reading = problem.reading._replace(dialect=dialect)
                reread = read_expression(answer.text, reading, answer.spot, answer.locate)
                found.append(Rereading(signs, answer.dialect, reread))
        return found


def regex_length(answer: Expression) -> int:
    """Characters typed, without spaces and concatenation dots; "eps" counts as one."""
    regex = answer.regex.plain or answer.regex
    role = scanner_for(answer.dialect, regex.alphabet).role
    free = {each for each in set(regex.text) if role(each) in (Role.SPACE, Role.DOT)}
    spellings = {(start, end) for kind, _, start, end in regex.nodes if kind == EMPTY_WORD}
    names = (regex.text[start:end].strip("( )") for start, end in spellings)
    saved = sum(len(name) - 1 for name in names if name.lower().lstrip("\\") in EMPTY_WORD_NAMES)
    return sum(each not in free for each in regex.text) - saved
