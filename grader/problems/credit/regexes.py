"""Partial credit for a regex: its repair, and whether that shows any work."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from grader.answers.answer import Answer
from grader.answers.expression import Expression
from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.credit.omissions import Referee, missing_rest
from grader.problems.credit.regex_repair import RegexRepair
from grader.problems.credit.repair import Allowed, Doubts, Errors, Mender, Repair, reference_over
from grader.problems.credit.tree_edits import Change, TreeEdit, edited
from grader.problems.language_problem import LanguageProblem
from grader.theory.automata.compare import difference
from grader.theory.automata.partition import split
from grader.theory.regex.glushkov import to_automaton
from grader.theory.regex.tree import (
    CONCAT,
    EMPTY_WORD,
    REPEAT,
    SYMBOLS,
    UNION,
    Node,
    Regex,
    children,
    subtree,
)


class RegexMender(Mender):
    def __init__(self, answer: Expression) -> None:
        self.regex = answer.regex

    def repair(
        self, problem: LanguageProblem, errors: Errors, allowed: Allowed, depth: int
    ) -> Repair:
        nodes = tuple((kind, value, 0, 0) for kind, value, _, _ in self.regex.nodes)
        search = _remembered if len(nodes) <= 200 else _repair_regex
        return search(problem, nodes, self.regex.has_counts, errors, allowed, min(depth, 2))

    def shows_no_work(self, problem: LanguageProblem, repair: Repair, doubts: Doubts) -> bool:
        nodes, edits = self.regex.nodes, repair.tree_edits
        symbols = [value for kind, value, _, _ in nodes if kind == SYMBOLS and value]
        # (a|b|c)* names each symbol once. One that became universal by a slip has more in it.
        is_bare = doubts.is_trivial and (len(symbols) < 3 or len(symbols) == len(set(symbols)))
        is_tiny = sum(min(each.size, 2) for each in symbols) < doubts.size_needed
        # Parts behind ∅ or {0} can hide many guesses, of which a change would pick one.
        wakes_a_guess = _dormant(edited(nodes, edits) or []) < _dormant(nodes)
        return is_bare or is_tiny or wakes_a_guess or _is_padded(problem, self.regex, edits)

    @property
    def is_lengthy(self) -> bool:
        return _symbol_count(self.regex.nodes) > 40

    def could_be_edited_from(self, piece: Answer) -> bool:
        return self.is_same_kind(piece) and len(self.regex.nodes) <= piece.size + 1

    def is_same_kind(self, piece: Answer) -> bool:
        return isinstance(piece, Expression)


def _repair_regex(
    problem: LanguageProblem,
    nodes: tuple[Node, ...],
    has_counts: bool,
    errors: Errors,
    allowed: Allowed,
    depth: int,
) -> Repair:
    budget = Budget(problem.limits.credit_steps)
    regex = Regex("", list(nodes), problem.alphabet, [], has_counts)
    try:
        partition = split(problem.alphabet, (node[1] for node in nodes if node[0] == SYMBOLS))
        reference = reference_over(problem, partition, budget)
        search = RegexRepair(regex, reference, errors.words, not allowed.shorthands, budget).search
        if edits := search(1):
            return Repair(1, tree_edits=edits)
        with suppress(TooLargeError):
            referee = Referee(reference, errors.words, Budget(problem.limits.credit_steps // 4))
            if allowed.omissions and (edit := missing_rest(regex, referee)):
                return Repair(1, tree_edits=[edit], is_omission=True)
        if depth > 1 and (edits := search(2)):
            return Repair(2, tree_edits=edits)
    except TooLargeError:
        return Repair(cut_short=True)
    return Repair()


def _symbol_count(nodes: Sequence[Node]) -> int:
    return sum(1 for kind, value, _, _ in nodes if kind == SYMBOLS and value)


def _dormant(nodes: Sequence[Node]) -> int:
    """How many symbols no word can use, as in ∅ab or (ab){0}."""
    live: list[int | None] = []  # for each node: its symbols in use; None if it matches nothing
    for (kind, value, _, _), below in zip(nodes, children(nodes)):
        parts = [live[child] for child in below]
        total = sum(part or 0 for part in parts)
        if kind <= EMPTY_WORD:
            live.append(0 if kind == EMPTY_WORD else 1 if value else None)
        elif kind == REPEAT:
            live.append(0 if value[1] == 0 else parts[0] if value[0] else total)
        elif kind == CONCAT:
            live.append(None if None in parts else total)
        else:
            live.append(None if set(parts) == {None} else total)
    return _symbol_count(nodes) - (live[-1] or 0) if live else 0


def _is_padded(problem: LanguageProblem, regex: Regex, edits: Sequence[TreeEdit]) -> bool:
    """Whether over half of the regex is single words that the repair makes needless.

    One star turns b|ab|bb|abb|bab into (b|ab)*, but aa|ab|ba|bb needs every word that it has.
    """
    nodes = regex.nodes
    parts = (
        (child, subtree(nodes, child)) for child in children(nodes)[-1] if nodes[-1][0] == UNION
    )
    words = [
        (_symbol_count(part), child)
        for child, part in parts
        if all(node[0] not in (REPEAT, UNION) for node in part)
    ]
    half = _symbol_count(nodes) / 2
    if sum(length for length, _ in words) <= half:
        return False
    budget = Budget(problem.limits.credit_steps)
    kept, spare = list(edits), 0
    try:
        for length, child in sorted(words, reverse=True):
            budget.spend(2_000 + 200 * len(nodes))
            fewer = [*kept, TreeEdit(Change.DELETE, child)]
            language = to_automaton(regex._replace(nodes=edited(nodes, fewer) or nodes))
            if difference(language, problem.reference.required_dfa(), budget.left) is None:
                kept, spare = fewer, spare + length
            if spare > half:
                return True
    except TooLargeError:
        return True
    return False


_remembered = lru_cache(maxsize=2048)(_repair_regex)
