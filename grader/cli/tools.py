"""`lint`, `equiv`, `run`, `convert` and `draw`: tools that need no assignment."""

import inspect
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from grader.cli.operands import Operands, operand_options, reading_options
from grader.cli.shared import EXISTING, NEW_FILE, emit, output_option, say
from grader.files import write_atomically
from grader.limits import Budget
from grader.phrases import printable, quote, show_word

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

    A and B are files, or regexes written re:REGEX. Exits with 1 if they differ. A grammar or a
    pushdown automaton is compared up to a length, which is printed.
    """
    from grader.answers.answer import Answer
    from grader.theory.automata.compare import difference

    operands = Operands(**options)
    first, second = operands.read(a, b)
    if first.tokens or second.tokens:
        raise click.UsageError("equiv would ignore a lexer's tokens; grade it as a lexer problem")
    if isinstance(first, Answer) and isinstance(second, Answer):
        language = first.language(operands.reading.limits)
        word, same = difference(language, second.language(operands.reading.limits)), "Equivalent."
        accepts: Callable[[str], bool] = language.accepts
    else:
        from grader.cli import context_free

        one, other = (context_free.as_described(e, operands.reading) for e in (first, second))
        (word, same), accepts = context_free.difference(one, other), one.language.accepts
    if word is None:
        click.echo(same)
        return
    yes, no = map(printable, (a, b) if accepts(word) else (b, a))
    shown = f'"{printable(word)}"' if word else show_word(word)
    click.echo(f"Different: {shown} is accepted by {yes} and rejected by {no}.")
    sys.exit(1)


@click.command()
@click.argument("a")
@click.argument("words", nargs=-1, required=True, metavar="WORD...")
@operand_options
def run(a: str, words: tuple[str, ...], **options: Any) -> None:
    """Run words through an automaton, a regex or a grammar.

    A is a file, or a regex written re:REGEX. The empty word is "" or ε.
    """
    from grader.answers.answer import Answer
    from grader.notation.words import means_empty
    from grader.problems.feedback.automaton import describe_run
    from grader.theory.automata.runs import trace

    operands = Operands(**options)
    (answer,) = operands.read(a)
    limits = operands.reading.limits
    language = answer.language(limits) if isinstance(answer, Answer) else answer.language
    for typed in words:
        word = "" if typed != "e" and means_empty(typed, language.alphabet) else typed
        line = f"{'accept' if language.accepts(word) else 'reject'}  {quote(word)}"
        if stranger := next((symbol for symbol in word if not language.alphabet.has(symbol)), None):
            line += f"  ({quote(stranger)} is not in the alphabet)"
        elif not isinstance(answer, Answer):
            line = f"{line}  {answer.account(word)}".rstrip()
        elif nfa := answer.diagram:
            line += "  " + describe_run(nfa, trace(nfa, word, Budget()), answer.tokens)
        click.echo(printable(line))


class _Convert(click.Command):
    """Takes its formats from the table only when it is called, since that loads every reader."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        from grader.answers.formats.catalog import DEFAULT, WRITABLE

        options = {each.name: each for each in self.params if isinstance(each, click.Option)}
        options["target"].type = click.Choice([*WRITABLE, *FORMS, *CONTEXT_FREE_FORMS])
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
                   regex, classes, grammar, cnf, gnf, pda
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
    if isinstance(answer, Answer) and (answer.tokens or target not in CONTEXT_FREE_FORMS):
        emit(converted_text(answer, operands.reading, target, form, steps), output)
    else:
        from grader.cli import context_free

        emit(context_free.converted_text(answer, operands.reading, target, form, steps), output)
    if output and suggested and suggested.name != form:
        name = printable(output.name)
        say(f"Warning: {name} was written as {form}, but its extension suggests {suggested.name}.")


@click.command()
@click.argument("a")
@click.option("-o", "--output", type=NEW_FILE, required=True, help="A .svg, .png or .pdf file.")
@click.option("--word", help="Highlight this word's run, or draw its parse tree.")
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
    write_atomically(output, diagram.draw_picture(answer.picture(word) or [], form))


COMMANDS = (lint, equiv, run, convert, draw)
