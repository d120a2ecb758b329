"""Problems that are the parts of one question."""

from dataclasses import dataclass

from grader.problems.results.prose import NO_PROSE, Prose


def headed(name: str, title: str) -> str:
    """What heads a problem or a group: `2a`, or `2a: Reachable subsets`."""
    return f"{name}: {title}" if title else name


@dataclass(frozen=True, eq=False)
class Group:
    """It has no answer and no points of its own."""

    id: str
    title: str = ""
    question: Prose = NO_PROSE  # the text that the parts share
    solution: Prose = NO_PROSE

    @property
    def name(self) -> str:
        return headed(self.id, self.title)
