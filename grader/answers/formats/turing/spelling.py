"""Makes rules of the labels that people type. The whole machine decides what a symbol means."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grader.answers.answer import IF_WRONG, Spot
from grader.answers.drawing import Drawing
from grader.answers.formats.turing.draft import (
    MOST_MOVES,
    OTHERWISE,
    Cell,
    Rule,
    Scope,
    too_many_moves,
)
from grader.errors import GraderError, fault
from grader.notation.quoting import is_chosen
from grader.notation.signs import ANY_SIGNS, EMPTY_WORD_NAMES
from grader.notation.stack_labels import lines_as_printed
from grader.notation.tape_labels import EXAMPLE, ByTape, Doubtful, Label, NoMoveError, split_label
from grader.notation.tape_symbols import MARKS, is_blank_sign, is_quoted, symbol_named
from grader.phrases import listing, quote
from grader.theory.turing.machine import BLANK

_WILD_SIGNS = ("*", "∗", "?", "~")  # unless some move puts them on the tape
_WILD_WORDS = ("any", "else", "other", "others", "otherwise")
_KEEPING = ("same", "keep")
_SETS = {"Γ": Scope.TAPE, **dict.fromkeys(ANY_SIGNS, Scope.INPUT)}
_TIDY_NAME = re.compile(rf"[^\W\d_]\d+[{MARKS}]*|.[{MARKS}*]+")


class Labelled(NamedTuple):
    source: int
    label: Label
    target: int
    spot: Spot


class Moves(list[Labelled]):
    """Those read so far. They are counted as they come, so that a huge file is refused early."""

    count_read = 0

    def add(self, source: int, labels: Iterable[Label], target: int, spot: Spot) -> None:
        for label in labels:
            self.append(Labelled(source, label, target, spot))
            self.count_read += len(label.reads) + len(label.but)
        if self.count_read > MOST_MOVES:
            raise too_many_moves(spot)


def labels_in(text: str, spot: Spot, out: Drawing) -> list[Label]:
    """A fault is kept in `out`, so that all of them are reported."""
    try:
        return split_label(text if out.is_printed(text) else lines_as_printed(text), out.alphabet)
    except GraderError as error:
        keep_fault(error, spot, out)
        return []


def keep_fault(error: GraderError, spot: Spot, out: Drawing) -> None:
    if isinstance(error, NoMoveError):
        out.fault(error.messages[0].code, error.messages[0].text, spot, error.advice)
    else:
        out.bad_label(error, spot)


def rules_of(moves: Sequence[Labelled], out: Drawing, blank: str | None = None) -> list[Rule]:
    """`blank` is how the file says that it is written."""
    spelling = _Spelling(moves, out, blank)
    rules = []
    for source, label, target, spot in moves:
        if len(label.reads) == 2 and label.reads[0] == label.reads[1] and not label.write:
            text = f"before the arrow stands only what is read; {EXAMPLE}"  # not `a,a → R`
            out.fault("ambiguous", text, spot)
        try:
            for read in label.reads:
                cells = tuple(spelling.cell(typed, label.but) for typed in read)
                write = tuple(map(spelling.written, label.write or read, read))
                rules.append(Rule(source, cells, target, write, label.shift, spot))
        except GraderError as error:
            out.bad_label(error, spot)
    spelling.add_notes()
    _refuse_doubtful_order(moves, out)
    return rules


def _refuse_doubtful_order(moves: Sequence[Labelled], out: Drawing) -> None:
    """Beside `X, R, Y, L`, the S of `X, R, S, L` may well be a symbol."""
    if any(isinstance(move.label, ByTape) for move in moves):
        text = (
            "here a symbol cannot be told from a direction; put the symbols that this transition "
        )
        text += "writes in quotes, as in ('X', R), ('S', L)"
        for move in moves:
            if isinstance(move.label, Doubtful):
                out.fault("ambiguous", text, move.spot)


class _Spelling:
    def __init__(self, moves: Sequence[Labelled], out: Drawing, blank: str | None) -> None:
        self.out, self.blank = out, blank
        self.read: dict[str, Spot] = {}
        self.put: dict[str, Spot] = {}  # written over some other symbol
        for _, label, _, spot in moves:
            for cells in label.reads:
                for old, new in zip(cells, label.write or cells):
                    self.read.setdefault(symbol_named(old), spot)
                    if new != old:
                        self.put.setdefault(symbol_named(new), spot)

    def _is_input(self, typed: str) -> bool:
        return is_chosen(typed, self.out.alphabet)

    def _is_blank(self, typed: str) -> bool:
        if self.blank is None:
            return is_blank_sign(typed.removeprefix("\\"), self.out.alphabet)
        return symbol_named(typed) == self.blank or typed.lower() == "blank"

    def cell(self, typed: str, but: Sequence[str]) -> Cell:
        if self._is_input(typed) or self._is_blank(typed):
            return Cell((self._symbol(typed),))
        if typed in _SETS:
            return Cell(tuple(map(self._symbol, but)), _SETS[typed])
        if typed.lower() in _WILD_WORDS or (typed in _WILD_SIGNS and typed not in self.put):
            return OTHERWISE
        return Cell((self._symbol(typed),))

    def written(self, typed: str, read: str) -> str | None:
        if typed == read or typed.lower() in _KEEPING:
            return None
        if typed in _SETS and not (self._is_input(typed) or self._is_blank(typed)):
            raise fault("wrong-label", f"a transition writes one symbol, and {typed} is a set")
        return self._symbol(typed)

    def _symbol(self, typed: str) -> str:
        if self._is_blank(typed):
            return BLANK
        name = symbol_named(typed)
        if len(name) < 2 or is_quoted(typed):
            return name
        if name.lower() in EMPTY_WORD_NAMES:
            return "ε"
        # A remark such as "unchanged", or the list "ab", must not become a symbol.
        is_used = name in self.read and name in self.put and not all(map(self._is_input, name))
        if is_used or _TIDY_NAME.fullmatch(name):
            return name
        reason = f"{quote(typed)} is not one symbol; write a choice with commas, give each tape "
        raise fault("wrong-label", f"{reason}a direction, or put a longer name in quotes")

    def add_notes(self) -> None:
        for sign in _WILD_SIGNS:
            if sign in self.put and not (self._is_input(sign) or self._is_blank(sign)):
                text = f"{quote(sign)} was read as a tape symbol, since this transition writes it"
                self.out.note(IF_WRONG, text, self.put[sign])
        blanks = [each for each in self.read | self.put if self._is_blank(each)]
        if len(blanks) > 1:
            text = f"{listing([quote(each) for each in blanks])} were all read as the blank"
            self.out.note(IF_WRONG, text, (self.read | self.put)[blanks[1]])
