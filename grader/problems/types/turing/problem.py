"""The keys of a `turing` problem, the words that it tries, its checks and its model answer."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import chain
from typing import Any

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.answers.turing.written import WrittenTuring
from grader.errors import Message, TooLargeError, located, too_large
from grader.limits import Budget
from grader.phrases import show_word
from grader.problems.credit.turing.agreement import fingerprint
from grader.problems.credit.turing.policy import Policy
from grader.problems.examples import wrong_examples
from grader.problems.forms import Form, turing_form
from grader.problems.languages import tested
from grader.problems.languages.stated import Stated
from grader.problems.messages import worth_telling
from grader.problems.posed import Posed
from grader.problems.results.result import Assessment
from grader.problems.solution import Solution
from grader.problems.types.common.mistakes import WithMistakes
from grader.problems.types.turing import authoring, judging
from grader.problems.types.turing.rules import TuringRules
from grader.problems.types.turing.wording import shown_output
from grader.problems.written import Opener, Written
from grader.theory.turing.machine import Turing
from grader.theory.turing.simulator import Ending
from grader.theory.turing.trial import MOST_SHORT, Expect, Inputs, Result, Trial, make_trial

_RULES = tuple(each.name for each in fields(TuringRules))
_STEPS_UNASKED = 200_000  # for each example; the workbook looks at an answer after every keystroke


@dataclass(frozen=True, eq=False, kw_only=True)
class BuildTuring(WithMistakes):
    keys = (*WithMistakes.keys, *_RULES, "inputs")
    wanted = "a Turing machine"
    takes_context_free = takes_turing = True

    own_rules: TuringRules
    inputs: Stated | None

    @property
    def blank(self) -> tuple[str, ...]:
        shape = "  # - STATE, READ -> STATE, WRITE, L or R or S"
        several = "  # With two tapes, each part has one for each tape: p, a_ -> q, aa, RS"
        lines = ("start:", "accept: []", "transitions:", shape)
        return (*lines, several) if self.own_rules.tapes > 1 else lines

    @classmethod
    def read_language(cls, node: Node, reading: Reading, open_file: Opener) -> Stated:
        # Imported here, since the reader of patterns is large and a problem may have none.
        from grader.problems.languages import patterns

        if not patterns.has_pattern(node):
            return super().read_language(node, reading, open_file)
        found = patterns.read_reference(node, reading, open_file)
        pattern = tested.of_patterns(
            found.target, patterns.reading_lines(found), reading, node.place
        )
        return Stated(None, reading.limits, node.place, tested=pattern)

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        rules = TuringRules(**written.values(_RULES))
        inputs = written.read(cls.read_language, "inputs")
        return super().read_keys(written) | {"own_rules": rules, "inputs": inputs}

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        answer = TuringRules().read(entry, reading)
        notes += worth_telling(answer.notes)
        return answer.summary

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        rules = TuringRules(**posed.facts["rules"])
        answer = rules.read(entry, posed.reading)
        notes += worth_telling(answer.notes)
        examiner, known = rules.examiner(answer), dict(posed.examples)
        outcomes = {word: answer.simulator.run(word, _STEPS_UNASKED) for word in known}
        results = {word: examiner.result(outcome) for word, outcome in outcomes.items()}

        def accepts(word: str) -> bool:
            is_unknown = outcomes[word].ending is Ending.STOPPED
            return known[word] if is_unknown else results[word] is not None

        faults = rules.faults(answer)
        for word, wanted in posed.facts["outputs"].items():
            if (result := results[word]) is not None and list(result) != list(wanted):
                mine, right = (shown_output(tuple(e), posed.alphabet) for e in (result, wanted))
                text = f"Your machine turns the example {show_word(word)} into {mine}, not {right}."
                faults.append(Message("example", text))
        return faults + posed.missed_examples(accepts)

    @property
    def forms(self) -> tuple[Form, ...]:
        return (turing_form(),)

    def public_facts(self) -> Document:
        """The outputs are those of the examples, which students are shown."""
        words = self.example_words(True) if self.own_rules.output else []
        return {"rules": vars(self.own_rules), "outputs": {w: self.result(w) or () for w in words}}

    def rules(self) -> list[str]:
        return [*self.own_rules.sentences(self.alphabet), *authoring.about_inputs(self)]

    def instructions(self) -> list[str]:
        lines = super().instructions()
        return [*lines[:2], *authoring.example_outputs(self)] if self.own_rules.output else lines

    def default_prompt(self) -> str:
        return "" if self.own_rules.output else super().default_prompt()

    @property
    def given_machine(self) -> WrittenTuring | None:
        return self.given.turing if self.given else None

    def expectation(self, stated: Stated) -> Expect:
        """What a machine must do to agree with `stated`."""
        if stated.turing:
            return self.own_rules.examiner(stated.turing).expect
        return tested.expectation(stated)

    @cached_property
    def trial(self) -> Trial:
        inputs = Inputs(tested.all_symbols(self.alphabet, self.place))
        if allowed := self.inputs:
            in_order = None if allowed.tested else allowed.first_words(True, MOST_SHORT + 1)
            inputs = Inputs(inputs.symbols, allowed.accepts, in_order)
        sources = [self.reference, *self.also, *filter(None, [allowed])]
        likely = chain(self.example_words(True), *map(tested.likely_members, sources))
        expect, may_branch = self.expectation(self.reference), not self.own_rules.deterministic
        trial = make_trial(expect, inputs, likely, self.limits.steps, may_branch)
        if not trial.cases:
            text = "no string can be tried: none is allowed, or the reference halts on none"
            raise too_large(text, place=(self.inputs or self.reference).place)
        return trial

    @cached_property
    def fingerprint(self) -> str:
        """That of a right answer."""
        return fingerprint([case.word for case in self.trial.cases if case.expected is not None])

    @cached_property
    def policy(self) -> Policy:
        rules, given = self.own_rules, self.given_machine
        return Policy(self, rules.task, self.trial, lambda each: not rules.faults(each), given)

    def foreseen(self) -> frozenset[str]:
        """The instructor's wrong machines, and one that has no moves."""
        known = [each.turing for each in self.languages()]
        idle = Turing(("q",), 0, frozenset(), frozenset(), ())
        known.append(WrittenTuring(idle, alphabet=self.alphabet, limits=self.limits, spot=self))
        found = set()
        for machine in filter(None, known):
            with suppress(TooLargeError):
                found.add(judging.assess(self, machine).fingerprint or "")
        return frozenset(found)

    def validate(self) -> None:
        authoring.validate(self)

    def assess(self, entry: Entry) -> Assessment:
        return judging.assess(self, self.own_rules.read(entry, self.reading))

    def solve(self) -> Solution:
        return authoring.solve(self)

    def result(self, word: str) -> Result:
        """What the reference does with an example."""
        try:
            return self.expectation(self.reference)(word, Budget(self.limits.steps // 10))
        except TooLargeError as error:
            raise located(error, self.reference.place) from None

    def contradictions(self) -> list[Message]:
        return wrong_examples(self.id, self.examples, lambda word: self.result(word) is not None)

    def difference(self, a: Stated, b: Stated) -> str | None:
        """On the words that are tried, and by their outputs if those count."""
        words = (case.word for case in self.trial.all_cases)
        return tested.first_difference(words, self.expectation(a), self.expectation(b), self.limits)

    def triviality(self) -> Iterable[Message]:
        return () if self.trivial else authoring.triviality(self)

    def overview(self) -> list[str]:
        return authoring.overview(self, super().overview)

    def warnings(self) -> Iterator[Message]:
        yield from super().warnings()
        yield from authoring.warnings(self)
