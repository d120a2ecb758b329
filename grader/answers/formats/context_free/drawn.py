"""Reads a drawing's labels as the moves of a pushdown automaton, by its tool's conventions."""

from collections.abc import Sequence
from contextlib import suppress

from grader.answers.answer import Spot
from grader.answers.context_free.pushdown import WrittenPushdown
from grader.answers.documents.yaml.nodes import Node, Table, is_blank, key_text, members
from grader.answers.drawing import Arrow, Drawing, Tool
from grader.answers.formats.context_free.pda_yaml import Outlined
from grader.answers.formats.machines.yaml_states import with_hash
from grader.errors import GraderError, Message, located, too_large
from grader.notation.charset import CharSet
from grader.notation.label_faults import check_symbols
from grader.notation.signs import EMPTY_WORD_SIGNS
from grader.notation.stack_labels import (
    Label,
    StackNames,
    as_printed,
    lines_as_printed,
    split_label,
    words_read,
)
from grader.notation.tool_labels import automatarium_choices
from grader.phrases import listing, quote
from grader.theory.pushdown.machine import Mode, Move, Pushdown, Stack, never_pushed, usual_mode

_MOST_MOVES, _LONGEST_LABEL = 5_000, 1_000
_USUAL_BOTTOMS = ("Z0", "Z", "z0", "z", "⊥", "$", "#", "S")


def pushdown_of(outlined: Outlined, is_from_drawing: bool = True) -> WrittenPushdown:
    drawing, stack_node, mode = outlined
    labelled = [(arrow, label) for arrow in drawing.arrows for label in labels_of(arrow, drawing)]
    first = stated_stack(stack_node)
    names = StackNames([label.pop for _, label in labelled], drawing.alphabet)
    spots: dict[Move, Spot] = {}
    for arrow, label in labelled:
        try:
            reads, pop, push = move_parts(label, drawing, names)
        except GraderError as error:
            drawing.bad_label(error, arrow.spot)
            continue
        for read in reads:
            spots.setdefault(Move(arrow.source, read, pop, arrow.target, push), arrow.spot)
        if len(spots) > _MOST_MOVES:
            raise too_large(f"there are over {_MOST_MOVES:,} transitions", place=drawing.spot.place)
    drawing.check(drawing.no_start)
    moves = tuple(spots)
    try:
        stack = _initial_stack(drawing, moves) if first is None else names.symbols(first)
    except GraderError as error:
        raise located(error, (stack_node or drawing.spot).place) from None
    _note_idle_pops(drawing, spots, stack)
    is_fixed = drawing.tool is Tool.AUTOMATARIUM
    state_names = drawing.distinct_names()
    machine = Pushdown(
        state_names,
        tuple(dict.fromkeys(drawing.starts)),
        frozenset(drawing.accepting),
        moves,
        stack,
        Mode.BOTH if is_fixed else mode or usual_mode(drawing.accepting),
    )
    return WrittenPushdown(
        machine,
        list(spots.values()),
        is_mode_fixed=is_fixed,
        layout=drawing.layout(state_names),
        is_from_drawing=is_from_drawing,
        alphabet=drawing.alphabet or CharSet.of("".join(move.read for move in moves)),
        limits=drawing.limits,
        spot=drawing.spot,
        notes=drawing.notes,
    )


def looks_pushdown(drawing: Drawing) -> bool:
    """Only a tool can say so, or a label that no finite automaton has: `a,b,c` is no evidence."""
    if drawing.machine:
        return drawing.machine.kind == "pda"
    for arrow in drawing.arrows[:20]:
        with suppress(GraderError):
            if any(sign in arrow.label for sign in "→>/;\\") and split_label(
                as_printed(arrow.label[:200]), None
            ):
                return True
    return False


