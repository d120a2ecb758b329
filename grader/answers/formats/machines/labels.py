"""What comes before and after any kind of machine reads an arrow's label."""

from grader.answers.answer import Spot
from grader.answers.drawing import Drawing, Tool
from grader.errors import GraderError, TooLargeError, located
from grader.notation.stack_labels import lines_as_printed


def printed_label(label: str, drawing: Drawing) -> str:
    """The reader of TikZ has printed most labels already."""
    is_printed = drawing.tool is Tool.LATEX and "\\" not in label
    return label if is_printed else lines_as_printed(label)


def keep_bad_label(error: GraderError, spot: Spot, drawing: Drawing) -> None:
    """So that all the faults are reported. A passed limit is no fault, and ends the reading."""
    if isinstance(error, TooLargeError):
        raise located(error, spot.place) from None
    drawing.bad_label(error, spot)
