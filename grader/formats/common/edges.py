"""The edges of a drawing in textbook style, where parallel moves share one arrow."""

from grader.automata.nfa import NFA
from grader.automata.shape import merged_moves
from grader.regex.classes import show_symbols


def edge_labels(nfa: NFA) -> dict[tuple[int, int], str]:
    """The label from each source to each target."""
    labels: dict[tuple[int, int], list[str]] = {}
    for source, symbols, target in merged_moves(nfa):
        if symbols and symbols.size > 60 and (rest := nfa.alphabet - symbols).size < symbols.size:
            label = f"not {show_symbols(rest)}" if rest else "any"
        else:
            label = show_symbols(symbols)
        labels.setdefault((source, target), []).append(label)
    return {ends: ",".join(parts) for ends, parts in labels.items()}
