"""An assignment without its answer key, to JSON and back."""

from typing import Any

from grader.answers.plain_data import Document
from grader.errors import Level, Place
from grader.grading.assignment.assignment import Assignment
from grader.limits import Limits
from grader.notation.charset import CharSet
from grader.problems.forms import Field, Form
from grader.problems.posed import Posed
from grader.problems.problem import Shares
from grader.problems.types import TYPES
from grader.theory.regex.dialects import SYNTAXES


def pose(assignment: Assignment) -> Document:
    problems = [
        {
            "id": each.id,
            "type": each.type,
            "alphabet": list(each.alphabet),
            "syntax": each.dialect.name,
            "feedback": each.feedback.value,
            "wanted": each.wanted,
            "byHand": each.by_hand,
            "facts": each.public_facts(),
            "examples": [(e.word, e.accepted) for e in each.shown_examples()],
            "forms": each.forms,
        }
        for each in assignment.problems
    ]
    return {"limits": assignment.limits._asdict(), "problems": problems}


def posed_problems(data: dict[str, Any]) -> list[Posed]:
    return [
        Posed(
            id=each["id"],
            type=each["type"],
            kind=TYPES[each["type"]],
            alphabet=CharSet((low, high) for low, high in each["alphabet"]),
            dialect=SYNTAXES[each["syntax"]],
            feedback=Level(each["feedback"]),
            asked_for=each["wanted"],
            is_for_staff=each["byHand"],
            facts=each["facts"],
            examples=[(word, accepted) for word, accepted in each["examples"]],
            own_forms=tuple(
                Form(label, tuple(Field(*field) for field in fields), *rest)
                for label, fields, *rest in each["forms"]
            ),
            limits=Limits(**data["limits"]),
            prompt="",
            points=1,
            states_syntax=True,
            shares=Shares(),
            visibility="visible",
            place=Place(""),
            key_places={},
        )
        for each in data["problems"]
    ]
