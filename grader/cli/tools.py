"""`lint`, `equiv`, `run`, `convert` and `draw`: tools that need no assignment."""

import inspect
import sys
from pathlib import Path
from typing import Any

import click

from grader.cli.operands import (
    TRANSDUCER_FORMS,
    Operands,
    different,
    operand_options,
    reading_options,
    typed_word,
)
from grader.cli.shared import EXISTING, NEW_FILE, emit, output_option, say
from grader.files import write_atomically
from grader.limits import Budget
from grader.phrases import printable, quote

FORMS = ("nfa", "epsilon-free", "dfa", "complete", "minimal", "canonical", "regex", "classes")
CONTEXT_FREE_FORMS = ("grammar", "cnf", "gnf", "pda")
PICTURES = ("svg", "png", "pdf")


@click.command()
@click.argument("file", type=EXISTING)
@reading_options
def lint(file: Path, **options: Any) -> None:
    """Check that answers can be read, without an answer key.

    FILE may also be a folder or zip. Exits with 1 if an answer cannot be read.
    """
    from grader.grading import lint
    from grader.render.terminal import show
    from grader.render.text import Line, messages_lines

    reviews = list(lint.lint(file, Operands(**options).reading))
    for name, summary, messages in reviews:
        sign, style = ("✓", "bold green") if summary else ("!", "bold red")
        heading = Line(f"{sign} {printable(name)}: {summary or 'could not be read'}", style)
        show([heading, *messages_lines(messages, 2)])
    if not reviews:
        show([Line("There are no answers here.")])
    sys.exit(not (reviews and all(review.summary for review in reviews)))


@click.command()
@click.argument("a")
@click.argument("b")
@operand_options
def equiv(a: str, b: str, **options: Any) -> None:
    """Decide whether two languages are equal.

    A and B are files, or regexes written re:REGEX. Exits with 1 if they differ. A grammar, a
    pushdown automaton or a Turing machine is compared up to a length, which is printed.
    """
    from grader.answers.answer import Answer
    from grader.theory.automata.compare import difference

    operands = Operands(**options)
    first, second = operands.read(a, b)
    if first.tokens or second.tokens:
        raise click.UsageError("equiv would ignore a lexer's tokens; grade it as a lexer problem")
    if isinstance(first, Answer) and isinstance(second, Answer):
        language = first.language(operands.reading.limits)
        word = difference(language, second.language(operands.reading.limits))
        is_equal = word is None
        line = "Equivalent." if word is None else different(word, language.accepts(word), (a, b))
    else:
        from grader.cli import devices

        is_equal, line = devices.compared(first, second, (a, b), operands.reading)
    click.echo(line)
    if not is_equal:
        sys.exit(1)


@click.command()
@click.argument("a")
@click.argument("words", nargs=-1, required=True, metavar="STRING...")
@operand_options
def run(a: str, words: tuple[str, ...], **options: Any) -> None:
    """Run strings through a machine, a regex or a grammar.

    A is a file, or a regex written re:REGEX. The empty string is "" or ε.
    """
    from grader.answers.answer import Answer
    from grader.problems.feedback.automaton import describe_run
    from grader.theory.automata.runs import trace

    operands = Operands(**options)
    (answer,) = operands.read(a)
    if not isinstance(answer, Answer):
        from grader.cli import devices

        for typed in words:
            click.echo(printable(devices.run_line(answer, typed)))
        return
    language = answer.language(operands.reading.limits)
    for typed in words:
        word, why = typed_word(typed, language.alphabet)
        line = f"{'accept' if language.accepts(word) else 'reject'}  {quote(word)}"
        if why:
            line += f"  {why}"
        elif nfa := answer.diagram:
            line += "  " + describe_run(nfa, trace(nfa, word, Budget()), answer.tokens)
        click.echo(printable(line))


