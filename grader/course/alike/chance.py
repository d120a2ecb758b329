"""What clues are worth together, and how much chance alone would give in this class."""

from collections import Counter
from collections.abc import Iterable

from grader.course.alike.clues import A_HANDFUL, Clue

FALSE_ALARMS = 0.01  # the pairs that chance may lift over each bar in a class, on average
_BITS_A_WORD, _MOST_FOR_MORE_NAMES = 2, 6
_BEYOND_DOUBT = 64  # sums are not followed past this many bits


def weighed(clues: Iterable[Clue]) -> list[Clue]:
    """The clues that count, each with the bits that it adds. A habit counts once."""
    counted: list[Clue] = []
    habits: set[tuple[str, str]] = set()
    for clue in sorted(clues, key=_turn):
        own = {(clue.trait.kind, habit) for habit in clue.trait.habits}
        if clue.trait.kind == "names":
            bits = _for_names(clue, len(own - habits), counted)
        else:
            bits = clue.bits if habits.isdisjoint(own) and not _is_a_school(clue, counted) else 0
        habits |= own
        if bits:
            counted.append(clue._replace(bits=bits))
    return counted


def _turn(clue: Clue) -> tuple[int, int]:
    """The rarest first, and then the names, since what they add depends on the others.

    The longest list of names leads, so that "foo, bar" adds nothing to "foo, bar, baz".
    """
    return (1, -len(clue.trait.habits)) if clue.trait.kind == "names" else (0, -clue.bits)


def _is_a_school(clue: Clue, counted: list[Clue]) -> bool:
    """Whether others, too, make this mistake together with one that has been counted.

    Eight students who misunderstand one thing give the same wrong answer to every problem.
    """
    if clue.trait.kind != "language" or len(clue.holders) <= A_HANDFUL:
        return False
    holders = set(clue.holders)
    return any(len(holders.intersection(each.holders)) > 2 for each in counted)


def _for_names(clue: Clue, new_words: int, counted: list[Clue]) -> int:
    """Two who name one machine alike have a style in common, so after that only new words count.

    The same goes for a machine with a shared mistake, since an extra state needs an extra name.
    """
    follows = any(
        each.trait.kind == "names"
        or (each.trait.kind == "language" and each.trait.problem == clue.trait.problem)
        for each in counted
    )
    if not follows:
        return clue.bits
    if len(clue.holders) > A_HANDFUL:
        return 0
    return min(clue.bits, _BITS_A_WORD * new_words, _MOST_FOR_MORE_NAMES)


def strength(clues: Iterable[Clue]) -> int:
    return sum(clue.bits for clue in weighed(clues))


class Bar:
    """What a pair must reach in this class.

    Small drawings may match by luck, which raises the bar. So that this does not hide other
    evidence, there is a second bar for all but positions.
    """

    def __init__(self, clues: list[list[Clue]], drawings: list[tuple[int, ...]]) -> None:
        """Both are by submission. `drawings` has the bits of each, whether shared or not."""
        stakes = [[each.bits for each in weighed(_undrawn(some))] for some in clues]
        self.without_positions = threshold(stakes)
        self.with_positions = threshold([[*a, *b] for a, b in zip(stakes, drawings)])

    def is_reached_by(self, clues: list[Clue]) -> bool:
        return (
            strength(clues) >= self.with_positions
            or strength(_undrawn(clues)) >= self.without_positions
        )


def _undrawn(clues: list[Clue]) -> list[Clue]:
    return [each for each in clues if each.trait.kind != "positions"]


def threshold(stakes: list[list[int]]) -> int:
    """The fewest bits that chance would give to no more than `FALSE_ALARMS` pairs.

    `stakes` has, for each submission, the bits of all that another could share with it. Every
    other submission has each of those by luck, once in 2 ** bits. So the bar rises with the size
    of the class, and with the number of problems.
    """
    profiles = Counter(tuple(sorted(each)) for each in stakes)
    pairs = [0.0] * (_BEYOND_DOUBT + 1)  # how many are expected to have each sum
    for profile, count in sorted(profiles.items()):
        for total, chance in _sums(profile).items():
            pairs[total] += chance * count * (len(stakes) - 1) / 2
    bits, expected = _BEYOND_DOUBT, pairs[_BEYOND_DOUBT]
    while bits > 1 and expected + pairs[bits - 1] <= FALSE_ALARMS:
        bits -= 1
        expected += pairs[bits]
    return bits


def _sums(profile: tuple[int, ...]) -> dict[int, float]:
    """The chance that a stranger shares clues worth each number of bits."""
    chances = {0: 1.0}
    for bits in profile:
        lucky, before, chances = 0.5**bits, chances, {}
        for total, chance in before.items():
            more = min(total + bits, _BEYOND_DOUBT)
            chances[total] = chances.get(total, 0) + chance * (1 - lucky)
            chances[more] = chances.get(more, 0) + chance * lucky
    return chances
