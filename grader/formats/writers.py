"""Automata and regexes as YAML, JSON and JFLAP files. Each reads back as the same language."""

import json
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape as escape_xml

from grader.automata.charset import ASCII, UNICODE, CharSet
from grader.automata.constructions import fresh_name
from grader.automata.nfa import NFA, Move
from grader.errors import fault
from grader.formats.common.layout import positions
from grader.formats.yaml.rules import Rule
from grader.phrases import escape, quote
from grader.regex.classes import range_names, write_class
from grader.regex.dialects import JFLAP, UNIX, Dialect
from grader.regex.printer import write
from grader.regex.tree import (
    CONCAT,
    EMPTY_WORD,
    OPTIONAL,
    PLUS,
    REPEAT,
    STAR,
    SYMBOLS,
    UNION,
    Node,
    Regex,
    check_size,
    subtree,
    without_counts,
)

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
Document = dict[str, object]


@lru_cache(maxsize=1024)
def scalar(text: str, in_block: bool = False) -> str:
    """Text as a YAML value: bare where any YAML reader would keep it, else in quotes."""
    other_type = re.fullmatch(r"(?i)true|false|yes|no|on|off|null|0\w+|\d+[_e]\w*", text)
    if re.fullmatch(r"[A-Za-z0-9ε][A-Za-z0-9_'-]*", text) and not other_type:
        return text
    if in_block and re.fullmatch(r"[(A-Za-zε∅][\w()|*+?∅]*", text) and not other_type:
        return text
    if text.isprintable() and "\\" in text:
        return "'" + text.replace("'", "''") + "'"
    body = re.sub(r'["\\]', r"\\\g<0>", text)
    return '"' + "".join(c if c.isprintable() else escape(c) for c in body) + '"'


def alphabet_value(alphabet: CharSet) -> object:
    return {ASCII: "ascii", UNICODE: "unicode"}.get(alphabet) or range_names(alphabet)


def automaton_document(nfa: NFA, tokens: Mapping[int, str] | None = None) -> Document:
    names = nfa.names
    transitions = {}
    for name, moves in zip(names, nfa.outgoing):
        row: dict[str, list[str]] = {}
        for _, symbols, target in sorted(moves, key=lambda move: move.symbols or ()):
            if symbols is None:
                labels = ["" if nfa.alphabet.has("ε") else "ε"]
            else:
                labels = (
                    [*symbols.characters()] if symbols.size < 4 else [f"[{write_class(symbols)}]"]
                )
            for label in labels:
                row.setdefault(label, []).append(names[target])
        transitions[name] = {on: to[0] if len(to) == 1 else to for on, to in row.items()}
    accept = [names[state] for state in sorted(nfa.accepting)]
    return {
        "alphabet": alphabet_value(nfa.alphabet),
        "states": list(names),
        "start": names[nfa.starts[0]] if len(nfa.starts) == 1 else [names[s] for s in nfa.starts],
        "accept": {names[state]: token for state, token in tokens.items()} if tokens else accept,
        "transitions": transitions,
    }


def regex_document(regex: Regex, dialect: Dialect) -> Document:
    syntax: Document = {} if dialect is UNIX else {"regex_syntax": dialect.name}
    text = write(regex.nodes, regex.alphabet, dialect)
    return {"alphabet": alphabet_value(regex.alphabet), **syntax, "regex": text}


def rules_document(rules: Iterable[Rule], dialect: Dialect) -> Document:
    entries = []
    for token, expression, when in rules:
        text = write(expression.regex.nodes, expression.regex.alphabet, dialect)
        entries.append({"token": token, "regex": text} | ({"when": when} if when else {}))
    return {"rules": entries}


def flow(value: object, in_block: bool = False) -> str:
    """A value as YAML on one line."""
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{scalar(k)}: {flow(v)}" for k, v in value.items()) + "}"
    return scalar(value, in_block) if isinstance(value, str) else json.dumps(value)


def to_yaml(document: Document) -> str:
    lines = []
    for key, value in document.items():
        if key == "transitions" and isinstance(value, dict):
            lines += [f"{key}:", *(f"  {scalar(k)}: {flow(row)}" for k, row in value.items())]
        elif key in ("classes", "rules") and isinstance(value, list):
            lines += [f"{key}:", *(f"  - {flow(item, True)}" for item in value)]
        else:
            lines.append(f"{key}: {flow(value, True)}")
    return "\n".join(lines) + "\n"


def to_json(document: Document) -> str:
    text = json.dumps(document, indent=2, ensure_ascii=False)
    return "".join(c if c.isprintable() or c == "\n" else json.dumps(c)[1:-1] for c in text) + "\n"


def _xml(text: str) -> str:
    if match := _NOT_XML.search(text):
        raise fault("unwritable", f"a JFLAP file cannot hold the character {quote(match[0])}")
    return "".join(c if c.isprintable() else f"&#{ord(c)};" for c in escape_xml(text))


def _jflap_file(kind: str, body: list[str]) -> str:
    head = ['<?xml version="1.0" encoding="UTF-8"?>', "<structure>", f"\t<type>{kind}</type>"]
    return "\n".join([*head, *(f"\t{line}" for line in body), "</structure>", ""])


def automaton_to_jff(nfa: NFA) -> str:
    if len(nfa.starts) > 1:  # JFLAP has one start
        start, name = len(nfa.names), fresh_name(nfa, "start")
        moves = (*nfa.moves, *(Move(start, None, state) for state in nfa.starts))
        nfa = NFA(nfa.alphabet, (*nfa.names, name), (start,), nfa.accepting, moves)
    lines = []
    for state, (x, y) in enumerate(positions(nfa)):
        marks = "<initial/>" * (state in nfa.starts) + "<final/>" * (state in nfa.accepting)
        place = f"<x>{80 + 60 * x:.1f}</x><y>{90 + 60 * y:.1f}</y>"
        lines.append(
            f'\t<state id="{state}" name="{_xml(nfa.names[state])}">{place}{marks}</state>'
        )
    for source, symbols, target in nfa.moves:
        # JFLAP's simulator skips empty moves after a range, so ranges are kept for long runs.
        for name in [""] if symbols is None else range_names(symbols, 27):
            label = f"[{name[0]}-{name[-1]}]" if len(name) > 1 or name == "[" else name
            ends = f"<from>{source}</from><to>{target}</to>"
            lines.append(f"\t<transition>{ends}<read>{_xml(label)}</read></transition>")
    return _jflap_file("fa", ["<automaton>", *lines, "</automaton>"])


def regex_to_jff(regex: Regex, most: int) -> str:
    """JFLAP has union, concatenation and star only, so everything else is written out."""
    nodes: list[Node] = []
    for node in without_counts(regex.nodes, most):
        kind, value, _, _ = node
        if kind == REPEAT and value == PLUS:
            nodes += [*subtree(nodes, len(nodes) - 1), (REPEAT, STAR, 0, 0), (CONCAT, 2, 0, 0)]
        elif kind == REPEAT and value == OPTIONAL:
            nodes += [(EMPTY_WORD, None, 0, 0), (UNION, 2, 0, 0)]
        elif kind == SYMBOLS and (value.size > 200 or value & CharSet.of("()*+")):
            raise fault(
                "unwritable", "a JFLAP regex has no classes and no escapes; convert to an NFA"
            )
        else:
            nodes.append(node)
        check_size(len(nodes), 2 * most)
    return _jflap_file(
        "re", [f"<expression>{_xml(write(nodes, regex.alphabet, JFLAP))}</expression>"]
    )
