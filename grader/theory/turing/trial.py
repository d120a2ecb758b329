"""The words on which a Turing machine is tried, and what it must do on each."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, takewhile
from typing import NamedTuple

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.theory.automata.compare import short_words, shortlex
from grader.theory.turing import members
from grader.theory.turing.machine import Symbols

# None to reject. Otherwise the output, which is () where only the language matters.
Result = Symbols | None
Expect = Callable[[str, Budget], Result]  # raises TooLargeError if it cannot tell

LONG_ENOUGH, LONG = 30, 40
MOST_SHORT, _LONGEST_SHORT = 10_000, 14
_MEMBERS_OF_A_LENGTH, _NEAR_MISSES, _MOST_FAR = 3, 1_200, 16
_ENOUGH_SYMBOLS = 4
_TRIES_AT_GROWING = 2_500
_FEWER_WHERE_IT_BRANCHES = 8
_SHARE_FOR_A_WORD = 100


class Case(NamedTuple):
    word: str
    expected: Result


class Trial(NamedTuple):
    every_word_to: int  # a length; -1 if the reference does not settle even the empty word
    cases: list[Case]  # shortest first
    far: list[Case]  # longer still. Being too slow on these is no fault.
    unsettled: list[str]  # short words on which the reference was stopped

    @property
    def all_cases(self) -> list[Case]:
        return self.cases + self.far

    @property
    def longest_member(self) -> int:
        return max((len(word) for word, result in self.cases if result is not None), default=0)


class Inputs(NamedTuple):
    """The words that may be tried."""

    symbols: str
    has: Callable[[str], bool] = lambda word: True
    in_order: Iterable[str] | None = None  # all of them, shortest first, if they can be listed


class _Builder:
    def __init__(self, expect: Expect, inputs: Inputs, steps: int) -> None:
        self.expect, self.inputs, self.steps = expect, inputs, steps
        self.dice = members.Dice(inputs.symbols)
        self.results: dict[str, Result] = {}
        self.unsettled: list[str] = []
        self.left = 0

    def settle(self, word: str) -> bool:
        """Whether the word is an input, and the reference says what to do with it."""
        if word not in self.results and self.left > 0 and len(word) <= members.FURTHEST:
            budget = Budget(self.steps // _SHARE_FOR_A_WORD)
            self.left -= budget.left
            try:
                if self.inputs.has(word):
                    self.results[word] = self.expect(word, budget)
            except TooLargeError:
                self.unsettled.append(word)
            self.left += max(budget.left, 0)
        return word in self.results

    def is_member(self, word: str) -> bool:
        return self.settle(word) and self.results[word] is not None

    def settled(self, words: Iterable[str], steps: int) -> list[str]:
        self.left = steps
        return [word for word in words if self.settle(word)]

    def whole_lengths(self, most: int) -> int:
        """Every word of as many lengths as are cheap. Gives the last of them."""
        symbols, listed, self.left = self.inputs.symbols, self.inputs.in_order, self.steps // 2
        longest = LONG if len(symbols) == 1 else _LONGEST_SHORT
        every = short_words(symbols, longest)
        short = takewhile(lambda word: len(word) <= longest, every if listed is None else listed)
        words = list(islice(short, most + 1))
        if len(words) > most:
            longest = len(words[-1]) - 1
        for word in words:
            if len(word) <= longest and not self.settle(word) and self.left <= 0:
                longest = len(word) - 1
        return min([longest, *(len(word) - 1 for word in self.unsettled)])

    def long_members(self, beyond: int, candidates: Iterable[str]) -> list[str]:
        """A few of each length. Those that lack a symbol, as b³⁰ does in aⁱbʲcⁱʲ, show little."""
        dice, found, of_a_kind = self.dice, list[str](), Counter[int]()
        seeds = [word for word, result in self.results.items() if result is not None]
        variety = min(max((len(set(word)) for word in seeds), default=0), _ENOUGH_SYMBOLS)

        def is_varied(word: str) -> bool:
            return len(set(word)) >= variety

        def keep(words: Iterable[str | None], steps: int) -> None:
            self.left = steps
            for word in filter(None, words):
                kind = len(word) if is_varied(word) else -len(word) // 10
                has_room = len(word) > beyond and of_a_kind[kind] < _MEMBERS_OF_A_LENGTH
                if has_room and word not in found and self.is_member(word):
                    of_a_kind[kind] += 1
                    found.append(word)

        likely = dice.shuffled(dict.fromkeys(candidates))
        plain = dice.shuffled(members.plain(dice, LONG))
        keep((word for word in likely if len(word) <= LONG), self.steps // 8)
        if sum(map(is_varied, found)) < LONG:
            seeds = [word for word in (*seeds[-200:], *found) if is_varied(word)]
            growing = members.grown(seeds, self.is_member, dice, LONG_ENOUGH + 4)
            keep(islice(growing, _TRIES_AT_GROWING), self.steps // 4)
        keep((word for word in plain if len(word) <= LONG), self.steps // 8)
        keep((word for word in (*likely, *plain) if len(word) > LONG), self.steps // 8)
        return found

    def near_misses(self, words: list[str], count: int) -> Iterator[str]:
        for _ in range(count if words else 0):
            yield members.near_miss(self.dice.one_of(words), self.dice)

    def small_members(self) -> list[str]:
        """Those with the most different symbols."""
        found = [
            w for w, result in self.results.items() if result is not None and len(w) <= LONG // 2
        ]
        variety = max((len(set(word)) for word in found), default=0)
        return [word for word in found if word and len(set(word)) >= min(variety, _ENOUGH_SYMBOLS)]

    def pumped(self, words: list[str], extras: range, copies: int) -> Iterator[str]:
        for extra in [*extras] * copies if words else ():
            yield members.pumped(self.dice.one_of(words), extra, self.dice)

    def cases(self, words: Iterable[str]) -> list[Case]:
        return [Case(word, self.results[word]) for word in sorted(words, key=shortlex)]


def make_trial(
    expect: Expect, inputs: Inputs, candidates: Iterable[str], steps: int, may_branch: bool = False
) -> Trial:
    """`candidates` are likely members. The reference gets about `steps` steps in all."""
    builder, fewer = _Builder(expect, inputs, steps), _FEWER_WHERE_IT_BRANCHES if may_branch else 1
    every_word_to = builder.whole_lengths(MOST_SHORT // fewer)
    short, unsettled = list(builder.results), builder.unsettled.copy()
    found = builder.long_members(every_word_to, candidates)
    # Where no member has from 30 to 40 symbols, the next longer one must be got right too.
    reach = max(LONG, min((len(word) for word in found if len(word) >= LONG_ENOUGH), default=0))
    long = [word for word in found if len(word) <= reach]
    far = builder.dice.shuffled(word for word in found if len(word) > reach)[:_MOST_FAR]
    parents = long or [word for word in short if builder.is_member(word)]
    long += builder.settled(builder.near_misses(parents, _NEAR_MISSES // fewer), steps // 4)
    far += builder.settled(builder.near_misses(far, 8 * len(far)), steps // 8)
    small = builder.small_members()
    long += builder.settled(
        builder.pumped(small, range(4, 25), 2 if may_branch else 6), steps // 16
    )
    far += builder.settled(builder.pumped(small, range(25, 121), 1), steps // 16)
    plain = (word for word in members.plain(builder.dice, LONG) if len(word) <= LONG)
    required = {*short, *long, *builder.settled(plain, steps // 16)}
    cases = builder.cases(required)
    return Trial(every_word_to, cases, builder.cases({*far} - required), unsettled)
