"""Reads one statement of a TikZ picture into its nodes and lines. Positions are passed over."""

import re

from grader.answers.formats.tikz.ink import handed_down
from grader.answers.formats.tikz.parts import End, Line, Node, Picture
from grader.answers.formats.tikz.styles import AMBIENT, Option, Styles, heads, refuse_commands
from grader.notation.latex.commands import COMMAND
from grader.notation.latex.scanning import Cursor, Piece, split_outside_braces

_PATHS = ("\\path", "\\draw", "\\fill", "\\filldraw", "\\clip", "\\shade", "\\useasboundingbox")
_OPERATIONS = ("\\node", "\\coordinate", "\\matrix")
STATEMENTS = (*_PATHS, *_OPERATIONS)
_WORD = re.compile(r"--|-\||\|-|\.\.|\+\+?|[A-Za-z]+")
_AT = re.compile(r"at(?![A-Za-z])\s*\+{0,2}")
_LINES = ("--", "-|", "|-", "..", "to", "edge")
_SHAPES = ("circle", "ellipse", "rectangle", "grid", "cycle")
_STARTS_PATH = re.compile(r"\{[\s{]*(?:[(\[}]|--|(?:edge|to|node)\b)")
_CELL_OPTIONS = re.compile(r"\|")


def unsupported(word: Piece) -> Exception:
    if word.text.lstrip("\\") == "foreach":
        return word.fault("unsupported", "\\foreach is not read; write out each node and edge")
    if word.text in STATEMENTS:
        return word.fault("syntax", f'a ";" is missing before this {word.text}')
    reason = (
        "is not read in a picture; draw states with \\node and transitions with \\path or \\draw"
    )
    return word.fault("unsupported", f'"{word.text[:40]}" {reason}')


