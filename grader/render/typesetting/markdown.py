"""The Markdown of prompts: only what cannot be mistaken for a regex or a state's name."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, list_block
from markdown_it.tree import SyntaxTreeNode

from grader.phrases import printable
from grader.render.typesetting.bold_and_links import ADDRESS, bold, link

# A formula may hold others, as in \text{ends in $ab$}.
TEXT_WITH_FORMULAS = r"\\(?:text|textrm|mbox)\{[^{}$]*(?:\$[^$]+\$[^{}$]*)+\}"
# One step through a formula, which ends with its paragraph.
_TEX = rf"(?:{TEXT_WITH_FORMULAS}|(?!{TEXT_WITH_FORMULAS})\\[\s\S]|[^$\\\n`]|\n(?![ \t]*\n))"
# Formulas and code are lifted out first, or the bars of $|w|$ and `a|b` would split a table's row.
_LIFTED = re.compile(
    rf"""(?P<fence>^[ \t]*(?P<mark>```+|~~~+)[^`\n]*\n[\s\S]*?(?:^[ \t]*(?P=mark)|\Z))
    | (?P<pair>\\\\)
    | (?P<address>\]\({ADDRESS}\))  # a $ in a link's address opens no formula
    | \\(?P<literal>[$`])
    | (?<!`)(?P<ticks>`+)(?!`)(?P<code>(?:[^\n]|\n(?![ \t]*\n))+?)(?<!`)(?P=ticks)(?!`)
    | \$\$(?P<display>{_TEX}+)\$\$
    | \$(?!\s)(?P<math>{_TEX}+)(?<!\s)\$(?!\d)  # not "$5 or $6", nor "from $ to $"
    | \$(?=[^$]*[\\^_=])(?P<padded>{_TEX}+)\$(?![\w\\])  # $ x^2 $
    """,
    re.VERBOSE | re.MULTILINE,
)
# A lifted piece's number, between characters that `printable` has removed from the text.
_STAND_IN = re.compile("\ue000([0-9]+)\ue001")


class Piece(NamedTuple):
    kind: str  # "text", "code", "math" or "display"
    content: str
    typed: str = ""


class Document:
    """A tree of blocks. Its depth is bounded by the parser, so it may be walked recursively."""

    def __init__(self, text: str) -> None:
        self.lifted: list[Piece] = []
        rest = _LIFTED.sub(self._lift, printable(text, keep="\n\t\xa0"))
        self.root = SyntaxTreeNode(_parser().parse(rest))

    def _lift(self, match: re.Match[str]) -> str:
        if match["fence"] or match["pair"] or match["address"]:
            return match[0]
        if match["literal"]:
            kind, content = "text", match["literal"]
        elif match["code"]:
            kind, content = "code", match["code"].strip() or match["code"]
        elif match["display"]:
            kind, content = "display", match["display"]
        else:
            kind, content = "math", match["math"] or match["padded"]
        self.lifted.append(Piece(kind, content, match[0]))
        return f"\ue000{len(self.lifted) - 1}\ue001"

    def pieces(self, text: str) -> Iterator[Piece]:
        for index, part in enumerate(_STAND_IN.split(text)):
            yield self.lifted[int(part)] if index % 2 else Piece("text", part, part)

    def typed(self, text: str) -> str:
        return "".join(piece.typed for piece in self.pieces(text))


def breaks_line(node: SyntaxTreeNode) -> bool:
    """A line that opens with "* " or "(a) " is no Markdown list, but is meant to stand alone."""
    if node.type == "softbreak" and (following := node.next_sibling):
        opening = f"{following.content} " if following.type == "bold" else following.content
        return bool(re.match(r"(?:\*|\(?[a-z]\)|\([ivx0-9]+\)) ", opening))
    return node.type == "hardbreak"


def _list_without_stars(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    at = state.bMarks[start] + state.tShift[start]
    return state.src[at : at + 1] != "*" and list_block(state, start, end, silent)


class _Parser(MarkdownIt):
    """A picture's address is kept as typed: it is only opened as a file, never written out."""

    def validateLink(self, url: str) -> bool:
        return True

    def normalizeLink(self, url: str) -> str:
        return url


@cache
def _parser() -> MarkdownIt:
    parser = _Parser("zero").enable(["list", "table", "fence", "newline", "image"])
    parser.block.ruler.at("list", _list_without_stars, {"alt": ["paragraph", "blockquote"]})
    parser.inline.ruler.push("bold", bold)
    parser.inline.ruler.push("web_link", link)
    return parser
