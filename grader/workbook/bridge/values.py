"""An answer's text as the values of a form's fields, wherever that loses none of it."""

from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.nodes import (
    Node,
    Table,
    Text,
    comment_after,
    is_blank,
    is_map,
    key_text,
    members,
    unfolded,
)
from grader.answers.formats.yaml.state_names import split_list
from grader.answers.formats.yaml.symbols import listed, word_texts
from grader.answers.plain_data import Document
from grader.errors import GraderError
from grader.notation.charset import CharSet
from grader.notation.words import means_empty
from grader.problems.forms import Field
from grader.problems.posed import Posed
from grader.problems.types.choice.reading import read_choice
from grader.problems.types.run.entries import run_entries
from grader.workbook.bridge.context_free.values import WHOLE_ANSWERS

_RULE_KEYS = ("token", "regex", "when")


class _MisfitError(Exception):
    """A value cannot be shown in its field."""


def form_values(problem: Posed, node: Node) -> Document | None:
    for form in problem.forms:
        if form.fields and form.fields[0].kind in WHOLE_ANSWERS:
            return _whole_answer(problem, form.fields[0], node)
        fields = {field.key: field for field in form.fields}
        if any(field.kind == "sort" for field in form.fields):
            fields["rejects"] = form.fields[0]
        typed = _by_key(node, fields)
        if typed and typed.keys() <= fields.keys():
            try:
                values = {k: _value(problem, fields[k], v) for k, v in typed.items()}
                # A blank line is left out, so that the page does not take it for the empty word.
                return {key: value for key, value in values.items() if value is not None}
            except (_MisfitError, GraderError):
                return None
    return None


def _whole_answer(problem: Posed, field: Field, node: Node) -> Document | None:
    try:
        value = WHOLE_ANSWERS[field.kind](problem, field, node)
    except GraderError:
        return None
    return None if value is None else {field.key: value}


def _by_key(node: Node, fields: dict[str, Field]) -> dict[str, Node]:
    """Without the blanks of other forms. A lone value belongs to a lone field."""
    if not is_map(node):
        return dict.fromkeys(fields, node) if len(fields) == 1 else {}
    pairs = [(meaning(key_text(key)) or key_text(key), value) for key, value in node.pairs()]
    kept = [(key, value) for key, value in pairs if key in fields or not is_blank(value)]
    return dict(kept) if len(dict(kept)) == len(kept) else {}


def _text_or_choices(problem: Posed, field: Field, node: Node) -> object:
    if field.kind != "text":
        return read_choice(node, problem.facts["options"], [])
    if not isinstance(node, Text) or (not node.style and comment_after(node)):
        raise _MisfitError
    return unfolded(node).rstrip("\n")


def _value(problem: Posed, field: Field, node: Node) -> object:
    alphabet = problem.alphabet
    if field.kind in ("text", "one", "several"):
        return _text_or_choices(problem, field, node)
    if field.kind == "line":
        return _box(field, node, alphabet) or None
    if field.kind in ("words", "sort"):
        texts = [text for text, _ in word_texts(node, alphabet)]
        for text in texts if field.wordlike else ():
            _refuse_lone_symbol(text, alphabet)
        return ["" if means_empty(text, alphabet) else text for text in texts]
    if is_blank(node):
        return []
    if field.kind == "steps":
        return [name for name, _ in run_entries(node)]
    if field.kind == "rules":
        return [_rule(field, item, alphabet) for item in _items(node)]
    if not isinstance(node, Text):
        return [_box(field, item, alphabet) for item in _items(node)]
    if field.key == "classes":
        return [_box(field, item, alphabet) for item in listed(node, alphabet, split_list)]
    return _text(node, alphabet).strip().split("\n")


def _items(node: Node) -> list[Node]:
    """In a list on one line, YAML may have cut an entry at its commas."""
    items = members(node)
    if items is None:
        raise _MisfitError
    bare = (each.text for each in items if isinstance(each, Text) and not each.style)
    if node.typed() and any(text.count("(") != text.count(")") for text in bare):
        raise _MisfitError
    return items


def _text(node: Node, alphabet: CharSet) -> str:
    text = unfolded(node) if isinstance(node, Text) else node.typed()
    if text is None or (alphabet.has("#") and comment_after(node)):
        raise _MisfitError
    return text.rstrip("\n")


def _line(node: Node, alphabet: CharSet) -> str:
    text = _text(node, alphabet)
    if "\n" in text:
        raise _MisfitError
    return text


def _box(field: Field, node: Node, alphabet: CharSet) -> str:
    """What one box shows. Where a word is wanted, a pair of quotes is ε."""
    text = _line(node, alphabet)
    if not field.wordlike or is_blank(node):
        return text
    _refuse_lone_symbol(text, alphabet)
    return text or "ε"


def _refuse_lone_symbol(text: str, alphabet: CharSet) -> None:
    """In a file, ε is a symbol if the alphabet has it. Alone in a box, it never is."""
    if text.strip() == "ε" and alphabet.has("ε"):
        raise _MisfitError


def _rule(field: Field, node: Node, alphabet: CharSet) -> dict[str, str]:
    if not isinstance(node, Table):
        raise _MisfitError
    parts = {key_text(key): value for key, value in node.pairs()}
    if len(node.items) == 2 and parts.keys().isdisjoint(_RULE_KEYS):
        parts = dict(zip(_RULE_KEYS, node.items))
    elif not parts.keys() <= set(_RULE_KEYS) or 2 * len(parts) < len(node.items):
        raise _MisfitError
    return dict.fromkeys(_RULE_KEYS, "") | {
        key: _box(field, value, alphabet) if key == "regex" else _line(value, alphabet)
        for key, value in parts.items()
    }
