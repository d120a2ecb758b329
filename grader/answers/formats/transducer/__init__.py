"""Mealy and Moore machines in every format. Only the recognizers are loaded for other files."""

import re

from grader.answers.documents.keys import fold, meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Items, Node, Table, Text
from grader.answers.formats.machines.yaml_keys import ANY_WRAPPERS, first_moves, unwrapped

WRAPPERS = ("transducer", "mealy", "moore", "mealymachine", "mooremachine", "fst", "fsm")
# The start of a line such as `λ(p, a) = 0`.
OUTPUT_FUNCTION = re.compile(
    r"(?i)(?:[λω]|\\?lambda|\\?omega|out(?:put)?|g) ?"
    r"\((?:[^()]|\([^()]{0,80}\)){1,200}\) ?(?:=|->|[→↦]|$)"
)
_SIGN = re.compile(r"(?i)mealy|moore|transducer|\bout|[^<\s/:] ?/ ?[^\s/>]|\w, ?\d|\b[zλ]\b|frac")
_SIGN_IN_MOVES = re.compile(r"(?i)[/|]|out|emit|\w:\w|, ?\w+[)\]]?$|^\w+ \w+ \w+ \w+$")
# A key that says neither where to start nor what a state such as A or q1 means.
_YAML_KEY = re.compile(
    r"""(?m)^[ \t-]{0,80}(?!(?i:start|initial|reset)|[A-Z]\d?:.*\w|q\d:.*\w)"""
    r"""["']?\w[\w .'-]{0,60}["']?:(?!\S)"""
    r"|\A\s*[\[{]"
)
_SAMPLE = 100_000


def may_be_transducer(entry: object) -> bool:
    """False of most finite automata and regexes. `entries.read_if_transducer` tells for certain."""
    if isinstance(entry, Source | Text):
        text = entry.text[:_SAMPLE]
        if "<structure" in text:
            return "mealy" in text or "moore" in text
        if "digraph" in text:
            return any(sign in text for sign in "/|")
        return bool(_SIGN.search(text)) and ("\n" in text.strip() or "{" in text)
    if not isinstance(entry, Node):
        return True  # a picture in a LaTeX file
    table = unwrapped(entry, ANY_WRAPPERS)
    if not isinstance(table, Table):
        return False
    keys = [fold(key[:40]) for key in table.key_texts()]
    if any(key in (*WRAPPERS, "table", "λ", "lambda") or "output" in key for key in keys):
        return True
    return any(map(_SIGN_IN_MOVES.search, first_moves(table))) or has_output_lines(table)


def has_output_lines(table: Table) -> bool:
    """Whether a line such as `λ(p) = 0` stands among the moves, often after all of them."""
    moves = (
        value
        for key, value in zip(table.key_texts(), table.items[1::2])
        if meaning(key) == "transitions"
    )
    items = (each for node in moves for each in (node.items if isinstance(node, Items) else [node]))
    lines = (line for each in items if isinstance(each, Text) for line in each.text.split("\n"))
    return any(OUTPUT_FUNCTION.match(line.lstrip("- ")) for line in lines)


def recognizes(source: Source) -> bool:
    """A state table whose header is too unlike a finite automaton's for that to be found."""
    if _YAML_KEY.search(source.text[:_SAMPLE]) or not may_be_transducer(source):
        return False
    from grader.answers.formats.transducer.tables import holds_table  # slow to import

    return holds_table(source)
