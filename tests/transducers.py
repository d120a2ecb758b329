"""Builders and oracles for the tests of Mealy and Moore machines."""

import textwrap

from hypothesis import strategies as st

from grader.answers.answer import Fixed, Reading
from grader.answers.documents.source import Source
from grader.answers.formats.transducer.entries import read_transducer
from grader.answers.formats.yaml.writer import to_yaml
from grader.answers.transducer.written import WrittenTransducer
from grader.errors import Place
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import CharSet
from grader.theory.transducers.machine import Move, Transducer

# Both output 1 where an a follows an a.
MEALY = """\
start: p
transitions:
  p: {a/0: q, b/0: p}
  q: {a/1: q, b/0: p}
"""
MOORE = """\
start: x
outputs: {x: 0, y: 0, z: 1}
transitions:
  x: {a: y, b: x}
  y: {a: z, b: x}
  z: {a: z, b: x}
"""


def reading(alphabet="ab"):
    return Reading(None if alphabet is None else CharSet.of(alphabet))


def read(text, alphabet="ab", name="answer.yaml"):
    return read_transducer(Source(name, textwrap.dedent(text)), reading(alphabet))


def written(machine, alphabet="ab"):
    spot = Fixed(Place("made"))
    return WrittenTransducer(
        machine, alphabet=CharSet.of(alphabet), limits=DEFAULT_LIMITS, spot=spot
    )


def as_yaml(machine, alphabet="ab"):
    return to_yaml(written(machine, alphabet).document())


def built(moves, outputs=None, start=0, count=None):
    count = count or len(outputs or ()) or 1 + max(max(each[0], each[2]) for each in moves)
    names = tuple(f"q{state}" for state in range(count))
    return Transducer(names, start, tuple(Move(*each) for each in moves), outputs)


def random_machine(rng, count, reads="ab", outputs="01", is_moore=False):
    moves = [
        (state, on, rng.randrange(count), "" if is_moore else rng.choice(outputs))
        for state in range(count)
        for on in reads
    ]
    return built(moves, tuple(rng.choices(outputs, k=count)) if is_moore else None, count=count)


@st.composite
def transducers(draw, most=3, reads=("a", "b"), outputs=("0", "1"), is_whole=True):
    """Unless it `is_whole`, it may lack moves, and have some that clash."""
    count, is_moore = draw(st.integers(1, most)), draw(st.booleans())
    state, output = st.integers(0, count - 1), st.sampled_from(outputs)
    counts = st.just(1) if is_whole else st.sampled_from([1, 1, 1, 1, 1, 0, 0, 2])
    moves = [
        (source, on, draw(state), "" if is_moore else draw(output))
        for source in range(count)
        for on in reads
        for _ in range(draw(counts))
    ]
    own = tuple(draw(output) for _ in range(count)) if is_moore else None
    return built(list(dict.fromkeys(moves)), own, draw(state), count)


def brute_output(machine, word, with_first=True):
    """Shares no code with the engine. None if it is stuck, or has a choice."""
    state = machine.start
    output = machine.outputs[state] if machine.outputs and with_first else ""
    while word:
        own = [move for move in machine.moves if move.source == state]
        fitting = [move for move in own if word.startswith(move.read)]
        if len(fitting) != 1:
            return None
        (move,) = fitting
        if any(each != move and each.read.startswith(move.read) for each in own):
            return None
        output += machine.outputs[move.target] if machine.outputs else move.output
        state, word = move.target, word[len(move.read) :]
    return output


def by_name(answer):
    """The machine, whatever the order of its states and moves."""
    machine, names = answer.machine, answer.machine.names
    moves = {(names[m.source], m.read, names[m.target], m.output) for m in machine.moves}
    return names[machine.start], moves, machine.outputs and dict(zip(names, machine.outputs))
