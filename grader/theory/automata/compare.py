"""Deciding whether two languages are equal, whatever their size."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import product

from grader.errors import TooLargeError
from grader.limits import DEFAULT_LIMITS, Budget
from grader.theory.automata.antichain import Inclusion
from grader.theory.automata.language import Language, aligned
from grader.theory.automata.product import first_difference

_QUICK = 60_000


def difference(a: Language, b: Language, steps: int = DEFAULT_LIMITS.steps) -> str | None:
    """The first of the shortest words on which `a` and `b` differ; None if they are equal.

    The plain product is fastest on coursework, and antichains where determinizing blows up.
    Neither always wins, so each gets a short try before either gets a long one.
    """
    if a.partition is not b.partition:
        a, b = aligned([a, b], Budget(steps))
    try:
        return first_difference(a, b, Budget(min(steps, _QUICK)))
    except TooLargeError:
        pass
    with suppress(TooLargeError):
        return _by_antichains(a, b, steps // 20)
    with suppress(TooLargeError):
        return first_difference(a, b, Budget(steps))
    with suppress(TooLargeError):
        return _by_antichains(a, b, steps // 2)
    # Putting a long word in order costs far more than finding one, and a verdict matters more.
    return _by_antichains(a, b, steps // 20, Inclusion.shortest_word)


def _by_antichains(
    a: Language,
    b: Language,
    steps: int,
    find: Callable[[Inclusion], str | None] = Inclusion.first_word,
) -> str | None:
    budget = Budget(steps)
    words = [find(Inclusion(a, b, budget)), find(Inclusion(b, a, budget))]
    return min((word for word in words if word is not None), key=shortlex, default=None)


def shortlex(word: str) -> tuple[int, str]:
    return len(word), word


def short_words(symbols: str, longest: int) -> Iterator[str]:
    """Every word up to that length, the shortest first."""
    for length in range(longest + 1):
        yield from map("".join, product(symbols, repeat=length))
