"""Finds the rules in a grammar's text, among its comments, bullets and declarations."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.formats.context_free.typed import Typed, is_latex, plain_lines, without_fonts
from grader.errors import Message, too_large
from grader.notation.charset import CharSet
from grader.notation.grammar_symbols import BRACKETED, NAME
from grader.notation.quoting import is_chosen, is_wide, masked
from grader.phrases import quote

# The first of these that a text has is its arrow, so "=" can be a terminal beside "->".
_ARROWS = (r"[-–—]{1,3}>|- >|::=|[→⟶➔➜➝➞↦]", r"={1,2}>|[⇒⟹]", r":=|=", r":")
_BULLET = re.compile(
    r"(?:(?:[-*•>+]|\(?\d{1,2}[.):])\s+|[`*]+"
    r"|(?:[PR]|(?i:rules|productions))\s*[:=]\s*\{?\s*(?=$|\S+\s*[-→])|\{\s*)+"
)
_START = re.compile(
    rf"(?i:start(?:ing)?(?: (?:symbol|variable|nonterminal))?(?:\s*[:=]| is)|%start)"
    rf"\s*({NAME})[.,;]?|S\s*[:=]\s*({NAME})[.,;]?"
)
_DECLARATION = re.compile(
    r"(?:[VNTΣE∑]|V_?[NT]|(?i:sigma|variables|non-?terminals|terminals|alphabet))\s*[:=]\s*\{[^|]*\}[.,;]?"
    r"|(?i:variables|non-?terminals|terminals|alphabet)\s*:[^|]*|[`}\s,.;]*"
)
_TUPLE = re.compile(rf"G\w?\s*=\s*[(<⟨].*,\s*({NAME})\s*[)>⟩][.,:]?(?: where:?| with:?)?")


class RuleText(NamedTuple):
    left: Typed
    right: Typed
    is_literal: bool = False  # as in `Vocabulary.alternatives`


@dataclass
class Found:
    rules: list[RuleText] = field(default_factory=list)
    start: Typed | None = None
    notes: list[Message] = field(default_factory=list)


def find_rules(wholes: list[Typed], reading: Reading, as_latex: bool = False) -> Found:
    alphabet = reading.alphabet
    if sum(len(whole.text) for whole in wholes) > 4 * reading.limits.regex_size:
        raise too_large("this grammar is too long", "regex_size", wholes[0].cut(0, 1).place)
    as_latex = as_latex or any(is_latex(whole.text) and "\\\\" in whole.text for whole in wholes)
    wholes = [without_fonts(whole, alphabet) for whole in wholes]
    lines = [_bare(line, alphabet) for whole in wholes for line in plain_lines(whole, as_latex)]
    text = "\n".join(masked(line.text) for line in lines)
    arrow = next((each for each in _ARROWS if re.search(each, text)), _ARROWS[0])
    finder = _Finder(re.compile(arrow), alphabet, as_latex)
    for line in lines:
        finder.take(line)
    return finder.found


def _bare(line: Typed, alphabet: CharSet | None) -> Typed:
    """Without a bullet before it, or a comment or punctuation after it."""
    plain = masked(line.text)
    if re.match(r"#|//|%(?!start)|(?:```|~~~)\w*\s*$", plain):
        return line.cut(0, 0)
    signs = [sign for sign in ("#", "//") if not (alphabet is None or alphabet.has(sign[0]))]
    # Where "#" is all that a rule has, it is meant as the empty word.
    comment = re.search(rf"(?:{'|'.join(signs)})(?!\s*(?:\||$))", plain) if signs else None
    line = line.cut(0, comment.start() if comment else None).stripped()
    bullet = _BULLET.match(line.text)
    stops = "".join(sign for sign in "`,;." if not _may_be_symbol(sign, alphabet))
    if bullet and "{" in bullet[0] and not _may_be_symbol("}", alphabet):
        stops += "}"
    end = len(line.text.rstrip(stops + " "))
    return line.cut(bullet.end() if bullet and bullet.end() <= end else 0, end).stripped()


def _may_be_symbol(sign: str, alphabet: CharSet | None) -> bool:
    return sign in ",.}" if alphabet is None else alphabet.has(sign)


class _Finder:
    def __init__(self, arrow: re.Pattern[str], alphabet: CharSet | None, as_latex: bool) -> None:
        self.arrow, self.alphabet, self.as_latex = arrow, alphabet, as_latex
        self.found = Found()
        gaps = "".join(sign for sign in ",;" if not (alphabet and alphabet.has(sign)))
        self._next_left = re.compile(rf"[\s{gaps}]+({NAME})\s*$")

    def take(self, line: Typed) -> None:
        rules = self.found.rules
        arrows = list(self.arrow.finditer(masked(line.text)))
        if self._is_declaration(line, bool(arrows)):
            return
        if arrows and not (line.text[0] == "|" and rules):
            rules += self._rules_on(line, arrows)
        elif rules and (line.text[0] in "|∣" or self._goes_on(rules[-1].right.text)):
            self._continue(line)
        elif others := list(re.finditer(_ARROWS[1], line.text)):
            rules += self._rules_on(line, others)
        else:
            reason = f'{quote(line.text)} is not a rule such as "S -> aSb | ε"'
            raise line.fault("not-a-rule", f'{reason}; begin a comment with "#"')

    def _is_declaration(self, line: Typed, has_arrow: bool) -> bool:
        """Where ":" or "=" is the arrow, "S = A" is a rule and does not name the start."""
        if named := _START.fullmatch(line.text):
            if named[1] or not has_arrow:
                self.found.start = line.cut(*named.span(1 if named[1] else 2))
                return True
        elif named := _TUPLE.fullmatch(line.text):
            # The books differ on whether the start or the rules come last.
            if named[1] not in ("P", "R"):
                self.found.start = self.found.start or line.cut(*named.span(1))
            return True
        return bool(_DECLARATION.fullmatch(line.text) or _BULLET.fullmatch(line.text))

    def _goes_on(self, right: str) -> bool:
        return not right or right.endswith("|")

    def _continue(self, line: Typed) -> None:
        """A bar at the end of one line, or at the start of the next, only joins them."""
        left, right, _ = self.found.rules.pop()
        if right.text:
            is_open = right.text.endswith("|") and line.text[0] not in "|∣"
            self.found.rules.append(RuleText(left, right.cut(0, -1) if is_open else right))
        self.found.rules.append(RuleText(left, line.cut(int(line.text[0] in "|∣")).stripped()))

    def _rules_on(self, line: Typed, arrows: list[re.Match[str]]) -> Iterator[RuleText]:
        left, start = line.cut(0, arrows[0].start()), arrows[0].end()
        found = []
        for arrow in arrows[1:]:
            if all(is_chosen(sign, self.alphabet) for sign in arrow[0]):
                continue
            after = self._next_left.search(
                line.text[: arrow.start()], max(start, arrow.start() - 200)
            )
            if not after or (
                after.start() == start and "," not in after[0] and ";" not in after[0]
            ):
                if is_wide(self.alphabet) and not re.match(
                    rf"\s*(?:[A-Z]|{BRACKETED})", line.text[start:]
                ):
                    continue
                self._skip_derivation(line)
                return
            found.append(RuleText(left.stripped(), line.cut(start, after.start()).stripped()))
            left, start = line.cut(*after.span(1)), arrow.end()
        yield from found
        yield RuleText(left.stripped(), line.cut(start).stripped())

    def _skip_derivation(self, line: Typed) -> None:
        text = "this line was taken for a derivation, and so is no part of the grammar"
        strict = "this is a derivation, and not a rule"
        self.found.notes.append(Message("derivation", text, line.place, in_a_key=strict))
