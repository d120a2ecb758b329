"""A run step by step, to be shown. The simulator has already found how it ends."""

from typing import NamedTuple

from grader.theory.turing.progress import Configuration, Progress
from grader.theory.turing.recurrence import watch
from grader.theory.turing.simulator import Outcome, Simulator


class Step(NamedTuple):
    number: int  # of the steps taken before it
    configuration: Configuration
    move: int | None  # the one taken from here; None at the end


class Replay:
    """Goes through the branch of an outcome again."""

    def __init__(self, simulator: Simulator, word: str, outcome: Outcome) -> None:
        self.simulator, self.machine = simulator, simulator.machine
        self.now = Progress.start(self.machine, word)
        self.choices: list[int] = []  # the next is last
        link = outcome.at.choices
        while link:
            self.choices.append(link[0])
            link = link[1]

    def step(self) -> int:
        """Gives the move that it took."""
        options = self.machine.options[self.now.state, self.now.read]
        move = options[0] if len(options) == 1 else self.choices.pop()
        self.now.take(self.machine.moves[move])
        self.now.leave_edges(self.machine.is_one_way)
        return move

    def skip_to(self, number: int) -> None:
        while self.now.steps < number:
            self.simulator.advance(self.now, number - self.now.steps)
            if self.now.steps < number:
                self.step()


def length(simulator: Simulator, word: str, outcome: Outcome) -> int:
    """How many steps tell the story. An endless run is cut after about its first cycle."""
    if outcome.cycle is None:
        return outcome.at.steps
    replay, period, number = Replay(simulator, word, outcome), outcome.cycle.period, 0
    while number + period < outcome.at.steps:
        replay.skip_to(number)
        if not replay.choices and watch(simulator.machine, replay.now.copy(), period)[0]:
            return number + period
        number += 1 if number < 100 and period < 100 else number + 1
    return outcome.at.steps


def steps(simulator: Simulator, word: str, outcome: Outcome, first: int, last: int) -> list[Step]:
    """The first `first` configurations of the run, and its last `last`. A small gap is filled."""
    end, replay = length(simulator, word, outcome), Replay(simulator, word, outcome)
    if last and end < first + last + 2:
        first = end + 1
    found = []
    for number in sorted({*range(min(first, end + 1)), *range(max(end + 1 - last, 0), end + 1)}):
        replay.skip_to(number)
        configuration = replay.now.configuration()
        found.append(Step(number, configuration, replay.step() if number < end else None))
    return found


def moves_taken(simulator: Simulator, word: str, outcome: Outcome, most: int) -> list[int]:
    """Each once, the latest first. Of a run of over `most` steps, only its end is looked at."""
    end, replay = length(simulator, word, outcome), Replay(simulator, word, outcome)
    replay.skip_to(end - most)
    taken = [replay.step() for _ in range(min(end, most))]
    return list(dict.fromkeys(reversed(taken)))
