"""From a Moore machine to a Mealy machine, and back."""

from collections import Counter

from grader.limits import Budget
from grader.theory.automata.constructions import fresh_name
from grader.theory.transducers.machine import Move, Transducer


def to_mealy(machine: Transducer) -> Transducer:
    """Each move takes the output of the state that it enters. The first output is lost."""
    moves = tuple(move._replace(output=machine.output_of(move)) for move in machine.moves)
    return Transducer(machine.names, machine.start, moves)


def moore_states(machine: Transducer, first: str | None) -> list[tuple[int, str]]:
    """Each reachable state, once for each output with which it is entered. The start is first.

    Where no `first` output is asked for, the start takes one that saves a state.
    """
    moves = (move for state in machine.reachable() for move in machine.moves_from(state))
    pairs = sorted({(move.target, machine.output_of(move)) for move in moves})
    if first is None:
        first = next((output for state, output in pairs if state == machine.start), "")
    return list(dict.fromkeys([(machine.start, first), *pairs]))


def to_moore(machine: Transducer, budget: Budget, first: str | None = None) -> Transducer:
    """If the machine is a minimal Mealy machine, this is a minimal Moore machine."""
    pairs = moore_states(machine, first)
    numbers = {pair: number for number, pair in enumerate(pairs)}
    moves: list[Move] = []
    for source, (state, _) in enumerate(pairs):
        budget.spend(40 + 40 * len(machine.rows[state]))
        moves += (
            Move(source, move.read, numbers[move.target, machine.output_of(move)])
            for move in machine.moves_from(state)
        )
    return Transducer(_names(machine, pairs), 0, tuple(moves), tuple(pair[1] for pair in pairs))


def _names(machine: Transducer, pairs: list[tuple[int, str]]) -> tuple[str, ...]:
    """A state q that is split becomes q_0 and q_1, for the outputs 0 and 1."""
    copies = Counter(state for state, _ in pairs)
    taken = {machine.names[state] for state in copies if copies[state] == 1}
    names = []
    for number, (state, output) in enumerate(pairs):
        name = machine.names[state]
        if copies[state] > 1:
            tag = output if output.isalnum() and len(output) < 9 else number if output else "ε"
            name = fresh_name(f"{name}_{tag}", taken)
        taken.add(name)
        names.append(name)
    return tuple(names)
