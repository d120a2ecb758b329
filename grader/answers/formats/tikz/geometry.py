"""FSM Designer's LaTeX export, which has only circles, strokes, arrow heads and placed text."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field

from grader.answers.drawing import Drawing
from grader.answers.formats.tikz.ink import ink_of
from grader.answers.formats.tikz.parts import Node
from grader.answers.formats.tikz.styles import Option, options_in, refuse_commands
from grader.answers.formats.tikz.texts import add_arrow, state_name
from grader.notation.latex.scanning import Cursor, Piece

_NUMBER = r"\s*(-?[0-9]{1,9}(?:\.[0-9]{0,20})?)\s*"
_POINT = rf"\({_NUMBER},{_NUMBER}\)\s*"
_START = rf"\s*(?:\[[^\]]{{0,80}}\]\s*)?{_POINT}"
_CIRCLE = re.compile(rf"\\draw{_START}circle\s*\({_NUMBER}\)\s*;")
_LINE = re.compile(rf"\\draw{_START}--\s*{_POINT};")
_ARC = re.compile(rf"\\draw{_START}arc\s*\({_NUMBER}:{_NUMBER}:{_NUMBER}\)\s*;")
_HEAD = re.compile(rf"\\fill{_START}(?:--\s*{_POINT}){{2,3}};")
_TEXT = re.compile(rf"\\draw{_START}node\s*(\[[^\]]{{0,80}}\])?")
_PREAMBLE = re.compile(r"\\tikzstyle\s*\{[^{}]{0,80}\}\s*\+?=\s*\[[^\]]{0,200}\]|;")
_RADIUS = 3
_TOLERANCE = 0.2
_REACH = 2  # how far outside a circle a mark that was added by hand may stand


@dataclass(eq=False)
class _Circle:
    centre: complex
    radius: float
    spot: Piece
    label: Node | None = None
    is_start: bool = False
    is_double: bool = False


@dataclass
class _Stroke:
    ends: tuple[complex, complex]
    spot: Piece
    tip: complex | None = None
    labels: list[Node] = field(default_factory=list)


def is_geometry(text: str) -> bool:
    return (
        "\\node" not in text
        and "state" not in text.partition(";")[0]
        and bool(_CIRCLE.search(text))
    )


def read_geometry(cursor: Cursor, out: Drawing) -> None:
    sheet = _Sheet(cursor)
    cursor.group("[")
    while cursor.peek():
        sheet.read_statement()
    for number, circle in enumerate(sheet.circles):
        name = state_name(out, circle.label) if circle.label else ""
        state = out.state(circle, name or f"state {number + 1}", circle.spot)
        if circle.is_start:
            out.starts.append(state)
        if circle.is_double:
            out.accepting.append(state)
    for stroke in sheet.strokes:
        tip = stroke.tip
        if not ink_of(_options(stroke.spot)).shows_line():
            out.fault(
                "hidden-edge", "this arrow cannot be seen; draw it, or take it out", stroke.spot
            )
            continue
        if tip is None:
            out.fault("loose-arrow", "this line has no arrow head", stroke.spot)
            continue
        near, far = sorted(stroke.ends, key=lambda end: abs(end - tip))
        source, target = sheet.touched(far), sheet.touched(near)
        if target is None or (source is None and "arc" in stroke.spot.text):
            out.fault("loose-arrow", "this arrow does not end on a state", stroke.spot)
        elif source is None:
            out.starts.append(out.numbers[target])
        elif stroke.labels:
            add_arrow(out, out.numbers[source], stroke.labels, out.numbers[target])
        else:
            text = "this arrow has no label; for an ε-transition, label it \\epsilon"
            out.fault("no-label", text, stroke.spot)


def _point(match: re.Match[str], first: int = 1) -> complex:
    return complex(float(match[first]), float(match[first + 1]))


def _options(statement: Piece) -> list[Option]:
    options = [*options_in(",".join(re.findall(r"\[([^\]]*)\]", statement.text)))]
    refuse_commands(options, statement)
    return options


def _cell(point: complex) -> tuple[int, int]:
    return math.floor(point.real / (3 * _RADIUS)), math.floor(point.imag / (3 * _RADIUS))


class _Sheet:
    def __init__(self, cursor: Cursor) -> None:
        self.cursor = cursor
        self.circles: list[_Circle] = []
        self.strokes: list[_Stroke] = []
        self._grid: defaultdict[tuple[int, int], list[_Circle]] = defaultdict(list)

    def read_statement(self) -> None:
        cursor = self.cursor
        cursor.budget.spend(100)
        patterns = (_TEXT, _HEAD, _LINE, _ARC, _CIRCLE, _PREAMBLE)
        match = next(filter(None, (each.match(cursor.text, cursor.at) for each in patterns)), None)
        if not match:
            reason = "this is not as FSM Designer exports it; export again, or use \\node[state]"
            raise cursor.piece(cursor.at, cursor.at + 5).fault("unsupported", reason)
        cursor.at, spot = match.end(), cursor.piece(*match.span())
        if match.re is _CIRCLE:
            self._circle(_point(match), float(match[3]), spot)
        elif match.re is _LINE:
            self.strokes.append(_Stroke((_point(match), _point(match, 3)), spot))
        elif match.re is _ARC:
            begin, end = (math.radians(float(match[each])) for each in (3, 4))
            turn = complex(math.cos(end) - math.cos(begin), math.sin(end) - math.sin(begin))
            ends = (_point(match), _point(match) + float(match[5]) * turn)
            self.strokes.append(_Stroke(ends, spot))
        elif match.re is _HEAD and self.strokes:
            self.strokes[-1].tip = _point(match)
        elif match.re is _TEXT:
            text = cursor.needed("{", "the node's text")
            self._node(_point(match), Node("", text, _options(spot)))

    def _circle(self, centre: complex, radius: float, spot: Piece) -> None:
        if same := self._centred_at(centre):
            same.is_double |= radius != same.radius
            same.radius = max(radius, same.radius)
        else:
            self.circles.append(_Circle(centre, radius, spot))
            self._grid[_cell(centre)].append(self.circles[-1])

    def _node(self, point: complex, node: Node) -> None:
        """A label is written after its own stroke and before the next."""
        keys = {key.partition(" ")[0] for key, value in node.options if value is None}
        is_mark = bool(keys & {"initial", "accepting"})
        if is_mark:
            self._mark(point, node.text, keys)
        is_beside = bool(keys & {"above", "below", "left", "right"})
        if not is_beside and (circle := self._centred_at(point)):
            circle.label = node if node.shown.text else circle.label
        elif is_mark or not ink_of(node.options).shows_text():
            return
        elif self.strokes and node.shown.text:
            self.strokes[-1].labels.append(node)

    def _mark(self, point: complex, text: Piece, keys: set[str]) -> None:
        """People add `node [initial]` to an export, on a state or at its rim."""
        near = [c for c in self._near(point) if abs(c.centre - point) < c.radius + _REACH]
        if len(near) != 1:
            reason = "it is unclear which state this marks; put it at the centre of one"
            raise text.fault("loose-arrow", reason)
        near[0].is_start |= "initial" in keys
        near[0].is_double |= "accepting" in keys

    def _near(self, point: complex) -> list[_Circle]:
        x, y = _cell(point)
        cells = ((x + dx, y + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1))
        found = [circle for cell in cells for circle in self._grid.get(cell, ())]
        self.cursor.budget.spend(30 + 3 * len(found))
        return found

    def _centred_at(self, point: complex) -> _Circle | None:
        return next((c for c in self._near(point) if abs(c.centre - point) < _TOLERANCE), None)

    def touched(self, point: complex) -> _Circle | None:
        """The circle whose rim `point` lies on."""

        def gap(circle: _Circle) -> float:
            return abs(abs(circle.centre - point) - circle.radius)

        return min((c for c in self._near(point) if gap(c) < _TOLERANCE), key=gap, default=None)
