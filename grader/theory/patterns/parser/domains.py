"""Reads what follows an ∈: the natural numbers, or all words over some symbols."""

import re

from grader.notation.charset import NOTHING, CharSet
from grader.phrases import quote
from grader.theory.patterns.parser.words import REPEATS, WordReader
from grader.theory.patterns.terms import (
    ALWAYS,
    Comparison,
    Condition,
    Constant,
    Count,
    Number,
    Word,
    all_of,
)

# ℕ starts at 0. Also ℕ₀, ℕ⁺, ℤ⁺ and ℤ_{≥0}.
_NUMBERS = re.compile(
    r"(?P<set>[NℕZℤ])(?![A-Za-z])(?:[_^](?P<a>[({])? *(?P<bound>\+|\*|>=? *[01]|[01])(?(a) *[)}])"
    r"|(?P<plus>\+))?"
)
# Σ, {0,1}, (0+1), or one symbol.
_SYMBOLS = re.compile(r"Σ|\{ *(\S(?: *, *\S)*) *\}|\( *(\S(?: *[+|∪] *\S)*) *\)|(\S)(?=[*^])")
_PLUS = re.compile(r"\+")
_MOST_LISTED = 8


def number_domain(reader: WordReader, numbers: list[Number]) -> Condition:
    match = reader.sees(_NUMBERS)
    bound = (match["bound"] or match["plus"] or "").replace(" ", "") if match else ""
    if not match or (match["set"] in "Zℤ" and bound in ("", "*")):
        reader.fail("a number can only be in ℕ, which starts at 0; or compare it, as in n >= 1")
    reader.at = match.end()
    least = {"": 0, "0": 0, ">=0": 0, ">1": 2}.get(bound, 1)
    return all_of(*(Comparison(">=", each, Constant(least)) for each in numbers if least))


def word_domain(reader: WordReader, words: list[Word]) -> Condition:
    match = reader.skip(_SYMBOLS)
    if not match:
        reader.fail("a string can only be in a set such as Σ* or {a, b}*")
    symbols = "".join(match[match.lastindex].split())[::2] if match.lastindex else ""
    for symbol in symbols:
        if not reader.is_symbol(symbol):
            reason = f"{quote(symbol)} is not a symbol of the alphabet"
            reader.fail(reason, reader.text.index(symbol, match.start()))
    repeats = reader.skip(REPEATS) or reader.skip(_PLUS)
    if not repeats and reader.take("^"):
        reader.fail("give the length apart, as in w in Σ*, |w| = n")
    tests: list[Condition] = []
    for word in words:
        reader.count_operator()
        if not repeats or "+" in repeats[0]:
            tests.append(Comparison(">=" if repeats else "=", Count(word), Constant(1)))
        tests.append(_only(reader, word, symbols) if symbols else ALWAYS)
    return all_of(*tests)


def _only(reader: WordReader, word: Word, symbols: str) -> Condition:
    """That the word has no other symbols than these."""
    others = (reader.alphabet or NOTHING) - CharSet.of(symbols)
    if others.size <= _MOST_LISTED:
        return all_of(
            *(Comparison("=", Count(word, each), Constant(0)) for each in others.characters())
        )
    first, *rest = dict.fromkeys(symbols)
    total: Number = Count(word, first)
    for each in rest:
        total = reader.operation("+", total, Count(word, each))
    return Comparison("=", Count(word), total)
