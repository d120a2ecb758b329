"""The work behind each conversion, set out as a textbook does."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.answers.shown import Grid
from grader.limits import Budget
from grader.notation.classes import show_symbols
from grader.phrases import listing, printable, show_word
from grader.theory.automata.constructions import missing_moves, set_name, subsets
from grader.theory.automata.dfa import DFA
from grader.theory.automata.moore import rounds
from grader.theory.automata.nfa import NFA
from grader.theory.automata.product import separating_suffix
from grader.theory.regex.dialects import Dialect
from grader.theory.regex.elimination import END, START, Edges, Elimination
from grader.theory.regex.printer import write
from grader.theory.regex.thompson import fragments
from grader.theory.regex.tree import Regex, subtree

_MOST_ROWS = 200
_RULES = ("symbol", "empty string", "repeat", "concatenation", "union")


class Step(NamedTuple):
    title: str
    lines: Sequence[str] = ()
    grid: Grid | None = None


def grid(header: list[str], rows: Iterable[list[str]], count: int) -> Grid:
    shown = [[printable(cell) for cell in row] for row, _ in zip(rows, range(_MOST_ROWS))]
    return Grid(header, shown, count - len(shown))


def as_comments(steps: Iterable[Step]) -> list[str]:
    """Plain lines, with each table's columns aligned."""
    lines: list[str] = []
    for number, step in enumerate(steps, 1):
        lines += [f"{number}. {step.title}", *(f"   {line}" for line in step.lines)]
        if step.grid:
            lines += [f"   {line}" for line in step.grid.lines()]
        lines.append("")
    return [printable(line) for line in lines]


def thompson_steps(regex: Regex, dialect: Dialect, most: int) -> list[Step]:
    built = fragments(regex, most)
    nodes = [fragment.node for fragment in built]
    rows = (
        [
            write(subtree(nodes, index), regex.alphabet, dialect),
            _RULES[node[0]],
            f"q{start}",
            f"q{end}",
            ",  ".join(f"q{p} ─{show_symbols(symbols)}→ q{q}" for p, symbols, q in moves),
        ]
        for index, (node, start, end, moves) in enumerate(built)
    )
    table = grid(["part", "rule", "start", "end", "transitions added"], rows, len(built))
    text = "Each part, innermost first, becomes an automaton with one start and one end."
    return [Step("Thompson's construction", [text], table)]


def closure_steps(nfa: NFA) -> list[Step]:
    if not any(nfa.empty_targets):
        return []
    rows = ([name, set_name(nfa, nfa.closure([state]))] for state, name in enumerate(nfa.names))
    text = "The ε-closure of a state is all that ε-transitions reach from it, itself included."
    return [Step("ε-closures", [text], grid(["state", "ε-closure"], rows, len(nfa.names)))]


def subset_steps(nfa: NFA, budget: Budget, names: Sequence[str] = ()) -> list[Step]:
    """`names` gives the sets short names, for a later step to use."""
    found, dfa = subsets(nfa, budget)
    sets = [set_name(nfa, states) for states in found]
    rows = (
        [
            ("→ " if state == 0 else "")
            + ("* " if dfa.labels[state] else "")
            + (f"{names[state]} = " if names else "")
            + sets[state],
            *((names or sets)[target] for target in row),
        ]
        for state, row in enumerate(dfa.rows)
    )
    closing = ", and then by ε-transitions" if any(nfa.empty_targets) else ""
    lines = [
        f"Each cell holds the states reached from the row's set by the column's symbol{closing}.",
        "Each new set gets a row. A set accepts (*) if one of its states does; → marks the start.",
    ]
    table = grid(["set", *map(show_symbols, dfa.partition.blocks)], rows, len(found))
    return [*closure_steps(nfa), Step("The subset construction", lines, table)]


def completion_steps(nfa: NFA) -> list[Step]:
    gaps = missing_moves(nfa)
    if not gaps:
        return [Step("Missing transitions", ["There are none."])]
    rows = ([nfa.names[state], show_symbols(symbols)] for state, symbols in gaps)
    text = "These go to a new trap state, which rejects and is never left."
    return [Step("Missing transitions", [text], grid(["state", "symbols"], rows, len(gaps)))]


