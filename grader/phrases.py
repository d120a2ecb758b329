"""Small pieces of English that messages share."""

from collections.abc import Iterable, Sequence
from itertools import islice

_ESCAPES = {"\n": "\\n", "\t": "\\t", "\r": "\\r"}
_SPACES = dict.fromkeys([0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000], " ")
_SPACES |= {0x200C: "", 0x200D: ""}


def escape(character: str) -> str:
    """A character as a backslash sequence."""
    code = ord(character)
    if code < 0x100:
        return _ESCAPES.get(character, f"\\x{code:02x}")
    return f"\\u{code:04x}" if code < 0x10000 else f"\\U{code:08x}"


def printable(text: str, keep: str = "") -> str:
    """`text` with control and invisible characters spelled out, so it is safe on any screen."""
    rest = text
    for kept in keep:
        rest = rest.replace(kept, "")
    if rest.isprintable():
        return text
    return "".join(c if c.isprintable() or c in keep else escape(c) for c in text)


def plain_spaces(text: str) -> str:
    """For a person's sentences, in which `printable` would spell out odd spaces and joiners."""
    return text.translate(_SPACES)


def shorten(text: str, width: int = 80) -> str:
    return text if len(text) <= width else text[: width - 1] + "…"


def quote(text: str) -> str:
    mark = "'" if '"' in text and "'" not in text else '"'
    return mark + printable(shorten(text)) + mark


def show_word(word: str) -> str:
    if not word:
        return "the empty string"
    return quote(word) if len(word) <= 80 else f"{quote(word)} ({len(word):,} symbols)"


def plural(count: int, noun: str, nouns: str = "") -> str:
    return f"{count:,} {noun if count == 1 else nouns or noun + 's'}"


def listing(items: Sequence[str], last: str = "and", most: int = 6) -> str:
    """`a, b and c`, cut short after `most` items."""
    if len(items) > most:
        items = [*items[:most], f"{len(items) - most:,} more"]
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def number(value: float) -> str:
    """Points as people write them: 7.5, 10, 0.125."""
    return f"{value:.4f}".rstrip("0").rstrip(".")


def closest(name: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The choice that `name` is most likely a slip for, if any is close."""
    from difflib import get_close_matches

    folded = {choice.casefold()[:60]: choice for choice in islice(choices, 500)}
    matches = get_close_matches(name.casefold()[:60], folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def did_you_mean(name: str, choices: Iterable[str], cutoff: float = 0.6) -> str:
    """A clause to append to a message, or nothing."""
    match = closest(name, choices, cutoff)
    return "" if match is None else f"; did you mean {quote(match)}?"
