"""A Turing machine as the canvas holds it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from grader.answers.documents.yaml.nodes import Items, Text
from grader.answers.formats.readers import Entry
from grader.answers.formats.turing import writers
from grader.answers.formats.turing.entries import read_turing
from grader.answers.formats.yaml.writer import flow
from grader.answers.plain_data import Document
from grader.answers.turing.conventions import TAPES, on_tape
from grader.answers.turing.written import WrittenTuring
from grader.errors import Message, fault
from grader.notation.charset import CharSet
from grader.notation.stack_labels import lines_as_printed
from grader.notation.tape_labels import split_label
from grader.notation.tape_symbols import written_blank
from grader.problems.posed import Posed
from grader.problems.problem import Problem
from grader.problems.types.turing.rules import TuringRules
from grader.workbook.bridge.drawing import Sketch
from grader.workbook.bridge.machines import turing_runs
from grader.workbook.bridge.machines.as_drawn import as_drawn
from grader.workbook.bridge.machines.kind import MachineKind

_TAPE_KEYS = ("tape", "blank", "before")


@dataclass
class TuringSketch(Sketch):
    rejecting: list[str] = field(default_factory=list)
    about_tape: Document = field(default_factory=dict)  # those of `_TAPE_KEYS` that are stated

    def read_label(self, label: str) -> Iterable[CharSet | None]:
        """Only the outline is wanted, in which every arrow can be taken."""
        if any(line.endswith(" ?") for line in label.split("\n")):
            raise fault("wrong-label", "Say where the head goes: L, R or S.")
        split_label(lines_as_printed(label), self.alphabet)
        return [self.alphabet]

    def more_of(self, state: str) -> Document:
        return {"rejecting": True} if state in self.rejecting else {}

    def to_json(self) -> Document:
        return super().to_json() | {"aboutTape": self.about_tape}

    def marks_as_yaml(self) -> list[str]:
        stated = ({"reject": self.rejecting} if self.rejecting else {}) | self.about_tape
        return [*super().marks_as_yaml(), *(f"{k}: {flow(v)}" for k, v in stated.items())]


class TuringKind(MachineKind[WrittenTuring]):
    read_alone = staticmethod(read_turing)
    write = staticmethod(writers.write)

    def canvas_rules(self, problem: Problem) -> Document:
        stated: Any = problem.public_facts()["rules"]
        blank = written_blank((), problem.alphabet)
        own = {"tapes": stated["tapes"], "blank": blank, "tape": stated["tape"]}
        return {"oneStart": True, "turing": own}

    def read(self, problem: Posed, entry: Entry) -> WrittenTuring:
        return _rules(problem).read(entry, problem.reading)

    def sketch(self, answer: WrittenTuring) -> Sketch:
        machine, names = answer.machine, answer.machine.names
        stated = {key: value for key, value in answer.document().items() if key in _TAPE_KEYS}
        rejecting = [names[state] for state in sorted(machine.rejecting)]
        return replace(TuringSketch.of(answer), rejecting=rejecting, about_tape=stated)

    def as_typed(self, problem: Posed, entry: Entry) -> Sketch | None:
        found = as_drawn(entry, ["accept"], ["reject", *_TAPE_KEYS])
        if found is None or not set(found.listed("reject")) <= set(found.listed("states")):
            return None
        stated: Document = {}
        for key, value in found.values.items():
            if key in ("before", "reject") and not isinstance(value, Items):
                return None
            if key in _TAPE_KEYS:
                stated[key] = value.text if isinstance(value, Text) else found.listed(key)
        return TuringSketch(
            problem.alphabet,
            found.listed("states"),
            found.listed("start"),
            found.listed("accept"),
            found.labels,
            found.layout,
            found.listed("reject"),
            stated,
        )

    def out_of_its_tool(
        self, problem: Posed, answer: WrittenTuring, notes: list[Message]
    ) -> WrittenTuring:
        """A problem's "tape" overrides that of a drawing, but not that of a tool's file."""
        here = on_tape(replace(answer, is_tape_fixed=False), _rules(problem).tape)
        if here.machine.is_one_way != answer.machine.is_one_way:
            text = f"{problem.id}: here it runs on {TAPES[here.machine.is_one_way]}, unlike in "
            notes.append(Message("other-tape", f"{text}the tool that made it; test it again"))
        return here

    def run(
        self, problem: Posed, answer: WrittenTuring, word: str, drawn: Sketch | None
    ) -> Document:
        wanted = problem.facts["outputs"].get(word)
        return turing_runs.run(_rules(problem), answer, word, drawn, wanted)


def _rules(problem: Posed) -> TuringRules:
    return TuringRules(**problem.facts["rules"])


KIND = TuringKind()
