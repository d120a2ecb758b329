"""Says what a plain text is when it is no regex: bare lists, prose or a program."""

import re

from grader.answers.documents.foreign import PROSE, STRONG_OPERATOR, foreign_words, is_prose
from grader.answers.formats.table import EXAMPLE
from grader.notation.charset import CharSet

_SAMPLE = 20_000
# Commas and braces are left out, since lists are full of them.
_OPERATOR = re.compile(r"[|*+?()\[\]\\^=∪⋃∣│·∘⋅•◦∙∗⋆⁺⁰¹²³⁴⁵⁶⁷⁸⁹]|\{\d+(?:,\d*)?\}(?<![\s,]...)| U ")
_TRIPLE = re.compile(r"[\w']+(?:[ \t,;]+[^\s,;*|+()]+){2}[,;]?")
_ONE_WORD = re.compile(r"[\s,;]*[^\s,;]+[\s,;]*")
_CODE = re.compile(
    r"(?m)^[ \t]{0,40}(?:import [\w.]+|from [\w.]+ import |using namespace |package [\w.]+;"
    r"|(?:def|function|fn|func|void|int) \w+ ?\(|(?:public |private )?class \w+|public static "
    r"|(?:const|let|var) \w+ ?=|(?:print|printf|console\.log)\()"
)
_MERMAID = re.compile(r"(?m)^[ \t]{0,40}(?:stateDiagram|(?:graph|flowchart) (?:LR|RL|TD|TB|BT))\b")
_RULE = re.compile(r"(?m)^(?=[-|:+ ]{0,200}--)[-|:+ ]+$")
_AS_TABLE = f"write an automaton as a table like this:\n{EXAMPLE}"


def is_bare_lists(text: str) -> bool:
    """Whether these lines, even if they would parse, were never meant as one regex."""
    lines = [line.strip() for line in text[:_SAMPLE].split("\n") if re.search(r"\w", line)]
    if len(lines) < 2:
        return False
    if not _OPERATOR.search(text):
        return True
    triples = sum(1 for line in lines if _TRIPLE.fullmatch(line))
    return triples > 2 and not STRONG_OPERATOR.search(text)


def is_ruled(text: str) -> bool:
    """Whether a line is a table's rule, such as "|---|---|"."""
    return bool(_RULE.search(text[:_SAMPLE]))


def other_kind(text: str, alphabet: CharSet | None) -> str | None:
    """What to say of a text that is not read as a regex. None if it is a regex with a fault."""
    is_lists = is_bare_lists(text)
    text = text[:_SAMPLE]
    if _MERMAID.search(text):
        return f"this is a Mermaid diagram, which cannot be read; {_AS_TABLE}"
    if _CODE.search(text):
        return "this is a program; hand in the automaton or regex itself"
    if is_prose(text, alphabet):
        return PROSE
    lines = [line for line in text.split("\n") if line.strip()]
    if is_lists and len(lines) > 1 and all(map(_ONE_WORD.fullmatch, lines)):
        return f'these lines are not one regex; join a choice of strings with "|", or {_AS_TABLE}'
    if len(lines) > 2 and _is_broken_table(text):
        reason = "a table needs a column for each symbol, and rows that start with a state"
        return f"{reason}; {_AS_TABLE}"
    if is_lists or _lists_moves(text, lines, alphabet):
        return (
            "this is not a regex, and bare lists do not say which entries are states, symbols "
            f"or transitions; {_AS_TABLE}"
        )
    return None


def _is_broken_table(text: str) -> bool:
    is_marked = re.search(r"(?m)(?:^|[,;\t]) ?(?:->|→)", text)  # a row such as "->q0"
    return is_ruled(text) or (bool(is_marked) and not STRONG_OPERATOR.search(text))


def _lists_moves(text: str, lines: list[str], alphabet: CharSet | None) -> bool:
    """It has "p -> q" more than once, or many names and no operator."""
    if len(re.findall(r"->|→", text)) > 1:
        return True
    if alphabet is None or STRONG_OPERATOR.search(text):
        return False
    names = foreign_words(text, alphabet)
    return len(names) > 3 and (len(lines) > 2 or len(set(names)) > 3)
