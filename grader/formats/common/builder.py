"""Collects the states and moves that a reader finds, and every fault, into an automaton."""

from collections.abc import Hashable, Iterable

from grader.automata.charset import NOTHING, UNICODE, CharSet
from grader.automata.nfa import NFA, Move
from grader.errors import GraderError, Message, fault, in_file_order, too_large
from grader.formats.common.answer import Automaton, Reading, Spot
from grader.phrases import did_you_mean, quote

_MOST_MESSAGES = 20


class Assembly:
    def __init__(self, reading: Reading, spot: Spot) -> None:
        self.limits = reading.limits
        self.alphabet = reading.alphabet
        self.spot = self.start_spot = self.accept_spot = spot
        self.numbers: dict[Hashable, int] = {}
        self.names: list[str] = []
        self.state_spots: list[Spot] = []
        self.starts: list[int] = []
        self.accepting: list[int] = []
        self.tokens: dict[int, str] = {}
        self.undeclared: dict[int, Message | None] = {}
        self._forgives_names = reading.forgives_names
        self.moves: dict[Move, Spot] = {}
        self.faults: list[Message] = []
        self.notes: list[Message] = []
        self._room = self.limits.values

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
        if not self._forgives_names:
            self.fault(code, text, spot)
            return None
        number = self.state(name, name, spot)
        self.undeclared.setdefault(number, Message(code, text, spot.place))
        return number

    def unlisted_state(self, name: str, listed: Iterable[str], spot: Spot) -> int | None:
        if name in self.numbers:
            return self.numbers[name]
        advice = did_you_mean(name, listed, 0.5) if len(self.undeclared) < _MOST_MESSAGES else ""
        text = f"there is no state {quote(name)}" + (advice or '; add it to "states"')
        return self.doubtful_state(name, "unknown-state", text, spot)

    def move(self, source: int, symbols: CharSet | None, target: int, spot: Spot) -> None:
        self._room -= 1
        if self._room < 0:
            raise too_large(f"there are over {self.limits.values:,} moves", "values", spot.place)
        self.moves.setdefault(Move(source, symbols, target), spot)

    def path(self, source: int, word: str, target: int, spot: Spot) -> None:
        """A move that reads a whole word, through states of its own. Prefixes are shared."""
        stem = self.names[source]
        for length, symbol in enumerate(word[:-1], 1):
            name = f"{stem}·{word[:length] if length < 12 else length}"
            between = self.state((source, symbol), name, spot)
            self.move(source, CharSet.of(symbol), between, spot)
            source = between
        self.move(source, CharSet.of(word[-1]) if word else None, target, spot)

    def fault(self, code: str, text: str, spot: Spot) -> None:
        self.faults.append(Message(code, text, spot.place))
        if len(self.faults) >= _MOST_MESSAGES:
            more = Message("more-faults", "there may be more faults after these")
            raise GraderError(*self.faults[:_MOST_MESSAGES], more)

    def note(self, code: str, text: str, spot: Spot) -> None:
        if len(self.notes) < _MOST_MESSAGES and all(note.text != text for note in self.notes):
            self.notes.append(Message(code, text, spot.place))

    def finish(self, no_start: str, declared: CharSet = NOTHING) -> Automaton:
        """The automaton, or an error with all the faults. `no_start` says how to mark a start."""
        if not self.starts and not any(each.code == "unknown-state" for each in self.faults):
            self.faults += fault("no-start", no_start, self.start_spot.place).messages
        if self.faults:
            raise in_file_order(self.faults)
        alphabet, moves = self.alphabet, list(self.moves)
        if alphabet is None:
            # A label such as Σ or [^a] names no symbols of its own.
            named = {move.symbols for move in moves if move.symbols}
            alphabet = declared | CharSet.union(s for s in named if 2 * s.size < UNICODE.size)
            moves = [Move(p, symbols and symbols & alphabet, q) for p, symbols, q in moves]
        spots = [spot for move, spot in zip(moves, self.moves.values()) if move.symbols != NOTHING]
        moves = [move for move in moves if move.symbols != NOTHING]
        starts = tuple(dict.fromkeys(self.starts))
        nfa = NFA(alphabet, self._distinct_names(), starts, frozenset(self.accepting), tuple(moves))
        return Automaton(
            nfa,
            self.spot,
            self.state_spots,
            spots,
            self.start_spot,
            self.accept_spot,
            self.notes,
            self.tokens,
            self.undeclared,
        )

    def _distinct_names(self) -> tuple[str, ...]:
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
