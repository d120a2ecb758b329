"""States, sets and conditions, parsed by operator precedence (Dijkstra's shunting yard).

value      name | δ(value, word) | (value, value, …) | number
number     digits | variable | number + number | and so with -, × and mod
set        Q | F | Σ | ∅ | {value, …} | set - set | set ∪ set | set ∩ set | set × set
condition  value = value | value != value | value in set | value not in set | number < number
           | not condition | condition and condition | condition or condition
"""

from grader.notation.faults import NotationError
from grader.phrases import quote
from grader.theory.closure.operators import (
    SET,
    STRENGTHS,
    VALUE,
    Parsed,
    bracketed,
    lacks_arguments,
    operated,
    side_by_side,
)
from grader.theory.closure.statements import names_moves
from grader.theory.closure.terms import Scope, Term
from grader.theory.closure.tokens import DELTAS, GIVEN_SETS, KEYWORDS, ONE_DFA, TWO_DFAS, Token


def parse(tokens: list[Token], scope: Scope, beside: Token) -> Parsed:
    """`beside` is pointed at if there are no tokens."""
    parser = _Parser(scope)
    for token in tokens:
        parser.take(token)
    return parser.finish(tokens[-1] if tokens else beside)


class _Parser:
    """Operands and operators take turns. An operator waits until a weaker one comes."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.operands: list[Parsed] = []
        self.waiting: list[Token] = []  # operators and open brackets
        self.opened: list[tuple[Token | None, int]] = []  # each bracket's δ, and operands before it
        self.call: Token | None = None  # a δ whose bracket comes next
        self.wants_operand = True
        self.last = Token("")

    def take(self, token: Token) -> None:
        sign = token.sign
        if self.call and sign != "(":
            raise lacks_arguments(self.call)
        if self.wants_operand:
            self._operand(token)
        elif sign:
            self._after_operand(token)
        else:  # a name after a name, as in δ(q, a 1)
            self._operator(token._replace(text="word"))
            self._operand(token)
        self.last = token

    def finish(self, last: Token) -> Parsed:
        if self.call:
            raise lacks_arguments(self.call)
        if self.wants_operand:
            raise last.error("something is missing next to this")
        self._reduce(0)
        if self.waiting:
            raise self.waiting[-1].error("this bracket is never closed")
        return self.operands[0]

    def _operand(self, token: Token) -> None:
        sign = token.sign
        if token.text in DELTAS and not token.is_quoted:
            _check_given(token, self.scope)
            self.call = token
        elif not sign:
            self.operands.append(_name(token, self.scope))
            self.wants_operand = False
        elif sign in ("(", "{"):
            self.waiting.append(token)
            self.opened.append((self.call, len(self.operands)))
            self.call = None
        elif sign == "not":
            self.waiting.append(token)
        elif self.last.sign + sign == "{}":
            self._close(token)
        elif self.scope.alphabet is None and sign in ("+", "<", ">"):  # it may be a symbol
            self.operands.append(_name(token._replace(is_quoted=True), self.scope))
            self.wants_operand = False
        else:
            raise token.error(f"something is missing before this {quote(sign)}")

    def _after_operand(self, token: Token) -> None:
        sign = token.sign
        if sign in STRENGTHS and sign != "not":
            self._operator(token)
        elif sign == "," and self.opened:
            self._reduce(0)
            self.wants_operand = True
        elif sign in (")", "}"):
            self._close(token)
        elif sign in ("(", "{"):
            raise _misplaced_bracket(self.last, token)
        elif sign in KEYWORDS and self.opened:
            reason = "a condition cannot stand here: close the bracket before it, or make the set"
            raise token.error(f'{reason} a whole value or a part of a union, as in "{{q : …}} ∪ …"')
        else:
            raise token.error(f"{quote(sign)} cannot stand here")

    def _operator(self, token: Token) -> None:
        self._reduce(STRENGTHS[token.text])
        self.waiting.append(token)
        self.wants_operand = True

    def _close(self, closer: Token) -> None:
        self._reduce(0)
        if not self.waiting or self.waiting[-1].text + closer.text not in ("()", "{}"):
            raise closer.error(f"this {quote(closer.text)} has no partner")
        opener = self.waiting.pop()
        delta, count = self.opened.pop()
        items = self.operands[count:]
        self.operands[count:] = [bracketed(delta or opener, closer, items, self.scope)]
        self.wants_operand = False

    def _reduce(self, strength: int) -> None:
        """Applies the waiting operators that bind at least so tightly, back to an open bracket."""
        while self.waiting and STRENGTHS.get(self.waiting[-1].text, -1) >= strength:
            operator = self.waiting.pop()
            count = 1 if operator.text == "not" else 2
            self.operands[-count:] = [operated(operator, self.operands[-count:], self.scope)]


def _misplaced_bracket(before: Token, bracket: Token) -> NotationError:
    if bracket.sign == "(" and names_moves(before.name):
        reason = (
            f"{quote(before.text)} can only start a line; here, use the given DFA's transitions"
        )
        return before.error(reason)
    if bracket.sign == "(" and before.name[:1].isalpha() and before.name not in GIVEN_SETS:
        reason = f"{quote(before.text)} is not a function that we know: the only one is δ, so "
        return before.error(f"{reason}write one line for each case", "unknown-name")
    return side_by_side(before._replace(end=bracket.end))


def _check_given(token: Token, scope: Scope) -> None:
    if token.text in (TWO_DFAS if scope.dfas == 1 else ONE_DFA):
        letter = token.text[0]
        one, two = f'one DFA, so write "{letter}"', f'two DFAs, so write "{letter}1" or "{letter}2"'
        raise token.error(f"this problem gives {one if scope.dfas == 1 else two}", "unknown-name")


def _name(token: Token, scope: Scope) -> Parsed:
    name, sort = token.text, VALUE
    if token.is_quoted:
        term = Term("tag", name)
    elif name in scope.variables:
        term = Term("variable", name)
    elif name in scope.starts:
        term = Term("given", name)
    elif name in GIVEN_SETS:
        _check_given(token, scope)
        term, sort = Term("given", name), SET
    else:
        is_empty = name == "ε" and not (scope.alphabet and scope.alphabet.has("ε"))
        term = Term("tag", "" if is_empty else name)
    return Parsed(term, sort, token.start, token.end, is_closed=token.is_quoted)
