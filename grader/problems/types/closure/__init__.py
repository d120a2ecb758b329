"""`closure`: turn any DFA for L, or any two, into an NFA for a language made from them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.answers.answer import Reading
from grader.answers.conversions.steps import Step
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.readers import Entry, as_node
from grader.answers.plain_data import Document
from grader.errors import Level, Message, TooLargeError, fault, located
from grader.limits import Budget
from grader.phrases import plural, quote, show_word
from grader.problems.forms import Form
from grader.problems.posed import Posed
from grader.problems.problem import Check, Problem
from grader.problems.results.result import Assessment
from grader.problems.results.score import FULL
from grader.problems.solution import Solution
from grader.problems.types.closure import feedback
from grader.problems.types.closure.credit import Credit, credit
from grader.problems.types.closure.doubts import doubts
from grader.problems.types.closure.form import construction_form
from grader.problems.types.closure.key import AsOnPaper
from grader.problems.types.closure.reading import KEYS, Read, read_construction
from grader.problems.written import Opener, Written
from grader.theory.closure.apply import build
from grader.theory.closure.bench import Bench, Trial, differing
from grader.theory.closure.series import size
from grader.theory.closure.tokens import spelled

_MOST_SYMBOLS = 26
_MOST_REMEMBERED = 2_000


@dataclass(frozen=True, eq=False, kw_only=True)
class Closure(Problem):
    keys = ("reference", "also")
    answer_keys = ("for",)
    blank = ("for:", "start:", "accept:", "transitions:")
    wanted = "a construction of an NFA"

    reference: Read
    also: tuple[Read, ...]

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        if written.node("reference") is None:
            written.fault('a closure problem needs a construction as its "reference"')

        def read(node: Node, reading: Reading, _: Opener) -> Read:
            return read_construction(node, reading.alphabet, dfas)

        dfas = None
        reference = written.read(read, "reference")
        dfas = reference.construction.scope.dfas if reference else None
        also = [written.read(read, "also", at) for at in range(len(written.own.get("also", [])))]
        return {"reference": reference, "also": tuple(also)}

    @classmethod
    def claims(cls, keys: set[str]) -> bool:
        """It has the keys of an automaton too."""
        return not keys.isdisjoint(cls.answer_keys)

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        read = read_construction(as_node(entry, reading.limits), reading.alphabet)
        notes += [*read.notes, *doubts(read, is_wrong=False)]
        scope, lines = read.construction
        sizes = f"{plural(len(lines), 'line')} and {plural(len(scope.variables), 'variable')}"
        return f"a construction on {'one DFA' if scope.dfas == 1 else 'two DFAs'}, with {sizes}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        read = read_construction(as_node(entry, posed.limits), posed.alphabet, posed.facts["dfas"])
        notes += [*read.notes, *doubts(read, is_wrong=False)]
        return []

    @property
    def forms(self) -> tuple[Form, ...]:
        return (construction_form(self.alphabet, self.dfas),)

    def public_facts(self) -> Document:
        return {"dfas": self.dfas}

    @property
    def dfas(self) -> int:
        return self.reference.construction.scope.dfas

    @cached_property
    def bench(self) -> Bench:
        symbols = "".join(self.alphabet.characters())
        return Bench(self.reference.construction, symbols, self.limits.steps)

    @cached_property
    def _judged(self) -> dict[object, tuple[Trial, Credit]]:
        """By `Read.key`. They hold no places, so they serve every student who wrote the same."""
        return {}

    def validate(self) -> None:
        if self.alphabet.size > _MOST_SYMBOLS:
            text = f"a closure problem takes an alphabet of at most {_MOST_SYMBOLS} symbols"
            raise fault("assignment", text, self.key_places.get("alphabet", self.place))

    def rules(self) -> list[str]:
        given = "The given DFA has states Q, start s, accepting states F and transitions δ."
        declared, move = "q in Q", "(q, tag), x -> (δ(q, x), tag) if q not in F"
        if self.dfas == 2:
            given = "The given DFAs have states Q1 and Q2, starts s1 and s2, accepting states F1 "
            given += "and F2, and transitions δ1 and δ2."
            declared, move = "q in Q1", "(q, tag), x -> (δ1(q, x), tag) if q not in F1"
        return [
            given,
            f'Declare variables under "for", as in "{declared}; x in Σ"; other names are tags.',
            f'Under "transitions", list lines in the form "{move}". A transition may read ε.',
        ]

    def form_instructions(self) -> list[str]:
        """The form says the rules."""
        return self.instructions()[:1]

    def assess(self, entry: Entry) -> Assessment:
        answer = read_construction(as_node(entry, self.limits), self.alphabet, self.dfas)
        trial, earned = self._judge(answer)
        idle = []
        if trial.tried >= self.bench.least:
            level = Level.HINT if trial.failures else Level.VERDICT
            idle = feedback.idle_lines(answer, trial.applied, level)
        if not trial.failures:
            tried = feedback.what_was_tried(self.bench, trial.tried)
            text = f"Your construction passed its trial on {tried}. "
            text += "That is a test, not a proof."
            return Assessment(FULL, [Message("bounded", text), *idle, *answer.notes])
        found = feedback.refutation(
            self.bench, answer, trial.failures[0], earned, self.limits.steps
        )
        found.messages += [*doubts(answer, is_wrong=True), *idle, *answer.notes]
        return found

    def _judge(self, answer: Read) -> tuple[Trial, Credit]:
        key = answer.key
        if key in self._judged:
            return self._judged[key]
        trial = self.bench.trial(answer.construction, Budget(self.limits.steps))
        earned = Credit(FULL)
        if trial.failures:
            earned = credit(self, self.bench, answer.construction, trial)
        judged = trial._replace(failures=trial.failures[:1]), earned
        if len(self._judged) < _MOST_REMEMBERED:
            self._judged[key] = judged
        return judged

    def solve(self) -> Solution:
        bench, construction = self.bench, self.reference.construction
        document: Document = {
            "for": "; ".join(spelled(d.tokens) for d in self.reference.declarations)
        }
        for role in KEYS[1:]:
            lines = [spelled(line.tokens) for line in construction.lines if line.role == role]
            document[role] = lines[0] if len(lines) == 1 and role != KEYS[-1] else lines
        case = self._example()
        world = bench.worlds[case]
        nfa = build(construction, world, Budget(self.limits.steps)).named(world)
        result = f"The construction reaches {plural(len(nfa.names), 'state')} from that."
        tried = feedback.what_was_tried(bench, len(bench.worlds))
        steps = [
            Step("The example", [*feedback.in_words(world), result]),
            Step("How answers are checked", [f"They must build the same language from {tried}."]),
        ]
        exhibit = feedback.drawn(world, nfa, "The NFA that the construction builds")
        return AsOnPaper(document, exhibit, lambda: steps)

    def _example(self) -> int:
        """The first case in which the operation visibly does something."""
        bench = self.bench
        for case, world in enumerate(bench.worlds):
            is_plain = all(size((given,)) > 1 for given in world.case)
            is_trivial = bench.expected[case].state_count == 1
            if is_plain and not is_trivial and bench.is_changed(case, Budget(self.limits.steps)):
                return case
        return 0

    @cached_property
    def _past_limits(self) -> list[Message]:
        try:
            self.bench  # noqa: B018 (building it is the test)
        except TooLargeError as error:
            cause = located(error, self.place).messages[0].text
            return [self.impossible("reference", f"its reference is too large to try: {cause}")]
        return []

    def checks(self) -> list[Check]:
        return [self._faults]

    def _faults(self) -> Iterator[Message]:
        if self._past_limits:
            yield from self._past_limits
            return
        bench, place = self.bench, self.key_places["reference"]
        budget = Budget(self.limits.steps)
        name = f"the reference of {quote(self.id)}"
        if all(differing(each, bench.expected[0], budget) is None for each in bench.expected):
            yield Message("trivial-reference", f"{name} builds one language from every DFA", place)
        for which in range(self.dfas):
            given = (world.automata()[which].compile(budget) for world in bench.worlds)
            if all(differing(a, b, budget) is None for a, b in zip(given, bench.expected)):
                text = f"{name} changes nothing, so handing back the given DFA earns full marks"
                yield Message("copied", text, place)
        for other in self.also:
            for case, word in bench.trial(other.construction, Budget(self.limits.steps)).failures[
                :1
            ]:
                lines = [f"this differs from {name} on {show_word(word)}"]
                lines += feedback.in_words(bench.worlds[case])
                yield Message("also-differs", "\n".join(lines), other.lines[0].place())

    def warnings(self) -> Iterable[Message]:
        if not self.question:
            yield Message("no-prompt", f"{quote(self.id)} has no prompt", self.place)
        yield from doubts(self.reference, is_wrong=False)
        if not self._past_limits:
            yield from feedback.idle_lines(self.reference, self.bench.applied, Level.VERDICT)

    def overview(self) -> list[str]:
        if self._past_limits:
            return []
        bench = self.bench
        lines = [f"answers are tried on {feedback.what_was_tried(bench, len(bench.worlds))}"]
        examples = [
            case
            for case, world in enumerate(bench.worlds)
            if all(given.about and len(given.rows) > 2 for given in world.case)
            and bench.expected[case].state_count > 1
            and all(given.rows[-1][0] for given in world.case)  # it ends in a trap: one word
        ]
        for case in examples[-3:-1] or examples:
            given = " and ".join(each.about for each in bench.worlds[case].case)
            words = [show_word(word) for word in self._first_words(case)]
            lines.append(f"given {given}, the result's first strings are {', '.join(words)}")
        return lines

    def _first_words(self, case: int) -> list[str]:
        dfa = self.bench.expected[case]
        found: list[str] = []
        layer, trap = [("", dfa.start)], dfa.trap()
        for _ in range(dfa.state_count + 5):
            found += [word for word, state in layer if dfa.labels[state]]
            layer = [
                (word + symbol, target)
                for word, state in layer
                for symbol in self.alphabet.characters()
                if (target := dfa.rows[state][dfa.partition.column(symbol) or 0]) != trap
            ]
            if len(found) >= 5 or len(layer) > 5_000:
                break
        return found[:5]
