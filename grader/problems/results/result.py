"""The result of grading, as schemas/result.schema.json describes it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from grader.answers.shown import Shown
from grader.errors import Level, Message
from grader.phrases import show_word
from grader.problems.results.group import Group, headed
from grader.problems.results.prose import NO_PROSE, Option, Prose
from grader.problems.results.score import Score
from grader.theory.automata.nfa import NFA

Status = Literal[
    "correct", "incorrect", "invalid", "missing", "too_large", "error", "unmarked", "marked"
]
YOURS = "Your answer"
NEEDS_STAFF = ("too_large", "error")  # the grader should have decided these, and could not
WAITING = (*NEEDS_STAFF, "unmarked")  # their 0 is no grade


class Counterexample(NamedTuple):
    word: str
    expected: str  # "accept", "reject", a token's name or an output

    @property
    def wrongly(self) -> str | None:
        """As in `wrongly rejects "ab"`; None where a token is expected."""
        does = {"accept": "rejects", "reject": "accepts"}.get(self.expected)
        return does and f"wrongly {does} {show_word(self.word)}"


class NeverHalts(Counterexample):
    @property
    def wrongly(self) -> str:
        return f"never halts on {show_word(self.word)}"


class WrongOutput(Counterexample):
    """Here `expected` is the output, whatever it spells."""

    @property
    def wrongly(self) -> str:
        return f"does not turn {show_word(self.word)} into {show_word(self.expected)}"


class Exhibit(NamedTuple):
    """The student's answer as it was understood, for a page to show."""

    shown: Shown | None = None
    word: str | None = None  # the word whose run is to be marked
    caption: str = YOURS
    text: str = ""  # a sentence, where there is nothing else to show
    given: Sequence["Exhibit"] = ()  # the automata from which a construction built this one

    @property
    def nfa(self) -> NFA | None:
        return self.shown.diagram if self.shown else None

    @property
    def tokens(self) -> Mapping[int, str]:
        return self.shown.tokens if self.shown else {}

    @property
    def in_order(self) -> list["Exhibit"]:
        return [*self.given, self]


@dataclass
class Assessment:
    """What a problem type says of an answer that it could read, with every level of feedback."""

    score: Score
    messages: list[Message] = field(default_factory=list)
    counterexamples: Sequence[Counterexample] = ()
    fingerprint: str | None = None
    exhibit: Exhibit | None = None
    heading: str = ""  # the mistake in a few words, by which a class's answers are grouped


def tidy(points: float) -> float:
    """Points without floating-point dust, and whole ones as integers."""
    rounded = round(points, 6)
    return int(rounded) if rounded == int(rounded) else rounded


@dataclass(frozen=True)
class ProblemResult:
    id: str
    status: Status
    score: float
    max_score: float
    messages: Sequence[Message] = ()
    counterexamples: Sequence[Counterexample] = ()
    fingerprint: str | None = None
    prompt: str = ""
    exhibit: Exhibit | None = None
    heading: str = ""
    staff_note: str = ""  # the traceback behind an "error"; never shown to students
    question: Prose = field(default=NO_PROSE, compare=False)  # the prompt, for a page to set
    title: str = ""
    group: Group | None = field(default=None, compare=False)
    options: Sequence[Option] = field(default=(), compare=False)
    by_hand: bool = False  # whether only staff can give it points
    written: str = ""  # the text of such an answer

    @property
    def name(self) -> str:
        return headed(self.id, self.title)

    def at_level(self, level: Level) -> "ProblemResult":
        """Without what a higher level would add. Renderers get only this, so none can leak."""
        if level >= Level.HINT and all(message.level <= level for message in self.messages):
            return self
        exhibit = self.exhibit
        if exhibit and exhibit.given and level < Level.COUNTEREXAMPLE:
            exhibit = None  # what it was built from is part of the counterexample
        return replace(
            self,
            messages=[message for message in self.messages if message.level <= level],
            counterexamples=self.counterexamples if level >= Level.COUNTEREXAMPLE else (),
            exhibit=exhibit._replace(word=None) if exhibit and level < Level.HINT else exhibit,
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "status": self.status,
            "score": self.score,
            "max_score": self.max_score,
            "fingerprint": self.fingerprint,
            "counterexamples": [each._asdict() for each in self.counterexamples],
            "messages": [message_to_dict(message) for message in self.messages],
        }


class Adjustment(NamedTuple):
    """What staff added to a total, or took from it."""

    points: float
    comment: str


@dataclass(frozen=True)
class Result:
    title: str
    problems: Sequence[ProblemResult]
    messages: Sequence[Message] = ()  # about the submission as a whole
    description: Prose = field(default=NO_PROSE, compare=False)
    adjustments: Sequence[Adjustment] = ()

    @property
    def score(self) -> float:
        scores = [each.score for each in self.problems] + [a.points for a in self.adjustments]
        return tidy(max(math.fsum(scores), 0))

    @property
    def max_score(self) -> float:
        return tidy(math.fsum(problem.max_score for problem in self.problems))

    @property
    def automatic(self) -> "Result":
        """Without the problems that staff mark, as a platform counts it."""
        return replace(self, problems=[each for each in self.problems if not each.by_hand])

    @property
    def unmarked(self) -> float:
        """The points of the written answers that wait for their marks."""
        waiting = (each for each in self.problems if each.status == "unmarked")
        return tidy(math.fsum(each.max_score for each in waiting))

    def to_dict(self) -> dict[str, Any]:
        added = [
            {"points": tidy(each.points), "comment": each.comment} for each in self.adjustments
        ]
        return {
            "format": 1,
            "score": self.score,
            "max_score": self.max_score,
            "messages": [message_to_dict(message) for message in self.messages],
            "problems": [problem.to_dict() for problem in self.problems],
        } | ({"adjustments": added} if added else {})


def message_to_dict(message: Message) -> dict[str, Any]:
    place = message.place
    return {
        "code": message.code,
        "text": message.text,
        # A name that the file system could not decode must still be writable as UTF-8.
        "file": place.file.encode(errors="replace").decode() if place else None,
        "line": (place and place.line) or None,
        "column": (place and place.column) or None,
    }
