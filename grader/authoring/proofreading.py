"""Finds what would be missing or garbled in an assignment's prompts, description and solutions."""

import re
from collections.abc import Iterator

from grader.errors import GraderError, Message, located
from grader.grading.assignment.assignment import Assignment
from grader.problems.results.prose import Prose
from grader.render.typesetting.markdown import Document
from grader.render.typesetting.mathml import read_formula
from grader.render.typesetting.pictures import data_uri

# $a^n$, \Sigma or \{, but not the $ and \d of a regex.
_LATEX = re.compile(
    r"\$[^$\s][^$\n]*[\^_\\][^$\n]*\$|\$[A-Za-z]\$"
    r"|\\(?:Sigma|(?:var)?epsilon|delta|mid|in|[lgn]eq?|cup|cap|emptyset|[lc]dots"
    r"|(?:text|math)[a-z]*)(?![A-Za-z])"
)
_COMMAND = re.compile(r"\\[A-Za-z]{2,}")


def _all_prose(assignment: Assignment) -> list[Prose]:
    found = [assignment.description]
    for problem in assignment.problems:
        found += [*problem.public_prose(), problem.own_solution]
        found += [each.text for each in problem.rubric()]
        found += [problem.group.solution] if problem.group else []
    return list(dict.fromkeys(found))


def prose_faults(assignment: Assignment) -> Iterator[Message]:
    for prose in _all_prose(assignment):
        for node in Document(prose.text).root.walk() if prose.is_markdown else ():
            if node.type == "image":
                address = str(node.attrs["src"])
                try:
                    data_uri(prose.folder, address)
                except GraderError as error:
                    yield from located(error, prose.place_of(address)).messages


def prose_warnings(assignment: Assignment) -> Iterator[Message]:
    has_suggested = False
    for prose in _all_prose(assignment):
        yield from prose.warnings
        if prose.is_markdown:
            yield from _unrendered(prose)
        elif not has_suggested and (latex := _LATEX.search(prose.text)):
            has_suggested = True
            text = 'this looks like LaTeX, which format 1 shows as typed; put "format: 2" at the '
            text += "top of the file to have $…$ set as mathematics"
            yield Message("prose-latex", text, prose.place_of(latex[0]))


def _unrendered(prose: Prose) -> Iterator[Message]:
    document = Document(prose.text)
    for piece in document.lifted:
        if piece.kind in ("math", "display"):
            try:
                read_formula(piece.content)
            except GraderError as error:
                text = f"this formula will be shown as typed, since {error}"
                yield Message("mathematics", text, prose.place_of(piece.typed))
    texts = [node.content for node in document.root.walk() if node.type == "text"]
    if command := _COMMAND.search("\n".join(texts)):
        text = f"{command[0]} is not between two $ signs, so it will be shown as typed"
        yield Message("mathematics", text, prose.place_of(command[0]))
    if picture := re.search(r"!\[[^\]]*\]\([^)]*\.\w{3,4}\)", "\n".join(texts)):
        text = "this will be shown as typed; put a file's name in <…> if it has spaces"
        yield Message("picture", text, prose.place_of(picture[0]))
