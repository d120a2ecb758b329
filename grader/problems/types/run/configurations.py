"""Reads the configurations of a Turing machine as people type them: `ab q ba`, `abq₁ba`."""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from grader.answers.documents.yaml.nodes import Items, Node, Text, comment_after, key_text, unfolded
from grader.errors import GraderError, Message, located, too_large
from grader.notation.signs import TO_PLAIN_DIGITS
from grader.notation.stack_labels import as_printed
from grader.notation.tape_symbols import BLANK_SIGNS
from grader.phrases import did_you_mean, quote
from grader.problems.types.run.entries import MOST_STEPS
from grader.theory.turing.machine import BLANK, Symbols
from grader.theory.turing.progress import Configuration

# A state, and for each tape what lies left of the head and what lies from the head on.
Seen = tuple[int, tuple[tuple[Symbols, Symbols], ...]]

_LONGEST_ENTRY = 1_000
_BETWEEN_ENTRIES = ("⊢", "|-", "->", "=>", "→", "⇒", "\\vdash", ",")
_BETWEEN_TAPES = ("‖", "||", ";", "|")
_MOST_READINGS = 6


def _sides(left: Sequence[str], right: Sequence[str]) -> tuple[Symbols, Symbols]:
    """Outer blanks may be written or left out."""
    first = next((at for at, each in enumerate(left) if each), len(left))
    end = max((at + 1 for at, each in enumerate(right) if each), default=0)
    return tuple(left[first:]), tuple(right[:end])


def seen(found: Configuration) -> Seen:
    return found.state, tuple(_sides(cells[:head], cells[head:]) for cells, head, _ in found.strips)


class RunReader:
    def __init__(self, names: Sequence[str], symbols: Sequence[str], tapes: int) -> None:
        self.tapes = tapes
        self.symbols = dict.fromkeys((*BLANK_SIGNS, "B"), BLANK) | {s: s for s in symbols if s}
        self.states = {name: state for state, name in enumerate(names)}
        for state, name in enumerate(names):
            stem, index = re.split(r"_?(?=\d*$)", name.translate(TO_PLAIN_DIGITS), maxsplit=1)
            for spelling in (
                (stem + index, f"{stem}_{index}", f"{stem}_{{{index}}}") if index else ()
            ):
                self.states.setdefault(spelling, state)
        longest_first = sorted(self.symbols, key=len, reverse=True)
        self._symbol = re.compile("|".join([*map(re.escape, longest_first), r"\S"]))

    def _signs(self, signs: Sequence[str]) -> str:
        """A pattern for those of the signs that cannot be part of a tape."""
        free = (each for each in signs if not all(part in self.symbols for part in each))
        return "|".join([*map(re.escape, free), "\n"])

    def entries(self, node: Node) -> list[tuple[str, Node]]:
        """A list, or text with ⊢, arrows or commas between the entries."""
        found: list[tuple[str, Node]] = []
        for item in node.items if isinstance(node, Items) else [node]:
            text = unfolded(item) if isinstance(item, Text) else key_text(item)
            if "#" in self.symbols and isinstance(item, Text) and not item.style:
                text += comment_after(item)
            if len(text) > _LONGEST_ENTRY * MOST_STEPS or len(found) > 2 * MOST_STEPS:
                raise too_large("this run is too long", place=node.place)
            parts = re.split(self._signs(_BETWEEN_ENTRIES), text)
            found += [(part.strip(), item) for part in parts if part.strip()]
        if len(found) > 2 * MOST_STEPS or any(len(text) > _LONGEST_ENTRY for text, _ in found):
            raise too_large("this run is too long", place=node.place)
        return found

    def read_all(self, entries: list[tuple[str, Node]]) -> list[list[Seen]]:
        """Each entry's readings: with states q1 and q10, `q10` may be either."""
        found, faults = [], list[Message]()
        for text, node in entries:
            try:
                found.append(self._readings(as_printed(text) if "\\" in text else text))
            except GraderError as error:
                faults += located(error, node.place).messages
        if faults:
            raise GraderError(*faults[:5])
        return found

    def _readings(self, text: str) -> list[Seen]:
        parts = re.split(self._signs(_BETWEEN_TAPES), text) if self.tapes > 1 else [text]
        on_tapes = [list(self._on_a_tape(part))[:_MOST_READINGS] for part in parts]
        found: list[Seen] = []
        for state in (
            sorted({state for state, _ in on_tapes[0]}) if len(parts) == self.tapes else ()
        ):
            choices = ([sides for s, sides in each if s == state][:2] for each in on_tapes)
            found += ((state, sides) for sides in product(*choices))
        if not found:
            raise GraderError(
                Message("wrong-shape", f"{quote(text)} is no configuration; {self._advice(text)}")
            )
        return found

    def _advice(self, text: str) -> str:
        words = text.split()
        tape = "".join(word for word in words if word not in self.states)
        strangers = [s for s in self._symbol.findall(tape) if s not in self.symbols and s.isalnum()]
        if strangers and not self.states.keys().isdisjoint(words):
            symbols = [each for each, symbol in self.symbols.items() if symbol]
            advice = did_you_mean(strangers[0], symbols)
            return f"{quote(strangers[0])} is not on this machine's tape{advice}"
        shape = "write the tape with the state before the head's symbol, as in ab q ba"
        on_each = f", for each of the {self.tapes} tapes, with ; between them"
        return shape + on_each * (self.tapes > 1)

    def _on_a_tape(self, typed: str) -> Iterator[tuple[int, tuple[Symbols, Symbols]]]:
        text = "".join(c for c in typed if c not in "()[]<>⟨⟩" or c in self.symbols)
        for name in sorted(self.states, key=len, reverse=True):
            for each in dict.fromkeys([typed, text, text.translate(TO_PLAIN_DIGITS)]):
                for match in re.finditer(f"(?={re.escape(name)})", each):
                    left = self._cells(each[: match.start()])
                    right = self._cells(each[match.start() + len(name) :])
                    if (
                        left is not None
                        and right is not None
                        and self._is_set_off(each, name, match.start())
                    ):
                        yield self.states[name], _sides(left, right)

    def _is_set_off(self, text: str, name: str, at: int) -> bool:
        """Where spaces set a state off, it is not looked for inside another word."""
        if self.states.keys().isdisjoint(text.split()) or len(text.split()) == 1:
            return True
        return not (text[at - 1 : at].strip() or text[at + len(name) : at + len(name) + 1].strip())

    def _cells(self, text: str) -> list[str] | None:
        signs = self._symbol.findall(text)
        return [self.symbols[s] for s in signs] if self.symbols.keys() >= set(signs) else None
