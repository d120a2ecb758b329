"""The trait of a machine whose states have names that the problem does not suggest.

Most names that look personal are not. "q0r2", "sawAB" and "{p,q}" follow from the problem, so
strangers arrive at them. Only what is left when all that is taken away counts: "zork" in "zork2".
"""

import re
from functools import lru_cache
from typing import NamedTuple

from grader.answers.shown import Shown
from grader.course.alike.given import given_machines
from grader.course.alike.trait import Trait, digest
from grader.problems.problem import Problem

_USUAL = """
    start begin init initial entry end ends ending final finish finished done stop halt goal
    accept accepting accepted acc reject rejecting rejected rej yes not non true false good bad
    dead trap sink dump fail failed error err garbage trash invalid valid success
    state states node loop wait waiting idle empty none nothing null nil eps epsilon lambda
    seen saw got has have had read found match matched last first next prev more other any all
    even odd mod rem remainder count len length carry with and many
    zero one two three four five six seven eight nine ten second third fourth fifth
    alpha beta gamma delta zeta eta theta
"""
_WORD = re.compile(r"[A-Z]?[^\W\d_A-Z]+|[A-Z]+(?![^\W\d_A-Z])")  # "sawABTwice" has three
_NUMBER = re.compile(r"[0-9]{1,9}")
_SHORTEST_WORD = 3
_SMALL_ALPHABET = 10  # in a large one, every name is a word over the alphabet
_MOST_STATES, _LONGEST_NAME = 64, 60  # past these, a program did the naming


class _Suggested(NamedTuple):
    """What the problem puts into everybody's mind."""

    words: frozenset[str]
    symbols: str
    states: tuple[str, ...]  # the words in the names of given states, longest first
    gives_states: bool


def trait(problem: Problem, answer: Shown) -> Trait | None:
    nfa = answer.diagram
    if nfa is None or len(nfa.names) > _MOST_STATES:
        return None
    return _of_names(problem, tuple(sorted([name[:_LONGEST_NAME] for name in nfa.names])))


@lru_cache(maxsize=256)  # most of a class has the same few lists
def _of_names(problem: Problem, names: tuple[str, ...]) -> Trait | None:
    parts = [_parts(problem, name) for name in names]
    strays = _stray_numbers([number for _, number in parts if number is not None], len(names))
    unusual: list[str] = []
    habits: set[str] = set()
    for name, (words, number) in zip(names, parts):
        if words or number in strays:
            unusual.append(name)
            habits.update(words or [str(number)])
    if not unusual:
        return None
    key = digest(problem.id, "names", *unusual)
    return Trait(problem.id, "names", key, tuple(unusual), tuple(sorted(habits)))


def _stray_numbers(numbers: list[int], states: int) -> set[int]:
    """As 17 in q0, q1, q17. Counting on from anywhere, as in q20, q21, q22, leaves none."""
    distinct = set(numbers)
    if not distinct or max(distinct) - min(distinct) < len(distinct):
        return set()
    return {number for number in distinct if number > states}


@lru_cache(maxsize=8192)
def _parts(problem: Problem, name: str) -> tuple[tuple[str, ...], int | None]:
    """A name's unusual words, and its number if that is the student's own choice."""
    suggested = _suggested(problem)
    words = tuple(word for word in _words(name) if _is_unusual(word, suggested))
    numbers = _NUMBER.findall(name)
    if len(numbers) != 1 or suggested.gives_states or _is_a_code(numbers[0]):
        return words, None
    return words, int(numbers[0])


def _is_a_code(digits: str) -> bool:
    """As in q02 or q110, where each digit stands for something."""
    return len(digits) > 1 and (digits[0] == "0" or not digits.strip("01"))


def _words(text: str) -> list[str]:
    return [word.casefold() for word in _WORD.findall(text)]


def _is_unusual(word: str, suggested: _Suggested) -> bool:
    if word in suggested.words:
        return False
    for state in suggested.states:  # a set or a pair of given states: "pqr"
        word = word.replace(state, "")
    before, after = word.rstrip(suggested.symbols), word.lstrip(suggested.symbols)  # "sawab"
    is_short = len(word.strip(suggested.symbols)) < _SHORTEST_WORD
    return not is_short and suggested.words.isdisjoint((before, after))


@lru_cache(maxsize=256)
def _suggested(problem: Problem) -> _Suggested:
    given = [name for each in given_machines(problem) for name in each.nfa.names]
    states = {word for name in given for word in _words(name)}
    prose = (each.text for each in (problem.question, *problem.public_prose()))
    sheet = " ".join([_USUAL, problem.name, *prose, *problem.blank])
    is_small = problem.alphabet.size <= _SMALL_ALPHABET
    return _Suggested(
        frozenset([*_words(sheet), *states]),
        "".join(problem.alphabet.characters()).casefold() if is_small else "",
        tuple(sorted(states, key=lambda word: (-len(word), word))),
        bool(given),
    )
