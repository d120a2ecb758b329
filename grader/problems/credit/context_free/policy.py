"""What a wrong grammar or pushdown automaton earns: the better of repair and agreement."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.context_free.pushdown import WrittenPushdown
from grader.errors import TooLargeError
from grader.problems.credit.context_free.agreement import Agreement, agreement
from grader.problems.credit.context_free.effort import restates
from grader.problems.credit.context_free.grammars import GrammarMender
from grader.problems.credit.context_free.pushdowns import PushdownMender
from grader.problems.credit.context_free.repair import Mender, Repair, find_repair
from grader.problems.credit.shares import against_chance, partial, progress, repaired
from grader.problems.language_problem import LanguageProblem
from grader.problems.languages.stated import Stated
from grader.problems.results.score import Score, beyond
from grader.theory.grammars.compare import compare
from grader.theory.grammars.language import Comparison, ContextFree

_SMALL = 2_000  # symbols; in a larger grammar, it costs seconds to see that it has every word


def credit(
    problem: LanguageProblem, language: ContextFree, found: Comparison, mend: Callable[[], Repair]
) -> tuple[Score, Repair]:
    repair, shown = mend(), _wrong_pieces(problem)
    is_small = language.grammar.size <= _SMALL
    if is_small and not (repair.mended or found.missing) and language.looks_universal:
        return partial(problem, 0, "it accepts every string"), Repair()
    if _is_given_damaged(problem, repair) or any(_is_same(language, e.context_free) for e in shown):
        return progress(problem, 0), repair
    agreed = agreement(language, problem.reference.context_free, problem.limits.credit_steps)
    by_repair = problem.shares.one_edit if repair.mended else 0
    by_agreement, reason = _by_agreement(problem, agreed, found)
    # What was shown may itself be nearly right. Then only progress counts.
    gained = beyond(by_agreement, max(shown.values(), default=0))
    # A slip in a construction keeps its credit. Where the task is to mend `given`, it does not.
    mended = beyond(by_repair, shown.get(problem.given, 0) if problem.given else 0)
    if max(gained, mended) < max(by_agreement, by_repair):
        score = progress(problem, max(gained, mended))
    elif by_repair and by_repair >= by_agreement:
        return repaired(problem), repair
    else:
        score = partial(problem, by_agreement, reason)
    is_unsure = repair.cut_short or agreed.cut_short
    return replace(score, changes_needed=int(mended > 0), is_unsure=is_unsure), repair


def _by_agreement(
    problem: LanguageProblem, agreed: Agreement, found: Comparison
) -> tuple[float, str]:
    """In a language with few short words, one of them weighs much. It is still just one slip."""
    one_edit = problem.shares.one_edit
    if agreed.wrong_words == len(found.words) == 1 and agreed.share < one_edit:
        return one_edit, "only one string was found on which it is wrong"
    if agreed.is_a_list:
        return 0, "it has only finitely many strings"
    share = agreed.share if agreed.share >= 0.01 else 0
    return share, f"it agrees with the language {against_chance(share)}"


def _is_given_damaged(problem: LanguageProblem, repair: Repair) -> bool:
    """Whether the task is to bring `given` within the rules, and the answer only spoils it."""
    given = problem.given and problem.given.described
    if not (given and repair.original) or repair.keeps_rules:
        return False
    return problem.given not in _wrong_pieces(problem) and restates(repair.original, given)


def _is_same(a: ContextFree, b: ContextFree) -> bool:
    try:
        return compare(a, b).word is None
    except TooLargeError:
        return False


@lru_cache(maxsize=256)
def _wrong_pieces(problem: LanguageProblem) -> dict[Stated, float]:
    """What students are shown that is not the language, each with the share that it would earn."""
    reference = problem.reference.context_free
    shown = (each for each in problem.pieces if each is not problem.reference)
    return {e: _as_an_answer(problem, e) for e in shown if not _is_same(e.context_free, reference)}


def _as_an_answer(problem: LanguageProblem, piece: Stated) -> float:
    reference = problem.reference.context_free
    agreed = agreement(piece.context_free, reference, problem.limits.credit_steps)
    try:
        found = compare(piece.context_free, reference)
    except TooLargeError:
        return agreed.share
    share, _ = _by_agreement(problem, agreed, found)
    mender = _mender_of(piece, reference) if piece is problem.given else None
    if mender and find_repair(mender, reference, found, lambda _: True).mended:
        return max(share, problem.shares.one_edit)
    return share


def _mender_of(piece: Stated, reference: ContextFree) -> Mender[Any] | None:
    if isinstance(piece.described, WrittenGrammar):
        return GrammarMender(piece.described, reference)
    if isinstance(piece.described, WrittenPushdown):
        return PushdownMender(piece.described, reference, is_mode_free=False)
    return None
