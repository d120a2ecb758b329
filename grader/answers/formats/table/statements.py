"""Lines beside a table that name its start or accepting states, such as `F = {q1}`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.answers.documents.keys import meaning
from grader.answers.documents.source import Source
from grader.answers.formats.table.cells import Cell, cell_at, is_comment, plain
from grader.answers.formats.table.marks import ACCEPT, START, worded_marks

_KEY_FIRST = re.compile(r"(?i)(?:the )?([\w() -]{1,30}?) ?(?:[:=,;\t]| is | are )(.*)")
_KEY_LAST = re.compile(r"(?i)(.{1,200}?) (?:is|are) (?:the |an? )?(?:only )?([a-z ]{5,40})")
_LONGEST = 100_000


class Statement(NamedTuple):
    mark: str
    states: str
    spot: Cell
    is_sure: bool  # false where the line may be about something else, as "F: no a yet" is


def statements(source: Source, rows: list[int]) -> Iterator[Statement]:
    for row in rows:
        line = source.lines[row]
        if len(line) > _LONGEST or is_comment(line):
            continue
        spot = cell_at(source, row, 0, line)
        text = plain(re.sub(r"^\s*[-*•] |\s#.*", "", line).strip()).text.rstrip("\\.,;\t ")
        if first := _KEY_FIRST.fullmatch(text):
            key = first[1].replace("(s)", "")
            mark = meaning(key)
            if mark in (START, ACCEPT):
                is_sure = len(key) > 2 and text[first.end(1) : first.start(2)].strip() in (":", "=")
                yield Statement(mark, first[2].strip(), spot, is_sure)
                if key not in ("q0", "s0"):  # "q0 is the start state" has its key last
                    continue
        if last := _KEY_LAST.fullmatch(text):
            for mark in sorted(worded_marks(last[2])):
                yield Statement(mark, last[1], spot, False)
