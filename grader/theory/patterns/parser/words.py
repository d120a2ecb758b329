"""Reads words with exponents and variables in them."""

import re
from collections.abc import Callable

from grader.errors import Wording
from grader.phrases import quote
from grader.theory.patterns.parser import letters
from grader.theory.patterns.parser.numbers import REVERSAL, NumberReader
from grader.theory.patterns.parser.scanner import CLOSERS, NAME, plain_name
from grader.theory.patterns.terms import (
    Constant,
    Number,
    Operation,
    Piece,
    Repeat,
    Symbols,
    Unknown,
    Variable,
    Word,
    number_names,
    word_names,
)

EMPTY_WORDS = "ελΛ"
STAR = "*"  # the exponent that a star stands for has a name that starts so
# `*`, `^*` and `^{*}`; and `^+` and `^{+}`, which mean at least once.
REPEATS = re.compile(r"\^? *\*|\^ *\+|\^ *[({] *[*+] *[)}]")
_OTHER_REVERSALS = re.compile(r"(?<=[A-Za-z)])\^[({]?[rT](?![-+*/^])")


class WordReader(NumberReader):
    takes_stars = False

    def read_word(self, stops: str = "", is_at_end: Callable[[], object] = lambda: False) -> Word:
        """Up to a closing bracket, one of `stops`, or a place where `is_at_end`."""
        pieces: list[Piece] = []
        while (sign := self.peek()) and sign not in stops and not is_at_end():
            if sign in ")}" and not self.is_symbol(sign):
                break
            pieces += self._raised(self._base(sign)).pieces
        return Word(tuple(pieces))

    def _base(self, sign: str) -> Word:
        if self.is_symbol(sign):
            self.at += 1
            return Word((Symbols(sign),))
        if sign in CLOSERS:
            return self.enclosed(lambda: self.read_word(CLOSERS[sign]))
        if sign in "\"'":
            return self.enclosed(lambda: self.read_word(sign), sign)
        if sign in EMPTY_WORDS or self._is_dot():
            self.at += 1
            return Word()
        if not (name := self.sees(NAME)):
            self.fail(self._against(sign))
        self._refuse_unknown_name()
        if self.words is not None and plain_name(name[0]) not in self.words:
            self.fail(self._against(sign))
        return Word((Variable(self.variable(name, "word")),))

    def _refuse_unknown_name(self) -> None:
        start, end = letters.run_around(self.text, self.at)
        if self.text.endswith("^", 0, start) and self.text[start] == "R":
            start += 1  # as in w^Rw
        after = self.text[end:]
        is_call = after[:1] == "(" and not all(map(self.is_symbol, after[1:].partition(")")[0]))
        if not letters.is_concatenation(self.text[start:end], is_call, self._is_known):
            self.refuse_run(start, end)

    def _is_known(self, letter: str) -> bool:
        is_variable = letter in self.introduced and letter != "R"  # wR has lost its ^
        return is_variable or self.is_symbol(letter) or letter in (self.words or ())

    def _against(self, sign: str) -> str | Wording:
        """Why a word cannot go on with this sign."""
        if sign in "+-/!":
            if self.words and self.text[: self.at].rstrip()[-1:] in self.words:
                return f"strings have no {quote(sign)}; use their lengths, |x|, or values, bin(x)"
            example = self.power("(n+1)", "(2+1)")
            return f"{quote(sign)} must be inside an exponent's parentheses, as in " + example
        if sign == "^":
            return '"^" must follow the symbol or group that it repeats'
        if sign == "*":
            return self._how_often(sign)
        if sign in "∪∩" and self.words is None:
            return 'a pattern is one set; join several with "any_of" or "all_of"'
        if sign in ",∪Σ":
            return f"{quote(sign)} offers a choice, but one string is wanted here"
        known = " or a string variable of the set" if self.words else ""
        follows_symbol = self.at > 0 and self.is_symbol(self.text[self.at - 1])
        advice = (
            '; an exponent needs a "^" before it' if follows_symbol and sign in "ijkmnp" else ""
        )
        return f"{quote(sign)} is not a symbol of the alphabet{known}{advice}"

    def _how_often(self, sign: str) -> Wording:
        advice = "does not say how many times; give an exponent, as in "
        return f"{quote(sign)} {advice}" + self.power("n", "3")

    def _is_dot(self) -> bool:
        """A raised dot joins words, although it has been spelled as the * of a product."""
        start, end = self.notation.spans[self.at]
        return self.notation.typed[start:end] in ("·", "⋅", "\\cdot", "∘", "\\circ")

    def _raised(self, word: Word) -> Word:
        while (sign := self.peek()) in ("^", "*") and not self.is_symbol(sign):
            if self._is_dot():
                break
            self.count_operator()
            if repeats := self.sees(REPEATS):
                word = Word((Repeat(word, self._any_number(repeats)),))
                continue
            self.at += 1
            if self.skip(REVERSAL):
                word = word.reversed()
            else:
                word = Word((Repeat(word, self._times(word)),))
        return word

    def _times(self, word: Word) -> Number:
        """Some books reverse by w^r or w^T, which must not be taken for a number of copies."""
        start, times = self.at, self.read_exponent()
        if not (word_names(word) and times in (Unknown("r"), Unknown("T"))):
            return times
        elsewhere = _OTHER_REVERSALS.sub(" ", f"{self.notation.text} {self.beside}")
        if letters.introduced(elsewhere).isdisjoint(number_names(times)):
            self.fail("the reversal of w is w^R, and any number of copies is w*", start)
        return times

    def _any_number(self, repeats: re.Match[str]) -> Number:
        if not self.takes_stars:
            self.fail(self._how_often(repeats[0]), width=len(repeats[0]))
        self.at = repeats.end()
        times = Unknown(f"{STAR}{self.at}")
        return Operation("+", times, Constant(1)) if "+" in repeats[0] else times
