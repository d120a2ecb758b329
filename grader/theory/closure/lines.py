"""The lines of a construction, as rules that give states for each value of their variables."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from grader.notation.faults import NotationError
from grader.phrases import quote
from grader.theory.closure.operators import CONDITION, SET, VALUE, Parsed, letters
from grader.theory.closure.parser import parse
from grader.theory.closure.plan import Plan, matched, plan
from grader.theory.closure.shapes import ACCEPT, MOVE, START, Clause, Part, Shape, shape_of
from grader.theory.closure.terms import ANYTHING, SUMS, Scope, Term, variables_in, within
from grader.theory.closure.tokens import FOR, Token, has, names_in, outside, split, whole
from grader.theory.closure.variables import bare_names, binders, bound

_NOTHING = (Term("given", "∅"), Term("set"))


@dataclass(frozen=True, eq=False)
class Rule:
    role: str
    scope: Scope
    source: Term | None
    label: Term | None
    states: Term  # a move's target, or what starts or accepts; it may be a set
    is_set: bool
    conditions: tuple[Term, ...]

    @property
    def roots(self) -> list[Term]:
        return [each for each in (self.source, self.label, self.states, *self.conditions) if each]

    @property
    def pattern(self) -> Term | None:
        """What is matched against the states that have been reached."""
        return self.states if self.role == ACCEPT and not self.is_set else self.source

    @cached_property
    def plan(self) -> Plan:
        variables, conditions = self.scope.variables, [*self.conditions]
        if self.source and self.label:
            label = self.label
            if label.kind in SUMS or (label.kind == "variable" and label.name in self._unsure):
                conditions.append(Term("in", "", (label, Term("given", "Σε"))))
            return plan(self.source, conditions, [label, self.states], variables)
        if self.role == START:
            return plan(None, conditions, [self.states], variables)
        if not self.is_set:
            return plan(self.states, conditions, [], variables)
        anything = Term("variable")
        conditions.append(Term("in", "", (anything, self.states)))
        return plan(anything, conditions, [], variables)

    @property
    def _unsure(self) -> set[str]:
        """The variables that may turn out to be no symbol."""
        domains = self.scope.variables.items()
        return {name for name, domain in domains if domain == ANYTHING or variables_in(domain)}


@dataclass(frozen=True, eq=False)
class Line:
    role: str
    tokens: list[Token]
    shape: Shape
    rules: tuple[Rule, ...]  # one for each part of the shape
    conditions: tuple[Term, ...]  # of the whole line, without those inside a set's braces

    @property
    def terms(self) -> Iterator[Term]:
        return within(*(root for rule in self.rules for root in rule.roots))

    @property
    def left(self) -> tuple[Term | None, Term | None]:
        return self.rules[0].source, self.rules[0].label

    @property
    def is_empty(self) -> bool:
        return all(rule.states in _NOTHING for rule in self.rules)

    @cached_property
    def length(self) -> int:
        return len(self.tokens)

    @cached_property
    def is_otherwise(self) -> bool:
        return self.shape.is_otherwise

    @cached_property
    def scope(self) -> Scope:
        """With the line's own variables."""
        variables = {k: v for rule in self.rules for k, v in rule.scope.variables.items()}
        return self.rules[0].scope._replace(variables=variables)

    @cached_property
    def guard(self) -> Rule:
        """Applies wherever the line does, even if the line gives no state there."""
        role = MOVE if self.role == MOVE else START
        rule = replace(self.rules[0], role=role, conditions=self.conditions)
        return replace(rule, states=Term("tag"), is_set=False)


class Construction(NamedTuple):
    scope: Scope
    lines: tuple[Line, ...]

    def with_line(self, index: int, *lines: Line) -> "Construction":
        return self._replace(lines=(*self.lines[:index], *lines, *self.lines[index + 1 :]))

    def cases_before(self, index: int) -> list[int]:
        """The lines that an "otherwise" leaves alone: its own cases, or else every move above."""
        line = self.lines[index]
        above = {at: each for at, each in enumerate(self.lines[:index]) if each.role == line.role}
        own = [at for at, each in above.items() if each.left == line.left and each.conditions]
        return own or (list(above) if line.role == MOVE else [])


