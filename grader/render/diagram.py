"""Pictures of automata and parse trees, drawn by Graphviz."""

import os
import re
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from grader.answers.formats.dot.writer import NO_HIGHLIGHT, Highlight, to_dot, trees_to_dot
from grader.answers.shown import Graph, ParseTree
from grader.errors import fault, too_large
from grader.limits import Budget
from grader.problems.results.result import Exhibit
from grader.theory.automata.nfa import NFA
from grader.theory.automata.runs import trace

# (states, edges). Past the first, a picture is too fine for a page; past the second, too slow.
FOR_A_PAGE = (30, 100)
ON_REQUEST = (150, 400)


def highlight(nfa: NFA, word: str | None) -> Highlight:
    if word is None:
        return NO_HIGHLIGHT
    run = trace(nfa, word, Budget())
    states = {state for move in run.moves for state in (move.source, move.target)}
    return Highlight(
        states or set(run.stages[0]), {(move.source, move.target) for move in run.moves}
    )


@contextmanager
def _quietly() -> Iterator[None]:
    """Graphviz's font libraries write warnings straight to the process's standard error."""
    sys.stderr.flush()
    saved = os.dup(2)
    try:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)


def draw(
    nfa: NFA,
    form: str,
    word: str | None = None,
    tokens: Mapping[int, str] | None = None,
    most: tuple[int, int] = ON_REQUEST,
) -> bytes:
    """An "svg", "png" or "pdf" file, with the run of `word` marked."""
    _refuse_large(nfa, most)
    return _render(to_dot(nfa, highlight(nfa, word), tokens), form)


def draw_picture(
    shown: Graph | list[ParseTree], form: str, most: tuple[int, int] = ON_REQUEST
) -> bytes:
    if isinstance(shown, Graph):
        _refuse_large(shown.outline, most)
        run = Highlight({state for arrow in shown.run for state in arrow}, shown.run)
        return _render(to_dot(shown.outline, run, labels=shown.labels), form)
    if sum(len(tree.labels) for tree in shown) > 2 * most[1]:
        raise too_large(f"this tree is too large to draw: the most is {2 * most[1]} nodes")
    return _render(trees_to_dot(shown), form)


def _refuse_large(nfa: NFA, most: tuple[int, int]) -> None:
    if len(nfa.names) > most[0] or len({(m.source, m.target) for m in nfa.moves}) > most[1]:
        text = f"this is too large to draw: the most is {most[0]} states and {most[1]} edges"
        raise too_large(text)


def _render(dot: str, form: str) -> bytes:
    try:
        import pygraphviz
    except ImportError as error:
        text = (
            f"drawing needs pygraphviz, which could not be loaded ({error}). Install Graphviz and "
            'a C compiler, and then this package with its "pictures" extra. '
            '"grader convert --to dot" works without it.'
        )
        raise fault("usage", text) from None

    graph = pygraphviz.AGraph(string=dot)
    if form == "png":
        graph.graph_attr.update(dpi="110", size="20,20")
    with _quietly():
        picture: bytes = graph.draw(format=form, prog="dot")
    return picture


def picture(exhibit: Exhibit | None, form: str) -> bytes | None:
    """A picture for feedback, or None. Whatever goes wrong here must not reach the grade."""
    if exhibit is None or exhibit.shown is None:
        return None
    try:
        if exhibit.nfa:
            return draw(exhibit.nfa, form, exhibit.word, exhibit.tokens, FOR_A_PAGE)
        shown = exhibit.shown.legible().picture(exhibit.word)
        return draw_picture(shown, form, FOR_A_PAGE) if shown else None
    except Exception:
        return None


def inline_svg(exhibit: Exhibit) -> str | None:
    """An <svg> element without the ids and titles that would clash on a page."""
    data = picture(exhibit, "svg")
    if not data or b"<svg" not in data:
        return None
    text = data.decode("utf-8", "replace")
    text = re.sub(r"<!--.*?-->\n|<title>.*?</title>\n", "", text[text.index("<svg") :])
    # It shrinks to fit a narrow screen, but only so far; past that it scrolls.
    if width := re.match(r'<svg width="(\d+)pt"', text):
        text = f'<svg style="min-width: {int(width[1]) * 0.6:.0f}px"{text.removeprefix("<svg")}'
    return re.sub(r'<g id="\w+"', "<g", text)
