"""Lazy answers and single slips for Turing machines, and for the run of a given one."""

from collections import Counter
from dataclasses import replace
from itertools import product

from grader.answers.turing.configurations import shown_configuration
from grader.answers.turing.written import WrittenTuring
from grader.theory.turing.machine import BLANK, LEFT, RIGHT, STAY, Move, Turing
from grader.theory.turing.progress import Progress
from tests.strategies_context_free import some

YES = "yes"
_SHIFTS = (LEFT, STAY, RIGHT)
_LONGEST_WRITTEN = 12


def built(rows, start=0):
    """From (state, read, state, write, shift). Any value names a state, and YES accepts."""
    rows = list(rows)
    states = list(dict.fromkeys([start, YES, *(row[at] for row in rows for at in (0, 2))]))
    number = {state: at for at, state in enumerate(states)}
    moves = (Move(number[p], (a,), number[q], (b,), (shift,)) for p, a, q, b, shift in rows)
    names = tuple(YES if state == YES else f"q{at}" for at, state in enumerate(states))
    return Turing(names, 0, frozenset([number[YES]]), frozenset(), tuple(moves))


def handed_in(problem, machine):
    common = {"alphabet": problem.alphabet, "limits": problem.limits, "spot": problem.reference}
    document = WrittenTuring(machine, **common).document()
    return {key: value for key, value in document.items() if key != "alphabet"}


def model_of(problem):
    return problem.solve().exhibit.shown.machine


def one_pass(step, start, words):
    """A DFA with the moves that these words take, which accepts where one of them ends."""
    rows = {}
    for word in words:
        state = start
        for symbol in word:
            rows[state, symbol, (state := step(state, symbol)), symbol, RIGHT] = None
        rows[state, BLANK, YES, BLANK, STAY] = None
    return built(rows, start)


def shape_checkers(words):
    """Each accepts all the members, and looks only at what a small DFA can see."""

    def next_block(blocks, symbol):
        return blocks if blocks.endswith(symbol) else (blocks + symbol)[-3:]

    def ends_and_parities(state, symbol):
        first, _, odd = state
        return first or symbol, symbol, "".join(sorted({*odd} ^ {symbol}))

    yield "the shape alone", one_pass(lambda _, symbol: symbol, "", words)
    yield "the shape alone", one_pass(next_block, "", words)
    yield "the length alone", one_pass(lambda count, _: (count + 1) % 2, 0, words)
    yield "the length alone", one_pass(lambda count, _: (count + 1) % 6, 0, words)
    yield "a DFA that approximates", one_pass(ends_and_parities, ("", "", ""), words)
    yield "a DFA that approximates", one_pass(lambda s, a: ((s[0] + 1) % 6, a), (0, ""), words)


def writing(state, output):
    """From a blank cell: writes the output leftwards, and halts on its first symbol."""
    cells = list(enumerate(output))
    for at, symbol in reversed(cells):
        source = state if at == len(cells) - 1 else (state, at)
        yield (
            (source, BLANK, (state, at - 1), symbol, LEFT)
            if at
            else (source, BLANK, YES, symbol, STAY)
        )
    if not cells:
        yield state, BLANK, YES, BLANK, STAY


def listing(cases):
    """It erases the input as it follows a tree of words, and then writes what was listed."""
    rows = [
        (word[:n], word[n], word[: n + 1], BLANK, RIGHT)
        for word, _ in cases
        for n in range(len(word))
    ]
    rows += (row for word, output in cases for row in writing(word, output))
    return built(dict.fromkeys(rows), "")


def fixed_guesses(symbols):
    """To accept everything, which also leaves the tape as it is; to reject it; and to erase it."""
    scan = [(0, symbol, 0, symbol, RIGHT) for symbol in symbols]
    yield built((0, symbol, YES, symbol, STAY) for symbol in [*symbols, BLANK])
    yield built([*scan, (0, BLANK, YES, BLANK, STAY)])
    yield built([*scan, (0, BLANK, 1, BLANK, STAY)])
    yield built([*((0, symbol, 0, BLANK, RIGHT) for symbol in symbols), *writing(0, "")])
    back = [(1, symbol, 1, symbol, LEFT) for symbol in symbols]
    yield built([*scan, (0, BLANK, 1, BLANK, LEFT), *back, (1, BLANK, YES, BLANK, RIGHT)])


def endless(symbols):
    """It stands still, runs off, or sweeps over a tape that grows."""
    every = [*symbols, BLANK]
    yield from (built((0, symbol, 0, symbol, way) for symbol in every) for way in (STAY, RIGHT))
    sweeps = [(way, each, way, each, way) for way in (RIGHT, LEFT) for each in symbols]
    yield built([*sweeps, *((way, BLANK, -way, symbols[0], -way) for way in (RIGHT, LEFT))], RIGHT)


def random_machine(rng, count, symbols):
    every, targets = [*symbols, BLANK, "X"], [*range(count), YES]
    return built(
        (state, read, rng.choice(targets), rng.choice([read, *every]), rng.choice([LEFT, RIGHT]))
        for state, read in product(range(count), every)
        if rng.random() < 0.8
    )


