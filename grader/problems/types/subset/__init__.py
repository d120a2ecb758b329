"""`subset`: the subset construction of `given`, checked row by row."""

from contextlib import suppress
from dataclasses import replace

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton, loose_automaton
from grader.answers.conversions.forms import to_dfa
from grader.answers.formats.readers import Entry, read_language
from grader.answers.plain_data import Document
from grader.errors import (
    GraderError,
    Level,
    Message,
    TooLargeError,
    fault,
    located,
    remark,
)
from grader.limits import Budget
from grader.phrases import plural
from grader.problems.credit.guessing import without_free_parts
from grader.problems.credit.shares import given_back, partial, repaired
from grader.problems.feedback.automaton import run_messages
from grader.problems.feedback.language import counterexample_messages
from grader.problems.forms import Form, machine_form
from grader.problems.language_problem import LanguageProblem
from grader.problems.languages.reading import refuse_tokens
from grader.problems.languages.stated import is_given
from grader.problems.messages import look_at
from grader.problems.posed import Posed
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.solution import Solution, machine_solution
from grader.problems.types.common.rereading import with_misspellings
from grader.problems.types.common.sets import Subset, only_states
from grader.problems.types.construction import MACHINE_BLANK
from grader.problems.types.construction.automata import nondeterminism
from grader.problems.types.subset.table import SetTable, Slip
from grader.problems.verdict import judge
from grader.problems.written import Written
from grader.theory.automata.constructions import subsets


class SubsetConstruction(LanguageProblem):
    blank = (*MACHINE_BLANK, '  # "{q0}": {SYMBOL: "{q0,q1}"}')
    wanted = "the subset construction of the given automaton, with each state named as a set"

    @classmethod
    def against_a_list(cls, written: Written) -> str:
        return 'a subset problem needs one automaton as "given", not a list'

    @classmethod
    def machine_reading(cls, reading: Reading) -> Reading:
        return reading._replace(states_are_sets=True, forgives_names=True)

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        answer = _read(entry, posed.reading)
        budget = Budget(posed.limits.steps)
        table = SetTable(only_states(posed.facts["states"], posed.alphabet), answer, budget)
        notes += [*table.reader.notes(), *answer.notes]
        machine = table.machine()
        # Two spellings of one set are one state, so a choice between them is none.
        faults = [] if machine.table(machine.partition, budget) else nondeterminism(answer)
        return faults + posed.missed_examples(machine.compile(budget).accepts)

    @property
    def forms(self) -> tuple[Form, ...]:
        return (machine_form(deterministic=True),)

    def public_facts(self) -> Document:
        return {"states": self.reference.nfa.names}

    def validate(self) -> None:
        if not (self.given and self.given.machine):
            raise fault("assignment", 'a subset problem needs an automaton as "given"', self.place)
        self.refuse_a_reference()
        try:
            subsets(self.given.nfa, Budget(self.limits.steps // 4))
        except TooLargeError as error:
            raise located(error, self.given.place) from None

    def rules(self) -> list[str]:
        return ["Unreachable sets and the empty set may be left out."]

    def assess(self, entry: Entry) -> Assessment:
        return _assess(self, entry)

    def solve(self) -> Solution:
        return machine_solution(to_dfa(self.reference.source, self.reading))


def _read(entry: Entry, reading: Reading) -> Automaton:
    answer = read_language(entry, SubsetConstruction.machine_reading(reading))
    if not isinstance(answer, Automaton):
        text = f"this is {answer.with_article}, but the problem asks for a DFA"
        raise fault("wrong-kind", text, answer.spot.place)
    refuse_tokens(answer)
    return answer


def _assess(problem: LanguageProblem, entry: Entry) -> Assessment:
    given, answer = problem.reference.nfa, _read(entry, problem.reading)
    table = SetTable(given, answer, Budget(problem.limits.steps))
    slips, needed, total = table.check()
    machine = table.machine()
    verdict = judge(machine.compile(Budget(problem.limits.steps)), problem.reference)
    examples = verdict.counterexamples
    shown = replace(loose_automaton(machine), is_from_drawing=answer.is_from_drawing)
    exhibit = Exhibit(shown, word=examples[0].word if examples else None)
    notes = [*table.reader.notes(), *answer.notes]
    if not slips:
        score = with_misspellings(problem, FULL, table.reader.misspelt)
        return Assessment(score, notes, (), verdict.fingerprint, exhibit)
    first = slips[0]
    messages = [remark("wrong-row", first.where, first.place, Level.COUNTEREXAMPLE)]
    messages.append(look_at(first.hint))
    messages += [Message("repair", slip.fix, level=Level.REPAIR) for slip in slips[:3]]
    if examples:
        messages += counterexample_messages(verdict, "DFA")[:1]
        messages += run_messages(machine, examples[0].word)
    score = with_misspellings(
        problem, _credit(problem, slips, needed, total), table.reader.misspelt
    )
    with suppress(GraderError):
        if is_given(problem.given, read_language(entry, problem.reading)):
            score = given_back(problem)
    return Assessment(
        score, [*messages, *notes], examples, verdict.fingerprint, exhibit, first.where
    )


def _credit(
    problem: LanguageProblem, slips: list[Slip], needed: dict[Subset, bool], total: int
) -> Score:
    """A single state's row can be copied from what was given, unless empty moves follow."""
    given, marks = problem.reference.nfa, list(needed.values())

    def is_copy(subset: Subset) -> bool:
        targets = (move.target for state in subset for move in given.outgoing[state])
        return len(subset) == 1 and not any(given.empty_targets[each] for each in targets)

    free = {index for index, subset in enumerate(needed) if is_copy(subset)}
    share = without_free_parts(marks, free, total)
    is_one_entry = len(slips) == 1 and slips[0].place  # a row that is missing has no place
    if is_one_entry and any(marks) and share < problem.shares.one_edit:
        return repaired(problem)
    reason = f"it has {sum(marks)} of {plural(len(marks), 'row')} right"
    if share < sum(marks) / total:
        reason += f" ({sum(marks[index] for index in free)} can be copied from the question)"
    if extra := total - len(marks):
        reason += f", and {plural(extra, 'wrong row')} that the table does not need"
    return partial(problem, share, reason)
