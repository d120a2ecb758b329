"""Finds an instructor's mistakes before students do."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grader.assignment.assignment import Assignment, Sample
from grader.assignment.load import contradictions
from grader.authoring.solutions import Solution, answers_file, solve
from grader.automata.compare import difference
from grader.automata.fooling import fewest_nfa_states
from grader.automata.product import first_words, telling_words
from grader.errors import Message, TooLargeError
from grader.formats.common.answer import IF_WRONG, Automaton, Expression
from grader.grading.grade import grade, grade_files
from grader.limits import Budget
from grader.phrases import listing, number, plural, quote, show_word
from grader.problem.problem import Problem, Stated
from grader.problem_types.common.spelling import READ_AS, near_twins
from grader.problem_types.lexer.reading import from_rules, rule_notes
from grader.regex.dialects import UNIX
from grader.regex.scanner import scanner_for
from grader.submission.archive import held

_WORDS = 5


class Overview(NamedTuple):
    """What a problem's language looks like, for the instructor to recognize."""

    problem: Problem
    states: int | None  # of the minimal complete DFA; None past the limit
    has_trap: bool
    inside: list[str]
    outside: list[str]


class Findings(NamedTuple):
    overviews: list[Overview]
    faults: list[Message]
    warnings: list[Message]
    solutions: dict[str, Solution]


def check(assignment: Assignment, folder: Path) -> Findings:
    """`folder` is where the assignment lies, and its samples with it."""
    found = Findings([], [], [], {})
    for problem in assignment.problems:
        if problem.stated is None:
            text = "this is a self-check file, with no reference to check or to grade by"
            return Findings([], [Message("self-check", text, problem.place)], [], {})
        found.overviews.append(_overview(problem))
        known = len(found.faults)
        for rule in (contradictions, _second_references, _trivial, _plus, _mistakes, _impossible):
            try:
                found.faults.extend(rule(problem))
            except TooLargeError:
                text = f"{quote(problem.id)} is too large for some of the checks"
                found.warnings.append(Message("unchecked", text, problem.place))
        found.warnings.extend(_doubts(problem))
        if len(found.faults) == known and (solution := solve(problem)):
            found.solutions[problem.id] = solution
    found.warnings.extend(_unmet(assignment, found.solutions))
    for sample in assignment.samples:
        _check_sample(assignment, sample, folder, found)
    return found


def _overview(problem: Problem) -> Overview:
    dfa = problem.reference.dfa
    if dfa is None:
        return Overview(problem, None, False, [], [])
    inside = telling_words(dfa, bool, _WORDS)
    outside = telling_words(dfa, lambda label: not label, _WORDS)
    return Overview(problem, dfa.state_count, dfa.trap() is not None, inside, outside)


def _differ(a: Stated, b: Stated) -> str | None:
    if a.dfa and b.dfa and a.dfa == b.dfa:
        return None
    first, second = (a.dfa, b.dfa) if a.rules and a.dfa and b.dfa else (a.language, b.language)
    return difference(first, second, a.limits.steps)


def _second_references(problem: Problem) -> Iterator[Message]:
    for other in problem.also:
        if (word := _differ(problem.reference, other)) is not None:
            inside = [each.language.accepts(word) for each in (other, problem.reference)]
            does = (
                "gives another token to" if all(inside) else "accepts" if inside[0] else "rejects"
            )
            text = f"this differs from the reference of {quote(problem.id)}: "
            text += f"it {does} {show_word(word)}"
            yield Message("also-differs", text, other.place)


def _trivial(problem: Problem) -> Iterator[Message]:
    dfa = problem.reference.dfa
    if dfa and dfa.state_count == 1 and not problem.trivial and problem.type != "counterexample":
        kind = "universal: it accepts every word" if dfa.labels[0] else "empty: it accepts no word"
        text = (
            f'the reference of {quote(problem.id)} is {kind}; if that is meant, add "trivial: true"'
        )
        yield Message("trivial-reference", text, problem.reference.place)


def _plus(problem: Problem) -> Iterator[Message]:
    """Over ASCII or Unicode nobody means union by +, so there the default is safe."""
    if problem.states_syntax or scanner_for(UNIX, problem.alphabet).like_python:
        return
    pending = [
        problem.reference,
        problem.given,
        *problem.also,
        *(m.language for m in problem.mistakes),
    ]
    for stated in pending:
        pending += stated.parts if stated else ()
        for written in (
            [stated.written, *(rule.expression for rule in stated.rules)] if stated else ()
        ):
            if not isinstance(written, Expression) or written.dialect is not UNIX:
                continue
            for start, end in written.regex.shorthands:
                if written.regex.text[start:end] == "+":
                    text = (
                        '"+" is read as one or more here; say which you mean, with "regex_syntax: '
                        'unix" (one or more) or "regex_syntax: textbook" (union)'
                    )
                    yield Message("plus-unstated", text, written.locate(start, end))
                    return


def _mistakes(problem: Problem) -> Iterator[Message]:
    for index, mistake in enumerate(problem.mistakes):
        language = mistake.language
        if _differ(problem.reference, language) is None:
            text = (
                f"this mistake equals the reference of {quote(problem.id)}, so it is a right answer"
            )
        elif language.dfa is None:
            text = "this mistake's DFA is past the limit, so no answer can be matched to it"
        elif any(earlier.language.dfa == language.dfa for earlier in problem.mistakes[:index]):
            text = "an earlier mistake has the same language, so this one is never used"
        else:
            continue
        yield Message("useless-mistake", text, language.place)


