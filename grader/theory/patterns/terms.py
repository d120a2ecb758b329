"""Numbers, words and conditions with variables in them.

The parser caps the operators in a text, so the recursion over these trees is bounded.
"""

import operator
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import NamedTuple, TypeVar

from grader.errors import TooLargeError, too_large
from grader.theory.patterns.amounts import (
    FUNCTIONS_OF_ONE,
    FUNCTIONS_OF_SEVERAL,
    OPERATIONS,
    Amount,
    binary,
    natural,
)

LONGEST = 12_000_000  # symbols in one word
# For `size`: in place of each operation that can make a number smaller, one that cannot.
_UNCANCELLED = {"-": "+", "mod": "+", "/": "*"}
_UNCANCELLED |= dict.fromkeys((*FUNCTIONS_OF_ONE, *FUNCTIONS_OF_SEVERAL), "max")


class Values(NamedTuple):
    numbers: Mapping[str, int]
    words: Mapping[str, str] = {}


RELATIONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "!=": operator.ne,
    "=": operator.eq,
    "<": operator.lt,
    ">": operator.gt,
}


@dataclass(frozen=True)
class Constant:
    amount: int

    def value(self, values: Values) -> Amount:
        return self.amount


@dataclass(frozen=True)
class Unknown:
    name: str

    def value(self, values: Values) -> Amount:
        return values.numbers[self.name]


@dataclass(frozen=True)
class Operation:
    sign: str
    left: "Number"
    right: "Number" = Constant(0)  # a factorial has none, and nor has floor(n)

    def value(self, values: Values) -> Amount:
        return OPERATIONS[self.sign](self.left.value(values), self.right.value(values))


@dataclass(frozen=True)
class Count:
    """How often `piece` is in a word, overlaps included; with no piece, the word's length."""

    word: "Word"
    piece: str = ""

    def value(self, values: Values) -> Amount:
        text = self.word.value(values)
        if len(self.piece) < 2:
            return text.count(self.piece) if self.piece else len(text)
        count, at = 0, text.find(self.piece)
        while at >= 0:
            count, at = count + 1, text.find(self.piece, at + 1)
        return count


@dataclass(frozen=True)
class Binary:
    """The value of a word of 0s and 1s."""

    word: "Word"

    def value(self, values: Values) -> Amount:
        return binary(self.word.value(values))


@dataclass(frozen=True)
class Symbols:
    text: str

    def value(self, values: Values) -> str:
        return self.text


@dataclass(frozen=True)
class Variable:
    name: str
    is_reversed: bool = False

    def value(self, values: Values) -> str:
        text = values.words[self.name]
        return text[::-1] if self.is_reversed else text


@dataclass(frozen=True)
class Repeat:
    body: "Word"
    times: "Number"

    def value(self, values: Values) -> str:
        return repeated(self.body.value(values), natural(self.times.value(values)))


@dataclass(frozen=True)
class Word:
    pieces: tuple["Piece", ...] = ()

    def value(self, values: Values) -> str:
        text = ""
        for piece in self.pieces:
            text += piece.value(values)
            if len(text) > LONGEST:
                raise _too_long()
        return text

    def reversed(self) -> "Word":
        return Word(tuple(map(_reversed, self.pieces[::-1])))


@dataclass(frozen=True)
class Comparison:
    sign: str
    left: "Number | Word"
    right: "Number | Word"

    def holds(self, values: Values) -> bool:
        return bool(RELATIONS[self.sign](self.left.value(values), self.right.value(values)))


@dataclass(frozen=True)
class Junction:
    sign: str  # "and", "or" or "not"
    parts: tuple["Condition", ...]

    def holds(self, values: Values) -> bool:
        if self.sign == "not":
            return not self.parts[0].holds(values)
        return (all if self.sign == "and" else any)(each.holds(values) for each in self.parts)


Number = Constant | Unknown | Operation | Count | Binary
Piece = Symbols | Variable | Repeat
Condition = Comparison | Junction
Term = Number | Piece | Word | Condition
T = TypeVar("T", bound=Term)
ALWAYS = Junction("and", ())


def all_of(*tests: Condition) -> Condition:
    parts = tuple(each for each in tests if each != ALWAYS)
    return parts[0] if len(parts) == 1 else Junction("and", parts)


