"""What a wrong construction earns. docs/credit-proofs.md has an example of each rule."""

from itertools import chain
from typing import NamedTuple

from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.credit.shares import given_back, partial, repaired
from grader.problems.problem import Problem
from grader.problems.results.score import Score, beyond
from grader.theory.automata.language import Language
from grader.theory.closure.bench import Bench, Trial, differing
from grader.theory.closure.changes import Change, slips
from grader.theory.closure.lines import Construction, Line, Rule
from grader.theory.closure.series import size
from grader.theory.closure.shapes import MOVE

_FEWEST_TELLING = 10  # DFAs that count for credit; with fewer, a guess passes too many of them


class Credit(NamedTuple):
    score: Score
    change: Change | None = None
    lacks: str = ""  # the key under which a line seems to be missing


def credit(problem: Problem, bench: Bench, answer: Construction, trial: Trial) -> Credit:
    budget = Budget(problem.limits.credit_steps, "credit_steps")
    nothing = partial(problem, 0, "no one change puts it right, and it fails on most larger DFAs")
    score = nothing
    try:
        own = [bench.language(answer, case, budget) for case in range(trial.tried)]
        has_own_moves = not all(_copies(line) for line in answer.lines if line.role == MOVE)
        if _is_given(bench, own, budget):
            if has_own_moves and (change := _repair(bench, answer, trial, budget)):
                return Credit(repaired(problem), change)
            return Credit(given_back(problem, "this builds the language that was given"))
        is_constant = all(differing(own[0], each, budget) is None for each in own)
        if is_constant and own[0].accepts("") and not has_own_moves:
            return Credit(partial(problem, 0, "it builds the same language from every DFA"))
        if not is_constant:
            score = _agreement(problem, bench, trial, budget) or nothing
        if change := _repair(bench, answer, trial, budget):
            return Credit(repaired(problem), change)
        if not is_constant and (role := _missing_line(bench, answer, own, budget)):
            reason = "it does what a right construction does with one line left out"
            return Credit(partial(problem, problem.shares.two_edits, reason), lacks=role)
    except TooLargeError:
        reason = "no change that puts it right was found" if score is nothing else score.reason
        return Credit(Score(score.earned, reason, score.most, is_unsure=True))
    return Credit(score)


def _copies(line: Line) -> bool:
    """Whether this is just `q, a -> δ(q, a)`, with at most a `for q in Q`, or gives no move."""
    return line.is_empty or all(map(_is_given_move, line.rules))


def _is_given_move(rule: Rule) -> bool:
    is_step = rule.states.kind == "δ" and rule.states.parts == (rule.source, rule.label)
    return is_step and all(
        each.kind == "in" and each.parts[1].name in ("Q", "Q1", "Q2", "Σ")
        for each in rule.conditions
    )


def _is_given(bench: Bench, own: list[Language], budget: Budget) -> bool:
    return any(
        all(
            differing(language, world.automata()[which].compile(budget), budget) is None
            for language, world in zip(own, bench.worlds)
        )
        for which in range(bench.reference.scope.dfas)
    )


def _repair(bench: Bench, answer: Construction, trial: Trial, budget: Budget) -> Change | None:
    """Nearly every candidate falls at once, on a DFA that the answer or an earlier one failed."""
    suspects = [trial.failures[0].case]
    rest = [failure.case for failure in trial.failures]
    rest += range(max(trial.tried, bench.least))
    rest = list(dict.fromkeys(rest))
    for change in slips(answer, budget):
        failed = bench.first_failing(change.result, chain(suspects, rest), budget)
        if failed is None:
            return change
        suspects = [failed, *(case for case in suspects[:8] if case != failed)]
    return None


def _missing_line(bench: Bench, answer: Construction, own: list[Language], budget: Budget) -> str:
    reference = bench.reference
    if sum(map(_weight, answer.lines)) < len(reference.lines) - 1:
        return ""
    for index, line in enumerate(reference.lines):
        if sum(each.role == line.role for each in reference.lines) == 1:
            continue
        without = reference.with_line(index)
        if all(
            differing(bench.language(without, case, budget), language, budget) is None
            for case, language in enumerate(own)
        ):
            return line.role
    return ""


def _weight(line: Line) -> int:
    """How many lines this may stand for: `δ'(q, a) = {p, r}` does the work of two."""
    listed = (rule.states for rule in line.rules)
    return sum(len(states.parts) if states.kind in ("set", "∪") else 1 for states in listed)


def _agreement(problem: Problem, bench: Bench, trial: Trial, budget: Budget) -> Score | None:
    """Counts only DFAs on which neither a given language nor a trivial one is the right result."""
    telling = set()
    for case, world in enumerate(bench.worlds[: trial.tried]):
        is_large = size(world.case) > 2 and bench.expected[case].state_count > 2
        if is_large and bench.is_changed(case, budget):
            telling.add(case)
    passed = len(telling - {failure.case for failure in trial.failures})
    if len(telling) < _FEWEST_TELLING or 2 * passed <= len(telling):
        return None
    reason = f"it works on {passed} of the {len(telling)} larger DFAs that count for credit"
    share = problem.shares.two_edits * beyond(passed / len(telling), 0.5)
    return partial(problem, share, reason)
