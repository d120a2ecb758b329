"""What a picture prints, as a state's name or as an arrow's label."""

import re
from dataclasses import replace

from grader.answers.drawing import Arrow, Drawing
from grader.answers.formats.tikz.parts import Node
from grader.notation.latex.commands import not_known
from grader.notation.latex.printing import printed

_LOWER = re.compile(r"\\nodepart ?(?:\[[^\]]{0,80}\])? ?\{lower\}")


def halves(out: Drawing, node: Node) -> tuple[Node, str | None]:
    """A `state with output` has its name above a line, and its output below."""
    cut = _LOWER.search(node.text.text)
    if cut is None:
        return node, None
    output = printed(node.text.text[cut.end() :])
    if output.unknown:
        out.fault("unknown-command", not_known(output.unknown), node.text)
    upper = node.text._replace(text=node.text.text[: cut.start()])
    return replace(node, text=upper), output.text


def state_name(out: Drawing, node: Node) -> str:
    """No name, if the text is not understood. That costs nothing, unless the names are graded."""
    shown = node.shown
    if shown.unknown and out.reading.states_are_sets:
        out.fault("unknown-command", not_known(shown.unknown), node.text)
    return "" if shown.unknown else shown.text.replace(",\n", "\n").replace("\n", ",")


def add_arrow(out: Drawing, source: int, labels: list[Node], target: int) -> None:
    for label in labels:
        shown = label.shown
        if shown.unknown:
            out.fault("unknown-command", not_known(shown.unknown), label.text)
        else:
            out.arrows.append(Arrow(source, shown.text, target, label.text))
