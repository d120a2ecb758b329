"""Chomsky's and Greibach's normal forms: what they allow, and the textbook's steps to them."""

from collections.abc import Callable, Iterator
from itertools import count, product

from grader.limits import Budget
from grader.theory.automata.constructions import fresh_name
from grader.theory.automata.graphs import reachable
from grader.theory.grammars.grammar import Form, Grammar, Rule, Symbol, variables_in
from grader.theory.grammars.linear import is_left_linear, is_right_linear

_RULE_COST = 400

SHAPES: dict[str, Callable[[Form], bool]] = {
    "cnf": lambda form: (len(form), len(variables_in(form))) in ((1, 0), (2, 2)),
    "gnf": lambda form: bool(form) and variables_in(form) == list(form[1:]),
    "right_linear": is_right_linear,
    "left_linear": is_left_linear,
}


def misfits(grammar: Grammar, form: str) -> list[int]:
    """The numbers of the rules that `form` does not allow.

    The start may have an empty rule, as long as it is on no right side.
    """
    is_used = any(grammar.start in rule.right for rule in grammar.rules)
    allowed = None if is_used else Rule(grammar.start, ())
    fits = SHAPES[form]
    return [n for n, rule in enumerate(grammar.rules) if not fits(rule.right) and rule != allowed]


def steps_left(grammar: Grammar, form: str) -> int:
    """How many of the textbook's steps towards a normal form would still change something.

    A step may leave more rules out of form than there were, so counting rules misses it.
    """
    rights = [grammar.rules[number].right for number in misfits(grammar, form)]
    longer = [right for right in rights if len(right) > 1]
    has_empty_rule = any(not right for right in rights)
    has_unit_rule = any(len(right) == 1 for right in rights)
    if form == "cnf":
        bad_shape = any(len(right) > 2 for right in longer)
        stray_terminal = any(isinstance(each, str) for right in longer for each in right)
    else:
        bad_shape = any(not isinstance(right[0], str) for right in longer)
        stray_terminal = any(isinstance(each, str) for right in longer for each in right[1:])
    return has_empty_rule + has_unit_rule + bad_shape + stray_terminal


def with_new_start(grammar: Grammar, budget: Budget) -> Grammar:
    if not any(grammar.start in rule.right for rule in grammar.rules):
        return grammar
    start, name = len(grammar.names), fresh_name("S_0", grammar.names)
    return Grammar((*grammar.names, name), start, (Rule(start, (grammar.start,)), *grammar.rules))


def without_empty_rules(grammar: Grammar, budget: Budget) -> Grammar:
    """Only the start keeps one, so it should be on no right side."""
    rules = []
    for left, right in grammar.rules:
        choices = [((each,), ()) if grammar.is_nullable(each) else ((each,),) for each in right]
        for kept in product(*choices):
            budget.spend(_RULE_COST + 10 * len(right))
            body = tuple(symbol for part in kept for symbol in part)
            if body or left == grammar.start:
                rules.append(Rule(left, body))
    return grammar.with_rules(rules)


def _is_unit(form: Form) -> bool:
    return len(form) == 1 and isinstance(form[0], int)


def without_unit_rules(grammar: Grammar, budget: Budget) -> Grammar:
    units = [
        [v for body in bodies if _is_unit(body) for v in variables_in(body)]
        for bodies in grammar.bodies
    ]
    rules = []
    for left in dict.fromkeys(rule.left for rule in grammar.rules):
        for other in reachable([left], units):
            budget.spend(_RULE_COST * (1 + len(grammar.bodies[other])))
            rules += [Rule(left, body) for body in grammar.bodies[other] if not _is_unit(body)]
    return grammar.with_rules(rules)


def without_useless_rules(grammar: Grammar, budget: Budget) -> Grammar:
    return grammar.trimmed()


class _Growing:
    """A grammar that gains a variable for each form that it is asked to name."""

    def __init__(self, grammar: Grammar, budget: Budget) -> None:
        self.grammar, self.budget = grammar, budget
        self.names, self.added = list(grammar.names), list[Rule]()
        self._variables: dict[Form, int] = {}
        taken = set(grammar.names)
        self._numbered = (name for n in count(1) if (name := f"X_{n}") not in taken)

    def variable(self, form: Form, name: str = "") -> int:
        if form not in self._variables:
            self.budget.spend(_RULE_COST)
            self._variables[form] = len(self.names)
            self.added.append(Rule(len(self.names), form))
            self.names.append(fresh_name(name, self.names) if name else next(self._numbered))
        return self._variables[form]

    def finished(self, rules: list[Rule]) -> Grammar:
        return Grammar(tuple(self.names), self.grammar.start, (*rules, *self.added))


def with_lone_terminals(grammar: Grammar, budget: Budget) -> Grammar:
    out = _Growing(grammar, budget)

    def lifted(symbol: Symbol) -> Symbol:
        if isinstance(symbol, int):
            return symbol
        return out.variable(
            (symbol,), f"U_{symbol}" if symbol.isascii() and symbol.isalnum() else ""
        )

    return out.finished(
        [
            Rule(left, tuple(map(lifted, right)) if right[1:] else right)
            for left, right in grammar.rules
        ]
    )


def with_short_rules(grammar: Grammar, budget: Budget) -> Grammar:
    out, rules = _Growing(grammar, budget), []
    for left, right in grammar.rules:
        body = right[-2:]
        for symbol in right[-3::-1]:
            body = (symbol, out.variable(body))
        rules.append(Rule(left, body))
    return out.finished(rules)


TO_CHOMSKY = (
    with_new_start,
    without_empty_rules,
    without_unit_rules,
    without_useless_rules,
    with_lone_terminals,
    with_short_rules,
)


def from_chomsky_to_greibach(grammar: Grammar, budget: Budget) -> Grammar:
    """By left corners. The variable (A, B) derives what is left of an A after a B at its start.

    So A -> a (A, B) for each B -> a, and (A, B) -> C (A, D) for each D -> BC, where C is replaced
    at once as A was. (A, A) may be empty, and the empty rules are then removed.
    """
    letters = [(left, right[0]) for left, right in grammar.rules if len(right) == 1]
    goals, numbers = [(-1, -1)], {(-1, -1): 0}

    def variable(goal: tuple[int, int]) -> int:
        if numbers.setdefault(goal, len(goals)) == len(goals):
            goals.append(goal)
        return numbers[goal]

    def openings(whole: int) -> Iterator[Form]:
        budget.spend(_RULE_COST * len(letters))
        return ((letter, variable((whole, corner))) for corner, letter in letters)

    rules = [Rule(0, body) for body in openings(grammar.start)]
    rules += [Rule(0, ())] if () in grammar.bodies[grammar.start] else []
    for number, (whole, corner) in enumerate(goals):
        budget.spend(5 * len(grammar.rules))
        rules += [Rule(number, ())] if number and whole == corner else []
        for left, right in grammar.rules:
            if len(right) == 2 and right[0] == corner:
                rest = variable((whole, left))
                rules += [Rule(number, (*body, rest)) for body in openings(int(right[1]))]
    made = Grammar(("",) * len(goals), 0, tuple(rules)).trimmed()
    return without_empty_rules(made, budget).trimmed()
