"""Mathematics as people type it, brought to one spelling, with the way back to what was typed."""

import re
import unicodedata
from typing import NamedTuple

from grader.errors import Wording
from grader.notation.charset import NOTHING, CharSet
from grader.notation.faults import NotationError
from grader.notation.latex.commands import (
    FONTS,
    SIGNS,
    SIZES,
    SPACES,
    SWITCHES,
    WORDS,
    unprinted_arguments,
)

# Each plain spelling, with the other ways to type it. LaTeX is first brought to these signs.
_SPELLINGS = {
    "->": "→ ⟶ ↦ ⇒ --> =>",
    " in ": "∈ ∊",
    " not in ": "∉",
    "!=": "≠ =/= <>",
    "<=": "≤ ⩽",
    ">=": "≥ ⩾",
    "=": "==",
    " and ": "∧ &&",
    " or ": "∨",
    " not ": "¬",
    "*": "∗ ⋆ ⋅ · ×",
    "-": "− – —",
    "|": "∣",
    "#": r"\#",
    "$": r"\$",
    "%": r"\%",
    "{": r"\{",
    "}": r"\}",
    "(": "⟨",
    ")": "⟩",
    "'": "′ ’",
    "ε": "ϵ 𝜀",
    "δ": "𝛿",
    "Σ": "∑",
    " ": r"~ \, \; \: \>",
    "": r"$ \( \) \[ \] \!",
}
_MEANINGS = {typed: plain for plain, some in _SPELLINGS.items() for typed in some.split()}
_MEANINGS |= {"\\ ": " ", "\u00a0": " ", "\t": " "}
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵐⁱʲᵏᵖˡʳˢᵗᴷᴹᴺᴾᴿ", "0123456789+-()nmijkplrstKMNPR"))
_LOWERED = dict(zip("₀₁₂₃₄₅₆₇₈₉ₐ", "0123456789a"))
_NEGATED = {"=": "!=", "∈": " not in ", "≡": "≢"}
_SIGNS = "|".join(map(re.escape, sorted(_MEANINGS, key=len, reverse=True)))
_PIECE = re.compile(
    r"\\not *(?P<negated>[=∈≡]|\\(?:in|equiv)(?![A-Za-z]))"
    rf"|{_SIGNS}|\\(?P<command>[A-Za-z]+)|[{{}}]"
    rf"|[{''.join(_RAISED)}]+|[{''.join(_LOWERED)}]+"
    "|(?P<styled>[\U0001d400-\U0001d7ff])"  # the 𝑝 that comes of copying from a PDF
)
_OPENS = re.compile(r" ?\{")


class Notation(NamedTuple):
    typed: str
    text: str
    spans: list[tuple[int, int]]  # for each character of `text`, where it was typed

    def error(self, code: str, reason: str | Wording, start: int, end: int) -> NotationError:
        """`start:end` is in `text`. Past its end, the last character is pointed at."""
        spans = self.spans[start : max(end, start + 1)] or self.spans[-1:] or [(0, 1)]
        return NotationError(code, reason, spans[0][0], spans[-1][1])


def normalized(typed: str, symbols: CharSet = NOTHING) -> Notation:
    """`≠` becomes `!=`, `0ⁿ` becomes `0^(n)`, `Q₁` becomes `Q_1`, and LaTeX loses its dress.

    A sign made of the alphabet's `symbols` stays as it is. So does a command that prints no plain
    sign, for the caller to read or to refuse.
    """
    if "\\$" in typed and not symbols.has("\\"):
        symbols -= CharSet.of("$")  # who writes the symbol as \$ means a formula by the others
    return _Speller(typed, symbols).run()


class _Speller:
    def __init__(self, typed: str, symbols: CharSet) -> None:
        self.typed, self.symbols = typed, symbols
        self.at = 0
        self.pieces: list[str] = []
        self.spans: list[tuple[int, int]] = []
        self.closers: list[str] = []  # for each open brace, what its partner prints

    def run(self) -> Notation:
        while match := _PIECE.search(self.typed, self.at):
            self._copy(match.start())
            if match[0] in "{}":
                self._brace(match)
            elif all(map(self.symbols.has, match[0])):
                self._copy(match.end())
            elif not (match["command"] and self._undress(match)):
                self._put(_meaning(match), *match.span())
        self._copy(len(self.typed))
        return Notation(self.typed, "".join(self.pieces), self.spans)

    def _copy(self, end: int) -> None:
        if end > self.at:
            self.pieces.append(self.typed[self.at : end])
            self.spans += ((index, index + 1) for index in range(self.at, end))
            self.at = end

    def _put(self, text: str, start: int, end: int) -> None:
        self.pieces.append(text)
        self.spans += [(start, end)] * len(text)
        self.at = end

    def _brace(self, match: re.Match[str]) -> None:
        text = match[0]
        if text == "{":
            self.closers.append("}")
        elif self.closers:
            text = self.closers.pop()
        self._put(text, *match.span())

    def _undress(self, match: re.Match[str]) -> bool:
        """Drops a command that prints nothing of its own. False if it is not such a one."""
        name, (start, end) = match["command"], match.span()
        if name in SIZES:
            self._put("", start, end + self.typed.startswith(".", end))  # as in \right.
        elif name in FONTS:
            self._open_argument(start, end)
        elif arguments := unprinted_arguments(name, self.typed, end):
            if "{white}" in arguments[0]:
                return False  # whether white text can be seen depends on what is behind it
            if "color" in name or "box" in name:  # these go on to print their last argument
                self._open_argument(start, arguments.end())
            else:
                self._put(" ", start, arguments.end())
        else:
            return False
        return True

    def _open_argument(self, start: int, end: int) -> None:
        """Its braces are dropped, unless they mark off an exponent, as in 0^\\mathit{p+1}."""
        opens = _OPENS.match(self.typed, end)
        is_exponent = bool(opens) and self.typed.endswith("^", 0, start)
        if opens:
            self.closers.append("}" if is_exponent else "")
        self._put("{" if is_exponent else "", start, opens.end() if opens else end)


def _meaning(match: re.Match[str]) -> str:
    sign = match[0]
    if negated := match["negated"]:
        return _NEGATED[SIGNS.get(negated[1:], negated)]
    if match["styled"]:
        return unicodedata.normalize("NFKC", sign)
    if sign[0] in _RAISED:
        raised = "".join(_RAISED[each] for each in sign)
        return "^R" if raised == "R" else f"^({raised})"
    if sign[0] in _LOWERED:
        return "_" + "".join(_LOWERED[each] for each in sign)
    return _MEANINGS[sign] if sign in _MEANINGS else _command(sign)


def _command(typed: str) -> str:
    name = typed[1:]
    if name in SIGNS:
        return _MEANINGS.get(SIGNS[name], SIGNS[name])
    if name in WORDS:
        return f" {WORDS[name]} "
    if name in SWITCHES:
        return ""
    return " " if name in SPACES else typed
