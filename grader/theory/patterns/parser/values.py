"""Reads a whole value as a book prints it, such as `F = 0* = {0^n : n ≥ 0}` or `w = 0^p 1 ∈ L`."""

import re
from typing import NamedTuple

from grader.theory.patterns.parser.conditions import ConditionReader
from grader.theory.patterns.parser.domains import word_domain
from grader.theory.patterns.parser.scanner import LETTER
from grader.theory.patterns.parser.words import EMPTY_WORDS
from grader.theory.patterns.terms import (
    ALWAYS,
    Condition,
    Number,
    Word,
    all_of,
    number_names,
    word_names,
)

Span = tuple[int, int]
# w, s', L_1, z_{ij}, w(p) or PAL.
_SUBSCRIPT = r"[0-9]{0,2}(?:_\{[^{}]{1,12}\}|_\S[0-9]?)?"
_LABEL = rf"(?:[A-Z]{{2,12}}|{LETTER}){_SUBSCRIPT}'*(?:\([a-z, ]+\))?"
_NAMED = re.compile(
    rf"\s*(?:(?i:let|take|choose|pick|consider)\s+)?(?P<name>{_LABEL})\s*(?::=|≔|=)\s*"
)
# The `∈ L` after a word, or the `∉ L` or `∉ {…}` after a pumped one. N and Z are for numbers.
_MEMBERSHIP = re.compile(rf"(?:(?: not)? in +(?![NZΣ]){_LABEL}| not in +\{{.*\}})\s*$")
_LENGTH = re.compile(rf"(?:,|,? +(?:with|and|where) ) *\| *{LETTER} *\| *[=>]")
_OUTER_SIGN = re.compile(r"[{}]|(?<![<>!])=|[,;:]|\| | (?:for|where|with) ")
_JOINERS = ("where", "with", "for", "such that", "s.t.")
_SEPARATORS = "|:,;"
# How to find the condition where its sign could also be a symbol.
_CONDITION = re.compile(rf"[|:] *(?P<letter>{LETTER})(?: *, *{LETTER})* *(?:>| in )")
_DOTS = re.compile(r"…|\.\.\.")


class Described(NamedTuple):
    word: Word
    condition: Condition = ALWAYS


