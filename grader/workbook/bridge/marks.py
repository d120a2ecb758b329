"""The doubts that are marked on a drawing. They rest on the answer alone."""

from collections.abc import Iterator

from grader.answers.plain_data import Document
from grader.errors import GraderError, fault
from grader.notation.charset import NOTHING
from grader.notation.classes import show_symbols
from grader.problems.forms import Form
from grader.theory.automata.constructions import missing_moves
from grader.theory.automata.nfa import NFA
from grader.workbook.bridge.drawing import Sketch


def marks(drawing: Sketch, form: Form, must_be_complete: bool) -> list[Document]:
    """What an arrow lacks is not also held against its states."""
    faulty = list(_faulty_arrows(drawing))
    unsure = {each[end] for each in faulty for end in ("state", "target")}
    return faulty + [
        {"state": drawing.names[state], "kind": kind, "text": text}
        | {"isAllowed": kind == "missing" and not must_be_complete}
        for state, kind, text in _doubts(drawing.nfa(), form)
        if kind == "nondeterministic" or drawing.names[state] not in unsure
    ]


def _faulty_arrows(drawing: Sketch) -> Iterator[Document]:
    """The kind is the code of the message that the mark stands for."""
    for (source, target), label in drawing.labels.items():
        try:
            if not label:
                raise fault("no-label", "This arrow has no label yet.")
            drawing.read_label(label)
        except GraderError as error:
            cause = error.messages[0]
            yield {"state": source, "target": target, "kind": cause.code, "text": cause.text}


def _doubts(nfa: NFA, form: Form) -> Iterator[tuple[int, str, str]]:
    if form.deterministic:
        for state, symbols in missing_moves(nfa):
            yield state, "missing", f"No transition on {show_symbols(symbols)}"
        yield from _choices(nfa)
        for state in nfa.starts[1:]:
            yield state, "nondeterministic", "A second start state"
    for state, targets in enumerate(nfa.empty_targets):
        if targets and not form.empty_moves:
            yield state, "nondeterministic", "An ε-transition, which is not allowed here"
    if nfa.starts:
        for state in sorted(set(range(len(nfa.names))).difference(nfa.reachable_states())):
            yield state, "unreachable", "No string reaches this state"


def _choices(nfa: NFA) -> Iterator[tuple[int, str, str]]:
    for state, moves in enumerate(nfa.outgoing):
        by_target = dict.fromkeys((move.target for move in moves), NOTHING)
        for _, symbols, target in moves:
            by_target[target] |= symbols or NOTHING
        seen = twice = NOTHING
        for each in by_target.values():
            seen, twice = seen | each, twice | (seen & each)
        if twice:
            yield state, "nondeterministic", f"More than one transition on {show_symbols(twice)}"
