"""Automata as TikZ pictures, for LaTeX."""

from grader.automata.nfa import NFA
from grader.formats.common.edges import edge_labels
from grader.formats.common.format import Format
from grader.formats.common.layout import positions
from grader.phrases import printable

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
        options = "state"
        if state in nfa.starts:
            options += ", initial"
        if state in nfa.accepting:
            options += ", accepting"
        name = _tex_text(nfa.names[state])
        lines.append(rf"  \node[{options}] (s{state}) at ({x:.1f}, {0 - y:.1f}) {{{name}}};")
    edges = edge_labels(nfa)
    for (source, target), label in edges.items():
        if source == target:
            course = "[loop above]" if 2 * places[source][1] <= lowest else "[loop below]"
        else:
            course = "[bend left=15]" if (target, source) in edges else ""
        lines.append(
            rf"  \path[->] (s{source}) edge{course} node {{{_tex_text(label)}}} (s{target});"
        )
    return "\n".join([*lines, r"\end{tikzpicture}", ""])


FORMAT = Format(
    "tikz", (".tikz", ".tex"), write_automaton=lambda nfa, _: to_tikz(nfa), comment_sign="%"
)
