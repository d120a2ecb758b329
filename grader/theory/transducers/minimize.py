"""The smallest machine of a kind, and a fingerprint of what a machine does."""

import hashlib
import json

from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.theory.automata.dfa import DFA
from grader.theory.automata.minimize import equivalence_classes
from grader.theory.automata.partition import Partition
from grader.theory.transducers.convert import to_mealy
from grader.theory.transducers.machine import Transducer

_DIGITS_FOR_MOVES = 48  # of a fingerprint's 64; the rest are for the first output


def as_dfa(machine: Transducer, budget: Budget) -> DFA:
    """Its states are those of `machine.reachable()`, labelled with their outputs.

    There is a column for each read. A missing move shows in the label, so it can be a loop.
    """
    order = machine.reachable()
    numbers = {state: number for number, state in enumerate(order)}
    reads = sorted({read for state in order for read in machine.rows[state]})
    budget.spend(len(order) * (30 + 15 * len(reads)))
    rows, labels = [], []
    for state in order:
        moves = list(machine.moves_from(state))
        targets = {move.read: move.target for move in moves}
        rows.append(tuple(numbers[targets.get(read, state)] for read in reads))
        own = machine.outputs[state] if machine.outputs else ""
        labels.append((own, tuple((move.read, move.output) for move in moves)))
    columns = Partition(CharSet(((column, column),)) for column in range(len(reads)))
    return DFA(columns, rows, labels)


def classes(machine: Transducer, budget: Budget) -> list[list[int]]:
    """The reachable states, in groups that no input tells apart. The start's group is first."""
    found: dict[int, list[int]] = {}
    for state, block in zip(machine.reachable(), equivalence_classes(as_dfa(machine, budget))):
        found.setdefault(block, []).append(state)
    return list(found.values())


def minimize(machine: Transducer, budget: Budget) -> Transducer:
    """Of the same kind, with its states numbered breadth-first. Missing moves stay missing."""
    groups = classes(machine, budget)
    numbers = {state: number for number, group in enumerate(groups) for state in group}
    kept = [group[0] for group in groups]
    moves = tuple(
        move._replace(source=numbers[state], target=numbers[move.target])
        for state in kept
        for move in machine.moves_from(state)
    )
    outputs = machine.outputs and tuple(machine.outputs[state] for state in kept)
    return Transducer(tuple(machine.names[state] for state in kept), 0, moves, outputs)


def minimal_mealy(machine: Transducer, budget: Budget) -> Transducer:
    return minimize(to_mealy(machine), budget)


def fingerprint(minimal: Transducer, first: str | None, salt: str = "") -> str:
    """Of a minimal Mealy machine, and of a Moore machine's first output if that counts.

    Saved results and self-check files hold these, so the recipe is fixed.
    """

    def digest(value: object) -> str:
        return hashlib.sha256(json.dumps([salt, value]).encode("ascii")).hexdigest()

    of_moves = digest(minimal.moves)[:_DIGITS_FOR_MOVES]
    return of_moves + digest([of_moves, first])[_DIGITS_FOR_MOVES:]


def have_same_moves(a: str, b: str) -> bool:
    """Whether two fingerprints are equal but for the first output."""
    return a[:_DIGITS_FOR_MOVES] == b[:_DIGITS_FOR_MOVES]
