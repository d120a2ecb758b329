"""A problem about a regular language, which the instructor states as `reference` or `given`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar, NamedTuple

from grader.automata.product import telling_words
from grader.errors import GraderError, Message, Place, located
from grader.formats.common.answer import IF_WRONG, Expression, Reading
from grader.formats.common.symbols import read_word, word_texts
from grader.formats.yaml.nodes import Node
from grader.phrases import listing, plural, printable, quote, shorten, show_word
from grader.problem import checks
from grader.problem.languages import read_stated
from grader.problem.operations import in_english
from grader.problem.problem import Check, Problem
from grader.problem.stated import Stated
from grader.problem.written import Opener, Written
from grader.result.result import Exhibit

_WORDS_SHOWN = 5


class Example(NamedTuple):
    word: str
    accepted: bool
    place: Place


@dataclass(frozen=True, eq=False, kw_only=True)
class LanguageProblem(Problem):
    keys: ClassVar[tuple[str, ...]] = (
        "reference",
        "given",
        "also",
        "accepts",
        "rejects",
        "trivial",
    )
    takes_regexes: ClassVar[bool] = False

    stated: Stated | None  # the reference; a self-check file has only a fingerprint
    given: Stated | None
    also: tuple[Stated, ...]
    examples: tuple[Example, ...]
    trivial: bool  # whether an empty or universal reference is meant

    @classmethod
    def read_language(cls, node: Node, reading: Reading, open_file: Opener) -> Stated:
        return read_stated(node, reading, open_file)

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        own, stated = written.own, partial(written.read, cls.read_language)
        if not own.keys() & {"reference", "given", "fingerprint"}:
            written.fault(f'the problem {quote(own["id"])} needs a "reference"')
        given = stated("given")
        also = (stated("also", index) for index in range(len(own.get("also", []))))
        return {
            "given": given,
            "stated": None if "fingerprint" in own else stated("reference") or given,
            "also": tuple(filter(None, also)),
            "examples": tuple(_read_examples(written)),
            "trivial": own.get("trivial", False),
        }

    @property
    def reference(self) -> Stated:
        assert self.stated is not None
        return self.stated

    @property
    def has_key(self) -> bool:
        return self.stated is not None

    def languages(self) -> list[Stated]:
        return [self.reference, *([self.given] if self.given else []), *self.also]

    def shown(self) -> list[Exhibit]:
        return [self.given.exhibit(self.dialect)._replace(caption="Given")] if self.given else []

    def default_prompt(self) -> str:
        """Only conditions are put into words: a regex or an automaton would be the answer."""
        found = None if self.given or not self.stated else in_english(self.stated, lambda _: None)
        return f"The language is the words that {found.many}." if found else ""

    def instructions(self) -> list[str]:
        lines = super().instructions()
        if self.takes_regexes or (self.given and isinstance(self.given.written, Expression)):
            if self.dialect.plus_is_union:
                lines.append("In a regex, + means union.")
            else:
                lines.append("In a regex, | means union, and + means one or more.")
        for heading, accepted in (("In the language", True), ("Not in it", False)):
            words = [each.word for each in self.examples if each.accepted == accepted]
            if words:
                shown = [quote(word) if word else "ε" for word in words]
                lines.append(f"{heading}: {listing(shown, most=100)}.")
        return lines

    def overview(self) -> list[str]:
        dfa = self.reference.dfa
        if dfa is None:
            return ["minimal DFA: past the limit"]
        trap = "" if dfa.trap() is None else ", counting the trap"
        lines = [f"minimal DFA: {plural(dfa.state_count, 'state')}{trap}"]
        for label, wanted in (("in: ", bool), ("out:", lambda label: not label)):
            words = telling_words(dfa, wanted, _WORDS_SHOWN)
            shown = ", ".join(printable(shorten(word, 30)) or "ε" for word in words)
            lines.append(f"{label} {shown or '(no words)'}")
        return lines

    def contradictions(self) -> list[Message]:
        return [
            Message(
                "wrong-example",
                f"{show_word(word)} is listed as {'accepted' if accepted else 'rejected'} in "
                f"{quote(self.id)}, but the reference {'rejects' if accepted else 'accepts'} it",
                place,
            )
            for word, accepted, place in self.examples
            if self.stated and self.stated.language.accepts(word) != accepted
        ]

    def checks(self) -> list[Check]:
        return [*super().checks(), self._second_references, self.triviality, self._plus]

    def _second_references(self) -> Iterable[Message]:
        return checks.second_references(self.id, self.reference, self.also)

    def triviality(self) -> Iterable[Message]:
        return () if self.trivial else checks.triviality(self.id, self.reference)

    def _plus(self) -> Iterable[Message]:
        return () if self.states_syntax else checks.unstated_plus(self.languages(), self.alphabet)

    def warnings(self) -> Iterator[Message]:
        for stated in (self.reference, self.given):
            notes = stated.written.notes if stated and stated.written else ()
            yield from (note for note in notes if note.code != IF_WRONG)
        yield from checks.slips(self.id, [self.reference, *self.also], self.given)
        if self.reference.dfa is None:
            text = f"the DFA of {quote(self.id)} is past the limit, so there is no partial credit"
            yield Message("too-large", text, self.reference.place)


def _read_examples(written: Written) -> Iterator[Example]:
    alphabet = written.reading.alphabet
    for key in ("accepts", "rejects"):
        node = written.node(key)
        for text, spot in word_texts(node, alphabet) if node else ():
            try:
                yield Example(read_word(text, alphabet), key == "accepts", spot.place)
            except GraderError as error:
                written.faults.extend(located(error, spot.place).messages)
