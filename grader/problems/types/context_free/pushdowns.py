"""`pda`: build a pushdown automaton, perhaps a deterministic one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from grader.answers.answer import Reading
from grader.answers.context_free.described import Described
from grader.answers.context_free.pushdown import BY, WrittenPushdown
from grader.answers.conversions.context_free import to_pushdown
from grader.answers.conversions.forms import Converted
from grader.answers.formats.context_free.entries import read_pushdown
from grader.answers.formats.readers import Entry
from grader.errors import Message, remark
from grader.limits import Budget
from grader.notation.stack_labels import EXAMPLE
from grader.phrases import quote
from grader.problems.credit.context_free.pushdowns import PushdownMender
from grader.problems.credit.context_free.repair import Mender
from grader.problems.forms import Form, pushdown_form
from grader.problems.messages import state_limit, too_many
from grader.problems.types.context_free.kind import Audit, Kind, Rereading
from grader.problems.types.context_free.problem import BuildContextFree
from grader.theory.grammars.language import ContextFree
from grader.theory.pushdown.machine import Mode


def _in_mode(answer: WrittenPushdown, mode: Mode) -> WrittenPushdown:
    return replace(answer, machine=replace(answer.machine, mode=mode))


@dataclass(frozen=True)
class PushdownKind(Kind[WrittenPushdown]):
    accept_by: str = ""
    deterministic: bool = False
    max_states: int = 0

    def read(self, entry: Entry, reading: Reading) -> WrittenPushdown:
        answer = read_pushdown(entry, reading)
        if answer.is_mode_fixed or not self.accept_by:
            return answer
        return _in_mode(answer, Mode(self.accept_by))

    def rereadings(self, answer: WrittenPushdown) -> list[Rereading]:
        mode = answer.machine.mode
        return [
            Rereading(
                _in_mode(answer, other),
                f"Here your machine accepts {BY[mode]}. "
                f"It would be right if it accepted {BY[other]}.",
                "it would be right if it accepted in another way",
            )
            for other in ([] if answer.is_mode_fixed else Mode)
            if other is not mode
        ]

    def sentences(self) -> list[str]:
        lines = ["It accepts by final state, or by empty stack if it has no accepting state."]
        if self.accept_by:
            lines = [f"It accepts {BY[Mode(self.accept_by)]}."]
        lines.append(
            f"The transition {EXAMPLE}, any of which may be ε. The stack's top is on the left."
        )
        if self.deterministic:
            lines.append("It must be deterministic: no two transitions ever apply at once.")
        return lines + state_limit(self.max_states)

    def audit(self, answer: WrittenPushdown) -> Audit:
        audit, machine = Audit([], {}), answer.machine
        found = machine.clashes(Budget(answer.limits.steps)) if self.deterministic else ()
        if clashes := list(islice(found, 1_000)):
            first, second = (quote(answer.move_text(machine.moves[n])) for n in clashes[0])
            text = f"It is not deterministic: {first} and {second} can both apply."
            audit.faults.append(
                remark("nondeterministic", text, answer.spot_of(clashes[0][1]).place)
            )
            audit.excess["deterministic"] = 1
        elif self.deterministic and len(machine.starts) > 1:
            text = "It is not deterministic: it has more than one start state."
            audit.faults.append(Message("nondeterministic", text))
            audit.excess["deterministic"] = 1
        if 0 < self.max_states < (count := len(machine.names)):
            audit.faults.append(too_many("state", count, self.max_states))
            audit.excess["max_states"] = count
        return audit

    def mender(self, answer: WrittenPushdown, reference: ContextFree) -> Mender[Any]:
        return PushdownMender(answer, reference, not (self.accept_by or answer.is_mode_fixed))

    def on_word(self, answer: WrittenPushdown, word: str, is_accepted: bool) -> list[Message]:
        run = answer.account(word)
        if not is_accepted:
            state, read, _ = answer.run(word).configurations[-1]
            if read < len(word):
                why = f"No run gets past symbol {read + 1}, {quote(word[read])}. One stops here:"
            elif answer.machine.mode is Mode.EMPTY_STACK or state in answer.machine.accepting:
                why = "No run that reads it all accepts. This one leaves symbols on the stack:"
            else:
                why = "No run that reads it all accepts. This one ends in a state that does not:"
            return [Message("stuck", why), Message("run", run), self._conventions(answer)]
        return [Message("run", run), self._conventions(answer)]

    def _conventions(self, answer: WrittenPushdown) -> Message:
        return Message("conventions", f"As it was read, it {answer.conventions}.")

    def models(self, source: Described) -> Iterator[Converted[Described]]:
        if isinstance(source, WrittenPushdown) and self.accept_by:
            yield Converted(_in_mode(source, Mode(self.accept_by)))  # many are right in both
        yield to_pushdown(source, Mode(self.accept_by) if self.accept_by else None)


@dataclass(frozen=True, eq=False, kw_only=True)
class BuildPushdown(BuildContextFree):
    keys = (*BuildContextFree.keys, "accept_by", "deterministic", "max_states")
    blank = (
        "start:",
        "accept: []",
        "stack:  # what it holds at first, if anything",
        "transitions:",
        "  # - STATE, READ, POP -> STATE, PUSH",
    )
    wanted = "a pushdown automaton"
    kind_class = PushdownKind
    answer_key = "pda"

    @property
    def forms(self) -> tuple[Form, ...]:
        return (pushdown_form(),)
