"""A fault in a piece of notation, before anyone knows which file it came from."""

from grader.errors import GraderError, Wording, worded


class NotationError(GraderError):
    """A fault at `start:end` of what was typed. Whoever knows the file turns that into a place."""

    def __init__(self, code: str, text: str | Wording, start: int, end: int | None = None) -> None:
        super().__init__(worded(code, text))
        self.start = start
        self.end = start + 1 if end is None else end
        self.others: list[NotationError] = []  # further faults in the same text
