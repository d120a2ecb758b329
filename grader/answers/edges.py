"""The edges of a drawing in textbook style, where parallel moves share one arrow."""

import unicodedata

from grader.notation.charset import CharSet
from grader.notation.classes import range_names, show_symbols
from grader.notation.words import written_empty_move
from grader.phrases import escape
from grader.theory.automata.nfa import NFA
from grader.theory.automata.shape import merged_moves


def edge_labels(nfa: NFA) -> dict[tuple[int, int], str]:
    """The label from each source to each target, for a picture: a long one is cut short."""
    labels: dict[tuple[int, int], list[str]] = {}
    for source, symbols, target in merged_moves(nfa):
        if symbols and symbols.size > 60 and (rest := nfa.alphabet - symbols).size < symbols.size:
            label = f"not {show_symbols(rest)}" if rest else "any"
        else:
            label = show_symbols(symbols)
        labels.setdefault((source, target), []).append(label)
    return {ends: ",".join(parts) for ends, parts in labels.items()}


def exact_labels(nfa: NFA) -> list[tuple[int, str, int]]:
    """Each arrow's source, label and target, for a file that is to be read back."""
    labels: dict[tuple[int, int, bool], list[str]] = {}
    for source, symbols, target in merged_moves(nfa):
        is_most = False
        if symbols is None:
            label = written_empty_move(nfa.alphabet)
        elif symbols.size > 60 and (rest := nfa.alphabet - symbols).size < symbols.size:
            # These are whole labels, so an empty move beside one gets an arrow of its own.
            label, is_most = f"not {exact_symbols(rest)}" if rest else "any", True
        else:
            label = exact_symbols(symbols)
        labels.setdefault((source, target, is_most), []).append(label)
    return [(source, ",".join(parts), target) for (source, target, _), parts in labels.items()]


def exact_symbols(symbols: CharSet) -> str:
    """All the symbols, written so that none can be taken for a sign."""
    return ",".join(map(_exact_name, range_names(symbols)))


def _exact_name(name: str) -> str:
    """`name` is one symbol, or a range such as a-z."""
    if all(end.isascii() and end.isalnum() for end in name[::2]):
        return name
    if len(name) > 1:
        return f"[{escape(name[0])}-{escape(name[2])}]"
    return f"'{name}'" if survives_saving(name) and name != "\\" else escape(name)


def survives_saving(character: str) -> bool:
    """Whether a character is visible, and is left as it is when a file's text is tidied."""
    is_stable = unicodedata.normalize("NFKC", character) == character
    is_mark = unicodedata.category(character)[0] == "M" or "\u1100" <= character <= "\u11ff"
    return character.isprintable() and is_stable and not is_mark
