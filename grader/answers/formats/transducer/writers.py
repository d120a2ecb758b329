"""Mealy and Moore machines as files. Each reads back as the same machine."""

from grader.answers.formats.dot.writer import labelled_file
from grader.answers.formats.format import Format
from grader.answers.formats.jflap.writer import (
    as_xml,
    machine_file,
    state_lines,
    transition_line,
)
from grader.answers.formats.tikz.writer import labelled_tikz
from grader.answers.transducer.written import WrittenTransducer
from grader.errors import fault
from grader.notation.signs import EMPTY_WORD_SIGNS
from grader.phrases import quote


def write(answer: WrittenTransducer, file_format: Format) -> str:
    name = file_format.name
    if file_format.write_document:
        return file_format.write_document(answer.document())
    if name == "jff":
        return _jflap(answer)
    outline, labels, _ = answer.picture(None)
    if name == "dot":
        return labelled_file(outline, labels)
    if name == "tikz":
        pairs = zip(answer.machine.names, outline.names)
        layout = {label: answer.layout[own] for own, label in pairs if own in answer.layout}
        return labelled_tikz(outline, labels, layout)
    raise fault("unwritable", f"a {answer.kind_noun} cannot be written as {name}")


def _jflap(answer: WrittenTransducer) -> str:
    """JFLAP takes a Moore state's output from the moves into it, so those repeat it."""
    machine = answer.machine
    lines = state_lines(answer.outline(), answer.layout)
    for state, output in enumerate(machine.outputs or ()):
        lines[state] = lines[state].replace("</state>", f"<output>{_text(output)}</output></state>")
    for move in machine.moves:
        read, output = as_xml(move.read), _text(machine.output_of(move))
        parts = f"<read>{read}</read><transout>{output}</transout>"
        lines.append(transition_line(move.source, move.target, parts))
    return machine_file(answer.kind, lines)


def _text(output: str) -> str:
    if output.strip() and any(each in EMPTY_WORD_SIGNS + " " for each in output):
        reason = f"in a JFLAP file, the output {quote(output)} would be read without its λ or space"
        raise fault("unwritable", reason)
    return as_xml(output)
