"""What the problems about one given grammar share."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, ClassVar

from grader.answers.answer import Reading
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.documents.keys import REMARKS, fold
from grader.answers.documents.yaml.nodes import Node, is_blank, is_map, key_text
from grader.answers.formats.context_free.entries import node_or_texts
from grader.answers.formats.context_free.typed import Typed
from grader.answers.formats.readers import Entry
from grader.answers.formats.yaml.state_names import written as as_text
from grader.answers.plain_data import Document
from grader.errors import Message, fault
from grader.phrases import did_you_mean, quote
from grader.problems.language_problem import Copy, LanguageProblem
from grader.problems.written import NO_WORD, Opener, Written, word_at


@dataclass(frozen=True, eq=False, kw_only=True)
class OnAGrammar(LanguageProblem):
    keys: ClassVar[tuple[str, ...]] = ("given",)
    takes_context_free = True
    takes_bare_text = True

    word: str  # if the type has one

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        for key in ("given", "word"):
            if key in cls.keys and key not in written.own:
                written.fault(f"the problem {quote(written.own['id'])} needs a {quote(key)}")
                return {}
        return super().read_keys(written) | {"word": written.read(_read_word, "word") or ""}

    @classmethod
    def against_a_list(cls, written: Written) -> str:
        return 'this problem needs one grammar as "given", not a list'

    @property
    def written(self) -> WrittenGrammar:
        described = self.given and self.given.described
        if not isinstance(described, WrittenGrammar):
            raise fault("assignment", '"given" should be a grammar', self.key_places["given"])
        return described

    def validate(self) -> None:
        _ = self.written

    def public_facts(self) -> Document:
        return {"variables": list(self.written.grammar.names)}

    def copies(self) -> Iterator[Copy]:
        return iter(())

    def triviality(self) -> Iterable[Message]:
        return ()


def _read_word(node: Node, reading: Reading, _: Opener) -> str:
    if is_blank(node):
        raise node.fault("assignment", NO_WORD)
    return word_at(node.place, as_text(node), reading.alphabet)


def under_key(entry: Entry, reading: Reading, names: tuple[str, ...]) -> Node | list[Typed]:
    """What stands under the first of `names`, or another. The key may be left out."""
    found = node_or_texts(entry, reading)
    if isinstance(found, list) or not is_map(found):
        return found
    own = [value for key, value in found.pairs() if fold(key_text(key)) in names]
    others = [
        key for key in found.items[::2] if fold(key_text(key)) not in (*names, *REMARKS, "word")
    ]
    if others and (own or not key_text(others[0]).isdigit()):
        name = key_text(others[0])
        advice = did_you_mean(name, names) or f"; the answer stands under {quote(names[0])}"
        raise others[0].fault("unknown-key", f"unknown key {quote(name)}{advice}")
    if len(own) > 1:
        raise own[1].fault("repeated-key", f"{quote(names[0])} is given twice; keep one")
    return own[0] if own else found
