"""How large an input may be, and how much work it may cause."""

from typing import NamedTuple

from grader.errors import too_large


class Limits(NamedTuple):
    """The entries of an assignment's `limits:`. docs/limits.md says what each bounds."""

    file_bytes: int = 8_000_000
    files: int = 1_000
    values: int = 250_000
    states: int = 20_000
    regex_size: int = 30_000
    dfa_states: int = 300_000
    steps: int = 20_000_000
    credit_steps: int = 20_000_000


DEFAULT_LIMITS = Limits()


class Budget:
    """An allowance of steps for one stage of work.

    A step stands for about a tenth of a microsecond, or eight bytes kept. Counting steps rather
    than seconds makes a result the same on every machine.
    """

    __slots__ = ("left", "name")

    def __init__(self, steps: int = DEFAULT_LIMITS.steps, name: str = "steps") -> None:
        self.left = steps
        self.name = name

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise too_large("this takes more work to check than is allowed", self.name)
