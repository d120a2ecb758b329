"""Which files count when a student handed in more than once."""

import re
from pathlib import PurePosixPath
from typing import NamedTuple

from grader.course.roster import Named, Skipped
from grader.grading.submission.naming import Ids

_SCAN = re.compile(
    r"(?i)\.(?:pdf|jpe?g|jfif|png|gif|hei[cf]|avif|webp|tiff?|bmp|svg|docx?|odt|rtf|pages)$"
)


class Attempt(NamedTuple):
    time: str  # "2027-02-01 09:30", so that the order of the texts is that of the times
    files: Named


def is_scan(name: str) -> bool:
    """A PDF, picture or Word file. A second one may be the next page, so it replaces nothing."""
    return bool(_SCAN.search(name))


def latest_files(attempts: list[Attempt], ids: Ids) -> tuple[Named, list[Skipped]]:
    """The latest attempt's files and every earlier scan; and why the others are left aside."""
    *earlier, latest = sorted(attempts, key=lambda each: each.time)
    files, skipped = list(latest.files), []
    roles = {_role(name, ids) for _, name in latest.files if not is_scan(name)}
    for number, attempt in enumerate(earlier, 1):
        for file, name in attempt.files:
            if is_scan(name):
                files.append((file, f"earlier attempt {number}/{name}"))
                continue
            reason = f"the later attempt of {latest.time} counts"
            is_replaced = _role(name, ids) in roles
            if not is_replaced:
                reason += ", though it has no file like this one"
            skipped.append(Skipped(file.name, reason, is_expected=is_replaced))
    return files, skipped


def _role(name: str, ids: Ids) -> tuple[str, str]:
    """`q1.yaml` takes the place of `q1.jff`, and `final.yaml` that of `draft.yaml`."""
    if problem := ids.of_file(name) or ids.within_file(name):
        return "problem", problem
    return "extension", PurePosixPath(name).suffix.lower()
