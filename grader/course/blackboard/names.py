"""Sorts the files of Blackboard's download into attempts, and tells whose each is.

A name is `TITLE_USERNAME_attempt_2027-02-01-09-30-00_FILE`. Both the title and the username may
hold underscores, so only a receipt tells where one ends. The word "attempt" is translated.
"""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import takewhile

from grader.course.blackboard.receipt import Receipt, read_receipt
from grader.course.roster import Named
from grader.grading.submission.archive import File, is_clutter

NAME = re.compile(
    r"(?P<who>[^/]+?)_(?P<word>[^\W\d_]+)_(?P<day>\d{4}-\d\d-\d\d)-(?P<clock>\d\d-\d\d-\d\d)"
    r"(?:(?P<receipt>\.txt)|[_/](?P<file>.*))",
    re.DOTALL,
)


@dataclass
class Upload:
    """One attempt."""

    who: str  # TITLE_USERNAME
    time: str
    files: Named = field(default_factory=list)
    receipt_file: File | None = None
    receipt: Receipt = field(default_factory=Receipt)
    title: str = ""
    username: str = ""
    doubt: str = ""

    @property
    def is_confirmed(self) -> bool:
        """Whether its receipt names the user that its files do."""
        username = self.receipt.username
        return bool(username) and self.who.lower().endswith("_" + username.lower())


def find_uploads(files: Named) -> list[Upload]:
    found: dict[tuple[str, str], Upload] = {}
    strays: dict[str, File] = {}
    for file, name in files:
        if name.endswith("/"):
            continue
        if not (match := NAME.fullmatch(name)):
            strays[_plain(name)] = file
            continue
        key = match["who"], f"{match['day']} {match['clock'].replace('-', ':')}"
        upload = found.setdefault(key, Upload(*key))
        if match["receipt"]:
            upload.receipt_file, upload.receipt = file, read_receipt(file)
        else:
            upload.files.append((file, match["file"] or name))
    uploads = list(found.values())
    _add_listed_files(uploads, strays)
    _name_users(uploads)
    return uploads


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name)


def _add_listed_files(uploads: list[Upload], strays: dict[str, File]) -> None:
    """Blackboard gives some files a name without the student in it, which the receipt lists."""
    owners = defaultdict(list)
    for upload in uploads:
        for original, stored in upload.receipt.files:
            if _plain(stored) in strays:
                owners[_plain(stored)].append((upload, original))
    for stored, claims in owners.items():
        if len({upload.who for upload, _ in claims}) == 1:
            for upload, original in claims:
                upload.files.append((strays[stored], original))
    for upload in uploads:
        listed = [stored for _, stored in upload.receipt.files if not is_clutter(stored)]
        if len(upload.files) < len(listed):
            upload.doubt = "its receipt lists a file that is missing, or is also another's"


def _name_users(uploads: list[Upload]) -> None:
    """An attempt that lacks a receipt has the title that the other receipts show."""
    confirmed = {each.who: len(each.receipt.username) for each in uploads if each.is_confirmed}
    titles = {who[: -length - 1] for who, length in confirmed.items()}
    shared = _shared_start([each.who for each in uploads])
    for upload in uploads:
        fitting = [title for title in titles if upload.who.startswith(title + "_")]
        if upload.who in confirmed:
            fitting = [upload.who[: -confirmed[upload.who] - 1]]
        elif upload.who.count("_") == 1:
            fitting = [upload.who.partition("_")[0]]
        upload.title = fitting[0] if len(fitting) == 1 else shared
        upload.username = upload.who.removeprefix(upload.title + "_")
        if upload.receipt.fault:
            upload.doubt = f"its receipt cannot be read: {upload.receipt.fault}"
        elif upload.receipt_file and not upload.is_confirmed:
            upload.doubt = "its receipt does not name this one user, so it may be a group's"
        elif len(fitting) != 1:
            upload.doubt = "no receipt tells where the title ends and the username begins"


def _shared_start(names: list[str]) -> str:
    """The likeliest title: `HW_1` for `HW_1_ann_roe` and `HW_1_bo`."""
    columns = zip(*(name.split("_")[:-1] for name in names))
    return "_".join(same[0] for same in takewhile(lambda words: len(set(words)) == 1, columns))
