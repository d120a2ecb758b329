"""What the types that are answered with words share: reading them, and their near misses."""

from collections.abc import Callable, Collection, Iterator

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node, is_map
from grader.answers.formats.readers import Entry, as_node
from grader.answers.formats.yaml.answer import answer_fields
from grader.answers.formats.yaml.symbols import word_texts
from grader.errors import GraderError, Message, located, too_large
from grader.limits import Limits
from grader.notation.charset import CharSet
from grader.notation.words import read_word
from grader.phrases import listing, plural, quote, show_word

_MOST_WORDS = 1_000


def keyed(node: Node, keys: Collection[str], notes: list[Message]) -> dict[str, Node]:
    """An answer's values by key. At least one of `keys` must be there."""
    faults: list[Message] = []
    values = answer_fields(node, keys, faults, notes) if is_map(node) else {}
    if not values:
        text = f"the answer to this problem has {listing([quote(key) for key in keys], 'or')}"
        faults = [Message("wrong-shape", text, node.place)]
    if faults:
        raise GraderError(*faults)
    return values


def read_words(node: Node, alphabet: CharSet | None, limits: Limits) -> list[tuple[str, Node]]:
    texts = word_texts(node, alphabet)
    if len(texts) > _MOST_WORDS or sum(len(text) for text, _ in texts) > limits.regex_size:
        raise too_large("these strings are too many or too long", "regex_size", node.place)
    words = []
    faults: list[Message] = []
    for text, spot in texts:
        try:
            words.append((read_word(text, alphabet), spot))
        except GraderError as error:
            faults += located(error, spot.place).messages
    if faults:
        raise GraderError(*faults[:20])
    return words


def describe_words(
    entry: Entry, keys: Collection[str], reading: Reading, notes: list[Message]
) -> str:
    lists = keyed(as_node(entry, reading.limits), keys, notes).values()
    count = sum(len(read_words(each, reading.alphabet, reading.limits)) for each in lists)
    return plural(count, "string")


def _changes(word: str, symbols: str) -> Iterator[tuple[str, str]]:
    for at, old in enumerate(word):
        yield word[:at] + word[at + 1 :], f"remove symbol {at + 1}"
        for new in symbols.replace(old, ""):
            yield word[:at] + new + word[at + 1 :], f"change symbol {at + 1} to {quote(new)}"
    for at in range(len(word), -1, -1):
        where = f"before symbol {at + 1}" if at < len(word) else "at the end"
        for new in symbols:
            yield word[:at] + new + word[at:], f"add {quote(new)} {where}"


def one_change(word: str, symbols: str, is_wanted: Callable[[str], bool]) -> str | None:
    """How to make a short word wanted by changing one symbol, if that can be done."""
    changes = _changes(word, symbols[:20]) if len(word) <= 30 else ()
    ways = (f"{how}, which gives {show_word(new)}" for new, how in changes if is_wanted(new))
    return next(ways, None)
