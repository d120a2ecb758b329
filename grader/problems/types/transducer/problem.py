"""The keys of a `transducer` problem, and what follows from them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.transducer.entries import read_transducer
from grader.answers.transducer.written import KINDS, WrittenTransducer
from grader.errors import GraderError, Message, located
from grader.limits import Budget
from grader.problems.credit.transducer.policy import Merit, measure
from grader.problems.languages.reading import entry_of, refuse_doubts
from grader.problems.mistakes import Mistake, read_mistakes
from grader.problems.problem import Problem
from grader.problems.types.transducer.feedback import clash_faults
from grader.problems.types.transducer.rules import Rules, fewest_states
from grader.problems.written import Opener, Written
from grader.theory.transducers.compare import counts_first, difference, shortfall
from grader.theory.transducers.machine import Transducer
from grader.theory.transducers.minimize import fingerprint, minimal_mealy


def read_machine(node: Node, reading: Reading, open_file: Opener) -> WrittenTransducer:
    """One of the instructor's, which is never taken otherwise than it is written."""
    try:
        answer = read_transducer(entry_of(node, open_file), reading)
    except GraderError as error:
        raise located(error, node.place) from None
    refuse_doubts(list(answer.notes))
    return answer


@dataclass(frozen=True, eq=False, kw_only=True)
class TransducerProblem(Problem):
    keys = ("reference", "given", "also", "mistakes", "trivial", "fingerprint", *Rules._fields)

    stated: WrittenTransducer | None  # the reference; a self-check file has only a fingerprint
    given: WrittenTransducer | None
    also: tuple[WrittenTransducer, ...]
    mistakes: tuple[Mistake[WrittenTransducer], ...]
    constraints: Rules
    trivial: bool  # whether a reference that always outputs the same is meant
    fingerprint: str
    salt: str

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        own = written.own
        written.require("reference", "given", "fingerprint")
        given = written.read(read_machine, "given")
        also = written.read_list(read_machine, "also")
        mistakes = read_mistakes(written, read_machine)
        stated = written.read(read_machine, "reference") or given
        return {
            "stated": None if "fingerprint" in own else stated,
            "given": given,
            "also": also,
            "mistakes": mistakes,
            "constraints": Rules(**written.values(Rules._fields)),
            "trivial": own.get("trivial", False),
            "fingerprint": own.get("fingerprint", ""),
            "salt": written.top.get("salt", ""),
        }

    @property
    def reference(self) -> WrittenTransducer:
        assert self.stated is not None
        return self.stated

    @property
    def has_key(self) -> bool:
        return self.stated is not None

    def validate(self) -> None:
        if self.stated and (clashes := clash_faults(self.stated)):
            text = "a reference must be deterministic, but two transitions can apply here"
            raise GraderError(Message("nondeterministic", text, clashes[0].place))

    @property
    def budget(self) -> Budget:
        return Budget(self.limits.steps)

    @property
    def first_output(self) -> str | None:
        """That which a Moore machine must have, if it matters."""
        machine = self.reference.machine
        return machine.first_output if machine.is_moore else None

    @cached_property
    def is_complete(self) -> bool:
        """Whether every input is tried."""
        return not self.has_key or self.reference.machine.is_complete(self.alphabet.size)

    @cached_property
    def fewest(self) -> dict[str, int]:
        """The states that each kind of machine needs."""
        machine = self.reference.machine
        return {
            kind: fewest_states(machine, kind, self.first_output, self.budget) for kind in KINDS
        }

    @cached_property
    def merit_of_given(self) -> Merit | None:
        """What `given` would earn, where it is wrong and could be handed in."""
        given, reference = self.given, self.reference.machine
        if given is None or self.constraints.kind_faults(given):
            return None
        wrong = shortfall(given.machine, reference, self.budget)
        return wrong and measure(self, given.machine, reference, wrong)

    def foreseen(self) -> frozenset[str]:
        """The fingerprints of what was given and of the `mistakes`, which anybody may hand in."""
        known = [each.language for each in self.mistakes] + ([self.given] if self.given else [])
        return frozenset(self.fingerprint_of(each.machine) for each in known if self.has_key)

    def fingerprint_of(self, machine: Transducer) -> str:
        first = machine.first_output if counts_first(machine, self.reference.machine) else None
        return fingerprint(minimal_mealy(machine, self.budget), first)

    def was_given(self, answer: WrittenTransducer) -> bool:
        """Whether it does what `given` does, in the same way, and with no fewer states."""
        if self.given is None or self.given.kind != answer.kind:
            return False
        mine, theirs = answer.machine, self.given.machine
        return len(mine.names) >= len(theirs.names) and not difference(mine, theirs, self.budget)

    def is_no_smaller_than_given(self, answer: WrittenTransducer) -> bool:
        """Where the task is to make `given` smaller."""
        given = self.given
        if given is None or self.constraints.kind_faults(given) or self.merit_of_given:
            return False
        is_too_large = bool(self.constraints.size_faults(given, self.fewest[given.kind]))
        return is_too_large and len(answer.machine.names) >= len(given.machine.names)
