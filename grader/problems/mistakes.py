"""The instructor's own words and credit for a known wrong answer."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node
from grader.errors import Message
from grader.problems.results.score import Score
from grader.problems.written import Opener, Written

T = TypeVar("T")


@dataclass(frozen=True)
class Mistake(Generic[T]):
    language: T  # what stands under that key: a `Stated`, or a machine with output
    message: str
    credit: float | None  # None leaves the usual credit


def read_mistakes(
    written: Written, reader: Callable[[Node, Reading, Opener], T]
) -> tuple[Mistake[T], ...]:
    return tuple(
        Mistake(language, each.get("message", "").strip(), each.get("credit"))
        for at, each in enumerate(written.own.get("mistakes", []))
        if (language := written.read(reader, "mistakes", at, "language"))
    )


def instructor_message(mistake: Mistake[T] | None) -> list[Message]:
    return [Message("mistake", mistake.message)] if mistake and mistake.message else []


def instructor_score(mistake: Mistake[T] | None) -> Score | None:
    if mistake is None or mistake.credit is None:
        return None
    return Score(mistake.credit, "this is a mistake that your instructor has marked")
