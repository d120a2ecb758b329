"""Compares a DFA with a pattern on chosen words, and looks for a DFA that a pattern may hide."""

import random
from collections.abc import Iterator
from contextlib import suppress
from itertools import count, islice, product
from typing import NamedTuple

from grader.errors import TooLargeError, too_large
from grader.notation.charset import CharSet
from grader.theory.automata.compare import short_words, shortlex
from grader.theory.automata.dfa import DFA
from grader.theory.automata.partition import Partition
from grader.theory.patterns.amounts import UndefinedError
from grader.theory.patterns.arguments import Argument, Flaw, Trial
from grader.theory.patterns.language import Target, state_after
from grader.theory.patterns.terms import Values, number_names, word_names
from grader.theory.patterns.verdict import pigeonhole

_MOST_SHORT_WORDS = 2_500
_SAMPLES = 300
_MOST_BODIES = 14
_MOST_LEARNED = 150


class Comparison(NamedTuple):
    word: str | None  # the first of the shortest that were tried and differ
    every: int  # all words over the symbols were tried up to this length
    longest: int  # and chosen ones up to this at least


def compare(dfa: DFA, trial: Trial) -> Comparison:
    symbols = "".join(sorted({*trial.target.symbols, *dfa.partition.firsts}))
    longest = max(30, 2 * (dfa.state_count + trial.target.size))
    lengths = (n for n in count(1) if len(symbols) ** (n + 1) > _MOST_SHORT_WORDS)
    every = next(lengths) if len(symbols) > 1 else max(longest, 1_000)

    def differs(word: str) -> bool:
        return bool(dfa.labels[state_after(dfa, word, trial.budget)]) != trial.has(word)

    word = next(filter(differs, short_words(symbols, every)), None)
    if word is None and len(symbols) > 1:
        chosen = set()
        for each in _chosen(dfa, trial, symbols, longest):
            trial.budget.spend(20 + len(each))
            chosen.add(each)
        for each in sorted(chosen, key=shortlex):
            try:
                if differs(each):
                    return Comparison(each, every, longest)
            except TooLargeError:
                if len(each) <= max(every, dfa.state_count + trial.target.size) + 1:
                    raise
                return Comparison(None, every, min(longest, len(each) - 1))
    return Comparison(word, every, max(longest, every))


def _chosen(dfa: DFA, trial: Trial, symbols: str, longest: int) -> Iterator[str]:
    """Words that use each move of the DFA, words in blocks, and words of the patterns' shape."""
    trial.budget.spend(dfa.state_count**2 // 8)
    endings = [_endings(dfa, wanted) for wanted in (True, False)]
    for state, word in dfa.access_words().items():
        for symbol, target in zip(dfa.partition.firsts, dfa.rows[state]):
            yield from (word + symbol + each[target] for each in endings if target in each)
    for a, b in islice(product(symbols, repeat=2), 16):
        for n in range(longest // 2 + 1):
            yield from (a * n + b * m for m in (0, 1, n - 1, n, n + 1))
            yield from (a * n + b + a * n, (a + b) * n)
    yield from _balanced(symbols, longest)
    draw = random.Random(0).random

    def some_word(length: int) -> str:
        return "".join(symbols[int(draw() * len(symbols))] for _ in range(length))

    yield from (some_word(longest * n // _SAMPLES) for n in range(0, _SAMPLES + 1, 3))
    for pattern, index in product(trial.target.patterns, range(_SAMPLES)):
        top = 1 + longest * index // _SAMPLES // 2
        trial.budget.spend(200 + 4 * top)
        names = number_names(pattern.word)
        numbers = {name: top if draw() < 0.6 else int(draw() * top) for name in names}
        words = {name: some_word(int(draw() * top)) for name in word_names(pattern.word)}
        with suppress(UndefinedError, TooLargeError):
            if len(word := pattern.word.value(Values(numbers, words))) <= 2 * longest:
                yield word


def _balanced(symbols: str, longest: int) -> Iterator[str]:
    """Two short words, repeated in simple ratios: these run past a counter and come back."""
    bodies = list(islice(short_words(symbols, 3), 1, _MOST_BODIES + 1))
    for n in {3, longest // 8 + 1, longest // 2}:
        for first, second in product(bodies, repeat=2):
            for a, b in ((1, 1), (1, 2), (2, 1)):
                yield first * (a * n) + second * (b * n)


def _endings(dfa: DFA, wanted: bool) -> dict[int, str]:
    """For each state that has one, a shortest word that leads on to the wanted outcome."""
    sources: dict[int, list[tuple[int, str]]] = {}
    for state, row in enumerate(dfa.rows):
        for symbol, target in zip(dfa.partition.firsts, row):
            sources.setdefault(target, []).append((state, symbol))
    found = {state: "" for state, label in enumerate(dfa.labels) if bool(label) == wanted}
    queue = list(found)
    for target in queue:
        for state, symbol in sources.get(target, ()):
            if state not in found:
                found[state] = symbol + found[target]
                queue.append(state)
    return found


def refuting_word(dfa: DFA, argument: Argument, first: int, trial: Trial) -> str:
    """A proof that holds from `first` on must fail for the DFA, on a word that tells them apart."""
    own = Trial(Target(dfa, trial.target.symbols), trial.budget)
    words: list[str] = []
    if failure := pigeonhole(argument, dfa, first, own):
        if failure.flaw is Flaw.NOT_SEPARATED:
            words = [member + failure.words[2] for member in failure.words[:2]]
        elif failure.flaw is Flaw.PUMPABLE:
            x, y, z = failure.words
            words = [x + y * failure.numbers[1] + z]
        else:
            words = list(failure.words)
    for word in words:
        if own.has(word) != trial.has(word):
            return word
    raise too_large("this answer is too large to compare with the language")


def hidden_dfa(trial: Trial, alphabet: CharSet) -> DFA | None:
    """A small DFA that `compare` cannot tell from the language, by Angluin's L* (1987).

    All suffixes of each counterexample become tests, as Maler and Pnueli (1995) have it.
    """
    symbols = trial.target.symbols
    blocks = [CharSet.of(each) for each in symbols]
    blocks[-1] |= alphabet - CharSet.of(symbols)
    partition = Partition(blocks)
    most = min(20 + 3 * trial.target.size, _MOST_LEARNED)
    tests = [""]
    with suppress(TooLargeError):
        while True:
            states, rows = [""], []
            numbers = {tuple(map(trial.has, tests)): 0}
            for word in states:
                row = []
                for symbol in partition.firsts:
                    outcomes = tuple(trial.has(word + symbol + each) for each in tests)
                    if outcomes not in numbers:
                        numbers[outcomes] = len(states)
                        states.append(word + symbol)
                    row.append(numbers[outcomes])
                rows.append(tuple(row))
                if len(states) > most:
                    return None
            dfa = DFA(partition, rows, map(trial.has, states))
            wrong = compare(dfa, trial).word
            if wrong is None:
                return dfa
            tests = list(dict.fromkeys([*tests, *(wrong[at:] for at in range(len(wrong)))]))
    return None
