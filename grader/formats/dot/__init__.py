"""Automata as Graphviz DOT.

The parser is our own: pygraphviz is compiled, so a platform package cannot carry it, and pydot
recurses on its input, gives no positions and does not apply `node [...]` defaults.
"""

from grader.formats.common.format import Format
from grader.formats.dot.reader import read
from grader.formats.dot.scanner import recognizes
from grader.formats.dot.writer import NO_HIGHLIGHT, Highlight, to_dot, to_file

__all__ = ["FORMAT", "NO_HIGHLIGHT", "Highlight", "to_dot"]

FORMAT = Format(
    "dot",
    (".dot", ".gv"),
    recognizes=recognizes,
    read=read,
    write_automaton=to_file,
    comment_sign="//",
    holds_tokens=True,
)
