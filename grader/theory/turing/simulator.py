"""Runs a Turing machine on a word. This is the hot path.

A run goes in fast bursts. Between them it is watched for a proof that it never ends. Where several
moves apply, the branches are searched breadth-first, and each is followed in the same way.
"""

from collections import deque
from collections.abc import Hashable
from enum import Enum, auto
from typing import NamedTuple

from grader.theory.turing.machine import Symbols, Turing
from grader.theory.turing.progress import Progress
from grader.theory.turing.recurrence import Cycle, watch

_MOST_CELLS = 2_000_000  # on the tapes of one branch
_MOST_KEPT = 12_000_000  # by all branches together, in units of eight bytes
_COST_OF_A_RUN, _COST_OF_A_PAUSE, _COST_OF_A_BRANCH = 50, 25, 40
_TURN = 5_000  # the work that a branch may do at first, before the others have theirs


class Ending(Enum):
    ACCEPTS = auto()
    REJECTS = auto()  # in a rejecting state
    STUCK = auto()  # no move applies, so it rejects
    ENDLESS = auto()  # proved
    STOPPED = auto()  # it used up its steps, and nothing is known
    BRANCHES = auto()  # several moves apply; `run` never gives this


class Outcome(NamedTuple):
    """Of a nondeterministic machine, a branch that accepts if any does."""

    ending: Ending
    at: Progress
    work: int  # a step on one tape counts 1
    cycle: Cycle | None = None  # None also where the cycle passes through a choice
    dead_ends: tuple[tuple[int, Symbols], ...] = ()  # where other branches had no move


