"""Arguments, options and output that several commands share."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from grader.files import write_atomically

Command = TypeVar("Command", bound=Callable[..., Any])
EXISTING = click.Path(exists=True, path_type=Path)
EXISTING_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
NEW_FOLDER = click.Path(file_okay=False, path_type=Path)
NEW_FILE = click.Path(dir_okay=False, path_type=Path)

assignment_argument = click.argument("assignment", type=EXISTING_FILE)
output_option = click.option("-o", "--output", type=NEW_FILE, help="Write to this file instead.")


def folder_option(what: str) -> Callable[[Command], Command]:
    return click.option(
        "-o",
        "--output",
        type=NEW_FOLDER,
        required=True,
        metavar="DIR",
        help=f"Where to put {what}.",
    )


def emit(text: str, output: Path | None) -> None:
    if output is None:
        sys.stdout.write(text)
    else:
        write_atomically(output, text)


def say(text: str) -> None:
    """For anything that is not a result."""
    click.echo(text, err=True)


def refuse_overwriting(output: Path | None, *inputs: Path) -> None:
    if (
        output
        and output.exists()
        and any(each.exists() and output.samefile(each) for each in inputs)
    ):
        raise click.UsageError(f"{output} is one of the inputs; choose another output")
