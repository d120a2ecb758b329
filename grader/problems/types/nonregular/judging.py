"""Scores a proof, or an automaton or regex that is offered for a pattern."""

from collections.abc import Callable
from dataclasses import replace

from grader.answers.answer import Answer
from grader.answers.formats.readers import Entry, read_language
from grader.errors import Level, Message, Place, TooLargeError, remark, worded
from grader.limits import Budget
from grader.problems.credit.shares import partial
from grader.problems.feedback.automaton import run_messages
from grader.problems.feedback.language import counterexample_messages
from grader.problems.languages.reading import refuse_tokens
from grader.problems.messages import worth_telling
from grader.problems.problem import Problem
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.types.construction.kinds import attempt
from grader.problems.types.nonregular import wording
from grader.problems.types.nonregular.pattern_problem import trial_for
from grader.problems.types.nonregular.reading import Proof, read_proof
from grader.problems.verdict import Verdict
from grader.theory.automata.canonical import canonical, fingerprint
from grader.theory.patterns.arguments import Argument, Flaw, Fooling, Pumping, Trial
from grader.theory.patterns.automata import compare, refuting_word
from grader.theory.patterns.language import Target
from grader.theory.patterns.search import first_right, neighbours
from grader.theory.patterns.terms import Constant, Repeat, Unknown, Word
from grader.theory.patterns.verdict import judge, repetition

METHODS = {Fooling.method: "a fooling set", Pumping.method: "the pumping lemma"}


def wrong_method(method: str, places: dict[str, Place]) -> Message:
    text = f"This problem asks for a proof by {METHODS[method]}."
    return remark("wrong-method", text, next(iter(places.values())))


def assess_proof(problem: Problem, target: Target, method: str, entry: Entry) -> Assessment:
    notes: list[Message] = []
    proof = read_proof(entry, problem.reading, notes)
    if method not in ("", proof.method):
        found = _at_best(problem, target, proof) if problem.shares.wrong_kind else None
        share = problem.shares.wrong_kind * found.score.share if found else 0
        heading = "The proof is by the other method"
        messages = [wrong_method(method, proof.places), *notes]
        return Assessment(Score(share, "it uses the other method"), messages, heading=heading)
    found = _at_best(problem, target, proof)
    return replace(found, messages=[*found.messages, *notes])


def _at_best(problem: Problem, target: Target, proof: Proof) -> Assessment:
    """The first of the readings that earn most."""
    assessed = []
    for argument in proof.readings:
        found = _assess(problem, target, argument, proof.places)
        if proof.is_restated:
            note = Message("read-as", wording.as_read(argument))
            found = replace(found, messages=[note, *found.messages])
        if found.score == FULL:
            return found
        assessed.append(found)
    return max(assessed, key=lambda each: each.score.share)


def _assess(
    problem: Problem, target: Target, argument: Argument, places: dict[str, Place]
) -> Assessment:
    verdict = judge(argument, trial_for(problem, target))
    if verdict.is_right:
        return Assessment(FULL, [Message("checked-to", wording.checked(argument, verdict))])
    # The same words whether or not the language is regular, since that is the question.
    score = partial(problem, 0, "the proof fails")
    if verdict.failure is None:
        text = "This proof fails, but only where its strings are too long to show."
        messages = [Message("refuted", text, level=Level.COUNTEREXAMPLE)]
        return Assessment(score, messages, heading="The proof fails for large values")
    trial = Trial(target, Budget(problem.limits.credit_steps // 2, "credit_steps"))
    failure = verdict.failure
    if failure.flaw is Flaw.NOT_SEPARATED:
        failure = repetition(argument, trial) or failure
    mistake = wording.diagnose(argument, failure, trial)
    text = wording.refutation(argument, failure)
    messages = [
        remark("refuted", text, places.get(mistake.key), Level.COUNTEREXAMPLE),
        Message(mistake.code, f"{mistake.heading}. {mistake.hint}", level=Level.HINT),
    ]
    mended = None
    try:
        if not target.dfa:
            mended = first_right(neighbours(argument, target.symbols), trial)
    except TooLargeError:
        score = replace(score, is_unsure=True)
    if mended:
        messages.append(worded("repair", wording.change(argument, mended), level=Level.REPAIR))
        if _shows_work(argument, mended):
            score = partial(problem, problem.shares.one_edit, "it is one change from a right proof")
    return Assessment(score, messages, heading=mistake.heading)


def _shows_work(wrong: Argument, right: Argument) -> bool:
    """Anyone may try 0^p 1^p, or 0^n with 1^i, and these are near to many right proofs."""
    if isinstance(wrong, Fooling):
        return not is_stock(Word(wrong.members.pieces + wrong.suffix.pieces))
    if isinstance(right, Pumping) and right.word == wrong.word:
        return wrong.pump != Constant(1) or not is_stock(wrong.word)
    return not is_stock(wrong.word)


def is_stock(word: Word, most_runs: int = 2) -> bool:
    return len(word.pieces) <= most_runs and all(
        isinstance(each, Repeat) and isinstance(each.times, Unknown) and len(each.body.pieces) == 1
        for each in word.pieces
    )


def assess_machine(
    problem: Problem, target: Target, entry: Entry, proof: Callable[[], Argument | None]
) -> Assessment:
    answer = read_language(entry, problem.machine_reading(problem.reading))
    refuse_tokens(answer)
    return attempt(answer).as_meant(problem, lambda each: _tested(problem, target, each, proof))


def without_a_tell(problem: Problem, found: Assessment) -> Assessment:
    """A zero for a regular reference, cut down to what a pattern could also have said."""
    if found.score.share or not found.counterexamples:
        return found
    kept = ("counterexample", "run")
    messages = [m for m in found.messages if m.level == Level.VERDICT or m.code in kept]
    examples = found.counterexamples[:1]
    return replace(found, score=_zero(problem), messages=messages, counterexamples=examples)


def _zero(problem: Problem) -> Score:
    return partial(problem, 0, "it is for another language")


def _tested(
    problem: Problem, target: Target, answer: Answer, proof: Callable[[], Argument | None]
) -> Assessment:
    dfa = canonical(answer.language(problem.limits), problem.limits)
    trial = trial_for(problem, target)
    word, every, longest = compare(dfa, trial)
    if word is None and (argument := proof()):
        first = judge(argument, trial_for(problem, target)).first
        word = refuting_word(dfa, argument, first, trial_for(problem, target))
    if word is None:
        text = f"Checked on all strings of up to {every} symbols"
        text += f", and on chosen strings of up to {longest}." if longest > every else "."
        notes = worth_telling(answer.notes)
        return Assessment(FULL, [Message("checked-to", text), *notes], (), fingerprint(dfa))
    missing, extra = ((), (word,)) if dfa.accepts(word) else ((word,), ())
    verdict = Verdict(dfa, fingerprint(dfa), missing, extra)
    messages = counterexample_messages(verdict, answer.noun)
    if answer.diagram:
        messages += run_messages(answer.diagram, word)
    exhibit = Exhibit(answer, word)
    return Assessment(
        _zero(problem),
        [*messages, *answer.notes],
        verdict.counterexamples,
        verdict.fingerprint,
        exhibit,
        "An automaton or regex is offered",
    )
