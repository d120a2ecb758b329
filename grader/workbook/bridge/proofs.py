"""`pumping`, `five_parts` and `fooling`: what the blanks of a proof come to for small numbers.

They are told the alphabet and no more, so they cannot say what is in the language. They take each
blank's own text, since the first is worth showing while the second is empty or half typed.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from grader.answers.plain_data import Document
from grader.errors import GraderError, TooLargeError, fault
from grader.notation.charset import CharSet
from grader.phrases import printable
from grader.problems.types.nonregular.wording import spelled
from grader.theory.patterns.amounts import UndefinedError, natural
from grader.theory.patterns.five_parts.reader import PumpLine
from grader.theory.patterns.five_parts.splits import Split, cut, split_count
from grader.theory.patterns.parser.proofs import Chosen, Family, chosen_word, family, suffixes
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
        chosen, text = _spell_chosen(alphabet, word, p, reply)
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


def _spell_chosen(alphabet: CharSet, word: str, p: int, reply: Document) -> tuple[Chosen, str]:
    """Also enters the word in `reply`, where it is shown even if it is too short to split."""
    chosen = chosen_word(word.strip(), _symbols(word, alphabet))
    reply["letter"] = chosen.letter
    text = _spell(chosen.word, {chosen.letter: p})
    reply["word"] = {"text": _shown(text), "length": len(text)}
    if len(text) < p:
        raise fault("preview", f"That is fewer than {chosen.letter} symbols.")
    return chosen, text


def _split(x: str, y: str, z: str, pump: Number | None, numbers: dict[str, int]) -> Document:
    found: Document = {"parts": [_shown(x), _shown(y), _shown(z)], "copies": "", "pumped": None}
    if pump is None:
        return found
    return found | _pumped((x, y, z), pump, Values(numbers, {"x": x, "y": y, "z": z}))


def _pumped(parts: Sequence[str], pump: Number, values: Values) -> Document:
    """Every second part is repeated: the y of xyz, or the v and y of uvxyz."""
    try:
        times = natural(pump.value(values))
    except UndefinedError:
        return {"copies": "not a natural number", "pumped": None}
    except TooLargeError:
        times = _MOST_COPIES + 1
    if times > _MOST_COPIES:
        return {"copies": "too large to show", "pumped": None}
    shown = [_repeated(part, times) if at % 2 else _shown(part) for at, part in enumerate(parts)]
    return {"copies": str(times), "pumped": shown}


def _repeated(part: str, times: int) -> str:
    is_short = len(part) * times <= _MOST_SPELLED
    return _shown(part * times) if is_short else f"({_shown(part)})^{times}"


def five_parts(alphabet: CharSet, word: str, pump: str, p: int) -> Document:
    """A `PumpedInFive` of web/proofs/types.js."""
    p = min(max(p, 1), _LARGEST)
    reply: Document = {"letter": "p", "word": None, "splits": [], "splitCount": 0, "note": ""}
    with _noting(reply, is_alone=not pump.strip()):
        chosen, text = _spell_chosen(alphabet, word, p, reply)
        pumps = []
        with suppress(GraderError, UndefinedError):
            line = PumpLine(pump.strip(), chosen)
            pumps = line.pumps(line.books)
        reply["splitCount"] = split_count(len(text), p)
        numbers = {chosen.letter: p}
        reply["splits"] = [_in_five(each, pumps, numbers) for each in _some_splits(text, p)]
    return reply


def _in_five(split: Split, pumps: list[Number], numbers: dict[str, int]) -> Document:
    results = [_pumped(split, each, Values(numbers, split.measurable)) for each in pumps]
    return {"parts": [_shown(each) for each in split], "pumps": results}


def _some_splits(word: str, p: int) -> list[Split]:
    """One at each end of the word, and one across each of its first and last change of symbol."""
    length = len(word)
    first = length - len(word.lstrip(word[0])) if word.strip(word[0]) else length // 2
    last = len(word.rstrip(word[-1])) or first
    found = [cut(word, 0, 1, 1, 0)]
    if p > 1:
        found.append(cut(word, first - 1, 1, min(first - 1 + p, length) - 1, 1))
        found.append(cut(word, last - 1, 2, last + 1, 0))
    return [*found, cut(word, length - 1, 0, length - 1, 1)]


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
            reply["note"] = "These two are the same string."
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
        return {"n": n, "text": "(no string)"}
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
        raise fault("preview", f"For {case}, the string is too long to show.") from None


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
