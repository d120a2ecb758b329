"""Grammars and pushdown automata in every format. Only the recognizer is loaded for other files."""

import re

from grader.answers.answer import Answer, Reading
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Table, Text, members
from grader.answers.formats.format import Format

# A rule begins with a capital or a <name>. In LaTeX, commands and "&" may stand around that.
_RULE = re.compile(
    r"(?m)^[^\w\n<⟨]{0,12}(?:\d{1,2}[.)] *|[PR] *[:=] *\{? *|\\text\w*\{|\\math\w*\{)?"
    r"(?:[A-Z][\w'{}]{0,30}|<\w[\w -]{0,40}>|⟨[^⟩\n]{1,40}⟩|\\langle[^\n&]{1,60}\\rangle)"
    r"[ \t&*`$]{0,40}"
    r"(?:-{1,2}>|::=|[→⟶]|\\(?:to|rightarrow|longrightarrow)\b)(?![ \t]*[A-Z]\w*[ \t]*[:,\[])"
)
_ANY_RULE = re.compile(r"(?m)^[ \t]*[^\W\d][\w']{0,40}[ \t]*(?:-{1,2}>|::=|[→⟶]|=>?)")
_TUPLED = re.compile(r"δ?\(\w+, ?\S+, ?\S+\) *(?:->|→|=) *\{?\(\w+,")
_YAML = re.compile(
    r"""(?im)^[ \t-]*["']?(?:answers|problems|transitions|delta|grammar|productions|rules)["']?"""
    r"[ \t]*:|:[ \t]+[|>][-+]?[ \t]*$|\A\s*[\[{]"
)


def looks_like_rules(text: str) -> bool:
    """Whether at least a third of the lines with words in them begin as rules do."""
    text = re.sub(r"(?m)^[ \t]*(?:#|//|%|\\begin|\\end|\|).*", "", text[:20_000])
    count = len(_RULE.findall(text))
    return count > 0 and 3 * count >= len(re.findall(r"(?m)^.*\w", text))


def may_be_rules(text: str) -> bool:
    """A weaker test, for a text that could not be read as anything else."""
    return bool(_RULE.search(text[:20_000])) or ("|" in text and bool(_ANY_RULE.match(text)))


def is_likelier_context_free(entry: object, reading: Reading) -> bool:
    """Of an entry that could be read as a regex or a finite automaton too.

    With no alphabet, `S -> aSb` is a regex. `S: [aSb, '']` is a list of start states.
    """
    if isinstance(entry, Text):
        return reading.alphabet is None and bool(_RULE.match(entry.text[:200]))
    if isinstance(entry, Source):
        return entry.name.lower().endswith(".cfg")
    if isinstance(entry, Table) and reading.alphabet is None and _has_a_stack(entry):
        return True
    if not isinstance(entry, Table) or not all(
        re.fullmatch("[A-PR-Z]", k) for k in entry.key_texts()
    ):
        return False  # an automaton may be given as the tuple (Q, E, T, S, F)
    rights = (each for value in entry.items[1::2] for each in members(value) or [value])
    return all(isinstance(each, Text) and "->" not in each.text for each in rights)


def _has_a_stack(table: Table) -> bool:
    firsts = (each for value in table.items[1::2] for each in (members(value) or [])[:1])
    is_tupled = any(isinstance(each, Text) and _TUPLED.match(each.text) for each in firsts)
    return is_tupled or "stack" in table.key_texts()


def recognizes(source: Source) -> bool:
    text = source.text
    if not any(arrow in text for arrow in ("->", "::=", "→", "⟶", "\\to", "rightarrow")):
        return False
    # "p: S -> aSb" is an answer under its id, but "Start: S" is a line of a grammar.
    has_ids = re.search(r"(?im)^(?!start|[PRSV]:)[\w\"'.-]+:(?:[ \t]*$|[ \t].*(?:->|→))", text)
    return not (has_ids or _YAML.search(text)) and looks_like_rules(text)


def read(source: Source, reading: Reading) -> Answer:
    """This is asked only where a finite automaton or a regex is wanted. See entries.py."""
    found = _RULE.search(source.text)
    raise wrong_machine(
        "grammar", source.place(source.text.count("\n", 0, found.end() if found else 0))
    )


FORMAT = Format("grammar-text", recognizes=recognizes, read=read)
