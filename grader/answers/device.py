"""What a grammar, or a machine that is no finite automaton, says for itself."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from grader.answers.answer import Spot
from grader.answers.plain_data import Document
from grader.answers.shown import Shown
from grader.errors import Message
from grader.limits import Limits
from grader.notation.charset import CharSet

STEPS_SHOWN = 12


@dataclass(frozen=True, eq=False, kw_only=True)
class Device(Shown):
    """As somebody wrote it down. An `Answer` is always a regular language, and this need not be."""

    key: ClassVar[str]  # under which an assignment holds one
    noun: ClassVar[str]

    alphabet: CharSet
    limits: Limits
    spot: Spot
    notes: Sequence[Message] = ()

    @property
    @abstractmethod
    def summary(self) -> str:
        """As in "a grammar of 3 rules"."""

    @abstractmethod
    def document(self) -> Document:
        """As a file of its own, which reads back as the same answer."""

    @abstractmethod
    def account(self, word: str) -> str:
        """A derivation or a run of the word, on one line; "" if there is nothing to show."""


def in_a_row(steps: Sequence[str], sign: str) -> str:
    """With the middle cut out, if there are many."""
    if len(steps) > STEPS_SHOWN:
        steps = [*steps[: STEPS_SHOWN // 2], "…", *steps[1 - STEPS_SHOWN // 2 :]]
    return f" {sign} ".join(steps)
