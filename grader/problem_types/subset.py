"""`subset`: the subset construction of `given`, checked row by row."""

import functools
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from grader.automata.constructions import set_name, subsets
from grader.automata.nfa import NFA
from grader.automata.partition import common
from grader.credit.guessing import without_free_parts
from grader.credit.policy import given_back, partial
from grader.errors import (
    GraderError,
    Level,
    Message,
    Place,
    TooLargeError,
    fault,
    located,
    remark,
)
from grader.feedback.automaton import run_messages
from grader.feedback.language import counterexample_messages
from grader.formats.common.answer import Automaton, Spot
from grader.formats.common.state_names import inside, split_list, without_marks
from grader.formats.readers import Entry, read_language
from grader.limits import Budget
from grader.phrases import did_you_mean, plural, quote
from grader.problem.languages import refuse_tokens
from grader.problem.problem import Problem
from grader.problem.verdict import judge
from grader.problem_types.common.spelling import (
    Match,
    Speller,
    plain_name,
    read_as,
    with_misspellings,
)
from grader.problem_types.construction.rules import is_given
from grader.regex.dialects import EMPTY_SET_SIGNS
from grader.result.result import Assessment, Exhibit
from grader.result.score import FULL, Score

Subset = frozenset[int]
_NAMES_OF_NOTHING = ("empty", "emptyset", "trap", "dead", "sink", "phi", "none", *EMPTY_SET_SIGNS)
_EMPTY: Subset = frozenset()


class _Slip(NamedTuple):
    """One wrong entry, in the words of each feedback level."""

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
    reading = problem.reading._replace(states_are_sets=True, forgives_names=True)
    answer = read_language(entry, reading)
    if not isinstance(answer, Automaton):
        raise fault(
            "wrong-kind", "this is a regex, but the problem asks for a DFA", answer.spot.place
        )
    refuse_tokens(answer)
    table = _Table(given, answer, Budget(problem.limits.steps))
    slips, needed, total = table.check()
    machine = table.machine()
    verdict = judge(machine.compile(Budget(problem.limits.steps)), problem.reference)
    examples = verdict.counterexamples
    exhibit = Exhibit(machine, word=examples[0].word if examples else None)
    notes = [*table.notes(), *answer.notes]
    if not slips:
        score = with_misspellings(problem, FULL, table.misspelt)
        return Assessment(score, notes, (), verdict.fingerprint, exhibit)
    first = slips[0]
    messages = [remark("wrong-row", first.where, first.place, Level.COUNTEREXAMPLE)]
    messages.append(Message("look-at", first.hint, level=Level.HINT))
    messages += [Message("repair", slip.fix, level=Level.REPAIR) for slip in slips[:3]]
    if examples:
        messages += counterexample_messages(verdict, "DFA")[:1]
        messages += run_messages(machine, examples[0].word)
    score = with_misspellings(problem, _credit(problem, len(slips), needed, total), table.misspelt)
    with suppress(GraderError):
        if is_given(problem, read_language(entry, problem.reading)):
            score = given_back(problem)
    return Assessment(score, [*messages, *notes], examples, verdict.fingerprint, exhibit)


def _credit(problem: Problem, slips: int, needed: dict[Subset, bool], total: int) -> Score:
    """A single state's row can be copied from what was given, unless empty moves follow."""
    given, marks = problem.reference.nfa, list(needed.values())

    def is_copy(subset: Subset) -> bool:
        targets = (move.target for state in subset for move in given.outgoing[state])
        return len(subset) == 1 and not any(given.empty_targets[each] for each in targets)

    free = {index for index, subset in enumerate(needed) if is_copy(subset)}
    share = without_free_parts(marks, free, total)
    if slips == 1 and 0 < share < problem.shares.one_edit:
        return partial(problem, problem.shares.one_edit, "one change would fix it")
    reason = f"it has {sum(marks)} of {plural(total, 'row')} right"
    if share < sum(marks) / total:
        reason += f", of which copying gives {sum(marks[index] for index in free)}"
    return partial(problem, share, reason)


