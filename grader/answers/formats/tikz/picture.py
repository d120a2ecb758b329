"""Decides which nodes of a picture are states, and which lines are moves or mark a start."""

import re

from grader.answers.answer import IF_WRONG, Reading, Spot
from grader.answers.drawing import Drawing, Machine, Tool
from grader.answers.formats.tikz.geometry import is_geometry, read_geometry
from grader.answers.formats.tikz.ink import ink_of
from grader.answers.formats.tikz.parts import End, Line, Node, Picture
from grader.answers.formats.tikz.statements import read_statements
from grader.answers.formats.tikz.styles import Option, Styles
from grader.answers.formats.tikz.texts import add_arrow, halves, state_name
from grader.notation.latex.scanning import Cursor, Piece
from grader.phrases import did_you_mean, quote

_WAYS = "(?: (?:above|below|left|right|by (?:arrow|diamond|double)))?"
_INITIAL = re.compile(f"initial{_WAYS}")
_ACCEPTING = re.compile(f"accepting{_WAYS}|double(?: distance)?")
_MEANT_AS_ROLE = re.compile(r"(?i)(?:ini?t|start|acc?ep|final)[a-z]*(?: state)?")
_ROUND = ("circle", "ellipse")
_START_WORDS = ("", "start", "begin", "init", "initial")


def read_picture(cursor: Cursor, styles: Styles, reading: Reading, spot: Spot) -> Drawing:
    out = Drawing(reading, spot, Tool.LATEX, 'no state is the start; give one the option "initial"')
    if is_geometry(cursor.text):
        out.no_start = "there is no start arrow; in FSM Designer, shift-drag one onto a state"
        read_geometry(cursor, out)
        return out
    _Machine(read_statements(cursor, styles), styles, out).build()
    if not out.names:
        out.fault("no-states", "this picture has no states; write each as \\node[state]", spot)
        out.starts.append(0)
    return out


def _has(node: Node, pattern: re.Pattern[str]) -> bool:
    return any(pattern.fullmatch(key) and value != "none" for key, value in node.options)


def _says_start(node: Node) -> bool:
    """Also true of a blank node."""
    return node.shown.text.lower() in _START_WORDS


def _looks_like_state(node: Node) -> bool:
    if _has(node, _INITIAL) or _has(node, _ACCEPTING):
        return True
    keys = dict(node.options)
    has_no_outline = keys.get("draw") == "none" or "coordinate" in keys
    if _says_start(node) and (has_no_outline or not ink_of(node.options).shows_line()):
        return False
    is_round = any(shape in keys or keys.get("shape") == shape for shape in _ROUND)
    return "state" in keys or (
        is_round and "draw" in keys and not has_no_outline and bool(node.name)
    )


def _is_loop(option: Option) -> bool:
    return option.key in ("loop", "loop above", "loop below", "loop left", "loop right")


