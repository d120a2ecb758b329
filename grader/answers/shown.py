"""What a page, a report or a message needs of anything that it shows."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from types import MappingProxyType
from typing import ClassVar, NamedTuple

from grader.answers.plain_data import Document
from grader.notation.charset import CharSet
from grader.phrases import plural
from grader.theory.automata.nfa import NFA
from grader.theory.regex.dialects import Dialect

MOST_ROWS = 200  # of a grid


class Grid(NamedTuple):
    header: list[str]
    rows: list[list[str]]
    omitted: int = 0

    def lines(self, most: int | None = None) -> list[str]:
        """As plain text with its columns lined up, and at most `most` rows."""
        table = [self.header, *self.rows[:most]]
        omitted = self.omitted + len(self.rows) + 1 - len(table)
        widths = [max(map(len, column)) for column in zip(*table)]
        table.insert(1, ["-" * width for width in widths])
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in table]
        return [*lines, f"… and {plural(omitted, 'more row')}"] if omitted else lines


class Graph(NamedTuple):
    """A machine of any kind, to be drawn."""

    outline: NFA  # its states and arrows; what these read is in `labels`
    labels: Mapping[tuple[int, int], Sequence[str]]  # by source and target
    run: Collection[tuple[int, int]] = ()  # the arrows to mark


class ParseTree(NamedTuple):
    """Its nodes from the top, and from left to right."""

    labels: list[str]
    parents: list[int]  # -1 for the root


class Shown(ABC):
    """A page uses the diagram if there is one and it can be drawn, else the grid, else the text."""

    tokens: Mapping[int, str] = MappingProxyType({})  # of a lexer's accepting states
    is_from_drawing: bool = False  # or from a table: it may not have been read as it was meant
    can_accept: ClassVar[bool] = True  # whether its kind has accepting states

    @property
    def diagram(self) -> NFA | None:
        return None

    def picture(self, word: str | None) -> Graph | list[ParseTree] | None:
        """For what has no `diagram`: itself with the word's run marked, or the word's trees."""
        return None

    def legible(self) -> "Shown":
        """The same, spelled for a rendered picture and not for a file."""
        return self

    def grid(self) -> Grid | None:
        return None

    @property
    def description(self) -> str:
        """Of a `picture` of a machine, for whoever cannot see it."""
        return ""

    @property
    def note(self) -> str:
        """What a picture or a grid cannot show."""
        return ""

    @property
    def text(self) -> str:
        return ""

    @property
    @abstractmethod
    def size(self) -> int:
        """Of several answers with one language, the smallest is shown."""

    @abstractmethod
    def entry(self, alphabet: CharSet, dialect: Dialect) -> Document:
        """As an instructor would write it in an assignment."""
