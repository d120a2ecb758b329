"""`pumping` and `fooling`: what the blanks of a proof come to for small numbers.

They are told the alphabet and no more, so they cannot say what is in the language. They take each
blank's own text, since the first is worth showing while the second is empty or half typed.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from grader.answers.plain_data import Document
from grader.errors import GraderError, TooLargeError, fault
from grader.notation.charset import CharSet
from grader.phrases import printable
from grader.problems.types.nonregular.wording import spelled
from grader.theory.patterns.amounts import UndefinedError, natural
from grader.theory.patterns.parser.proofs import Family, chosen_word, family, suffixes
from grader.theory.patterns.parser.pumps import pump as read_pump
from grader.theory.patterns.terms import Number, Values, Word

_LARGEST = 9  # p, or the place of a member
_MEMBERS_SHOWN = 4
_MOST_SPELLED = 40
_MOST_COPIES = 10**9
_EITHER_LETTER = (
    "Each letter of your suffix is tried as i and as j, and the better reading counts. "
    "Write i or j to say which you mean."
)
_VALUE_OR_PLACE = (
    "i and j are tried as the values shown here and as the members' places in the set, "
    "and the better reading counts."
)


def pumping(alphabet: CharSet, word: str, pump: str, p: int) -> Document:
    """A `Pumped` of web/proofs/types.js."""
    p = min(max(p, 1), _LARGEST)
    reply: Document = {"letter": "p", "word": None, "splits": [], "splitCount": 0, "note": ""}
    with _noting(reply, is_alone=not pump.strip()):
        chosen = chosen_word(word.strip(), _symbols(word, alphabet))
        reply["letter"] = chosen.letter
        text = _spell(chosen.word, {chosen.letter: p})
        reply["word"] = {"text": _shown(text), "length": len(text)}
        if len(text) < p:
            raise fault("preview", f"That is fewer than {chosen.letter} symbols.")
        times = None
        with suppress(GraderError, UndefinedError):
            times = read_pump(pump.strip(), chosen)
        # Of the first p symbols, y is the first one, all, the second half, or the last one.
        cuts = dict.fromkeys([(0, 1), (0, p), (p // 2, p), (p - 1, p)])
        reply["splitCount"] = p * (p + 1) // 2
        reply["splits"] = [
            _split(text[:start], text[start:end], text[end:], times, {chosen.letter: p})
            for start, end in cuts
        ]
    return reply


def _split(x: str, y: str, z: str, pump: Number | None, numbers: dict[str, int]) -> Document:
    found: Document = {"parts": [_shown(x), _shown(y), _shown(z)], "copies": "", "pumped": None}
    if pump is None:
        return found
    try:
        times = natural(pump.value(Values(numbers, {"x": x, "y": y, "z": z})))
    except UndefinedError:
        return found | {"copies": "not a natural number"}
    except TooLargeError:
        times = _MOST_COPIES + 1
    if times > _MOST_COPIES:
        return found | {"copies": "too large to show"}
    is_short = len(y) * times <= _MOST_SPELLED
    middle = _shown(y * times) if is_short else f"({_shown(y)})^{times}"
    return found | {"copies": str(times), "pumped": [_shown(x), middle, _shown(z)]}


def fooling(alphabet: CharSet, members: str, suffix: str, first: int, second: int) -> Document:
    """A `Fooled` of web/proofs/types.js. `first` and `second` count the members from 0."""
    first = min(max(first, 0), _LARGEST - 2)
    second = min(max(second, first + 1), _LARGEST - 1)
    reply: Document = {"members": [], "pair": [], "suffix": None, "note": ""}
    with _noting(reply, is_alone=not suffix.strip()):
        found = family(members.strip(), _symbols(members, alphabet))
        if found.values.is_finite:
            raise fault("preview", f"Only finitely many {found.letter} meet the set's condition.")
        reply["members"] = [_member(found, place) for place in range(_MEMBERS_SHOWN)]
        reply["pair"] = [_member(found, first), _member(found, second)]
        i, j = _value(found, first), _value(found, second)
        if _spell(found.members, {found.letter: i}) == _spell(found.members, {found.letter: j}):
            reply["note"] = "These two are the same word."
        if endings := _endings(found, suffix, alphabet):
            reply["suffix"] = _shown(_spell(endings[0], {"i": i, "j": j}))
            if len(endings) > 1:
                reply["note"] = _EITHER_LETTER
            elif found.values.step > 1:
                reply["note"] = _VALUE_OR_PLACE
    return reply


def _endings(found: Family, suffix: str, alphabet: CharSet) -> list[Word]:
    try:
        return suffixes(suffix.strip(), _symbols(suffix, alphabet), found.letter).words
    except (GraderError, UndefinedError):
        return []


def _value(found: Family, place: int) -> int:
    """The n of a member. They start where grading starts them."""
    start = found.followed_by(Word())[0].start
    return natural(found.values.nth("k").value(Values({"k": start + place})))


def _member(found: Family, place: int) -> Document:
    n = _value(found, place)
    try:
        return {"n": n, "text": _shown(found.members.value(Values({found.letter: n})))}
    except UndefinedError:
        return {"n": n, "text": "(no word)"}
    except TooLargeError:
        return {"n": n, "text": "(too long to show)"}


def _symbols(typed: str, alphabet: CharSet) -> CharSet | None:
    """Alone in a box, ε is the empty word even if it is a symbol."""
    return None if typed.strip() == "ε" else alphabet


def _spell(word: Word, numbers: dict[str, int]) -> str:
    case = " and ".join(f"{letter} = {value}" for letter, value in numbers.items())
    try:
        return word.value(Values(numbers))
    except UndefinedError:
        raise fault("preview", f"For {case}, an exponent is not a natural number.") from None
    except TooLargeError:
        raise fault("preview", f"For {case}, the word is too long to show.") from None


def _shown(word: str) -> str:
    return printable(word) if len(word) <= _MOST_SPELLED else spelled(word)


@contextmanager
def _noting(reply: Document, is_alone: bool) -> Iterator[None]:
    """Ends the preview with a note on why. `read` reports faults once both blanks are filled."""
    try:
        yield
    except GraderError as error:
        cause = error.messages[0]
        if is_alone or cause.code == "preview":
            reply["note"] = cause.wording.in_a_form
    except UndefinedError:
        reply["note"] = "An exponent is not a natural number."
