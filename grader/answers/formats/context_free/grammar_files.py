"""A grammar in YAML, in UC Davis's YAML, or in JFLAP's XML."""

from grader.answers.answer import Reading
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.documents.keys import fold, roles
from grader.answers.documents.xml_tree import Element
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    is_blank,
    is_map,
    key_text,
    members,
)
from grader.answers.formats.context_free.lines import Found, RuleText, find_rules
from grader.answers.formats.context_free.rules import grammar_of
from grader.answers.formats.context_free.typed import Typed, from_node, plain_lines, standing_at
from grader.answers.formats.machines.yaml_keys import known_values
from grader.answers.formats.yaml.symbols import with_own_alphabet
from grader.errors import fault
from grader.phrases import quote

KEYS = roles(
    grammar="cfg rules productions productionrules answer",
    start="startsymbol startvariable axiom",
    alphabet="terminals sigma",
    variables="nonterminals",
)
_WHERE_RULES_GO = '; rules stand under "grammar"'


def _role(key: str) -> str | None:
    return KEYS.get(fold(key))


def has_grammar_key(node: Node) -> bool:
    """Not "rules", which a lexer has too."""
    keys = node.key_texts() if isinstance(node, Table) else []
    return any(_role(key) == "grammar" and fold(key) not in ("rules", "answer") for key in keys)


def read_yaml(node: Node, reading: Reading) -> WrittenGrammar:
    values: dict[str, Node] = {}
    body = node
    # "start" may stand beside "grammar", or within it beside "rules".
    for _ in range(3):
        if is_map(body) and "grammar" in map(_role, body.key_texts()):
            values |= known_values(body, _role, ("grammar", "start"), _WHERE_RULES_GO)
            body = values["grammar"]
    reading = with_own_alphabet(reading, values)
    found = _rules_in(body, reading)
    if "start" in values and not is_blank(values["start"]):
        found.start = from_node(values["start"], None)
    return grammar_of(found, reading, body)


def _rules_in(body: Node, reading: Reading) -> Found:
    items = body.items if isinstance(body, Items) else [body]
    if not any(map(is_map, items)):
        lines = [each for item in items for each in (members(item) or [item])]
        return find_rules([from_node(each, reading.alphabet) for each in lines], reading)
    found = Found()
    for item in items:
        if not is_map(item):
            found.rules += find_rules([from_node(item, reading.alphabet)], reading).rules
            continue
        for key, value in item.pairs():
            if _role(key_text(key)) == "start":
                found.start = from_node(value, None)
            else:
                found.rules += _keyed_rules(key, value, reading)
    return found


def _keyed_rules(key: Node, value: Node, reading: Reading) -> list[RuleText]:
    """`S: aSb | ε`, or UC Davis's `S: [aSb, '']`, in which each entry is one right side."""
    if is_map(value) or is_blank(value):
        reason = f"{quote(key_text(key))} should have its right sides, as in S: aSb | ε"
        raise value.fault("wrong-shape", reason)
    left, is_listed = from_node(key, None), isinstance(value, Items)
    found = []
    for item in value.items if isinstance(value, Items) else [value]:
        right = from_node(item, reading.alphabet)
        if isinstance(item, Items) and all(isinstance(each, Text) for each in item.items):
            right = right._replace(text=" ".join(map(key_text, item.items)))
        is_literal = is_listed and " " not in right.text
        found += [RuleText(left, line, is_literal) for line in plain_lines(right) or [right]]
    return found


def _in_element(production: Element, tag: str) -> Typed:
    return standing_at(production.text_of(tag), lambda: (production.first(tag) or production).place)


def read_jflap(root: Element, reading: Reading) -> WrittenGrammar:
    """Each character is a symbol, and the first rule gives the start."""
    found = Found()
    for production in root.all("production"):
        left, right = _in_element(production, "left").stripped(), _in_element(production, "right")
        if len(left.text) > 1:
            reason = f"JFLAP reads the left side {quote(left.text)} as several symbols, "
            raise fault(
                "not-context-free", f"{reason}so this grammar is not context-free", left.place
            )
        if left.text:  # JFLAP drops the others
            found.rules.append(RuleText(left, right, is_literal=True))
    return grammar_of(found, reading, root)
