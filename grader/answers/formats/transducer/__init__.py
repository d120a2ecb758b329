"""Mealy and Moore machines in every format. Only this test is loaded for other files."""

import re

from grader.answers.documents.keys import fold
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node, Table, Text
from grader.answers.formats.machines.yaml_keys import ANY_WRAPPERS, first_moves, unwrapped

WRAPPERS = ("transducer", "mealy", "moore", "mealymachine", "mooremachine", "fst", "fsm")
_SIGN = re.compile(r"(?i)mealy|moore|transducer|\bout|[^<\s/:] ?/ ?[^\s/>]|\w, ?\d|\b[zλ]\b")
_SIGN_IN_MOVES = re.compile(r"(?i)[/|]|out|emit|\w:\w|, ?\w+[)\]]?$")
_SAMPLE = 100_000


def may_be_transducer(entry: object) -> bool:
    """False of most finite automata and regexes. `entries.read_if_transducer` tells for certain."""
    if isinstance(entry, Source | Text):
        text = entry.text[:_SAMPLE]
        if "<structure" in text:
            return "mealy" in text or "moore" in text
        return bool(_SIGN.search(text)) and ("\n" in text.strip() or "{" in text)
    if not isinstance(entry, Node):
        return True  # a picture in a LaTeX file
    table = unwrapped(entry, ANY_WRAPPERS)
    if not isinstance(table, Table):
        return False
    keys = [fold(key[:40]) for key in table.key_texts()]
    if any(key in (*WRAPPERS, "table", "λ", "lambda") or "output" in key for key in keys):
        return True
    return any(map(_SIGN_IN_MOVES.search, first_moves(table)))
