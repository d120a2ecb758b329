"""The rules of a `transducer` problem: the kind of machine, and its size."""

from typing import NamedTuple

from grader.answers.transducer.written import KINDS, WrittenTransducer
from grader.errors import Level, Message, remark
from grader.limits import Budget
from grader.phrases import quote
from grader.problems.messages import state_limit, too_many
from grader.theory.transducers.convert import moore_states
from grader.theory.transducers.machine import Transducer
from grader.theory.transducers.minimize import classes, minimal_mealy


def fewest_states(machine: Transducer, kind: str, first: str | None, budget: Budget) -> int:
    """Of a machine of that kind that does the same. `first` is the output to begin with, if any."""
    minimal = minimal_mealy(machine, budget)
    return len(moore_states(minimal, first)) if kind == "moore" else len(minimal.names)


class Rules(NamedTuple):
    """Students are told all of them, so the workbook has them too."""

    kind: str = ""
    minimal: bool = False
    max_states: int = 0

    @property
    def wanted(self) -> str:
        return f"a {KINDS.get(self.kind, 'Mealy or Moore machine')}"

    def sentences(self) -> list[str]:
        lines = []
        if self.minimal:
            lines.append(f"It must have the fewest states{'' if self.kind else ' for its kind'}.")
        return lines + state_limit(self.max_states)

    def kind_faults(self, answer: WrittenTransducer) -> list[Message]:
        if self.kind in ("", answer.kind):
            return []
        where = "states" if self.kind == "moore" else "transitions"
        text = f"This is a {answer.kind_noun}, but the problem asks for {self.wanted}, "
        return [Message("wrong-kind", f"{text}which has its outputs on its {where}.")]

    def size_faults(self, answer: WrittenTransducer, fewest: int | None) -> list[Message]:
        """`fewest` is None where that is not known."""
        count, faults = len(answer.machine.names), []
        if 0 < self.max_states < count:
            faults.append(too_many("state", count, self.max_states))
        if self.minimal and fewest is not None and count > fewest:
            text = f"It is not minimal: a {answer.kind_noun} can do this with fewer states."
            faults += [Message("not-minimal", text), *_spare_states(answer)]
        return faults


def _spare_states(answer: WrittenTransducer) -> list[Message]:
    names = answer.machine.names
    groups = classes(answer.machine, Budget(answer.limits.steps))
    reached = {state for group in groups for state in group}
    if (lost := next((s for s in range(len(names)) if s not in reached), None)) is not None:
        text = f"No input reaches the state {quote(names[lost])}."
        return [remark("unreachable", text, answer.spot_of_state(lost).place, Level.HINT)]
    if alike := next((group for group in groups if len(group) > 1), None):
        text = f"No input tells {quote(names[alike[0]])} and {quote(names[alike[1]])} apart."
        return [remark("equivalent", text, answer.spot_of_state(alike[1]).place, Level.HINT)]
    return []
