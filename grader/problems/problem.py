"""What every problem has, and what each type of problem must say for itself."""

import builtins
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.readers import Entry, read_language
from grader.answers.plain_data import Document
from grader.errors import Level, Message, Place
from grader.limits import Limits
from grader.notation.charset import CharSet
from grader.notation.classes import show_alphabet
from grader.phrases import quote
from grader.problems.examples import Example
from grader.problems.forms import Form
from grader.problems.results.group import Group, headed
from grader.problems.results.prose import NO_PROSE, Option, Prose
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.solution import Solution
from grader.problems.written import Written
from grader.theory.regex.dialects import Dialect

if TYPE_CHECKING:
    from grader.problems.posed import Posed

Check = Callable[[], Iterable[Message]]


class Criterion(NamedTuple):
    """One line of a rubric."""

    text: Prose
    points: float


class Shares(NamedTuple):
    """Fractions of a problem's points. docs/credit.md says what each is for."""

    one_edit: float = 0.7
    two_edits: float = 0.45
    three_edits: float = 0.25
    near_word: float = 0.25
    wrong_at_most: float = 0.9
    broken_constraint: float = 0.5
    wrong_kind: float = 0.0
    given_back: float = 0.0


@dataclass(frozen=True, eq=False, kw_only=True)
class Problem(ABC):
    """A type of problem is a subclass, with a field for each of its own keys."""

    keys: ClassVar[tuple[str, ...]] = ()  # the keys of a problem that not every type takes
    answer_keys: ClassVar[tuple[str, ...]] = ()  # by which `lint` knows an answer of this type
    needs_alphabet: ClassVar[bool] = True
    takes_bare_text: ClassVar[bool] = False  # a text or formula that is no regex, as a grammar is

    id: str
    type: str
    prompt: str  # as typed; `question` is what to show
    points: float
    alphabet: CharSet
    dialect: Dialect
    states_syntax: bool  # whether regex_syntax was given, rather than assumed
    limits: Limits
    shares: Shares
    feedback: Level
    visibility: str
    place: Place
    key_places: Mapping[str, Place]
    format: int = 1
    title: str = ""
    group: Group | None = None
    inherited: frozenset[str] = frozenset()  # the keys that it has from its group
    own_prompt: Prose = NO_PROSE
    own_solution: Prose = NO_PROSE  # for the answer key alone
    own_answer: Node | None = None  # the instructor's model answer

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        """The values of the type's own fields."""
        return {}

    @classmethod
    def for_fields(cls, fields: Mapping[str, Any]) -> builtins.type["Problem"]:
        """The class to make of what `read_keys` found, where a type has more than one."""
        return cls

    @classmethod
    def claims(cls, keys: set[str]) -> bool:
        """Whether an answer with these keys is of this type. Later types are asked first."""
        return not keys.isdisjoint(cls.answer_keys) and keys.isdisjoint(("start", "transitions"))

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        """What `lint` makes of an answer, with no problem at hand. Raises if it is unreadable."""
        raise NotImplementedError

    @classmethod
    def screen(cls, posed: "Posed", entry: Entry, notes: list[Message]) -> list[Message]:
        """The faults that show without the answer key. Raises if the answer is unreadable."""
        cls.describe(entry, posed.reading, notes)
        return []

    @classmethod
    def machine_reading(cls, reading: Reading) -> Reading:
        """How an automaton is read as an answer of this type."""
        return reading._replace(forgives_names=True)

    @classmethod
    def tester(cls, entry: Entry, reading: Reading) -> Callable[[str], tuple[bool, str]]:
        """For a testable form: whether the answer accepts a word, with any more to be said."""
        language = read_language(entry, cls.machine_reading(reading)).language(reading.limits)
        return lambda word: (language.accepts(word), "")

    @property
    @abstractmethod
    def forms(self) -> tuple[Form, ...]:
        """The ways to answer in the workbook, the likeliest first."""

    @property
    def wants_regex(self) -> bool | None:
        """Whether the answer is a formula, as a regex is; None if it may be that or a drawing."""
        if self.takes_bare_text:
            return True
        if not any(form.is_regex for form in self.forms):
            return False
        return None if any(form.is_drawing for form in self.forms) else True

    @property
    def is_choice(self) -> bool:
        return any(field.kind in ("one", "several") for form in self.forms for field in form.fields)

    def public_facts(self) -> Document:
        """What `screen` needs, as JSON. Students can read it, so it is only what they are told."""
        return {}

    def shown_examples(self) -> tuple[Example, ...]:
        return ()

    @property
    def name(self) -> str:
        return headed(self.id, self.title)

    @property
    def by_hand(self) -> bool:
        """Whether staff mark it. Whatever is handed in for it is then kept, and never read."""
        return False

    def options(self) -> tuple[Option, ...]:
        """What students choose from, to be listed under the prompt."""
        return ()

    def rubric(self) -> tuple[Criterion, ...]:
        """For staff only."""
        return ()

    def public_prose(self) -> list[Prose]:
        """All of the instructor's words that students see with this problem."""
        shared = [self.group.question] if self.group else []
        return [*shared, self.own_prompt, *(each.text for each in self.options())]

    @property
    def reading(self) -> Reading:
        return Reading(self.alphabet, self.dialect, self.limits)

    @property
    def has_key(self) -> bool:
        """False in a self-check file, which can tell only right from wrong."""
        return True

    @property
    @abstractmethod
    def wanted(self) -> str:
        """What to hand in, as in "a DFA"."""

    @property
    @abstractmethod
    def blank(self) -> tuple[str, ...]:
        """Its lines in the template that students fill in. They offer only what is allowed."""

    @abstractmethod
    def assess(self, entry: Entry) -> Assessment:
        """Raises a GraderError for an answer that cannot be read."""

    @abstractmethod
    def solve(self) -> Solution:
        """A model answer, within the rules wherever one can be found."""

    def foreseen(self) -> frozenset[str]:
        """Fingerprints of wrong answers that anybody may hit on, and so no sign of copying."""
        return frozenset()

    def validate(self) -> None:  # noqa: B027 (most types have nothing to add)
        """Raise if the problem cannot be graded as it stands."""

    def contradictions(self) -> list[Message]:
        """Faults so grave that nobody may be graded."""
        return []

    def checks(self) -> list[Check]:
        """Each gives faults for `check`. One that is past the limits does not stop the others."""
        return [self.contradictions]

    def warnings(self) -> Iterable[Message]:
        return ()

    def overview(self) -> list[str]:
        """Lines by which the instructor can tell that the problem is what was meant."""
        return []

    def shown(self) -> list[Exhibit]:
        """What students are given, each part with its caption."""
        return []

    @cached_property
    def question(self) -> Prose:
        """The prompt that students are shown."""
        is_told_above = self.group and self.group.question and "reference" in self.inherited
        if self.own_prompt or self.format == 1 or is_told_above:
            return self.own_prompt
        return Prose(self.default_prompt())

    def default_prompt(self) -> str:
        """Plain text for a problem that has no prompt, if the problem can be put into words."""
        return ""

    def rules(self) -> list[str]:
        """Sentences on the form that an answer must have."""
        return []

    def instructions(self) -> list[str]:
        first = f"Hand in {self.wanted}. The alphabet is {show_alphabet(self.alphabet)}."
        return [first, " ".join(self.rules())] if self.rules() else [first]

    def form_instructions(self) -> list[str]:
        """The instructions above the workbook's forms, where no key of a file is to be seen."""
        return self.instructions()

    def self_check(self, salt: str) -> Document | None:
        """The keys with which a self-check file can judge an answer, if it can."""
        return None

    def impossible(self, key: str, reason: str) -> Message:
        text = f"no answer to {quote(self.id)} can be right: {reason}"
        return Message("impossible", text, self.key_places.get(key, self.place))
