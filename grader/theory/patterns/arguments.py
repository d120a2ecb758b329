"""The two proofs of non-regularity, each checked one value at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import ClassVar, NamedTuple, Protocol

from grader.limits import Budget
from grader.theory.patterns.amounts import UndefinedError, natural
from grader.theory.patterns.language import Target
from grader.theory.patterns.terms import (
    Number,
    Values,
    Word,
    cost,
    repeated,
    size,
    word_names,
)

_MOST_REMEMBERED = 2_000  # symbols of one word


class Flaw(Enum):
    FINITE = auto()
    NO_MEMBER = auto()
    NO_SUFFIX = auto()
    REPEATS = auto()
    NOT_SEPARATED = auto()
    NO_WORD = auto()
    NO_PUMP = auto()
    OUTSIDE = auto()
    SHORT = auto()
    PUMPABLE = auto()


class Failure(NamedTuple):
    flaw: Flaw
    numbers: tuple[int, ...]  # i and j; or p, and the pumps that are known
    words: tuple[str, ...] = ()  # two members and the suffix; the word; or its parts
    is_inside: bool = False


class Trial:
    """Asks a language about words within a budget, and notes the longest."""

    def __init__(self, target: Target, budget: Budget) -> None:
        self.target, self.budget = target, budget
        self.longest = 0
        self._known: dict[str, bool] = {}

    def has(self, word: str) -> bool:
        self.budget.spend(5 + len(word) // 100)
        self.longest = max(self.longest, len(word))
        if len(word) > _MOST_REMEMBERED:
            return self.target.has(word, self.budget)
        if word not in self._known:
            self.budget.spend(len(word) // 4)
            self._known[word] = self.target.has(word, self.budget)
        return self._known[word]

    def spell(self, word: Word, numbers: dict[str, int], steps: int) -> str | None:
        self.budget.spend(10 + steps)
        try:
            text = word.value(Values(numbers))
        except UndefinedError:
            return None
        self.budget.spend(len(text) * (1 + steps // 30) // 200)
        return text


class Reach(NamedTuple):
    """How far a kind of proof is checked, where no constant calls for more."""

    usual: int = 30
    slow: int = 12  # enough where the words are short, but the language is slow to test
    forgiven: int = 30  # the same, for a proof whose start is forgiven
    further: float = 4  # times the bound, to which such a proof is followed if the steps last


class Checkable(Protocol):
    """A proof that can be checked one value at a time."""

    @property
    def reach(self) -> Reach: ...

    @property
    def letter(self) -> str: ...

    @property
    def start(self) -> int: ...

    @property
    def size(self) -> int:
        """Its largest constant."""

    def at(self, n: int, least: int, trial: Trial, /, is_probe: bool = False) -> Failure | None:
        """A failure for the value n. A probe tries only some of the cases."""


def unfit(word: str, p: int, trial: Trial) -> Failure | None:
    """Why a pumping lemma says nothing about this word."""
    if not trial.has(word):
        return Failure(Flaw.OUTSIDE, (p,), (word,))
    return Failure(Flaw.SHORT, (p,), (word,)) if len(word) < p else None


def _near_ends(low: int, high: int) -> list[int]:
    picks = {low, low + 1, low + 2, (low + high) // 2, high - 2, high - 1, high}
    return sorted(each for each in picks if low <= each <= high)


@dataclass(frozen=True)
class Fooling:
    method: ClassVar[str] = "fooling_set"
    reach: ClassVar[Reach] = Reach()
    members: Word
    suffix: Word
    letter: str = "n"
    start: int = 1  # as in {0^n : n ≥ 2}, whose suffix is tried from i = 2
    is_finite: bool = False  # as {0^n : n < 100} is

    @cached_property
    def size(self) -> int:
        """A late start counts as it would in the exponent: 0^(n+4) for n ≥ 5."""
        return max(size(self.members), size(self.suffix)) + self.start - 1

    @cached_property
    def _cost(self) -> int:
        return max(cost(self.members), cost(self.suffix))

    def member(self, n: int, trial: Trial) -> str | None:
        return trial.spell(self.members, {self.letter: n}, self._cost)

    def at_pair(self, i: int, j: int, trial: Trial) -> Failure | None:
        first, second = self.member(i, trial), self.member(j, trial)
        if first is None or second is None:
            return Failure(Flaw.NO_MEMBER, (i if first is None else j,))
        if first == second:
            return Failure(Flaw.REPEATS, (i, j), (first,))
        suffix = trial.spell(self.suffix, {"i": i, "j": j}, self._cost)
        if suffix is None:
            return Failure(Flaw.NO_SUFFIX, (i, j))
        is_inside = trial.has(first + suffix)
        if is_inside != trial.has(second + suffix):
            return None
        return Failure(Flaw.NOT_SEPARATED, (i, j), (first, second, suffix), is_inside)

    def at(self, n: int, least: int, trial: Trial, is_probe: bool = False) -> Failure | None:
        """The first failure of the nth member against those from `least` on."""
        least = max(least, self.start)
        earlier = _near_ends(least, n - 1) if is_probe else range(least, n)
        return next(filter(None, (self.at_pair(i, n, trial) for i in earlier)), None)


@dataclass(frozen=True)
class Pumping:
    method: ClassVar[str] = "pumping"
    reach: ClassVar[Reach] = Reach()
    start: ClassVar[int] = 1
    word: Word
    pump: Number
    letter: str = "p"

    @cached_property
    def size(self) -> int:
        return max(size(self.word), size(self.pump))

    @cached_property
    def _cost(self) -> int:
        return cost(self.word)

    def spelled(self, p: int, trial: Trial) -> str | None:
        return trial.spell(self.word, {self.letter: p}, self._cost)

    def at(self, p: int, least: int, trial: Trial, is_probe: bool = False) -> Failure | None:
        word = self.spelled(p, trial)
        if word is None:
            return Failure(Flaw.NO_WORD, (p,))
        if failure := unfit(word, p, trial):
            return failure
        steps = 10 + cost(self.pump) + len(word) // 100
        for start, end in self._splits(word, p, is_probe, trial.budget):
            trial.budget.spend(steps)
            if failure := self.at_split(p, (word[:start], word[start:end], word[end:]), trial):
                return failure
        return None

    def at_split(self, p: int, split: tuple[str, str, str], trial: Trial) -> Failure | None:
        x, y, z = split
        try:
            times = natural(self.pump.value(Values({self.letter: p}, {"x": x, "y": y, "z": z})))
        except UndefinedError:
            return Failure(Flaw.NO_PUMP, (p,), split)
        if trial.has(x + repeated(y, times) + z):
            return Failure(Flaw.PUMPABLE, (p, times), split)
        return None

    def _splits(
        self, word: str, p: int, is_probe: bool, budget: Budget
    ) -> Iterator[tuple[int, int]]:
        """Sliding y along equal symbols gives the same pumped word, so one place is enough."""
        budget.spend(cost(self.pump))
        can_slide = not word_names(self.pump) or word.startswith(word[0] * p)
        can_slide = can_slide and set(word_names(self.pump)) <= {"y"}
        for end in _near_ends(1, p) if is_probe else range(1, p + 1):
            for start in _near_ends(0, end - 1) if is_probe else range(end):
                budget.spend(2)
                if is_probe or not (can_slide and start and word[start - 1] == word[end - 1]):
                    yield start, end


Argument = Fooling | Pumping
