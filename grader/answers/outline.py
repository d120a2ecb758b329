"""The states that a reader finds in any kind of machine, and the faults that it meets."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from grader.answers.answer import Reading, Spot
from grader.answers.layout import Layout, Point
from grader.errors import (
    GraderError,
    Message,
    TooLargeError,
    fault,
    in_file_order,
    located,
    too_large,
)
from grader.notation.charset import NOTHING
from grader.notation.label_faults import OutsideAlphabetError, not_in_alphabet
from grader.phrases import did_you_mean, listing, quote

_MOST_MESSAGES = 20
_MOST_REPEATS = 200
_LINES_NAMED = 4
_WRONG_ALPHABET = "wrong alphabet"
_ADD_IT = '; add it to "states"'


def no_such_state(name: str, known: Iterable[str], otherwise: str = _ADD_IT) -> str:
    """`otherwise` is the advice where no known name is like it."""
    return f"there is no state {quote(name)}{did_you_mean(name, known, 0.5) or otherwise}"


@dataclass
class _Cause:
    """One fault, and the places where it shows. `index` is that of its message in the faults."""

    index: int
    spots: list[Spot] = field(default_factory=list)

    def other_lines(self, line: int) -> str:
        lines = sorted({spot.place.line for spot in self.spots} - {line, 0})
        named = [str(each) for each in lines[:_LINES_NAMED]]
        if len(lines) > _LINES_NAMED:
            named.append("others")
        if not named:
            return ""
        return f" (likewise on {'line' if len(named) == 1 else 'lines'} {listing(named)})"


class Outline:
    def __init__(self, reading: Reading, spot: Spot) -> None:
        self.reading, self.limits = reading, reading.limits
        self.alphabet = reading.alphabet
        self.spot = self.start_spot = self.accept_spot = spot
        self.numbers: dict[Hashable, int] = {}
        self.names: list[str] = []
        self.state_spots: list[Spot] = []
        self.starts: list[int] = []
        self.accepting: list[int] = []
        self.tokens: dict[int, str] = {}
        self.points: dict[int, Point] = {}
        self.undeclared: dict[int, Message | None] = {}
        self.faults: list[Message] = []
        self.notes: list[Message] = []
        self._causes: dict[Hashable, _Cause] = {}
        self._strangers: dict[str, None] = {}  # the symbols met that the alphabet lacks
        self._repeats = 0

    def state(self, key: Hashable, name: str, spot: Spot) -> int:
        """The number of the state that `key` identifies, added if it is new."""
        number = self.numbers.get(key)
        if number is None:
            number = self.numbers[key] = len(self.names)
            if number >= self.limits.states:
                raise too_large(f"there are over {number:,} states", "states", spot.place)
            self.names.append(name)
            self.state_spots.append(spot)
        return number

    def doubtful_state(self, name: str, code: str, text: str, spot: Spot) -> int | None:
        """A name that should not be there: a fault, unless names are forgiven."""
        if not self.reading.forgives_names:
            self.fault(code, text, spot)
            return None
        number = self.state(name, name, spot)
        self.undeclared.setdefault(number, Message(code, text, spot.place))
        return number

    def unlisted_state(self, name: str, listed: Iterable[str], spot: Spot) -> int | None:
        if name in self.numbers:
            return self.numbers[name]
        text = no_such_state(name, listed if len(self.undeclared) < _MOST_MESSAGES else ())
        return self.doubtful_state(name, "unknown-state", text, spot)

    def listed_state(self, name: str, listed: Iterable[str] | None, spot: Spot) -> int:
        """Where the states are `listed`, any other is a fault. It is added all the same."""
        if listed is not None and name not in self.numbers:
            self.fault("unknown-state", no_such_state(name, listed), spot)
        return self.state(name, name, spot)

    def bad_label(self, error: GraderError, spot: Spot) -> None:
        """It is kept, so that all the faults are reported. A passed limit ends the reading."""
        if isinstance(error, TooLargeError):
            raise located(error, spot.place) from None
        if isinstance(error, OutsideAlphabetError):
            self.outside_alphabet(error.symbols, spot)
        else:
            first = error.messages[0]
            self.fault(first.code, first.text, spot, first)

    def outside_alphabet(self, symbols: Iterable[str], spot: Spot) -> None:
        """All the symbols that the alphabet lacks make one fault."""
        self._strangers.update(dict.fromkeys(symbols))
        self.fault("unknown-symbol", self._wrong_alphabet(), spot, _WRONG_ALPHABET)

    def _wrong_alphabet(self) -> str:
        return not_in_alphabet(list(self._strangers), self.alphabet or NOTHING)

    def fault(self, code: str, text: str, spot: Spot, cause: Hashable = None) -> None:
        """Faults with one `cause` are said once, at the first, which names the others' lines.

        Without a cause, that goes for equal faults, and for all labels that could not be read.
        """
        if cause is None:
            cause = code if code == "unknown-symbol" else (code, text)
        if cause in self._causes:
            self._causes[cause].spots.append(spot)
            self._repeats += 1
            if self._repeats >= _MOST_REPEATS:
                raise self.refusal()
            return
        self._causes[cause] = _Cause(len(self.faults))
        self.faults.append(Message(code, text, spot.place))
        if len(self.faults) >= _MOST_MESSAGES:
            more = Message("more-faults", "there may be more errors after these")
            raise GraderError(*self.refusal().messages[:_MOST_MESSAGES], more)

    def refusal(self) -> GraderError:
        faults = self.faults.copy()
        for name, cause in self._causes.items():
            first = faults[cause.index]
            text = self._wrong_alphabet() if name == _WRONG_ALPHABET else first.text
            lines = cause.other_lines(first.place.line if first.place else 0)
            faults[cause.index] = Message(first.code, text + lines, first.place)
        return in_file_order(faults)

    def note(self, code: str, text: str, spot: Spot) -> None:
        if len(self.notes) < _MOST_MESSAGES and all(note.text != text for note in self.notes):
            self.notes.append(Message(code, text, spot.place))

    def check(self, no_start: str) -> None:
        """Raises all the faults, if there are any. `no_start` says how to mark one."""
        if not self.starts and not any(each.code == "unknown-state" for each in self.faults):
            self.faults += fault("no-start", no_start, self.start_spot.place).messages
        if self.faults:
            raise self.refusal()

    def layout(self, names: Sequence[str]) -> Layout:
        """`names` are the `distinct_names`."""
        return {names[state]: point for state, point in self.points.items()}

    def distinct_names(self) -> tuple[str, ...]:
        """JFLAP lets two states share a name, but feedback has to tell them apart."""
        taken = set(self.names)
        if len(taken) == len(self.names):
            return tuple(self.names)
        copies: dict[str, int] = {}
        names = []
        for name in self.names:
            shown = name
            while name in copies and shown in taken:
                copies[name] += 1
                shown = f"{name} ({copies[name]})"
            copies.setdefault(name, 1)
            taken.add(shown)
            names.append(shown)
        return tuple(names)
