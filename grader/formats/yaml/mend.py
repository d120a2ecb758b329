"""Rewrites YAML as people type it into YAML as parsers want it, keeping every line in place.

Tabs, a missing space after a colon and curly quotes are put right, and a value that YAML would
choke on or misread (`[01]*1`, `!+a`) is put in quotes. Well-formed YAML keeps its meaning, except
that `a:b` becomes a key and its value where only a key can stand.
"""

import re
from bisect import bisect_right
from itertools import accumulate

from grader.formats.common.keys import meaning
from grader.formats.yaml.indentation import expand_tabs
from grader.limits import Budget
from grader.regex.posix import LOCALE_CLASS, NAMED_CLASS

# Replacements of equal length, for everything outside quotes.
_LOOK_ALIKES = str.maketrans("\t\f\v\u00a0\u2002\u2003\u2009\u202f\u3000：，", "         :,")
_TIDY = re.compile(
    r"( *)(\w+):(?: \w+| \[[\w, ]*\]| \{(?:\w+: (?:\w+|\[[\w, ]*\])(?:, |(?=\}))){1,40}\})?"
)
_LEAD = re.compile(r"( *)((?:[-–—•?:](?: +|$)|-(?=[\[{][\"']?\w{1,40}[\"']?[,:] ?\S)){0,100})")
_SKIPPED = re.compile(r"(?:---|\.\.\.)(?: *$| +#)|%(?:YAML|TAG) | *(?:$|#(?!: \S+ *$))")
_NOT_YAML = re.compile(r" *(?://(?!:)|```)")
_QUOTED = re.compile(r""""[^"\\]*(?:\\.[^"\\]*)*"|'[^']*(?:''[^']*)*'(?!')""")
_QUOTE_END = {
    '"': re.compile(r'[^"\\]*(?:\\.[^"\\]*)*"'),
    "'": re.compile(r"[^']*(?:''[^']*)*'(?!')"),
}
_CURLY = re.compile(r"""[“”„][^“”"]*[“”"]|"[^“”"]*[“”]|[‘’][^‘’']*[‘’']|'[^‘’']*’""")
_ESCAPE = re.compile(r"""\\(?:[0abtnvfre "/\\N_LP]|x\w\w|u\w{4}|U\w{8}|$)|(\\)""")
# A class with a name in it, as [^[:alpha:]_], or the bare [:alpha:]. A comma before the first name
# marks a list instead, as in [q0, [:alpha:], q1].
_NAME = rf"(?:{NAMED_CLASS}|{LOCALE_CLASS})"
_MEMBERS = r"(?:\\.|[^\[\]\\]){0,60}"
_POSIX = rf"{NAMED_CLASS}|\[(?:\\.|[^\[\]\\,'\"]){{0,60}}(?:{_NAME}{_MEMBERS}){{1,12}}\]"
_POSIX_CLASS = re.compile(_POSIX)
_GROUP_KEY = re.compile(rf"""({_POSIX}|[\[{{][^:"']*[\]}}]) *:""")
_TIGHT_KEY = re.compile(r"[\w'′ ,-]{1,80}:")
_WORD_KEY = re.compile(r"""["']?\w+["']?:(?: |$)|regex:""")
_SPACED_COLON = re.compile(r":(?: |$)")
_BLOCK_SCALAR = re.compile(r"[|>][+-]?[1-9]?[+-]?(?: *$| +#)")
_PROPERTY = re.compile(r"(?:&([\w-]+)|!![a-z]+)(?: +|$)")
_ALIAS = re.compile(r"\*([\w-]+)")
_LINE_END = re.compile(r"(?: *([,;]))?(?: *$| +#)")
_UNSAFE = re.compile(r"[\[\]{},#&*!|>'\"%@`]|[-?:](?: |$)")
_UNSAFE_IN_FLOW = re.compile(r"[\[\]{},?]|^[#&*!|>'\"%@`:]|^-(?: |$)|:$")
_SPACES = re.compile(" *")
# Inside brackets, a value runs to the next comma, but takes in classes, counts and pairs.
# Every look ahead is bounded, so that a long line costs no more than its length.
_GROUP = _POSIX + r"|\[[^\[\]:]{0,200}\]|\{[^{}:]{0,200}\}|\(\w{1,40}(?:, ?\w{1,40}){1,20}\)"
_FLOW_TEXT = re.compile(
    rf"(?:\\[^ ,:\]}}]|{_GROUP}|\[{_MEMBERS}(?:{_NAME}{_MEMBERS}){{1,12}}\]"
    rf"|[^\[\]{{}},: \\(]+|[\\(]| (?!#)|:(?![ ,\]}}]|$))*"
)
_GROUP_THEN_TEXT = re.compile(
    rf"(?!(?:\[[^\]]{{0,200}}|\{{[^}}]{{0,200}})['\"])(?:{_GROUP})(?=[^ ,:\]}}]| +[^ ,:\]}}#\[{{])"
)
_FLOW_TIGHT_KEY = re.compile(rf"(?:{_POSIX}|[^\[\]{{}},:]+):")

