"""Things that students hand in which are not finite automata or regexes, recognized by content."""

import re

from grader.errors import GraderError, Place, fault
from grader.notation.charset import CharSet
from grader.notation.signs import EMPTY_WORD_NAMES

HAND_IN = (
    "hand in the automaton or regex itself: as YAML, a transition table, a JFLAP .jff file, "
    "or the source of a TikZ or DOT drawing"
)

PROSE = "this is prose, not a regex or an automaton; hand in the answer alone"
STRONG_OPERATOR = re.compile(r"[|+∪∣]|(?<=[\w)\]}])[*∗]")

# How the files begin that a browser can show, by their usual ending.
VIEWABLE = {
    ".pdf": rb"\s*%PDF-",
    ".png": rb"\x89PNG",
    ".jpg": rb"\xff\xd8\xff",
    ".gif": rb"GIF8[79]a",
    ".webp": rb"RIFF....WEBP",
    ".bmp": rb"BM....\0\0",
}
SVG = r"\A\s*(?:<[?!][^>]*>\s*)*<svg"
_SIGNATURES = [
    (re.compile(pattern, re.DOTALL), name)
    for pattern, name in [
        *((start, "a PDF" if end == ".pdf" else "a picture") for end, start in VIEWABLE.items()),
        (rb"II\*\0|MM\0\*", "a picture"),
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
_MERMAID = "a Mermaid diagram"
_PROGRAM = "the source code of a program"
_TEXTS = [
    (re.compile(pattern, re.MULTILINE), name)
    for pattern, name in [
        (r"(?i)\A\s*<(?:!doctype html|html|meta|head|body|p>|div)", "a web page or a text entry"),
        (SVG, "a picture"),
        (r"\A\s*(?:<[?!][^>]*>\s*)*<mx(?:file|GraphModel)", "a draw.io diagram"),
        (r"\A\s*(?:<[?!][^>]*>\s*)*<graphml", "a GraphML diagram"),
        (r"\A\s*(?:<[?!][^>]*>\s*)*<scxml", "an SCXML state chart"),
        (r'\A\s*\{\s*"type": *"excalidraw', "an Excalidraw drawing"),
        (
            r'\A\s*\{\s*"(?:cells": *\[\s*\{\s*"(?:cell_type|attach)|nbformat")',
            "a Jupyter notebook",
        ),
        (r"\Aversion https://git-lfs", "a Git LFS pointer to a file"),
        (r"\A\s*(?:https?://[\w.-]+/[\w/.?=&%#~:-]*\s*\Z|\[InternetShortcut\])", "a link"),
        (r"\A(?:#!.{0,40}\b(?:python|bash|sh|node|ruby|perl)|#include *[<\"]|<\?php)", _PROGRAM),
    ]
]
# What may come before a file's first statement: comments, a docstring, a fence, a title block.
_PREAMBLE = re.compile(
    r"(?:\s|(?:#(?!include)|//|%|```).*|/\*(?s:.*?)\*/|\"{3}(?s:.*?)\"{3}|---\ntitle:.*\n---)*"
)
# Only the first statement counts, since an answer's remarks may quote anything.
_OPENINGS = [
    (re.compile(pattern), name)
    for pattern, name in [
        (r"stateDiagram\b|(?:graph|flowchart) +(?:LR|RL|T[BD]|BT) *(?:[;\n]|\Z)", _MERMAID),
        (r"@start(?:uml|dot)\b", "a PlantUML diagram"),
        (
            r"from [\w.]+ import [\w*(]|import [\w.]+(?:\.\*;|;| as \w+|(?:, *\w+)*) *\n\s*\S",
            _PROGRAM,
        ),
        (r"import .{1,200} from ['\"]|#include *[<\"]|using (?:System|namespace)\b", _PROGRAM),
        (r"package (?:[\w.]+;|main\n)|module [A-Z][\w.]* where|\(define \(?\w", _PROGRAM),
        (
            r"(?:def|fn|func|function|int|void|bool) \w+ ?\(.*\).{0,40}(?::|\s\{|(?<=\))\{) *\n",
            _PROGRAM,
        ),
        (r"(?:public )?class \w+(?:\s*\{\s|(?:\(\w*\))?:\s+(?:def |\"{3}))", _PROGRAM),
        (r"(?:export )?(?:const|let|var) \w+ *= *(?:[\[{]\s|new |require\()", _PROGRAM),
        (r"\w+ *= *(?:(?:DFA|NFA|dict)\(|\{\s*['\"]\w+['\"] *:)", _PROGRAM),
    ]
]
# A line of an answer in YAML, a table or another drawing. Beside it, Mermaid only illustrates.
_ANSWER_LINE = re.compile(
    r"(?im)^[ \t]*(?:\"?(?:answers|transitions|delta|regex|table)\"?:|\||digraph|\\begin)"
)
_MACHINES = {
    "pda": "a pushdown automaton",
    "turing": "a Turing machine",
    "turingbb": "a Turing machine",
    "grammar": "a grammar",
    "mealy": "a Mealy machine",
    "moore": "a Moore machine",
    "transducer": "a Mealy or Moore machine",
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
    """The name of a known kind of text that holds no answer that we can read."""
    head = text[:5000]
    if kind := next((name for pattern, name in _TEXTS if pattern.match(head)), None):
        return kind
    preamble = _PREAMBLE.match(head)
    at = preamble.end() if preamble else 0
    kind = next((name for pattern, name in _OPENINGS if pattern.match(head, at)), None)
    if kind == _MERMAID or (kind is None and "\n```mermaid" in head):
        return None if "```" in head and _ANSWER_LINE.search(text) else _MERMAID
    return kind


def is_prose(text: str, alphabet: CharSet | None) -> bool:
    """Whether a text that is no regex is mostly English, as in "It is regular"."""
    words = foreign_words(text, alphabet)
    english = [word for word in words if len(word) > 1 and word.isalpha() and len(set(word)) > 1]
    operators = len(STRONG_OPERATOR.findall(text))
    is_mostly_words = 2 * len(english) > len(_words(text)) and " " in text
    return is_mostly_words and len(english) > (2 + 2 * operators if operators else 1)


def foreign_words(text: str, alphabet: CharSet | None) -> list[str]:
    return [word for word in _words(text) if not (alphabet and all(map(alphabet.has, word)))]


def _words(text: str) -> list[str]:
    """Without the names that a regex may use: those that it defines, and "eps"."""
    defined = {*re.findall(r"(?m)(?:^|;)[ \t]{0,40}(\w+) ?=", text), *EMPTY_WORD_NAMES}
    return [word for word in re.findall(r"(?<![\w\\])\w+", text) if word not in defined]


def wrong_file(kind: str, place: Place) -> GraderError:
    return fault("wrong-file", f"this is {kind}, which cannot be graded; {HAND_IN}", place)


def wrong_machine(kind: str, place: Place) -> GraderError:
    name = _MACHINES.get(kind.lower(), f'a JFLAP file of type "{kind[:40]}"')
    text = f"this is {name}; hand in a finite automaton or a regular expression"
    return fault("wrong-kind", text, place)
