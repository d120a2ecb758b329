"""Says a pattern in English, so that an instructor can see how it was read."""

from itertools import groupby

from grader.phrases import listing, quote
from grader.theory.patterns.parser.words import STAR
from grader.theory.patterns.printer import show_number
from grader.theory.patterns.terms import (
    ALWAYS,
    Binary,
    Comparison,
    Condition,
    Constant,
    Count,
    Junction,
    Number,
    Operation,
    Repeat,
    Symbols,
    Unknown,
    Variable,
    Word,
    number_names,
    walk,
)

_RELATIONS = {
    "=": "is",
    "!=": "is not",
    "<": "is less than",
    "<=": "is at most",
    ">": "is more than",
    ">=": "is at least",
}
_OPERATIONS = {
    "+": "{} plus {}",
    "-": "{} minus {}",
    "*": "{} times {}",
    "/": "{} divided by {}",
    "mod": "{} mod {}",
    "^": "{} to the power {}",
    "!": "the factorial of {}",
    "floor": "{} rounded down",
    "ceil": "{} rounded up",
    "abs": "the absolute value of {}",
    "sqrt": "the square root of {}",
    "min": "the smaller of {} and {}",
    "max": "the larger of {} and {}",
    "gcd": "the greatest common divisor of {} and {}",
}


def in_english(word: Word, condition: Condition) -> str:
    """`0^n 1^m` with `n = k m` is: n copies of "0", then m copies of "1", where n is k*m, …"""
    text = ", then ".join(_pieces(word))
    if condition != ALWAYS:
        text += f", where {_condition(condition)}"
    if free := [each for each in number_names(condition) if each not in number_names(word)]:
        text += f", for some number{'s' if len(free) > 1 else ''} {listing(free)}"
    return text


def _pieces(word: Word) -> list[str]:
    """Symbols in a row are quoted together."""
    found: list[str] = []
    for are_symbols, pieces in groupby(word.pieces, lambda each: isinstance(each, Symbols)):
        if are_symbols:
            found.append(quote("".join(each.text for each in pieces if isinstance(each, Symbols))))
        else:
            found += (_piece(each) for each in pieces if not isinstance(each, Symbols))
    return found or ["the empty string"]


def _piece(piece: Variable | Repeat) -> str:
    if isinstance(piece, Variable):
        return f"{piece.name} reversed" if piece.is_reversed else piece.name
    return f"{_how_many(piece)} of {_unit(piece.body)}"


def _how_many(repeat: Repeat) -> str:
    if any(name.startswith(STAR) for name in number_names(repeat.times)):
        return "any number of copies" if isinstance(repeat.times, Unknown) else "one or more copies"
    return "1 copy" if repeat.times == Constant(1) else f"{_operand(repeat.times)} copies"


def _word(word: Word) -> str:
    first, *rest = _pieces(word)
    return f"{first} followed by {listing(rest, most=len(rest))}" if rest else first


def _unit(word: Word) -> str:
    """In parentheses, unless it is one thing."""
    is_one = len(_pieces(word)) == 1 and not any(isinstance(e, Repeat) for e in word.pieces)
    return _word(word) if is_one else f"({_word(word)})"


def _is_formula(number: Number) -> bool:
    """Arithmetic on letters, such as 2n+1, is clearer as it is."""
    return not any(isinstance(each, Count | Binary) for each in walk(number))


def _number(number: Number) -> str:
    if isinstance(number, Binary):
        return f"the binary value of {_unit(number.word)}"
    if isinstance(number, Count):
        what = f"number of {quote(number.piece)} in" if number.piece else "length of"
        return f"the {what} {_unit(number.word)}"
    if isinstance(number, Operation) and not _is_formula(number):
        return _OPERATIONS[number.sign].format(_operand(number.left), _operand(number.right))
    return show_number(number)


def _operand(number: Number) -> str:
    text = _number(number)
    return f"({text})" if isinstance(number, Operation) and " " in text else text


def _condition(condition: Condition) -> str:
    if isinstance(condition, Comparison):
        return _comparison(condition)
    parts = [
        f"({_condition(each)})" if _needs_parentheses(each, condition) else _condition(each)
        for each in condition.parts
    ]
    if condition.sign == "not":
        return f"it is false that {parts[0]}"
    return f" {condition.sign} ".join(parts) or "anything holds"


def _needs_parentheses(part: Condition, whole: Junction) -> bool:
    return isinstance(part, Junction) and (part.sign != whole.sign or part.sign == "not")


def _comparison(test: Comparison) -> str:
    left, right = (_side(each) for each in (test.left, test.right))
    return f"{left} {_RELATIONS[test.sign]} {right}"


def _side(side: Number | Word) -> str:
    if not isinstance(side, Word):
        return _number(side)
    return f"the string {_word(side)}" if side.pieces else "the empty string"
