"""A problem with no reference language. It may still show one that it asks about."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar

from grader.errors import Message
from grader.phrases import quote
from grader.problems.languages.given import captions, doubtful_list, exhibits, read_given
from grader.problems.languages.stated import Stated
from grader.problems.messages import no_prompt
from grader.problems.problem import Problem
from grader.problems.results.result import Exhibit
from grader.problems.written import Written


@dataclass(frozen=True, eq=False, kw_only=True)
class Question(Problem):
    keys: ClassVar[tuple[str, ...]] = ("given",)
    needs_alphabet = False

    given: Stated | None
    listed: tuple[Stated, ...]  # in place of `given`, where that is a list

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        found = written.read(read_given, "given")
        given, listed = (None, found) if isinstance(found, tuple) else (found, ())
        return {"given": given, "listed": listed}

    def shown(self) -> list[Exhibit]:
        return exhibits(captions(self.given, self.listed), self.dialect)

    def warnings(self) -> Iterator[Message]:
        if not (self.title or any(self.public_prose())):
            yield no_prompt(f"what {quote(self.id)} asks", self.place)
        yield from doubtful_list(self.given)
