"""Automata as Graphviz DOT."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from grader.automata.nfa import NFA
from grader.formats.common.edges import edge_labels
from grader.formats.common.format import Format
from grader.phrases import printable, shorten


class Highlight(NamedTuple):
    """The states and edges that a word's run passes."""

    states: Collection[int] = ()
    edges: Collection[tuple[int, int]] = ()


NO_HIGHLIGHT = Highlight()


def _dot_text(*lines: str) -> str:
    """Graphviz reads backslash sequences and &entities; inside quoted labels."""
    table = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
    return '"' + "\\n".join(shorten(printable(line), 40).translate(table) for line in lines) + '"'


def to_dot(nfa: NFA, run: Highlight = NO_HIGHLIGHT, tokens: Mapping[int, str] | None = None) -> str:
    """The run is marked by weight as well as colour, so that it shows in black and white."""
    font = 'fontname="Helvetica,Arial,sans-serif", fontsize=13'
    marked = ', color="#b3400c", penwidth=3'
    lines = ["rankdir=LR", "nodesep=0.35", f"node [{font}, margin=0.04]", f"edge [{font}]"]
    # Graphviz lays cycles out from the node that it meets first, so the start goes first.
    lines += [f'start{state} [label="", shape=none, width=0, height=0]' for state in nfa.starts]
    for state in nfa.reachable_first():
        name = nfa.names[state]
        label = _dot_text(name, tokens[state]) if tokens and state in tokens else _dot_text(name)
        accepts = state in nfa.accepting
        shape = "doublecircle" if accepts else "circle"
        if len(name) > 7:
            shape = "ellipse, peripheries=2" if accepts else "ellipse"
        style = f'{marked}, style=filled, fillcolor="#fde9d9"' if state in run.states else ""
        lines.append(f"s{state} [label={label}, shape={shape}{style}]")
    lines += [f"start{state} -> s{state}" for state in nfa.starts]
    for (source, target), label in edge_labels(nfa).items():
        style = marked if (source, target) in run.edges else ""
        lines.append(f"s{source} -> s{target} [label={_dot_text(f' {label} ')}{style}]")
    return "digraph automaton {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


FORMAT = Format(
    "dot",
    (".dot",),
    write_automaton=lambda nfa, tokens: to_dot(nfa, tokens=tokens),
    comment_sign="//",
    holds_tokens=True,
)
