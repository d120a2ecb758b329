"""A Turing machine as an answer: its states and moves, and where each was written."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from grader.answers.device import STEPS_SHOWN
from grader.answers.machine import WrittenMachine
from grader.answers.plain_data import Document
from grader.answers.shown import Graph, Grid
from grader.answers.turing.configurations import shown_cells, shown_steps
from grader.answers.turing.halting_names import sounds_rejecting
from grader.notation.signs import EMPTY_WORD_SIGNS
from grader.notation.tape_lines import written_name
from grader.notation.tape_symbols import (
    BLANK_SIGNS,
    END_MARKS,
    is_blank_sign,
    symbol_named,
    written_blank,
    written_cells,
)
from grader.phrases import plural
from grader.theory.turing import runs
from grader.theory.turing.machine import BLANK, Move, Turing
from grader.theory.turing.simulator import Ending, Outcome, Simulator

COLUMNS = ("from", "read", "to", "write", "move")  # of a table with a row for each move
_READS_IN_A_LABEL = 12
_STEPS_MARKED = 5_000


@dataclass(frozen=True, eq=False)
class WrittenTuring(WrittenMachine[Turing]):
    key = "turing"
    noun = "Turing machine"

    is_tape_fixed: bool = False  # one-way or two-way, by the tool that wrote it
    has_boxes: bool = False  # for blanks, since an underscore is lost against an arrow

    @cached_property
    def simulator(self) -> Simulator:
        return Simulator(self.machine)

    def run(self, word: str) -> Outcome:
        return self.simulator.run(word, self.limits.steps // 4)

    @property
    def summary(self) -> str:
        return f"a Turing machine of {self.states_and_moves}, with {self.conventions}"

    @property
    def conventions(self) -> str:
        """As in "1 two-way tape"."""
        machine = self.machine
        tapes = plural(machine.tapes, "one-way tape" if machine.is_one_way else "two-way tape")
        ahead = shown_cells(machine.before, self.alphabet)
        return f"{tapes}, and the head at first on a {ahead} before the input" if ahead else tapes

    @property
    def note(self) -> str:
        return f"It has {self.conventions}. In a diagram, the blank is {self.legible().blank}."

    def marks(self) -> tuple[Sequence[int], Collection[int]]:
        return (self.machine.start,), self.machine.accepting

    @cached_property
    def blank(self) -> str:
        """How its labels write the blank."""
        taken = [*self.machine.symbols, *self.machine.before, *"_" * self.has_boxes]
        return written_blank(taken, self.alphabet)

    def legible(self) -> "WrittenTuring":
        return replace(self, has_boxes=True)

    def parts(self, move: Move) -> tuple[str, str, str]:
        """What it reads, what it writes and its directions, as a label has them."""
        read, write = (written_cells(each, self.blank) for each in (move.read, move.write))
        return read, write, "".join("SRL"[each] for each in move.shift)

    def label(self, move: Move) -> str:
        return "{} → {}, {}".format(*self.parts(move))

    def labels(self, moves: Sequence[Move]) -> list[str]:
        """For moves between the same states. Those that act alike share one, as in `a,b → R`."""
        if self.machine.tapes > 1:
            return [self.label(move) for move in moves]
        actions: dict[str, list[str]] = {}
        for move in moves:
            read, write, shift = self.parts(move)
            actions.setdefault(shift if write == read else f"{write}, {shift}", []).append(read)
        return [
            f"{','.join(reads[at : at + _READS_IN_A_LABEL])} → {action}"
            for action, reads in actions.items()
            for at in range(0, len(reads), _READS_IN_A_LABEL)
        ]

    def move_text(self, move: Move) -> str:
        source, target = (written_name(self.machine.names[s]) for s in (move.source, move.target))
        read, write, shift = self.parts(move)
        return f"{source}, {read} -> {target}, {write}, {shift}"

    def body(self) -> Document:
        """A key is left out where a reader would come to the same without it."""
        machine, names = self.machine, self.machine.names
        ends = (state for move in machine.moves for state in (move.source, move.target))
        met = [machine.start, *ends, *sorted(machine.accepting), *sorted(machine.rejecting)]
        is_in_order = list(dict.fromkeys(met)) == list(range(len(names)))
        is_clear = is_in_order and set(names).isdisjoint(["none", "∅", *machine.symbols])
        body: Document = {} if is_clear else {"states": list(names)}
        body["start"] = names[machine.start]
        body["accept"] = [names[state] for state in sorted(machine.accepting)]
        if machine.rejecting or any(map(sounds_rejecting, names)):
            body["reject"] = [names[state] for state in sorted(machine.rejecting)]
        moves = [self.move_text(move) for move in machine.moves]
        return {**body, **self._tape_keys(), "transitions": moves}

    def _tape_keys(self) -> Document:
        machine, blank = self.machine, symbol_named(self.blank)
        keys: Document = {"tape": "one_way"} if machine.is_one_way else {}
        if machine.tapes > 1 and not machine.moves:
            keys["tapes"] = machine.tapes
        reads_blank = any(BLANK in move.read for move in machine.moves)
        signs = [s for s in machine.symbols if s and s in BLANK_SIGNS + EMPTY_WORD_SIGNS]
        if not reads_blank or signs or any(is_blank_sign(s, None) for s in machine.before):
            keys["blank"] = blank
        if machine.before or not set(END_MARKS + ">").isdisjoint(machine.symbols):
            keys["before"] = [each or blank for each in machine.before]
        return keys

    def grid(self) -> Grid:
        moves = self.machine.moves
        return self.grid_of(COLUMNS, map(self._row, moves), len(moves))

    def _row(self, move: Move) -> list[str]:
        read, write, shift = self.parts(move)
        return [self.marked_name(move.source), read, self.marked_name(move.target), write, shift]

    def account(self, word: str, outcome: Outcome | None = None) -> str:
        outcome = outcome or self.run(word)
        half = STEPS_SHOWN // 2
        steps = runs.steps(self.simulator, word, outcome, half, half)
        goes_on = ["…"] if outcome.ending in (Ending.ENDLESS, Ending.STOPPED) else []
        return " ⊢ ".join([*shown_steps(steps, self.machine.names, self.alphabet), *goes_on])

    def picture(self, word: str | None) -> Graph:
        machine = self.machine
        between: dict[tuple[int, int], list[Move]] = {}
        for move in machine.moves:
            between.setdefault((move.source, move.target), []).append(move)
        labels = {ends: self.labels(moves) for ends, moves in between.items()}
        if word is None:
            return self.graph(labels, ())
        return self.graph(
            labels, runs.moves_taken(self.simulator, word, self.run(word), _STEPS_MARKED)
        )
