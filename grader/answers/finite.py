"""Reads a drawing's labels as the moves of a finite automaton."""

import re

from grader.answers.automaton import Automaton
from grader.answers.builder import Assembly
from grader.answers.documents.foreign import wrong_machine
from grader.answers.drawing import Arrow, Drawing, Tool
from grader.errors import GraderError, fault, too_large
from grader.notation.charset import CharSet
from grader.notation.labels import WHOLE, Choices, excluded_symbols, read_label
from grader.notation.latex.printing import as_plain
from grader.notation.tool_labels import automatarium_choices, jflap_range, jflap_words
from grader.phrases import quote

_CHARACTERS_PER_VALUE = 2
_LONGEST_SEQUENCE = 1_000
_OTHER_BOXES = {"push": "pda", "pop": "pda", "write": "turing"}
# What other machines put between what they read and what they write: a/0, a,X→Y or 0;1,R.
_OUTPUT = re.compile(r"[^\s,] *(->|[→⇒↦/;]) *[^\s,]")
_HEAD_MOVE = re.compile(r"(?:[,;/ →>] ?[LR]|/.+[←→])\s*\Z")


def finite_automaton(drawing: Drawing) -> Automaton:
    if drawing.machine and drawing.machine.kind != "fa":
        raise wrong_machine(drawing.machine.kind, drawing.machine.spot.place)
    moves = _Moves(drawing)
    for arrow in drawing.arrows:
        moves.add(arrow)
    return moves.out.finish(drawing.no_start, CharSet.union(moves.named))


class _Moves:
    def __init__(self, drawing: Drawing) -> None:
        self.out, self.tool = Assembly.of(drawing), drawing.tool
        self.out.is_from_drawing = True
        self.reads_words = drawing.tool in (Tool.JFLAP, Tool.JFLAP_8)
        self.alphabet = drawing.alphabet
        self.named = [CharSet.of(drawing.declared)]  # symbols that no move need read
        self._known: dict[str, Choices] = {}
        self._room = _CHARACTERS_PER_VALUE * drawing.limits.values

    def add(self, arrow: Arrow) -> None:
        for box, text in arrow.boxes.items():
            if text and box in _OTHER_BOXES:
                raise wrong_machine(_OTHER_BOXES[box], arrow.spot.place)
        if self.reads_words:
            self._add_words(arrow)
            return
        if arrow.label not in self._known:
            self._known[arrow.label] = self._checked(arrow)  # so a fault is reported once
        for symbols in self._known[arrow.label]:
            self.out.move(arrow.source, symbols, arrow.target, arrow.spot)

    def _checked(self, arrow: Arrow) -> Choices:
        self._room -= len(arrow.label)
        if self._room < 0:
            raise too_large("the labels are too long to read", "values", self.out.spot.place)
        if self.tool is not Tool.AUTOMATARIUM:
            _refuse_other_machines(arrow, self.alphabet)
        try:
            return self._choices(arrow.label)
        except GraderError as error:
            self.out.bad_label(error, arrow.spot)
        return ()

    def _choices(self, label: str) -> Choices:
        if self.tool is Tool.AUTOMATARIUM:
            choices, excluded = automatarium_choices(label, self.alphabet)
            self.named.append(excluded)
            return choices
        if not label.strip() and not _is_symbol(label, self.alphabet):
            reason = "this arrow has no label; give it its symbols, or ε for an ε-transition"
            raise fault("no-label", reason)
        if self.alphabet is None:
            self.named.append(excluded_symbols(label))
        return read_label(label, self.alphabet, self.tool is Tool.LATEX)

    def _add_words(self, arrow: Arrow) -> None:
        """In JFLAP a move reads a whole word."""
        out, (source, label, target, spot, _) = self.out, arrow
        if len(label) > _LONGEST_SEQUENCE:
            text = f"this label is over {_LONGEST_SEQUENCE:,} characters long"
            raise too_large(text, place=spot.place)
        try:
            symbols = jflap_range(label, self.alphabet) if self.tool is Tool.JFLAP else None
            words, note = ((), "") if symbols else jflap_words(label, self.alphabet)
        except GraderError as error:
            out.bad_label(error, spot)
            return
        if symbols:
            out.move(source, symbols, target, spot)
        if note:
            out.note("jflap", note, spot)
        for word in words:
            out.path(source, word, target, spot)


def _is_symbol(text: str, alphabet: CharSet | None) -> bool:
    return len(text) == 1 and alphabet is not None and alphabet.has(text)


def _refuse_other_machines(arrow: Arrow, alphabet: CharSet | None) -> None:
    line = WHOLE.sub("x", as_plain(arrow.label.strip())).partition("\n")[0]
    kind = _other_machine(line, alphabet)
    if kind == "mealy":
        reason = f"{quote(line)} is the label of a Mealy machine; hand in a finite automaton, "
        raise fault("wrong-kind", reason + 'where a choice is written "a,b"', arrow.spot.place)
    if kind:
        raise wrong_machine(kind, arrow.spot.place)


def _other_machine(line: str, alphabet: CharSet | None) -> str | None:
    output = _OUTPUT.search(line)
    if output and _is_symbol(output[1], alphabet):
        return None  # + / -
    head = _HEAD_MOVE.search(line)
    moves_head = head is not None and not _is_symbol(head[0].strip()[-1], alphabet)
    is_triple = line.count(",") == 2 and alphabet is not None
    if moves_head and (output or is_triple):
        return "turing"  # 0 → 1, R  or  0, 1, R
    if not output:
        return None
    if "," in line[: output.end()] and len(re.findall("->|[→⇒↦/;]", line)) == 1:
        return "pda"  # a, X / Y
    if output[1] == "/":
        return "mealy"  # a/0
    return "pda" if output[1] != ";" or "," in line else None  # a;b may be a choice
