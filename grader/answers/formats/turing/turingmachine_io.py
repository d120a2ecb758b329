"""The YAML of turingmachine.io, bare or as its Download button wraps it.

It has one two-way tape and no accepting states, so the names of the states have to say.
"""

import re

from grader.answers.answer import IF_WRONG, Reading
from grader.answers.documents.keys import fold
from grader.answers.documents.yaml import tree
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    is_blank,
    is_map,
    key_text,
    members,
    text_of,
)
from grader.answers.drawing import Drawing, Tool
from grader.answers.formats.machines.yaml_keys import known_values
from grader.answers.formats.turing.draft import Cell, Draft, Rule
from grader.answers.formats.turing.yaml_keys import role
from grader.answers.formats.turing.yaml_machine import refuse_lost_rows, stated_blank
from grader.answers.formats.yaml.embedded_table import lines_of
from grader.answers.formats.yaml.state_names import written
from grader.answers.layout import read_point
from grader.answers.outline import no_such_state
from grader.phrases import quote
from grader.theory.turing.machine import BLANK, LEFT, RIGHT

_KEYS = ("input", "blank", "start state", "table", "synonyms")
_SHIFTS = {"L": LEFT, "R": RIGHT}
_ACTION = "an action is L, R, or a map such as {write: X, R: q}"
_NO_START = 'there is no start state; name it, as in "start state: p"'


def is_turingmachine_io(table: Table) -> bool:
    values = {key_text(key): value for key, value in table.pairs()}
    is_named_so = "start state" in values or "synonyms" in values
    return "source code" in values or (
        is_named_so and "blank" in values and is_map(values.get("table"))
    )


def read(table: Table, reading: Reading) -> Draft:
    outer = {key_text(key): value for key, value in table.pairs()}
    if "source code" in outer:
        table = _source_code(outer["source code"], reading)
    values = known_values(table, _role, _KEYS, ignored=("input", "positions", "editorsourcecode"))
    for key, name in (("blank", "blank"), ("transitions", "table")):
        if key not in values:
            raise table.fault("missing-key", f"this lacks {quote(name)}")
    draft = _Reader(table, values, reading).read()
    positions = outer.get("positions")
    for state, at in positions.pairs() if is_map(positions) else ():
        point = {key_text(key): key_text(value) for key, value in at.pairs()} if is_map(at) else {}
        number = draft.out.numbers.get(key_text(state))
        if number is not None and (found := read_point(point.get("x", ""), point.get("y", ""))):
            draft.out.points[number] = found
    return draft


def _role(key: str) -> str | None:
    found = "synonyms" if fold(key) == "synonyms" else role(key)
    return (
        found
        if found in ("blank", "start", "transitions", "synonyms", "accept", "reject")
        else None
    )


def _source_code(node: Node, reading: Reading) -> Table:
    text_of(node, "the source code")
    assert isinstance(node, Text)
    source, rows = lines_of(node, is_folded=node.style == ">")
    inner = tree.parse(source, reading.limits, rows) if rows else node
    if not is_map(inner):
        raise node.fault("wrong-shape", 'the source code has "blank", "start state" and "table"')
    return inner


def _is_null(node: Node) -> bool:
    return is_blank(node) or (
        isinstance(node, Text) and not node.style and node.text in ("~", "null")
    )


class _Reader:
    def __init__(self, table: Table, values: dict[str, Node], reading: Reading) -> None:
        self.values = values
        self.out = Drawing(reading, table, Tool.FREE_TEXT, _NO_START)
        self.blank = stated_blank(values["blank"], self.out)
        synonyms = values.get("synonyms")
        self.synonyms = {key_text(k): v for k, v in synonyms.pairs()} if is_map(synonyms) else {}

    def read(self) -> Draft:
        out, values, table = self.out, self.values, self.values["transitions"]
        if not is_map(table):
            raise table.fault("wrong-shape", "the table has a row for each state")
        for key, _ in table.pairs():
            if key_text(key) in out.numbers:
                out.fault("repeated-key", f"{quote(key_text(key))} has two rows; keep one", key)
            out.state(key_text(key), key_text(key), key)
        draft = Draft(out, before=(), states_blank=True, is_tape_fixed=True, is_from_drawing=False)
        out.starts, out.accepting = self._marked("start") or [], self._marked("accept") or []
        out.start_spot = values.get("start", out.spot)
        draft.rejecting, draft.states_accept = self._marked("reject"), "accept" in values
        for key, row in table.pairs():
            if is_map(row):
                draft.rules += self._rules(out.numbers[key_text(key)], row)
            elif not (_is_null(row) or members(row) == []):
                out.fault("wrong-shape", f"a row gives each symbol its action; {_ACTION}", row)
        refuse_lost_rows(table, out)
        return draft

    def _marked(self, key: str) -> list[int] | None:
        if key not in self.values or is_blank(node := self.values[key]):
            return None
        return [self._state(each) for each in (node.items if isinstance(node, Items) else [node])]

    def _state(self, node: Node) -> int:
        out, name = self.out, written(node)
        if name not in out.numbers:
            text = no_such_state(name, out.names, '; give it a row in "table"')
            out.fault("unknown-state", text, node)
        return out.state(name, name, node)

    def _rules(self, source: int, row: Table) -> list[Rule]:
        """A later key wins a symbol. JavaScript puts the keys that are numbers first."""
        rules: dict[str, Rule] = {}
        for key, value in sorted(row.pairs(), key=lambda pair: not key_text(pair[0]).isdecimal()):
            action = self._action(source, value)
            for typed in _symbols(key) if action else ():
                if len(typed) != 1:
                    self.out.fault("wrong-label", f"{quote(typed)} is not one symbol", key)
                if typed in rules:
                    text = (
                        f"{quote(typed)} has two actions; as at turingmachine.io, this one counts"
                    )
                    self.out.note(IF_WRONG, text, key)
                if action:
                    rules[typed] = Rule(source, (Cell((self._symbol(typed),)),), *action, key)
        return list(rules.values())

    def _symbol(self, typed: str) -> str:
        return BLANK if typed == self.blank else typed

    def _action(self, source: int, node: Node) -> tuple[int, tuple[str | None], tuple[int]] | None:
        if isinstance(node, Text) and node.text not in _SHIFTS:
            node = self.synonyms.get(node.text, node)
        if isinstance(node, Text) and node.text in _SHIFTS:
            return source, (None,), (_SHIFTS[node.text],)
        parts = {key_text(k): v for k, v in node.pairs()} if isinstance(node, Table) else {}
        ways = [way for way in _SHIFTS if way in parts]
        write = key_text(parts["write"]) if "write" in parts else None
        if (
            len(ways) != 1
            or parts.keys() - {*ways, "write"}
            or (write is not None and len(write) != 1)
        ):
            self.out.fault("wrong-shape", f"{_ACTION}, which writes one character", node)
            return None
        target = source if _is_null(parts[ways[0]]) else self._state(parts[ways[0]])
        return target, (None if write is None else self._symbol(write),), (_SHIFTS[ways[0]],)


def _symbols(key: Node) -> list[str]:
    """`[a, b]` and `a,b` are lists, in which two commas in a row stand for one."""
    if isinstance(key, Items):
        return [key_text(each) for each in key.items]
    text = key_text(key)
    if len(text) > 2 and text[0] + text[-1] == "[]":
        return [each.strip() for each in text[1:-1].split(",") if each.strip()]
    return re.findall(r"(,|[^,]+)(?:,|$)", text) or [text]
