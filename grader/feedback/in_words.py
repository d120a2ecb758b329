"""The error in words. Each statement is proved on the automata, and is about some words."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from grader.automata.dfa import DFA
from grader.automata.product import combine, first_words
from grader.described.counts import Length
from grader.described.english import Predicate, word_list
from grader.described.numbers import NumberTest
from grader.described.patterns import Contains, EndsWith, StartsWith
from grader.described.recognize import Candidate, Sample, recognized, sample_for
from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problem.verdict import WORDS_EACH_WAY, Verdict

_STEPS = 1_000_000
_MOST_STATES = 2_000
_MOST_PROOFS = 12
_LONGEST_QUOTE = 12


class _Claim(NamedTuple):
    """About the words inside the language, or those outside it."""

    is_inside: bool
    is_total: bool  # whether it is wrong on all that meet the condition, or only on such words
    candidate: Candidate


def statement(verdict: Verdict) -> str | None:
    """What a wrong answer does, as in 'accepts exactly the words that end in "aba"'."""
    if verdict.product is None or verdict.dfa is None:
        return None
    if verdict.product.state_count > _MOST_STATES:
        return _plainly(verdict)
    return _remembered(verdict)


def _plainly(verdict: Verdict) -> str | None:
    if verdict.is_trivial:
        return "accepts every word" if verdict.extra else "accepts no word"
    if verdict.is_complement:
        return "is the complement: it accepts exactly the words that it should reject"
    words = [each.word for each in verdict.counterexamples]
    are_few = max(len(verdict.missing), len(verdict.extra)) < WORDS_EACH_WAY
    if are_few and verdict.product and _error_count(verdict.product) == len(words):
        return f"is wrong only on {word_list(words, 'and')}"
    return None


def _error_count(product: DFA) -> int:
    """Up to a few. The words shown may be fewer, where invisible symbols gave way to their like."""
    return len(list(first_words(product, lambda pair: pair[0] != pair[1], 2 * WORDS_EACH_WAY)))


@lru_cache(maxsize=2048)
def _remembered(verdict: Verdict) -> str | None:
    dfa, product = verdict.dfa, verdict.product
    if (found := _plainly(verdict)) or dfa is None or product is None:
        return found
    sample = sample_for(dfa.alphabet, "".join(each.word for each in verdict.counterexamples))
    budget = Budget(_STEPS)
    with suppress(TooLargeError):
        if sample and (whole := recognized(dfa, sample, budget)):
            return f"accepts exactly the words that {whole.many}"
        likely = _likely_claims(product, sample) if sample else []
        for claim in [*likely[:_MOST_PROOFS], *islice(_from_words(verdict), 4 * _MOST_PROOFS)]:
            if found := _proved(claim, product, budget):
                return found
    return None


def _likely_claims(product: DFA, sample: Sample) -> list[_Claim]:
    """Those that hold of the short words, the ones that say most about the errors first."""
    masks = sample.masks(product)
    wrong = {True: masks[False, True], False: masks[True, False]}
    errors = (wrong[True] | wrong[False]).bit_count()
    ranked = []
    for is_inside, bad in wrong.items():
        good = masks[is_inside, is_inside]
        for candidate in sample.candidates if bad else ():
            if not (covered := candidate.mask & bad):
                continue
            if not (spared := candidate.mask & good):
                ranked.append((covered.bit_count() / errors, _Claim(is_inside, True, candidate)))
            elif covered == bad and 2 * spared.bit_count() <= good.bit_count():
                precision = bad.bit_count() / (bad | spared).bit_count()
                worth = precision * bad.bit_count() / errors
                ranked.append((worth, _Claim(is_inside, False, candidate)))
    return [claim for _, claim in sorted(ranked, key=lambda pair: -pair[0])]


def _from_words(verdict: Verdict) -> Iterator[_Claim]:
    """For errors that the stock does not fit: the beginning, end or whole of a counterexample."""
    for word, expected in verdict.counterexamples[:2]:
        sizes = range(1, min(len(word), _LONGEST_QUOTE) + 1)
        pieces = (each for n in sizes for each in (StartsWith(word[:n]), EndsWith(word[-n:])))
        whole = [Contains(word)] if 0 < len(word) <= _LONGEST_QUOTE else []
        for condition in [Length(NumberTest(max(len(word), 1))), *whole, *pieces]:
            yield _Claim(expected == "accept", True, Candidate(condition, False, 0))


def _proved(claim: _Claim, product: DFA, budget: Budget) -> str | None:
    is_inside, is_total, candidate = claim
    cases = set(combine([product, candidate.dfa(product.alphabet)], tuple, budget).labels)
    bad, good = (not is_inside, is_inside), (is_inside, is_inside)
    is_wrong_on_all, is_wrong_only_there = (good, True) not in cases, (bad, False) not in cases
    if (bad, True) not in cases or not (is_wrong_on_all if is_total else is_wrong_only_there):
        return None
    if (good, False) not in cases and not is_total:
        return None  # it is true of all such words, and so tells nothing
    is_all = is_wrong_only_there and all(pair != bad[::-1] for pair, _ in cases)
    return _worded(is_inside, is_wrong_on_all, is_all, candidate.english())


def _worded(is_inside: bool, is_total: bool, is_all: bool, that: Predicate) -> str:
    """`is_all` says that there is no other error."""
    if not is_total and is_all:
        return f"goes wrong only on words that {that.many}"
    if not is_total:
        return f"wrongly {'rejects' if is_inside else 'accepts'} a word only if it {that.one}"
    if is_inside:
        text = f"rejects every word of the language that {that.one}"
    else:
        text = f"accepts every word that {that.one}, even those outside the language"
    return f"{text}, and is otherwise right" if is_all else text
