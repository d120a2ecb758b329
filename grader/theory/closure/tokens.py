"""The names and signs of a line, each knowing where it was typed, and ways to cut a row of them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.errors import Wording, field_name
from grader.notation.faults import NotationError
from grader.phrases import quote

DELTAS = ("δ", "δ1", "δ2")
NEW_DELTA = "δ'"  # the moves that are being defined, under whatever name they were typed
ONE_DFA = ("Q", "F", "δ")
TWO_DFAS = ("Q1", "F1", "δ1", "Q2", "F2", "δ2")
GIVEN_SETS = ("Q", "F", "Q1", "F1", "Q2", "F2", "Σ", "Σε", "∅")
# Where variables are declared: the label of that field in the workbook, and its name in messages.
VARIABLES = "Variables"
FOR = field_name("for", VARIABLES)

KEYWORDS = ("if", ":", "for", "∀", "∃", "otherwise")  # each starts a clause
ORDERS = ("<", "<=", ">", ">=")
RELATIONS = ("=", "!=", "in", "not in", *ORDERS)
ARITHMETIC = ("+", "-", "mod")
SIGNS = frozenset([*"(){},;*∪∩", "->", "not", "and", "or", *KEYWORDS, *RELATIONS, *ARITHMETIC])
_DEPTHS = {"(": 1, "{": 1, ")": -1, "}": -1}
_LETTER = re.compile(r"[^\W\d_]\d?'*")


class Token(NamedTuple):
    text: str
    start: int = 0
    end: int = 0
    is_quoted: bool = False  # it is then a symbol or a tag, whatever else it looks like

    @property
    def sign(self) -> str:
        return self.text if self.text in SIGNS and not self.is_quoted else ""

    @property
    def name(self) -> str:
        return "" if self.text in SIGNS or self.is_quoted else self.text

    def saying(self, *texts: str) -> list["Token"]:
        """Other tokens, in the place of this one."""
        return [Token(text, self.start, self.end) for text in texts]

    def error(self, reason: str | Wording, code: str = "syntax") -> NotationError:
        return NotationError(code, reason, self.start, self.end)


def is_letter(name: str) -> bool:
    """Whether it looks like a variable, as `q`, `r1` and `p'` do and `new` does not."""
    return bool(_LETTER.fullmatch(name))


def is_number(name: str) -> bool:
    return name.isascii() and name.isdigit()


def whole(tokens: list[Token]) -> Token:
    """A token that stands where all of these do."""
    return Token("", min(t.start for t in tokens), max(t.end for t in tokens))


def moved(tokens: list[Token], place: Token) -> list[Token]:
    """Copies of the tokens, all standing at `place`."""
    return [token._replace(start=place.start, end=place.end) for token in tokens]


def names_in(tokens: list[Token]) -> set[str]:
    return {token.name for token in tokens} - {""}


def outside(tokens: list[Token], *signs: str) -> Iterator[int]:
    """Where those of `signs` are that stand outside all brackets."""
    depth = 0
    for at, (text, _, _, is_quoted) in enumerate(tokens):
        if is_quoted:
            continue
        if text in _DEPTHS:
            depth += _DEPTHS[text]
        elif depth == 0 and text in signs:
            yield at


def first(tokens: list[Token], *signs: str) -> int:
    """Where the first of `signs` outside all brackets is, or else the end."""
    return next(outside(tokens, *signs), len(tokens))


def has(tokens: list[Token], *signs: str) -> bool:
    return first(tokens, *signs) < len(tokens)


def split(tokens: list[Token], *signs: str) -> list[list[Token]]:
    """The stretches between those of `signs` that stand outside all brackets."""
    cuts = [-1, *outside(tokens, *signs), len(tokens)]
    return [tokens[cuts[at] + 1 : cuts[at + 1]] for at in range(len(cuts) - 1)]


def closing(tokens: list[Token], start: int) -> int:
    """Where the bracket that is open at `start` closes, or else the end."""
    depth = 1
    for at in range(start, len(tokens)):
        depth += _DEPTHS.get(tokens[at].sign, 0)
        if depth == 0:
            return at
    return len(tokens)


def inside(tokens: list[Token], brackets: str) -> list[Token] | None:
    """What is between the `brackets`, if one pair holds it all: not so in `{p} ∪ {q}`."""
    is_held = len(tokens) > 1 and tokens[0].sign + tokens[-1].sign == brackets
    return tokens[1:-1] if is_held and closing(tokens, 1) == len(tokens) - 1 else None


def spelled(tokens: list[Token]) -> str:
    """The tokens as text that reads back the same."""
    pieces = []
    before = "("
    for token in tokens:
        is_call = token.sign == "(" and before in (*DELTAS, NEW_DELTA)
        if not (is_call or before in ("(", "{") or token.sign in (")", "}", ",", ";")):
            pieces.append(" ")
        before = quote(token.text) if token.is_quoted else token.text
        pieces.append("×" if token.sign == "*" else before)
    return "".join(pieces)
