"""What is said of a line that cannot be read: the cause, and a line that would do."""

import re
from itertools import pairwise

from grader.errors import Message, Place, Wording, worded
from grader.problems.types.closure.form import named
from grader.theory.closure.shapes import ACCEPT, MOVE, START

# They show the form. As they stand, they answer no problem.
_EXAMPLES = {
    "for": '"q in Q{n}; x in Σ"',
    START: '"(s{n}, tag)"',
    ACCEPT: '"(q, tag) if q in F{n}"',
    MOVE: """"(q, tag), x -> (δ{n}(q, x), tag)" or "δ'(q, x) = {{δ{n}(q, x)}}\"""",
}
_WORDS_IN_A_ROW = re.compile(r"(?<![\w\\])[A-Za-z]+(?:'s)?(?: +[A-Za-z]+(?:'s)?(?![\w(]))+")
_OURS = """if iff only where when with in not notin and or for all each every any some there is
    exists such that otherwise else mod union delta sigma eps epsilon lambda"""
_OUR_WORDS = frozenset(_OURS.split())


def example(key: str, dfas: int | None = 1) -> str:
    return _EXAMPLES.get(key, _EXAMPLES["for"]).format(n="1" if dfas == 2 else "")


def is_prose(text: str) -> bool:
    """Whether it has three words in a row, of which two are plain English: `the old start`."""
    for run in _WORDS_IN_A_ROW.findall(text[:2000]):
        words = run.lower().split()
        is_english = [len(word) > 1 and word not in _OUR_WORDS for word in words]
        # `new if state in F` has such words too, but never side by side.
        is_phrase = any(a and b for a, b in pairwise(is_english))
        if (len(words) > 2 and is_phrase) or sum(is_english) > 2:
            return True
    return False


def about_prose(key: str, dfas: int | None, place: Place) -> Message:
    text = "this is a sentence, and only formulas can be graded; write a line such as "
    comments = Wording(', with any explanation after a "#"', "")
    return worded("prose", text + example(key, dfas) + comments, place)


def with_example(message: Message, key: str, dfas: int | None) -> Message:
    if message.code != "syntax" or key not in _EXAMPLES or "as in" in message.text:
        return message
    text = message.wording + ". A line under " + named(key) + f" looks like {example(key, dfas)}"
    return worded(message.code, text, message.place)
