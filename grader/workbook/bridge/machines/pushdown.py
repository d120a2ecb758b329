"""A pushdown automaton as the canvas holds it, and its runs."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from grader.answers.context_free.pushdown import WrittenPushdown
from grader.answers.documents.yaml.nodes import Node
from grader.answers.drawing import Arrow
from grader.answers.formats.context_free import pda_yaml, writers
from grader.answers.formats.context_free.drawn import stated_stack
from grader.answers.formats.context_free.entries import read_pushdown
from grader.answers.formats.readers import Entry
from grader.answers.formats.yaml.writer import flow
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message
from grader.notation.charset import CharSet
from grader.notation.stack_labels import (
    Label,
    StackNames,
    lines_as_printed,
    split_label,
    words_read,
    written_stack,
    written_word,
)
from grader.problems.posed import Posed
from grader.problems.problem import Problem
from grader.theory.pushdown.machine import usual_mode
from grader.workbook.bridge.answers import entry_of
from grader.workbook.bridge.context_free.answers import described, if_not_too_large
from grader.workbook.bridge.drawing import NO_LABEL, Sketch
from grader.workbook.bridge.machines.kind import MachineKind, lit

_STACK_SHOWN = 30


@dataclass
class PushdownSketch(Sketch):
    stack: str = ""  # what it holds at first; "" if that is left to be worked out
    accept_by: str = ""

    def read_label(self, label: str) -> Iterable[CharSet | None]:
        """Only the outline is wanted, in which every arrow is an empty move."""
        for read, pop, push in _moves(label, self.alphabet):
            words_read(read, self.alphabet)
            for part in (pop, push):
                StackNames([pop], self.alphabet).symbols(part)
        return [None]

    def to_json(self) -> Document:
        return super().to_json() | {"stack": self.stack, "acceptBy": self.accept_by}

    def to_yaml(self) -> str:
        stated = {"stack": self.stack, "accept_by": self.accept_by}
        lines = [f"{key}: {flow(value)}" for key, value in stated.items() if value]
        return "\n".join([*lines, super().to_yaml()])


def _moves(label: str, alphabet: CharSet) -> list[Label]:
    return split_label(lines_as_printed(label), alphabet)


class PushdownKind(MachineKind[WrittenPushdown]):
    read_alone = staticmethod(read_pushdown)
    write = staticmethod(writers.write)

    def canvas_rules(self, problem: Problem) -> Document:
        stated: Any = problem.public_facts()["rules"]
        return {"pushdown": {"acceptBy": stated["accept_by"]}}

    def read(self, problem: Posed, entry: Entry) -> WrittenPushdown:
        answer = described(problem, entry)
        assert isinstance(answer, WrittenPushdown)
        return answer

    def sketch(self, answer: WrittenPushdown) -> PushdownSketch:
        """With its first stack always stated, since each tool has its own habit."""
        machine = answer.machine
        accept_by = "" if machine.mode is usual_mode(machine.accepting) else machine.mode.value
        stack = written_stack(machine.stack)
        return replace(PushdownSketch.of(answer), stack=stack, accept_by=accept_by)

    def as_typed(self, problem: Posed, entry: Entry) -> PushdownSketch | None:
        """With the student's own spelling, unless a drawing would then mean something else."""
        typed = None
        with suppress(GraderError):
            typed = _as_typed(problem, entry) if isinstance(entry, Node) else None
        try:
            answer = read_pushdown(entry, problem.reading)
        except GraderError:
            return typed
        with suppress(GraderError):
            again = entry_of(problem, typed.to_yaml()) if typed else None
            if again and _gist(read_pushdown(again, problem.reading)) == _gist(answer):
                return typed
        return replace(self.sketch(answer), accept_by=typed.accept_by) if typed else None

    def out_of_its_tool(
        self, problem: Posed, answer: WrittenPushdown, notes: list[Message]
    ) -> WrittenPushdown:
        """A problem's "accept_by" overrides that of a drawing, but not that of a tool's file."""
        if not (answer.is_mode_fixed and problem.facts["rules"]["accept_by"]):
            return answer
        text = "a first and a last state were added, so that it accepts the same strings here"
        notes.append(Message("states-added", f"{problem.id}: {text}"))
        return replace(answer, machine=writers.for_a_drawing(answer.machine))

    def run(
        self, problem: Posed, answer: WrittenPushdown, word: str, drawn: Sketch | None
    ) -> Document:
        found: Document = {"accepted": answer.language.accepts(word)}
        return found | if_not_too_large(lambda: {"steps": _steps(answer, word)}) if drawn else found


def _steps(answer: WrittenPushdown, word: str) -> list[Document]:
    run, names = answer.run(word), answer.machine.names
    moves = [None, *(answer.machine.moves[number] for number in run.moves)]
    return [
        {
            **lit(names, state, move),
            "move": answer.label(move) if move else "",
            "read": read,
            "stack": {"top": list(stack[:_STACK_SHOWN]), "height": len(stack)},
        }
        for move, (state, read, stack) in zip(moves, run.configurations)
    ]


def _gist(answer: WrittenPushdown) -> object:
    """The same for machines that differ only in the order of their moves."""
    machine = answer.machine
    return machine.names, machine.stack, machine.mode, set(machine.moves)


def _as_typed(problem: Posed, node: Node) -> PushdownSketch | None:
    drawing, stack, mode = pda_yaml.read_yaml(node, problem.reading)
    if drawing.faults:
        return None
    names = drawing.names
    lines: dict[tuple[str, str], list[str]] = {}
    for arrow in drawing.arrows:
        ends = names[arrow.source], names[arrow.target]
        lines.setdefault(ends, []).extend(_lines(arrow, problem.alphabet))
    return PushdownSketch(
        problem.alphabet,
        names,
        [names[state] for state in drawing.starts],
        [names[state] for state in drawing.accepting],
        {ends: "\n".join(dict.fromkeys(each)) for ends, each in lines.items()},
        drawing.layout(names),
        "" if (first := stated_stack(stack)) is None else first.strip() or "ε",
        mode.value if mode else "",
    )


def _lines(arrow: Arrow, alphabet: CharSet) -> Iterator[str]:
    """Each move as `read, pop → push`. A line that is no move stays as it is."""

    def written(move: Label) -> str:
        return "{}, {} → {}".format(*(part or written_word("", alphabet) for part in move))

    if arrow.boxes:
        yield written(Label(arrow.label, arrow.boxes["pop"], arrow.boxes["push"]))
    elif arrow.label != NO_LABEL:
        for line in filter(None, map(str.strip, arrow.label.split("\n"))):
            try:
                yield from map(written, _moves(line, alphabet))
            except GraderError:
                yield line


KIND = PushdownKind()
