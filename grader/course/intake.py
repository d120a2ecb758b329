"""Reads a class's download, and chooses the gradebook file that goes with it."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.course.canvas import download as canvas
from grader.course.canvas.gradebook import CanvasImport, Export
from grader.course.downloads import LAYOUTS
from grader.course.gradebooks import Gradebook
from grader.course.moodle.gradebook import MoodleImport
from grader.course.moodle.worksheet import Worksheet
from grader.course.roster import Roster, read_roster
from grader.errors import Place, fault
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission.naming import Ids

IMPORTS = ("canvas.csv", "moodle.csv")  # every gradebook's file


class Platform(NamedTuple):
    """What the user said about the platform that the class is on."""

    layout: str | None = None  # by default, recognized from the names
    roster: Path | None = None  # the export of its gradebook
    worksheet: Path | None = None
    column: str | None = None  # the grade's heading


def read_class(
    assignment: Assignment, submissions: Path, platform: Platform, ours: list[Path]
) -> tuple[Roster, Gradebook | None]:
    worksheet = Worksheet(platform.worksheet, platform.column) if platform.worksheet else None
    export = Export(platform.roster) if platform.roster else None
    known = dict(LAYOUTS)
    if export:
        known["canvas"] = partial(canvas.read_download, enrolled=export.names)
    layouts = [each for name, each in known.items() if platform.layout in (None, name)]
    ids = Ids(each.id for each in assignment.problems)
    ours = [*ours, *filter(None, (platform.worksheet, platform.roster))]
    roster = read_roster(submissions, ids, layouts, bool(platform.layout), ours)
    if not roster.submissions:
        raise fault("usage", "there are no submissions here", Place(str(submissions)))
    if worksheet and roster.layout != "moodle":
        raise fault("usage", "--worksheet needs the submissions as Moodle's download has them")
    if export and roster.layout != "canvas":
        text = f"--roster is for Canvas's download, and this has the {roster.layout} layout"
        advice = "use --worksheet" if roster.layout == "moodle" else "drop it, or see --layout"
        raise fault("usage", f"{text}; {advice}", Place(str(submissions)))
    if roster.layout == "canvas":
        return roster, CanvasImport(assignment, platform.column, export)
    return roster, MoodleImport(assignment, worksheet, roster) if worksheet else None
