"""Hands a Turing machine to its reader, whatever holds it."""

import re
from contextlib import suppress

from grader.answers.answer import Reading
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node, Table, Text, is_map
from grader.answers.drawing import Drawing
from grader.answers.formats import ucdavis as ucdavis_format
from grader.answers.formats.format import Embedded
from grader.answers.formats.machines.kinds import KINDS, is_jflap, opened, stated_kind, wrong_kind
from grader.answers.formats.machines.yaml_keys import machine_values, unwrapped
from grader.answers.formats.readers import Entry, format_of, place_of, read_entry, read_language
from grader.answers.formats.turing import (
    is_full_move,
    is_surely_turing,
    jflap,
    may_be_turing,
    turingmachine_io,
    ucdavis,
)
from grader.answers.formats.turing.assembly import turing_of
from grader.answers.formats.turing.draft import Draft
from grader.answers.formats.turing.drawn import ONE_WAY_REMARK, read_drawing
from grader.answers.formats.turing.plain_lines import read_lines
from grader.answers.formats.turing.signs import lists_moves
from grader.answers.formats.turing.table_finding import find_table
from grader.answers.formats.turing.tables import read_table
from grader.answers.formats.turing.yaml_keys import (
    HALT_ADVICE,
    USUAL_KEYS,
    WRAPPERS,
    is_halt_key,
    role,
)
from grader.answers.formats.turing.yaml_machine import read_yaml
from grader.answers.formats.yaml.embedded_table import lines_of
from grader.answers.formats.yaml.symbols import with_own_alphabet
from grader.answers.turing.written import WrittenTuring
from grader.errors import GraderError, fault
from grader.notation.quoting import is_chosen
from grader.notation.tape_lines import SHAPE
from grader.phrases import quote
from grader.theory.turing.machine import BLANK

_WANTED = KINDS["turing"]
_DRAWN = ("dot", "fsm-designer", "automatarium")
_OTHER_KEYS = {"stack": "pda", "pda": "pda", "grammar": "grammar", "outputs": "moore"}
_NONE = 'this is no Turing machine; draw one, or write "start", "accept" and "transitions" in YAML'
_FORMULA = (
    "a formula is not read as a Turing machine; draw one, give its table, or write it in a "
    'verbatim block, with the lines "start: p" and "accept: q", and a line "p, a -> q, X, R" '
    "for each transition"
)


def read_turing(entry: Entry, reading: Reading) -> WrittenTuring:
    try:
        inner = opened(entry, reading)
        draft = _draft(inner, reading)
        typed = inner.text if isinstance(inner, Source) else draft.out.typed
        draft.is_one_way |= ONE_WAY_REMARK in typed and not draft.is_tape_fixed
        return turing_of(draft)
    except GraderError as error:
        if error.messages[0].code in ("wrong-label", "wrong-shape") and _is_dfa(entry, reading):
            raise wrong_kind("fa", _WANTED, place_of(entry)) from None
        raise


def read_if_turing(entry: Entry, reading: Reading) -> WrittenTuring | None:
    """With no problem to say what is wanted. None unless the entry plainly is one."""
    is_one = is_turing(entry, reading) or _is_nothing_else(entry, reading)
    return read_turing(entry, reading) if is_one else None


def is_turing(entry: Entry, reading: Reading) -> bool:
    with suppress(GraderError):
        return may_be_turing(entry) and _is_plainly_turing(opened(entry, reading), reading)
    return False


def _is_nothing_else(entry: Entry, reading: Reading) -> bool:
    """Whether most of its moves are a Turing machine's, and no other reader takes it."""
    try:
        inner = opened(entry, reading)
        if not (isinstance(inner, Node) and may_be_turing(inner)):
            return False
        draft = _draft(inner, reading)
    except GraderError:
        return False
    moving = [rule for rule in draft.rules if any(rule.shift)]
    if len(moving) <= 2 * len(draft.out.faults) or not draft.symbols_put():
        return False
    from grader.answers.formats.context_free.entries import read_any  # slow to import

    for read in (read_language, read_any):
        with suppress(GraderError):
            if read(entry, reading):
                return False
    return True


def _is_dfa(entry: Entry, reading: Reading) -> bool:
    """Moves with a part missing may be read as an NFA's, so that would be no evidence."""
    with suppress(GraderError):
        return read_language(entry, reading).is_dfa(reading.limits)
    return False


