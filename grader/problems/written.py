"""A problem as it stands in its assignment, for its type to read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from grader.answers.answer import Reading
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node
from grader.errors import GraderError, Message
from grader.problems.results.prose import Prose

T = TypeVar("T")
KeyPath = tuple[str | int, ...]
Opener = Callable[[str], Source]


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

    def fault(self, text: str) -> None:
        self.faults.append(Message("assignment", text, self.nodes[self.path].place))
