"""Agreement beyond chance with a context-free language, from exact counts on the slices.

Each length is scored apart and weighs the same. Two things would come free otherwise. A list can
match the short words, so long ones are scored too. And a*b* matches "aⁱbʲ with i ≠ j" on nearly
every word, so the words of the language's own shape are scored too. The least of these counts.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from grader.errors import TooLargeError, too_large
from grader.limits import Budget
from grader.problems.credit.agreement import Cells
from grader.theory.grammars.language import ContextFree
from grader.theory.grammars.samples import rule_words
from grader.theory.grammars.slices import LONGEST
from grader.theory.grammars.table import NO_WORD

_BAND = 9  # lengths
_EDGE = ""  # stands before a word's first symbol, and after its last
Shape = set[tuple[str, str]]  # the symbols that may stand side by side


class Agreement(NamedTuple):
    share: float
    is_a_list: bool = False
    cut_short: bool = False
    wrong_words: int = 0  # at the lengths that were scored, if the language is infinite


def agreement(answer: ContextFree, reference: ContextFree, steps: int) -> Agreement:
    if answer.is_finite and not reference.is_finite:
        return Agreement(0, is_a_list=True)
    try:
        return _agreement(answer, reference, Budget(steps))
    except TooLargeError:
        return Agreement(0, cut_short=True)


def _agreement(answer: ContextFree, reference: ContextFree, budget: Budget) -> Agreement:
    """The long words cost the most, so they are left alone where the short ones settle it."""
    shape = _shape(reference, 2 * _BAND, budget)
    shares: list[float] = []
    wrong = 0
    for band in _bands(answer, reference):
        counted = [_count(answer, reference, length, shape, budget) for length in band]
        means = (_mean(each[within] for each in counted) for within in (0, 1))
        shares += [each / 100 for each in means if each is not None]
        wrong += sum(whole.extra + whole.missing for whole, _ in counted)
        if wrong > 1 and min(shares) < 0.01:
            break
    share = min(shares, default=0)
    return Agreement(share, wrong_words=0 if reference.is_finite else wrong)


def _bands(answer: ContextFree, reference: ContextFree) -> Iterator[range]:
    """The short lengths, and then some beyond all that the answer spells out."""

    def reach(language: ContextFree, last: int) -> int:
        return last if language.slices.at(last) is not None else language.slices.reach

    yield range(reach(answer, reach(reference, _BAND - 1)) + 1)
    spelled = max((len(word or "") for word in rule_words(answer.binary, 0, LONGEST)), default=0)
    wanted = reach(reference, max(spelled, _BAND) + _BAND)
    last = reach(answer, wanted)
    if last < min(wanted, spelled + _BAND // 2):  # it may be a list that is costly to follow
        raise too_large("its long strings are out of reach", "steps")
    yield range(max(last + 1 - _BAND, 0), last + 1)


def _mean(lengths: Iterable[Cells]) -> float | None:
    """Over the lengths at which there is something to get right or wrong."""
    scores = [
        cells.percent() if cells.reference_varies else 0
        for cells in lengths
        if cells.reference_varies or cells.extra or cells.missing
    ]
    return sum(scores) / len(scores) if scores else None


def _shape(reference: ContextFree, longest: int, budget: Budget) -> Shape:
    table, shape = reference.slices.table, set()
    queue = [(_EDGE, node) for n in range(longest + 1) if (node := reference.slices.at(n))]
    seen = set(queue)
    for last, node in queue:
        budget.spend(20 + 5 * len(table.symbols))
        moves = table.moves(node)
        shape |= {(last, symbol) for symbol in moves or [_EDGE]}
        queue += [move for move in moves.items() if move not in seen]
        seen.update(moves.items())
    return shape


def _count(
    answer: ContextFree, reference: ContextFree, length: int, shape: Shape, budget: Budget
) -> tuple[Cells, Cells]:
    """Among all words of this length, and among those of the reference's shape."""
    mine, theirs = answer.slices.table, reference.slices.table
    symbols = sorted({*mine.symbols, *theirs.symbols})
    # Each key is a node of each language, and the last symbol; None once the shape is left.
    start = (answer.slices.at(length) or NO_WORD, reference.slices.at(length) or NO_WORD, _EDGE)
    words: Counter[tuple[int, int, str | None]] = Counter({start: 1})
    for _ in range(length):
        budget.spend(len(words) * (20 + 10 * len(symbols)))
        before, words = words, Counter()
        for (a, b, last), count in before.items():
            left, right = mine.moves(a), theirs.moves(b)
            for symbol in symbols:
                kept = symbol if (last, symbol) in shape else None
                words[left.get(symbol, NO_WORD), right.get(symbol, NO_WORD), kept] += count
    whole, shaped = [0] * 4, [0] * 4
    for (a, b, last), count in words.items():
        cell = 2 * (not a) + (not b)  # in the order of `Cells`
        whole[cell] += count
        shaped[cell] += count * ((last, _EDGE) in shape)
    whole[3] = reference.alphabet.size**length - sum(whole[:3])
    return Cells(*whole), Cells(*shaped)
