"""How near a wrong answer is to right, by the changes that it needs and by its agreement."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from grader.answers.answer import Answer
from grader.answers.automaton import Automaton
from grader.answers.expression import Expression
from grader.errors import Level
from grader.problems.credit.agreement import Weights, weigh
from grader.problems.credit.automata import AutomatonMender
from grader.problems.credit.regexes import RegexMender
from grader.problems.credit.repair import Allowed, Doubts, Errors, Mender, Repair
from grader.problems.credit.shares import for_changes
from grader.problems.language_problem import LanguageProblem
from grader.problems.verdict import Verdict
from grader.theory.automata.canonical import REMEMBERED_STATES

_MENDERS: dict[type[Answer], Callable[[Any], Mender]] = {
    Automaton: AutomatonMender,
    Expression: RegexMender,
}
# Almost any small machine is a few edits from any other. For one, two or three edits to count, the
# minimal reference needs so many states, and the answer so many moves or symbols.
_STATES_NEEDED = (1, 3, 5)
_SIZE_NEEDED = (3, 5, 7)


class Merit(NamedTuple):
    verdict: Verdict
    weights: Weights | None
    by_agreement: float
    repair: Repair
    by_repair: float = 0.0
    is_near_by_luck: bool = False

    @property
    def worth(self) -> float:
        return max(self.by_repair, self.by_agreement)


def mender_for(answer: Answer) -> Mender:
    return _MENDERS[type(answer)](answer)


def measure(
    problem: LanguageProblem,
    answer: Answer | None,
    verdict: Verdict,
    allowed: Allowed,
    in_full: bool,
) -> Merit:
    """`in_full` looks for a repair even where it could not raise the score."""
    weights = _weights(problem, verdict)
    merit = Merit(verdict, weights, weights.share if weights else 0.0, Repair())
    if answer is None:
        return merit
    mender = mender_for(answer)
    errors = Errors(tuple(each.word for each in verdict.counterexamples), verdict.is_complement)
    repair = mender.repair(problem, errors, allowed, _depth(problem, mender, merit, in_full))
    merit = merit._replace(repair=repair)
    if not repair.size or _is_copied(problem, mender, merit):
        return merit
    by_repair = for_changes(problem, repair.size)
    if _shows_no_work(problem, mender, merit):
        return merit._replace(is_near_by_luck=by_repair > merit.by_agreement)
    return merit._replace(by_repair=by_repair)


def _most_changes(reference_states: int) -> int:
    return sum(reference_states >= needed for needed in _STATES_NEEDED)


def _depth(problem: LanguageProblem, mender: Mender, merit: Merit, in_full: bool) -> int:
    """How many changes are worth looking for."""
    is_a_list = merit.weights and merit.weights.is_a_list and not merit.verdict.is_trivial
    if is_a_list and mender.is_lengthy:
        return 1  # a second change to a long list is slow to find, and shows nothing
    reference = problem.reference.dfa
    counts = range(1, _most_changes(reference.state_count if reference else 0) + 1)
    useful = (n for n in counts if in_full or for_changes(problem, n) > merit.by_agreement)
    least = 2 if problem.feedback >= Level.HINT else 1  # the hint says where the repair is
    return max((least, *useful))


def _is_copied(problem: LanguageProblem, mender: Mender, merit: Merit) -> bool:
    """Asked for a complement, a student hands back what was given, under other names.

    It is one swap of the marks from right, but that swap was the whole task.
    """
    return merit.repair.is_omission and any(
        merit.verdict.dfa == piece.dfa and piece.written and mender.is_same_kind(piece.written)
        for piece in problem.pieces
    )


def _shows_no_work(problem: LanguageProblem, mender: Mender, merit: Merit) -> bool:
    repair, weights = merit.repair, merit.weights
    states = problem.reference.required_dfa().state_count
    if repair.size > _most_changes(states):
        return True  # on so small a problem most answers are that near
    # a+ for a* is a slip, however short it is.
    is_small_slip = repair.size == 1 and weights and weights.is_right_on_long_words
    needed = 0 if is_small_slip else _SIZE_NEEDED[repair.size - 1]
    doubts = Doubts(states, needed, merit.verdict.is_trivial, bool(weights and weights.is_a_list))
    return mender.shows_no_work(problem, repair, doubts)


def _weights(problem: LanguageProblem, verdict: Verdict) -> Weights | None:
    if verdict.product is None or verdict.dfa is None or problem.reference.dfa is None:
        return None
    count = _remembered_weights if verdict.product.state_count <= 4 * REMEMBERED_STATES else weigh
    states = verdict.dfa.state_count, problem.reference.dfa.state_count
    return count(verdict.product, *states, problem.limits.credit_steps // 2)


_remembered_weights = lru_cache(maxsize=2048)(weigh)
