"""LaTeX: automata as TikZ pictures, and whole homeworks whose answers are marked.

No LaTeX library is used. pylatexenc recurses on nested groups and has no bound on its work, and
TikZ's paths, which are most of the task, would be plain text to it.
"""

import re

from grader.answers.answer import Answer, Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.source import Source
from grader.answers.drawing import Drawing
from grader.answers.formats.format import Embedded, Format, Part, WantsRegex
from grader.answers.formats.tikz.writer import to_tikz
from grader.answers.formats.yaml.writer import scalar
from grader.errors import Place
from grader.limits import Limits
from grader.notation.latex.printing import printed

_SIGN = re.compile(
    r"\\(?:begin ?\{(?:tikzpicture|document)\}|documentclass\b|usepackage\b|tikz(?:set|style)?\b"
    r"|(?:re)?newcommand\b|def\\[A-Za-z]|node ?(?:\([^()\n]{0,40}\) ?)?\[[^\]\n]{0,200}\bstate\b)"
    r"|%[% \t]{0,20}(?i:answer)[ \t]{0,9}:"
)
_OTHER_SYNTAX = re.compile(
    r"""\A\s*(?:<[?!a-z]|\{\s*"|\[\s*\{|(?:strict )?digraph\b)"""
    r"""|^[ \t]*["']?(?:answers|transitions|regex|delta|problems)["']?[ \t]*:"""
    r"|:[ \t]+[|>][-+]?[ \t]*$",
    re.MULTILINE,
)


def recognizes(source: Source) -> bool:
    """A sign of LaTeX counts unless it lies in a comment or a value of another format."""
    text = source.text
    if "\\" not in text and "$" not in text:
        return False
    is_found = False
    for match in _SIGN.finditer(text):
        before = text[max(match.start() - 300, 0) : match.start()].rpartition("\n")[2]
        if not before:
            return True
        is_found = is_found or not re.search(r"(?<!\\)#(?!\d)|(?<!:)//", before)
    return is_found and not _OTHER_SYNTAX.search(text)


# The reader is slow to import, so it waits for a file that needs it.
def read(source: Source, reading: Reading) -> Answer | Drawing:
    from grader.answers.formats.tikz import homework

    return homework.read(source, reading)


def split(
    source: Source, limits: Limits, wants_regex: WantsRegex
) -> list[Part] | Embedded | Source:
    from grader.answers.formats.tikz import homework

    return homework.split(source, limits, wants_regex)


def only_answer(source: Source, limits: Limits) -> Embedded | Source:
    from grader.answers.formats.tikz import homework

    return homework.only_answer(source, limits)


def line_after(source: Source, mark: Place) -> Source | None:
    """What the first line of text after a mark prints, where it stands in the file."""
    for row, line in enumerate(source.lines[mark.line :], mark.line):
        if re.match(r"\s*%[% \t]*(?i:answer)\s*:", line):
            break
        line = re.sub(r"(?<!\\)%.*|^\s*\\item\b(?:\[[^]]*\])?", "", line)
        if words := printed(line).text.strip():
            return Source(source.name, "\n" * row + scalar(words))
    return None


FORMAT = Format(
    "tikz",
    (".tikz", ".tex"),
    recognizes=recognizes,
    read=read,
    writers={Automaton: lambda answer, _: to_tikz(answer.nfa, answer.layout)},
    comment_sign="%",
    split=split,
    companions=(
        *(".pdf", ".dvi", ".xdv", ".aux", ".log", ".out", ".toc", ".lof", ".lot", ".fls"),
        *(".synctex.gz", ".synctex", ".fdb_latexmk", ".bbl", ".blg", ".bcf", ".run.xml"),
        *(".sty", ".cls", ".bib", ".bst", "latexmkrc"),
    ),
)
