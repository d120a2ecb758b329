"""Automata in YAML or JSON: ours, the UC Davis simulator's, automata-lib's and their kin."""

import re
from functools import cached_property

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.builder import Assembly
from grader.answers.documents.keys import fold
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    is_bare,
    is_blank,
    is_empty,
    is_map,
    key_text,
    members,
    piece,
    text_of,
)
from grader.answers.formats.yaml.rows import Cells, Row, read_rows
from grader.answers.formats.yaml.state_names import StateNames, inside, marks_of, written
from grader.answers.formats.yaml.states import read_states
from grader.answers.formats.yaml.symbols import read_alphabet
from grader.answers.layout import Layout, read_point
from grader.errors import GraderError, Message
from grader.notation.charset import NOTHING, CharSet
from grader.notation.classes import show_symbols
from grader.notation.words import means_empty_move
from grader.phrases import quote


def read_automaton(
    table: Table, values: dict[str, Node], reading: Reading, earlier: list[Message]
) -> Automaton:
    """`values` holds the table's values under our names for their keys."""
    return _Reader(table, values, reading, earlier).read()


def read_layout(table: Table) -> Layout:
    """The positions under "layout". They are no part of the answer, so none is a fault."""
    found = {}
    for key, value in table.pairs():
        if isinstance(value, Table) and fold(key_text(key)) == "layout":
            for name, pair in value.pairs():
                numbers = [key_text(each) for each in members(pair) or ()]
                if len(numbers) == 2 and (point := read_point(*numbers)):
                    found[key_text(name)] = point
    return found


def _as_one(targets: list[Node]) -> Node:
    return piece(targets[0], ",".join(map(written, targets))) if targets[1:] else targets[0]


