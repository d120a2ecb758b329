"""Exact counts of words by length."""

from collections import Counter
from collections.abc import Sequence
from itertools import compress

from grader.automata.dfa import DFA
from grader.automata.language import Label


def weigh_labels(dfa: DFA, bands: Sequence[range]) -> list[Counter[Label]]:
    """How much of each band of lengths gets each label, every length weighing the same.

    The weights are integers: a word of length n counts |alphabet| ** (the band's longest - n).
    """
    sizes = [block.size for block in dfa.partition.blocks]
    base = sum(sizes)
    labels = {label: kind for kind, label in enumerate(dict.fromkeys(dfa.labels))}
    kinds = [labels[label] for label in dfa.labels]
    found = [dict.fromkeys(labels, 0) for _ in bands]
    counts = [0] * dfa.state_count
    counts[dfa.start] = 1
    moves = [tuple(zip(row, sizes)) for row in dfa.rows]
    for length in range(max(band.stop for band in bands)):
        here = [0] * len(labels)
        following = [0] * len(counts)
        for count, kind, row in compress(zip(counts, kinds, moves), counts):
            here[kind] += count
            for target, size in row:
                following[target] += count * size
        counts = following
        for band, totals in zip(bands, found):
            if length in band:
                for label, count in zip(labels, here):
                    totals[label] = totals[label] * base + count
    return [Counter(totals) for totals in found]
