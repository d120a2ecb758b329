"""Grading platforms. Each is a module or folder here with a `PLATFORM`, and a line in `PLATFORMS`.

The table holds only what the command line needs for its choices and help, so that it can start
without importing any platform.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from grader.platforms.platform import Autograder, Platform


class Entry(NamedTuple):
    title: str
    package: Literal["zip", "folder"] | None = None  # given just when it is an `Autograder`
    suffix: str | None = None  # an output file with this extension gets its format
    grading: tuple[str, ...] = ()  # where it can grade, if there is a choice; the default is first
    splits: bool = False  # whether a package can have a question for each problem
    editors: tuple[str, ...] = ()  # how students can answer, if there is a choice


# By the name of the module, which is also the name on the command line.
PLATFORMS = {
    "gradescope": Entry("Gradescope", package="zip"),
    "prairielearn": Entry(
        "PrairieLearn",
        package="folder",
        grading=("external", "internal"),
        splits=True,
        editors=("text", "canvas"),
    ),
    "autolab": Entry("Autolab", package="folder"),
    "junit": Entry("JUnit", suffix=".xml"),
}
AUTOGRADERS = [name for name, entry in PLATFORMS.items() if entry.package]


def load_platform(name: str) -> "Platform":
    platform: Platform = import_module(f"{__name__}.{name}").PLATFORM
    return platform


def load_autograder(name: str) -> "Autograder":
    """`name` is one of `AUTOGRADERS`."""
    autograder: Autograder = import_module(f"{__name__}.{name}").PLATFORM
    return autograder