class _Reader:
    def __init__(
        self, table: Table, values: dict[str, Node], reading: Reading, earlier: list[Message]
    ) -> None:
        self.values = values
        self.reading = reading
        self.out = Assembly(reading, table)
        self.out.faults += earlier
        self.listed: dict[str, Node] | None = None
        self.own_alphabet: CharSet | None = None
        self.empty_sign: str | None = None
        self.labels: dict[str, list[CharSet | None]] = {}  # those read without a fault
        self.marks: dict[str, list[Node]] = {"start": [], "accept": []}

    def read(self) -> Automaton:
        out, values = self.out, self.values
        rows = list(read_rows(values["transitions"], out)) if "transitions" in values else []
        if isinstance(empty_moves := values.get("epsilon_transitions"), Table):
            rows += [Row(key, [(piece(key, ""), to)]) for key, to in empty_moves.pairs()]
        elif empty_moves is not None and not is_empty(empty_moves):
            out.fault("wrong-shape", "write ε-transitions as q0: [q1, q2]", empty_moves)
        self._read_alphabet()
        rows += self._read_states(rows)
        sources = [written(row.source) for row in rows]
        self.names = StateNames([*(self.listed or ()), *sources], self.reading.states_are_sets)
        for name, node in (self.listed or {}).items():
            out.state(name, name, node)
        numbers = [self._state(name, row.source) for name, row in zip(sources, rows)]
        for row, source in zip(reversed(rows), reversed(numbers)):
            if source is not None:
                out.state_spots[source] = row.source
        for row, source in zip(rows, numbers):
            self._read_row(source, row.cells)
        self._read_marks()
        self._take_marks_from_rows(numbers)
        for key, text in (
            ("accept", "no state accepts"),
            ("transitions", "there are no transitions"),
        ):
            if key not in values and not (out.accepting if key == "accept" else out.moves):
                text = f'there is no "{key}" line, so {text}'
                out.notes.append(Message("missing-key", text, out.spot.place, in_a_key=text))
        return out.finish('there is no start state; add a line such as "start: q0"')

    def _read_alphabet(self) -> None:
        values, out = self.values, self.out
        if "epsilon_symbol" in values:
            self.empty_sign = text_of(values["epsilon_symbol"], "the ε-transition's symbol")
        if "alphabet" in values and not is_blank(values["alphabet"]):
            self.own_alphabet = read_alphabet(self._without_empty_move(values["alphabet"]))
            if out.alphabet is None:
                out.alphabet = self.own_alphabet

    def _read_states(self, rows: list[Row]) -> list[Row]:
        """Take in "states", and return the rows that stand inside it."""
        node = self.values.get("states")
        if node is None or is_blank(node):
            return []
        if isinstance(node, Text):
            sources = {written(row.source): None for row in rows}
            is_count = node.text.isdecimal() and sources and list(sources) != [node.text]
            if not is_count:
                names = StateNames(sources, False).in_text(node.text, False)
                self.listed = dict.fromkeys(names, node)
            return []
        states = read_states(node, self.values, rows, self.out)
        self.listed = {written(state.name): state.name for state in states}
        for mark, marked in self.marks.items():
            marked += [state.name for state in states if mark in state.marks]
        return [Row(state.name, state.cells) for state in states if state.cells is not None]

    def _without_empty_move(self, alphabet: Node) -> Node:
        """Some students list the empty move among the symbols."""
        items, given = members(alphabet), self.reading.alphabet
        if items is None:
            return alphabet
        signs = {"", "eps", "epsilon", "lambda", self.empty_sign}
        signs |= {sign for sign in "ελϵ" if given is not None and not given.has(sign)}
        kept = Items(alphabet.origin, alphabet.row, alphabet.column)
        kept.items = [item for item in items if key_text(item) not in signs]
        return kept

    def _state(self, name: str, node: Node) -> int | None:
        if self.listed is not None and name not in self.listed:
            return self.out.unlisted_state(name, self.listed, node)
        state = self.out.state(name, name, node)
        if name not in self.names.known:
            self.out.undeclared.setdefault(state, None)
        return state

    def _states(self, node: Node, is_target: bool = False) -> list[tuple[int, Node]]:
        if isinstance(node, Text) and node.text in self.names.known:
            number = self._state(node.text, node)
            return [] if number is None else [(number, node)]
        try:
            named = self.names.several(node, is_target)
        except GraderError as error:
            self.out.fault("wrong-shape", error.messages[0].text, node)
            return []
        found = []
        for name, spot in named:
            if problem := self._garbled(name):
                number = self.out.doubtful_state(name, "syntax", problem, spot)
            else:
                number = self._state(name, spot)
            if number is not None:
                found.append((number, spot))
        return found

    def _garbled(self, name: str) -> str | None:
        """Why a name that has no row is a slip, rather than a state without moves."""
        if name in self.names.known or name in self.out.numbers or self.reading.states_are_sets:
            return None
        if ": " in name:
            return f"a comma or line break is missing in {quote(name)}"
        if re.search(r"\S#|//", name):
            return f'{quote(name)} is not a state; a comment starts with a space and "#"'
        words = re.findall(r"[\w']+", name[:200])
        meant = next((word for word in words if word in self.out.numbers), None)
        if meant and re.search(r"^-|[^\w'-]", name) and not inside(name, "{"):
            return f"{quote(name)} is not a state; did you mean {quote(meant)}?"
        return None

    def _read_marks(self) -> None:
        out, start, accept = self.out, self.values.get("start"), self.values.get("accept")
        if start is not None:
            out.start_spot = start
            self.marks["start"].append(start)
        if accept is not None:
            out.accept_spot = accept
            if is_map(accept):
                for key, token in accept.pairs():
                    self.marks["accept"].append(key)
                    for state, _ in self._states(key, is_target=True):
                        if out.tokens.setdefault(state, key_text(token)) != key_text(token):
                            out.fault("repeated-key", "this state already has a token", key)
            else:
                self.marks["accept"].append(accept)
        out.starts = [s for node in self.marks["start"] for s, _ in self._states(node, True)]
        out.accepting = [s for node in self.marks["accept"] for s, _ in self._states(node)]

    def _take_marks_from_rows(self, sources: list[int | None]) -> None:
        """Without a "start" or "accept" line, rows marked →s and *t say the same."""
        out = self.out
        for key, signs, found in (("start", "→>", out.starts), ("accept", "*", out.accepting)):
            if self.reading.forgives_names and key not in self.values and not found:
                for state in sources:
                    if state is not None and set(signs) & set(marks_of(out.names[state])):
                        found.append(state)

    def _read_row(self, source: int | None, cells: Cells) -> None:
        if any(is_bare(value) for _, value in cells):
            cells = self._regrouped(cells)
        for label, target in cells:
            choices = self._label(label)
            for state, spot in self._states(target, is_target=True):
                if source is not None:
                    for symbols in choices:
                        self.out.move(source, symbols, state, spot)

    def _regrouped(self, cells: Cells) -> Cells:
        """Each label with its targets. In `{a, b: q1, q2}` YAML sees two keys without values."""
        groups: list[tuple[list[Node], list[Node]]] = []
        waiting: list[Node] = []
        after_last_colon = len(cells)
        while after_last_colon and is_bare(cells[after_last_colon - 1][1]):
            after_last_colon -= 1
        for index, (key, value) in enumerate(cells):
            if not is_bare(value):
                groups.append(([*waiting, key], [value]))
                waiting = []
                continue
            text = key_text(key)
            may_be_symbol = index < after_last_colon and self._is_label(text)
            if may_be_symbol and (waiting or not groups or text not in self._mentioned):
                waiting.append(key)
            elif may_be_symbol or not groups or waiting:
                reason = f"it is unclear whether {quote(text)} is a symbol or a state here"
                advice = 'put several targets in brackets and several symbols in quotes ("a,b")'
                self.out.fault("ambiguous", f"{reason}; {advice}", key)
            else:
                groups[-1][1].append(key)
        return [(label, _as_one(targets)) for labels, targets in groups for label in labels]

    def _is_label(self, text: str) -> bool:
        alphabet = self.out.alphabet
        is_symbol = len(text) == 1 and (alphabet is None or alphabet.has(text))
        return is_symbol or (text != "e" and means_empty_move(text, alphabet))

    @cached_property
    def _mentioned(self) -> set[str]:
        """The states that have a row, are listed, start or accept."""
        marked = (self.values[key] for key in ("start", "accept") if key in self.values)
        names = (key_text(each) for node in marked for each in members(node) or [node])
        return {*self.names.known, *names}

    def _label(self, node: Node) -> list[CharSet | None]:
        if isinstance(node, Text):
            if known := self.labels.get(node.text):
                return known
            texts = [node.text]
        elif (items := members(node)) is None:
            texts = [key_text(node)]
        else:
            texts = [key_text(item) for item in items]
            if len(texts) == 1 and len(texts[0]) > 1 and not texts[0].startswith(("eps", "lam")):
                texts = [f"[{texts[0]}]"]
        choices: list[CharSet | None] = []
        is_sound = True
        for text in texts:
            choices += [None] if text == self.empty_sign else self.out.label(text, node)
        if self.own_alphabet is not None and self.own_alphabet != self.out.alphabet:
            for symbols in choices:
                if symbols and symbols & self.own_alphabet == NOTHING:
                    reason = f"{quote(show_symbols(symbols))} is missing from this file's alphabet"
                    self.out.fault("unknown-symbol", reason, node, "own alphabet")
                    is_sound = False
        if isinstance(node, Text) and is_sound:
            self.labels[node.text] = choices
        return choices
