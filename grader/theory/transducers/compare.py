"""The first input on which a machine fails to give another's output."""

from heapq import heappop, heappush
from typing import NamedTuple

from grader.limits import Budget
from grader.theory.automata.compare import shortlex
from grader.theory.transducers.machine import Transducer


class Difference(NamedTuple):
    word: str
    given: str | None  # by the answer; None if it cannot read the whole word
    expected: str | None


def counts_first(a: Transducer, b: Transducer) -> bool:
    """A Mealy machine has no output before its first symbol, so there is none to compare."""
    return a.is_moore and b.is_moore


def shortfall(answer: Transducer, reference: Transducer, budget: Budget) -> Difference | None:
    """The shortest input, and then the first, to which the answer gives another output or none.

    Inputs to which the reference gives no output are not tried. The search follows the reference's
    moves through pairs of states. The whole outputs agreed before each move, so they agree after
    it exactly when the answer writes the same while it reads the same.
    """
    with_first = counts_first(answer, reference)

    def difference(word: str) -> Difference:
        return Difference(word, answer.output(word, with_first), reference.output(word, with_first))

    if with_first and answer.first_output != reference.first_output:
        return difference("")
    # The length of a word, the word, whether it is wrong, and the states that it leads to.
    pending = [(0, "", False, answer.start, reference.start)]
    seen = set()
    while pending:
        length, word, is_wrong, mine, theirs = heappop(pending)
        if is_wrong:
            return difference(word)
        if (mine, theirs) in seen:
            continue
        seen.add((mine, theirs))
        for move in reference.moves_from(theirs):
            budget.spend(10 + length // 64 + cost_of_following(answer, move.read))
            _, state, output = answer.run(move.read, mine)
            is_wrong = output != reference.output_of(move)
            if is_wrong or (state, move.target) not in seen:
                longer = word + move.read
                heappush(pending, (len(longer), longer, is_wrong, state, move.target))
    return None


def cost_of_following(machine: Transducer, word: str) -> int:
    return 10 + len(word) * (8 + 2 * len(machine.read_lengths))


def difference(a: Transducer, b: Transducer, budget: Budget) -> Difference | None:
    """As `shortfall`, but it counts too if only `a` has an output. `given` is that of `a`."""
    found = [shortfall(a, b, budget)]
    if back := shortfall(b, a, budget):
        found.append(Difference(back.word, back.expected, back.given))
    return min(filter(None, found), key=lambda each: shortlex(each.word), default=None)
