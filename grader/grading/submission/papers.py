"""An answer as it was handed in, for a person to look at."""

import re
import textwrap
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.answers.documents.keys import fold
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.indentation import indent_of, without_next_comments
from grader.answers.documents.yaml.nodes import Table, Text, key_text
from grader.errors import Place
from grader.grading.submission.archive import File
from grader.grading.submission.candidates import Candidate, Claim
from grader.problems.problem import Problem

MOST_SCAN_BYTES = 64_000_000  # a scan is only passed on, so it may be far larger than an answer
_MOST_REPEATS = 10
# What stands before a written answer: its id, and `text:` or `text: |`.
_ID = re.compile(r"[^:\n]*:")
_TEXT_KEY = re.compile(r"(?i)\s*(?:(?:text|answer) *:)? *(?:[|>][-+]?\d?(?= +#| *\n| *$))?")
_COMMAND = re.compile(r"(?<!\\)\\[A-Za-z]{2,}")


class Piece(NamedTuple):
    """A whole file, or the lines that a file of several answers has for one."""

    file: File
    line: int  # where it starts; 0 for a whole file
    text: str | None  # None for a file that is no text, such as a scan
    is_loose: bool = False  # nothing says which problem it is for

    def content(self) -> bytes:
        """The whole file. Raises a GraderError if it cannot be had."""
        return self.file.read(MOST_SCAN_BYTES)


@dataclass
class Papers:
    """What the search for answers saw. Pieces are cut from it only when they are asked for."""

    files: dict[str, File] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    candidates: defaultdict[str, list[Candidate]] = field(default_factory=lambda: defaultdict(list))
    blanks: defaultdict[str, list[Candidate]] = field(default_factory=lambda: defaultdict(list))
    starts: defaultdict[str, list[Place]] = field(default_factory=lambda: defaultdict(list))
    documents: list[str] = field(default_factory=list)  # scans and prose that name no problem
    essays: list[str] = field(default_factory=list)  # files that are named after a written answer
    doubtful: list[str] = field(default_factory=list)  # other files that may hold any answer

    def take(self, files: list[File]) -> list[File]:
        """The same files, each with a name of its own: a zip may have two of one name."""
        for file in files:
            name = file.name
            while name in self.files:
                name = f"again/{name}"
            self.files[name] = file._replace(name=name)
        return list(self.files.values())

    def pieces(self, problem: Problem) -> list[Piece]:
        """The problem's own; and the files in which a person should look for it."""
        own = _filled(self._cut(each, problem.by_hand) for each in self._own(problem.id))
        if own and not problem.by_hand:
            return own
        names = self.documents if own else [*self.documents, *self._elsewhere(problem)]
        taken = {piece.file.name for piece in own}
        return own + _filled(self._whole(name, True) for name in sorted(set(names) - taken))

    def _own(self, problem: str) -> list[Candidate]:
        """Every file, but only so many of the places where a file repeats the id."""
        found = [*self.candidates.get(problem, ()), *self.blanks.get(problem, ())]
        whole = [each for each in found if not each.place.line]
        parts = [each for each in found if each.place.line][:_MOST_REPEATS]
        return sorted(whole + parts, key=lambda each: each.place[:3])

    def _elsewhere(self, problem: Problem) -> Iterator[str]:
        """A scan or a text that is named after one part may well hold the next."""
        yield from self.doubtful
        for candidates in self.candidates.values() if problem.by_hand else ():
            yield from (each.place.file for each in candidates if each.claim == Claim.UNUSABLE)
        yield from self.essays if problem.by_hand else ()

    def keys_within(self, problems: Iterable[str]) -> Iterator[Place]:
        """The lines with a colon inside these problems' answers, in files of several answers."""
        places = (c.place for name in problems for c in self._own(name))
        for place in (each for each in places if each.line):
            source = self.sources[place.file]
            for row in range(place.line, place.line + self._lines_at(place).count("\n")):
                if ":" in (line := source.lines[row]):
                    yield source.place(row, len(indent_of(line)))

    def _whole(self, name: str, is_loose: bool = False) -> Piece:
        source = self.sources.get(name)
        return Piece(self.files[name], 0, source.text if source else None, is_loose)

    def _cut(self, candidate: Candidate, is_prose: bool) -> Piece:
        place = candidate.place
        if not place.line:
            return self._whole(place.file)
        text = self._lines_at(place)
        if is_prose:
            text = _prose(text, candidate)
        return Piece(self.files[place.file], place.line, text)

    def _lines_at(self, place: Place) -> str:
        """From an id in a file of answers up to the next, without the comments that head that."""
        starts = sorted(each[1:3] for each in self.starts[place.file])
        index = bisect_right(starts, place[1:3])
        all_lines = self.sources[place.file].lines
        last, column = starts[index] if index < len(starts) else (len(all_lines) + 1, 0)
        lines = all_lines[place.line - 1 : max(last - 1, place.line)]
        if last == place.line:  # several answers on one line, as in JSON
            lines[0] = lines[0][: column - 1]
        if last == place.line or (index > 1 and starts[index - 2][0] == place.line):
            lines[0] = lines[0][place.column - 1 :]
        return textwrap.dedent("\n".join(without_next_comments(lines)))


def _filled(pieces: Iterable[Piece]) -> list[Piece]:
    return [piece for piece in pieces if piece.text is None or piece.text.strip()]


def _prose(lines: str, candidate: Candidate) -> str:
    """The text under an id. YAML is trusted only with text in quotes: it would cut other at a #."""
    node = candidate.entry
    if isinstance(node, Table) and [fold(key_text(key)) for key in node.items[::2]] == ["text"]:
        node = node.items[1]
    if isinstance(node, Text) and node.style in ("'", '"'):
        is_typed_in_quotes = node.place.source[node.place.column - 1 :].startswith(node.style)
        is_json = lines.lstrip("{ ").startswith('"') and '"text"' in lines
        loses_latex = node.style == '"' and _COMMAND.search(lines) and not is_json
        if is_typed_in_quotes and not loses_latex:
            return node.text
    if lines.lstrip().startswith("%"):  # LaTeX's `% answer: ID`
        return lines.partition("\n")[2].partition("\\end{document}")[0].strip("\n")
    for opening in (_ID, _TEXT_KEY):
        if match := opening.match(lines):
            lines = lines[match.end() :]
    first, _, rest = lines.partition("\n")
    return f"{first.strip()}\n{textwrap.dedent(rest)}".strip("\n").rstrip()
