"""Gives each `% answer: ID` of a document its picture, formula, listing or table."""

import re
from bisect import bisect_left
from collections.abc import Callable
from functools import partial

from grader.answers.answer import IF_WRONG, Answer, Fixed, Reading
from grader.answers.documents.source import Source
from grader.answers.drawing import Drawing
from grader.answers.expression import Expression, read_expression
from grader.answers.formats import table
from grader.answers.formats.format import Embedded, Part
from grader.answers.formats.tikz.document import Block, Document, Mark
from grader.answers.formats.tikz.picture import read_picture
from grader.errors import GraderError, Message, Place, fault, located, too_large
from grader.limits import Limits
from grader.notation.faults import NotationError
from grader.notation.latex.scanning import Cursor
from grader.phrases import listing, quote
from grader.theory.regex.dialects import Role
from grader.theory.regex.latex import to_plain
from grader.theory.regex.scanner import scanner_for

_ADVICE = 'put a comment "% answer: ID" before each answer, with the id of its problem'
_MOST_MARKS = 500
_MOST_TABLES_TRIED = 20
_FORMULA = re.compile(
    r"\$\$?|\\[(\[]|\\begin ?\{((?:equation|align|gather|multline|displaymath|math)\*?)\}|\\.",
    re.DOTALL,
)
_CLOSERS = {"\\(": "\\)", "\\[": "\\]"}
_TYPEWRITER = re.compile(r"\s*(\\texttt\{.*\})\.?[ \t]*(?:\n|$)")
_NAME = re.compile(r"[A-Za-z][\w']{0,20}(?:\([\w']{1,20}\))? {0,9}:?=\s*")  # as in R_1 = …
_FORMULAS = ("formula", "display")
_RULE_ARROW = re.compile(r"\\(?:to|(?:long)?[rR]ightarrow|mapsto)(?![a-z])|->|::=|→")
_CLOSER = re.compile(r"\$\$?|\\[)\]]|\\end ?\{\w+\*?\}")
_BETWEEN_RULES = re.compile(
    r"(?:[\s,;.&~]|and|\\\\|\\(?:item|q?quad|newline|par|noindent)\b){0,200}"
)


def only_answer(source: Source, limits: Limits) -> Embedded | Source:
    """Of a file that is one answer."""
    document = Document(source, limits)
    if len(document.marks) > 1:
        text = "the file holds several answers, where one is wanted"
        raise fault("several-answers", text, _place(document, document.marks[1]))
    if document.marks:
        return _answer(document, _chosen(document, 0, None))
    return _answer(document, _only_block(document))


def read(source: Source, reading: Reading) -> Answer | Drawing:
    found = only_answer(source, reading.limits)
    if isinstance(found, Source):
        if table.recognizes(found):
            return table.read(found, reading)
        raise fault("wrong-file", "a listing is wanted in a file of its own here")
    return found.read(reading)


def split(
    source: Source, limits: Limits, wants_regex: Callable[[str], bool | None]
) -> list[Part] | Embedded | Source:
    document = Document(source, limits)
    if not document.marks:
        return _answer(document, _only_block(document))
    if len(document.marks) > _MOST_MARKS:
        raise too_large(f"over {_MOST_MARKS} answers are marked", place=Place(source.name))
    parts = []
    room = limits.file_bytes  # for the blank lines that keep a listing's line numbers
    for index, mark in enumerate(document.marks):
        value: Embedded | Source | GraderError
        place = _place(document, mark)
        try:
            block = _chosen(document, index, wants_regex(mark.name))
            if block.kind in ("listing", "inline", "table"):
                room -= 20 * place.line
                if room < 0:
                    raise too_large("there are too many listings", "file_bytes", place)
            value = _answer(document, block, mark)
        except GraderError as error:
            value = error
        parts.append(Part(mark.name, place, value))
    return parts


def _place(document: Document, mark: Mark) -> Place:
    return document.locate(mark.start, mark.end)


