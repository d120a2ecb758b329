"""An answer as a page shows it: a diagram, or a table where there can be none, or its text."""

from typing import NamedTuple

from grader.answers.shown import Grid
from grader.phrases import plural, printable, shorten
from grader.problems.results.result import Exhibit
from grader.render.diagram import inline_svg


class Figure(NamedTuple):
    svg: str | None = None  # made by Graphviz, which escapes the text in it
    grid: Grid | None = None
    text: str = ""
    description: str = ""
    word: str | None = None
    sentence: str = ""
    tree: str | None = None  # the word's parse trees, made as `svg` is
    note: str = ""
    legend: str = "→ start, * accepting"  # of the grid


def figure(exhibit: Exhibit | None) -> Figure | None:
    if exhibit is None:
        return None
    shown = exhibit.shown
    if shown is None:
        return Figure(sentence=exhibit.text)
    svg, grid = inline_svg(exhibit), shown.grid()
    text, word = printable(shorten(shown.text, 2000), keep="\n"), exhibit.word if svg else None
    if shown.diagram:
        description = f"An automaton of {plural(len(shown.diagram.names), 'state')}"
        return Figure(svg, grid, description=description, word=word)
    if grid is None:
        return Figure(text=text, tree=svg, word=word)
    found = Figure(svg, grid, description=shown.description, word=word, note=shown.note)
    return found if shown.can_accept else found._replace(legend="→ start")
