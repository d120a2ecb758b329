"""A grammar or a pushdown automaton, read by its problem's rules, and a grammar's parse trees."""

from collections.abc import Callable
from dataclasses import replace

from grader.answers.context_free.described import Described
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.answers.shown import Shown
from grader.errors import TooLargeError, too_large
from grader.problems.posed import Posed
from grader.problems.types.context_free.problem import BuildContextFree

_MOST_NODES = 600


def described(problem: Posed, entry: Entry) -> Described | None:
    """None if the problem asks for neither. Raises if the answer cannot be read."""
    if not issubclass(problem.kind, BuildContextFree):
        return None
    kind = problem.kind.kind_class(**problem.facts["rules"])
    answer: Described = kind.read(entry, problem.reading)
    return answer


def trees_of(shown: Shown, word: str | None) -> list[Document]:
    """The `Tree`s of web/checker/types.js. There are none unless a grammar derives the word."""
    trees = (shown.picture(word) or []) if isinstance(shown, WrittenGrammar) else []
    if any(len(tree.labels) > _MOST_NODES for tree in trees):
        raise too_large("its parse tree is too large to draw")
    return [tree._asdict() for tree in trees]


def derivation_of(grammar: Described, word: str, is_followed: bool) -> Document:
    """A `Run`. Trees are costly, so only the word that is followed gets them."""
    assert isinstance(grammar, WrittenGrammar)
    found: Document = {"accepted": grammar.language.accepts(word)}
    if not is_followed:
        return found
    shown = replace(grammar, shows_ambiguity=True)
    return found | if_not_too_large(lambda: {"trees": trees_of(shown, word)})


def if_not_too_large(detail: Callable[[], Document]) -> Document:
    """The steps or the trees of a `Run`, or else a note."""
    try:
        return detail()
    except TooLargeError:
        return {"note": "it is too large to show"}
