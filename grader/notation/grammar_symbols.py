"""Cuts the right side of a rule, or a step of a derivation, into variables and terminals.

The alphabet says what is a terminal, the left sides say what is a variable, and the longest name
wins. A capital that is neither is a variable with no rule. Anything else is an error.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from grader.notation.charset import CharSet
from grader.notation.classes import show_alphabet
from grader.notation.faults import NotationError
from grader.notation.quoting import IN_QUOTES, in_quotes, is_chosen, is_wide, unquoted
from grader.notation.signs import (
    EMPTY_SET_SIGNS,
    EMPTY_WORD_NAMES,
    EMPTY_WORD_SIGNS,
    LOWERED_DIGITS,
    TO_PLAIN_DIGITS,
)
from grader.notation.words import means_empty_move
from grader.phrases import quote

_LOWER = str.maketrans("0123456789", LOWERED_DIGITS)
BRACKETED = r"<[^\W\d][\w -]{0,60}>|⟨[^⟨⟩]{1,60}⟩"
NAME = rf"{BRACKETED}|[^\W\d](?:_\{{\w{{1,20}}\}}|\w){{0,60}}['’′]{{0,4}}"
_QUOTED = re.compile(rf"{IN_QUOTES}|‘[^’]*’|“[^”]*”")
_CAPITAL = re.compile(
    rf"[^\W\d](?:_\{{\w+\}}|_[^\W_]|[{LOWERED_DIGITS}]+|\d+)?(?:['’′]+(?!\S*['’]))?"
)
_RANGE = re.compile(r"\[?(\w) ?(?:-|–|\.\.\.?|…) ?(\w)\]?")
_DOTS = ("...", "…", "..")
_NOTHING = (*EMPTY_WORD_NAMES, "null", "nil", "empty", "<empty>", "%empty", "*e*", "_", "#", "^")
_EBNF = "*+?()[]{}"
_MOST_IN_A_RANGE = 100

Token = int | str  # a variable's number, or a terminal


class Alternative(NamedTuple):
    symbols: tuple[Token, ...]
    start: int
    end: int


def plain_name(typed: str) -> str:
    """S₁ and S_{1} are S_1, and ⟨expr⟩ is <expr>."""
    if typed[0] in "<⟨":
        return f"<{' '.join(typed[1:-1].split())}>"
    name = re.sub(f"(?<![{LOWERED_DIGITS}])(?=[{LOWERED_DIGITS}])", "_", typed).translate(
        TO_PLAIN_DIGITS
    )
    return re.sub("[’′]", "'", re.sub("[{}]", "", name))


def written_terminal(symbol: str, alphabet: CharSet) -> str:
    is_sign = symbol in "|'\"" + EMPTY_WORD_SIGNS or (is_wide(alphabet) and symbol in "#%/;,.<[")
    if is_chosen(symbol, alphabet) and symbol in "'\"":
        return symbol
    if is_sign or symbol.isupper() or symbol.isspace() or not symbol.isprintable():
        return in_quotes(symbol, '"' if is_chosen("'", alphabet) else "'")
    return symbol


class Vocabulary:
    """The variables of one grammar. Those that turn out to have no rule are added to `names`."""

    def __init__(self, names: Iterable[str], alphabet: CharSet | None) -> None:
        self.names, self.alphabet = list(names), alphabet
        self._numbers = {name: number for number, name in enumerate(self.names)}
        self._spellings = dict(self._numbers)
        for name, number in self._numbers.items():
            for other in self._other_spellings(name):
                self._spellings.setdefault(other, number)
        self._sizes = sorted(set(map(len, self._spellings)), reverse=True)

    def _other_spellings(self, name: str) -> list[str]:
        if name[0] == "<":
            return [f"⟨{name[1:-1]}⟩"]
        found = [name.replace("'", "’"), name.replace("'", "′"), f"⟨{name}⟩"]
        found += [] if self.is_terminal("<") else [f"<{name}>"]
        if parts := re.fullmatch(r"([^\W\d_]+)(?:_(\w+)|(\d+))", name):
            stem, index = parts[1], parts[2] or parts[3]
            found += [f"{stem}_{index}", f"{stem}_{{{index}}}"]
            found += [stem + index.translate(_LOWER)] if index.isdigit() else []
            # Where S is a variable and 1 a terminal, S1 is those two.
            found += [] if stem in self._numbers and self.is_terminal(index[0]) else [stem + index]
        return found

    def is_terminal(self, character: str) -> bool:
        if self.alphabet is None:
            return not (character.isupper() or character in EMPTY_WORD_SIGNS)
        return self.alphabet.has(character)

    def alternatives(self, text: str, is_literal: bool = False) -> list[Alternative]:
        """In a literal text, as JFLAP has, any sign of the alphabet stands for itself."""
        pieces, start, at = [], 0, 0
        # Some courses write a slash for the bar. In arithmetic it would be meant as a symbol.
        bars = "|∣│" if "|" in text or any(map(self.is_terminal, "/+-*")) else "|∣│/"
        while at < len(text):
            if text[at] in bars and not (is_literal and self.is_terminal(text[at])):
                pieces.append((start, at))
                start = at + 1
            at += len(self._name_at(text, at) or self._quoted_at(text, at, is_literal) or " ")
        pieces.append((start, len(text)))
        found: list[Alternative] = []
        for index, (start, end) in enumerate(pieces):
            start += len(text[start:end]) - len(text[start:end].lstrip())
            end = start + len(text[start:end].rstrip())
            beside = [text[slice(*each)].strip() for each in pieces[max(index - 1, 0) : index + 2]]
            if run := self._range(text[start:end], beside):
                found += [Alternative((symbol,), start, end) for symbol in run]
            else:
                found.append(Alternative(self.form(text, start, end, is_literal), start, end))
        return found

    def _range(self, text: str, beside: list[str]) -> str:
        """The symbols of `0-9`, or of the dots in `0 | 1 | ... | 9`."""
        if text in _DOTS and len(beside) == 3 and not is_chosen(".", self.alphabet):
            text = f"{beside[0]}…{beside[2]}"
        ends = _RANGE.fullmatch(text)
        if not ends or any(
            c.isascii() and not c.isalnum() and self.is_terminal(c) for c in text.replace(" ", "")
        ):
            return ""
        codes = range(ord(ends[1]), ord(ends[2]) + 1)
        run = "".join(map(chr, codes)) if len(codes) <= _MOST_IN_A_RANGE else ""
        return run if all(map(self.is_terminal, run)) else ""

    def form(self, text: str, start: int, end: int, is_literal: bool = False) -> tuple[Token, ...]:
        if self._is_empty(text[start:end].strip(), start, end, is_literal):
            return ()
        symbols: list[Token] = []
        text, at = text[:end], start
        while at < end:
            if name := self._name_at(text, at):
                symbols.append(self._variable(name))
            elif name := self._quoted_at(text, at, is_literal):
                symbols += [self._terminal(each, at, at + len(name)) for each in unquoted(name)]
            elif not self._is_nothing(text[at], is_literal):
                symbols.append(self._terminal(text[at], at, at + 1))
            at += len(name or " ")
        return tuple(symbols)

    def _is_nothing(self, character: str, is_literal: bool) -> bool:
        if character.isspace():
            return not (is_literal and self.alphabet and self.alphabet.has(character))
        return character in EMPTY_WORD_SIGNS and not self.is_terminal(character)

    def _is_empty(self, text: str, start: int, end: int, is_literal: bool) -> bool:
        if text in self._spellings or not text:
            return False
        if text in tuple(EMPTY_SET_SIGNS) and not (self.alphabet and self.alphabet.has(text)):
            reason = f"{quote(text)} may mean the empty string, or no string at all; "
            reason += "write ε for the first, and no rule for the second"
            raise NotationError("ambiguous", reason, start, end)
        if text.lower().lstrip("\\") not in _NOTHING:
            return len(text) == 1 and means_empty_move(text, self.alphabet)
        if not all(map(self.is_terminal, text)) or (self.alphabet is None and len(text) > 1):
            return True
        if text.lower() in EMPTY_WORD_NAMES and not is_literal:
            reason = f"{quote(text)} may be the empty string, or these {len(text)} symbols; "
            raise NotationError("ambiguous", f"{reason}write ε, or '{text}' in quotes", start, end)
        return False

    def _name_at(self, text: str, at: int) -> str:
        """The longest name that begins here, whether or not it has a rule."""
        pieces = (text[at : at + size] for size in self._sizes)
        known = next((piece for piece in pieces if piece in self._spellings), "")
        if text[at] in "<⟨" and not known and not is_chosen(text[at], self.alphabet):
            is_symbol = self.alphabet is not None and self.alphabet.has(text[at])
            bracketed = None if is_symbol else re.compile(BRACKETED).match(text, at)
            return bracketed[0] if bracketed else ""
        is_capital = text[at].isupper() and text[at] not in EMPTY_WORD_SIGNS + "Σ"
        capital = _CAPITAL.match(text, at) if is_capital else None
        if not capital or (self.is_terminal(text[at]) and not known):
            return known
        known = known or text[at]
        rest = capital[0][len(known) :]
        return capital[0] if rest and not self._may_follow(rest[0]) else known

    def _may_follow(self, character: str) -> bool:
        """Whether this, after a capital, is a terminal and no part of its name."""
        return (
            character.isascii() and character.isdigit()
            if self.alphabet is None
            else self.alphabet.has(character)
        )

    def _variable(self, typed: str) -> int:
        if typed in self._spellings:
            return self._spellings[typed]
        name = plain_name(typed)
        if self._numbers.setdefault(name, len(self.names)) == len(self.names):
            self.names.append(name)
        return self._numbers[name]

    def _quoted_at(self, text: str, at: int, is_literal: bool) -> str:
        if text[at] not in "'\"‘“" or is_chosen(text[at], self.alphabet):
            return ""
        is_symbol = is_literal and self.alphabet is not None and self.alphabet.has(text[at])
        match = None if is_symbol else _QUOTED.match(text, at)
        return match[0] if match else ""

    def _terminal(self, character: str, start: int, end: int) -> str:
        if self.alphabet is None or self.alphabet.has(character):
            return character
        reason = f"{quote(character)} is neither a variable nor in the alphabet "
        reason += show_alphabet(self.alphabet)
        if character in ",/":
            reason += '; put "|" between the right sides of a variable'
        elif character in _EBNF:
            reason += "; a rule has no brackets or repeats, so use another variable for that part"
        raise NotationError("unknown-symbol", reason, start, end)
