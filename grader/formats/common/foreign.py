"""Things that students hand in which are not finite automata or regexes, recognized by content."""

import re

from grader.errors import GraderError, Place, fault

HAND_IN = "hand in the automaton or regex itself, as a YAML text file or a JFLAP .jff file"

_SIGNATURES = [
    (re.compile(pattern, re.DOTALL), name)
    for pattern, name in [
        (rb"\s*%PDF-", "a PDF"),
        (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|BM....\0\0", "a picture"),
        (rb"....ftyp", "a picture or video"),
        (rb"\xd0\xcf\x11\xe0", "a Word or other Office document"),
        (rb"\{\\rtf", "a rich-text (Word or TextEdit) document"),
        (rb"\x1f\x8b|Rar!|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY|.{257}ustar", "an archive other than a zip"),
        (rb"\xac\xed\0\x05", "a file from JFLAP 3 or older"),
    ]
]
_ZIPPED = {
    b"word/document": "a Word document",
    b"xl/workbook": "an Excel workbook",
    b"ppt/presentation": "a PowerPoint file",
    b"application/vnd.oasis": "an OpenDocument file",
    b"Index/Document.iwa": "a Pages document",
}
_TEXTS = [
    (re.compile(pattern, re.MULTILINE), name)
    for pattern, name in [
        (r"(?i)\A\s*<(?:!doctype html|html|meta|head|body|p>|div)", "a web page or a text entry"),
        (r"\A\s*(?:<[?!][^>]*>\s*)*<svg", "a picture"),
        (r"\A\s*(?:[A-Z]\w?|<\w+>) *(?:->|→|::=)", "a grammar"),
    ]
]
_MACHINES = {
    "pda": "a pushdown automaton",
    "turing": "a Turing machine",
    "turingbb": "a Turing machine",
    "grammar": "a grammar",
    "mealy": "a Mealy machine",
    "moore": "a Moore machine",
    "lsystem": "an L-system",
}


def is_zip(data: bytes) -> bool:
    return data[:4] in (b"PK\x03\x04", b"PK\x05\x06")


def binary_kind(data: bytes) -> str | None:
    """The name of a known file type that cannot hold an answer."""
    if is_zip(data):
        # An office document opens with its own manifest; a zip that holds one does not.
        if not any(mark in data[:200] for mark in (b"[Content_Types]", b"_rels/", *_ZIPPED)):
            return None
        return next((name for mark, name in _ZIPPED.items() if mark in data), "an Office document")
    return next((name for pattern, name in _SIGNATURES if pattern.match(data[:400])), None)


def text_kind(text: str) -> str | None:
    return next((name for pattern, name in _TEXTS if pattern.search(text[:5000])), None)


def wrong_file(kind: str, place: Place) -> GraderError:
    return fault("wrong-file", f"this is {kind}, which cannot be graded; {HAND_IN}", place)


def wrong_machine(kind: str, place: Place) -> GraderError:
    name = _MACHINES.get(kind.lower(), f'a JFLAP file of type "{kind[:40]}"')
    text = f"this is {name}; hand in a finite automaton or a regular expression"
    return fault("wrong-kind", text, place)