def read_subset(name: str, given: NFA, guess: Callable[[str], str | None]) -> Subset:
    """`{0,1}`, `[0, 1]`, `0,1`, `0 1`, `q0q1` and `01` all name a set.

    `guess` gives the state that an unknown name is meant as, if any.
    """
    numbers = {state: index for index, state in enumerate(given.names)}
    if name in numbers:
        return frozenset([numbers[name]])
    name = without_marks(name).removesuffix(".") or name
    body = inside(name.strip(), "{[(")
    if name.strip().casefold() in _NAMES_OF_NOTHING or name in _NAMES_OF_NOTHING:
        return _EMPTY
    states: set[int] = set()
    for part in split_list(name if body is None else body):
        readings = [[part]] if part in numbers else _splittings(part, given.names)
        if not readings and len(plain := {plain_name(n): n for n in numbers}) == len(numbers):
            ways = _splittings(plain_name(part), tuple(plain))
            readings = [[plain[each] for each in way] for way in ways]
        if part in _NAMES_OF_NOTHING and not readings:
            continue
        if not readings and (meant := guess(part)):
            readings = [[meant]]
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
        self.speller = Speller(given.names)
        self.guesses: dict[str, tuple[Match, Spot]] = {}
        faults: list[Message] = []
        for name, spot in zip(answer.nfa.names, answer.state_spots):
            budget.spend(len(given.names) * (2 + len(name)))
            try:
                self.sets.append(read_subset(name, given, functools.partial(self._guess, spot)))
            except GraderError as error:
                faults += located(error, spot.place).messages
                if len(faults) >= 10:
                    break
        if faults:
            raise GraderError(*faults)
        self.spellings: dict[Subset, list[int]] = {}
        for state, subset in enumerate(self.sets):
            self.spellings.setdefault(subset, []).append(state)

    def _guess(self, spot: Spot, name: str) -> str | None:
        if name not in self.guesses and (match := self.speller.match(name)):
            self.guesses[name] = match, spot
        return self.guesses[name][0].name if name in self.guesses else None

    @property
    def misspelt(self) -> int:
        return sum(not match.is_free for match, _ in self.guesses.values())

    def notes(self) -> list[Message]:
        guesses = list(self.guesses.items())[:5]
        return [read_as(name, match.name, spot) for name, (match, spot) in guesses]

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

    def check(self) -> tuple[list[_Slip], dict[Subset, bool], int]:
        """The slips in order, whether each needed row is right, and how many rows count.

        An optional row counts only when it is wrong, so that padding the table earns nothing.
        """
        needed = {subset: True for subset in subsets(self.given, self.budget)[0] if subset}
        start = next(iter(needed))
        slips, total = [], len(needed)
        for subset in [*dict.fromkeys([*needed, *self.spellings])]:
            found = list(self._row_slips(subset, subset in needed))
            if subset == start and (slip := self._start_slip(start)):
                found.insert(0, slip)
            slips += found
            if subset in needed:
                needed[subset] = not found
            elif found and self._has_row(subset):
                total += 1
        return slips, needed, total

    def _has_row(self, subset: Subset) -> bool:
        return any(self.answer.nfa.outgoing[state] for state in self.spellings.get(subset, ()))

    def _start_slip(self, start: Subset) -> _Slip | None:
        if {self.sets[state] for state in self.answer.nfa.starts} == {start}:
            return None
        hint = "Start with the given start states and all that their empty moves reach."
        fix = f"The start is {self._name(start)}."
        return _Slip("The start state is wrong.", hint, fix, self.answer.start_spot.place)

    def _row_slips(self, subset: Subset, is_needed: bool) -> Iterator[_Slip]:
        given, nfa, name = self.given, self.answer.nfa, self._name(subset)
        states = self.spellings.get(subset)
        if not states:
            hint = "Every set that a move leads to needs a row of its own."
            yield _Slip("A row is missing.", hint, f"Add a row for {name}.", None)
            return
        place = self.answer.state_spots[states[0]].place
        moves = [move for state in states for move in nfa.outgoing[state]]
        if not (is_needed or moves or not subset):
            return  # merely listed, or the target of a slip that is counted already
        for symbol in common([given.partition, nfa.partition]).firsts:
            self.budget.spend(20 + 10 * (len(given.moves) + len(moves)))
            wanted = given.after(subset, symbol)
            targets = {self.sets[m.target] for m in moves if not m.symbols or m.symbols.has(symbol)}
            if (targets or {_EMPTY}) != {wanted} or any(not move.symbols for move in moves):
                hint = f"Follow {quote(symbol)} from each state in {name}"
                hint += ", and then every empty move." if any(given.empty_targets) else "."
                fix = f"On {quote(symbol)}, {name} goes to {self._name(wanted)}, and nowhere else."
                yield _Slip(f"The row for {name} is the first that is wrong.", hint, fix, place)
        accepts = not given.accepting.isdisjoint(subset)
        if accepts != any(state in nfa.accepting for state in states):
            hint = f"Look at whether {name} accepts: a set does if one of its states does."
            fix = f"Make {name} {'accepting' if accepts else 'non-accepting'}."
            yield _Slip(f"The row for {name} is the first that is wrong.", hint, fix, place)
