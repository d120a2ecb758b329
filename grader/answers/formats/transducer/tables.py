"""A state table as states and arrows. drawn.py makes moves of those."""

from contextlib import suppress

from grader.answers.answer import Reading
from grader.answers.documents.source import Source
from grader.answers.drawing import Arrow, Drawing, Tool
from grader.answers.formats.table.cells import Cell
from grader.answers.formats.table.grid import LATEX, WORD, Row
from grader.answers.formats.table.marks import ACCEPT, START, is_nothing, split_marks
from grader.answers.formats.table.statements import Statement, statements
from grader.answers.formats.transducer.drawn import OUTPUT
from grader.answers.formats.transducer.table_finding import StateTable, find_table
from grader.answers.formats.transducer.table_header import Column, Holds
from grader.errors import GraderError, Message, fault
from grader.notation.latex.commands import not_known
from grader.notation.output_labels import MooreNames, split_name, split_result
from grader.phrases import plural, quote

EXAMPLE = """\
           a     b
    ->p   q/0   p/0
      q   q/1   p/0"""
_LINES_SAMPLED = 80
_NO_START = 'no state is marked as the start; put "->" before its name, as in "->p"'


def read_table(table: StateTable, source: Source, rows: range, reading: Reading) -> Drawing:
    said = list(statements(source, [*rows[:200], *rows[200:][-200:]]))
    kept = _rows_of(table, {each.spot.row for each in said})
    return _Reader(table, kept or table.rows, reading).read(said)


def is_plain(found: Drawing) -> bool:
    """A Turing machine's table has cells such as `q, R`, and an NFA's has `p, q`."""
    outputs = [arrow.boxes.get(OUTPUT, "") for arrow in found.arrows]
    if found.outputs or found.accepting:
        return not found.accepting
    is_listing = any(each in found.numbers for each in outputs) and not any(
        "/" in arrow.spot.place.source for arrow in found.arrows[:5]
    )
    has_head_moves = all(each[-1:] in ("L", "R") for each in outputs)
    return not (is_listing or has_head_moves or any("," in each for each in outputs))


def holds_table(source: Source) -> bool:
    rows, reading = range(min(len(source.lines), _LINES_SAMPLED)), Reading()
    with suppress(GraderError):
        found = find_table(source, rows, reading, is_asked_for=False)
        if found and any(column.holds is Holds.OUTPUT for column in found.columns):
            return True
        return found is not None and is_plain(read_table(found, source, rows, reading))
    return False


def _bare(name: str) -> str:
    return (split_name(name) or [name])[0]


def _rows_of(table: StateTable, statement_lines: set[int]) -> list[Row]:
    """Prose and legends may follow a blank line. Whatever may be a state's row is kept."""
    rows = [row for row in table.rows if table.fits(row) or row.spot.row not in statement_lines]
    cells = (cell for row in rows if table.fits(row) for cell in row.cells)
    mentioned = {word for cell in cells for word in WORD.findall(cell.text)}
    kept: list[Row] = []
    named: set[str] = set()
    is_below = False
    for row in rows:
        name, spot = _bare(row.name), row.spot
        is_after_gap = table.separator != LATEX and not spot.source.lines[spot.row - 1].strip()
        is_below = is_below or (is_after_gap and bool(kept))
        leads = (word for cell in row.cells for word in WORD.findall(cell.text)[:1])
        is_whole = table.fits(row) and not named.isdisjoint(leads)
        is_awaited = name in mentioned and name not in named
        is_stated = spot.row in statement_lines and not is_whole and name not in mentioned
        if not is_stated and (not is_below or is_whole or is_awaited):
            kept.append(row)
            named.add(name)
    return kept


