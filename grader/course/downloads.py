"""The layouts in which Gradescope, Canvas and Moodle hand out a class's submissions."""

import base64
import re
from collections.abc import Iterator
from typing import Any

import yaml

from grader.course.roster import LISTING, Layout, Named, Roster, Student, Submission
from grader.errors import Place, fault
from grader.formats.archive import File
from grader.grading.naming import CANVAS_SUFFIX, Ids

_METADATA = "submission_metadata.yml"
_ID = r"[1-9]\d*"
_CANVAS = [
    re.compile(pattern, re.IGNORECASE | re.DOTALL)
    for pattern in (
        r"(?P<late>late_)?(?P<name>anon_[^_/]+)(?P<id>)_(?P<upload>\d+)_(?P<file>[^/]+)",
        rf"(?P<name>\w*?)_(?P<late>late_)?(?P<id>{_ID})(?P<upload>)_(?P<file>(?:text|link)\.html)",
        # In team_1_501_9001_a.yaml, the short number is taken as part of the name.
        rf"(?P<name>[^/]*?)_(?P<late>late_)?(?!\d\d?_\d+_\d+_)"
        rf"(?P<id>{_ID})_(?P<upload>{_ID})_(?P<file>[^/]+)",
    )
]
_AGAIN = re.compile(rf"(?:{CANVAS_SUFFIX}| ?\(\d+\))+(?=\.[^.]+$)")
_MOODLE = re.compile(r"([^_/]*)(?:_(\d+))?_assignsubmission_[a-z]+_?/?(.*)", re.DOTALL)


class _MetadataLoader(yaml.BaseLoader):
    """Every value is text, so that an id keeps its zeros. Ruby may write a name in base 64."""

    def construct_scalar(self, node: Any) -> str:
        text = str(super().construct_scalar(node))
        return (
            base64.b64decode(text).decode(errors="replace") if node.tag.endswith("binary") else text
        )


def _gradescope(files: Named, ids: Ids, insist: bool) -> Roster | None:
    metadata = next((file for file, name in files if name == _METADATA), None)
    if metadata is None:
        if insist:
            raise fault("usage", f"a Gradescope export has a {_METADATA}, and this has none")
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
        records = yaml.load("\n".join(kept), _MetadataLoader)
    except (yaml.YAMLError, ValueError) as error:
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


def _mostly(files: Named, matches: list[re.Match[str] | None]) -> bool:
    """Whether a layout's pattern fits most of the top-level names."""
    tops = {name.partition("/")[0]: bool(match) for (_, name), match in zip(files, matches)}
    return bool(tops) and 2 * sum(tops.values()) > len(tops)


def _canvas(files: Named, ids: Ids, insist: bool) -> Roster | None:
    matches = [next(filter(None, (p.fullmatch(name) for p in _CANVAS)), None) for _, name in files]
    uploads = [(file, match) for (file, _), match in zip(files, matches) if match]
    people = {(match["id"] or match["name"], match["name"]) for _, match in uploads}
    # On Canvas an id has one name, which is not so of smith_2026_1_hw and jones_2026_1_hw.
    if not insist and not (_mostly(files, matches) and len(people) == len(dict(people))):
        return None
    roster = Roster("canvas")
    found: dict[Student, Submission] = {}
    names = {(match["id"], match["file"]) for _, match in uploads}
    newest: dict[tuple[Student, str], File] = {}
    for file, match in sorted(uploads, key=lambda each: -int(each[1]["upload"] or 0)):
        student, name = Student(match["name"] or match["id"], match["id"]), match["file"]
        # A second upload of hw.yaml becomes hw-1.yaml; but hw-1 and hw-2 may be two problems.
        original = _AGAIN.sub("", name)
        is_copy = (
            (student.id, original) in names
            or ids.of_file(original)
            or original.lower().startswith("answers.")
        )
        is_copy = is_copy and ids.of_file(original) == ids.of_file(name)
        if (newer := newest.setdefault((student, original if is_copy else name), file)) is not file:
            roster.skipped.append((file.name, f"replaced by the later upload {newer.name}"))
            continue
        submission = found.setdefault(student, Submission([student]))
        submission.late |= bool(match["late"])
        submission.files.append((file, name))
    roster.submissions = list(found.values())
    roster.skipped += _unmatched(files, matches, "Canvas")
    return roster


def _moodle(files: Named, ids: Ids, insist: bool) -> Roster | None:
    matches = [_MOODLE.fullmatch(name) for _, name in files]
    if not (any(matches) or insist):
        return None
    found: dict[Student, Submission] = {}
    for (file, name), match in zip(files, matches):
        if match:
            student = Student(match[1], match[2] or "")
            submission = found.setdefault(student, Submission([student]))
            submission.files += [(file, match[3] or name)] * (not name.endswith("/"))
    return Roster("moodle", list(found.values()), _unmatched(files, matches, "Moodle"))


def _unmatched(
    files: Named, matches: list[re.Match[str] | None], platform: str
) -> list[tuple[str, str]]:
    reason = f"its name is not of the form that {platform} gives, so its student is unknown"
    return [
        (file.name, reason) for (file, name), m in zip(files, matches) if not m and name[-1] != "/"
    ]


LAYOUTS: dict[str, Layout] = {"gradescope": _gradescope, "moodle": _moodle, "canvas": _canvas}
