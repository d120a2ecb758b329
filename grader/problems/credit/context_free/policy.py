"""What a wrong grammar or pushdown automaton earns: the better of repair and agreement."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from grader.errors import TooLargeError
from grader.problems.credit.context_free.agreement import Agreement, agreement
from grader.problems.credit.context_free.repair import Repair
from grader.problems.credit.shares import partial, progress
from grader.problems.language_problem import LanguageProblem
from grader.problems.results.score import Score, beyond, percent
from grader.theory.grammars.compare import Comparison, compare
from grader.theory.grammars.language import ContextFree


def credit(
    problem: LanguageProblem, language: ContextFree, found: Comparison, mend: Callable[[], Repair]
) -> tuple[Score, Repair]:
    if not found.missing and language.looks_universal:
        return partial(problem, 0, "it accepts every word"), Repair()
    reference = problem.reference.context_free
    repair = mend()
    agreed = agreement(language, reference, problem.limits.credit_steps)
    by_repair = problem.shares.one_edit if repair.mended else 0
    if shown := _wrong_pieces(problem):
        # What was given may itself be nearly right. Then only progress counts.
        if any(_is_same(language, each) for each, _ in shown):
            return progress(problem, 0), repair
        gained = beyond(agreed.share, max(share for _, share in shown))
        if gained < agreed.share and not _is_own_work(problem, by_repair):
            return progress(problem, gained), repair
        agreed = agreed._replace(share=gained)
    if by_repair and by_repair >= agreed.share:
        return partial(problem, by_repair, "one change would fix it"), repair
    is_unsure = repair.cut_short or agreed.cut_short
    score = partial(problem, agreed.share, _reason(agreed))
    return replace(score, changes_needed=int(bool(by_repair)), is_unsure=is_unsure), repair


def _is_own_work(problem: LanguageProblem, by_repair: float) -> bool:
    """A slip in a construction keeps its credit. Where the task is to mend `given`, it does not."""
    return bool(by_repair) and problem.given not in problem.pieces


def _reason(agreed: Agreement) -> str:
    if agreed.is_a_list:
        return "it has only finitely many words"
    if agreed.share >= 0.01:
        return f"it agrees with the language {percent(int(100 * agreed.share) / 100)} beyond chance"
    return "it agrees with the language no better than chance"


def _is_same(a: ContextFree, b: ContextFree) -> bool:
    try:
        return compare(a, b).word is None
    except TooLargeError:
        return False


@lru_cache(maxsize=256)
def _wrong_pieces(problem: LanguageProblem) -> list[tuple[ContextFree, float]]:
    """What students are shown that is not the language, each with its own agreement."""
    reference, steps = problem.reference.context_free, problem.limits.credit_steps
    shown = (each.context_free for each in problem.pieces if each is not problem.reference)
    return [(e, agreement(e, reference, steps).share) for e in shown if not _is_same(e, reference)]
