"""One change to a pushdown automaton: a part of a move, a whole move, or a mark."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from grader.answers.context_free.pushdown import WrittenPushdown
from grader.errors import Level, Message, pointer
from grader.limits import Budget
from grader.notation.stack_labels import written_stack
from grader.phrases import quote
from grader.problems.credit.context_free.repair import Mender, Repair, one_symbol_away
from grader.problems.messages import look_at, to_fix
from grader.theory.grammars.language import Comparison, ContextFree
from grader.theory.pushdown.machine import Mode, Move, Pushdown, Stack
from grader.theory.pushdown.runs import search
from grader.theory.pushdown.triples import to_grammar

_QUICK_SEARCH = 150  # configurations


class Edit(NamedTuple):
    machine: Pushdown  # after it
    old: int | None = None  # the number of the move that goes
    new: Move | None = None


class PushdownMender(Mender[Edit]):
    answer: WrittenPushdown

    def __init__(self, answer: WrittenPushdown, reference: ContextFree, is_mode_free: bool) -> None:
        self.answer, self.machine, self.is_mode_free = answer, answer.machine, is_mode_free
        self.states = range(len(self.machine.names))
        self.reads = ["", *reference.grammar.terminals]
        self.singles: list[Stack] = [(), *((each,) for each in self.machine.stack_symbols)]

    def edits(self, found: Comparison, budget: Budget) -> Iterator[Edit]:
        """A word too many can be lost only by changing a move on its run."""
        numbers = list(range(len(self.machine.moves)))
        for word in found.extra:
            used = set(self.answer.run(word).moves)
            numbers = [each for each in numbers if each in used]
        yield from map(Edit, self._marks())
        if not found.missing:
            yield from (self._with(number, None) for number in numbers)
        for number in numbers:
            yield from (self._with(number, move) for move in self._like(self.machine.moves[number]))
        if not found.extra:
            yield from (
                self._with(None, move) for move in self._new_moves(found.missing[0], budget)
            )

    def removals(self) -> Iterator[Edit]:
        return (self._with(number, None) for number in range(len(self.machine.moves)))

    def _with(self, old: int | None, new: Move | None) -> Edit:
        moves = [move for number, move in enumerate(self.machine.moves) if number != old]
        return Edit(replace(self.machine, moves=(*moves, new) if new else tuple(moves)), old, new)

    def _marks(self) -> Iterator[Pushdown]:
        machine = self.machine
        # With no accepting state it was taken to accept by empty stack, and with one it is not.
        mode = Mode.FINAL_STATE if self.is_mode_free and not machine.accepting else machine.mode
        for state in self.states:
            yield replace(machine, accepting=machine.accepting ^ {state}, mode=mode)
        yield from (replace(machine, starts=(state,)) for state in self.states)
        yield from (replace(machine, stack=stack) for stack in self.singles)

    def _like(self, move: Move) -> Iterator[Move]:
        symbols = self.machine.stack_symbols
        pushes = [*one_symbol_away(move.push, symbols), *self.singles, move.push[::-1]]
        pushes += [each.push for each in self.machine.moves]
        yield from (move._replace(pop=pop) for pop in self.singles)
        yield from (move._replace(push=push) for push in dict.fromkeys(pushes))
        yield from (move._replace(read=read) for read in self.reads)
        yield from (move._replace(target=state) for state in self.states)
        yield from (move._replace(source=state) for state in self.states)

    def _new_moves(self, word: str, budget: Budget) -> Iterator[Move]:
        """A new move must apply somewhere on a run of the word that is wrongly rejected."""
        met = search(self.machine, word, 4 * _QUICK_SEARCH, budget).met
        situations = dict.fromkeys(
            (state, read, pop)
            for state, at, stack in sorted(met, key=lambda each: -each.read)
            for read, pop in product((word[at : at + 1], ""), (stack[:1], ()))
        )
        known = [each.push for each in self.machine.moves]
        for state, read, pop in situations:
            pushes = [pop, *self.singles, *((*each, *pop) for each in self.singles), *known]
            for push, target in product(dict.fromkeys(pushes), self.states):
                yield Move(state, read, pop, target, push)
        # The move that sets the stack up has pushes of its own, such as S$.
        pairs = product(self.machine.stack_symbols, repeat=2)
        for state, push, target in product(self.machine.starts, pairs, self.states):
            yield Move(state, "", (), target, push)

    def surely_fails(self, edit: Edit, tests: list[tuple[str, bool]], budget: Budget) -> bool:
        budget.spend(150 + 10 * len(edit.machine.moves))
        for word, is_in in tests:
            found = search(edit.machine, word, _QUICK_SEARCH, budget)
            if not found.is_complete:
                return False
            if (found.accepted is not None) != is_in:
                return True
        return False

    def language(self, edit: Edit, budget: Budget) -> ContextFree:
        grammar = to_grammar(edit.machine, budget).grammar
        return ContextFree(grammar, self.answer.alphabet, self.answer.limits)

    def repair(self, edit: Edit) -> Repair:
        mended = replace(self.answer, machine=edit.machine, move_spots=())
        hint, fix = (
            self._about_a_move(edit)
            if edit.old is not None or edit.new
            else self._about_a_mark(edit.machine)
        )
        return Repair(mended, (hint, to_fix(fix)))

    def _about_a_move(self, edit: Edit) -> tuple[Message, str]:
        answer = self.answer
        new = edit.new and quote(answer.move_text(edit.new))
        if edit.old is None:
            name = quote(self.machine.names[edit.new.source if edit.new else 0])
            text = f"A transition out of {name} seems to be missing."
            return look_at(text), f"add the transition {new}"
        old = quote(answer.move_text(self.machine.moves[edit.old]))
        place = None if answer.is_from_drawing else answer.spot_of(edit.old).place
        hint = pointer("look-at", f"Look at the transition {old}.", place, Level.HINT)
        return hint, f"change {old} to {new}" if new else f"remove {old}"

    def _about_a_mark(self, changed: Pushdown) -> tuple[Message, str]:
        names = self.machine.names
        if changed.stack != self.machine.stack:
            what, fix = (
                "what the stack holds at first",
                f"let it hold {written_stack(changed.stack)}",
            )
        elif changed.starts != self.machine.starts:
            what, fix = "where it starts", f"start in {quote(names[changed.starts[0]])}"
        else:
            (state,) = changed.accepting ^ self.machine.accepting
            now = "accepting" if state in changed.accepting else "not accepting"
            what, fix = "which states accept", f"make {quote(names[state])} {now}"
        return look_at(f"Look at {what}."), fix
