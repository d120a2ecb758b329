"""An assignment and its problems, once read and checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.automata.canonical import canonical
from grader.automata.charset import CharSet
from grader.automata.dfa import DFA
from grader.automata.language import Language
from grader.automata.nfa import NFA, from_dfa
from grader.errors import Level, Place, TooLargeError, too_large
from grader.formats.common.answer import Answer, Automaton, Expression, Reading
from grader.formats.yaml.rules import Rule
from grader.limits import Limits
from grader.regex.dialects import Dialect
from grader.regex.thompson import thompson


@dataclass(frozen=True, eq=False)
class Stated:
    """A language that the instructor wrote down."""

    language: Language
    limits: Limits
    place: Place
    written: Answer | None = None  # None for a combination, or a lexer's rules
    rules: tuple[Rule, ...] = ()
    parts: tuple["Stated", ...] = ()  # of a combination

    @cached_property
    def dfa(self) -> DFA | None:
        """The canonical DFA, or None past the limit. It is built once, so it may cost more."""
        try:
            return canonical(self.language, self.limits._replace(steps=3 * self.limits.steps))
        except TooLargeError:
            return None

    def required_dfa(self) -> DFA:
        if self.dfa is None:
            raise too_large("this language's DFA is too large", "dfa_states", self.place)
        return self.dfa

    @cached_property
    def nfa(self) -> NFA:
        if isinstance(self.written, Automaton):
            return self.written.nfa
        if isinstance(self.written, Expression):
            return thompson(self.written.regex, self.limits.regex_size)
        return from_dfa(self.required_dfa())


class Shares(NamedTuple):
    """Fractions of a problem's points. docs/credit.md gives the reasons for each."""

    one_edit: float = 0.7
    two_edits: float = 0.45
    three_edits: float = 0.25
    near_word: float = 0.25
    wrong_at_most: float = 0.9
    broken_constraint: float = 0.5
    wrong_kind: float = 0.0
    given_back: float = 0.0


class Mistake(NamedTuple):
    language: Stated
    message: str
    credit: float | None  # None leaves the usual credit


class Constraints(NamedTuple):
    max_states: int | None = None
    complete: bool = False
    minimal: bool = False
    epsilon: bool = True
    max_length: int | None = None
    operators: str = "any"


class Example(NamedTuple):
    word: str
    accepted: bool
    place: Place


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    type: str
    prompt: str
    points: float
    alphabet: CharSet
    dialect: Dialect
    states_syntax: bool  # whether regex_syntax was given, rather than assumed
    limits: Limits
    shares: Shares
    feedback: Level
    visibility: str
    constraints: Constraints
    count: int
    trivial: bool  # whether an empty or universal reference is meant
    place: Place
    key_places: Mapping[str, Place]
    stated: Stated | None = None  # the reference; a self-check file has only a fingerprint
    fingerprint: str = ""
    salt: str = ""
    given: Stated | None = None
    also: tuple[Stated, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    examples: tuple[Example, ...] = ()

    @property
    def reference(self) -> Stated:
        assert self.stated is not None
        return self.stated

    @property
    def reading(self) -> Reading:
        return Reading(self.alphabet, self.dialect, self.limits)
