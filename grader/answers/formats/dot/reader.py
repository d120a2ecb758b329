"""A DOT graph as a drawing: which nodes are states, and which only mark one."""

import re
from typing import NamedTuple

from grader.answers.answer import IF_WRONG, Reading
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.source import Source
from grader.answers.drawing import Arrow, Drawing, Machine, Tool
from grader.answers.formats.dot.graph import (
    EDGE_LABELS,
    Edge,
    Graph,
    Vertex,
    has_no_outline,
    has_style,
    is_double,
    is_invisible,
    is_speck,
    setting,
    shape,
    shown,
)
from grader.answers.formats.dot.parser import parse
from grader.answers.formats.dot.scanner import Token
from grader.errors import GraderError, located, too_large
from grader.notation.labels import listed_symbols
from grader.notation.latex.commands import is_word_command, not_known
from grader.notation.latex.printing import name_in, undressed
from grader.notation.words import means_empty
from grader.phrases import closest, did_you_mean, quote

_NO_START = "there is no start state; point an arrow at it, as in: start [shape=point]; start -> q0"
_START_WORD = re.compile(r"(?i)[\W_]*(?:start|init|initial|begin|entry)(?: state| here)?[\W_\d]*")
_MOORE_NAME = re.compile(r"[^/|]+[/|] ?\w ?\}?")


class _Arrow(NamedTuple):
    source: str
    target: str
    label: str
    spot: Token  # the label, or without one the node pointed at
    has_head: bool

    @property
    def is_blank(self) -> bool:
        return not self.label or self.label.isspace()


def read(source: Source, reading: Reading) -> Drawing:
    graph = parse(source, reading.limits)
    _check_text_size(graph, reading)
    declared = graph.attributes.get("alphabet")
    if reading.alphabet is None and declared and declared.text:
        try:
            reading = reading._replace(alphabet=listed_symbols(shown(declared)))
        except GraderError as error:
            raise located(error, declared.place) from None
    return _Reader(graph, reading).run()


def _check_text_size(graph: Graph, reading: Reading) -> None:
    """A default or a list repeats one label many times, so the file's size does not bound this."""
    parts: list[Vertex | Edge] = [*graph.vertices.values(), *graph.edges]
    size = sum(len(value.text) for part in parts for value in part.attributes.values())
    if size > reading.limits.file_bytes // 2:
        raise too_large("the labels are too long to read", "file_bytes", graph.head.place)


def _arrows(edge: Edge) -> list[_Arrow]:
    """An edge as it is drawn: not at all, forwards, backwards or both ways."""
    attributes = edge.attributes
    if is_invisible(attributes):
        return []
    labels = [(shown(attributes[key]), attributes[key]) for key in EDGE_LABELS if key in attributes]
    labels.sort(key=lambda each: not each[0].strip())
    label, spot = labels[0] if labels else ("", edge.head)
    direction = setting(attributes, "dir")
    ends = []
    if direction not in ("back", "none") and setting(attributes, "arrowhead") != "none":
        ends.append((edge.tail.text, edge.head.text))
    if direction in ("back", "both") and setting(attributes, "arrowtail") != "none":
        ends.append((edge.head.text, edge.tail.text))
    if not ends:
        return [_Arrow(edge.tail.text, edge.head.text, label, spot, False)]
    return [_Arrow(source, target, label, spot, True) for source, target in ends]


