"""One change that makes a lexer right: to a rule's place or head, to one regex, or to one move."""

from collections.abc import Iterator

from grader.answers.automaton import Automaton
from grader.answers.expression import Expression
from grader.limits import Budget
from grader.phrases import quote
from grader.problems.credit.automata import is_a_heap
from grader.problems.credit.dfa_repair import repair_dfa
from grader.problems.credit.edits import Edit, applied
from grader.problems.credit.repair import reference_over
from grader.problems.credit.tree_edits import TreeEdit, edited, possible_edits
from grader.problems.language_problem import LanguageProblem
from grader.problems.types.lexer.reading import Lexer
from grader.theory.automata.dfa import DFA
from grader.theory.automata.language import Label
from grader.theory.automata.lexers import Head, outcome
from grader.theory.automata.product import combine, first_words
from grader.theory.regex.glushkov import to_automaton


def rule_repair(found: Lexer, product: DFA, reference: DFA, budget: Budget) -> str | None:
    """One rule moved, removed, renamed or given another precondition, with no regex touched.

    `product` labels each word with the rules that match it, and the reference's outcome.
    """
    needs = sorted(set(product.labels), key=repr)
    needs.sort(key=lambda need: outcome(need[0], found.heads) == need[1])
    for text, rank, heads in _rule_edits(found, reference):
        budget.spend(20 + len(heads))
        for matches, wanted in needs:
            budget.spend(40 + 4 * len(matches))
            order = sorted((i for i in matches if rank[i] is not None), key=lambda i: rank[i] or 0)
            if outcome(order, heads) != wanted:
                break
        else:
            return text
    return None


def _rule_edits(
    found: Lexer, reference: DFA
) -> Iterator[tuple[str, list[float | None], list[Head]]]:
    """Each edit in words, with every rule's new rank (None if removed) and new head."""
    outcomes = [group for label in set(reference.labels) for group in (label or ())]
    tokens = sorted({token for token, _ in outcomes})
    conditions = sorted({"", *(each for _, some in outcomes for each in some)})
    ranks: list[float | None] = [*range(len(found.rules))]
    for index, (token, when) in enumerate(found.heads if found.rules else ()):
        rule = f"the rule for {quote(token)}"
        for other, (name, _) in enumerate(found.heads):
            if other != index:
                side, rank = ("above", other - 0.5) if other < index else ("below", other + 0.5)
                moved = [*ranks[:index], rank, *ranks[index + 1 :]]
                yield f"move {rule} {side} that for {quote(name)}", moved, found.heads
        yield f"remove {rule}", [*ranks[:index], None, *ranks[index + 1 :]], found.heads
        heads = [((name, when), f"call the token {quote(token)} {quote(name)}") for name in tokens]
        heads += [
            (
                (token, new),
                f"give {rule} " + (f"the precondition {quote(new)}" if new else "no precondition"),
            )
            for new in conditions
        ]
        for head, text in heads:
            yield text, ranks, [*found.heads[:index], head, *found.heads[index + 1 :]]


def regex_repair(found: Lexer, product: DFA, budget: Budget) -> tuple[Expression, TreeEdit] | None:
    """One change to one rule's regex. A word that an earlier rule takes may be matched or not."""
    needs = set(product.labels)
    for index, rule in enumerate(found.rules):
        budget.spend(60 * len(needs) + product.state_count)
        allowed: dict[Label, tuple[bool, bool]] = {}  # whether it may fail to match, and may match
        for matches, wanted in needs:
            others = [each for each in matches if each != index]
            allowed[matches, wanted] = (
                outcome(others, found.heads) == wanted,
                outcome(sorted([*others, index]), found.heads) == wanted,
            )
        if (False, False) not in allowed.values():
            duties = product.relabelled(allowed.__getitem__)
            if edit := _edit_to_meet(rule.expression, duties, budget):
                return rule.expression, edit
    return None


def _edit_to_meet(expression: Expression, duties: DFA, budget: Budget) -> TreeEdit | None:
    """Each word that fails one candidate is tried first on those after it."""
    regex, trials = expression.regex, dict[str, bool]()
    breaches = {(True, (True, False)), (False, (False, True))}
    for edit in possible_edits(regex.nodes, duties.partition.blocks, False, 1):
        budget.spend(600 + 60 * len(regex.nodes) + sum(40 + 20 * len(word) for word in trials))
        language = to_automaton(regex._replace(nodes=edited(regex.nodes, [edit]) or regex.nodes))
        if all(language.accepts(word) == wanted for word, wanted in trials.items()):
            both = combine([language, duties], tuple, budget)
            word = next(first_words(both, breaches.__contains__, 1), None)
            if word is None:
                return edit
            trials[word] = not language.accepts(word)
    return None


def move_repair(problem: LanguageProblem, machine: Automaton, budget: Budget) -> Edit | None:
    """One move redirected, or one state's token changed, in a deterministic lexer."""
    reference = reference_over(problem, machine.nfa.partition, budget)
    table = machine.nfa.table(reference.partition, budget)
    if table is None:
        return None
    tokens = {state: outcome([0], [(token, "")]) for state, token in machine.tokens.items()}
    labels = [tokens.get(state, False) for state in range(table.state_count)]
    edits = repair_dfa(DFA(table.partition, table.rows, labels, table.start), reference, 1, budget)
    if not edits or is_a_heap(applied(machine.nfa, edits), reference.state_count):
        return None
    return edits[0]
