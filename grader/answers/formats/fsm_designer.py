"""The JSON of Evan Wallace's FSM Designer and its forks. Links name nodes by position, from 0."""

import re

from grader.answers.answer import IF_WRONG, Reading
from grader.answers.documents.json_export import Record, flag, items, record, text, top_keys
from grader.answers.documents.keys import meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml import tree
from grader.answers.drawing import Arrow, Drawing, Tool
from grader.answers.formats.format import Format
from grader.notation.latex.printing import name_in
from grader.notation.signs import LOWERED_DIGITS
from grader.phrases import plural, quote

_NO_START = "there is no start state; in FSM Designer, shift-drag from an empty spot to a state"
_ENDS = {"Link": ("nodeA", "nodeB"), "SelfLink": ("node", "node"), "StartLink": ("node",)}
_SUBSCRIPT = re.compile("_([0-9])")


def recognizes(source: Source) -> bool:
    if '"links"' not in source.text or '"nodes"' not in source.text:
        return False
    if not re.search(r'"isAcceptState"|"nodes"\s*:\s*\[\s*\]', source.text):
        return False
    keys = top_keys(source.text)
    # With a key for the start, it is somebody's own layout.
    return {"nodes", "links"} <= keys and all(meaning(key) != "start" for key in keys)


def read(source: Source, reading: Reading) -> Drawing:
    root = tree.parse(source, reading.limits)
    drawing = record(root, "a drawing", "nodes", "links")
    out = Drawing(reading, root, Tool.FREE_TEXT, _NO_START)
    out.start_spot, out.accept_spot = drawing["links"], drawing["nodes"]
    for position, item in enumerate(items(drawing, "nodes")):
        node = record(item, "a node")
        name = _subscripted(name_in(text(node, "text"))) or f"#{position}"
        state = out.state(str(position), name, node.get("text", item))
        if flag(node, "isAcceptState"):
            out.accepting.append(state)
    for item in items(drawing, "links"):
        link = record(item, "a link", "type")
        kind = text(link, "type")
        if kind not in _ENDS:
            reason = f"{quote(kind)} is no kind of link; there are Link, SelfLink and StartLink"
            raise link["type"].fault("wrong-shape", reason)
        record(item, f"a {kind}", *_ENDS[kind])
        ends = [_state(out, link, key) for key in _ENDS[kind]]
        if kind == "StartLink":
            out.starts.append(ends[0])
            out.start_spot = item
        else:
            label = _subscripted(text(link, "text"))
            out.arrows.append(Arrow(ends[0], label, ends[1], link.get("text", item)))
    if not out.accepting:
        out.note(IF_WRONG, "no state is accepting; double-click a state to make it so", root)
    return out


def _subscripted(typed: str) -> str:
    """The designer draws `q_0` as q₀."""
    return _SUBSCRIPT.sub(lambda digit: LOWERED_DIGITS[int(digit[1])], typed)


def _state(out: Drawing, link: Record, key: str) -> int:
    position = text(link, key)
    if position not in out.numbers:
        count = plural(len(out.names), "node")
        reason = f"there is no node {quote(position)}: the file has {count}, numbered from 0"
        raise link[key].fault("unknown-state", reason)
    return out.numbers[position]


FORMAT = Format("fsm-designer", recognizes=recognizes, read=read)
