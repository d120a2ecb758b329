"""Reads the CSV files that platforms export, also after a spreadsheet has saved them again."""

import csv
import io
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from grader.answers.documents.source import Source, read_source
from grader.errors import GraderError, Message, Place, fault
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import CharSet

# Headings must go back as they came, so full-width signs and accents are not normalized.
# Accented letters are expected too, or an old code page's "Zoë" would be taken for "Zoλ".
_AS_WRITTEN = CharSet.of("Ａ\u0301–—…" + "".join(map(chr, range(0xC0, 0x100))))


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]  # none is blank, or shorter than the header
    lines: list[int]  # where each row ends
    delimiter: str
    notes: tuple[Message, ...] = ()  # on how it was decoded

    def column(self, heading: str) -> int | None:
        folded = [each.strip().casefold() for each in self.header]
        wanted = heading.strip().casefold()
        return folded.index(wanted) if wanted in folded else None

    def values(self, column: int) -> set[str]:
        return {row[column].strip() for row in self.rows}


def _read_text(path: Path, code: str) -> Source:
    try:
        return read_source(path, DEFAULT_LIMITS._replace(file_bytes=1 << 28), _AS_WRITTEN)
    except GraderError as error:
        if error.messages[0].code != "wrong-file":
            raise
    raise fault(code, "this is not a CSV file; save it as CSV (UTF-8)", Place(str(path)))


def read_table(path: Path, code: str, strict: bool = False) -> Table:
    """The header is the first row with several cells: a title or `sep=;` may stand above it.

    `strict` refuses a stray quote, which could swallow the rows after it.
    """
    source = _read_text(path, code)
    text = source.text
    unquoted = re.sub(r'"[^"]*"', "x", text[:100_000])
    first = re.search(r"(?m)^.*[^\s,;] *[,;\t] *[^\s,;].*", unquoted)
    delimiter = max(",;\t", key=(first[0] if first else "").count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=strict)
    table = Table([], [], [], delimiter, source.notes)
    done = 0  # lines that were read whole
    try:
        for row in reader:
            filled = sum(1 for cell in row if cell.strip())
            if table.header and filled:
                table.rows.append(row + [""] * (len(table.header) - len(row)))
                table.lines.append(reader.line_num)
            elif filled > 1:
                table.header.extend(row)
            done = reader.line_num
    except csv.Error as error:
        cause = f"this is not a CSV file: {error}"
        if strict and "expected" in str(error):
            cause = 'a " in this row is not closed at the end of its cell; inside a cell, write ""'
        raise fault(code, cause, Place(str(path), done + 1)) from None
    if not table.header:
        raise fault(code, "this is not a CSV file with a row of headings", Place(str(path), 1))
    return table


def same_name(one: str, other: str) -> bool:
    """A person's name in a download has lost its punctuation, and may have the surname first."""
    letters, others = (
        sorted(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))
        for name in (one, other)
    )
    return bool(letters) and letters == others
