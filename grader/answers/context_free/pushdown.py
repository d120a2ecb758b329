"""A pushdown automaton as an answer: its states and moves, and where each was written."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.answers.context_free.described import Described
from grader.answers.device import in_a_row
from grader.answers.machine import WrittenMachine
from grader.answers.plain_data import Document
from grader.answers.shown import Graph, Grid
from grader.limits import Budget
from grader.notation.stack_labels import shown_stack, written_stack, written_word
from grader.phrases import shorten
from grader.theory.grammars.grammar import Grammar
from grader.theory.pushdown import runs
from grader.theory.pushdown.machine import Mode, Move, Pushdown
from grader.theory.pushdown.triples import Converted, to_grammar

BY = {
    Mode.FINAL_STATE: "by final state",
    Mode.EMPTY_STACK: "by empty stack",
    Mode.BOTH: "in a final state with an empty stack",
}
_MOST_CONFIGURATIONS = 3_000


@dataclass(frozen=True, eq=False)
class WrittenPushdown(WrittenMachine[Pushdown], Described):
    key = "pda"
    noun = "pushdown automaton"

    is_mode_fixed: bool = False  # by the tool that drew it

    @cached_property
    def converted(self) -> Converted:
        return to_grammar(self.machine, Budget(self.limits.steps))

    @property
    def as_grammar(self) -> Grammar:
        return self.converted.grammar

    @property
    def summary(self) -> str:
        return f"a pushdown automaton of {self.states_and_moves}, which {self.conventions}"

    @property
    def conventions(self) -> str:
        stack = self.machine.stack
        first = f"{written_stack(stack)} on the stack" if stack else "an empty stack"
        return f"starts with {first} and accepts {BY[self.machine.mode]}"

    @property
    def note(self) -> str:
        return f"It {self.conventions}. The top of the stack is on the left."

    def marks(self) -> tuple[Sequence[int], Collection[int]]:
        return self.machine.starts, self.machine.accepting

    def _parts(self, move: Move) -> tuple[str, str, str]:
        read = written_word(move.read, self.alphabet)
        return read, written_stack(move.pop), written_stack(move.push)

    def label(self, move: Move) -> str:
        return "{}, {} → {}".format(*self._parts(move))

    def move_text(self, move: Move) -> str:
        names, (read, pop, push) = self.machine.names, self._parts(move)
        return f"{names[move.source]}, {read}, {pop} -> {names[move.target]}, {push}"

    def body(self) -> Document:
        machine, names = self.machine, self.machine.names
        starts = [names[state] for state in machine.starts]
        # A line of text cannot hold every name that a drawing can.
        are_plain = all(name.replace("_", "").replace("'", "").isalnum() for name in names)
        return {
            "start": starts[0] if len(starts) == 1 else starts,
            "accept": [names[state] for state in sorted(machine.accepting)],
            **({} if self._is_usual_mode else {"accept_by": machine.mode.value}),
            "stack": written_stack(machine.stack),
            "transitions": [
                self.move_text(m)
                if are_plain
                else [names[m.source], self.label(m), names[m.target]]
                for m in machine.moves
            ],
        }

    @property
    def _is_usual_mode(self) -> bool:
        return self.machine.mode is Mode.FINAL_STATE and bool(self.machine.accepting)

    def grid(self) -> Grid:
        moves = self.machine.moves
        return self.grid_of(
            ["from", "read", "pop", "to", "push"], map(self._row, moves), len(moves)
        )

    def _row(self, move: Move) -> list[str]:
        read, pop, push = self._parts(move)
        return [self.marked_name(move.source), read, pop, self.marked_name(move.target), push]

    def run(self, word: str) -> runs.Run:
        """One that accepts, or else one that gets as far as any."""
        budget = Budget(self.limits.steps)
        found = runs.search(self.machine, word, _MOST_CONFIGURATIONS, budget)
        if not found.is_complete and (chart := self.language.chart(word)).accepts:
            moves = (self.converted.moves[rule] for rule in chart.tree())
            return runs.replayed(self.machine, (m for m in moves if m is not None), budget)
        return runs.furthest(found)

    def account(self, word: str) -> str:
        steps = [
            f"({self.machine.names[state]}, {shorten(word[read:], 24) or 'ε'}, "
            f"{shorten(shown_stack(stack[:30]), 24)})"
            for state, read, stack in self.run(word).configurations
        ]
        return in_a_row(steps, "⊢")

    def picture(self, word: str | None) -> Graph:
        machine = self.machine
        labels: dict[tuple[int, int], list[str]] = {}
        for move in machine.moves:
            labels.setdefault((move.source, move.target), []).append(self.label(move))
        return self.graph(labels, () if word is None else self.run(word).moves)
