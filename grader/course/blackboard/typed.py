"""The plain text of what a student typed into Blackboard's editor, which saves HTML."""

import re
from collections.abc import Collection
from html.parser import HTMLParser

TAG = re.compile(r"</?[A-Za-z][^<>]*>")
_LINES = {"p", "div", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
# Any other tag may carry meaning that its text lacks: a picture, a table, an exponent.
_STYLES = {"span", "font", "b", "strong", "i", "em", "u", "code", "tt", "a", "br"}


def typed_text(markup: str, attached: Collection[str]) -> str | None:
    """None if plain text cannot hold it. Links to the files `attached` are left out."""
    if not TAG.search(markup):
        return markup
    reader = _Reader(attached)
    try:
        reader.feed(markup)
        reader.close()
    except (AssertionError, NotImplementedError):  # how the parser refuses a broken declaration
        return None
    text = "".join(reader.parts).replace("\xa0", " ")
    return text.strip("\n").rstrip() if reader.is_plain else None


class _Reader(HTMLParser):
    def __init__(self, attached: Collection[str]) -> None:
        super().__init__()
        self.attached = attached
        self.parts: list[str] = []
        self.is_plain = True
        self.in_link = self.in_pre = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        is_struck_or_raised = re.search(
            "line-through|vertical-align: *su", dict(attrs).get("style") or ""
        )
        if is_struck_or_raised or tag not in _LINES | _STYLES:
            self.is_plain = False
        self.in_link |= tag == "a"
        self.in_pre |= tag == "pre"
        if tag == "br":
            self.parts.append("\n")
        elif tag in _LINES:
            self._end_line()

    def handle_endtag(self, tag: str) -> None:
        self.in_link &= tag != "a"
        self.in_pre &= tag != "pre"
        if tag in _LINES:
            self._end_line()

    def handle_data(self, data: str) -> None:
        if self.in_link and data.strip() in self.attached:
            return
        if not self.in_pre:  # a line break in the HTML itself is not one that the student typed
            data = re.sub(r"^\n[ \t\n]*", "", data) if self._at_line_start() else data
            data = data.replace("\n", " ")
        if data:
            self.parts.append(data)

    def _at_line_start(self) -> bool:
        return not self.parts or self.parts[-1].endswith("\n")

    def _end_line(self) -> None:
        if not self._at_line_start():
            self.parts.append("\n")
