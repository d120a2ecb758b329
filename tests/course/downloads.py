"""Runs `batch` on a download. As in test_gradebooks.py, a file's score tells whose work it was."""

from typing import NamedTuple

from grader.course.graded import Graded, Mark, Returned
from grader.course.intake import Platform, read_class
from grader.grading.assignment.load import load_assignment
from tests.course.test_batch import table
from tests.course.test_gradebooks import PROBLEMS, saved, worth
from tests.support import command, zipped


class Run(NamedTuple):
    out: object
    code: int
    said: str

    def rows(self, name):
        return table(self.out / name) if (self.out / name).exists() else []

    @property
    def totals(self):
        return {row[0]: int(row[1]) for row in self.rows("grades.csv")[1:]}

    @property
    def outcomes(self):
        return {row[0]: row[2] for row in self.rows("files.csv")[1:]}


def archive(course, files):
    """A number stands for a file of answers that is worth as much."""
    texts = {name: worth(each) if isinstance(each, int) else each for name, each in files.items()}
    return course.submission({"all.zip": zipped(texts)}) / "all.zip"


def run(course, files, *options, roster=None, problems=PROBLEMS):
    source = archive(course, files)
    out = source.parent / "out"
    if roster is not None:
        options = (*options, "--roster", saved(course, roster))
    result = command("batch", course.path(*problems), source, "-o", out, "--jobs", 1, *options)
    return Run(out, result.exit_code, result.stdout + result.stderr)


def intake(course, files, problems=PROBLEMS, **platform):
    """The roster and the gradebook, before any grading."""
    assignment = load_assignment(course.path(*problems))
    return read_class(assignment, archive(course, files), Platform(**platform), [])


def graded(*scores, comments=(), adjustments=()):
    said = dict(comments)
    marks = [Mark("incorrect", n, comment=said.get(at, "")) for at, n in enumerate(scores)]
    total = sum(scores) + sum(points for points, _ in adjustments)
    return Graded([Returned(total, "", None, tuple(adjustments))], marks, {}, [], {}, [])


def written(gradebook, folder):
    with (folder / gradebook.file).open("w", encoding="utf-8-sig", newline="") as file:
        gradebook.write(lambda name: file)
    return table(folder / gradebook.file)
