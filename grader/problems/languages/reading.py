"""Reads a language in an assignment: a regex, automaton, file or condition, or a combination."""

from typing import TYPE_CHECKING

from grader.answers.answer import Answer, Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.keys import fold, meaning
from grader.answers.documents.yaml.nodes import Items, Node, Table, Text, key_text, text_of
from grader.answers.formats.load import read_either
from grader.answers.formats.readers import Entry
from grader.answers.formats.yaml.answer import WRAPPERS
from grader.errors import GraderError, Message, Place, located
from grader.limits import Budget
from grader.notation.charset import NOTHING
from grader.phrases import closest, listing, quote
from grader.problems.languages.conditions import CONDITIONS
from grader.problems.languages.operations import OPERATIONS
from grader.problems.languages.stated import Stated
from grader.problems.written import Opener

if TYPE_CHECKING:
    from grader.answers.device import Device

FORMS = ("file", *OPERATIONS, *CONDITIONS)
_DEVICES = {"grammar", "pda", "turing"}
_OTHER_NAMES = {
    "cfg": "grammar",
    **dict.fromkeys(("tm", "turingmachine"), "turing"),
    **dict.fromkeys(("and", "intersection", "intersect"), "all_of"),
    **dict.fromkeys(("or", "union"), "any_of"),
    **dict.fromkeys(("prefix", "beginswith"), "starts_with"),
    "suffix": "ends_with",
    "substring": "contains",
    "complement": "not",
    "concatenation": "concat",
}


def _form(node: Node) -> tuple[str, Node] | None:
    if not isinstance(node, Table):
        return None
    is_plain = any(meaning(key) in ("transitions", "regex", "rules") for key in node.key_texts())
    is_plain = is_plain or not _DEVICES.isdisjoint(node.key_texts())
    for key, value in node.pairs():
        name = key_text(key)
        if name in ("set", "where") and not is_plain:
            text = "a pattern can only be the reference of a nonregular, regular-or-not, turing or "
            text += "not-context-free problem; in a grammar or pda problem, write a grammar as the "
            text += 'reference, and list the pattern under "also"'
            raise key.fault("wrong-shape", text)
        if name in FORMS and not (is_plain and name in CONDITIONS):
            if len(node.items) > 2:
                text = f"{quote(name)} must be the only key of its language"
                raise key.fault("wrong-shape", f'{text}; join several with "all_of" or "any_of"')
            return name, value
    if len(node.items) == 2 and not is_plain:
        _refuse_misspelt_form(*node.items)
    return None


def _refuse_misspelt_form(key: Node, value: Node) -> None:
    """One key around an automaton or a table is a wrapper, and is left to its reader."""
    name = key_text(key)
    is_wrapper = isinstance(value, Table) and "transitions" in map(meaning, value.key_texts())
    if is_wrapper or meaning(name) or fold(name) in WRAPPERS:
        return
    if meant := _OTHER_NAMES.get(fold(name)) or closest(
        name, ("regex", "grammar", "turing", *FORMS), 0.6
    ):
        raise key.fault("unknown-key", f"unknown key {quote(name)}; did you mean {quote(meant)}?")
    if isinstance(value, Text):
        known = listing(
            [quote(each) for each in ("regex", "grammar", "pda", "turing", *FORMS)], "or", 23
        )
        raise key.fault("unknown-key", f"unknown key {quote(name)}; a language is {known}")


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


def as_stated(answer: "Answer | Device", reading: Reading, place: Place) -> Stated:
    limits = reading.limits
    if isinstance(answer, Answer):
        refuse_tokens(answer)
        return Stated(answer.language(limits), limits, place, answer)
    # Imported here, since most assignments have none of these.
    from grader.answers.context_free.described import Described

    if isinstance(answer, Described):
        return Stated(answer.language.regular, limits, place, described=answer)
    from grader.problems.languages.tested import of_machine

    return Stated(None, limits, place, tested=of_machine(answer, reading))


def _states_its_tape(node: Node) -> bool:
    """So that a two-way machine can be given, to be rebuilt for the problem's one-way tape."""
    tables = [node, *node.items[1::2]] if isinstance(node, Table) else []
    return any(isinstance(each, Table) and "tape" in each.key_texts() for each in tables)


def read_stated(node: Node, reading: Reading, open_file: Opener) -> Stated:
    """Combinations nest no deeper than YAML may, so this recursion is bounded."""
    limits = reading.limits
    form = _form(node)
    try:
        if form is None or form[0] == "file":
            answer = read_either(entry_of(node, open_file), reading)
            refuse_doubts(list(answer.notes))
            own = reading._replace(tape="") if _states_its_tape(node) else reading
            return as_stated(answer, own, node.place)
        name, value = form
        if name in CONDITIONS:
            alphabet = reading.alphabet or NOTHING
            condition = CONDITIONS[name](value, alphabet)
            return Stated(
                condition.language(alphabet, limits), limits, node.place, condition=condition
            )
        nodes = [value]
        if OPERATIONS[name].takes_a_list:
            if not (isinstance(value, Items) and value.items):
                raise value.fault("wrong-shape", f"{quote(name)} takes a list of languages")
            nodes = value.items
        parts = tuple(read_stated(each, reading, open_file) for each in nodes)
        language = OPERATIONS[name].build(parts, Budget(3 * limits.steps))
        return Stated(language, limits, node.place, parts=parts, operation=name)
    except GraderError as error:
        raise located(error, node.place) from None
