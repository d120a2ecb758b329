"""A Turing machine's table: a column for each symbol, or else a row for each move."""

import re
from collections.abc import Iterator, Mapping

from grader.answers.answer import Fixed, Reading, Spot
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node
from grader.answers.drawing import Drawing, Tool
from grader.answers.formats.table.cells import Cell, is_comment, unescaped
from grader.answers.formats.table.columns import Columns
from grader.answers.formats.table.finding import KEY_LINE
from grader.answers.formats.table.grid import Grid, Row
from grader.answers.formats.table.header import REMARK, role_of
from grader.answers.formats.table.marks import ACCEPT, START, is_nothing, split_marks
from grader.answers.formats.table.statements import statements
from grader.answers.formats.turing.draft import Draft
from grader.answers.formats.turing.spelling import Moves, keep_fault, rules_of
from grader.answers.formats.turing.table_finding import in_our_order, parts_of, symbol_in
from grader.answers.formats.turing.yaml_keys import HALT_ADVICE, is_halt_key
from grader.answers.formats.turing.yaml_machine import is_given, read_settings
from grader.answers.formats.yaml.state_names import inside, split_list, written
from grader.answers.outline import no_such_state
from grader.answers.turing.halting_names import sounds_accepting, sounds_rejecting
from grader.errors import GraderError, fault
from grader.notation.latex.commands import is_word_command, not_known
from grader.notation.tape_labels import NoMoveError, label_of
from grader.notation.tape_lines import results_in
from grader.notation.tape_symbols import symbol_named
from grader.phrases import quote

_NO_START = 'no state is marked as the start; put "->" before its name, as in "->q0"'
_CELL = 'a cell is written "q, X, R": state, write, direction; or "-" for no transition'
_REJECTS = re.compile(r"(?i)[ \t*•-]{0,9}(?:q_?)?reject(?:s|ing)?(?:[ _-]?states?)? ?[:=](.*)")
_BLANK = re.compile(r"(?i)[ \t*•-]{0,9}blank(?:[ _-]?symbol)? ?[:=] ?(\S+)\s*")


def read_table(
    grid: Grid, source: Source, rows: range, values: Mapping[str, Node], reading: Reading
) -> Draft:
    """`values` are those of the YAML keys beside it, if it has any."""
    reader = _Reader(grid, reading)
    draft = Draft(reader.out)
    blank = read_settings(values, draft)
    reader.read_rows()
    beside = [
        row for row in rows[:2_000] if row not in grid.used and len(source.lines[row]) < 2_000
    ]
    for mark, text, spot, is_sure in statements(source, beside):
        reader.mark(mark, text, spot, is_sure)
    for row in (each for each in beside if not is_comment(source.lines[each])):
        if match := _REJECTS.fullmatch(source.lines[row]):
            reader.mark("reject", match[1], Fixed(source.place(row)), is_sure=True)
        elif blank is None and (match := _BLANK.fullmatch(source.lines[row])):
            blank, draft.states_blank = symbol_named(symbol_in(match[1])), True
        elif not values and source.lines[row].lstrip().startswith("before:"):
            text = '"before" is a key of YAML; put the table under "table: |" beside it'
            reader.out.fault("wrong-shape", text, Fixed(source.place(row)))
    for key in (START, ACCEPT, "reject"):
        if is_given(key, values):
            reader.mark(key, written(values[key]), values[key], is_sure=True)
    out, marked = reader.out, reader.marked
    if ACCEPT not in marked:
        _refuse_halting(source, beside, out)
    out.starts, out.accepting = marked.get(START, []), marked.get(ACCEPT, [])
    draft.rejecting, draft.states_accept = marked.get("reject"), ACCEPT in marked
    draft.rules = rules_of(reader.moves, out, blank)
    return draft


def _refuse_halting(source: Source, beside: list[int], out: Drawing) -> None:
    for row in beside:
        if (pair := KEY_LINE.match(source.lines[row])) and is_halt_key(pair[1]):
            out.fault("unknown-key", HALT_ADVICE, Fixed(source.place(row)))


