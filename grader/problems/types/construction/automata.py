"""An automaton as the answer to a construction problem."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from grader.answers.answer import Answer, Reading
from grader.answers.automaton import Automaton
from grader.errors import Level, Message, remark
from grader.limits import Budget, Limits
from grader.notation.classes import show_alphabet
from grader.phrases import plural, quote
from grader.problems.credit.edits import applied
from grader.problems.credit.repair import Repair
from grader.problems.feedback import automaton as on_automaton
from grader.problems.feedback.automaton import describe_gaps
from grader.problems.messages import too_many
from grader.problems.problem import Problem
from grader.problems.results.result import Assessment
from grader.problems.spelling import near_twins, respelled, respellings
from grader.problems.types.common.rereading import best_reading
from grader.problems.types.construction.rules import Advice, Attempt, Constraints
from grader.problems.verdict import Verdict
from grader.theory.automata.constructions import missing_moves
from grader.theory.automata.dfa import DFA
from grader.theory.automata.minimize import equivalence_classes
from grader.theory.automata.nfa import NFA

_MOST_PLACES = 5


class AutomatonAttempt(Attempt[Automaton]):
    def describe(self, notes: list[Message]) -> str:
        notes += [*near_twins(self.answer), *self.remarks(not nondeterminism(self.answer))]
        return summary(self.answer)

    def kind_faults(self, rules: Constraints) -> list[Message]:
        if rules.deterministic:
            return nondeterminism(self.answer)
        return [] if rules.epsilon else list(islice(_empty_moves(self.answer), _MOST_PLACES))

    def broken_rules(self, rules: Constraints, dfa: DFA | None, limits: Limits) -> list[Message]:
        answer, nfa = self.answer, self.answer.nfa
        count = len(nfa.names)
        faults = []
        if rules.max_states is not None and count > rules.max_states:
            text = too_many("state", count, rules.max_states).text
            faults.append(remark("too-many-states", text, answer.spot.place))
        if rules.complete and (gaps := missing_moves(nfa)):
            text = f"It must be complete, but there is no transition {describe_gaps(nfa, gaps)}."
            faults.append(remark("not-complete", text, answer.state_spots[gaps[0][0]].place))
        if rules.minimal and dfa and not _is_minimal(nfa, dfa):
            faults.append(remark("not-minimal", "It is not minimal.", answer.spot.place))
            faults += _surplus(answer, Budget(limits.steps))
        return faults

    def excesses(self, rules: Constraints, dfa: DFA | None) -> list[int]:
        count = len(self.answer.nfa.names)
        gaps = missing_moves(self.answer.nfa) if rules.complete else []
        return [
            max(count - (rules.max_states or count), 0),
            max(count - dfa.state_count, 0) if rules.minimal and dfa else 0,
            sum(symbols.size for _, symbols in gaps),
        ]

    def repaired(self, repair: Repair, rules: Constraints, reading: Reading) -> Answer:
        return replace(self.answer, nfa=applied(self.answer.nfa, repair.edits))

    def advice(
        self, verdict: Verdict, repair: Repair, reference: DFA | None, is_described: bool
    ) -> Advice:
        return Advice(
            on_automaton.run_messages(self.answer.nfa, verdict.counterexamples[0].word),
            on_automaton.where_to_look(self.answer, verdict, repair, reference),
            on_automaton.describe_repair(self.answer.nfa, verdict, repair),
        )

    def remarks(self, mention_gaps: bool) -> list[Message]:
        return on_automaton.structure_notes(self.answer, mention_gaps)

    def as_meant(self, problem: Problem, assess: Callable[[Answer], Assessment]) -> Assessment:
        return best_reading(problem, self.answer, assess)

    def doubts(self) -> list[Message]:
        return near_twins(self.answer) or list(filter(None, self.answer.undeclared.values()))

    def without_free_slips(self) -> Answer | None:
        free = [each for each in respellings(self.answer) if each.is_free]
        return respelled(self.answer, free) if free else None


def summary(answer: Automaton) -> str:
    kind, size = "an NFA" if nondeterminism(answer) else "a DFA", len(answer.nfa.names)
    return f"{kind} of {plural(size, 'state')} over {show_alphabet(answer.nfa.alphabet)}"


def _empty_moves(answer: Automaton) -> Iterator[Message]:
    for (source, symbols, _), spot in zip(answer.nfa.moves, answer.move_spots):
        if not symbols:
            text = f"ε-transitions are not allowed, but {quote(answer.nfa.names[source])} has one."
            yield remark("empty-move", text, spot.place)


def nondeterminism(answer: Automaton) -> list[Message]:
    nfa, names = answer.nfa, answer.nfa.names
    faults = []
    if len(nfa.starts) > 1:
        text = f"A DFA has one start state, but this has {len(nfa.starts)}."
        faults.append(remark("not-deterministic", text, answer.start_spot.place))
    targets: dict[tuple[int, int], int] = {}
    for (source, symbols, target), spot in zip(nfa.moves, answer.move_spots):
        if len(faults) >= _MOST_PLACES:
            break
        if symbols is None:
            text = f"A DFA has no ε-transitions, but {quote(names[source])} has one."
            faults.append(remark("not-deterministic", text, spot.place))
        for column in nfa.partition.columns(symbols) if symbols else ():
            if (other := targets.setdefault((source, column), target)) != target:
                text = (
                    f"A DFA has one transition for each symbol, but {quote(names[source])} "
                    f"goes to both {quote(names[other])} and {quote(names[target])} "
                    f"on {quote(nfa.partition.firsts[column])}."
                )
                faults.append(remark("not-deterministic", text, spot.place))
                break
    return faults


def _is_minimal(nfa: NFA, dfa: DFA) -> bool:
    """Minimal with the trap state, or without it."""
    live = dfa.state_count - (dfa.trap() is not None)
    return len(nfa.names) == max(live, 1) or (
        len(nfa.names) == dfa.state_count == len(nfa.reachable_states())
        and len(nfa.live_states()) == live
    )


def _surplus(answer: Automaton, budget: Budget) -> list[Message]:
    """A state that can go, or two that can merge."""
    nfa = answer.nfa
    reached = set(nfa.reachable_states())
    table = nfa.table(nfa.partition, budget)
    leaders: dict[int, int] = {}
    for state, block in enumerate(equivalence_classes(table)[:-1] if table else ()):
        name = quote(nfa.names[state])
        if state not in reached:
            text = f"No string reaches {name}, so it can go."
        elif (leader := leaders.setdefault(block, state)) != state:
            text = f"{quote(nfa.names[leader])} and {name} can merge: no suffix tells them apart."
        else:
            continue
        return [remark("can-merge", text, answer.state_spots[state].place, Level.HINT)]
    return []
