"""Reads the pumps of a proof, such as `2`, `0 or 2`, `uxz, uv^2xy^2z` or `uv^iwx^iy for i = 2`.

    line   = item { ("," | ";" | "or" | "and" | "where" | "with" | "for") item }
    item   = [ letter ("=" | "in") ] (value | "[" value { "," value } "]")  |  letter ">=" digits
    value  = number  |  pumped word { "=" (pumped word | working) } [ "not in L" ]

An item whose letter an earlier pump uses says what that letter stands for. Any other is a pump.
"""

import re
from collections.abc import Collection
from functools import partial, reduce
from itertools import takewhile
from typing import NamedTuple

from grader.errors import too_large
from grader.notation.charset import NOTHING
from grader.theory.patterns.five_parts.proof import MOST_PUMPS
from grader.theory.patterns.parser import Parser
from grader.theory.patterns.parser.proofs import Chosen
from grader.theory.patterns.parser.pumps import MOST_COST, copies_in, without_direction
from grader.theory.patterns.parser.scanner import LETTER
from grader.theory.patterns.terms import (
    Binary,
    Constant,
    Count,
    Number,
    Piece,
    Unknown,
    Variable,
    Word,
    cost,
    number_names,
    substituted,
    walk,
    word_names,
)

TOO_MANY = f"a list may have at most {MOST_PUMPS} pumps"
# What books call the five parts. The problem is posed in the first.
_OURS, _HOPCROFTS = "uvxyz", "uvwxy"
_BOOKS = (_OURS, _HOPCROFTS, "vwxyz")
_LETTERS = "uvwxyz"
_NAMED = re.compile(rf"({LETTER})(?:_\S|')?(?: *=| +in(?![A-Za-z]))")
_AT_LEAST = re.compile(rf"({LETTER}) *(>=?) *([0-9]{{1,6}}) *$")
_STARTS_PUMPED = re.compile(r"[uvx](?! *$)")
_OUTSIDE = re.compile(rf"not in +{LETTER}(?:_\S)?(?![A-Za-z])")
_WORKING = re.compile(r".*?(?= or |(?:[,;]| and ) *[uv]|$)", re.DOTALL)
_JOINER = re.compile(r"[,;]? *(?:or|and|(?P<defines>where|with|for))(?![A-Za-z])|[,;]")
_CLOSERS = {"[": "]", "{": "}"}


class _Pump(NamedTuple):
    times: Number
    start: int  # in the line


