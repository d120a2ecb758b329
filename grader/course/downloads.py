"""The layouts in which Gradescope, Canvas and Moodle hand out a class's submissions."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from grader.course.roster import LISTING, Layout, Roster, Student, Submission
from grader.errors import Place, fault
from grader.formats.archive import File
from grader.grading.naming import CANVAS_SUFFIX, Ids

_Named = list[tuple[File, str]]
_METADATA = "submission_metadata.yml"
_CANVAS = [
    re.compile(pattern, re.IGNORECASE | re.DOTALL)
    for pattern in (
        r"(?P<late>late_)?(?P<name>anon_[^_/]+)(?P<id>)_(?P<upload>\d+)_(?P<file>[^/]+)",
        r"(?P<name>[^/]*?)_(?P<late>late_)?(?P<id>\d+)(?P<upload>)_(?P<file>(?:text|link)\.html)",
        r"(?P<name>[^/]*?)_(?P<late>late_)?(?P<id>\d+)_(?P<upload>\d+)_(?P<file>[^/]+)",
    )
]
_AGAIN = re.compile(rf"{CANVAS_SUFFIX}(?=\.[^.]+$)")
_MOODLE = re.compile(r"([^_/]*)(?:_(\d+))?_assignsubmission_[a-z]+_?/?(.*)", re.DOTALL)


def _gradescope(files: _Named, ids: Ids) -> Roster | None:
    metadata = next((file for file, name in files if name == _METADATA), None)
    if metadata is None:
        return None
    roster = Roster("gradescope", skipped=[(metadata.name, LISTING)])
    found = {folder: _from_record(folder, record) for folder, record in _records(metadata)}
    for file, name in files:
        folder, is_inside, rest = name.partition("/")
        if is_inside:
            submission = found.setdefault(folder, Submission([Student(folder)]))
            submission.files += [(file, rest)] * (not name.endswith("/"))
        elif file is not metadata:
            roster.skipped.append((file.name, "it is in no submission's folder"))
    roster.submissions = list(found.values())
    return roster


def _records(metadata: File) -> Iterator[tuple[str, Any]]:
    """Most of the file is old results, which are dropped before it is parsed."""
    kept, is_wanted = [], True
    for line in metadata.read(1 << 30).decode("utf-8-sig", "replace").split("\n"):
        if key := re.match(r"  :(\w+):|\S", line):
            is_wanted = key[1] not in ("results", "history") and line.strip() not in ("---", "...")
        kept.append(line * is_wanted)
    try:
        records = yaml.load("\n".join(kept), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = Place(metadata.name, mark.line + 1 if mark else 0)
        raise fault("syntax", "this file is damaged; export the submissions again", place) from None
    yield from records.items() if isinstance(records, dict) else ()


def _from_record(folder: str, record: Any) -> Submission:
    record = record if isinstance(record, dict) else {}
    students = []
    for submitter in record.get(":submitters") or ():
        if isinstance(submitter, dict):
            name, number, email = (
                str(submitter.get(key, "")) for key in (":name", ":sid", ":email")
            )
            students.append(Student(name or email or folder, number, email))
    return Submission(students or [Student(folder)], time=str(record.get(":created_at", "")))


def _mostly(files: _Named, matches: list[re.Match[str] | None]) -> bool:
    """Whether a layout's pattern fits at least half of the top-level names."""
    tops = {name.partition("/")[0]: bool(match) for (_, name), match in zip(files, matches)}
    return bool(tops) and 2 * sum(tops.values()) >= len(tops)


def _canvas(files: _Named, ids: Ids) -> Roster | None:
    matches = [next(filter(None, (p.fullmatch(name) for p in _CANVAS)), None) for _, name in files]
    if not _mostly(files, matches):
        return None
    roster = Roster("canvas")
    found: dict[str, Submission] = {}
    uploads = [(file, match) for (file, _), match in zip(files, matches) if match]
    newest: dict[tuple[str, str], File] = {}
    for file, match in sorted(uploads, key=lambda each: -int(each[1]["upload"] or 0)):
        key, name = match["id"] or match["name"], match["file"]
        # Canvas renames a second upload of q1.jff to q1-1.jff, but "q1-1" may be a problem too.
        original = name if ids.is_id(name.rpartition(".")[0]) else _AGAIN.sub("", name)
        if (newer := newest.setdefault((key, original), file)) is not file:
            roster.skipped.append((file.name, f"replaced by the later upload {newer.name}"))
            continue
        submission = found.setdefault(key, Submission([Student(match["name"] or key, match["id"])]))
        submission.late |= bool(match["late"])
        submission.files.append((file, original))
    roster.submissions = list(found.values())
    roster.skipped += _unmatched(files, matches, "Canvas")
    return roster


def _moodle(files: _Named, ids: Ids) -> Roster | None:
    matches = [_MOODLE.fullmatch(name) for _, name in files]
    if not _mostly(files, matches):
        return None
    found: dict[Student, Submission] = {}
    for (file, name), match in zip(files, matches):
        if match:
            student = Student(match[1], match[2] or "")
            submission = found.setdefault(student, Submission([student]))
            submission.files += [(file, match[3] or name)] * (not name.endswith("/"))
    return Roster("moodle", list(found.values()), _unmatched(files, matches, "Moodle"))


def _unmatched(
    files: _Named, matches: list[re.Match[str] | None], platform: str
) -> list[tuple[str, str]]:
    reason = f"its name is not of the form that {platform} gives, so its student is unknown"
    return [
        (file.name, reason) for (file, name), m in zip(files, matches) if not m and name[-1] != "/"
    ]


LAYOUTS: list[Layout] = [_gradescope, _moodle, _canvas]
