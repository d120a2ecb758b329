"""Check's messages, which are shown away from the form and so must say which box they are about."""

from collections.abc import Iterable, Iterator

from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.nodes import Node, Text, is_map, key_text, members
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message
from grader.phrases import quote
from grader.problems.forms import Field
from grader.problems.posed import Posed
from grader.workbook.bridge.answers import entry_of, messages_json
from grader.workbook.bridge.values import form_values


def messages_for_check(problem: Posed, text: str, messages: Iterable[Message]) -> list[Document]:
    """If a form can show the answer, each place in its YAML becomes the name of a box."""
    messages = list(dict.fromkeys(messages))
    found = messages_json(messages)
    answer = _in_a_form(problem, text)
    if answer is None:
        return [each | {"text": each["inYaml"]} for each in found]
    boxes = dict(_boxes(problem, answer))
    for each, message in zip(found, messages):
        each.update(line=0, column=0, width=0)
        if message.place and not message.blank and message.place.line in boxes:
            each["text"] = f"{boxes[message.place.line]}: {message.wording.in_a_form}"
    return found


def _in_a_form(problem: Posed, text: str) -> Node | None:
    try:
        entry = entry_of(problem, text)
    except GraderError:
        return None
    return entry if isinstance(entry, Node) and form_values(problem, entry) else None


def _boxes(problem: Posed, answer: Node) -> Iterator[tuple[int, str]]:
    """The line on which each box is written, and its name."""
    fields = {field.key: field for form in problem.forms for field in form.fields}
    for key, value in answer.pairs() if is_map(answer) else ():
        if field := fields.get(meaning(key_text(key)) or key_text(key)):
            yield from _boxes_of(field, value)


def _boxes_of(field: Field, value: Node) -> Iterator[tuple[int, str]]:
    """Blank boxes are not written, so one of a list is known by its text and not by its number.

    A message about a word names the word already.
    """
    items = members(value) or []
    if len({item.line for item in items}) < len(items):
        return  # on one line, as only someone who types YAML has them
    if field.kind == "line":
        yield value.line, field.label
    elif field.kind == "steps":
        yield from zip((item.line for item in items), field.choices)
    elif field.kind == "lines":
        for item in items or [value]:
            typed = f", {quote(item.text or 'ε')}" if isinstance(item, Text) else ""
            yield item.line, field.label + typed
    elif field.kind == "rules":
        for number, rule in enumerate(items, 1):
            for part in rule.items if is_map(rule) else ():
                yield part.line, f"Rule {number}"
