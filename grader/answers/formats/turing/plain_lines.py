"""A Turing machine in plain text: a line for each move, and lines such as `F = {q}`."""

import re

from grader.answers.answer import Reading
from grader.answers.documents.keys import REMARKS, fold
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Items, Node, Origin, Table, Text
from grader.answers.formats.table.cells import is_comment, is_rule
from grader.answers.formats.turing.draft import MOST_MOVES, Draft, too_many_moves
from grader.answers.formats.turing.signs import MOVE
from grader.answers.formats.turing.yaml_keys import HALT_ADVICE, is_halt_key, role
from grader.answers.formats.turing.yaml_machine import read_yaml
from grader.answers.formats.yaml.state_names import inside, split_list
from grader.answers.turing.halting_names import sounds_accepting
from grader.errors import GraderError, fault
from grader.phrases import quote

_STATEMENT = re.compile(r"(?:[-*•] )?([^\s:=,(][^:=,(]{0,40})[:=](.*)")
_TUPLE = re.compile(r"M\w{0,9} ?= ?[(⟨<] ?Q ?,.*")  # which only names the machine's parts
_LISTS = ("states", "alphabet", "start", "accept", "reject", "before")
_LINES = 'write transitions as "δ(p, a) = (q, X, R)", with the lines "start: p" and "accept: q"'


def read_lines(source: Source, rows: range, reading: Reading) -> Draft:
    """The lines become the values that YAML would have. Each must be understood."""
    origin = Origin(source, 0, lambda _, column: column)
    moves: list[Node] = []
    values: dict[str, Node] = {}
    for row in rows:
        line = source.lines[row]
        if is_rule(line) or is_comment(line) or _TUPLE.fullmatch(line.strip()):
            continue
        whole = Node(origin, row, len(line) - len(line.lstrip()), row, len(line.rstrip()))
        typed = line.strip().removeprefix("- ")
        if re.match(MOVE, " ".join(typed.split())) or re.search("->|→", typed.partition(":")[0]):
            moves.append(_text(typed, whole))
            if len(moves) > MOST_MOVES:
                raise too_many_moves(whole)
        else:
            _add_statement(typed, whole, values)
    if not moves:
        raise fault("wrong-shape", f"there are no transitions; {_LINES}", source.place(rows.start))
    first = moves[0]
    if "start" not in values:
        raise first.fault("no-start", 'there is no start state; add a line such as "start: q0"')
    table = Table(origin, first.row, first.column)
    table.items = []
    draft = read_yaml(table, {**values, "transitions": _items(moves, first)}, reading)
    if not draft.states_accept and not any(map(sounds_accepting, draft.out.names)):
        text = 'no state is said to accept; add a line such as "accept: q1"'
        draft.out.fault("missing-key", text, first)
    return draft


def _add_statement(typed: str, whole: Node, values: dict[str, Node]) -> None:
    match = _STATEMENT.fullmatch(typed)
    if match is None:
        raise _not_understood(whole)
    name, value = match[1].strip(), match[2].strip()
    key = role(name)
    if fold(name) in REMARKS or (key == "transitions" and (not value or value.startswith("Q"))):
        return  # a heading, or `δ: Q × Γ → …`
    if is_halt_key(name):
        raise whole.fault("unknown-key", f"unknown key {quote(name)}; {HALT_ADVICE}")
    if key is None or key == "transitions":
        raise _not_understood(whole)
    if not value:
        return
    if key in values:
        text = f"{quote(key)} is given twice, on lines {values[key].line} and {whole.line}"
        raise whole.fault("repeated-key", f"{text}; keep one")
    value = re.sub(r"(?<=[^\s,])\s+(?:#|//) .*", "", value)
    if key in _LISTS:
        value = value.removesuffix(".") if len(value) > 1 else value
        body = "" if value in ("∅", "none") else inside(value)
        names = split_list(value if body is None else body)
        if key != "alphabet":
            names = [word for each in names for word in each.split()]
        values[key] = _items([_text(_unquoted(each), whole) for each in names], whole)
    else:
        values[key] = _text(_unquoted(value), whole)


def _not_understood(line: Node) -> GraderError:
    return line.fault("wrong-shape", f'this line cannot be read; {_LINES}, and "#" before a remark')


def _unquoted(text: str) -> str:
    return text[1:-1] if len(text) > 2 and text[0] + text[-1] in ("''", '""') else text


def _text(text: str, line: Node) -> Text:
    """As if in quotes, so that no comment is looked for after it."""
    node = Text(line.origin, line.row, line.column, line.end_row, line.end_column)
    node.text, node.style = text, '"'
    return node


def _items(items: list[Node], line: Node) -> Items:
    node = Items(line.origin, line.row, line.column, line.end_row, line.end_column)
    node.items = items
    return node
