"""A lexer's rules in YAML."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.documents.keys import fold, meaning
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    fields,
    is_blank,
    is_map,
    key_text,
    text_of,
)
from grader.answers.expression import Expression
from grader.answers.formats.yaml.answer import read_regex
from grader.answers.plain_data import Document
from grader.answers.shown import Grid, Shown
from grader.errors import GraderError, Message, too_large
from grader.notation.charset import CharSet
from grader.phrases import did_you_mean, printable, quote, shorten
from grader.theory.regex.dialects import Dialect
from grader.theory.regex.flex import differences
from grader.theory.regex.printer import write
from grader.theory.regex.scanner import scanner_for
from grader.theory.regex.tree import check_size

_MOST_RULES = 500
_SHAPE = "a rule is {token: NAME, regex: …}, with when: NAME if it has a precondition"


class Rule(NamedTuple):
    token: str
    expression: Expression
    when: str = ""


@dataclass(frozen=True)
class RuleList(Shown):
    rules: Sequence[Rule]

    def grid(self) -> Grid:
        width = 3 if any(rule.when for rule in self.rules) else 2
        rows = ([rule.token, rule.expression.text, rule.when][:width] for rule in self.rules)
        cells = [[printable(shorten(cell, 200)) for cell in row] for row in rows]
        return Grid(["token", "regex", "when"][:width], cells)

    @property
    def size(self) -> int:
        return sum(rule.expression.size for rule in self.rules)

    def entry(self, alphabet: CharSet, dialect: Dialect) -> Document:
        return rules_document(self.rules, dialect)


def rules_document(rules: Iterable[Rule], dialect: Dialect) -> Document:
    entries = []
    for token, expression, when in rules:
        text = write(expression.regex.nodes, expression.regex.alphabet, dialect)
        entries.append({"token": token, "regex": text} | ({"when": when} if when else {}))
    return {"rules": entries}


def read_rules(node: Node, reading: Reading) -> tuple[Rule, ...]:
    """A list of rules, or simply a map from tokens to regexes."""
    entries: list[Node | tuple[Node, Node]]
    if isinstance(node, Items):
        entries = list(node.items)
    elif is_map(node):
        entries = list(node.pairs())
    else:
        raise node.fault("wrong-shape", f'"rules" is a list, and {_SHAPE}')
    if len(entries) > _MOST_RULES:
        raise too_large(f"there are over {_MOST_RULES} rules", place=node.place)
    rules, size = [], 0
    faults: list[Message] = []
    for entry in entries:
        try:
            rules.append(_read_rule(entry, reading))
            size += len(rules[-1].expression.regex.nodes)
        except GraderError as error:
            if type(error) is not GraderError:
                raise
            faults += error.messages
        check_size(size, 2 * reading.limits.regex_size)
        if len(faults) >= 20:
            break
    if faults:
        raise GraderError(*faults)
    return tuple(rules)


def _rule_key(key: str) -> str | None:
    names = {"token": "token", "name": "token", "when": "when", "condition": "when"}
    return "regex" if meaning(key) == "regex" else names.get(fold(key))


def _read_rule(entry: Node | tuple[Node, Node], reading: Reading) -> Rule:
    if (
        isinstance(entry, Table)
        and len(entry.items) == 2
        and key_text(entry.items[0]) not in ("token", "regex")
    ):
        entry = (entry.items[0], entry.items[1])
    if isinstance(entry, tuple):
        return Rule(text_of(entry[0], "a token"), _read_pattern(entry[1], reading))
    if not isinstance(entry, Table):
        raise entry.fault("wrong-shape", _SHAPE)
    faults: list[Message] = []
    values, unknown = fields(entry, _rule_key, faults)
    for key, _ in unknown:
        advice = did_you_mean(key_text(key), ("token", "regex", "when"))
        text = f"{quote(key_text(key))} is not part of a rule"
        advice = advice or "; a regex with a comma in it needs quotes here"
        faults.append(Message("unknown-key", text + advice, key.place))
    if not faults and ("token" not in values or "regex" not in values or is_blank(values["token"])):
        in_a_form = "a rule needs both a token and a regex"
        faults.append(Message("wrong-shape", _SHAPE, entry.place, in_a_form=in_a_form))
    if faults:
        raise GraderError(*faults)
    when = text_of(values["when"], "a precondition") if "when" in values else ""
    return Rule(text_of(values["token"], "a token"), _read_pattern(values["regex"], reading), when)


def _read_pattern(node: Node, reading: Reading) -> Expression:
    """A rule's regex, with a note on whatever flex would read in another way."""
    like_python = scanner_for(reading.dialect, reading.alphabet).like_python
    try:
        found = read_regex(node, reading)
    except GraderError as error:
        if type(error) is not GraderError:
            raise
        # A habit from flex may be the very cause, as with "(" in quotes.
        habits = differences(key_text(node), (), like_python)
        notes = [Message("unlike-flex", each.reason, node.place) for each in habits]
        raise GraderError(*error.messages, *notes) from None
    notes = [
        Message("unlike-flex", reason, found.locate(start, end))
        for start, end, reason in differences(found.regex.text, found.regex.anchors, like_python)
    ]
    return replace(found, notes=[*found.notes, *notes])
