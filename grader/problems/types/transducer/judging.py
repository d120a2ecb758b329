"""Judges a Mealy or Moore machine: first all is decided, and then it is put in words."""

from typing import TYPE_CHECKING

from grader.answers.transducer.written import WrittenTransducer
from grader.errors import GraderError
from grader.problems.credit import shares
from grader.problems.credit.transducer import policy
from grader.problems.messages import worth_telling
from grader.problems.mistakes import instructor_message, instructor_score
from grader.problems.results.result import Assessment, Exhibit, WrongOutput
from grader.problems.results.score import FULL, Score
from grader.problems.types.common.rereading import with_misspellings
from grader.problems.types.transducer import feedback
from grader.problems.types.transducer.rereading import with_names_as_meant, with_outputs_as_meant
from grader.problems.types.transducer.rules import fewest_states
from grader.theory.transducers.compare import Difference, difference, shortfall
from grader.theory.transducers.minimize import fingerprint, have_same_moves, minimal_mealy

if TYPE_CHECKING:
    from grader.problems.types.transducer.problem import TransducerProblem


def assess(problem: "TransducerProblem", answer: WrittenTransducer) -> Assessment:
    """As it is written, and if that is not right, as it was evidently meant. The better counts."""
    notes = list(answer.notes)
    judge = _against_the_key if problem.has_key else _against_the_fingerprint
    if problem.has_key:
        answer, said, _ = with_outputs_as_meant(answer, problem.reference.machine)
        notes += said
    best, kept = judge(problem, answer), answer
    for other, said, misspelt in () if best.score.is_full else with_names_as_meant(answer):
        found = judge(problem, other)
        found.score = _with_misspellings(problem, found.score, misspelt)
        if found.score.share >= best.score.share and not best.score.is_full:
            best, kept = found, other
            best.messages[:0] = said
    if not best.score.is_full:
        _refuse_unknown(kept)
    best.messages += worth_telling(notes, is_wrong=not best.score.is_full)
    return best


def _refuse_unknown(answer: WrittenTransducer) -> None:
    """A state that is like no other cannot be graded if it lacks its row or its output."""
    machine = answer.machine
    unknown = [
        fault
        for state, fault in answer.undeclared.items()
        if fault and (not machine.outgoing[state] or fault.code == "no-output")
    ]
    if unknown:
        raise GraderError(*unknown[:20])


def _with_misspellings(problem: "TransducerProblem", score: Score, count: int) -> Score:
    if count and score.is_full:
        reason = f"it is right but for {'a misspelt name' if count == 1 else 'misspelt names'}"
        return shares.partial(problem, shares.for_changes(problem, count), reason)
    return with_misspellings(problem, score, count)


def _against_the_key(problem: "TransducerProblem", answer: WrittenTransducer) -> Assessment:
    machine, reference = answer.machine, problem.reference.machine
    wrong = shortfall(machine, reference, problem.budget)
    mark = problem.fingerprint_of(machine)
    found = Assessment(FULL, fingerprint=mark, exhibit=Exhibit(answer, wrong and wrong.word))
    if wrong:
        _explain(problem, answer, wrong, found)
    _apply_rules(problem, answer, problem.fewest[answer.kind], found)
    if not found.score.is_full and problem.was_given(answer):
        found.score = shares.given_back(problem)
        found.heading = "hands back what was given"
    return found


def _explain(
    problem: "TransducerProblem", answer: WrittenTransducer, wrong: Difference, found: Assessment
) -> None:
    machine, reference = answer.machine, problem.reference.machine
    merit = policy.measure(problem, machine, reference, wrong)
    found.score = policy.score_of(problem, merit, problem.merit_of_given)
    found.counterexamples = [WrongOutput(wrong.word, wrong.expected or "")]
    clashes = feedback.clash_faults(answer)
    found.messages += [*clashes, *feedback.on_difference(answer, reference, wrong)]
    for mistake in problem.mistakes:
        if difference(machine, mistake.language.machine, problem.budget) is None:
            found.messages += instructor_message(mistake)
            found.score = instructor_score(mistake) or found.score
            break
    found.messages += feedback.where_to_look(answer, wrong, merit.repair)
    if wrong.given is None:
        found.heading = "has two transitions on one symbol" if clashes else "lacks a transition"
    elif merit.is_memoryless:
        found.heading = "remembers nothing"


def _against_the_fingerprint(problem: "TransducerProblem", answer: WrittenTransducer) -> Assessment:
    """In a self-check file. A right answer does just what the reference does, so it stands in."""
    machine, budget = answer.machine, problem.budget
    minimal = minimal_mealy(machine, budget)
    first = machine.first_output if machine.is_moore else None
    with_first, without = (fingerprint(minimal, each, problem.salt) for each in (first, None))
    is_right = problem.fingerprint in (with_first, without)
    is_right = is_right or (first is None and have_same_moves(without, problem.fingerprint))
    score = FULL if is_right else Score(0, "these are not the outputs that were asked for")
    found = Assessment(score, fingerprint=fingerprint(minimal, first), exhibit=Exhibit(answer))
    first = None if problem.fingerprint == without else first
    fewest = fewest_states(machine, answer.kind, first, budget) if is_right else None
    _apply_rules(problem, answer, fewest, found)
    return found


def _apply_rules(
    problem: "TransducerProblem", answer: WrittenTransducer, fewest: int | None, found: Assessment
) -> None:
    score = found.score
    if faults := problem.constraints.kind_faults(answer):
        score = _cut(score, problem.shares.wrong_kind, "the wrong kind of machine")
    elif faults := problem.constraints.size_faults(answer, fewest):
        what = "an answer with too many states"
        score = _cut(score, problem.shares.broken_constraint, what)
        if problem.is_no_smaller_than_given(answer):
            score = shares.given_back(problem, "it has no fewer states than what was given")
    if faults and not found.heading:
        is_size = faults[0].code != "wrong-kind"
        found.heading = "has too many states" if is_size else f"is a {answer.kind_noun}"
    found.score, found.messages = score, [*faults, *found.messages]


def _cut(score: Score, kept: float, what: str) -> Score:
    """A `Score` would speak of a language in the first two cases."""
    if score.is_full:
        return Score(kept, f"the outputs are right, but this is {what}")
    if not kept:
        return Score(0, f"this is {what}")
    return score.cut(kept, what)
