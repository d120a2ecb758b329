"""`subset`: the subset construction of `given`, checked row by row."""

import re
from contextlib import suppress
from typing import NamedTuple

from grader.automata.constructions import set_name, subsets
from grader.automata.nfa import NFA
from grader.automata.partition import common
from grader.errors import GraderError, Level, Message, Place, TooLargeError, fault, located
from grader.formats.answer import Automaton
from grader.formats.readers import Entry, read_language
from grader.formats.state_names import inside, split_list
from grader.grading.constraints import is_given
from grader.grading.credit.policy import capped, explanation, percent
from grader.grading.feedback.automaton import run_messages
from grader.grading.feedback.language import counterexample_messages
from grader.grading.languages import refuse_tokens
from grader.grading.problem import Problem
from grader.grading.result import Assessment, Exhibit
from grader.grading.verdict import judge
from grader.limits import Budget
from grader.phrases import did_you_mean, plural, quote
from grader.regex.dialects import EMPTY_SET_SIGNS

Subset = frozenset[int]
_NAMES_OF_NOTHING = ("empty", "emptyset", "trap", "dead", "sink", "phi", "none", *EMPTY_SET_SIGNS)
_EMPTY: Subset = frozenset()


class _Slip(NamedTuple):
    """One wrong row, in the words of each feedback level."""

    where: str
    hint: str
    fix: str
    place: Place | None


