"""What differs between grading a grammar and grading a pushdown automaton."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, Generic, NamedTuple, TypeVar

from grader.answers.answer import Reading
from grader.answers.context_free.described import Described
from grader.answers.conversions.forms import Converted
from grader.answers.formats.readers import Entry
from grader.errors import Message
from grader.problems.credit.context_free.repair import Mender
from grader.theory.grammars.language import ContextFree

Written = TypeVar("Written", bound=Described)


class Audit(NamedTuple):
    """How an answer keeps the problem's rules."""

    faults: list[Message]
    excess: dict[str, int]  # for each rule that is broken, by how much
    notes: tuple[Message, ...] = ()  # how far a rule was checked, if only to a bound
    ambiguous_word: str | None = None


class Rereading(NamedTuple):
    """Another way to take the same answer."""

    answer: Any
    note: str  # what is said if it is right that way
    slip: str = ""  # the reason for the score, if it counts as one change; "" if it is free
    is_likelier: bool = False  # whether it is the one to judge even if it is wrong too


class Kind(ABC, Generic[Written]):
    """Its fields are the problem's rules. Students know them, so the workbook has them too."""

    @abstractmethod
    def read(self, entry: Entry, reading: Reading) -> Written: ...

    @abstractmethod
    def rereadings(self, answer: Written) -> list[Rereading]: ...

    @abstractmethod
    def audit(self, answer: Written) -> Audit: ...

    @abstractmethod
    def sentences(self) -> list[str]:
        """The rules, as students are told them."""

    @abstractmethod
    def mender(self, answer: Written, reference: ContextFree) -> Mender[Any]: ...

    @abstractmethod
    def on_word(self, answer: Written, word: str, is_accepted: bool) -> list[Message]:
        """What the answer does with a word that it gets wrong."""

    @abstractmethod
    def models(self, source: Described) -> Iterator[Converted[Described]]:
        """Answers for the language of `source` that may keep the rules, the plainest first."""

    def with_two_trees(self, answer: Written) -> Written:
        """As it is shown where the audit found an ambiguous word."""
        return answer
