"""Reads a drawing's labels and names as a Mealy or a Moore machine, by its tool's conventions."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import TypeVar

from grader.answers.answer import IF_WRONG, Spot
from grader.answers.drawing import Arrow, Drawing, Tool
from grader.answers.formats.machines.kinds import wrong_kind
from grader.answers.formats.transducer.stacked_names import is_stacked, split_stacked
from grader.answers.transducer.written import WrittenTransducer
from grader.errors import GraderError, Message, fault, too_large
from grader.notation import output_labels as labels
from grader.notation.charset import NOTHING, CharSet
from grader.notation.quoting import masked
from grader.notation.signs import EMPTY_WORD_SIGNS
from grader.notation.stack_labels import as_printed, lines_as_printed
from grader.notation.tool_labels import jflap_words
from grader.phrases import quote
from grader.theory.transducers.machine import Move, Transducer

T = TypeVar("T")
WANTED = "a Mealy or Moore machine"
OUTPUT = "transout"  # the box of an arrow that holds its output, under JFLAP's name
_PLAIN_LABEL = re.compile(r"\w+ ?/ ?(?:\w+|-)(?:[,;\n]\s*\w.*/.*)?", re.DOTALL)


def looks_like_transducer(drawing: Drawing) -> bool:
    """A label such as `a, X / Y` is no evidence, since a pushdown automaton has those."""
    if drawing.machine:
        return drawing.machine.kind in ("mealy", "moore")
    if drawing.accepting or drawing.tool is Tool.AUTOMATARIUM:
        return False
    texts = []
    with suppress(GraderError):
        texts = [as_printed(arrow.label[:200]).strip() for arrow in drawing.arrows[:50]]
    if any(map(_PLAIN_LABEL.fullmatch, texts)):
        return not all(re.search(r"/.*[LR]\Z", text) for text in texts)  # a Turing machine's a/R
    names = enumerate(drawing.names)
    return bool(texts) and all(labels.split_name(n) or is_stacked(drawing, at) for at, n in names)


def _has_slash(label: str) -> bool:
    """Between what is read and an output, and not as a symbol in a list."""
    return bool(re.search(r"[^\s,] ?/ ?[^\s,]", masked(label)))


def transducer_of(drawing: Drawing, is_from_drawing: bool = True) -> WrittenTransducer:
    return _Reader(drawing).read(is_from_drawing)


class _Reader:
    def __init__(self, drawing: Drawing) -> None:
        self.out, self.alphabet = drawing, drawing.alphabet
        self.is_jflap = drawing.tool is Tool.JFLAP
        self.room = drawing.limits.values  # in moves, of which a long label counts as several
        self.has_comma_labels = False

    def read(self, is_from_drawing: bool) -> WrittenTransducer:
        out = self.out
        self._check_sizes()
        # What a tool's reader says of the whole drawing is that no state accepts.
        out.notes = [e for e in out.notes if (e.code, e.place) != (IF_WRONG, out.spot.place)]
        is_moore = self._is_moore()
        spots = self._moves(is_moore)
        outputs = self._outputs({move.target for move in spots}) if is_moore else None
        if len(set(out.starts)) > 1:
            out.fault("several-starts", f"{WANTED} has one start state", out.start_spot)
        out.check(out.no_start)
        if out.accepting:
            text = f"{WANTED} has no accepting states, so those marks were ignored"
            out.note(IF_WRONG, text, out.state_spots[out.accepting[0]])
        names = out.distinct_names()
        return WrittenTransducer(
            Transducer(names, out.starts[0], tuple(spots), outputs),
            list(spots.values()),
            out.state_spots,
            out.layout(names),
            is_from_drawing,
            out.undeclared,
            alphabet=self.alphabet or CharSet.of("".join(move.read for move in spots)),
            limits=out.limits,
            spot=out.spot,
            notes=out.notes,
        )

    def _spend(self, moves: int) -> None:
        self.room -= moves
        if self.room < 0:
            raise too_large("there are too many transitions", "values", self.out.spot.place)

    def _check_sizes(self) -> None:
        out = self.out
        texts = [(arrow.label + arrow.boxes.get(OUTPUT, ""), arrow.spot) for arrow in out.arrows]
        texts += [(text, out.state_spots[state]) for state, text in out.outputs.items()]
        for text, spot in (*texts, *zip(out.names, out.state_spots)):
            if len(text) > labels.LONGEST:
                raise too_large("this label is too long", place=spot.place)
            self._spend(len(text) // 4)

    def _is_moore(self) -> bool:
        """The outputs are on the states, or on the arrows, or in the states' names."""
        out = self.out
        kind = out.machine.kind if out.machine else None
        if out.machine and kind not in ("mealy", "moore"):
            raise wrong_kind(out.machine.kind, WANTED, out.machine.spot.place)
        if self.is_jflap:
            # A Moore machine's move repeats the output of its target.
            for arrow in out.arrows if kind == "moore" else ():
                out.outputs.setdefault(arrow.target, arrow.boxes.get(OUTPUT, ""))
            return kind == "moore"
        if out.outputs:
            return True
        texts = [self._tried(self._printed, arrow.label, arrow.spot) or "" for arrow in out.arrows]
        has_boxes = any(OUTPUT in arrow.boxes for arrow in out.arrows)
        if has_boxes or any(map(_has_slash, texts)):
            return False
        if self._split_names() or kind == "moore":
            return True
        self.has_comma_labels = not out.accepting and all(map(labels.comma_pairs, texts))
        has_outputs = any(labels.has_output(text, self.alphabet) for text in texts)
        if not (self.has_comma_labels or has_outputs or out.faults):
            reason = f"this has no outputs, but the problem asks for {WANTED}; "
            reason += 'label its transitions as in "a/0", or its states as in "q/0"'
            raise fault("wrong-kind", reason, out.spot.place)
        return False

    def _split_names(self) -> bool:
        out = self.out
        found = [split_stacked(out, at) or labels.split_name(n) for at, n in enumerate(out.names)]
        if not any(found) and not out.accepting:
            loose = [labels.loosely_split_name(name) for name in out.names]
            # In "state 0" and "state 1", the digits are no outputs.
            found = loose if len({each[0] for each in loose if each}) == len(loose) else found
        names = labels.MooreNames(found)
        for state, each in enumerate(found):
            if each:
                out.names[state], out.outputs[state] = names.name_of(*each), each[1]
        return any(found)

    def _tried(self, reader: Callable[[str], T], text: str, spot: Spot) -> T | None:
        """A fault is kept in the drawing, so that all of them are reported."""
        try:
            return reader(text)
        except GraderError as error:
            self.out.bad_label(error, spot)
            return None

    def _printed(self, text: str) -> str:
        return text if self.is_jflap or self.out.is_printed(text) else lines_as_printed(text)

    def _moves(self, is_moore: bool) -> dict[Move, Spot]:
        typed = [
            (arrow, *pair) for arrow in self.out.arrows for pair in self._pairs(arrow, is_moore)
        ]
        named = NOTHING
        for text in dict.fromkeys(read for _, read, _ in typed) if self.alphabet is None else ():
            with suppress(GraderError):
                named |= CharSet.of("".join(self._inputs(text, NOTHING)))
        spots: dict[Move, Spot] = {}
        for arrow, read, written in typed:
            inputs = self._tried(lambda text: self._inputs(text, named), read, arrow.spot) or []
            output = self._tried(self._output, written, arrow.spot) or ""
            self._spend(1 + len(inputs))
            for each in inputs:
                spots.setdefault(Move(arrow.source, each, arrow.target, output), arrow.spot)
        return spots

    def _pairs(self, arrow: Arrow, is_moore: bool) -> Iterator[tuple[str, str]]:
        """What each of the arrow's moves reads and outputs, as text."""

        def pairs(label: str) -> list[tuple[str, str]]:
            text = self._printed(label)
            if self.is_jflap:
                return [(text, "" if is_moore else arrow.boxes.get(OUTPUT, ""))]
            if is_moore and (OUTPUT in arrow.boxes or _has_slash(text)):
                reason = "outputs go on states (Moore) or on transitions (Mealy), not on both"
                raise fault("wrong-label", reason)
            if is_moore or OUTPUT in arrow.boxes or not text.strip():
                lines = [line.strip(" ,") or line for line in text.split("\n") if line.strip()]
                return [(line, arrow.boxes.get(OUTPUT, "")) for line in lines or [text]]
            if self.has_comma_labels:
                return labels.comma_pairs(text)
            return labels.split_label(text, self.alphabet)

        yield from self._tried(pairs, arrow.label, arrow.spot) or ()

    def _inputs(self, text: str, named: CharSet) -> list[str]:
        if not self.is_jflap:
            return labels.read_inputs(text, self.alphabet, named)
        words = jflap_words(text, self.alphabet)[0]
        if not all(words):
            raise labels.empty_move()
        return list(words)

    def _output(self, text: str) -> str:
        if not self.is_jflap:
            return labels.read_output(self._printed(text))
        # To JFLAP a typed λ is a symbol, which nobody means.
        return "".join(c for c in text if c not in EMPTY_WORD_SIGNS + " ") if text.strip() else text

    def _outputs(self, entered: set[int]) -> tuple[str, ...]:
        """A start that no move enters needs no output."""
        out, found = self.out, []
        for state, spot in enumerate(out.state_spots):
            is_excused = self.is_jflap or (state in out.starts and state not in entered)
            if state not in out.outputs and not is_excused:
                text = f"the state {quote(out.names[state])} has no output; for none, write ε"
                if state in out.undeclared and out.reading.forgives_names:
                    out.undeclared[state] = Message("no-output", text, spot.place)
                else:
                    out.fault("no-output", text, spot)
            found.append(self._tried(self._output, out.outputs.get(state, ""), spot) or "")
        return tuple(found)
