"""The ways in which a problem can be answered in the workbook. See web/fields/types.js."""

from typing import Literal, NamedTuple

from grader.answers.automaton import Automaton
from grader.answers.expression import Expression
from grader.answers.plain_data import Document
from grader.theory.regex.dialects import Dialect

Kind = Literal["line", "lines", "words", "sort", "steps", "rules", "text", "one", "several"]


class Field(NamedTuple):
    """One key of an answer."""

    key: str
    label: str
    kind: Kind = "line"
    hint: str = ""
    signs: tuple[str, ...] = ()  # hard to type, and so offered as buttons
    choices: tuple[str, ...] = ()


class Form(NamedTuple):
    label: str
    fields: tuple[Field, ...] = ()
    deterministic: bool = False
    empty_moves: bool = False
    testable: bool = False  # whether words can be run through such an answer
    holds: str = ""  # the noun of the kind of answer that it makes; none for a type's own fields

    @property
    def is_drawing(self) -> bool:
        return self.holds == Automaton.noun

    @property
    def is_regex(self) -> bool:
        return self.holds == Expression.noun

    def to_json(self) -> Document:
        return {
            "label": self.label,
            "kind": "machine" if self.is_drawing else "fields",
            "fields": [each._asdict() for each in self.fields],
            "deterministic": self.deterministic,
            "emptyMoves": self.empty_moves,
            "testable": self.testable,
        }


def machine_form(deterministic: bool = False, empty_moves: bool = True) -> Form:
    return Form(
        "Automaton",
        (),
        deterministic,
        empty_moves and not deterministic,
        testable=True,
        holds=Automaton.noun,
    )


def regex_signs(dialect: Dialect) -> tuple[str, ...]:
    return ("ε", "∅", "+" if dialect.plus_is_union else "|", "*", "(", ")")


def regex_form(dialect: Dialect) -> Form:
    hint = f"Union is {'+' if dialect.plus_is_union else '|'}, and the empty word is ε."
    return Form(
        "Regex",
        (Field("regex", "Regex", "line", hint, regex_signs(dialect)),),
        testable=True,
        holds=Expression.noun,
    )


def words_field(key: str, label: str) -> Field:
    return Field(key, label, "words", "The empty word is ε.", ("ε",))
