"""A run of a Turing machine as text: the tape, with the state before the head's symbol."""

from collections.abc import Sequence

from grader.notation.charset import CharSet
from grader.notation.tape_symbols import shown_symbol
from grader.notation.words import side_by_side
from grader.theory.turing.progress import Configuration, Strip
from grader.theory.turing.runs import Step

_CELLS_EACH_WAY = 45


def shown_cells(cells: Sequence[str], alphabet: CharSet) -> str:
    return side_by_side([shown_symbol(each, alphabet) for each in cells])


def _shown_strip(strip: Strip, state: str, alphabet: CharSet) -> str:
    cells, head, _ = strip
    first, end = max(head - _CELLS_EACH_WAY, 0), head + _CELLS_EACH_WAY
    left = "…" * bool(first) + shown_cells(cells[first:head], alphabet)
    right = shown_cells(cells[head:end], alphabet) + "…" * (end < len(cells))
    return f"{left} {state} {right}".lstrip()


def shown_configuration(found: Configuration, names: Sequence[str], alphabet: CharSet) -> str:
    """As in `ab q ba`. Several tapes are separated by ‖."""
    return " ‖ ".join(_shown_strip(each, names[found.state], alphabet) for each in found.strips)


def shown_steps(steps: Sequence[Step], names: Sequence[str], alphabet: CharSet) -> list[str]:
    """With a note where some are left out."""
    texts, expected = [], 0
    for number, configuration, _ in steps:
        if number > expected:
            texts.append(f"… {number - expected:,} more …")
        texts.append(shown_configuration(configuration, names, alphabet))
        expected = number + 1
    return texts
