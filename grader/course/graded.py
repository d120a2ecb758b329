"""What a worker sends back of one submission: only what the outputs need."""

import hashlib
from typing import NamedTuple

from grader.course.alike import Trait
from grader.course.marks.file import Row
from grader.problems.results.result import WAITING, Adjustment, Counterexample, Status

# Files for the review page. A name is made from the content, and is safe on any file system.
Attachments = dict[str, bytes]


class Mark(NamedTuple):
    """One answer, for the class report."""

    status: Status  # the grader's own, also where staff overruled it
    score: float
    fingerprint: str | None = None
    counterexample: Counterexample | None = None
    code: str = ""
    reason: str = ""
    entry: str = ""  # the answer as a language on one line of YAML
    heading: str = ""
    size: int = 0  # of the answer; a group shows the first of its smallest
    comment: str = ""  # from staff, for the student
    by_staff: bool = False  # whether they set the score
    graders_score: float = 0  # where they did
    is_astray: bool = False  # no answer was found, but a file that was not read may hold it
    set_aside: tuple[Row, ...] = ()  # staff's marks for an answer that has changed since

    @property
    def is_waiting(self) -> bool:
        """Whether its 0 only stands in for a score."""
        return self.status in WAITING and not self.by_staff

    @property
    def group(self) -> str:
        """The same for all wrong answers to a problem that make one mistake."""
        key = self.heading or self.reason
        if self.counterexample and self.fingerprint:
            key = self.fingerprint
        elif not self.heading and (self.status == "invalid" or self.fingerprint):
            key = f"{self.status} {self.code}"
        return hashlib.sha256(key.encode(errors="replace")).hexdigest()[:12]


class Returned(NamedTuple):
    """What one student gets back. A group's members differ only in what is added to the total."""

    score: float
    json: str
    page: str | None
    adjustments: tuple[Adjustment, ...] = ()


class Graded(NamedTuple):
    returned: list[Returned]  # for each of the submission's students
    marks: list[Mark]
    unused: dict[str, str]  # the files that gave no answer, and why
    items: list[str]  # the answers for the review page, as JSON
    attachments: Attachments
    traits: list[Trait]

    @property
    def score(self) -> float:
        return self.returned[0].score

    @property
    def adjustments(self) -> tuple[Adjustment, ...]:
        return self.returned[0].adjustments
