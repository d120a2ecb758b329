"""What an instructor is told about a `turing` problem, and its model answer."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from grader.answers.conversions.steps import Step
from grader.answers.turing.configurations import shown_cells
from grader.answers.turing.written import WrittenTuring
from grader.errors import Message, TooLargeError, fault
from grader.limits import Budget
from grader.phrases import listing, plural, printable, quote, shorten, show_word
from grader.problems.languages import tested
from grader.problems.languages.operations import in_english
from grader.problems.messages import trivial_reference
from grader.problems.results.result import Exhibit
from grader.problems.solution import Solution, without_alphabet
from grader.problems.types.common.own_answers import first_with_full_marks
from grader.problems.types.turing.wording import what_was_tried
from grader.theory.turing.examiner import Examiner, Task
from grader.theory.turing.machine import Symbols, from_dfa
from grader.theory.turing.trial import LONG_ENOUGH

if TYPE_CHECKING:
    from grader.problems.types.turing.problem import BuildTuring

_WORDS_SHOWN, _LONGEST_SHOWN = 5, 4
_WORDS_LOOKED_AT = 200


def validate(problem: "BuildTuring") -> None:
    tested.all_symbols(problem.alphabet, problem.place)
    if problem.inputs:
        tested.refuse_mute(problem.inputs)
    if not problem.own_rules.output:
        for stated in (problem.reference, *problem.also):
            tested.refuse_mute(stated)
        return
    place = problem.key_places["output"]
    if not problem.own_rules.deterministic:
        raise fault("assignment", 'a machine with an "output" must be deterministic', place)
    for stated in (problem.reference, *problem.also, *(e.language for e in problem.mistakes)):
        if not stated.turing or any(stated.turing.machine.clashes()):
            text = 'with "output", this must be a deterministic Turing machine: {turing: …}'
            raise fault("assignment", text, stated.place)


def about_inputs(problem: "BuildTuring") -> list[str]:
    """Only conditions are put into words. Otherwise the prompt has to say which they are."""
    if problem.inputs is None:
        return []
    that = None if problem.inputs.tested else in_english(problem.inputs, lambda _: None)
    which = f"that {that.many}" if that else "of the form that the problem describes"
    return [f"It is tried only on strings {which}."]


def _turned(problem: "BuildTuring", word: str, output: Symbols | None) -> str:
    shown = "rejected" if output is None else shown_cells(output, problem.alphabet) or "ε"
    return printable(f"{shorten(word, 30) or 'ε'} → {shorten(shown, 60)}")


def example_outputs(problem: "BuildTuring") -> list[str]:
    found = [_turned(problem, each.word, problem.result(each.word)) for each in problem.examples]
    return [f"For example: {listing(found, most=100)}."] if found else []


def triviality(problem: "BuildTuring") -> Iterator[Message]:
    results = {case.expected for case in problem.trial.all_cases}
    if len(results) == 1:
        does = "gives one output for" if problem.own_rules.output else "accepts"
        does = f"{'rejects' if None in results else does} every string that is tried"
        yield trivial_reference(problem.id, does, problem.reference.place)


def overview(problem: "BuildTuring", of_the_language: Callable[[], list[str]]) -> list[str]:
    trial, device = problem.trial, problem.reference.device
    if problem.own_rules.output and device:
        changed = [case for case in trial.cases if case.expected != tuple(case.word)]
        some = (changed or trial.cases)[: 3 * _WORDS_SHOWN : 3]
        lines = [device.summary, ", ".join(_turned(problem, *case) for case in some)]
    else:
        lines = of_the_language()
    tried = what_was_tried(trial, problem.inputs is not None)
    longest = plural(trial.longest_member, "symbol")
    return [*lines, f"checked on {tried}", f"of those, the longest that is accepted has {longest}"]


def warnings(problem: "BuildTuring") -> Iterator[Message]:
    try:
        trial, name, place = problem.trial, quote(problem.id), problem.reference.place
    except TooLargeError as error:
        yield from error.messages
        return
    if trial.unsettled:
        text = f"the reference of {name} was stopped on {show_word(trial.unsettled[0])}, "
        yield Message("unsettled", f"{text}so such strings are not tried", place)
    is_searched = any(each and each.tested for each in (problem.reference, problem.inputs))
    has_few_inputs = bool(problem.inputs and not problem.inputs.tested) and not any(
        len(case.word) >= LONG_ENOUGH for case in trial.cases
    )
    if is_searched and trial.longest_member < LONG_ENOUGH and not has_few_inputs:
        text = f"the longest string that {name} tries and accepts has "
        text += f"{plural(trial.longest_member, 'symbol')}; if there are longer ones, give a "
        text += 'pattern under "also" or "inputs", or raise "steps" under "limits"'
        yield Message("short-reach", text, place)
    yield from _ignored_output(problem)


def _ignored_output(problem: "BuildTuring") -> Iterator[Message]:
    """`from_head` reads up to the next blank, which may not be all that the instructor meant."""
    written = problem.reference.turing
    if not written or problem.own_rules.output != "from_head":
        return
    whole = Examiner(written.simulator, Task(output="tape"))
    for word, output in problem.trial.cases[:_WORDS_LOOKED_AT]:
        tape = whole.expect(word, Budget(problem.limits.steps))
        if tape and output is not None and not (output and tape[-len(output) :] == output):
            left, kept = (quote(shown_cells(each, problem.alphabet)) for each in (tape, output))
            text = f"on {show_word(word)} the reference of {quote(problem.id)} leaves {left}, "
            text += f'of which only {kept} counts; "output: tape" would take all of it'
            yield Message("output-ignored", text, problem.key_places["output"])
            return


def _models(problem: "BuildTuring") -> Iterator[tuple[WrittenTuring, list[Step]]]:
    languages = (problem.reference, *problem.also)
    yield from ((e.turing, []) for e in languages if e.turing)
    for dfa in filter(None, (each.dfa for each in languages)):
        machine = from_dfa(dfa, tested.all_symbols(problem.alphabet, problem.place))
        text = (
            "It moves right through the string as the minimal DFA would, and decides at the blank."
        )
        spot = problem.reference
        made = WrittenTuring(machine, alphabet=problem.alphabet, limits=problem.limits, spot=spot)
        yield made, [Step("The language is regular", [text])]


def solve(problem: "BuildTuring") -> Solution:
    """A machine is not made from a pattern or a grammar: it would teach nothing."""
    return first_with_full_marks(problem, (_solution(problem, *each) for each in _models(problem)))


def _solution(problem: "BuildTuring", answer: WrittenTuring, steps: list[Step]) -> Solution:
    document = without_alphabet(answer.document())

    def work() -> list[Step]:
        words = [word for word, result in problem.trial.cases if result is not None and word]
        short = [word for word in words if len(word) <= _LONGEST_SHOWN]
        words = [max(short, key=lambda word: (len(set(word)), len(word)))] if short else words[:1]
        return [*steps, *(Step(f"On {show_word(word)}", [answer.account(word)]) for word in words)]

    return Solution(document, Exhibit(answer), work)
