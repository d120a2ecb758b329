"""Whose a file in Canvas's download is.

A name is `name_[LATE_]user_upload_file`. A group's name may end in a number and a file's may begin
with one, so `team_101_508_9008_a.yaml` is user 101's or user 508's. The size of a number alone
never decides that.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from typing import NamedTuple

from grader.course.tables import same_name

_ENTRY = r"(?P<upload>)(?P<file>(?:text|link)\.html)"
_UPLOAD = r"(?P<upload>[1-9][0-9]*)_(?P<file>[^/]+)"
_ANONYMOUS, _AFTER_NAME = (
    [re.compile(start + end, re.IGNORECASE) for end in (_ENTRY, _UPLOAD)]
    for start in (
        r"(?P<late>late_)?(?P<name>anon_[^_/]+)_",
        r"_(?P<late>late_)?(?P<id>[1-9][0-9]*)_",
    )
)
# Canvas squeezes `_1_` out of a name and lowers its case.
_NOT_IN_NAME = re.compile(r"_[0-9]+_|_LATE_")
# Two may agree by chance.
_PATTERN = 3


class Reading(NamedTuple):
    name: str
    id: str  # empty if anonymous
    upload: str  # empty for a text or link entry
    file: str
    late: bool

    @property
    def owner(self) -> tuple[str, str]:
        return self.name, self.id


Readings = list[Reading]  # of one file, shortest name first


def readings(name: str) -> Readings:
    for pattern in _ANONYMOUS:
        if match := pattern.fullmatch(name):
            return [Reading(match["name"], "", match["upload"], match["file"], bool(match["late"]))]
    if "/" in name:
        return []
    found = [
        Reading(name[:end], match["id"], match["upload"], match["file"], bool(match["late"]))
        for end in (gap.start() for gap in re.finditer("_", name[:1000]))
        for pattern in _AFTER_NAME
        if (match := pattern.fullmatch(name, end)) and not name[:end].lower().endswith("_late")
    ]
    return [each for each in found if not _NOT_IN_NAME.search(each.name)] or found


def settle(files: list[Readings], enrolled: Mapping[str, str] | None) -> list[Readings]:
    """Drop the readings that the other files or the class's names, by id, speak against."""
    if enrolled is not None:
        files = _by_roster(files, enrolled)
    files = _by_elimination(files)
    files = _by_elimination(_by_habit(files))
    if enrolled is not None:
        # Where two students on the roster still fit, a likeness is not enough.
        return files
    known = {each.owner for each in _certain(files)}
    return _keep(files, lambda each: each.owner in known)


def _certain(files: list[Readings]) -> Readings:
    return [options[0] for options in files if len(options) == 1]


def _keep(files: list[Readings], fits: Callable[[Reading], bool]) -> list[Readings]:
    """Evidence against every reading of a file settles nothing."""
    return [list(filter(fits, options)) or options for options in files]


def _by_roster(files: list[Readings], enrolled: Mapping[str, str]) -> list[Readings]:
    files = _keep(files, lambda each: same_name(each.name, enrolled.get(each.id, "")))
    lengths = {len(each.upload) for each in _certain(files) if each.upload}
    is_whole = all(any(each.id in enrolled for each in options) for options in files if options)

    def may_be_unlisted(options: Readings) -> bool:
        """An export of one section may lack the true user, and have the other id by chance."""
        if not lengths or not all(each.upload for each in options):
            return not is_whole
        usual = [each for each in options if len(each.upload) in lengths]
        if not is_whole:
            return not usual or any(each.id not in enrolled for each in usual)
        return bool(usual) and not any(each.id in enrolled for each in usual)

    listed = _keep(files, lambda each: each.id in enrolled)
    return [old if may_be_unlisted(old) else new for old, new in zip(files, listed)]


def _by_elimination(files: list[Readings]) -> list[Readings]:
    """A user has one name, and an upload is one file."""
    while True:
        narrowed = _keep(files, _is_possible(files))
        if narrowed == files:
            return files
        files = narrowed


def _is_possible(files: list[Readings]) -> Callable[[Reading], bool]:
    names = {each.id: each.name for each in _certain(files)}
    uploads = defaultdict(set)
    for options in files:
        for each in options:
            uploads[each.owner, each.upload].add(each.file)
    return lambda each: (
        names.get(each.id, each.name) == each.name
        and (not each.upload or len(uploads[each.owner, each.upload]) == 1)
    )


def _by_habit(files: list[Readings]) -> list[Readings]:
    """A class that numbers its groups (`team_1`, `team_2`) or its files (`1_dfa.jff`) shows it."""
    submitters = {options[0].owner for options in files if options}
    open_files = [options for options in files if len(options) > 1]
    starts = Counter(upload for _, upload in {(o[0].owner, o[-1].upload) for o in open_files})
    by_stem = defaultdict(list)
    for options in filter(None, files):
        by_stem[options[0].name].append(options)
    numbered = {stem for stem, own in by_stem.items() if _are_groups(own, len(submitters))}

    def narrow(options: Readings) -> Readings:
        if len(options) < 2:
            return options
        if options[-1].upload and starts[options[-1].upload] >= _PATTERN:
            return options[:-1]
        return options[1:] if options[0].name in numbered else options

    return [narrow(options) for options in files]


def _are_groups(files: list[Readings], submitters: int) -> bool:
    """Whether files with one first word are from groups numbered in a run, not from namesakes."""
    if any(len(options) < 2 for options in files):
        return False
    numbers = {int(options[0].id) for options in files}
    uploads = [options[-1].upload for options in files if options[-1].upload]
    return (
        len(numbers) >= _PATTERN
        and 2 * len(numbers) > submitters
        and max(numbers) - min(numbers) < 2 * len(numbers)
        and len(set(uploads)) == len(uploads)
    )
