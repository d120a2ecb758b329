"""What a grammar and a pushdown automaton have in common."""

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

from grader.answers.device import Device
from grader.theory.grammars.grammar import Grammar
from grader.theory.grammars.language import ContextFree


@dataclass(frozen=True, eq=False, kw_only=True)
class Described(Device):
    """A context-free language, as somebody wrote it down."""

    @property
    @abstractmethod
    def as_grammar(self) -> Grammar: ...

    @cached_property
    def language(self) -> ContextFree:
        return ContextFree(self.as_grammar, self.alphabet, self.limits)
