"""Finds an instructor's mistakes before students do."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from grader.authoring.solutions import answers_file, solve
from grader.errors import GraderError, Message, TooLargeError, located
from grader.grading.assignment.assignment import Assignment, Sample
from grader.grading.grade import grade, grade_files
from grader.grading.submission.archive import held
from grader.phrases import number, quote
from grader.problems.language_problem import LanguageProblem
from grader.problems.problem import Check, Problem
from grader.problems.solution import Solution
from grader.problems.types.common.own_answers import copying_faults
from grader.problems.types.common.rereading import READ_AS


class Findings(NamedTuple):
    faults: list[Message]
    warnings: list[Message]
    solutions: dict[str, Solution]


def check(assignment: Assignment, folder: Path) -> Findings:
    """`folder` is where the assignment lies, and its samples with it."""
    found = Findings([], list(assignment.warnings), {})
    for problem in assignment.problems:
        if not problem.has_key:
            text = "this is a self-check file, with no reference to check or to grade by"
            return Findings([Message("self-check", text, problem.place)], [], {})
        known = len(found.faults)
        rules: list[Check] = [*problem.checks(), partial(_wrong_model_answer, problem)]
        for rule in rules:
            try:
                found.faults.extend(rule())
            except TooLargeError:
                text = f"{quote(problem.id)} is too large for some of the checks"
                found.warnings.append(Message("unchecked", text, problem.place))
        found.warnings.extend(problem.warnings())
        if len(found.faults) == known and not problem.by_hand:
            found.solutions[problem.id] = solve(problem)
            # An assignment that was saved in format 1 must still check and package.
            (found.warnings if assignment.format == 1 else found.faults).extend(_copied(problem))
    found.warnings.extend(_unmet(assignment, found.solutions))
    for sample in assignment.samples:
        _check_sample(assignment, sample, folder, found)
    # The parts of a group repeat what is said of the language that they share.
    return found._replace(warnings=list(dict.fromkeys(found.warnings)))


def _wrong_model_answer(problem: Problem) -> list[Message]:
    node = problem.own_answer
    if node is None:
        return []
    text = f"this model answer to {quote(problem.id)} does not earn full marks"
    try:
        assessment = problem.assess(node)
    except GraderError as error:
        return list(located(error, node.place).messages)
    if assessment.score.is_full:
        return []
    why = [*assessment.messages, *assessment.score.messages()][0]
    return [Message("wrong-solution", text, node.place), why]


def _copied(problem: Problem) -> list[Message]:
    """The first thing on the sheet that is a right answer as it stands."""
    if not isinstance(problem, LanguageProblem):
        return []
    with suppress(TooLargeError):
        return list(islice(copying_faults(problem, problem.copies()), 1))
    return []


def _unmet(assignment: Assignment, solutions: dict[str, Solution]) -> Iterator[Message]:
    """Grade our own best answers. The smallest NFA or regex is hard to find, so this only warns."""
    for problem in assignment.problems:
        if problem.id not in solutions:
            continue
        if not solutions[problem.id].document:
            text = f"the answer key has no model answer to {quote(problem.id)}, but grading does "
            text += "not need one; to add one, write solution: {answer: …}"
            yield Message("unmet", text, problem.place)
            continue
        text = answers_file({problem.id: solutions[problem.id]})
        result = grade_files(assignment, [held("solutions.yaml", text.encode())])
        (own,) = (each for each in result.problems if each.id == problem.id)
        if own.status != "correct":
            text = f"no full-marks answer to {quote(problem.id)} was found; "
            text += f'if you have one, put it under "also". Of the best: {own.messages[0].text}'
            yield Message("unmet", text, problem.place)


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
    earns_more = sample.score < result.score < result.automatic.max_score
    if earns_more or (assignment.format == 1 and has_slips):
        text += "; the rules for credit may have changed, so record the new score"
        found.warnings.append(Message("sample", text, sample.place))
    else:
        found.faults.append(Message("sample", text, sample.place))
