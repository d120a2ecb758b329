"""Mistyped state names: which name was meant, and the automaton with that name in its place."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

from grader.answers.automaton import Automaton
from grader.answers.formats.yaml.state_names import without_marks
from grader.errors import Message, pointer
from grader.notation.signs import LOWERED_DIGITS
from grader.phrases import quote
from grader.theory.automata.nfa import Move

_PLAIN = str.maketrans(LOWERED_DIGITS, "0123456789", "_")
_LOOK_ALIKES = str.maketrans("oli", "011")
MOST_NAMES = 300  # a misspelling is looked for among so many states at most


class Match(NamedTuple):
    name: str
    is_free: bool  # whether the two differ only in ways that cost nothing


class Respelling(NamedTuple):
    state: int
    meant: int
    is_free: bool


def plain_name(name: str) -> str:
    """A name without letter case, underscores, subscripts, a final full stop and table marks."""
    name = re.sub(r"_\{(\w+)\}", r"\1", without_marks(name).removesuffix("."))
    return name.translate(_PLAIN).casefold() or name


def _is_one_key_off(a: str, b: str) -> bool:
    """One character added, dropped, changed or swapped with the next; but q3 is no slip for q2."""
    if abs(len(a) - len(b)) > 1 or max(len(a), len(b)) < 2:
        return False
    at = next((i for i, (x, y) in enumerate(zip(a, b)) if x != y), min(len(a), len(b)))
    if len(a) != len(b):
        return a[at + 1 :] == b[at:] or a[at:] == b[at + 1 :]
    if a[at + 1 :] == b[at + 1 :]:
        return not (a[at : at + 1].isdigit() and b[at : at + 1].isdigit())
    return a[at : at + 2] == b[at : at + 2][::-1] and a[at + 2 :] == b[at + 2 :]


def _is_much_alike(a: str, b: str) -> bool:
    if not 4 < len(a) < 40 or len(b) > 40 or re.sub(r"\d", "", a) == re.sub(r"\d", "", b):
        return False
    return SequenceMatcher(None, a, b).ratio() >= 0.75


def _looks_the_same(a: str, b: str) -> bool:
    return a.translate(_LOOK_ALIKES) == b.translate(_LOOK_ALIKES)


class Speller:
    """Finds the one name among `names` that another is evidently meant as."""

    def __init__(self, names: Iterable[str]) -> None:
        self._by_plain: dict[str, list[str]] = {}
        for name in names:
            self._by_plain.setdefault(plain_name(name), []).append(name)
        self._searches = 20

    def match(self, name: str) -> Match | None:
        typed = plain_name(name)
        if twins := self._by_plain.get(typed):
            if len(twins) > 1:  # q and Q are two states here, so letter case tells
                twins = [each for each in twins if without_marks(each) == without_marks(name)]
            return Match(twins[0], True) if len(twins) == 1 else None
        self._searches -= 1
        if len(self._by_plain) > MOST_NAMES or self._searches < 0:
            return None
        for is_near in (_looks_the_same, _is_one_key_off, _is_much_alike):
            near = [n for key, some in self._by_plain.items() if is_near(typed, key) for n in some]
            if near:
                return Match(near[0], False) if len(near) == 1 else None
        return None


def respellings(answer: Automaton) -> list[Respelling]:
    """The evident match of each name that has no row, or is not listed."""
    if not answer.undeclared:
        return []
    names = answer.nfa.names
    declared = {name: state for state, name in enumerate(names) if state not in answer.undeclared}
    speller = Speller(declared)
    found: list[Respelling] = []
    first: dict[str, int] = {}  # a last state needs no row, and may itself be spelled two ways
    for state in answer.undeclared:
        twin = first.setdefault(plain_name(names[state]), state)
        match = speller.match(names[state])
        if twin != state and not (match and match.is_free):
            found.append(Respelling(state, twin, True))
        elif match:
            found.append(Respelling(state, declared[match.name], match.is_free))
    return found


def respelled(answer: Automaton, changes: Sequence[Respelling]) -> Automaton:
    nfa = answer.nfa
    meant = {each.state: each.meant for each in changes}
    kept = [state for state in range(len(nfa.names)) if state not in meant]
    number = {state: index for index, state in enumerate(kept)}
    number |= {state: number[meant.get(other, other)] for state, other in meant.items()}
    moves = {
        Move(number[source], symbols, number[target]): spot
        for (source, symbols, target), spot in zip(nfa.moves, answer.move_spots)
    }
    merged = replace(
        nfa,
        names=tuple(nfa.names[state] for state in kept),
        starts=tuple(dict.fromkeys(number[state] for state in nfa.starts)),
        accepting=frozenset(number[state] for state in nfa.accepting),
        moves=tuple(moves),
    )
    return replace(
        answer,
        nfa=merged,
        state_spots=[answer.state_spots[state] for state in kept],
        move_spots=list(moves.values()),
        tokens={number[state]: token for state, token in answer.tokens.items()},
        undeclared={number[s]: why for s, why in answer.undeclared.items() if s not in meant},
    )


def near_twins(answer: Automaton) -> list[Message]:
    """Names that may be slips, for a file that is taken just as it is written."""
    names, notes = answer.nfa.names, []
    for state, meant, is_free in respellings(answer):
        if is_free or not _is_a_last_state(answer, state):
            text = f"The state {quote(names[state])} has no transitions; "
            text += f"did you mean {quote(names[meant])}?"
            notes.append(pointer("mistyped-state", text, answer.state_spots[state].place))
    return notes[:3]


def _is_a_last_state(answer: Automaton, state: int) -> bool:
    nfa = answer.nfa
    is_entered = any(move.target == state for move in nfa.moves)
    return state in nfa.accepting and is_entered and state not in nfa.starts
