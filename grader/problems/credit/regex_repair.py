"""A regex with all its possible edits built in, as gates for the sieve."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count as counter

from grader.limits import Budget
from grader.problems.credit.sieve import END, START, Choice, Gate, Sieve
from grader.problems.credit.tree_edits import Change, TreeEdit, edited, possible_edits
from grader.theory.automata.dfa import DFA
from grader.theory.automata.language import Language
from grader.theory.regex.glushkov import to_automaton
from grader.theory.regex.tree import (
    CONCAT,
    EMPTY_WORD,
    ONCE,
    REPEAT,
    SYMBOLS,
    UNION,
    Bounds,
    Regex,
    children,
)


class RegexRepair:
    """`reference` must be on a partition that refines the regex's; `words` are counterexamples."""

    def __init__(
        self, regex: Regex, reference: DFA, words: Sequence[str], basic: bool, budget: Budget
    ) -> None:
        self.regex, self.reference, self.basic, self.budget = regex, reference, basic, budget
        self.words = words
        self.edits, self.sieve = self._prepare(1)

    def _prepare(self, cost: int) -> tuple[list[TreeEdit], Sieve]:
        nodes, blocks = self.regex.nodes, self.reference.partition.blocks
        self.budget.spend(150 * len(nodes) * (len(blocks) + 2) * cost)
        edits = list(possible_edits(nodes, blocks, self.basic, cost))

        def build(choice: Choice) -> Language | None:
            self.budget.spend(200 + 40 * len(nodes))
            changed = edited(nodes, [edits[index] for index in choice])
            return (changed and to_automaton(self.regex._replace(nodes=changed))) or None

        gates = _Gates(self.regex, self.reference, edits, self.budget).gates
        return edits, Sieve(gates, build, self.reference, self.words, self.budget)

    def search(self, count: int) -> list[TreeEdit] | None:
        """A second change is to another place of the original, or extends an inserted symbol."""
        edits, everything = self.edits, range(len(self.edits))
        choice = self.sieve.singles(everything) if count == 1 else self.sieve.pairs(everything, [])
        if choice is None and count == 2:
            edits, sieve = self._prepare(2)
            choice = sieve.singles(range(len(edits)))
        return None if choice is None else [edits[index] for index in choice]


