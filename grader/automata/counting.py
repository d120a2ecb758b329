"""Exact counts of words by length."""

from collections import Counter

from grader.automata.dfa import DFA
from grader.automata.language import Label
from grader.limits import Budget


def weigh_labels(dfa: DFA, longest: int, budget: Budget) -> Counter[Label]:
    """How much of all words up to length `longest` gets each label, every length weighing the same.

    The weights are integers: a word of length n counts |alphabet| ** (longest - n).
    """
    sizes = [block.size for block in dfa.partition.blocks]
    base = sum(sizes)
    totals = dict.fromkeys(dfa.labels, 0)
    counts = {dfa.start: 1}
    rows, labels = dfa.rows, dfa.labels
    for length in range(longest + 1):
        digits = length * base.bit_length() // 1000
        budget.spend((len(counts) * (len(sizes) + 1) + len(totals)) * (2 + digits))
        for label in totals:
            totals[label] *= base
        following: dict[int, int] = {}
        for state, count in counts.items():
            totals[labels[state]] += count
            for target, size in zip(rows[state], sizes):
                following[target] = following.get(target, 0) + count * size
        counts = following
    return Counter(totals)
