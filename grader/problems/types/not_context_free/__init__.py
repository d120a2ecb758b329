"""`not-context-free`: prove by the pumping lemma that a language is not context-free."""

from dataclasses import dataclass
from itertools import combinations_with_replacement

from grader.answers.formats.readers import Entry
from grader.errors import Message
from grader.problems.results.result import Assessment
from grader.problems.results.score import FULL, Score
from grader.problems.types.nonregular import Nonregular
from grader.problems.types.nonregular.reading import read_proof
from grader.theory.patterns.arguments import Pumping
from grader.theory.patterns.terms import Constant


@dataclass(frozen=True, eq=False, kw_only=True)
class NotContextFree(Nonregular):
    keys = ("reference", "accepts", "rejects")
    blank = ("word:", "pump:")

    @classmethod
    def claims(cls, keys: set[str]) -> bool:
        return False

    @property
    def wanted(self) -> str:
        return "a proof that the language is not context-free"

    def assess(self, entry: Entry) -> Assessment:
        proof, trial, p = read_proof(entry, self.reading, []).readings[0], self._trial(), 6
        if not isinstance(proof, Pumping) or not isinstance(proof.pump, Constant):
            return Assessment(Score(0, "the proof fails"), [])
        word, times = proof.spelled(p, trial) or "", proof.pump.amount
        pumped = (
            word[:a] + word[a:b] * times + word[b:c] + word[c:d] * times + word[d:]
            for start in range(len(word))
            for a in [start]
            for b, c, d in combinations_with_replacement(range(a, min(a + p, len(word)) + 1), 3)
            if a < b or c < d
        )
        if len(word) < p or not trial.has(word) or any(map(trial.has, pumped)):
            return Assessment(Score(0, "the proof fails"), [])
        return Assessment(FULL, [Message("checked-to", f"Checked for every split, with p = {p}.")])
