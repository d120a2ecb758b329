"""Lazy answers and single slips for Mealy and Moore machines."""

from dataclasses import replace

from grader.limits import Budget
from grader.problems.types.transducer.feedback import outputs_of
from grader.theory.transducers.convert import to_mealy, to_moore
from tests.strategies_context_free import some
from tests.transducers import built, random_machine


def handed_in(problem, machine):
    """As a document, in the kind that is asked for."""
    if problem.constraints.kind == "moore" and not machine.is_moore:
        machine = to_moore(machine, Budget(), problem.first_output)
    elif problem.constraints.kind == "mealy":
        machine = to_mealy(machine)
    return as_it_is(problem, machine)


def as_it_is(problem, machine):
    return problem.reference.remade(machine).entry(problem.alphabet, problem.dialect)


def listing(reference, depth):
    """A tree that is right on the inputs of so many moves, and then stays as it is."""
    states, moves = [(reference.start, 0)], []
    for number, (state, level) in enumerate(states):
        for move in reference.moves_from(state):
            target = len(states) if level < depth else number
            states += [(move.target, level + 1)] * (level < depth)
            moves.append((number, move.read, target, reference.output_of(move)))
    return built(moves)


def heap_of(machines):
    """The first is in use, and moving the start picks any of the others."""
    moves, base = [], 0
    for each in map(to_mealy, machines):
        moves += [(base + m.source, m.read, base + m.target, m.output) for m in each.moves]
        base += len(each.names)
    return built(moves)


def lazy_machines(problem, rng):
    reference, is_moore = problem.reference.machine, problem.constraints.kind == "moore"
    reads, outputs = sorted({m.read for m in reference.moves}), sorted(outputs_of(reference))
    for output in outputs:
        yield "a fixed guess", built([(0, read, 0, output) for read in reads])
    yield "a fixed guess", built([(0, read, 0, read) for read in reads])
    for order in (outputs, outputs[::-1]):
        pairs = [(read, order[at % len(order)]) for at, read in enumerate(reads)]
        yield "a fixed guess", built([(0, read, 0, output) for read, output in pairs])
    for depth in (1, 2):
        yield "the first inputs", listing(reference, depth)
    for count in (2, 3, 4, 5, 8) * 3:
        yield "a random answer", random_machine(rng, count, reads, outputs, is_moore)
    guesses = [random_machine(rng, 4, reads, outputs) for _ in range(8)]
    yield "many guesses in one", heap_of([*guesses, reference])


def lazy(problem, rng):
    yield from ((name, handed_in(problem, each)) for name, each in lazy_machines(problem, rng))
    if given := problem.given and problem.given.machine:
        yield "what was given", as_it_is(problem, given)
        for each in some(rng, machine_slips(given), 4):
            yield "what was given, damaged", as_it_is(problem, each)


def machine_slips(machine):
    """With one target, output or start changed, or with one move left out."""
    states, outputs, moves = range(len(machine.names)), sorted(outputs_of(machine)), machine.moves
    for at, move in enumerate(moves):
        others = [move._replace(target=state) for state in states]
        others += [move._replace(output=each) for each in outputs if not machine.is_moore]
        for new in [(), *((each,) for each in others if each != move)]:
            yield replace(machine, moves=(*moves[:at], *new, *moves[at + 1 :]))
    for at, own in enumerate(machine.outputs or ()):
        for new in (each for each in outputs if each != own):
            yield replace(machine, outputs=(*machine.outputs[:at], new, *machine.outputs[at + 1 :]))
    yield from (replace(machine, start=state) for state in states if state != machine.start)


def slips(problem, rng):
    model = problem.solve().exhibit.shown.machine
    return (as_it_is(problem, each) for each in some(rng, machine_slips(model), 8))


LAZY = {"transducer": lazy}
SLIPS = {"transducer": slips}