class Simulator:
    def __init__(self, machine: Turing) -> None:
        self.machine = machine
        self.cost = 1 if machine.tapes == 1 else 4 + 3 * machine.tapes
        # Only where just one move applies. Anything else raises KeyError, which ends a burst.
        self._one: list[dict[str, tuple[int, str, int]]] = [{} for _ in machine.names]
        self._several: list[dict[Symbols, tuple[int, list[tuple[int, str, int]]]]] = [
            {} for _ in machine.names
        ]
        for (state, read), options in machine.options.items():
            _, _, target, write, shift = machine.moves[options[0]]
            if len(options) == 1 and machine.tapes == 1:
                self._one[state][read[0]] = (target, write[0], shift[0])
            elif len(options) == 1:
                parts = zip(range(machine.tapes), write, shift)
                self._several[state][read] = (
                    target,
                    [p for p in parts if p[1:] != (read[p[0]], 0)],
                )

    def run(self, word: str, most: int) -> Outcome:
        """Does about `most` work at the most."""
        found = self._follow(Progress.start(self.machine, word), len(word), most)
        return self._search(found, len(word), most) if found.ending is Ending.BRANCHES else found

    def advance(self, now: Progress, steps: int) -> int:
        """Takes up to `steps` steps, while just one move applies. Gives the work done."""
        first, work = now.steps, 0
        burst = self._burst if self.cost == 1 else self._burst_on_tapes
        while True:
            burst(now, first + steps - now.steps)
            work += _COST_OF_A_PAUSE
            # At the edge of a one-way tape every step may pause, and then fewer are taken.
            has_done_enough = now.steps - first >= steps or work > steps + 10 * _COST_OF_A_PAUSE
            if not now.leave_edges(self.machine.is_one_way) or has_done_enough:
                return work + (now.steps - first) * self.cost

    def _burst(self, now: Progress, steps: int) -> None:
        rows, state, tape, head, done = self._one, now.state, now.tapes[0], now.heads[0], 0
        try:
            for done in range(steps):  # noqa: B007 (it is read after the loop)
                state, tape[head], shift = rows[state][tape[head]]
                head += shift
            done = steps
        except KeyError:
            pass
        now.state, now.heads[0] = state, head
        now.steps += done

    def _burst_on_tapes(self, now: Progress, steps: int) -> None:
        rows, state, tapes, heads, done = self._several, now.state, now.tapes, now.heads, 0
        cell = list.__getitem__
        try:
            for done in range(steps):  # noqa: B007 (it is read after the loop)
                state, changes = rows[state][tuple(map(cell, tapes, heads))]
                for at, symbol, shift in changes:
                    tapes[at][heads[at]] = symbol
                    heads[at] += shift
            done = steps
        except KeyError:
            pass
        now.state = state
        now.steps += done

    def _follow(self, now: Progress, length: int, most: int) -> Outcome:
        """Up to its end or its next choice. Most runs end within the first burst."""
        machine, work, burst = self.machine, _COST_OF_A_RUN + length, 60 + 2 * length * length
        while True:
            work += self.advance(now, max(min(burst, (most - work) // self.cost), 1))
            if now.state in machine.accepting:
                return Outcome(Ending.ACCEPTS, now, work)
            options = machine.options.get((now.state, now.read))
            if not options:
                is_meant = now.state in machine.rejecting
                return Outcome(Ending.REJECTS if is_meant else Ending.STUCK, now, work)
            if len(options) > 1:
                return Outcome(Ending.BRANCHES, now, work)
            if work >= most or now.size > _MOST_CELLS:
                return Outcome(Ending.STOPPED, now, work)
            cycle, watching = watch(machine, now, 12 + 2 * length + min(burst, most - work) // 200)
            work += watching
            if cycle:
                return Outcome(Ending.ENDLESS, now, work, cycle)
            burst = min(3 * burst, most)

    def _search(self, first: Outcome, length: int, most: int) -> Outcome:
        """Breadth-first through the configurations at which several moves apply."""
        work, kept, longest, endless = first.work + 4 * _COST_OF_A_BRANCH, 0, first, None
        choices, dead_ends = _Choices(self.machine), dict[tuple[int, Symbols], None]()
        queue = deque((each, 0, _TURN) for each in choices.branches(first.at, None))
        while queue and work < most and kept < _MOST_KEPT:
            now, source, turn = queue.popleft()
            size = now.size
            found = self._follow(now, length, min(turn, most - work))
            work, kept = work + found.work, kept + now.size - size
            if found.ending is Ending.ACCEPTS:
                return found._replace(work=work)
            if found.ending is Ending.STOPPED:
                queue.append((now, source, 2 * turn))
            elif found.ending is Ending.BRANCHES:
                more = choices.branches(now, source)
                work += now.size + (_COST_OF_A_BRANCH + now.size // 16) * (2 + len(more))
                kept += (100 + now.size) * (1 + len(more))
                queue += ((each, len(choices.places) - 1, _TURN) for each in more)
            elif found.ending is Ending.ENDLESS:
                endless = endless or found
            else:
                dead_ends[now.state, now.read] = None
                longest = found if longest is first or now.steps > longest.at.steps else longest
        if queue:
            return Outcome(Ending.STOPPED, queue[0][0], work)
        if endless is None and (again := choices.on_a_cycle()):
            endless = Outcome(Ending.ENDLESS, again, work)
        return (endless or longest)._replace(work=work, dead_ends=tuple(dead_ends))


class _Choices:
    """The graph of the configurations at which several moves apply."""

    def __init__(self, machine: Turing) -> None:
        self.machine = machine
        self.numbers: dict[Hashable, int] = {}
        self.places: list[Progress] = []
        self.targets: list[list[int]] = []

    def branches(self, now: Progress, source: int | None) -> list[Progress]:
        """One step on from `now` in each way, or nothing if it was met before."""
        machine, (state, strips) = self.machine, now.configuration()
        # On a two-way tape it makes no difference where the symbols lie.
        key = (state, strips if machine.is_one_way else tuple(each[:2] for each in strips))
        number = self.numbers.setdefault(key, len(self.places))
        if source is not None:
            self.targets[source].append(number)
        if number < len(self.places):
            return []
        self.places.append(now)
        self.targets.append([])
        found = []
        for move in machine.options[state, now.read]:
            other = now.copy()
            other.take(machine.moves[move])
            other.leave_edges(machine.is_one_way)
            other.choices = (move, now.choices)
            found.append(other)
        return found

    def on_a_cycle(self) -> Progress | None:
        """Depth-first, until a path meets itself."""
        path, on_path, done = [(0, iter(self.targets[0]))], {0}, set()
        while path:
            target = next(path[-1][1], None)
            if target is None:
                done.add(path[-1][0])
                on_path.remove(path.pop()[0])
            elif target in on_path:
                return self.places[target]
            elif target not in done:
                path.append((target, iter(self.targets[target])))
                on_path.add(target)
        return None
