"""Judges a Turing machine: first all is decided, and then it is put in words."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

from grader.answers.turing.conventions import Convention, on_other_tapes, on_tape
from grader.answers.turing.written import WrittenTuring
from grader.errors import Level, Message, TooLargeError, remark
from grader.limits import Budget
from grader.phrases import plural
from grader.problems.credit import shares
from grader.problems.credit.turing.agreement import fingerprint
from grader.problems.credit.turing.policy import Merit
from grader.problems.credit.turing.repair import Repair
from grader.problems.languages.stated import Stated
from grader.problems.messages import worth_telling
from grader.problems.mistakes import Mistake, instructor_message, instructor_score
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.types.turing.rules import counted_states
from grader.problems.types.turing.wording import Wording, stopped_on, what_was_tried
from grader.theory.turing.examiner import Examiner, Findings, allowance
from grader.theory.turing.machine import Turing
from grader.theory.turing.simulator import Ending, Simulator
from grader.theory.turing.trial import Case

if TYPE_CHECKING:
    from grader.problems.types.turing.problem import BuildTuring

_STEPS_TO_A_STEP = 2  # a Turing machine's step takes about half as long as a budget's


@lru_cache(maxsize=32)  # a model answer is graded several times as an assignment is checked
def _examine(problem: "BuildTuring", machine: Turing) -> Findings:
    steps = _STEPS_TO_A_STEP * problem.limits.steps
    return Examiner(Simulator(machine), problem.own_rules.task).examine(problem.trial, steps)


def assess(problem: "BuildTuring", answer: WrittenTuring) -> Assessment:
    rules, given = problem.own_rules, problem.given_machine
    if given and rules.tape and given.machine.is_one_way != rules.is_one_way:
        # The task is to change the tape, so a tool's own tape cannot stand in for the problem's.
        answer = on_tape(replace(answer, is_tape_fixed=False), rules.tape)
    found = _examine(problem, answer.machine)
    other = _right_on_another_tape(problem, answer, found)
    if other and _is_as_asked(problem, other.answer):
        answer, found, other = other.answer, Findings([], [], 0), None
    if found.is_right:
        score, repair, mark = FULL, Repair(), problem.fingerprint
    else:
        score, repair, mark = _merit(problem, answer, found, other)
    mistake = _known_mistake(problem, answer) if found.wrong and not other else None
    score = instructor_score(mistake) or score
    # Where the slip itself broke a rule, it is not paid for twice.
    faults = rules.faults(answer)
    is_broken = bool(faults) and not repair.keeps_rules
    if is_broken and _is_no_better(problem, answer):
        score = shares.no_nearer_to_the_rules(problem)
    elif is_broken:
        score = shares.with_a_broken_rule(problem, score)
    advice = [*instructor_message(mistake), *repair.messages]
    score = replace(score, is_unsure=score.is_unsure and not mistake)
    return replace(_worded(problem, answer, found, score, faults, advice), fingerprint=mark)


def _merit(
    problem: "BuildTuring", answer: WrittenTuring, found: Findings, other: Convention | None
) -> Merit:
    """Raises if nothing shows that the machine is wrong."""
    if not found.wrong:
        # A stray move may start an endless branch. That is a slip, and known to break a rule.
        has_stray = problem.own_rules.deterministic and any(answer.machine.clashes())
        if has_stray and (merit := problem.policy.merit(answer, found)).repair.keeps_rules:
            return merit
        raise TooLargeError(
            *_undecided(found, problem.own_rules.halts), *problem.own_rules.faults(answer)
        )
    if other is None:
        return problem.policy.merit(answer, found)
    reason = "it would be right under another convention of tape"
    score = shares.partial(problem, problem.shares.one_edit, reason)
    if _was_given_for_that_tape(problem, other.answer):
        score = shares.given_back(problem, "what was given is right on that tape too")
    text = f"Your machine is right {other.assumes}. But here {other.in_fact}."
    return Merit(score, Repair(messages=(Message("reread", text),)), fingerprint(other.assumes))


def _right_on_another_tape(
    problem: "BuildTuring", answer: WrittenTuring, found: Findings
) -> Convention | None:
    for other in () if found.is_right else on_other_tapes(answer):
        examiner = problem.own_rules.examiner(other.answer)
        case = (found.wrong or found.stopped)[0].case
        if examiner.attempt(case, 64 * allowance(case.word))[0]:
            again = examiner.examine(problem.trial, problem.limits.steps // 2, is_impatient=True)
            if again.is_right:
                return other
    return None


def _is_as_asked(problem: "BuildTuring", other: WrittenTuring) -> bool:
    """A file's tool may fix one tape, while the student wrote for the problem's."""
    is_one_way = problem.own_rules.is_one_way
    return other.machine.is_one_way == is_one_way and other.machine.before != ("",)


def _was_given_for_that_tape(problem: "BuildTuring", other: WrittenTuring) -> bool:
    """Whether the task is to carry `given` over to another kind of tape."""
    given = problem.given_machine
    if given is None:
        return False
    is_one_way, before = other.machine.is_one_way, other.machine.before
    found = _examine(problem, replace(given.machine, is_one_way=is_one_way, before=before))
    return found.is_right


def _undecided(found: Findings, must_halt: bool) -> tuple[Message, Message]:
    more = len(found.stopped) - 1
    also = f", and likewise on {plural(more, 'other string')}" if more else ""
    vague = "no string showed this machine wrong, but it used up its steps on some (limit: steps)"
    text = f"It {stopped_on(found.stopped[0])}{also}. "
    text += f"Whether it would {'halt' if must_halt else 'accept'} in the end is not known."
    return (
        Message("too-large", vague, limit="steps"),
        remark("stopped", text, None, Level.COUNTEREXAMPLE),
    )


def _known_mistake(problem: "BuildTuring", answer: WrittenTuring) -> Mistake[Stated] | None:
    """One that gives the same result on every word that is tried."""
    examiner = replace(problem.own_rules, halts=False).examiner(answer)
    for each in problem.mistakes:
        expect, budget = problem.expectation(each.language), Budget(problem.limits.credit_steps)
        with suppress(TooLargeError):
            for word, _ in problem.trial.cases:
                is_same, outcome = examiner.attempt(
                    Case(word, expect(word, budget)), budget.left // 50
                )
                budget.spend(outcome.work // _STEPS_TO_A_STEP)
                if not is_same:
                    break
            else:
                return each
    return None


def _is_no_better(problem: "BuildTuring", answer: WrittenTuring) -> bool:
    """Whether the task is to bring `given` within the rules, and this is no nearer to any."""
    given, rules = problem.given_machine, problem.own_rules
    if given is None or not (theirs := {each.code for each in rules.faults(given)}):
        return False
    is_smaller = "too-many-states" in theirs and counted_states(answer) < counted_states(given)
    return theirs <= {each.code for each in rules.faults(answer)} and not is_smaller


def _worded(
    problem: "BuildTuring",
    answer: WrittenTuring,
    found: Findings,
    score: Score,
    faults: list[Message],
    advice: list[Message],
) -> Assessment:
    examiner = problem.own_rules.examiner(answer)
    wording, messages, heading = Wording(answer, examiner), faults.copy(), ""
    if found.wrong:
        messages += wording.wrong(found)
        if not (answer.machine.accepting or examiner.any_stop_counts):
            heading = "has no accepting state"
            how = 'mark one, or in turingmachine.io call it "accept"'
            messages.append(Message("no-accepting", f"It has no accepting state; {how}."))
        messages += advice
    elif found.stopped:
        text = f"It {stopped_on(found.stopped[0])}."
        messages += [Message("stopped", text, level=Level.COUNTEREXAMPLE), *advice]
    else:
        tried = what_was_tried(problem.trial, problem.inputs is not None)
        messages.append(Message("checked", f"Your Turing machine is right on {tried}."))
    if answer.machine.before or answer.machine.is_one_way != problem.own_rules.is_one_way:
        messages.append(Message("conventions", f"As it was read, it has {answer.conventions}."))
    messages += worth_telling(answer.notes, is_wrong=bool(found.wrong))
    examples = [wording.counterexample(miss) for miss in found.wrong]
    first = found.wrong[0] if found.wrong else None
    word = first.case.word if first and first.outcome.ending is not Ending.STOPPED else None
    return Assessment(score, messages, examples, None, Exhibit(answer, word), heading)
