"""Outputs that stand apart from the moves: in a map, or as lines such as `λ(p, a) = 0`."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from grader.answers.documents.yaml.nodes import (
    Node,
    Text,
    is_blank,
    is_map,
    key_text,
    members,
    piece,
    unfolded,
)
from grader.answers.drawing import Drawing
from grader.answers.formats.machines.yaml_states import with_hash
from grader.answers.formats.transducer import OUTPUT_FUNCTION
from grader.answers.formats.transducer.drawn import OUTPUT
from grader.answers.formats.yaml.state_names import split_list
from grader.notation.quoting import masked
from grader.notation.signs import ARROW
from grader.phrases import quote

_CALL = re.compile(r"\\?\w{1,12} ?\(((?:[^()]|\([^()]*\))+)\)")
_EQUATION = re.compile(rf"{_CALL.pattern} ?(?:{ARROW}|=)([^()=]+)")
_LONGEST_LINE = 300
_SHAPE = 'a line gives one output: "λ(p) = 0" for a state, or "λ(p, a) = 0" for a transition'


class Output(NamedTuple):
    state: str
    read: str | None  # None, if the output is the state's own
    text: str
    state_node: Node
    node: Node


def typed_text(node: Node) -> str:
    """YAML takes the output # for a comment. Anything more is one."""
    text, longer = key_text(node), with_hash(node).strip()
    return longer if longer.removesuffix("#").strip() == text and text[-1:] in ",/" else text


def is_output_line(text: str) -> bool:
    """Among the moves, where only the function's name tells it from one of them."""
    return bool(OUTPUT_FUNCTION.match(text.strip()))


def output_on_line(typed: str, node: Node) -> Output:
    text = typed.strip() if len(typed) < _LONGEST_LINE else ""
    match = _EQUATION.fullmatch(masked(text))
    parts = split_list(text[slice(*match.span(1))]) if match else []
    if match is None or len(parts) not in (1, 2):
        raise node.fault("wrong-shape", f"{quote(typed)} cannot be read; {_SHAPE}")
    read = parts[1].strip() if len(parts) == 2 else None
    return Output(parts[0].strip(), read, text[match.start(2) :].strip(), node, node)


def outputs_under(node: Node) -> Iterator[Output]:
    """The value of the key "outputs". A plain list is the output alphabet, and gives none."""
    items = members(node) or [node]
    lines = [line for item in items if isinstance(item, Text) for line in _lines(item)]
    if any(_CALL.match(line.text[:_LONGEST_LINE]) for line in lines):
        yield from (output_on_line(line.text, line) for line in lines)
    for table in filter(is_map, items):
        for key, value in table.pairs():
            yield from _in_map(key, value)


def _lines(node: Text) -> Iterator[Text]:
    if node.end_row == node.row and "\n" not in node.text:
        yield piece(node, with_hash(node))
        return
    for row, line in enumerate(unfolded(node).split("\n"), node.style in ("|", ">")):
        if line.strip() and not line.strip().startswith("#"):
            part = piece(node, line.strip().removeprefix("- "))
            part.row = part.end_row = min(node.row + row, node.end_row)
            yield part


def _in_map(key: Node, value: Node) -> Iterator[Output]:
    name = key_text(key)
    if is_map(value):
        for read, each in value.pairs():
            yield Output(name, key_text(read), typed_text(each), key, each)
    elif members(value) is not None:
        raise value.fault("wrong-shape", 'each state has one output, as in "outputs: {p: 0}"')
    else:
        text = typed_text(value) or ("" if is_blank(value) else "ε")
        if is_output_line(name):  # λ(p): 0
            yield output_on_line(f"{name} = ε", key)._replace(text=text, node=value)
        else:
            yield Output(name, None, text, key, value)


def add_to_moves(out: Drawing, outputs: Iterable[Output]) -> None:
    cells: dict[tuple[str, str | None], Output] = {}
    for each in outputs:
        first = cells.setdefault((each.state, each.read), each)
        if first.text != each.text:
            text = f"the transition from {quote(each.state)} on {quote(each.read or '')} "
            text += f"has two outputs, {quote(first.text)} and {quote(each.text)}"
            out.fault("ambiguous", text, each.node)
    unused = dict(cells)
    for at, arrow in enumerate(out.arrows if cells else ()):
        cell = out.names[arrow.source], arrow.label
        if cell in cells and not arrow.boxes:
            out.arrows[at] = arrow._replace(boxes={OUTPUT: cells[cell].text})
            unused.pop(cell, None)
    for each in unused.values():
        text = (
            f"no transition from {quote(each.state)} on {quote(each.read or '')} needs this output"
        )
        out.fault("wrong-shape", text, each.node)