DEEPEST = 64
_Edit = tuple[int, int, str]


class Mended:
    """The rewritten lines, and the way back from their columns to those typed."""

    def __init__(self, lines: list[str], budget: Budget, anchors: set[str]) -> None:
        self._typed = expand_tabs(lines)
        self._widened = [len(new) - len(old) for new, old in zip(self._typed, lines)]
        self._lines = [line.translate(_LOOK_ALIKES) if _odd(line) else line for line in self._typed]
        self._edits: dict[int, list[_Edit]] = {}
        self._budget = budget
        self._anchors = anchors
        self._key = (-1, "")  # the column and text of the latest key
        self._folding = 1 << 30  # deeper lines than this continue an unquoted value
        row = 0
        while row < len(lines):
            row = self._line(row) + 1
        self.lines = self._lines.copy()
        self._new_ends: dict[int, list[int]] = {}  # where each edit ends in the rewritten line
        for row, edits in self._edits.items():
            line, at, pieces = self._lines[row], 0, []
            for start, end, text in edits:
                pieces.append(line[at:start] + text)
                at = end
            self._new_ends[row] = list(accumulate(map(len, pieces)))
            self.lines[row] = "".join([*pieces, line[at:]])

    def typed_column(self, row: int, column: int) -> int:
        if edits := self._edits.get(row):
            done = bisect_right(self._new_ends[row], column)
            column += edits[done - 1][1] - self._new_ends[row][done - 1] if done else 0
            if done < len(edits):  # a column inside a replacement stays inside what it replaced
                start, end, _ = edits[done]
                column = min(column, max(start, end - 1))
        return max(column - self._widened[min(row, len(self._widened) - 1)], 0)

    def _edit(self, row: int, start: int, end: int, text: str) -> None:
        self._edits.setdefault(row, []).append((start, end, text))

    def _quote(self, row: int, start: int, end: int, trim: int = 0) -> None:
        text = self._typed[row][start + trim : end - trim]
        self._edit(row, start, end, "'" + text.replace("'", "''") + "'")

    def _line(self, row: int) -> int:
        """Mend the block-style line `row` and what belongs to it; return the last row used."""
        line = self._lines[row]
        tidy = _TIDY.fullmatch(line)
        if tidy and tidy.end(1) <= self._folding:
            self._key = (tidy.end(1), tidy[2])
            self._folding = 1 << 30 if line[-1] in ":]}" else tidy.end(1)
            return row
        if _SKIPPED.match(line):
            if line.startswith("---"):
                self._folding = 1 << 30
            return row
        self._budget.spend(1)
        if _NOT_YAML.match(line):
            self._edit(row, 0, len(line), "")
            return row
        lead = _LEAD.match(line)
        assert lead
        indent, at = lead.span(2)
        if indent > self._folding:
            return row
        self._folding = 1 << 30
        if lead[2]:
            dashes = re.sub("[–—•]", "-", lead[2]) + " " * (lead[2][-1] == "-" and at < len(line))
            if dashes != lead[2]:
                self._edit(row, indent, at, dashes)
            self._key = (indent + len(lead[2].rstrip()) - 1, "")
        is_under_regex = indent > self._key[0] and meaning(self._key[1]) == "regex"
        if not is_under_regex or _WORD_KEY.match(line, at):  # a problem may be called "regex"
            at = self._block_key(row, at, in_list=bool(lead[2]))
        return self._value(row, at)

    def _block_key(self, row: int, at: int, in_list: bool) -> int:
        """Mend a key at `at`, if there is one; return where the value starts."""
        line = self._lines[row]
        if quoted := self._match_quotes(line, at):
            colon = self._skip(line, quoted.end())
            if not line.startswith(":", colon):
                return at
            self._keep_quoted(row, quoted)
            key = quoted[0][1:-1]
        elif line.startswith(("'", '"'), at):
            return at
        elif line.startswith(("[", "{"), at):
            group = _GROUP_KEY.match(line, at)
            if not group or any(group[1].count(a) != group[1].count(b) for a, b in ("[]", "{}")):
                return at
            self._quote(row, *group.span(1))
            key, colon = group[1], group.end() - 1
        else:
            colon = _plain_key_end(line, at, in_list)
            if colon < 0:
                return at
            key = line[at:colon].rstrip()
            if _UNSAFE.match(key) and not self._is_reference(key, 0, len(key)):
                self._quote(row, at, at + len(key))
        if line[colon + 1 : colon + 2].strip():
            self._edit(row, colon, colon + 1, ": ")
        self._key = (at, key)
        return self._skip(line, colon + 1)

    def _value(self, row: int, at: int) -> int:
        line = self._lines[row]
        parent, key = self._key
        at = self._skip_properties(line, at)
        is_regex = meaning(key) == "regex" and not re.match(r"\{(?: *$|[^{}]*:)", line[at:])
        if at >= len(line) or line[at] == "#":
            return row
        if _BLOCK_SCALAR.match(line, at):
            return self._block_scalar(row, parent)
        if quoted := self._match_quotes(line, at):
            if _LINE_END.match(line, quoted.end()):
                self._keep_quoted(row, quoted)
                self._drop_separator(row, quoted.end())
                return row
        elif line[at] in "\"'":
            if closed := self._closing_quote(row, line[at], parent):
                return closed[0]
        elif line[at] in "[{" and not (is_regex or _POSIX_CLASS.match(line, at)):
            kept = len(self._edits.get(row, ()))
            last, end = self._flow(row, at)
            if last < len(self._lines) and self._lines[last].startswith("# ", end):
                self._edit(last, end, end, " ")
                return last
            if self._drop_separator(last, end) or last > row:
                return last
            del self._edits.setdefault(row, [])[kept:]
        comment = line.find(" #", at)
        text = line[at : comment if comment >= 0 else None].rstrip()
        end = at + len(text)
        if self._is_reference(line, at, end):
            return row
        if _UNSAFE.match(text) or _SPACED_COLON.search(text) or text != self._typed[row][at:end]:
            self._quote(row, at, end)
        else:
            self._folding = parent
        return row

    def _flow(self, row: int, at: int) -> tuple[int, int]:
        """Mend from an opening bracket to its partner; return the row and column after that."""
        brackets: list[str] = []
        key: str | None = None  # set between a colon and the next comma
        latest = ""
        is_unquoted = False  # whether the last thing read was a value that may go on
        while row < len(self._lines) and len(brackets) <= DEEPEST:
            line = self._lines[row]
            self._budget.spend(1)
            at = self._skip_properties(line, self._skip(line, at))
            character = line[at : at + 1]
            if not character or (character == "#" and line[at + 1 : at + 2] not in (":", ",", "]")):
                if character and line[at - 1 : at].strip():
                    self._edit(row, at, at, " ")
                row, at = row + 1, 0
            elif line.startswith("//", at) and at == self._skip(line, 0):
                self._edit(row, at, len(line), "")
                row, at = row + 1, 0
            elif is_unquoted and character not in ",:[]{}":
                at += len(_flow_text(line, at, wants_key=False))
            elif character in "]}":
                is_unquoted = False
                brackets.pop()
                at += 1
                if not brackets:
                    return row, at
            elif character in ",:":
                key, is_unquoted = latest if character == ":" else None, False
                if character == ":" and line[at + 1 : at + 2].strip():
                    self._edit(row, at, at + 1, ": ")
                at += 1
            elif line.startswith("? ", at) and key is None:
                at += 2
            elif quoted := self._match_quotes(line, at):
                self._keep_quoted(row, quoted)
                latest, at = quoted[0][1:-1], quoted.end()
            elif character in "\"'" and (closed := self._closing_quote(row, character, -1)):
                row, at = closed
            elif character in "[{" and not (brackets and _starts_text(line, at, key)):
                brackets.append(character)
                key, at, is_unquoted = None, at + 1, False
            else:
                latest = _flow_text(line, at, wants_key=key is None and brackets[-1] == "{")
                end = at + len(latest)
                is_unquoted = not _UNSAFE_IN_FLOW.search(latest)
                if not is_unquoted and not self._is_reference(line, at, end):
                    self._quote(row, at, end)
                at = end
        return len(self._lines), 0  # the parser will say what is wrong

    def _block_scalar(self, row: int, parent: int) -> int:
        for following in range(row + 1, len(self._lines)):
            line = self._lines[following]
            if line.strip():
                if self._skip(line, 0) <= parent:
                    break
                self._lines[following] = self._typed[following]
            row = following
        return row

    def _closing_quote(self, row: int, quote: str, parent: int) -> tuple[int, int] | None:
        """Where a string that runs over several lines ends, if it does so like a string."""
        for following in range(row + 1, len(self._lines)):
            self._budget.spend(1)
            line = self._lines[following]
            if line.strip() not in ("", quote) and self._skip(line, 0) <= parent:
                break
            if match := _QUOTE_END[quote].match(line):
                rest = line[match.end() :].lstrip()
                return (following, match.end()) if rest[:1] in "#,:]}" else None
        return None

    def _keep_quoted(self, row: int, match: re.Match[str]) -> None:
        """Straighten curly quotes, and keep backslashes that YAML has no escape for."""
        start, end = match.span()
        typed = self._typed[row][start:end]
        strays = typed[0] == '"' and "\\" in typed and any(_ESCAPE.findall(typed))
        if match.re is _CURLY or strays:
            self._quote(row, start, end, trim=1)
        elif typed != match[0]:
            self._edit(row, start, end, typed)

    def _drop_separator(self, row: int, at: int) -> bool:
        """Whether the line ends here, but for a comment or a comma left over from JSON."""
        match = _LINE_END.match(self._lines[row], at) if row < len(self._lines) else None
        if match and match[1]:
            self._edit(row, *match.span(1), " ")
        return bool(match)

    def _skip_properties(self, line: str, at: int) -> int:
        while line.startswith(("&", "!!"), at) and (match := _PROPERTY.match(line, at)):
            self._budget.spend(1)
            self._anchors.add(match[1])
            at = match.end()
        return at

    def _is_reference(self, line: str, start: int, end: int) -> bool:
        alias = _ALIAS.fullmatch(line, start, end)
        return bool(alias and alias[1] in self._anchors)

    @staticmethod
    def _match_quotes(line: str, at: int) -> re.Match[str] | None:
        if line[at : at + 1] not in "\"'“”„‘’":
            return None
        return _QUOTED.match(line, at) or _CURLY.match(line, at)

    @staticmethod
    def _skip(line: str, at: int) -> int:
        spaces = _SPACES.match(line, at)
        return spaces.end() if spaces else at