class _Reader:
    def __init__(self, table: StateTable, rows: list[Row], reading: Reading) -> None:
        self.table, self.rows = table, rows
        self.out = Drawing(reading, rows[0].spot, Tool.FREE_TEXT, _NO_START)
        self.has_a_row_for_each_move = any(each.holds is Holds.INPUT for each in table.columns)
        named = [split_name(row.name) for row in rows]
        self.names = MooreNames(named)
        has_column = Column(Holds.OUTPUT) in table.columns and not self.has_a_row_for_each_move
        self.is_moore = has_column or any(named)

    def read(self, said: list[Statement]) -> Drawing:
        out, rows = self.out, self.rows
        states = [self._own_state(row) for row in rows]
        for state, row in zip(states, rows):
            if self.table.fits(row):
                self._read_row(state, row)
            else:
                text = f"the row of {quote(row.name)} has {plural(len(row.cells), 'cell')}, but "
                text += f"the header has {plural(len(self.table.columns), 'column')}"
                out.fault(
                    "wrong-shape", f'{text}; write "-" where there is no transition', row.spot
                )
        self._find_start(said)
        if self.has_a_row_for_each_move:
            self._refuse_doubtful_outputs()
        return out

    def _own_state(self, row: Row) -> int:
        out = self.out
        name, output = self.names.split(row.name)
        if name in out.numbers and not self.has_a_row_for_each_move:
            line = out.state_spots[out.numbers[name]].place.line
            out.fault("repeated-key", f"{quote(name)} already has a row, on line {line}", row.spot)
        state = out.state(name, name, row.spot)
        if output is not None:
            out.outputs[state] = output
        out.starts += [state] * (START in row.marks)
        out.accepting += [state] * (ACCEPT in row.marks)
        return state

    def _read_row(self, state: int, row: Row) -> None:
        cells = {c: cell for c, cell in zip(self.table.columns, row.cells) if c[0] != Holds.REMARK}
        for cell in (row.spot, *cells.values()):
            if cell.unknown:
                self.out.fault("unknown-command", not_known(cell.unknown), cell)
        outputs = {
            read: cell.text for (holds, read), cell in cells.items() if holds is Holds.OUTPUT
        }
        inputs = [cell.text for (holds, _), cell in cells.items() if holds is Holds.INPUT]
        if outputs.get("") and not inputs:
            self.out.outputs[state] = outputs[""]
        for (holds, read), cell in cells.items():
            if holds is Holds.TARGET:
                self._add_arrow(state, read or inputs[0], cell.text, outputs[read], cell)
            elif holds is Holds.MOVE and not is_nothing(cell.text):
                self._read_move(state, read, cell)

    def _read_move(self, state: int, read: str, cell: Cell) -> None:
        is_name = self.is_moore and cell.text in self.out.numbers
        result = None if is_name else split_result(cell.text)
        if result is None and not self.is_moore:
            text = f'{quote(cell.text)} has no output; write the state and the output, as in "q/0"'
            self.out.fault("wrong-label", text, cell)
            return
        target, output = result or (cell.text, None)
        # A Moore machine's cell may repeat the whole name of a row, such as q/0.
        target = self.names.name_of(target, output)
        is_repeated = self.out.outputs.get(self.out.numbers.get(target, -1)) == output
        self._add_arrow(state, read, target, None if is_repeated else output, cell)

    def _add_arrow(self, state: int, read: str, name: str, output: str | None, cell: Cell) -> None:
        out = self.out
        name = name if name in out.numbers else split_marks(name).name
        if name not in out.numbers:
            if is_nothing(name):
                return
            out.undeclared[out.state(name, name, cell)] = None
        boxes = {} if output is None else {OUTPUT: output}
        out.arrows.append(Arrow(state, read, out.numbers[name], cell, boxes))

    def _find_start(self, said: list[Statement]) -> None:
        """Books on digital logic mark none, and begin in the first row."""
        out = self.out
        for mark, name, spot, is_sure in said:
            if mark == START and (state := out.numbers.get(self.names.split(name)[0])) is not None:
                out.starts.append(state)
                out.start_spot = spot
            elif mark == START and is_sure:
                out.fault("unknown-state", f"there is no state {quote(name)}", spot)
        if not out.starts and out.names:
            out.starts = [0]
            text = f"no start is marked, so it is the first row's state, {quote(out.names[0])}"
            place = out.state_spots[0].place
            out.notes.append(Message("first-row", text, place, in_a_key=_NO_START))

    def _refuse_doubtful_outputs(self) -> None:
        """With a row for each move, a Moore machine's table looks just like a Mealy machine's."""
        arrows = self.out.arrows
        pairs = {(arrow.source, arrow.boxes.get(OUTPUT)) for arrow in arrows}
        if len(pairs) == len({source for source, _ in pairs}) and len({o for _, o in pairs}) > 1:
            text = "these outputs may be the states' (Moore) or the transitions' (Mealy); "
            text += 'give each state one row, with a column "output" or with cells such as "q/0"'
            raise fault("ambiguous", text, arrows[0].spot.place)
