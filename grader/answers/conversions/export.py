"""Writes an answer in any file format, after a construction if one is asked for."""

from collections.abc import Callable

from grader.answers.answer import Answer, Reading
from grader.answers.automaton import loose_automaton
from grader.answers.conversions import forms
from grader.answers.conversions.steps import Step, as_comments
from grader.answers.expression import Expression
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.format import Format
from grader.errors import fault

_MACHINES = {
    "nfa": forms.to_nfa,
    "epsilon-free": forms.to_epsilon_free,
    "dfa": forms.to_dfa,
    "complete": forms.to_complete,
    "minimal": forms.to_minimal,
    "canonical": forms.to_canonical,
}
FORMS = (*_MACHINES, "regex", "classes")


def converted_text(
    answer: Answer, reading: Reading, target: str, form: str, with_steps: bool
) -> str:
    """`target` is a construction's name, or else `form` again."""
    file_format = WRITABLE[form]
    if answer.tokens and (target != form or not file_format.holds_tokens):
        text = f"this is a lexer, and {target} would lose its tokens"
        raise fault("unwritable", text, answer.spot.place)
    if target not in FORMS:
        return file_format.write(answer, reading)
    text, steps = _constructed(answer, reading, target, file_format)
    return commented(steps() if with_steps else [], file_format) + text


def commented(steps: list[Step], file_format: Format) -> str:
    lines = as_comments(steps)
    return "".join(f"{file_format.comment_sign} {line}".rstrip() + "\n" for line in lines)


def _constructed(
    answer: Answer, reading: Reading, target: str, file_format: Format
) -> tuple[str, Callable[[], list[Step]]]:
    if target in _MACHINES:
        machine = _MACHINES[target](answer, reading)
        return file_format.write(loose_automaton(machine.result), reading), machine.steps
    if target == "regex":
        regex, spot = forms.to_regex(answer, reading), answer.spot
        made = Expression(regex.result, reading.dialect, lambda start, end: spot.place, spot=spot)
        return file_format.write(made, reading), regex.steps
    classes = forms.to_classes(answer, reading)
    if not file_format.write_document:
        able = " or ".join(name for name, each in WRITABLE.items() if each.write_document)
        raise fault("unwritable", f"classes can be written as {able} only")
    return file_format.write_document({"classes": classes.result}), classes.steps
