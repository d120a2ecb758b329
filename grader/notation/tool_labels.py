"""Labels in the tools that give them a meaning of their own: JFLAP and Automatarium."""

import re
import string
from contextlib import suppress
from functools import lru_cache

from grader.errors import GraderError, fault
from grader.notation.charset import NOTHING, UNICODE, CharSet
from grader.notation.label_faults import check_symbols, outside_alphabet
from grader.notation.labels import Choices, read_label
from grader.notation.signs import EMPTY_WORD_SIGNS
from grader.notation.words import means_empty, means_empty_move
from grader.phrases import quote

_JFLAP_RANGE = re.compile(r"\[(.)-(.)\]", re.DOTALL)
_RANGE_ORDER = string.digits + string.ascii_lowercase + string.ascii_uppercase  # Automatarium's
_RANGE_OR_SYMBOL = re.compile(r"\[([0-9A-Za-z])-([0-9A-Za-z])\]|\S")
_EXCLUSION = re.compile(r"!(?:\((?P<list>.(?:&.)*)\)|(?P<rest>\[.+\]|.))")


def jflap_range(label: str, alphabet: CharSet | None) -> CharSet | None:
    """JFLAP 7 takes a label with a bracket for one range, such as [a-z]."""
    if "[" not in label:
        return None
    match = _JFLAP_RANGE.fullmatch(label)
    symbols = CharSet.between(match[1], match[2]) if match else NOTHING
    if symbols := symbols & (alphabet or symbols):
        return symbols
    if alphabet and all(map(alphabet.has, label)):
        return None
    reason = f"the label {quote(label)} is not one range of symbols, such as [a-z]"
    raise fault("unknown-symbol", f"{reason}; give each symbol or range its own transition")


@lru_cache(maxsize=256)
def jflap_words(label: str, alphabet: CharSet | None) -> tuple[tuple[str, ...], str]:
    """The words that a label offers, and a note where the student may have meant otherwise."""
    words = tuple(_as_meant(label, alphabet))
    check_symbols("".join(words), alphabet)
    if words != (label,):
        meant = " or ".join(quote(word) if word else "an ε-transition" for word in words[:8])
        note = f"the label {quote(label)} was read as {meant}; JFLAP itself would take it literally"
        return words, note
    if len(label) > 1:
        return words, f"as in JFLAP, the label {quote(label)} is a sequence, not a choice"
    return words, ""


def is_punctuation(character: str, alphabet: CharSet | None) -> bool:
    if alphabet is not None and alphabet.has(character):
        return False
    return character.isspace() or character in "," + EMPTY_WORD_SIGNS


def _as_meant(label: str, alphabet: CharSet | None) -> list[str]:
    """`0, 1` is two words and `λ` is the empty one, unless the alphabet has those signs."""
    if label == "," and alphabet is None:
        return [label]
    choices = label.split(",") if is_punctuation(",", alphabet) else [label]
    words = []
    for choice in [choice for choice in choices if choice.strip()] or [label]:
        word = "".join(c for c in choice if c == "," or not is_punctuation(c, alphabet))
        is_empty = means_empty_move if len(word) == 1 else means_empty
        words.append("" if alphabet is not None and is_empty(word, alphabet) else word)
    return words


def automatarium_choices(label: str, alphabet: CharSet | None) -> tuple[Choices, CharSet]:
    """The choices, and the symbols that the label excludes by name.

    `ab` is a or b, `0[a-b]` is 0, a or b, and `!a`, `![a-c]` and `!(a&b)` are all the others.
    """
    everything = alphabet or UNICODE
    if not label:
        return (None,), NOTHING
    if exclusion := _EXCLUSION.fullmatch(label):
        excluded = CharSet.union(_side_by_side(exclusion["rest"] or exclusion["list"][::2]))
        return (everything - excluded,), excluded
    if "!" in label and label != "!":
        reason = f"{quote(label)} is not an exclusion as Automatarium saves one: !a, ![a-c], !(a&b)"
        raise fault("unknown-symbol", reason)
    choices = _side_by_side(label)
    strangers = [each for each in choices if not each & everything]
    if (strangers or alphabet is None) and label != "!":
        with suppress(GraderError):  # "a,b", "λ" and "eps" are read as they were meant
            return read_label(label, alphabet), NOTHING
    # Automatarium drops a repeated character, so "a,b,c" is saved as "a,bc".
    symbols = [next(each.characters()) for each in strangers]
    if wrong := [each for each in symbols if each != "," or len(choices) == 1]:
        raise outside_alphabet(wrong, everything)
    return tuple(each & everything for each in choices if each not in strangers), NOTHING


def _side_by_side(text: str) -> list[CharSet]:
    choices = []
    for match in _RANGE_OR_SYMBOL.finditer(text):
        symbols = match[0]
        if match[1]:
            symbols = _RANGE_ORDER[_RANGE_ORDER.index(match[1]) : _RANGE_ORDER.index(match[2]) + 1]
        if not symbols:
            raise fault("unknown-symbol", f"{quote(match[0])} is not a range from low to high")
        choices.append(CharSet.of(symbols))
    if not choices:
        raise fault("unknown-symbol", f"the label {quote(text)} names no symbol")
    return choices
