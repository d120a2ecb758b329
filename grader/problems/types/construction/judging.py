"""Judges an automaton or regex: first all that is decided, and then the words for it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from grader.answers.answer import Answer
from grader.answers.formats.readers import Entry, read_language
from grader.errors import GraderError, Message, TooLargeError, fault, pointer
from grader.phrases import listing
from grader.problems.credit import shares
from grader.problems.credit.policy import language_credit
from grader.problems.credit.repair import Allowed, Repair
from grader.problems.feedback.in_words import statement
from grader.problems.feedback.language import counterexample_messages, observations
from grader.problems.languages.reading import refuse_tokens
from grader.problems.messages import to_fix, worth_telling
from grader.problems.mistakes import instructor_message, instructor_score
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.types.construction.kinds import attempt
from grader.problems.types.construction.other_syntax import explained, other_readings
from grader.problems.types.construction.problem import Construction
from grader.problems.verdict import Verdict, judge
from grader.theory.automata.canonical import canonical, fingerprint
from grader.theory.automata.compare import difference
from grader.theory.automata.dfa import DFA

# A regex that is wrong in both syntaxes is read in the other if it earns this much more there.
_MUCH_NEARER = 0.3
_LONGEST_REREAD = 300  # a second search for credit is made for regexes up to this long


class _Judged(NamedTuple):
    """All that was decided about an answer, before any of it is put into words."""

    answer: Answer
    verdict: Verdict
    score: Score
    faults: Sequence[Message]  # the rules that it breaks
    repair: Repair = Repair()
    syntax: Message | None = None  # what it would be in the other syntax


def assess(problem: Construction, entry: Entry) -> Assessment:
    try:
        answer = read_language(entry, problem.machine_reading(problem.reading))
    except TooLargeError:
        raise
    except GraderError as error:
        judged = _unreadable_but_right(problem, entry, error)
        if judged is None:
            raise
        return _worded(problem, judged)
    refuse_other_form(type(problem), problem.wanted, answer)
    return attempt(answer).as_meant(
        problem, lambda each: _worded(problem, _in_best_syntax(problem, each))
    )


def refuse_other_form(kind: type[Construction], wanted: str, answer: Answer) -> None:
    refuse_tokens(answer)
    if type(answer) not in kind.takes:
        text = f"this is {answer.with_article}, but the problem asks for {wanted}"
        raise fault("wrong-kind", text, answer.spot.place)


def _judge(problem: Construction, answer: Answer) -> _Judged:
    language = answer.language(problem.limits)
    rules, score, repair = problem.constraints, FULL, Repair()
    if problem.stated is None:
        dfa = canonical(language, problem.limits)
        verdict = Verdict(dfa, fingerprint(dfa))
        if fingerprint(dfa, problem.salt) != problem.fingerprint:
            score = Score(0, "this is not the language that was asked for")
    else:
        verdict = judge(language, problem.reference)
        if not verdict.equal:
            allowed = Allowed(not rules.deterministic, rules.epsilon, rules.operators != "basic")
            score, repair = language_credit(problem, answer, verdict, allowed)
            score = instructor_score(problem.known_mistake(verdict.dfa)) or score
    tried = attempt(answer)
    wrong_kind = [] if isinstance(language, DFA) else tried.kind_faults(rules)
    faults = wrong_kind or tried.broken_rules(rules, verdict.dfa, problem.limits)
    if faults and not wrong_kind and _repair_keeps_the_rules(problem, answer, repair):
        faults = []  # the slip itself broke the rule, and is not paid for twice
    if (faults or not score.is_full) and problem.was_given(answer):
        score = shares.given_back(problem)
    elif wrong_kind:
        score = score.cut(problem.shares.wrong_kind, "the wrong kind of machine")
    elif (faults or not score.is_full) and _is_no_better(problem, answer):
        score = shares.no_nearer_to_the_rules(problem)
    elif faults:
        score = shares.with_a_broken_rule(problem, score)
    return _Judged(answer, verdict, score, faults, repair)


def _repair_keeps_the_rules(problem: Construction, answer: Answer, repair: Repair) -> bool:
    if not repair.size or repair.adds_trap:
        return False
    rules = problem.constraints
    mended = attempt(answer).repaired(repair, rules, problem.reading)
    if mended is None:
        return False
    return not attempt(mended).broken_rules(rules, problem.reference.dfa, problem.limits)


def _is_no_better(problem: Construction, answer: Answer) -> bool:
    """Whether the task is to bring `given` within the rules, and this is no nearer to any."""
    given, rules = problem.given, problem.constraints
    dfa = problem.reference.dfa if problem.has_key else None
    if not (given and given.written and type(given.written) is type(answer) and given.dfa == dfa):
        return False
    if attempt(given.written).kind_faults(rules):
        return False  # a change of kind is work, whatever the size
    pairs = zip(attempt(answer).excesses(rules, dfa), attempt(given.written).excesses(rules, dfa))
    broken = [(mine, theirs) for mine, theirs in pairs if theirs]
    return bool(broken) and all(mine >= theirs for mine, theirs in broken)


def _as_one_slip(problem: Construction, score: Score) -> Score:
    kept = min(problem.shares.one_edit, problem.shares.wrong_at_most)
    return score.cut(kept, "a regex in the other syntax")


def _is_right(problem: Construction, answer: Answer) -> bool:
    languages = answer.language(problem.limits), problem.reference.language
    return difference(*languages, problem.limits.steps // 20) is None


def _unreadable_but_right(
    problem: Construction, entry: Entry, error: GraderError
) -> _Judged | None:
    """`a+` cannot be read where + is union, and yet it is only one slip."""
    if problem.stated is None or not problem.takes_regexes:
        return None
    if any(each.code not in ("regex-syntax", "unknown-symbol") for each in error.messages):
        return None
    for signs, dialect in other_readings("+.{", problem.dialect, problem.alphabet):
        with suppress(GraderError):
            answer = read_language(entry, problem.reading._replace(dialect=dialect))
            if answer.diagram:
                return None  # no syntax of regexes bears on it
            if _is_right(problem, answer):
                judged = _judge(problem, answer)
                text = explained(signs, problem.dialect, "right")
                note = pointer("other-syntax", text, error.messages[0].place)
                return judged._replace(score=_as_one_slip(problem, judged.score), syntax=note)
    return None


def _in_best_syntax(problem: Construction, answer: Answer) -> _Judged:
    """The verdict is on the regex as written; the score may be that of what was meant."""
    written = _judge(problem, answer)
    readings = [] if written.verdict.equal else attempt(answer).in_other_syntaxes(problem)
    if not readings or problem.was_given(answer):
        return written
    with suppress(TooLargeError):
        right = [each for each in readings if _is_right(problem, each.answer)]
        if right or len(answer.text) <= _LONGEST_REREAD:
            signs, dialect, reread = right[0] if right else readings[-1]
            meant = _judge(problem, reread)
            if right or meant.score.base >= written.score.base + _MUCH_NEARER:
                text = explained(signs, dialect, "right" if right else "much nearer")
                return _with_meaning(problem, written, meant, Message("other-syntax", text))
    return written


def _with_meaning(
    problem: Construction, written: _Judged, meant: _Judged, note: Message
) -> _Judged:
    score = _as_one_slip(problem, meant.score)
    is_marked = instructor_score(problem.known_mistake(written.verdict.dfa))
    if is_marked or score.share < written.score.share:
        return written._replace(repair=Repair(), syntax=note)
    score = replace(score, is_as_meant=True, changes_needed=0, is_near_by_luck=False)
    return _Judged(written.answer, written.verdict, score, meant.faults, syntax=note)


def _worded(problem: Construction, judged: _Judged) -> Assessment:
    answer, verdict, score, faults, _, syntax = judged
    messages = [*faults, *([syntax] if syntax else [])]
    does = None if verdict.equal else statement(verdict)
    if not verdict.equal:
        messages += _about_the_language(problem, judged, does)
    if score.reason or not faults:
        mention_gaps = problem.is_deterministic and not faults and not score.is_full
        messages += attempt(answer).remarks(mention_gaps)
    messages += worth_telling(answer.notes, is_wrong=not verdict.equal)
    examples = verdict.counterexamples
    exhibit = Exhibit(answer, examples[0].word if examples else None)
    return Assessment(score, messages, examples, verdict.fingerprint, exhibit, does or "")


def _about_the_language(problem: Construction, judged: _Judged, does: str | None) -> list[Message]:
    answer, verdict, repair = judged.answer, judged.verdict, judged.repair
    noun = problem.noun or answer.noun
    first, *more = counterexample_messages(verdict, noun)
    known = instructor_message(problem.known_mistake(verdict.dfa))
    if judged.syntax:
        return [first, *known]  # any other hint would be about a regex that was not meant
    on_word, hints, steps = attempt(answer).advice(
        verdict, repair, problem.reference.dfa, bool(does)
    )
    if steps:
        hints.append(to_fix(listing(steps)))
    return [first, *on_word, *more, *known, *observations(answer, verdict, noun, does), *hints]
