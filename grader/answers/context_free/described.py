"""What a grammar and a pushdown automaton both say for themselves."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from grader.answers.answer import Spot
from grader.answers.plain_data import Document
from grader.answers.shown import Shown
from grader.errors import Message
from grader.limits import Limits
from grader.notation.charset import CharSet
from grader.theory.grammars.grammar import Grammar
from grader.theory.grammars.language import ContextFree

_STEPS_SHOWN = 12


@dataclass(frozen=True, eq=False, kw_only=True)
class Described(Shown):
    """A context-free language, as somebody wrote it down."""

    key: ClassVar[str]  # under which an assignment holds one
    noun: ClassVar[str]

    alphabet: CharSet
    limits: Limits
    spot: Spot
    notes: Sequence[Message] = ()

    @property
    @abstractmethod
    def as_grammar(self) -> Grammar: ...

    @cached_property
    def language(self) -> ContextFree:
        return ContextFree(self.as_grammar, self.alphabet, self.limits)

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
    if len(steps) > _STEPS_SHOWN:
        steps = [*steps[: _STEPS_SHOWN // 2], "…", *steps[1 - _STEPS_SHOWN // 2 :]]
    return f" {sign} ".join(steps)
