"""Writes only what JFLAP 7.1 itself reads as the same language, and refuses the rest."""

import re
from collections.abc import Sequence
from html import escape as escape_xml

from grader.answers.layout import Layout, in_pixels
from grader.errors import fault
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.notation.classes import range_names
from grader.phrases import quote
from grader.theory.automata.constructions import fresh_name, without_empty_moves
from grader.theory.automata.nfa import NFA, Move
from grader.theory.regex.tree import (
    CONCAT,
    EMPTY_WORD,
    OPTIONAL,
    PLUS,
    REPEAT,
    STAR,
    SYMBOLS,
    Bounds,
    Regex,
    arity,
    check_size,
    without_counts,
)

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Its operators, its signs for the empty word, and the bracket on which its simulator fails.
_NOT_SYMBOLS = "()*+!λε["
_MARGIN = 60
_UNION, _CONCAT, _ATOM = range(3)  # how tightly a piece of a regex binds
_Piece = tuple[str, int] | None  # None for the empty language; the empty word has no text


def as_xml(text: str) -> str:
    if match := _NOT_XML.search(text):
        raise fault("unwritable", f"a JFLAP file cannot hold the character {quote(match[0])}")
    return "".join(c if c.isprintable() else f"&#{ord(c)};" for c in escape_xml(text))


def jflap_file(kind: str, body: list[str]) -> str:
    head = ['<?xml version="1.0" encoding="UTF-8"?>', "<structure>", f"\t<type>{kind}</type>"]
    return "\n".join([*head, *(f"\t{line}" for line in body), "</structure>", ""])


def machine_file(kind: str, lines: list[str], head: Sequence[str] = ()) -> str:
    """`lines` are those of its states and transitions."""
    return jflap_file(kind, [*head, "<automaton>", *lines, "</automaton>"])


def transition_line(source: int, target: int, parts: str) -> str:
    return f"\t<transition><from>{source}</from><to>{target}</to>{parts}</transition>"


def _labels(symbols: CharSet | None) -> list[str]:
    """Long runs are ranges, and so is "[", which JFLAP takes for the start of one."""
    labels = []
    for name in [""] if symbols is None else range_names(symbols, 27):
        if len(name) > 1 and ord(name[-1]) > 0xFFFF:
            raise fault("unwritable", "a range in JFLAP cannot go past U+FFFF")
        labels.append(f"[{name[0]}-{name[-1]}]" if len(name) > 1 or name == "[" else name)
    return labels


def _in_view(layout: Layout) -> Layout:
    """JFLAP cannot scroll to a negative position."""
    least = (min((point[axis] for point in layout.values()), default=0) for axis in (0, 1))
    right, down = (_MARGIN - each if each < 0 else 0 for each in least)
    return {name: (x + right, y + down) for name, (x, y) in layout.items()}


def state_lines(nfa: NFA, layout: Layout | None) -> list[str]:
    lines = []
    for state, (x, y) in enumerate(in_pixels(nfa, _in_view(layout or {}))):
        marks = "<initial/>" if state in nfa.starts else ""
        if state in nfa.accepting:
            marks += "<final/>"
        place = f"<x>{x:.1f}</x><y>{y:.1f}</y>"
        lines.append(
            f'\t<state id="{state}" name="{as_xml(nfa.names[state])}">{place}{marks}</state>'
        )
    return lines


def automaton_to_jff(nfa: NFA, layout: Layout | None = None) -> str:
    before_empty = (move.symbols for move in nfa.moves if nfa.empty_targets[move.target])
    if any(len(label) > 1 for symbols in before_empty for label in _labels(symbols)):
        nfa = without_empty_moves(nfa, Budget())  # its simulator skips them after a range
    if len(nfa.starts) > 1:  # JFLAP has one start
        start, name = len(nfa.names), fresh_name("start", nfa.names)
        moves = (*nfa.moves, *(Move(start, None, state) for state in nfa.starts))
        nfa = NFA(nfa.alphabet, (*nfa.names, name), (start,), nfa.accepting, moves)
    lines = state_lines(nfa, layout)
    for source, symbols, target in nfa.moves:
        for label in _labels(symbols):
            lines.append(transition_line(source, target, f"<read>{as_xml(label)}</read>"))
    return machine_file("fa", lines)


def _symbols(symbols: CharSet) -> _Piece:
    if symbols.size > 200:
        raise fault("unwritable", "a JFLAP regex has no classes; convert to an NFA")
    for symbol in symbols.characters():
        if symbol in _NOT_SYMBOLS or not symbol.isprintable() or ord(symbol) > 0xFFFF:
            reason = f"a JFLAP regex has no escapes, so it cannot hold {quote(symbol)}"
            raise fault("unwritable", f"{reason}; convert to an NFA")
    return (
        ("+".join(symbols.characters()), _ATOM if symbols.size == 1 else _UNION)
        if symbols
        else None
    )


def _bound(piece: tuple[str, int], tightness: int) -> str:
    return piece[0] if piece[1] >= tightness else f"({piece[0]})"


def _concatenation(parts: list[_Piece]) -> _Piece:
    """JFLAP refuses an empty word among other factors."""
    if None in parts:
        return None
    factors = [part for part in parts if part and part[0]]
    if len(factors) < 2:
        return factors[0] if factors else ("", _ATOM)
    return "".join(_bound(part, _CONCAT) for part in factors), _CONCAT


def _union(parts: list[_Piece], empty_sign: str) -> _Piece:
    """JFLAP has no sign for the empty language."""
    choices = list(dict.fromkeys(part for part in parts if part))
    if len(choices) < 2:
        return choices[0] if choices else None
    return "+".join(text or empty_sign for text, _ in choices), _UNION


def _repeat(part: _Piece, bounds: Bounds, empty_sign: str) -> _Piece:
    star = (_bound(part, _ATOM) + "*", _CONCAT) if part and part[0] else ("", _ATOM)
    if bounds == OPTIONAL:
        return _union([part, ("", _ATOM)], empty_sign)
    if bounds == PLUS:
        return _concatenation([part, star])
    return star if bounds == STAR else part


def regex_to_jff(regex: Regex, most: int) -> str:
    """JFLAP has union, concatenation and star only, so everything else is written out."""
    empty_sign = "λ" if regex.alphabet.has("!") else "!"
    stack: list[_Piece] = []
    for node in without_counts(regex.nodes, most):
        kind, value, _, _ = node
        parts = [stack.pop() for _ in range(arity(node))][::-1]
        if kind <= EMPTY_WORD:
            piece = _symbols(value) if kind == SYMBOLS else ("", _ATOM)
        elif kind == REPEAT:
            piece = _repeat(parts[0], value, empty_sign)
        else:
            piece = _concatenation(parts) if kind == CONCAT else _union(parts, empty_sign)
        check_size(len(piece[0]) if piece else 0, most)
        stack.append(piece)
    if stack[0] is None:
        raise fault("unwritable", "a JFLAP regex cannot be the empty language; convert to an NFA")
    return jflap_file("re", [f"<expression>{as_xml(stack[0][0] or empty_sign)}</expression>"])
