"""Fills in the export of Blackboard's gradebook. Its import finds students by username."""

import csv
import re
from collections import defaultdict
from pathlib import Path

from grader.course.exports import FilledExport, Item, check_widths, choose_item, items_called
from grader.course.roster import Roster, Student
from grader.course.tables import Table, read_table
from grader.errors import Place, fault
from grader.grading.assignment.assignment import Assignment
from grader.phrases import quote

# "HW 1 [Total Pts: 10 Score] |1234". The words in the brackets are translated.
_HEADING = re.compile(r"(?P<title>.*?)(?:\[(?P<about>[^\[\]]*)\] *)?\| *\d+", re.DOTALL)
_MAXIMUM = re.compile(r"\d+(?:[.,]\d+)*")
_POINTS = re.compile(r"Total Pts: *[\d.,]+(?: Score)?", re.IGNORECASE)
_USERNAME_AT = 2  # after the last name and the first
_ADVICE = "for Blackboard's download, --roster takes the download of its gradebook"


class BlackboardImport(FilledExport):
    file = "blackboard.csv"
    platform = "Blackboard"
    quoting = csv.QUOTE_ALL

    def __init__(
        self, assignment: Assignment, path: Path, column: str | None, roster: Roster
    ) -> None:
        table, place = read_table(path, "roster"), Place(str(path), 1)
        items = _items(table)
        if not items:
            text = 'no heading is like "HW 1 [Total Pts: 10 Score] |1234"'
            raise fault("roster", f"{text}; {_ADVICE}", place)
        check_widths(table, str(path))
        item = choose_item(column or _title(assignment, roster, items, place), items, place)
        key = _username_column(table, items[0].at, roster, place)
        super().__init__(table, item, [key], sorted({*range(items[0].at), key, item.at}))
        self.by_username = defaultdict(list)
        for at, row in enumerate(table.rows):
            self.by_username[row[key].strip().casefold()].append(at)
        if table.column("Username") is None:
            self.warnings.append(f"Took {quote(table.header[key])} as the roster's usernames.")
        self._check_takes_points(place)
        self.prepare(roster, sum(each.points for each in assignment.problems))

    def rows_of(self, student: Student) -> list[int]:
        return self.by_username.get(student.id.casefold(), [])

    def _check_takes_points(self, place: Place) -> None:
        """In a column of percentages, 8 points out of 10 might become 8%."""
        about, heading = _about(self.item.heading), quote(self.item.heading)
        if not about or _POINTS.fullmatch(about):
            return
        if about.lower().startswith("total pts"):
            text = f"{heading} is calculated, or is not shown as a score"
            advice = "have it shown as Score and download it again, or see --column"
            raise fault("roster", f"{text}; {advice}", place)
        self.warnings.append(f"{self.file} has points; check that {heading} takes points.")


def _about(heading: str) -> str:
    match = _HEADING.fullmatch(heading)
    return (match and match["about"]) or ""


def _items(table: Table) -> list[Item]:
    items = []
    for at, heading in enumerate(each.strip() for each in table.header):
        if match := _HEADING.fullmatch(heading):
            maximum = _MAXIMUM.search(_about(heading))
            items.append(Item(at, heading, match["title"].strip(), maximum[0] if maximum else ""))
    return items


def _title(assignment: Assignment, roster: Roster, items: list[Item], place: Place) -> str:
    """The assignment's title, or else the one in the download's names."""
    ours, theirs = items_called(assignment.title, items), items_called(roster.title, items)
    if ours and theirs and ours != theirs:
        text = f"the assignment is {quote(assignment.title)}, the download {quote(roster.title)}"
        raise fault("roster", f"{text}, and each has a column; choose one with --column", place)
    return roster.title if theirs else assignment.title


def _username_column(table: Table, first_grade: int, roster: Roster, place: Place) -> int:
    """In another language it is known by its place, if it holds most of the download's users."""
    named = table.column("Username")
    if named is not None:
        return named
    if first_grade > _USERNAME_AT and table.column("Last Name") is None:
        listed = {each.casefold() for each in table.values(_USERNAME_AT)}
        users = {each.listed_as.id.casefold() for each in roster.submissions}
        if 2 * len(users & listed) > len(users):
            return _USERNAME_AT
    raise fault("roster", f'there is no column "Username"; {_ADVICE}', place)
