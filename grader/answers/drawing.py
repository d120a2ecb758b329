"""What the reader of a drawing gives: states, and arrows whose labels are still text.

`a,b → R` is a Turing machine's move or a pushdown automaton's, and only the problem knows which.
So no reader makes moves of the labels. `finite.py` does that for a finite automaton.
"""

from collections.abc import Mapping
from enum import Enum, auto
from types import MappingProxyType
from typing import NamedTuple

from grader.answers.answer import Reading, Spot
from grader.answers.outline import Outline


class Tool(Enum):
    """Whose conventions the labels follow."""

    FREE_TEXT = auto()  # DOT and FSM Designer
    LATEX = auto()  # the label is what was printed
    JFLAP = auto()
    JFLAP_8 = auto()
    AUTOMATARIUM = auto()


class Arrow(NamedTuple):
    source: int
    label: str  # its lines are separated by "\n"
    target: int
    spot: Spot
    # Where the tool has a box for each part of a move, the other boxes: {"pop": "Z", "push": "AZ"}
    boxes: Mapping[str, str] = MappingProxyType({})


class Machine(NamedTuple):
    """What a file says that it holds, in JFLAP's words: "fa", "pda", "turing" or "moore"."""

    kind: str
    spot: Spot


class Drawing(Outline):
    def __init__(self, reading: Reading, spot: Spot, tool: Tool, no_start: str) -> None:
        super().__init__(reading, spot)
        self.tool = tool
        self.no_start = no_start  # how to mark a start in this tool
        self.arrows: list[Arrow] = []
        self.machine: Machine | None = None
        self.outputs: dict[int, str] = {}  # of the states that have one, as in a Moore machine
        self.typed = ""  # of a picture within a larger file: its own text, with its comments
        self.declared = ""  # the symbols that the file lists as its alphabet

    def is_printed(self, label: str) -> bool:
        """Whether the reader has already put this label's LaTeX as it prints."""
        return self.tool is Tool.LATEX and "\\" not in label
