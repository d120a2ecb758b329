"""The label of a pushdown automaton's arrow, in each textbook's style.

Sipser writes `a, X → Y`, Hopcroft and Ullman `a, X / Y`, Linz `a, X, Y`, and JFLAP `a, X ; Y`.
"""

import re
from collections.abc import Collection, Iterable
from itertools import pairwise
from typing import NamedTuple

from grader.errors import GraderError, fault
from grader.notation.charset import CharSet
from grader.notation.label_faults import check_symbols
from grader.notation.latex.commands import is_word_command
from grader.notation.latex.printing import is_dressed, undressed
from grader.notation.quoting import QUOTED, in_quotes, is_chosen, masked, unmasked, unquoted
from grader.notation.signs import (
    ANY_SIGNS,
    ARROW,
    EMPTY_WORD_NAMES,
    EMPTY_WORD_SIGNS,
    TO_PLAIN_DIGITS,
)
from grader.notation.words import means_empty_move, side_by_side, written_empty_move
from grader.phrases import quote

_WITH_ARROW = re.compile(rf"(.+)[,;/](.*?)(?:{ARROW})(.*)")
_WITHOUT = re.compile(r"(.+?)[,;/](.*?)[/;,|:](.*)")
# One of several on a line. No part of it has a space inside.
_TIGHT = re.compile(rf"[\s,;|]*(\S+? ?, ?[^\s,]+? ?(?:{ARROW}|/) ?[^\s,;|]+)[\s,;|]*(?:or\b)?")
_LISTED = re.compile(r"(\S+? ?, ?[^\s,;]+ ?[,;] ?[^\s,;|]+)(?:\s*[,;|]?\s+|$)")
_PIECE = re.compile(rf"{QUOTED}|[^\s,]+")
_INDEXED = re.compile(r"[^\W\d_](?:_\{\w+\}|_\d+|_[^\W_]|[₀-₉]+)'*|[^\W\d_]'+")
_NUMBERED = re.compile(r"[^\W\d_]\d+")
_MARKS = "$#⊥⊢⊣@%!<▷◇□•"
_NEVER = "→⟶⇒↦/;|:=\\'\""  # any other sign is a stack symbol if some move pops just that
# These may mean "nothing" or "whatever is there", and so are never taken for symbols.
_UNCLEAR = (*"_-–*?~^&Γ∅", "any", "none", "nop", "null", "nil", "pop", "push", "top", "empty")
EXAMPLE = '"a, X → Y" reads a, pops X and pushes Y'


class Label(NamedTuple):
    """One move's parts, as they were typed."""

    read: str
    pop: str
    push: str


def as_printed(text: str) -> str:
    """A plain label may hold LaTeX. What stands in quotes is not LaTeX."""
    if not (is_dressed(masked(text)) or "\\$" in masked(text)):
        return text
    shown = undressed(text)
    if is_word_command(shown.unknown):
        raise fault("unknown-command", f"the command {shown.unknown} is not known")
    return shown.text


def lines_as_printed(label: str) -> str:
    return "\n".join(map(as_printed, label.split("\n")))


def split_label(label: str, alphabet: CharSet | None) -> list[Label]:
    """Several moves may share an arrow, on lines of their own or on one."""
    lines = [line.strip() for line in label.split("\n") if line.strip()]
    if not lines:
        raise fault("no-label", f"this arrow has no label; {EXAMPLE}")
    return [_one_move(each, alphabet) for line in lines for each in _moves_on(line, alphabet)]


def _moves_on(line: str, alphabet: CharSet | None) -> list[str]:
    plain = masked(line)
    slash = "" if is_chosen("/", alphabet) else "|/"
    has_signs = len(re.findall(ARROW + slash, plain)) > 1
    for pattern in (_TIGHT, _LISTED) if has_signs else (_LISTED,):
        found, at = [], 0
        while match := pattern.match(plain, at):
            found.append(line[match.start(1) : match.end(1)])
            at = match.end()
        if at == len(line) and len(found) > 1:
            return found
    return [each for each in line.split("; ") if each.strip()] if has_signs else [line]


def _one_move(text: str, alphabet: CharSet | None) -> Label:
    text = text.strip()
    if text[0] + text[-1] == "()" and not is_chosen("(", alphabet):
        text = text[1:-1]
    plain = masked(text)
    match = (_WITH_ARROW if re.search(ARROW, plain) else _WITHOUT).fullmatch(plain)
    if not match or (match.re is _WITHOUT and "," in match[3][1:]):
        reason = (
            f"{quote(text)} is not the transition of a pushdown automaton, which has three parts: "
        )
        raise fault("wrong-label", reason + EXAMPLE)
    return Label(*(part.strip() for part in unmasked(text, match, 1, 2, 3)))


def words_read(text: str, alphabet: CharSet | None) -> list[str]:
    """`a,b` is a choice, and `ab` is one symbol after the other."""
    if len(text) == 1 and alphabet and alphabet.has(text):
        return [text]
    if text in tuple(ANY_SIGNS) and alphabet and alphabet.size <= 200:
        return list(alphabet.characters())
    cuts = [-1, *(m.start() for m in re.finditer("[,|]", masked(text)) if len(text) > 1), len(text)]
    return [_word(text[a + 1 : b].strip(), alphabet) for a, b in pairwise(cuts)]


