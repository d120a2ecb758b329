"""What each column of a state table holds, as the lines of its header say."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from grader.answers.formats.table.cells import Cell, plain
from grader.answers.formats.table.header import REMARK, is_corner, label_in, role_of
from grader.notation.charset import CharSet
from grader.notation.labels import looks_like_label

_OUTPUT = re.compile(r"(?i)(?:present |current )?(?:outputs?|out|o/p)\b.{0,12}|λ ?\(\w\)")
_OUTPUT_LETTERS = ("z", "Z", "y", "Y", "λ")
_NEXT = re.compile(r"(?i)(?:next|new)\b.{0,16}|ns|to|state")
_INPUT = re.compile(r"(?i)(?:inputs?|in|read|symbol)(?: \(?[xw]\)?)?|[xw]")
_VARIABLE = re.compile(r"(?i)(?:(?:next state|input) )?[a-z]\w{0,5} ?= ?(\S+)")
# "Next state (x=0)", "NS, z (x=0)" and "Output for input 1"
_FOR_A_SYMBOL = re.compile(
    r"(?i)((?:next(?: state)?|ns)(?:(?: ?[,/&;] ?| and )(?:out(?:put)?|o/p|[zyλ]))?|out(?:put)?|z)"
    r"(?: (?:for|if|on|when|with))?[ ,:]*"
    r"\(?(?:(?:\w{1,6} ?=|input) ?([^\s()]+)|(?<=[ (])([\da-w]))\)?"
)
_SPANNING = re.compile(r"\\multicolumn\{\d\}\{[^{}]*\}\{(.*)\}")
_CORNERS = ("Q", "S", "q", "s", "PS", "from", "present", "current")


class Holds(Enum):
    MOVE = auto()  # q/0, or only q if the states have outputs
    TARGET = auto()
    OUTPUT = auto()  # of the move; with no `read`, of the state
    INPUT = auto()  # in a table with a row for each move
    REMARK = auto()


class Column(NamedTuple):
    holds: Holds
    read: str = ""


def _text(cell: Cell) -> str:
    spanning = _SPANNING.fullmatch(cell.source.lines[cell.row][cell.start : cell.end])
    return re.sub(" ?<br ?/?> ?", " ", plain(spanning[1]).text if spanning else cell.text)


class Header:
    def __init__(self, alphabet: CharSet | None, is_asked_for: bool) -> None:
        self.alphabet = alphabet
        # To a Turing machine Y is a symbol, and to an NFA λ is the empty move.
        self.output_letters = _OUTPUT_LETTERS if is_asked_for else ()

    def _is_word(self, text: str) -> bool:
        return all(map(self.alphabet.has, text)) if self.alphabet else text.isdigit()

    def _column(self, text: str) -> Column | None:
        if match := _FOR_A_SYMBOL.fullmatch(text):
            return Column(Holds.MOVE if text[0] in "nN" else Holds.OUTPUT, match[2] or match[3])
        if not self._is_word(text) and (_OUTPUT.fullmatch(text) or text in self.output_letters):
            return Column(Holds.OUTPUT)
        if role_of(text) == REMARK:
            return Column(Holds.REMARK)
        variable = _VARIABLE.fullmatch(text)
        read = variable[1] if variable else label_in(text)
        is_label = looks_like_label(read) and read != "{"  # which would open a block of code
        return Column(Holds.MOVE, read) if is_label or self._is_word(read) else None

    def of_moves(self, cells: Sequence[Cell]) -> list[Column] | None:
        """`state, input, next state, output`, with the last three in any order."""
        kinds = {Holds.INPUT: _INPUT, Holds.TARGET: _NEXT, Holds.OUTPUT: _OUTPUT}
        texts = [_text(cell) for cell in cells if cell.text][1:]
        found = [Column(kind) for text in texts for kind, it in kinds.items() if it.fullmatch(text)]
        return found if len(texts) == len(set(found)) == 3 else None

    def of_states(self, cells: Sequence[Cell], above: str) -> list[Column] | None:
        """From the line that names the symbols. `above` is the text of the lines over it."""
        texts = [_text(cell) for cell in cells if cell.text]
        if texts and not self._is_word(texts[0]) and (is_corner(texts[0]) or texts[0] in _CORNERS):
            texts.pop(0)
        while texts and self._column(texts[0]) is None and texts[0].replace(" ", "").isalpha():
            texts.pop(0)  # the rest of "Present state"
        if texts[-1:] in (["z"], ["Z"]) and [each[-1] for each in texts[:-1]] == ["0", "1"]:
            texts[-1] = texts[-1] if self._is_word(texts[-1]) else "output"
        columns = [column for text in texts if (column := self._column(text))]
        reads = [column.read for column in columns if column.read]
        if not reads or len(columns) < len(texts):
            return None
        outputs = [column for column in columns if column.holds is Holds.OUTPUT]
        if outputs not in ([], [Column(Holds.OUTPUT)]):
            return _with_own_outputs(columns)
        if len(set(reads)) == len(reads):
            return columns
        return _in_groups(reads, above) if len(reads) == len(columns) else None


def _with_own_outputs(columns: list[Column]) -> list[Column] | None:
    """Each symbol has a column of outputs. One that names no symbol is for that on its left."""
    found: list[Column] = []
    for holds, read in columns:
        if holds is Holds.OUTPUT and not read and found:
            read = found[-1].read
        found.append(Column(Holds.TARGET if holds is Holds.MOVE else holds, read))
    targets, outputs = (
        sorted(each.read for each in found if each.holds is kind)
        for kind in (Holds.TARGET, Holds.OUTPUT)
    )
    return found if targets == outputs and len(set(targets)) == len(targets) else None


def _is_output_first(text: str) -> bool:
    output, state = re.search(r"(?i)\bout", text), re.search(r"(?i)\b(?:next|ns\b|input)", text)
    return bool(output and state and output.start() < state.start())


def _in_groups(reads: list[str], above: str) -> list[Column] | None:
    """Each symbol stands twice: over the next states, and over the outputs."""
    order = (
        (Holds.OUTPUT, Holds.TARGET) if _is_output_first(above) else (Holds.TARGET, Holds.OUTPUT)
    )
    if any(reads.count(read) != 2 for read in reads[:100]):
        return None
    firsts = {read: at for at, read in reversed(list(enumerate(reads)))}
    return [Column(order[firsts[read] != at], read) for at, read in enumerate(reads)]


def in_pairs(columns: list[Column], cells: Sequence[Cell]) -> list[Column] | None:
    """Where the line under the symbols says "state, output" for each of them."""
    texts = [_text(cell) for cell in cells if cell.text][-2 * len(columns) :]
    kinds = {Holds.OUTPUT: _OUTPUT, Holds.TARGET: _NEXT}
    holds = [kind for text in texts for kind, pattern in kinds.items() if pattern.fullmatch(text)]
    if not all(each.read for each in columns) or len(set(holds)) < 2:
        return None
    if holds != holds[:2] * len(columns):
        return None
    return [Column(kind, column.read) for column in columns for kind in holds[:2]]


def with_output_above(columns: list[Column], above: str) -> list[Column] | None:
    """Where "Output" stands a line higher than the symbols, as "Next state" does."""
    if not re.search(r"(?i)\b(?:outputs?|out|z)\b", above):
        return None
    output = Column(Holds.OUTPUT)
    return [output, *columns] if _is_output_first(above) else [*columns, output]
