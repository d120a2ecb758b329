"""Mends what stands inside brackets, as in `{a:q1, [0-9]: q2}`.

Every look ahead is bounded, so that a long line costs no more than its length.
"""

import re

from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.mend.anchors import is_reference, skip_properties
from grader.answers.documents.yaml.mend.classes import MEMBERS, NAME, POSIX, POSIX_CLASS
from grader.answers.documents.yaml.mend.edits import Draft, skip_spaces
from grader.answers.documents.yaml.mend.quotes import (
    OPENING_QUOTES,
    closing_quote,
    keep_quoted,
    match_quotes,
    put_in_quotes,
)

DEEPEST = 64
_HASH = "\ue000"  # stands for a # that is no comment, while its line is mended
_BRACKET = re.compile(r"""[\[\]{}]|(?<![^\s,\[{:])(?:"[^"]{0,200}"|'[^']{0,200}')""")

# A value that needs quotes inside brackets: `a?`, `a{2}` or `*`.
_UNSAFE_IN_FLOW = re.compile(r"[\[\]{},?\ue000]|^[#&*!|>'\"%@`:]|^-(?: |$)|:$")
# Brackets that belong to a value: the class `[a-z]`, the count `{2,3}`, the pair `(p, q)`.
_GROUP = POSIX + r"|\[[^\[\]:]{0,200}\]|\{[^{}:]{0,200}\}|\(\w{1,40}(?:, ?[\w\ue000]{1,40}){1,20}\)"
# An unquoted value. It runs to the next comma, but takes in groups: `[ab]{2,3}c`.
_FLOW_TEXT = re.compile(
    rf"(?:\\[^ ,:\]}}]|{_GROUP}|\[{MEMBERS}(?:{NAME}{MEMBERS}){{1,12}}\]"
    rf"|[^\[\]{{}},: \\(]+|[\\(]| (?!#)|:(?![ ,\]}}]|$))*"
)
# A group with more text after it, which is thus no list or map: the `[01]` of `[01]*1`.
_GROUP_THEN_TEXT = re.compile(
    rf"(?!(?:\[[^\]]{{0,200}}|\{{[^}}]{{0,200}})['\"])(?:{_GROUP})(?=[^ ,:\]}}]| +[^ ,:\]}}#\[{{])"
)
# A key with no space after its colon: the `a:` of `{a:q1}`.
_FLOW_TIGHT_KEY = re.compile(rf"(?:{POSIX}|[^\[\]{{}},:]+):")
# A target with no comma before the next symbol: the `q1` of `{a: q1 b: q2}` or `{a:q1 b:q2}`.
_NO_COMMA = re.compile(r"\w{1,40}(?= +\w:(?P<space> ?)[\w\[])")


def mend_brackets(draft: Draft, row: int, at: int) -> tuple[int, int]:
    """Mend from an opening bracket to its partner; return the row and column after that."""
    line = draft.lines[row]
    end = _end_past_a_hash(draft, row, at) if "#" in line else 0
    if not end:
        return _FlowMender(draft).run(row, at)
    draft.lines[row] = line[:at] + line[at:end].replace("#", _HASH) + line[end:]
    after = _FlowMender(draft).run(row, at)
    draft.lines[row] = line
    return after