def _too_long() -> TooLargeError:
    return too_large("the strings here grow too fast to check")


def repeated(text: str, times: int) -> str:
    if len(text) * times > LONGEST:
        raise _too_long()
    return text * times if text else ""


def _reversed(piece: Piece) -> Piece:
    if isinstance(piece, Symbols):
        return Symbols(piece.text[::-1])
    if isinstance(piece, Variable):
        return Variable(piece.name, not piece.is_reversed)
    return Repeat(piece.body.reversed(), piece.times)


def walk(term: Term) -> Iterator[Term]:
    stack = [term]
    while stack:
        yield (top := stack.pop())
        if isinstance(top, Operation | Comparison):
            stack += (top.right, top.left)
        elif isinstance(top, Repeat):
            stack += (top.times, top.body)
        elif isinstance(top, Count | Binary):
            stack.append(top.word)
        elif isinstance(top, Word):
            stack += top.pieces[::-1]
        elif isinstance(top, Junction):
            stack += top.parts[::-1]


def number_names(term: Term) -> list[str]:
    return list(dict.fromkeys(each.name for each in walk(term) if isinstance(each, Unknown)))


def word_names(term: Term) -> list[str]:
    return list(dict.fromkeys(each.name for each in walk(term) if isinstance(each, Variable)))


def signs(term: Term) -> set[str]:
    """Those of its operations."""
    return {each.sign for each in walk(term) if isinstance(each, Operation)}


def substituted(term: T, meanings: Mapping[str, Number | Word]) -> T:
    """`term` with a number or a word in place of each of these variables, all at once."""
    if isinstance(term, Unknown):
        return meanings.get(term.name, term)  # type: ignore[return-value]
    if isinstance(term, Word):
        pieces = (each for piece in term.pieces for each in _pieces_for(piece, meanings))
        return replace(term, pieces=tuple(pieces))
    parts = {field.name: getattr(term, field.name) for field in fields(term)}
    for key, part in parts.items():
        if isinstance(part, tuple):
            parts[key] = tuple(substituted(each, meanings) for each in part)
        elif isinstance(part, Term):
            parts[key] = substituted(part, meanings)
    return replace(term, **parts)


def _pieces_for(piece: Piece, meanings: Mapping[str, Number | Word]) -> tuple[Piece, ...]:
    if isinstance(piece, Variable) and isinstance(word := meanings.get(piece.name), Word):
        return (word.reversed() if piece.is_reversed else word).pieces
    return (substituted(piece, meanings),)


def cost(term: Term) -> int:
    """The steps of one evaluation, apart from the length of its words."""
    return (30 if "sqrt" in signs(term) else 3) * sum(1 for _ in walk(term))


def size(term: Term) -> int:
    """How large a constant the term can hide: its value with each variable 1 and nothing cancelled.

    So `9*9*9`, `(0^9)^9` and a long run of symbols count for what they come to. A root squares
    that, since `9 sqrt(p)` stays ahead of p until p is 81.
    """
    roots = [each for each in walk(term) if isinstance(each, Operation) and each.sign == "sqrt"]
    if not roots:
        return _size(term)
    are_nested = any("sqrt" in signs(each.left) for each in roots)
    return natural(OPERATIONS["^"](_size(term), 2 ** len(roots) if are_nested else 2))


def _size(term: Term) -> int:
    if isinstance(term, Constant):
        return max(term.amount, 1)
    if isinstance(term, Symbols):
        return len(term.text)
    if isinstance(term, Word):
        return sum(map(_size, term.pieces))
    if isinstance(term, Repeat):
        return _size(term.body) * _size(term.times)
    if isinstance(term, Count):
        return max(_size(term.word), len(term.piece))
    if isinstance(term, Junction):
        return max(map(_size, term.parts), default=0)
    if isinstance(term, Comparison):
        return max(_size(term.left), _size(term.right))
    if isinstance(term, Binary):
        return natural(OPERATIONS["^"](2, _size(term.word)))
    if isinstance(term, Operation):
        left, right = _size(term.left), _size(term.right)
        sign = _UNCANCELLED.get(term.sign, term.sign)
        return max(natural(OPERATIONS[sign](left, right)), right)
    return 1
