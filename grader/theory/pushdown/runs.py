"""Runs of a pushdown automaton, found by trying its moves.

Empty moves can push for ever, so a search here is cut off and may miss a run. Verdicts never rest
on it: they come from the grammar in triples.py.
"""

from collections.abc import Iterable
from typing import NamedTuple

from grader.limits import Budget
from grader.theory.pushdown.machine import Move, Pushdown, Stack


class Configuration(NamedTuple):
    state: int
    read: int  # how many symbols of the word
    stack: Stack


class Run(NamedTuple):
    configurations: list[Configuration]
    moves: list[int]  # by number; there is one between each two configurations


class Search(NamedTuple):
    # Each with the one before it and the move between, in the order in which they were met.
    met: dict[Configuration, tuple[Configuration, int] | None]
    accepted: Configuration | None
    is_complete: bool  # whether every run was followed to its end, or to acceptance

    def run_to(self, last: Configuration) -> Run:
        run = Run([last], [])
        while step := self.met[run.configurations[-1]]:
            run.configurations.append(step[0])
            run.moves.append(step[1])
        return Run(run.configurations[::-1], run.moves[::-1])


def _after(before: Configuration, move: Move) -> Configuration:
    stack = move.push + before.stack[len(move.pop) :]
    return Configuration(move.target, before.read + len(move.read), stack)


def search(machine: Pushdown, word: str, most: int, budget: Budget) -> Search:
    """Breadth-first, through at most `most` configurations."""
    queue = [Configuration(state, 0, machine.stack) for state in machine.starts]
    met: dict[Configuration, tuple[Configuration, int] | None] = dict.fromkeys(queue)
    for current in queue:
        state, read, stack = current
        if read == len(word) and machine.may_stop(state, stack):
            return Search(met, current, True)
        if len(met) > most:
            return Search(met, None, False)
        budget.spend((10 + len(stack) // 8) * (1 + len(machine.outgoing[state])))
        for number in machine.outgoing[state]:
            move = machine.moves[number]
            applies = stack[: len(move.pop)] == move.pop and word.startswith(move.read, read)
            if applies and (after := _after(current, move)) not in met:
                met[after] = (current, number)
                queue.append(after)
    return Search(met, None, True)


def furthest(found: Search) -> Run:
    """The run that accepts, or else one that reads the most and then goes on as far as it can."""
    most = max(each.read for each in found.met)
    furthest = [each for each in found.met if each.read == most]
    return found.run_to(found.accepted or furthest[-1 if found.is_complete else 0])


def replayed(machine: Pushdown, moves: Iterable[int], budget: Budget) -> Run:
    """The run that takes these moves, which are known to apply."""
    numbers = list(moves)
    stops = (state for state in machine.starts if machine.may_stop(state, machine.stack))
    state = machine.moves[numbers[0]].source if numbers else next(stops)
    run = Run([Configuration(state, 0, machine.stack)], numbers)
    for number in numbers:
        run.configurations.append(_after(run.configurations[-1], machine.moves[number]))
        budget.spend(20 + len(run.configurations[-1].stack))
    return run
