"""Turing machines in every format. Only `may_be_turing` is loaded for other files."""

import re

from grader.answers.documents.keys import fold, meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Items, Node, Table, Text, is_map
from grader.answers.formats.format import Embedded
from grader.answers.formats.machines.yaml_keys import unwrapped
from grader.answers.formats.turing.yaml_keys import OWN_WRAPPERS, TELLING_KEYS, WRAPPERS

_WAY = r"(?:[LRSN]{1,10}|[lr]|(?i:left|right|stay))"
# A direction at the end of a label or a move, or a tool's own word for a Turing machine.
_SIGN = re.compile(
    rf"""[,;/→>] ?["']?{_WAY}(?![\w(])|\\(?:to|\w*arrow|text\w\w|math\w\w)\W{{1,3}}[LR]\b"""
    r"""|/.{1,30}(?:[←→]|\\(?:left|right)arrow)|\b[LR] ?:|<move\b|turing|"TM"|[tT]ape|source code"""
    r"|[,>] ?(?:\\[ ,;]|[$~]) ?[LR]\b"
)
_NODES_SEEN = 60


def may_be_turing(entry: Source | Node | Embedded) -> bool:
    """Cheap, and true of all that `read_if_turing` takes."""
    if isinstance(entry, Embedded):
        return entry.formulas is None  # a picture or a table, whose text is not at hand
    if isinstance(entry, Source):
        return bool(_SIGN.search(entry.text))
    if isinstance(entry, Text):
        return bool(_SIGN.search(entry.text))
    return has_turing_keys(entry) or any(map(_SIGN.search, first_texts(entry)))


def has_turing_keys(node: Node) -> bool:
    inner = unwrapped(node, WRAPPERS)
    keys = {fold(key) for each in (node, inner) if is_map(each) for key in each.key_texts()}
    return not keys.isdisjoint((*OWN_WRAPPERS, *TELLING_KEYS, "sourcecode"))


def first_texts(node: Node) -> list[str]:
    """Some of the moves. A list of three or more is given as its last two, as in ", X, R"."""
    inner = unwrapped(node, WRAPPERS)
    pairs = inner.pairs() if is_map(inner) else ()
    pending = [v for k, v in pairs if isinstance(k, Text) and meaning(k.text) in _BODIES]
    texts = []
    for each in pending:
        if isinstance(each, Text):
            texts.append(each.text[:2_000])
        elif isinstance(each, Items | Table) and len(pending) < _NODES_SEEN:
            pending += each.items[:10]
            last = [item.text for item in each.items[-2:] if isinstance(item, Text)]
            if len(each.items) > 2 and len(last) == 2:
                texts.append(f", {last[0]}, {last[1]}")
    return texts


_BODIES = ("transitions", "table", "rules")
