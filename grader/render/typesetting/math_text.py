"""A formula as one line of Unicode: {w ∈ Σ* | w ≠ ε}."""

import re
import unicodedata

from grader.render.typesetting.mathml import Formula

_SPACED = set("=≠<>≤≥⩽⩾≡≢≈∼∈∉∋⊂⊃⊆⊇⊈⊊∣∤→←↔⇒⇐⇔⟶⟹⟺↦⊢∪∩∖⧵∧∨+−×⋅·∘⊕:") | {"mod"}
_PLAINER = str.maketrans({"∣": "|", "∗": "*", "⋆": "*", "−": "-", "\xa0": " ", "⧵": "∖"})
_RAISED = dict(zip("0123456789+-ni*′″", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱ*′″"))
_UNRAISED = {ord(small): plain for plain, small in _RAISED.items()}
_RAISED_LETTERS = re.compile("([⁰¹²³⁴-⁹⁺⁻]*[ⁿⁱ][⁰¹²³⁴-⁹⁺⁻ⁿⁱ]*)(?=(.?))")
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
_ACCENTS = {"^": "\u0302", "ˆ": "\u0302", "~": "\u0303", "˜": "\u0303", "˙": "\u0307"}
_BARS = ("―", "¯", "‾")
_SCRIPTED = ("msub", "munder", "msubsup", "munderover", "msup", "mover")
# What stands for a tag that only takes up room, and what parts a table's rows and a row's cells.
_BLANKS = {"mspace": " ", "mphantom": ""}
_SEPARATORS = {"mtable": "; ", "mtr": " "}


def math_text(formula: Formula) -> str:
    text = re.sub(" +", " ", _text(formula).translate(_PLAINER))
    text = re.sub(r"(^ ?|[=≠<>≤≥≡,({\[] )- ", r"\1-", text)  # a sign, and not a difference
    text = re.sub(r"(?<=[({\[]) | (?=[)}\],;])", "", text).strip()
    if "^" in text:  # only some letters can be raised, and aⁱb^j would mix two styles
        text = _RAISED_LETTERS.sub(_with_a_caret, text)
    # Styled letters such as 𝚊 are missing from many terminals' fonts, and cannot be typed back.
    return "".join(unicodedata.normalize("NFKC", c) if c >= "\U0001d400" else c for c in text)


def _with_a_caret(match: re.Match[str]) -> str:
    exponent, following = match[1].translate(_UNRAISED), match[2]
    return f"^({exponent})" if exponent[1:] else f"^{exponent}{' ' * following.isalnum()}"


def _text(formula: Formula) -> str:
    tag, text, _, parts = formula
    texts = [_text(part) for part in parts]
    if tag in _BLANKS:
        return _BLANKS[tag]
    if tag in ("mi", "mo") and (spaced := _spaced(tag, text)):
        return spaced
    if tag == "mover" and (accented := _accented(texts[0], texts[1])):
        return accented
    if tag in _SCRIPTED:
        return _scripted(tag, texts)
    if tag == "mfrac":
        is_binomial = formula.attributes.get("linethickness") == "0"
        return " over ".join(texts) if is_binomial else "/".join(map(_grouped, texts))
    if tag == "msqrt":
        return "√" + _grouped("".join(texts))
    if tag == "mroot":
        return f"{_grouped(texts[0])}^(1/{_grouped(texts[1])})"
    if tag in _SEPARATORS:
        return _SEPARATORS[tag].join(texts)
    return _in_a_row(text, texts)


def _spaced(tag: str, sign: str) -> str | None:
    """A sign with the spaces that it needs, if any: those of `a ∈ L`, `a, b` and `max n`."""
    is_word = tag == "mo" and sign.isalpha() and len(sign) > 1
    if sign in _SPACED or is_word:
        return f" {sign} "
    return f"{sign} " if sign in (",", ";") else None


def _accented(base: str, mark: str) -> str | None:
    """δ̂, or complement(A ∪ B) for a long bar. None if what stands above is no accent."""
    if mark in _BARS:
        return f"complement({base})" if len(base) > 1 else base + "\u0305"
    return _grouped(base) + _ACCENTS[mark] if mark in _ACCENTS else None


def _in_a_row(text: str, parts: list[str]) -> str:
    for part in parts:
        # Without the space, a^m b^k would read as a^(mb)^k.
        if part[:1].isalnum() and re.search(r"[\^_][^\W_]$", text):
            text += " "
        text += part
    return text


def _scripted(tag: str, texts: list[str]) -> str:
    base, *scripts = texts
    text = base.rstrip()
    if tag not in ("msup", "mover"):
        text += _script(scripts.pop(0), "_", _LOWERED)
    if scripts:
        text += _script(scripts[0], "^", _RAISED)
    return f"{text} " if base.endswith(" ") else text


def _script(text: str, sign: str, small: dict[str, str]) -> str:
    text = text.translate(_PLAINER).replace(" ", "")
    if all(character in small for character in text):
        return "".join(small[character] for character in text)
    return sign + (text if len(text) == 1 else f"({text})")


def _grouped(text: str) -> str:
    text = text.strip()
    return text if len(text) == 1 or text.isdigit() else f"({text})"
