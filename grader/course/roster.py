"""Sorts a folder or zip of a class's files by student, accounting for every file."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from grader.errors import Place, fault
from grader.formats.archive import File, is_archive, is_clutter, unzip, walk
from grader.grading.naming import Ids, stem

# Reasons for skipping a file that need no one's attention.
CLUTTER, LISTING = EXPECTED = ("a hidden or system file", "the platform's list of submitters")
_EVERY = 1 << 62
_EXTENSIONS = re.compile(r"(?i)(?:\.(?:ya?ml|json|jff|jflap|regex|dfa|nfa|zip|txt))*\.[^.]+$")


class Student(NamedTuple):
    name: str
    id: str = ""  # the platform's, or the school's
    email: str = ""


@dataclass(slots=True)
class Submission:
    students: list[Student]  # several for a group
    # Each file with its name inside the submission.
    files: list[tuple[File, str]] = field(default_factory=list)
    late: bool = False
    time: str = ""


@dataclass
class Roster:
    layout: str
    submissions: list[Submission] = field(default_factory=list)
    skipped: list[tuple[str, str]] = field(default_factory=list)  # a file, and why


# A layout gives None for files that are not in it. Names ending in "/" are folders.
Layout = Callable[[list[tuple[File, str]], Ids], Roster | None]


def read_roster(
    path: Path, ids: Ids, layouts: Collection[Layout], ours: Collection[Path] = ()
) -> Roster:
    """`ours` are the run's own files and folders, which may lie among the submissions."""
    if path.is_dir():
        files = list(walk(path, _EVERY, everything=True))
    else:
        with path.open("rb") as file:
            if not is_archive(file.read(1000)):
                raise fault("usage", "the submissions must be a folder or a zip", Place(str(path)))
        files = unzip(str(path), path, _EVERY, everything=True)
    root = path.resolve()
    inside = (own.resolve() for own in ours)
    own = [each.relative_to(root).as_posix() + "/" for each in inside if root in each.parents]
    files = [file for file in files if not (file.name.rstrip("/") + "/").startswith(tuple(own))]
    clutter = [(f.name, CLUTTER) for f in files if is_clutter(f.name)]
    named = _unwrapped([(f, f.name) for f in files if not is_clutter(f.name)], ids)
    roster = next(filter(None, (layout(named, ids) for layout in layouts)), None) or _plain(named)
    roster.skipped += clutter
    roster.submissions.sort(key=lambda each: (each.students[0].name.casefold(), each.students[0]))
    _tell_namesakes_apart(roster)
    return roster


def _unwrapped(files: list[tuple[File, str]], ids: Ids) -> list[tuple[File, str]]:
    """Drop a folder around everything, unless it is the folder of the only student."""
    while files and len({name.partition("/")[0] for _, name in files}) == 1:
        top = files[0][1].partition("/")[0]
        inner = [(file, rest) for file, name in files if (rest := name.partition("/")[2])]
        loose = [name for _, name in inner if "/" not in name]
        is_answer = [
            ids.of_file(name) or "answer" in stem(name).lower().split("_")[0] for name in loose
        ]
        if (
            not inner
            or "_assignsubmission_" in top
            or (loose and 2 * sum(map(bool, is_answer)) >= len(loose))
        ):
            break
        files = inner
    return files


def _plain(files: list[tuple[File, str]]) -> Roster:
    """A file or a folder for each student."""
    found: dict[str, Submission] = {}
    for file, name in files:
        top, is_folder, rest = name.partition("/")
        student = top if is_folder else _EXTENSIONS.sub("", top) or top
        submission = found.setdefault(student, Submission([Student(student)]))
        if not name.endswith("/"):
            submission.files.append((file, rest or top))
    return Roster("plain", list(found.values()))


def _tell_namesakes_apart(roster: Roster) -> None:
    counts: dict[str, int] = {}
    for submission in roster.submissions:
        for student in submission.students:
            counts[student.name] = counts.get(student.name, 0) + 1
    taken: set[str] = set()
    for submission in roster.submissions:
        for index, student in enumerate(submission.students):
            if counts[student.name] > 1:
                name = f"{student.name} ({student.id or student.email or len(taken) + 1})"
                name += f" ({len(taken) + 1})" * (name in taken)
                taken.add(name)
                submission.students[index] = student._replace(name=name)
