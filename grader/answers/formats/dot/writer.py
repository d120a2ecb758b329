"""Automata as DOT: for a picture, which is cut to fit, and for a file, which reads back."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

from grader.answers.edges import edge_labels, exact_labels, exact_symbols, survives_saving
from grader.answers.shown import ParseTree
from grader.phrases import printable, shorten
from grader.theory.automata.nfa import NFA


class Highlight(NamedTuple):
    """The states and edges that a word's run passes."""

    states: Collection[int] = ()
    edges: Collection[tuple[int, int]] = ()


NO_HIGHLIGHT = Highlight()

Labels = Mapping[tuple[int, int], Sequence[str]]  # the lines of each, by source and target
_FONT = 'fontname="Helvetica,Arial,sans-serif", fontsize=13'
_MOST_LINES = 16
_MARKED = ', color="#b3400c", penwidth=3'
# Graphviz reads backslash sequences and &entities; inside quoted labels.
_QUOTING = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
_LONGEST_STRING = 1_000  # Graphviz refuses a quoted string of over 16,384 bytes


def _short_text(*lines: str) -> str:
    return (
        '"' + "\\n".join(shorten(printable(each), 40).translate(_QUOTING) for each in lines) + '"'
    )


def _whole_text(*lines: str) -> str:
    signs: list[str] = []
    for line in lines:
        signs += [c.translate(_QUOTING) if survives_saving(c) else f"&#{ord(c)};" for c in line]
        signs.append("\\n")
    signs.pop()
    starts = range(0, max(len(signs), 1), _LONGEST_STRING)
    return " + ".join('"' + "".join(signs[at : at + _LONGEST_STRING]) + '"' for at in starts)


def to_dot(
    nfa: NFA,
    run: Highlight = NO_HIGHLIGHT,
    tokens: Mapping[int, str] | None = None,
    labels: Labels | None = None,
) -> str:
    """The run is marked by weight as well as colour, so that it shows in black and white."""
    filled = f'{_MARKED}, style=filled, fillcolor="#fde9d9"'
    lines = _states(nfa, tokens or {}, _short_text, dict.fromkeys(run.states, filled))
    labels = labels or {ends: [label] for ends, label in edge_labels(nfa).items()}
    for (source, target), rows in labels.items():
        style = _MARKED if (source, target) in run.edges else ""
        shown = [*rows[:_MOST_LINES], "…"] if len(rows) > _MOST_LINES + 1 else rows
        label = _short_text(*(f" {row} " for row in shown))
        lines.append(f"s{source} -> s{target} [label={label}{style}]")
    return _graph(lines)


def trees_to_dot(trees: Sequence[ParseTree]) -> str:
    """Side by side. The leaves are marked, since they spell the word."""
    lines = ["ordering=out", "nodesep=0.15", "ranksep=0.25", "edge [arrowhead=none]"]
    lines.append(f"node [{_FONT}, shape=plaintext, width=0.3, height=0.3, margin=0.03]")
    for number, (labels, parents) in enumerate(trees):
        inner = set(parents)
        lines.append(f"subgraph cluster{number} {{ peripheries=0; margin=14")
        for node, (label, parent) in enumerate(zip(labels, parents)):
            style = "" if node in inner else ', style=filled, fillcolor="#fde9d9"'
            lines.append(f"t{number}_{node} [label={_short_text(label)}{style}]")
            lines += [f"t{number}_{parent} -> t{number}_{node}"] if parent >= 0 else []
        lines.append("}")
    return _graph(lines)


def labelled_file(outline: NFA, labels: Labels) -> str:
    lines = _states(outline, {}, _whole_text, {})
    lines += [f"s{a} -> s{b} [label={_whole_text(*rows)}]" for (a, b), rows in labels.items()]
    return _graph(lines)


def to_file(nfa: NFA, tokens: Mapping[int, str]) -> str:
    """What the picture does not show is kept in attributes that Graphviz ignores."""
    ranks = {
        state: f", token={_whole_text(token)}, priority={rank}"
        for rank, (state, token) in enumerate(tokens.items(), 1)
    }
    lines = [f"alphabet={_whole_text(exact_symbols(nfa.alphabet))}"]
    lines += _states(nfa, tokens, _whole_text, ranks)
    for source, label, target in exact_labels(nfa):
        lines.append(f"s{source} -> s{target} [label={_whole_text(f' {label} ')}]")
    return _graph(lines)


def _states(
    nfa: NFA, tokens: Mapping[int, str], quoted: Callable[..., str], extras: Mapping[int, str]
) -> list[str]:
    """All the statements but those of the moves. `extras` are more attributes for some states."""
    lines = ["rankdir=LR", "nodesep=0.35", f"node [{_FONT}, margin=0.04]", f"edge [{_FONT}]"]
    # Graphviz lays cycles out from the node that it meets first, so the start goes first.
    lines += [f'start{state} [label="", shape=none, width=0, height=0]' for state in nfa.starts]
    for state in nfa.reachable_first():
        name = nfa.names[state]
        label = quoted(name, tokens[state]) if state in tokens else quoted(name)
        accepts = state in nfa.accepting
        shape = "doublecircle" if accepts else "circle"
        if len(name) > 7:
            shape = "ellipse, peripheries=2" if accepts else "ellipse"
        lines.append(f"s{state} [label={label}, shape={shape}{extras.get(state, '')}]")
    return lines + [f"start{state} -> s{state}" for state in nfa.starts]


def _graph(lines: list[str]) -> str:
    return "digraph automaton {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"
