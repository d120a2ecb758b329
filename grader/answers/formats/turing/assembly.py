"""Makes a machine of a draft: each rule becomes a move for every symbol that it reads."""

from itertools import product
from math import prod

from grader.answers.answer import Spot
from grader.answers.formats.turing import conventions
from grader.answers.formats.turing.draft import (
    MOST_MOVES,
    Cell,
    Draft,
    Rule,
    Scope,
    check_tapes,
    too_many_moves,
)
from grader.answers.turing.written import WrittenTuring
from grader.notation.charset import CharSet
from grader.notation.tape_symbols import blank_sign
from grader.phrases import did_you_mean, plural, quote, shorten
from grader.theory.turing.machine import BLANK, Move, Symbols, Turing

_LONGEST_NAME = 60


def turing_of(draft: Draft) -> WrittenTuring:
    out = draft.out
    tapes = _count_tapes(draft)
    if len(set(out.starts)) > 1:
        out.fault("wrong-shape", "a Turing machine has one start state", out.start_spot)
    out.check(out.no_start)
    conventions.settle_blank(draft)
    before = conventions.end_mark(draft)
    accepting, rejecting = conventions.halting_states(draft)
    alphabet = out.alphabet or _likely_alphabet(draft, before)
    _check_reads(draft, alphabet, before)
    out.check(out.no_start)
    spots = _Expansion(draft, alphabet, before, tapes).moves()
    out.names = [shorten(name.strip(), _LONGEST_NAME).strip() or "unnamed" for name in out.names]
    names = out.distinct_names()
    return WrittenTuring(
        Turing(
            names,
            out.starts[0],
            accepting,
            rejecting,
            tuple(spots),
            tapes,
            draft.is_one_way,
            before,
        ),
        list(spots.values()),
        out.state_spots,
        is_tape_fixed=draft.is_tape_fixed,
        layout=out.layout(names),
        is_from_drawing=draft.is_from_drawing,
        alphabet=alphabet,
        limits=out.limits,
        spot=out.spot,
        notes=out.notes,
    )


def _count_tapes(draft: Draft) -> int:
    if len(draft.rules) > MOST_MOVES:
        raise too_many_moves(draft.out.spot)
    tapes = draft.tapes or (len(draft.rules[0].shift) if draft.rules else 1)
    check_tapes(tapes, draft.out.spot)
    for rule in draft.rules:
        if len(rule.shift) != tapes:
            other = "the machine has" if draft.tapes else "the first is for"
            text = f"this transition is for {plural(len(rule.shift), 'tape')}, but {other} {tapes}"
            draft.out.fault("wrong-label", text, rule.spot)
    return tapes


def _likely_alphabet(draft: Draft, before: Symbols) -> CharSet:
    """What the first tape's head reads, without what looks like the machine's own marks."""
    put = draft.symbols_put(0)
    read = {symbol for rule in draft.rules for symbol in rule.read[0].symbols if len(symbol) == 1}
    usual = CharSet.between("0", "9") | CharSet.between("a", "w")
    inputs = (each for each in read if each not in before and (each not in put or usual.has(each)))
    return CharSet.of("".join(inputs) + draft.out.declared)


def _check_reads(draft: Draft, alphabet: CharSet, before: Symbols) -> None:
    """A symbol that is neither input nor ever written cannot be under the head."""
    read, put = draft.symbols_read(), draft.symbols_put()
    inputs = [each for each in read if len(each) == 1 and alphabet.has(each)]
    strangers = [each for each in read if each not in {BLANK, *inputs, *before} and each not in put]
    is_wild = any(cell.scope is not Scope.NAMED for rule in draft.rules for cell in rule.read)
    if strangers and not inputs and not is_wild and draft.out.alphabet:
        draft.out.outside_alphabet(strangers, read[strangers[0]])
    for symbol in strangers[:3]:
        text = f"{quote(symbol)} is never on the tape, "
        text += "since it is no input and no transition writes it"
        advice = did_you_mean(symbol, [*inputs, *put], cutoff=1)  # the same but for its case
        if not (draft.states_blank or draft.is_tape_fixed) and (not advice or symbol == "B"):
            text += f"; the blank is written {blank_sign(alphabet)}"
        draft.out.note("never-written", text + advice, read[symbol])


class _Expansion:
    def __init__(self, draft: Draft, alphabet: CharSet, before: Symbols, tapes: int) -> None:
        self.draft, self.alphabet = draft, alphabet
        self.room = 5 * MOST_MOVES  # rules may repeat or hide one another's moves
        self.besides_input = [{BLANK, *draft.symbols_put(tape)} for tape in range(tapes)]
        self.besides_input[0].update(before)

    def moves(self) -> dict[Move, Spot]:
        made = [(rule, self._reads(rule)) for rule in self.draft.rules]
        taken = {(rule.source, read) for rule, reads in made if not _yields(rule) for read in reads}
        spots: dict[Move, Spot] = {}
        for rule, reads in made:
            for read in reads:
                if not (_yields(rule) and (rule.source, read) in taken):
                    write = tuple(old if new is None else new for old, new in zip(read, rule.write))
                    move = Move(rule.source, read, rule.target, write, rule.shift)
                    spots.setdefault(move, rule.spot)
        if len(spots) > MOST_MOVES:
            raise too_many_moves(self.draft.out.spot)
        return spots

    def _reads(self, rule: Rule) -> list[Symbols]:
        choices = [self._symbols(cell, tape, rule.spot) for tape, cell in enumerate(rule.read)]
        self._spend(prod(map(len, choices)), rule.spot)
        return list(product(*choices))

    def _symbols(self, cell: Cell, tape: int, spot: Spot) -> Symbols:
        if cell.scope is Scope.NAMED:
            return cell.symbols
        found = set() if cell.scope is Scope.INPUT else set(self.besides_input[tape])
        self._spend(len(found), spot)
        if tape == 0 or cell.scope is Scope.INPUT:
            self._spend(self.alphabet.size, spot)
            found.update(self.alphabet.characters())
        return tuple(sorted(found - set(cell.symbols)))

    def _spend(self, count: int, spot: Spot) -> None:
        self.room -= count
        if self.room < 0:
            raise too_many_moves(spot)


def _yields(rule: Rule) -> bool:
    return any(cell.scope is Scope.OTHERS for cell in rule.read)