def labels_of(arrow: Arrow, drawing: Drawing) -> list[Label]:
    """A fault is kept in the drawing, so that all of them are reported."""
    if sum(map(len, [arrow.label, *arrow.boxes.values()])) > _LONGEST_LABEL:
        raise too_large("this label is too long", place=arrow.spot.place)
    if arrow.boxes or drawing.tool in (Tool.JFLAP, Tool.AUTOMATARIUM):
        return [Label(arrow.label, arrow.boxes.get("pop", ""), arrow.boxes.get("push", ""))]
    try:
        text = arrow.label if drawing.is_printed(arrow.label) else lines_as_printed(arrow.label)
        return split_label(text, drawing.alphabet)
    except GraderError as error:
        drawing.bad_label(error, arrow.spot)
        return []


def move_parts(label: Label, drawing: Drawing, names: StackNames) -> tuple[list[str], Stack, Stack]:
    """The words that a move may read, what it pops, and what it pushes."""
    alphabet = drawing.alphabet
    if drawing.tool is Tool.AUTOMATARIUM:  # where a pop or a push is one symbol, however long
        choices = automatarium_choices(label.read, alphabet)[0]
        if any(each and each.size > 200 for each in choices):
            raise too_large("this transition reads too many different symbols")
        reads = [read for each in choices for read in (each.characters() if each else [""])]
        return reads, (label.pop,) if label.pop else (), (label.push,) if label.push else ()
    if drawing.tool is not Tool.JFLAP:
        return words_read(label.read, alphabet), names.symbols(label.pop), names.symbols(label.push)
    read, pop, push = (_in_jflap(text, alphabet) for text in label)
    check_symbols(read, alphabet)
    return [read], tuple(pop), tuple(push)


def _in_jflap(text: str, alphabet: CharSet | None) -> str:
    """To JFLAP a typed λ or space is a symbol, which nobody means."""
    unmeant = [each for each in EMPTY_WORD_SIGNS + " " if not (alphabet and alphabet.has(each))]
    return "".join(each for each in text if each not in unmeant)


def stated_stack(node: Node | None) -> str | None:
    """What the `stack` key says that it holds at first, or None if that is left open."""
    if node is None:
        return None
    items = members(node)
    if isinstance(node, Table) and items and len(items) > 1:
        return None  # a set has no order, so it lists the stack's alphabet
    if items is not None:
        return " ".join(map(key_text, items))
    return as_printed(with_hash(node)) or (None if is_blank(node) else "")


def _initial_stack(drawing: Drawing, moves: Sequence[Move]) -> Stack:
    """A symbol that is popped, but that no move puts there, must have been there from the start."""
    if drawing.tool in (Tool.JFLAP, Tool.AUTOMATARIUM):
        return ("Z",) if drawing.tool is Tool.JFLAP else ()
    found = never_pushed(moves)
    opening = [move for move in moves if move.source in drawing.starts]
    if opening and all(move.pop for move in opening):  # nothing can happen on an empty stack
        tops = list(dict.fromkeys(move.pop[0] for move in opening))
        found = [each for each in found if each in tops] or tops
    usual = [each for each in _USUAL_BOTTOMS if each in found]
    if len(found) > 1 and len(usual) != 1 and usual[1:] != ["S"]:
        options = listing([quote(each) for each in usual or found], "or")
        text = f"the stack may start with {options}; push it in a first transition, or say which"
        in_a_file, in_a_form = f'{text}, as in "stack: {found[0]}"', f'{text} in "Stack at first"'
        raise GraderError(Message("ambiguous", in_a_file, in_a_form=in_a_form))
    return tuple((usual or found)[:1])


def _note_idle_pops(drawing: Drawing, spots: dict[Move, Spot], stack: Stack) -> None:
    for symbol in [each for each in never_pushed(list(spots)) if each not in stack][:3]:
        spot = next(spot for move, spot in spots.items() if symbol in move.pop)
        text = f"{quote(symbol)} is never on the stack, so no transition that pops it is taken"
        if drawing.tool is Tool.JFLAP:
            text += "; JFLAP's stack starts with a capital Z"
        drawing.note("never-pushed", text, spot)
