"""Grammars and pushdown automata in every format. Only the recognizer is loaded for other files."""

import re

from grader.answers.answer import Answer, Reading
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Text
from grader.answers.formats.format import Format

# A rule begins with a capital or a <name>. In LaTeX, commands and "&" may stand around that.
_RULE = re.compile(
    r"(?m)^[^\w\n<⟨]{0,12}(?:\d{1,2}[.)] *|[PR] *[:=] *\{? *|\\text\w*\{|\\math\w*\{)?"
    r"(?:[A-Z][\w'{}]{0,30}|<\w[\w -]{0,40}>|⟨[^⟩\n]{1,40}⟩|\\langle[^\n&]{1,60}\\rangle)"
    r"[ \t&*`$]{0,40}"
    r"(?:-{1,2}>|::=|[→⟶]|\\(?:to|rightarrow|longrightarrow)\b)(?![ \t]*[A-Z]\w*[ \t]*[:,\[])"
)
_ANY_RULE = re.compile(r"(?m)^[ \t]*[^\W\d][\w']{0,40}[ \t]*(?:-{1,2}>|::=|[→⟶]|=>?)")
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


def begins_as_a_rule(entry: object) -> bool:
    """Where there is no alphabet, `S -> aSb` could be read as a regex too."""
    return isinstance(entry, Text) and bool(_RULE.match(entry.text[:200]))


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
