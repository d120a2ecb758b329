"""Hands a grammar or a pushdown automaton to its reader, whatever holds it."""

import re
from contextlib import suppress

from grader.answers.answer import Fixed, Reading
from grader.answers.context_free.described import Described
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.context_free.pushdown import WrittenPushdown
from grader.answers.documents import xml_tree
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Items, Node, Text, is_map
from grader.answers.drawing import Drawing
from grader.answers.formats import context_free, jflap, plain_regex, table
from grader.answers.formats.context_free import drawn, grammar_files, pda_yaml
from grader.answers.formats.context_free.lines import find_rules
from grader.answers.formats.context_free.rules import grammar_of
from grader.answers.formats.context_free.typed import Typed
from grader.answers.formats.format import Embedded
from grader.answers.formats.machines.kinds import (
    KINDS,
    is_jflap,
    jflap_kind,
    opened,
    stated_kind,
    wrong_kind,
)
from grader.answers.formats.readers import Entry, format_of, place_of, read_entry
from grader.errors import GraderError, fault, too_large


def read_grammar(entry: Entry, reading: Reading) -> WrittenGrammar:
    return _grammar(_of_kind(entry, reading, "grammar"), reading)


def read_pushdown(entry: Entry, reading: Reading) -> WrittenPushdown:
    return _pushdown(_of_kind(entry, reading, "pda"), reading)


def read_any(entry: Entry, reading: Reading) -> Described | None:
    """With no problem to say which is wanted. None if the entry looks like neither."""
    kind = None
    with suppress(GraderError):
        entry = _opened(entry, reading)
        kind = _kind_of(entry, reading)
    if kind is None:
        return None
    return _grammar(entry, reading) if kind == "grammar" else _pushdown(entry, reading)


def node_or_texts(entry: Entry, reading: Reading) -> Node | list[Typed]:
    """For an answer that is YAML, plain text or a formula, as a derivation is."""
    entry = _opened(entry, reading)
    found = entry if isinstance(entry, Node) else None if is_jflap(entry) else _texts(entry)
    if found is None:
        reason = "this file holds a drawing, but the problem asks for something else"
        raise fault("wrong-kind", reason, place_of(entry))
    return found


def _of_kind(entry: Entry, reading: Reading, kind: str) -> Entry:
    entry = _opened(entry, reading)
    found = _kind_of(entry, reading) or stated_kind(entry, reading)
    if found and found != kind:
        raise wrong_kind(found, KINDS[kind], place_of(entry))
    return entry


def _opened(entry: Entry, reading: Reading) -> Entry:
    """UC Davis's older grammars are no YAML, whatever they look like."""
    is_rules = isinstance(entry, Source) and "->" in entry.text and ";" in entry.text
    if isinstance(entry, Source) and is_rules and _is_cfg_file(entry) and not format_of(entry):
        return entry
    return opened(entry, reading)


def _is_cfg_file(source: Source) -> bool:
    return source.name.lower().endswith(".cfg")


def _kind_of(entry: Entry, reading: Reading) -> str | None:
    """What the entry plainly is: "grammar", "pda", or None for anything else."""
    if isinstance(entry, Node):
        if pda_yaml.looks_pushdown(entry):
            return "pda"
        return "grammar" if _holds_rules(entry) else None
    with suppress(GraderError):
        if isinstance(entry, Source) and is_jflap(entry):
            return kind if (kind := jflap_kind(entry, reading)) in ("grammar", "pda") else None
        if (texts := _texts(entry)) is not None:
            text = "\n".join(each.text for each in texts)
            return "grammar" if context_free.may_be_rules(text) else None
        found = read_entry(entry, reading)
        return "pda" if isinstance(found, Drawing) and drawn.looks_pushdown(found) else None
    return None


def _holds_rules(node: Node) -> bool:
    if is_map(node):
        is_flat = not any(map(is_map, node.items[1::2]))
        are_variables = all(re.fullmatch(r"[A-Z]\w?|<.+>", key) for key in node.key_texts())
        is_listed = is_flat and (are_variables or _is_cfg_file(node.origin.source))
        return is_listed or grammar_files.has_grammar_key(node)
    first = node.items[0] if isinstance(node, Items) and node.items else node
    return isinstance(first, Text) and context_free.may_be_rules(first.text)


def _texts(entry: Source | Embedded) -> list[Typed] | None:
    """What could be a grammar's rules; None for a drawing."""
    if isinstance(entry, Embedded):
        return [Typed(e.text, e.locate) for e in entry.formulas()] if entry.formulas else None
    as_text = (None, context_free.FORMAT, plain_regex.FORMAT, table.FORMAT, jflap.FORMAT)
    if format_of(entry) not in as_text:
        return None
    return [Typed(entry.text, lambda start, end: entry.place_at(start, max(end - start, 1)))]


def _grammar(entry: Entry, reading: Reading) -> WrittenGrammar:
    if isinstance(entry, Node):
        if is_map(entry) and "transitions" in entry.key_texts():
            reason = "this is an automaton, but the problem asks for a context-free grammar"
            raise entry.fault("wrong-kind", reason)
        return grammar_files.read_yaml(entry, reading)
    if isinstance(entry, Source) and is_jflap(entry):
        return grammar_files.read_jflap(xml_tree.parse(entry, reading.limits), reading)
    texts = _texts(entry)
    if texts is None:
        reason = "this is a drawing, but the problem asks for a context-free grammar"
        raise fault("wrong-kind", reason, place_of(entry))
    found = find_rules(texts, reading, as_latex=isinstance(entry, Embedded))
    return grammar_of(found, reading, Fixed(place_of(entry)))


def _pushdown(entry: Entry, reading: Reading) -> WrittenPushdown:
    if isinstance(entry, Node):
        return drawn.pushdown_of(pda_yaml.read_yaml(entry, reading), is_from_drawing=False)
    found = read_entry(entry, reading) if is_jflap(entry) or _texts(entry) is None else None
    if not isinstance(found, Drawing):
        reason = 'this is no pushdown automaton; draw one, or write "start", "accept" and '
        raise fault("wrong-kind", f'{reason}"transitions" in YAML', place_of(entry))
    if found.machine and found.machine.kind != "pda":
        raise wrong_kind(found.machine.kind, KINDS["pda"], found.machine.spot.place)
    if len(found.arrows) > reading.limits.states:
        raise too_large("there are too many arrows", "states", place_of(entry))
    return drawn.pushdown_of(pda_yaml.Outlined(found))