class _Reader:
    def __init__(self, graph: Graph, reading: Reading) -> None:
        self.vertices = graph.vertices
        self.is_ours = "alphabet" in graph.attributes
        self.out = Drawing(reading, graph.head, Tool.FREE_TEXT, _NO_START)
        self.arrows = [arrow for edge in graph.edges for arrow in _arrows(edge)]
        self.leaving: dict[str, list[_Arrow]] = {name: [] for name in self.vertices}
        self.entering: dict[str, list[_Arrow]] = {name: [] for name in self.vertices}
        for arrow in self.arrows:
            self.leaving[arrow.source].append(arrow)
            self.entering[arrow.target].append(arrow)

    def run(self) -> Drawing:
        out = self.out
        entries = self._entries()
        exits = {name for name in self.vertices if self._is_exit(name)}
        marks = {*entries, *exits, *filter(self._is_caption, self.vertices)}
        for name, vertex in self.vertices.items():
            if name not in marks:
                self._add_state(name, vertex)
        for arrow in self.arrows:
            source, target = out.numbers.get(arrow.source), out.numbers.get(arrow.target)
            if source is not None and target is not None:
                self._add_move(source, arrow, target)
            elif target is not None:
                self._add_start(target, arrow.spot)
                self._check_start(arrow)
            elif source is not None:
                out.accepting.append(source)
        if not out.starts:
            self._starts_without_arrows()
        self._add_tokens()
        self._check_accepting()
        return out

    def _entries(self) -> list[str]:
        """The nodes that start arrows come from: nothing enters them, and they read nothing."""
        sources = [name for name in self.vertices if self._may_be_entry(name)]
        evident = [name for name in sources if self._is_evident_entry(name)]
        if evident or any(map(_is_marked_start, self.vertices.values())):
            return evident
        possible = [name for name in sources if not is_double(self.vertices[name].attributes)]
        # One that looks like a state may be a state whose label was forgotten, so this is said.
        blank = [name for name in possible if not self.vertices[name].text]
        if blank or len(possible) != 1 or all(arrow.is_blank for arrow in self.arrows):
            return blank
        text = f"the edge from {quote(possible[0])} has no label, so it was read as the start arrow"
        self.out.note("drawing", text, self.leaving[possible[0]][0].spot)
        return possible

    def _words_leaving(self, name: str) -> list[str]:
        """The labels on a node's arrows. An ε from a mere point says no more than a blank."""
        arrows = (arrow for arrow in self.leaving[name] if not arrow.is_blank)
        labels = [name_in(arrow.label) or arrow.label for arrow in arrows]
        if is_speck(self.vertices[name]):
            return [label for label in labels if not means_empty(label, self.out.alphabet)]
        return labels

    def _may_be_entry(self, name: str) -> bool:
        if not self.leaving[name] or self.entering[name]:
            return False
        return all(map(_START_WORD.fullmatch, self._words_leaving(name)))

    def _is_evident_entry(self, name: str) -> bool:
        """It or its arrow says "start", or it does not look like a state."""
        vertex = self.vertices[name]
        if self._words_leaving(name) or not name.strip() or _START_WORD.fullmatch(vertex.text):
            return True
        return is_speck(vertex) or has_no_outline(vertex.attributes)

    def _is_exit(self, name: str) -> bool:
        """Some books mark an accepting state by an arrow that leads nowhere."""
        arrows = self.entering[name]
        if not arrows or self.leaving[name]:
            return False
        is_bare = all(arrow.is_blank and arrow.has_head for arrow in arrows)
        return is_bare and is_speck(self.vertices[name])

    def _is_caption(self, name: str) -> bool:
        vertex = self.vertices[name]
        if self.leaving[name] or self.entering[name] or _is_marked_start(vertex):
            return False
        attributes = vertex.attributes
        return is_speck(vertex) or has_no_outline(attributes) or shape(attributes) == "note"

    def _add_state(self, name: str, vertex: Vertex) -> None:
        out, attributes = self.out, vertex.attributes
        text = vertex.text
        if "token" in attributes and "label" in attributes:  # the token is the second line
            text = shown(attributes["label"], name).partition("\n")[0]
        if "\\" in name and is_word_command(command := undressed(shown(vertex.id)).unknown):
            out.fault("unknown-command", not_known(command), vertex.id)
        state = out.state(name, name_in(text) or name or '""', vertex.id)
        if is_double(attributes):
            out.accepting.append(state)
        elif _is_misspelt(typed := shape(attributes)):
            reason = f'there is no shape {quote(typed)}; did you mean "doublecircle"?'
            out.fault("syntax", reason, attributes["shape"])
        elif vertex.listed_as_double:
            reason = f"{quote(text)} is not accepting: a node [...] default holds only for states "
            reason += "not yet named. Give it [shape=doublecircle] of its own"
            out.note("drawing", reason, vertex.listed_as_double)
        if has_style(attributes, "initial"):
            self._add_start(state, vertex.id)
        # A slip makes a node of its own, named in just an edge or just a list of accepting states.
        is_stray = is_double(attributes) and not self.entering[name] and "label" not in attributes
        if not self.leaving[name] and (is_stray or not vertex.is_declared):
            out.undeclared[state] = None

    def _add_start(self, state: int, spot: Token) -> None:
        out = self.out
        if not out.starts:
            out.start_spot = spot
        out.starts.append(state)

    def _check_start(self, arrow: _Arrow) -> None:
        """A start arrow at a name that is used nowhere else is a slip, not an empty language."""
        out, name = self.out, arrow.target
        is_lone = not self.vertices[name].is_declared and len(self.entering[name]) == 1
        if is_lone and not self.leaving[name] and len(out.names) > 1:
            text = f"the start arrow points at {quote(name)}, which is named nowhere else"
            if len(out.starts) == 1:
                text += did_you_mean(name, (other for other in out.names if other != name), 0.5)
            del out.undeclared[out.numbers[name]]
            out.doubtful_state(name, "unknown-state", text, self.vertices[name].id)

    def _starts_without_arrows(self) -> None:
        """`root=true` or dot2tex's `style=initial` marks a start, or else the name "start"."""
        states = [(name, each) for name, each in self.vertices.items() if name in self.out.numbers]
        starts = [(name, each) for name, each in states if _is_marked_start(each)]
        if not starts:
            starts = [(name, each) for name, each in states if each.text.lower() == "start"][:1]
        for name, vertex in starts:
            self._add_start(self.out.numbers[name], vertex.id)

    def _add_move(self, source: int, arrow: _Arrow, target: int) -> None:
        if arrow.is_blank:
            ends = [self.vertices[name].attributes for name in (arrow.source, arrow.target)]
            if has_no_outline(ends[0]) != has_no_outline(ends[1]) and self.entering[arrow.source]:
                raise wrong_machine("grammar", arrow.spot.place)
        elif not arrow.has_head and source != target:
            self.out.fault("syntax", "this edge has no arrowhead to give its direction", arrow.spot)
        self.out.arrows.append(Arrow(source, arrow.label, target, arrow.spot))

    def _add_tokens(self) -> None:
        """A lexer's tokens, in the order of their `priority` and then of the file."""
        out, ranked = self.out, []
        accepting = set(out.accepting)
        for name, vertex in self.vertices.items():
            if "token" in vertex.attributes and out.numbers.get(name) in accepting:
                rank = setting(vertex.attributes, "priority")
                token = shown(vertex.attributes["token"])
                ranked.append((int(rank) if rank.isdecimal() else 0, out.numbers[name], token))
        out.tokens = {state: token for _, state, token in sorted(ranked)}

    def _check_accepting(self) -> None:
        out = self.out
        if out.accepting:
            out.accept_spot = out.state_spots[out.accepting[0]]
        elif not self.is_ours and len(out.names) > 1 and all(map(_MOORE_NAME.fullmatch, out.names)):
            out.machine = Machine("moore", out.state_spots[0])
        else:
            out.note(
                IF_WRONG, "no state is accepting; mark one with [shape=doublecircle]", out.spot
            )


def _is_marked_start(vertex: Vertex) -> bool:
    attributes = vertex.attributes
    return setting(attributes, "root") in ("true", "yes", "1") or has_style(attributes, "initial")


def _is_misspelt(shape_name: str) -> bool:
    """Graphviz draws a shape that it does not know as a box, which would not accept."""
    is_near = shape_name != "doublecircle" and 9 < len(shape_name) < 16
    return is_near and closest(shape_name, ["doublecircle"], 0.8) is not None
