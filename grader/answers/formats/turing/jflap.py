"""JFLAP's Turing machines, as their authors mean them.

JFLAP 7.1 itself takes `!a,b` for "not a", lets `a,b}w` match any symbol, and takes `~` for a letter
wherever two labels of a state overlap. Here each means what JFLAP's tutorial says.
"""

from grader.answers.answer import Reading
from grader.answers.documents import xml_tree
from grader.answers.documents.source import Source
from grader.answers.documents.xml_tree import Element
from grader.answers.drawing import Drawing
from grader.answers.formats.jflap.reader import find_state, read_states
from grader.answers.formats.turing.draft import (
    OTHERWISE,
    Cell,
    Draft,
    Rule,
    Scope,
    check_tapes,
    count_of,
)
from grader.answers.formats.turing.jflap_variables import with_values_in_states
from grader.errors import GraderError, fault
from grader.notation.tape_labels import one_shift
from grader.phrases import plural, quote
from grader.theory.turing.machine import BLANK, STAY

_BLANKS = ("", "□")


def read_jflap(source: Source, reading: Reading) -> Draft:
    root = xml_tree.parse(source, reading.limits)
    body = root.first("automaton") or root
    _refuse_blocks(body)
    out = read_states(body, reading)
    tapes = count_of(root.text_of("tapes") or "1")
    if tapes is None:
        raise fault("wrong-shape", "the number of tapes is no number", root.all("tapes")[0].place)
    check_tapes(tapes, root)
    rules: list[tuple[Rule, str]] = []
    for element in body.all("transition"):
        try:
            rules += _rule(element, tapes, out)
        except GraderError as error:
            out.bad_label(error, element)
    out.check(out.no_start)
    found = with_values_in_states(rules, out)
    return Draft(out, found, tapes=tapes, is_tape_fixed=True)


def _refuse_blocks(body: Element) -> None:
    """JFLAP 6 saves every state as a block, with nothing in the element that its tag names."""
    filled = {child.tag for child in body.children if child.first("state") or child.first("block")}
    for block in body.all("block"):
        if block.text_of("tag").strip() in filled:
            name = quote(block.attributes.get("name", ""))
            text = f"{name} is a building block, and those are not read; "
            raise fault("unsupported", f"{text}draw its states in the machine itself", block.place)


def _rule(element: Element, tapes: int, out: Drawing) -> list[tuple[Rule, str]]:
    """With the variable that it sets, if any."""
    source, target = (find_state(out, element.text_of(end), element) for end in ("from", "to"))
    reads, writes, moves = (_by_tape(element, tag, tapes) for tag in ("read", "write", "move"))
    variable = ""
    if tapes == 1 and len(reads[0]) > 2 and reads[0][-2] == "}":
        reads[0], variable = reads[0][:-2], reads[0][-1]
    cells = tuple(map(_cell, reads))
    if variable and cells[0].scope is not Scope.NAMED:
        raise fault("unsupported", "list the symbols that a variable may take, as in a,b}w")
    write = tuple(None if each == "~" else _symbol(each) for each in writes)
    shift = tuple(one_shift(each if each.strip() else "R") for each in moves)
    if element.attributes.get("block") == "true":  # it only reads
        write, shift = (None,) * tapes, (STAY,) * tapes
    if source is None or target is None:
        return []
    return [(Rule(source, cells, target, write, shift, element.first("read") or element), variable)]


def _by_tape(element: Element, tag: str, tapes: int) -> list[str]:
    texts = [""] * tapes
    for child in element.all(tag):
        tape = count_of(child.attributes.get("tape") or "1")
        if tape is None or tape > tapes:
            reason = f"this transition names a tape that is not among the {plural(tapes, 'tape')}"
            raise fault("wrong-label", reason)
        texts[tape - 1] = child.text
    return texts


def _symbol(text: str) -> str:
    if len(text) > 1:
        raise fault("wrong-label", f"a cell holds one character, and {quote(text)} is not one")
    return BLANK if text in _BLANKS else text


def _cell(text: str) -> Cell:
    """JFLAP tries a label with `!` after the others."""
    if text == "~":
        return OTHERWISE
    listed = text.removeprefix("!")
    items = [listed] if len(listed) < 2 else [each.strip() for each in listed.split(",")]
    return Cell(tuple(map(_symbol, items)), Scope.NAMED if listed == text else Scope.OTHERS)
