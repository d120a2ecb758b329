"""What was handed in, in a form that the page can show without running any of it."""

import hashlib
import re
from html.parser import HTMLParser

from grader.answers.documents.foreign import SVG, VIEWABLE
from grader.answers.documents.source import decode
from grader.answers.plain_data import Document
from grader.course.graded import Attachments
from grader.errors import GraderError
from grader.grading.submission.papers import Piece
from grader.phrases import plain_spaces, plural, printable

_LONGEST_TEXT = 100_000
_MOST_PIECES = 40  # a student may hand in a whole project folder
# Other files are offered for download. Any other ending, which might be run, becomes .bin.
_SAVED = re.compile(r"(?i)\.(?:docx?|odt|rtf|pages|pptx|xlsx|heic|heif|tiff?|zip|txt)$")


class _PageText(HTMLParser):
    """The words of what was typed into a platform's own editor."""

    def __init__(self, markup: str) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.is_hidden = False
        self.feed(markup)
        self.close()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        named = dict(attrs)
        self.is_hidden = tag in ("style", "script", "title")
        if tag == "img":  # an equation editor keeps its LaTeX here
            self.parts.append(f"[picture: {named.get('alt') or named.get('title') or ''}]")
        elif tag in ("p", "br", "div", "li", "tr", "pre", "h1", "h2", "h3", "h4"):
            self.parts.append("\n")
        else:
            self.parts.append({"sup": "^(", "sub": "_(", "td": "\t"}.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        self.is_hidden = False
        self.parts.append(")" if tag in ("sup", "sub") else "")

    def handle_data(self, data: str) -> None:
        if not self.is_hidden:
            self.parts.append(data)


def _readable(name: str, text: str) -> str:
    if not name.lower().endswith((".html", ".htm")):
        return text
    try:
        words = "".join(_PageText(text).parts)
    except AssertionError:  # as the parser refuses some broken markup
        return text
    return re.sub(r"\n\s*\n", "\n\n", words).strip() or text


def _attach(content: bytes, suffix: str, attachments: Attachments) -> str:
    name = hashlib.sha256(content).hexdigest()[:16] + suffix
    attachments[name] = content
    return name


def _text(name: str, text: str, attachments: Attachments) -> Document:
    if re.match(SVG, text[:5000]) and len(text) <= 20 * _LONGEST_TEXT:
        return {"drawing": text}  # only ever shown as a picture, where its scripts cannot run
    text = _readable(name, text)
    shown: Document = {"text": printable(plain_spaces(text[:_LONGEST_TEXT]), keep="\n\t")}
    if len(text) > _LONGEST_TEXT:
        shown["file"] = _attach(text.encode(errors="replace"), ".txt", attachments)
    return shown


def _content(piece: Piece, attachments: Attachments) -> Document:
    name = piece.file.name
    if piece.text is not None:
        return _text(name, piece.text, attachments)
    try:
        content = piece.content()
    except GraderError as error:
        is_large = error.messages[0].code == "wrong-file"
        return {"trouble": "the file is too large" if is_large else error.messages[0].text}
    # Told by content, since a name could pass a web page off as a picture.
    for suffix, start in VIEWABLE.items():
        if re.match(start, content[:400], re.DOTALL):
            return {"file": _attach(content, suffix, attachments)}
    try:
        return _text(name, decode(name, content).text, attachments)
    except GraderError:
        ending = _SAVED.search(name)
        return {"file": _attach(content, ending[0].lower() if ending else ".bin", attachments)}


def pieces_json(pieces: list[Piece], attachments: Attachments) -> list[Document]:
    """Each is a `Piece` of web/types.js. A file that goes with one is put into `attachments`."""
    shown = [
        {"name": printable(each.file.name), "line": each.line, "loose": each.is_loose}
        | _content(each, attachments)
        for each in pieces[:_MOST_PIECES]
    ]
    if rest := pieces[_MOST_PIECES:]:
        name = plural(len(rest), "more file")
        shown.append({"name": name, "line": 0, "loose": False, "trouble": "they are too many"})
    return shown
