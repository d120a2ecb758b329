"""Fills in the export of Brightspace's grades. Its download has only names to match them by."""

import io
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import TextIO

from grader.course.exports import FilledExport, Item, check_widths, choose_item
from grader.course.roster import Roster, Student
from grader.course.tables import Table, read_table
from grader.errors import Place, fault
from grader.grading.assignment.assignment import Assignment

# "HW 1 Points Grade <Numeric MaxPoints:10 Weight:5>"
_HEADING = re.compile(r"(?is)(?P<title>.+?) Points Grade(?: *<(?P<about>.*)>)?")
_MAXIMUM = re.compile(r"(?i)MaxPoints:(\d+(?:[.,]\d+)*)")
_END = "End-of-Line Indicator"
_ADVICE = (
    "for Brightspace's download, --roster takes the export of its grades, in English, "
    "with a key field, points grades, and last and first names"
)


class BrightspaceImport(FilledExport):
    file = "brightspace.csv"
    platform = "Brightspace"

    def __init__(
        self, assignment: Assignment, path: Path, column: str | None, roster: Roster
    ) -> None:
        table, place = read_table(path, "roster"), Place(str(path), 1)
        keys = _columns(table, place, "OrgDefinedId", "Username")
        first, last, end = (
            _columns(table, place, heading)[0] for heading in ("First Name", "Last Name", _END)
        )
        items = _items(table)
        if not items:
            raise fault("roster", f'no heading is like "HW 1 Points Grade"; {_ADVICE}', place)
        check_widths(table, str(path))
        item = choose_item(column or assignment.title, items, place)
        # Brightspace asks that an import have no names.
        super().__init__(table, item, keys, [*keys, item.at, end])
        self.by_name = defaultdict(list)
        for at, row in enumerate(table.rows):
            if row[end].strip() != "#":
                text = f'this row has no "#" under "{_END}"; export the grades again'
                raise fault("roster", text, Place(str(path), table.lines[at]))
            name = f"{row[first]} {row[last]}"
            # Some schools put the username or the id before the name.
            forms = [name, f"{row[last]}, {row[first]}", *(f"{row[key]} {name}" for key in keys)]
            for form in set(map(_folded, forms)):
                self.by_name[form].append(at)
        self.prepare(roster, sum(each.points for each in assignment.problems))

    def rows_of(self, student: Student) -> list[int]:
        return self.by_name.get(_folded(student.name), [])

    def _open(self, create: Callable[[str], TextIO]) -> TextIO:
        """With no byte-order mark before the key's heading, as Brightspace's own files are."""
        file = create(self.file)
        if isinstance(file, io.TextIOWrapper):
            file.reconfigure(encoding="utf-8")
        return file


def _folded(name: str) -> str:
    """A file's name may lose punctuation. The order stays: Kim Lee is not Lee Kim."""
    name = unicodedata.normalize("NFKC", name).casefold().replace(",", " , ")
    kept = (c for c in name if c == "," or c.isspace() or unicodedata.category(c)[0] in "LMN")
    return " ".join("".join(kept).split())


def _columns(table: Table, place: Place, *headings: str) -> list[int]:
    """Those of the columns that the export has, which must be at least one."""
    found = [at for at in map(table.column, headings) if at is not None]
    if not found:
        wanted = " or ".join(f'"{each}"' for each in headings)
        raise fault("roster", f"there is no column {wanted}; {_ADVICE}", place)
    return found


def _items(table: Table) -> list[Item]:
    items = []
    for at, heading in enumerate(each.strip() for each in table.header):
        if match := _HEADING.fullmatch(heading):
            maximum = _MAXIMUM.search(match["about"] or "")
            items.append(Item(at, heading, match["title"].strip(), maximum[1] if maximum else ""))
    return items
