"""Adds moves to the states that a reader finds, and makes a finite automaton of them."""

from grader.answers.answer import Reading, Spot
from grader.answers.automaton import Automaton
from grader.answers.outline import Outline
from grader.errors import GraderError, too_large
from grader.notation.charset import NOTHING, UNICODE, CharSet
from grader.notation.labels import Choices, read_label
from grader.theory.automata.nfa import NFA, Move


class Assembly(Outline):
    def __init__(self, reading: Reading, spot: Spot) -> None:
        super().__init__(reading, spot)
        self.moves: dict[Move, Spot] = {}
        self.is_from_drawing = False  # or from a table
        self._room = self.limits.values

    @classmethod
    def of(cls, outline: Outline) -> "Assembly":
        """One that takes over the states and the faults of `outline`."""
        out = cls(outline.reading, outline.spot)
        vars(out).update(vars(outline))
        return out

    def label(self, text: str, spot: Spot) -> Choices:
        """The choices that a label offers, None being the empty move. A faulty one offers none."""
        try:
            return read_label(text, self.alphabet)
        except GraderError as error:
            self.bad_label(error, spot)
        return ()

    def move(self, source: int, symbols: CharSet | None, target: int, spot: Spot) -> None:
        self._room -= 1
        if self._room < 0:
            raise too_large(
                f"there are over {self.limits.values:,} transitions", "values", spot.place
            )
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

    def finish(self, no_start: str, declared: CharSet = NOTHING) -> Automaton:
        """The automaton, or an error with all the faults. `no_start` says how to mark a start."""
        self.check(no_start)
        alphabet, moves = self.alphabet, list(self.moves)
        if alphabet is None:
            # A label such as Σ or [^a] names no symbols of its own.
            named = {move.symbols for move in moves if move.symbols}
            alphabet = declared | CharSet.union(s for s in named if 2 * s.size < UNICODE.size)
            moves = [Move(p, symbols and symbols & alphabet, q) for p, symbols, q in moves]
        spots = list(self.moves.values())
        if NOTHING in [move.symbols for move in moves]:
            spots = [spot for move, spot in zip(moves, spots) if move.symbols != NOTHING]
            moves = [move for move in moves if move.symbols != NOTHING]
        starts = tuple(dict.fromkeys(self.starts))
        nfa = NFA(alphabet, self.distinct_names(), starts, frozenset(self.accepting), tuple(moves))
        return Automaton(
            nfa,
            self.state_spots,
            spots,
            self.start_spot,
            self.accept_spot,
            self.tokens,
            self.undeclared,
            self.layout(nfa.names),
            self.is_from_drawing,
            spot=self.spot,
            notes=self.notes,
        )
