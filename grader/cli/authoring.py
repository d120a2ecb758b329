"""`init`, `check`, `handout`, `workbook` and `package`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.shared import (
    NEW_FILE,
    NEW_FOLDER,
    assignment_argument,
    folder_option,
    refuse_overwriting,
    say,
)
from grader.errors import GraderError
from grader.files import write_atomically
from grader.phrases import listing, number, plural, printable
from grader.platforms import AUTOGRADERS, PLATFORMS, load_autograder

if TYPE_CHECKING:
    from grader.authoring.check import Findings
    from grader.grading.assignment.assignment import Assignment, Section
    from grader.problems.problem import Problem
    from grader.problems.results.prose import Prose
    from grader.render.text import Line

_ZIPPED = {name: entry.title for name, entry in PLATFORMS.items() if entry.package == "zip"}
_GRADING = {name: entry.grading for name, entry in PLATFORMS.items() if entry.grading}
_EDITORS = {name: entry.editors for name, entry in PLATFORMS.items() if entry.editors}
_SPLITTING = [name for name, entry in PLATFORMS.items() if entry.splits]


@click.command()
@click.argument("folder", type=NEW_FOLDER, metavar="DIR")
def init(folder: Path) -> None:
    """Start a new assignment."""
    from grader.authoring.start import starter_files

    files = starter_files()
    if taken := [
        str(folder / name) for name in files if name.endswith(".yaml") and (folder / name).exists()
    ]:
        raise click.UsageError(f"{listing(taken)} would be overwritten; choose another folder")
    for name, content in files.items():
        write_atomically(folder / name, content)
    path = folder / "assignment.yaml"
    say(f"Wrote {path}. Edit it, and then:")
    say(f"  grader check {path}")
    say(f"  grader package {next(iter(_ZIPPED))} {path} -o {folder / 'autograder.zip'}")


def _findings(path: Path) -> tuple["Assignment", "Findings"]:
    from grader.authoring import check
    from grader.authoring.proofreading import prose_faults, prose_warnings
    from grader.grading.assignment.load import read_assignment

    assignment = read_assignment(path)
    found = check.check(assignment, path.parent)
    found.faults.extend(prose_faults(assignment))
    found.warnings.extend(prose_warnings(assignment))
    return assignment, found


def _sound(path: Path) -> tuple["Assignment", "Findings"]:
    """For commands whose output reaches students: refuse a faulty assignment."""
    from grader.render.text import feedback

    assignment, found = _findings(path)
    if found.faults:
        raise GraderError(*found.faults)
    if found.warnings:
        say(feedback(found.warnings))
    return assignment, found


def _prose_lines(prose: "Prose", indent: int) -> list["Line"]:
    from grader.render.text import Line
    from grader.render.typesetting import prose_text

    lines = prose_text(prose).splitlines()
    return [Line(f"│ {printable(line)}".rstrip(), "cyan", indent) for line in lines]


def _overview_lines(problem: "Problem") -> list["Line"]:
    from grader.render.text import Line, option_lines, points

    heading = f"{printable(problem.name)}  ({problem.type}, {points(problem.points)})"
    return [
        Line(heading, "bold"),
        *_prose_lines(problem.question, 2),
        *(Line(f"│ {printable(line)}", "cyan", 2) for line in option_lines(problem.options())),
        *(Line(printable(text), indent=2) for text in problem.overview()),
    ]


def _section_lines(section: "Section") -> list["Line"]:
    from grader.render.text import Line, points

    lines = [line for problem in section.problems for line in _overview_lines(problem)]
    if section.group is None:
        return lines
    heading = f"{printable(section.group.name)}  ({points(section.points)} in all)"
    parts = (line._replace(indent=line.indent + 2) for line in lines)
    return [Line(heading, "bold"), *_prose_lines(section.group.question, 2), *parts]


@click.command()
@assignment_argument
def check(assignment: Path) -> None:
    """Find the mistakes in an assignment.

    Exits with 1 on an error.
    """
    from grader.render.terminal import show
    from grader.render.text import Line, messages_lines

    loaded, found = _findings(assignment)
    sections = [] if loaded.is_self_check else loaded.sections
    lines = _prose_lines(loaded.description, 0)
    lines += [line for section in sections for line in _section_lines(section)]
    for noun, messages, style in (
        ("warning", found.warnings, "yellow"),
        ("error", found.faults, "red"),
    ):
        if messages:
            lines += [Line(""), Line(f"{plural(len(messages), noun)}:", f"bold {style}")]
            lines += messages_lines(messages)
    if found.faults:
        show(lines)
        sys.exit(1)
    show([*lines, Line(""), Line("No errors found.", "bold green")])


@click.command()
@assignment_argument
@folder_option("the files")
@click.option(
    "--key", type=NEW_FOLDER, metavar="DIR", help="Write the answer key to this other folder."
)
@click.option("--solutions", is_flag=True, help="Write the answer key beside the students' files.")
@click.option(
    "--self-check", is_flag=True, help="Also write a file that tells students right or wrong."
)
def handout(
    assignment: Path, output: Path, key: Path | None, solutions: bool, self_check: bool
) -> None:
    """Write the problem sheet and an answers template."""
    from grader.authoring import handout
    from grader.grading.submission.archive import files_at
    from grader.grading.submission.search import find_answers

    if key and key.resolve().is_relative_to(output.resolve()):
        raise click.UsageError(f"{key} would be posted with {output}; choose a folder outside it")
    loaded, found = _sound(assignment)
    template = output / "answers.yaml"
    if template.exists() and find_answers(files_at(template, loaded.limits), loaded).entries:
        raise click.UsageError(f"{template} holds answers; choose another folder")
    files = handout.student_files(loaded)
    if self_check:
        files["self-check.yaml"] = handout.self_check(loaded)
    paths = {output / name: content for name, content in files.items()}
    answers = handout.key_files(loaded, found.solutions) if key or solutions else {}
    paths |= {(key or output) / name: content for name, content in answers.items()}
    for path in paths:
        refuse_overwriting(path, assignment)
    for path, content in paths.items():
        write_atomically(path, content)
    say(f"Wrote {listing(list(files))} to {output}, for students.")
    if key:
        say(f"Wrote {listing(list(answers))} to {key}: keep those to yourself.")
    elif solutions:
        say(f"Wrote {listing(list(answers))} there too: keep those to yourself, or use --key DIR.")
    if (key or not solutions) and (old := sorted(output.glob("solutions.*"))):
        say(f"Warning: {output} still has {listing([p.name for p in old])}; do not post it so.")


@click.command()
@assignment_argument
@click.option("-o", "--output", type=NEW_FILE, required=True, help="The HTML file to write.")
@click.option("--self-check", is_flag=True, help="Let the page tell students right or wrong.")
@click.option("--practice", is_flag=True, help="Give all feedback. The page holds the answers.")
def workbook(assignment: Path, output: Path, self_check: bool, practice: bool) -> None:
    """Write a page in which students draw and test their answers.

    It is one file, which works offline. The first use fetches its libraries with npm.
    """
    from grader.workbook.page import workbook_page

    if self_check and practice:
        raise click.UsageError("choose --self-check or --practice, not both")
    refuse_overwriting(output, assignment)
    loaded, _ = _sound(assignment)
    refuse_overwriting(output, *(assignment.parent / name for name in loaded.files))
    mode, holds = "plain", "It holds no answers."
    if self_check:
        mode, holds = "self-check", "It tells right from wrong where a fingerprint can."
    elif practice:
        mode, holds = "practice", "The page holds the answers: anyone who has it can read them."
    write_atomically(output, workbook_page(loaded, assignment, mode, say))
    say(f"Wrote {output}, for students. {holds}")


@click.command(
    help="Make an autograder for a platform.\n\n"
    f"PLATFORM is {listing(AUTOGRADERS, 'or', len(AUTOGRADERS))}. The package holds the answer key."
)
@click.argument("platform", type=click.Choice(AUTOGRADERS), metavar="PLATFORM")
@assignment_argument
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    required=True,
    help=f"A zip for {listing(list(_ZIPPED.values()))}; else a folder.",
)
@click.option(
    "--grading",
    type=click.Choice(list(dict.fromkeys(way for ways in _GRADING.values() for way in ways))),
    help=f"For {listing(list(_GRADING))}: grade in a container (external, the default), "
    "or at once in the question's own code (internal).",
)
@click.option(
    "--split", is_flag=True, help=f"For {listing(_SPLITTING)}: write a question for each problem."
)
@click.option(
    "--editor",
    type=click.Choice(list(dict.fromkeys(way for ways in _EDITORS.values() for way in ways))),
    help=f"For {listing(list(_EDITORS))}: students type automata (text, the default), "
    "or draw them (canvas). The first canvas fetches its libraries with npm.",
)
def package(
    platform: str,
    assignment: Path,
    output: Path,
    grading: str | None,
    split: bool,
    editor: str | None,
) -> None:
    from grader.authoring.solutions import answers_file
    from grader.platforms.bundle import bundle, try_bundle
    from grader.platforms.packing import is_executable
    from grader.platforms.platform import Order

    entry = PLATFORMS[platform]
    if grading and grading not in entry.grading:
        others = listing([name for name, ways in _GRADING.items() if grading in ways])
        raise click.UsageError(f"--grading {grading} is for {others}, not {platform}; leave it out")
    if editor and editor not in entry.editors:
        others = listing([name for name, ways in _EDITORS.items() if editor in ways])
        raise click.UsageError(f"--editor {editor} is for {others}, not {platform}; leave it out")
    if split and not entry.splits:
        raise click.UsageError(
            f"--split is for {listing(_SPLITTING)}, not {platform}; leave it out"
        )
    refuse_overwriting(output, assignment)
    loaded, found = _sound(assignment)

    def answers(part: "Assignment") -> str:
        return answers_file(
            {
                each.id: found.solutions[each.id]
                for each in part.problems
                if each.id in found.solutions
            }
        )

    files = bundle(platform, loaded, assignment)
    try_bundle(platform, files, loaded, answers(loaded))
    autograder = load_autograder(platform)
    order = Order(files, loaded, output, answers, say, grading, split, editor)
    for path, content in autograder.package(order).items():
        write_atomically(path, content, is_executable(content))
    what = f"{plural(len(loaded.problems), 'question')} to {output}" if split else output
    say(f"Wrote {what}, after a trial on the reference answers. {autograder.upload_advice}")
    if written := [each for each in loaded.problems if each.by_hand]:
        automatic = sum(each.points for each in loaded.problems if not each.by_hand)
        names = listing(
            [f"{printable(each.id)} ({number(each.points)})" for each in written], most=99
        )
        say(f"The autograder gives at most {number(automatic)}. Staff mark {names}.")
        say(autograder.marking_advice)


COMMANDS = (init, check, handout, workbook, package)
