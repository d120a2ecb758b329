"""Reads the name of a state as a set of the given automaton's states."""

import re
from collections.abc import Callable, Iterable
from functools import partial

from grader.answers.answer import Spot
from grader.answers.formats.yaml.state_names import inside, split_list, without_marks
from grader.errors import GraderError, Message, fault, located
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.notation.signs import EMPTY_SET_SIGNS
from grader.phrases import did_you_mean, quote
from grader.problems.spelling import Match, Speller, plain_name
from grader.problems.types.common.rereading import read_as
from grader.theory.automata.constructions import set_name
from grader.theory.automata.nfa import NFA

Subset = frozenset[int]
_NAMES_OF_NOTHING = ("empty", "emptyset", "trap", "dead", "sink", "phi", "none", *EMPTY_SET_SIGNS)
EMPTY: Subset = frozenset()


def only_states(names: Iterable[str], alphabet: CharSet) -> NFA:
    """As much of a given automaton as it takes to read the names of sets."""
    return NFA(alphabet, tuple(names), (), frozenset(), ())


def read_subset(name: str, given: NFA, guess: Callable[[str], str | None]) -> Subset:
    """`{0,1}`, `[0, 1]`, `0,1`, `0 1`, `q0q1` and `01` all name a set.

    `guess` gives the state that an unknown name is meant as, if any.
    """
    numbers = {state: index for index, state in enumerate(given.names)}
    if name in numbers:
        return frozenset([numbers[name]])
    name = without_marks(name).removesuffix(".") or name
    body = inside(name.strip(), "{[(")
    if name.strip().casefold() in _NAMES_OF_NOTHING or name in _NAMES_OF_NOTHING:
        return EMPTY
    states: set[int] = set()
    for part in split_list(name if body is None else body):
        readings = [[part]] if part in numbers else _readings(part, given.names)
        if not readings and part in _NAMES_OF_NOTHING:  # `{q0, ∅}`
            continue
        if not readings and (meant := guess(part)):
            readings = [[meant]]
        if len({frozenset(reading) for reading in readings}) != 1:
            raise _no_one_set(name, part, given, is_ambiguous=bool(readings))
        states.update(numbers[each] for each in readings[0])
    return frozenset(states)


def _readings(text: str, names: tuple[str, ...]) -> list[list[str]]:
    """The ways to read `q0q1` as names. Failing that, spelling is forgiven, as in `Q0Q1`."""
    if exact := _splittings(text, names):
        return exact
    if text.isdigit() and (by_number := _by_number(names)):
        ways = [[text]] if text in by_number else _splittings(text, tuple(by_number))
        return [[by_number[each] for each in way] for way in ways]
    by_plain_name = {plain_name(name): name for name in names}
    if len(by_plain_name) < len(set(names)):  # spelling is all that tells `q0` from `Q0`
        return []
    ways = _splittings(plain_name(text), tuple(by_plain_name))
    return [[by_plain_name[each] for each in way] for way in ways]


def _by_number(names: tuple[str, ...]) -> dict[str, str]:
    """Where the states are q1, q2 and q3, students write `{1,3}` or `13` for `{q1,q3}`."""
    numbers = {name.removeprefix(name.rstrip("0123456789")): name for name in names}
    letters = {name.removesuffix(number) for number, name in numbers.items()}
    is_clear = len(letters) == 1 and len(numbers) == len(names) and "" not in numbers
    return numbers if is_clear else {}


def _no_one_set(name: str, part: str, given: NFA, is_ambiguous: bool) -> GraderError:
    """`123` is ambiguous among the states 1, 3, 12 and 23."""
    reason = "can be read as several sets" if is_ambiguous else "is not a set of the given states"
    advice = did_you_mean(part, given.names) or f"; write a set such as {set_name(given, [0])}"
    return fault("unknown-state", f"{quote(name)} {reason}{advice}")


def _splittings(text: str, names: tuple[str, ...]) -> list[list[str]]:
    """A few ways to read `text` as distinct names run together. `q012` may be q0, q1 and q2."""
    if len(text) > 200 or len(names) > 200:
        return []
    spellings = {name: name for name in names}
    if (short := re.fullmatch(r"([^\W\d]+)_?(\d+)", text)) and all(
        short[1] + d in names for d in short[2]
    ):
        spellings |= {digit: short[1] + digit for digit in short[2]}
        text = short[1] + short[2]
    ways: list[list[list[str]]] = [[[]], *([] for _ in text)]
    for at, character in enumerate(text):
        if character in " _-/+":
            ways[at + 1] += ways[at][:4]
        for spelling, name in spellings.items():
            if spelling and text.startswith(spelling, at):
                ways[at + len(spelling)] += [[*way, name] for way in ways[at] if name not in way][
                    :4
                ]
    return [way for way in ways[-1] if way]


class SetReader:
    """Reads a student's names for sets, and keeps those that had to be guessed at."""

    def __init__(self, given: NFA) -> None:
        self._given, self._speller = given, Speller(given.names)
        self._guesses: dict[str, tuple[Match, Spot]] = {}

    def read_all(self, names: Iterable[tuple[str, Spot]], budget: Budget) -> list[Subset]:
        sets = []
        faults: list[Message] = []
        for name, spot in names:
            budget.spend(len(self._given.names) * (2 + len(name)))
            try:
                sets.append(read_subset(name, self._given, partial(self._guess, spot)))
            except GraderError as error:
                faults += located(error, spot.place).messages
                if len(faults) >= 10:
                    break
        if faults:
            raise GraderError(*faults)
        return sets

    def _guess(self, spot: Spot, name: str) -> str | None:
        if name not in self._guesses and (match := self._speller.match(name)):
            self._guesses[name] = match, spot
        return self._guesses[name][0].name if name in self._guesses else None

    @property
    def misspelt(self) -> int:
        return sum(not match.is_free for match, _ in self._guesses.values())

    def notes(self) -> list[Message]:
        guesses = list(self._guesses.items())[:5]
        return [read_as(name, match.name, spot) for name, (match, spot) in guesses]
