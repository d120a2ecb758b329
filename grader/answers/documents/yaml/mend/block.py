"""Walks the lines of block style, each of which is list markers, a key and a value."""

import re
from itertools import compress
from operator import not_

from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.mend.edits import Draft, skip_spaces
from grader.answers.documents.yaml.mend.keys import mend_key
from grader.answers.documents.yaml.mend.tables import mend_table
from grader.answers.documents.yaml.mend.values import mend_value

# A line with nothing to mend, as most are: `start: q0  # a note`, `- [q0, "a,b", q1]` or
# `q0: {'0': q1, '1': [q0, q1]}`.
_QUOTED = r"""(?:"[\w,]*"|'[\w,]*')"""
_LIST = rf"\[[\w, ]*(?:{_QUOTED}[\w, ]*){{0,40}}\]"
_MAP = rf"\{{(?:(?:\w+|{_QUOTED}): (?:\w+|{_QUOTED}|{_LIST})(?:, |(?=\}}))){{0,40}}\}}"
_TIDY = re.compile(
    rf"( *)(?:(?P<key>\w[\w-]*|{_QUOTED}):|-(?= [^ #]))"
    rf"(?: (?:(?P<plain>\w+)|(?P<closed>{_LIST}|{_MAP}|{_QUOTED})))?(?: +(?P<comment>#.*))?"
)
# What a tight dash may stand before: `-[q0, a, q1]` or `-q0, a -> q1`.
_MOVE = r"""[\[{]["']?\w{1,40}["']?[,:] ?\S|[^\W\d]\w{0,40} ?,[^:]{1,80}?(?:->|→)"""
# The markers before an item: `- `, a word processor's `• `, or a tight dash.
_MARKERS = re.compile(rf"(?:[-–—•?:](?: +|$)|-(?={_MOVE})){{1,100}}")
_DASHES = str.maketrans("–—•", "---")
# What follows the # of a move on that symbol: `#: q1`, `# : [q1, X, R]` or `#: {R: q1}  # a note`.
_ROW_OF_A_HASH = r" *: (?:\S+ *$|\S.{0,80}(?:, ?[LRS][\])]?|[\]}])(?: *$| +# ))"
# A line without data: `---`, `%YAML 1.2`, a blank or a comment.
_SKIPPED = re.compile(rf"(?:---|\.\.\.)(?: *$| +#)|%(?:YAML|TAG) | *(?:$|#(?!{_ROW_OF_A_HASH}))")
# A line to blank out: a `// comment` or a Markdown fence.
_NOT_YAML = re.compile(r" *(?://(?!:)|```)")
# A key beyond doubt, even where a regex is expected: `alphabet: ` or `regex:`.
_WORD_KEY = re.compile(r"""["']?\w[\w,-]*["']?:(?: |$)|regex:""")

_NO_FOLDING = 1 << 30  # deeper than any line


def is_comment(line: str) -> bool:
    return line.lstrip().startswith("#") and bool(_SKIPPED.match(line))


class BlockMender:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._key = (-1, "")  # the column and text of the latest key; a dash is a key with no text
        self._folding = _NO_FOLDING  # deeper lines than this continue an unquoted value

    def run(self) -> None:
        draft = self._draft
        tidy = list(map(_TIDY.fullmatch, draft.typed))
        untidy_lines = compress(draft.lines, map(not_, tidy))
        if all(map(_SKIPPED.match, untidy_lines)):
            return
        row = 0
        while row < len(tidy):
            match = tidy[row]
            if match and match.end(1) <= self._folding:
                row = self._pass_over(row, match) + 1
            else:
                row = self._line(row) + 1

    def _pass_over(self, row: int, tidy: re.Match[str]) -> int:
        """As `_line`, for a line that needs no edit."""
        indent = tidy.end(1)
        self._key = (indent, (tidy["key"] or "").strip("'\""))
        self._folding = indent if tidy["plain"] else _NO_FOLDING
        if tidy["plain"] or tidy["closed"]:
            return row
        at = tidy.start("comment") if tidy["comment"] else tidy.end()
        return mend_table(self._draft, row, at, *self._key)

    def _line(self, row: int) -> int:
        """Mend the block-style line `row` and what belongs to it; return the last row used."""
        draft = self._draft
        line = draft.lines[row]
        if _SKIPPED.match(line):
            if line.startswith("---"):
                self._folding = _NO_FOLDING
            return row
        draft.budget.spend(1)
        if _NOT_YAML.match(line):
            draft.edit(row, 0, len(line), "")
            return row
        indent = at = skip_spaces(line, 0)
        if indent > self._folding:  # more of the value above
            return row
        if markers := _MARKERS.match(line, indent):
            self._mend_markers(row, markers)
            at = markers.end()
        parent, key = self._key
        # Under `regex:`, the line `a:b` is the regex. But a problem may be called "regex" too.
        is_regex = indent > parent and meaning(key) == "regex" and not _WORD_KEY.match(line, at)
        if not is_regex and (found := mend_key(draft, row, at, in_list=bool(markers))):
            key, value_at = found
            parent, at = at, value_at
            self._key = (parent, key)
        last, may_go_on = mend_value(draft, row, at, parent, key)
        self._folding = parent if may_go_on else _NO_FOLDING
        return last

    def _mend_markers(self, row: int, markers: re.Match[str]) -> None:
        """`• q0` becomes `- q0`, and `-[q0, a, q1]` gains its space."""
        typed, (start, end) = markers[0], markers.span()
        dashes = typed.translate(_DASHES)
        if typed.endswith("-") and end < len(self._draft.lines[row]):
            dashes += " "
        if dashes != typed:
            self._draft.edit(row, start, end, dashes)
        last_marker = start + len(typed.rstrip()) - 1
        self._key = (last_marker, "")
