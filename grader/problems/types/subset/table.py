"""A student's table of sets, checked row by row against the subset construction."""

from collections.abc import Iterator
from typing import NamedTuple

from grader.answers.automaton import Automaton
from grader.errors import (
    Place,
)
from grader.limits import Budget
from grader.phrases import quote
from grader.problems.types.common.sets import EMPTY, SetReader, Subset
from grader.theory.automata.constructions import set_name, subsets
from grader.theory.automata.nfa import NFA
from grader.theory.automata.partition import common


class Slip(NamedTuple):
    """One wrong entry, in the words of each feedback level."""

    where: str
    hint: str
    fix: str
    place: Place | None


class SetTable:
    """The student's table by sets, whichever way each set was spelled."""

    def __init__(self, given: NFA, answer: Automaton, budget: Budget) -> None:
        self.given, self.answer, self.budget = given, answer, budget
        self.reader = SetReader(given)
        self.sets = self.reader.read_all(zip(answer.nfa.names, answer.state_spots), budget)
        self.spellings: dict[Subset, list[int]] = {}
        for state, subset in enumerate(self.sets):
            self.spellings.setdefault(subset, []).append(state)

    def machine(self) -> NFA:
        nfa = self.answer.nfa
        numbers = {subset: index for index, subset in enumerate(self.spellings)}
        new = [numbers[subset] for subset in self.sets]
        return NFA(
            nfa.alphabet,
            tuple(nfa.names[states[0]] for states in self.spellings.values()),
            tuple(dict.fromkeys(new[state] for state in nfa.starts)),
            frozenset(new[state] for state in nfa.accepting),
            tuple(m._replace(source=new[m.source], target=new[m.target]) for m in nfa.moves),
        )

    def _name(self, subset: Subset) -> str:
        states = self.spellings.get(subset)
        return quote(self.answer.nfa.names[states[0]] if states else set_name(self.given, subset))

    def check(self) -> tuple[list[Slip], dict[Subset, bool], int]:
        """The slips in order, whether each needed row is right, and how many rows count.

        An optional row counts only when it is wrong, so that padding the table earns nothing.
        """
        needed = {subset: True for subset in subsets(self.given, self.budget)[0] if subset}
        start = next(iter(needed))
        slips, total = [], len(needed)
        for subset in [*dict.fromkeys([*needed, *self.spellings])]:
            found = list(self._row_slips(subset, subset in needed))
            if subset == start and (slip := self._start_slip(start)):
                found.insert(0, slip)
            slips += found
            if subset in needed:
                needed[subset] = not found
            elif found and self._has_row(subset):
                total += 1
        return slips, needed, total

    def _has_row(self, subset: Subset) -> bool:
        return any(self.answer.nfa.outgoing[state] for state in self.spellings.get(subset, ()))

    def _start_slip(self, start: Subset) -> Slip | None:
        if {self.sets[state] for state in self.answer.nfa.starts} == {start}:
            return None
        hint = "Start with the given start states and all that their ε-transitions reach."
        fix = f"The start is {self._name(start)}."
        return Slip("The start state is wrong.", hint, fix, self.answer.start_spot.place)

    def _row_slips(self, subset: Subset, is_needed: bool) -> Iterator[Slip]:
        given, nfa, name = self.given, self.answer.nfa, self._name(subset)
        states = self.spellings.get(subset)
        if not states:
            hint = "Every set that a transition leads to needs a row of its own."
            yield Slip("A row is missing.", hint, f"Add a row for {name}.", None)
            return
        place = self.answer.state_spots[states[0]].place
        moves = [move for state in states for move in nfa.outgoing[state]]
        if not (is_needed or moves or not subset):
            return  # merely listed, or the target of a slip that is counted already
        for symbol in common([given.partition, nfa.partition]).firsts:
            self.budget.spend(20 + 10 * (len(given.moves) + len(moves)))
            wanted = given.after(subset, symbol)
            targets = {self.sets[m.target] for m in moves if not m.symbols or m.symbols.has(symbol)}
            if (targets or {EMPTY}) != {wanted} or any(not move.symbols for move in moves):
                hint = f"Follow {quote(symbol)} from each state in {name}"
                hint += ", and then every ε-transition." if any(given.empty_targets) else "."
                fix = f"On {quote(symbol)}, {name} goes to {self._name(wanted)}, and nowhere else."
                yield Slip(f"The row for {name} is the first that is wrong.", hint, fix, place)
        accepts = not given.accepting.isdisjoint(subset)
        if accepts != any(state in nfa.accepting for state in states):
            hint = f"Look at whether {name} accepts: a set does if one of its states does."
            fix = f"Make {name} {'accepting' if accepts else 'non-accepting'}."
            yield Slip(f"The row for {name} is the first that is wrong.", hint, fix, place)
