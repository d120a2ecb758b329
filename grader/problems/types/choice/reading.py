"""Reads a choice as students type it: `b`, `(B)`, `[a, c]`, `a and c`, `T`."""

import re
from collections.abc import Mapping

from grader.answers.documents.keys import REMARKS, fold
from grader.answers.documents.yaml.nodes import Node, Text, is_blank, is_map, key_text, members
from grader.answers.formats.yaml.answer import ignored
from grader.errors import GraderError, Message
from grader.notation.latex.printing import as_plain
from grader.phrases import listing, quote

TRUTH = {"true": "", "false": ""}  # the options of a problem that lists none
_KEYS = ("choice", "choices", "answer", "option", "options")
_TRUTH_WORDS = dict.fromkeys(["t", "yes", "y", "✓", "✔"], "true")
_TRUTH_WORDS |= dict.fromkeys(["f", "no", "n", "✗", "✘"], "false")
_BETWEEN = re.compile(r"(?i)\s+and\s+|[\s,;&]+")
_LABELLED = re.compile(r"\(?([^\s().:]+)[).:]\s+(.+)")  # `b) Subset`
_REASON = re.compile(r"(?is)[\s,.;:(-]+(?:because|since)\b.*")


def plain(text: str) -> str:
    """An option's words as a student would type them: `$ab$` is ab."""
    return " ".join(as_plain(text.replace("`", "")).casefold().split()).rstrip(".")


def chosen_texts(node: Node, notes: list[Message]) -> list[Text]:
    """What stands under `choice`, or alone, one piece of text at a time."""
    if is_map(node):
        values = [value for key, value in node.pairs() if fold(key_text(key)) in _KEYS]
        if len(values) != 1:
            text = 'the answer to this problem has "choice" once, as in "choice: a"'
            raise node.fault("wrong-shape", text)
        for key, _ in node.pairs():
            if fold(key_text(key)) not in (*_KEYS, *REMARKS):
                notes.append(ignored(key))
        node = values[0]
    items = members(node)
    texts = []
    for item in [node] if items is None else items:
        if not isinstance(item, Text):
            raise item.fault("wrong-shape", "a choice is one option, or a list such as [a, c]")
        if not is_blank(item):
            texts.append(item)
    return texts


def read_choice(node: Node, options: Mapping[str, str], notes: list[Message]) -> list[str]:
    """The keys that were chosen, in the order of `options`, which gives each key's text."""
    found = {key for text in chosen_texts(node, notes) for key in _keys_in(text, options)}
    return [key for key in options if key in found]


def _keys_in(node: Text, options: Mapping[str, str]) -> list[str]:
    typed = node.text.strip()
    if key := _one_key(typed, options):
        return [key]
    keys, quoted = _as_keys(_REASON.sub("", typed), options), _as_texts(typed, options)
    if keys and quoted and set(keys) != set(quoted):  # `ab`, where option c is the word ab
        text = f"{quote(typed)} may mean {listing(quoted)}, or {listing(keys)}; "
        text += f"write [{', '.join(quoted)}] or [{', '.join(keys)}]"
        raise node.fault("unknown-option", text)
    if not (keys or quoted):
        raise no_option(node, typed, options)
    return keys or quoted


def no_option(node: Node, typed: str, options: Mapping[str, str]) -> GraderError:
    known = listing(list(options), "or", most=26)
    return node.fault("unknown-option", f"{quote(typed)} is not an option; choose {known}")


def _as_keys(typed: str, options: Mapping[str, str]) -> list[str]:
    """None of them, unless every part is a key."""
    parts = [part for part in _BETWEEN.split(typed) if part]
    is_run_together = len(parts) == 1 and typed.isalpha() and len(set(typed)) == len(typed)
    if is_run_together and all(len(key) == 1 for key in options):
        parts = list(typed)  # `ac`
    keys = [key for part in parts if (key := _one_key(part, options))]
    return keys if len(keys) == len(parts) else []


def _as_texts(typed: str, options: Mapping[str, str]) -> list[str]:
    """One option's words, or those of several with commas between them."""
    for parts in ([typed], re.split(r"[,;]| and ", typed)):
        keys = [key for part in parts if (key := _by_text(part.strip(), options))]
        if len(keys) == len(parts):
            return keys
    return []


def _one_key(typed: str, options: Mapping[str, str]) -> str | None:
    keys = {key.casefold(): key for key in options}
    if keys.keys() == TRUTH.keys():
        keys |= {word: keys[value] for word, value in _TRUTH_WORDS.items()}
    return keys.get(typed.casefold()) or keys.get(typed.casefold().strip("()[]. "))


def _by_text(typed: str, options: Mapping[str, str]) -> str | None:
    """An option's own words, alone or after its key."""
    fitting = [key for key, text in options.items() if text and plain(text) == plain(typed)]
    if len(fitting) == 1:
        return fitting[0]
    labelled = _LABELLED.fullmatch(typed)
    key = _one_key(labelled[1], options) if labelled else None
    return key if key and labelled and plain(options[key]) == plain(labelled[2]) else None
