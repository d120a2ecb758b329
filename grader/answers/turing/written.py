"""A Turing machine as an answer: its states and moves, and where each was written."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from grader.answers.answer import Spot
from grader.answers.device import STEPS_SHOWN, Device
from grader.answers.layout import Layout
from grader.answers.plain_data import Document, alphabet_value, layout_value
from grader.answers.shown import Graph, Grid
from grader.answers.turing.configurations import shown_cells, shown_steps
from grader.notation.charset import CharSet
from grader.phrases import plural, printable, shorten
from grader.theory.automata import nfa
from grader.theory.regex.dialects import Dialect
from grader.theory.turing import runs
from grader.theory.turing.machine import Move, Turing
from grader.theory.turing.simulator import Ending, Outcome, Simulator

_MOST_ROWS = 200
_STEPS_MARKED = 5_000


@dataclass(frozen=True, eq=False)
class WrittenTuring(Device):
    key = "turing"
    noun = "Turing machine"

    machine: Turing
    move_spots: Sequence[Spot] = ()  # one for each move; none if it comes from no file
    state_spots: Sequence[Spot] = ()
    is_tape_fixed: bool = False  # one-way or two-way, by the tool that wrote it
    layout: Layout = field(default_factory=dict)
    is_from_drawing: bool = False

    @cached_property
    def simulator(self) -> Simulator:
        return Simulator(self.machine)

    def run(self, word: str) -> Outcome:
        return self.simulator.run(word, self.limits.steps // 4)

    @property
    def summary(self) -> str:
        machine = self.machine
        size = f"{plural(len(machine.names), 'state')} and {plural(len(machine.moves), 'move')}"
        return f"a Turing machine of {size}, with {self.conventions}"

    @property
    def conventions(self) -> str:
        """As in "1 two-way tape"."""
        machine = self.machine
        tapes = plural(machine.tapes, "one-way tape" if machine.is_one_way else "two-way tape")
        ahead = shown_cells(machine.before, self.alphabet)
        return f"{tapes}, and the head at first on a {ahead} before the input" if ahead else tapes

    @property
    def description(self) -> str:
        return f"A Turing machine of {plural(len(self.machine.names), 'state')}"

    @property
    def note(self) -> str:
        return f"It has {self.conventions}."

    @property
    def size(self) -> int:
        return len(self.machine.names) + len(self.machine.moves)

    def spot_of(self, move: int) -> Spot:
        return self.move_spots[move] if self.move_spots else self.spot

    def _parts(self, move: Move) -> tuple[str, str, str]:
        read, write = (shown_cells(each, self.alphabet) for each in (move.read, move.write))
        return read, write, "".join("SRL"[each] for each in move.shift)

    def label(self, move: Move) -> str:
        return "{} → {}, {}".format(*self._parts(move))

    def move_text(self, move: Move) -> str:
        names, (read, write, shift) = self.machine.names, self._parts(move)
        return f"{names[move.source]}, {read} -> {names[move.target]}, {write}, {shift}"

    def _body(self) -> Document:
        machine, names = self.machine, self.machine.names
        rejecting = [names[state] for state in sorted(machine.rejecting)]
        return {
            "start": names[machine.start],
            "accept": [names[state] for state in sorted(machine.accepting)],
            **({"reject": rejecting} if rejecting else {}),
            "transitions": [self.move_text(move) for move in machine.moves],
        }

    def entry(self, alphabet: CharSet, dialect: Dialect) -> Document:
        return {"turing": self._body()}

    def document(self) -> Document:
        placed: Document = {"layout": layout_value(self.layout)} if self.layout else {}
        return {"alphabet": alphabet_value(self.alphabet), **self._body(), **placed}

    def grid(self) -> Grid:
        machine = self.machine

        def name(state: int) -> str:
            marks = "→ " * (state == machine.start) + "* " * (state in machine.accepting)
            return marks + machine.names[state]

        rows = []
        for move in machine.moves[:_MOST_ROWS]:
            read, write, shift = self._parts(move)
            cells = (name(move.source), read, name(move.target), write, shift)
            rows.append([printable(shorten(cell)) for cell in cells])
        return Grid(["from", "read", "to", "write", "move"], rows, len(machine.moves) - len(rows))

    def account(self, word: str, outcome: Outcome | None = None) -> str:
        outcome = outcome or self.run(word)
        half = STEPS_SHOWN // 2
        steps = runs.steps(self.simulator, word, outcome, half, half)
        goes_on = ["…"] if outcome.ending in (Ending.ENDLESS, Ending.STOPPED) else []
        return " ⊢ ".join([*shown_steps(steps, self.machine.names, self.alphabet), *goes_on])

    def picture(self, word: str | None) -> Graph:
        machine = self.machine
        labels: dict[tuple[int, int], list[str]] = {}
        for move in machine.moves:
            labels.setdefault((move.source, move.target), []).append(self.label(move))
        arrows = tuple(nfa.Move(source, None, target) for source, target in labels)
        outline = nfa.NFA(self.alphabet, machine.names, (machine.start,), machine.accepting, arrows)
        numbers = []
        if word is not None:
            numbers = runs.moves_taken(self.simulator, word, self.run(word), _STEPS_MARKED)
        taken = (machine.moves[each] for each in numbers)
        return Graph(outline, labels, {(move.source, move.target) for move in taken})
