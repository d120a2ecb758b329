"""Grades an automaton with mistyped names as written, and as it was evidently meant."""

from collections.abc import Callable, Collection, Sequence

from grader.answers.answer import Spot
from grader.answers.automaton import Automaton
from grader.errors import GraderError, Message, pointer
from grader.phrases import quote
from grader.problems.credit.shares import for_changes
from grader.problems.problem import Problem
from grader.problems.results.result import Assessment
from grader.problems.results.score import Score
from grader.problems.spelling import MOST_NAMES, Respelling, respelled, respellings

_MOST_MISSPELT = 3
READ_AS = "state-read-as"


def read_as(typed: str, meant: str, spot: Spot) -> Message:
    return pointer(READ_AS, f"The name {quote(typed)} was read as {quote(meant)}.", spot.place)


def with_misspellings(problem: Problem, score: Score, count: int) -> Score:
    """Each misspelt name is one slip."""
    if not count:
        return score
    kept = min(for_changes(problem, count), problem.shares.wrong_at_most)
    names = "a misspelt name" if count == 1 else f"{count} misspelt names"
    return score.cut(kept, f"an answer with {names}")


def _readings(found: Sequence[Respelling]) -> list[list[Respelling]]:
    """The sets of changes to try. A name that seems misspelt may be a last state after all."""
    free = [each for each in found if each.is_free]
    others = [each for each in found if not each.is_free]
    readings = [free] if free else []
    if len(others) <= _MOST_MISSPELT:
        readings += [[*free, each] for each in others]
        if len(others) > 1:
            readings.append(list(found))
    return readings


def best_reading(
    problem: Problem, answer: Automaton, assess: Callable[[Automaton], Assessment]
) -> Assessment:
    """Grade it as written, and if that is not right, as it was evidently meant. Keep the better.

    Each reading is held to the rules alone: a name is a state or a slip, and never both.
    """
    found = respellings(answer)
    best = assess(answer)
    kept: list[Respelling] = []
    is_large = len(answer.nfa.names) > MOST_NAMES
    for changes in [] if best.score.is_full else _readings(found)[: 1 if is_large else None]:
        other = assess(respelled(answer, changes))
        misspelt = sum(not each.is_free for each in changes)
        other.score = with_misspellings(problem, other.score, misspelt)
        is_as_good = other.score.share == best.score.share and not kept
        explains = other.score.share or not misspelt or not other.counterexamples
        if other.score.share > best.score.share or (is_as_good and explains):
            best, kept = other, changes
        if best.score.is_full:
            break
    if not best.score.is_full:
        _refuse_unknown(answer, {each.state for each in found})
    best.messages[:0] = _notes(answer, found, kept, best.score.is_full)
    return best


def _refuse_unknown(answer: Automaton, matched: Collection[int]) -> None:
    """A name that is not listed, has no row and is like no other cannot be graded."""
    unknown = [
        fault
        for state, fault in answer.undeclared.items()
        if fault and state not in matched and not answer.nfa.outgoing[state]
    ]
    if unknown:
        raise GraderError(*unknown[:20])


def _notes(
    answer: Automaton, found: Sequence[Respelling], kept: Sequence[Respelling], is_right: bool
) -> list[Message]:
    names, spots = answer.nfa.names, answer.state_spots
    notes = [read_as(names[s], names[m], spots[s]) for s, m, _ in kept[:5]]
    changed, meant = {each.state for each in kept}, {each.state: each.meant for each in found}
    for state, fault in answer.undeclared.items():
        if state in changed or len(notes) >= 5:
            continue
        name, place = quote(names[state]), spots[state].place
        if state in meant and not is_right:
            lack = "is not listed" if fault else "has no transitions"
            text = f"The state {name} {lack}; did you mean {quote(names[meant[state]])}?"
            notes.append(pointer("mistyped-state", text, place))
        elif fault:
            notes.append(
                pointer(READ_AS, f"The name {name} was read as a state of its own.", place)
            )
    return notes
