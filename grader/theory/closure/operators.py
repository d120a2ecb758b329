"""What each operator and bracket takes and gives, and what is said when it gets something else."""

import re
from typing import NamedTuple

from grader.errors import Wording, too_large
from grader.notation.faults import NotationError
from grader.phrases import quote
from grader.theory.closure.terms import ANYTHING, SUMS, Scope, Term, holds_symbols, within
from grader.theory.closure.tokens import DELTAS, FOR, ORDERS, Token, is_letter, is_number

VALUE, SET, CONDITION, WORD = "a state or symbol", "a set", "a condition", "a string"
STRENGTHS = {
    **{"or": 1, "and": 2, "not": 3},
    **dict.fromkeys(("=", "!=", "in", "not in", *ORDERS), 4),
    # So `i + 1 mod 3` is (i + 1) mod 3, and `i mod 3 + 1` is (i mod 3) + 1, as people mean them.
    **dict.fromkeys(("-", "∪", "+", "mod"), 5),
    **{"∩": 6, "*": 7, "word": 8},
}
_ON_NUMBERS = {"+": "+", "-": "minus", "*": "times", "mod": "mod"}
_DEEPEST = 40


class Parsed(NamedTuple):
    term: Term
    sort: str
    start: int
    end: int
    depth: int = 0
    items: tuple["Parsed", ...] = ()  # of a tuple or a word
    is_closed: bool = False  # by brackets or quotes

    def error(self, reason: str | Wording, code: str = "syntax") -> NotationError:
        return NotationError(code, reason, self.start, self.end)

    def of_sort(self, *sorts: str) -> Term:
        if self.sort == WORD:
            raise side_by_side(Token("", self.items[0].start, self.items[1].end))
        if self.sort in sorts:
            return self.term
        if sorts[0] == SET and self.term.kind == "tag":
            name = self.term.name or "ε"
            if name.startswith("Q"):
                reason = f"{quote(name)} is not defined; write out its states, or add "
                defined = f"{name} = Q ∪ {{new}}"
                how = Wording(
                    f'a key such as "states: {defined}"',
                    f'something like "{defined};" under {FOR.in_a_form}',
                )
                raise self.error(reason + how, "unknown-name")
            reason = f"{quote(name)} is no set that we know; for the set that holds just this name,"
            raise self.error(f"{reason} write {quote('{' + name + '}')}", "unknown-name")
        raise self.error(f"this is {self.sort}, but {sorts[0]} is needed here")


def side_by_side(place: Token) -> NotationError:
    reason = 'nothing joins these two: commas go between states and symbols, "×" or "∪" between '
    return place.error(f'{reason}sets, and "if" before a condition')


def lacks_arguments(delta: Token) -> NotationError:
    return delta.error(f'this needs a state and a symbol, as in "{delta.text}(q, a)"')


def operated(operator: Token, taken: list[Parsed], scope: Scope) -> Parsed:
    kind, first, last = operator.text, taken[0], taken[-1]
    if kind == "word":
        items = (*(first.items if first.sort == WORD else [first]), last)
        return Parsed(Term(kind), WORD, first.start, last.end, 0, items)
    term, sort = _meaning(kind, taken, scope)
    is_chain = term.kind == first.term.kind and not first.is_closed
    if is_chain and term.kind in ("and", "or", "*", "∪") and kind == term.kind:
        term = term._replace(parts=(*first.term.parts, term.parts[-1]))  # Q × Q × Q has triples
        taken = [first._replace(depth=first.depth - 1), last]
    return _built(term, sort, min(operator.start, first.start), last.end, taken)


def _meaning(kind: str, taken: list[Parsed], scope: Scope) -> tuple[Term, str]:
    first, last = taken[0], taken[-1]
    if kind in ("and", "or", "not"):
        return Term(kind, "", tuple(each.of_sort(CONDITION) for each in taken)), CONDITION
    if kind in ("=", "!="):
        return _equation(kind, first, last), CONDITION
    if kind in ("in", "not in"):
        members = _set(last) if last.term.kind == "δ" else last.of_sort(SET)
        return Term(kind, "", (first.of_sort(VALUE), members)), CONDITION
    if kind in ORDERS:
        return _order(kind, first, last, scope), CONDITION
    if kind in ("+", "mod") or (kind in _ON_NUMBERS and SET not in (first.sort, last.sort)):
        return Term(_ON_NUMBERS[kind], "", (_number(first, scope), _number(last, scope))), VALUE
    return _of_sets(kind, first, last), SET


def _equation(kind: str, first: Parsed, last: Parsed) -> Term:
    left, right = first.of_sort(VALUE), last.of_sort(VALUE)
    for one, other in ((first, right), (last, left)):
        is_unbound = one.term.kind == "tag" and is_letter(one.term.name) and not one.is_closed
        if is_unbound and other.kind == "δ" and kind == "=":
            raise _no_state(one, other.name)
    if right.kind == "mod" and right.parts[0].kind == "tag":  # i = 0 mod 2 is a congruence
        left = Term("mod", "", (left, right.parts[1]))
    return Term(kind, "", (left, right))


def _order(kind: str, first: Parsed, last: Parsed, scope: Scope) -> Term:
    if first.term.kind in ORDERS:  # 0 < i < 3
        second = Term(kind, "", (first.term.parts[1], _number(last, scope)))
        return Term("and", "", (first.term, second))
    return Term(kind, "", (_number(first, scope), _number(last, scope)))


