"""Transition tables: Markdown, CSV, lined-up columns, drawn grids and LaTeX tabulars.

The modules that do the work are slow to import, so they wait for a file that may be a table.
"""

import re

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.keys import REMARKS, fold, meaning
from grader.answers.documents.source import Source
from grader.answers.formats import transducer
from grader.answers.formats.format import Format
from grader.answers.formats.turing.signs import is_own_key, lists_moves
from grader.errors import GraderError, fault

EXAMPLE = """\
           a   b
    ->q0   q1  q0
     *q1   q0  q1
  where "->" marks the start and "*" an accepting state"""

# JSON, or a YAML block, which holds any table that is in it.
_STRUCTURED = re.compile(r'\A\s*[{\[]\s*["{]|^[^#\n:]*:[ \t]+[|>][-+\d]{0,2}[ \t]*(?:#.*)?$', re.M)
# The heading of a file of answers.
_SHEET = re.compile(r"^answers:(?!\S)", re.M)
# A line that is not YAML's own: a key, an item of a list, a comment or a blank. A table has one.
_NOT_YAML = re.compile(r"""\n(?! {0,80}(?:["']?\w[\w-]{0,60}["']?:(?!\S)|- [^ |]|#|\n|\Z))""")
# Any table that opens a file and has "|:-:|" under its header. Those colons are not YAML's.
_ALIGNED = r"\s{0,80}\|.*\n[-| ]*:[-|: ]*\n"
_TURING_CELL = r", ?[^\s,|]{1,20} ?, ?(?:\\\w{1,9}\{)?[LRS]{0,9}[LR]S{0,9}(?![\w,(])"
_TURING_HEADER = (
    r"(?im)^\W{0,9}(?:from|(?:current )?state)\W.{0,60}\Wwrite\W.{0,40}(?:move|direction)"
)
_MOVE_OR_KEY = r",.{0,80}(?:->|→|=)|:(?: |$)|^ {0,80}(?:- |#)"
_START_KEY = re.compile(r"(?im)^[ \t-]{0,80}(?:start|initial|reset)[\w ]{0,12}:")
_PARTS = ("start", "accept", "states", "alphabet", "transitions")


def recognizes(source: Source) -> bool:
    if _is_plainly_yaml(source.text):
        return False
    if lists_moves(source.text):  # a Turing machine's table, with a line for each cell
        return True
    from grader.answers.formats.table.finding import has_tabular, sample

    rows = range(len(source.lines))
    if grid := sample(source, rows):
        return not _is_yaml(source, {row.name for row in grid.rows})
    is_other = has_tabular(source, rows) or re.match(_ALIGNED, source.text)
    if is_other or _has_turing_cells(source, rows):
        return not _is_yaml(source, set())
    # A line such as "start: p" does not make YAML of a Mealy or Moore machine's table.
    return bool(_START_KEY.search(source.text)) and transducer.recognizes(source)


def holds_table(source: Source) -> bool:
    """Unlike `recognizes`, false of a tabular that holds something else."""
    from grader.answers.formats.table.finding import sample

    rows = range(len(source.lines))
    return sample(source, rows) is not None or _has_turing_cells(source, rows)


def _has_turing_cells(source: Source, rows: range) -> bool:
    """Whether two cells are like `(q1, X, R)`, or a header names the parts of a move."""
    lines = (source.lines[n][:2_000] for n in rows[:200])
    text = "\n".join(line for line in lines if not re.search(_MOVE_OR_KEY, line))
    return len(re.findall(_TURING_CELL, text)) > 1 or bool(re.search(_TURING_HEADER, text))


def _is_plainly_yaml(text: str) -> bool:
    """Looking for a table is slow, so this is asked first."""
    if _SHEET.search(text) or _STRUCTURED.search(text):
        return True
    return ":" in text and "\\begin" not in text and not _NOT_YAML.search(f"\n{text}")


def _is_yaml(source: Source, states: set[str]) -> bool:
    """Whether the lines with a colon are keys, rather than a title and remarks on the states."""
    from grader.answers.formats.table.finding import KEY_LINE

    is_named_so = re.search(r"(?i)\.(?:ya?ml|json)\b|answers[^/]*$", source.name[-200:])
    ids = 0
    pairs = [(m[1], m[2].strip()) for m in map(KEY_LINE.match, source.lines[:5000]) if m]
    for key, value in _without_turing_keys(pairs, source):
        if key in states or fold(key) in REMARKS:
            continue
        if meaning(key) == "transitions" and len(key) > 1 and value[:1] in ("[", "{"):
            return True
        if meaning(key) in _PARTS:
            continue
        if is_named_so or (meaning(key) and key.islower()):
            return True
        if re.search(r"\d", key) or (key.islower() and " " not in key):
            ids += 1
    return ids > 1


def _without_turing_keys(pairs: list[tuple[str, str]], source: Source) -> list[tuple[str, str]]:
    """Lines such as "reject: r" may stand beside a Turing machine's table."""
    others = [(key, value) for key, value in pairs if not (value and is_own_key(key))]
    if len(others) == len(pairs) or any(meaning(key) == "transitions" for key, _ in others):
        return pairs
    return others if _has_turing_cells(source, range(len(source.lines))) else pairs


def read(source: Source, reading: Reading) -> Automaton:
    if lists_moves(source.text):
        raise wrong_machine("turing", source.place(0))
    return _read(source, range(len(source.lines)), reading, is_announced=False)


def read_rows(source: Source, rows: range, reading: Reading) -> Automaton:
    """The table on these lines of a larger file, which count from 0."""
    rows = range(rows.start, min(rows.stop, len(source.lines)))
    return _read(source, rows, reading, is_announced=True)


def _read(source: Source, rows: range, reading: Reading, is_announced: bool) -> Automaton:
    from grader.answers.formats.table.finding import whole
    from grader.answers.formats.table.reader import read_grid

    try:
        grid = whole(source, rows, reading.limits, is_announced)
        if grid is None:
            raise _no_table(source, rows)
        return read_grid(grid, source, rows, reading)
    except GraderError as error:
        from grader.answers.formats.turing.table_finding import is_turing_table

        if is_turing_table(source, rows, reading.limits):
            raise wrong_machine("turing", error.messages[0].place or source.place()) from None
        raise


def _no_table(source: Source, rows: range) -> GraderError:
    first = next((row for row in rows if source.lines[row].strip()), rows.start - 1)
    text = f"a table has a header of symbols and then a row for each state, like this:\n{EXAMPLE}"
    return fault("wrong-shape", text, source.place(first))


def _write(answer: Automaton, reading: Reading) -> str:
    from grader.answers.formats.table.writer import to_table

    return to_table(answer.nfa)


FORMAT = Format(
    "table",
    (".md",),
    recognizes=recognizes,
    read=read,
    writers={Automaton: _write},
    comment_sign="#",
)
