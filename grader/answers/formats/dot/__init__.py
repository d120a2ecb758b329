"""Automata as Graphviz DOT.

The parser is our own: pygraphviz is compiled, so a platform package cannot carry it, and pydot
recurses on its input, gives no positions and does not apply `node [...]` defaults.
"""

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.source import Source
from grader.answers.drawing import Drawing
from grader.answers.formats.dot.scanner import recognizes
from grader.answers.formats.dot.writer import to_file
from grader.answers.formats.format import Format


def read(source: Source, reading: Reading) -> Drawing:
    from grader.answers.formats.dot import reader  # slow to import, and most files do not need it

    return reader.read(source, reading)


FORMAT = Format(
    "dot",
    (".dot", ".gv"),
    recognizes=recognizes,
    read=read,
    writers={Automaton: lambda answer, _: to_file(answer.nfa, answer.tokens)},
    comment_sign="//",
    holds_tokens=True,
)
