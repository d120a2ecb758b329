"""How far a proof is checked, and which failures count. docs/nonregular.md gives the reasons."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from grader.errors import TooLargeError, too_large
from grader.limits import Budget
from grader.theory.automata.dfa import DFA
from grader.theory.patterns.arguments import (
    Argument,
    Checkable,
    Failure,
    Flaw,
    Fooling,
    Pumping,
    Trial,
)
from grader.theory.patterns.language import state_after

_LEAST_BOUND = 8
_LONG, _VERY_LONG = 20_000, 200_000  # symbols of a word that has grown fast
_LEAST_FORGIVEN = 3
_FEWEST_MEMBERS = 6  # to check, of a set that starts late


class Verdict(NamedTuple):
    is_right: bool
    failure: Failure | None = None  # what refutes a wrong proof, unless it is too large to show
    first: int = 1  # a right proof holds from here up to `bound`
    bound: int = 0
    forgiven: Failure | None = None  # a right proof's last failure before `first`


def judge(argument: Checkable, trial: Trial) -> Verdict:
    if isinstance(argument, Fooling) and argument.is_finite:
        return Verdict(False, Failure(Flaw.FINITE, ()))
    if isinstance(argument, Fooling | Pumping) and (dfa := trial.target.dfa):
        return Verdict(False, _against_dfa(argument, dfa, trial))
    sweep = _Sweep(argument, trial)
    # Far values go first, so that a large constant is refuted although the bound is out of reach.
    has_large_constant = sweep.wanted > argument.reach.usual
    if has_large_constant and (far := _probe(argument, sweep.latest_start, sweep.wanted, trial)):
        return Verdict(False, _early(argument, trial) or far)
    if failure := sweep.run():
        return Verdict(False, failure)
    first, reached = sweep.first, sweep.reached
    if sweep.failures:
        beyond = range(reached + 1, int(argument.reach.further * sweep.wanted) + 1)
        failure, reached = _further(argument, first, beyond, trial)
    if failure := failure or _probe(argument, first, 2 * reached + 1, trial):
        return Verdict(False, failure)
    forgiven = sweep.failures[-1] if sweep.failures else None
    return Verdict(True, first=first, bound=reached, forgiven=forgiven)


class _Sweep:
    """Checks every value up to the bound, and moves the start past each failure while it may."""

    def __init__(self, argument: Checkable, trial: Trial) -> None:
        self.argument, self.trial = argument, trial
        largest = max(argument.size, trial.target.size)
        self.wanted = max(argument.reach.usual, 2 * largest + 2)
        self.least = max(_LEAST_BOUND, largest + 2, argument.start + _FEWEST_MEMBERS - 1)
        self.latest_start = max(_LEAST_FORGIVEN, largest) + 1
        self.first, self.reached = argument.start, 0  # the proof holds from the one to the other
        self.failures: list[Failure] = []

    def run(self) -> Failure | None:
        """The failure that cannot be forgiven, if there is one."""
        self.trial.longest = 0
        try:
            for n in range(self.argument.start, self.wanted + 1):
                self._start_after_failures(n)
                if self.first > self.latest_start:
                    return _plainest(self.failures[0], self.failures[-1])
                self.reached = n
                if self._has_outgrown():
                    break
        except TooLargeError:
            self._insist_on_enough()
        failed_over_half = self.failures and 2 * (self.first - 1) > self.reached
        return _plainest(self.failures[0], self.failures[-1]) if failed_over_half else None

    def _start_after_failures(self, n: int) -> None:
        while failure := self.argument.at(n, self.first, self.trial):
            self.failures.append(failure)
            self.first = failure.numbers[0] + 1
            if self.first > min(n, self.latest_start):
                return

    def _has_outgrown(self) -> bool:
        """Words such as 0^(2^p) cannot be followed to the usual bound."""
        return self.trial.longest > _VERY_LONG and self.reached >= max(self.least, 2 * self.first)

    def _insist_on_enough(self) -> None:
        """The steps have run out. Raises unless the check had come far enough."""
        grows_fast = self.trial.longest > _LONG
        reach = self.argument.reach
        usual = (reach.forgiven if self.failures else reach.slow) + self.argument.start - 1
        if self.reached < (self.least if grows_fast else max(self.least, usual)):
            text = f"this proof could be checked only up to {self.reached}, which is not far enough"
            raise too_large(f"{text}; try smaller exponents and constants") from None


def repetition(argument: Argument, trial: Trial) -> Failure | None:
    """Two equal members past the start. No suffix can mend that, so it is the fault to name."""
    if isinstance(argument, Pumping):
        return None
    seen: dict[str, int] = {}
    with suppress(TooLargeError):
        for index, n in enumerate(range(argument.start, argument.start + _LEAST_BOUND), 1):
            member = argument.member(n, trial)
            if member is not None and seen.setdefault(member, n) != n and index > _LEAST_FORGIVEN:
                return argument.at_pair(seen[member], n, trial)
    return None


def _plainest(earliest: Failure, lasting: Failure) -> Failure:
    """The smallest case of the fault that does not go away."""
    return earliest if earliest.flaw is lasting.flaw else lasting


@contextmanager
def _aside(trial: Trial, tenths: int = 1) -> Iterator[Trial]:
    """A trial that may run out without harm, as it takes only some tenths of what is left."""
    allowed = max(trial.budget.left, 0) * tenths // 10
    aside = Trial(trial.target, Budget(allowed))
    with suppress(TooLargeError):
        yield aside
    trial.budget.left -= allowed - max(aside.budget.left, 0)


def _further(
    argument: Checkable, first: int, values: range, trial: Trial
) -> tuple[Failure | None, int]:
    """A proof that failed at the start may have been lucky since. Also gives how far this came."""
    reached = values.start - 1
    with _aside(trial, tenths=8) as aside:
        for n in values:
            if failure := argument.at(n, first, aside):
                return failure, reached
            reached = n
    return None, reached


def _probe(argument: Checkable, first: int, n: int, trial: Trial) -> Failure | None:
    with _aside(trial) as aside:
        return argument.at(n, first, aside, is_probe=True)
    return None


def _early(argument: Checkable, trial: Trial) -> Failure | None:
    """A failure that is small enough to read, for a proof that is known to be wrong."""
    with _aside(trial) as aside:
        for n in range(_LEAST_FORGIVEN + 1, argument.reach.usual):
            if lasting := argument.at(n, _LEAST_FORGIVEN + 1, aside):
                small = (argument.at(each, 1, aside) for each in range(1, n + 1))
                return _plainest(next(filter(None, small), lasting), lasting)
    return None


def _against_dfa(argument: Argument, dfa: DFA, trial: Trial) -> Failure | None:
    """By the pigeonhole principle there is a failure within the DFA's number of states."""
    with suppress(TooLargeError):
        return _early(argument, trial) or pigeonhole(argument, dfa, argument.start, trial)
    return None


def pigeonhole(argument: Argument, dfa: DFA, first: int, trial: Trial) -> Failure | None:
    """Where the proof fails for the DFA's language, about which `trial` must ask."""
    if isinstance(argument, Fooling):
        seen: dict[int, int] = {}
        for n in range(first, first + dfa.state_count + 1):
            member = argument.member(n, trial)
            if member is None:
                return argument.at_pair(n, n + 1, trial)
            earlier = seen.setdefault(state_after(dfa, member, trial.budget), n)
            if earlier != n:
                return argument.at_pair(earlier, n, trial)
        return None
    return _at_loop(argument, dfa, max(first, dfa.state_count), trial)


def _at_loop(argument: Pumping, dfa: DFA, p: int, trial: Trial) -> Failure | None:
    word = argument.spelled(p, trial)
    if word is None or len(word) < p or not trial.has(word):
        return argument.at(p, p, trial)
    seen: dict[int, int] = {}
    for end, state in enumerate(dfa.run(word[:p])):
        start = seen.setdefault(state, end)
        if start != end:
            return argument.at_split(p, (word[:start], word[start:end], word[end:]), trial)
    return None
