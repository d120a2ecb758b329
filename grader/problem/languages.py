"""Reads a language in an assignment: a regex, an automaton, a file, or a combination of them."""

from grader.automata.canonical import canonical
from grader.automata.constructions import reversal
from grader.automata.language import Language
from grader.automata.product import combine
from grader.errors import GraderError, Message, located
from grader.formats.common.answer import Answer, Automaton, Reading
from grader.formats.readers import Entry, read_language
from grader.formats.yaml.nodes import Items, Node, Table, key_text, text_of
from grader.limits import Budget
from grader.phrases import closest, quote
from grader.problem.stated import Stated
from grader.problem.written import Opener

FORMS = ("file", "all_of", "any_of", "not", "reverse")


def _form(node: Node) -> tuple[str, Node] | None:
    if not isinstance(node, Table):
        return None
    for key, value in node.pairs():
        name = key_text(key)
        if name in FORMS:
            if len(node.items) > 2:
                raise key.fault(
                    "wrong-shape", f"{quote(name)} must be the only key of its language"
                )
            return name, value
        if len(node.items) == 2 and (meant := closest(name, FORMS, 0.7)):
            raise key.fault(
                "unknown-key", f"unknown key {quote(name)}; did you mean {quote(meant)}?"
            )
    return None


def entry_of(node: Node, open_file: Opener) -> Entry:
    form = _form(node)
    if form is None or form[0] != "file":
        return node
    try:
        return open_file(text_of(form[1], "a path"))
    except GraderError as error:
        raise form[1].fault(error.messages[0].code, str(error)) from None


def refuse_doubts(notes: list[Message]) -> None:
    """What a student is merely told about is a fault in an answer key."""
    doubts = [Message(note.code, note.in_a_key, note.place) for note in notes if note.in_a_key]
    if doubts:
        raise GraderError(*doubts)


def refuse_tokens(answer: Answer) -> None:
    if isinstance(answer, Automaton) and answer.tokens:
        text = '"accept" lists the accepting states, as in [q1, q2]; only a lexer has tokens'
        raise GraderError(Message("wrong-shape", text, answer.accept_spot.place))


def read_stated(node: Node, reading: Reading, open_file: Opener) -> Stated:
    """Combinations nest no deeper than YAML may, so this recursion is bounded."""
    limits = reading.limits
    form = _form(node)
    try:
        if form is None or form[0] == "file":
            answer = read_language(entry_of(node, open_file), reading)
            refuse_doubts(list(answer.notes))
            refuse_tokens(answer)
            return Stated(answer.language(limits), limits, node.place, answer)
        name, value = form
        is_list = name in ("all_of", "any_of")
        if is_list and not (isinstance(value, Items) and value.items):
            raise value.fault("wrong-shape", f"{quote(name)} takes a list of languages")
        nodes = value.items if is_list and isinstance(value, Items) else [value]
        parts = [read_stated(each, reading, open_file) for each in nodes]
        return Stated(_combined(name, parts), limits, node.place, parts=tuple(parts))
    except GraderError as error:
        raise located(error, node.place) from None


def _combined(name: str, parts: list[Stated]) -> Language:
    limits = parts[0].limits
    budget = Budget(3 * limits.steps)
    if name == "reverse":
        return reversal(parts[0].nfa).compile(budget)
    dfas = [part.required_dfa() for part in parts]
    if name == "not":
        return dfas[0].relabelled(lambda label: not label)
    return canonical(combine(dfas, all if name == "all_of" else any, budget), limits)
