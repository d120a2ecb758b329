"""Other ways in which a wrong machine may have been meant."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.answers.transducer.written import WrittenTransducer
from grader.errors import Message
from grader.phrases import quote
from grader.problems.spelling import Respelling, Speller
from grader.problems.types.common.rereading import read_as
from grader.problems.types.transducer.feedback import outputs_of, shown_output
from grader.theory.transducers.machine import Transducer

_MOST_MISSPELT = 3
# These may be symbols, so only the reference can tell that they stand for no output.
_FOR_NOTHING = ("-", "–", "—", "_", "e", "∅", "~", "!", "none", "null", "nil", "nothing")


class Rereading(NamedTuple):
    answer: WrittenTransducer
    notes: Sequence[Message] = ()
    misspelt: int = 0  # how many names; each is one slip


def with_outputs_as_meant(answer: WrittenTransducer, reference: Transducer) -> Rereading:
    """An output that no right machine gives may be a right one in other letters, or mean none."""
    machine, known = answer.machine, sorted(outputs_of(reference))
    symbols = set("".join(known))
    meant = {}
    for output in sorted(outputs_of(machine) - set(known)):
        twins = [each for each in known[:100] if each.casefold() == output.casefold()]
        if symbols.issuperset(output):
            continue
        if len(twins) == 1:
            meant[output] = twins[0]
        elif output.casefold() in _FOR_NOTHING:
            meant[output] = ""
    if not meant:
        return Rereading(answer)
    moves = tuple(m._replace(output=meant.get(m.output, m.output)) for m in machine.moves)
    outputs = machine.outputs and tuple(meant.get(each, each) for each in machine.outputs)
    notes = [
        Message("output-read-as", f"The output {quote(typed)} was read as {shown_output(output)}.")
        for typed, output in list(meant.items())[:3]
    ]
    return Rereading(_with(answer, replace(machine, moves=moves, outputs=outputs)), notes)


def _with(answer: WrittenTransducer, machine: Transducer) -> WrittenTransducer:
    """`machine` has the answer's moves in their order, and some may have become equal."""
    spots = dict(zip(machine.moves, answer.move_spots))
    return replace(
        answer, machine=replace(machine, moves=tuple(spots)), move_spots=[*spots.values()]
    )


def with_names_as_meant(answer: WrittenTransducer) -> Iterator[Rereading]:
    """First with the names that differ only in letter case or the like, and then with all."""
    names = answer.machine.names
    declared = {name: state for state, name in enumerate(names) if state not in answer.undeclared}
    speller = Speller(declared if answer.undeclared else ())
    matches = ((state, speller.match(names[state])) for state in answer.undeclared)
    found = [Respelling(state, declared[m.name], m.is_free) for state, m in matches if m]
    free = [each for each in found if each.is_free]
    misspelt = len(found) - len(free)
    if free:
        yield _respelled(answer, free, 0)
    if 0 < misspelt <= _MOST_MISSPELT:
        yield _respelled(answer, found, misspelt)


def _respelled(answer: WrittenTransducer, found: list[Respelling], misspelt: int) -> Rereading:
    machine, names = answer.machine, answer.machine.names
    meant = {each.state: each.meant for each in found}
    kept = [state for state in range(len(names)) if state not in meant]
    number = {state: at for at, state in enumerate(kept)}
    number |= {state: number[other] for state, other in meant.items()}
    merged = Transducer(
        tuple(names[state] for state in kept),
        number[machine.start],
        tuple(m._replace(source=number[m.source], target=number[m.target]) for m in machine.moves),
        machine.outputs and tuple(machine.outputs[state] for state in kept),
    )
    other = replace(
        _with(answer, merged),
        state_spots=[answer.spot_of_state(state) for state in kept],
        undeclared={number[s]: why for s, why in answer.undeclared.items() if s not in meant},
    )
    notes = [read_as(names[s], names[m], answer.spot_of_state(s)) for s, m, _ in found[:5]]
    return Rereading(other, notes, misspelt)
