"""What is kept of an answer, so that it can be compared with the rest of the class."""

from hashlib import blake2b
from typing import Literal, NamedTuple

Kind = Literal["language", "heading", "names", "positions", "text"]


class Trait(NamedTuple):
    problem: str
    kind: Kind
    key: int  # equal for two answers that share the trait
    details: tuple[str, ...] = ()  # for the sentence that shows it
    habits: tuple[str, ...] = ()  # what could bring it about on other problems too
    bits: int = 0  # for positions and text: strangers match about once in 2 ** bits
    passages: tuple[int, ...] = ()  # for text, which is compared by these and not by its key


def digest(*parts: str) -> int:
    """Unlike `hash`, this is the same in every process."""
    data = "\0".join(parts).encode(errors="replace")
    return int.from_bytes(blake2b(data, digest_size=8).digest(), "big")