def _is_plainly_turing(entry: Entry, reading: Reading) -> bool:
    """By its own word or keys, or by moves that no other machine has."""
    if kind := stated_kind(entry, reading):
        return KINDS.get(kind) == _WANTED
    if isinstance(entry, Node) and is_surely_turing(entry):
        return True
    if isinstance(entry, Source) and ucdavis_format.is_turing(entry):
        return True
    if isinstance(entry, Source | Text) and lists_moves(entry.text):
        return True
    draft = _draft(entry, reading)
    out, rules = draft.out, draft.rules
    if out.machine:
        return out.machine.kind == "turing"
    understood = {id(rule.spot) for rule in rules}
    unread = sum(id(arrow.spot) not in understood for arrow in out.arrows) if out.faults else 0
    if len(rules) <= max(len(out.faults), unread) or not any(any(rule.shift) for rule in rules):
        return False
    if any(is_full_move(arrow.label) for arrow in out.arrows):
        return True
    # `a, b, R` may be a choice of three symbols, and `a/R` the label of a Mealy machine.
    if out.faults or is_chosen("L", out.alphabet) or is_chosen("R", out.alphabet):
        return False
    read, put = draft.symbols_read(), draft.symbols_put()
    is_table = draft.is_from_drawing and not out.arrows
    reads_blank = BLANK in read or "B" in read
    return bool((reads_blank and (put or out.accepting)) or (put and is_table))


def _draft(entry: Entry, reading: Reading) -> Draft:
    kind = stated_kind(entry, reading)
    if kind and KINDS.get(kind) != _WANTED:
        raise wrong_kind(kind, _WANTED, place_of(entry))
    if isinstance(entry, Node):
        return _from_yaml(unwrapped(entry, WRAPPERS), reading)
    if isinstance(entry, Embedded):
        if entry.formulas:
            raise fault("wrong-kind", _FORMULA, entry.place)
        return _from_drawing(entry, reading)
    if is_jflap(entry):
        return jflap.read_jflap(entry, reading)
    if ucdavis_format.is_turing(entry):
        return ucdavis.read_old(entry, reading)
    found = format_of(entry)
    if found is None:  # a listing in a LaTeX file
        return _draft(opened(entry, reading), reading)
    if found.name in _DRAWN:
        return _from_drawing(entry, reading)
    rows = range(len(entry.lines))
    if lists_moves(entry.text):
        return read_lines(entry, rows, reading)
    if grid := find_table(entry, rows, reading.limits):
        return read_table(grid, entry, rows, {}, reading)
    if found.name in ("ucdavis", "grammar-text"):
        raise wrong_kind("fa" if found.name == "ucdavis" else "grammar", _WANTED, place_of(entry))
    text = 'this is not the table of a Turing machine, whose cells are written "q, X, R"'
    raise fault("wrong-kind", text if found.name == "table" else _NONE, place_of(entry))


def _from_drawing(entry: Source | Embedded, reading: Reading) -> Draft:
    found = read_entry(entry, reading)
    if not isinstance(found, Drawing):
        raise fault("wrong-kind", _NONE, place_of(entry))
    if found.machine and found.machine.kind != "turing":
        raise wrong_kind(found.machine.kind, _WANTED, found.machine.spot.place)
    return read_drawing(found)


def _from_yaml(node: Node, reading: Reading) -> Draft:
    if not is_map(node):
        if isinstance(node, Text) and lists_moves(node.text):
            return read_lines(*lines_of(node), reading)
        if draft := _table_in(node, {}, reading):
            return draft
        raise node.fault("wrong-kind", _NONE)
    if turingmachine_io.is_turingmachine_io(node):
        return turingmachine_io.read(node, reading)
    if ucdavis.is_ucdavis(node):
        return ucdavis.read_yaml(node, reading)
    _refuse_other_keys(node)
    values = machine_values(node, role, USUAL_KEYS, SHAPE)
    reading = with_own_alphabet(reading, values)
    return _table_in(values["transitions"], values, reading) or read_yaml(node, values, reading)


def _refuse_other_keys(table: Table) -> None:
    for key in table.items[::2]:
        if isinstance(key, Text) and key.text in _OTHER_KEYS:
            raise wrong_kind(_OTHER_KEYS[key.text], _WANTED, key.place)
        if isinstance(key, Text) and is_halt_key(key.text):
            raise key.fault("unknown-key", f"unknown key {quote(key.text)}; {HALT_ADVICE}")


def _table_in(node: Node, values: dict[str, Node], reading: Reading) -> Draft | None:
    """Text under a key is a table, unless its lines are moves with an arrow or a δ."""
    if not isinstance(node, Text) or re.search(r"(?m)^[^|\n]{1,80},.{1,80}?(?:->|→|=)", node.text):
        return None
    source, rows = lines_of(node)
    grid = find_table(source, rows, reading.limits)
    return read_table(grid, source, rows, values, reading) if grid else None