def _key(name: str) -> str:
    """q_0, q₀ and q0 are one state."""
    return symbol_named(name) if re.fullmatch(r"\w+\{?\w*\}?", name) else name


class _Reader:
    def __init__(self, grid: Grid, reading: Reading) -> None:
        self.grid = grid
        self.out = Drawing(reading, grid.columns[0], Tool.FREE_TEXT, _NO_START)
        self.out.start_spot = self.out.accept_spot = grid.rows[0].spot
        self.moves = Moves()
        self.marked: dict[str, list[int]] = {}
        self.parts = parts_of([cell.text for cell in grid.columns])
        self.reordered = {} if self.parts else in_our_order(grid)

    def state(self, typed: str, spot: Cell, marks: frozenset[str] = frozenset()) -> int:
        name, more = split_marks(typed)
        number = self.out.state(_key(unescaped(name)), unescaped(name), spot)
        for mark in sorted(marks | more):
            self.marked.setdefault(mark, []).append(number)
        return number

    def read_rows(self) -> None:
        columns = Columns(self.grid)
        for heading in self.grid.columns:
            self._check_commands(heading)
        states = [self.state(row.name, row.spot, row.marks) for row in self.grid.rows]
        for row, state in zip(self.grid.rows, states):
            self._check_commands(row.spot)
            if all(is_nothing(cell.text) for cell in row.cells):
                continue
            try:
                cells, marks = columns.cells_of(row)
            except GraderError as error:
                keep_fault(error, Fixed(error.messages[0].place or row.spot.place), self.out)
                continue
            self.state(row.name, row.spot, marks)
            for read, result, cell in self._results(row, cells):
                try:
                    self._add(state, read, result, cell)
                except GraderError as error:
                    keep_fault(error, cell, self.out)

    def _check_commands(self, cell: Cell) -> None:
        if is_word_command(cell.unknown):
            raise fault("unknown-command", not_known(cell.unknown), cell.place)

    def _results(self, row: Row, cells: list[tuple[int, Cell]]) -> Iterator[tuple[str, str, Cell]]:
        """What is read, and what follows as `q, X, R`."""
        headings = self.grid.columns
        cells = [(at, cell) for at, cell in cells if role_of(headings[at].text) != REMARK]
        for _, cell in cells:
            self._check_commands(cell)
        if self.parts:
            texts = {self.parts[at]: cell.text for at, cell in cells if cell.text}
            if not all(map(is_nothing, texts.values())):
                result = (texts.get(part, "") for part in ("to", "write", "move"))
                yield texts.get("read", ""), ", ".join(result), row.spot
            return
        for at, cell in cells:
            if not is_nothing(cell.text):
                yield symbol_in(headings[at].text), self.reordered.get(cell.text, cell.text), cell

    def _add(self, source: int, read: str, result: str, cell: Cell) -> None:
        if sounds_accepting(result) or sounds_rejecting(result):
            label = label_of(read, "S", self.out.alphabet)
            found = [(result, label)]
        else:
            try:
                results = results_in(result)
            except GraderError:
                results = [("", "")]
            found = [(to, label_of(read, action, self.out.alphabet)) for to, action in results]
        for target, label in found:
            if label is None:
                what = f"{quote(result)} under {quote(read)}"
                raise NoMoveError("wrong-shape", what, f"cannot be read; {_CELL}")
            self.moves.add(source, [label], self.state(target, cell), cell)

    def mark(self, mark: str, text: str, spot: Spot, is_sure: bool) -> None:
        """By a line or a key that lists states. If not sure, it may be about something else."""
        out, text = self.out, text.strip()
        body = inside(text)
        names = [] if is_nothing(text) else split_list(text if body is None else body)
        strangers = [name for name in names if _key(name) not in out.numbers]
        if strangers and is_sure:
            out.fault("unknown-state", no_such_state(strangers[0], out.names, ""), spot)
        elif not strangers and (names or is_sure):
            states = [out.numbers[_key(name)] for name in names]
            if not set(states) <= set(self.marked.setdefault(mark, states)):
                out.fault("ambiguous", "this line and the table's marks disagree", spot)