def _end_past_a_hash(draft: Draft, row: int, at: int) -> int:
    """Where the brackets close, if a # in them must be a symbol, as in `[x #1, #]`; else 0.

    That is so if they close on this line, and the next line cannot go on with them.
    """
    line, depth = draft.lines[row], 0
    draft.budget.spend(len(line) // 16)
    for bracket in _BRACKET.finditer(line, at):
        depth += (bracket[0] in "[{") - (bracket[0] in "]}")
        if not depth:
            break
    if depth or "#" not in line[at : bracket.end()]:
        return 0
    following = (each for each in draft.lines[row + 1 : row + 20] if each.strip()[:1] not in "#")
    below = next(following, "")
    goes_on = skip_spaces(below, 0) > skip_spaces(line, 0) or below.strip()[:1] in ("]", "}", ",")
    return 0 if goes_on else bracket.end()


class _FlowMender:
    """Reads one bracket, comma, colon, key or value at a time."""

    __slots__ = ("_brackets", "_draft", "_is_unquoted", "_key", "_latest")

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._brackets: list[str] = []  # those still open: "{" and "[" after `{a: [p`
        self._latest = ""  # the text read last, which a colon would make a key
        self._key: str | None = None  # from a colon to the next comma: "a" after `{a: p`
        self._is_unquoted = False  # whether the text read last may go on, as `p` of `[p⏎q]` does

    def run(self, row: int, at: int) -> tuple[int, int]:
        draft, brackets = self._draft, self._brackets
        while row < len(draft.lines) and len(brackets) <= DEEPEST:
            draft.budget.spend(1)
            line = draft.lines[row]
            at = skip_properties(draft, line, skip_spaces(line, at))
            character = line[at : at + 1]
            if not character or (character in "#/" and _mend_comment(draft, row, at)):
                row, at = row + 1, 0
            elif character == ",":
                self._key, self._is_unquoted = None, False
                at += 1
            elif character == ":":
                self._key, self._is_unquoted = self._latest, False
                if line[at + 1 : at + 2].strip():  # `{a:q1}`
                    draft.edit(row, at, at + 1, ": ")
                at += 1
            elif character in "[{" and not (brackets and _starts_text(line, at, self._key)):
                brackets.append(character)
                self._key, self._is_unquoted = None, False
                at += 1
            elif character in "]}":
                brackets.pop()
                self._is_unquoted = False
                at += 1
                if not brackets:
                    return row, at
            else:
                row, at = self._text(row, at)
        return len(draft.lines), 0  # the parser will say what is wrong

    def _text(self, row: int, at: int) -> tuple[int, int]:
        """Mend the key or value at `at`; return the row and column after it."""
        draft = self._draft
        line = draft.lines[row]
        character = line[at]
        if self._is_unquoted and character not in "[{":  # more of the same: the `q` of `[p⏎q]`
            return row, at + len(_flow_text(line, at, wants_key=False))
        if character == "?" and self._key is None and line.startswith("? ", at):
            return row, at + 2  # YAML's own mark of a key: `{? a : q1}`
        if character in OPENING_QUOTES and (after := self._quoted(row, at)):
            return after
        if end := self._before_a_missing_comma(line, at):
            draft.edit(row, end, end, ",")
            self._key = None
            return row, end
        wants_key = self._key is None and self._brackets[-1] == "{"
        self._latest = _flow_text(line, at, wants_key)
        end = at + len(self._latest)
        self._is_unquoted = not _UNSAFE_IN_FLOW.search(self._latest)
        if not self._is_unquoted and not is_reference(draft, line, at, end):
            put_in_quotes(draft, row, at, end)
        return row, end

    def _before_a_missing_comma(self, line: str, at: int) -> int:
        """Where that value ends, or 0. `{a: ratio 1:2}` is good YAML, and is left alone."""
        if len(self._key or "") != 1 or not (match := _NO_COMMA.match(line, at)):
            return 0
        return match.end() if match["space"] or line[at - 1] == ":" else 0

    def _quoted(self, row: int, at: int) -> tuple[int, int] | None:
        """The row and column after a string. None for a quote that is a symbol: `[a, ', b]`."""
        draft = self._draft
        line = draft.lines[row]
        if quoted := match_quotes(line, at):
            keep_quoted(draft, row, quoted)
            self._latest = quoted[0][1:-1]
            return row, quoted.end()
        return closing_quote(draft, row, line[at], parent=-1)


def _mend_comment(draft: Draft, row: int, at: int) -> bool:
    """Mend a comment at `at`, and say whether there is one."""
    line = draft.lines[row]
    if line.startswith("//", at) and at == skip_spaces(line, 0):
        draft.edit(row, at, len(line), "")
        return True
    is_symbol = line.startswith(("#:", "#,", "#]"), at)  # `{#: q1}` or `[a, #]`
    if line[at] != "#" or is_symbol:
        return False
    if line[at - 1 : at].strip():  # `[p,# a note`
        draft.edit(row, at, at, " ")
    return True


def _starts_text(line: str, at: int, key: str | None) -> bool:
    """Whether a bracket inside brackets opens a regex, as in `{a: [01]*1}`, and no list or map."""
    if key and meaning(key) == "regex":  # there even `[a-z]` is one, but a lone bracket is not
        return len(_flow_text(line, at, wants_key=False)) > 1
    return bool(POSIX_CLASS.match(line, at) or _GROUP_THEN_TEXT.match(line, at))


def _flow_text(line: str, at: int, wants_key: bool) -> str:
    """The unquoted text at `at`. Of `a:q1` that is all, or just `a` where a key is wanted."""
    match = _FLOW_TEXT.match(line, at)
    end = max(match.end() if match else at, at + 1)
    if wants_key and (tight := _FLOW_TIGHT_KEY.match(line, at, end)):
        is_all_one_key = line.startswith(":", end) and " " not in line[at:end]  # `{a:b: q1}`
        if not is_all_one_key:
            end = tight.end() - 1
    return line[at:end].rstrip(" ")
