"""Tabs in indentation: finding the width that the writer's editor showed."""

import re

_INDENT = re.compile("[ \t\u00a0\u2002\u2003\u3000]*")
_WIDTHS = (4, 8, 2, 3, 1)


def expand_tabs(lines: list[str]) -> list[str]:
    """`lines` with their indentation in spaces, at the tab width that makes them nest best."""
    if "\t" not in "".join(lines):
        return lines
    parts = [(indent := indent_of(line), line[len(indent) :]) for line in lines]
    content = [(indent, rest) for indent, rest in parts if rest.strip() and rest[0] != "#"]
    width = min(_WIDTHS, key=lambda each: _oddities(content[:2000], each))
    return [" " * len(indent.expandtabs(width)) + rest for indent, rest in parts]


def indent_of(line: str) -> str:
    match = _INDENT.match(line)
    return match[0] if match else ""


def _oddities(content: list[tuple[str, str]], width: int) -> int:
    """How many lines sit where the line before gives no reason to."""
    count = 0
    levels = [0]
    opens = may_open = False
    for indent, rest in content:
        depth = len(indent.expandtabs(width))
        if depth > levels[-1]:
            if not may_open:
                count += 1
            levels.append(depth)
        else:
            if opens and not (rest[0] == "-" and depth == levels[-1]):
                count += 1
            while levels[-1] > depth:
                levels.pop()
            if levels[-1] != depth:
                count += 1
        last = rest.split(" #")[0].rstrip()[-1:]
        opens = last == ":"
        may_open = last in ":|>[{," or rest[0] == "-"
    return count


def without_next_comments(lines: list[str]) -> list[str]:
    """An id's line and those below it, less the blank lines and comments that head the next id."""
    depth, end = len(indent_of(lines[0])), len(lines)
    while end > 1 and (last := lines[end - 1])[: depth + 1].strip()[:1] in ("", "#"):
        if last.strip() and len(indent_of(last)) > depth:
            break
        end -= 1
    return lines[:end]
