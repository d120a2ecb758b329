"""Gathers a class's traits, and names the submissions that share too many rare ones."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from grader.course.alike.chance import Bar, strength, weighed
from grader.course.alike.clues import Clue, clue, in_words, most_holders
from grader.course.alike.texts import near_pairs
from grader.course.alike.trait import Trait
from grader.phrases import listing
from grader.theory.automata.graphs import reachable

_Group = tuple[int, ...]  # submissions, in the order in which they were added


class Pair(NamedTuple):
    students: tuple[str, ...]  # more than two, if the same evidence holds for them all
    evidence: list[str]


class Likeness:
    def __init__(self) -> None:
        self._names: list[str] = []
        self._peers: Counter[tuple[str, str]] = Counter()  # by problem and kind
        # Most traits are never seen again, so little is kept of one until it is.
        self._first_holder: dict[int, int] = {}
        self._shared: dict[int, tuple[Trait, list[int]]] = {}
        self._by_tools: set[int] = set()
        self._drawings: list[tuple[int, ...]] = []  # the bits of each submission's
        self._texts: defaultdict[str, dict[int, Trait]] = defaultdict(dict)

    def add(self, name: str, traits: Iterable[Trait]) -> None:
        """Once for each submission, with the traits of all its answers, even if there are none."""
        submission = len(self._names)
        self._names.append(name)
        traits = list(traits)
        self._drawings.append(tuple(t.bits for t in traits if t.kind == "positions" and t.bits))
        for trait in traits:
            if trait.kind == "positions" and not trait.bits:
                self._by_tools.add(trait.key)
                continue
            self._peers[trait.problem, trait.kind] += 1
            if trait.kind == "text":
                self._texts[trait.problem][submission] = trait
            elif (first := self._first_holder.setdefault(trait.key, submission)) != submission:
                self._shared.setdefault(trait.key, (trait, [first]))[1].append(submission)

    def pairs(self) -> list[Pair]:
        """The strongest first."""
        clues_of: list[list[Clue]] = [[] for _ in self._names]
        for each in self._clues():
            for holder in each.holders:
                clues_of[holder].append(each)
        bar = Bar(clues_of, self._drawings)
        candidates = _candidates(clues_of, min(bar.with_positions, bar.without_positions))
        alike = [pair for pair in candidates if bar.is_reached_by(_common(clues_of, pair))]
        groups: list[_Group] = []
        for ring in _connected(alike):
            if bar.is_reached_by(_common(clues_of, ring)):
                groups.append(ring)
            else:  # A is like B, and B is like C, but that says nothing of A and C
                groups += [pair for pair in alike if pair[0] in ring]
        groups.sort(key=lambda group: (-strength(_common(clues_of, group)), self._students(group)))
        return [Pair(self._students(group), self._evidence(group, clues_of)) for group in groups]

    def _clues(self) -> Iterator[Clue]:
        size = len(self._names)
        most = most_holders(size)
        shared = [
            (trait, tuple(holders))
            for key, (trait, holders) in self._shared.items()
            if key not in self._by_tools
        ]
        for texts in self._texts.values():
            shared += [(texts[group[0]], group) for group in _connected(near_pairs(texts, most))]
        for trait, holders in sorted(shared, key=lambda each: each[0][:3]):
            if len(holders) <= most:
                yield clue(trait, holders, self._peers[trait.problem, trait.kind], size)

    def _students(self, group: Iterable[int]) -> tuple[str, ...]:
        return tuple(sorted(self._names[each] for each in group))

    def _evidence(self, group: _Group, clues_of: list[list[Clue]]) -> list[str]:
        """Only what counted, so that one habit does not look like five coincidences."""
        sentences = set()
        for pair in combinations(group, 2):
            for each in weighed(_common(clues_of, pair)):
                sentence = in_words(each, len(self._names))
                holders = self._students(set(group).intersection(each.holders))
                if len(holders) < len(group):
                    sentence += f" (only {listing(holders)})"
                sentences.add(sentence)
        return sorted(sentences)


def _common(clues_of: list[list[Clue]], group: _Group) -> list[Clue]:
    return [each for each in clues_of[group[0]] if set(group).issubset(each.holders)]


def _candidates(clues_of: list[list[Clue]], needed: int) -> Iterator[tuple[int, int]]:
    """The pairs that would have enough if every clue counted in full.

    A clue has few holders, so this takes time in proportion to the class.
    """
    for submission, clues in enumerate(clues_of):
        bits: Counter[int] = Counter()
        for each in clues:
            for other in each.holders:
                if other > submission:
                    bits[other] += each.bits
        yield from ((submission, other) for other, total in bits.items() if total >= needed)


def _connected(pairs: list[tuple[int, int]]) -> Iterator[_Group]:
    """The groups that the pairs link together."""
    links: list[list[int]] = [[] for _ in range(max(map(max, pairs), default=0) + 1)]
    for one, other in pairs:
        links[one].append(other)
        links[other].append(one)
    seen: set[int] = set()
    for member, others in enumerate(links):
        if others and member not in seen:
            group = sorted(reachable([member], links))
            seen.update(group)
            yield tuple(group)
