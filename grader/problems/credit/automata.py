"""Partial credit for an automaton: its repair, and whether that shows any work."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from grader.answers.answer import Answer
from grader.answers.automaton import Automaton
from grader.errors import TooLargeError
from grader.limits import Budget
from grader.problems.credit.dfa_repair import repair_dfa
from grader.problems.credit.edits import Edit, Swap, applied, renumbered
from grader.problems.credit.nfa_repair import NFARepair
from grader.problems.credit.omissions import Referee, missing_state
from grader.problems.credit.repair import Allowed, Doubts, Errors, Mender, Repair, reference_over
from grader.problems.language_problem import LanguageProblem
from grader.theory.automata.constructions import completed, missing_moves
from grader.theory.automata.nfa import NFA
from grader.theory.automata.shape import shape


class AutomatonMender(Mender):
    def __init__(self, answer: Automaton) -> None:
        self.nfa = answer.nfa

    def repair(
        self, problem: LanguageProblem, errors: Errors, allowed: Allowed, depth: int
    ) -> Repair:
        nameless, order = shape(self.nfa)
        search = _remembered if len(nameless.moves) <= 200 else _repair_automaton
        found = search(problem, nameless, errors, allowed, depth)
        return found._replace(
            edits=[renumbered(edit, [*order, len(order)]) for edit in found.edits]
        )

    def shows_no_work(self, problem: LanguageProblem, repair: Repair, doubts: Doubts) -> bool:
        nfa, states = self.nfa, doubts.reference_states
        if len(nfa.moves) >= doubts.size_needed and 3 <= len(nfa.names) <= 2 * states:
            return False  # neither tiny nor large, with or without its dead state
        if nfa.is_deterministic:
            nfa = completed(nfa)  # so that drawing the dead state changes nothing
        columns = nfa.partition.columns
        size = sum(len(columns(move.symbols)) if move.symbols else 1 for move in nfa.moves)
        # Anyone can draw a machine of one or two states that accepts every word or none.
        if size < doubts.size_needed or (doubts.is_trivial and len(nfa.names) < 3):
            return True
        if not _is_large(nfa, states):
            return False
        mended = applied(nfa if repair.adds_trap else self.nfa, repair.edits)
        return is_a_heap(mended, states) or (doubts.is_a_list and not doubts.is_trivial)

    @property
    def is_lengthy(self) -> bool:
        return len(self.nfa.names) > 20

    def could_be_edited_from(self, piece: Answer) -> bool:
        return piece.diagram is not None and len(self.nfa.names) <= len(piece.diagram.names)

    def is_same_kind(self, piece: Answer) -> bool:
        if piece.diagram is None:
            return False
        return piece.diagram.is_deterministic or not self.nfa.is_deterministic


def _is_large(nfa: NFA, reference_states: int) -> bool:
    """So much larger than needed that it may be a list of words, or guesses side by side."""
    return len(nfa.names) > 2 * reference_states + 8


def is_a_heap(mended: NFA, reference_states: int) -> bool:
    """Whether a repair only picks one out of many machines that lie side by side."""
    in_use = len(mended.reachable_states())
    return _is_large(mended, reference_states) and 2 * in_use <= len(mended.names)


def _shorter(found: Repair, search: Callable[[int], Sequence[Edit] | None], depth: int) -> Repair:
    """A repair of fewer edits than `found` has, or else `found` itself."""
    for size in range(1, min(found.size - 1 if found.size else depth, depth) + 1):
        if edits := search(size):
            return Repair(size, edits)
    return found


def _repair_automaton(
    problem: LanguageProblem, nfa: NFA, errors: Errors, allowed: Allowed, depth: int
) -> Repair:
    found = _small_edits(problem, nfa, errors.words, allowed, depth)
    if found.size == 1 or not allowed.omissions:
        return found
    try:
        omission = _omission(problem, nfa, errors, found)
    except TooLargeError:
        return found._replace(cut_short=True)
    if omission is None:
        return found
    # A machine that two small edits would mend has states enough.
    is_unchecked = depth < 2 and not isinstance(omission.edits[0], Swap)
    if is_unchecked and _small_edits(problem, nfa, errors.words, allowed, 2).size:
        return found
    return omission


def _omission(problem: LanguageProblem, nfa: NFA, errors: Errors, found: Repair) -> Repair | None:
    """A swap of the accepting marks, or else a missing state if no two small edits were `found`."""
    budget = Budget(problem.limits.credit_steps // 4)
    if swap := _swapped_marks(problem, nfa, errors, budget):
        return swap
    edit = None if found.size == 2 else missing_state(nfa, _referee(problem, nfa, errors, budget))
    return Repair(1, [edit], is_omission=True) if edit else None


def _referee(problem: LanguageProblem, nfa: NFA, errors: Errors, budget: Budget) -> Referee:
    return Referee(reference_over(problem, nfa.partition, budget), errors.words, budget)


def _swapped_marks(
    problem: LanguageProblem, nfa: NFA, errors: Errors, budget: Budget
) -> Repair | None:
    has_gaps = bool(missing_moves(nfa))
    if errors.is_complement and nfa.is_deterministic:
        return Repair(1, [Swap()], adds_trap=has_gaps, is_omission=True)
    # In a complete DFA a swap gives the complement, but in other machines it may give anything.
    may_differ = has_gaps or not nfa.is_deterministic
    if may_differ and _referee(problem, nfa, errors, budget).passes_after(nfa, Swap()):
        return Repair(1, [Swap()], is_omission=True)
    return None


def _small_edits(
    problem: LanguageProblem, nfa: NFA, words: Sequence[str], allowed: Allowed, depth: int
) -> Repair:
    budget = Budget(problem.limits.credit_steps)
    found = Repair()
    try:
        reference = reference_over(problem, nfa.partition, budget)
        if table := nfa.table(reference.partition, budget):
            found = _shorter(found, lambda size: repair_dfa(table, reference, size, budget), depth)
        if table and found.size != 1 and (whole := completed(nfa)) is not nfa:
            # A dead state that was left out can be changed, just as if it had been drawn.
            full = whole.table(reference.partition, budget) or table
            other = _shorter(found, lambda size: repair_dfa(full, reference, size, budget), depth)
            found = found if other is found else other._replace(adds_trap=True)
        if found.size != 1 and (allowed.choices or not table):
            search = NFARepair(nfa, reference, words, allowed.empty_moves, budget).search
            found = _shorter(found, search, min(depth, 2))
    except TooLargeError:
        return found._replace(cut_short=True)
    return found


_remembered = lru_cache(maxsize=2048)(_repair_automaton)
