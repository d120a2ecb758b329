"""The credit that a wrong language earns: the better of repair and agreement."""

from dataclasses import replace
from functools import lru_cache

from grader.answers.answer import Answer
from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.credit.merit import Merit, measure, mender_for
from grader.problems.credit.repair import Allowed, Repair
from grader.problems.credit.shares import against_chance, partial, progress, repaired
from grader.problems.language_problem import LanguageProblem
from grader.problems.languages.stated import Stated
from grader.problems.results.score import Score, beyond
from grader.problems.verdict import Verdict, judge
from grader.theory.automata.product import combine


def language_credit(
    problem: LanguageProblem, answer: Answer, verdict: Verdict, allowed: Allowed
) -> tuple[Score, Repair]:
    baseline = _baseline(problem, allowed)
    merit = measure(problem, answer, verdict, allowed, in_full=baseline is not None)
    if baseline:
        score = _for_progress(problem, answer, merit, baseline)
    else:
        score = _for_merit(problem, merit, _beyond_pieces(problem, answer, merit, allowed))
    # A search that ran out of steps may have missed something that is worth more.
    may_miss_repair = merit.repair.cut_short and score.base < problem.shares.one_edit
    may_miss_agreement = not merit.weights or merit.weights.cut_short
    is_unsure = (may_miss_repair or may_miss_agreement) and not verdict.is_trivial
    return replace(score, is_unsure=is_unsure), merit.repair


def _for_merit(problem: LanguageProblem, whole: Merit, own: Merit) -> Score:
    """`own` is what is left of the `whole` merit without what the question gave away."""
    if own.worth < whole.worth:
        score = progress(problem, own.worth)
    elif own.by_repair and own.by_repair >= own.by_agreement:
        return repaired(problem, own.repair.size)
    else:
        score = partial(problem, own.by_agreement, _agreement_reason(own))
        score = replace(score, is_near_by_luck=own.is_near_by_luck)
    return replace(score, changes_needed=own.repair.size) if own.by_repair else score


def _agreement_reason(merit: Merit) -> str:
    weights = merit.weights
    if merit.verdict.is_trivial:
        return "it treats every string alike"
    if weights is None:
        return "no small fix was found"
    if weights.is_a_list:
        return "it treats all long strings alike, as a list of strings would"
    return f"it agrees with the language {against_chance(merit.by_agreement)}"


def _baseline(problem: LanguageProblem, allowed: Allowed) -> Merit | None:
    given = problem.given
    if given is None or given is problem.stated or given not in problem.pieces:
        return None
    return _as_an_answer(problem, given, allowed)


@lru_cache(maxsize=1024)
def _as_an_answer(problem: LanguageProblem, given: Stated, allowed: Allowed) -> Merit | None:
    """What something shown would earn as an answer, where it is wrong and would earn anything.

    Omissions are left out: where the task is to swap the marks, a slip in doing so is progress.
    """
    try:
        verdict = judge(given.language, problem.reference)
    except TooLargeError:
        return None
    if verdict.equal:
        return None
    merit = measure(
        problem, given.written, verdict, allowed._replace(omissions=False), in_full=True
    )
    return merit if merit.by_repair or merit.by_agreement else None


def _beyond_pieces(
    problem: LanguageProblem, answer: Answer, merit: Merit, allowed: Allowed
) -> Merit:
    """Less what a listed language or a part of a combination would earn.

    A slip in a real construction keeps its repair credit, however near to right a part may be.
    """
    by_agreement, by_repair = merit.by_agreement, merit.by_repair
    for piece in problem.pieces:
        theirs = None if piece is problem.stated else _as_an_answer(problem, piece, allowed)
        if theirs is None:
            continue
        by_agreement = min(by_agreement, beyond(merit.by_agreement, theirs.by_agreement))
        is_same = merit.verdict.dfa == theirs.verdict.dfa
        if is_same or (piece.written and mender_for(answer).could_be_edited_from(piece.written)):
            by_repair = min(by_repair, beyond(merit.by_repair, theirs.by_repair))
    return merit._replace(by_agreement=by_agreement, by_repair=by_repair)


def _for_progress(problem: LanguageProblem, answer: Answer, merit: Merit, given: Merit) -> Score:
    """Where `given` is nearly right, only progress counts: fewer changes, or more agreement."""
    # Changes to a regex and to an automaton cannot be compared.
    is_comparable = problem.given is not None and type(problem.given.written) is type(answer)
    mine, theirs = merit.repair.size, given.repair.size if is_comparable else 0

    is_unchanged = merit.verdict.dfa == given.verdict.dfa
    needs_as_many = 0 < theirs <= mine  # given is two changes from right, and so is the answer
    by_repair = beyond(merit.by_repair, given.by_repair if theirs else 0)
    if is_unchanged or needs_as_many:
        by_repair = 0

    # Given has one wrong move, and the answer adds a second. That can raise the agreement by luck,
    # but it then spoils words that were right.
    is_further_off = theirs > 0 and not 0 < mine <= theirs
    by_agreement = beyond(merit.by_agreement, given.worth)
    if by_agreement and is_further_off and _spoils(problem, merit, given):
        by_agreement = 0

    score = progress(problem, max(by_repair, by_agreement))
    return replace(score, changes_needed=mine) if by_repair > 0 else score


def _spoils(problem: LanguageProblem, merit: Merit, given: Merit) -> bool:
    """Whether the answer is wrong on some word that `given` gets right."""
    dfas = merit.verdict.dfa, given.verdict.dfa, problem.reference.dfa
    try:
        budget = Budget(problem.limits.credit_steps // 2)
        product = combine([dfa for dfa in dfas if dfa], tuple, budget)
    except TooLargeError:
        return True
    return not {(True, False, False), (False, True, True)}.isdisjoint(product.labels)
