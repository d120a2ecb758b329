"""Reads a proof from YAML, and tells it from an automaton or regex."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeVar

from grader.answers.answer import Reading
from grader.answers.documents.keys import meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import (
    Node,
    Table,
    Text,
    comment_after,
    is_blank,
    is_map,
    key_text,
)
from grader.answers.formats.readers import Entry, as_node, is_drawn, is_plain_text
from grader.answers.formats.yaml.answer import answer_fields
from grader.errors import GraderError, Message, Place, Wording
from grader.notation.charset import CharSet
from grader.phrases import quote
from grader.problems.forms import left_blank
from grader.problems.languages.pattern_lines import parsed, typed
from grader.problems.types.nonregular.forms import LABELS
from grader.theory.patterns.arguments import Argument, Fooling, Pumping
from grader.theory.patterns.parser.proofs import Chosen, chosen_word, family, suffixes
from grader.theory.patterns.parser.pumps import pump

T = TypeVar("T")
KEYS = {Fooling.method: ("fooling_set", "suffix"), Pumping.method: ("word", "pump")}
ALL_KEYS = (*KEYS[Fooling.method], *KEYS[Pumping.method])
# Lines of the right form. They take symbols from outside the alphabet, so that none is an answer.
_SAMPLES = {
    "fooling_set": "{1} {0}^(3n)",
    "suffix": "{1}^(i+2j) {0}",
    "word": "{0}^(3p) {1} {0}^2",
    "pump": "5",
}


class Proof(NamedTuple):
    readings: list[Argument]  # several, where the letters of a suffix can be taken in several ways
    places: dict[str, Place]
    is_restated: bool = False  # whether our i and j are not what the student wrote

    @property
    def method(self) -> str:
        return self.readings[0].method


def without_blanks(table: Table, alphabet: CharSet | None) -> Table:
    """Without the keys that were left blank, as those of the other method are in the template."""
    kept = Table(table.origin, table.row, table.column, table.end_row, table.end_column)
    kept.items = []
    for key, value in table.pairs():
        is_symbols = alphabet and alphabet.has("#") and comment_after(value)
        if not is_blank(value) or is_symbols:
            kept.items += (key, value)
    return kept


def sorted_out(entry: Entry, reading: Reading) -> tuple[Entry, bool]:
    """The answer without its blanks, and whether it is a proof rather than a machine or regex."""
    if is_drawn(entry) or (isinstance(entry, Source) and is_plain_text(entry)):
        return entry, False
    node = as_node(entry, reading.limits)
    if not is_map(node) or not any(meaning(key) in ALL_KEYS for key in node.key_texts()):
        return entry, False
    filled = without_blanks(node, reading.alphabet)
    keys = set(map(meaning, filled.key_texts()))
    if keys.isdisjoint(ALL_KEYS):
        filled.items = [e for pair in node.pairs() if _stays(*pair, keys) for e in pair]
        return filled, False
    if keys & {"regex", "transitions"}:
        text = "this says both that the language is regular and that it is not; keep one answer"
        raise node.fault("several-answers", text)
    return filled, True


def _stays(key: Node, value: Node, filled: set[str | None]) -> bool:
    """A blank `accept` belongs to an automaton; the template's other blanks do not."""
    name = meaning(key_text(key))
    return name in filled or name not in (*ALL_KEYS, "regex")


def read_proof(entry: Entry, reading: Reading, notes: list[Message]) -> Proof:
    alphabet = reading.alphabet
    values = _pair(as_node(entry, reading.limits), alphabet, notes)
    places = {key: value.place for key, value in values.items()}

    def read(key: str, reader: Callable[[str], T]) -> T:
        return _read(key, values[key], alphabet, reader)

    def symbols(key: str) -> CharSet | None:
        return _symbols(values[key], alphabet)

    if "word" in values:
        chosen = read_chosen(values["word"], alphabet)
        times = read("pump", lambda text: pump(text, chosen))
        return Proof([Pumping(chosen.word, times, chosen.letter)], places)
    members = read("fooling_set", lambda text: family(text, symbols("fooling_set")))
    endings = read("suffix", lambda text: suffixes(text, symbols("suffix"), members.letter))
    readings: list[Argument] = [
        each for word in endings.words for each in members.followed_by(word)
    ]
    return Proof(readings, places, endings.is_renamed or members.values.step > 1)


def read_chosen(node: Node, alphabet: CharSet | None) -> Chosen:
    """The word to pump."""
    return _read("word", node, alphabet, lambda text: chosen_word(text, _symbols(node, alphabet)))


def _read(key: str, node: Node, alphabet: CharSet | None, reader: Callable[[str], T]) -> T:
    text = typed(node, None if key == "pump" else alphabet)
    # A form has its own examples beside the blank.
    advice = Wording(f". A line of the right form is {sample(key, alphabet)}", "")
    return parsed(node, text, lambda: reader(text), advice)


def _symbols(node: Node, alphabet: CharSet | None) -> CharSet | None:
    """A pair of quotes is read as ε, which must not then be taken for a symbol."""
    return None if isinstance(node, Text) and node.style and not node.text else alphabet


def proof_fields(
    node: Node, keys: tuple[str, ...], alphabet: CharSet | None, notes: list[Message]
) -> dict[str, Node]:
    """What stands under those of the keys that are filled in."""
    if not (is_map(node) and any(meaning(key) in keys for key in node.key_texts())):
        return {}
    faults: list[Message] = []
    values = answer_fields(without_blanks(node, alphabet), keys, faults, notes)
    if faults:
        raise GraderError(*faults)
    return values


def _pair(node: Node, alphabet: CharSet | None, notes: list[Message]) -> dict[str, Node]:
    """The two values of one method."""
    values = proof_fields(node, ALL_KEYS, alphabet, notes)
    pairs = [pair for pair in KEYS.values() if values.keys() & set(pair)]
    if len(pairs) != 1:
        text = 'a proof has either "fooling_set" and "suffix", or "word" and "pump"'
        lines = f"{sample('word', alphabet)} and {sample('pump', alphabet)}"
        text += "; keep one pair" if pairs else f". Two lines of the right form are {lines}"
        raise node.fault("wrong-shape", text)
    insist_on_both(pairs[0], values, LABELS, alphabet)
    return values


def insist_on_both(
    pair: tuple[str, str],
    values: Mapping[str, Node],
    labels: Mapping[str, str],
    alphabet: CharSet | None,
) -> None:
    """`values` has at least one of the two keys. `labels` are their names in a form."""
    for key, other in (pair, pair[::-1]):
        if key not in values:
            text = f"{quote(other)} needs {quote(key)}. A line of the right form is "
            needs = Message("wrong-shape", text + sample(key, alphabet), values[other].place)
            raise GraderError(left_blank(needs, key, labels[key]))


def sample(key: str, alphabet: CharSet | None) -> str:
    foreign = (two for two in ("cd", "gh") if not (alphabet and any(map(alphabet.has, two))))
    return quote(f"{key}: {_SAMPLES[key].format(*next(foreign, '○●'))}")
