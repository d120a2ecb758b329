"""Scores a proof."""

from dataclasses import replace

from grader.answers.formats.readers import Entry
from grader.errors import Level, Message, TooLargeError, remark, worded
from grader.limits import Budget
from grader.problems.credit.shares import partial
from grader.problems.results.result import Assessment
from grader.problems.results.score import FULL
from grader.problems.types.nonregular.judging import is_stock
from grader.problems.types.nonregular.pattern_problem import PatternProblem, trial_for
from grader.problems.types.nonregular.wording import checked
from grader.problems.types.not_context_free import wording
from grader.problems.types.not_context_free.reading import Proof, read_proof
from grader.theory.patterns.arguments import Failure, Trial
from grader.theory.patterns.five_parts.proof import FivePartPumping
from grader.theory.patterns.five_parts.search import both_ways, neighbours
from grader.theory.patterns.search import first_right
from grader.theory.patterns.terms import Constant
from grader.theory.patterns.verdict import judge


def assess_proof(problem: PatternProblem, entry: Entry) -> Assessment:
    notes: list[Message] = []
    proof = read_proof(entry, problem.reading, notes)
    verdict = judge(proof.argument, trial_for(problem, problem.target))
    if verdict.failure is None:
        return Assessment(FULL, [Message("checked-to", checked(proof.argument, verdict)), *notes])
    found = _refuted(problem, proof, verdict.failure)
    return replace(found, messages=[*found.messages, *notes])


def _refuted(problem: PatternProblem, proof: Proof, failure: Failure) -> Assessment:
    argument, target = proof.argument, problem.target
    trial = Trial(target, Budget(problem.limits.credit_steps, "credit_steps"))
    score, mended = partial(problem, 0, "the proof fails"), None
    try:
        mended = first_right(neighbours(argument, target.symbols), trial)
    except TooLargeError:
        score = replace(score, is_unsure=True)
    # The same word with pumps that work, if there are any.
    repumped = mended if mended and mended.word == argument.word else both_ways(argument, trial)
    mistake = wording.diagnose(argument, failure, repumped)
    text = wording.refutation(argument, failure)
    messages = [
        remark("refuted", text, proof.places[mistake.key], Level.COUNTEREXAMPLE),
        Message(mistake.code, f"{mistake.heading}. {mistake.hint}", level=Level.HINT),
    ]
    if mended:
        messages.append(worded("repair", wording.change(argument, mended), level=Level.REPAIR))
        if _shows_work(argument, mended):
            score = partial(problem, problem.shares.one_edit, "it is one change from a right proof")
    return Assessment(score, messages, heading=mistake.heading)


def _shows_work(wrong: FivePartPumping, right: FivePartPumping) -> bool:
    """Anyone may try a^p b^p c^p, which is near to many right proofs."""
    only_the_pump_is_wrong = right.word == wrong.word and wrong.pumps != (Constant(1),)
    runs = wrong.word.pieces
    most_runs = 3 if len(set(runs)) == len(runs) else 2  # a^p b^p b^p is a slip, and no guess
    return only_the_pump_is_wrong or not is_stock(wrong.word, most_runs)
