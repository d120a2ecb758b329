"""Grades a submission that has drawings beside what was typed and uploaded.

The two are searched apart. Together, the drawings would outrank an upload that is not named exactly
after its problem, and a stray state on the canvas would be graded in place of a finished file.
"""

import traceback

from grader.answers.formats.readers import Entry, place_of
from grader.errors import GraderError, fault
from grader.grading.assignment.assignment import Assignment
from grader.grading.grade import failed, grade_files, grade_found
from grader.grading.submission.archive import File
from grader.grading.submission.search import Found, find_answers
from grader.platforms.platform import Save
from grader.platforms.prairielearn.wording import DRAWN, can_be_drawn, for_drawings
from grader.problems.results.result import Result

# Faults that stand in for an answer where there is none, such as a photo named after the problem.
_NO_ANSWER = ("wrong-file", "empty-file", "unreadable")


def grade(assignment: Assignment, files: list[File], save: Save | None) -> Result:
    if all(file.name != DRAWN for file in files):
        return grade_files(assignment, files, save)
    try:
        found = _find(assignment, files)
    except Exception:
        return failed(assignment, traceback.format_exc())

    def save_so_far(result: Result) -> None:
        if save:
            save(for_drawings(assignment, result))

    return for_drawings(assignment, grade_found(assignment, found, save_so_far))


def _find(assignment: Assignment, files: list[File]) -> Found:
    drawn = find_answers([file for file in files if file.name == DRAWN], assignment)
    others = [file for file in files if file.name != DRAWN]
    found = find_answers(others, assignment) if others else Found()
    found.messages += drawn.messages
    for problem in filter(can_be_drawn, assignment.problems):
        if problem.id in drawn.entries:
            found.notes[problem.id] += drawn.notes[problem.id]
            _add(found, problem.id, drawn.entries[problem.id])
    return found


def _add(found: Found, name: str, drawing: Entry | GraderError) -> None:
    other = found.entries.get(name)
    if isinstance(other, GraderError) and other.messages[0].code in _NO_ANSWER:
        found.notes[name] += [each for each in other.messages if each.place]
        other = None
    if other is None:
        found.entries[name] = drawing
        return
    place = other.messages[0].place if isinstance(other, GraderError) else place_of(other)
    text = f"there is a drawing, and another answer in {place.file if place else 'a file'}; "
    text += "clear the drawing, or remove the other"
    found.entries[name] = fault("several-answers", text)
    found.rivals[name] = [drawing, *(found.rivals.get(name) or [other])]
