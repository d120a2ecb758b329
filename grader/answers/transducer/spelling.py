"""What a move reads and outputs, written so that it reads back the same."""

import re

from grader.notation.quoting import in_quotes
from grader.notation.signs import EMPTY_WORD_NAMES

_PLAIN_OUTPUT = re.compile(r"[A-Za-z0-9+*#.!?@<()-]+")
_PLAIN_SIGNS = tuple("+-*#.")


def written_read(read: str) -> str:
    is_plain = read.isascii() and read.isalnum() and read.lower() not in (*EMPTY_WORD_NAMES, "any")
    return read if is_plain or read in _PLAIN_SIGNS else in_quotes(read)


def written_output(output: str) -> str:
    if not output:
        return "ε"
    is_plain = _PLAIN_OUTPUT.fullmatch(output) and output.lower() not in EMPTY_WORD_NAMES
    return output if is_plain else in_quotes(output)
