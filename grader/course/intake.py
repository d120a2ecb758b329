"""Reads a class's download, and chooses the gradebook file that goes with it."""

from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from grader.course.blackboard.gradebook import BlackboardImport
from grader.course.brightspace.gradebook import BrightspaceImport
from grader.course.canvas import download as canvas
from grader.course.canvas.gradebook import CanvasImport, Export
from grader.course.downloads import LAYOUTS
from grader.course.gradebooks import Gradebook
from grader.course.lookalikes import looks_like
from grader.course.moodle.gradebook import MoodleImport
from grader.course.moodle.worksheet import Worksheet
from grader.course.roster import Roster, read_roster
from grader.errors import Place, fault
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission.naming import Ids

# Every gradebook's file.
IMPORTS = ("canvas.csv", "moodle.csv", "blackboard.csv", "brightspace.csv")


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
    known = dict(LAYOUTS)
    read_export = cache(Export)  # only once the download is known to be Canvas's
    if export := platform.roster:
        known["canvas"] = partial(canvas.read_download, enrolled=lambda: read_export(export).names)
    layouts = [each for name, each in known.items() if platform.layout in (None, name)]
    ids = Ids((p.id for p in assignment.problems), (p.id for p in assignment.problems if p.by_hand))
    ours = [*ours, *filter(None, (platform.worksheet, platform.roster))]
    roster = read_roster(submissions, ids, layouts, bool(platform.layout), ours)
    if not roster.submissions:
        raise fault("usage", "there are no submissions here", Place(str(submissions)))
    if worksheet and roster.layout != "moodle":
        raise fault("usage", "--worksheet needs the submissions as Moodle's download has them")
    if roster.layout == "canvas":
        enrolled = read_export(export) if export else None
        return roster, CanvasImport(assignment, platform.column, enrolled)
    if export and roster.layout == "blackboard":
        return roster, BlackboardImport(assignment, export, platform.column, roster)
    if export and roster.layout == "brightspace":
        return roster, BrightspaceImport(assignment, export, platform.column, roster)
    if export:
        text = "--roster is for the downloads of Canvas, Blackboard and Brightspace"
        advice = "use --worksheet" if roster.layout == "moodle" else "drop it, or see --layout"
        text += f", and this has the {roster.layout} layout; {advice}"
        raise fault("usage", text, Place(str(submissions)))
    if worksheet:
        return roster, MoodleImport(assignment, worksheet, roster)
    roster.warnings += _warnings(roster, platform)
    return roster, None


def _warnings(roster: Roster, platform: Platform) -> list[str]:
    """With no gradebook to hold a grade back from, a doubt must still be told."""
    warnings = [
        f"Check the grade of {each.students[0].name}: {each.doubt}."
        for each in roster.submissions
        if each.doubt
    ]
    if roster.layout == "plain" and not platform.layout:
        names = (each.listed_as.name for each in roster.submissions)
        if other := next(filter(None, map(looks_like, names)), None):
            warnings.append(
                f"Some names are like those that {other} gives, but each file or folder was "
                "taken as a student; see --layout."
            )
    return warnings
