"""`not-context-free`: prove by the pumping lemma that a language is not context-free."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

from grader.answers.answer import Reading
from grader.answers.conversions.steps import Step
from grader.answers.formats.readers import Entry
from grader.errors import GraderError, Message, too_large
from grader.phrases import quote
from grader.problems.forms import Form
from grader.problems.posed import Posed
from grader.problems.results.result import Assessment
from grader.problems.solution import Solution
from grader.problems.types.nonregular import Nonregular
from grader.problems.types.nonregular.pattern_problem import PatternProblem
from grader.problems.types.not_context_free import judging, wording
from grader.problems.types.not_context_free.form import proof_form
from grader.problems.types.not_context_free.reading import has_five_parts, read_proof
from grader.theory.patterns.five_parts.proof import MOST_PUMPS, FivePartPumping
from grader.theory.patterns.five_parts.search import simple_proof
from grader.theory.patterns.verdict import judge

_RULE = (
    'By the pumping lemma: "word" is a string of the language with at least p symbols, and '
    '"pump" is how many copies of v and y take it out of the language, for every split uvxyz with '
    "|vxy| ≤ p and vy not empty. "
    f"If that depends on the split, list up to {MOST_PUMPS} pumps, as in [3, 5]: "
    "one of them must work for each split."
)


@dataclass(frozen=True, eq=False, kw_only=True)
class NotContextFree(PatternProblem):
    answer_keys = ("pump",)
    blank = ("word:", "pump:  # a number, or a list of which one works for each split")

    @classmethod
    def claims(cls, keys: set[str]) -> bool:
        return "pump" in keys and keys.isdisjoint(("fooling_set", "suffix"))

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        """The keys are those of `nonregular` too, so a proof for either lemma is readable."""
        try:
            return Nonregular.describe(entry, reading, notes)
        except GraderError:
            if not has_five_parts(entry, reading):
                raise
        read_proof(entry, reading, [])  # the notes on its keys have just been made
        return "a proof by the pumping lemma for context-free languages"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        read_proof(entry, posed.reading, notes)
        return []

    @property
    def forms(self) -> tuple[Form, ...]:
        return (proof_form(self.alphabet),)

    @property
    def wanted(self) -> str:
        return "a proof that the language is not context-free"

    def rules(self) -> list[str]:
        return [_RULE]

    def assess(self, entry: Entry) -> Assessment:
        return judging.assess_proof(self, entry)

    @cached_property
    def found_proof(self) -> FivePartPumping | None:
        return None if self.target.dfa else simple_proof(self._trial(), self.alphabet)

    def solve(self) -> Solution:
        proof = self.found_proof
        if proof is None:
            raise too_large("no simple proof was found", place=self.place)
        return Solution(wording.document(proof), work=partial(self._steps, proof))

    def _steps(self, proof: FivePartPumping) -> list[Step]:
        return wording.steps(proof, judge(proof, self._trial()), self._trial())

    def warnings(self) -> Iterator[Message]:
        yield from super().warnings()
        if not (self.own_answer or self.target.dfa or self.found_proof):
            text = f"no proof for {quote(self.id)} was found, so make sure that there is one: the "
            text += "language may be context-free, or need closure properties or Ogden's lemma"
            yield Message("no-proof", text, self.key_places["reference"])