def _of_sets(kind: str, first: Parsed, last: Parsed) -> Term:
    left, right = _set(first), _set(last)
    is_product = right.kind == "*" and not last.is_closed
    if kind == "-" and left.kind == "given" and is_product and right.parts[0].kind == "given":
        # Q has no pairs to take away, so Q - F × {1} can only mean (Q - F) × {1}.
        return right._replace(parts=(Term("-", "", (left, right.parts[0])), *right.parts[1:]))
    return Term(kind, "", (left, right))


def _set(parsed: Parsed) -> Term:
    """In `δ(q, a) ∪ {s}`, one state stands for its set. The `G` of `F ∪ G` may be a set itself."""
    term = parsed.term
    if parsed.sort == VALUE and (term.kind != "tag" or is_number(term.name)):
        return Term("set", "", (term,))
    return parsed.of_sort(SET)


def _number(parsed: Parsed, scope: Scope) -> Term:
    if parsed.sort == SET:
        raise parsed.error('this is a set, and arithmetic needs numbers; for a union, write "∪"')
    term = parsed.of_sort(VALUE)
    if term.kind in SUMS or (term.kind == "tag" and is_number(term.name)):
        return term
    if term.kind == "variable" and _may_hold_numbers(scope.variables[term.name], scope):
        return term
    multiple = re.fullmatch(r"([0-9]+)(.+)", term.name)  # 2i
    if multiple and _may_hold_numbers(scope.variables.get(multiple[2], Term("")), scope):
        return Term("times", "", (Term("tag", multiple[1]), Term("variable", multiple[2])))
    if term.kind == "tag" and is_letter(term.name):
        reason = f"{quote(term.name)} is not a number; "
        raise parsed.error(reason + _declare(f"{term.name} in {{0, 1}}"), "undeclared")
    raise parsed.error("this is not a number, and arithmetic works only on tags that are numbers")


def _may_hold_numbers(domain: Term, scope: Scope) -> bool:
    has_digits = scope.alphabet is None or any(map(scope.is_symbol, "0123456789"))
    return any(
        term.kind in (ANYTHING.kind, "variable")
        or (term.kind == "tag" and is_number(term.name))
        or (term.name in ("Σ", "Σε") and has_digits)
        for term in within(domain)
    )


def bracketed(opener: Token, closer: Token, items: list[Parsed], scope: Scope) -> Parsed:
    """`opener` is a bracket, or the δ before one."""
    span = opener.start, closer.end
    if opener.text in DELTAS:
        if len(items) != 2:
            raise lacks_arguments(opener._replace(end=closer.end))
        parts = (_state(items[0], opener.text), *letters(items[1], scope))
        return _built(Term("δ", opener.text, parts), VALUE, *span, items)
    if opener.text == "(" and len(items) == 1:
        return items[0]._replace(is_closed=items[0].is_closed or items[0].sort == SET)
    parts = tuple(item.of_sort(VALUE) for item in items)
    kind, sort = ("tuple", VALUE) if opener.text == "(" else ("set", SET)
    return _built(Term(kind, "", parts), sort, *span, items)._replace(items=tuple(items))


def _built(term: Term, sort: str, start: int, end: int, parts: list[Parsed]) -> Parsed:
    depth = 1 + max((part.depth for part in parts), default=0)
    if depth > _DEEPEST:
        raise too_large(f"this is nested over {_DEEPEST} levels deep")
    return Parsed(term, sort, start, end, depth)


def _state(parsed: Parsed, delta: str) -> Term:
    term = parsed.of_sort(VALUE)
    if term.kind == "tag":
        raise _no_state(parsed, delta)
    if term.kind == "tuple" or term.kind in SUMS:
        what = "a tuple" if term.kind == "tuple" else "a number"
        raise parsed.error(f"{delta} takes one state of the given DFA, not {what}")
    return term


def _no_state(tag: Parsed, delta: str) -> NotationError:
    name = tag.term.name
    reason = f"{quote(name or 'ε')} is no state of the given DFA; "
    return tag.error(reason + _declare(f"{name} in Q{delta[1:]}"), "undeclared")


def _declare(example: str) -> Wording:
    return "if it is a variable, declare it under " + FOR + f", as in {quote(example)}"


def letters(parsed: Parsed, scope: Scope) -> list[Term]:
    """A word's symbols and variables. They may be run together, as in `a1b`."""
    found = []
    for item in parsed.items if parsed.sort == WORD else [parsed]:
        term = item.term
        if term.kind in SUMS:  # 1 - a is the other binary symbol
            found.append(term)
        elif term.kind == "variable":
            found.append(_letter(term.name, item, scope))
        elif term.kind == "tag" or (term.kind == "given" and scope.is_symbol(term.name)):
            found += [_letter(name, item, scope) for name in term.name]
        else:
            raise item.error("a symbol is needed here")
    return found


def _letter(name: str, item: Parsed, scope: Scope) -> Term:
    if name in scope.variables and (item.term.kind == "variable" or not item.is_closed):
        domain = scope.variables[name]
        if domain != ANYTHING and not holds_symbols(domain, scope):
            reason = f"a symbol is needed here, but {quote(name)} is not declared as one"
            raise item.error(reason, "not-a-symbol")
        return Term("variable", name)
    if scope.alphabet is None or scope.alphabet.has(name):
        return Term("tag", name)
    reason = f"{quote(item.term.name)} is not a symbol of the alphabet; "
    raise item.error(reason + _declare(f"{item.term.name} in Σ"), "undeclared")
