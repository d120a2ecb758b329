"""Moodle's offline grading worksheet. Headings are translated, so content finds the columns too."""

import re
from pathlib import Path

from grader.course.moodle.status import is_late, is_understood
from grader.course.tables import read_table
from grader.errors import Place, fault
from grader.phrases import listing, quote

# "Participant 11", "Teilnehmer/in11"
_IDENTIFIER = re.compile(r"(\D*)(\d+)(\D*)")
NUMBER = re.compile(r"(\d+)(?:([.,٫])(\d+))?")
_GROUP = re.compile(r"(?i)gr(?:ou|oe|u)pp?[aeo]?|групп?а|グループ|小组")
# Grade, maximum, "can be changed" and the two dates come before the comments.
_GRADE_TO_COMMENTS = 5
_SCORE = re.compile(r"\S [\d.]+/[\d.]+(?![\d./])")  # as in our own comments, but not in a date


class Worksheet:
    """Columns are indexes, or None where the worksheet has none that is known."""

    def __init__(self, path: Path, column: str | None) -> None:
        self.path = path
        self.table = table = read_table(path, "worksheet")
        self.rows = table.rows
        self.is_english = table.column("Identifier") is not None
        self.identifier = self._identifier()
        self.grade = self._grade(column)
        self.is_grade_inferred = not column and table.column("Grade") is None
        self.status = table.column("Status")
        self.changeable = table.column("Grade can be changed")
        headings = enumerate(table.header)
        self.group = next((at for at, each in headings if _GROUP.fullmatch(each.strip())), None)
        # What describes a participant stands between the identifier and the grade, name first.
        between = range(self.identifier + 1, self.grade)
        self.unknown = [at for at in between if at not in (self.status, self.group)]
        self.name = table.column("Full name")
        if self.name is None and self.identifier + 1 in self.unknown:
            self.name = self.identifier + 1
        self.comments = table.column("Feedback comments")
        last = len(table.header) - 1
        has_room = not self.is_english and last >= self.grade + _GRADE_TO_COMMENTS
        # The column before the comments is a date or a dash, and never empty.
        if has_room and "" not in table.values(last - 1):
            is_unused = table.values(last) == {""}
            if is_unused or any(_SCORE.search(each) for each in table.values(last)):
                self.comments = last

    def _identifier(self) -> int:
        named = self.table.column("Identifier")
        if named is not None:
            return named
        for at in range(len(self.table.header)):
            matches = [_IDENTIFIER.fullmatch(each) for each in self.table.values(at)]
            words = {(match[1], match[3]) if match else None for match in matches}
            if len(words) == 1 and None not in words and (at == 0 or words != {("", "")}):
                return at
        text = 'no column has identifiers such as "Participant 11"'
        advice = "--worksheet takes the grading worksheet of a Moodle assignment"
        raise fault("worksheet", f"{text}; {advice}", Place(str(self.path), 1))

    def _grade(self, column: str | None) -> int:
        named = self.table.column(column or "Grade")
        if named is not None:
            return named
        found = [at for at in range(len(self.table.header) - 1) if self._is_like_grades(at)]
        if column is None and len(found) == 1:
            return found[0]
        text = f"there is no column {quote(column or 'Grade')}; name the grade's with --column"
        headings = listing([quote(each) for each in self.table.header], most=12)
        raise fault("worksheet", f"{text} (the columns are {headings})", Place(str(self.path), 1))

    def _is_like_grades(self, at: int) -> bool:
        """The grades come just before a column that repeats their maximum or their scale."""
        limits, grades = self.table.values(at + 1), self.table.values(at) - {""}
        if len(limits) != 1 or at == self.identifier:
            return False
        limit = limits.pop()
        if "\n" in limit:
            return grades <= {word.strip() for word in limit.split("\n")}
        return all(NUMBER.fullmatch(each) for each in (limit, *grades))

    def participant(self, row: list[str]) -> tuple[str, str]:
        """The row's id, and the word for "Participant" beside it."""
        match = _IDENTIFIER.fullmatch(row[self.identifier].strip())
        return (match[2], match[1] + match[3]) if match else ("", "")

    def maximum(self, row: list[str]) -> str:
        at = self.table.column("Maximum grade")
        return cell(row, self.grade + 1 if at is None else at)

    def has_scale(self, row: list[str]) -> bool:
        if self.table.column("Scale") is not None:
            return True
        maximum = self.maximum(row)
        is_words = bool(maximum) and not NUMBER.fullmatch(maximum)
        return "\n" in maximum or (is_words and not self.is_english)

    def status_of(self, row: list[str]) -> str:
        """Under a translated heading, it is the cell that reads like one."""
        if self.status is not None:
            return cell(row, self.status)
        cells = (cell(row, at) for at in self.unknown)
        return next((each for each in cells if is_understood(each) or is_late(each)), "")

    def is_locked(self, row: list[str]) -> bool:
        return cell(row, self.changeable) == "No"

    def handed_in_nothing(self, row: list[str]) -> bool:
        return cell(row, self.status).startswith("No submission")


def cell(row: list[str], column: int | None) -> str:
    return row[column].strip() if column is not None and column < len(row) else ""
