"""The rules of a `turing` problem. Students know them, so the workbook has them too."""

from dataclasses import dataclass

from grader.answers.answer import Reading
from grader.answers.formats.readers import Entry
from grader.answers.formats.turing.entries import read_turing
from grader.answers.turing.conventions import TAPES, on_tape
from grader.answers.turing.written import WrittenTuring
from grader.errors import Message, remark
from grader.notation.charset import CharSet
from grader.notation.tape_symbols import blank_sign
from grader.phrases import plural, quote
from grader.problems.messages import too_many
from grader.theory.turing.examiner import Examiner, Task

_OUTPUTS = {
    "tape": "Its output is all that is on {} when it accepts, without the blanks around it.",
    "from_head": "Its output is the first string on {} from the head on, when it accepts.",
}


@dataclass(frozen=True)
class TuringRules:
    tapes: int = 1
    tape: str = ""  # "" if it is not stated: a file may then say, and otherwise it is two-way
    deterministic: bool = True
    halts: bool = True
    output: str = ""
    max_states: int = 0

    @property
    def task(self) -> Task:
        return Task(self.halts, self.output)

    @property
    def is_one_way(self) -> bool:
        return self.tape == "one_way"

    def read(self, entry: Entry, reading: Reading) -> WrittenTuring:
        return on_tape(read_turing(entry, reading), self.tape)

    def examiner(self, answer: WrittenTuring) -> Examiner:
        return Examiner(answer.simulator, self.task)

    def sentences(self, alphabet: CharSet) -> list[str]:
        lines = [f"It runs on {TAPES[self.is_one_way]}."]
        lines.append(
            f"The head starts on the first symbol, and the blank is {blank_sign(alphabet)}."
        )
        if self.tapes > 1:
            lines.append(f"You may use up to {self.tapes} such tapes, with the input on the first.")
        lines.append("It rejects where it has no transition.")
        if not self.halts:
            lines.append("In place of rejecting, it may run for ever.")
        elif not self.output:
            lines.append("It must halt on every string.")
        if self.output:
            lines.append(
                _OUTPUTS[self.output].format("its last tape" if self.tapes > 1 else "the tape")
            )
        if not self.deterministic:
            lines.append("It may be nondeterministic.")
        if self.max_states:
            lines.append(
                f"Use at most {plural(self.max_states, 'state')}, not counting a rejecting one."
            )
        return lines

    def faults(self, answer: WrittenTuring) -> list[Message]:
        machine, faults = answer.machine, []
        if machine.tapes > self.tapes:
            faults.append(too_many("tape", machine.tapes, self.tapes))
        if self.deterministic and (clash := next(machine.clashes(), None)):
            first, second = (quote(answer.move_text(machine.moves[each])) for each in clash)
            text = f"It is not deterministic: {first} and {second} both apply."
            faults.append(remark("nondeterministic", text, answer.spot_of(clash[1]).place))
        if 0 < self.max_states < (count := counted_states(answer)):
            faults.append(too_many("state", count, self.max_states))
        return faults


def counted_states(answer: WrittenTuring) -> int:
    """Some tools insist on a rejecting state and others have none, so one is free."""
    machine = answer.machine
    busy = {state for state, _ in machine.options}
    has_one = any(s not in busy and s not in machine.accepting for s in range(len(machine.names)))
    return len(machine.names) - (has_one and bool(machine.accepting))
