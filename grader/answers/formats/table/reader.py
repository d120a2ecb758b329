"""Turns a table's header and rows into an automaton."""

import re
from functools import cached_property

from grader.answers.answer import Fixed, Reading
from grader.answers.automaton import Automaton
from grader.answers.builder import Assembly
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.source import Source
from grader.answers.formats.table.cells import Cell, is_comment
from grader.answers.formats.table.columns import Columns
from grader.answers.formats.table.finding import SEVERAL_TABLES
from grader.answers.formats.table.grid import Grid, Row
from grader.answers.formats.table.header import MARKS, REMARK, label_in, role_of
from grader.answers.formats.table.marks import ACCEPT, START, is_nothing, split_marks, worded_marks
from grader.answers.formats.table.statements import statements
from grader.answers.formats.table.states import States
from grader.errors import GraderError, Message, fault
from grader.notation.charset import NOTHING, CharSet
from grader.notation.labels import Choices, excluded_symbols
from grader.notation.latex.commands import is_word_command, not_known
from grader.notation.signs import ANY_SIGNS
from grader.phrases import quote

_EMPTY_MOVE_SIGNS = ("&", "~", "@", "$")
_YES = {"yes", "y", "true", "t", "1", "x", "✓", "✔", "✅", "+"}
_NO = {"no", "n", "false", "0", "✗", "✘", "❌"}
_NO_START = 'no state is marked as the start; put "->" before its name, as in "->q0"'
_NO_ACCEPT = 'no state is marked as accepting; put "*" before the name of each, as in "*q1"'


def read_grid(grid: Grid, source: Source, rows: range, reading: Reading) -> Automaton:
    if grid.second_header:
        raise fault("several-answers", SEVERAL_TABLES, grid.second_header.place)
    beside = [row for row in rows if row not in grid.used and source.lines[row]]
    return _Reader(grid, reading).read(source, beside)


def _named(heading: str, choices: Choices) -> CharSet:
    """The symbols that a heading puts into the alphabet. Σ and [^a] name none, and "not a" one."""
    if heading in (*ANY_SIGNS, "any") or heading.startswith("[^") or not choices:
        return NOTHING
    return excluded_symbols(heading) or CharSet.union(filter(None, choices))


