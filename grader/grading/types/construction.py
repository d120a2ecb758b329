"""`dfa`, `nfa`, `regex` and `language`: build an automaton or regex for a language."""

from typing import cast

from grader.automata.canonical import canonical, fingerprint
from grader.automata.dfa import DFA
from grader.errors import Message, fault
from grader.formats.answer import IF_WRONG, Answer, Automaton, Expression
from grader.formats.readers import Entry, read_language
from grader.grading.constraints import broken_constraints, is_given, kind_faults
from grader.grading.credit.edits import Edit
from grader.grading.credit.policy import Repair, explanation, language_credit, percent
from grader.grading.credit.tree_edits import TreeEdit
from grader.grading.feedback import automaton as on_automaton
from grader.grading.feedback import regex as on_regex
from grader.grading.feedback.language import counterexample_messages, observations
from grader.grading.languages import refuse_tokens
from grader.grading.mistakes import instructor_credit, instructor_message, known_mistake
from grader.grading.problem import Problem
from grader.grading.result import Assessment, Exhibit
from grader.grading.verdict import Verdict, judge

_ABOUT_THE_WORD = ("run", "prefix")
_NOUNS = {"dfa": "DFA", "nfa": "NFA"}


def assess(problem: Problem, entry: Entry) -> Assessment:
    answer = read_language(entry, problem.reading)
    _refuse_other_form(problem, answer)
    language = answer.language(problem.limits)
    wrong_kind = [] if isinstance(language, DFA) else kind_faults(problem, answer)
    if problem.stated is None:
        dfa: DFA | None = canonical(language, problem.limits)
        assessment = _against_fingerprint(problem, cast(DFA, dfa))
    else:
        verdict = judge(language, problem.reference)
        dfa = verdict.dfa
        assessment = Assessment(True, 1.0, fingerprint=verdict.fingerprint)
        if not verdict.equal:
            assessment = _wrong_language(problem, answer, verdict)
    faults = wrong_kind or broken_constraints(problem, answer, dfa)
    if not assessment.correct and isinstance(answer, Automaton):
        mention_gaps = problem.type == "dfa" and not faults
        assessment.messages += on_automaton.mistyped_states(answer)
        assessment.messages += on_automaton.structure_notes(answer, mention_gaps)
    elif isinstance(answer, Automaton) and not faults:
        assessment.messages += on_automaton.structure_notes(answer, mention_gaps=False)
    if (faults or not assessment.correct) and is_given(problem, answer):
        share = problem.shares.given_back
        _rescore(
            assessment, share, faults, f"This is what was given, which earns {_amount(share)}."
        )
    elif faults:
        _apply_faults(problem, assessment, faults, bool(wrong_kind))
    assessment.messages += [
        n for n in answer.notes if n.code != IF_WRONG or assessment.counterexamples
    ]
    word = assessment.counterexamples[0].word if assessment.counterexamples else None
    assessment.exhibit = (
        Exhibit(answer.nfa, word=word)
        if isinstance(answer, Automaton)
        else Exhibit(regex=answer.regex)
    )
    return assessment


def _refuse_other_form(problem: Problem, answer: Answer) -> None:
    refuse_tokens(answer)
    if isinstance(answer, Expression) and problem.type in _NOUNS:
        wanted = "a DFA" if problem.type == "dfa" else "an NFA"
        raise fault(
            "wrong-kind", f"this is a regex, but the problem asks for {wanted}", answer.spot.place
        )
    if isinstance(answer, Automaton) and problem.type == "regex":
        text = "this is an automaton, but the problem asks for a regex"
        raise fault("wrong-kind", text, answer.spot.place)


def _against_fingerprint(problem: Problem, dfa: DFA) -> Assessment:
    if fingerprint(dfa, problem.salt) == problem.fingerprint:
        return Assessment(True, 1.0, fingerprint=fingerprint(dfa))
    message = Message("wrong-language", "This is not the language that was asked for.")
    return Assessment(False, 0.0, [message], fingerprint=fingerprint(dfa))


def _wrong_language(problem: Problem, answer: Answer, verdict: Verdict) -> Assessment:
    credit = language_credit(problem, answer, verdict)
    share, reasons = credit.share, credit.messages
    mistake = known_mistake(problem, verdict.dfa)
    if mistake and mistake.credit is not None:
        share, reasons = mistake.credit, [instructor_credit(mistake.credit)]
    is_regex = isinstance(answer, Expression)
    noun = "regex" if is_regex else _NOUNS.get(problem.type, "automaton")
    first, *more = counterexample_messages(verdict, noun)
    hints = _hints(problem, answer, verdict, credit.repair)
    messages = [
        first,
        *(hint for hint in hints if hint.code in _ABOUT_THE_WORD),
        *more,
        *instructor_message(mistake),
        *observations(problem, answer, verdict),
        *reasons,
        *(hint for hint in hints if hint.code not in _ABOUT_THE_WORD),
    ]
    return Assessment(False, share, messages, verdict.counterexamples, verdict.fingerprint)


def _hints(problem: Problem, answer: Answer, verdict: Verdict, repair: Repair) -> list[Message]:
    first = verdict.counterexamples[0]
    if isinstance(answer, Expression):
        changes = cast(list[TreeEdit], repair.edits)
        hints = on_regex.where_to_look(answer, first, changes, verdict.dfa)
        steps = [on_regex.describe_edit(answer, change) for change in changes]
    else:
        edits = cast(list[Edit], repair.edits)
        hints = on_automaton.run_messages(answer.nfa, first.word)
        hints += on_automaton.where_to_look(answer, first.word, edits, problem.reference.dfa)
        steps = [on_automaton.describe_edit(answer.nfa, edit) for edit in edits]
    return hints + [on_automaton.repair_message(steps)] * bool(steps)


def _amount(share: float) -> str:
    return percent(share) if share else "nothing"


def _rescore(assessment: Assessment, share: float, faults: list[Message], reason: str) -> None:
    """Replace the score and the sentence that explained it."""
    kept = [each for each in assessment.messages if not each.code.startswith("credit")]
    assessment.correct, assessment.share = False, share
    assessment.messages = [*faults, *kept, explanation(reason)]


def _apply_faults(
    problem: Problem, assessment: Assessment, faults: list[Message], is_wrong_kind: bool
) -> None:
    factor = problem.shares.wrong_kind if is_wrong_kind else problem.shares.broken_constraint
    what = (
        "the wrong kind of machine"
        if is_wrong_kind
        else "an answer that breaks a rule of the problem"
    )
    if assessment.correct:
        _rescore(
            assessment,
            factor,
            faults,
            f"The language is right, but {what} earns {_amount(factor)}.",
        )
    elif not (factor and assessment.share):
        if assessment.share:
            _rescore(
                assessment, 0.0, faults, f"The language is wrong too, and {what} earns nothing."
            )
        else:
            assessment.messages[:0] = faults
    else:
        assessment.share *= factor
        text = f"That is cut to {percent(assessment.share)}, "
        text += f"since {what} keeps {percent(factor)} of its credit."
        at = max(i for i, each in enumerate(assessment.messages) if each.code == "credit")
        assessment.messages.insert(at + 1, explanation(text))
        assessment.messages[:0] = faults
