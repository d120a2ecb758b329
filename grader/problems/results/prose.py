"""An instructor's own words: a prompt, a description or a solution."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.errors import Message, Place


@dataclass(frozen=True, eq=False)
class Prose:
    """Only data, since grading carries it along. `grader.render.prose` sets it."""

    text: str = ""
    is_markdown: bool = False
    folder: Path = Path()  # where its pictures are
    lines: tuple[Place, ...] = ()  # the lines of the file that it was typed on
    warnings: tuple[Message, ...] = ()  # about what YAML did to it
    as_text: str | None = None  # made beforehand for a package, which cannot read Markdown

    def __bool__(self) -> bool:
        return bool(self.text)

    def place_of(self, piece: str) -> Place | None:
        """Where `piece` was typed, or else where the whole begins."""
        piece = piece.strip().partition("\n")[0]
        for line in self.lines:
            if piece and (at := line.source.find(piece, max(line.column - 1, 0))) >= 0:
                return line._replace(column=at + 1, width=len(piece))
        return self.lines[0] if self.lines else None


NO_PROSE = Prose()


class Option(NamedTuple):
    """One of the answers to choose from."""

    key: str
    text: Prose
