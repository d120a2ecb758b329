"""A Turing machine's run on a test word: how it ends, and its steps with their tapes."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cache

from grader.answers.plain_data import Document
from grader.answers.turing.configurations import shown_cells
from grader.answers.turing.written import WrittenTuring
from grader.errors import GraderError
from grader.notation.tape_labels import split_label
from grader.notation.tape_symbols import blank_sign, is_blank_sign, symbol_named
from grader.phrases import plural, quote, shorten
from grader.problems.types.turing.rules import TuringRules
from grader.problems.types.turing.wording import fate
from grader.theory.turing import runs
from grader.theory.turing.machine import BLANK, Move
from grader.theory.turing.progress import Strip
from grader.theory.turing.simulator import Ending, Outcome
from grader.workbook.bridge.drawing import Sketch
from grader.workbook.bridge.machines.kind import lit

_MOST_STEPS = 200_000  # since every test word is run again after each change
_FIRST_LOADED, _LAST_LOADED = 1_500, 500
_REACH = 60  # cells on each side of the head; as `REACH` in web/runs/tapes.js


def run(
    rules: TuringRules,
    answer: WrittenTuring,
    word: str,
    drawn: Sketch | None,
    wanted: Sequence[str] | None,
) -> Document:
    """`wanted` is the right output, if the word is an example."""
    outcome = answer.simulator.run(word, _MOST_STEPS)
    result = rules.examiner(answer).result(outcome)
    is_cut_off = outcome.ending is Ending.STOPPED
    is_undecided = is_cut_off or (outcome.ending is Ending.ENDLESS and rules.halts)
    ending = in_full = _ending(answer, outcome)
    if result is None:
        in_full = f"it {fate(answer, outcome)}"
        if not is_cut_off and any(answer.machine.clashes()):
            in_full += ". That is one branch, and no other accepts."
    elif rules.output:
        output = shorten(shown_cells(result, answer.alphabet), 200)
        ending = in_full = f"halts with the output {output or 'ε'}"
    found: Document = {
        "accepted": None if is_undecided else result is not None,
        "ending": ending,
        "isStopped": is_cut_off,
    }
    if not (wanted is None or result is None or list(result) == list(wanted)):
        found["shouldOutput"] = shorten(shown_cells(wanted, answer.alphabet), 200) or "ε"
    if drawn is None:
        return found
    return found | {"endingInFull": in_full} | _in_detail(answer, word, outcome, drawn)


def _ending(answer: WrittenTuring, outcome: Outcome) -> str:
    """Short enough for the list of test words."""
    state = shorten(answer.machine.names[outcome.at.state])
    read = quote(shown_cells(outcome.at.read, answer.alphabet))
    return {
        Ending.ACCEPTS: "accepted",
        Ending.REJECTS: "rejected",
        Ending.STUCK: f"rejected: {state} has no transition for {read}",
        Ending.ENDLESS: "never halts",
        Ending.STOPPED: f"stopped after {plural(outcome.at.steps, 'step')}",
    }[outcome.ending]


def _in_detail(answer: WrittenTuring, word: str, outcome: Outcome, drawn: Sketch) -> Document:
    machine, names = answer.machine, answer.machine.names
    # One more of the last, which is loaded only for the move that leads from it.
    loaded = runs.steps(answer.simulator, word, outcome, _FIRST_LOADED + 1, _LAST_LOADED + 1)
    line_of = cache(lambda move: _line_of(move, answer, drawn))
    steps: list[Document] = []
    for before, (number, (state, strips), _) in zip([None, *loaded], loaded):
        if before and before.number + 1 < number:
            continue
        move = None if before is None or before.move is None else machine.moves[before.move]
        steps.append(
            {
                "number": number,
                **lit(names, state, move),
                "move": line_of(move) if move else "",
                "tapes": [_near_the_head(each) for each in strips],
            }
        )
    found: Document = {"steps": steps, "blank": blank_sign(answer.alphabet)}
    if left_out := loaded[-1].number + 1 - len(steps):
        found["cut"] = (
            f"Only the first {_FIRST_LOADED:,} steps and the last {_LAST_LOADED:,} are loaded. "
            f"It jumps over {plural(left_out, 'step')} between them."
        )
    return found | {"isOneWay": machine.is_one_way}


def _near_the_head(strip: Strip) -> Document:
    cells, head, first = strip
    start = max(head - _REACH, 0)
    return {"cells": cells[start : head + _REACH + 1], "first": first + start, "head": first + head}


def _line_of(move: Move, answer: WrittenTuring, drawn: Sketch) -> str:
    """The line of its arrow's label that the move comes from, which may be such as `a,b → R`."""
    own, names = answer.label(move), answer.machine.names
    lines = drawn.labels.get((names[move.source], names[move.target]), "").split("\n")
    if own in lines:
        return own

    def symbol(typed: str) -> str:
        return BLANK if is_blank_sign(typed, answer.alphabet) else symbol_named(typed)

    for line in lines:
        with suppress(GraderError):
            for reads, write, shift, _ in split_label(line, answer.alphabet):
                writes = tuple(map(symbol, write)) if write else move.read
                is_read = any(tuple(map(symbol, each)) == move.read for each in reads)
                if is_read and (writes, shift) == (move.write, move.shift):
                    return line
    return own
