"""Derivations as rows of sentential forms, and the trees that they stand for."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.limits import Budget
from grader.theory.grammars.chart import Tree
from grader.theory.grammars.grammar import Form, Grammar, Symbol


class Rewrite(NamedTuple):
    """One step: the variable at a position is replaced, by the rule with this number."""

    position: int
    rule: int


class Layout(NamedTuple):
    """A tree's nodes from the top, and from left to right. An empty rule's leaf is ""."""

    symbols: list[Symbol]
    parents: list[int]  # -1 for the root
    rules: list[int | None]  # None for a leaf


def laid_out(grammar: Grammar, tree: Tree) -> Layout:
    found, numbers = Layout([], [], []), iter(tree)
    pending: list[tuple[Symbol, int]] = [(grammar.start, -1)]
    while pending:
        symbol, parent = pending.pop()
        rule = next(numbers) if isinstance(symbol, int) else None
        if rule is not None:
            children = grammar.rules[rule].right or ("",)
            pending += [(child, len(found.symbols)) for child in reversed(children)]
        found.symbols.append(symbol)
        found.parents.append(parent)
        found.rules.append(rule)
    return found


def outermost(form: Form, is_rightmost: bool) -> int | None:
    """The position of the first variable, or of the last."""
    positions = range(len(form))[:: -1 if is_rightmost else 1]
    return next((at for at in positions if isinstance(form[at], int)), None)


def derivation(
    grammar: Grammar, tree: Tree, budget: Budget, is_rightmost: bool = False
) -> list[Form]:
    if is_rightmost:
        tree = _from_the_right(laid_out(grammar, tree))
    forms: list[Form] = [(grammar.start,)]
    for number in tree:
        form = forms[-1]
        budget.spend(10 + 2 * len(form))
        at = outermost(form, is_rightmost) or 0
        forms.append((*form[:at], *grammar.rules[number].right, *form[at + 1 :]))
    return forms


def _from_the_right(layout: Layout) -> Tree:
    children: list[list[int]] = [[] for _ in layout.parents]
    for node, parent in enumerate(layout.parents[1:], 1):
        children[parent].append(node)
    rules, pending = [], [0]
    while pending:
        node = pending.pop()
        if (rule := layout.rules[node]) is not None:
            rules.append(rule)
            pending += children[node]
    return rules


def rewrites(grammar: Grammar, before: Form, after: Form, budget: Budget) -> Iterator[Rewrite]:
    """Each way in which one step leads from `before` to `after`, from the left."""
    grown = len(after) - len(before)
    for at, symbol in enumerate(before):
        budget.spend(10 + len(before) // 4)
        if grown >= -1 and isinstance(symbol, int) and before[at + 1 :] == after[at + 1 + grown :]:
            number = grammar.numbers.get((symbol, after[at : at + 1 + grown]))
            if number is not None:
                yield Rewrite(at, number)
        if after[at : at + 1] != (symbol,):
            return


def tree_of(grammar: Grammar, steps: Sequence[Rewrite]) -> Tree:
    """Of a derivation in any order, from the start to a word."""
    rules: dict[int, int] = {}
    children: dict[int, range] = {}
    frontier, count = [0], 1
    for position, rule in steps:
        node, size = frontier[position], len(grammar.rules[rule].right)
        rules[node], children[node] = rule, range(count, count + size)
        frontier[position : position + 1] = children[node]
        count += size
    tree, pending = [], [0]
    while pending:
        if (node := pending.pop()) in rules:
            tree.append(rules[node])
            pending += reversed(children[node])
    return tree
