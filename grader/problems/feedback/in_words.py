"""The error in words. Each statement is proved on the automata, and is about some words."""

from contextlib import suppress
from functools import lru_cache

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.feedback.claims import Claim, ranked_claims
from grader.problems.verdict import WORDS_EACH_WAY, Verdict
from grader.theory.automata.dfa import DFA
from grader.theory.automata.product import combine, first_words, label_pairs
from grader.theory.conditions.english import Predicate, word_list
from grader.theory.conditions.recognize import recognized, sample_for

_STEPS = 1_000_000
_MOST_STATES = 2_000
_FEWEST_WORDS = 3  # one or two words are plainer as counterexamples than as a rule


def statement(verdict: Verdict) -> str | None:
    """What a wrong answer does, as in 'accepts exactly the words that end in "aba"'."""
    if verdict.product is None or verdict.dfa is None:
        return None
    if verdict.product.state_count > _MOST_STATES:
        return _plainly(verdict)
    return _remembered(verdict)


def _plainly(verdict: Verdict) -> str | None:
    if verdict.is_trivial:
        return "accepts every string" if verdict.extra else "accepts no string"
    if verdict.is_complement:
        return "is the complement: it accepts exactly the strings that it should reject"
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
    examples = verdict.counterexamples
    sample = sample_for(dfa.alphabet, "".join(each.word for each in examples))
    if sample is None:  # the errors show no symbol, so no condition can be made of them
        return _misses_all(verdict, product)
    masks, budget = sample.masks(product), Budget(_STEPS)
    with suppress(TooLargeError):
        accepted = masks[True, True] | masks[True, False]
        if whole := recognized(dfa, accepted, sample, budget):
            return f"accepts exactly the strings that {whole.many}"
        if found := _misses_all(verdict, product):
            return found
        for claim in ranked_claims(examples, product.alphabet, sample, masks):
            if found := _proved(claim, product, budget):
                return found
    return None


def _misses_all(verdict: Verdict, product: DFA) -> str | None:
    if verdict.missing and (True, True) not in product.labels:
        return "accepts no string of the language"
    return None


def _proved(claim: Claim, product: DFA, budget: Budget) -> str | None:
    """The claim in words, if it holds. A pair is (the answer accepts, the language has) a word."""
    is_inside, is_total, candidate, covered, _ = claim
    condition = candidate.dfa(product.alphabet)
    cases = label_pairs(product, condition, budget)
    meeting = {pair for pair, meets in cases if meets}
    failing = {pair for pair, meets in cases if not meets}
    bad, other_way = (not is_inside, is_inside), (is_inside, not is_inside)
    if is_inside:
        is_wrong_on_all = (True, True) not in meeting
    else:
        is_wrong_on_all = all(accepted for accepted, _ in meeting)
    if bad not in meeting:
        return None
    is_all = bad not in failing and other_way not in meeting | failing
    if is_wrong_on_all:
        if covered < _FEWEST_WORDS:  # among the short words; there may be longer ones
            both = combine([product, condition], tuple, budget)
            covered = len(list(first_words(both, (bad, True).__eq__, _FEWEST_WORDS)))
        is_a_rule = covered >= _FEWEST_WORDS
        return _worded(is_inside, True, is_all, candidate.english()) if is_a_rule else None
    # "Only if it ends in b" says nothing where all that it accepts ends in b, or the like.
    says_something = (True, True) in failing and (False, False) in failing
    if not is_total and bad not in failing and says_something:
        return _worded(is_inside, False, is_all, candidate.english())
    return None


def _worded(is_inside: bool, is_total: bool, is_all: bool, that: Predicate) -> str:
    """`is_all` says that there is no other error."""
    if not is_total and is_all:
        return f"goes wrong only on strings that {that.many}"
    if not is_total:
        return f"wrongly {'rejects' if is_inside else 'accepts'} a string only if it {that.one}"
    if is_inside:
        text = f"rejects every string of the language that {that.one}"
    else:
        text = f"accepts every string that {that.one}, even those outside the language"
    return f"{text}, and is otherwise right" if is_all else text
