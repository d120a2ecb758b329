"""Reads a drawing's labels as the moves of a Turing machine."""

from grader.answers.drawing import Arrow, Drawing, Tool
from grader.answers.formats.turing.draft import Cell, Draft, Rule, Scope
from grader.answers.formats.turing.spelling import Moves, labels_in, rules_of
from grader.errors import GraderError
from grader.notation.charset import UNICODE, CharSet
from grader.notation.tape_labels import Label, one_shift
from grader.notation.tool_labels import automatarium_choices
from grader.theory.turing.machine import BLANK

ONE_WAY_REMARK = "tape: one_way"  # in a comment, since no drawing can show it


def read_drawing(drawing: Drawing) -> Draft:
    if drawing.tool is Tool.AUTOMATARIUM:
        return _from_automatarium(drawing)
    known: dict[str, list[Label]] = {}
    moves = Moves()
    for source, text, target, spot, _ in drawing.arrows:
        if not known.get(text):
            known[text] = labels_in(text, spot, drawing)
        moves.add(source, known[text], target, spot)
    return Draft(drawing, rules_of(moves, drawing))


def _from_automatarium(drawing: Drawing) -> Draft:
    draft = Draft(drawing, is_tape_fixed=True)
    for arrow in drawing.arrows:
        try:
            draft.rules.append(_automatarium_rule(arrow))
        except GraderError as error:
            drawing.bad_label(error, arrow.spot)
    return draft


def _automatarium_rule(arrow: Arrow) -> Rule:
    """`ab` is a or b, and an empty box is the blank."""
    shift = (one_shift(arrow.boxes.get("direction", "")),)
    choices, excluded = automatarium_choices(arrow.label, UNICODE)
    if excluded:
        cell = Cell(tuple(excluded.characters()), Scope.TAPE)
    else:
        symbols = CharSet.union(each for each in choices if each)
        cell = Cell(tuple(symbols.characters()) or (BLANK,))
    write = arrow.boxes.get("write", BLANK)
    return Rule(arrow.source, (cell,), arrow.target, (write,), shift, arrow.spot)
