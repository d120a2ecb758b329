"""What a file leaves unsaid: how its blank is spelled, its end mark, and which states halt."""

import re

from grader.answers.answer import IF_WRONG
from grader.answers.drawing import Tool
from grader.answers.formats.turing.draft import Cell, Draft, Scope
from grader.answers.turing.halting_names import sounds_accepting, sounds_rejecting
from grader.notation.quoting import is_chosen
from grader.notation.signs import EMPTY_WORD_SIGNS
from grader.notation.tape_symbols import END_MARKS
from grader.phrases import did_you_mean, quote
from grader.theory.turing.machine import BLANK, Symbols

# Likeliest first. Those of the second row may as well be input, so only an alphabet can tell.
_BLANKS = f"_□⊔␣ BΔ∆△{EMPTY_WORD_SIGNS}β♭ƀ⋄◇◊∅"
_BLANKS_IF_NO_INPUT = "#b⊣$-^.eE"


def settle_blank(draft: Draft) -> None:
    """A machine that never reads the blank has most likely spelled it in its textbook's way."""
    if draft.states_blank:
        return
    read, put = draft.symbols_read(), draft.symbols_put()
    sign = None if BLANK in read else _likeliest_blank(draft)
    if sign is not None:
        draft.out.note(IF_WRONG, f"{quote(sign)} was read as the blank", read[sign])
        _respell(draft, sign)
    elif BLANK not in read and "B" in read and not is_chosen("B", draft.out.alphabet):
        text = '"B" was read as a mark, and not as the blank, which is written _'
        draft.out.note(IF_WRONG, text, read["B"])
    for rule in draft.rules:
        for symbol in rule.write:
            is_empty = symbol in tuple(EMPTY_WORD_SIGNS) and symbol in put and symbol not in read
            if symbol and is_empty and not is_chosen(symbol, draft.out.alphabet):
                text = f"to write {symbol} may mean to erase the cell, or to leave it; "
                draft.out.fault("ambiguous", f"{text}write the blank, or what was read", rule.spot)


def _likeliest_blank(draft: Draft) -> str | None:
    read, put, alphabet = draft.symbols_read(), draft.symbols_put(), draft.out.alphabet
    signs = [
        sign
        for sign in _BLANKS + (_BLANKS_IF_NO_INPUT if alphabet else "")
        if sign in read and not is_chosen(sign, draft.out.alphabet)
        if not (sign.isalnum() or sign in _BLANKS_IF_NO_INPUT)
        or not (alphabet and alphabet.has(sign))
    ]
    # One that no move puts on the tape can be nothing else.
    if unwritten := [sign for sign in signs if sign not in put]:
        return unwritten[0]
    sees_all = any(cell.scope in (Scope.TAPE, Scope.OTHERS) for r in draft.rules for cell in r.read)
    if BLANK in put or sees_all:
        return None
    # A machine that turns a into A and b into B uses B as a mark, and not as the blank.
    marks_b = "A" in put and put.get("B") == {Cell(("b",))}
    return next(
        (sign for sign in signs if sign in _BLANKS + "#" and (sign != "B" or not marks_b)), None
    )


def _respell(draft: Draft, sign: str) -> None:
    def spelled(cell: Cell) -> Cell:
        return cell._replace(symbols=tuple(BLANK if s == sign else s for s in cell.symbols))

    draft.rules = [
        rule._replace(
            read=tuple(map(spelled, rule.read)),
            write=tuple(BLANK if each == sign else each for each in rule.write),
        )
        for rule in draft.rules
    ]


def end_mark(draft: Draft) -> Symbols:
    """In Kozen's book the head starts on a ⊢, which stands before the input."""
    if draft.before is not None:
        return draft.before
    out, put = draft.out, draft.symbols_put(0)
    opening = [rule for rule in draft.rules if rule.source in out.starts]
    if any(rule.read[0].scope is not Scope.NAMED for rule in opening):
        return ()
    first = {symbol for rule in opening for symbol in rule.read[0].symbols}
    for mark in END_MARKS + ">" * (first == {">"}):
        if (
            mark in first
            and not is_chosen(mark, draft.out.alphabet)
            and (len(first) == 1 or mark not in put)
        ):
            text = f"{quote(mark)} was read as a mark before the input, on which the head starts"
            out.note(IF_WRONG, text, opening[0].spot)
            return (mark,)
    if first == {BLANK} and opening[0].shift[0] > 0:
        text = "the start state reads only the blank, but the head starts on the first input symbol"
        out.note(IF_WRONG, text, opening[0].spot)
    return ()


def halting_states(draft: Draft) -> tuple[frozenset[int], frozenset[int]]:
    """Those that accept and those that reject. Where no mark says so, a name may."""
    out = draft.out
    busy = {rule.source for rule in draft.rules}
    accepting = set(out.accepting)
    if not accepting and not draft.states_accept:
        named = [state for state, name in enumerate(out.names) if sounds_accepting(name)]
        accepting = {state for state in named if state not in busy}
        if not accepting:
            accepting = {state for state in named if re.search("(?i)ac[ce]", out.names[state])}
        for state in sorted(accepting):
            text = f"the state {quote(out.names[state])} was taken to accept, by its name"
            out.note(IF_WRONG, text, out.state_spots[state])
    if draft.rejecting is None:
        named = [state for state, name in enumerate(out.names) if sounds_rejecting(name)]
        rejecting = {state for state in named if state not in busy}
        _settle_ringed(draft, accepting, rejecting)
    else:
        rejecting = set(draft.rejecting)
    for state in sorted(accepting & rejecting):
        text = f"the state {quote(out.names[state])} cannot both accept and reject"
        out.fault("wrong-shape", text, out.accept_spot)
    _note_idle(draft, busy, accepting | rejecting)
    return frozenset(accepting), frozenset(rejecting)


def _settle_ringed(draft: Draft, accepting: set[int], rejecting: set[int]) -> None:
    """Many draw a double ring around both halting states. To a tool, though, a ring accepts."""
    out = draft.out
    is_picture = draft.is_from_drawing and out.tool in (Tool.FREE_TEXT, Tool.LATEX)
    for state in sorted(accepting & rejecting):
        name = quote(out.names[state])
        if is_picture and accepting - rejecting:
            accepting.remove(state)
            text = f"the state {name} is marked as final, but was taken to reject, by its name"
        else:
            rejecting.remove(state)
            text = f"the state {name} is marked as final, so it accepts"
        out.note(IF_WRONG, text, out.state_spots[state])


def _note_idle(draft: Draft, busy: set[int], halting: set[int]) -> None:
    out = draft.out
    for rule in [each for each in draft.rules if each.source in halting][:1]:
        text = f"the machine halts in {quote(out.names[rule.source])}, "
        text += "so no transition from it is taken"
        out.note(IF_WRONG, text, rule.spot)
    stuck = {
        r.target: r.spot for r in draft.rules if r.target not in busy and r.target not in halting
    }
    for state, spot in list(stuck.items())[:3]:
        name = out.names[state]
        others = (out.names[each] for each in sorted(busy | halting))
        advice = did_you_mean(name, others, 0.7)
        if advice or name in draft.symbols_read():  # `p, a -> X, R` lacks its state
            out.note(
                IF_WRONG, f"the state {quote(name)} has no transitions, so it rejects{advice}", spot
            )