def _only_block(document: Document) -> Block:
    pictures = [b for b in document.blocks if b.kind == "picture" or b.name == "tikzpicture"]
    if len(pictures) > 1:
        lines = [str(document.locate(each.opened, 0).line) for each in pictures[:6]]
        where = f", on lines {listing(lines)}" if len(pictures) <= 6 else ""
        text = f"there are {len(pictures):,} pictures{where}, and none is marked; {_ADVICE}"
        raise fault("several-answers", text, document.locate(pictures[1].opened, pictures[1].start))
    others = [block for block in document.blocks if block.kind in ("listing", "table")]
    if not pictures and len(others) > 1:
        others = _without_other_tables(document, others)
    if pictures or len(others) == 1:
        return (pictures or others)[0]
    text = f"this LaTeX file has no TikZ picture and no marked answer; {_ADVICE}"
    raise fault("wrong-file", text, Place(document.source.name))


def _chosen(document: Document, index: int, wants_regex: bool | None) -> Block:
    """What a mark points at. It never reaches past the next mark."""
    mark, blocks = document.marks[index], document.blocks
    if not mark.name:
        raise fault(
            "syntax", 'the id of a problem is missing after "answer:"', _place(document, mark)
        )
    following = document.marks[index + 1 : index + 2]
    stop = following[0].start if following else len(document.text)
    first, last = (bisect_left(blocks, at, key=lambda b: b.opened) for at in (mark.start, stop))
    if first and blocks[first - 1].kind == "picture" and blocks[first - 1].end > mark.start:
        return blocks[first - 1]  # the mark stands inside it
    near = blocks[first:last]
    if len(near) > 1:
        near = _without_other_tables(document, near) or near
    formula = _first_formula(document, mark.end, stop, near)
    candidates = sorted([*near, formula] if formula else near, key=lambda block: block.opened)
    if not candidates:
        text = (
            f"no picture, formula, table or verbatim block follows the mark for {quote(mark.name)}"
        )
        raise fault("no-answer", text, _place(document, mark))
    if wants_regex is None:
        wants_regex = _stands_alone(document, mark, candidates[0])
    if wants_regex:
        likely = [b for b in candidates if b.kind in (*_FORMULAS, "inline", "listing", "unclosed")]
    else:
        likely = [block for block in near if block.kind != "inline"]
    return (likely or candidates)[0]


def _without_other_tables(document: Document, blocks: list[Block]) -> list[Block]:
    """A tabular may hold the student's name, and an array a definition by cases."""

    def may_be_answer(block: Block) -> bool:
        if block.kind != "table" or len(blocks) > _MOST_TABLES_TRIED:
            return True
        try:
            return table.holds_table(Source("", _table_text(document, block)))
        except GraderError:
            return False

    return list(filter(may_be_answer, blocks))


def _table_text(document: Document, block: Block) -> str:
    """With the file's macros written out."""
    try:
        return document.cursor(block.start, block.end).text
    except GraderError as error:
        raise located(error, document.locate(block.start, block.start)) from None


def _stands_alone(document: Document, mark: Mark, block: Block) -> bool:
    """Whether a formula is right after the mark, and does not open a sentence."""
    if block.kind not in _FORMULAS or document.text[mark.end : block.opened].strip():
        return False
    rest = document.source.text[block.end : block.end + 200].partition("\n")[0]
    return block.kind == "display" or not re.search(r"\w", rest.partition("%")[0])


def _first_formula(document: Document, at: int, stop: int, blocks: list[Block]) -> Block | None:
    text = document.text
    if typed := _TYPEWRITER.match(text, at, stop):
        return Block("formula", typed.start(1), *typed.span(1))
    for block in [*blocks, Block("", stop, stop, stop)]:
        for match in _FORMULA.finditer(text, at, block.opened):
            opener, (opened, start) = match[0], match.span()
            if not (match[1] or opener[0] == "$" or opener in _CLOSERS):
                continue
            closer = f"\\end{{{match[1]}}}" if match[1] else _CLOSERS.get(opener, opener)
            ends = re.compile(rf"({re.escape(closer)})|\\.").finditer(text, start, stop)
            end = next((each.start() for each in ends if each[1]), None)
            if end is None:
                return Block("unclosed", opened, opened, start)
            if end > block.opened:  # only the frame of a picture or table
                return None
            return Block("formula" if opener in ("$", "\\(") else "display", opened, start, end)
        at = max(at, block.end)
    return None


