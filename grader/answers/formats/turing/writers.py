"""Turing machines as files. Each is read back, and refused unless it gives the same machine."""

from contextlib import suppress
from dataclasses import replace

from grader.answers.answer import Reading
from grader.answers.documents.source import decode
from grader.answers.formats.dot.writer import labelled_file
from grader.answers.formats.format import Format
from grader.answers.formats.jflap.writer import (
    as_xml,
    machine_file,
    state_lines,
    transition_line,
)
from grader.answers.formats.table.writer import markdown_lines, names_in_table
from grader.answers.formats.tikz.writer import labelled_tikz
from grader.answers.formats.turing.drawn import ONE_WAY_REMARK
from grader.answers.formats.turing.entries import read_turing
from grader.answers.turing.written import COLUMNS, WrittenTuring
from grader.errors import GraderError, fault
from grader.notation.tape_symbols import written_cells
from grader.phrases import quote
from grader.theory.turing.machine import Symbols, Turing

_JFLAP_TAPES = 5


def write(answer: WrittenTuring, file_format: Format) -> str:
    name = file_format.name
    if file_format.write_document:
        return file_format.write_document(answer.document())
    if name not in _WRITERS:
        raise fault("unwritable", f"a Turing machine cannot be written as {name}")
    answer = replace(answer, machine=_as_it_runs(answer.machine))
    text = _WRITERS[name](answer)
    if answer.machine.is_one_way:
        lines = text.split("\n")  # within a picture, which may be pasted into a longer file
        lines.insert(2 if name == "tikz" else 0, f"{file_format.comment_sign} {ONE_WAY_REMARK}")
        text = "\n".join(lines)
    with suppress(GraderError):
        source = decode("", text.encode(), answer.alphabet)
        again = read_turing(source, Reading(answer.alphabet, limits=answer.limits))
        if _by_name(again.machine) == _by_name(answer.machine):
            return text
    reason = f"as {name}, a symbol or a state of this machine would be read as something else"
    raise fault("unwritable", f"{reason}; write it as yaml")


def _as_it_runs(machine: Turing) -> Turing:
    """A drawing has no mark for a rejecting state, but one with no moves rejects."""
    halting = machine.accepting | machine.rejecting
    return replace(machine, moves=tuple(m for m in machine.moves if m.source not in halting))


def _by_name(machine: Turing) -> object:
    names = machine.names
    moves = {(names[p], read, names[q], write, shift) for p, read, q, write, shift in machine.moves}
    accepting = {names[state] for state in machine.accepting}
    return names[machine.start], accepting, moves, machine.tapes, machine.before, machine.is_one_way


def _dot(answer: WrittenTuring) -> str:
    outline, labels, _ = answer.picture(None)
    return labelled_file(outline, labels)


def _tikz(answer: WrittenTuring) -> str:
    outline, labels, _ = answer.picture(None)
    return labelled_tikz(outline, labels, answer.layout)


def _jflap(answer: WrittenTuring) -> str:
    machine = answer.machine
    if machine.is_one_way or machine.before or machine.tapes > _JFLAP_TAPES:
        reason = f"JFLAP has at most {_JFLAP_TAPES} two-way tapes, and starts on the input"
        raise fault("unwritable", f"{reason}, but this machine has {answer.conventions}")
    for symbol in machine.symbols:
        if len(symbol) > 1 or symbol in ("~", "!", "}", "□"):
            raise fault("unwritable", f"JFLAP cannot have {quote(symbol)} on its tape")
    lines = state_lines(answer.outline(), answer.layout)
    for source, read, target, write, shift in machine.moves:
        parts = ""
        for at in range(machine.tapes):
            tape = f' tape="{at + 1}"' if machine.tapes > 1 else ""
            boxes = {"read": read[at], "write": write[at], "move": "SRL"[shift[at]]}
            parts += "".join(f"<{tag}{tape}>{as_xml(text)}</{tag}>" for tag, text in boxes.items())
        lines.append(transition_line(source, target, parts))
    head = [f"<tapes>{machine.tapes}</tapes>"] if machine.tapes > 1 else []
    return machine_file("turing", lines, head)


def _table(answer: WrittenTuring) -> str:
    """A column for each symbol; with several tapes, a row for each move."""
    machine, outline = answer.machine, answer.outline()
    names = names_in_table(outline)

    def marked(state: int) -> str:
        return "→" * (state == machine.start) + "*" * (state in machine.accepting) + names[state]

    cells: dict[tuple[int, Symbols], list[str]] = {}
    listed = [list(COLUMNS)]
    for move in machine.moves:
        read, write, shift = answer.parts(move)
        cells.setdefault((move.source, move.read), []).append(
            f"({names[move.target]}, {write}, {shift})"
        )
        listed.append([marked(move.source), read, names[move.target], write, shift])
    if machine.tapes > 1:
        idle = sorted(set(range(len(names))) - {move.source for move in machine.moves})
        return "\n".join(markdown_lines([*listed, *([marked(s), *"----"] for s in idle)])) + "\n"
    columns = sorted({read for _, read in cells}, key=lambda read: (not read[0], read))
    rows = [["δ", *(written_cells(read, answer.blank) for read in columns)]]
    for state in range(len(names)):
        rows.append([marked(state), *(", ".join(cells.get((state, c), "-")) for c in columns)])
    return "\n".join(markdown_lines(rows)) + "\n"


_WRITERS = {"jff": _jflap, "dot": _dot, "tikz": _tikz, "table": _table}
