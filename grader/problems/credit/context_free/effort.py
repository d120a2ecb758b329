"""Tells work with a slip in it from answers that are one change from right for another reason."""

from collections import Counter
from collections.abc import Hashable

from grader.answers.context_free.described import Described
from grader.answers.context_free.pushdown import WrittenPushdown

_MOST_SPARE = 5  # rules or moves that a repair may leave unused
_FEWEST_IN_USE = 5  # rules or moves, for an answer that anyone could guess the language of
_WORDS_LOOKED_AT = 8


def _parts(answer: Described) -> tuple[set[Hashable], set[Hashable]]:
    """Its rules or moves, and those of them that some word uses."""
    grammar = answer.as_grammar
    if isinstance(answer, WrittenPushdown):
        moves, numbers = answer.machine.moves, (answer.converted.moves[n] for n in grammar.useful)
        return set(moves), {moves[number] for number in numbers if number is not None}
    return set(grammar.rules), {grammar.rules[number] for number in grammar.useful}


def shows_work(answer: Described, mended: Described) -> bool:
    (before, used_before), (after, used_after) = _parts(answer), _parts(mended)
    kept = before & after
    revived, dropped = (used_after - used_before) & kept, (used_before - used_after) & kept
    # A heap of guesses: the change picks one of them, and the others lie unused.
    if (revived or dropped) and len(after - used_after) > min(_MOST_SPARE, len(used_after)):
        return False
    language, is_small = answer.language, len(used_before) < _FEWEST_IN_USE
    # A list: one loop can complete it. A slip that cuts the loop off leaves parts unused.
    if language.is_finite and not mended.language.is_finite:
        words = language.first_words(True, _WORDS_LOOKED_AT)
        right = sum(map(mended.language.has, words))
        return right <= max(len(revived), 1 if is_small and right == len(words) else 2)
    return not (is_small and language.looks_universal)


def _outline(answer: Described) -> Counter[Hashable]:
    """Its rules or moves, without any names."""
    if isinstance(answer, WrittenPushdown):
        moves = answer.machine.moves
        return Counter((m.read, len(m.pop), len(m.push), m.source == m.target) for m in moves)
    rights = (rule.right for rule in answer.as_grammar.rules)
    return Counter(tuple(each if isinstance(each, str) else 0 for each in r) for r in rights)


def restates(answer: Described, given: Described) -> bool:
    """Whether it looks like `given` under other names, but for one rule or move."""
    mine, theirs = _outline(answer), _outline(given)
    return answer.key == given.key and max((mine - theirs).total(), (theirs - mine).total()) <= 1
