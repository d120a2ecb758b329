"""The label of a Turing machine's arrow, in each textbook's style.

Sipser writes `a → b, R`, Hopcroft and Ullman `a / b →`, Linz `a, b, R`, and JFLAP `a ; b , R`.
The directions tell how many tapes there are: `a_ → aa, RR` has two. Symbols stay as they were
typed, since only the whole machine can tell whether `B` is the blank.
"""

import re
from itertools import pairwise
from typing import NamedTuple

from grader.errors import GraderError, Message, fault, too_large
from grader.notation.charset import CharSet
from grader.notation.signs import ARROW
from grader.notation.tape_symbols import MARKS, QUOTED, masked
from grader.phrases import quote

_LONGEST = 1_000  # of one line
EXAMPLE = '"a → X, R" reads a, writes X and moves right'
_WAYS = {-1: "l left ← ⟵ <- < -1", 0: "s n stay ↓ -", 1: "r right → ⟶ -> > +1"}
SHIFTS = {name: shift for shift, names in _WAYS.items() for name in names.split()}
_WAY = r"(?i:left|right|stay|[lrsn]+)|[←→⟵⟶↓]+|<-|->|[-+]1|[-<>]"
_WAY_LIST = rf"[(\[](?:{_WAY})(?: ?, ?(?:{_WAY}))+[)\]]"
_ACTION = re.compile(rf"(?:(.+?) ?[ ,;/|:] ?)?({_WAY}|{_WAY_LIST})")
_TIGHT_ACTION = re.compile(r"(\w|[^\w\s,;/|:](?=[LRS])|.+?(?=[←→]|<-|->))([LRS←→]|<-|->)")
_MOVE_END = re.compile(r"(?:[LRSNlrsn←→>]|(?i:left|right|stay))\)?( ?[,;|] ?| )(?:or )?")
_SEPARATORS = [re.compile(each) for each in (ARROW, "/", ";", ":", r"\|", ",", r" (?=\S+ \w+$)")]
_SYMBOL = re.compile(r"\S|\\\W|[^\s,;/|:()\[\]←→⟶⇒↦>]{2,30}")
_GLYPH = re.compile(rf"{QUOTED}|\S[{MARKS}]*")
_EXCLUSION = re.compile(r"([ΓΣ∑]) ?[-−∖\\] ?(.+)|(?:[!¬≠]|not ) ?(.+)|\[\^(.+)\]")
_RANGE = re.compile(r"\[?(?:([0-9])-([0-9])|([a-z])-([a-z])|([A-Z])-([A-Z]))\]?")
_CUTS_TRIED = 4
# What is written on one tape and where its head goes, as in `(X, R)`.
PAIR = rf"[(\[] ?([^\s,]{{1,30}}) ?, ?({_WAY}) ?[)\]]"

Cells = tuple[str, ...]  # a symbol for each tape, as typed
Action = tuple[str, tuple[int, ...]]  # what is written, and where the heads go


class NoMoveError(GraderError):
    """Text that is no move. All those with the same `advice` are one fault."""

    def __init__(self, code: str, what: str, advice: str) -> None:
        super().__init__(Message(code, f"{what} {advice}"))
        self.advice = advice


class Label(NamedTuple):
    reads: tuple[Cells, ...]  # any of these
    write: Cells | None  # None leaves the tapes as they are
    shift: tuple[int, ...]  # -1, 0 or 1 for each tape
    but: tuple[str, ...] = ()  # what `Γ - {a, b}` leaves out


class ByTape(Label):
    """It was written `(X, R), (Y, L)` or `X, R, Y, L`, where the usual order is `X, Y, R, L`."""


class Doubtful(Label):
    """Such as `X, R, S, L`, which was read in the usual order but has a meaning in both."""


def split_label(label: str, alphabet: CharSet | None) -> list[Label]:
    """Several moves may share an arrow, on lines of their own or on one."""
    lines = [tidied(line) for line in label.split("\n") if line.strip()]
    if not lines:
        raise fault("no-label", f"this arrow has no label; {EXAMPLE}")
    return [each for line in lines for each in _moves_on(line, alphabet)]


def tidied(line: str) -> str:
    if len(line) > _LONGEST:
        raise too_large("this transition is too long")
    return re.sub(rf"({QUOTED})|\s+", lambda match: match[1] or " ", line.strip())


