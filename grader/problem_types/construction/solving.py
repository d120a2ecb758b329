"""Model answers to the construction problems."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from grader.automata.constructions import merged_twins
from grader.automata.nfa import NFA
from grader.conversions import forms
from grader.conversions.forms import Converted
from grader.errors import TooLargeError
from grader.formats.common.answer import loose_expression
from grader.problem.solution import Solution, machine_solution
from grader.problem_types.construction.problem import Construction
from grader.problem_types.construction.rules import regex_length
from grader.regex.elimination import starting_points
from grader.regex.printer import write
from grader.regex.tree import Regex


def _sources(problem: Construction) -> list[NFA | Regex]:
    """What the work starts from: `given`, if that is the language, and else each reference."""
    stated = [problem.reference, *problem.also]
    if problem.given and problem.given.dfa and problem.given.dfa == problem.reference.dfa:
        stated.insert(0, problem.given)
    return [each.source for each in dict.fromkeys(stated)]


def dfa(problem: Construction) -> Solution:
    converted = forms.to_minimal(_sources(problem)[0], problem.reading)
    if problem.constraints.complete:
        return machine_solution(converted)
    return machine_solution(replace(converted, result=converted.result.trimmed()))


def nfa(problem: Construction) -> Solution:
    rules, reading = problem.constraints, problem.reading
    convert = forms.to_nfa if rules.epsilon else forms.to_epsilon_free

    def candidates() -> Iterator[Converted[NFA]]:
        for source in _sources(problem):
            yield convert(source, reading)
        for source in _sources(problem):
            free = forms.to_epsilon_free(source, reading).result
            for start in starting_points(merged_twins(free.trimmed()), problem.limits):
                yield Converted(start)

    def size(candidate: Converted[NFA]) -> int:
        return max(len(candidate.result.names), rules.max_states or 1 << 30)

    return machine_solution(min(candidates(), key=size) if rules.max_states else next(candidates()))


def regex(problem: Construction) -> Solution:
    rules, reading = problem.constraints, problem.reading
    found = []
    for source in _sources(problem):
        if isinstance(source, Regex) and not (rules.operators == "basic" and source.shorthands):
            found.append(Converted(source))
    for source in _sources(problem) if rules.max_length or problem.given or not found else ():
        with suppress(TooLargeError):
            found.append(forms.to_regex(source, reading))
    if not found:
        raise TooLargeError
    texts = {}
    for converted in found:
        basic = rules.operators == "basic"
        text = write(converted.result.nodes, problem.alphabet, problem.dialect, classes=not basic)
        texts[text] = converted.steps
    best = min(texts, key=lambda text: regex_length(loose_expression(text, reading)))
    return Solution({"regex": best}, work=texts[best])
