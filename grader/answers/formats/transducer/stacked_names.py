"""A Moore machine's state in TikZ as a fraction: its name above the bar, its output below."""

import re

from grader.answers.answer import Spot
from grader.answers.drawing import Drawing, Tool
from grader.notation.latex.commands import not_known
from grader.notation.latex.printing import printed
from grader.notation.latex.scanning import Piece
from grader.notation.output_labels import LONGEST

_PART = r"(\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\w)"
_FRACTION = re.compile(
    rf"(?:\$|\\\()? ?(?:\\displaystyle ?)?\\[cdst]?frac ?{_PART} ?{_PART} ?(?:\$|\\\))?"
)


def _halves(drawing: Drawing, spot: Spot) -> tuple[str, str] | None:
    """The picture's reader prints no fraction, so this goes back to the node's own text."""
    if drawing.tool is not Tool.LATEX or not isinstance(spot, Piece) or len(spot.text) > LONGEST:
        return None
    match = _FRACTION.fullmatch(" ".join(spot.text.split()))
    return (match[1], match[2]) if match else None


def is_stacked(drawing: Drawing, state: int) -> bool:
    return _halves(drawing, drawing.state_spots[state]) is not None


def split_stacked(drawing: Drawing, state: int) -> tuple[str, str] | None:
    """The name and the output. A name that is not understood gives way to the node's own."""
    spot = drawing.state_spots[state]
    if (halves := _halves(drawing, spot)) is None:
        return None
    name, output = (printed(f"${each}$") for each in halves)
    if output.unknown:
        drawing.fault("unknown-command", not_known(output.unknown), spot)
    return ("" if name.unknown else name.text) or drawing.names[state], output.text