def _word(text: str, alphabet: CharSet | None) -> str:
    if re.fullmatch(QUOTED, text):
        word = unquoted(text)
    else:
        # In a pushdown automaton, $ is more likely a mark than the empty move.
        word = "" if text != "$" and means_empty_move(text, alphabet) else "".join(text.split())
    check_symbols(word, alphabet)
    return word


class StackNames:
    """The stack symbols of one machine.

    Each character is one, as in JFLAP, but for names: Z_0 and X' always are, and Z0 or "bottom" is
    if some move pops just that.
    """

    def __init__(self, pops: Iterable[str], alphabet: CharSet | None) -> None:
        self.alphabet = alphabet
        words = {word for text in pops for word in _PIECE.findall(text)}
        self._popped = {character for word in words for character in word}
        self._single = {word for word in words if len(word) == 1}
        self._names = sorted(filter(self._is_name, words), key=lambda each: (-len(each), each))[
            :200
        ]

    def _is_name(self, word: str) -> bool:
        is_long = word.isalpha() and len(word) > 2 and len(set(word)) > 1
        return bool(_NUMBERED.fullmatch(word)) or (is_long and not set(word) <= self._single)

    def symbols(self, text: str) -> tuple[str, ...]:
        if len(text) == 1 and self.alphabet and self.alphabet.has(text):
            return (text,)
        if re.search(r"(?:^|[,;/] ?)[LR]$", masked(text)) and len(text) > 1 and "," in text:
            raise fault("wrong-kind", f"this is the transition of a Turing machine; here {EXAMPLE}")
        return tuple(symbol for word in _PIECE.findall(text) for symbol in self._in_word(word))

    def _in_word(self, word: str) -> list[str]:
        if re.fullmatch(QUOTED, word):
            return [name] if (name := unquoted(word)) else []
        is_symbol = self.alphabet is not None and all(map(self.alphabet.has, word))
        if word.lower() in EMPTY_WORD_NAMES or (word == "e" and self.alphabet and not is_symbol):
            return []
        if (word in _UNCLEAR or word.lower() in _UNCLEAR) and not is_symbol:
            raise self._unclear(word)
        symbols, at = [], 0
        while at < len(word):
            typed = self._name_at(word, at)
            if len(typed) == 1 and not self._may_be_symbol(typed, word):
                reason = f"{quote(word if typed.isalpha() else typed)} is not made of stack symbols"
                raise fault("wrong-label", f"{reason}; {EXAMPLE}")
            if typed not in EMPTY_WORD_SIGNS + "∈€":
                symbols.append(
                    typed
                    if len(typed) < 2
                    else re.sub("[_{}]", "", typed).translate(TO_PLAIN_DIGITS)
                )
            at += len(typed)
        return symbols

    def _may_be_symbol(self, character: str, word: str) -> bool:
        """A remark such as "unchanged" must not become a row of symbols."""
        if character in _MARKS + "∈€" or (self.alphabet and self.alphabet.has(character)):
            return True
        if character.isalnum():
            is_a_word = re.search(r"[a-z]{4}", word) and len(set(word)) > 2
            return not is_a_word or character in self._popped
        return character not in _NEVER and (character in self._single or self.alphabet is None)

    def _name_at(self, word: str, at: int) -> str:
        if indexed := _INDEXED.match(word, at):
            return indexed[0]
        if name := next((each for each in self._names if word.startswith(each, at)), ""):
            return name
        numbered = _NUMBERED.match(word, at)
        return numbered[0] if numbered and numbered[0][1] not in self._single else word[at]

    def _unclear(self, word: str) -> GraderError:
        reason = (
            f"{quote(word)} may be a stack symbol, or may mean none; write ε to leave the stack"
        )
        return fault("ambiguous", f"{reason} alone, or '{word}' in quotes for a symbol")


def written_word(word: str, alphabet: CharSet) -> str:
    if not word:
        return written_empty_move(alphabet)
    is_plain = all(_is_plain(each) or each in "()[]{}*-_?+&^~." for each in word)
    return word if is_plain and word not in (*EMPTY_WORD_NAMES, "()") else in_quotes(word)


def _is_plain(symbol: str) -> bool:
    return (symbol.isascii() and symbol.isalnum()) or symbol in tuple(_MARKS)


def _written_symbol(symbol: str) -> str:
    if _NUMBERED.fullmatch(symbol):
        return f"{symbol[0]}_{symbol[1:]}"
    return symbol if len(symbol) == 1 and _is_plain(symbol) and symbol != "e" else in_quotes(symbol)


def written_stack(stack: Collection[str]) -> str:
    """Run together, unless that could be read as a name."""
    parts = [_written_symbol(each) for each in stack]
    tight = "".join(parts)
    could_be_name = _NUMBERED.search(tight) or (tight.islower() and len(tight) > 2)
    return (" ".join(parts) if could_be_name or len(tight) > len(parts) else tight) or "ε"


def shown_stack(stack: Collection[str]) -> str:
    """For a run, which is never read back."""
    return side_by_side(stack) or "ε"