class Parser(ConditionReader):
    name = ""  # what stood in front, once `sides` has passed over it

    def word(self) -> Word:
        return self.whole(self.read_word)

    def number(self) -> Number:
        return self.whole(self.read_number)

    def condition(self, about: Word) -> Condition:
        """A condition on the variables of a word."""
        self._use_variables(about)
        return self.whole(self.read_condition)

    def pattern(self) -> Described:
        """A language, such as `0^n 1^m` or `L = {0^n 1^m : n > m}`."""
        self.takes_stars = True
        first, *others = self.sides()
        if others:
            self.fail('"=" is not a symbol of the alphabet', first[1])
        return self.described(first)

    def sides(self) -> list[Span]:
        """Where each thing is that the line says is equal, without a name in front."""
        text = self.text = self.notation.text.rstrip()
        if (dots := _DOTS.search(text)) and not self.in_alphabet(dots[0][0]):
            reason = "dots leave the rule to be guessed; say it with an exponent"
            self.fail(reason, dots.start(), len(dots[0]))
        if text.endswith((".", ",", ";")) and not self.is_symbol(text[-1]):
            text = text[:-1]
        named = _NAMED.match(text)
        start = 0
        if named and self._is_name(named):
            self.name, start = named["name"], named.end()
        if self.words is not None:  # in a reference, such a remark would be part of the language
            text = self._without_remarks(text, start)
        self.has_equation = "=" in text[start:]
        cuts = [] if self.in_alphabet("=") else _outer_equals(text, start)
        return list(zip([start, *(at + 1 for at in cuts)], [*cuts, len(text)]))

    def _without_remarks(self, text: str, start: int) -> str:
        """`w = 0^p 1^p ∈ L, |w| ≥ p` claims nothing that is not checked anyway."""
        for remark, sign in ((_LENGTH, "|"), (_MEMBERSHIP, "i")):
            found = None if self.in_alphabet(sign) else remark.search(text, start)
            if found and not self._is_in_braces(found.start()):
                text = text[: found.start()]
        return text

    def _is_name(self, named: re.Match[str]) -> bool:
        """Where `=` is a symbol, `x=y+z` has no name in front, but `L = x=y+z` has."""
        name, rest = named["name"], self.text[named.end() :]
        if name in EMPTY_WORDS:
            return False
        if rest.startswith("{") and name[0].isupper() and not self.in_alphabet("{"):
            return True
        if self.words is not None:  # a proof has no word variables to confuse it with
            return not (self.in_alphabet("=") and self.in_alphabet(name[0]))
        again = re.compile(rf"(?<![A-Za-z]){re.escape(name)}(?![A-Za-z])")
        if not self.in_alphabet("="):
            return not again.search(rest)  # as in w = w^R
        is_usual = name[0] == "L" and not self.in_alphabet("L")
        return is_usual and not again.search(f"{rest} {self.beside}")

    def described(self, side: Span) -> Described:
        """A word and what is said of its variables, with or without a set's braces."""
        start, end = self._inside_braces(side)
        marks = (each for each in _CONDITION.finditer(self.notation.text, start, end))
        mark = next((each for each in marks if self._is_separator(each)), None)
        self.focus(start, mark.start() if mark else end)
        found = self.whole(self._described)
        if not mark:
            return found
        self.focus(mark.start() + 1, end)
        return Described(found.word, all_of(found.condition, self.condition(found.word)))

    def _is_separator(self, mark: re.Match[str]) -> bool:
        """With | in the alphabet, `{0^n | n > 0}` still has a condition."""
        is_variable = not self.in_alphabet(mark["letter"]) or not self.in_alphabet(">")
        return self.is_symbol(mark[0][0]) and is_variable and self._is_in_braces(mark.start())

    def _is_in_braces(self, at: int) -> bool:
        return self.notation.text.count("{", 0, at) > self.notation.text.count("}", 0, at)

    def _inside_braces(self, side: Span) -> Span:
        self.focus(*side)
        is_opened = self.peek() == "{"
        start, end = self.at, len(self.text.rstrip())
        if not is_opened or not self.text.endswith("}", 0, end):
            return side
        if self.in_alphabet("{"):
            is_set = _CONDITION.search(self.text, start) is not None
        else:
            is_set = _partner(self.text, start) == end - 1
        return (start + 1, end - 1) if is_set and self.text[start + 1 : end - 1].strip() else side

    def _described(self) -> Described:
        stops = "".join(each for each in _SEPARATORS if not self.is_symbol(each))
        start = self.at
        word = self.read_word(stops, self._is_at_joiner)
        if self.at == start:
            self.fail("a string is missing here; the empty string is ε")
        domain = word_domain(self, [word]) if self.take("in") else ALWAYS
        is_separated = self.take(*stops)
        if not (self.take(*_JOINERS) or is_separated or self.keyword()):
            return Described(word, domain)
        self._use_variables(word)
        return Described(word, all_of(domain, self.read_condition()))

    def _is_at_joiner(self) -> bool:
        keyword = self.keyword()
        if not keyword or not self.text[: self.at].endswith(" "):
            return False
        if keyword[0] == "in":
            was_spelled_out = self.notation.typed[self.notation.spans[self.at][0]] == "i"
            return not (was_spelled_out and self.in_alphabet("i"))
        return " ".join(keyword[0].split()) in (*_JOINERS, "for some")

    def _use_variables(self, word: Word) -> None:
        self.takes_stars = False
        self.words = [*(self.words or ()), *word_names(word)]
        self.kinds |= dict.fromkeys(number_names(word), "number")


def _partner(text: str, start: int) -> int:
    """The brace that closes the one at `start`, or -1."""
    depth = 0
    for at in range(start, len(text)):
        depth += (text[at] == "{") - (text[at] == "}")
        if not depth:
            return at
    return -1


def _outer_equals(text: str, start: int) -> list[int]:
    """The places of `=` outside braces, up to where a condition starts."""
    found, depth = [], 0
    for sign in _OUTER_SIGN.finditer(text, start):
        if sign[0] in "{}":
            depth += 1 if sign[0] == "{" else -1
        elif not depth and sign[0] != "=":
            break
        elif not depth:
            found.append(sign.start())
    return found
