"""Writes an automaton or regex in any file format, after a construction if one is asked for."""

from collections.abc import Mapping

from grader.automata.nfa import NFA
from grader.conversions.forms import FORMS, Converted, to_canonical
from grader.conversions.steps import as_comments
from grader.errors import fault
from grader.formats import drawings, writers
from grader.formats.common.answer import Answer, Reading
from grader.regex.tree import Regex

_COMMENT_SIGNS = {"yaml": "#", "dot": "//", "tikz": "%"}


def drawable(source: NFA | Regex, reading: Reading) -> NFA:
    """A regex is drawn as its minimal DFA, without the trap state."""
    if isinstance(source, NFA):
        return source
    minimal = to_canonical(source, reading).result
    assert isinstance(minimal, NFA)
    return minimal.trimmed()


def converted_text(
    answer: Answer, reading: Reading, target: str, form: str, with_steps: bool
) -> str:
    """`target` is a construction's name, or else `form` again."""
    if answer.tokens and (target in FORMS or form not in ("yaml", "json", "dot")):
        text = f"this is a lexer, and {target} would lose its tokens"
        raise fault("unwritable", text, answer.spot.place)
    source = answer.source
    result, steps = FORMS[target](source, reading) if target in FORMS else Converted(source, list)
    lines = as_comments(steps()) if with_steps else []
    comments = "".join(f"{_COMMENT_SIGNS[form]} {line}".rstrip() + "\n" for line in lines)
    return comments + _written(result, answer.tokens, reading, form)


def _written(
    result: NFA | Regex | list[str], tokens: Mapping[int, str], reading: Reading, form: str
) -> str:
    if form in ("yaml", "json"):
        if isinstance(result, NFA):
            document = writers.automaton_document(result, tokens)
        elif isinstance(result, Regex):
            document = writers.regex_document(result, reading.dialect)
        else:
            document = {"classes": result}
        return writers.to_yaml(document) if form == "yaml" else writers.to_json(document)
    if isinstance(result, list):
        raise fault("unwritable", "classes can be written as yaml or json only")
    if form == "jff" and isinstance(result, Regex):
        return writers.regex_to_jff(result, reading.limits.regex_size)
    nfa = drawable(result, reading)
    if form == "jff":
        return writers.automaton_to_jff(nfa)
    return drawings.to_dot(nfa, tokens=tokens) if form == "dot" else drawings.to_tikz(nfa)
