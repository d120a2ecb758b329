"""Turing machines in every format. Only what tells them from other answers is loaded at first."""

import re
from collections import Counter

from grader.answers.documents.keys import fold, meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Items, Node, Table, Text, is_map
from grader.answers.formats.format import Embedded
from grader.answers.formats.machines.yaml_keys import unwrapped
from grader.answers.formats.turing.yaml_keys import OWN_WRAPPERS, TELLING_KEYS, WRAPPERS
from grader.theory.automata.nfa import NFA

# A direction that stands alone, as in `X, R`, `{L: q}` or `a/X→`; or a tool's word for the machine.
_SIGN = (
    r"(?<![A-Za-z=])S{0,9}[LR][LRS]{0,9}(?![\w(])|, ?S+\b|[,|] ?(?i:left|right)\b|\S[LR][a-z]_?\d"
    r"|/.{1,30}(?:[←→]|\\(?:left|right)arrow|\\u219)"
    r"|<type>turing|\"TM\"|[tT]ape|source code|turing:"
)
# `p, a -> q, X, R`, or a label with what it writes: `a → X, R`, `a/X,R`, `a;X,R` or `a/X→`.
_FULL_MOVE = (
    r",.{1,40}(?:->|→|=) ?[{(]{0,2}[^\s,]+ ?, ?[^\s,]+ ?, ?(?:[LR]|[LRS]{2,}|S(?=\)))[)};]{0,2}$"
    r"|^[^\s,]+ ?(?:->|[→/;]) ?[^\s,]+ ?(?:, ?(?:[LR]|[LRS]{2,})|[←→])$"
)
_DIRECTION = re.compile(r"(?i)[lrs]{1,10}|left|right|stay|\(.+, ?[lrs]{1,10}\)")
_BODIES = ("transitions", "table", "rules")
_NODES_SEEN = 60


def may_be_turing(entry: Source | Node | Embedded) -> bool:
    """Cheap, and true of all that `read_if_turing` takes."""
    if isinstance(entry, Embedded):
        return entry.formulas is None  # a picture, whose text is not at hand
    if isinstance(entry, Source | Text):
        return bool(re.search(_SIGN, entry.text))
    return _has_turing_keys(entry) or bool(re.search(_SIGN, "\n".join(_first_texts(entry))))


def is_full_move(text: str) -> bool:
    return any(re.search(_FULL_MOVE, line[:200].strip()) for line in text.split("\n", 20)[:20])


def is_surely_turing(node: Node) -> bool:
    """By its keys, or by most of its first moves."""
    if _has_turing_keys(node):
        return True
    texts = [text for text in _first_texts(node) if "," in text]
    return 2 * sum(map(is_full_move, texts)) > len(texts)


def has_idle_directions(nfa: NFA) -> bool:
    """Whether `p, a -> q, X, R` made a state of the R. A real state R has moves, or accepts."""
    named = {state for state, name in enumerate(nfa.names) if _DIRECTION.fullmatch(name)}
    return bool(named and named - nfa.accepting - {move.source for move in nfa.moves})


def has_states_like_directions(nfa: NFA) -> bool:
    """Whether a real state such as R is one of several targets, as in `a: [Q, R]`."""
    counts = Counter((move.source, move.symbols) for move in nfa.moves)
    shared = (move.target for move in nfa.moves if counts[move.source, move.symbols] > 1)
    is_named_so = any(_DIRECTION.fullmatch(nfa.names[state]) for state in shared)
    return is_named_so and not has_idle_directions(nfa)


def _has_turing_keys(node: Node) -> bool:
    inner = unwrapped(node, WRAPPERS)
    keys = {fold(key) for each in (node, inner) if is_map(each) for key in each.key_texts()}
    return not keys.isdisjoint((*OWN_WRAPPERS, *TELLING_KEYS, "sourcecode"))


def _first_texts(node: Node) -> list[str]:
    """The first of what stands under "transitions", piece by piece."""
    inner = unwrapped(node, WRAPPERS)
    pairs = inner.pairs() if is_map(inner) else ()
    pending = [v for k, v in pairs if isinstance(k, Text) and meaning(k.text) in _BODIES]
    for each in pending:
        if isinstance(each, Items | Table) and len(pending) < _NODES_SEEN:
            pending += each.items[:10]
    return [each.text[:2_000] for each in pending if isinstance(each, Text)]
