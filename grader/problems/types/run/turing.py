"""`run` with a Turing machine as `given`: each of its configurations on a word."""

from collections.abc import Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from typing import Any

from grader.answers.conversions.steps import Step
from grader.answers.formats.readers import Entry, as_node
from grader.answers.plain_data import Document
from grader.answers.turing.configurations import shown_configuration
from grader.answers.turing.written import WrittenTuring
from grader.errors import Message, Place, fault
from grader.limits import Limits
from grader.notation.tape_symbols import blank_sign
from grader.phrases import plural, quote, show_word
from grader.problems.credit import shares
from grader.problems.forms import Field, Form, name_buttons
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.solution import Solution
from grader.problems.types.run import Run
from grader.problems.types.run.configurations import RunReader, Seen, seen
from grader.problems.types.run.entries import (
    MOST_STEPS,
    first_wrong,
    is_one_entry_off,
    run_value,
    wrong_entry,
    wrong_length,
)
from grader.theory.turing import runs
from grader.theory.turing.machine import BLANK, Turing
from grader.theory.turing.progress import EDGE, Progress
from grader.theory.turing.simulator import Ending

_FEWEST_STEPS = 3  # of a run in which one slip can be told from a guess


@dataclass(frozen=True, eq=False, kw_only=True)
class TuringRun(Run):
    blank = ("run:  # [CONFIGURATION, …], each with the state before the head's symbol: ab q ba",)

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        _, mine = _read(posed.facts, entry, posed.limits, notes)
        needed = posed.facts["entries"]
        return wrong_length(len(mine), needed, "step")[1] if len(mine) != needed else []

    @property
    def written(self) -> WrittenTuring:
        assert self.reference.turing
        return self.reference.turing

    @cached_property
    def steps(self) -> list[runs.Step]:
        written = self.written
        return runs.steps(written.simulator, self.word, written.run(self.word), MOST_STEPS + 1, 0)

    @property
    def texts(self) -> list[str]:
        names = self.written.machine.names
        return [
            shown_configuration(each.configuration, names, self.alphabet) for each in self.steps
        ]

    def validate(self) -> None:
        self.refuse_a_reference()
        outcome, place = self.written.run(self.word), self.key_places["word"]
        if outcome.ending in (Ending.ENDLESS, Ending.STOPPED) or outcome.at.steps > MOST_STEPS:
            text = f"the machine does not halt on this string within {MOST_STEPS} steps"
            raise fault("assignment", text, place)
        if outcome.at.choices:
            raise fault("assignment", "the machine has more than one run on this string", place)

    def checks(self) -> list[Check]:
        return [self.contradictions]  # its language does not matter, and it may well compute

    @property
    def forms(self) -> tuple[Form, ...]:
        labels = ("At the start", *(f"After step {n}" for n in range(1, len(self.steps))))
        signs = (*name_buttons(self.written.machine.names), blank_sign(self.alphabet))
        hint = "Put the state before the symbol under the head, as in ab q ba."
        return (Form("Run", (Field("run", "The run", "steps", hint, signs, labels),)),)

    def public_facts(self) -> Document:
        machine = self.written.machine
        symbols = sorted({*machine.symbols, *self.alphabet.characters()})
        facts: Document = {"states": machine.names, "symbols": symbols, "tapes": machine.tapes}
        return facts | {"entries": len(self.steps)}

    @property
    def wanted(self) -> str:
        steps = plural(len(self.steps) - 1, "step")
        each = f"its first configuration, and one after each of its {steps}"
        return f"the run on {show_word(self.word)}: {each}"

    def rules(self) -> list[str]:
        lines = ["A configuration is the tape, with the state before the symbol under the head."]
        lines.append("So in xy q z, the state is q and the head is on z.")
        lines.append(f"The blank is {blank_sign(self.alphabet)}, and outer blanks may be left out.")
        if self.written.machine.tapes > 1:
            lines.append("Write each tape in this way, with ; or ‖ between them.")
        return lines

    def overview(self) -> list[str]:
        return [f"the run on {show_word(self.word)}: {self.written.account(self.word)}"]

    def solve(self) -> Solution:
        step = Step("The run", [" ⊢ ".join(self.texts)])
        return Solution({"run": self.texts}, Exhibit(self.written, self.word), lambda: [step])

    def assess(self, entry: Entry) -> Assessment:
        notes: list[Message] = []
        places, readings = _read(self.public_facts(), entry, self.limits, notes)
        right = [seen(each.configuration) for each in self.steps]
        mine = [_likeliest(each, right, at) for at, each in enumerate(readings)]
        if mine == right:
            return Assessment(FULL, notes)
        heading, messages = self._feedback(mine, right, places)
        exhibit = Exhibit(self.written, caption="Given")
        return Assessment(
            self._credit(mine, right), messages + notes, exhibit=exhibit, heading=heading
        )

    def _feedback(
        self, mine: list[Seen], right: list[Seen], places: list[Place]
    ) -> tuple[str, list[Message]]:
        at = first_wrong(mine, right)
        if at is None or mine == right[1:]:
            return wrong_length(len(mine), len(right), "step")
        when = f"after step {at}" if at else "for the start"
        hint = "The first entry is the start state, and then the string."
        if at and (number := self.steps[at - 1].move) is not None:
            move = self.written.move_text(self.written.machine.moves[number])
            hint = f"From {quote(self.texts[at - 1])} it takes the transition {quote(move)}."
        return wrong_entry(when, places[at], hint, quote(self.texts[at]))

    def _credit(self, mine: list[Seen], right: list[Seen]) -> Score:
        """The start can be copied from the question, so only the entries after it earn anything."""
        blocks = SequenceMatcher(None, mine, right[1:], autojunk=False).get_matching_blocks()
        found, steps = sum(block.size for block in blocks), len(right) - 1
        share = found / max(steps, len(mine) - 1, 1)
        is_telling = steps >= _FEWEST_STEPS or mine == right[1:] != []
        would_gain = mine == right[1:] or share < self.shares.one_edit
        if is_telling and would_gain and _is_one_slip(self.written.machine, mine, right):
            return shares.partial(self, self.shares.one_edit, "it has one mistake")
        return shares.partial(self, share, f"it has {found} of {plural(steps, 'step')} right")