def _moves_on(line: str, alphabet: CharSet | None) -> list[Label]:
    """Each move goes on for as long as it can: in `a → R, L; b → R`, the first writes R."""
    last = (len(line.rstrip(" ,;")), len(line))
    cuts = [*((m.start(1), m.end()) for m in _MOVE_END.finditer(masked(line))), last]
    found: list[Label] = []
    at = 0
    while at < len(line):
        ahead = [cut for cut in cuts if cut[0] > at][:_CUTS_TRIED]
        for end, after in reversed(ahead if found else [*ahead, last]):
            if label := _whole_move(line[at:end], alphabet):
                found.append(label)
                at = after
                break
        else:
            raise _not_a_move(line)
    return found


def _not_a_move(text: str) -> GraderError:
    reason = "is not the transition of a Turing machine, which ends in L, R or S"
    if re.search(r"[ ,;/→>][LRS]+$", text):
        reason = "is not a transition with one symbol and one direction for each tape"
    return NoMoveError("wrong-label", quote(text), f"{reason}: {EXAMPLE}")


def _whole_move(text: str, alphabet: CharSet | None) -> Label | None:
    """JFLAP shows a move on two tapes as `a ; a , R | □ ; a , R`."""
    if re.fullmatch(r"[^;|]+;[^;|]+(?:\|[^;|]+;[^;|]+)+", masked(text)):
        tapes = [_one_move(each, alphabet) for each in _split(text, r"\|")]
        plain = [each for each in tapes if each and len(each.reads) == len(each.shift) == 1]
        if len(plain) == len(tapes) and not any(each.but for each in plain):
            reads = tuple(each.reads[0][0] for each in plain)
            write = tuple((each.write or each.reads[0])[0] for each in plain)
            return Label((reads,), write, tuple(each.shift[0] for each in plain))
    return _one_move(text, alphabet) or _one_move(unbracketed(text), alphabet)


def _one_move(text: str, alphabet: CharSet | None) -> Label | None:
    plain = masked(text)
    if re.fullmatch(r"[^\s,;]+ ?, ?[^\s,;]+ ?; ?[LRS]", plain):  # as Automatarium shows a move
        plain = plain.replace(";", ",")
    has_arrow = re.search(rf"(?:{ARROW}).", plain)  # and not as its direction
    for separator in _SEPARATORS[:1] if has_arrow else _SEPARATORS[1:]:
        match = separator.search(plain, 1)
        if match and (label := label_of(text[: match.start()], text[match.end() :], alphabet)):
            return label
    return None


def label_of(read: str, action: str, alphabet: CharSet | None) -> Label | None:
    """`action` is `X, R`, or only `R`. None if the two make no move."""
    read, action = read.strip(), action.strip()
    usual = _label(read, _actions(action, is_tuple=unbracketed(read) != read), alphabet)
    by_tape = _label(read, _actions_by_tape(action), alphabet)
    if usual and by_tape and usual != by_tape:
        return Doubtful(*usual)
    return usual or (by_tape and ByTape(*by_tape))


def _label(read: str, actions: list[Action], alphabet: CharSet | None) -> Label | None:
    for write, shift in actions:
        tapes = len(shift)
        cells = cells_in(write, tapes) if write and write != read else None
        if cells is None and write not in ("", read):
            continue
        if tapes == 1:
            symbols, but = _choices(read, alphabet)
            reads: list[Cells] = [(each,) for each in symbols]
        else:
            reads, but = _reads(read, tapes, is_listed="," in masked(write)), []
        if reads:
            return Label(tuple(reads), cells, shift, tuple(but))
    return None


def _actions(text: str, is_tuple: bool) -> list[Action]:
    """What may be written and where the heads may go, likeliest first. `R, R` writes an R."""
    found = []
    if re.fullmatch(r"\([^()]+, ?[^()]+\)", text) and not is_tuple:
        text = unbracketed(text)
    items = _split(text, ",")
    for tapes in range(min(len(items), 12), 1, -1):
        shift = tuple(SHIFTS.get(each.lower(), 9) for each in items[-tapes:])
        if 9 not in shift and (len(items) > 2 or is_tuple):
            found.append((",".join(items[:-tapes]), shift))
    for pattern in (_ACTION, _TIGHT_ACTION):
        if match := pattern.fullmatch(masked(text)):
            found.append((text[: max(match.end(1), 0)].strip(), shifts_in(match[2])))
    return [each for each in found if each[1]]


