"""`read` and `export`: what can be told from an answer alone."""

from contextlib import suppress

from grader.answers.answer import Answer
from grader.answers.automaton import Automaton
from grader.answers.conversions.export import converted_text
from grader.answers.documents.yaml.nodes import Node, Table
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.readers import Entry, place_of, read_language
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message, TooLargeError, fault, located
from grader.phrases import quote
from grader.problems.posed import Posed
from grader.problems.types.construction.automata import summary
from grader.workbook.bridge.answers import entry_of, messages_json
from grader.workbook.bridge.context_free.answers import described
from grader.workbook.bridge.drawing import MOST_STATES, Sketch, from_nfa, is_as_drawn, sketched
from grader.workbook.bridge.machines.kinds import kind_of
from grader.workbook.bridge.marks import marks
from grader.workbook.bridge.values import form_values


def language_of(problem: Posed, entry: Entry) -> Answer:
    return read_language(entry, problem.kind.machine_reading(problem.reading))


def automaton_of(problem: Posed, entry: Entry) -> Automaton | None:
    with suppress(GraderError):
        if any(form.is_drawing for form in problem.forms) and not kind_of(problem):
            answer = language_of(problem, entry)
            return answer if isinstance(answer, Automaton) else None
    return None


def _drawing(problem: Posed, entry: Entry, automaton: Automaton | None) -> Sketch | None:
    found: Sketch | None = None
    if kind := kind_of(problem):
        found = kind.sketched(problem, entry)
    elif automaton and not (isinstance(entry, Table) and is_as_drawn(entry)):
        found = None if automaton.tokens else from_nfa(automaton.nfa, automaton.layout)
    elif isinstance(entry, Table) and any(form.is_drawing for form in problem.forms):
        found = sketched(entry, problem.kind.machine_reading(problem.reading), problem.alphabet)
    return found if found and len(found.names) <= MOST_STATES else None


def unfinished(problem: Posed, text: str) -> list[Message]:
    """What a drawing or a form still lacks. The readers would say it in terms of a file."""
    try:
        entry = entry_of(problem, text)
    except GraderError:
        return []
    if isinstance(entry, Node) and _lacks_a_derivation(problem, entry):
        return [Message("one-derivation", "There is only one derivation so far.")]
    is_drawn = kind_of(problem) or (isinstance(entry, Table) and is_as_drawn(entry))
    drawing = _drawing(problem, entry, None) if entry and is_drawn else None
    if drawing is None:
        return []
    faults = drawing.lacks()
    if problem.kind.machine_reading(problem.reading).states_are_sets:
        faults += [
            Message("no-set", f"The state {quote(name)} has not been given its set yet.")
            for name in drawing.names
            if not name.strip("?")
        ]
    if not drawing.starts:
        faults.append(Message("no-start", "No state is marked as the start yet."))
    return faults


def _lacks_a_derivation(problem: Posed, node: Node) -> bool:
    given = (form_values(problem, node) or {}).get("derivations")
    return isinstance(given, list) and len(given) == 1


def read(problem: Posed, text: str) -> Document:
    reply: Document = {"summary": None, "machine": None, "placed": False, "values": None}
    reply["marks"] = []
    notes: list[Message] = []
    entry, standing = None, _standing("blank", [])
    try:
        if entry := entry_of(problem, text):
            automaton = automaton_of(problem, entry)
            if drawing := _drawing(problem, entry, automaton):
                form = next(form for form in problem.forms if form.is_drawing)
                reply |= {"machine": drawing.to_json(), "placed": drawing.is_placed}
                is_complete = problem.facts.get("rules", problem.facts).get("complete", False)
                reply["marks"] = marks(drawing, form, is_complete)
            elif isinstance(entry, Node):
                reply["values"] = form_values(problem, entry)
            faults = problem.faults(entry, notes)
            reply["summary"] = _summary(problem, entry, automaton)
            # The examples are in view already, among the test words.
            broken = [each for each in faults if each.code != "example"]
            notes[:0] = broken
            doubts = [each for each in notes if each.code == "plus"]
            standing = _standing(
                "rule" if broken else "example" if faults else "fine", broken or faults or doubts
            )
        else:
            reply["summary"] = "not answered yet"
    except GraderError as error:
        causes = located(error, place_of(entry) if entry else None).messages
        notes = unfinished(problem, text) or [*causes, *notes]
        standing = _standing(
            "too_large" if isinstance(error, TooLargeError) else "unreadable", notes
        )
    return reply | {"messages": messages_json(notes), "standing": standing}


def _standing(kind: str, faults: list[Message]) -> Document:
    return {"kind": kind, "reason": faults[0].wording.in_a_form if faults else ""}


def _summary(problem: Posed, entry: Entry, automaton: Automaton | None) -> str:
    if automaton:
        return summary(automaton)
    kind = kind_of(problem)
    if answer := kind.read(problem, entry) if kind else described(problem, entry):
        return answer.summary
    try:
        return problem.kind.describe(entry, problem.reading, [])
    except GraderError:  # with no problem at hand it needs a key, which grading can do without
        return "an answer"


def export(problem: Posed, text: str, form: str) -> Document:
    try:
        entry = entry_of(problem, text)
        if entry is None:
            raise fault("missing", "There is no answer yet.")
        if kind := kind_of(problem):
            content = kind.write(kind.read(problem, entry), WRITABLE[form])
        else:
            language = language_of(problem, entry)
            content = converted_text(language, problem.reading, form, form, False)
    except GraderError as error:
        faults = unfinished(problem, text) or error.messages
        return {"content": None, "messages": messages_json(faults)}
    return {"content": content, "messages": []}
