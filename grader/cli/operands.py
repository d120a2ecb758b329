"""The languages that the tools take: a file, or `re:REGEX`."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from grader.cli.shared import Command, say
from grader.phrases import printable, quote, show_word

if TYPE_CHECKING:
    from grader.answers.answer import Answer, Reading
    from grader.answers.device import Device
    from grader.notation.charset import CharSet

TRANSDUCER_FORMS = ("mealy", "moore")
_alphabet = click.option(
    "--alphabet",
    metavar="SYMBOLS",
    help="Such as ab, a-z, ascii or unicode. Default: the symbols used.",
)
_syntax = click.option(
    "--syntax",
    type=click.Choice(["unix", "textbook"]),
    default="unix",
    help="Whether + means one or more (unix, the default) or union.",
)
_problem = click.option(
    "--problem", metavar="ID", help="Which answer to take from a file of several."
)


def reading_options(command: Command) -> Command:
    return _alphabet(_syntax(command))


def operand_options(command: Command) -> Command:
    return reading_options(_problem(command))


class Operands(NamedTuple):
    alphabet: str | None
    syntax: str
    problem: str | None = None

    @property
    def reading(self) -> "Reading":
        from grader.answers.answer import Reading
        from grader.notation.alphabets import alphabet_from_text
        from grader.theory.regex.dialects import SYNTAXES

        try:
            symbols = None if self.alphabet is None else alphabet_from_text(self.alphabet)
        except ValueError as error:
            raise click.BadParameter(str(error), param_hint="--alphabet") from None
        return Reading(symbols, SYNTAXES[self.syntax])

    def read(self, *operands: str) -> list["Answer | Device"]:
        """All over one alphabet, so that "any symbol" in one covers the symbols of another."""
        from grader.answers.answer import IF_WRONG
        from grader.notation.charset import CharSet
        from grader.render.text import feedback

        reading = self.reading
        answers = [self._read(operand, reading) for operand in operands]
        alphabets = {answer.alphabet for answer in answers}
        if len(alphabets) > 1:
            reading = reading._replace(alphabet=CharSet.union(alphabets))
            answers = [self._read(operand, reading) for operand in operands]
        if notes := [note for answer in answers for note in answer.notes if note.code != IF_WRONG]:
            say(feedback(notes))
        return answers

    def _read(self, operand: str, reading: "Reading") -> "Answer | Device":
        from grader.answers.expression import loose_expression
        from grader.answers.formats.load import read_any_file

        if operand.startswith("re:"):
            return loose_expression(operand[3:], reading)
        if not os.path.exists(operand):
            raise click.UsageError(
                f"there is no file {quote(operand)}; a regex is written re:REGEX"
            )
        return read_any_file(Path(operand), reading, self.problem)


def typed_word(typed: str, alphabet: "CharSet") -> tuple[str, str]:
    """The word, and a remark if it has a symbol that the alphabet lacks."""
    from grader.notation.words import means_empty

    word = "" if typed != "e" and means_empty(typed, alphabet) else typed
    stranger = next((symbol for symbol in word if not alphabet.has(symbol)), None)
    return word, f"({quote(stranger)} is not in the alphabet)" if stranger else ""


def different(word: str, is_in_first: bool, names: tuple[str, str]) -> str:
    yes, no = map(printable, names if is_in_first else names[::-1])
    shown = f'"{printable(word)}"' if word else show_word(word)
    return f"Different: {shown} is accepted by {yes} and rejected by {no}."
