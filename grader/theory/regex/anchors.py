"""Anchors. A regex must match the whole word, so an anchor is dropped if that changes nothing.

The parser leaves each one in the tree as an empty word whose value is an `Anchor`.
"""

from collections.abc import Sequence
from contextlib import suppress

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.notation.faults import NotationError
from grader.theory.regex.glushkov import to_automaton
from grader.theory.regex.tree import (
    CONCAT,
    EMPTY_WORD,
    REPEAT,
    SYMBOLS,
    Anchor,
    Node,
    Regex,
    children,
)

# Surrogates are in no alphabet, so they can stand for the two kinds of anchor.
_START, _END = "\ud800", "\ud801"
_MOST_POSITIONS = 1000
_STEPS = 50_000


def without_anchors(regex: Regex) -> Regex:
    """The same language with no anchor in the tree. One that could matter is a fault."""
    below = children(regex.nodes)
    inner = _inner_anchors(regex.nodes, below)
    if inner and not _is_same_without(regex):
        anchor = min(inner)
        typed = regex.text[anchor.start : anchor.end]
        edge, side = ("start", "before") if anchor.opens else ("end", "after")
        reason = (
            f"{typed} stands for the {edge} of the string, but symbols can come {side} it here; "
            "the whole string must match anyway, so no anchor is needed"
        )
        if regex.alphabet.has(typed[0]) and len(typed) == 1:
            reason += f", and the character itself is written \\{typed}"
        raise NotationError("regex-syntax", reason, anchor.start, anchor.end)
    anchors = {node[1] for node in regex.nodes if _is_anchor(node)}
    return regex._replace(nodes=_dropped(regex.nodes, below), anchors=sorted(anchors))


def _is_anchor(node: Node) -> bool:
    return node[0] == EMPTY_WORD and node[1] is not None


def _inner_anchors(nodes: Sequence[Node], below: list[list[int]]) -> list[Anchor]:
    """The opening anchors that a symbol can precede, and the closing ones that one can follow."""
    reads = _can_read(nodes, below)
    inner = []
    pending = [(len(nodes) - 1, False, False)]  # a node; can a symbol precede it, or follow it?
    while pending:
        index, before, after = pending.pop()
        kind, value, _, _ = nodes[index]
        parts = below[index]
        if _is_anchor(nodes[index]):
            is_inner = before if value.opens else after  # a^b, or a$b
            if is_inner:
                inner.append(value)
        elif kind == REPEAT:
            _, most = value
            if most != 0:
                loops = most != 1 and reads[index]  # in (^a)*, the first a precedes the second ^
                pending.append((parts[0], before or loops, after or loops))
        elif kind == CONCAT and reads[index]:
            readers = [part for part in parts if reads[part]]
            first, last = readers[0], readers[-1]
            pending += [(part, before or part > first, after or part < last) for part in parts]
        else:
            pending += [(part, before, after) for part in parts]
    return inner


def _can_read(nodes: Sequence[Node], below: list[list[int]]) -> list[bool]:
    """Whether each node can take a symbol. ^, (ε|$) and a{0} cannot."""
    reads: list[bool] = []
    for (kind, value, _, _), parts in zip(nodes, below):
        if kind == REPEAT and value[1] == 0:
            reads.append(False)
        else:
            reads.append(kind == SYMBOLS or any(reads[part] for part in parts))
    return reads


def _is_same_without(regex: Regex) -> bool:
    """Whether every word can do without the inner anchors, as in (^a*)*. False if that is costly.

    Python's $ also holds before a final line break. That lies between holding at the end alone
    and holding everywhere, so where those two agree it agrees with both.
    """
    nodes = [
        (SYMBOLS, CharSet.of(_START if node[1].opens else _END), *node[2:])
        if _is_anchor(node)
        else node
        for node in regex.nodes
    ]
    marked = regex._replace(nodes=nodes, alphabet=regex.alphabet | CharSet.of(_START + _END))
    with suppress(TooLargeError):
        return _runs_agree(marked, Budget(_STEPS))
    return False


def _runs_agree(marked: Regex, budget: Budget) -> bool:
    """Run the position automaton with anchors obeyed and with anchors ignored, on every word."""
    nfa = to_automaton(marked, _MOST_POSITIONS)
    opening, closing = (
        sum(nfa.slots[column][1] for column in nfa.partition.columns(CharSet.of(mark)))
        for mark in (_START, _END)
    )
    anchors = opening | closing
    columns = {mask for _, mask in nfa.slots if not mask & anchors}

    def following(states: int) -> int:
        budget.spend(1 + states.bit_count())
        found = 0
        while states:
            state = states.bit_length() - 1
            found |= nfa.follow[state]
            states ^= 1 << state
        return found

    def past(states: int, passable: int) -> int:
        new = states
        while new := following(new) & passable & ~states:
            states |= new
        return states

    def accepts(states: int, passable: int) -> bool:
        return bool(past(states, passable) & nfa.accepting)

    start = (past(1, opening), past(1, anchors))
    seen, pending = {start}, [start]
    while pending:
        budget.spend(len(columns))
        obeying, ignoring = (following(states) for states in pending.pop())
        for column in columns:
            pair = (obeying & column, past(ignoring & column, anchors))
            if pair not in seen:
                if accepts(pair[0], closing) != accepts(pair[1], anchors):
                    return False
                seen.add(pair)
                pending.append(pair)
    return True  # in the empty word every anchor holds


def _dropped(nodes: Sequence[Node], below: list[list[int]]) -> list[Node]:
    """An anchor leaves its concatenation, and anywhere else it is the empty word."""
    kept: dict[int, Node] = {}
    for index, node in enumerate(nodes):
        kind, value, start, end = node
        if kind == CONCAT:
            anchors = [part for part in below[index] if _is_anchor(nodes[part])][: value - 1]
            for part in anchors:
                del kept[part]
            if value - len(anchors) > 1:
                kept[index] = (CONCAT, value - len(anchors), start, end)
        else:
            kept[index] = (EMPTY_WORD, None, start, end) if kind == EMPTY_WORD else node
    return list(kept.values())
