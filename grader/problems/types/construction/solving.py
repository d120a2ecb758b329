"""Model answers to the construction problems: the most natural one that earns full marks."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from grader.answers.automaton import loose_automaton
from grader.answers.conversions import forms
from grader.answers.conversions.forms import Converted
from grader.answers.conversions.reduction import reduced
from grader.answers.conversions.steps import Step
from grader.answers.expression import loose_expression
from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.languages.given import pieces
from grader.problems.languages.stated import Stated
from grader.problems.solution import Solution, machine_solution
from grader.problems.types.common.own_answers import shortfall
from grader.problems.types.construction.natural import Builder, numbered, remembering, then
from grader.problems.types.construction.problem import Construction
from grader.problems.types.construction.regexes import regex_length
from grader.theory.automata.nfa import NFA, from_dfa
from grader.theory.regex.elimination import starting_points
from grader.theory.regex.tree import Regex

_Attempt = Callable[[], Converted[NFA]]
_REDUCE = Step(
    "Make it smaller",
    [
        "Remove the ε-transitions. Merge states that the same strings lead to, or from which "
        "the same strings are accepted. Then drop or merge whatever else leaves the language "
        "as it is."
    ],
)


def _sources(problem: Construction) -> list[Stated]:
    """What the work starts from: `given`, if that is the language, and else each reference."""
    stated = [problem.reference, *problem.also]
    if problem.listed:
        stated.sort(key=lambda each: not each.operation)
    if problem.given and problem.given.dfa and problem.given.dfa == problem.reference.dfa:
        stated.insert(0, problem.given)
    return list(dict.fromkeys(stated))


def _first_right(
    problem: Construction, solutions: Iterable[Solution], size: Callable[[Solution], int]
) -> Solution:
    """Failing that, the smallest."""
    tried = []
    for solution in solutions:
        if shortfall(problem, solution.document) is None:
            return solution
        tried.append(solution)
    if not tried:
        raise TooLargeError
    return min(tried, key=size)


def _machine(problem: Construction, attempts: Iterable[_Attempt]) -> Solution:
    def solutions() -> Iterator[Solution]:
        for attempt in attempts:
            with suppress(TooLargeError):
                yield machine_solution(attempt())

    def states(solution: Solution) -> int:
        return len(solution.exhibit.nfa.names) if solution.exhibit and solution.exhibit.nfa else 0

    return _first_right(problem, solutions(), states)


def dfa(problem: Construction) -> Solution:
    source, reading = _sources(problem)[0], problem.reading

    def lean(made: Converted[NFA]) -> Converted[NFA]:
        return made if problem.constraints.complete else replace(made, result=made.result.trimmed())

    def built() -> Converted[NFA]:
        if source.expression:
            return forms.to_dfa(source.source, reading)
        return Builder(problem).dfa(source)

    def minimized() -> Converted[NFA]:
        if source.written:
            return lean(forms.to_minimal(source.source, reading))
        made = built()
        return lean(then(made, forms.to_minimal(loose_automaton(made.result), reading)))

    def explained() -> Converted[NFA]:
        if source.machine:
            return remembering(lean(forms.to_minimal(source.machine, reading)).result)
        return remembering(numbered(lean(Converted(from_dfa(source.required_dfa()))).result))

    # A reference is not the exercise, unless it says how to combine machines or regexes.
    if not (pieces(source) and (source is problem.given or source.operation)):
        return _machine(problem, [explained])
    unminimized = [] if problem.constraints.minimal else [built]
    return _machine(problem, [*unminimized, minimized, explained])


def nfa(problem: Construction) -> Solution:
    reading, sources = problem.reading, _sources(problem)

    def built(source: Stated) -> Converted[NFA]:
        if source.written and source is problem.given:
            made = forms.to_nfa(source.source, reading)
        else:
            made = Builder(problem).nfa(source)
        if problem.constraints.epsilon or not any(made.result.empty_targets):
            return made
        return then(made, forms.to_epsilon_free(loose_automaton(made.result), reading))

    def smaller(start: NFA) -> NFA:
        return numbered(reduced(start, Budget(problem.limits.steps)))

    def shrunk(source: Stated) -> Converted[NFA]:
        made = built(source)
        return then(made, Converted(smaller(made.result), lambda: [_REDUCE]))

    def afresh(source: Stated) -> Converted[NFA]:
        found = map(smaller, starting_points(source.nfa, problem.limits))
        text = "The usual construction is too large. This comes from the minimal DFA of the "
        text += "language or of its reversal, with states merged and dropped."
        best = min(found, key=lambda each: len(each.names))
        return Converted(best, lambda: [Step("A smaller automaton", [text])])

    ways = (built, shrunk, afresh)
    return _machine(problem, (partial(way, each) for each in sources for way in ways))


def regex(problem: Construction) -> Solution:
    reading, sources = problem.reading, _sources(problem)

    def made(way: Callable[[Stated], Converted[Regex]], some: list[Stated]) -> Iterator[Solution]:
        for source in some:
            with suppress(TooLargeError):
                found = way(source)
                text = Builder(problem).text(found.result.nodes)
                yield Solution({"regex": text}, work=found.steps)

    def natural(source: Stated) -> Converted[Regex]:
        return Builder(problem).regex(source)

    def eliminated(source: Stated) -> Converted[Regex]:
        return forms.to_regex(source.source, reading)

    def length(solution: Solution) -> int:
        try:
            return regex_length(loose_expression(str(solution.document["regex"]), reading))
        except TooLargeError:
            return len(solution.text)

    def solutions() -> Iterator[Solution]:
        if sources[0] is problem.given or (problem.listed and sources[0].operation):
            yield from made(natural, sources[:1])
        yield from sorted(made(natural, sources), key=length)
        yield from sorted(made(eliminated, sources), key=length)

    return _first_right(problem, solutions(), length)
