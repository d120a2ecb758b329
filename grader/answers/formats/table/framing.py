"""Takes a line as a table's header: which cells are its corner, and which its columns."""

from grader.answers.formats.table.cells import BARS, DOUBLE_BARS, LINED_UP, Cell
from grader.answers.formats.table.grid import Grid, Line, Row, filled, row_of
from grader.answers.formats.table.header import is_corner, is_label, role_of
from grader.answers.formats.table.marks import split_marks
from grader.answers.formats.table.rows import take_rows

_ROWS_COMPARED = 20


def grid_of(header: list[Cell], lines: list[Line], separator: str) -> Grid | None:
    """The table that these lines would be. They may be none."""
    frame = framed(header, lines, separator)
    if frame is None:
        return None
    grid, found = frame
    take_rows(grid, found)
    return grid if grid.rows and grid.rows[0] is found[0][1] else None


def framed(
    header: list[Cell], lines: list[Line], separator: str
) -> tuple[Grid, list[tuple[Line, Row]]] | None:
    """A grid with no rows yet, and each line that begins with a name."""
    if separator not in LINED_UP:
        header, lines = _with_marks_last(header, lines, separator)
    header = header[: filled(header)]
    found = [(line, row) for line in lines if (row := _row(line.cells, separator))]
    if not found or not header:
        return None
    lead = _corner_width(header, [row for _, row in found[:_ROWS_COMPARED]], separator)
    grid = Grid(separator, header[:lead], header[lead:], [], used={header[0].row})
    return (grid, found) if grid.columns else None


def _with_marks_last(
    header: list[Cell], lines: list[Line], separator: str
) -> tuple[list[Cell], list[Line]]:
    """Drops a right border, and moves columns such as "Final?" from before the names to the end."""
    if separator in (BARS, DOUBLE_BARS) and not header[-1].text:
        lines = [
            line if line.cells[-1].text else line._replace(cells=line.cells[:-1]) for line in lines
        ]
    width = filled(header)
    names_at = next((n for n, cell in enumerate(header[:6]) if is_corner(cell.text)), 0)
    if not any(role_of(cell.text) for cell in header[:names_at]):
        return header, lines

    def turned(cells: list[Cell]) -> list[Cell]:
        return [*cells[names_at:width], *cells[:names_at], *cells[width:]]

    return turned(header), [line._replace(cells=turned(line.cells)) for line in lines]


def _corner_width(header: list[Cell], rows: list[Row], separator: str) -> int:
    """How many of the header's cells stand over the names and their marks."""
    first = rows[0]
    lead = 0
    for index, cell in enumerate(header[:-1]):
        left = len(header) - index
        if separator in LINED_UP:
            over_names = cell.start < first.spot.end
            is_word = not is_label(cell.text) and not role_of(cell.text)
            is_needed = len(first.cells) == left
        else:
            over_names = index <= first.indent
            is_word = not cell.text or is_corner(cell.text)
            is_needed = filled(first.cells) == left
        is_word = is_word or (is_corner(cell.text) and over_names)
        if cell.text and is_needed and (is_label(cell.text) or index > 0):
            break
        if not (is_word or over_names):
            break
        lead = index + 1
    return lead


def _row(cells: list[Cell], separator: str) -> Row | None:
    """Where spaces line the columns up, a name or its marks may have been cut in pieces."""
    row = row_of(cells)
    if row is None or separator not in LINED_UP or len(row.cells) < 2:
        return row
    spot, name, marks, rest, indent = row
    if rest[0].text == "=":  # A = {p,q}
        return Row(spot, f"{name} = {rest[1].text}", marks, rest[2:], indent)
    if rest[0].start == spot.end + 1 and not (after := split_marks(rest[0].text)).name:
        return Row(spot, name, marks | after.marks, rest[1:], indent)
    return row