def _actions_by_tape(text: str) -> list[Action]:
    """Hopcroft and Ullman's `(X, R), (Y, L)`, with its brackets or without."""
    if text.count(",") < 3:
        return []
    items = _split(text, ",")
    if re.fullmatch(rf"{PAIR}(?: ?, ?{PAIR})+", masked(text)):
        items = [(each[:-1] if at % 2 else each[1:]).strip() for at, each in enumerate(items)]
    symbols, ways = items[::2], [each.lower() for each in items[1::2]]
    if len(symbols) != len(ways) or len(ways) < 2 or not all(each in SHIFTS for each in ways):
        return []
    shift = tuple(SHIFTS[each] for each in ways)
    return [(f"({', '.join(symbols)})", shift)] if _are_symbols(symbols) else []


def shifts_in(text: str) -> tuple[int, ...]:
    """`R`, `right`, `RS` or `(R, S)`. Nothing if it is none of those."""
    text = unbracketed(text.strip().lower())
    names = [text] if text in SHIFTS else _split(text, ",") if "," in text else list(text)
    return tuple(SHIFTS[each] for each in names) if all(each in SHIFTS for each in names) else ()


def one_shift(text: str) -> int:
    """For a tool that has a box for each tape's direction."""
    if len(found := shifts_in(text)) != 1:
        raise fault("wrong-label", f"the direction {quote(text)} is not L, R or S")
    return found[0]


def _split(text: str, sign: str) -> list[str]:
    cuts = [-1, *(match.start() for match in re.finditer(sign, masked(text))), len(text)]
    return [text[start + 1 : end].strip() for start, end in pairwise(cuts)]


def unbracketed(text: str) -> str:
    is_bracketed = len(text) > 2 and text[0] + text[-1] in ("()", "[]", "{}")
    return text[1:-1].strip() if is_bracketed else text


def _are_symbols(items: list[str]) -> bool:
    return all(re.fullmatch(QUOTED, each) or _SYMBOL.fullmatch(each) for each in items)


def cells_in(text: str, tapes: int) -> Cells | None:
    """`a_`, `a _` or `(a, _)`"""
    if tapes == 1:
        return (text,) if _are_symbols([text]) else None
    inner = unbracketed(text)
    glyphs = _GLYPH.findall(text)
    for items in (_split(inner, ","), _split(inner, " "), glyphs):
        if len(items) == tapes and _are_symbols(items) and (items is glyphs or len(text) > tapes):
            return tuple(items) if items is not glyphs or "," not in text[1:-1] else None
    return None


def _reads(text: str, tapes: int, is_listed: bool) -> list[Cells]:
    """`a_,b_` is a choice, unless what is written has commas between its tapes."""
    choices = [cells_in(each, tapes) for each in _split(text, ",")]
    if not all(choices) or is_listed or unbracketed(text) != text:
        choices = [cells_in(text, tapes)]
    return [each for each in choices if each]


def _choices(text: str, alphabet: CharSet | None) -> tuple[list[str], list[str]]:
    """The symbols of `a`, `a,b`, `{a, b}` or `a-z`, and those that `!a` or `Γ - {a}` leaves out."""
    if exclusion := _EXCLUSION.fullmatch(text):
        listed = exclusion[2] or exclusion[3] or ",".join(exclusion[4].replace(",", ""))
        but = _listed(listed, None)
        return [exclusion[1] or "Γ"] if but else [], but
    return _listed(text, alphabet), []


def _listed(text: str, alphabet: CharSet | None) -> list[str]:
    inner = unbracketed(text)
    items = [text] if len(text) == 1 else _split(inner, "," if "," in masked(inner) else r"\|")
    found: list[str] = []
    for item in items:
        if span := _RANGE.fullmatch(item):
            symbols = CharSet.between(*filter(None, span.groups()))
            found += ((symbols & (alphabet or symbols)) or symbols).characters()
        else:
            found.append(item)
    return found if _are_symbols(found) else []
