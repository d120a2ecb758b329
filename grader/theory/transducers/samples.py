"""A few inputs that show what a machine does."""

from collections import Counter

from grader.theory.transducers.machine import Move, Transducer

_LENGTHS = (3, 6, 12)  # in moves


def sample_inputs(machine: Transducer) -> list[str]:
    """The shortest first. Each step takes the move that has been taken least, so most are seen."""
    taken: Counter[Move] = Counter()
    words = []
    for length in _LENGTHS:
        state, word = machine.start, ""
        for _ in range(length):
            if move := min(machine.moves_from(state), key=taken.__getitem__, default=None):
                taken[move] += 1
                state, word = move.target, word + move.read
        words.append(word)
    return [word for word in dict.fromkeys(words) if word]
