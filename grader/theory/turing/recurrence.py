"""Proves that a deterministic run never ends, by Lin and Rado's recurrence (1965).

Say that a machine is in one state at two times, and a head has gone d cells to the right between
them. If all that lies from the leftmost cell it visited onwards is now there again, d cells further
right, then it must do the same again, and so on for ever. The same holds to the left. With d = 0
for every head, a configuration repeats.
"""

from typing import NamedTuple

from grader.theory.turing.machine import BLANK, Turing
from grader.theory.turing.progress import Progress

_COST_OF_A_STEP = 12  # for each tape
_CELLS_TO_A_STEP = 8


class Cycle(NamedTuple):
    period: int
    drift: tuple[int, ...]  # how far each head gets in a period


def watch(machine: Turing, now: Progress, steps: int) -> tuple[Cycle | None, int]:
    """Takes up to `steps` steps, until what `now` was recurs. Also gives the work done."""
    then, work = now.copy(), now.size // _CELLS_TO_A_STEP
    read = then.read
    places = _places(then)
    lowest, highest = places.copy(), places.copy()
    has_bumped = [False] * machine.tapes
    options = machine.options.get((now.state, read), ())
    for _ in range(steps):
        if len(options) != 1:
            break
        now.take(machine.moves[options[0]])
        for at, head in enumerate(now.heads):
            place = head - now.origins[at]
            if place < 0 and machine.is_one_way:
                has_bumped[at] = True
            elif place < lowest[at]:
                lowest[at] = place
            elif place > highest[at]:
                highest[at] = place
        now.leave_edges(machine.is_one_way)
        work += _COST_OF_A_STEP * (1 + machine.tapes)
        key = (now.state, now.read)
        if key == (then.state, read):
            work += 30 + now.size // _CELLS_TO_A_STEP
            drift = tuple(b - a for a, b in zip(places, _places(now)))
            # The edge of a one-way tape stops a drift to the left, and is left behind on the right.
            is_free = not any(
                d and machine.is_one_way and (d < 0 or has_bumped[at]) for at, d in enumerate(drift)
            )
            spans = enumerate(zip(lowest, highest, drift))
            if is_free and all(_recurs(then, now, at, *span) for at, span in spans):
                return Cycle(now.steps - then.steps, drift), work
            if work > 200 * steps:  # the tape is long, and the state comes round often
                break
        options = machine.options.get(key, ())
    return None, work


def _places(now: Progress) -> list[int]:
    return [head - origin for head, origin in zip(now.heads, now.origins)]


def _recurs(then: Progress, now: Progress, at: int, lowest: int, highest: int, drift: int) -> bool:
    """Whether all of this tape that the machine can ever see again is as it was."""
    reach = len(now.tapes[at]) + abs(drift)  # from any cell that was visited, past both ends
    first = lowest - reach if drift < 0 else lowest
    last = highest + reach if drift > 0 else highest
    return _cells(then, at, first, last) == _cells(now, at, first + drift, last + drift)


def _cells(now: Progress, at: int, first: int, last: int) -> list[str]:
    tape, origin = now.tapes[at], now.origins[at]
    start, end = first + origin, last + origin + 1
    ahead = [BLANK] * min(max(1 - start, 0), end - start)
    cells = ahead + tape[max(start, 1) : max(min(end, len(tape) - 1), 1)]
    return cells + [BLANK] * (end - start - len(cells))
