"""Says which column each cell of a row is in, or refuses where that is in doubt."""

from bisect import bisect_left
from itertools import accumulate, pairwise

from grader.answers.formats.table.cells import LINED_UP, Cell
from grader.answers.formats.table.grid import Grid, Row
from grader.answers.formats.table.header import role_of
from grader.answers.formats.table.marks import split_marks, worded_marks
from grader.errors import GraderError, fault
from grader.phrases import plural, quote

_TAB_WIDTHS = (8, 4)

Stretch = tuple[int, int]


class Columns:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.width = len(grid.columns)
        self._headings: dict[int, list[Stretch]] = {}
        self._tab_widths: tuple[int, ...] | None = None

    def cells_of(self, row: Row) -> tuple[list[tuple[int, Cell]], frozenset[str]]:
        """The row's cells with their columns, and the marks that follow the last."""
        marks: frozenset[str] = frozenset()
        for cell in row.cells[self.width :]:
            name, signs = split_marks(cell.text)
            if name and not worded_marks(name):
                advice = 'put several states in braces, as in "{p,q}"'
                raise self._miscount(row, cell, advice)
            marks |= signs | worded_marks(name)
        cells = row.cells[: self.width]
        if len(cells) < self.width and self.grid.separator in LINED_UP and cells:
            return list(zip(self._by_position(row), cells)), marks
        left_out = self.grid.columns[len(cells) :]
        if not all(role_of(cell.text) for cell in left_out) and not self.grid.fits(row):
            raise self._miscount(row, row.spot, 'write "-" where there is no transition')
        return list(enumerate(cells)), marks

    def _miscount(self, row: Row, spot: Cell, advice: str) -> GraderError:
        text = f"the row of {quote(row.name)} has {plural(len(row.cells), 'cell')}"
        text += f", but the header has {plural(self.width, 'column')}"
        return fault("wrong-shape", f"{text}; {advice}", spot.place)

    def _by_position(self, row: Row) -> list[int]:
        """Position counts only if the full rows are lined up too, and under one reading of tabs."""
        if self._tab_widths is None:
            full = [each for each in self.grid.rows if len(each.cells) == self.width]
            self._tab_widths = tuple(
                tab for tab in _TAB_WIDTHS if all(self._under(each, tab) for each in full)
            )
        readings = {tuple(found) for tab in self._tab_widths if (found := self._under(row, tab))}
        if len(readings) != 1:
            advice = 'the columns are not lined up, so write "-" where there is no transition'
            raise self._miscount(row, row.spot, advice)
        return list(readings.pop())

    def _under(self, row: Row, tab: int) -> list[int] | None:
        """The heading that each cell stands clearly under."""
        if tab not in self._headings:
            self._headings[tab] = _stretches(self.grid.columns, tab)
        headings = self._headings[tab]
        name, *cells = _stretches([row.spot, *row.cells], tab)
        if name[1] > headings[0][0]:
            return None
        found = []
        for start, end in cells:
            at = bisect_left(headings, (start, 0))
            near = range(max(at - 1, 0), min(at + 2, self.width))
            gaps = sorted(
                (max(headings[n][0] - end + 1, start - headings[n][1] + 1, 0), n) for n in near
            )
            if len(gaps) > 1 and 2 * gaps[0][0] >= gaps[1][0]:
                return None
            found.append(gaps[0][1])
        return found if all(left < right for left, right in pairwise(found)) else None


def _stretches(cells: list[Cell], tab: int) -> list[Stretch]:
    """Where the cells of one line are on the screen."""
    line = cells[0].source.lines[cells[0].row]
    if "\t" not in line:
        return [(cell.start, cell.end) for cell in cells]
    shown = list(
        accumulate(line, lambda at, c: at + (tab - at % tab if c == "\t" else 1), initial=0)
    )
    return [(shown[cell.start], shown[cell.end]) for cell in cells]
