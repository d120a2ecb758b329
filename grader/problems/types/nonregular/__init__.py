"""`nonregular` and `regular-or-not`: prove that a language is not regular, or show that it is."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, fields
from functools import cached_property, partial
from typing import Any, ClassVar

from grader.answers.answer import Reading
from grader.answers.conversions.forms import Converted
from grader.answers.conversions.steps import Step
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message, TooLargeError, too_large
from grader.phrases import plural, quote
from grader.problems.forms import Form, machine_form, regex_form
from grader.problems.languages.patterns import has_pattern
from grader.problems.messages import meaning_of_plus
from grader.problems.posed import Posed
from grader.problems.problem import Problem
from grader.problems.results.result import Assessment
from grader.problems.solution import Solution, machine_solution
from grader.problems.types.common.own_answers import copying_faults
from grader.problems.types.construction import BuildAny, screening
from grader.problems.types.nonregular import judging, wording
from grader.problems.types.nonregular.forms import proof_forms
from grader.problems.types.nonregular.pattern_problem import PatternProblem
from grader.problems.types.nonregular.reading import KEYS, read_proof, sorted_out
from grader.problems.written import Written
from grader.theory.automata.canonical import canonical
from grader.theory.automata.dfa import DFA
from grader.theory.automata.nfa import from_dfa
from grader.theory.patterns.arguments import Argument, Fooling, Pumping
from grader.theory.patterns.automata import hidden_dfa
from grader.theory.patterns.search import candidates, first_right
from grader.theory.patterns.verdict import judge

_RULES = {
    Fooling.method: 'By a fooling set: "fooling_set" is a string in n, such as a^n b, and "suffix" '
    "is a string in i and j that separates the ith member from the jth, for every i < j.",
    Pumping.method: 'By the pumping lemma: "word" is a string of the language with at least p '
    'symbols, and "pump" is how many copies of y take it out of the language, for every split '
    "xyz with |xy| ≤ p and y not empty.",
}


@dataclass(frozen=True, eq=False, kw_only=True)
class Nonregular(PatternProblem):
    keys: ClassVar[tuple[str, ...]] = (*PatternProblem.keys, "method")
    answer_keys = ("fooling_set", "suffix", "pump")

    method: str

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        return super().read_keys(written) | {"method": written.own.get("method", "")}

    @classmethod
    def claims(cls, keys: set[str]) -> bool:
        """A proof may stand beside the blanks of an automaton."""
        return not keys.isdisjoint(cls.answer_keys)

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        entry, is_proof = sorted_out(entry, reading)
        if not is_proof:
            return BuildAny.describe(entry, reading, notes)
        return f"a proof by {judging.METHODS[read_proof(entry, reading, notes).method]}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        proof, method = read_proof(entry, posed.reading, notes), posed.facts["method"]
        return [] if method in ("", proof.method) else [judging.wrong_method(method, proof.places)]

    @property
    def forms(self) -> tuple[Form, ...]:
        forms = proof_forms(self.alphabet).items()
        return tuple(form for method, form in forms if self.method in ("", method))

    def public_facts(self) -> Document:
        return {"method": self.method}

    @property
    def wanted(self) -> str:
        return "a proof that the language is not regular"

    @property
    def blank(self) -> tuple[str, ...]:
        return self._pairs if self.method else ("# Fill in one pair.", *self._pairs)

    @property
    def _pairs(self) -> tuple[str, ...]:
        pairs = (pair for method, pair in KEYS.items() if self.method in ("", method))
        return tuple(f"{key}:" for pair in pairs for key in pair)

    def rules(self) -> list[str]:
        return [text for method, text in _RULES.items() if self.method in ("", method)]

    def assess(self, entry: Entry) -> Assessment:
        return judging.assess_proof(self, self.target, self.method, entry)

    def _search(self, method: str) -> Argument | None:
        trial = self._trial()
        with suppress(TooLargeError):
            if not self.target.dfa:
                return first_right(candidates(trial, self.alphabet, method), trial)
        return None

    @cached_property
    def found_proof(self) -> Argument | None:
        """Any proof that passes. It tells every automaton from the language."""
        with suppress(GraderError):  # `check` reports what is wrong with the instructor's
            if self.own_answer:
                for argument in read_proof(self.own_answer, self.reading, []).readings:
                    if judge(argument, self._trial()).is_right:
                        return argument
        return self._search("")

    @cached_property
    def disguised(self) -> DFA | None:
        """The DFA that a pattern seems to stand for."""
        if self.target.dfa or self.found_proof:
            return None
        return hidden_dfa(self._trial(), self.alphabet)

    def solve(self) -> Solution:
        argument = self.found_proof
        if argument and self.method not in ("", argument.method):
            argument = self._search(self.method)
        if argument is None:
            raise too_large("no simple proof was found", place=self.place)
        return Solution(wording.document(argument), work=partial(self._steps, argument))

    def _steps(self, proof: Argument) -> list[Step]:
        return wording.steps(proof, judge(proof, self._trial()), self._trial())

    def warnings(self) -> Iterator[Message]:
        yield from super().warnings()
        name, place = quote(self.id), self.key_places["reference"]
        if self.disguised:
            states = plural(canonical(self.disguised).state_count, "state")
            text = f"the reference of {name} looks regular: a DFA of {states} agrees with it on "
            text += "every string tried; if that is meant, make it a regular-or-not problem with a "
            yield Message("looks-regular", f"{text}regex or automaton as its reference", place)


@dataclass(frozen=True, eq=False, kw_only=True)
class RegularOrNot(Nonregular):
    """What students see before they hand in must never depend on the reference."""

    regular_keys: dict[str, Any]  # those of the `language` problem, for a regular reference

    @property
    def blank(self) -> tuple[str, ...]:
        return (
            "# If it is regular: a regex, or instead start, accept and transitions.",
            "regex:",
            f"# If it is not, fill in {'this' if self.method else 'one'} pair.",
            *self._pairs,
        )

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        found, node = super().read_keys(written), written.node("reference")
        is_regular = found["stated"] and node and not has_pattern(node)
        return found | {"regular_keys": BuildAny.read_keys(written) if is_regular else {}}

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        entry, is_proof = sorted_out(entry, posed.reading)
        if is_proof:
            return super().screen(posed, entry, notes)
        return screening.screen(BuildAny, posed, entry, notes)

    @classmethod
    def tester(cls, entry: Entry, reading: Reading) -> Callable[[str], tuple[bool, str]]:
        return super().tester(sorted_out(entry, reading)[0], reading)

    @property
    def forms(self) -> tuple[Form, ...]:
        return machine_form(), regex_form(self.dialect, self.alphabet), *super().forms

    @cached_property
    def regular(self) -> BuildAny | None:
        common = {each.name: getattr(self, each.name) for each in fields(Problem)}
        return BuildAny(**common, **self.regular_keys) if self.regular_keys else None

    @property
    def wanted(self) -> str:
        return "a DFA, an NFA or a regex if the language is regular, or else a proof that it is not"

    def rules(self) -> list[str]:
        return [meaning_of_plus(self.dialect), *super().rules()]

    def assess(self, entry: Entry) -> Assessment:
        entry, is_proof = sorted_out(entry, self.reading)
        if is_proof:
            return super().assess(entry)
        if self.regular:
            return judging.without_a_tell(self, self.regular.assess(entry))
        return judging.assess_machine(self, self.target, entry, lambda: self.found_proof)

    def solve(self) -> Solution:
        if self.regular:
            return self.regular.solve()
        if self.disguised:
            return machine_solution(Converted(from_dfa(canonical(self.disguised)), list))
        return super().solve()

    def _regularity(self) -> Iterator[Message]:
        return copying_faults(self, self.regular.copies() if self.regular else ())

    def overview(self) -> list[str]:
        return ["regular", *self.regular.overview()] if self.regular else super().overview()
