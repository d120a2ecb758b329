"""A problem as it stands in its assignment, for its type to read."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from grader.answers.answer import Reading
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node
from grader.errors import GraderError, Message, Place, located
from grader.notation.charset import CharSet
from grader.notation.words import read_word
from grader.phrases import quote
from grader.problems.results.prose import Prose

T = TypeVar("T")
KeyPath = tuple[str | int, ...]
Opener = Callable[[str], Source]

NO_WORD = 'the string is missing; the empty string is ""'


@dataclass(frozen=True)
class Written:
    own: Mapping[str, Any]  # the problem's keys, with numbers and truth values converted
    top: Mapping[str, Any]  # the assignment's
    path: KeyPath
    nodes: Mapping[KeyPath, Node]
    reading: Reading
    open_file: Opener
    faults: list[Message]
    prose: Callable[[Node | None], Prose]  # reads text that is set like a prompt

    def node(self, *keys: str | int) -> Node | None:
        return self.nodes.get((*self.path, *keys))

    def read(self, reader: Callable[[Node, Reading, Opener], T], *keys: str | int) -> T | None:
        """What is under `keys`, if anything. A fault is kept, so that one run reports them all."""
        node = self.node(*keys)
        try:
            return reader(node, self.reading, self.open_file) if node else None
        except GraderError as error:
            self.faults.extend(error.messages)
            return None

    def read_list(self, reader: Callable[[Node, Reading, Opener], T], key: str) -> tuple[T, ...]:
        """Those of the entries under `key` that can be read."""
        found = (self.read(reader, key, at) for at in range(len(self.own.get(key, []))))
        return tuple(filter(None, found))

    def values(self, keys: Iterable[str]) -> dict[str, Any]:
        """Of those keys that the problem has."""
        return {key: self.own[key] for key in keys if key in self.own}

    def require(self, key: str, *or_else: str) -> None:
        if self.own.keys().isdisjoint([key, *or_else]):
            self.fault(f"the problem {quote(self.own['id'])} needs a {quote(key)}")

    def fault(self, text: str) -> None:
        self.faults.append(Message("assignment", text, self.nodes[self.path].place))


def word_at(place: Place, text: str, alphabet: CharSet | None) -> str:
    try:
        return read_word(text, alphabet)
    except GraderError as error:
        raise located(error, place) from None