def _read(
    facts: Mapping[str, Any], entry: Entry, limits: Limits, notes: list[Message]
) -> tuple[list[Place], list[list[Seen]]]:
    reader = RunReader(facts["states"], facts["symbols"], facts["tapes"])
    entries = reader.entries(run_value(as_node(entry, limits), notes))
    return [node.place for _, node in entries], reader.read_all(entries)


def _likeliest(readings: list[Seen], right: list[Seen], at: int) -> Seen:
    return next((each for each in [*right[at : at + 1], *right] if each in readings), readings[0])


def _after(machine: Turing, entry: Seen) -> Seen | None:
    """The configuration one step on, if there is one."""
    now = Progress.start(machine, "")
    now.state, sides = entry
    edge = [EDGE] if machine.is_one_way else [EDGE, BLANK]
    now.tapes = [[*edge, *left, *right, BLANK, BLANK, EDGE] for left, right in sides]
    now.heads = [len(edge) + len(left) for left, _ in sides]
    for number in machine.options.get((now.state, now.read), ())[:1]:
        now.take(machine.moves[number])
        now.leave_edges(machine.is_one_way)
        return seen(now.configuration())
    return None


def _is_one_slip(machine: Turing, mine: list[Seen], right: list[Seen]) -> bool:
    """One entry is wrong or left out; or one step is, and the rest follow from it to the end."""
    if is_one_entry_off(mine, right):
        return True
    follows = [right[0], *(_after(machine, each) for each in mine)]
    is_whole = follows[-1] is None and 2 * len(mine) > len(right) + 1
    return is_whole and sum(a != b for a, b in zip(mine, follows)) == 1
