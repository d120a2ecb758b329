"""ASCII for the signs that a terminal's encoding lacks."""

from collections.abc import Iterable, Iterator

from grader.render.text import Line, shown_width

_SIGNS = {
    "✓": "OK", "✗": "XX", "…": "...", "␣": "<space>", "∅": "{}", "∪": "U", "∩": "&", "∖": "\\",
    "→": "->", "⟶": "->", "←": "<-", "↔": "<->", "↦": "|->", "⇒": "=>", "⟹": "=>", "⟺": "<=>",
    "─": "-", "–": "-", "—": "--", "−": "-", "│": "|", "∣": "|", "•": "*", "∗": "*", "⋆": "*",
    "·": ".", "⋅": ".", "∘": "o", "×": "x", "“": '"', "”": '"', "‘": "'", "’": "'", "′": "'",
    "≠": "!=", "≤": "<=", "≥": ">=", "≡": "==", "≢": "=/=", "∈": "in", "∉": "not in",
    "⊆": "subset of", "∀": "for all ", "¬": "not ", "∧": "and", "∨": "or", "⟨": "<", "⟩": ">",
    "ε": "eps", "ϵ": "eps", "λ": "lambda", "Λ": "Lambda", "δ": "delta", "Δ": "Delta",
    "Σ": "Sigma", "σ": "sigma", "α": "alpha", "β": "beta", "γ": "gamma",
    "⁺": "^+", "ⁿ": "^n", "ⁱ": "^i", "ᵏ": "^k", "ᵐ": "^m", "ᵖ": "^p", "ᴿ": "^R", "\xa0": " ",
    **{sign: f"^{digit}" for digit, sign in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{sign: f"_{digit}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}  # fmt: skip


def stand_in(sign: str) -> str:
    """Any other character gets its code, so that two symbols never look the same."""
    code = ord(sign)
    return _SIGNS.get(sign) or (f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}")


def _shown(sign: str, encoding: str) -> str:
    try:
        sign.encode(encoding)
    except UnicodeEncodeError:
        return stand_in(sign)
    return sign


def _realigned(carets: str, above: str, encoding: str) -> str:
    """Each mark is stretched to the new width of the character above it."""
    marks, column = [], 0
    for sign in above:
        shown, width = _shown(sign, encoding), shown_width(sign)
        if shown == sign:
            marks.append(carets[column : column + width])
        else:  # a combining accent has the mark of its letter
            marks.append(carets[column if width else column - 1 :][:1] * len(shown))
        column += width
    return "".join(marks) + carets[column:]


def fitted(lines: Iterable[Line], encoding: str) -> Iterator[Line]:
    """The lines as `encoding` can show them, with carets still under what they point at."""
    above = ""
    for line in lines:
        if line.style == "caret":
            yield line._replace(text=_realigned(line.text, above, encoding))
        else:
            yield line._replace(text="".join(_shown(sign, encoding) for sign in line.text))
        above = line.text
