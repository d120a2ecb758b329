"""What ties a mark to the answer that was marked.

Marks files keep it, so the recipe is fixed. The names of files, line ends, blank lines and the
student's other answers are no part of it.
"""

import hashlib
import re
from collections.abc import Iterable

from grader.errors import GraderError
from grader.grading.submission.papers import Piece

# The letter keeps a spreadsheet from taking it for a number.
DIGEST = re.compile("x[0-9a-f]{11}")


def _content(piece: Piece) -> bytes:
    if piece.text is not None:
        lines = (line.rstrip() for line in piece.text.split("\n"))
        return "\n".join(filter(None, lines)).encode(errors="replace")
    try:
        return piece.content()
    except GraderError:
        return b""


def digest(pieces: Iterable[Piece]) -> str:
    parts = sorted({hashlib.sha256(_content(piece)).digest() for piece in pieces})
    return "x" + hashlib.sha256(b"".join(parts)).hexdigest()[:11]
