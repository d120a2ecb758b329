"""Whose a row of marks is."""

import re
import unicodedata
from collections import defaultdict
from typing import NamedTuple

from grader.course.roster import Roster, Student
from grader.errors import Place, fault
from grader.phrases import did_you_mean, listing, printable, quote


class Member(NamedTuple):
    submission: int  # its index in the roster
    seat: int  # among that submission's students


def _as_typed(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", printable(name, keep="\xa0")).casefold().split())


def _as_number(name: str) -> str:
    """A spreadsheet makes 7 or 7.00 of the id 007."""
    match = re.fullmatch(r"0*([0-9]+)(?:[.,]0+)?", name)
    return match[1] if match else ""


class Students:
    """A student goes by the `id`, `student` or `email` of grades.csv."""

    def __init__(self, roster: Roster) -> None:
        self.students: dict[Member, Student] = {}
        self._exact: dict[str, list[Member]] = defaultdict(list)
        self._loose: dict[str, list[Member]] = defaultdict(list)
        for at, submission in enumerate(roster.submissions):
            for index, student in enumerate(submission.students):
                member = Member(at, index)
                self.students[member] = student
                names = set(filter(None, student))
                for name in names:
                    self._exact[name].append(member)
                if index == 0:  # so that a namesake's plain name is ambiguous, and not unknown
                    names.add(submission.listed_as.name)
                for name in {*map(_as_typed, names), *map(_as_number, names)} - {""}:
                    self._loose[name].append(member)

    def key(self, member: Member) -> str:
        """What our own files call a student: the first name for them that is theirs alone."""
        student = self.students[member]
        names = (student.id, student.email, student.name)
        return next((name for name in names if self._exact.get(name) == [member]), student.name)

    def find(self, name: str, place: Place) -> Member:
        found = (
            self._exact.get(name)
            or self._loose.get(_as_typed(name))
            or self._loose.get(_as_number(name), [])
        )
        if len(found) == 1:
            return found[0]
        if found:
            options = (f"{self.students[each].name} as {quote(self.key(each))}" for each in found)
            text = f"{quote(name)} fits several students; write {listing(list(options), 'or')}"
            raise fault("marks", text, place)
        advice = "" if _as_number(name) else did_you_mean(name, self._exact, 0.8)
        advice = advice or '; use the "id" or the "student" of grades.csv'
        raise fault("marks", f"there is no submission from {quote(name)}{advice}", place)
