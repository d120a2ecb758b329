"""Reads a pump: a number of copies, or the pumped word itself, such as `xy^2z`, `xz` or `uvvw`."""

import re
from functools import partial, reduce

from grader.errors import too_large
from grader.notation.charset import NOTHING
from grader.theory.patterns.parser.proofs import Chosen
from grader.theory.patterns.parser.scanner import LETTER
from grader.theory.patterns.parser.values import Parser, Span
from grader.theory.patterns.terms import (
    Constant,
    Number,
    Piece,
    Repeat,
    Variable,
    Word,
    cost,
    number_names,
    substituted,
)

# What books call the three parts of the split, by the first of them.
_SPLITS = {parts[0]: parts for parts in ("xyz", "uvw", "yxz", "αβγ")}
_OURS = tuple(Variable(each) for each in "xyz")
_STARTS_PUMPED = re.compile(rf"([{''.join(_SPLITS)}]) *[*^({{]? *[({{0-9}})]* *{LETTER}")
_FIVE_PARTS = re.compile(r"u.*(?:x.*y.*z|w.*x.*y)")
_DEFINES = re.compile(rf"({LETTER}) *=")
_JOINER = re.compile(r"[,;]? *(?:where|with|for|and) |[,;]")
_AT_LEAST = re.compile(rf"({LETTER}) *(>=?) *([0-9]{{1,6}}) *$")
_DIRECTION = re.compile(r"(?i)(?P<copies>[0-9]*)[ ,(]*(?:pump(?:ing|ed)? +)?(?P<way>down|up)[ ).]*")
MOST_COST = 3_000


def without_direction(typed: str) -> str:
    """`down` and `0 (pump down)` are 0, and `2, pump up` is 2. `up` alone gives no number."""
    if not (said := _DIRECTION.fullmatch(typed)):
        return typed
    if said["way"].lower() == "down":
        return "0" if said["copies"] in ("", "0") else typed
    if not said["copies"]:
        Parser(typed, NOTHING, words=()).fail("say how many copies to pump up to", 0)
    return typed if said["copies"] in ("0", "1") else said["copies"]


def pump(typed: str, chosen: Chosen) -> Number:
    """Its variables are the word's letter, and x, y and z."""
    parser = Parser(without_direction(typed), NOTHING, words=())
    first, *others = parser.sides()
    found = _side(parser, first, chosen)
    # In `xy^0z = xz = 0^(p-k) 1^p`, what is not another pumped word is the student's working.
    is_pumped = _parts(parser, first, chosen) is not None
    for side in others:
        is_working = is_pumped and not _parts(parser, side, chosen)
        if not is_working and _side(parser, side, chosen) != found:
            parser.fail('the two sides of this "=" are not the same pump; keep one', side[0] - 1)
    return found


def _parts(parser: Parser, side: Span, chosen: Chosen) -> str | None:
    """The names of the three parts, if this is a pumped word."""
    parser.focus(*side)
    start = parser.sees(_STARTS_PUMPED)
    return _SPLITS[start[1]] if start and start[1] != chosen.letter else None


def _side(parser: Parser, side: Span, chosen: Chosen) -> Number:
    parts = _parts(parser, side, chosen)
    meanings = _meanings(parts, chosen)
    parser.words = list(meanings)
    if not parser.peek():
        parser.fail("a number is missing at the end")
    least = parser.sees(_AT_LEAST)
    if least and least[1] not in (chosen.letter, *meanings):
        return Constant(int(least[3]) + (least[2] == ">"))  # who claims every i ≥ 2 claims i = 2
    times = _copies(parser, parts) if parts else parser.read_number()
    # As in `xy^iz, i = 2` or `p!/k + 1, where k = |y|`.
    while parser.skip(_JOINER):
        if not (defined := parser.skip(_DEFINES)) or defined[1] == chosen.letter:
            parser.fail("only what a letter stands for can follow a pump, as in k = |y|")
        times = substituted(times, {defined[1]: parser.read_number()})
        if cost(times) > MOST_COST:
            raise too_large("this pump is too long once its letters are put in")
    parser.insist_on_end()
    if open_names := [each for each in number_names(times) if each != chosen.letter]:
        reason = f"say which number {open_names[0]} is; a pump may use {chosen.letter} and |y|"
        parser.fail(reason, parser.place_of(open_names[0], side[0]))
    return substituted(times, meanings)


def _meanings(parts: str | None, chosen: Chosen) -> dict[str, Word]:
    """Each word variable in terms of x, y and z. After `s = …`, |s| is the word's length."""
    # Without a pumped word, |v| is plainly the middle of uvw, but |w| could be the whole word.
    names = zip(parts, _OURS) if parts else [*zip("xyz", _OURS), *zip("uv", _OURS)]
    found = {name: Word((part,)) for name, part in names}
    if chosen.name and chosen.name not in (parts or ""):
        found[chosen.name] = Word(_OURS)
    return {name: word for name, word in found.items() if name != chosen.letter}


def _copies(parser: Parser, parts: str) -> Number:
    start = parser.at
    if _FIVE_PARTS.match(parser.text, start):
        parser.fail("five parts are for context-free languages, and here there are three")
    word = parser.read_word(",;", parser.keyword)
    first, middle, last = map(Variable, parts)
    counts = [copies_in(each, middle) for each in word.pieces[1:-1]]
    if word.pieces[:1] != (first,) or word.pieces[-1] != last or None in counts:
        reason = f"a pumped string is {first.name}, then copies of {middle.name}, then {last.name}"
        parser.fail(reason, start, parser.at - start)
    numbers = [each for each in counts if each]
    if all(isinstance(each, Constant) for each in numbers):
        return Constant(sum(each.amount for each in numbers if isinstance(each, Constant)))
    return reduce(partial(parser.operation, "+"), numbers)


def copies_in(piece: Piece, middle: Variable) -> Number | None:
    if isinstance(piece, Repeat) and piece.body == Word((middle,)):
        return piece.times
    return Constant(1) if piece == middle else None