def pruning_steps(nfa: NFA) -> list[Step]:
    reached, live = set(nfa.reachable_states()), nfa.live_states()
    unreachable = [name for state, name in enumerate(nfa.names) if state not in reached]
    dead = [nfa.names[state] for state in sorted(reached - live)]
    lines = [
        f"Unreachable, and so removed: {listing(unreachable, most=40) or 'none'}.",
        f"Dead, since no string is accepted from there: {listing(dead, most=40) or 'none'}.",
    ]
    if any(state in reached for state, _ in missing_moves(nfa)):
        lines.append("Missing transitions go to a new trap state.")
    return [Step("Unreachable and dead states", lines)]


def moore_steps(names: Sequence[str], dfa: DFA, budget: Budget) -> list[Step]:
    found = rounds(dfa, budget)

    def blocks(numbers: list[int]) -> list[list[int]]:
        members: list[list[int]] = [[] for _ in range(max(numbers) + 1)]
        for state, number in enumerate(numbers):
            members[number].append(state)
        return members

    def row(index: int, coarser: list[int], finer: list[int]) -> list[str]:
        leaders: dict[int, list[int]] = {}
        splits = []
        for first, *_ in blocks(finer):
            if siblings := leaders.setdefault(coarser[first], []):
                word = show_word(separating_suffix(dfa, siblings[-1], first, budget))
                splits.append(f"{word} separates {names[siblings[-1]]} from {names[first]}")
            siblings.append(first)
        sets = " ".join("{" + ",".join(names[s] for s in block) + "}" for block in blocks(finer))
        return [f"≡{index}", sets, "; ".join(splits) or "nothing splits"]

    stages = pairwise([[0] * dfa.state_count, *found, found[-1]])
    rows = (row(index, *stage) for index, stage in enumerate(stages))
    lines = [
        "Under ≡k, states share a block if no string of at most k symbols tells them apart.",
        "When a round splits nothing, each block becomes one state.",
    ]
    return [Step("Moore's rounds", lines, grid(["round", "blocks", "why"], rows, len(found) + 1))]


def elimination_steps(work: Elimination, dialect: Dialect) -> list[Step]:
    names = {START: "(start)", END: "(end)", **dict(enumerate(work.nfa.names))}

    def table(edges: Edges) -> Grid:
        rows = (
            [
                names[source],
                names[target],
                write(work.algebra.nodes(term), work.nfa.alphabet, dialect),
            ]
            for (source, target), term in edges.items()
        )
        return grid(["from", "to", "regex"], rows, len(edges))

    lines = [
        "Add a new start and a new end, and label each edge with a regex.",
        "Removing a state turns each way in (R), round (S) and out (T) into an edge R S* T.",
    ]
    steps = [Step("State elimination", lines, table(work.initial))]
    return steps + [Step(f"Remove {names[state]}", (), table(new)) for state, new in work.removals]


def class_steps(dfa: DFA, regexes: Sequence[str], budget: Budget) -> list[Step]:
    words = dfa.access_words()
    rows = (
        [word or "ε", "yes" if dfa.labels[state] else "no", regexes[state]]
        for state, word in words.items()
    )
    text = "Each state of the minimal DFA is one class: the strings that lead to it."
    table = grid(["shortest string", "in the language", "class"], rows, len(words))
    steps = [Step("Myhill-Nerode classes", [text], table)]
    if 1 < len(words) <= 12:
        pairs = [(p, q) for q in words for p in range(q)]
        rows = (
            [
                words[p] or "ε",
                words[q] or "ε",
                separating_suffix(dfa, p, q, budget) or "ε",
            ]
            for p, q in pairs
        )
        text = "With the suffix added, exactly one of the two strings is in the language."
        steps.append(
            Step(
                "Why no two are the same",
                [text],
                grid(["string", "string", "suffix"], rows, len(pairs)),
            )
        )
    return steps
