"""A Mealy or Moore machine as an answer: its states and moves, and where each was written."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from grader.answers.device import STEPS_SHOWN
from grader.answers.machine import WrittenMachine
from grader.answers.plain_data import Document
from grader.answers.shown import Graph, Grid
from grader.answers.transducer.spelling import written_output, written_read
from grader.errors import Message
from grader.notation.charset import CharSet
from grader.phrases import plural, shorten
from grader.theory.regex.dialects import Dialect
from grader.theory.transducers.machine import Move, Transducer

KINDS = {"mealy": "Mealy machine", "moore": "Moore machine"}
_MOST_COLUMNS = 16


class Moment(NamedTuple):
    """Where a run stands."""

    state: int
    move: int | None  # the number of the move that led here; None at the start
    read: int  # how many symbols so far
    output: str  # so far, from a Moore machine's first output on


@dataclass(frozen=True, eq=False)
class WrittenTransducer(WrittenMachine[Transducer]):
    key = "transducer"
    noun = "machine with output"
    can_accept = False

    # States that may be slips of the pen. One with a message cannot stand as a state of its own.
    undeclared: Mapping[int, Message | None] = field(default_factory=dict)

    @property
    def kind(self) -> str:
        return "moore" if self.machine.is_moore else "mealy"

    @property
    def kind_noun(self) -> str:
        return KINDS[self.kind]

    @property
    def summary(self) -> str:
        return f"a {self.kind_noun} of {plural(len(self.machine.names), 'state')}"

    @property
    def description(self) -> str:
        return f"A{self.summary[1:]}"

    @property
    def note(self) -> str:
        if self.machine.is_moore:
            return "A Moore machine: each state's output stands after its name."
        return "A Mealy machine: each transition's output stands after the slash."

    def remade(self, machine: Transducer) -> "WrittenTransducer":
        """Another machine over the same alphabet, which comes from no file."""
        return WrittenTransducer(
            machine, alphabet=self.alphabet, limits=self.limits, spot=self.spot
        )

    def marks(self) -> tuple[Sequence[int], Collection[int]]:
        return (self.machine.start,), ()

    def label(self, move: Move) -> str:
        return written_read(move.read) + self._slashed(move.output)

    def _slashed(self, output: str) -> str:
        """A move's output, which in a Moore machine it does not have."""
        return "" if self.machine.is_moore else f"/{written_output(output)}"

    def state_label(self, state: int) -> str:
        name, outputs = self.machine.names[state], self.machine.outputs
        return name if outputs is None else f"{name}/{written_output(outputs[state])}"

    def output(self, word: str) -> str | None:
        """With a Moore machine's first output. None if it cannot read the whole word."""
        return self.machine.output(word)

    def steps(self, word: str) -> list[Moment]:
        """From the start, for as far as it gets."""
        machine = self.machine
        found = [Moment(machine.start, None, 0, machine.first_output)]
        for number in machine.run(word).moves:
            move, (_, _, read, output) = machine.moves[number], found[-1]
            output += machine.output_of(move)
            found.append(Moment(move.target, number, read + len(move.read), output))
        return found

    def account(self, word: str) -> str:
        machine, run = self.machine, self.machine.run(word)

        def shown(numbers: Sequence[int]) -> list[str]:
            return [
                f"─{shorten(self.label(move), 24)}→ {shorten(self.state_label(move.target), 40)}"
                for move in map(machine.moves.__getitem__, numbers)
            ]

        half = STEPS_SHOWN // 2
        if len(run.moves) > STEPS_SHOWN:
            steps = [*shown(run.moves[:half]), "…", *shown(run.moves[-half:])]
        else:
            steps = shown(run.moves)
        end = ["(stuck)"] if run.output is None else []
        return " ".join([shorten(self.state_label(machine.start), 40), *steps, *end])

    def body(self) -> Document:
        machine, names = self.machine, self.machine.names
        rows = {}
        for name, numbers in zip(names, machine.outgoing):
            row: dict[str, list[str]] = {}
            for move in map(machine.moves.__getitem__, numbers):
                row.setdefault(self.label(move), []).append(names[move.target])
            rows[name] = {label: to[0] if len(to) == 1 else to for label, to in row.items()}
        body: Document = {"start": names[machine.start]}
        if machine.outputs is not None:
            body["outputs"] = dict(zip(names, map(written_output, machine.outputs)))
        return body | {"transitions": rows}

    def entry(self, alphabet: CharSet, dialect: Dialect) -> Document:
        return self.body()

    def grid(self) -> Grid:
        """A state table. Where that would be too wide, each move has a row."""
        machine = self.machine
        reads = sorted({move.read for move in machine.moves})
        if len(reads) > _MOST_COLUMNS:
            header = ["from", "read", "to", "output"]
            return self.grid_of(header, map(self._move_row, machine.moves), len(machine.moves))
        header = ["state", *map(written_read, reads), *["output"] * machine.is_moore]
        count = len(machine.names)
        return self.grid_of(header, (self._state_row(s, reads) for s in range(count)), count)

    def _move_row(self, move: Move) -> list[str]:
        target, output = self.machine.names[move.target], self.machine.output_of(move)
        return [
            self.marked_name(move.source),
            written_read(move.read),
            target,
            written_output(output),
        ]

    def _state_row(self, state: int, reads: list[str]) -> list[str]:
        machine = self.machine
        cells: dict[str, list[str]] = {read: [] for read in reads}
        for move in map(machine.moves.__getitem__, machine.outgoing[state]):
            cells[move.read].append(machine.names[move.target] + self._slashed(move.output))
        own = [] if machine.outputs is None else [written_output(machine.outputs[state])]
        return [self.marked_name(state), *(", ".join(each) or "-" for each in cells.values()), *own]

    def picture(self, word: str | None) -> Graph:
        machine = self.machine
        # The moves along one arrow that have the same output share a line, as in a,b/0.
        reads: dict[tuple[int, int, str], list[str]] = {}
        for source, read, target, output in machine.moves:
            reads.setdefault((source, target, output), []).append(written_read(read))
        labels: dict[tuple[int, int], list[str]] = {}
        for (source, target, output), each in reads.items():
            labels.setdefault((source, target), []).append(",".join(each) + self._slashed(output))
        names = tuple(map(self.state_label, range(len(machine.names))))
        graph = self.graph(labels, () if word is None else machine.run(word).moves)
        return graph._replace(outline=replace(graph.outline, names=names))
