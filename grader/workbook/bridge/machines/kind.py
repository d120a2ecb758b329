"""What differs, for the page, between pushdown automata, Turing machines and transducers."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Generic, TypeVar

from grader.answers.answer import Reading
from grader.answers.device import Device
from grader.answers.formats.format import Format
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message
from grader.problems.posed import Posed
from grader.problems.problem import Problem
from grader.workbook.bridge.drawing import Sketch

if TYPE_CHECKING:
    from grader.answers.machine import Move

Written = TypeVar("Written", bound=Device)


def lit(names: Sequence[str], state: int, move: "Move | None") -> Document:
    """What a step of a run lights on the canvas: its state, and the arrow that led there."""
    edges = [[names[move.source], names[move.target]]] if move else []
    return {"states": [names[state]], "edges": edges}


class MachineKind(ABC, Generic[Written]):
    """Its other half is a `Kind` of web/canvas/kinds.js."""

    @abstractmethod
    def canvas_rules(self, problem: Problem) -> Document:
        """Its own part of the `Rules` of web/canvas/types.js."""

    @abstractmethod
    def read_alone(self, entry: Entry, reading: Reading) -> Written:
        """As it is written, whatever a problem says."""

    @abstractmethod
    def sketch(self, answer: Written) -> Sketch:
        """One that reads back as the same machine."""

    @abstractmethod
    def as_typed(self, problem: Posed, entry: Entry) -> Sketch | None:
        """With the student's own labels, which may be unfinished or bad."""

    @abstractmethod
    def run(self, problem: Posed, answer: Written, word: str, drawn: Sketch | None) -> Document:
        """A `Run` of web/checker/types.js. It has steps only if there is a drawing to light."""

    @abstractmethod
    def write(self, answer: Written, file_format: Format) -> str: ...

    def read(self, problem: Posed, entry: Entry) -> Written:
        """By the problem's rules. Raises if it cannot be read."""
        return self.read_alone(entry, problem.reading)

    def sketched(self, problem: Posed, entry: Entry) -> Sketch | None:
        """The drawing of an answer's text. None if drawing it would lose some."""
        with suppress(GraderError):
            typed = self.as_typed(problem, entry)
            return typed or self.sketch(self.read_alone(entry, problem.reading))
        return None

    def out_of_its_tool(self, problem: Posed, answer: Written, notes: list[Message]) -> Written:
        """A tool may have ways of its own, which a drawing here cannot keep."""
        return answer

    def converted(self, problem: Posed, entry: Entry, notes: list[Message]) -> str:
        """A file of some other format, as the canvas would write it."""
        try:
            answer = self.read(problem, entry)
        except GraderError as error:
            # A drawing with a wrong symbol is best mended on the canvas.
            try:
                answer = self.read_alone(entry, problem.reading._replace(alphabet=None))
            except GraderError:
                raise error from None
        notes += answer.notes
        return self.sketch(self.out_of_its_tool(problem, answer, notes)).to_yaml()
