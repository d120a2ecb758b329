"""Alphabets and lists of words, as they are written in YAML."""

import re
from collections.abc import Callable, Mapping

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import (
    Node,
    Text,
    comment_after,
    is_blank,
    members,
    piece,
    text_of,
    unfolded,
)
from grader.notation.alphabets import alphabet_from_text, symbol_or_range
from grader.notation.charset import UNICODE, CharSet
from grader.notation.quoting import is_chosen


def read_alphabet(node: Node) -> CharSet:
    items = members(node)
    if items is None:
        try:
            return alphabet_from_text(text_of(node, "an alphabet"))
        except ValueError as error:
            raise node.fault("alphabet", str(error)) from None
    parts = []
    for item in items:
        try:
            parts.append(symbol_or_range(text_of(item, "a symbol")))
        except ValueError as error:
            raise item.fault("alphabet", str(error)) from None
    return CharSet.union(parts) & UNICODE


def with_own_alphabet(reading: Reading, values: Mapping[str, Node]) -> Reading:
    """An answer's "alphabet" counts only where the problem gives none."""
    if reading.alphabet is None and "alphabet" in values:
        return reading._replace(alphabet=read_alphabet(values["alphabet"]))
    return reading


def listed(node: Node, alphabet: CharSet | None, split: Callable[[str], list[str]]) -> list[Node]:
    """The entries of a list. Without brackets, line breaks and commas separate them too."""
    if not isinstance(node, Text):
        items = members(node)
        return [node] if items is None else items
    if node.style == '"':
        return [node]
    if is_blank(node):
        return []
    parts = unfolded(node).strip().split("\n")
    if not (alphabet and alphabet.has(",")):
        parts = [part for line in parts for part in split(line)]
    return [piece(node, part) for part in parts] if len(parts) > 1 else [node]


def word_texts(node: Node, alphabet: CharSet | None) -> list[tuple[str, Node]]:
    """The words of a list, each with the node to point at. `01 11` is two, and `0 1 1` is one."""
    if is_blank(node) and alphabet and alphabet.has("#"):
        text = comment_after(node).strip()
        node = piece(node, text) if re.match(r"#(?! )", text) else node
    found = []
    for typed in listed(_with_hash(node, alphabet), alphabet, _between_commas):
        item = typed if isinstance(node, Text) else _with_hash(typed, alphabet)
        whole = text_of(item, "a string")
        has_commas = "," in whole and alphabet is not None and not alphabet.has(",")
        for text in (has_commas and _between_commas(whole)) or [whole]:
            parts = [] if alphabet and alphabet.has(" ") else text.split()
            is_several = len(parts) > 1 and any(len(part) > 1 for part in parts)
            found += [(part, item) for part in (parts if is_several else [text])]
    return found


def _with_hash(node: Node, alphabet: CharSet | None) -> Node:
    """To YAML, `- 0 # 1` ends in a comment. One that is spelled in the alphabet is none."""
    if not (alphabet and is_chosen("#", alphabet) and isinstance(node, Text)) or node.style:
        return node
    source = node.place.source
    if node.text:
        rest = comment_after(node) if node.end_row == node.row else ""
    else:
        rest = source.partition("-")[2] if re.match(r" *- +#", source) else ""
    is_set_apart = bool(node.text) and bool(re.match(r"  +# ", rest))
    is_word = all(alphabet.has(each) or each in " ," for each in rest)
    return (
        piece(node, (node.text + rest).strip()) if rest and is_word and not is_set_apart else node
    )


def _between_commas(line: str) -> list[str]:
    return [part.strip(" \"'“”") for part in line.split(",") if part.strip()]
