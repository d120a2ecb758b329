"""Writes an automaton as a TikZ picture."""

import unicodedata
from collections.abc import Mapping, Sequence

from grader.answers.layout import Layout, in_units, positions
from grader.notation.charset import CharSet
from grader.notation.classes import range_names, write_class
from grader.phrases import escape, printable
from grader.theory.automata.nfa import NFA
from grader.theory.automata.shape import merged_moves

_LATEX = {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "ε": r"$\varepsilon$",
    "→": r"$\to$",
    "⊥": r"$\bot$",
    "□": r"$\square$",
    "⊢": r"$\vdash$",
    "⊣": r"$\dashv$",
    "▷": r"$\triangleright$",
    "λ": r"$\lambda$",
    "∅": r"$\emptyset$",
    "·": r"$\cdot$",
    "␣": r"\textvisiblespace{}",
}


def tex_text(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in printable(text))


def _stable(character: str) -> str:
    """Decoding a file normalizes its text, which must not change a symbol."""
    changes = unicodedata.normalize("NFKC", character) != character
    return escape(character) if changes or unicodedata.combining(character) else character


def _choices(symbols: CharSet | None) -> list[str]:
    """Whatever a label could take for something else goes in a class, so that it reads back."""
    if symbols is None:
        return ["ε"]
    choices = []
    for name in range_names(symbols):
        is_plain = all(end.isascii() and end.isalnum() for end in name[::2])
        if is_plain or name in tuple("+-.#=()<"):
            choices.append(name)
        else:
            inside = write_class(CharSet.between(name[0], name[-1])).replace(" ", r"\x20")
            choices.append(f"[{''.join(map(_stable, inside))}]")
    return choices


def to_tikz(nfa: NFA, layout: Layout | None = None) -> str:
    edges: dict[tuple[int, int], list[str]] = {}
    for source, symbols, target in merged_moves(nfa):
        edges.setdefault((source, target), []).extend(_choices(symbols))
    return labelled_tikz(nfa, {ends: [",".join(each)] for ends, each in edges.items()}, layout)


def labelled_tikz(
    nfa: NFA, edges: Mapping[tuple[int, int], Sequence[str]], layout: Layout | None = None
) -> str:
    """`edges` has the lines of each label."""
    places = in_units(nfa, layout) if layout else positions(nfa)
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
        name = tex_text(nfa.names[state])
        lines.append(rf"  \node[{options}] (s{state}) at ({x:.1f}, {0 - y:.1f}) {{{name}}};")
    for (source, target), rows in edges.items():
        label = r" \\ ".join(map(tex_text, rows))
        node = "node[align=center]" if len(rows) > 1 else "node"
        if source == target:
            course = "[loop above]" if 2 * places[source][1] <= lowest else "[loop below]"
        else:
            course = "[bend left=15]" if (target, source) in edges else ""
        lines.append(rf"  \path[->] (s{source}) edge{course} {node} {{{label}}} (s{target});")
    return "\n".join([*lines, r"\end{tikzpicture}", ""])
