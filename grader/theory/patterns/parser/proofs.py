"""Reads the four lines of the two proofs: a word and its pump, a fooling set and its suffix."""

import re
from itertools import permutations
from typing import NamedTuple

from grader.notation.charset import CharSet
from grader.phrases import listing, quote
from grader.theory.patterns.amounts import UndefinedError
from grader.theory.patterns.arguments import Fooling
from grader.theory.patterns.parser.scanner import plain_name
from grader.theory.patterns.parser.values import Described, Parser, Span
from grader.theory.patterns.parser.words import STAR
from grader.theory.patterns.progressions import Progression, progression
from grader.theory.patterns.terms import (
    ALWAYS,
    Condition,
    Constant,
    Operation,
    Repeat,
    Unknown,
    Values,
    Word,
    number_names,
    substituted,
)

_SPLIT = re.compile(r" *(?:x *y *z|u *v *w) *")
_TYPICAL = {"i": 12, "j": 30}


class Chosen(NamedTuple):
    """The word of a proof by pumping."""

    word: Word
    letter: str
    name: str  # the w of `w = …`, or nothing


class Family(NamedTuple):
    members: Word
    letter: str
    values: Progression  # those of the letter

    def followed_by(self, suffix: Word) -> list[Fooling]:
        """{0^n : n is odd} becomes 0^(2n+1). Its members may have been called 0^i or 0^(2i+1)."""
        first, step, is_finite = self.values
        members = substituted(self.members, {self.letter: self.values.nth(self.letter)})
        by_value = substituted(suffix, {each: self.values.nth(each) for each in "ij"})
        start = max(first // step, 1)
        endings = dict.fromkeys([by_value, suffix])
        return [Fooling(members, each, self.letter, start, is_finite) for each in endings]


class Suffixes(NamedTuple):
    words: list[Word]  # in i and j
    is_renamed: bool


def chosen_word(typed: str, alphabet: CharSet | None) -> Chosen:
    """`0^p 1^p`, or `s = 0^p 1^p = xyz`."""
    parser = Parser(typed, alphabet, words=())
    sides = parser.sides()
    is_split = [bool(_SPLIT.fullmatch(parser.text, *side)) for side in sides]
    sides = [side for side, skip in zip(sides, is_split) if not skip] or sides
    found = [_pumpable(parser, side) for side in sides]
    _insist_on_equal(parser, sides, [each.word for each in found])
    return found[0]


def _pumpable(parser: Parser, side: Span) -> Chosen:
    """What is said after it, as in `0^p 1^p, p ≥ 1`, may only speak of its one letter."""
    word, condition = parser.described(side)
    letter = _only_letter(parser, side, Described(word, condition), "p")
    values = progression(condition, letter)
    if not values or values.is_finite or values.step > 1:
        reason = f"your opponent chooses {letter}, so the string must do for every large {letter}"
        parser.fail(reason, side[0], side[1] - side[0])
    return Chosen(word, letter, plain_name(parser.name))


def family(typed: str, alphabet: CharSet | None) -> Family:
    """`0^n 1`, `0*1`, or `F = {0^n 1 : n ≥ 2}`."""
    parser = Parser(typed, alphabet, words=())
    sides = parser.sides()
    found = [_family(parser, side) for side in sides]
    in_n = [substituted(each.members, {each.letter: Unknown("n")}) for each in found]
    # `00* = {0^n : n ≥ 1}` is one set, counted in two ways. The suffix goes by the second.
    lettered = [index for index, each in enumerate(found) if not each.letter.startswith(STAR)]
    _insist_on_equal(parser, [sides[each] for each in lettered], [in_n[each] for each in lettered])
    return found[lettered[0]] if lettered else Family(in_n[0], "n", found[0].values)


def _family(parser: Parser, side: Span) -> Family:
    parser.takes_stars = True
    word, condition = parser.described(side)
    letter = _only_letter(parser, side, Described(word, condition), "n")
    values = progression(condition, letter)
    if not values:
        reason = f"we cannot tell whether infinitely many {letter} meet this condition; "
        parser.fail(f"{reason}say it in the exponent", side[0], side[1] - side[0])
    return Family(_plus_as_star(word, letter), letter, values)


def _plus_as_star(word: Word, letter: str) -> Word:
    """The ith member of `0^+` is 0^i, as members are counted from 1."""
    once_more = Operation("+", Unknown(letter), Constant(1))
    pieces = list(word.pieces)
    for at, piece in enumerate(pieces):
        if letter.startswith(STAR) and isinstance(piece, Repeat) and piece.times == once_more:
            pieces[at] = Repeat(piece.body, Unknown(letter))
    return Word(tuple(pieces))


def _only_letter(parser: Parser, side: Span, found: Described, usual: str) -> str:
    """Books differ on the letter, so any one will do. A second is pointed at."""
    in_word = number_names(found.word)
    names = list(dict.fromkeys([*in_word, *number_names(found.condition)]))
    letter = usual if usual in in_word or not names else names[0]
    if others := [each for each in names if each != letter]:
        if any(each.startswith(STAR) for each in names):
            reason = "a star counts as a letter of its own, and only one may vary here"
            parser.fail(reason, side[0], side[1] - side[0])
        reason = f"{quote(others[0])} stands for nothing here; only {letter} may vary"
        parser.fail(reason, parser.place_of(others[0], side[0]))
    return letter


def _insist_on_equal(parser: Parser, sides: list[Span], words: list[Word]) -> None:
    if not parser.alphabet:
        return  # for all we know, "=" is one of its symbols
    for side, word in zip(sides[1:], words[1:]):
        if any(_spelled(word, n) != _spelled(words[0], n) for n in range(1, 5)):
            reason = 'the two sides of this "=" differ, and "=" is not a symbol; keep one side'
            parser.fail(reason, side[0] - 1)


def _spelled(word: Word, n: int) -> str | None:
    try:
        return word.value(Values(dict.fromkeys(number_names(word), n)))
    except UndefinedError:
        return None


def suffixes(typed: str, alphabet: CharSet | None, letter: str) -> Suffixes:
    """The suffix in i and j, where i < j. With other letters, it is read each way round.

    For "a^m and a^n, followed by b^m", the proof is right if it is right for m < n or for n < m.
    """
    parser = Parser(typed, alphabet, words=())
    sides = parser.sides()
    found = [parser.described(side) for side in sides]
    _insist_on_equal(parser, sides, [each.word for each in found])
    word, condition = found[0]
    names = _two_letters(parser, sides[0], found[0], letter)
    orders = [dict(zip(names, order)) for order in permutations("ij", len(names))]
    orders.sort(key=lambda order: -sum(name == role for name, role in order.items()))
    if condition == ALWAYS and {"i", "j"}.issuperset(names):
        orders = orders[:1]
    orders = [each for each in orders if _allows(condition, each)]
    if not orders:
        reason = f"the suffix must do for any two members, whatever {listing(names)} may be"
        parser.fail(reason, sides[0][0], sides[0][1] - sides[0][0])
    renamings = ({name: Unknown(role) for name, role in order.items()} for order in orders)
    words = list(dict.fromkeys(substituted(word, each) for each in renamings))
    return Suffixes(words, words != [word])


def _two_letters(parser: Parser, side: Span, found: Described, letter: str) -> list[str]:
    """Besides i and j: the set's own letter, the m beside an n, or any that the line compares."""
    word, condition = found
    names = sorted({*number_names(word), *number_names(condition)})
    known = {"i", "j", *("mn" if letter in "mn" else [letter]), *number_names(condition)}
    too_many = [each for each in names if each not in ("i", "j")] if len(names) > 2 else []
    if extra := [each for each in names if each not in known] or too_many:
        reason = f"{quote(extra[0])} stands for nothing here; a suffix has two letters, i and j"
        parser.fail(reason, parser.place_of(extra[0], side[0]))
    return names


def _allows(condition: Condition, order: dict[str, str]) -> bool:
    """Whether what is said after the suffix, such as `m < n`, fits a typical i < j."""
    try:
        return condition.holds(Values({name: _TYPICAL[role] for name, role in order.items()}))
    except UndefinedError:
        return False
