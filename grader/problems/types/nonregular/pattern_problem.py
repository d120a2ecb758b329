"""What the problems share that ask for a proof about a language which is stated as a pattern."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any, ClassVar

from grader.errors import Message, TooLargeError
from grader.limits import Budget
from grader.phrases import printable, quote
from grader.problems.examples import Example, example_lines, read_examples, wrong_examples
from grader.problems.languages.patterns import (
    Reference,
    read_reference,
    reading_lines,
    spelled_arithmetic,
)
from grader.problems.messages import no_prompt
from grader.problems.problem import Check, Problem
from grader.problems.written import Written
from grader.theory.automata.compare import short_words
from grader.theory.patterns.arguments import Trial
from grader.theory.patterns.language import Target

_WORDS_TRIED, _WORDS_SHOWN = 3_000, 5


def trial_for(problem: Problem, target: Target) -> Trial:
    return Trial(target, Budget(problem.limits.steps))


@dataclass(frozen=True, eq=False, kw_only=True)
class PatternProblem(Problem):
    keys: ClassVar[tuple[str, ...]] = ("reference", "accepts", "rejects")

    stated: Reference
    examples: tuple[Example, ...]

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        written.require("reference")
        return {
            "stated": written.read(read_reference, "reference"),
            "examples": tuple(read_examples(written)),
        }

    @property
    def target(self) -> Target:
        return self.stated.target

    def shown_examples(self) -> tuple[Example, ...]:
        return self.examples

    def instructions(self) -> list[str]:
        lines = [super().instructions()[0], *self.rules()]
        return lines + example_lines(self.examples)

    def form_instructions(self) -> list[str]:
        """Each form says its own rules."""
        return [super().instructions()[0], *example_lines(self.examples)]

    def _trial(self) -> Trial:
        return trial_for(self, self.target)

    def contradictions(self) -> list[Message]:
        return wrong_examples(self.id, self.examples, lambda word: self._trial().has(word))

    def checks(self) -> list[Check]:
        return [*super().checks(), self._regularity]

    def _regularity(self) -> Iterator[Message]:
        if self.target.dfa:
            yield self.impossible("reference", "the reference is regular")

    def warnings(self) -> Iterator[Message]:
        name, place = quote(self.id), self.key_places["reference"]
        if not self.question.text:
            yield no_prompt(f"the language of {name}", self.place)
        if sign := next(spelled_arithmetic(self.target), None):
            text = (
                f"in the reference of {name}, {quote(sign)} is a symbol, so the condition compares "
            )
            text += "strings and does no arithmetic; for numbers, write bin(x) or |x| in place of x"
            yield Message("compares-words", text, place)

    def overview(self) -> list[str]:
        trial = Trial(self.target, Budget(self.limits.steps // 4))
        found: dict[bool, list[str]] = {True: [], False: []}
        with suppress(TooLargeError):
            for word in islice(short_words(self.target.symbols, 60), _WORDS_TRIED):
                found[trial.has(word)].append(printable(word) or "ε")
                if min(map(len, found.values())) >= _WORDS_SHOWN:
                    break
        return reading_lines(self.stated) + [
            f"{label} {', '.join(found[inside][:_WORDS_SHOWN]) or '(no short strings)'}"
            for label, inside in (("in: ", True), ("out:", False))
        ]