class _Gates:
    """Thompson's construction from the top down, in step with `tree_edits.edited`.

    No move inside a node's fragment leads to its entry or leaves its exit, so fragments can be
    skipped and looped without leaking into each other.
    """

    def __init__(self, regex: Regex, reference: DFA, edits: list[TreeEdit], budget: Budget) -> None:
        self.nodes, self.below, self.edits = regex.nodes, children(regex.nodes), edits
        self.columns = reference.partition.columns
        self.at: defaultdict[tuple[int, Change], list[int]] = defaultdict(list)
        for index, edit in enumerate(edits):
            self.at[edit.node, edit.change].append(index)
        self.gates: list[Gate] = []
        self.states = counter(END + 1)
        self.pending = [(len(self.nodes) - 1, START, END)]
        while self.pending:
            known = len(self.gates)
            self._node(*self.pending.pop())
            budget.spend(50 * (len(self.gates) - known))

    def _empty(
        self, source: int, target: int, on: Sequence[int] = (), off: Sequence[int] = ()
    ) -> None:
        self.gates.append(Gate(source, None, target, on, off))

    def _pieces(self, source: int, target: int, edits: list[int]) -> None:
        for index in edits:
            piece, (least, most) = self.edits[index].piece, self.edits[index].bounds
            columns = [self.columns(symbols)[0] for symbols in piece]
            if not (columns and least):
                self._empty(source, target, [index])
            if len(columns) == 1 and most:
                self.gates.append(Gate(source, columns[0], target, [index]))
            elif columns:
                middle = next(self.states)
                self.gates.append(Gate(source, columns[0], middle, [index]))
                self.gates.append(Gate(middle, columns[-1], target if most else middle))
                if not most:
                    self._empty(middle, target)

    def _node(self, index: int, entry: int, exit: int) -> None:
        """The wrappers of one node, from the outside in."""
        self._pieces(entry, exit, self.at[index, Change.OR])
        inner_entry, inner_exit = entry, exit
        if before := self.at[index, Change.BEFORE]:
            inner_entry = next(self.states)
            self._empty(entry, inner_entry, off=before)
            self._pieces(entry, inner_entry, before)
        if after := self.at[index, Change.AFTER]:
            inner_exit = next(self.states)
            self._empty(inner_exit, exit, off=after)
            self._pieces(inner_exit, exit, after)
        kind, value, _, _ = self.nodes[index]
        own: Bounds = value if kind == REPEAT else ONCE
        changes = self.at[index, Change.REPEAT]
        if own == ONCE and not changes:
            self._body(index, inner_entry, inner_exit)
            return
        others = {edit: self.edits[edit].bounds for edit in changes}

        def allow(source: int, target: int, by_own: bool, by: list[int]) -> None:
            if by_own:
                self._empty(source, target, off=[edit for edit in changes if edit not in by])
            elif by:
                self._empty(source, target, on=by)

        def admits(bounds: Bounds, times: int) -> bool:
            return bounds[0] <= times and (bounds[1] is None or times <= bounds[1])

        copies = max(max(least, most or 1) for least, most in (own, *others.values()))
        last = begin = inner_entry
        for times in range(copies + 1):
            if times:
                begin, end = next(self.states), next(self.states)
                self._empty(last, begin)
                self._body(index, begin, end)
                last = end
            fitting = [edit for edit, bounds in others.items() if admits(bounds, times)]
            allow(last, inner_exit, admits(own, times), fitting)
        allow(last, begin, own[1] is None, [e for e, bounds in others.items() if bounds[1] is None])

    def _body(self, index: int, entry: int, exit: int) -> None:
        kind, value, _, _ = self.nodes[index]
        replacements = self.at[index, Change.REPLACE]
        self._pieces(entry, exit, replacements)
        if kind == EMPTY_WORD:
            self._empty(entry, exit, off=replacements)
        elif kind == SYMBOLS:
            narrowing = self.at[index, Change.NARROW]
            losses = {self.columns(self.edits[edit].piece[0])[0]: [edit] for edit in narrowing}
            for column in self.columns(value):
                self.gates.append(
                    Gate(entry, column, exit, off=replacements + losses.get(column, []))
                )
        elif kind == REPEAT:
            self.pending.append((self.below[index][0], entry, exit))
        else:
            self._sequence(index, entry, exit)

    def _sequence(self, index: int, entry: int, exit: int) -> None:
        """Children with a union or a concatenation at each joint."""
        kind = self.nodes[index][0]
        ends = []
        for child in self.below[index]:
            left, inner, right = next(self.states), next(self.states), next(self.states)
            deletion = self.at[child, Change.DELETE]
            self._empty(left, inner, off=deletion)
            if deletion and kind == CONCAT:
                self._empty(left, right, on=deletion)
            self.pending.append((child, inner, right))
            ends.append((left, right))
        self._empty(entry, ends[0][0])
        self._empty(ends[-1][1], exit)
        swaps = {self.edits[edit].span[0]: [edit] for edit in self.at[index, Change.JOINT]}
        for joint in range(len(ends) - 1):
            right, left = ends[joint][1], ends[joint + 1][0]
            apart, together = [(right, exit), (entry, left)], [(right, left)]
            now, swapped = (apart, together) if kind == UNION else (together, apart)
            for link in now:
                self._empty(*link, off=swaps.get(joint, ()))
            for link in swapped if joint in swaps else ():
                self._empty(*link, on=swaps[joint])
        for edit in self.at[index, Change.STAR]:
            first, last = self.edits[edit].span
            self._empty(ends[first][0], ends[last][1], on=[edit])
            self._empty(ends[last][1], ends[first][0], on=[edit])
