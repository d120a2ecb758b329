"""Each platform's output for a result. A new platform is a module and a line here."""

from collections.abc import Callable, Mapping

from grader.assignment.assignment import Assignment
from grader.platforms import autolab, gradescope, junit, prairielearn
from grader.platforms.common import as_json
from grader.result.result import Result

# The last argument holds pictures by problem id.
OUTPUTS: dict[str, Callable[[Assignment, Result, Mapping[str, str]], str]] = {
    "gradescope": lambda *arguments: as_json(gradescope.results(*arguments)),
    "prairielearn": lambda *arguments: as_json(prairielearn.results(*arguments)),
    "autolab": lambda assignment, result, _: autolab.output(assignment, result),
    "junit": lambda assignment, result, _: junit.report(result),
}
SHOW_PICTURES = ("gradescope", "prairielearn")
