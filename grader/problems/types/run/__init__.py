"""`run`: the states that the given automaton is in, before any symbol of a word and after each."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from grader.answers.answer import Reading
from grader.answers.automaton import loose_automaton
from grader.answers.conversions.steps import Step, grid
from grader.answers.documents.yaml.nodes import Node, is_blank, text_of
from grader.answers.formats.readers import Entry, as_node
from grader.answers.plain_data import Document
from grader.errors import Message, Place, fault, pointer, too_large
from grader.limits import Budget, Limits
from grader.phrases import plural, quote, show_word
from grader.problems.credit import shares
from grader.problems.forms import Field, Form, name_buttons
from grader.problems.language_problem import LanguageProblem
from grader.problems.posed import Posed
from grader.problems.problem import Problem
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score, beyond
from grader.problems.solution import Solution
from grader.problems.types.common.rereading import with_misspellings
from grader.problems.types.common.sets import EMPTY, SetReader, Subset, only_states
from grader.problems.types.run.entries import (
    KEYS,
    MOST_STEPS,
    first_wrong,
    is_one_entry_off,
    run_entries,
    run_value,
    wrong_entry,
    wrong_length,
)
from grader.problems.written import NO_WORD, Opener, Written, word_at
from grader.theory.automata.constructions import set_name
from grader.theory.automata.nfa import NFA

_MOST_LUCK = 0.15  # one slip counts only where fewer blind guesses than this are as near
_NO_START = "The entry for the start is missing"


def _read_word(node: Node, reading: Reading, _: Opener) -> str:
    if is_blank(node):
        raise node.fault("assignment", NO_WORD)
    return word_at(node.place, text_of(node, "a string"), reading.alphabet)


@dataclass(frozen=True, eq=False, kw_only=True)
class Run(LanguageProblem):
    keys = (*LanguageProblem.keys, "word", "tape")
    answer_keys = KEYS
    takes_turing = True
    blank = ("run:  # [STATE, STATE, …], or sets: [{p}, {p, q}, …]",)

    word: str

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        if "word" not in written.own:
            written.fault('a run problem needs a "word"')
        return super().read_keys(written) | {"word": written.read(_read_word, "word")}

    @classmethod
    def for_fields(cls, fields: Mapping[str, Any]) -> type[Problem]:
        return _on_tapes() if fields["given"] and fields["given"].tested else cls

    @classmethod
    def against_a_list(cls, written: Written) -> str:
        return 'a run problem is about one automaton, so "given" cannot be a list'

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        names = run_entries(run_value(as_node(entry, reading.limits), notes))
        return f"a run of {plural(len(names), 'entry', 'entries')}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        if "tapes" in posed.facts:
            return _on_tapes().screen(posed, entry, notes)
        reader = SetReader(only_states(posed.facts["states"], posed.alphabet))
        _, mine = _read(entry, reader, posed.limits, notes)
        # A run may stop where no state is left, and only the key knows where that is.
        needed = posed.facts["entries"]
        return wrong_length(len(mine), needed, "symbol")[1] if len(mine) > needed else []

    @property
    def forms(self) -> tuple[Form, ...]:
        stages = ("At the start", *(f"After {self.word[: n + 1]}" for n in range(len(self.word))))
        names = name_buttons(self.nfa.names)
        hint, signs = "One state in each.", (*names, "{}")
        if not self.is_deterministic:
            hint, signs = "A set in each; the empty set is {}.", ("{", *names, ",", "}")
        return (Form("Run", (Field("run", "The run", "steps", hint, signs, stages),)),)

    def public_facts(self) -> Document:
        return {"states": self.nfa.names, "entries": len(self.word) + 1}

    @property
    def nfa(self) -> NFA:
        return self.reference.nfa

    @cached_property
    def is_deterministic(self) -> bool:
        return self.nfa.is_deterministic

    @cached_property
    def stages(self) -> list[Subset]:
        stages = [self.nfa.closure(self.nfa.starts)]
        for symbol in self.word:
            stages.append(self.nfa.after(stages[-1], symbol))
        return stages

    @property
    def wanted(self) -> str:
        what = "state" if self.is_deterministic else "set of states"
        return f"the run of {show_word(self.word)}: the {what} before any symbol, and after each"

    def validate(self) -> None:
        if not (self.given and self.given.machine):
            raise fault("assignment", 'a run problem needs an automaton as "given"', self.place)
        self.refuse_a_reference()
        if len(self.word) > MOST_STEPS:
            raise too_large(
                f"this string has over {MOST_STEPS} symbols", place=self.key_places["word"]
            )

    def rules(self) -> list[str]:
        closing = ["Close each set under ε-transitions."] if any(self.nfa.empty_targets) else []
        return [*closing, "Where no state is left, write {} or stop."]

    def stage_name(self, stage: Subset) -> str:
        if self.is_deterministic and len(stage) == 1:
            return self.nfa.names[min(stage)]
        return set_name(self.nfa, stage)

    def overview(self) -> list[str]:
        return [
            f"the run of {show_word(self.word)}: {', '.join(map(self.stage_name, self.stages))}"
        ]

    def assess(self, entry: Entry) -> Assessment:
        return _assess(self, entry)

    def solve(self) -> Solution:
        names = [self.stage_name(stage) for stage in self.stages]
        rows = ([self.word[:count] or "ε", name] for count, name in enumerate(names))
        fate = "rejects" if self.nfa.accepting.isdisjoint(self.stages[-1]) else "accepts"
        table = grid(["read so far", "where it is"], rows, len(names))
        step = Step("The run", [f"So the automaton {fate} {show_word(self.word)}."], table)
        return Solution(
            {"run": names}, Exhibit(loose_automaton(self.nfa), self.word), lambda: [step]
        )


def _on_tapes() -> type[Run]:
    from grader.problems.types.run.turing import TuringRun  # few runs need all that it imports

    return TuringRun


def _read(
    entry: Entry, reader: SetReader, limits: Limits, notes: list[Message]
) -> tuple[list[tuple[str, Node]], list[Subset]]:
    node = run_value(as_node(entry, limits), notes)
    names = run_entries(node)
    if len(names) > 2 * MOST_STEPS:
        raise too_large("this run is too long", place=node.place)
    sets = reader.read_all(names, Budget(limits.steps))
    notes[:0] = reader.notes()
    return names, sets


def _assess(problem: Run, entry: Entry) -> Assessment:
    notes: list[Message] = []
    reader, right = SetReader(problem.nfa), problem.stages
    names, typed = _read(entry, reader, problem.limits, notes)
    places = [node.place for _, node in names]
    found = _judged(problem, _padded(typed, right), places)
    with_start = _padded([right[0], *typed], right)
    if typed and len(with_start) == len(right) and not found.score.is_full:
        found = max(found, _without_start(problem, with_start, places), key=_merit)
    found.score = with_misspellings(problem, found.score, reader.misspelt)
    found.messages += notes
    return found


def _padded(mine: list[Subset], right: list[Subset]) -> list[Subset]:
    """A run may stop where no state is left."""
    has_stopped = EMPTY in right[len(mine) : len(mine) + 1]
    return mine + [EMPTY] * (len(right) - len(mine)) if has_stopped else mine


def _merit(found: Assessment) -> tuple[float, bool]:
    """Of two readings that earn the same, the one whose only fault is the missing start."""
    return found.score.share, found.heading == _NO_START


def _without_start(problem: Run, mine: list[Subset], places: list[Place]) -> Assessment:
    """Reads the entries as those after each symbol. `mine` has the start put in."""
    found = _judged(problem, mine, [places[0], *places])
    text = f"{_NO_START}: a run begins with where it is before any symbol is read."
    found.messages.insert(0, pointer("no-start", text, places[0]))
    if found.score.is_full:
        found.score = shares.partial(problem, problem.shares.one_edit, "it has one mistake")
        return replace(
            found, heading=_NO_START, exhibit=Exhibit(loose_automaton(problem.nfa), caption="Given")
        )
    return replace(found, score=found.score.cut(problem.shares.one_edit, "a run without its start"))


def _judged(problem: Run, mine: list[Subset], places: list[Place]) -> Assessment:
    right = problem.stages
    if mine == right:
        return Assessment(FULL)
    at = first_wrong(mine, right)
    if at is None:
        heading, messages = wrong_length(len(mine), len(right), "symbol")
    else:
        when = f"after {quote(problem.word[:at])}" if at else "for the start"
        place = places[at] if at < len(places) else None
        hint = _hint(problem, mine[at], at)
        heading, messages = wrong_entry(when, place, hint, problem.stage_name(right[at]))
    exhibit = Exhibit(loose_automaton(problem.nfa), caption="Given")
    return Assessment(_credit(problem, mine), messages, exhibit=exhibit, heading=heading)


def _hint(problem: Run, typed: Subset, at: int) -> str:
    right = problem.stages
    if problem.nfa.closure(typed) == right[at]:
        return "Follow the ε-transitions too."
    if not at:
        return "The first entry is where it is before any symbol is read."
    each = "" if len(right[at - 1]) == 1 else "each state in "
    return f"Follow {quote(problem.word[at - 1])} from {each}{problem.stage_name(right[at - 1])}."


def _is_one_slip(problem: Run, mine: list[Subset]) -> bool:
    """One entry is wrong or left out; or one step is, and the rest follow from it."""
    right = problem.stages
    follows = [right[0], *map(problem.nfa.after, mine, problem.word)]
    is_followed = len(mine) == len(right) and is_one_entry_off(mine, follows)
    return is_followed or is_one_entry_off(mine, right)


def _credit(problem: Run, mine: list[Subset]) -> Score:
    """The start is on the drawing, so only the entries after it earn anything."""
    right, steps, score = problem.stages, len(problem.word), partial(shares.partial, problem)
    if len(set(mine[1:])) < 2:
        return score(0, "it follows no transitions")
    count = len(problem.nfa.names)
    choices = max(count, 2) if problem.is_deterministic else 2 ** min(count, 10)
    found = sum(a == b for a, b in zip(mine[1:], right[1:]))
    by_standing_still = max(Counter(right[1:]).values(), default=0) / max(steps, 1)
    share = beyond(found / max(steps, len(mine) - 1), max(by_standing_still, 1 / choices))
    near_runs = 2 * steps * (choices - 1) if len(mine) == len(right) else steps
    is_telling = near_runs / choices ** min(steps, 50) <= _MOST_LUCK
    if is_telling and share < problem.shares.one_edit and _is_one_slip(problem, mine):
        return score(problem.shares.one_edit, "it has one mistake")
    reason = f"it has {found} of {plural(steps, 'step')} right"
    return score(share, f"{reason}, {'more' if share else 'no more'} than guessing gets")
