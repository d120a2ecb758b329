"""A problem about a language that may list known wrong ones."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar

from grader.errors import Message
from grader.phrases import quote
from grader.problems.language_problem import LanguageProblem
from grader.problems.languages.stated import Stated
from grader.problems.mistakes import Mistake, read_mistakes
from grader.problems.problem import Check
from grader.problems.written import Written
from grader.theory.automata.dfa import DFA


@dataclass(frozen=True, eq=False, kw_only=True)
class WithMistakes(LanguageProblem):
    """A problem whose answer is itself a language, so that wrong ones can be listed."""

    keys: ClassVar[tuple[str, ...]] = (*LanguageProblem.keys, "mistakes")

    mistakes: tuple[Mistake[Stated], ...]

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        return super().read_keys(written) | {"mistakes": read_mistakes(written, cls.read_language)}

    def languages(self) -> list[Stated]:
        return [*super().languages(), *(each.language for each in self.mistakes)]

    def known_mistake(self, dfa: DFA | None) -> Mistake[Stated] | None:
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
