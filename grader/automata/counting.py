"""Exact counts of words by length."""

from collections import Counter
from collections.abc import Sequence

from grader.automata.dfa import DFA
from grader.automata.language import Label


def weigh_labels(dfa: DFA, bands: Sequence[range]) -> list[Counter[Label]]:
    """How much of each band of lengths gets each label, every length weighing the same.

    The weights are integers: a word of length n counts |alphabet| ** (the band's longest - n).
    """
    sizes = [block.size for block in dfa.partition.blocks]
    base = sum(sizes)
    found = [dict.fromkeys(dfa.labels, 0) for _ in bands]
    counts = {dfa.start: 1}
    rows, labels = dfa.rows, dfa.labels
    for length in range(max(band.stop for band in bands)):
        for band, totals in zip(bands, found):
            if length in band:
                for label in totals:
                    totals[label] *= base
                for state, count in counts.items():
                    totals[labels[state]] += count
        following: dict[int, int] = {}
        for state, count in counts.items():
            for target, size in zip(rows[state], sizes):
                following[target] = following.get(target, 0) + count * size
        counts = following
    return [Counter(totals) for totals in found]
