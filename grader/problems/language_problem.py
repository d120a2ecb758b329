"""A problem about a language, which the instructor states as `reference` or `given`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, ClassVar, NamedTuple

from grader.answers.answer import Answer, Reading
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.yaml.rules import rules_document
from grader.answers.plain_data import Document
from grader.errors import Message, Place, fault
from grader.phrases import plural, printable, quote, shorten
from grader.problems import checks
from grader.problems.examples import Example, example_lines, read_examples, wrong_examples
from grader.problems.languages.given import captions, doubtful_list, exhibits, pieces, read_given
from grader.problems.languages.operations import in_english, read_back
from grader.problems.languages.reading import read_stated
from grader.problems.languages.stated import Stated, is_given
from grader.problems.messages import meaning_of_plus, no_prompt, worth_telling
from grader.problems.problem import Check, Problem
from grader.problems.results.result import Exhibit
from grader.problems.written import Opener, Written
from grader.theory.automata.product import telling_words

_WORDS_SHOWN = 5


class Copy(NamedTuple):
    """An answer that can be made by copying from the problem sheet."""

    what: str
    document: Document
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
    takes_context_free: ClassVar[bool] = False  # whether its languages need not be regular
    takes_turing: ClassVar[bool] = False  # whether they may be Turing machines
    lists_are_languages: ClassVar[bool] = False  # so that a list as `given` is not several

    stated: Stated | None  # the reference; a self-check file has only a fingerprint
    given: Stated | None
    listed: tuple[Stated, ...]  # in place of `given`, where that is a list
    also: tuple[Stated, ...]
    examples: tuple[Example, ...]
    trivial: bool  # whether an empty or universal reference is meant

    @classmethod
    def read_language(cls, node: Node, reading: Reading, open_file: Opener) -> Stated:
        return cls._admitted(read_stated(node, reading, open_file))

    @classmethod
    def _admitted(cls, stated: Stated) -> Stated:
        if stated.tested and cls.takes_turing:
            return stated
        if not cls.takes_context_free:
            _ = stated.language  # raises unless it is regular
        elif stated.tested:
            _ = stated.context_free  # raises likewise
        return stated

    @classmethod
    def _read_given(
        cls, node: Node, reading: Reading, open_file: Opener
    ) -> Stated | tuple[Stated, ...]:
        found = read_given(node, reading, open_file)
        return (
            tuple(map(cls._admitted, found)) if isinstance(found, tuple) else cls._admitted(found)
        )

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        own, stated = written.own, partial(written.read, cls.read_language)
        written.require("reference", "given", "fingerprint")
        found = (
            stated("given") if cls.lists_are_languages else written.read(cls._read_given, "given")
        )
        given, listed = (None, found) if isinstance(found, tuple) else (found, ())
        if listed and (node := written.node("given")) and (why := cls.against_a_list(written)):
            written.faults.append(Message("assignment", why, node.place))
        return {
            "given": given,
            "listed": listed,
            "stated": None if "fingerprint" in own else stated("reference") or given,
            "also": written.read_list(cls.read_language, "also"),
            "examples": tuple(read_examples(written)),
            "trivial": own.get("trivial", False),
        }

    @classmethod
    def against_a_list(cls, written: Written) -> str:
        """Why `given` may not be a list here, if it may not."""
        if written.own.keys() & {"reference", "fingerprint"}:
            return ""
        return '"given" is a list, so the problem needs a "reference" to say what is asked for'

    @property
    def reference(self) -> Stated:
        assert self.stated is not None
        return self.stated

    @property
    def has_key(self) -> bool:
        return self.stated is not None

    def refuse_a_reference(self) -> None:
        if self.stated is not self.given:
            text = f'a {self.type} problem is about "given" alone, so it takes no "reference"'
            raise fault("assignment", text, self.key_places["reference"])

    def languages(self) -> list[Stated]:
        return [self.reference, *self.givens, *self.also]

    @property
    def givens(self) -> tuple[Stated, ...]:
        return (self.given,) if self.given else self.listed

    @cached_property
    def captions(self) -> dict[Stated, str]:
        return captions(self.given, self.listed)

    @cached_property
    def pieces(self) -> list[Stated]:
        """The automata and regexes that students see, and so could hand back."""
        return [piece for each in self.givens for piece in pieces(each)]

    def difference(self, a: Stated, b: Stated) -> str | None:
        """The first word that tells two of its languages apart, as far as grading goes."""
        return a.difference(b)

    def was_given(self, answer: Answer) -> bool:
        return any(is_given(piece, answer) for piece in self.pieces)

    def shown(self) -> list[Exhibit]:
        return exhibits(self.captions, self.dialect)

    def copies(self) -> Iterator[Copy]:
        """What `check` hands in, to see that copying does not earn full marks."""
        for piece in self.pieces:
            if self.difference(self.reference, piece) is None:
                what = '"given"' if piece is self.given else self.captions[piece]
                yield Copy(what, self._copied(piece), piece.place)

    def _copied(self, piece: Stated) -> Document:
        if piece.device:
            return piece.device.document()
        if piece.expression:
            return {"regex": piece.expression.in_syntax(self.dialect).text}
        if piece.written:
            return piece.written.document(self.dialect)
        return rules_document(piece.rules, self.dialect)

    def shown_examples(self) -> tuple[Example, ...]:
        return self.examples

    def example_words(self, accepted: bool) -> list[str]:
        return [each.word for each in self.examples if each.accepted == accepted]

    def default_prompt(self) -> str:
        """Only conditions are put into words: a regex or an automaton would be the answer."""
        found = None if self.givens or not self.stated else in_english(self.stated, lambda _: None)
        return f"The language is the strings that {found.many}." if found else ""

    def instructions(self) -> list[str]:
        lines = super().instructions()
        if self.takes_regexes or any(each.expression for each in self.pieces):
            lines.append(meaning_of_plus(self.dialect))
        return lines + example_lines(self.examples)

    def overview(self) -> list[str]:
        dfa, device, tested = self.reference.dfa, self.reference.device, self.reference.tested
        that = None if device or tested else read_back(self.reference)
        lines = [f"the strings that {that.many}"] if that else []
        lines += [device.summary] if device else tested.in_english if tested else []
        if dfa:
            trap = "" if dfa.trap() is None else ", counting the trap"
            lines.append(f"minimal DFA: {plural(dfa.state_count, 'state')}{trap}")
        elif self.reference.regular:
            return [*lines, "minimal DFA: past the limit"]
        for label, wanted in (("in: ", bool), ("out:", lambda label: not label)):
            if dfa:
                words = telling_words(dfa, wanted, _WORDS_SHOWN)
            else:
                words = self.reference.first_words(wanted(True), _WORDS_SHOWN)
            shown = ", ".join(printable(shorten(word, 30)) or "ε" for word in words)
            lines.append(f"{label} {shown or '(no strings)'}")
        return lines

    def contradictions(self) -> list[Message]:
        return wrong_examples(self.id, self.examples, self.reference.accepts) if self.stated else []

    def checks(self) -> list[Check]:
        return [*super().checks(), self._second_references, self.triviality, self._plus]

    def _second_references(self) -> Iterable[Message]:
        found = ((each, self.difference(self.reference, each)) for each in self.also)
        return checks.second_references(self.id, self.reference, found)

    def triviality(self) -> Iterable[Message]:
        return () if self.trivial else checks.triviality(self.id, self.reference)

    def _plus(self) -> Iterable[Message]:
        return () if self.states_syntax else checks.unstated_plus(self.languages(), self.alphabet)

    def warnings(self) -> Iterator[Message]:
        if self.format > 1 and not (self.question or self.givens or any(self.public_prose())):
            yield no_prompt(f"the language of {quote(self.id)}", self.place)
        for stated in dict.fromkeys([self.reference, *self.pieces]):
            source = stated.written or stated.device
            yield from worth_telling(source.notes if source else ())
        yield from doubtful_list(self.given)
        yield from checks.slips(self.id, [self.reference, *self.also], self.pieces)
        yield from checks.doubtful_starts(self.languages())
        if self.reference.regular and self.reference.dfa is None:
            text = f"the DFA of {quote(self.id)} is past the limit, so there is no partial credit"
            yield Message("too-large", text, self.reference.place)