def read_line(role: str, tokens: list[Token], scope: Scope) -> Line:
    shape = shape_of(role, tokens)
    if role == MOVE and (not shape.arrow or has(shape.states, "->")):
        raise _no_move(tokens, shape, scope)
    _check_for_all(shape.clauses, [*shape.left, *shape.states])
    scope = bound(scope, shape.clauses)
    source = label = None
    if shape.arrow:
        source, label = _source_and_label(shape.left, scope, shape.arrow)
    rules = []
    for part in shape.parts:
        own = _scope_of(part, shape, scope)
        states, is_set = _states(part.states, own, shape.arrow or tokens[0])
        shared = _conditions(shape.clauses, own)
        conditions = (*shared, *_conditions(part.clauses, own))
        rules.append(Rule(role, own, source, label, states, is_set, conditions))
        _check_values(rules[-1], tokens, shape)
    return Line(role, tokens, shape, tuple(rules), tuple(shared))


def _no_move(tokens: list[Token], shape: Shape, scope: Scope) -> NotationError:
    if shape.arrow:
        second = shape.states[next(outside(shape.states, "->"))]
        return second.error("this is a second transition; give each a line of its own")
    signs = [at for at, token in enumerate(tokens) if token.sign in ("->", "=")]
    if signs and not has(tokens, "->", "="):
        _listed(tokens[: signs[0]], scope, tokens[0])  # a bracket left open hides the arrow
    if has(shape.states, "=") and tokens[0].name and tokens[1].sign == "(":
        return tokens[0].error(
            f"{quote(tokens[0].text)} is not known; the new transitions are called δ'"
        )
    return whole(tokens).error('this is no transition, since it has neither "->" nor "δ\'(…) ="')


def _scope_of(part: Part, shape: Shape, scope: Scope) -> Scope:
    if not part.clauses:
        return scope
    if stray := next((c.keyword for c in part.clauses if c.keyword.sign == "otherwise"), None):
        raise stray.error('"otherwise" cannot stand inside a set; give each case its own line')
    _check_for_all(part.clauses, [*shape.left, *part.states])
    declared = [name for each in binders(shape.clauses) if each.must_hold for name in each.names]
    return bound(scope, part.clauses, names_in([*shape.left, *declared]))


def _check_for_all(clauses: list[Clause], body: list[Token]) -> None:
    """`q if δ(q, a) in F for all a in Σ` must not be taken for what holds of some `a`."""
    for clause in clauses:
        if clause.keyword.sign not in ("for", "∀"):
            continue
        tested = [token.name for each in clauses for token in each.tokens]
        names = bare_names(clause) or [name for each in binders([clause]) for name in each.names]
        for name in names:
            if name.name not in names_in(body) and tested.count(name.name) > 1:
                reason = f"a condition cannot ask something of every {quote(name.text)}; join the "
                reason += 'cases with "and", or write "for some" if one is enough'
                raise name.error(reason)


def _check_values(rule: Rule, tokens: list[Token], shape: Shape) -> None:
    """A variable with no set must get its value from the state that is matched."""
    lacking = {name for name, domain in rule.scope.variables.items() if domain == ANYTHING}
    if not lacking:
        return
    pattern = rule.pattern
    # Alone, as in `p, ε -> s`, it would match the new states too, which nobody means.
    is_narrowed = pattern in variables_in(*rule.conditions) or shape.is_otherwise
    if pattern and (pattern.kind == "tuple" or is_narrowed or rule.states in _NOTHING):
        lacking -= matched(pattern)
    for name in (each.name for each in variables_in(*rule.roots) if each.name in lacking):
        cause = f"{quote(name)} is used as a variable, but this line gives it no set"
        reason = f"{cause}; declare it under " + FOR
        reason += f', as in "{name} in Q{rule.scope.starts[0][1:]}", '
        reason += f"or write '{name}' for a tag"
        raise next((t for t in tokens if t.name == name), tokens[0]).error(reason, "undeclared")


