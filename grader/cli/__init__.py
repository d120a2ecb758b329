"""The `grader` command. Each command imports what it needs when it runs, to start quickly."""

import os
import sys
import traceback
from typing import Any

import click

from grader import __version__
from grader.cli import authoring, bank, encodings, grading, tools
from grader.errors import GraderError

_BAD_INPUT, _OUR_BUG, _INTERRUPTED = 2, 3, 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except GraderError as error:
            from grader.render.terminal import show
            from grader.render.text import messages_lines

            show(messages_lines(error.messages), error=True)
            ctx.exit(_BAD_INPUT)
        except BrokenPipeError:  # the reader has seen enough, as with `| head`
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)
        except OSError as error:
            click.echo(
                f"{error.filename2 or error.filename or 'error'}: {error.strerror}", err=True
            )
            ctx.exit(_BAD_INPUT)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(_INTERRUPTED)
        except Exception:
            click.echo(f"{traceback.format_exc()}\nThis is a bug in automata-grader.", err=True)
            ctx.exit(_OUR_BUG)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="automata-grader")
def cli() -> None:
    """Grade automata, regexes, grammars, Turing machines and proofs.

    Exit status: 0 done; 1 where a command says so; 2 wrong usage or unusable input; 3 our bug.
    """


for _command in (*grading.COMMANDS, *authoring.COMMANDS, *bank.COMMANDS, *tools.COMMANDS):
    cli.add_command(_command)


def main() -> None:
    encodings.restart_if_names_are_ascii()
    encodings.prepare_streams()
    # Windows would otherwise expand a regex's * against file names.
    cli(prog_name="grader", windows_expand_args=False)
