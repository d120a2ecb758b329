"""A word, and pumps of which one must take each split out of the language."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from grader.theory.patterns.amounts import UndefinedError, natural
from grader.theory.patterns.arguments import Failure, Flaw, Reach, Trial, unfit
from grader.theory.patterns.five_parts.splits import Split, splits
from grader.theory.patterns.terms import Number, Values, Word, cost, repeated, size

MOST_PUMPS = 8


def pumped(split: Split, times: int) -> str:
    u, v, x, y, z = split
    return u + repeated(v, times) + x + repeated(y, times) + z


@dataclass(frozen=True)
class FivePartPumping:
    # The work up to a bound grows with its fourth power, so the bounds are lower than for xyz.
    reach: ClassVar[Reach] = Reach(usual=16, slow=8, forgiven=12, further=1.25)
    start: ClassVar[int] = 1
    word: Word
    pumps: tuple[Number, ...]
    letter: str = "p"

    @cached_property
    def size(self) -> int:
        return max(size(self.word), *map(size, self.pumps))

    def spelled(self, p: int, trial: Trial) -> str | None:
        return trial.spell(self.word, {self.letter: p}, cost(self.word))

    def copies(self, p: int, split: Split) -> list[int]:
        """What the pumps come to, in rising order. One with no value, like p/0, is left out."""
        values, found = Values({self.letter: p}, split.measurable), set()
        for pump in self.pumps:
            with suppress(UndefinedError):
                found.add(natural(pump.value(values)))
        return sorted(found)

    def at(self, p: int, least: int, trial: Trial, is_probe: bool = False) -> Failure | None:
        word = self.spelled(p, trial)
        if word is None:
            return Failure(Flaw.NO_WORD, (p,))
        if failure := unfit(word, p, trial):
            return failure
        copies: dict[tuple[int, int], list[int]] = {}  # by |v| and |y|
        steps = sum(10 + cost(each) for each in self.pumps)
        for split in splits(word, p, _some_lengths(p) if is_probe else range(p + 1), trial.budget):
            trial.budget.spend(30 + len(word) // 200)
            lengths = len(split.v), len(split.y)
            if lengths not in copies:
                trial.budget.spend(steps)
                copies[lengths] = self.copies(p, split)
            if all(trial.has(pumped(split, times)) for times in copies[lengths]):
                flaw = Flaw.PUMPABLE if copies[lengths] else Flaw.NO_PUMP
                return Failure(flaw, (p, *copies[lengths]), split)
        return None


def _some_lengths(p: int) -> Sequence[int]:
    return sorted(each for each in {0, 1, 2, 3, p // 2, p - 1, p} if each <= p)
