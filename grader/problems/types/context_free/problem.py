"""What `grammar` and `pda` problems share: their keys, checks and model answers."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import chain, islice
from typing import Any, ClassVar

from grader.answers.answer import Reading
from grader.answers.context_free.described import Described
from grader.answers.conversions.context_free import from_regular
from grader.answers.conversions.steps import Step
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.errors import Message, Place, TooLargeError
from grader.limits import Budget
from grader.phrases import quote, show_word
from grader.problems.messages import also_differs, worth_telling
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.solution import Solution, without_alphabet
from grader.problems.types.common.mistakes import WithMistakes
from grader.problems.types.common.own_answers import first_with_full_marks
from grader.problems.types.context_free import judging
from grader.problems.types.context_free.kind import Kind
from grader.problems.written import Written
from grader.theory.automata.compare import short_words
from grader.theory.grammars.slices import ENOUGH

_WORDS_FOR_A_PATTERN = 3_000
_SHARE_OF_STEPS_UNASKED = 20  # the workbook looks at an answer after every keystroke


@dataclass(frozen=True, eq=False, kw_only=True)
class BuildContextFree(WithMistakes):
    takes_context_free = True
    kind_class: ClassVar[Any]  # a dataclass, with a field for each of the type's own keys
    answer_key: ClassVar[str]  # of the kind of answer that it takes: `Described.key`

    kind: Kind[Any]
    patterns: tuple[tuple[Callable[[str, Budget], bool], Place], ...]  # those under "also"

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        rules = written.values(each.name for each in fields(cls.kind_class))
        own = {key: value for key, value in written.own.items() if key != "also"}
        found = super().read_keys(replace(written, own=own))
        also, patterns = [], []
        for index in range(len(written.own.get("also", []))):
            # Imported here, since the reader of patterns is large and most problems have none.
            from grader.problems.languages.patterns import has_pattern, read_reference

            node = written.nodes[(*written.path, "also", index)]
            if not has_pattern(node):
                also.append(written.read(cls.read_language, "also", index))
            elif pattern := written.read(read_reference, "also", index):
                patterns.append((pattern.target.has, node.place))
        more = {"also": tuple(filter(None, also)), "patterns": tuple(patterns)}
        return found | more | {"kind": cls.kind_class(**rules)}

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        answer: Described = cls.kind_class().read(entry, reading)
        notes += worth_telling(answer.notes)
        return answer.summary

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        """Another reading that is free, and gets the examples right, is given the benefit."""
        kind: Kind[Any] = cls.kind_class(**posed.facts["rules"])
        answer = kind.read(entry, posed.reading)
        notes += worth_telling(answer.notes)
        readings = [answer, *(each.answer for each in kind.rereadings(answer) if not each.slip)]
        missed = min((posed.missed_examples(each.language.accepts) for each in readings), key=len)
        quick = posed.limits._replace(steps=posed.limits.steps // _SHARE_OF_STEPS_UNASKED)
        with suppress(TooLargeError):
            return kind.audit(replace(answer, limits=quick)).faults + missed
        return missed

    def public_facts(self) -> Document:
        return {"rules": vars(self.kind)}

    def rules(self) -> list[str]:
        return self.kind.sentences()

    def validate(self) -> None:
        """A regular language is made a grammar here, so that one too large fails at once."""
        _ = self.reference.context_free

    def assess(self, entry: Entry) -> Assessment:
        return judging.assess(self, entry)

    @cached_property
    def excess_of_given(self) -> dict[str, int]:
        """By how much `given` breaks each rule, where it is an answer of this kind."""
        given = self.described_given
        return self.kind.audit(given).excess if given and given.key == self.answer_key else {}

    def solve(self) -> Solution:
        return first_with_full_marks(self, self._solutions())

    def _solutions(self) -> Iterator[Solution]:
        """From what is given, if that is the language, since the steps then answer the question."""
        same = [e for e in self.pieces if e.described and self.reference.difference(e) is None]
        own = [each.described for each in (self.reference, *self.also) if each.described]
        written = [
            each for each in own if each.key == self.answer_key and each is not self.described_given
        ]
        sources = [*written, *(each.described for each in same if each.described), *own]
        sources = sources or [from_regular(self.reference.context_free, self.place)]
        for source in dict.fromkeys(sources):
            with suppress(TooLargeError):
                for made in self.kind.models(source):
                    yield self._solution(made.result, made.steps)

    @property
    def described_given(self) -> Described | None:
        return self.given.described if self.given else None

    def _solution(self, answer: Described, steps: Callable[[], list[Step]]) -> Solution:
        document = without_alphabet(answer.document())

        def work() -> list[Step]:
            words = answer.language.first_words(True, 4)[-1:]
            return [*steps(), *(Step(f"On {show_word(w)}", [answer.account(w)]) for w in words)]

        return Solution(document, Exhibit(answer) if answer.grid() else None, work)

    def overview(self) -> list[str]:
        lines = super().overview()
        reach = self.reference.context_free.slices.reach
        lines.append(
            f"checked: every string of up to {reach} symbols, or fewer for a costly answer"
        )
        if self.reference.regular and self.answer_key == "grammar":
            lines.append("a right- or left-linear answer is decided exactly")
        return lines

    def checks(self) -> list[Check]:
        return [*super().checks(), self._differing_patterns]

    def _differing_patterns(self) -> Iterator[Message]:
        reference, symbols = self.reference, self.reference.symbols
        for has, place in self.patterns:
            short = short_words(symbols, 39)
            budget = Budget(4 * self.limits.steps)
            words = chain(islice(short, _WORDS_FOR_A_PATTERN), reference.first_words(True, 30))
            for word in words:
                if (is_in := has(word, budget)) != reference.accepts(word):
                    does = f"it {'accepts' if is_in else 'rejects'} {show_word(word)}"
                    yield also_differs(self.id, does, place)
                    break

    def warnings(self) -> Iterator[Message]:
        yield from super().warnings()
        if (reach := self.reference.context_free.slices.reach) < ENOUGH:
            text = f"answers to {quote(self.id)} can be compared only up to length {reach}; "
            text += 'a smaller alphabet, or more "steps" under "limits", would reach further'
            yield Message("short-reach", text, self.reference.place)
