"""Automata as Graphviz DOT and as TikZ, in textbook style with parallel moves merged."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from grader.automata.nfa import NFA
from grader.automata.shape import merged_moves
from grader.formats.common.layout import positions
from grader.phrases import printable, shorten
from grader.regex.classes import show_symbols

_LATEX = {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "ε": r"$\varepsilon$",
    "λ": r"$\lambda$",
    "∅": r"$\emptyset$",
    "·": r"$\cdot$",
    "␣": r"\textvisiblespace{}",
}


class Highlight(NamedTuple):
    """The states and edges that a word's run passes."""

    states: Collection[int] = ()
    edges: Collection[tuple[int, int]] = ()


NO_HIGHLIGHT = Highlight()


def _edges(nfa: NFA) -> dict[tuple[int, int], str]:
    labels: dict[tuple[int, int], list[str]] = {}
    for source, symbols, target in merged_moves(nfa):
        if symbols and symbols.size > 60 and (rest := nfa.alphabet - symbols).size < symbols.size:
            label = f"not {show_symbols(rest)}" if rest else "any"
        else:
            label = show_symbols(symbols)
        labels.setdefault((source, target), []).append(label)
    return {ends: ",".join(parts) for ends, parts in labels.items()}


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
            shape = "ellipse" + ", peripheries=2" * accepts
        style = f'{marked}, style=filled, fillcolor="#fde9d9"' * (state in run.states)
        lines.append(f"s{state} [label={label}, shape={shape}{style}]")
    lines += [f"start{state} -> s{state}" for state in nfa.starts]
    for (source, target), label in _edges(nfa).items():
        style = marked * ((source, target) in run.edges)
        lines.append(f"s{source} -> s{target} [label={_dot_text(f' {label} ')}{style}]")
    return "digraph automaton {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _tex_text(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in printable(text))


def to_tikz(nfa: NFA) -> str:
    places = positions(nfa)
    lowest = max(y for _, y in places)
    lines = [
        r"% Needs \usepackage{tikz} and \usetikzlibrary{automata, arrows.meta}",
        r"\begin{tikzpicture}[>=Stealth, auto, semithick, initial text={}]",
    ]
    for state, (x, y) in enumerate(places):
        options = "state" + ", initial" * (state in nfa.starts)
        options += ", accepting" * (state in nfa.accepting)
        name = _tex_text(nfa.names[state])
        lines.append(rf"  \node[{options}] (s{state}) at ({x:.1f}, {0 - y:.1f}) {{{name}}};")
    edges = _edges(nfa)
    for (source, target), label in edges.items():
        if source == target:
            course = "[loop above]" if 2 * places[source][1] <= lowest else "[loop below]"
        else:
            course = "[bend left=15]" if (target, source) in edges else ""
        lines.append(
            rf"  \path[->] (s{source}) edge{course} node {{{_tex_text(label)}}} (s{target});"
        )
    return "\n".join([*lines, r"\end{tikzpicture}", ""])
