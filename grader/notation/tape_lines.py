"""A Turing machine's move with its states: `p, a -> q, X, R` or `δ(p, a) = (q, X, R)`."""

import re
from contextlib import suppress

from grader.errors import GraderError
from grader.notation.charset import CharSet
from grader.notation.quoting import in_quotes, unmasked
from grader.notation.signs import ARROW
from grader.notation.stack_labels import as_printed
from grader.notation.tape_labels import (
    PAIR,
    Label,
    NoMoveError,
    label_of,
    split_label,
    tidied,
    unbracketed,
)
from grader.notation.tape_symbols import is_quoted, masked, symbol_named
from grader.phrases import quote

SHAPE = 'a transition is written "p, a -> q, X, R": state, read -> state, write, direction'
_TWO_TAPES = 'with two tapes, "p, a, b -> q, X, Y, R, L" or "δ(p, a, b) = (q, (X, R), (Y, L))"'
NO_MOVE = ("", "-", "--", "---", "–", "—", "−", "∅", "{}", "undefined", "none")
_LINES = [
    re.compile(rf"(?:δ|delta|d)? ?\(([^,]+),(.+?)\) ?(?:{ARROW}|[=∋:]) ?(.+)"),
    re.compile(rf"([^,]+),( ?.+?)(?:{ARROW}| [=:] )(.+)"),
    re.compile(r"\(\(([^,]+),(.+?)\) ?, ?(\(.+\))\)"),  # as a member of a relation
    re.compile(r"\(?([^,]+),([^,]+),([^,]+,[^,]+,[^,)]+)\)?"),  # as a quintuple
]
_STATE = r"(?:[^\s,:>→-]|-(?![->])){1,100}"
EDGE = re.compile(rf"(?P<source>{_STATE}) ?(?:{ARROW}) ?(?P<target>{_STATE})")
# An arrow of a drawing, with its label: `p -> q: a → X, R` or `p --a/X,R--> q`.
_ARROWS = [
    re.compile(rf"{EDGE.pattern} ?: ?(?P<label>.+)"),
    re.compile(rf"(?P<source>{_STATE}) ?--(?!>)(?P<label>.+?)--?> ?(?P<target>{_STATE})"),
]
# After a direction, " #" is a comment, though elsewhere it is a symbol.
_TAIL = re.compile(r"(?<=[LRSN)}]) ?[;,.]?(?: #| ?//)(?!.*(?:->|→)).*|(?<=[\w)}]) ?[;,.]$")
_BETWEEN_RESULTS = re.compile(r"(?<=[LRSN←→][)\]]) ?[,|]? ?(?=[(\[])")
_PAIRS_AFTER_STATE = re.compile(rf"(?<=[^\s)\],]) ?, ?{PAIR}(?: ?, ?{PAIR})+")


def moves_on_line(typed: str, alphabet: CharSet | None) -> list[tuple[str, Label, str]]:
    """Each with the names of its two states."""
    text = _printed(typed)
    for each in (text, _without_tail(text)):
        with suppress(GraderError):
            return _moves(each, alphabet)
    raise unreadable(typed)


def _moves(text: str, alphabet: CharSet | None) -> list[tuple[str, Label, str]]:
    for pattern in _ARROWS:
        if match := pattern.fullmatch(masked(text)):
            source, label, to = unmasked(text, match, "source", "label", "target")
            return [(_name(source), each, _name(to)) for each in split_label(label, alphabet)]
    for pattern in _LINES:
        if match := pattern.fullmatch(masked(text)):
            source, read, rest = unmasked(text, match, 1, 2, 3)
            results = [
                (to, label_of(read, action, alphabet)) for to, action in _results(rest.strip())
            ]
            moves = [(_name(source), label, to) for to, label in results if label]
            if len(moves) == len(results):
                return moves
    raise unreadable(text)


def results_in(typed: str) -> list[tuple[str, str]]:
    """The state and the rest of `q, X, R`, or of each in `{(q, X, R), (r, Y, L)}`."""
    return _results(_without_tail(_printed(typed)))


def _printed(typed: str) -> str:
    return tidied(as_printed(tidied(typed)))


def _results(text: str) -> list[tuple[str, str]]:
    if text.lower() in NO_MOVE:
        return []
    if text[0] + text[-1] == "{}" or text[:2] in ("[(", "[["):
        text = unbracketed(text)
    # The brackets of `(q, (X, R), (Y, L))` part tapes, and not results.
    outer = _PAIRS_AFTER_STATE.sub(lambda match: "R" * len(match[0]), masked(text))
    cuts = [at for match in _BETWEEN_RESULTS.finditer(outer) for at in match.span()]
    found = []
    for start, end in zip([0, *cuts[1::2]], [*cuts[::2], len(text)]):
        result = unbracketed(text[start:end])
        plain = masked(result)
        cut = plain.find("," if "," in plain else " ")
        if cut < 1:
            raise unreadable(text)
        found.append((_name(result[:cut]), result[cut + 1 :].strip()))
    return found


def _without_tail(text: str) -> str:
    tail = _TAIL.search(masked(text))
    return text[: tail.start()] if tail else text


def written_name(name: str) -> str:
    """A state's name as a line has it."""
    return name if re.fullmatch(r"\w[\w.]*(?:-\w+)*'*", name) else in_quotes(name)


def _name(typed: str) -> str:
    """In `q X, R` a comma is missing, so a name with a space needs quotes. So does `δ(p`."""
    typed = typed.strip()
    if is_quoted(typed):
        return symbol_named(typed)
    if " " in typed or not typed or typed.count("(") > typed.count(")"):
        raise unreadable(typed)
    return typed


def unreadable(typed: str) -> GraderError:
    """A move with two directions is shown the form for two tapes as well."""
    result = re.split(rf"{ARROW}|=", typed[:200], maxsplit=1)[-1]
    ways = "".join(re.findall(r"\b[LRS]+\b", result))
    advice = f"{SHAPE}; {_TWO_TAPES}" if len(ways) > 1 or result.count(",") > 3 else SHAPE
    return NoMoveError("wrong-shape", quote(typed.strip()), f"cannot be read; {advice}")