def check_otherwise(construction: Construction, index: int) -> None:
    """It is decided for each state and symbol, so it cannot be for each value of another name."""
    line = construction.lines[index]
    keyword = next(token for token in line.tokens if token.sign == "otherwise")
    cases = [construction.lines[at] for at in construction.cases_before(index)]
    if not cases:
        raise keyword.error('"otherwise" needs a line with "if" above it')
    tested = variables_in(*(condition for case in cases for condition in case.conditions))
    on_the_left = variables_in(*filter(None, line.left))
    used = variables_in(*(rule.states for rule in line.rules)) if line.role == MOVE else tested
    for each in used:
        if each in tested and each not in on_the_left:
            reason = f'it is not clear which values of {quote(each.name)} "otherwise" leaves; '
            raise keyword.error(f'{reason}write the condition with "if"')


def _listed(tokens: list[Token], scope: Scope, beside: Token) -> list[Parsed]:
    return [parse(part, scope, beside) for part in split(tokens, ",")]


def _states(tokens: list[Token], scope: Scope, beside: Token) -> tuple[Term, bool]:
    """With whether they are a set. `{p}` is just `p`."""
    items = _listed(tokens, scope, beside)
    terms = [item.of_sort(VALUE, SET) for item in items]
    if len(items) > 1:
        sets = [Term("set", "", (i.term,)) if i.sort == VALUE else i.term for i in items]
        return Term("∪", "", tuple(sets)), True
    if terms[0].kind == "set" and len(terms[0].parts) == 1:
        return terms[0].parts[0], False
    return terms[0], items[0].sort == SET


def _source_and_label(tokens: list[Token], scope: Scope, arrow: Token) -> tuple[Term, Term]:
    items = _listed(tokens, scope, arrow)
    if len(items) == 1 and items[0].term.kind == "tuple" and len(items[0].items) == 2:
        first, last = items[0].items
        ends_in_symbol = last.term.kind == "variable" or len(last.term.name) < 2
        items = [first, last] if ends_in_symbol else items
    source = items[0].of_sort(VALUE)
    if len(items) == 1:
        raise arrow.error("the symbol is missing before this; for an ε-transition, write ε")
    if len(items) > 2:
        raise items[2].error(
            "a transition has one state and one symbol; put a state's parts in brackets"
        )
    word = letters(items[1], scope)
    if len(word) > 1:
        raise items[1].error("a transition reads one symbol or ε; add a state in between")
    return source, word[0] if word else Term("tag")


def _conditions(clauses: list[Clause], scope: Scope) -> list[Term]:
    found = []
    for clause in clauses:
        is_otherwise = clause.keyword.sign == "otherwise" and not clause.tokens
        if not is_otherwise and not bare_names(clause):
            found += _conjuncts(clause, scope)
    return found


def _conjuncts(clause: Clause, scope: Scope) -> list[Term]:
    """A comma means "and", and `p, q in F` says it of both."""
    found: list[Term] = []
    subjects: list[Parsed] = []
    for item in _listed(clause.tokens, scope, clause.keyword):
        if item.sort == VALUE:
            subjects.append(item)
            continue
        term = item.of_sort(CONDITION)
        parts = term.parts if term.kind == "and" else (term,)
        if subjects and parts[0].kind not in ("in", "not in"):
            break
        found += [parts[0]._replace(parts=(each.term, parts[0].parts[1])) for each in subjects]
        found += parts
        subjects = []
    if subjects:
        raise subjects[0].error('a condition is needed here, such as "q in F"')
    return found
