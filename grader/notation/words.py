"""Words as people type them, and the ways to write the empty word and the empty move."""

from collections.abc import Collection

from grader.errors import fault
from grader.notation.charset import CharSet
from grader.notation.classes import show_alphabet
from grader.notation.signs import EMPTY_WORD_NAMES, EMPTY_WORD_SIGNS
from grader.phrases import quote

# What people find in a character map when they look for ε or λ. The second kind have other uses.
_MATH_LOOK_ALIKES = "Ɛℇ𝛆𝛜𝜺𝝐𝝴𝞊𝞮𝟄𝛌𝝀𝝺𝞴𝚲𝛬𝜦"
_LETTER_LOOK_ALIKES = "ℰԐԑЄє∈∊€ƛ"
# What courses type for the empty move. Only an alphabet can tell these from symbols.
_KEYBOARD_SIGNS = "$&~@"
_QUOTES = ('""', "''", "“”", "‘’")


def means_empty(text: str, alphabet: CharSet | None) -> bool:
    """Whether `text` names the empty word, rather than a word over the alphabet."""
    if alphabet and text and all(map(alphabet.has, text)):
        return False
    if len(text) == 1:
        return text in EMPTY_WORD_SIGNS + "!" or (text == "e" and alphabet is not None)
    return text in ("", "()") or text.lower().lstrip("\\") in EMPTY_WORD_NAMES


def means_empty_move(text: str, alphabet: CharSet | None) -> bool:
    """Whether a label is the empty move, which has more signs than the empty word has."""
    if len(text) != 1:
        # A label is one symbol, so "eps" is the empty move even where e, p and s are all symbols.
        return means_empty(text, None)
    if alphabet is None:
        return means_empty(text, None) or text in _MATH_LOOK_ALIKES
    is_sign = text in _MATH_LOOK_ALIKES + _LETTER_LOOK_ALIKES + _KEYBOARD_SIGNS
    return means_empty(text, alphabet) or (is_sign and not alphabet.has(text))


def read_word(text: str, alphabet: CharSet | None) -> str:
    """A word as typed: `ε` is the empty word. Spaces and outer quotes count only as symbols."""
    if not (alphabet and alphabet.has(" ")):
        text = "".join(c for c in text if not c.isspace() or (alphabet and alphabet.has(c)))
    if alphabet and len(text) > 1 and text[0] + text[-1] in _QUOTES and not alphabet.has(text[0]):
        text = text[1:-1]
    if means_empty(text, alphabet) and (alphabet is not None or len(text) < 2):
        return ""
    for symbol in dict.fromkeys(text):
        if alphabet is not None and not alphabet.has(symbol):
            reason = f"{quote(symbol)} is not in the alphabet {show_alphabet(alphabet)}"
            raise fault("unknown-symbol", f"{quote(text)} is not a string here: {reason}")
    return text


def written_empty_move(alphabet: CharSet) -> str:
    return "eps" if alphabet.has("ε") else "ε"


def side_by_side(symbols: Collection[str]) -> str:
    """Run together, unless a symbol has a longer name."""
    return ("" if all(len(each) == 1 for each in symbols) else " ").join(symbols)
