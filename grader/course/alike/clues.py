"""A trait that a few submissions share: how rare that is, and how it is put to staff."""

from math import isqrt
from typing import NamedTuple

from grader.course.alike.trait import Trait
from grader.phrases import listing, quote

A_HANDFUL = 5  # what more submissions share may come from a lecture, a book or a convention
_MOST_HOLDERS = 30
_HEADING_BITS = 2


class Clue(NamedTuple):
    trait: Trait
    holders: tuple[int, ...]  # submissions, by the order in which they were added
    bits: int  # a stranger to one holder would share it at most once in 2 ** bits


def most_holders(submissions: int) -> int:
    """What is rare: 2 in a class of 5, 5 in a class of 30, and 30 from 900 on."""
    return min(max(isqrt(submissions), 2), _MOST_HOLDERS)


def clue(trait: Trait, holders: tuple[int, ...], peers: int, submissions: int) -> Clue:
    """`peers` have a trait of this kind on this problem.

    A mistake is measured against them alone, since weak students are wrong together anyway. If
    3 of 129 wrong answers have it, it is in 2 of a holder's 128 peers: 1 in 64, or 6 bits.
    """
    among = submissions if trait.kind == "names" else peers
    bits = ((among - 1) // (len(holders) - 1)).bit_length() - 1  # rounded down
    if trait.kind == "heading":
        bits = min(bits, _HEADING_BITS)
    if len(holders) <= A_HANDFUL:
        bits = max(bits, trait.bits)
    return Clue(trait, holders, bits)


def in_words(clue: Clue, submissions: int) -> str:
    trait, count = clue.trait, f"{len(clue.holders):,} of {submissions:,}"
    if trait.kind == "language":
        what = f"the same wrong language, which {count} gave; it {trait.details[0]}"
    elif trait.kind == "heading":
        what = f"the same mistake, {quote(trait.details[0])}, which {count} made"
    elif trait.kind == "names":
        noun = "names" if len(trait.details) > 1 else "name"
        names = listing([quote(name) for name in trait.details])
        what = f"the same state {noun} {names}, which {count} used"
    elif trait.kind == "positions":
        states = f"{trait.details[0]} states"
        what = f"{states} in the same arrangement, to the pixel, which {count} used"
    else:
        what = f"nearly the same text, which {count} wrote"
    return f"{trait.problem}: {what}"