class PumpLine:
    """Read in two steps, since a pumped word elsewhere in a list may say what y stands for."""

    def __init__(self, typed: str, chosen: Chosen) -> None:
        self.books: set[str] = set()  # the letters of its pumped words
        self._chosen = chosen
        self._found: list[_Pump] = []
        self._has_abbreviation = False  # as k is, in `p/k where k = |v|`
        letters = {*_LETTERS, chosen.name} - {chosen.letter, ""}
        self._parser = parser = Parser(without_direction(typed), NOTHING, words=letters)
        parser.focus(0, len(parser.text.rstrip(" .,;")))
        self._item(must_define=False)
        while joiner := parser.skip(_JOINER):
            self._item(must_define=bool(joiner["defines"]))
        parser.insist_on_end()

    def pumps(self, books: Collection[str]) -> list[Number]:
        """In terms of the word's letter, v, y and w. `books` are those of the whole answer."""
        return [self._in_our_letters(each, books) for each in self._found]

    def _item(self, must_define: bool) -> None:
        parser = self._parser
        parser.peek()
        start = parser.at
        least = parser.skip(_AT_LEAST)
        named = least or parser.skip(_NAMED)
        name = named[1] if named else ""
        if name == self._chosen.letter:
            parser.fail(f"your opponent chooses {name}, and you choose the pump", start)
        # Who claims every i ≥ 2 claims i = 2.
        values = [_Pump(Constant(int(least[3]) + (least[2] == ">")), start)] if least else None
        if any(name in number_names(each.times) for each in self._found):
            self._define(name, values or self._values(), is_range=bool(least))
        elif must_define or self._has_abbreviation or (least and self._found):
            parser.fail("only what a letter of the pump stands for can follow here", start)
        else:
            self._found += values or self._values()
        if len(self._found) > MOST_PUMPS:
            parser.fail(TOO_MANY, self._found[MOST_PUMPS].start)

    def _define(self, name: str, values: list[_Pump], is_range: bool) -> None:
        found = []
        for pump in self._found:
            if name not in number_names(pump.times):
                found.append(pump)
                continue
            if pump.times != Unknown(name):
                self._has_abbreviation = True
                if is_range:
                    self._parser.fail(f"say which number {name} is", values[0].start)
            found += (_Pump(substituted(pump.times, {name: e.times}), pump.start) for e in values)
        if any(cost(each.times) > MOST_COST for each in found):
            raise too_large("this pump is too long once its letters are put in")
        self._found = found

    def _values(self) -> list[_Pump]:
        closer = _CLOSERS.get(self._parser.peek())
        return self._parser.enclosed(self._listed, closer) if closer else [self._value()]

    def _listed(self) -> list[_Pump]:
        found = [self._value()]
        while self._parser.take(",", "or"):
            found.append(self._value())
        return found

    def _value(self) -> _Pump:
        parser = self._parser
        if not self._is_at_pumped_word():
            start = parser.at
            return _Pump(parser.read_number(), start)
        start, times = parser.at, self._copies()
        while parser.take("="):
            sign = parser.at - 1
            if not self._is_at_pumped_word():
                parser.skip(_WORKING)  # as in uxz = a^(p-k) b^p c^p
            elif self._copies() != times:
                parser.fail('the two sides of this "=" are not the same pump; keep one', sign)
        parser.skip(_OUTSIDE)
        return _Pump(times, start)

    def _is_at_pumped_word(self) -> bool:
        first = self._parser.sees(_STARTS_PUMPED)
        return bool(first and first[0] != self._chosen.letter)

    def _copies(self) -> Number:
        parser, start = self._parser, self._parser.at
        pieces = parser.read_word(",;=]", parser.keyword).pieces
        width = len(parser.text[start : parser.at].rstrip())
        fitting = {book: counts for book in _BOOKS if (counts := _counts(pieces, book))}
        if not fitting:
            reason = "a pumped string has five parts here, as in uv^3xy^3z or uv^3wx^3y"
            parser.fail(reason, start, width)
        book, counts = fitting.popitem()
        self.books.add(book)
        first, second = map(self._total, counts)
        if first != second:
            reason = f"{book[1]} and {book[3]} must be repeated the same number of times"
            parser.fail(reason, start, width)
        return first

    def _total(self, counts: list[Number]) -> Number:
        amounts = [each.amount for each in counts if isinstance(each, Constant)]
        if len(amounts) == len(counts):
            return Constant(sum(amounts))
        return reduce(partial(self._parser.operation, "+"), counts)

    def _in_our_letters(self, pump: _Pump, books: Collection[str]) -> Number:
        parser, letter = self._parser, self._chosen.letter
        if unknown := [each for each in number_names(pump.times) if each != letter]:
            reason = f"say which number {unknown[0]} is; a pump may use {letter}, |v| and |y|"
            parser.fail(reason, parser.place_of(unknown[0], pump.start))
        if any(isinstance(each, Binary) for each in walk(pump.times)):
            parser.fail("a pump may use the lengths of v and y, but not their values", pump.start)
        used = word_names(pump.times)
        if used and len(books) > 1:
            parser.fail("the parts have two sets of names here; keep to one", pump.start)
        book = min(books, default=_HOPCROFTS if _measures_vx(pump.times) else _OURS)
        meanings = {book[1]: Word((Variable("v"),)), book[3]: Word((Variable("y"),))}
        # After `z = …`, |z| is the word's length, unless a pumped word has a part of that name.
        taken = book if books else meanings
        for name in {"w", self._chosen.name}.difference(taken):
            meanings[name] = Word((Variable("w"),))
        if others := [each for each in used if each not in meanings]:
            reason = f"in {book}, a pump may use the lengths of {book[1]} and {book[3]}, "
            parser.fail(f"{reason}but not that of {others[0]}", self._place_of(others[0], pump))
        return substituted(pump.times, meanings)

    def _place_of(self, part: str, pump: _Pump) -> int:
        """The first use of a part's name between bars."""
        text = self._parser.text
        uses = (at for name, at in self._parser.uses if name == part and at >= pump.start)
        return next((at for at in uses if text.count("|", 0, at) % 2), pump.start)


def _counts(pieces: tuple[Piece, ...], book: str) -> tuple[list[Number], list[Number]] | None:
    """The exponents of each of the two pumped parts, if the word is in this book's letters."""
    head, first, middle, second, tail = map(Variable, book)
    if pieces[:1] != (head,) or pieces[-1] != tail or middle not in pieces:
        return None
    left = list(takewhile(lambda each: each != middle, pieces[1:]))
    counts = [copies_in(each, first) for each in left]
    others = [copies_in(each, second) for each in pieces[len(left) + 2 : -1]]
    if None in counts or None in others:
        return None
    return [each for each in counts if each], [each for each in others if each]


def _measures_vx(times: Number) -> bool:
    """|vx| makes sense only in uvwxy. A lone |x| could be the middle of uvxyz."""
    lengths = [set(word_names(each)) for each in walk(times) if isinstance(each, Count)]
    return {"v", "x"} in lengths and "y" not in word_names(times)
