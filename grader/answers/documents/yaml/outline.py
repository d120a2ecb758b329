"""Where each answer begins and ends, in a file that does not parse as a whole."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from grader.answers.documents.keys import meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.indentation import expand_tabs, indent_of

_KEY = re.compile(r"""[{\s]*["'“]?([^\s"'“”:#\[\]{}-][^"'“”:#\[\]{}]{0,80})["'”]?\s*[:：]\s*(.?)""")
_FIRST_WORD = re.compile(r"""\s*["']?([^\s"':#=]+)""")
_MOST_ANSWERS = 200
_Answer = tuple[str, range, Source]


class _Line(NamedTuple):
    row: int
    depth: int
    key: str
    has_value: bool
    has_colon: bool = True

    @property
    def is_field(self) -> bool:
        """Whether this is one of an answer's own keys, such as "start"."""
        return self.has_colon and len(self.key) > 2 and meaning(self.key) is not None


def outline(source: Source, is_id: Callable[[str], bool], most_lines: int) -> Iterator[_Answer]:
    """Each answer's id and rows, and the text to parse them from. Nothing, for a single answer."""
    if len(source.lines) > most_lines:
        return
    texts = expand_tabs([line[:200] for line in source.lines])
    lines = list(_keyed_lines(texts, is_id))
    heading = next((i for i, line in enumerate(lines) if meaning(line.key) == "answers"), None)
    if heading is not None:
        lines = lines[heading + 1 :]
    elif any(
        line.is_field and not is_id(line.key) and line.depth <= lines[0].depth for line in lines
    ):
        return
    starts = _starts(lines, is_id)
    if not any(is_id(line.key) for line in starts):
        return
    for line, following in zip(starts[:_MOST_ANSWERS], [*starts[1:], None]):
        if following:
            yield line.key, range(line.row, following.row), source
        else:
            yield line.key, *_last_answer(source, texts, line)


def _keyed_lines(texts: list[str], is_id: Callable[[str], bool]) -> Iterator[_Line]:
    for row, text in enumerate(texts):
        if match := _KEY.match(text):
            yield _Line(
                row,
                len(indent_of(text)),
                match[1].strip(),
                match[2] not in ("", "#", "{", "|", ">"),
            )
        elif (match := _FIRST_WORD.match(text)) and is_id(match[1]):
            yield _Line(row, len(indent_of(text)), match[1], False, has_colon=False)


def _starts(lines: list[_Line], is_id: Callable[[str], bool]) -> list[_Line]:
    """States are often named like problems, so an id counts only outside the answer before it."""
    starts: list[_Line] = []
    inside = None  # the depth of the current answer's own keys
    for line, below in zip(lines, [*lines[1:], None]):
        if not starts:
            is_start = is_id(line.key) or not line.is_field
        elif not is_id(line.key) or (line.is_field and line.depth > starts[-1].depth):
            is_start = line.depth == starts[-1].depth and not line.is_field
        elif inside is None:
            is_start = line.depth <= starts[-1].depth or (line.has_colon and starts[-1].has_value)
        else:
            opens = (
                not line.has_value
                and below is not None
                and below.is_field
                and below.depth > line.depth
            )
            is_start = line.depth < inside or opens
        if is_start:
            starts.append(line)
            inside = None
        elif inside is None and starts and line.has_colon and line.depth > starts[-1].depth:
            inside = line.depth
    return starts


def _last_answer(source: Source, texts: list[str], start: _Line) -> tuple[range, Source]:
    """Leave out what follows the data: a closing remark, or the braces that end a JSON file."""
    end = len(texts)
    while end > start.row + 1 and (
        not texts[end - 1].strip()
        or (len(indent_of(texts[end - 1])) < start.depth and not _KEY.match(texts[end - 1]))
    ):
        end -= 1
    text = "\n".join(source.lines[start.row : end])
    if text.lstrip().startswith('"'):
        for _ in range(min(text.count("}") - text.count("{"), 2)):
            text = text.rstrip().removesuffix("}")
    rows = range(start.row, start.row + text.count("\n") + 1)
    return rows, Source(source.name, "\n" * start.row + text)


def with_parts(
    answers: Iterable[_Answer], is_id: Callable[[str], bool], is_group: Callable[[str], bool]
) -> Iterator[_Answer]:
    """Each group's rows cut into those of its parts: `a:` under `2:` gets the id "2 a"."""
    for name, rows, source in answers:
        inner = rows[1:] if is_group(name) else range(0)
        texts = expand_tabs([source.lines[row][:200] for row in inner])
        lines = list(_keyed_lines(texts, is_id))
        starts = [
            (part, inner[line.row])
            for line in lines
            if line.depth <= lines[0].depth
            if (part := next(filter(is_id, (f"{name} {line.key}", line.key)), None))
        ]
        if not starts:
            yield name, rows, source
        for (part, start), (_, stop) in pairwise([*starts, ("", rows.stop)]):
            yield part, range(start, stop), source
