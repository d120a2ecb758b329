"""`transducer`: build a Mealy or Moore machine that gives the right output on every input."""

from collections.abc import Iterable
from functools import partial
from itertools import islice

from grader.answers.answer import Reading
from grader.answers.conversions.forms import Converted
from grader.answers.conversions.steps import Step
from grader.answers.conversions.transducers import converted
from grader.answers.formats.readers import Entry
from grader.answers.formats.transducer.entries import read_transducer
from grader.answers.plain_data import Document
from grader.answers.transducer.spelling import written_output
from grader.answers.transducer.written import WrittenTransducer
from grader.errors import Level, Message
from grader.limits import Budget
from grader.phrases import plural, printable, shorten, show_word
from grader.problems.forms import Form, transducer_form
from grader.problems.messages import worth_telling
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.solution import Solution
from grader.problems.types.transducer import checks, feedback, judging
from grader.problems.types.transducer.problem import TransducerProblem
from grader.problems.types.transducer.rereading import with_names_as_meant
from grader.problems.types.transducer.rules import Rules, fewest_states
from grader.theory.transducers.compare import shortfall
from grader.theory.transducers.machine import Transducer
from grader.theory.transducers.minimize import fingerprint, minimal_mealy
from grader.theory.transducers.samples import sample_inputs

# By the kind of machine that the problem asks for, if any.
_BLANKS = {
    "mealy": ("start:", "transitions:", "  # STATE: {READ/OUTPUT: STATE}"),
    "moore": ("start:", "outputs:  # {STATE: OUTPUT}", "transitions:", "  # STATE: {READ: STATE}"),
    "": (
        "start:",
        "transitions:",
        "  # Mealy:  STATE: {READ/OUTPUT: STATE}",
        "  # Moore:  STATE: {READ: STATE}",
        "# Moore only:  outputs: {STATE: OUTPUT}",
    ),
}


class BuildTransducer(TransducerProblem):
    @property
    def blank(self) -> tuple[str, ...]:
        return _BLANKS[self.constraints.kind]

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        answer = read_transducer(entry, reading)
        notes += worth_telling(answer.notes)
        notes += feedback.clash_faults(answer)
        return answer.summary

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        """A machine that could be smaller itself is not minimal, whatever the key is."""
        answer = read_transducer(entry, cls.machine_reading(posed.reading))
        notes += worth_telling(answer.notes)
        free = (each.answer for each in with_names_as_meant(answer) if not each.misspelt)
        answer = next(free, answer)
        machine, rules = answer.machine, Rules(*(posed.facts[key] for key in Rules._fields))
        faults = [*filter(None, answer.undeclared.values()), *feedback.clash_faults(answer)]
        fewest = None
        if posed.facts["complete"]:
            gaps = islice(machine.gaps(posed.alphabet.characters()), 3)
            faults += [feedback.missing_move(answer, *gap, Level.VERDICT) for gap in gaps]
            if rules.minimal and not faults:
                first = machine.first_output
                fewest = fewest_states(machine, answer.kind, first, Budget(posed.limits.steps))
        return [*(rules.kind_faults(answer) or rules.size_faults(answer, fewest)), *faults]

    @property
    def forms(self) -> tuple[Form, ...]:
        return (transducer_form(),)

    def public_facts(self) -> Document:
        return {**self.constraints._asdict(), "complete": self.is_complete}

    @property
    def wanted(self) -> str:
        return self.constraints.wanted

    def rules(self) -> list[str]:
        kind, lines = self.constraints.kind, []
        if kind != "moore":
            lines.append(
                "A Mealy machine's transition a/0 reads a and outputs 0; a/ε outputs nothing."
            )
        if kind != "mealy":
            text = "A Moore machine outputs on entering a state"
            if self.has_key and self.first_output is not None:
                lines.append(f"{text}, and begins with the output of its start state.")
            else:
                lines.append(f"{text}. What it outputs before the first symbol does not count.")
        if self.is_complete:
            lines.append("Every state needs one transition on each symbol.")
        return lines + self.constraints.sentences()

    def shown(self) -> list[Exhibit]:
        return [Exhibit(self.given, caption="Given")] if self.given else []

    def assess(self, entry: Entry) -> Assessment:
        return judging.assess(self, read_transducer(entry, self.machine_reading(self.reading)))

    def solve(self) -> Solution:
        """From what is given, if that is right, since the steps then answer the question."""
        given, reference = self.given, self.reference
        is_given_right = given and not shortfall(given.machine, reference.machine, self.budget)
        sources = [given] if given and is_given_right else [reference, *self.also]
        made = [self._within_rules(each) for each in sources]
        fitting = (each for each in made if not self._is_too_large(each.result))
        chosen = next(fitting, made[0])
        answer = chosen.result

        def work() -> list[Step]:
            words = sample_inputs(reference.machine)[-1:]
            runs = (Step(f"On {show_word(word)}", [answer.account(word)]) for word in words)
            return [*chosen.steps(), *runs]

        return Solution(answer.entry(self.alphabet, self.dialect), Exhibit(answer), work)

    def _is_too_large(self, answer: WrittenTransducer) -> bool:
        return bool(self.constraints.size_faults(answer, self.fewest[answer.kind]))

    def _within_rules(self, source: WrittenTransducer) -> Converted[WrittenTransducer]:
        kind, first = self.constraints.kind, self.first_output
        made = converted(source, kind or source.kind, first=first)
        if self._is_too_large(made.result):
            made = converted(source, kind or source.kind, minimal=True, first=first)
        if self._is_too_large(made.result) and not kind:
            made = converted(source, "mealy", minimal=True)
        return made

    def overview(self) -> list[str]:
        machine = self.reference.machine
        mealy, moore = (plural(self.fewest[kind], "state") for kind in ("mealy", "moore"))
        lines = [self.reference.summary, f"minimal: {mealy} (Mealy), {moore} (Moore)"]
        return lines + [_input_and_output(machine, word) for word in sample_inputs(machine)]

    def checks(self) -> list[Check]:
        own = (checks.second_references, checks.useless_mistakes, checks.triviality)
        return [partial(each, self) for each in (*own, checks.too_few_states, checks.copying)]

    def warnings(self) -> Iterable[Message]:
        return checks.doubts(self)

    def self_check(self, salt: str) -> Document | None:
        """Where some inputs are not tried, right answers differ, and have no one fingerprint."""
        if not self.is_complete:
            return None
        minimal = minimal_mealy(self.reference.machine, self.budget)
        rules: Document = {key: value for key, value in self.constraints._asdict().items() if value}
        return rules | {"fingerprint": fingerprint(minimal, self.first_output, salt)}


def _input_and_output(machine: Transducer, word: str) -> str:
    output = written_output(machine.output(word) or "")
    return printable(f"{shorten(word, 30)} → {shorten(output, 50)}")
