"""Judges a grammar or a pushdown automaton: first all is decided, and then it is put in words."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from grader.answers.context_free.described import Described
from grader.answers.formats.readers import Entry
from grader.errors import Level, Message, TooLargeError
from grader.phrases import plural
from grader.problems.credit import shares
from grader.problems.credit.context_free.effort import restates
from grader.problems.credit.context_free.policy import credit
from grader.problems.credit.context_free.repair import Repair, find_repair, find_spare
from grader.problems.feedback.language import counterexample_messages
from grader.problems.languages.stated import Stated
from grader.problems.messages import worth_telling
from grader.problems.mistakes import Mistake, instructor_message, instructor_score
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.types.context_free.kind import Audit, Rereading
from grader.problems.verdict import Verdict
from grader.theory.grammars.compare import compare
from grader.theory.grammars.language import Comparison

if TYPE_CHECKING:
    from grader.problems.types.context_free.problem import BuildContextFree


class _Judged(NamedTuple):
    answer: Described
    found: Comparison
    score: Score
    audit: Audit
    repair: Repair
    mistake: Mistake[Stated] | None
    taken: Rereading | None  # if it was not taken as it was first read


def assess(problem: "BuildContextFree", entry: Entry) -> Assessment:
    answer, found, taken = _best_reading(problem, problem.kind.read(entry, problem.reading))
    score, repair, mistake = FULL, Repair(), None
    if taken and taken.slip:
        score = shares.partial(problem, problem.shares.one_edit, taken.slip)
        repair, taken = Repair(messages=(Message("reread", taken.note),)), None
    elif found.word is not None:
        reference = problem.reference.context_free
        mender = problem.kind.mender(answer, reference)
        mend = partial(find_repair, mender, reference, found, partial(_keeps_rules, problem))
        score, repair = credit(problem, answer.language, found, mend)
    if found.word is not None:
        mistake = _known_mistake(problem, answer)
        score = instructor_score(mistake) or score
    # Where the slip itself broke a rule, it is not paid for twice.
    audit = Audit([], {}) if repair.keeps_rules else problem.kind.audit(answer)
    is_no_better = bool(audit.faults) and _is_no_better(problem, audit, found.word is None)
    if is_no_better and found.word is None and (repair := _spare(problem, answer)).mended:
        is_no_better = False
    if is_no_better:
        score = shares.no_nearer_to_the_rules(problem)
    elif audit.faults:
        score = shares.with_a_broken_rule(problem, score)
    return _worded(problem, _Judged(answer, found, score, audit, repair, mistake, taken))


def _best_reading(
    problem: "BuildContextFree", answer: Described
) -> tuple[Described, Comparison, Rereading | None]:
    """A reading that costs a slip is only named: the answer is still wrong as it stands."""
    reference = problem.reference.context_free
    found = compare(answer.language, reference)
    for other in problem.kind.rereadings(answer) if found.word is not None else ():
        with suppress(TooLargeError):
            if other.slip and not _is_right_on(other.answer, found):
                continue
            again = compare(other.answer.language, reference)
            if again.word is None or other.is_likelier:
                return (answer, found, other) if other.slip else (other.answer, again, other)
    return answer, found, None


def _quickly(answer: Described) -> Described:
    """With few steps, which are plenty for any answer of a usual size."""
    return replace(answer, limits=answer.limits._replace(steps=answer.limits.steps // 16))


def _is_right_on(answer: Described, found: Comparison) -> bool:
    language = _quickly(answer).language
    return all(language.accepts(word) == (word in found.missing) for word in found.words)


def _known_mistake(problem: "BuildContextFree", answer: Described) -> Mistake[Stated] | None:
    for each in problem.mistakes:
        with suppress(TooLargeError):
            if compare(answer.language, each.language.context_free).word is None:
                return each
    return None


def _keeps_rules(problem: "BuildContextFree", answer: Described) -> bool:
    with suppress(TooLargeError):
        return not problem.kind.audit(_quickly(answer)).faults
    return False


def _spare(problem: "BuildContextFree", answer: Described) -> Repair:
    """One rule such as S → S makes every word ambiguous, and so hides the work that was done."""
    given, reference = problem.described_given, problem.reference.context_free
    if given and restates(answer, given):
        return Repair()
    mender = problem.kind.mender(answer, reference)
    return find_spare(mender, reference, partial(_keeps_rules, problem))


def _is_no_better(problem: "BuildContextFree", audit: Audit, is_right: bool) -> bool:
    """Whether the task is to bring `given` within the rules, and this is no nearer to any."""
    theirs = problem.excess_of_given

    def is_nearer(rule: str) -> bool:
        mine = audit.excess.get(rule, 0)
        if rule == "steps":  # deleting an ε-rule is no step, so the language must be kept
            return is_right and 2 * mine <= theirs[rule]
        # One rule fewer that is out of form may be luck, so it takes half of them.
        return 2 * mine <= theirs[rule] if rule == "form" else mine < theirs[rule]

    return bool(theirs) and not any(map(is_nearer, theirs))


def _worded(problem: "BuildContextFree", judged: _Judged) -> Assessment:
    answer, found, score, audit, repair, mistake, taken = judged
    verdict = Verdict(None, answer.language.fingerprint, found.missing, found.extra)
    messages = [*audit.faults, *([Message("reread", taken.note)] if taken else [])]
    word, heading = found.word, ""
    if word is None:
        messages += [*repair.messages, _how_far(answer, found), *audit.notes]
    else:
        first, *more = counterexample_messages(verdict, answer.noun)
        heading = "accepts no string" if answer.language.is_empty else ""
        messages += [first, *_on_word(problem, answer, word, word in found.extra), *more]
        messages += [*instructor_message(mistake), *repair.messages]
    messages += worth_telling(answer.notes, is_wrong=word is not None)
    shows_trees = audit.ambiguous_word is not None and word is None
    shown = problem.kind.with_two_trees(answer) if shows_trees else answer
    exhibit = Exhibit(shown, audit.ambiguous_word if shows_trees else word)
    score = replace(score, is_unsure=score.is_unsure and not mistake)
    return Assessment(
        score, messages, verdict.counterexamples, verdict.fingerprint, exhibit, heading
    )


def _on_word(
    problem: "BuildContextFree", answer: Described, word: str, is_accepted: bool
) -> list[Message]:
    """A run or a tree may be too large to show, which must not cost the grade."""
    try:
        found = problem.kind.on_word(answer, word, is_accepted)
        # How it was read is told at every level.
        return [e if e.code == "conventions" else replace(e, level=Level.HINT) for e in found]
    except TooLargeError:
        return []


def _how_far(answer: Described, found: Comparison) -> Message:
    if found.length is None:
        return Message("checked", f"Your {answer.noun} is right on strings of every length.")
    text = (
        f"Your {answer.noun} is right on every string of up to {plural(found.length, 'symbol')}. "
    )
    return Message("checked", f"{text}Of longer strings, only some were tried.")
