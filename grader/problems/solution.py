"""A model answer, with the work that leads to it."""

from collections.abc import Callable
from typing import NamedTuple

from grader.answers.automaton import loose_automaton
from grader.answers.conversions.forms import Converted
from grader.answers.conversions.steps import Step
from grader.answers.formats.yaml.writer import to_yaml
from grader.answers.plain_data import Document, automaton_document
from grader.errors import TooLargeError
from grader.problems.results.result import Exhibit
from grader.theory.automata.nfa import NFA


class Solution(NamedTuple):
    document: Document
    exhibit: Exhibit | None = None
    work: Callable[[], list[Step]] = list
    caveat: str = ""  # said beside the answer, if it does not earn full marks

    @property
    def text(self) -> str:
        return to_yaml(self.document).rstrip("\n") if self.document else "(none)"

    @property
    def steps(self) -> list[Step]:
        try:
            return self.work()
        except TooLargeError:
            return [Step("Worked steps", ["They are too long to show."])]


def without_alphabet(document: Document) -> Document:
    """Within a problem, the alphabet is the problem's."""
    return {key: value for key, value in document.items() if key != "alphabet"}


def machine_solution(converted: Converted[NFA]) -> Solution:
    document = without_alphabet(automaton_document(converted.result))
    return Solution(document, Exhibit(loose_automaton(converted.result)), converted.steps)
