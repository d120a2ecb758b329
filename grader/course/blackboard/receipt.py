"""Reads the text file that Blackboard adds to each attempt.

    Name: Ann Roe (aroe)
    Assignment: HW 1
    ...

    Submission Field:
    <p>What the student typed.</p>

    Comments:
    There are no student comments for this assignment.

    Files:
    <tab>Original filename: q1.jff
    <tab>Filename: HW 1_aroe_attempt_2027-02-01-09-30-00_q1.jff

The labels are translated, so the parts are found by their shape.
"""

import re
from typing import NamedTuple

from grader.answers.documents.source import decode
from grader.errors import GraderError
from grader.grading.submission.archive import File

_MOST_BYTES = 1 << 22
_PERSON = re.compile(r"([^:]+):\s*(.*)\(([^()]+)\)\s*")
_ENGLISH_FIELD = re.compile(r"(?m)^Submission Field:")
_ENGLISH_COMMENTS = re.compile(r"(?m)^Comments:[ \t]*$")
_ENGLISH_FILES = re.compile(r"(?m)^Files:[ \t]*$")
_LABEL = re.compile(r"(?m)(?<=\n\n)[^\s:<][^\n:<]{0,60}:[ \t]*$")
_NOTHING = (
    "There is no student submission text data for this assignment",
    "There are no student comments for this assignment",
)


class Receipt(NamedTuple):
    name: str = ""
    username: str = ""  # empty unless it names exactly one user
    typed: str = ""  # as HTML
    comment: str = ""
    files: tuple[tuple[str, str], ...] = ()  # each as the student named it, and in the download
    is_english: bool = True  # if not, `typed` and `comment` may just say that there is none
    fault: str = ""  # why it could not be read


def read_receipt(file: File) -> Receipt:
    try:
        text = decode(file.name, file.read(_MOST_BYTES)).text.strip()
    except GraderError as error:
        return Receipt(fault=error.messages[0].text.partition(";")[0])
    english = _ENGLISH_FIELD.search(text)
    field = english or _LABEL.search(text)
    if field is None:  # so anything after the opening lines is not understood
        head, _, rest = text.partition("\n\n")
        return Receipt(*_person(head), comment=rest.strip())
    body, listed = _cut(text[field.end() :], _ENGLISH_FILES if english else _LABEL, -1)
    typed, comment = _cut(body, _ENGLISH_COMMENTS if english else _LABEL, 0)
    names = [line.partition(":")[2].strip() for line in listed.split("\n") if line[:1].isspace()]
    names = [name for name in names if name]
    return Receipt(
        *_person(text[: field.start()]),
        typed=_unless_nothing(typed),
        comment=_unless_nothing(comment),
        files=tuple(zip(names[::2], names[1::2])),
        is_english=bool(english),
    )


def _cut(text: str, label: re.Pattern[str], which: int) -> tuple[str, str]:
    """Around the first or the last label: a student's comment may hold lines that look like one."""
    found = list(label.finditer(text))
    return (text[: found[which].start()], text[found[which].end() :]) if found else (text, "")


def _person(head: str) -> tuple[str, str]:
    first, *others = head.split("\n")
    match = _PERSON.fullmatch(first[:1000])
    if match is None or any(line.startswith(match[1] + ":") for line in others):
        return "", ""
    return match[2].strip(), match[3].strip()


def _unless_nothing(text: str) -> str:
    return "" if text.strip().rstrip(".") in _NOTHING else text.strip()
