"""`bank`."""

import shutil
import sys
from collections.abc import Sequence

import click

from grader.cli.shared import emit, say
from grader.phrases import plural, quote


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option(
    "--show", is_flag=True, help="Take the words as ids, and print those problems ready to paste."
)
def bank(words: tuple[str, ...], show: bool) -> None:
    """Search the ready-made problems, and copy them.

    A problem is listed if it has every WORD in its id, topic, type, difficulty, summary or prompt.
    With no WORD, the topics are listed. Exits with 1 if nothing matches.

    \b
      grader bank binary dfa
      grader bank --show binary-by-5 hw4/same-ends >> assignment.yaml
    """
    if show:
        _show(words)
    elif "".join(words).strip():
        _search(words)
    else:
        _overview()


def _width() -> int | None:
    """A pipe gets each row whole, on one line."""
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else None


def _overview() -> None:
    from grader.authoring.bank.catalog import read_bank
    from grader.authoring.bank.tables import overview
    from grader.render.terminal import show

    show(overview(read_bank(), _width()))
    say("\nList a folder:   grader bank counting")
    say("Search:          grader bank binary dfa medium")
    say("Copy a problem:  grader bank --show binary-by-5")


def _search(words: Sequence[str]) -> None:
    from grader.authoring.bank.catalog import read_bank
    from grader.authoring.bank.search import search, why_nothing
    from grader.authoring.bank.tables import results
    from grader.render.terminal import show

    problems = read_bank()
    found = search(problems, words)
    if not found:
        say(f"Nothing in the bank matches {quote(' '.join(words))}.")
        for line in why_nothing(problems, words):
            say(f"  {line}")
        say("For the topics and types: grader bank")
        sys.exit(1)
    show(results(problems, found, _width()))
    say(f"\n{plural(len(found), 'problem')}. To copy one: grader bank --show {found[0].full_name}")


def _show(names: Sequence[str]) -> None:
    from grader.authoring.bank.catalog import named, read_bank
    from grader.authoring.bank.pasting import pasteable

    if not names:
        raise click.UsageError("--show needs a problem's id, as in: grader bank --show binary-by-5")
    emit(pasteable(named(read_bank(), names)), None)
    sys.stdout.flush()
    say('\nThis goes under "problems:", in an assignment that has "format: 2".')


COMMANDS = (bank,)
