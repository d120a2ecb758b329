"""The textbook constructions, on automata with named states."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate, pairwise

from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.theory.automata.determinize import explore
from grader.theory.automata.dfa import DFA
from grader.theory.automata.minimize import equivalence_classes
from grader.theory.automata.nfa import NFA, Move, from_dfa


def set_name(nfa: NFA, states: frozenset[int] | list[int]) -> str:
    return "{" + ",".join(nfa.names[state] for state in sorted(states)) + "}"


def fresh_name(name: str, taken: Collection[str]) -> str:
    while name in taken:
        name += "'"
    return name


def distinct(names: list[str]) -> list[str]:
    """Names built from names can collide, as {a,b} does when a state is called "a,b"."""
    return names if len(set(names)) == len(names) else [f"q{i}" for i in range(len(names))]


def subsets(nfa: NFA, budget: Budget) -> tuple[list[frozenset[int]], DFA]:
    """The reachable sets of states, closed under empty moves, and the DFA over them."""

    def step(states: frozenset[int]) -> list[frozenset[int]]:
        following = [nfa.after(states, symbol) for symbol in nfa.partition.firsts]
        tried = sum(len(nfa.outgoing[state]) for state in states)
        budget.spend(sum(30 + 3 * tried + 8 * len(each) for each in following))
        return following

    found, rows = explore(nfa.closure(nfa.starts), step, 1, budget)
    return found, DFA(nfa.partition, rows, [not nfa.accepting.isdisjoint(s) for s in found])


def subset_automaton(nfa: NFA, budget: Budget) -> NFA:
    found, dfa = subsets(nfa, budget)
    return from_dfa(dfa, distinct([set_name(nfa, states) for states in found]))


def deterministic(nfa: NFA, budget: Budget) -> NFA:
    """`nfa` itself if it offers no choice, else its subset automaton."""
    return nfa if nfa.table(nfa.partition, budget) else subset_automaton(nfa, budget)


def without_empty_moves(nfa: NFA, budget: Budget) -> NFA:
    """The same states; each takes over the moves and the acceptance of its ε-closure."""
    moves: dict[Move, None] = {}
    accepting = set()
    for state in range(len(nfa.names)):
        closure = sorted(nfa.closure([state]))
        budget.spend(sum(4 + 16 * len(nfa.outgoing[each]) for each in closure))
        if not nfa.accepting.isdisjoint(closure):
            accepting.add(state)
        inherited = (move for each in closure for move in nfa.outgoing[each] if move.symbols)
        moves.update((Move(state, move.symbols, move.target), None) for move in inherited)
    return replace(nfa, accepting=frozenset(accepting), moves=tuple(moves))


def missing_moves(nfa: NFA) -> list[tuple[int, CharSet]]:
    """Each state that lacks moves, with the symbols it lacks."""
    labels: list[list[CharSet | None]] = [[] for _ in nfa.names]
    for source, symbols, _ in nfa.moves:
        labels[source].append(symbols)
    gaps = enumerate([_lacking(nfa.alphabet, frozenset(each)) for each in labels])
    return [gap for gap in gaps if gap[1]]


@lru_cache(maxsize=256)
def _lacking(alphabet: CharSet, labels: frozenset[CharSet | None]) -> CharSet:
    return alphabet - CharSet.union(filter(None, labels))


def completed(nfa: NFA) -> NFA:
    """With a trap state for the missing moves, if there are any."""
    gaps = missing_moves(nfa)
    if not gaps:
        return nfa
    trap = len(nfa.names)
    moves = (Move(state, symbols, trap) for state, symbols in [*gaps, (trap, nfa.alphabet)])
    return replace(
        nfa, names=(*nfa.names, fresh_name("trap", nfa.names)), moves=(*nfa.moves, *moves)
    )


def total_table(nfa: NFA, budget: Budget) -> tuple[NFA, DFA]:
    """The reachable part, determinized and completed, both as drawn and as a table."""
    machine = deterministic(nfa, budget)
    machine = completed(machine.restricted(sorted(machine.reachable_states())))
    table = machine.table(machine.partition, budget)
    assert table
    return machine, DFA(table.partition, table.rows[:-1], table.labels[:-1], table.start)


def minimal_automaton(nfa: NFA, budget: Budget) -> NFA:
    """The complete minimal DFA, each state named after those that merged into it."""
    machine, table = total_table(nfa, budget)
    groups: dict[int, list[int]] = {}
    block_of = equivalence_classes(table)
    for state, block in enumerate(block_of):
        groups.setdefault(block, []).append(state)
    number = {block: index for index, block in enumerate(groups)}
    leaders = [group[0] for group in groups.values()]
    rows = [tuple(number[block_of[target]] for target in table.rows[s]) for s in leaders]
    dfa = DFA(
        table.partition, rows, [table.labels[s] for s in leaders], number[block_of[table.start]]
    )
    names = ["/".join(machine.names[state] for state in group) for group in groups.values()]
    return from_dfa(dfa, distinct(names) if max(map(len, names)) <= 30 else None)


def reversal(nfa: NFA) -> NFA:
    """An automaton for the words read backwards."""
    moves = tuple(Move(target, symbols, source) for source, symbols, target in nfa.moves)
    return NFA(nfa.alphabet, nfa.names, tuple(sorted(nfa.accepting)), frozenset(nfa.starts), moves)


def _side_by_side(parts: Sequence[NFA]) -> tuple[NFA, list[int]]:
    """All the parts in one automaton, with no start or accepting state; and where each begins."""
    offsets = [0, *accumulate(len(part.names) for part in parts)]
    names = [name for part in parts for name in part.names]
    moves = tuple(
        Move(source + offset, symbols, target + offset)
        for part, offset in zip(parts, offsets)
        for source, symbols, target in part.moves
    )
    return NFA(parts[0].alphabet, tuple(distinct(names)), (), frozenset(), moves), offsets


def union(parts: Sequence[NFA]) -> NFA:
    """A new start leads by empty moves to the start of each part."""
    whole, offsets = _side_by_side(parts)
    hub = len(whole.names)
    placed = list(zip(parts, offsets))
    links = (Move(hub, None, start + offset) for part, offset in placed for start in part.starts)
    accepting = frozenset(state + offset for part, offset in placed for state in part.accepting)
    names = (*whole.names, fresh_name("start", whole.names))
    return NFA(whole.alphabet, names, (hub,), accepting, (*whole.moves, *links))


def concatenation(parts: Sequence[NFA]) -> NFA:
    """Empty moves lead from each part's accepting states to the start of the next."""
    whole, offsets = _side_by_side(parts)
    links = (
        Move(end + offsets[index], None, start + offsets[index + 1])
        for index, (left, right) in enumerate(pairwise(parts))
        for end in sorted(left.accepting)
        for start in right.starts
    )
    accepting = frozenset(state + offsets[-2] for state in parts[-1].accepting)
    return replace(whole, starts=parts[0].starts, accepting=accepting, moves=(*whole.moves, *links))


def star(nfa: NFA) -> NFA:
    """A new start, which accepts, leads in by empty moves, and the accepting states lead back."""
    hub = len(nfa.names)
    links = [Move(hub, None, start) for start in nfa.starts]
    links += [Move(end, None, hub) for end in sorted(nfa.accepting)]
    names = (*nfa.names, fresh_name("start", nfa.names))
    return NFA(nfa.alphabet, names, (hub,), frozenset([hub]), (*nfa.moves, *links))
