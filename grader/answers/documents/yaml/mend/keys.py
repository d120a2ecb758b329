"""Finds the key of a line in block style, and mends it: `start:q0`, `[a-z]: q1`, `“a”: q1`."""

import re

from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.mend.anchors import is_reference
from grader.answers.documents.yaml.mend.classes import POSIX
from grader.answers.documents.yaml.mend.edits import Draft, skip_spaces
from grader.answers.documents.yaml.mend.flow import mend_brackets
from grader.answers.documents.yaml.mend.quotes import (
    OPENING_QUOTES,
    SPACED_COLON,
    UNSAFE_START,
    keep_quoted,
    match_quotes,
    put_in_quotes,
)

# A key in brackets: `[a-z]:` or `{q0, q1}:`.
_GROUP_KEY = re.compile(rf"""({POSIX}|[\[{{][^:"']*[\]}}]) *:""")
# A key as turingmachine.io has them: `[0, ' ']:`.
_LIST_KEY = re.compile(r"""(\[(?:'[^']{0,9}'|"[^"]{0,9}"|[^\[\]{}:"']){1,400}\]) *:(?= |$)""")
# What may be a key although no space follows: the `start:` of `start:q0`.
_TIGHT_KEY = re.compile(r"[\w'′ ,-]{1,80}:")
# Keys that `meaning` does not know, but that begin an item of a list: `- from:q0`.
_ITEM_KEYS = ("id", "from", "token")

_Found = tuple[str, int]  # a key's text, and the column of its colon


def mend_key(draft: Draft, row: int, at: int, in_list: bool) -> tuple[str, int] | None:
    """Mend a key at `at`, if there is one; return its text and where its value starts."""
    line = draft.lines[row]
    first = line[at : at + 1]
    if first in OPENING_QUOTES and (quoted := match_quotes(line, at)):
        found = _quoted_key(draft, row, quoted)
    elif first in ("'", '"'):  # a string that goes on below is a value
        found = None
    elif first in ("[", "{"):
        found = _bracketed_key(draft, row, at)
    else:
        found = _plain_key(draft, row, at, in_list)
    if found is None:
        return None
    key, colon = found
    if line[colon + 1 : colon + 2].strip():  # `start:q0`
        draft.edit(row, colon, colon + 1, ": ")
    return key, skip_spaces(line, colon + 1)


def _quoted_key(draft: Draft, row: int, quoted: re.Match[str]) -> _Found | None:
    """`"a,b": q1` has a key, and `- "a,b"` has none."""
    line = draft.lines[row]
    colon = skip_spaces(line, quoted.end())
    if not line.startswith(":", colon):
        return None
    keep_quoted(draft, row, quoted)
    return quoted[0][1:-1], colon


def _bracketed_key(draft: Draft, row: int, at: int) -> _Found | None:
    """`{q0, q1}: p` has a key. `{[a]: p}` has none, since its brace is still open at the colon."""
    group = _GROUP_KEY.match(draft.lines[row], at)
    if not group:
        return _list_key(draft, row, at)
    key = group[1]
    if key.count("[") != key.count("]") or key.count("{") != key.count("}"):
        return None
    put_in_quotes(draft, row, *group.span(1))
    return key, group.end() - 1


def _list_key(draft: Draft, row: int, at: int) -> _Found | None:
    """A list with quotes in it stays a list."""
    listed = _LIST_KEY.match(draft.lines[row], at)
    if not listed:
        return None
    mend_brackets(draft, row, at)
    return listed[1], listed.end() - 1


def _plain_key(draft: Draft, row: int, at: int, in_list: bool) -> _Found | None:
    line = draft.lines[row]
    colon = _plain_key_end(line, at, in_list)
    if colon is None:
        return None
    key = line[at:colon].rstrip()
    if UNSAFE_START.match(key) and not is_reference(draft, key, 0, len(key)):  # `*q2: …`
        put_in_quotes(draft, row, at, at + len(key))
    return key, colon


def _plain_key_end(line: str, at: int, in_list: bool) -> int | None:
    """The colon that ends an unquoted key."""
    comment = line.find(" #", at)
    end = comment if comment >= 0 else len(line)
    tight = _TIGHT_KEY.match(line, at, end)
    if tight and _is_surely_key(line, at, tight.end() - 1):
        return tight.end() - 1
    spaced = SPACED_COLON.search(line, at, end)
    if spaced and spaced.start() > at:  # as YAML has it: the key of `a:b: q1` is `a:b`
        return spaced.start()
    if tight and not in_list:  # `a:q1` can only be a move, but `- a:b` may be a word
        return tight.end() - 1
    return None


def _is_surely_key(line: str, at: int, colon: int) -> bool:
    """`q0:{a: q1}`, `from:q0` and `start:q0` have keys, whatever colons come later."""
    key = line[at:colon]
    if line.startswith(("[", "{"), colon + 1) or key in _ITEM_KEYS:
        return True
    return len(key) > 2 and meaning(key) is not None  # `q0` and `s` may also be states
