"""Looks for a simple proof, and for one change that mends a wrong one."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, product
from typing import TypeVar

from grader.errors import GraderError, TooLargeError
from grader.notation.charset import CharSet
from grader.theory.patterns.amounts import FUNCTIONS_OF_ONE
from grader.theory.patterns.arguments import Argument, Checkable, Fooling, Pumping, Trial
from grader.theory.patterns.parser import Parser
from grader.theory.patterns.printer import show
from grader.theory.patterns.terms import (
    Constant,
    Number,
    Operation,
    Piece,
    Repeat,
    Symbols,
    Unknown,
    Word,
    number_names,
    word_names,
)
from grader.theory.patterns.verdict import judge

Proof = TypeVar("Proof", bound=Checkable)
USUAL_PUMPS = (Constant(2), Constant(0))
_FACTORIAL_PUMP = Parser("1 + p!/|y|", None, words="y").number()
_EXPONENTS = ("p", "p+1", "2p", "0", "1", "2p+1", "3p", "p^2")
_MOST_FILLINGS = 600
_MOST_PIECES = 24


def first_right(arguments: Iterable[Proof], trial: Trial) -> Proof | None:
    """Raises if the budget ends first."""
    for argument in arguments:
        trial.budget.spend(60)
        with suppress(TooLargeError):
            start = min(max(trial.target.size, 3), 200) + 1
            is_hopeful = not argument.at(start + 2, start, trial, is_probe=True)
            if is_hopeful and judge(argument, trial).is_right:
                return argument
    trial.budget.spend(0)
    return None


def candidates(trial: Trial, alphabet: CharSet, method: str) -> Iterator[Argument]:
    """The likeliest first."""
    symbols = trial.target.symbols[:4]
    if method != Pumping.method:
        yield from _foolings(symbols, ("n",), ("i",), has_markers=False)
    if method != Fooling.method:
        for word in _pumping_words(trial, alphabet, symbols):
            yield from (Pumping(word, pump) for pump in USUAL_PUMPS)
    if method != Pumping.method:
        yield from _foolings(symbols, ("n",), ("i", "j", "i+1", "2i"), has_markers=True)
        suffixes = ("i", "i+1", "2i+1", "2^i", "i*i!", "3i^2+3i+1")
        members = ("2n", "3n", "n^2", "2^n", "n!", "n^3")
        yield from _foolings(symbols, members, suffixes, has_markers=False)
    if method != Fooling.method:
        for first, second in product(_runs(symbols, ["p"]), _runs(symbols, ["p+p!"])):
            for marker in ("", *symbols):
                yield Pumping(_joined(first, marker, second), _FACTORIAL_PUMP)


def _runs(bodies: Iterable[str], exponents: Iterable[str]) -> list[Repeat]:
    numbers = [Parser(each, None).number() for each in exponents]
    return [Repeat(Word((Symbols(body),)), each) for each, body in product(numbers, bodies)]


def _joined(*pieces: Piece | str) -> Word:
    return Word(tuple(Symbols(each) if isinstance(each, str) else each for each in pieces if each))


def _foolings(
    symbols: str, members: Iterable[str], suffixes: Iterable[str], has_markers: bool
) -> Iterator[Fooling]:
    markers = ("", *symbols) if has_markers else ("",)
    runs = list(product(_runs(symbols, members), _runs(symbols, suffixes)))
    for last, middle, (member, suffix) in product(markers, markers, runs):
        yield Fooling(_joined(member, middle), _joined(suffix, last))


def _pumping_words(trial: Trial, alphabet: CharSet, symbols: str) -> Iterator[Word]:
    pairs = [(a, b) for a in symbols for b in symbols if a != b]
    shapes = ("{0}^p {1}", "{0}^p {1}^p", "{0}^p {1} {0}^p", "{0}^p {1}^(p+1)", "{0}^(2p) {1}^p")
    words = [f"{each}^p" for each in symbols]
    words += [shape.format(*pair) for shape in shapes for pair in pairs]
    return fillings(trial, alphabet, _EXPONENTS, words)


def fillings(
    trial: Trial, alphabet: CharSet, exponents: Sequence[str], words: Sequence[str]
) -> Iterator[Word]:
    """Each pattern with one of these for each of its variables."""
    for pattern in trial.target.patterns:
        numbers, variables = number_names(pattern.word), word_names(pattern.word)
        choices = [*(exponents for _ in numbers), *([*words, "ε"] for _ in variables)]
        for chosen in islice(product(*choices), _MOST_FILLINGS):
            text = show(pattern.word, dict(zip([*numbers, *variables], chosen)))
            trial.budget.spend(100 * len(text))
            with suppress(GraderError):  # the alphabet may hold signs of the notation
                yield Parser(text, alphabet, words=()).word()


def neighbours(argument: Argument, symbols: str) -> Iterator[Argument]:
    """The proofs that are one change away."""
    if isinstance(argument, Pumping):
        for pump in (*USUAL_PUMPS, *near_numbers(argument.pump)):
            if pump != argument.pump:
                yield replace(argument, pump=pump)
        yield from (replace(argument, word=each) for each in near_words(argument.word, symbols))
        return
    yield from (replace(argument, suffix=each) for each in near_words(argument.suffix, symbols))
    yield from (replace(argument, members=each) for each in near_words(argument.members, symbols))


def near_numbers(number: Number) -> Iterator[Number]:
    one = Constant(1)
    if isinstance(number, Constant):
        yield from (Constant(n) for n in (number.amount + 1, number.amount - 1) if n >= 0)
        return
    if isinstance(number, Unknown) and number.name in "ij":
        yield Unknown("j" if number.name == "i" else "i")
    if isinstance(number, Operation) and number.sign in ("+", "-") and number.right == one:
        yield number.left
    yield from (Operation(sign, number, one) for sign in "+-")
    if isinstance(number, Operation) and number.sign not in ("!", *FUNCTIONS_OF_ONE):
        if isinstance(number.left, Constant):
            yield from (replace(number, left=each) for each in near_numbers(number.left))
        if isinstance(number.right, Constant | Unknown):
            yield from (replace(number, right=each) for each in near_numbers(number.right))


def near_words(word: Word, symbols: str) -> Iterator[Word]:
    pieces = word.pieces
    if len(pieces) > _MOST_PIECES:
        return
    singles = [Symbols(each) for each in symbols]
    for at, piece in enumerate(pieces):
        others: list[Piece] = []
        if isinstance(piece, Repeat):
            others += [Repeat(piece.body, each) for each in near_numbers(piece.times)]
            if len(piece.body.pieces) == 1:
                others += [Repeat(Word((each,)), piece.times) for each in singles]
        else:
            others += singles
            yield Word(pieces[:at] + pieces[at + 1 :])
        yield from (Word((*pieces[:at], e, *pieces[at + 1 :])) for e in others if e != piece)
    for at, single in product(range(len(pieces), -1, -1), singles):
        yield Word((*pieces[:at], single, *pieces[at:]))
