"""How well a wrong machine's outputs agree with the reference's, beyond chance.

This is Cohen's kappa for the output of the last move, over all inputs of each length. Chance is
reckoned for each last symbol apart, so a machine that remembers nothing scores exactly 0.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice

from grader.limits import Budget
from grader.theory.transducers.compare import cost_of_following
from grader.theory.transducers.machine import Transducer

_LOST = -1  # in place of the answer's state, once it has lacked a move
_MOST_LENGTHS = 60  # of the short inputs, and of the long ones
_DIGITS = 10**12

# By what the last move reads: how many inputs get each pair of outputs.
Tally = dict[str, Counter[tuple[str | None, str]]]


def agreement(answer: Transducer, reference: Transducer, budget: Budget) -> float:
    """The lesser of that on short inputs and that on inputs too long for the answer to list.

    Both machines should be minimal.
    """
    count = min(2 * len(reference.names) + 2, _MOST_LENGTHS)
    first_long = max(count, len(answer.names))
    lengths = list(map(_margins, islice(_tallies(answer, reference, budget), first_long + count)))
    kappas = []
    for some in (lengths[:count], lengths[first_long:]):
        if possible := sum(room for _, room in some):
            kappas.append(sum(gain for gain, _ in some) / possible)
    return max(min(kappas, default=0), 0)


def _tallies(answer: Transducer, reference: Transducer, budget: Budget) -> Iterator[Tally]:
    """For the inputs that take the reference one move, two moves, and so on."""
    counts = Counter({(answer.start, reference.start): 1})
    while counts:
        tally: Tally = defaultdict(Counter)
        following: Counter[tuple[int, int]] = Counter()
        for (mine, theirs), count in counts.items():
            for move in reference.moves_from(theirs):
                budget.spend(30 + count.bit_length() // 30 + cost_of_following(answer, move.read))
                run = None if mine == _LOST else answer.run(move.read, mine)
                output = run.output if run else None
                tally[move.read][output, reference.output_of(move)] += count
                following[run.state if run and output is not None else _LOST, move.target] += count
        budget.spend(300 * len(tally) + max(counts.values()).bit_length())
        yield tally
        counts = following


def _margins(tally: Tally) -> tuple[int, int]:
    """By how much the share of right outputs passes chance, and by how much it could."""
    total, right, by_chance = 0, 0, Fraction(0)
    for pairs in tally.values():
        given: Counter[str | None] = Counter()
        expected: Counter[str | None] = Counter()
        for (mine, theirs), count in pairs.items():
            given[mine] += count
            expected[theirs] += count
            right += count if mine == theirs else 0
        total += pairs.total()
        by_chance += Fraction(sum(given[each] * expected[each] for each in given), pairs.total())
    if not total:
        return 0, 0
    return _DIGITS * (right - by_chance) // total, _DIGITS * (total - by_chance) // total
