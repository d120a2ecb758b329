"""Looks for a simple proof, and for one change that mends a wrong one."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, permutations

from grader.errors import TooLargeError
from grader.notation.charset import CharSet
from grader.theory.patterns.arguments import Trial
from grader.theory.patterns.five_parts.proof import MOST_PUMPS, FivePartPumping
from grader.theory.patterns.search import (
    USUAL_PUMPS,
    fillings,
    first_right,
    near_numbers,
    near_words,
)
from grader.theory.patterns.terms import Constant, Repeat, Symbols, Unknown, Word

BOTH_WAYS = (Constant(0), Constant(2))
_EXPONENTS = ("p", "p+1", "p+2", "2p", "p^2", "0", "1", "3p")


def simple_proof(trial: Trial, alphabet: CharSet) -> FivePartPumping | None:
    """The likeliest word that works, with one pump if one is enough."""
    # A mark such as # goes last, so that it is not repeated where a letter would do.
    symbols = sorted(trial.target.symbols, key=lambda each: not each.isalnum())[:4]
    orders = [order for count in (2, 3, 1, 4) for order in permutations(symbols, count)]
    texts = [" ".join(f"{each}^p" for each in order) for order in orders]
    # For a pattern such as `w`, whose condition says it all: also a^p b^p b^p a^p and the like.
    longer = [order for a, b in permutations(symbols, 2) for order in ((a, b, b, a), (a, b, a, b))]
    runs = (Word(tuple(map(_run, order))) for order in (*orders, *longer))
    words = chain(fillings(trial, alphabet, _EXPONENTS, texts), runs)
    choices = (*((each,) for each in USUAL_PUMPS), BOTH_WAYS)
    with suppress(TooLargeError):
        return first_right((FivePartPumping(w, pumps) for w in words for pumps in choices), trial)
    return None


def _run(symbol: str) -> Repeat:
    return Repeat(Word((Symbols(symbol),)), Unknown("p"))


def neighbours(proof: FivePartPumping, symbols: str) -> Iterator[FivePartPumping]:
    """The proofs that are one change away: a pump replaced, a pump added, or the word changed."""
    pumps = proof.pumps
    for at, pump in enumerate(pumps):
        for other in dict.fromkeys((*USUAL_PUMPS, *near_numbers(pump))):
            if other not in pumps:
                yield replace(proof, pumps=(*pumps[:at], other, *pumps[at + 1 :]))
    down, up = BOTH_WAYS
    if down not in pumps and len(pumps) < MOST_PUMPS:
        yield replace(proof, pumps=(down, *pumps))
    if up not in pumps and len(pumps) < MOST_PUMPS:
        yield replace(proof, pumps=(*pumps, up))
    yield from (replace(proof, word=each) for each in near_words(proof.word, symbols))


def both_ways(proof: FivePartPumping, trial: Trial) -> FivePartPumping | None:
    """The proof's word with the pumps 0 and 2, if that can be shown to be right."""
    with suppress(TooLargeError):
        return first_right([replace(proof, pumps=BOTH_WAYS)], trial)
    return None