class _Convert(click.Command):
    """Takes its formats from the table only when it is called, since that loads every reader."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        from grader.answers.formats.catalog import DEFAULT, WRITABLE

        options = {each.name: each for each in self.params if isinstance(each, click.Option)}
        options["target"].type = click.Choice(
            [*WRITABLE, *FORMS, *CONTEXT_FREE_FORMS, *TRANSDUCER_FORMS]
        )
        options["form"].type = click.Choice(list(WRITABLE))
        options["form"].help = (
            f"How to write a construction. Default: {DEFAULT.name}, "
            "or what the output's extension suggests."
        )
        self.help = inspect.cleandoc(self.callback.__doc__ or "").format(
            formats=", ".join(WRITABLE)
        )
        return super().parse_args(ctx, args)


@click.command(cls=_Convert)
@click.argument("a")
@click.option("--to", "target", required=True, metavar="FORM", help="What to make.")
@click.option("--format", "form")
@click.option("--steps", is_flag=True, help="Show the work, as comments above the result.")
@output_option
@operand_options
def convert(
    a: str, target: str, form: str | None, steps: bool, output: Path | None, **options: Any
) -> None:
    """Convert to another file format, or by a construction.

    A is a file, or a regex written re:REGEX.

    \b
    File formats:  {formats}
    Constructions: nfa, epsilon-free, dfa, complete, minimal, canonical,
                   regex, classes, grammar, cnf, gnf, pda, mealy, moore
    """
    from grader.answers.answer import Answer
    from grader.answers.conversions.export import converted_text
    from grader.answers.formats.catalog import DEFAULT, WRITABLE, suggested_by

    if target in WRITABLE:
        if steps or form not in (None, target):
            raise click.UsageError(
                "--steps and --format go with a construction, such as --to minimal"
            )
        form = target
    suggested = suggested_by(output.suffix) if output else None
    form = form or (suggested or DEFAULT).name
    if steps and not WRITABLE[form].comment_sign:
        raise click.UsageError(f"--steps are written as comments, which {form} has no room for")
    operands = Operands(**options)
    (answer,) = operands.read(a)
    is_finite = target not in TRANSDUCER_FORMS and (
        answer.tokens or target not in CONTEXT_FREE_FORMS
    )
    if isinstance(answer, Answer) and is_finite:
        emit(converted_text(answer, operands.reading, target, form, steps), output)
    else:
        from grader.cli import devices

        emit(devices.converted_text(answer, operands.reading, target, form, steps), output)
    if output and suggested and suggested.name != form:
        name = printable(output.name)
        say(f"Warning: {name} was written as {form}, but its extension suggests {suggested.name}.")


@click.command()
@click.argument("a")
@click.option("-o", "--output", type=NEW_FILE, required=True, help="A .svg, .png or .pdf file.")
@click.option("--word", help="Highlight this string's run, or draw its parse tree.")
@operand_options
def draw(a: str, output: Path, word: str | None, **options: Any) -> None:
    """Draw an automaton, or a parse tree of a grammar.

    A is a file, or a regex written re:REGEX; a regex is drawn as its minimal DFA.
    """
    from grader.answers.answer import Answer
    from grader.notation.words import read_word
    from grader.render import diagram

    form = output.suffix.lower()[1:]
    if form not in PICTURES:
        raise click.UsageError("the output's name must end in .svg, .png or .pdf")
    operands = Operands(**options)
    (answer,) = operands.read(a)
    word = None if word is None else read_word(word, answer.alphabet)
    if isinstance(answer, Answer):
        nfa = answer.drawable(operands.reading.limits).as_nfa(operands.reading.limits)
        write_atomically(output, diagram.draw(nfa, form, word, answer.tokens))
        return
    from grader.cli.context_free import refuse_treeless

    refuse_treeless(answer, word)
    write_atomically(output, diagram.draw_picture(answer.legible().picture(word) or [], form))


COMMANDS = (lint, equiv, run, convert, draw)
