"""What `equiv`, `run` and `convert` do with a Mealy or Moore machine."""

from grader.answers.conversions import export
from grader.answers.conversions.forms import Converted
from grader.answers.conversions.transducers import FORMS, converted
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.transducer.writers import write
from grader.answers.transducer.written import WrittenTransducer
from grader.cli.operands import typed_word
from grader.errors import fault
from grader.limits import Budget
from grader.phrases import listing, printable, quote
from grader.problems.types.transducer.feedback import clash_faults, shown_input, shown_output
from grader.theory.transducers.compare import difference


def _refuse_clashes(answer: WrittenTransducer) -> None:
    for clash in clash_faults(answer):
        text = "this machine is not deterministic: another transition can apply where this one does"
        raise fault(clash.code, text, clash.place)


def compared(a: object, b: object, names: tuple[str, str]) -> tuple[bool, str]:
    """Whether they are equal, and the line that `equiv` prints."""
    if not (isinstance(a, WrittenTransducer) and isinstance(b, WrittenTransducer)):
        raise fault("usage", "a Mealy or Moore machine can be compared only with another")
    _refuse_clashes(a)
    _refuse_clashes(b)
    found = difference(a.machine, b.machine, Budget(a.limits.steps))
    if found is None:
        but = "" if a.kind == b.kind else ", except for the Moore machine's first output"
        return True, f"Equivalent{but}."
    first, second = (
        f"{printable(name)} {'gets stuck' if output is None else 'outputs ' + shown_output(output)}"
        for name, output in zip(names, (found.given, found.expected))
    )
    return False, f"Different: on {shown_input(found.word)}, {first} and {second}."


def run_line(answer: WrittenTransducer, typed: str) -> str:
    """The line that `run` prints for a word."""
    word, why = typed_word(typed, answer.alphabet)
    output = answer.output(word)
    line = "stuck" if output is None else f'"{output}"'
    return f"{line}  {quote(word)}  {why or answer.account(word)}"


def converted_text(answer: object, target: str, form: str, with_steps: bool) -> str:
    """`target` is one of `FORMS`, or else `form` again."""
    if not isinstance(answer, WrittenTransducer):
        raise fault("usage", f"only a Mealy or Moore machine can be converted to {target}")
    made = Converted(answer)
    if target in FORMS:
        _refuse_clashes(answer)
        kind = answer.kind if target == "minimal" else target
        first = answer.machine.first_output if answer.machine.is_moore else None
        made = converted(answer, kind, target == "minimal", first)
    elif target != form:
        text = (
            f"a {answer.kind_noun} can be converted to {listing(FORMS, 'or')}, but not to {target}"
        )
        raise fault("usage", text, answer.spot.place)
    steps = export.commented(made.steps() if with_steps else [], WRITABLE[form])
    return steps + write(made.result, WRITABLE[form])