def heap_of(machines):
    """The first is in use, and moving the start picks any of the others."""
    rows = []
    for at, each in enumerate(machines):
        name = {s: YES if s in each.accepting else (at, s) for s in range(len(each.names))}
        rows += ((name[p], *a, name[q], *b, *shift) for p, a, q, b, shift in each.moves)
    return built(rows, (0, machines[0].start))


def lazy_machines(problem, rng):
    symbols, model = problem.reference.symbols, model_of(problem)
    members = [case for case in problem.trial.cases if case.expected is not None]
    guesses = list(fixed_guesses(symbols))
    yield from (("a fixed guess", each) for each in guesses)
    yield from (("a machine that never halts", each) for each in endless(symbols))
    if problem.own_rules.output:
        erase = [(0, symbol, 0, BLANK, RIGHT) for symbol in symbols]
        outputs = Counter(c.expected for c in members if len(c.expected) <= _LONGEST_WRITTEN)
        for output, _ in outputs.most_common(2):
            yield "a constant", built([*erase, *writing(0, output)])
    elif not problem.reference.regular:  # or a DFA would be an honest answer
        yield from shape_checkers([word for word, _ in members])
    for count in (2, 10, 30):
        yield f"the first {count} strings", listing(members[:count])
    yield from (("a random answer", random_machine(rng, n, symbols)) for n in (2, 3, 5, 8))
    if model.tapes == 1:
        yield "many guesses in one", heap_of([*guesses, model])


def lazy(problem, rng):
    yield from ((name, handed_in(problem, each)) for name, each in lazy_machines(problem, rng))
    if given := problem.given_machine:
        yield "what was given", handed_in(problem, given.machine)
        for each in changed(given.machine, rng, 1):
            yield "what was given, damaged", handed_in(problem, each)


def move_changes(machine):
    """For each kind of change, the move that goes and the move that comes."""
    states, symbols = range(len(machine.names)), machine.symbols

    def on_one_tape(part, values):
        for old, at, value in product(machine.moves, range(machine.tapes), values):
            row = getattr(old, part)
            yield old, old._replace(**{part: (*row[:at], value, *row[at + 1 :])})

    reads, shifts = (list(product(each, repeat=machine.tapes)) for each in (symbols, _SHIFTS))
    added = [
        (None, Move(source, read, target, read, shift))
        for source, read, target, shift in product(states, reads, states, shifts)
        if source not in machine.accepting
    ]
    return [
        [(old, old._replace(target=state)) for old in machine.moves for state in states],
        on_one_tape("write", symbols),
        on_one_tape("shift", _SHIFTS),
        on_one_tape("read", symbols),
        [(old, None) for old in machine.moves],
        added,
    ]


def changed(machine, rng, count):
    """So many of each kind of change to a move; then a wrong mark, and a wrong start."""
    for kind in move_changes(machine):
        for old, new in some(rng, (each for each in kind if each[1] not in machine.moves), count):
            moves = (new if move == old else move for move in (*machine.moves, None))
            yield replace(machine, moves=tuple(filter(None, moves)))
    states = [state for state in range(len(machine.names)) if state not in machine.rejecting]
    yield replace(machine, accepting=machine.accepting ^ {rng.choice(states)})
    yield replace(machine, start=rng.choice([each for each in states if each != machine.start]))


def slips(problem, rng):
    return (handed_in(problem, each) for each in changed(model_of(problem), rng, 2))


def double_slips(problem, rng):
    for each in changed(model_of(problem), rng, 1):
        yield handed_in(problem, rng.choice(list(changed(each, rng, 1))))


# Runs


def run_of(problem, choose):
    """`choose` gives the move to take at each step, or None to halt."""
    machine = problem.written.machine
    now, entries = Progress.start(machine, problem.word), []
    while len(entries) < 2 * len(problem.steps):
        entries.append(shown_configuration(now.configuration(), machine.names, problem.alphabet))
        if not (move := choose(now)):
            break
        now.take(move)
        now.leave_edges(machine.is_one_way)
    return {"run": entries}


def lazy_runs(problem, rng):
    machine, steps = problem.written.machine, len(problem.steps) - 1

    def blindly(make):
        return run_of(problem, lambda now: now.steps < steps and make(now))

    for shift in (STAY, RIGHT):
        yield "a fixed guess", blindly(lambda now, s=shift: Move(0, (), now.state, now.read, (s,)))
    for _ in range(10):
        yield "a random answer", blindly(lambda _: rng.choice(machine.moves))


def run_slips(problem, rng):
    """One entry is left out or is wrong; or one step is wrong, and the rest follow from it."""
    machine, right = problem.written.machine, problem.texts

    def with_a_wrong_step(at, part, value):
        def choose(now):
            numbers = machine.options.get((now.state, now.read))
            move = numbers and machine.moves[numbers[0]]
            return move._replace(**{part: value}) if now.steps == at else move

        return run_of(problem, choose)["run"]

    parts = {"target": range(len(machine.names)), "write": [(s,) for s in machine.symbols]}
    for at in some(rng, range(len(right) - 1), 4):
        yield {"run": right[:at] + right[at + 1 :]}
        part = rng.choice(list(parts))
        run = with_a_wrong_step(at, part, rng.choice(parts[part]))
        yield {"run": run}
        yield {"run": [*right[: at + 1], run[at + 1], *right[at + 2 :]]}


LAZY = {"turing": lazy, "turing run": lazy_runs}
SLIPS = {"turing": slips, "turing run": run_slips}
