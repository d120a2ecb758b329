"""Reads a reference with patterns in it, and says in English how it was read."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Items, Node, Table, Text, fields, key_text
from grader.errors import GraderError, Message
from grader.notation.charset import NOTHING, CharSet
from grader.phrases import did_you_mean, quote
from grader.problems.languages.operations import read_back
from grader.problems.languages.pattern_lines import parsed, typed
from grader.problems.languages.reading import read_stated
from grader.problems.languages.stated import Stated
from grader.problems.written import Opener
from grader.theory.automata.dfa import DFA
from grader.theory.patterns.english import in_english
from grader.theory.patterns.language import Combination, Part, Target, leaves
from grader.theory.patterns.matcher import Pattern
from grader.theory.patterns.parser import Parser
from grader.theory.patterns.terms import Comparison, Count, Symbols, Word, all_of, walk, word_names

_MOST_SYMBOLS = 8
_COMBINATIONS = {"not": "none of", "all_of": "all of", "any_of": "any of"}
# `L = {0^n 1^n : n ≥ 0}`. No regex has a brace at its start or after an "=".
_SET = re.compile(
    r"""["'$ ]*(?:\S{1,20} *:?= *)?(?:\\left|\\big)?\\?\{.+(?:[|:∣]|\\mid).+\}[$.]*"""
)
# YAML takes `{0^n 1^n : n ≥ 0}` for a map, but with a first key that no language has.
_WORD = re.compile(r"[|^∈]|= *\\?\{|^[u-z ]+$")


class Reference(NamedTuple):
    target: Target
    regular_parts: tuple[Stated, ...]  # in the order in which they were written


def _is_set(node: Node) -> bool:
    """Whether the reference is a set in braces, with no "set" before it."""
    if isinstance(node, Table):
        return bool(node.items and _WORD.search(key_text(node.items[0])[:2_000]))
    return isinstance(node, Text) and bool(_SET.fullmatch(node.text[:2_000]))


def has_pattern(node: Node) -> bool:
    nodes = [node]
    for each in nodes:
        if _is_set(each):
            return True
        if isinstance(each, Items):
            nodes += each.items
        elif isinstance(each, Table):
            if {"set", "where"} & set(each.key_texts()):
                return True
            nodes += (value for key, value in each.pairs() if key_text(key) in _COMBINATIONS)
    return False


def read_reference(node: Node, reading: Reading, open_file: Opener) -> Reference:
    regular: list[Stated] = []
    whole = _part(node, reading, open_file, regular)
    alphabet = reading.alphabet or NOTHING
    symbols = set()
    for leaf in leaves(whole):
        if isinstance(leaf, DFA):
            symbols |= set(leaf.partition.firsts)
            continue
        for term in (*walk(leaf.word), *walk(leaf.condition)):
            if isinstance(term, Symbols | Count):
                symbols |= set(term.text if isinstance(term, Symbols) else term.piece)
    others = (each for each in alphabet.characters() if each not in symbols)
    symbols |= set(islice(others, max(_MOST_SYMBOLS - len(symbols), 2)))
    return Reference(Target(whole, "".join(sorted(symbols))), tuple(regular))


def _part(node: Node, reading: Reading, open_file: Opener, regular: list[Stated]) -> Part:
    """Combinations nest no deeper than YAML may, so this recursion is bounded."""
    if _is_set(node):
        return _pattern(node, None, reading.alphabet or NOTHING)
    if not (isinstance(node, Table) and has_pattern(node)):
        regular.append(read_stated(node, reading, open_file))
        return regular[-1].required_dfa()
    if {"set", "where"} & set(node.key_texts()):
        return _pattern(*_set_and_where(node), reading.alphabet or NOTHING)
    key, value = node.items[:2]
    if len(node.items) > 2:
        text = 'a language has one key; join several with "all_of" or "any_of"'
        raise node.items[2].fault("wrong-shape", text)
    name, nodes = key_text(key), [value]
    if name != "not":
        if not isinstance(value, Items):
            raise value.fault("wrong-shape", f"{quote(name)} takes a list of languages")
        nodes = value.items
    return Combination(name, tuple(_part(each, reading, open_file, regular) for each in nodes))


def _set_and_where(table: Table) -> tuple[Node, Node | None]:
    faults: list[Message] = []
    known, unknown = fields(table, lambda key: key if key in ("set", "where") else None, faults)
    for key, _ in unknown:
        name = key_text(key)
        advice = did_you_mean(name, ("set", "where")) or "; put a value with a comma in quotes"
        faults.append(Message("unknown-key", f"unknown key {quote(name)}{advice}", key.place))
    if faults:
        raise GraderError(*faults)
    if "set" not in known:
        raise table.fault("wrong-shape", '"where" needs a "set" beside it')
    return known["set"], known.get("where")


def _pattern(node: Node, where: Node | None, alphabet: CharSet) -> Pattern:
    text, said = typed(node, alphabet), typed(where, alphabet, has_counts=True) if where else ""
    word, condition = parsed(node, text, lambda: Parser(text, alphabet, beside=said).pattern())
    if where:
        more = parsed(where, said, lambda: Parser(said, alphabet, beside=text).condition(word))
        condition = all_of(condition, more)
    symbols = "".join(islice(alphabet.characters(), _MOST_SYMBOLS))
    return parsed(node, text, lambda: Pattern(word, condition, symbols))


def reading_lines(reference: Reference) -> list[str]:
    """The reference in English. The parts of a combination are indented under it."""
    lines, regular = [], iter(reference.regular_parts)
    stack = [(reference.target.whole, "")]
    while stack:
        part, indent = stack.pop()
        if isinstance(part, Pattern):
            lines.append(indent + in_english(part.word, part.condition))
        elif isinstance(part, Combination):
            lines.append(f"{indent}the strings in {_COMBINATIONS[part.operation]} these:")
            stack += ((each, f"{indent}  ") for each in part.parts[::-1])
        else:
            that = read_back(next(regular))
            lines.append(
                indent + (f"the strings that {that.many}" if that else "a regular language")
            )
    return lines


def spelled_arithmetic(target: Target) -> Iterator[str]:
    """The + of `x = y + z`, where it is a symbol: that test compares words, and adds nothing."""
    for pattern in target.patterns:
        tests = (each for each in walk(pattern.condition) if isinstance(each, Comparison))
        for side in (each for test in tests for each in (test.left, test.right)):
            if isinstance(side, Word) and word_names(side):
                signs = (each.text for each in side.pieces if isinstance(each, Symbols))
                yield from (each for each in signs if each in "+-*/×·")
