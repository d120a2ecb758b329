"""The constructions that combine automata, each with its steps. Parts come with their names."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product as tuples

from grader.answers.conversions.forms import Converted
from grader.answers.conversions.steps import Step, grid
from grader.limits import Budget
from grader.notation.classes import show_symbols
from grader.phrases import listing
from grader.theory.automata import constructions as build
from grader.theory.automata.nfa import NFA, Move
from grader.theory.automata.partition import common

Parts = Sequence[tuple[str, NFA]]


def _names(parts: Parts) -> str:
    return listing([name for name, _ in parts], most=len(parts))


def table_step(title: str, lines: Sequence[str], nfa: NFA) -> Step:
    """A step whose outcome is shown as a transition table."""
    columns: dict[str, str | None] = {
        show_symbols(block): first
        for block, first in zip(nfa.partition.blocks, nfa.partition.firsts)
    }
    if any(nfa.empty_targets):
        columns[show_symbols(None)] = None

    def row(state: int) -> list[str]:
        marks = ("→ " if state in nfa.starts else "") + ("* " if state in nfa.accepting else "")
        cells = (_targets(nfa, state, symbol) for symbol in columns.values())
        names = (", ".join(nfa.names[each] for each in cell) or "–" for cell in cells)
        return [marks + nfa.names[state], *names]

    count = len(nfa.names)
    return Step(title, lines, grid(["state", *columns], map(row, range(count)), count))


def _targets(nfa: NFA, state: int, symbol: str | None) -> list[int]:
    if symbol is None:
        return nfa.empty_targets[state]
    return sorted({m.target for m in nfa.outgoing[state] if m.symbols and m.symbols.has(symbol)})


def _done(nfa: NFA, title: str, *lines: str) -> Converted[NFA]:
    return Converted(nfa, lambda: [table_step(title, lines, nfa)])


def _apart(parts: Parts) -> tuple[list[NFA], list[str]]:
    """The parts with no state name in common, and a line that says so if any had to change."""
    machines = [nfa for _, nfa in parts]
    names = [name for nfa in machines for name in nfa.names]
    if len(set(names)) == len(names):
        return machines, []
    renamed = [
        replace(nfa, names=tuple(f"{name}_{number}" for name in nfa.names))
        for number, nfa in enumerate(machines, 1)
    ]
    return renamed, ["To keep the states apart, _1 marks those of the first, and so on."]


def union(parts: Parts) -> Converted[NFA]:
    machines, note = _apart(parts)
    text = f"Put {_names(parts)} side by side, and add a new start with an ε-transition to each."
    return _done(build.union(machines), "The union construction", text, *note)


def concatenation(parts: Parts) -> Converted[NFA]:
    machines, note = _apart(parts)
    text = (
        f"Put {_names(parts)} in a row. ε-transitions lead from the accepting states of each to "
        "the start of the next, and only those of the last still accept."
    )
    return _done(build.concatenation(machines), "The concatenation construction", text, *note)


def star(parts: Parts) -> Converted[NFA]:
    text = (
        f"Add a new start, which alone accepts. An ε-transition leads from it into "
        f"{_names(parts)}, and ε-transitions lead back from the states that accepted."
    )
    return _done(build.star(parts[0][1]), "The star construction", text)


def reversal(parts: Parts) -> Converted[NFA]:
    nfa = build.reversal(parts[0][1])
    lines = [
        f"Turn every transition of {_names(parts)} round, and swap start and accepting states."
    ]
    if len(nfa.starts) != 1:
        nfa = build.union([nfa])
        lines.append("A new start has an ε-transition to each state that accepted.")
    return _done(nfa, "The reversal construction", *lines)


def complement(parts: Parts) -> Converted[NFA]:
    """The part must be a complete DFA."""
    nfa = parts[0][1]
    swapped = replace(nfa, accepting=frozenset(range(len(nfa.names))) - nfa.accepting)
    text = f"In the complete DFA for {_names(parts)}, swap the accepting and the rejecting states."
    return _done(swapped, "The complement construction", text)


def product(parts: Parts, are_all_needed: bool, budget: Budget) -> Converted[NFA]:
    """The parts must have no empty moves, and for a union they must be complete."""
    machines = [nfa for _, nfa in parts]
    partition = common(nfa.partition for nfa in machines)
    states: list[tuple[int, ...]] = []
    numbers: dict[tuple[int, ...], int] = {}

    def number(state: tuple[int, ...]) -> int:
        budget.spend(200 * len(machines))
        if state not in numbers:
            numbers[state] = len(states)
            states.append(state)
        return numbers[state]

    starts = tuple(map(number, tuples(*(nfa.starts for nfa in machines))))
    moves = []
    for source, state in enumerate(states):
        for block, symbol in zip(partition.blocks, partition.firsts):
            targets = (_targets(nfa, each, symbol) for nfa, each in zip(machines, state))
            moves += [Move(source, block, number(target)) for target in tuples(*targets)]
    enough = all if are_all_needed else any
    accepting = frozenset(
        index
        for index, state in enumerate(states)
        if enough(each in nfa.accepting for nfa, each in zip(machines, state))
    )
    names = [f"({','.join(m.names[each] for m, each in zip(machines, s))})" for s in states]
    whole = NFA(machines[0].alphabet, tuple(build.distinct(names)), starts, accepting, tuple(moves))
    return _done(
        whole,
        "The product construction",
        f"Run {_names(parts)} together: a state holds one state of each, and all move at once.",
        f"It accepts (*) if {'all of them do' if are_all_needed else 'at least one of them does'}. "
        "Only what can be reached from the start (→) gets a row.",
    )


def memory_step(nfa: NFA, words: Mapping[int, str]) -> Step:
    """`words` holds the shortest word that leads to each state of a DFA."""
    rows = (
        [nfa.names[state], word or "ε", "yes" if state in nfa.accepting else "no"]
        for state, word in words.items()
    )
    text = (
        "Each state stands for the strings that no suffix can tell apart. The table gives the "
        "shortest of them."
    )
    table = grid(["state", "shortest string", "in the language"], rows, len(words))
    return Step("What each state remembers", [text], table)
