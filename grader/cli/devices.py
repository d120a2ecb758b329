"""Hands a grammar, or a machine that is no finite automaton, to its own part of the tools.

Each part is slow to import, so only the one that is needed is.
"""

from typing import cast

from grader.answers.answer import Answer, Reading
from grader.answers.context_free.described import Described
from grader.answers.device import Device
from grader.cli.operands import TRANSDUCER_FORMS, different, typed_word
from grader.phrases import quote


def _keys(*answers: Answer | Device) -> set[str]:
    return {each.key for each in answers if isinstance(each, Device)}


def compared(
    a: Answer | Device, b: Answer | Device, names: tuple[str, str], reading: Reading
) -> tuple[bool, str]:
    """Whether they are equal, and the line that `equiv` prints."""
    if "transducer" in _keys(a, b):
        from grader.cli import transducer

        return transducer.compared(a, b, names)
    if "turing" in _keys(a, b):
        from grader.cli import turing

        word, is_in_a, same = turing.difference(a, b, reading)
    else:
        from grader.cli import context_free

        one, other = (context_free.as_described(cast(Described, e), reading) for e in (a, b))
        word, same = context_free.difference(one, other)
        is_in_a = word is not None and one.language.accepts(word)
    return (True, same) if word is None else (False, different(word, is_in_a, names))


def run_line(device: Device, typed: str) -> str:
    from grader.answers.transducer.written import WrittenTransducer
    from grader.answers.turing.written import WrittenTuring

    if isinstance(device, WrittenTransducer):
        from grader.cli import transducer

        return transducer.run_line(device, typed)
    word, why = typed_word(typed, device.alphabet)
    if why:
        return f"reject  {quote(word)}  {why}"
    if isinstance(device, WrittenTuring):
        from grader.cli import turing

        return turing.run_line(device, word)
    verdict = "accept" if cast(Described, device).language.accepts(word) else "reject"
    return f"{verdict}  {quote(word)}  {device.account(word)}".rstrip()


def converted_text(
    answer: Answer | Device, reading: Reading, target: str, form: str, with_steps: bool
) -> str:
    from grader.answers.turing.written import WrittenTuring

    if "transducer" in _keys(answer) or target in TRANSDUCER_FORMS:
        from grader.cli import transducer

        return transducer.converted_text(answer, target, form, with_steps)
    if isinstance(answer, WrittenTuring):
        from grader.cli import turing

        return turing.converted_text(answer, target)
    from grader.cli import context_free

    return context_free.converted_text(cast(Described, answer), reading, target, form, with_steps)
