"""Agreement beyond chance: the Matthews correlation, from exact counts on the product automaton."""

from collections import Counter
from collections.abc import Callable
from math import isqrt
from typing import NamedTuple, cast

from grader.automata.counting import weigh_labels
from grader.automata.dfa import DFA
from grader.automata.language import Label
from grader.limits import Budget


class Weights(NamedTuple):
    """How much of the words counted gets each (answer, reference) pair of labels."""

    pairs: Counter[tuple[Label, Label]]
    cut_short: bool

    def percent(self, is_positive: Callable[[Label], bool] = bool) -> int:
        """The correlation in whole percent, rounded down; 0 if it is negative or undefined."""
        table: Counter[tuple[bool, bool]] = Counter()
        for (answer, reference), weight in self.pairs.items():
            table[is_positive(answer), is_positive(reference)] += weight
        both, neither = table[True, True], table[False, False]
        extra, missing = table[True, False], table[False, True]
        covariance = both * neither - extra * missing
        spread = (both + extra) * (both + missing) * (neither + extra) * (neither + missing)
        return isqrt(10_000 * covariance**2 // spread) if covariance > 0 else 0


def weigh(product: DFA, reference_states: int, steps: int) -> Weights:
    """Count up to twice the reference's states plus two, or as far as `steps` allow."""
    wanted = longest = 2 * reference_states + 2
    size = product.state_count * (len(product.partition.blocks) + 2)
    bits = product.alphabet.size.bit_length()
    while longest and longest * size * (2 + longest * bits // 1000) > steps:
        longest //= 2
    pairs = weigh_labels(product, longest, Budget(1 << 62))
    return Weights(cast(Counter[tuple[Label, Label]], pairs), longest < wanted)