class _Machine:
    def __init__(self, picture: Picture, styles: Styles, out: Drawing) -> None:
        self.picture, self.styles, self.out = picture, styles, out
        self._states: dict[str, Node] = {}  # by name: the last state that was given it

    def build(self) -> None:
        lines = self._seen_lines()
        # A plain node with text is a state too, once a move touches it.
        touched = {
            end
            for line in lines
            for end in (line.source, line.target)
            if isinstance(end, Node) and _has_symbols(line)
        }
        for node in self.picture.nodes:
            if _looks_like_state(node) or (node in touched and not _says_start(node)):
                self._add_state(node, self._drawn_before(node, touched))
        for line in lines:
            self._add_arrow(line)

    def _seen_lines(self) -> list[Line]:
        """What nobody sees is not there. Where every move is white, the page must be dark."""
        lines = self.picture.lines
        is_page_dark = not any(line.is_seen(False) for line in lines if line.labels)
        seen = []
        for line in lines:
            line.source, line.target = self._found(line.source), self._found(line.target)
            had_labels, line.labels = bool(line.labels), line.seen_labels(is_page_dark)
            if line.is_seen(is_page_dark):
                seen.append(line)
            elif line.labels and isinstance(line.source, Node) and isinstance(line.target, Node):
                text = "this edge is not drawn, but its label is; draw it, or take it out"
                self.out.fault("hidden-edge", text, line.spot)
            elif had_labels:
                self.out.note(
                    IF_WRONG, "this edge cannot be seen, so it is no transition", line.spot
                )
        return seen

    def _found(self, end: End) -> End:
        return self.picture.named.get(end.text, end) if isinstance(end, Piece) else end

    def _drawn_before(self, node: Node, touched: set[Node]) -> Node | None:
        """The state that this node only draws again, or puts a ring on."""
        namesake = self._states.get(node.name)
        for other in filter(None, (self._states.get(node.at.removesuffix(".center")), namesake)):
            texts_agree = len({node.shown.text, other.shown.text} - {""}) < 2
            if texts_agree and node.lies_on(other):
                return other
        if namesake is None:
            return None
        is_copy = node.shown.text == namesake.shown.text != ""
        if is_copy and not {node, namesake} <= touched:
            return namesake
        self.styles.budget.spend(2_000)  # finding a line is slow
        text = f"the node on line {namesake.text.place.line} is named {quote(node.name)} too"
        if is_copy:
            self.out.fault("repeated-key", f"{text}; give each state a name of its own", node.text)
        else:
            self.out.note(IF_WRONG, f"{text}; the edges after this line use this one", node.text)
        return None

    def _add_state(self, node: Node, same: Node | None) -> None:
        out = self.out
        if same:
            out.numbers[node] = out.numbers[same]
        upper, output = halves(out, node)
        state = out.state(node, state_name(out, upper) or node.name or "unnamed", node.text)
        if output is not None:
            out.outputs[state], out.machine = output, Machine("moore", node.text)
        if node.name:
            self._states[node.name] = node
        if _has(node, _INITIAL):
            out.starts.append(state)
            out.start_spot = node.text
        if _has(node, _ACCEPTING):
            out.accepting.append(state)
            out.accept_spot = node.text
        for key, value in node.options:
            if key == "state with output":
                out.machine = Machine("moore", node.text)
            if key == "join":
                out.fault("unsupported", '"join" is not read; draw the edge with \\path', node.text)
            is_known = _INITIAL.fullmatch(key) or _ACCEPTING.fullmatch(key)
            if value is None and _MEANT_AS_ROLE.fullmatch(key) and not is_known:
                self._check_role(node, key)

    def _check_role(self, node: Node, key: str) -> None:
        """A style such as `final` that gives the state no role is likely a slip."""
        if _has(node, _ACCEPTING if key.lower().startswith(("a", "f")) else _INITIAL):
            return
        advice = 'write "initial" for a start state and "accepting" for an accepting one'
        if self.styles.body(key) is None:
            self.out.fault("unknown-key", f"there is no style {quote(key)}; {advice}", node.text)
        else:
            self.out.note("style", f"{quote(key)} only changes the look; {advice}", node.text)

    def _state(self, end: End) -> int | None:
        if not isinstance(end, Piece):
            return self.out.numbers.get(end)
        if end.text in self.out.numbers:
            return self.out.numbers[end.text]
        advice = did_you_mean(end.text, self.picture.named) if len(self.out.undeclared) < 20 else ""
        text = f"no node is named {quote(end.text)}{advice}"
        return self.out.doubtful_state(end.text, "unknown-state", text, end)

    def _add_arrow(self, line: Line) -> None:
        out, ends = self.out, [line.source, line.target]
        if any(map(_is_loop, line.options)) and ends[0] is not ends[1]:
            if isinstance(ends[1], Node):
                text = 'an edge with the option "loop" returns to its source, whatever its target'
                out.note(IF_WRONG, text, line.spot)
            ends[1] = ends[0]
        backwards, forwards = line.heads
        if backwards and not forwards:
            ends.reverse()
        source, target = map(self._state, ends)
        if any(isinstance(e, Piece) and s is None for e, s in zip(ends, (source, target))):
            return  # its name has been reported
        if source is not None and target is not None:
            if not line.labels:
                text = "this edge has no label; give it node {a}, or node {$\\varepsilon$}"
                out.fault("no-label", text, line.spot)
            add_arrow(out, source, line.labels, target)
            if backwards and forwards:
                add_arrow(out, target, line.labels, source)
        elif target is not None and not _has_symbols(line):
            out.starts.append(target)
            out.start_spot = line.spot
        elif source is not None or target is not None:
            text = "this arrow does not join two states; name a state at each end"
            if not line.labels:
                text += ', or use the option "initial" or "accepting" in its place'
            out.fault("loose-arrow", text, line.spot)


def _has_symbols(line: Line) -> bool:
    return not all(map(_says_start, line.labels))
