"""Feedback on a regex: the part to look at, and the repair."""

from collections.abc import Sequence
from contextlib import suppress

from grader.answers.expression import Expression
from grader.errors import Level, Message, TooLargeError, pointer
from grader.phrases import quote, show_word
from grader.problems.credit.tree_edits import Change, TreeEdit, piece_nodes
from grader.problems.results.result import Counterexample
from grader.theory.automata.dfa import DFA
from grader.theory.regex.glushkov import to_automaton
from grader.theory.regex.printer import write
from grader.theory.regex.tree import ONCE, OPTIONAL, PLUS, REPEAT, STAR, UNION, children, subtree

_TIMES = {ONCE: "exactly once", STAR: "any number of times", PLUS: "at least once"}


def _span(answer: Expression, edit: TreeEdit) -> tuple[int, int]:
    nodes = answer.regex.nodes
    first = last = edit.node
    if edit.change in (Change.JOINT, Change.STAR):
        first, last = (children(nodes)[edit.node][child] for child in edit.span)
    return nodes[first][2], max(nodes[last][3], nodes[first][2])


def _part(answer: Expression, start: int, end: int) -> str:
    """A part of the regex, with its position if the same text stands elsewhere too."""
    whole = answer.regex.text
    text = whole[start:end].strip() or whole[start:end]
    position = f" (character {start + 1})" if whole.count(text) > 1 else ""
    return (quote(text) if text else "the empty alternative") + position


def prefix_messages(example: Counterexample, dfa: DFA | None) -> list[Message]:
    """How far a word that is wrongly rejected gets. `dfa` is the answer's canonical DFA."""
    word = example.word
    if not (example.expected == "accept" and dfa and word) or dfa.state_count == 1:
        return []
    states, trap = dfa.run(word), dfa.trap()
    if trap in states[1:]:
        text = f"No string that it matches starts with {show_word(word[: states.index(trap, 1)])}."
    else:
        text = (
            f"It matches longer strings that start with {show_word(word)}, but cannot stop there."
        )
    return [Message("prefix", text, level=Level.HINT)]


def where_to_look(
    answer: Expression, example: Counterexample, edits: Sequence[TreeEdit]
) -> list[Message]:
    word, nodes = example.word, answer.regex.nodes
    span, why = (_span(answer, edits[0]) if edits else None), ""
    if not span and example.expected == "reject" and nodes[-1][0] == UNION and len(nodes) < 1000:
        with suppress(TooLargeError):
            for child in children(nodes)[-1]:
                part = answer.regex._replace(nodes=subtree(nodes, child))
                if len(word) < 1000 and to_automaton(part, 1000).accepts(word):
                    span, why = nodes[child][2:], f", which matches {show_word(word)}"
                    break
    if not span:
        return []
    text = f"Look at {_part(answer, *span)}{why}."
    return [pointer("look-at", text, answer.locate(*span), Level.HINT)]


def describe_edit(answer: Expression, edit: TreeEdit) -> str:
    """Names the edit but never the repaired regex, which could be the reference."""
    nodes = answer.regex.nodes
    part = _part(answer, *_span(answer, edit))
    alphabet = answer.regex.alphabet
    piece = quote(write(piece_nodes(edit), alphabet, answer.dialect, classes=alphabet.size > 5))
    if edit.change is Change.REPEAT:
        if nodes[edit.node][0] == REPEAT:
            part = _part(answer, *nodes[edit.node - 1][2:])
        least, most = edit.bounds
        times = f"{least} or more times" if most is None else f"{least} to {most} times"
        times = f"exactly {least} times" if least == most else times
        times = _TIMES.get(edit.bounds, times)
        return f"make {part} optional" if edit.bounds == OPTIONAL else f"let {part} occur {times}"
    if edit.change is Change.JOINT:
        sides = (nodes[children(nodes)[edit.node][child]][2:] for child in edit.span)
        left, right = (_part(answer, *side) for side in sides)
        verb = "remove the" if nodes[edit.node][0] == UNION else "put a"
        return f"{verb} union sign between {left} and {right}"
    return {
        Change.REPLACE: f"replace {part} with {piece}",
        Change.NARROW: f"take {piece} out of {part}",
        Change.DELETE: f"remove {part}",
        Change.BEFORE: f"insert {piece} before {part}",
        Change.AFTER: f"insert {piece} after {part}",
        Change.OR: f"allow {piece} as an alternative to {part}",
        Change.STAR: f"put one star around {part}",
    }[edit.change]
