"""What a platform says about itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from grader.grading.assignment.assignment import Assignment
from grader.grading.grade import grade_files
from grader.grading.submission.archive import File
from grader.problems.results.result import Result


class Picture(NamedTuple):
    label: str
    url: str


Pictures = Mapping[str, Sequence[Picture]]  # by problem id
Files = dict[str, bytes]
Package = dict[Path, bytes]
Output = Callable[[Assignment, Result, Pictures], str]
Save = Callable[[Result], None]  # as in `grade_files`


class Ruling(NamedTuple):
    """What a platform's policies make of one submission, before it is graded."""

    output: Output
    refusal: str | None = None  # the whole output, if the submission is not to be graded


class Order(NamedTuple):
    """A bundle, and how the user wants it laid out."""

    files: Files
    assignment: Assignment
    output: Path
    answers: Callable[[Assignment], str]  # the model answers to the assignment, or to a part of it
    say: Callable[[str], None]  # tells the user of a wait or a doubt
    grading: str | None = None  # one of those in the platform's entry in `PLATFORMS`
    split: bool = False
    editor: str | None = None  # likewise one of the entry's


@dataclass(frozen=True, kw_only=True)
class Platform:
    output: Output
    shows_pictures: bool = False


@dataclass(frozen=True, kw_only=True)
class Autograder(Platform):
    """A platform that also runs the grader. Its module must import on a bare Python."""

    # Lays a bundle out at the path that the user gave. The same inputs give the same bytes.
    package: Callable[[Order], Package]
    upload_advice: str
    marking_advice: str  # how to set up the platform's own marking of written answers
    # Leaves out the platform's own files among the student's.
    handed_in: Callable[[list[File], Assignment], list[File]] = lambda files, assignment: files
    grade: Callable[[Assignment, list[File], Save | None], Result] = grade_files
    policies: Callable[[Assignment, Path], Ruling] | None = None  # given the submission's folder
    # What the policies read beside that folder, made up for a trial of the bundle.
    trial_files: Mapping[str, str] = field(default_factory=dict)
