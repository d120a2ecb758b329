"""A YAML file with several answers, read so that a fault in one leaves the others whole."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from grader.answers.documents.keys import REMARKS, fold, meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml import tree as yaml_tree
from grader.answers.documents.yaml.indentation import indent_of
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    comment_after,
    is_blank,
    is_map,
    key_text,
    members,
)
from grader.answers.documents.yaml.outline import outline, with_parts
from grader.answers.formats.yaml.states import describes_state
from grader.errors import GraderError, Place, fault
from grader.limits import Limits
from grader.phrases import quote

_IDS = ("id", "problem")
_MACHINE_KEYS = ("blank", "before", "outputs")  # without them, the moves mean something else


class Slot(NamedTuple):
    """An id as the student typed it, and what stands under it."""

    name: str
    place: Place
    value: Node | GraderError


def read_sheet(
    source: Source,
    limits: Limits,
    is_id: Callable[[str], bool],
    needs_heading: bool = False,
    is_group: Callable[[str], bool] = lambda name: False,
) -> list[Slot] | Node:
    """The answers in a file; or its root, if the file is itself one answer.

    `needs_heading` is for when the ids are not known, so that only "answers:" marks a sheet.
    A group's id has its parts under it, whose keys may look like the symbols in a state's row.
    """
    if needs_heading and not re.search(r"""(?i)(?:answers|solutions)["']?\s*:""", source.text):
        return yaml_tree.parse(source, limits)
    try:
        root = yaml_tree.parse(source, limits)
    except GraderError as error:
        slots = _with_strays_marked(_piecewise(source, limits, is_id, is_group), is_id, is_group)
        if not slots:
            raise
        if not any(isinstance(slot.value, GraderError) for slot in slots):
            slots.append(Slot("", Place(source.name), error))  # the fault is outside every answer
        return slots
    pairs = _answer_pairs(root, is_id)
    if pairs is None:
        return root
    found = (Slot(key_text(key), key.place, value) for key, value in pairs[:5000])
    return _with_strays_marked(found, is_id, is_group)


def _answer_pairs(root: Node, is_id: Callable[[str], bool]) -> list[tuple[Node, Node]] | None:
    if not isinstance(root, Table):
        return None
    keys = root.key_texts()
    # The "answers:" line may be left out or mistyped, unless the keys are those of one answer.
    if not any(meaning(key) == "answers" and fold(key) != "answer" for key in keys):
        own = any(_is_body(key, value) and not is_id(key_text(key)) for key, value in root.pairs())
        if own or not (any(map(is_id, keys)) or any(_is_heading(*p, is_id) for p in root.pairs())):
            return None
    pairs: list[tuple[Node, Node]] = []
    for key, value in root.pairs():
        name = key_text(key)
        if _is_heading(key, value, is_id):
            pairs += _listed_pairs(value)
        elif fold(name) == "format":
            check_format(value)
        elif is_id(name) or not (isinstance(value, Text) or fold(name) in REMARKS) or meaning(name):
            pairs.append((key, value))
    return pairs


def _is_body(key: Node, value: Node) -> bool:
    """Whether this holds an answer's moves or its regex."""
    name = meaning(key_text(key))
    if name in ("states", "table"):
        return is_map(value)
    return name in ("transitions", "regex") or key_text(key) == "source code"


def _is_heading(key: Node, value: Node, is_id: Callable[[str], bool]) -> bool:
    """Either "answers", or another word with ids under it. "answer" may head a single one."""
    name = key_text(key)
    if meaning(name) == "answers" and fold(name) != "answer":
        return True
    if is_id(name) or meaning(name) not in (None, "answers") or not isinstance(value, Table):
        return False
    return any(len(each) > 1 and is_id(each) and not meaning(each) for each in value.key_texts())


def check_format(node: Node) -> None:
    version = key_text(node)
    if version.isdecimal() and version.lstrip("0") not in ("", "1", "2"):
        reason = f"this file is in format {version}, and this release reads formats 1 and 2"
        raise node.fault("newer-format", f"{reason}; upgrade automata-grader")


