"""What a reader is told, and what it gives back. Each kind of answer speaks for itself."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple, Protocol

from grader.answers.plain_data import Document
from grader.answers.shown import Shown
from grader.errors import Message, Place
from grader.limits import DEFAULT_LIMITS, Limits
from grader.notation.charset import CharSet
from grader.theory.automata.language import Language
from grader.theory.automata.nfa import NFA
from grader.theory.regex.dialects import UNIX, Dialect

# The code of a note on how something was read, which matters only if the answer is then wrong.
IF_WRONG = "as-read"


class Reading(NamedTuple):
    """What is known before a file is read."""

    alphabet: CharSet | None = None
    dialect: Dialect = UNIX
    limits: Limits = DEFAULT_LIMITS
    states_are_sets: bool = False  # a list of states is then the name of one state
    forgives_names: bool = False  # a name that is not listed is then no fault, but `undeclared`
    tape: str = ""  # of a Turing machine, if the problem says: "one_way" or "two_way"


class Spot(Protocol):
    """Something that can say where it is. Working that out waits until a message needs it."""

    @property
    def place(self) -> Place: ...


class Fixed(NamedTuple):
    place: Place


@dataclass(frozen=True, kw_only=True)
class Answer(Shown):
    """A regular language, as somebody wrote it down."""

    noun: ClassVar[str]  # "automaton"
    with_article: ClassVar[str]  # "an automaton"

    spot: Spot
    notes: Sequence[Message] = ()

    @property
    @abstractmethod
    def alphabet(self) -> CharSet: ...

    @abstractmethod
    def language(self, limits: Limits) -> Language: ...

    @abstractmethod
    def as_nfa(self, limits: Limits) -> NFA:
        """By the textbook's construction, if it takes one."""

    @abstractmethod
    def drawable(self, limits: Limits) -> "Answer":
        """An answer for the same language that has a diagram."""

    @abstractmethod
    def document(self, dialect: Dialect) -> Document:
        """As a file of its own, which reads back as the same answer."""

    @abstractmethod
    def is_copy_of(self, other: "Answer") -> bool:
        """Whether it is `other` handed back, but for names and spacing."""

    def is_dfa(self, limits: Limits) -> bool:
        return False
