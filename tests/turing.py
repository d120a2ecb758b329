"""Turing machines for tests: written briefly, drawn at random, and run in the plainest way."""

from collections import defaultdict
from itertools import product

from grader.theory.turing.machine import Move, Turing

THREE_BLOCKS = (
    "s _ yes _ S, s a p X R, s Y e Y R, p a p a R, p Y p Y R, p b q Y R, q b q b R, q Z q Z R, "
    "q c r Z L, r a r a L, r b r b L, r Y r Y L, r Z r Z L, r X s X R, e Y e Y R, e Z e Z R, "
    "e _ yes _ S"
)
PALINDROMES = (
    "s _ yes _ S, s a A _ R, s b B _ R, A a A a R, A b A b R, A _ x _ L, B a B a R, B b B b R, "
    "B _ y _ L, x a r _ L, x _ yes _ S, y b r _ L, y _ yes _ S, r a r a L, r b r b L, r _ s _ R"
)
TWO_BLOCKS_ON_TWO_TAPES = (
    "s __ yes __ SS, s a_ p a$ SR, p a_ p aA RR, p b_ q b_ SL, q bA q b_ RL, q _$ yes _$ SS"
)
ADD_ONE = "s 0 s 0 R, s 1 s 1 R, s _ c _ L, c 1 c 0 L, c 0 yes 1 S, c _ yes 1 S"
# Marxen and Buntrock's machine, which halts after 47,176,870 steps on a blank tape.
BUSY_BEAVER = (
    "A _ B 1 R, A 1 C 1 L, B _ C 1 R, B 1 B 1 R, C _ D 1 R, C 1 E _ L, D _ A 1 L, D 1 D 1 L, "
    "E _ yes 1 R, E 1 A _ L"
)


def machine(text, **more):
    """From "state read state write move, …". The first state starts, "yes" accepts, "no" rejects."""
    rows = [each.split() for each in text.split(",")]
    names = tuple(dict.fromkeys(name for row in rows for name in (row[0], row[2])))

    def symbols(text):
        return tuple("" if each == "_" else each for each in text)

    moves = tuple(
        Move(
            names.index(p),
            symbols(a),
            names.index(q),
            symbols(b),
            tuple("LSR".index(d) - 1 for d in ds),
        )
        for p, a, q, b, ds in rows
    )
    accepting, rejecting = ({names.index(n)} if n in names else () for n in ("yes", "no"))
    tapes = len(rows[0][1])
    return Turing(names, 0, frozenset(accepting), frozenset(rejecting), moves, tapes, **more)


def as_language(text, **more):
    """The same text for an assignment."""
    rows = [each.split() for each in text.split(",")]
    rejecting = {"reject": ["no"]} if any(row[2] == "no" for row in rows) else {}
    lines = [f"{p}, {a} -> {q}, {b}, {d}" for p, a, q, b, d in rows]
    return {
        "turing": {"start": rows[0][0], "accept": ["yes"], **rejecting, "transitions": lines} | more
    }


def as_yaml(text):
    """The same text as a student's file."""
    body = as_language(text)["turing"]
    lines = [f"start: {body['start']}", "accept: [yes]", *["reject: [no]"] * ("reject" in body)]
    return "\n".join([*lines, "transitions:", *(f"  - {each}" for each in body["transitions"]), ""])


def random_machine(draw, tapes=1, branching=0.0, **more):
    """Over a, b and the blank. The last state accepts."""
    count, symbols, moves = draw.randint(2, 4), ["", "a", "b"], []
    for state, read in product(range(count), product(symbols, repeat=tapes)):
        for _ in range((draw.random() < 0.93) + (draw.random() < branching)):
            target = count if draw.random() < 0.07 else draw.randrange(count)
            write = tuple(draw.choice(symbols) for _ in range(tapes))
            shift = tuple(draw.choice([-1, -1, 0, 1, 1]) for _ in range(tapes))
            moves.append(Move(state, read, target, write, shift))
    names = tuple(f"q{n}" for n in range(count + 1))
    return Turing(
        names, 0, frozenset([count]), frozenset(), tuple(dict.fromkeys(moves)), tapes, **more
    )


def plain_run(machine, word, most):
    """The state, the steps taken and the tapes when a deterministic machine halts, or None."""
    table = {(move.source, move.read): move for move in machine.moves}
    tapes = [defaultdict(str) for _ in range(machine.tapes)]
    tapes[0].update(enumerate([*machine.before, *word]))
    state, heads = machine.start, [0] * machine.tapes
    for steps in range(most):
        move = table.get((state, tuple(tape[head] for tape, head in zip(tapes, heads))))
        if move is None or state in machine.accepting | machine.rejecting:
            return state, steps, [{at: s for at, s in tape.items() if s} for tape in tapes]
        for at, tape in enumerate(tapes):
            tape[heads[at]] = move.write[at]
            heads[at] += move.shift[at]
            heads[at] = max(heads[at], 0) if machine.is_one_way else heads[at]
        state = move.target
    return None


def in_automata_lib(machine):
    """A two-way machine as the peer's simplest class that can hold it."""
    from automata.tm.dtm import DTM
    from automata.tm.mntm import MNTM
    from automata.tm.ntm import NTM

    def sign(symbol):
        return symbol or "_"

    rows = {machine.start: {}}
    for source, read, target, write, shift in machine.moves:
        acts = tuple((sign(symbol), "NRL"[way]) for symbol, way in zip(write, shift))
        row = rows.setdefault(source, {})
        if machine.tapes > 1:
            row.setdefault(tuple(map(sign, read)), []).append((target, acts))
        else:
            row.setdefault(sign(read[0]), set()).add((target, *acts[0]))
    symbols = {*map(sign, machine.symbols), *"abc01"}
    shared = {
        "states": set(range(len(machine.names))),
        "input_symbols": symbols - {"_"},
        "tape_symbols": symbols,
        "initial_state": machine.start,
        "blank_symbol": "_",
        "final_states": set(machine.accepting),
    }
    if machine.tapes > 1:
        return MNTM(n_tapes=machine.tapes, transitions=rows, **shared)
    if any(machine.clashes()):
        return NTM(transitions=rows, **shared)
    rows = {state: {read: min(acts) for read, acts in row.items()} for state, row in rows.items()}
    return DTM(transitions=rows, **shared)
