"""A score as a value: what it rests on, why, and what is cut from it. It is worded only here."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from grader.errors import Level, Message, Style
from grader.phrases import sentence

CHANGES = ("one change", "two changes", "three changes")
_BY_LUCK = (
    "It is close to right, but that does not count where the answer or the problem is very small, "
    "or where the answer is a list of strings or of guesses."
)


class Cut(NamedTuple):
    kept: float
    what: str  # such as "the wrong kind of machine"


@dataclass(frozen=True)
class Score:
    earned: float = 1.0
    reason: str = ""  # a clause; a right answer needs none
    most: float | None = None  # the cap; a share that the instructor fixed has none
    cuts: tuple[Cut, ...] = ()
    changes_needed: int = 0  # by a repair that counts, but is not the reason for the score
    is_near_by_luck: bool = False  # whether a repair would have earned more, but does not count
    is_as_meant: bool = False  # whether it rests on another reading than the one that is shown
    is_unsure: bool = False  # whether a search stopped where more credit might have been found

    @property
    def is_full(self) -> bool:
        return not (self.reason or self.cuts)

    @property
    def base(self) -> float:
        if self.most is None:
            return self.earned
        return min(rounded_down(self.earned), self.most)

    @property
    def share(self) -> float:
        share = self.base
        for cut in self.cuts:
            share *= cut.kept
        return share

    def cut(self, kept: float, what: str) -> "Score":
        return replace(self, cuts=(*self.cuts, Cut(kept, what)))

    def messages(self) -> list[Message]:
        if self.is_full:
            return []
        messages = [_reason("credit", text) for text in self._sentences()]
        if self.changes_needed:
            text = f"{CHANGES[self.changes_needed - 1]} would fix it."
            messages.append(_reason("nearness", sentence(text), Level.HINT))
        if self.is_near_by_luck and self.most:
            messages.append(_reason("nearness", _BY_LUCK, Level.HINT))
        if self.is_unsure and self.most and self.base < self.most:
            text = "The search for partial credit stopped at its limit; "
            messages.append(_reason("credit-limit", f"{text}the course staff may award more."))
        return messages

    def _sentences(self) -> list[str]:
        cuts, share = list(self.cuts), self.base
        fatal = next((cut for cut in cuts if not cut.kept), None)
        opening = "read that way, " if self.is_as_meant else ""
        if not self.reason:
            first = cuts.pop(0)
            share = first.kept
            text = f"the language is right, but {first.what} earns {amount(share)}"
        elif fatal and share:
            return [f"The language is wrong too, and {fatal.what} earns nothing."]
        elif self.most == 0:
            return ["This problem is all or nothing."]
        elif self.most is not None and self.earned >= self.most + 0.01:
            text = f"{self.reason}; a wrong answer earns at most {percent(self.most)}"
        else:
            text = f"{self.reason}, which earns {amount(share)}"
        sentences = [sentence(f"{opening}{text}.")]
        for kept, what in cuts:
            if share:
                share *= kept
                keeps = f"{what} keeps {percent(kept)} of its credit"
                sentences.append(f"That is cut to {amount(share)}, since {keeps}.")
        return sentences


FULL = Score()


def _reason(code: str, text: str, level: Level = Level.VERDICT) -> Message:
    return Message(code, text, level=level, style=Style.SCORE)


def rounded_down(share: float) -> float:
    """To a whole percent. As floats, 100 * 0.29 is just under 29."""
    return int(100 * share + 1e-9) / 100


def percent(share: float) -> str:
    return f"{round(100 * share, 2):g}%"


def amount(share: float) -> str:
    return percent(share) if share else "nothing"


def beyond(share: float, baseline: float) -> float:
    """How much of the way from `baseline` to full marks `share` has come."""
    return (share - baseline) / (1 - baseline) if share > baseline else 0.0
