"""Fills in Moodle's grading worksheet."""

import csv
from collections.abc import Callable
from typing import TextIO

from grader.course.graded import Graded
from grader.course.moodle.comments import Comments
from grader.course.moodle.matching import Matcher
from grader.course.moodle.status import is_draft, is_late, is_understood
from grader.course.moodle.worksheet import NUMBER, Worksheet, cell
from grader.course.roster import Roster, Submission
from grader.grading.assignment.assignment import Assignment
from grader.phrases import listing, quote


class MoodleImport:
    file = "moodle.csv"

    def __init__(self, assignment: Assignment, sheet: Worksheet, roster: Roster) -> None:
        self.comments, self.sheet = Comments(assignment.problems), sheet
        self.possible = sum(each.points for each in assignment.problems)
        matcher = Matcher(sheet, [each.listed_as for each in roster.submissions])
        self.matches = matcher.match()
        self.warnings = matcher.warnings
        if sheet.is_grade_inferred:
            heading = quote(sheet.table.header[sheet.grade])
            self.warnings.append(f"Took {heading} as the worksheet's grade column; see --column.")
        self._read_statuses(roster)

    def _read_statuses(self, roster: Roster) -> None:
        """Marks late work, and says so if a draft could pass unnoticed."""
        sheet, unread = self.sheet, []
        for submission in roster.submissions:
            rows = self.matches[submission.listed_as].rows
            statuses = [sheet.status_of(sheet.rows[at]) for at in rows]
            submission.late = any(map(is_late, statuses))
            unread += [each for each in statuses if not is_understood(each)]
        if unread and not sheet.is_english and (sheet.unknown or sheet.status is not None):
            self.warnings.append(
                "The worksheet's statuses were not all understood, so drafts may be entered too. "
                "To have them held back, download it with Moodle set to English."
            )

    def enter(self, submission: Submission, graded: Graded) -> str | None:
        sheet, match = self.sheet, self.matches[submission.listed_as]
        rows = [sheet.rows[at] for at in match.rows]
        if any(sheet.has_scale(row) for row in rows):
            return "the worksheet has a scale, which takes no number; choose its word by hand"
        if not 0 <= graded.score <= self.possible + 0.005:
            return "Moodle's import skips a grade below 0 or above the maximum"
        locked, drafts = [], []
        for row in rows:
            if sheet.is_locked(row):
                locked.append(cell(row, sheet.identifier))
            elif is_draft(sheet.status_of(row)):
                drafts.append(cell(row, sheet.identifier))
            else:
                row[sheet.grade] = self._scaled(graded.score, sheet.maximum(row))
                if sheet.comments is not None:
                    row[sheet.comments] = self.comments.renewed(row[sheet.comments], graded)
        doubts = [match.doubt] if match.doubt else []
        if locked:
            doubts.append(f"Moodle has locked the grade of {listing(locked, most=len(locked))}")
        if drafts:
            who = listing(drafts, most=len(drafts))
            doubts.append(f"it is a draft that {who} never submitted")
        return "; ".join(doubts) or None

    def _scaled(self, points: float, maximum: str) -> str:
        """Out of the row's maximum, and with its decimal mark."""
        number = NUMBER.fullmatch(maximum)
        if number is None:
            return f"{points:.2f}"
        if self.possible:
            points *= float(f"{number[1]}.{number[3] or 0}") / self.possible
        return f"{points:.2f}".replace(".", number[2] or ".")

    def write(self, create: Callable[[str], TextIO]) -> None:
        table = self.sheet.table
        writer = csv.writer(create(self.file), delimiter=table.delimiter)
        writer.writerows([table.header, *table.rows])
