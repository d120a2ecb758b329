"""A Turing machine in our own YAML."""

import re
from collections.abc import Mapping

from grader.answers.answer import Fixed, Reading
from grader.answers.documents.keys import fold
from grader.answers.documents.yaml.mend.block import is_comment
from grader.answers.documents.yaml.nodes import (
    Node,
    Table,
    Text,
    is_blank,
    key_text,
    members,
    text_of,
)
from grader.answers.drawing import Drawing
from grader.answers.formats.machines.yaml_states import with_hash
from grader.answers.formats.turing.draft import Draft, count_of
from grader.answers.formats.turing.spelling import Labelled, rules_of
from grader.answers.formats.turing.yaml_moves import MoveReader
from grader.notation.latex.printing import as_plain
from grader.notation.quoting import is_chosen
from grader.notation.tape_lines import SHAPE
from grader.notation.tape_symbols import is_blank_sign, symbol_named
from grader.phrases import quote
from grader.theory.turing.machine import BLANK, Symbols

_MOST_BEFORE = 10
_ONE_WAY = {"oneway": True, "twoway": False}
# A row for the symbol #, which YAML takes for a comment: `# → R: q` or `#_: [q, a_, RR]`.
_LOST_ROW = re.compile(r"[ \t]*#(?: ?(?:→|->|[,/;]).*:|[^\w\s]*_[^\s:]*: ?[\[(]|: ).*")


def read_yaml(table: Table, values: Mapping[str, Node], reading: Reading) -> Draft:
    reader = MoveReader(table, values, reading)
    draft = Draft(reader.read(), is_from_drawing=False, states_accept=is_given("accept", values))
    if is_given("reject", values):
        draft.rejecting = reader.marked("reject")
    blank = read_settings(values, draft)
    if reader.listed is None:  # otherwise a symbol is refused as an unknown state
        _refuse_swapped(reader.moves, draft)
    refuse_lost_rows(values["transitions"], draft.out)
    draft.rules = rules_of(reader.moves, draft.out, blank)
    return draft


def is_given(key: str, values: Mapping[str, Node]) -> bool:
    return key in values and bool(not is_blank(values[key]) or with_hash(values[key]))


def read_settings(values: Mapping[str, Node], draft: Draft) -> str | None:
    """Reads the keys about the tape, and gives the blank's spelling if it is stated."""
    blank = stated_blank(values["blank"], draft.out) if is_given("blank", values) else None
    draft.states_blank = blank is not None
    if is_given("tape", values):
        way = fold(key_text(values["tape"]))
        if way not in _ONE_WAY:
            raise values["tape"].fault("wrong-shape", "a tape is one_way or two_way")
        draft.is_one_way = _ONE_WAY[way]
    if is_given("tapes", values):
        draft.tapes = count_of(key_text(values["tapes"]))
        if not draft.tapes:
            raise values["tapes"].fault("wrong-shape", '"tapes" is a number, such as 2')
    if is_given("before", values):
        draft.before = _cells_before(values["before"], blank, draft.out)
    return blank


def _cells_before(node: Node, blank: str | None, out: Drawing) -> Symbols:
    items = members(node)
    cells = [with_hash(each) for each in ([node] if items is None else items)]
    if len(cells) > _MOST_BEFORE:
        raise node.fault("wrong-shape", f"at most {_MOST_BEFORE} cells may stand before the input")
    blanks = (
        [each for each in cells if is_blank_sign(each, out.alphabet)] if blank is None else [blank]
    )
    return tuple(BLANK if each in blanks else each for each in cells)


def stated_blank(node: Node, out: Drawing) -> str:
    text_of(node, "the blank")
    typed = with_hash(node)
    blank = symbol_named(as_plain(typed)) if len(typed) > 1 else typed
    if is_chosen(blank, out.alphabet):
        text = f"the blank cannot be {quote(blank)}, which is a symbol of the input"
        raise node.fault("ambiguous", text)
    return blank


def _refuse_swapped(moves: list[Labelled], draft: Draft) -> None:
    """In `p, a -> X, q, R`, the symbol would become a state and the state a symbol."""
    out = draft.out
    real = {*out.starts, *out.accepting, *(draft.rejecting or ()), *(m.source for m in moves)}
    read = {cells for move in moves for cells in move.label.reads}
    for _, label, target, spot in moves:
        is_state = (
            label.write and label.write not in read and out.numbers.get(label.write[0]) in real
        )
        if is_state and target not in real:
            text = f"the state and what to write seem to be swapped; {SHAPE}"
            out.fault("wrong-shape", text, spot)


def refuse_lost_rows(moves: Node, out: Drawing) -> None:
    if isinstance(moves, Text):
        return
    source = moves.origin.source
    last = min(moves.line + moves.end_row - moves.row, len(source.lines))
    while last < len(source.lines) and source.lines[last].lstrip().startswith("#"):
        last += 1
    for row in range(moves.line - 1, last):
        if _LOST_ROW.fullmatch(source.lines[row][:200]) and is_comment(source.lines[row]):
            text = "YAML takes this row for a comment; put what stands before its colon in quotes"
            out.fault("syntax", text, Fixed(source.place(row, source.lines[row].index("#"))))
