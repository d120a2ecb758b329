"""How well a wrong machine's outputs agree with the reference's, beyond chance.

This is Cohen's kappa for the output of the last move, over all inputs of each length. Chance is
reckoned for each last symbol apart, so a machine that remembers nothing scores exactly 0.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from grader.limits import Budget
from grader.theory.transducers.compare import cost_of_following
from grader.theory.transducers.machine import Transducer

_LOST = -1  # in place of the answer's state, once it has lacked a move
_MOST_LENGTHS = 60  # of the short inputs, and of the long ones
_WEIGHT_OF_A_LENGTH = 10**15  # whole numbers add up to the same on any machine

# How many inputs end in each way: by the last move's read, the answer's output and the right one.
Tally = Counter[tuple[str, str | None, str]]


def agreement(answer: Transducer, reference: Transducer, budget: Budget) -> float:
    """The lesser of that on short inputs and that on inputs too long for the answer to list.

    Both machines should be minimal.
    """
    count = min(2 * len(reference.names) + 2, _MOST_LENGTHS)
    first_long = max(count, len(answer.names))
    lengths = list(islice(_tallies(answer, reference, budget), first_long + count))
    kappas = (_kappa(some) for some in (lengths[:count], lengths[first_long:]))
    return max(min((each for each in kappas if each is not None), default=0), 0)


def _tallies(answer: Transducer, reference: Transducer, budget: Budget) -> Iterator[Tally]:
    """For the inputs that take the reference one move, two moves, and so on."""
    counts = Counter({(answer.start, reference.start): 1})
    while counts:
        tally: Tally = Counter()
        following: Counter[tuple[int, int]] = Counter()
        for (mine, theirs), count in counts.items():
            for move in reference.moves_from(theirs):
                budget.spend(30 + count.bit_length() // 30 + cost_of_following(answer, move.read))
                run = None if mine == _LOST else answer.run(move.read, mine)
                output = run.output if run else None
                tally[move.read, output, reference.output_of(move)] += count
                following[run.state if run and output is not None else _LOST, move.target] += count
        budget.spend(len(tally) * (40 + max(counts.values()).bit_length() // 30))
        yield tally
        counts = following


def _kappa(lengths: list[Tally]) -> float | None:
    """Each length weighs the same. None if chance alone gets every output right."""
    given: Counter[tuple[str, str | None]] = Counter()
    expected: Counter[tuple[str, str | None]] = Counter()
    reads: Counter[str] = Counter()
    right = 0
    for tally in lengths:
        inputs = tally.total()
        for (read, mine, theirs), count in tally.items():
            weight = _WEIGHT_OF_A_LENGTH * count // inputs
            given[read, mine] += weight
            expected[read, theirs] += weight
            reads[read] += weight
            right += weight if mine == theirs else 0
    by_chance = sum(each * expected[key] // reads[key[0]] for key, each in given.items() if each)
    room = reads.total() - by_chance
    return (right - by_chance) / room if room else None
