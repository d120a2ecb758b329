"""How people write the symbols on a Turing machine's tape."""

import re
from collections.abc import Collection, Sequence

from grader.notation import quoting
from grader.notation.charset import CharSet
from grader.notation.quoting import IN_QUOTES, in_quotes, is_chosen, unquoted
from grader.notation.signs import TO_PLAIN_DIGITS
from grader.notation.words import side_by_side

BLANK_SIGNS = "_□⊔␣"
END_MARKS = "⊢▷⊳▹►▶"
# A quote opens only where a symbol may begin, so that #' is a symbol with a prime.
QUOTED = rf"(?<![^\s,;/|:(\[{{→>!¬]){IN_QUOTES}"
MARKS = "'′\u0300-\u036f"  # a prime or an accent makes another symbol
_SURELY_BLANK = (*BLANK_SIGNS, *"☐▢◻⬜␢⎵⌴", "blank", "blk", "space")
_INDEXED = re.compile(r"[^\W\d_](?:_\{\w+\}|_[^\W_]+|[₀-₉]+)'*")
_PLAIN_NAME = TO_PLAIN_DIGITS | str.maketrans("′", "'", "_{}")
_PLAIN = tuple("#$@%&+^.⊢⊣▷")


def blank_sign(alphabet: CharSet | None) -> str:
    """The usual one, unless that is a symbol of the input."""
    return next((sign for sign in BLANK_SIGNS if not (alphabet and alphabet.has(sign))), "_")


def shown_symbol(symbol: str, alphabet: CharSet | None) -> str:
    """The blank is kept as the empty string."""
    return symbol or blank_sign(alphabet)


def masked(text: str) -> str:
    return quoting.masked(text, QUOTED)


def is_quoted(typed: str) -> bool:
    return bool(re.fullmatch(QUOTED, typed))


def is_blank_sign(typed: str, alphabet: CharSet | None) -> bool:
    return typed.lower() in _SURELY_BLANK and not is_chosen(typed, alphabet)


def symbol_named(typed: str) -> str:
    """`'#'` and `\\#` are #. `X_1` and `X₁` are X1."""
    if is_quoted(typed):
        return unquoted(typed)
    if re.fullmatch(r"\\\W|\\_", typed):
        return typed[1]
    return typed.translate(_PLAIN_NAME) if _INDEXED.fullmatch(typed) else typed


def written_blank(symbols: Collection[str], alphabet: CharSet) -> str:
    """A sign that reads back as the blank, beside these tape symbols."""
    signs = [sign for sign in BLANK_SIGNS if sign not in symbols and not is_chosen(sign, alphabet)]
    return min(signs, key=alphabet.has, default="''")


def written_symbol(symbol: str, blank: str) -> str:
    """As a label has it: in quotes, unless nothing else could be meant."""
    is_plain = re.fullmatch(r"[A-Za-z0-9]|[A-Za-z](?:[0-9]+|')", symbol) or symbol in _PLAIN
    return symbol if is_plain else in_quotes(symbol) if symbol else blank


def written_cells(cells: Sequence[str], blank: str) -> str:
    """One symbol for each tape."""
    return side_by_side([written_symbol(each, blank) for each in cells])
