"""Which rows of the worksheet each folder of Moodle's download belongs to.

A folder is `name_id`. The id is a participant's or a group's, and the two are counted separately,
so an id alone does not tell whose a folder is.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from typing import NamedTuple

from grader.course.moodle.worksheet import Worksheet, cell
from grader.course.roster import Student
from grader.course.tables import same_name
from grader.phrases import listing, quote

_LOST = re.compile(r"""[&<>"`|':\\/\x00-\x1f\u200b\u200e\u200f\u2060\u00ad]""")


class Match(NamedTuple):
    rows: list[int]
    doubt: str | None = None  # why some or all of the folder's students get no grade


def _as_folder(name: str) -> str:
    name = _LOST.sub("", unicodedata.normalize("NFKC", name))
    return " ".join(name.replace("_", " ").split())


class Matcher:
    def __init__(self, sheet: Worksheet, folders: list[Student]) -> None:
        self.sheet, self.folders = sheet, folders
        self.warnings: list[str] = []
        self.names = Counter(_as_folder(each.name) for each in folders)
        self.by_id: dict[str, list[int]] = defaultdict(list)
        for at, row in enumerate(sheet.rows):
            if number := sheet.participant(row)[0]:
                self.by_id[number].append(at)
        self.group = self._group_column() if sheet.group is None else sheet.group
        self.by_group: dict[str, list[int]] = defaultdict(list)
        for at, row in enumerate(sheet.rows):
            if name := _as_folder(cell(row, self.group)):
                self.by_group[name].append(at)

    def _group_column(self) -> int | None:
        """The one column that holds the most folders' names. That of people's names is not it."""
        if self.sheet.is_english:
            return None
        hits = {
            at: len(self.names.keys() & map(_as_folder, self.sheet.table.values(at) - {""}))
            for at in self.sheet.unknown
            if at != self.sheet.name
        }
        best = [at for at, count in hits.items() if count and count == max(hits.values())]
        return best[0] if len(best) == 1 else None

    def match(self) -> dict[Student, Match]:
        own = {each: self._own_rows(each) for each in self.folders}
        strangers = [each for each in self.folders if not own[each] and not self._members(each)]
        own.update(self._by_id_alone(strangers))
        matches, people = {}, []
        for folder in self.folders:
            members = self._members(folder)
            if members and not set(own[folder]) <= set(members):
                matches[folder] = Match([], "both a participant and a group have its name")
            elif members:
                matches[folder] = self._group(folder, members)
            elif own[folder]:
                people.append(folder)
            else:
                matches[folder] = Match([], f"{folder.name} has no row in the worksheet")
        claims = Counter(at for folder in people for at in own[folder])
        for folder, match in matches.items():
            matches[folder] = match._replace(rows=[at for at in match.rows if at not in claims])
            self.warnings += [
                f"{self._label(at)} handed in both alone and in a group; the own one counts."
                for at in match.rows
                if at in claims
            ]
        for folder in people:
            if any(claims[at] > 1 for at in own[folder]):
                matches[folder] = Match([], f"participant {folder.id} has several folders")
            else:
                matches[folder] = Match(own[folder])
        return matches

    def _label(self, at: int) -> str:
        return cell(self.sheet.rows[at], self.sheet.identifier)

    def _members(self, folder: Student) -> list[int]:
        return self.by_group.get(_as_folder(folder.name), [])

    def _own_rows(self, folder: Student) -> list[int]:
        """The id and the name must both fit. Older versions put `Group-` before the name."""
        names = [folder.name, *(folder.name[m.end() :] for m in re.finditer("-", folder.name))]
        found = []
        for at in self.by_id.get(folder.id, []):
            row = self.sheet.rows[at]
            word = self.sheet.participant(row)[1]
            known = (cell(row, self.sheet.name), word, word.partition("/")[0], "Participant")
            if any(same_name(name, each) for name in names for each in known):
                found.append(at)
        return found

    def _by_id_alone(self, strangers: list[Student]) -> dict[Student, list[int]]:
        """For folders whose names cannot be checked, where they cannot be groups' either."""
        sheet = self.sheet
        listed = {each: self.by_id[each.id] for each in strangers if each.id in self.by_id}
        found = {
            folder: rows
            for folder, rows in listed.items()
            if not any(cell(sheet.rows[at], self.group) for at in rows)
        }
        if len(self.names) == 1 and len(found) == len(self.folders) > 2:
            # Blind marking, with another word for "Participant" than the worksheet's.
            return found
        if sheet.name is not None or sheet.unknown or any(not each.id for each in strangers):
            return {}
        if self.group is not None:
            # One folder may be a missing or renamed group's, with an id that fits by chance.
            has_every_group = self.by_group and self.by_group.keys() <= self.names.keys()
            is_blind = len(strangers) + len(self.by_group) < len(self.folders)
            if is_blind or not has_every_group or len(found) < max(2, len(strangers) / 2):
                return {}
        if found:
            names = listing([each.name for each in found], most=3)
            self.warnings.append(f"The worksheet has no names, so ids alone matched {names}.")
        return found

    def _group(self, folder: Student, members: list[int]) -> Match:
        rows = self.sheet.rows
        if self.names[_as_folder(folder.name)] > 1:
            return Match([], "several groups' folders have this name, and a row has no group id")
        active = [at for at in members if not self.sheet.handed_in_nothing(rows[at])] or members
        groups = sorted({cell(rows[at], self.group) for at in active})
        if len(groups) > 1:
            return Match([], f"it may be from {listing([quote(each) for each in groups], 'or')}")
        # Two groups may have the very same name.
        idle = [at for at in members if at not in active and cell(rows[at], self.group) in groups]
        if idle:
            who = listing([self._label(at) for at in idle], most=len(idle))
            return Match(active, f"entered for the group but not {who}, shown with no submission")
        return Match(active)
