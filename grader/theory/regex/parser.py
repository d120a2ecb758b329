"""Text to syntax tree, with an explicit stack.

    regex       = { name "=" union (newline | ";") } union
    union       = concat { "|" concat }
    concat      = { repeat }
    repeat      = atom { "*" | "+" | "?" | count }
    atom        = symbol | class | empty word | empty set | anchor | name | "(" union ")"

dialects.py says how each operator is spelled.
"""

import re
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter

from grader.errors import too_large
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import NOTHING, CharSet
from grader.notation.faults import NotationError
from grader.phrases import quote
from grader.theory.regex.anchors import without_anchors
from grader.theory.regex.dialects import UNIX, Dialect
from grader.theory.regex.latex import has_markup, to_plain
from grader.theory.regex.scanner import (
    CLASS,
    CLOSE,
    DOT,
    EMPTY,
    NAME,
    OPEN,
    OR,
    POSTFIX,
    SHORTHAND,
    SKIP,
    Scanner,
    Token,
    scanner_for,
)
from grader.theory.regex.tree import (
    CONCAT,
    EMPTY_WORD,
    REPEAT,
    SYMBOLS,
    UNCOUNTED,
    UNION,
    Anchor,
    Node,
    Regex,
    check_size,
)

_DEFINITION = re.compile(r"\s*([^\W\d]\w{0,40})[ \t]*:?=[ \t]*")
_MOST_FAULTS = 10

# How far a group has been read. After `(a|b|cd`, there are two finished alternatives, and then two
# factors, which begin at the c.
_Progress = tuple[int, int, int]
# A bracket that is open: its partner, its place, and the progress outside it once it is closed.
_Bracket = tuple[str, int, _Progress]


def parse(
    text: str,
    alphabet: CharSet | None = None,
    dialect: Dialect = UNIX,
    most: int = DEFAULT_LIMITS.regex_size,
) -> Regex:
    """Parse `text`. Without an alphabet, it is the symbols that the regex names.

    It is taken for LaTeX only if it cannot be read as it stands, so markup never hides a symbol.
    """
    if len(text) > most:
        raise too_large(f"the regex is over {most:,} characters long", "regex_size")
    scanner = scanner_for(dialect, alphabet)
    try:
        regex = _parse_plain(text, scanner, most)
    except NotationError:
        if has_markup(text, scanner):
            return _parse_latex(text, scanner, most)
        if "}^" in text and not scanner.like_python:
            with suppress(NotationError):
                return _parse_latex(text, scanner, most)
        raise
    if ("\\" in text and has_markup(text, scanner)) or ("^{" in text and not scanner.like_python):
        # Markup such as \cup reads as it stands, but is still longer than what it means.
        with suppress(NotationError):
            other = _parse_latex(text, scanner, most)
            if [node[:2] for node in other.nodes] == [node[:2] for node in regex.nodes]:
                return regex._replace(plain=other.plain)
    return regex


def _parse_latex(text: str, scanner: Scanner, most: int) -> Regex:
    """The spans of the tree, and of any fault, are in the text as typed."""
    plain = to_plain(text, scanner)
    try:
        regex = _parse_plain(plain.text, scanner, most)
    except NotationError as error:
        for each in (error, *error.others):
            each.start, each.end = plain.typed(each.start, each.end)
        raise error from None
    return regex._replace(
        text=text,
        nodes=[(kind, value, *plain.typed(start, end)) for kind, value, start, end in regex.nodes],
        shorthands=[plain.typed(*span) for span in regex.shorthands],
        anchors=[Anchor(*plain.typed(each.start, each.end), each.opens) for each in regex.anchors],
        plain=regex,
    )


def _parse_plain(text: str, scanner: Scanner, most: int) -> Regex:
    alphabet = scanner.alphabet
    parser = _Parser(text, scanner)
    try:
        nodes = parser.with_definitions(most) if "=" in text else parser.expression(0, len(text))
    except NotationError as error:
        parser.faults.append(error)
    if parser.faults:
        first, *others = sorted(parser.faults, key=lambda fault: fault.start)
        first.others = others
        raise first
    if alphabet is None:
        named = (node[1][0] if node[0] == CLASS else node[1] for node in nodes if _is_set(node))
        alphabet = CharSet.union(set(named))
    if parser.shorthands:
        nodes = [_resolve(node, alphabet) if node[0] == CLASS else node for node in nodes]
    regex = Regex(text, nodes, alphabet, parser.shorthands, parser.has_counts)
    return without_anchors(regex) if parser.has_anchors else regex


def _is_set(node: Node) -> bool:
    return node[0] in (SYMBOLS, CLASS)


def _resolve(node: Node, alphabet: CharSet) -> Node:
    _, (symbols, negated), start, end = node
    return SYMBOLS, alphabet - symbols if negated else alphabet & symbols, start, end


