"""A grammar or a pushdown automaton, read by its problem's rules, and what it does with a word."""

from dataclasses import replace

from grader.answers.context_free.described import Described
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.context_free.pushdown import WrittenPushdown
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.answers.shown import Shown
from grader.errors import too_large
from grader.problems.posed import Posed
from grader.problems.types.context_free.problem import BuildContextFree

_MOST_NODES = 600
_STACK_SHOWN = 30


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


def in_detail(answer: Described, word: str) -> Document:
    """The `steps` or the `trees` of a `Run`."""
    if isinstance(answer, WrittenPushdown):
        return {"steps": _steps(answer, word)}
    assert isinstance(answer, WrittenGrammar)
    return {"trees": trees_of(replace(answer, shows_ambiguity=True), word)}


def _steps(answer: WrittenPushdown, word: str) -> list[Document]:
    run, names = answer.run(word), answer.machine.names
    moves = [None, *(answer.machine.moves[number] for number in run.moves)]
    return [
        {
            "states": [names[state]],
            "edges": [[names[move.source], names[move.target]]] if move else [],
            "move": answer.label(move) if move else "",
            "read": read,
            "stack": {"top": list(stack[:_STACK_SHOWN]), "height": len(stack)},
        }
        for move, (state, read, stack) in zip(moves, run.configurations)
    ]
