"""Takes one line of mathematics out of YAML, and puts its faults back where they were typed."""

import re
from collections.abc import Callable
from typing import TypeVar

from grader.answers.documents.yaml.nodes import (
    Node,
    Text,
    comment_after,
    is_blank,
    is_map,
    place_within,
)
from grader.errors import GraderError, Wording, fault, located
from grader.notation.charset import CharSet
from grader.notation.faults import NotationError
from grader.theory.patterns.amounts import UndefinedError
from grader.theory.patterns.parser.letters import FUNCTIONS, LOGIC

T = TypeVar("T")


def typed(node: Node, alphabet: CharSet | None, has_counts: bool = False) -> str:
    """A value's text, with what YAML took for a comment put back where `#` has a meaning."""
    if not isinstance(node, Text):
        if text := node.typed() or _cut_at_colon(node):
            return text  # braces, which YAML took for a map
        raise node.fault("wrong-shape", "this should be one line of text, not a list or map")
    rest = ""
    if alphabet and alphabet.has("#"):
        rest = _symbols_after(node, alphabet)
    elif has_counts or node.text.count("{") > node.text.count("}"):
        rest = _counts_after(node)
    return (node.text + rest).strip() or ("ε" if node.style in ("'", '"') else "")


def _cut_at_colon(node: Node) -> str:
    """In a list, YAML takes `L = {0^n : n > 0}` for a key and its value."""
    texts = [each.text for each in node.items if isinstance(each, Text)] if is_map(node) else []
    is_one_pair = is_map(node) and len(node.items) == len(texts) == 2
    return ": ".join(texts) if is_one_pair and "{" in texts[0] else ""


def _symbols_after(node: Text, alphabet: CharSet) -> str:
    """The ` # y` of `x # y`. Two spaces before a `#` still start a comment."""
    last = node.text[-1:]
    rest = re.split(r"(?<=\S)  +# ", f"{last}{comment_after(node)}")[0][len(last) :]
    for word in re.findall(r"(?<![\\A-Za-z])[A-Za-z]{3,}", rest):
        if word not in (*LOGIC, *FUNCTIONS) and not all(map(alphabet.has, word)):
            text = '"#" is a symbol here, so put the value in quotes to set it off from a comment'
            raise node.fault("notation", text)
    return rest


def _counts_after(node: Text) -> str:
    """The ` #1(w)` of `|w| > 2 #1(w)`."""
    rest = comment_after(node)
    return re.split(r" # ", rest + " ")[0] if re.match(r" *#\S+ ?\(|.*#\(", rest) else ""


def parsed(node: Node, text: str, read: Callable[[], T], advice: str | Wording = "") -> T:
    """What `read` makes of the node's text. `advice` is added to any fault in the notation."""
    try:
        return read()
    except NotationError as error:
        place = place_within(node, text, error.start, error.end)
        (message,) = error.messages
        advised = fault(message.code, message.wording + advice)
        raise located(advised, node.place if is_blank(node) and not text else place) from None
    except GraderError as error:
        raise located(error, node.place) from None
    except UndefinedError:
        raise node.fault("notation", "an exponent here is not a natural number") from None
