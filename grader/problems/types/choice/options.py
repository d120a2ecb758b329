"""Reads the `options` and `right` of an assignment."""

import re
from collections.abc import Mapping
from string import ascii_lowercase

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Items, Node, Table, Text, is_blank, key_text
from grader.errors import fault
from grader.phrases import quote
from grader.problems.types.choice.reading import TRUTH, chosen_texts, no_option, plain, read_choice
from grader.problems.written import Opener


def clash(texts: Mapping[str, str]) -> str | None:
    """An option whose words are another's key, as when the options are words over {a, b}."""
    keys = {key.casefold() for key in texts}
    return next(
        (key for key, text in texts.items() if plain(text) in keys - {key.casefold()}), None
    )


def read_right(node: Node, texts: Mapping[str, str]) -> tuple[str, ...]:
    """Only keys will do. What is forgiven a student could here give a whole class a wrong key."""
    keys = {key.casefold() for key in texts}
    for each in chosen_texts(node, []) if texts is not TRUTH else ():
        if not all(part.strip().casefold() in keys for part in each.text.split(",")):
            raise no_option(each, each.text, texts)
    right = read_choice(node, dict.fromkeys(texts, ""), [])
    if not right:
        raise node.fault("assignment", '"right" is empty; add an option such as "None of these"')
    if texts is TRUTH and len(right) > 1:
        raise node.fault("assignment", 'without "options", "right" is either true or false')
    return tuple(right)


def option_nodes(node: Node, reading: Reading, _: Opener) -> dict[str, Node]:
    """A map gives each option's key, and a list is lettered from a."""
    if isinstance(node, Items) and len(node.items) <= len(ascii_lowercase):
        pairs = [(key, item, item) for key, item in zip(ascii_lowercase, node.items)]
        if clash({key: key_text(item) for key, item, _ in pairs}):
            text = "lettered from a, these options could be taken for each other's keys; "
            raise node.fault("assignment", f"{text}give them keys, as in {{1: a, 2: b, 3: ab}}")
    elif isinstance(node, Table):
        pairs = [(key_text(key), key, value) for key, value in node.pairs()]
    else:
        raise node.fault("assignment", '"options" is a map, such as {a: Union, b: Subset}')
    found: dict[str, Node] = {}
    for key, spot, value in pairs:
        if is_blank(value) or not isinstance(value, Text):
            text = "an option needs one piece of text; put it in quotes if it has , : [ or {"
            raise spot.fault("assignment", text)
        if not re.fullmatch(r"[\w-]{1,20}", key):
            raise spot.fault("assignment", "an option's key is a letter, a number or one word")
        if key.casefold() in map(str.casefold, found):
            raise spot.fault("repeated-key", f"there are two options {quote(key)}")
        found[key] = value
    if len(found) < 2:
        raise fault("assignment", "a choice needs at least two options", node.place)
    return found
