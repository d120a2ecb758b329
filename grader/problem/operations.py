"""The operations that combine an instructor's languages: as automata, and in English."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from grader.automata.canonical import canonical
from grader.automata.constructions import concatenation, reversal, star
from grader.automata.language import Language
from grader.automata.product import combine
from grader.described.english import Predicate, joined, predicate
from grader.limits import Budget
from grader.problem.stated import Stated


class Operation(NamedTuple):
    takes_a_list: bool
    build: Callable[[Sequence[Stated], Budget], Language]
    english: Callable[[Sequence[Predicate]], Predicate]


def _product(parts: Sequence[Stated], budget: Budget, are_all_needed: bool) -> Language:
    dfas = [part.required_dfa() for part in parts]
    return canonical(combine(dfas, all if are_all_needed else any, budget), parts[0].limits)


def _sequence(parts: Sequence[Predicate]) -> Predicate:
    pieces = ", then ".join(f"a part that {part.enclosed().one}" for part in parts)
    return predicate("consist", f"of {pieces}")._replace(is_compound=True)


def _repetition(parts: Sequence[Predicate]) -> Predicate:
    pieces = f"of zero or more parts, each of which {parts[0].one}"
    return predicate("consist", pieces)._replace(is_compound=True)


OPERATIONS = {
    "all_of": Operation(
        True, lambda parts, budget: _product(parts, budget, True), lambda parts: joined(parts, True)
    ),
    "any_of": Operation(
        True,
        lambda parts, budget: _product(parts, budget, False),
        lambda parts: joined(parts, False),
    ),
    "not": Operation(
        False,
        lambda parts, _: parts[0].required_dfa().relabelled(lambda label: not label),
        lambda parts: parts[0].denied(),
    ),
    "reverse": Operation(
        False,
        lambda parts, budget: reversal(parts[0].nfa).compile(budget),
        lambda parts: parts[0].enclosed().framed("{} when read backwards"),
    ),
    "concat": Operation(
        True,
        lambda parts, budget: concatenation([part.nfa for part in parts]).compile(budget),
        _sequence,
    ),
    "star": Operation(False, lambda parts, budget: star(parts[0].nfa).compile(budget), _repetition),
}


def in_english(stated: Stated, other: Callable[[Stated], Predicate | None]) -> Predicate | None:
    """`other` words the parts that are regexes or automata, if it can."""
    if stated.condition:
        return stated.condition.english()
    if not stated.operation:
        return other(stated)
    parts = [found for part in stated.parts if (found := in_english(part, other))]
    return OPERATIONS[stated.operation].english(parts) if len(parts) == len(stated.parts) else None