class Path:
    """One statement, up to its semicolon."""

    def __init__(self, picture: Picture, cursor: Cursor, styles: Styles, command: Piece) -> None:
        self.picture, self.cursor, self.styles, self.command = picture, cursor, styles, command
        self.options = styles.resolved(f"{styles.body(AMBIENT) or ''},every path", command)
        self.current: End = None
        self.open: Line | None = None  # waits for its target
        self.last: Line | None = None  # has just got its target
        self.lines: list[Line] = []
        self.has_own_tips = False  # whoever writes \path[->] means to draw
        self.groups: list[tuple[int, int]] = []  # at each open brace: how many options and lines
        self.settled: set[int] = set()  # the lines that have taken over the path's options

    def read(self) -> None:
        cursor = self.cursor
        if self.command.text in _OPERATIONS:
            self._node(self.command.text[1:])
        while (sign := cursor.peek()) not in (";", ""):
            if options := cursor.group("["):
                self._options(options)
            elif point := cursor.group("("):
                self._point(self.picture.end_at(point))
            elif word := cursor.take(_WORD):
                self._word(word)
            elif sign == "{" or (sign == "}" and self.groups):
                self._brace(sign)
            else:
                raise unsupported(cursor.take(COMMAND) or cursor.piece(cursor.at, cursor.at + 1))
        if self.open:
            reason = "this edge has no target; name one, or write () for a loop"
            raise self.open.spot.fault("syntax", reason)
        self._settle(0)
        self.picture.lines += self.lines

    def _brace(self, sign: str) -> None:
        """Braces group a part of a path, and options given inside them hold only there."""
        cursor = self.cursor
        if sign == "}":
            option_count, line_count = self.groups.pop()
            self._settle(line_count)
            del self.options[option_count:]
        elif self.open or not _STARTS_PATH.match(cursor.text, cursor.at):
            raise cursor.needed("{", "").fault("syntax", 'a label needs "node" before it')
        else:
            self.groups.append((len(self.options), len(self.lines)))
        cursor.at += 1

    def _settle(self, first: int) -> None:
        """Of the path's own options, only its arrow heads and its ink bear on its lines."""
        self.cursor.budget.spend(20 * len(self.options) + 3 * (len(self.lines) - first))
        tips = [option for option in self.options if heads(option)][-1:]
        ink = handed_down(self.options)
        for index, line in enumerate(self.lines[first:], first):
            if index in self.settled:
                continue
            self.settled.add(index)
            # An edge is a path of its own, drawn whether or not this one is.
            inherited = [each for each in ink if not line.is_edge or each != ("draw", "none")]
            line.options[:0] = [*tips, *inherited]
            line.is_drawn = line.is_drawn or self.has_own_tips

    def _options(self, piece: Piece) -> None:
        options = self.styles.resolved(piece.text, piece)
        refuse_commands(options, piece)
        self.has_own_tips = self.has_own_tips or any(map(heads, options))
        if not self.open:
            self.options += options
            return
        self.open.options += options
        for key, value in options:
            if key.startswith('"'):
                self._label(self.open, piece._replace(text=key[1:].rpartition('"')[0]))
            elif key in ("edge label", "edge label'") and value:
                self._label(self.open, piece._replace(text=value))
            elif key == "edge node" and value:
                inner = Cursor(value, lambda start, end: piece.place, self.cursor.budget)
                inner.take(_WORD)
                own = inner.group("[")
                self._label(self.open, inner.needed("{", "a label"), own.text if own else "")

    def _label(self, line: Line, text: Piece, options: str = "") -> None:
        line.labels.append(Node("", text, self.styles.resolved(f"every node,{options}", text)))

    def _word(self, word: Piece) -> None:
        if word.text in ("node", "coordinate"):
            self._node(word.text)
        elif word.text in ("+", "++"):
            self.cursor.needed("(", "a point")
            self._point(None)
        elif word.text in ("controls", "and"):
            self.cursor.take(re.compile(r"\+\+?"))
            self.cursor.needed("(", "a point")
        elif word.text in _LINES:
            self._line(word)
        elif word.text == "arc":
            self._line(word)
            self.cursor.group("[")
            self.cursor.group("(")
            self._point(None)
        elif word.text in _SHAPES:
            self.cursor.group("[")
            self.cursor.group("(")
            self.open = self.last = self.current = None
        else:
            raise unsupported(word)

    def _line(self, word: Piece) -> None:
        if self.open:
            if word.text != "..":
                raise self.open.spot.fault("syntax", "this edge has no target")
            return
        is_edge = word.text == "edge"
        if self.last and not (is_edge or self.last.is_edge) and _is_bend(self.current):
            self.open = self.lines.pop()
            self.settled.discard(len(self.lines))
        else:
            options = self.styles.resolved("every edge" if is_edge else "every to", word)
            is_drawn = is_edge or self.command.text in ("\\draw", "\\filldraw")
            self.open = Line(self.current, word, options, is_edge, is_drawn)

    def _point(self, end: End) -> None:
        line, self.open, self.last = self.open, None, self.open
        if line:
            is_blank = isinstance(end, Piece) and not end.text
            line.target = line.source if is_blank else end
            self.lines.append(line)
            if line.is_edge or is_blank:
                return
        self.current = end

    def _node(self, kind: str) -> None:
        cursor, start = self.cursor, self.cursor.at
        name, typed, at = self._node_heading(kind)
        if kind == "coordinate":
            self.picture.add(Node(name, cursor.piece(start, start), [Option("coordinate", None)]))
            return
        if cursor.peek() != "{" and (word := cursor.take(_WORD)) and word.text == "foreach":
            raise unsupported(word)
        text = cursor.needed("{", "the node's text")
        own = self.styles.resolved(typed, text)
        if kind == "matrix" or any(key.startswith("matrix") for key, _ in own):
            name = name or next((value for key, value in own if key == "name" and value), "")
            self._matrix(name, text._replace(text=typed), text, own)
        else:
            self._place(Node(name, text, self.styles.resolved("every node", text) + own, at), own)

    def _node_heading(self, kind: str) -> tuple[str, str, str]:
        """The name, the options and the point after "at", which may come in any order."""
        cursor, name, lists, at = self.cursor, "", [], ""
        while True:
            if options := cursor.group("["):
                lists.append(options.text)
            elif cursor.take(_AT):
                at = "".join(cursor.needed("(", "a point").text.split())
            elif not (name and kind == "coordinate") and (given := cursor.group("(")):
                name = given.text.strip()
            else:
                return name, ",".join(lists), at

    def _place(self, node: Node, own: list[Option]) -> None:
        """A node on a line, or just after its end, is its label, unless it is a state."""
        is_state = any(key == "state" for key, _ in own)
        if line := self.open or (None if is_state else self.last):
            if self.open or not (line.is_edge and line.labels):
                line.labels.append(node)
            return
        node.scope = self.styles
        self.picture.add(node)
        if self.last and self.last.target is None:
            self.last.target = node
        if self.current is None or is_state:
            self.current = node

    def _matrix(self, name: str, typed: Piece, body: Piece, options: list[Option]) -> None:
        if len(self.picture.pending) > 1:
            raise body.fault("unsupported", "a matrix inside a matrix is not read")
        styles = self.styles.inner()
        styles.set(typed)
        has_nodes = any(re.fullmatch("matrix of (math )?nodes", key) for key, _ in options)
        fills_empty = any(key == "nodes in empty cells" for key, _ in options)
        statements = []
        rows = split_outside_braces(body.text, r"\\\\(?:\[[^\]]{0,40}\])?")
        for row, (row_at, line) in enumerate(rows, 1):
            cells = split_outside_braces(line, r"\\?&(?:\[[^\]]{0,40}\])?")
            for column, (at, text) in enumerate(cells, 1) if line.strip() else ():
                start = body.start + row_at + at
                cell = self.cursor.within(start, start + len(text))
                if not (cell.peek() or fills_empty):
                    continue
                self.cursor.budget.spend(200)
                inner = styles.inner()
                place = f"column {column},row {row},row {row} column {column}"
                inner.set(body._replace(text=place))
                if has_nodes and not text.lstrip().startswith(STATEMENTS):
                    self._cell(f"{name}-{row}-{column}", cell, inner)
                else:
                    statements.append((cell, [inner]))
        self.picture.pending += reversed(statements)

    def _cell(self, name: str, cell: Cursor, styles: Styles) -> None:
        lists = ["every node"]
        if cell.take(_CELL_OPTIONS):
            while not cell.take(_CELL_OPTIONS):
                if alias := cell.group("("):
                    lists.append(f"alias={{{alias.text.strip()}}}")
                else:
                    lists.append(cell.needed("[", 'an option or "|"').text)
        text = cell.piece(cell.at, cell.end)
        self.picture.add(Node(name, text, styles.resolved(",".join(lists), text), scope=styles))


def _is_bend(end: End) -> bool:
    """Whether a line that goes on from here is still the same arrow."""
    return end is None or (isinstance(end, Node) and Option("coordinate", None) in end.options)
