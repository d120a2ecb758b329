"""Runs a Turing machine on a word. This is the hot path.

A run goes in fast bursts. Between them it is watched for a proof that it never ends. Where several
moves apply, the branches are searched breadth-first, and each is followed in the same way.
"""

from collections import deque
from enum import Enum, auto
from operator import getitem
from typing import Any, NamedTuple

from grader.theory.turing.branches import Branches
from grader.theory.turing.machine import STAY, Symbols, Turing
from grader.theory.turing.progress import EDGE, Progress
from grader.theory.turing.recurrence import Cycle, watch

_MOST_CELLS = 2_000_000  # on the tapes of one branch
_MOST_KEPT = 12_000_000  # by all branches together, in units of eight bytes
_COST_OF_A_RUN, _COST_OF_A_PAUSE, _COST_OF_A_BRANCH = 50, 25, 50
_TURN = 5_000  # the work that a branch may do at first, before the others have theirs


class Ending(Enum):
    ACCEPTS = auto()
    REJECTS = auto()  # in a rejecting state
    STUCK = auto()  # no move applies, so it rejects
    ENDLESS = auto()  # proved
    STOPPED = auto()  # it used up its steps, and nothing is known
    BRANCHES = auto()  # several moves apply; `run` never gives this


_STUCK = Ending.STUCK  # looking up a member of an enum takes as long as several steps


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
        # For each state, what to do on the symbols met so far. The search for a repair makes
        # thousands of machines and runs each only briefly, so these are filled as they are needed.
        self._rows: list[dict[Any, Any]] = [{} for _ in machine.names]
        self._sprint = self._on_one_tape if machine.tapes == 1 else self._on_several_tapes
        marked = dict.fromkeys(machine.rejecting, Ending.REJECTS)
        self._endings = marked | dict.fromkeys(machine.accepting, Ending.ACCEPTS)

    def run(self, word: str, most: int) -> Outcome:
        """Does about `most` work at the most."""
        now, length = Progress.start(self.machine, word), len(word)
        burst = 60 + 2 * length * length
        # Most runs end within this first burst.
        read, options = self._burst(now, burst if burst * self.cost < most else most // self.cost)
        work = _COST_OF_A_RUN + length + now.steps * self.cost
        if options is None and EDGE not in read:
            return Outcome(self._endings.get(now.state, _STUCK), now, work)
        found = self._follow(now, length, most, work)
        return self._search(found, length, most) if found.ending is Ending.BRANCHES else found

    def advance(self, now: Progress, steps: int) -> int:
        """Takes up to `steps` steps, while just one move applies. Gives the work done."""
        first, work = now.steps, 0
        while True:
            read, _ = self._burst(now, first + steps - now.steps)
            work += _COST_OF_A_PAUSE
            # At the edge of a one-way tape every step may pause, and then fewer are taken.
            has_done_enough = now.steps - first >= steps or work > steps + 10 * _COST_OF_A_PAUSE
            if not (EDGE in read and now.leave_edges(self.machine.is_one_way)) or has_done_enough:
                return work + (now.steps - first) * self.cost

    def _burst(self, now: Progress, steps: int) -> tuple[Symbols, list[int] | None]:
        """Stops early at an edge, or unless just one move applies. Gives what applies then."""
        end, machine = now.steps + steps, self.machine
        while True:
            self._sprint(now, end - now.steps)
            read = now.read
            options = machine.options.get((now.state, read))
            if options is None or len(options) > 1 or now.steps >= end:
                return read, options
            _, _, target, write, shift = machine.moves[options[0]]
            if machine.tapes == 1:
                self._rows[now.state][read[0]] = (target, write[0], shift[0])
            else:
                parts = zip(range(machine.tapes), write, shift)
                changes = [part for part, old in zip(parts, read) if part[1:] != (old, STAY)]
                self._rows[now.state][read] = (target, changes)

    def _on_one_tape(self, now: Progress, steps: int) -> None:
        rows, state, tape, head, done = self._rows, now.state, now.tapes[0], now.heads[0], 0
        try:
            for done in range(steps):  # noqa: B007 (it is read after the loop)
                state, tape[head], shift = rows[state][tape[head]]
                head += shift
            done = steps
        except KeyError:
            pass
        now.state, now.heads[0] = state, head
        now.steps += done

    def _on_several_tapes(self, now: Progress, steps: int) -> None:
        rows, state, tapes, heads, done = self._rows, now.state, now.tapes, now.heads, 0
        try:
            for done in range(steps):  # noqa: B007 (it is read after the loop)
                state, changes = rows[state][tuple(map(getitem, tapes, heads))]
                for at, symbol, shift in changes:
                    tapes[at][heads[at]] = symbol
                    heads[at] += shift
            done = steps
        except KeyError:
            pass
        now.state = state
        now.steps += done

    def _follow(self, now: Progress, length: int, most: int, work: int = _COST_OF_A_RUN) -> Outcome:
        """Up to its end or its next choice."""
        machine, burst = self.machine, 60 + 2 * length * length
        while True:
            work += self.advance(now, max(min(burst, (most - work) // self.cost), 1))
            options = machine.options.get((now.state, now.read))
            if not options:
                return Outcome(self._endings.get(now.state, _STUCK), now, work)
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
        branches, dead_ends = Branches(self.machine), dict[tuple[int, Symbols], None]()
        queue = deque((each, 0, _TURN) for each in branches.out_of(first.at, None))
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
                more = branches.out_of(now, source)
                work += (_COST_OF_A_BRANCH * self.machine.tapes + now.size // 8) * (2 + len(more))
                kept += (100 + now.size) * (1 + len(more))
                queue += ((each, len(branches.places) - 1, _TURN) for each in more)
            elif found.ending is Ending.ENDLESS:
                endless = endless or found
            else:
                dead_ends[now.state, now.read] = None
                longest = found if longest is first or now.steps > longest.at.steps else longest
        if queue:
            return Outcome(Ending.STOPPED, queue[0][0], work)
        if endless is None and (again := branches.on_a_cycle()):
            endless = Outcome(Ending.ENDLESS, again, work)
        return (endless or longest)._replace(work=work, dead_ends=tuple(dead_ends))
