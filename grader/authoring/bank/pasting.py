"""Bank problems as text that means the same under any assignment's `problems:`.

The bank's own lines are copied, so that their layout survives, and only a few are changed.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from textwrap import indent

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node, key_text
from grader.answers.formats.load import read_file
from grader.answers.formats.yaml.symbols import read_alphabet
from grader.answers.formats.yaml.writer import scalar, to_yaml
from grader.authoring.bank.catalog import Listed, list_under, text_under, values
from grader.problems.solution import without_alphabet
from grader.theory.regex.dialects import SYNTAXES

# The lines of a file, by their number. One may become several.
Lines = dict[int, str]
_INHERITED = ("alphabet", "regex_syntax", "credit", "shares", "feedback", "visibility")
_NAMES_A_FILE = re.compile(r"(?P<indent> *)(?P<key>\w+): \{file: (?P<name>[^{}]+)\}")


def pasteable(chosen: Sequence[Listed]) -> str:
    """Parts of one group come out together, under what the group gives them."""
    items: dict[Node, list[Listed]] = {}
    for each in chosen:
        items.setdefault(each.item, []).append(each)
    uses = Counter(each.id.casefold() for each in chosen)
    repeated = {name for name, count in uses.items() if count > 1}
    return "".join(f"\n{_item_text(parts, repeated)}\n" for parts in items.values())


def _item_text(chosen: list[Listed], repeated: set[str]) -> str:
    topic, item = chosen[0].topic, chosen[0].item
    lines = _block(item)
    for part in list_under(item, "parts"):
        if all(each.node is not part for each in chosen):
            left_out = _block(part)
            lines = {number: line for number, line in lines.items() if number not in left_out}
    for each in chosen:
        if each.id.casefold() in repeated:  # no assignment may use an id twice
            _replace(lines, values(each.node)["id"], scalar(f"{topic.name}-{each.id}"))
    lines = {number: _with_file_inside(line, chosen[0]) for number, line in lines.items()}
    _add_inherited_keys(lines, item, topic.root)
    margin = " " * _indent(lines[item.line])
    origin = f"{margin}# From the bank: {topic.name}/{text_under(item, 'id')}"
    return "\n".join([origin, *lines.values()]).rstrip()


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _block(node: Node) -> Lines:
    """The line on which a node starts, and those below it that are blank or indented further."""
    first, *rest = node.origin.source.lines[node.line - 1 :]
    below = takewhile(lambda line: not line.strip() or _indent(line) > _indent(first), rest)
    return dict(enumerate([first, *below], node.line))


def _replace(lines: Lines, node: Node, text: str) -> None:
    line, start = lines[node.line], node.place.column - 1
    lines[node.line] = line[:start] + text + line[start + node.place.width :]


def _add_inherited_keys(lines: Lines, item: Node, root: Node) -> None:
    """Whatever the problem takes from the top of its file goes in just above its prompt."""
    own = values(item)
    above = own["prompt"].line - 1 if "prompt" in own else item.line
    margin = " " * (item.place.column - 1)
    for key, value in values(root).items():
        if key in _INHERITED and key not in own:
            lines[above] += f"\n{margin}{key}: {value.typed()}"


def _with_file_inside(line: str, problem: Listed) -> str:
    """`given: {file: m.jff}` becomes the automaton itself, as the file does not come along."""
    match = _NAMES_A_FILE.fullmatch(line)
    if match is None:
        return line
    settings = values(problem.topic.root) | values(problem.item)
    dialect = SYNTAXES[key_text(settings["regex_syntax"])]
    reading = Reading(read_alphabet(settings["alphabet"]), dialect)
    document = read_file(problem.topic.folder / match["name"], reading).document(dialect)
    text = to_yaml(without_alphabet(document))
    return f"{match['indent']}{match['key']}:\n{indent(text, match['indent'] + '  ')}".rstrip()
