"""An instructor's Turing machine or pattern: a language known only by testing words."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from grader.answers.answer import Reading
from grader.answers.device import Device
from grader.answers.turing.conventions import on_tape
from grader.answers.turing.written import WrittenTuring
from grader.errors import Place, TooLargeError, fault, located
from grader.limits import Budget, Limits
from grader.notation.charset import CharSet
from grader.problems.languages.stated import Stated
from grader.theory.automata.compare import shortlex
from grader.theory.turing import members
from grader.theory.turing.examiner import Examiner, Task
from grader.theory.turing.trial import LONG, Expect, Inputs, Result, Trial, make_trial

if TYPE_CHECKING:
    from grader.theory.patterns.language import Target

MOST_SYMBOLS = 128


@dataclass(frozen=True, eq=False)
class Tested:
    expect: Expect
    symbols: str
    limits: Limits
    place: Place
    machine: WrittenTuring | None = None
    # Words that may be members, to start the search for long ones.
    candidates: Callable[[], Iterator[str]] = field(default=lambda: iter(()))
    in_english: Sequence[str] = ()

    def has(self, word: str) -> bool:
        try:
            return self.expect(word, Budget(self.limits.steps // 10)) is not None
        except TooLargeError as error:
            raise located(error, self.place) from None

    @cached_property
    def trial(self) -> Trial:
        return make_trial(self.expect, Inputs(self.symbols), self.candidates(), self.limits.steps)

    def first_words(self, inside: bool, count: int) -> list[str]:
        return [w for w, result in self.trial.all_cases if (result is not None) == inside][:count]

    @property
    def looks_trivial(self) -> bool:
        return len({case.expected for case in self.trial.all_cases}) == 1


def all_symbols(alphabet: CharSet, place: Place) -> str:
    """A Turing machine can tell every symbol from every other, so all must be tried."""
    if alphabet.size > MOST_SYMBOLS:
        text = f"the alphabet of a Turing machine may have at most {MOST_SYMBOLS} symbols"
        raise fault("assignment", text, place)
    return "".join(alphabet.characters())


def of_machine(device: Device, reading: Reading) -> Tested:
    place = device.spot.place
    if not isinstance(device, WrittenTuring):
        text = f'this is a {device.noun}, which is no language; it needs "type: {device.key}"'
        raise fault("wrong-kind", text, place)
    machine = on_tape(device, reading.tape)
    expect = Examiner(machine.simulator, Task()).expect
    return Tested(expect, all_symbols(machine.alphabet, place), reading.limits, place, machine)


def of_patterns(target: "Target", lines: Sequence[str], reading: Reading, place: Place) -> Tested:
    symbols = all_symbols(reading.alphabet or CharSet.of(target.symbols), place)

    def expect(word: str, budget: Budget) -> Result:
        return () if target.has(word, budget) else None

    def candidates() -> Iterator[str]:
        dice = members.Dice(symbols)
        return chain.from_iterable(members.of_pattern(each, dice) for each in target.patterns)

    return Tested(expect, symbols, reading.limits, place, None, candidates, lines)


def expectation(stated: Stated) -> Expect:
    """For a language of any kind."""
    if stated.tested:
        return stated.tested.expect
    has = stated.dfa.accepts if stated.dfa else stated.accepts

    def expect(word: str, budget: Budget) -> Result:
        if stated.regular or len(word) <= LONG // 2:
            budget.spend(20 + 5 * len(word))
            return () if has(word) else None
        return () if stated.context_free.accepts(word, budget) else None

    return expect


def likely_members(stated: Stated) -> Iterator[str]:
    if stated.tested:
        return stated.tested.candidates()
    try:
        return members.of_grammar(stated.context_free, LONG)
    except TooLargeError:
        return iter(())


def refuse_mute(stated: Stated) -> None:
    """turingmachine.io has no acceptance, and its authors may write their verdict on the tape."""
    if stated.turing and not stated.turing.machine.accepting:
        text = 'this Turing machine has no accepting state; list one under "accept", or in '
        raise fault("assignment", f'{text}a turingmachine.io file call it "accept"', stated.place)


def first_difference(words: Iterable[str], a: Expect, b: Expect, limits: Limits) -> str | None:
    """A word that either cannot settle is passed over, until that has used up the steps."""
    budget, steps = Budget(2 * limits.steps), limits.steps // 100
    for word in words:
        try:
            if a(word, Budget(steps)) != b(word, Budget(steps)):
                return word
        except TooLargeError:
            budget.spend(steps)
    return None


def difference_on_trials(a: Stated, b: Stated) -> str | None:
    """The first word on which they differ, of those that a machine for either would be tried on."""
    trials = [each.tested.trial for each in (a, b) if each.tested]
    words = {case.word for trial in trials for case in trial.all_cases}
    words.update(word for word in chain(likely_members(a), likely_members(b)) if len(word) <= LONG)
    return first_difference(sorted(words, key=shortlex), expectation(a), expectation(b), a.limits)
