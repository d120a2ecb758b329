"""What a format's module tells the rest of the package about it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.answers.answer import Answer, Reading
from grader.answers.documents.source import Source
from grader.answers.drawing import Drawing
from grader.answers.plain_data import Document
from grader.errors import GraderError, Place
from grader.limits import Limits

if TYPE_CHECKING:
    from grader.notation.latex.scanning import Cursor

# Whether the problem with this id asks for a regex; None if that is not known.
WantsRegex = Callable[[str], bool | None]


class Embedded(NamedTuple):
    """An automaton or regex inside a larger file, which only that file's format can read."""

    place: Place
    read: Callable[[Reading], Answer | Drawing]
    # For a formula: its LaTeX, and that of those right after it, which may be a grammar's rules.
    formulas: Callable[[], list["Cursor"]] | None = None


class Part(NamedTuple):
    """An id as the student typed it, and its answer. A `Source` is read as a file of its own."""

    name: str
    place: Place
    value: Embedded | Source | GraderError


@dataclass(frozen=True)
class Format:
    """A format leaves out what it cannot do."""

    name: str  # as `convert --to` takes it
    suffixes: tuple[str, ...] = ()  # of an output file, in lower case; input is told by content
    recognizes: Callable[[Source], bool] | None = None
    read: Callable[[Source, Reading], Answer | Drawing] | None = None
    # For each kind of answer that it can hold. Any other is written as an automaton.
    writers: Mapping[type[Answer], Callable[[Any, Reading], str]] = field(default_factory=dict)
    write_document: Callable[[Document], str] | None = None  # for a format that holds any kind
    comment_sign: str | None = None  # starts a comment that runs to the end of the line
    holds_tokens: bool = False
    # For a format that can hold several answers: those that have ids, or else the only one.
    split: Callable[[Source, Limits, WantsRegex], list[Part] | Embedded | Source] | None = None
    companions: tuple[str, ...] = ()  # the suffixes of files that lie beside it and are no answers

    @property
    def is_writable(self) -> bool:
        return bool(self.writers or self.write_document)

    def write(self, answer: Answer, reading: Reading) -> str:
        if self.write_document:
            return self.write_document(answer.document(reading.dialect))
        if type(answer) not in self.writers:
            answer = answer.drawable(reading.limits)
        return self.writers[type(answer)](answer, reading)
