"""The textbooks' kinds of tape, and a machine as it would run on each."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from grader.answers.turing.written import WrittenTuring
from grader.theory.turing.machine import BLANK

TAPES = {
    True: "a one-way tape, where a left move at the edge stays there",
    False: "a two-way tape, which has blanks on both sides of the input",
}


class Convention(NamedTuple):
    answer: WrittenTuring
    assumes: str  # as in "it is right on a one-way tape"
    in_fact: str  # what holds for the machine as it was handed in


def _with_tape(answer: WrittenTuring, is_one_way: bool) -> WrittenTuring:
    return replace(answer, machine=replace(answer.machine, is_one_way=is_one_way))


def on_tape(answer: WrittenTuring, tape: str) -> WrittenTuring:
    """`tape` is the problem's, if it states one. A file whose tool fixes the tape keeps it."""
    return _with_tape(answer, tape == "one_way") if tape and not answer.is_tape_fixed else answer


def on_other_tapes(answer: WrittenTuring) -> Iterator[Convention]:
    machine = answer.machine
    is_one_way = machine.is_one_way
    assumes, in_fact = f"on {TAPES[not is_one_way]}", f"it runs on {TAPES[is_one_way]}"
    yield Convention(_with_tape(answer, not is_one_way), assumes, in_fact)
    opening = {move.read[0] for move in machine.moves if move.source == machine.start}
    if BLANK in opening and not machine.before:
        yield Convention(
            replace(answer, machine=replace(machine, before=(BLANK,))),
            "if the head starts on a blank just before the input",
            "it starts on the input's first symbol",
        )
