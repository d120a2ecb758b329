"""Tells work with a slip in it from machines that are near to right for another reason."""

from grader.theory.automata.graphs import postorder, reachable
from grader.theory.turing import runs
from grader.theory.turing.machine import LEFT, Turing
from grader.theory.turing.simulator import Outcome, Simulator

_FEWEST_MOVES = (4, 8)  # for one change, and for two
_MOST_SPARE_STATES = 3
_MOST_STATES_WITHOUT_A_LOOP = 8
_STEPS_LOOKED_AT = 500


def _targets(machine: Turing) -> list[list[int]]:
    targets: list[list[int]] = [[] for _ in machine.names]
    for (state, _), numbers in machine.options.items():
        targets[state] += (machine.moves[each].target for each in numbers)
    return targets


def _in_use(machine: Turing) -> set[int]:
    return set(reachable([machine.start], _targets(machine)))


def spells_out(simulator: Simulator, word: str, outcome: Outcome) -> bool:
    """Whether the run has a state of its own for each symbol, as in a list of words."""
    machine = simulator.machine
    if len(machine.names) <= len(word):
        return False
    taken = runs.moves_taken(simulator, word, outcome, _STEPS_LOOKED_AT)
    return len({machine.moves[each].source for each in taken}) >= len(word)


def is_a_list(machine: Turing) -> bool:
    """Whether it has many states, all in use, and no loop."""
    targets = _targets(machine)
    # A state is finished after its targets, except where the move closes a loop.
    finished = {state: at for at, state in enumerate(postorder([machine.start], targets))}
    has_loop = any(
        finished[each] >= at for state, at in finished.items() for each in targets[state]
    )
    return not has_loop and len(finished) > _MOST_STATES_WITHOUT_A_LOOP


def is_finite_automaton(machine: Turing) -> bool:
    """One that never goes left, or never changes a cell, can only accept a regular language."""
    moves = machine.moves
    return all(LEFT not in move.shift for move in moves) or all(m.write == m.read for m in moves)


def could_be_work(machine: Turing, changes: int) -> bool:
    """Whether a repair is worth looking for. Each change may add a move."""
    return len(machine.moves) + changes >= _FEWEST_MOVES[changes - 1] and not is_a_list(machine)


def shows_work(answer: Turing, mended: Turing, changes: int, agreed: float) -> bool:
    """A tiny machine, or a heap of guesses of which the change picks one, is no slip."""
    used = _in_use(mended)
    spare = len({move.source for move in mended.moves} - used)
    if spare > min(_MOST_SPARE_STATES, len(used)) and used != _in_use(answer):
        return False
    size = max(sum(move.source in used for move in each.moves) for each in (answer, mended))
    return size >= _FEWEST_MOVES[changes - 1] or (changes == 1 and agreed >= 0.01)
