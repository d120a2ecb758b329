"""The ways in which a problem can be answered in the workbook. See web/fields/types.js."""

from dataclasses import replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from grader.answers.automaton import Automaton
from grader.answers.expression import Expression
from grader.answers.plain_data import Document
from grader.errors import Message
from grader.notation.charset import CharSet
from grader.phrases import quote
from grader.theory.regex.dialects import Dialect

if TYPE_CHECKING:
    from grader.theory.grammars.grammar import Grammar

Kind = (
    Literal["line", "lines", "words", "sort", "steps", "rules", "text", "one", "several"]
    | Literal["grammar", "derivation", "derivations", "triangle"]
)
Preview = Literal["", "pumping", "five_parts", "fooling", "construction"]
# The nouns of these kinds of answer, whose modules are loaded only where a problem needs them.
GRAMMAR, PUSHDOWN = "grammar", "pushdown automaton"
TURING, TRANSDUCER = "Turing machine", "machine with output"
_MOST_NAMES_OFFERED = 12


class Field(NamedTuple):
    """One key of an answer."""

    key: str
    label: str
    kind: Kind = "line"
    hint: str = ""
    signs: tuple[str, ...] = ()  # hard to type, and so offered as buttons
    choices: tuple[str, ...] = ()
    wordlike: bool = False  # whether ε alone in one of its boxes is the empty word
    before: str = ""  # in a proof, the sentence up to this blank
    after: str = ""  # and the rest of it


class Form(NamedTuple):
    label: str
    fields: tuple[Field, ...] = ()
    deterministic: bool = False
    empty_moves: bool = False
    testable: bool = False  # whether words can be run through such an answer
    holds: str = ""  # the noun of the kind of answer that it makes; none for a type's own fields
    preview: Preview = ""  # what is shown of the answer as it is typed

    @property
    def is_drawing(self) -> bool:
        return self.holds in (Automaton.noun, PUSHDOWN, TURING, TRANSDUCER)

    @property
    def is_grammar(self) -> bool:
        return self.holds == GRAMMAR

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
            "preview": self.preview,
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


def pushdown_form() -> Form:
    return Form("Automaton", empty_moves=True, testable=True, holds=PUSHDOWN)


def turing_form() -> Form:
    return Form("Machine", testable=True, holds=TURING)


def transducer_form() -> Form:
    return Form("Machine", deterministic=True, testable=True, holds=TRANSDUCER)


def grammar_form() -> Form:
    hint = "A line for each variable, such as S → xSy | ε. You can type -> for →."
    field = Field("grammar", "Rules", "grammar", hint, ("→", "|", "ε"))
    return Form("Grammar", (field,), testable=True, holds=GRAMMAR)


def _variables(grammar: "Grammar") -> tuple[str, ...]:
    return tuple(grammar.names[:_MOST_NAMES_OFFERED])


def name_buttons(names: tuple[str, ...]) -> tuple[str, ...]:
    """For a machine's states: all of them, or none."""
    return names if len(names) <= _MOST_NAMES_OFFERED else ()


def _steps_field(
    key: str, kind: Kind, hint: str, grammar: "Grammar", alphabet: CharSet
) -> tuple[Field]:
    signs = (*_variables(grammar), "''" if alphabet.has("ε") else "ε")
    hint += " Enter copies a line to the next, for you to change."
    return (Field(key, key.capitalize(), kind, hint, signs, (grammar.names[grammar.start],)),)


def derivation_form(grammar: "Grammar", alphabet: CharSet) -> Form:
    hint = "One step to a line."
    return Form("Derivation", _steps_field("derivation", "derivation", hint, grammar, alphabet))


def ambiguity_form(grammar: "Grammar", alphabet: CharSet) -> Form:
    hint = "Both end in the same string, with one step to a line."
    return Form("Derivations", _steps_field("derivations", "derivations", hint, grammar, alphabet))


def cyk_form(grammar: "Grammar", word: str) -> Form:
    hint = "In each box, list the variables, as in X, Y. A blank box is the empty set."
    field = Field("cyk", "Table", "triangle", hint, (*_variables(grammar), "∅"), tuple(word))
    return Form("Table", (field,))


def regex_signs(dialect: Dialect) -> tuple[str, ...]:
    return ("ε", "∅", "+" if dialect.plus_is_union else "|", "*", "(", ")")


def regex_form(dialect: Dialect, alphabet: CharSet) -> Form:
    empty = "() or a lone ε" if alphabet.has("ε") else "ε"
    hint = f"Union is {'+' if dialect.plus_is_union else '|'}, and the empty string is {empty}."
    return Form(
        "Regex",
        (Field("regex", "Regex", "line", hint, regex_signs(dialect), wordlike=True),),
        testable=True,
        holds=Expression.noun,
    )


def words_field(key: str, label: str) -> Field:
    return Field(key, label, "words", "The empty string is ε.", ("ε",), wordlike=True)


def left_blank(message: Message, key: str, label: str) -> Message:
    """`message` says that a file lacks `key`. In a form, that is a blank still to be filled."""
    return replace(message, in_a_form=f"{quote(label)} is still empty.", blank=key)
