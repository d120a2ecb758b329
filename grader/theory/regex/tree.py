"""The syntax tree, stored flat in postfix order so that no walk over it needs recursion."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from grader.errors import too_large
from grader.notation.charset import CharSet

# A node is (kind, value, start, end). start:end is its text, and the value is given below.
Node = tuple[int, Any, int, int]
SYMBOLS = 0  # a CharSet; the empty one stands for the empty language
EMPTY_WORD = 1  # None
REPEAT = 2  # (least, most), with None for no bound
CONCAT = 3  # the number of children
UNION = 4  # the number of children

Bounds = tuple[int, int | None]
STAR: Bounds = (0, None)
PLUS: Bounds = (1, None)
OPTIONAL: Bounds = (0, 1)
ONCE: Bounds = (1, 1)
UNCOUNTED = (STAR, PLUS, OPTIONAL, ONCE)


class Anchor(NamedTuple):
    start: int
    end: int
    opens: bool  # ^ and \A, as opposed to $ and \Z


class Regex(NamedTuple):
    text: str
    nodes: list[Node]
    alphabet: CharSet
    # Where the text uses anything but symbols, union, concatenation and star.
    shorthands: list[tuple[int, int]]
    has_counts: bool = False
    anchors: Sequence[Anchor] = ()  # in the text only: none of them matters to the language
    plain: "Regex | None" = None  # if the text is LaTeX: the same regex without the markup


def arity(node: Node) -> int:
    if node[0] >= CONCAT:
        return int(node[1])
    return 1 if node[0] == REPEAT else 0


def children(nodes: Sequence[Node]) -> list[list[int]]:
    """The indexes of each node's children, left to right. The root is the last node."""
    found = []
    stack: list[int] = []
    for index, node in enumerate(nodes):
        cut = len(stack) - arity(node)
        found.append(stack[cut:])
        stack[cut:] = [index]
    return found


def subtree(nodes: Sequence[Node], root: int) -> list[Node]:
    begin, missing = root + 1, 1
    while missing:
        begin -= 1
        missing += arity(nodes[begin]) - 1
    return list(nodes[begin : root + 1])


def check_size(size: int, most: int) -> None:
    if size > most:
        text = f"with its counts and definitions written out, the regex has over {most:,} symbols"
        raise too_large(text, "regex_size")


def without_counts(nodes: Sequence[Node], most: int) -> list[Node]:
    """Write out every count, as x{2,4} = xx(x(x)?)?, checking the size before each copy."""
    out: list[Node] = []
    begins: list[int] = []
    for node in nodes:
        kind, value, start, end = node
        if kind <= EMPTY_WORD:
            begins.append(len(out))
        elif kind >= CONCAT:
            del begins[len(begins) - value + 1 :]
        if kind != REPEAT or value in UNCOUNTED:
            out.append(node)
            continue
        least, greatest = value
        body = out[begins[-1] :]
        check_size(len(out) + len(body) * (max(least, greatest or 0) - 1), 2 * most)
        del out[begins[-1] :]
        out += body * least
        if greatest is None:
            out.append((REPEAT, PLUS, start, end))
        elif greatest > least:
            optional: Node = (REPEAT, OPTIONAL, start, end)
            out += [*body * (greatest - least), optional]
            out += [(CONCAT, 2, start, end), optional] * (greatest - least - 1)
            least += 1
        if least != 1:
            out.append((CONCAT, least, start, end) if least else (EMPTY_WORD, None, start, end))
    check_size(len(out), 3 * most)
    check_size(sum(node[0] == SYMBOLS for node in out), most)
    return out
