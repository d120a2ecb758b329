"""Gradescope: a zip with two scripts at its top."""

from pathlib import Path

from grader.grading.assignment.assignment import Assignment
from grader.platforms.common import as_json
from grader.platforms.gradescope import policy
from grader.platforms.gradescope.results import results
from grader.platforms.packing import as_zip, script
from grader.platforms.platform import Autograder, Files, Package

_HERE = Path(__file__).parent
_ON_TIME = "2000-01-01T00:00:00+00:00"


def _package(files: Files, assignment: Assignment, output: Path) -> Package:
    scripts = {name: script(_HERE / name) for name in ("setup.sh", "run_autograder")}
    return {output: as_zip(scripts | files)}


PLATFORM = Autograder(
    output=lambda assignment, result, pictures: as_json(results(assignment, result, pictures)),
    shows_pictures=True,
    package=lambda order: _package(order.files, order.assignment, order.output),
    upload_advice="Upload it under Configure Autograder.",
    marking_advice="Enable manual grading in the settings, and add those to the outline.",
    policies=policy.ruling,
    trial_files={
        policy.METADATA: as_json({"created_at": _ON_TIME, "assignment": {"due_date": _ON_TIME}})
    },
)