def validate(problem: Problem) -> None:
    if not (problem.given and isinstance(problem.given.written, Automaton)):
        raise fault("assignment", 'a subset problem needs an automaton as "given"', problem.place)
    if problem.stated is not problem.given:
        text = 'a subset problem is about "given" alone, so it takes no "reference"'
        raise fault("assignment", text, problem.key_places["reference"])
    try:
        subsets(problem.given.nfa, Budget(problem.limits.steps // 4))
    except TooLargeError as error:
        raise located(error, problem.given.place) from None


def assess(problem: Problem, entry: Entry) -> Assessment:
    given = problem.reference.nfa
    answer = read_language(entry, problem.reading._replace(states_are_sets=True))
    if not isinstance(answer, Automaton):
        raise fault(
            "wrong-kind", "this is a regex, but the problem asks for a DFA", answer.spot.place
        )
    refuse_tokens(answer)
    table = _Table(given, answer, Budget(problem.limits.steps))
    slips, right, total = table.check()
    machine = table.machine()
    verdict = judge(machine.compile(Budget(problem.limits.steps)), problem.reference)
    examples = verdict.counterexamples
    exhibit = Exhibit(machine, word=examples[0].word if examples else None)
    if not slips:
        return Assessment(True, 1.0, list(answer.notes), (), verdict.fingerprint, exhibit)
    first = slips[0]
    messages = [Message("wrong-row", first.where, first.place, Level.COUNTEREXAMPLE)]
    messages.append(Message("look-at", first.hint, level=Level.HINT))
    messages += [Message("repair", slip.fix, level=Level.REPAIR) for slip in slips[:3]]
    if examples:
        messages += counterexample_messages(verdict, "DFA")[:1]
        messages += run_messages(machine, examples[0].word)
    share, reason = capped(
        problem, right / total, f"It has {right} of {plural(total, 'row')} right"
    )
    with suppress(GraderError):
        if is_given(problem, read_language(entry, problem.reading)):
            share = problem.shares.given_back
            reason = explanation(f"This is what was given, which earns {percent(share)}.")
    messages += [reason, *answer.notes]
    return Assessment(False, share, messages, examples, verdict.fingerprint, exhibit)


def read_subset(name: str, given: NFA) -> Subset:
    """`{0,1}`, `[0, 1]`, `0,1`, `0 1`, `q0q1` and `01` all name a set."""
    numbers = {state: index for index, state in enumerate(given.names)}
    if name in numbers:
        return frozenset([numbers[name]])
    body = inside(name.strip(), "{[(")
    if name.strip().casefold() in _NAMES_OF_NOTHING or name in _NAMES_OF_NOTHING:
        return _EMPTY
    states: set[int] = set()
    for part in split_list(name if body is None else body):
        readings = [[part]] if part in numbers else _splittings(part, given.names)
        if part in _NAMES_OF_NOTHING and not readings:
            continue
        if len({frozenset(reading) for reading in readings}) != 1:
            advice = (
                did_you_mean(part, given.names) or f"; write a set such as {set_name(given, [0])}"
            )
            reason = (
                "can be read as several sets" if readings else "is not a set of the given states"
            )
            raise fault("unknown-state", f"{quote(name)} {reason}{advice}")
        states.update(numbers[each] for each in readings[0])
    return frozenset(states)


def _splittings(text: str, names: tuple[str, ...]) -> list[list[str]]:
    """A few ways to read `text` as distinct names run together. `q012` may be q0, q1 and q2."""
    if len(text) > 200 or len(names) > 200:
        return []
    spellings = {name: name for name in names}
    if (short := re.fullmatch(r"([^\W\d]+)_?(\d+)", text)) and all(
        short[1] + d in names for d in short[2]
    ):
        spellings |= {digit: short[1] + digit for digit in short[2]}
        text = short[1] + short[2]
    ways: list[list[list[str]]] = [[[]], *([] for _ in text)]
    for at, character in enumerate(text):
        if character in " _-/+":
            ways[at + 1] += ways[at][:4]
        for spelling, name in spellings.items():
            if spelling and text.startswith(spelling, at):
                ways[at + len(spelling)] += [[*way, name] for way in ways[at] if name not in way][
                    :4
                ]
    return [way for way in ways[-1] if way]


class _Table:
    """The student's table by sets, whichever way each set was spelled."""

    def __init__(self, given: NFA, answer: Automaton, budget: Budget) -> None:
        self.given, self.answer, self.budget = given, answer, budget
        self.sets: list[Subset] = []
        faults: list[Message] = []
        for name, spot in zip(answer.nfa.names, answer.state_spots):
            budget.spend(len(given.names) * (2 + len(name)))
            try:
                self.sets.append(read_subset(name, given))
            except GraderError as error:
                faults += located(error, spot.place).messages
                if len(faults) >= 10:
                    break
        if faults:
            raise GraderError(*faults)
        self.spellings: dict[Subset, list[int]] = {}
        for state, subset in enumerate(self.sets):
            self.spellings.setdefault(subset, []).append(state)

    def machine(self) -> NFA:
        nfa = self.answer.nfa
        numbers = {subset: index for index, subset in enumerate(self.spellings)}
        new = [numbers[subset] for subset in self.sets]
        return NFA(
            nfa.alphabet,
            tuple(nfa.names[states[0]] for states in self.spellings.values()),
            tuple(dict.fromkeys(new[state] for state in nfa.starts)),
            frozenset(new[state] for state in nfa.accepting),
            tuple(m._replace(source=new[m.source], target=new[m.target]) for m in nfa.moves),
        )

    def _name(self, subset: Subset) -> str:
        states = self.spellings.get(subset)
        return quote(self.answer.nfa.names[states[0]] if states else set_name(self.given, subset))

    def check(self) -> tuple[list[_Slip], int, int]:
        """The slips in the order of the construction, the rows that are right, and all that count.

        An optional row counts only when it is wrong, so that padding the table earns nothing.
        """
        needed = dict.fromkeys(subset for subset in subsets(self.given, self.budget)[0] if subset)
        start = next(iter(needed))
        slips, right, total = [], 0, len(needed)
        for subset in needed | dict.fromkeys(self.spellings):
            slip = (self._start_slip(start) if subset == start else None) or self._row_slip(
                subset, subset in needed
            )
            if slip:
                slips.append(slip)
            right += not slip and subset in needed
            total += bool(slip) and subset not in needed and self._has_row(subset)
        return slips, right, total

    def _has_row(self, subset: Subset) -> bool:
        return any(self.answer.nfa.outgoing[state] for state in self.spellings.get(subset, ()))

    def _start_slip(self, start: Subset) -> _Slip | None:
        if {self.sets[state] for state in self.answer.nfa.starts} == {start}:
            return None
        hint = "Start with the given start states and all that their empty moves reach."
        fix = f"The start is {self._name(start)}."
        return _Slip("The start state is wrong.", hint, fix, self.answer.start_spot.place)

    def _row_slip(self, subset: Subset, is_needed: bool) -> _Slip | None:
        given, nfa, name = self.given, self.answer.nfa, self._name(subset)
        states = self.spellings.get(subset)
        if not states:
            hint = "Every set that a move leads to needs a row of its own."
            return _Slip("A row is missing.", hint, f"Add a row for {name}.", None)
        place = self.answer.state_spots[states[0]].place
        moves = [move for state in states for move in nfa.outgoing[state]]
        if not (is_needed or moves or not subset):
            return None  # merely listed, or the target of a slip that is counted already
        for symbol in common([given.partition, nfa.partition]).firsts:
            self.budget.spend(20 + 10 * (len(given.moves) + len(moves)))
            wanted = given.after(subset, symbol)
            targets = {self.sets[m.target] for m in moves if not m.symbols or m.symbols.has(symbol)}
            if (targets or {_EMPTY}) != {wanted} or any(not move.symbols for move in moves):
                hint = f"Follow {quote(symbol)} from each state in {name}"
                hint += ", and then every empty move." if any(given.empty_targets) else "."
                fix = f"On {quote(symbol)}, {name} goes to {self._name(wanted)}, and nowhere else."
                return _Slip(f"The row for {name} is the first that is wrong.", hint, fix, place)
        accepts = not given.accepting.isdisjoint(subset)
        if accepts != any(state in nfa.accepting for state in states):
            hint = f"Look at whether {name} accepts: a set does if one of its states does."
            fix = f"Make {name} {'accepting' if accepts else 'non-accepting'}."
            return _Slip(f"The row for {name} is the first that is wrong.", hint, fix, place)
        return None
