"""Symbols in quotes, as grammars and the labels of machines have them."""

import re

from grader.notation.charset import CharSet
from grader.phrases import escape

IN_QUOTES = r"""(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")"""
QUOTED = rf"(?<![\w'’]){IN_QUOTES}"  # after a name, a quote is a prime

_ESCAPE = re.compile(r"\\(x[0-9a-f]{2}|u[0-9a-f]{4}|U000[0-9a-f]{5}|U0010[0-9a-f]{4}|[nrt\\'\"])")
_PLAIN = {"n": "\n", "r": "\r", "t": "\t"}
_WIDE = 60


def is_wide(alphabet: CharSet | None) -> bool:
    """An alphabet such as ascii has every sign, so having one says nothing about what it means."""
    return alphabet is None or alphabet.size >= _WIDE


def is_chosen(sign: str, alphabet: CharSet | None) -> bool:
    """Whether the instructor made this sign a symbol on purpose."""
    return len(sign) == 1 and alphabet is not None and not is_wide(alphabet) and alphabet.has(sign)


def unquoted(text: str) -> str:
    """`text` has its quotes."""
    return _ESCAPE.sub(
        lambda m: chr(int(m[1][1:], 16)) if m[1][1:] else _PLAIN.get(m[1], m[1]), text[1:-1]
    )


def in_quotes(text: str, mark: str = "'") -> str:
    """Only plain ASCII stays as it is, since saving a file may change other characters."""
    kept = (c if c.isascii() and c.isprintable() and c not in "\\'\"" else escape(c) for c in text)
    return mark + "".join(kept) + mark


def masked(text: str, quoted: str = QUOTED) -> str:
    """With letters in place of what stands in quotes, so that no sign there is seen."""
    return re.sub(quoted, lambda match: "x" * len(match[0]), text)


def unmasked(text: str, match: re.Match[str], *groups: int | str) -> list[str]:
    """These groups of a match in `masked(text)`, as they were typed."""
    return [text[slice(*match.span(group))] for group in groups]