def _listed_pairs(answers: Node) -> list[tuple[Node, Node]]:
    """Answers come as a map, or as a list of maps that are keyed by id or hold an `id`."""
    pairs: list[tuple[Node, Node]] = []
    for item in answers.items if isinstance(answers, Items) else [answers]:
        if isinstance(item, Table):
            ids = [value for key, value in item.pairs() if fold(key_text(key)) in _IDS]
            pairs += [(ids[0], item)] if ids and item is not answers else item.pairs()
        elif not is_blank(item):
            raise item.fault("wrong-shape", 'put each answer under its id, as in "q1: (a|b)*"')
    return pairs


def _with_strays_marked(
    found: Iterable[Slot], is_id: Callable[[str], bool], is_group: Callable[[str], bool]
) -> list[Slot]:
    slots: list[Slot] = []
    for name, place, value in found:
        if isinstance(value, Node) and value.line > place.line and is_group(name):
            slots.append(Slot(name, place, value))
        elif slots and isinstance(value, Node) and _is_stray(name, value, slots[-1].value, is_id):
            # Grading the answer above without this piece would be a wrong grade.
            reason = f"{quote(name)} seems to belong to the answer above it; indent it further"
            if not isinstance(slots[-1].value, GraderError):
                slots[-1] = slots[-1]._replace(value=fault("indentation", reason, place))
        else:
            slots.append(Slot(name, place, value))
    return slots


def _is_stray(
    name: str, value: Node, above: Node | GraderError, is_id: Callable[[str], bool]
) -> bool:
    """Whether this is a key or a state's row of the answer above, indented too little."""
    if ((len(name) > 2 and meaning(name)) or name in _MACHINE_KEYS) and not is_id(name):
        return True
    if fold(name) in ("choice", "text") and not is_id(name):
        return isinstance(above, Node) and is_blank(above)
    if not is_map(value) or isinstance(above, Text):
        return False
    labels = value.key_texts()
    is_row = all(len(label) < 2 or label == "eps" for label in labels)
    is_row = is_row and not {"start", "transitions"} <= set(map(meaning, labels))
    is_row = is_row and not (is_id(name) and "S" in labels)  # a grammar, keyed by its variables
    if not isinstance(above, Table):
        return is_row
    if is_row and any(_is_body(k, v) and meaning(key_text(k)) != "regex" for k, v in above.pairs()):
        return True
    keyed_states = (is_map(v) and meaning(key_text(k)) == "states" for k, v in above.pairs())
    return any(keyed_states) and describes_state(value)


def _piecewise(
    source: Source, limits: Limits, is_id: Callable[[str], bool], is_group: Callable[[str], bool]
) -> Iterator[Slot]:
    """Parse each answer's lines alone. Only the first with each id, and short others, are read."""
    anchors: yaml_tree.Anchors = {}
    seen = set()
    found = outline(source, is_id, 4 * limits.values)
    for name, rows, text in with_parts(found, is_id, is_group):
        place = source.place(rows.start, len(indent_of(source.lines[rows.start])), len(name))
        value: Node | GraderError = fault("unknown-id", "this answer was not read", place)
        if (is_id(name) and name not in seen) or sum(
            map(len, source.lines[rows.start : rows.stop])
        ) < 2000:
            seen.add(name)
            value = _piece(text, limits, rows, anchors)
        yield Slot(name, place, value)


def _piece(
    source: Source, limits: Limits, rows: range, anchors: yaml_tree.Anchors
) -> Node | GraderError:
    try:
        root = yaml_tree.parse(source, limits, rows, anchors)
    except GraderError as error:
        return error
    if not isinstance(root, Table) or len(root.items) < 2:
        return root.fault("syntax", 'this line lacks the ":" after the id')
    if len(root.items) > 2:
        return root.items[2].fault("indentation", "this seems to be indented too little")
    return root.items[1]


def is_unfilled(node: Node) -> bool:
    """Nothing at all, or a template's keys with nothing after them."""

    def is_empty(value: Node) -> bool:
        # "#a" may be a word.
        return is_blank(value) and not re.match(r"\s*#[^ ]", comment_after(value))

    if not isinstance(node, Table) or any(len(key) < 3 for key in node.key_texts()):
        return is_empty(node)
    values = node.items[1::2]
    return any(map(is_empty, values)) and all(
        is_empty(each) or members(each) == [] for each in values
    )