def _odd(line: str) -> bool:
    return not (line.isascii() and line.isprintable())


def _plain_key_end(line: str, at: int, in_list: bool) -> int:
    """The colon that ends an unquoted key, or -1."""
    comment = line.find(" #", at)
    end = comment if comment >= 0 else len(line)
    spaced = _SPACED_COLON.search(line, at, end)
    tight = _TIGHT_KEY.match(line, at, end)
    if not tight:
        return spaced.start() if spaced and spaced.start() > at else -1
    colon = tight.end() - 1
    key = line[at:colon]
    if line[colon + 1 : colon + 2] in ("[", "{") or key in ("id", "from", "token"):
        return colon
    if len(key) > 2 and meaning(key):
        return colon
    return spaced.start() if spaced else -1 if in_list else colon


def _starts_text(line: str, at: int, key: str | None) -> bool:
    """Whether a bracket inside brackets opens a regex rather than a list or map."""
    if key and meaning(key) == "regex":
        return bool(_flow_text(line, at, wants_key=False)[1:])
    return bool(_POSIX_CLASS.match(line, at) or _GROUP_THEN_TEXT.match(line, at))


def _flow_text(line: str, at: int, wants_key: bool) -> str:
    match = _FLOW_TEXT.match(line, at)
    end = max(match.end() if match else at, at + 1)
    tight = _FLOW_TIGHT_KEY.match(line, at, end) if wants_key else None
    if tight and not (line.startswith(":", end) and " " not in line[at:end]):
        end = tight.end() - 1
    return line[at:end].rstrip(" ")
