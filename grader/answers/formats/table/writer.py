"""An automaton as a Markdown table, which reads back with the same names and moves."""

import re

from grader.answers.documents.source import decode
from grader.answers.formats.table.cells import plain
from grader.answers.formats.table.header import is_corner
from grader.answers.formats.table.marks import is_nothing, split_marks
from grader.errors import fault
from grader.notation.charset import CharSet
from grader.notation.classes import range_names
from grader.notation.words import written_empty_move
from grader.phrases import escape
from grader.theory.automata.nfa import NFA

_MOST_SINGLE_COLUMNS = 16
_MOST_CELLS = 400_000
_WIDEST_PADDING = 40
_WORD = r"[^\W_][\w']*"
_PLAIN_NAME = re.compile(
    rf"{_WORD}(?:[ .·-]{_WORD})*|\{{(?:{_WORD}(?:,{_WORD})*)?\}}|\({_WORD},{_WORD}\)|∅"
)


def to_table(nfa: NFA) -> str:
    if not all(nfa.names) or not nfa.starts:
        raise fault("unwritable", "a table needs a start state, and a name for each state")
    columns = _columns(nfa)
    if (len(columns) + 3) * len(nfa.names) > _MOST_CELLS:
        raise fault("unwritable", f"the table would have over {_MOST_CELLS:,} cells")
    names = names_in_table(nfa)
    has_sets = any(name[0] == "{" for name in names)
    starts = set(nfa.starts)
    rows = [["δ", *(_heading(column, nfa.alphabet) for column in columns)]]
    for state, moves in enumerate(nfa.outgoing):
        marks = ("→" if state in starts else "") + ("*" if state in nfa.accepting else "")
        row = [marks + names[state]]
        for column in columns:
            targets = sorted({move.target for move in moves if _reads(move.symbols, column)})
            listed = ", ".join(names[target] for target in targets)
            # Among states named as sets, braces would make one name of several.
            row.append(f"{{{listed}}}" if len(targets) > 1 and not has_sets else listed or "-")
        rows.append(row)
    lines = markdown_lines(rows)
    if not nfa.accepting:
        lines += ["", "accept: none"]
    return "\n".join(lines) + "\n"


def markdown_lines(rows: list[list[str]]) -> list[str]:
    """The first row is the header."""
    widths = [min(max(3, *map(len, column)), _WIDEST_PADDING) for column in zip(*rows)]
    ruled = [rows[0], ["-" * width for width in widths], *rows[1:]]
    return ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in ruled]


def _columns(nfa: NFA) -> list[CharSet | None]:
    """A column for each symbol, or over a large alphabet for each block that moves tell apart."""
    columns: list[CharSet | None] = [*nfa.partition.blocks]
    if nfa.alphabet.size <= _MOST_SINGLE_COLUMNS:
        columns = [CharSet.of(symbol) for symbol in nfa.alphabet.characters()]
    if not columns or any(move.symbols is None for move in nfa.moves):
        columns.append(None)
    return columns


def _reads(symbols: CharSet | None, column: CharSet | None) -> bool:
    if symbols is None or column is None:
        return symbols is column
    return symbols.has(column.first)


def _heading(column: CharSet | None, alphabet: CharSet) -> str:
    if column is None:
        return written_empty_move(alphabet)
    if column.size == 1 and re.fullmatch(r"[A-Za-z0-9+=().-]", column.first):
        return column.first
    ranges = (name[::2] for name in range_names(column, 4))
    return (
        "["
        + "".join("-".join(_spelled(c, "_!?<>@~/%;'{}+=().") for c in ends) for ends in ranges)
        + "]"
    )


def names_in_table(nfa: NFA) -> list[str]:
    """A name that would be read as something else has its characters spelled out."""
    names = []
    sets: set[frozenset[str]] = set()
    for name in nfa.names:
        members = frozenset(name.strip("{}∅").split(","))
        is_set = name[0] in "{∅"
        is_plain = _PLAIN_NAME.fullmatch(name) and split_marks(plain(name).text).name == name
        is_reserved = is_corner(name) or (is_nothing(name) and not is_set)
        if not is_plain or is_reserved or (is_set and members in sets) or not _survives(name):
            name = _code(name[0]) + "".join(_spelled(c, "") for c in name[1:])
        elif is_set:
            sets.add(members)
        names.append(name)
    return names


def _survives(text: str) -> bool:
    """Whether decoding a file leaves the text as it is."""
    return text.isascii() or decode("", f"| {text}".encode(errors="replace")).text[2:] == text


def _spelled(character: str, harmless: str) -> str:
    is_clear = character in harmless or (character.isalnum() and _survives(character))
    return character if is_clear else _code(character)


def _code(character: str) -> str:
    """Always by number, where `escape` would write a tab as `\\t`."""
    return f"\\x{ord(character):02x}" if character.isascii() else escape(character)
