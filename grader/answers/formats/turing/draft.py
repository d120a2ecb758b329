"""What every reader of a Turing machine gives: states, and rules that may each be many moves."""

import re
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from grader.answers.answer import Spot
from grader.answers.drawing import Drawing
from grader.errors import GraderError, too_large
from grader.theory.turing.machine import Symbols

MOST_MOVES, MOST_TAPES = 20_000, 10


class Scope(Enum):
    NAMED = auto()  # the symbols given
    INPUT = auto()  # the input symbols, but for those given
    TAPE = auto()  # whatever the tape can hold, but for those given
    OTHERS = auto()  # the same, where no other rule of the state applies


class Cell(NamedTuple):
    """What a rule asks of the symbol under one head."""

    symbols: Symbols
    scope: Scope = Scope.NAMED


OTHERWISE = Cell((), Scope.OTHERS)


class Rule(NamedTuple):
    source: int
    read: tuple[Cell, ...]
    target: int
    write: tuple[str | None, ...]  # None leaves the cell as it is
    shift: tuple[int, ...]
    spot: Spot


@dataclass
class Draft:
    """Where a field is None, the file does not say, and the machine's moves and names decide."""

    out: Drawing  # the states, and the faults and notes
    rules: list[Rule] = field(default_factory=list)
    rejecting: list[int] | None = None
    before: Symbols | None = None
    tapes: int | None = None
    states_accept: bool = False  # whether the file says which states accept, even if none does
    states_blank: bool = False  # whether it says how the blank is written
    is_one_way: bool = False
    is_tape_fixed: bool = False
    is_from_drawing: bool = True

    def symbols_read(self) -> dict[str, Spot]:
        """Each with the first rule that names it."""
        found: dict[str, Spot] = {}
        for rule in self.rules:
            for cell in rule.read:
                for symbol in cell.symbols:
                    found.setdefault(symbol, rule.spot)
        return found

    def symbols_put(self, tape: int | None = None) -> dict[str, set[Cell]]:
        """Those that are written over some other symbol, each with what it replaces."""
        found: dict[str, set[Cell]] = {}
        for rule in self.rules:
            for at, (cell, symbol) in enumerate(zip(rule.read, rule.write)):
                if symbol is not None and cell != Cell((symbol,)) and tape in (None, at):
                    found.setdefault(symbol, set()).add(cell)
        return found


def too_many_moves(spot: Spot) -> GraderError:
    return too_large(f"there are over {MOST_MOVES:,} transitions", place=spot.place)


def check_tapes(tapes: int, spot: Spot) -> None:
    if tapes > MOST_TAPES:
        raise too_large(f"there are over {MOST_TAPES} tapes", place=spot.place)


def count_of(text: str) -> int | None:
    """A number of tapes, or of one of them."""
    return int(text) if re.fullmatch(r"[1-9][0-9]{0,5}", text.strip()) else None
