"""The fewest changes found that make a Turing machine right, and how to tell the student."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.answers.turing.written import WrittenTuring
from grader.errors import Level, Message, Place, pointer
from grader.phrases import listing, quote
from grader.problems.credit.turing.edits import Edit, edited
from grader.problems.credit.turing.search import Change
from grader.problems.messages import look_at


class Repair(NamedTuple):
    changes: int = 0  # none if no repair was found
    messages: tuple[Message, ...] = ()  # where to look, and what to change
    cut_short: bool = False
    keeps_rules: bool = False


def described(
    answer: WrittenTuring, changes: Sequence[Change], keeps_rules: Callable[[WrittenTuring], bool]
) -> Repair:
    parts = [_in_words(replace(answer, machine=machine), edit) for machine, edit in changes]
    where = ", and at ".join(dict.fromkeys(look for look, _ in parts))
    how = ", and ".join(fix for _, fix in parts)
    messages = (
        look_at(f"Look at {where}."),
        pointer("repair", f"To fix it, {how}.", _place(answer, changes[0].edit), Level.REPAIR),
    )
    mended = replace(answer, machine=edited(*changes[-1]), move_spots=())
    return Repair(len(changes), messages, False, keeps_rules(mended))


def _place(answer: WrittenTuring, edit: Edit) -> Place | None:
    return answer.spot_of(edit.removed[0]).place if edit.removed else None


def _in_words(answer: WrittenTuring, edit: Edit) -> tuple[str, str]:
    """Where to look, and what to do."""
    machine = answer.machine
    names = [quote(name) for name in machine.names]
    if edit.start is not None:
        return "which state is the start", f"start in {names[edit.start]}"
    if edit.marked is not None:
        becomes = "not accepting" if edit.marked in machine.accepting else "accepting"
        return "which states accept", f"make {names[edit.marked]} {becomes}"
    removed = [machine.moves[each] for each in edit.removed]
    old, new = (
        listing([quote(answer.move_text(move)) for move in moves], most=3)
        for moves in (removed, edit.added)
    )
    look = f"the transitions out of {names[(removed or edit.added)[0].source]}"
    if not removed:
        return look, f"add {new}"
    return look, f"change {old} to {new}" if new else f"remove {old}"
