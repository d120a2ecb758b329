"""Large and hostile LaTeX, for the alphabet ab."""

from itertools import pairwise


def _picture(body, before=""):
    return "big.tex", f"{before}\\begin{{tikzpicture}}\n{body}\n\\end{{tikzpicture}}\n"


def cycle(count):
    first = r"\node[state, initial, accepting] (s0) {$q_0$};"
    nodes = [rf"\node[state] (s{n}) {{$q_{{{n}}}$}};" for n in range(1, count)]
    edges = [rf"\path (s{n}) edge node {{$a,b$}} (s{(n + 1) % count});" for n in range(count)]
    return _picture("\n".join([first, *nodes, *edges]))


def exported_cycle(count):
    def arrow(tail, tip):
        return (
            rf"\draw [black] {tail} -- {tip};" + "\n" + rf"\fill [black] {tip} -- (0,0) -- (1,1);"
        )

    lines = [rf"\draw [black] ({10 * n},0) circle (3);" for n in range(count)]
    lines += [r"\draw [black] (0,0) circle (2.4);", arrow("(-8,0)", "(-3,0)")]
    for n in range(count):
        lines.append(arrow(f"({10 * n + 3},0)", f"({10 * ((n + 1) % count) - 3},0)"))
        lines.append(r"\draw (5,1) node [above] {$a,b$};")
    return _picture("\n".join(lines))


def _doubling(template):
    names = ["m" + "x" * n for n in range(42)]
    return "".join(template.replace("A", a).replace("B", b) for a, b in pairwise(names))


SIZED = {"tikz": cycle, "fsm designer latex": exported_cycle}
OVERSIZED = {
    "tikz states": lambda: cycle(60_000),
    "tikz braces": lambda: _picture(r"\node[state] " + "{" * 7_000_000),
    "tikz scopes": lambda: _picture("{" * 7_000_000),
    "tikz options": lambda: _picture(r"\node[" + "a," * 3_500_000 + "] {};"),
    "tikz label": lambda: _picture(r"\node[state,initial] (a) {} edge node {" + "a," * 3_500_000 + "} (a);"),
    "tikz cells": lambda: _picture(r"\matrix[matrix of nodes] {" + "a&" * 3_000_000 + "};"),
    "tikz macros": lambda: _picture(r"\m", _doubling(r"\def\A{\B\B}")),
    "tikz styles": lambda: _picture(r"\node[m] {};", _doubling(r"\tikzset{A/.style={B,B}}")),
    "tikz circles": lambda: _picture("".join(rf"\draw ({n % 30 / 4},{n // 30 % 30 / 4}) circle (3);" for n in range(200_000))),
    "latex definitions": lambda: _picture("", "\\def\\a{\n" * 800_000),
    "latex pictures": lambda: ("big.tex", "\\begin{tikzpicture}\n" * 350_000),
    "latex listings": lambda: _picture("", "\\begin{verbatim}\n" * 400_000),
    "latex marks": lambda: _picture("", "% answer: big\n$a$\n" * 400_000),
    "latex formula": lambda: ("big.tex", "% answer: big\n$" + "{" * 7_000_000 + "$"),
}  # fmt: skip
