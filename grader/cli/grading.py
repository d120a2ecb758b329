"""`grade` and `batch`."""

import gc
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.shared import (
    EXISTING,
    EXISTING_FILE,
    assignment_argument,
    emit,
    folder_option,
    output_option,
    refuse_overwriting,
    say,
)
from grader.phrases import listing, plural, printable
from grader.platforms import PLATFORMS, load_platform

if TYPE_CHECKING:
    from grader.course.summary import Summary
    from grader.grading.assignment.assignment import Assignment
    from grader.problems.results.result import Result

FORMATS = ("terminal", "json", "html", *PLATFORMS)
_BY_SUFFIX = {".json": "json", ".html": "html"} | {
    entry.suffix: name for name, entry in PLATFORMS.items() if entry.suffix
}


@click.command()
@assignment_argument
@click.argument("submission", type=EXISTING)
@click.option(
    "--format",
    "form",
    type=click.Choice(FORMATS),
    help="Default: terminal, or what the output's extension suggests.",
)
@output_option
@click.option(
    "--fail-under",
    type=click.FloatRange(0, 100),
    metavar="PERCENT",
    help="Exit with 1 below this score. Written answers are left out.",
)
def grade(
    assignment: Path,
    submission: Path,
    form: str | None,
    output: Path | None,
    fail_under: float | None,
) -> None:
    """Grade one student's file, folder or zip."""
    import grader

    refuse_overwriting(output, assignment, submission)
    loaded = grader.load_assignment(assignment)
    result = grader.grade(loaded, submission)
    form = form or _BY_SUFFIX.get(output.suffix.lower() if output else "", "terminal")
    if form == "terminal" and output is None:
        from grader.render import terminal, text

        terminal.show(text.report_lines(result))
    else:
        emit(_rendered(form, loaded, result), output)
    for note in dict.fromkeys(
        problem.staff_note for problem in result.problems if problem.staff_note
    ):
        say(f"{note}\nThis is a bug in automata-grader.")
    possible = result.automatic.max_score
    if fail_under is not None and 100 * result.score < fail_under * possible - 1e-6:
        sys.exit(1)


def _rendered(form: str, assignment: "Assignment", result: "Result") -> str:
    if form == "json":
        return json.dumps(result.to_dict(), indent=2, ensure_ascii=False) + "\n"
    if form == "terminal":
        from grader.render.text import plain, report_lines

        return plain(report_lines(result))
    if form == "html":
        from grader.render.pages import result_page

        return result_page(result)
    from grader.platforms.common import pictures

    platform = load_platform(form)
    return platform.output(assignment, result, pictures(result) if platform.shows_pictures else {})


@click.command()
@assignment_argument
@click.argument("submissions", type=EXISTING)
@folder_option("the grades and the report")
@click.option(
    "--jobs",
    type=click.IntRange(1),
    metavar="N",
    help="Processes to use. Default: one for each core.",
)
@click.option("--feedback", is_flag=True, help="Also write a page for each student.")
@click.option(
    "--marks",
    type=EXISTING_FILE,
    multiple=True,
    help="Staff's marks, as review.html downloads them. May be repeated.",
)
@click.option("--worksheet", type=EXISTING_FILE, help="Moodle's grading worksheet, to fill in.")
@click.option(
    "--roster",
    type=EXISTING_FILE,
    help="The gradebook's export from Canvas, Blackboard or Brightspace.",
)
@click.option("--column", metavar="NAME", help="The grade's column in the gradebook.")
@click.option(
    "--layout",
    type=click.Choice(["plain", "gradescope", "canvas", "moodle", "blackboard", "brightspace"]),
    help="Default: recognized from the file names.",
)
def batch(
    assignment: Path,
    submissions: Path,
    output: Path,
    jobs: int | None,
    feedback: bool,
    marks: tuple[Path, ...],
    worksheet: Path | None,
    roster: Path | None,
    column: str | None,
    layout: str | None,
) -> None:
    """Grade a whole class.

    SUBMISSIONS is a folder or zip with a file or folder for each student, or a download from
    Gradescope, Canvas, Moodle, Blackboard or Brightspace.
    """
    from grader.course.batch import Options, grade_class
    from grader.course.intake import Platform
    from grader.course.pool import available_cores

    gc.freeze()  # what was imported stays, so no collection need walk it
    platform = Platform(layout, roster, worksheet, column)
    options = Options(jobs or available_cores(), feedback, platform, marks)
    with _progress_bar() as progress:
        summary, layout, written, warnings = grade_class(
            assignment, submissions, output, options, progress
        )
    click.echo(
        f"Graded {plural(summary.students, 'student')} ({layout} layout). "
        f"Wrote {listing(written, most=12)} to {output}."
    )
    _say_what_needs_a_person(summary)
    for warning in warnings:
        say(printable(warning))


def _say_what_needs_a_person(summary: "Summary") -> None:
    attention = summary.attention
    if attention.not_entered:
        grades = plural(len(attention.not_entered), "grade")
        say(f"{grades} in grades.csv could not be entered in {attention.gradebook}:")
    for files, _, score, reason in attention.not_entered:
        say(printable(f"  {files} ({score}): {reason}."))
    for tally in summary.doubted:
        say(f"Check the reference of {printable(tally.problem.id)}. {tally.doubt}")
    if attention.written:
        counts = [f"{len(students):,} for {each.id}" for each, students in attention.written]
        say(printable(f"Written answers to mark: {listing(counts, most=12)}. See review.html."))
    for heading, rows, page in attention.concerns:
        names = listing([printable(name) for name in dict.fromkeys(row[0] for row in rows)], most=3)
        say(f"{heading}: {len(rows):,} ({names}). See {page}.")
    notable = {"Late": len(summary.late), "Pairs or groups with work alike": len(summary.alike)}
    for heading, count in notable.items():
        if count:
            say(f"{heading}: {count:,}. See report.html.")


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda done, count: None
        return
    from rich.console import Console
    from rich.progress import Progress

    # No thread redraws the bar: workers may be forked while it shows.
    with Progress(console=Console(stderr=True), auto_refresh=False, transient=True) as bar:
        task = bar.add_task("Grading", total=None)
        yield lambda done, count: bar.update(
            task, completed=done, total=count, refresh=done % (count // 100 + 1) == 0
        )


COMMANDS = (grade, batch)
