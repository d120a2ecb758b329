"""A problem as students know it: enough to read an answer, and too little to tell it is right."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.answers.formats.readers import Entry
from grader.errors import Level, Message, fault
from grader.phrases import show_word
from grader.problems.forms import Form
from grader.problems.problem import Problem
from grader.problems.results.result import Assessment
from grader.problems.results.score import FULL, Score
from grader.problems.solution import Solution


@dataclass(frozen=True, eq=False, kw_only=True)
class Posed(Problem):
    """A full score from `assess` means only that no fault was found."""

    blank = ()  # the page has forms, and no template

    kind: type[Problem]
    facts: Mapping[str, Any]  # from `Problem.public_facts`
    examples: Sequence[tuple[str, bool]]
    own_forms: tuple[Form, ...]
    asked_for: str
    is_for_staff: bool

    @property
    def by_hand(self) -> bool:
        return self.is_for_staff

    @property
    def wanted(self) -> str:
        return self.asked_for

    @property
    def forms(self) -> tuple[Form, ...]:
        return self.own_forms

    def assess(self, entry: Entry) -> Assessment:
        notes: list[Message] = []
        faults = self.faults(entry, notes)
        return Assessment(Score(0, "it has an error") if faults else FULL, [*faults, *notes])

    def faults(self, entry: Entry, notes: list[Message]) -> list[Message]:
        """Without hints, which would lead a student to the answer one Check at a time."""
        return [each for each in self.kind.screen(self, entry, notes) if each.level < Level.HINT]

    def solve(self) -> Solution:
        raise fault("no-key", "there is no answer key here")

    def missed_examples(self, accepts: Callable[[str], bool]) -> list[Message]:
        return [
            Message(
                "example",
                f"Your answer {'rejects' if is_in else 'accepts'} the example {show_word(word)}, "
                f"which is {'in' if is_in else 'not in'} the language.",
            )
            for word, is_in in self.examples
            if accepts(word) != is_in
        ]
