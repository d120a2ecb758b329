"""How people write the symbols on a Turing machine's tape."""

from grader.notation.charset import CharSet

BLANK_SIGNS = "_□⊔␣"


def blank_sign(alphabet: CharSet | None) -> str:
    """The usual one, unless that is a symbol of the input."""
    return next((sign for sign in BLANK_SIGNS if not (alphabet and alphabet.has(sign))), "_")


def shown_symbol(symbol: str, alphabet: CharSet | None) -> str:
    """The blank is kept as the empty string."""
    return symbol or blank_sign(alphabet)
