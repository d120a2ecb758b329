"""`manual`: a written argument, which staff mark."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from grader.answers.answer import Reading
from grader.answers.documents.keys import REMARKS, fold
from grader.answers.formats.readers import Entry
from grader.errors import Message, fault
from grader.phrases import number, quote
from grader.problems.forms import Field, Form
from grader.problems.problem import Criterion
from grader.problems.results.result import Assessment
from grader.problems.solution import Solution
from grader.problems.types.common.question import Question
from grader.problems.written import Written

_SIGNS = ("ε", "Σ", "δ", "∈", "∪", "∩", "⊆", "≠", "≤", "≥", "→")


@dataclass(frozen=True, eq=False, kw_only=True)
class Manual(Question):
    keys = (*Question.keys, "rubric")
    answer_keys = ("text",)
    blank = ("text: |",)
    wanted = "a written answer"
    by_hand = True

    criteria: tuple[Criterion, ...]

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        criteria = tuple(
            Criterion(written.prose(written.node("rubric", index, "for")), line["points"])
            for index, line in enumerate(written.own.get("rubric", []))
        )
        return super().read_keys(written) | {"criteria": criteria}

    @classmethod
    def claims(cls, keys: set[str]) -> bool:
        return set(map(fold, keys)) - REMARKS == {"text"}

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        return "a written answer, for staff to mark"

    @property
    def forms(self) -> tuple[Form, ...]:
        hint = f"Or hand in a PDF or picture named after the problem, such as {self.id}.pdf."
        return (Form("Text", (Field("text", "Your answer", "text", hint, _SIGNS),)),)

    def rubric(self) -> tuple[Criterion, ...]:
        return self.criteria

    def instructions(self) -> list[str]:
        how = f"type it, or hand in a PDF or picture such as {self.id}.pdf"
        return [f"Staff mark this written answer: {how}."]

    def overview(self) -> list[str]:
        lines = [f"{number(each.points)} for: {each.text.text}" for each in self.criteria]
        return ["marked by staff", *(" ".join(line.split()) for line in lines)]

    def validate(self) -> None:
        if self.own_answer:
            text = 'staff mark this problem, so its "solution" is text alone, with no "answer"'
            raise fault("assignment", text, self.own_answer.place)

    def warnings(self) -> Iterator[Message]:
        yield from super().warnings()
        earned = math.fsum(each.points for each in self.criteria if each.points > 0)
        if earned and abs(earned - self.points) > 0.005:
            text = f"the rubric of {quote(self.id)} adds up to {number(earned)}, "
            text += f"but the problem is worth {number(self.points)}"
            yield Message("rubric", text, self.key_places["rubric"])

    def assess(self, entry: Entry) -> Assessment:
        raise fault("by-hand", "only staff can mark a written answer")

    def solve(self) -> Solution:
        return Solution({})
