"""Hands a Mealy or Moore machine to its reader, whatever holds it."""

import re
from contextlib import suppress

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.keys import OTHER_MACHINES, fold, meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node, Table, Text, is_blank, is_map, key_text
from grader.answers.drawing import Drawing
from grader.answers.formats import context_free, plain_regex, table
from grader.answers.formats.machines import kinds
from grader.answers.formats.machines.yaml_keys import known_values
from grader.answers.formats.readers import Entry, format_of, place_of, read_entry, read_language
from grader.answers.formats.table.marks import is_nothing
from grader.answers.formats.transducer import drawn, tables, yaml_machine
from grader.answers.formats.transducer.drawn import WANTED
from grader.answers.formats.transducer.table_finding import find_table
from grader.answers.formats.yaml.embedded_table import lines_of, with_marks
from grader.answers.formats.yaml.symbols import with_own_alphabet
from grader.answers.transducer.written import WrittenTransducer
from grader.errors import GraderError, fault

_AS_TEXT = (table.FORMAT, plain_regex.FORMAT, context_free.FORMAT)
_OTHER_KEYS = OTHER_MACHINES | {"stack": "pda", "pda": "pda", "grammar": "grammar"}
_OTHER_KEYS |= {"turing": "turing", "blank": "turing", "dfa": "fa", "nfa": "fa"}
_YAML_KEY = re.compile(r"""(?im)^[ \t]*["']?(?:transitions|delta|table)["']?[ \t]*:""")


def read_transducer(entry: Entry, reading: Reading) -> WrittenTransducer:
    found, entry = _opened(entry, reading, is_asked_for=True)
    if found:
        return drawn.transducer_of(found)
    kind = kinds.stated_kind(entry, reading)
    if kind not in (None, "mealy", "moore"):
        raise kinds.wrong_kind(kind, WANTED, place_of(entry))
    if isinstance(entry, Node):
        machine = _machine_in(entry)
        return drawn.transducer_of(yaml_machine.read_yaml(machine, reading), is_from_drawing=False)
    if drawing := _drawing(entry, reading):
        return drawn.transducer_of(drawing)
    raise _no_machine(entry)


def read_if_transducer(entry: Entry, reading: Reading) -> WrittenTransducer | None:
    """With no problem to say what is wanted. None unless the entry plainly is one."""
    is_one = False
    with suppress(GraderError):
        is_one = _is_transducer(entry, reading) or _reads_as_nothing_else(entry, reading)
    return read_transducer(entry, reading) if is_one else None


def _is_transducer(entry: Entry, reading: Reading) -> bool:
    found, entry = _opened(entry, reading, is_asked_for=False)
    if found:
        return tables.is_plain(found)
    if isinstance(entry, Node):
        return yaml_machine.looks_like_transducer(entry)
    if kind := kinds.stated_kind(entry, reading):
        return kind in ("mealy", "moore")
    drawing = _drawing(entry, reading)
    return drawing is not None and drawn.looks_like_transducer(drawing)


def _reads_as_nothing_else(entry: Entry, reading: Reading) -> bool:
    """A table or YAML that has no sure sign, such as a table whose last column is headed λ."""
    found, entry = _opened(entry, reading, is_asked_for=True)
    if found is None and isinstance(entry, Node):
        found = yaml_machine.read_yaml(_machine_in(entry), reading)
    # A pushdown automaton's `a, Z` would pass for a choice of symbols.
    if found is None or found.accepting or any("," in each.label for each in found.arrows):
        return False
    machine = drawn.transducer_of(found).machine
    outputs = {*(machine.outputs or ()), *(move.output for move in machine.moves)} - {""}
    outputs = {each for each in outputs if not is_nothing(each)}
    if not outputs.isdisjoint(machine.names) or outputs <= {"L", "R", "S"}:
        return False  # an NFA's states, or the moves of a Turing machine's head
    try:
        finite = read_language(entry, reading)
    except GraderError:
        return True
    # Its readers know more ways to mark an accepting state. In `[q, r]`, the r is likelier a state.
    is_plain = machine.is_moore or all(map(str.isdigit, outputs))
    return is_plain and isinstance(finite, Automaton) and not finite.nfa.accepting


def _drawing(entry: Entry, reading: Reading) -> Drawing | None:
    if isinstance(entry, Source) and format_of(entry) in _AS_TEXT:
        return None
    found = read_entry(entry, reading)
    return found if isinstance(found, Drawing) else None


def _opened(entry: Entry, reading: Reading, is_asked_for: bool) -> tuple[Drawing | None, Entry]:
    """Its table, if it has one, and the entry. A table may not parse as YAML, so it comes first."""
    if found := _table(entry, reading, is_asked_for):
        return found, entry
    entry = kinds.opened(entry, reading)
    return _table(entry, reading, is_asked_for), entry


def _table(entry: Entry, reading: Reading, is_asked_for: bool) -> Drawing | None:
    """In a file of its own, or in YAML as a block of text, which may have a "table" key."""
    values: dict[str, Node] = {}
    if isinstance(entry, Node):
        entry = yaml_machine.unwrapped(entry)
    if isinstance(entry, Table) and (key := _key_of_table(entry)):
        values = known_values(entry, _role_beside_table, ("table", "start"), ignored=("layout",))
        entry = values[key]
    if isinstance(entry, Text):
        source, rows = lines_of(entry)
    elif isinstance(entry, Source) and _may_hold_table(entry):
        source, rows = entry, range(len(entry.lines))
    else:
        return None
    reading = with_own_alphabet(reading, values)
    if "start" in values and not is_blank(values["start"]):
        source = with_marks(source, rows, {"start": values["start"]})
        rows = range(len(source.lines))
    found = find_table(source, rows, reading, is_asked_for)
    if found is None and "table" in values:
        raise _no_machine(entry)
    if found and "outputs" in values and not is_blank(values["outputs"]):
        raise values["outputs"].fault("wrong-shape", 'a table has these in a column "output"')
    return tables.read_table(found, source, rows, reading) if found else None


def _key_of_table(node: Table) -> str | None:
    pairs = ((key_text(key), value) for key, value in node.pairs())
    texts = {meaning(key) for key, value in pairs if isinstance(value, Text) and value.text}
    return next((key for key in ("table", "transitions") if key in texts), None)


def _role_beside_table(key: str) -> str | None:
    return "table" if meaning(key) == "table" else yaml_machine.role(key)


def _may_hold_table(source: Source) -> bool:
    """One with a line such as "start: A" may not have been told from YAML."""
    found = format_of(source)
    return found in _AS_TEXT or (found is None and not _YAML_KEY.search(source.text))


def _machine_in(node: Node) -> Table:
    inner = yaml_machine.unwrapped(node)
    if not is_map(inner):
        raise _no_machine(node)
    for key in inner.items[::2]:
        if (kind := _OTHER_KEYS.get(fold(key_text(key)), "transducer")) != "transducer":
            raise kinds.wrong_kind(kind, WANTED, key.place)
    return inner


def _no_machine(entry: Entry) -> GraderError:
    reason = 'this is no Mealy or Moore machine; draw one, write "start" and "transitions" in '
    reason += f"YAML, or give a table with its outputs:\n{tables.EXAMPLE}"
    return fault("wrong-kind", reason, place_of(entry))
