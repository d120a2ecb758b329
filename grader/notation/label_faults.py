"""What is said of a label that cannot be read."""

import re
from collections.abc import Sequence

from grader.errors import GraderError, Message, fault
from grader.notation.charset import CharSet
from grader.notation.classes import show_alphabet
from grader.notation.latex.commands import not_known
from grader.phrases import listing, quote

# These may stand for the empty move, but as well for no move or for a symbol, so we ask.
_UNCLEAR_SIGNS = "#_^-E∅"
_UNCLEAR_NAMES = ("null", "none", "nil", "empty", "blank", "undefined")


class OutsideAlphabetError(GraderError):
    """A label with symbols that the alphabet lacks."""

    symbols: tuple[str, ...] = ()


def outside_alphabet(symbols: Sequence[str], alphabet: CharSet) -> OutsideAlphabetError:
    error = OutsideAlphabetError(Message("unknown-symbol", not_in_alphabet(symbols, alphabet)))
    error.symbols = tuple(symbols)
    return error


def check_symbols(word: str, alphabet: CharSet | None) -> None:
    if alphabet and (strangers := [each for each in word if not alphabet.has(each)]):
        raise outside_alphabet(strangers, alphabet)


def not_in_alphabet(symbols: Sequence[str], alphabet: CharSet) -> str:
    verb = "is" if len(symbols) == 1 else "are"
    text = f"{listing([quote(each) for each in symbols])} {verb} not in the alphabet"
    text += f" {show_alphabet(alphabet)}"
    if "?" in symbols:
        return f'{text}; if "?" was ε, the file was not saved as UTF-8: write "eps" instead'
    if len(symbols) == 1 and symbols[0] in _UNCLEAR_SIGNS:
        return f'{text}; for an ε-transition write "eps"'
    return text


def not_one_symbol(text: str, alphabet: CharSet | None) -> GraderError:
    if command := re.search(r"\\[A-Za-z]{2,}", text):
        return fault("unknown-symbol", not_known(command[0]))
    reason = f"a transition reads one symbol, and {quote(text)} is not one"
    return fault("unknown-symbol", reason + _advice(text, alphabet))


def _advice(text: str, alphabet: CharSet | None) -> str:
    """What to write for a label of several characters, where its meaning can be told."""
    if text.lower() in _UNCLEAR_NAMES:
        return '; for an ε-transition write "eps", and for no transition leave it out'
    if text.lower() in ("else", "other", "others", "otherwise", "default"):
        return "; list the symbols, or write Σ for all of them and [^a] for all but a"
    is_word = text.isalnum() if alphabet is None else all(map(alphabet.has, text))
    if re.fullmatch(r"[^\W_](?:[+/][^\W_])+", text) and not is_word:
        return f"; for a choice write {quote(','.join(text[::2]))}"
    if any(sign in text for sign in "*+?()") and (alphabet is None or not text.isalnum()):
        return "; a label cannot be a regex, so spell it out with states, and a loop for each star"
    # With no alphabet, or a wide one, a run of letters is more likely a name than a choice.
    is_narrow = alphabet is not None and alphabet.size < 26
    if is_word and "," not in text and len(text) < (6 if is_narrow else 3):
        choice = ",".join(dict.fromkeys(text))
        if len(set(text)) == len(text):
            return f"; for a choice write {quote(choice)}, for a sequence add a state"
        return "; for a sequence add a state after each symbol"
    return ""
