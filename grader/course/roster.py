"""Sorts a folder or zip of a class's files by student, accounting for every file."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from grader.errors import Place, fault
from grader.grading.submission.archive import File, is_archive, is_clutter, unzip, walk
from grader.grading.submission.naming import Ids

_EVERY = 1 << 62
_PAPERWORK = re.compile(r"(?i)readme(?:\.\w+)?|[^/]*\.(?:csv|xlsx?|ods)")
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
    doubt: str = ""  # why it is not known whose grade this is, or which work counts
    listed_as: Student = field(init=False)  # as in the download, before namesakes are told apart

    def __post_init__(self) -> None:
        self.listed_as = self.students[0]

    @property
    def name(self) -> str:
        return ", ".join(student.name for student in self.students)


class Skipped(NamedTuple):
    file: str
    reason: str
    is_expected: bool = False  # so it needs no one's attention


@dataclass
class Roster:
    layout: str
    submissions: list[Submission] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    title: str = ""  # of the assignment, if the download tells it


Named = list[tuple[File, str]]  # each file with its name; that of a folder ends in "/"
# A layout gives None for files that are not in it, unless the last argument insists.
Layout = Callable[[Named, Ids, bool], Roster | None]


def read_roster(
    path: Path, ids: Ids, layouts: Collection[Layout], insist: bool, ours: Collection[Path]
) -> Roster:
    """`ours` are the run's own files and folders, which may lie among the submissions."""
    named, clutter = [], []
    for file in _listing(path, ours):
        if is_clutter(file.name):
            clutter.append(Skipped(file.name, "a hidden or system file", is_expected=True))
        else:
            named.append((file, file.name))
    levels = _levels(named)
    roster = _by_layout(levels, ids, layouts, insist) or _plain(_class_level(levels, ids))
    roster.skipped += [*clutter, *_left_over(named, roster)]
    roster.submissions.sort(key=lambda each: (each.students[0].name.casefold(), each.students[0]))
    _tell_namesakes_apart(roster)
    return roster


def unmatched(files: Named, matches: Sequence[object], platform: str) -> list[Skipped]:
    """The files in which a layout found nothing, as entries for `Roster.skipped`."""
    reason = f"its name is not of the form that {platform} gives, so its student is unknown"
    return [
        Skipped(file.name, reason)
        for (file, name), m in zip(files, matches)
        if not m and name[-1] != "/"
    ]


def mostly_fit(files: Named, matches: Sequence[object]) -> bool:
    """Whether a layout found something in most of the top's files and folders."""
    tops = {name.partition("/")[0] for _, name in files if not _PAPERWORK.fullmatch(name)}
    fitting = {name.partition("/")[0] for (_, name), m in zip(files, matches) if m}
    return 2 * len(fitting) > len(tops)


def _listing(path: Path, ours: Collection[Path]) -> list[File]:
    if not path.is_dir():
        with path.open("rb") as file:
            if not is_archive(file.read(1000)):
                raise fault("usage", "the submissions must be a folder or a zip", Place(str(path)))
        return unzip(str(path), path, _EVERY, everything=True)
    root = path.resolve()
    inside = (own.resolve() for own in ours)
    own = tuple(each.relative_to(root).as_posix() + "/" for each in inside if root in each.parents)
    files = walk(path, _EVERY, everything=True)
    return [file for file in files if not (file.name.rstrip("/") + "/").startswith(own)]


def _levels(files: Named) -> list[Named]:
    """The files as seen from inside each folder that wraps them all: `hw3/li.yaml`, `li.yaml`."""
    levels = [files]
    while inner := _inside_wrapper(levels[-1]):
        levels.append(inner)
    return levels


def _inside_wrapper(files: Named) -> Named:
    """The content of the one folder that holds everything but paperwork; else nothing."""
    kept = [pair for pair in files if not _PAPERWORK.fullmatch(pair[1])]
    if len({name.partition("/")[0] for _, name in kept}) != 1:
        return []
    return [(file, rest) for file, name in kept if (rest := name.partition("/")[2])]


def _by_layout(
    levels: list[Named], ids: Ids, layouts: Collection[Layout], insist: bool
) -> Roster | None:
    """The outermost level that a layout knows. Failing that, `insist` forces the innermost."""
    attempts = [(level, False) for level in levels]
    if insist:
        attempts += [(level, True) for level in reversed(levels)]
    for level, is_forced in attempts:
        for layout in layouts:
            if roster := layout(level, ids, is_forced):
                return roster
    return None


def _class_level(levels: list[Named], ids: Ids) -> Named:
    """The innermost level, short of a lone student's folder: `li/` stays in `li/answers.yaml`."""
    for outer, inner in pairwise(levels):
        if _is_one_student(inner, ids):
            return outer
    return levels[-1]


def _is_one_student(files: Named, ids: Ids) -> bool:
    """Whether a lone folder's content is one student's work, rather than a class."""
    tops = {name.partition("/")[0] + "/" if "/" in name else name for _, name in files}
    loose = [name for name in tops if not name.endswith("/")]
    answers = [name for name in loose if ids.of_file(name) or name.lower().startswith("answer")]
    return len(tops) == len(loose) == 1 or 2 * len(answers) >= len(tops)


def _plain(files: Named) -> Roster:
    """A file or a folder for each student."""
    found: dict[str, Submission] = {}
    for file, name in files:
        if _PAPERWORK.fullmatch(name):
            continue
        top, is_folder, rest = name.partition("/")
        student = top if is_folder else _EXTENSIONS.sub("", top) or top
        submission = found.setdefault(student, Submission([Student(student)]))
        if not name.endswith("/"):
            submission.files.append((file, rest or top))
    return Roster("plain", list(found.values()))


def _left_over(files: Named, roster: Roster) -> list[Skipped]:
    """The files that the roster neither uses nor explains, such as a README."""
    seen = {file.name for each in roster.submissions for file, _ in each.files}
    seen |= {each.file for each in roster.skipped}
    rest = (name for _, name in files if name not in seen and not name.endswith("/"))
    return [Skipped(name, "it is no student's submission") for name in rest]


def _tell_namesakes_apart(roster: Roster) -> None:
    counts = Counter(student.name for each in roster.submissions for student in each.students)
    taken: Counter[str] = Counter()
    for submission in roster.submissions:
        for index, student in enumerate(submission.students):
            if counts[student.name] > 1:
                name = f"{student.name} ({student.id or student.email or 'no id'})"
                taken[name] += 1
                if taken[name] > 1:
                    roster.warnings.append(f"{name} has several submissions, and a row for each.")
                    name += f" ({taken[name]})"
                submission.students[index] = student._replace(name=name)
