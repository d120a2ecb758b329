"""Text that knows where it was typed, even after it is cut up or its LaTeX is printed."""

import re
import unicodedata
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from grader.answers.documents.yaml.nodes import Node, Text, comment_after, place_within, unfolded
from grader.errors import GraderError, Place, fault
from grader.notation.charset import CharSet
from grader.notation.latex.commands import is_known, is_word_command
from grader.notation.latex.printing import undressed
from grader.notation.quoting import is_chosen

_COMMAND = re.compile(r"\\([A-Za-z]{2,})")
_FRAME = re.compile(
    r"\\begin ?\{(?:array|tabular|alignat\*?)\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\}){0,40}\}"
    r"|\\(?:begin|end) ?\{[a-zA-Z]{1,20}\*?\}|\\(?:left|right) ?(?:\\[{}]|\.)|\\item\b|\\[\[\]]"
    r"|(?<!\\)(?:&|~|\$)"
)
_ROW_END = re.compile(r"\\\\(?: ?\[-?[\d.]{1,6} ?[a-z]{2}\])?|\n")
_STYLED = re.compile("[\U0001d400-\U0001d7ffℎ]")


class Typed(NamedTuple):
    text: str
    locate: Callable[[int, int], Place]  # from a stretch of the whole text
    offset: int = 0  # of this piece in the whole

    @property
    def place(self) -> Place:
        return self.locate(self.offset, self.offset + max(len(self.text), 1))

    def cut(self, start: int, end: int | None = None) -> "Typed":
        return Typed(self.text[start:end], self.locate, self.offset + start)

    def stripped(self) -> "Typed":
        start = len(self.text) - len(self.text.lstrip())
        return self.cut(start, start + len(self.text.strip()))

    def split(self, separator: re.Pattern[str]) -> list["Typed"]:
        pieces, start = [], 0
        for match in separator.finditer(self.text):
            pieces.append(self.cut(start, match.start()))
            start = match.end()
        return [*pieces, self.cut(start)]

    def fault(self, code: str, text: str) -> GraderError:
        return fault(code, text, self.place)


def standing_at(text: str, place: Callable[[], Place]) -> Typed:
    """For text whose characters have no places of their own."""
    return Typed(text, lambda start, end: place())


def from_node(node: Node, alphabet: CharSet | None) -> Typed:
    """As it was typed, even where YAML saw a list, or took the symbol # for a comment."""
    if isinstance(node, Text):
        text = unfolded(node)
        if is_chosen("#", alphabet) and not node.style:
            text += comment_after(node)
    elif (typed := node.typed()) is not None:
        text = typed
    else:
        raise node.fault("wrong-shape", "this should be text, and not a list or map")
    return Typed(text, partial(place_within, node, text))


def without_fonts(typed: Typed, alphabet: CharSet | None) -> Typed:
    """The 𝑆 that comes of copying from a PDF or an equation editor is S."""

    def plain(match: re.Match[str]) -> str:
        is_symbol = alphabet is not None and alphabet.has(match[0])
        return match[0] if is_symbol else unicodedata.normalize("NFKC", match[0])

    return typed._replace(text=_STYLED.sub(plain, typed.text))


def is_latex(text: str) -> bool:
    return any(is_known(name) or name == "begin" for name in _COMMAND.findall(text))


def plain_lines(whole: Typed, as_latex: bool = False) -> list[Typed]:
    """The lines that hold anything. In LaTeX, each is what it prints."""
    if not (as_latex or is_latex(whole.text)):
        return [line.stripped() for line in whole.split(re.compile("\n")) if line.text.strip()]
    uncommented = re.sub(r"(?<!\\)%.*", lambda match: " " * len(match[0]), whole.text)
    lines = (_printed(row.stripped()) for row in whole._replace(text=uncommented).split(_ROW_END))
    return [line for line in lines if line.text]


def _printed(row: Typed) -> Typed:
    # The brackets are set apart, or "[S \mid T]" would be taken for a class of symbols.
    shown = undressed(_FRAME.sub(" ", row.text).replace("[", "\\lbrack "))
    if is_word_command(shown.unknown):
        at = max(row.text.find(shown.unknown), 0)
        command = row.cut(at, at + len(shown.unknown))
        raise command.fault("unknown-command", f"the command {shown.unknown} is not known")
    return standing_at(re.sub(r" ?⟩", "⟩", shown.text), lambda: row.place)
