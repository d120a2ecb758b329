"""The splits w = uvxyz with |vxy| ≤ p and |vy| ≥ 1, without those that pump to the same words.

In aaabbb, v may be any one of the a's, and the pumped words are the same. In general, a part can
slide one place along the word if the symbol that it drops is the one that it takes up. So:

1. v slides to the right and y to the left, until they are stuck or they meet. That only shortens
   vxy, so the split stays within the lemma's rules.
2. If they have met, they slide to the left together, until one is stuck.

Only the splits in which this ends are listed. Sliding keeps |v| and |y|. For a word of a few long
runs, about p³ splits are left, however long the runs are.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from grader.limits import Budget


class Split(NamedTuple):
    u: str
    v: str
    x: str
    y: str
    z: str

    @property
    def measurable(self) -> dict[str, str]:
        """The words whose lengths a pump may use, since sliding does not change them."""
        return {"v": self.v, "y": self.y, "w": "".join(self)}


def cut(word: str, v_start: int, v_length: int, y_start: int, y_length: int) -> Split:
    v_end, y_end = v_start + v_length, y_start + y_length
    return Split(
        word[:v_start], word[v_start:v_end], word[v_end:y_start], word[y_start:y_end], word[y_end:]
    )


def split_count(length: int, p: int) -> int:
    """Of all splits. A vxy of m symbols is cut at two places, but x may not be all of it."""
    return sum((length - m + 1) * ((m + 1) * (m + 2) // 2 - 1) for m in range(1, p + 1))


def splits(word: str, p: int, lengths: Sequence[int], budget: Budget) -> Iterator[Split]:
    """Those whose |v| and |y| are among `lengths`, the shortest vy first."""
    run_ends = _run_ends(word, budget)

    @cache
    def stuck(length: int) -> list[int]:
        """Where the symbol differs from the one `length` places on. A run must end in between."""
        budget.spend(10 + 3 * length * len(run_ends))
        near = {at for end in run_ends for at in range(max(end - length, 0), end)}
        return sorted(
            at for at in near if at + length < len(word) and word[at] != word[at + length]
        )

    for v, y in _pairs(p, lengths, budget):
        budget.spend(20 + 6 * (len(stuck(v)) + len(stuck(y))))
        side_by_side = {0, *(at + 1 for at in stuck(v)), *(at + 1 - v for at in stuck(y))}
        for start in sorted(side_by_side):
            if 0 <= start <= len(word) - v - y:
                yield cut(word, start, v, start + v, y)
        before_y = stuck(y)
        for start in stuck(v):
            first = bisect_left(before_y, start + v)
            last = bisect_right(before_y, start + p - y - 1)
            yield from (cut(word, start, v, at + 1, y) for at in before_y[first:last])


def _run_ends(word: str, budget: Budget) -> list[int]:
    """The places just after each run of one symbol."""
    budget.spend(20 + len(word) // 50)
    ends = [0]
    while ends[-1] < len(word):
        budget.spend(20)
        other = re.compile(f"[^{re.escape(word[ends[-1]])}]").search(word, ends[-1])
        ends.append(other.start() if other else len(word))
    return ends[1:-1]


def _pairs(p: int, lengths: Sequence[int], budget: Budget) -> list[tuple[int, int]]:
    budget.spend(8 * len(lengths) ** 2)
    return sorted(((v, y) for y in lengths for v in lengths if 1 <= v + y <= p), key=sum)
