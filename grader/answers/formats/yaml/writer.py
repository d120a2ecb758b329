"""Automata and regexes as YAML and JSON files. Each reads back as the same language."""

import json
import re
from functools import lru_cache

from grader.answers.formats.format import Format
from grader.answers.plain_data import Document
from grader.phrases import escape

_ONE_TO_A_LINE = ("classes", "rules", "transitions", "derivations", "cyk")


@lru_cache(maxsize=1024)
def scalar(text: str, in_block: bool = False) -> str:
    """Text as a YAML value: bare where any YAML reader would keep it, else in quotes."""
    other_type = re.fullmatch(r"(?i)true|false|yes|no|on|off|null|0\w+|\d+[_e]\w*", text)
    if re.fullmatch(r"[A-Za-z0-9ε][A-Za-z0-9_'-]*", text) and not other_type:
        return text
    if in_block and re.fullmatch(r"[(A-Za-zε∅][\w()|*+?∅]*", text) and not other_type:
        return text
    if in_block and re.fullmatch(r"[A-Za-z][\w ,$()+*]* [-=]> [\w ,$()+*=>]*[\w$()+*]", text):
        return text  # a move, or a derivation
    if text.isprintable() and "\\" in text:
        return "'" + text.replace("'", "''") + "'"
    body = re.sub(r'["\\]', r"\\\g<0>", text)
    return '"' + "".join(c if c.isprintable() else escape(c) for c in body) + '"'


def flow(value: object, in_block: bool = False) -> str:
    """A value as YAML on one line."""
    if isinstance(value, str):
        return scalar(value, in_block)
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, dict):
        return "{" + ", ".join([f"{scalar(k)}: {flow(v)}" for k, v in value.items()]) + "}"
    return json.dumps(value)


def to_yaml(document: Document) -> str:
    lines = []
    for key, value in document.items():
        if key == "transitions" and isinstance(value, dict):
            lines += [f"{key}:", *(f"  {scalar(k)}: {flow(row)}" for k, row in value.items())]
        elif key == "grammar" and isinstance(value, str):
            lines += [f"{key}: |", *(f"  {line}" for line in value.splitlines())]
        elif key in _ONE_TO_A_LINE and isinstance(value, list):
            lines += [f"{key}:", *(f"  - {flow(item, True)}" for item in value)]
        else:
            lines.append(f"{key}: {flow(value, True)}")
    return "\n".join(lines) + "\n"


def to_json(document: Document) -> str:
    text = json.dumps(document, indent=2, ensure_ascii=False)
    return "".join(c if c.isprintable() or c == "\n" else json.dumps(c)[1:-1] for c in text) + "\n"


FORMAT = Format(
    "yaml", (".yaml", ".yml"), write_document=to_yaml, comment_sign="#", holds_tokens=True
)
JSON_FORMAT = Format("json", (".json",), write_document=to_json, holds_tokens=True)