def _impossible(problem: Problem) -> Iterator[Message]:
    rules, dfa = problem.constraints, problem.reference.dfa

    def unmet(key: str, reason: str) -> Message:
        text = f"no answer to {quote(problem.id)} can be right: {reason}"
        return Message("impossible", text, problem.key_places.get(key, problem.place))

    given = problem.given if problem.type == "counterexample" else None
    if given and _differ(given, problem.reference) is None:
        yield unmet("given", '"given" and "reference" are the same language')
    if dfa is None:
        return
    if rules.max_states is not None:
        live = max(dfa.state_count - (dfa.trap() is not None and not rules.complete), 1)
        fewest = live if problem.type == "dfa" else fewest_nfa_states(dfa)
        if fewest > rules.max_states:
            needs = f"it takes at least {plural(fewest, 'state')}"
            yield unmet("max_states", f"{needs}, and max_states is {rules.max_states}")
    if rules.max_length is not None:
        # Without counts, a regex of n symbols gives an NFA of n + 1 states; any has a symbol.
        is_basic = rules.operators == "basic"
        shortest = max(fewest_nfa_states(dfa) - 1 if is_basic else 1, min(dfa.state_count - 2, 2))
        if shortest > rules.max_length:
            needs = f"it takes at least {plural(shortest, 'character')}"
            yield unmet("max_length", f"{needs}, and max_length is {rules.max_length}")
    for kind, wanted in (("in", True), ("outside", False)) if problem.type == "words" else ():
        if (have := len(list(first_words(dfa, wanted.__eq__, problem.count)))) < problem.count:
            yield unmet(
                "count",
                f"count is {problem.count}, with {plural(have, 'word')} {kind} the language",
            )


def _doubts(problem: Problem) -> Iterator[Message]:
    reference = problem.reference
    if reference.rules:
        yield from rule_notes(
            from_rules(reference.rules, problem.reading, Budget(problem.limits.steps))
        )
    if problem.type == "words" and problem.examples:
        text = (
            f"students see the examples of {quote(problem.id)}, and can hand them back as answers"
        )
        yield Message("examples-shown", text, problem.examples[0].place)
    for stated in (reference, problem.given):
        notes = stated.written.notes if stated and stated.written else ()
        yield from (note for note in notes if note.code != IF_WRONG)
    yield from _slips(problem)
    if reference.dfa is None:
        text = f"the DFA of {quote(problem.id)} is past the limit, so there is no partial credit"
        yield Message("too-large", text, reference.place)


def _slips(problem: Problem) -> Iterator[Message]:
    """A reference is never reinterpreted, so what would be forgiven a student is pointed out."""
    pending = [problem.reference, *problem.also, *([problem.given] if problem.given else [])]
    for stated in pending:
        pending += stated.parts
    shown = problem.given and problem.given.place
    for stated in {each.place: each for each in pending}.values():
        machine = stated.written
        if not isinstance(machine, Automaton):
            continue
        yield from near_twins(machine)
        names, reached = machine.nfa.names, set(machine.nfa.reachable_states())
        lost = [state for state in range(len(names)) if state not in reached]
        if lost and stated.place != shown:  # in `given` they may be part of the exercise
            text = f"no word reaches {listing([quote(names[state]) for state in lost], 'or')}"
            text += f" in the reference of {quote(problem.id)}"
            yield Message("unreachable", text, machine.state_spots[lost[0]].place)


def _unmet(assignment: Assignment, solutions: dict[str, Solution]) -> Iterator[Message]:
    """Grade our own best answers. The smallest NFA or regex is hard to find, so this only warns."""
    for problem in assignment.problems:
        if problem.id not in solutions:
            continue
        text = answers_file({problem.id: solutions[problem.id]})
        result = grade_files(assignment, [held("solutions.yaml", text.encode())])
        (own,) = (each for each in result.problems if each.id == problem.id)
        if own.status != "correct":
            reason = own.messages[0].text.rstrip(".")
            text = f"no full-marks answer to {quote(problem.id)} was found (the best: {reason})"
            yield Message("unmet", f'{text}; if you have one, put it under "also"', problem.place)


def _check_sample(assignment: Assignment, sample: Sample, folder: Path, found: Findings) -> None:
    name, path = quote(sample.file), folder / sample.file
    if not path.exists():
        found.faults.append(Message("sample", f"there is no file {name}", sample.place))
        return
    result = grade(assignment, path)
    if abs(result.score - sample.score) <= 0.005:
        return
    text = f"{name} scores {number(result.score)}, not {number(sample.score)}"
    # A format 1 score may date from before partial credit was corrected, and names forgiven.
    has_slips = any(
        each.status != "correct" or any(message.code == READ_AS for message in each.messages)
        for each in result.problems
    )
    if assignment.format == 1 and has_slips:
        text += "; the rules for credit have changed since version 1.0, so record the new score"
        found.warnings.append(Message("sample", text, sample.place))
    else:
        found.faults.append(Message("sample", text, sample.place))
