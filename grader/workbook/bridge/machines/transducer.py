"""A Mealy or Moore machine as the canvas holds it, and its runs."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from grader.answers.documents.yaml.nodes import Table, Text, key_text
from grader.answers.formats.readers import Entry
from grader.answers.formats.transducer import writers
from grader.answers.formats.transducer.entries import read_transducer
from grader.answers.formats.yaml.writer import flow
from grader.answers.plain_data import Document
from grader.answers.transducer.spelling import written_output
from grader.answers.transducer.written import WrittenTransducer
from grader.errors import GraderError, Message
from grader.notation.charset import CharSet
from grader.notation.output_labels import read_inputs, read_output, split_label
from grader.notation.stack_labels import as_printed
from grader.phrases import quote, shorten
from grader.problems.posed import Posed
from grader.problems.problem import Problem
from grader.theory.transducers.machine import Move
from grader.workbook.bridge.drawing import Sketch
from grader.workbook.bridge.machines.as_drawn import as_drawn
from grader.workbook.bridge.machines.kind import MachineKind, lit


@dataclass
class TransducerSketch(Sketch):
    outputs: dict[str, str] | None = None  # in a Moore machine, of the states that have one so far

    def inputs_of(self, line: str) -> list[str]:
        """What the moves on one line of a label read. Raises if it cannot be read."""
        text = as_printed(line)
        pairs = split_label(text, self.alphabet) if self.outputs is None else [(text, "")]
        for _, output in pairs:
            read_output(output)
        return [each for read, _ in pairs for each in read_inputs(read, self.alphabet, None)]

    def read_label(self, label: str) -> Iterable[CharSet | None]:
        """A move that reads several symbols at once is only an arrow in the outline."""
        inputs = (each for line in label.split("\n") for each in self.inputs_of(line))
        return [CharSet.of(each if len(each) == 1 else "") for each in inputs]

    def lacks(self) -> list[Message]:
        bare = [] if self.outputs is None else [s for s in self.names if s not in self.outputs]
        texts = (f"The state {quote(name)} has no output yet." for name in bare)
        return [*super().lacks(), *(Message("no-output", text) for text in texts)]

    def more_of(self, state: str) -> Document:
        return {} if self.outputs is None else {"output": self.outputs.get(state, "")}

    def marks_as_yaml(self) -> list[str]:
        return [] if self.outputs is None else [f"outputs: {flow(self.outputs)}"]


class TransducerKind(MachineKind[WrittenTransducer]):
    read_alone = staticmethod(read_transducer)
    write = staticmethod(writers.write)

    def canvas_rules(self, problem: Problem) -> Document:
        stated: Any = problem.public_facts()
        return {"transducer": {"kind": stated["kind"]}}

    def sketch(self, answer: WrittenTransducer) -> Sketch:
        machine, names = answer.machine, answer.machine.names
        outputs = machine.outputs and dict(zip(names, map(written_output, machine.outputs)))
        return replace(TransducerSketch.of(answer), outputs=outputs or None)

    def as_typed(self, problem: Posed, entry: Entry) -> Sketch | None:
        found = as_drawn(entry, [], ["outputs"])
        if found is None:
            return None
        names, outputs = found.listed("states"), None
        if (stated := found.values.get("outputs")) is not None:
            if not isinstance(stated, Table):
                return None
            outputs = {key_text(k): v.text for k, v in stated.pairs() if isinstance(v, Text)}
            if len(stated.key_texts()) > len(outputs.keys() & names):
                return None
        starts = found.listed("start")
        return TransducerSketch(
            problem.alphabet, names, starts, [], found.labels, found.layout, outputs
        )

    def run(
        self, problem: Posed, answer: WrittenTransducer, word: str, drawn: Sketch | None
    ) -> Document:
        found: Document = {"ending": _ending(answer, word)}
        if isinstance(drawn, TransducerSketch):
            found["steps"] = _steps(answer, word, drawn)
        return found


def _ending(answer: WrittenTransducer, word: str) -> str:
    if (output := answer.output(word)) is not None:
        return f"outputs {shorten(output, 200) or 'ε'}"
    machine, (state, _, read, _) = answer.machine, answer.steps(word)[-1]
    moves = (machine.moves[number] for number in machine.outgoing[state])
    has = (
        "several transitions"
        if any(word.startswith(move.read, read) for move in moves)
        else "no transition"
    )
    return f"stuck: {shorten(machine.names[state])} has {has} on {quote(word[read])}"


def _steps(answer: WrittenTransducer, word: str, drawn: TransducerSketch) -> list[Document]:
    machine, names = answer.machine, answer.machine.names
    steps: list[Document] = []
    for state, number, read, _ in answer.steps(word):
        move = None if number is None else machine.moves[number]
        steps.append(
            {
                **lit(names, state, move),
                "move": _line_of(move, answer, drawn) if move else "",
                "read": read,
                "output": machine.output_of(move) if move else machine.first_output,
            }
        )
    return steps


def _line_of(move: Move, answer: WrittenTransducer, drawn: TransducerSketch) -> str:
    """The line of its arrow's label that the move comes from, which may be one such as `a,b/0`."""
    names = answer.machine.names
    label = drawn.labels.get((names[move.source], names[move.target]), "")
    for line in () if answer.machine.is_moore else label.split("\n"):
        with suppress(GraderError):
            if move.read in drawn.inputs_of(line):
                return line
    return answer.label(move)


KIND = TransducerKind()
