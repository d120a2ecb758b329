"""What can be found wrong with an automaton or regex without the reference."""

from grader.answers.answer import Answer, Reading
from grader.answers.formats.readers import Entry, read_language
from grader.errors import Message
from grader.problems.messages import worth_telling
from grader.problems.posed import Posed
from grader.problems.types.construction.judging import refuse_other_form
from grader.problems.types.construction.kinds import attempt
from grader.problems.types.construction.problem import Construction
from grader.problems.types.construction.rules import Constraints
from grader.theory.automata.canonical import canonical


def describe(entry: Entry, reading: Reading, notes: list[Message]) -> str:
    answer = read_language(entry, reading)
    notes += worth_telling(answer.notes)
    return attempt(answer).describe(notes)


def screen(
    kind: type[Construction], posed: Posed, entry: Entry, notes: list[Message]
) -> list[Message]:
    answer = read_language(entry, kind.machine_reading(posed.reading))
    refuse_other_form(kind, posed.wanted, answer)
    faults = _faults(posed, answer)
    notes += attempt(answer).doubts()
    if faults and (meant := attempt(answer).without_free_slips()) and not _faults(posed, meant):
        faults = []
    notes += worth_telling(answer.notes, is_wrong=bool(faults))
    return faults


def _faults(posed: Posed, answer: Answer) -> list[Message]:
    rules, language = Constraints(**posed.facts.get("rules", {})), answer.language(posed.limits)
    faults = attempt(answer).kind_faults(rules)
    if not faults:
        dfa = canonical(language, posed.limits) if rules.minimal else None
        faults = attempt(answer).broken_rules(rules, dfa, posed.limits)
    return faults + posed.missed_examples(language.accepts)
