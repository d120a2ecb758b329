"""The instructor's own words and credit for a known wrong language."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from grader.errors import Message
from grader.phrases import quote
from grader.problems.language_problem import LanguageProblem
from grader.problems.languages.stated import Stated
from grader.problems.problem import Check
from grader.problems.results.score import Score
from grader.problems.written import Written
from grader.theory.automata.dfa import DFA


class Mistake(NamedTuple):
    language: Stated
    message: str
    credit: float | None  # None leaves the usual credit


@dataclass(frozen=True, eq=False, kw_only=True)
class WithMistakes(LanguageProblem):
    """A problem whose answer is itself a language, so that wrong ones can be listed."""

    keys: ClassVar[tuple[str, ...]] = (*LanguageProblem.keys, "mistakes")

    mistakes: tuple[Mistake, ...]

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        fields, mistakes = super().read_keys(written), []
        for index, each in enumerate(written.own.get("mistakes", [])):
            if language := written.read(cls.read_language, "mistakes", index, "language"):
                message = each.get("message", "").strip()
                mistakes.append(Mistake(language, message, each.get("credit")))
        return fields | {"mistakes": tuple(mistakes)}

    def languages(self) -> list[Stated]:
        return [*super().languages(), *(each.language for each in self.mistakes)]

    def known_mistake(self, dfa: DFA | None) -> Mistake | None:
        """The first entry whose canonical DFA is `dfa`."""
        return next((each for each in self.mistakes if dfa and each.language.dfa == dfa), None)

    def checks(self) -> list[Check]:
        return [*super().checks(), self._useless_mistakes]

    def _useless_mistakes(self) -> Iterator[Message]:
        for index, mistake in enumerate(self.mistakes):
            language = mistake.language
            if self.difference(self.reference, language) is None:
                text = (
                    f"this mistake equals the reference of {quote(self.id)}, "
                    f"so it is a right answer"
                )
            elif language.regular and language.dfa is None:
                text = "this mistake's DFA is past the limit, so no answer can be matched to it"
            elif any(
                self._is_same(earlier.language, language) for earlier in self.mistakes[:index]
            ):
                text = "an earlier mistake has the same language, so this one is never used"
            else:
                continue
            yield Message("useless-mistake", text, language.place)

    def _is_same(self, a: Stated, b: Stated) -> bool:
        return a.dfa == b.dfa if a.regular and b.regular else self.difference(a, b) is None


def instructor_message(mistake: Mistake | None) -> list[Message]:
    return [Message("mistake", mistake.message)] if mistake and mistake.message else []


def instructor_score(mistake: Mistake | None) -> Score | None:
    if mistake is None or mistake.credit is None:
        return None
    return Score(mistake.credit, "this is a mistake that your instructor has marked")