def _finished(nodes: list[Node], progress: _Progress, start: int, end: int) -> list[Node]:
    """Join what stands outside all brackets: the `cd` of `a|b|cd`, and then the whole."""
    alternatives, factors, begin = progress
    if factors > 1:
        nodes.append((CONCAT, factors, begin, end))
    if alternatives:
        nodes.append((UNION, alternatives + 1, start, end))
    return nodes


class _Parser:
    __slots__ = ("faults", "has_anchors", "has_counts", "names", "scanner", "shorthands", "text")

    def __init__(self, text: str, scanner: Scanner) -> None:
        self.text = text
        self.scanner = scanner
        self.names: re.Pattern[str] | None = None
        self.shorthands: list[tuple[int, int]] = []
        self.has_counts = False
        self.has_anchors = False
        self.faults: list[NotationError] = []

    def expression(self, at: int, stop: int) -> list[Node]:
        """The tree of `text[at:stop]`. A node is added as soon as its children are there.

        The loop itself handles the tokens of `(a|b)*`, since a call for each would be slower.
        """
        text, first = self.text, at
        plain = {} if self.names or "(?" in text else self.scanner.plain
        nodes: list[Node] = []
        brackets: list[_Bracket] = []
        alternatives, factors, begin = 0, 0, at  # the progress within the innermost bracket
        has_operand = False  # true after `a`, `a*` and `(a)`; false after `(`, `a|` and `a·`
        sign = None  # while there is no operand: the place of a `·` or `∪` that insists on one
        while at < stop:
            start = at
            at += 1
            token = plain.get(text[start])
            if token is None:
                token, at = self._scan(start, has_operand)
            kind, value = token
            if kind <= EMPTY:  # a symbol, ε or ∅
                nodes.append((kind, value, start, at))
                factors, has_operand = factors + 1, True
            elif kind == OPEN:
                brackets.append((value, start, (alternatives, factors + 1, begin)))
                alternatives, factors, begin = 0, 0, at
                has_operand, sign = False, None
            elif kind == POSTFIX and has_operand:
                nodes.append((REPEAT, value, nodes[-1][2], at))
            elif kind == OR or kind == CLOSE:  # noqa: SIM109 (a tuple is slower in this loop)
                if not has_operand:
                    nodes.append(self._empty_side(value, start, sign, alternatives))
                elif factors > 1:
                    nodes.append((CONCAT, factors, begin, start))
                if kind == OR:  # its value says whether a side may be empty
                    alternatives, factors, begin = alternatives + 1, 0, at
                    has_operand, sign = False, None if value else start
                else:
                    outside = self._close(nodes, brackets, value, start, alternatives + 1)
                    alternatives, factors, begin = outside
                    has_operand = True
            elif kind != SKIP:
                factors += self._add_other(nodes, (kind, value, start, at), has_operand)
                has_operand, sign = kind != DOT, start
        if brackets or not has_operand:
            nodes.append(self._empty_end(brackets, sign, alternatives, first, at))
        return _finished(nodes, (alternatives, factors, begin), first, at)

    def _add_other(self, nodes: list[Node], token: Node, has_operand: bool) -> int:
        """Add a class, a name, `+`, `?`, a count or `·`; return how many factors that makes."""
        kind, value, start, end = token
        if kind == CLASS:
            nodes.append(token)
            self.shorthands.append((start, end))
            return 1
        if kind == NAME:
            nodes.append(token)
            return 1
        if not has_operand:  # `(·a`, or `a|*`
            raise self._lacks_operand(start) if kind == DOT else self._nothing_to_repeat(start, end)
        if kind == SHORTHAND:
            nodes.append((REPEAT, value, nodes[-1][2], end))
            self.shorthands.append((start, end))
            self.has_counts |= value not in UNCOUNTED
        return 0

    def _close(
        self, nodes: list[Node], brackets: list[_Bracket], closer: str, at: int, alternatives: int
    ) -> _Progress:
        """Make one node of the group that `closer` ends; return the progress outside it."""
        if not brackets or brackets[-1][0] != closer:  # `a)`, or `{a)`
            raise NotationError("regex-syntax", f"this {quote(self.text[at])} closes nothing", at)
        _, opened, outside = brackets.pop()
        if alternatives > 1:
            nodes.append((UNION, alternatives, opened, at + 1))
        else:  # `(ab)` is the node of `ab`, with the brackets in its span
            nodes[-1] = (nodes[-1][0], nodes[-1][1], opened, at + 1)
        return outside

    def _empty_side(self, ender: str | bool, at: int, sign: int | None, alternatives: int) -> Node:
        """What the gap means in `(|a)`, `()` or `{}`. `ender` is the next token's value."""
        if sign is not None:  # `(a∪)`
            raise self._lacks_operand(sign)
        if not ender:  # `(∪a)`
            raise self._lacks_operand(at)
        is_empty_set = ender == "}" and not alternatives
        return (SYMBOLS, NOTHING, at, at) if is_empty_set else (EMPTY_WORD, None, at, at)

    def _empty_end(
        self, brackets: list[_Bracket], sign: int | None, alternatives: int, first: int, at: int
    ) -> Node:
        """The empty word that ends `a|`. Any other regex that stops short is a fault."""
        if brackets:
            _, opened, _ = brackets[-1]
            reason = f"this {quote(self.text[opened])} is never closed"
            raise NotationError("regex-syntax", reason, opened)
        if sign is not None:  # `a·`
            raise self._lacks_operand(sign)
        if not alternatives:
            reason = "the regex is empty; the empty string is ε or ()"
            raise NotationError("regex-syntax", reason, first)
        return EMPTY_WORD, None, at, at

    def _scan(self, at: int, after_operand: bool) -> tuple[Token, int]:
        """Scan a token. A symbol outside the alphabet is noted, so that later faults show too."""
        if self.names and (match := self.names.match(self.text, at)):
            return (NAME, match[0]), match.end()
        if self.text[at] in "^$\\" and (
            anchor := self.scanner.anchor(self.text, at, after_operand)
        ):
            self.has_anchors = True
            return (EMPTY, anchor), anchor.end
        try:
            return self.scanner.scan(self.text, at)
        except NotationError as error:
            if error.messages[0].code != "unknown-symbol" or error.start != at:
                raise
            known = any(error.messages == fault.messages for fault in self.faults)
            if not known and len(self.faults) < _MOST_FAULTS:
                self.faults.append(error)
            return (EMPTY, None), error.end

    def _lacks_operand(self, at: int) -> NotationError:
        reason = f"{quote(self.text[at])} needs something on both sides"
        if self.text[at] == "+":
            reason += ": it means union here; for one or more write aa* or a^+"
        return NotationError("regex-syntax", reason, at)

    def _nothing_to_repeat(self, start: int, end: int) -> NotationError:
        reason = f"{quote(self.text[start:end])} has nothing before it to repeat"
        if self.text[start] in "{+":
            reason += "; a choice is written (a|b) here"
        return NotationError("regex-syntax", reason, start, end)

    def with_definitions(self, most: int) -> list[Node]:
        """Parse `Name = …` statements and the expression after them, and put the two together."""
        spans, main = self._statements()
        if spans:
            self.names = re.compile("|".join(sorted(spans, key=len, reverse=True)))
        bodies = {name: self.expression(*span) for name, span in spans.items()}
        bodies[""] = self.expression(*main) if main else bodies[next(reversed(spans))]
        uses = {name: [n[1] for n in body if n[0] == NAME] for name, body in bodies.items()}
        try:
            order = list(TopologicalSorter(uses).static_order())
        except CycleError as error:
            name = error.args[1][0]
            reason = f"{quote(name)} is defined in terms of itself, which a regex cannot be"
            raise NotationError("regex-syntax", reason, *spans[name]) from None
        sizes: dict[str, int] = {}
        for name in order:
            size = sum(sizes[n[1]] if n[0] == NAME else 1 for n in bodies[name])
            sizes[name] = min(size, 4 * most)
        check_size(sizes[""], 2 * most)
        nodes, pending = [], bodies[""][::-1]
        for name in order:  # a name for a bare name is resolved once, not at every use
            if len(bodies[name]) == 1 and uses[name]:
                bodies[name] = bodies[uses[name][0]]
        while pending:
            node = pending.pop()
            if node[0] == NAME:
                pending += reversed(bodies[node[1]])
            else:
                nodes.append(node)
        check_size(sum(map(_is_set, nodes)), most)
        return nodes

    def _statements(self) -> tuple[dict[str, tuple[int, int]], tuple[int, int] | None]:
        text, alphabet = self.text, self.scanner.alphabet or NOTHING
        if (
            alphabet.has("=")
            and (alphabet.has(";") or ";" not in text)
            and "\n" not in text.strip()
        ):
            return {}, (0, len(text))
        # Semicolons, where they are used, let a statement run over several lines.
        separator = ";" if ";" in text and not alphabet.has(";") else "\n"
        spans: dict[str, tuple[int, int]] = {}
        at = 0
        while match := _DEFINITION.match(text, at):
            end = text.find(separator, match.end())
            end = len(text) if end < 0 else end
            if match[1] in spans:
                reason = f"{quote(match[1])} is defined twice"
                raise NotationError("regex-syntax", reason, *match.span(1))
            spans[match[1]] = (match.end(), end)
            at = min(end + 1, len(text))
        stop = len(text.rstrip("; \n")) if spans and separator == ";" else len(text)
        return spans, (at, stop) if text[at:stop].strip() else None
