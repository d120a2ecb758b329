"""Reads and writes the marks file, as any spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from grader.course.marks.digest import DIGEST
from grader.course.tables import Table, read_table
from grader.errors import GraderError, Message, Place, fault
from grader.phrases import did_you_mean, listing, number, plain_spaces, quote

COLUMNS = ("student", "problem", "points", "comment", "answer")
_REQUIRED = COLUMNS[:3]
# `1.5`, `1,5`, `-2`, `+.5`, and `1.5/2` with what it is out of.
_NUMBER = r"(?:[0-9]{1,9}(?:[.,][0-9]*)?|[.,][0-9]+)"
_POINTS = re.compile(rf"([-+]?) ?({_NUMBER})(?: */ *({_NUMBER}))?")
# A spreadsheet runs a cell that starts so, unless an apostrophe comes first.
_FORMULA = r"'*\s*[-=+@＝＋－＠]"


class Row(NamedTuple):
    student: str
    problem: str  # empty for a change to the total
    points: float | None  # None for a comment alone
    comment: str
    answer: str  # the digest of the answer that was marked, if the row has one
    place: Place
    out_of: float | None = None


def read_rows(path: Path, faults: list[Message], warnings: list[str]) -> list[Row]:
    """Raises if the file as a whole cannot be used. A bad row goes to `faults`."""
    table = read_table(path, "marks", strict=True)
    columns = _columns(table, Place(str(path), 1), warnings)
    warnings += map(str, table.notes)
    rows = []
    for end, cells in zip(table.lines, table.rows):
        place = Place(str(path), end - sum(cell.count("\n") for cell in cells))
        try:
            _check_commas(table, columns, cells, place)
            rows.append(_row({name: cells[at] for name, at in columns.items()}, place))
        except GraderError as error:
            faults += error.messages
    return rows


def _columns(table: Table, place: Place, warnings: list[str]) -> dict[str, int]:
    names = [each.strip().casefold() for each in table.header]
    names = ["comment" if name == "comments" else name for name in names]
    if missing := [quote(name) for name in _REQUIRED if name not in names]:
        text = f"there is no column {listing(missing, 'or')}; a marks file starts with the row "
        raise fault("marks", text + ",".join(COLUMNS[:4]), place)
    if twice := [name for name in COLUMNS if names.count(name) > 1]:
        raise fault("marks", f"there are two columns {quote(twice[0])}; keep one", place)
    for name in names:
        if name and name not in COLUMNS:
            advice = did_you_mean(name, [each for each in COLUMNS if each not in names]) or "."
            warnings.append(f"{place.file}: the column {quote(name)} was left aside{advice}")
    return {name: names.index(name) for name in COLUMNS if name in names}


def _check_commas(table: Table, columns: dict[str, int], cells: list[str], place: Place) -> None:
    """A comma outside quotes moves the rest of a row along: `1,5` would be 1 point."""
    headings = [*table.header, *[""] * len(cells)]
    advice = f'put a cell that has a "{table.delimiter}" in "quotes"'
    if any(cell.strip() and not heading.strip() for heading, cell in zip(headings, cells)):
        raise fault("marks", f"this row has a cell under no heading; {advice}", place)
    at = columns["points"]
    if table.delimiter == "," and at + 1 == columns.get("comment"):
        pair = ",".join(cells[at : at + 2])
        if re.fullmatch(r" *-?[0-9]+,[0-9]{1,3} *", pair):
            raise fault("marks", f"{quote(pair)} may be one number; write it with a point", place)


def _row(cells: dict[str, str], place: Place) -> Row:
    student, problem, typed, comment, answer = (_text(cells.get(name, "")) for name in COLUMNS)
    if not student:
        raise fault("marks", "this row names no student", place)
    if answer and not DIGEST.fullmatch(answer.lower()):
        text = f'{quote(answer)} under "answer" is not a digest from review.html'
        raise fault("marks", f"{text}; leave the cell empty to mark whatever was handed in", place)
    comment = plain_spaces(comment).replace("\t", " ")
    row = Row(student, problem, None, comment, answer.lower(), place)
    if not typed:
        return row
    match = _POINTS.fullmatch(re.sub("[−–]", "-", typed))
    if match is None:
        raise fault("marks", f"the points, {quote(typed)}, are not a number such as 1.5", place)
    points, out_of = (
        float(each.replace(",", ".")) if each else None for each in match.groups()[1:]
    )
    return row._replace(points=-points if match[1] == "-" and points else points, out_of=out_of)


def _text(cell: str) -> str:
    cell = cell.strip()
    return cell[1:] if re.match(f"'{_FORMULA}", cell) else cell


def _guarded(text: str) -> str:
    return f"'{text}" if re.match(_FORMULA, text) else text


def write_rows(path: Path, rows: Iterable[Row]) -> None:
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(COLUMNS)
    for row in rows:
        points = "" if row.points is None else number(row.points)
        # `2,5` in a file would look like two and a half, and `2.0,5` does not.
        points += ".0" if row.comment.isdecimal() and points and "." not in points else ""
        student, problem, comment = map(_guarded, (row.student, row.problem, row.comment))
        writer.writerow([student, problem, points, comment, row.answer])
    path.write_bytes(file.getvalue().encode("utf-8-sig", "replace"))