def _answer(document: Document, block: Block, mark: Mark | None = None) -> Embedded | Source:
    source, place = document.source, document.locate(block.opened, max(block.start, block.opened))
    if block.kind in ("unclosed", "unread"):
        place = document.locate(block.start, block.end)
        if block.kind == "unclosed":
            typed = document.source.text[block.start : block.end]
            raise fault("syntax", f'this "{typed}" is never closed', place)
        text = f"{block.name} is not read; put the answer itself here, such as a tikzpicture"
        raise fault("unsupported", text, place)
    if block.kind == "picture":
        return Embedded(place, partial(_picture, document, block, place))
    if block.kind in _FORMULAS:
        is_near = not (mark and document.text[mark.end : block.opened].strip())
        read = partial(_formula, document, block, is_near)
        return Embedded(place, read, partial(_formulas, document, block))
    is_table = block.kind == "table"
    content = _table_text(document, block) if is_table else source.text[block.start : block.end]
    if not content.strip():
        raise fault("no-answer", "this block is empty", place)
    first = source.place_at(block.start)
    return Source(source.name, "\n" * (first.line - 1) + " " * (first.column - 1) + content)


def _formulas(document: Document, first: Block) -> list[Cursor]:
    """The first formula with an arrow, and those that follow with no sentence between."""
    starts = (mark.start for mark in document.marks if mark.start > first.start)
    stop = next(starts, len(document.text))
    found: list[Cursor] = []
    block: Block | None = first
    for _ in range(_MOST_MARKS):
        if block is None or block.kind == "unclosed":
            break
        cursor = document.cursor(block.start, block.end)
        if found or _RULE_ARROW.search(cursor.text):
            found.append(cursor)
        closer = _CLOSER.match(document.text, block.end)
        end = closer.end() if closer else block.end
        block = _first_formula(document, end, stop, [])
        if found and block and not _BETWEEN_RULES.fullmatch(document.text, end, block.opened):
            break
    return found or [document.cursor(first.start, first.end)]


def _picture(document: Document, block: Block, place: Place, reading: Reading) -> Drawing:
    try:
        cursor = document.cursor(block.start, block.end)
        styles = document.styles(block.opened, cursor.budget)
        drawing = read_picture(cursor, styles, reading, Fixed(place))
    except GraderError as error:
        raise located(error, place) from None
    drawing.typed = document.source.text[block.start : block.end]
    return drawing


def _formula(document: Document, block: Block, is_near: bool, reading: Reading) -> Expression:
    spot = Fixed(document.locate(block.start, block.end))
    cursor = document.cursor(block.start, block.end)
    text = cursor.text.rstrip()
    if len(text) > (most := 10 * reading.limits.regex_size):
        raise too_large(f"the formula is over {most:,} characters long", "regex_size", spot.place)
    scanner = scanner_for(reading.dialect, reading.alphabet)
    notes = []
    if not is_near:
        reason = "the first formula after the mark was read; if another is meant, move the mark"
        notes.append(Message(IF_WRONG, reason, spot.place))
    try:
        plain = to_plain(text, scanner, is_formula=True)
    except NotationError as error:
        raise located(error, cursor.locate(error.start, error.end)) from None
    lead = len(plain.text) - len(plain.text.lstrip())
    if plain.text.count("=") == 1 and not (reading.alphabet and reading.alphabet.has("=")):
        name = _NAME.match(plain.text, lead)
        lead = name.end() if name else lead
    regex = plain.text[lead:].rstrip()

    def locate(start: int, end: int) -> Place:
        return cursor.locate(*plain.typed(lead + start, lead + end))

    ends_sentence = block.kind == "display" and regex.endswith(".") and regex.count(".") == 1
    if ends_sentence and scanner.role(".") is Role.ANY:
        regex = regex[:-1]
        reason = 'this "." was read as a full stop; for any symbol, write \\Sigma'
        notes.append(Message(IF_WRONG, reason, locate(len(regex), len(regex) + 1)))
    try:
        return read_expression(regex, reading, spot, locate, notes)
    except GraderError as error:
        raise type(error)(*error.messages, *notes) from None
