"""What can be said about an input, and the errors that carry it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from grader.phrases import printable, quote


class Place(NamedTuple):
    """A stretch of one line in a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 1
    source: str = ""  # the text of that line

    def __str__(self) -> str:
        numbers = [str(number) for number in (self.line, self.column) if number]
        return ":".join([printable(self.file), *numbers])


class Level(IntEnum):
    """How much feedback a student gets. Each level adds to the one before."""

    VERDICT = 0
    COUNTEREXAMPLE = 1
    HINT = 2
    REPAIR = 3


class Style(Enum):
    """How a message is set beside its place."""

    FAULT = auto()  # "file:line: cause", above the line that was typed
    REMARK = auto()  # a sentence, with its place after it
    POINTER = auto()  # the same, above the line that was typed
    SCORE = auto()  # the reason for a score, which is set apart from the advice


@dataclass(frozen=True)
class Wording:
    """One thing, as said to someone who typed a file and to someone who filled in a form.

    It joins with text as text does: `"declare it under " + Wording('"for"', '"Variables"')`.
    """

    in_a_file: str
    in_a_form: str

    @staticmethod
    def of(text: "str | Wording") -> "Wording":
        return text if isinstance(text, Wording) else Wording(text, text)

    def __add__(self, other: "str | Wording") -> "Wording":
        other = Wording.of(other)
        return Wording(self.in_a_file + other.in_a_file, self.in_a_form + other.in_a_form)

    def __radd__(self, other: str) -> "Wording":
        return Wording.of(other) + self


def field_name(key: str, label: str) -> Wording:
    """An answer's key, which a form in the workbook shows as `label`."""
    return Wording(quote(key), quote(label))


@dataclass(frozen=True)
class Message:
    """One thing to tell a user, shown from feedback level `level` upward."""

    code: str
    text: str
    place: Place | None = None
    level: Level = Level.VERDICT
    style: Style = Style.FAULT
    limit: str = ""  # the entry of `limits:` that was passed
    in_a_key: str = ""  # for a note to a student that is a fault in an answer key: its text there
    in_a_form: str = ""  # its text in the workbook's forms, if that is another
    blank: str = ""  # the key of the answer that it asks to have filled in

    def __post_init__(self) -> None:
        if not self.text.isprintable():
            object.__setattr__(self, "text", printable(self.text, keep="\n"))
        if not self.in_a_form.isprintable():
            object.__setattr__(self, "in_a_form", printable(self.in_a_form, keep="\n"))

    @property
    def wording(self) -> Wording:
        return Wording(self.text, self.in_a_form or self.text)

    def __str__(self) -> str:
        return f"{self.place}: {self.text}" if self.place else self.text


def worded(
    code: str,
    text: str | Wording,
    place: Place | None = None,
    level: Level = Level.VERDICT,
    style: Style = Style.FAULT,
) -> Message:
    if isinstance(text, str):
        return Message(code, text, place, level, style)
    return Message(code, text.in_a_file, place, level, style, in_a_form=text.in_a_form)


def remark(
    code: str, text: str | Wording, place: Place | None, level: Level = Level.VERDICT
) -> Message:
    return worded(code, text, place, level, Style.REMARK)


def pointer(
    code: str, text: str | Wording, place: Place | None, level: Level = Level.VERDICT
) -> Message:
    return worded(code, text, place, level, Style.POINTER)


class GraderError(Exception):
    """The base of every error about input. It holds one message for each fault found."""

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages = messages

    def __str__(self) -> str:
        return "\n".join(map(str, self.messages))


class TooLargeError(GraderError):
    """The input is past a limit. It may well be right, so a person should look at it."""


class CrashError(GraderError):
    """Our own code failed on the input. `cause` is the traceback, which only staff are shown."""

    cause = ""


def crashed(place: Place, cause: str) -> CrashError:
    text = "the grader failed on this file, through no fault of yours"
    error = CrashError(Message("grader-error", text, place))
    error.cause = cause
    return error


def fault(code: str, text: str | Wording, place: Place | None = None) -> GraderError:
    return GraderError(worded(code, text, place))


def in_file_order(faults: Iterable[Message]) -> GraderError:
    """One error with each fault once, by line and column."""
    ordered = sorted(faults, key=lambda each: each.place[1:3] if each.place else ())
    return GraderError(*dict.fromkeys(ordered))


def too_large(text: str, limit: str = "", place: Place | None = None) -> TooLargeError:
    """A refusal, naming the entry of `limits:` that lifts it if there is one."""
    text = f"{text} (limit: {limit})" if limit else text
    return TooLargeError(Message("too-large", text, place, limit=limit))


def located(error: GraderError, place: Place | None) -> GraderError:
    """The same error, with `place` on each message that had none."""
    kind = TooLargeError if isinstance(error, TooLargeError) else GraderError
    return kind(*(replace(m, place=m.place or place) for m in error.messages))