class _Reader:
    def __init__(self, grid: Grid, reading: Reading) -> None:
        self.grid = grid
        self.out = Assembly(reading, grid.columns[0])
        self.out.is_from_drawing = True
        self.out.start_spot = self.out.accept_spot = grid.rows[0].spot
        self.marked: dict[str, dict[int, Cell]] = {START: {}, ACCEPT: {}}
        self.declared = NOTHING
        self.roles = [self._role(cell) for cell in grid.columns]
        self._refuse_commands()
        self.states = States(grid.rows, self.out, reading.states_are_sets)

    def read(self, source: Source, beside: list[int]) -> Automaton:
        out = self.out
        labels = self._labels()
        self._check_corner()
        columns = Columns(self.grid)
        for row, state in zip(self.grid.rows, self.states.of_rows):
            self._read_row(row, state, columns, labels)
        stated = self._read_statements(source, beside)
        for state, mark, cell in self.states.marks_in_cells:
            if state not in self.marked[mark]:
                text = f"{quote(out.names[state])} has a mark here, but not in a row of its own"
                out.fault("ambiguous", text, cell)
        out.starts, out.accepting = list(self.marked[START]), list(self.marked[ACCEPT])
        out.start_spot = next(iter(self.marked[START].values()), out.start_spot)
        out.accept_spot = next(iter(self.marked[ACCEPT].values()), out.accept_spot)
        if not out.accepting and ACCEPT not in stated and not out.faults:
            self._report_no_accept(source, beside)
        return out.finish(_NO_START, self.declared)

    def _role(self, heading: Cell) -> str | None:
        alphabet = self.out.alphabet
        if heading.text.lower() in ("output", "out", "outputs"):
            raise wrong_machine("moore", heading.place)
        if heading.text == "F" and alphabet is not None and not alphabet.has("F"):
            return ACCEPT
        return role_of(heading.text)

    def _refuse_commands(self) -> None:
        """One might print a mark or a part of a name. In a corner or a remark it does no harm."""
        cells = [cell for cell in self.grid.columns if is_word_command(cell.unknown)]
        for row in self.grid.rows:
            roles = [*self.roles, *[None] * len(row.cells)]
            cells += [row.spot, *(c for c, role in zip(row.cells, roles) if role != REMARK)]
        for cell in cells:
            if cell.unknown:
                self.out.fault("unknown-command", not_known(cell.unknown), cell)
        if self.out.faults:
            raise self.out.refusal()

    def _labels(self) -> list[Choices]:
        labels: list[Choices] = []
        seen: set[str] = set()
        for heading, role in zip(self.grid.columns, self.roles):
            text = label_in(heading.text)
            if text and text in seen:
                self.out.fault("repeated-key", f"there are two columns for {quote(text)}", heading)
            labels.append(self._label(text, heading) if text and not (role or text in seen) else ())
            seen.add(text)
        named = (_named(heading.text, each) for heading, each in zip(self.grid.columns, labels))
        self.declared = CharSet.union(named)
        return labels

    def _label(self, text: str, heading: Cell) -> Choices:
        alphabet = self.out.alphabet
        if text not in _EMPTY_MOVE_SIGNS or (alphabet and alphabet.has(text)):
            return self.out.label(text, heading)
        if alphabet is None:
            reason = f"{quote(text)} was read as the ε-transition; the symbol is [{text}]"
            self.out.note("empty-move", reason, heading)
        return (None,)

    def _check_corner(self) -> None:
        """A symbol over the names means that the header has slipped one column to the left."""
        alphabet = self.out.alphabet
        for cell in self.grid.corner:
            is_symbol = len(cell.text) == 1 and alphabet and alphabet.has(cell.text)
            if is_symbol and cell.text not in "δQ" and not self.declared.has(cell.text):
                text = f"{quote(cell.text)} stands over the names of the states"
                self.out.fault("wrong-shape", f'{text}; start the header with "state"', cell)

    def _read_row(self, row: Row, state: int, columns: Columns, labels: list[Choices]) -> None:
        self._mark(state, row.marks, row.spot)
        try:
            cells, marks = columns.cells_of(row)
        except GraderError as error:
            (message,) = error.messages
            self.out.fault(message.code, message.text, Fixed(message.place or row.spot.place))
            return
        self._mark(state, marks, row.spot)
        for column, cell in cells:
            role, heading = self.roles[column], self.grid.columns[column]
            if role == REMARK or not cell.text:
                continue
            if role:
                self._mark(state, self._marks_in(cell, role), cell)
            elif not heading.text:
                self.out.fault("wrong-shape", "this cell's column has no symbol over it", cell)
            else:
                targets = self.states.in_cell(cell)
                is_bare_list = len(targets) == len(labels[column]) > 1 and cell.text[0] != "{"
                if is_bare_list and len(labels) == 1:
                    text = "give each symbol a column of its own, or put these states in braces"
                    raise fault("ambiguous", text, cell.place)
                for target in targets:
                    for symbols in labels[column]:
                        self.out.move(state, symbols, target, cell)

    def _marks_in(self, cell: Cell, role: str) -> frozenset[str]:
        name, signs = split_marks(cell.text)
        if not name or worded_marks(name):
            return signs | worded_marks(name)
        text = name.lower()
        if text in _NO or is_nothing(name) or text.startswith(("reject", "non", "normal")):
            return frozenset()
        if text in _YES and role != MARKS:
            return frozenset([role])
        if text == "f" and role != MARKS:  # beside a "T" it is false; otherwise, final
            return frozenset() if self._has_true or role == START else frozenset([role])
        words = '"start" or "accept"' if role == MARKS else '"yes" or "no"'
        self.out.fault("wrong-shape", f"write {words} here", cell)
        return frozenset()

    @cached_property
    def _has_true(self) -> bool:
        return any(cell.text in ("T", "t") for row in self.grid.rows for cell in row.cells)

    def _mark(self, state: int, marks: frozenset[str], spot: Cell) -> None:
        for mark in marks:
            self.marked[mark].setdefault(state, spot)

    def _read_statements(self, source: Source, beside: list[int]) -> set[str]:
        """Returns the marks that some line speaks of."""
        stated: dict[str, dict[int, Cell]] = {}
        for mark, text, spot, is_sure in statements(source, beside[:2000]):
            states = self.states.in_statement(text)
            if states is not None and (states or is_sure or text):
                stated.setdefault(mark, {}).update(dict.fromkeys(states, spot))
            elif is_sure and not self.marked[mark]:
                self.out.fault("unknown-state", f"{quote(text)} is not a list of states", spot)
        for mark, found in stated.items():
            if not self.marked[mark]:
                self.marked[mark] = found
            elif odd := [state for state in found if state not in self.marked[mark]]:
                text = (
                    f"this line and the table's marks disagree on {quote(self.out.names[odd[0]])}"
                )
                self.out.fault("ambiguous", text, found[odd[0]])
        return set(stated)

    def _report_no_accept(self, source: Source, beside: list[int]) -> None:
        """The language may be empty. But if anything hints otherwise, a mark went unread."""
        lines = [source.lines[row] for row in beside if not is_comment(source.lines[row])]
        names = (source.lines[r.spot.row][r.spot.start : r.spot.end] for r in self.grid.rows)
        is_styled = any(
            re.search(r"\*|<b>|bf\b|\\(?:under|fbox|boxed)|^[^\w{\[>→-]", name) for name in names
        )
        if is_styled or any(re.search(r"(?i)accept|final|\bF\b", line) for line in lines):
            self.out.fault("no-accept", _NO_ACCEPT, self.out.accept_spot)
        else:
            place = self.out.accept_spot.place
            self.out.notes.append(Message("missing-key", _NO_ACCEPT, place, in_a_key=_NO_ACCEPT))
