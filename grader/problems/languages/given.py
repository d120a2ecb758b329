"""What a problem gives its students: one language, a list, or the parts of a combination."""

from collections.abc import Callable, Iterator, Sequence

from grader.answers.answer import Reading
from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.nodes import Items, Node, is_map
from grader.errors import GraderError, Message
from grader.phrases import listing, sentence
from grader.problems.languages.operations import in_english
from grader.problems.languages.reading import read_stated
from grader.problems.languages.stated import Stated
from grader.problems.results.result import Exhibit
from grader.problems.written import Opener
from grader.theory.conditions.english import Predicate, predicate
from grader.theory.regex.dialects import Dialect

OPERATION_NAMES = {
    "all_of": "intersection",
    "any_of": "union",
    "not": "complement",
    "reverse": "reversal",
    "concat": "concatenation",
    "star": "star",
}


def read_given(node: Node, reading: Reading, open_file: Opener) -> Stated | tuple[Stated, ...]:
    """A YAML list is one language if it reads as one: `[ab]`, or an automaton with dashed keys."""
    if not (isinstance(node, Items) and node.items):
        return read_stated(node, reading, open_file)
    maps = [each for each in node.items if is_map(each)]
    if any(len(each.items) == 2 and meaning(each.key_texts()[0]) == "start" for each in maps):
        return read_stated(node, reading, open_file)
    try:
        whole = read_stated(node, reading, open_file)
    except GraderError:
        whole = None
    # Over a large alphabet, the text of a list of maps is also a character class.
    if whole and not (maps and len(node.items) > 1 and whole.expression):
        return whole
    return tuple(read_stated(each, reading, open_file) for each in node.items)


def doubtful_list(given: Stated | None) -> Iterator[Message]:
    """`[ab, ba]` is a character class, though it was more likely meant as a list."""
    spot = given.expression.spot if given and given.expression else None
    if isinstance(spot, Items) and len(spot.items) > 1:
        text = "this is read as one regex, a character class; for a list of regexes, write "
        text += "[{regex: …}, {regex: …}], and for the class, put it in quotes"
        yield Message("list-or-class", text, spot.place)


def pieces(stated: Stated) -> list[Stated]:
    """The regexes, automata and lexers that a language is made of, from left to right."""
    found, pending = [], [stated]
    while pending:
        each = pending.pop()
        pending += reversed(each.parts)
        if each.written or not (each.parts or each.condition):
            found.append(each)
    return found


def captions(given: Stated | None, listed: Sequence[Stated]) -> dict[Stated, str]:
    """All that is shown, in order: each combination comes after its pieces."""
    found: dict[Stated, str] = {}
    wholes = [(each, f"M{n}", f"M{n}.") for n, each in enumerate(listed, 1)]
    for whole, caption, prefix in [(given, "Given", "M")] if given else wholes:
        found |= {each: f"{prefix}{n}" for n, each in enumerate(pieces(whole), 1)}
        found[whole] = caption
    return found


def in_words(stated: Stated, name: Callable[[Stated], str]) -> str:
    """A condition or combination as a noun phrase, with its pieces called by `name`."""

    def member(piece: Stated) -> Predicate:
        if piece.expression:
            return predicate("match", name(piece))
        return predicate("be", f"accepted by {name(piece)}")

    said = in_english(stated, member) or member(stated)
    if stated.parts and all(part.written for part in stated.parts):
        names = listing([name(part) for part in stated.parts], most=len(stated.parts))
        return f"the {OPERATION_NAMES[stated.operation]} of {names}: the strings that {said.many}"
    return f"the strings that {said.many}"


def exhibits(shown: dict[Stated, str], dialect: Dialect) -> list[Exhibit]:
    """`shown` is from `captions`. A piece is drawn or printed, and the rest is put into words."""
    return [
        each.exhibit(dialect)._replace(caption=caption)
        if each in pieces(each)
        else Exhibit(caption=caption, text=sentence(f"{in_words(each, shown.__getitem__)}."))
        for each, caption in shown.items()
    ]
