"""The forms that `grader convert` makes, each with the steps that lead to it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from grader.answers.answer import Answer, Reading
from grader.answers.conversions import steps as work
from grader.answers.conversions.steps import Step
from grader.answers.expression import Expression
from grader.errors import too_large
from grader.limits import Budget
from grader.theory.automata import constructions as build
from grader.theory.automata.canonical import canonical
from grader.theory.automata.dfa import DFA
from grader.theory.automata.nfa import NFA, from_dfa
from grader.theory.regex.elimination import shortest_elimination
from grader.theory.regex.printer import write
from grader.theory.regex.tree import Regex

_MOST_CLASSES = 64


Made = TypeVar("Made", covariant=True)


@dataclass(frozen=True)
class Converted(Generic[Made]):
    result: Made
    steps: Callable[[], list[Step]] = list  # worked out only on request


def _budget(reading: Reading) -> Budget:
    return Budget(reading.limits.steps)


def _canonical(source: Answer, reading: Reading) -> DFA:
    return canonical(source.language(reading.limits), reading.limits)


def _nfa_steps(source: Answer, reading: Reading) -> list[Step]:
    if isinstance(source, Expression):
        return work.thompson_steps(source.regex, reading.dialect, reading.limits.regex_size)
    return []


def to_nfa(source: Answer, reading: Reading) -> Converted[NFA]:
    return Converted(source.as_nfa(reading.limits), lambda: _nfa_steps(source, reading))


def to_epsilon_free(source: Answer, reading: Reading) -> Converted[NFA]:
    nfa = source.as_nfa(reading.limits)
    result = build.without_empty_moves(nfa, _budget(reading))
    lines = [
        "Each state takes over the other transitions of every state in its ε-closure, and "
        "accepts if one of them does.",
        "States that are then unreachable are dropped.",
    ]
    return Converted(
        result.restricted(sorted(result.reachable_states())),
        lambda: [
            *_nfa_steps(source, reading),
            *work.closure_steps(nfa),
            Step("Remove the ε-transitions", lines),
        ],
    )


def to_dfa(source: Answer, reading: Reading) -> Converted[NFA]:
    nfa = source.as_nfa(reading.limits)
    return Converted(
        build.subset_automaton(nfa, _budget(reading)),
        lambda: [*_nfa_steps(source, reading), *work.subset_steps(nfa, _budget(reading))],
    )


def to_complete(source: Answer, reading: Reading) -> Converted[NFA]:
    if source.is_dfa(reading.limits):
        dfa = source.as_nfa(reading.limits)
        return Converted(build.completed(dfa), lambda: work.completion_steps(dfa))
    return to_dfa(source, reading)


def _minimal_steps(source: Answer, reading: Reading) -> list[Step]:
    nfa, budget = source.as_nfa(reading.limits), _budget(reading)
    steps = _nfa_steps(source, reading)
    if not source.is_dfa(reading.limits):
        table = build.subsets(nfa, budget)[1]
        count = table.state_count
        names = [chr(ord("A") + i) if count <= 26 else f"D{i}" for i in range(count)]
        steps += work.subset_steps(nfa, budget, names)
        nfa = from_dfa(table, names)
    machine, table = build.total_table(nfa, budget)
    return [*steps, *work.pruning_steps(nfa), *work.moore_steps(machine.names, table, budget)]


def to_minimal(source: Answer, reading: Reading) -> Converted[NFA]:
    """A DFA keeps its own names, joined where states merge."""
    if source.is_dfa(reading.limits):
        result = build.minimal_automaton(source.as_nfa(reading.limits), _budget(reading))
        return Converted(result, lambda: _minimal_steps(source, reading))
    return to_canonical(source, reading)


def to_canonical(source: Answer, reading: Reading) -> Converted[NFA]:
    dfa = _canonical(source, reading)

    def steps() -> list[Step]:
        rows = ([f"q{state}", word or "ε"] for state, word in dfa.access_words().items())
        table = work.grid(["state", "first string that leads there"], rows, dfa.state_count)
        text = "Number the blocks breadth-first from the start, taking symbols in order."
        return [*_minimal_steps(source, reading), Step("Renumber", [text], table)]

    return Converted(from_dfa(dfa), steps)


def to_regex(source: Answer, reading: Reading) -> Converted[Regex]:
    nfa = source.diagram or to_epsilon_free(source, reading).result
    done = shortest_elimination(nfa, reading.limits)

    def steps() -> list[Step]:
        text = "An equivalent automaton gives a shorter regex; its edges are in the next table."
        swap = [] if done.nfa == nfa.trimmed() else [Step("Simplify the automaton", [text])]
        return swap + work.elimination_steps(done, reading.dialect)

    return Converted(done.regex(), steps)


def to_classes(source: Answer, reading: Reading) -> Converted[list[str]]:
    """A regex for each Myhill-Nerode class."""
    dfa = _canonical(source, reading)
    if dfa.state_count > _MOST_CLASSES:
        raise too_large(f"there are over {_MOST_CLASSES} classes to write as regexes")
    nfa = from_dfa(dfa)
    each = (replace(nfa, accepting=frozenset([state])) for state in range(dfa.state_count))
    regexes = (shortest_elimination(one, reading.limits).regex() for one in each)
    texts = [write(regex.nodes, dfa.alphabet, reading.dialect) for regex in regexes]
    return Converted(texts, lambda: work.class_steps(dfa, texts, _budget(reading)))
