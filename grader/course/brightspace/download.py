"""Sorts Brightspace's download by student. The latest submission counts.

A name is `101-900 - Ann Roe - Feb 1, 2027 930 AM`, and then ` - FILE` or `/FILE`. The numbers are
in no export of grades, so they only tell one submitter from another.
"""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

from grader.course.attempts import Attempt, latest_files
from grader.course.brightspace.dates import read_time
from grader.course.roster import Named, Roster, Skipped, Student, Submission, mostly_fit, unmatched
from grader.errors import GraderError, fault
from grader.grading.submission.archive import File
from grader.grading.submission.naming import Ids
from grader.phrases import plural

NUMBERS = re.compile(r"(\d+-\d+) - ")
_LIKE_A_TIME = re.compile(r"(?<!\d)20\d\d\D.*\d\d")  # in any language: a year, later the minutes
_INDEX = "index.html"
_COMMENT = re.compile(rb"<b>Comments:</b><br>(?!\s*</td>)")


class _Name(NamedTuple):
    numbers: str
    who: str
    when: str
    file: str  # empty for a folder


def read_download(files: Named, ids: Ids, insist: bool) -> Roster | None:
    indexes = [file for file, name in files if name == _INDEX]
    files = [(file, name) for file, name in files if name != _INDEX]
    names = [_read_name(name) for _, name in files]
    if not (insist or mostly_fit(files, names)):
        return None
    if not any(names):
        example = "101-900 - Ann Roe - Feb 1, 2027 930 AM"
        raise fault("usage", f'no file has a name that Brightspace gives, such as "{example}"')
    roster = Roster("brightspace", skipped=unmatched(files, names, "Brightspace"))
    roster.skipped += map(_skip_index, indexes)
    found: dict[tuple[str, str], dict[str, Named]] = defaultdict(dict)
    for (file, _), name in zip(files, names):
        if name:
            attempt = found[name.numbers, name.who].setdefault(name.when, [])
            attempt += [(file, name.file)] if name.file else []
    strays = (NUMBERS.match(path) for (_, path), name in zip(files, names) if not name)
    doubts = _doubts(list(found), {match[1] for match in strays if match})
    for (numbers, who), attempts in found.items():
        student = Student(who, numbers.partition("-")[0])
        _add_student(roster, student, attempts, doubts.get((numbers, who), ""), ids)
    return roster


def _read_name(path: str) -> _Name | None:
    """Both the submitter's name and the file's may have ` - ` in them."""
    if not NUMBERS.match(path):
        return None
    top, slash, inside = path.partition("/")
    parts = top.split(" - ")
    times = (at for at in range(2, len(parts)) if _LIKE_A_TIME.search(parts[at][:100]))
    at = next(times, None)
    if at is None:
        return None
    file = (" - ".join(parts[at + 1 :]) + slash + inside).lstrip("/")
    if not (file or slash):
        return None
    who = " - ".join(parts[1:at]).strip()
    return _Name(parts[0], who, parts[at], "" if path.endswith("/") else file)


def _doubts(submitters: list[tuple[str, str]], unread: set[str]) -> dict[tuple[str, str], str]:
    """`unread` are the numbers that begin a name which was not understood."""
    by_numbers = Counter(numbers for numbers, _ in submitters)
    by_name = Counter(who.casefold() for _, who in submitters)
    doubts = {}
    for numbers, who in submitters:
        if by_name[who.casefold()] > 1:
            doubts[numbers, who] = f"several submitters are called {who}"
        elif by_numbers[numbers] > 1:
            doubts[numbers, who] = f"{numbers} has more than one name, so it may be a group"
        elif numbers in unread:
            doubts[numbers, who] = f"another file of {numbers} has a name that was not understood"
    return doubts


def _add_student(
    roster: Roster, student: Student, attempts: dict[str, Named], doubt: str, ids: Ids
) -> None:
    """If the attempts cannot be put in order, each gets a row, and none is entered."""
    times = {when: read_time(when) for when in attempts}
    known = set(filter(None, times.values()))
    if len(known) == len(attempts):
        ordered = [Attempt(times[when] or when, files) for when, files in attempts.items()]
        files, skipped = latest_files(ordered, ids)
        roster.submissions.append(Submission([student], files, time=max(known), doubt=doubt))
        roster.skipped += skipped
        return
    if len(attempts) > 1:
        doubt = doubt or "the dates in the names do not tell which submission is the latest"
    for when, files in attempts.items():
        roster.submissions.append(Submission([student], files, time=when, doubt=doubt))


def _skip_index(file: File) -> Skipped:
    """What students write in the comment box is only here."""
    try:
        count = len(_COMMENT.findall(file.read(1 << 26)))
    except GraderError as error:
        return Skipped(file.name, error.messages[0].text)
    if count:
        return Skipped(file.name, f"it has {plural(count, 'comment')} by students; open it to read")
    return Skipped(file.name, "Brightspace's list of submissions", is_expected=True)
