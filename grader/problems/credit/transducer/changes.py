"""The single changes to a machine that could mend its output on one input."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from grader.theory.automata.constructions import fresh_name
from grader.theory.transducers.compare import Difference, counts_first
from grader.theory.transducers.machine import Move, Transducer


class Change(NamedTuple):
    """A move is taken out, or put in, or both. With neither, it is a change to `state`."""

    result: Transducer
    state: int  # where to look
    old: Move | None = None
    new: Move | None = None
    output: str | None = None  # the state's new one; if none, the state becomes the start
    copied: int | None = None  # the state of which a new one, put into `old`, is a copy


def _swapped(machine: Transducer, old: Move | None, new: Move | None) -> Change:
    moves = [move for move in machine.moves if move != old] + ([new] if new else [])
    source = next(move.source for move in (old, new) if move)
    return Change(replace(machine, moves=tuple(moves)), source, old, new)


def _with_output(machine: Transducer, state: int, output: str) -> Change:
    outputs = list(machine.outputs or ())
    outputs[state] = output
    return Change(replace(machine, outputs=tuple(outputs)), state, output=output)


def changes(machine: Transducer, reference: Transducer, wrong: Difference) -> Iterator[Change]:
    """Whatever mends the machine alters its run on the wrong input, so only that is searched.

    The input is the shortest, so an output can be wrong only at its end.
    """
    word, states = wrong.word, range(len(machine.names))
    run = machine.run(word)
    taken = [machine.moves[number] for number in run.moves]
    expected = reference.output(word, with_first=False) or ""
    if not word:
        yield _with_output(machine, machine.start, reference.first_output)
    elif run.output is None:
        rest = word[sum(len(move.read) for move in taken) :]
        output = expected[sum(len(machine.output_of(move)) for move in taken) :]
        yield from _where_stuck(machine, reference, Move(run.state, rest, 0, output))
    else:
        output = expected[len(run.output) - len(machine.output_of(taken[-1])) :]
        if machine.is_moore:
            yield _with_output(machine, taken[-1].target, output)
        else:
            yield _swapped(machine, taken[-1], taken[-1]._replace(output=output))
    for move in dict.fromkeys(reversed(taken)):
        others = (state for state in states if state != move.target)
        yield from (_swapped(machine, move, move._replace(target=state)) for state in others)
    for state in states:
        other = replace(machine, start=state)
        may_fit = not counts_first(other, reference) or other.first_output == reference.first_output
        if state != machine.start and may_fit:
            yield Change(other, state)


def _where_stuck(machine: Transducer, reference: Transducer, needed: Move) -> Iterator[Change]:
    """A move is missing, or has the wrong symbol, or is one too many."""
    own = [machine.moves[number] for number in machine.outgoing[needed.source]]
    usable = set(machine.moves_from(needed.source))
    reads = sorted({move.read for move in reference.moves} - {move.read for move in own})
    for move in own:
        if move not in usable:
            yield _swapped(machine, move, None)
            yield from (_swapped(machine, move, move._replace(read=read)) for read in reads)
    if all(move.read != needed.read for move in own):
        added = needed._replace(output="") if machine.is_moore else needed
        for state in range(len(machine.names)):
            yield _swapped(machine, None, added._replace(target=state))
        for move in own:
            yield _swapped(machine, move, move._replace(read=needed.read))


def insertions(machine: Transducer, word: str) -> Iterator[Change]:
    """For a counter or chain that is one state short: a new state in the middle of a move.

    It is a copy of the state at either end. A Mealy machine's old output comes before it or after,
    and the other half of the move takes an output that the same symbol has elsewhere.
    """
    new = len(machine.names)
    names = (*machine.names, fresh_name("new", machine.names))
    for move in dict.fromkeys(machine.moves[each] for each in reversed(machine.run(word).moves)):
        outputs = dict.fromkeys(each.output for each in machine.moves if each.read == move.read)
        halves = [(move.output, each) for each in outputs]
        halves += [(each, move.output) for each in outputs if each != move.output]
        for model in dict.fromkeys(move[0:3:2]):
            own = machine.outputs and (*machine.outputs, machine.outputs[model])
            for others in _copied_moves(machine, model, move.read):
                for first, second in halves:
                    ways = [each for each in machine.moves if each != move]
                    ways += [move._replace(target=new, output=first), *others]
                    ways.append(move._replace(source=new, output=second))
                    result = Transducer(names, machine.start, tuple(ways), own)
                    yield Change(result, move.source, move, copied=model)


def _copied_moves(machine: Transducer, model: int, but: str) -> list[tuple[Move, ...]]:
    """A loop's copy may be a loop too, or lead back to the model."""
    new = len(machine.names)
    moves = tuple(
        move._replace(source=new) for move in machine.moves_from(model) if move.read != but
    )
    looping = tuple(move._replace(target=new) if move.target == model else move for move in moves)
    return list(dict.fromkeys([looping, moves]))
