"""Reads the conditions that describe a language, such as {contains: aba} or {length: even}."""

import re
from collections.abc import Callable, Sequence

from grader.answers.documents.yaml.nodes import (
    Node,
    Text,
    fields,
    is_blank,
    is_map,
    key_text,
    text_of,
)
from grader.answers.formats.yaml.symbols import word_texts
from grader.errors import GraderError, Message
from grader.notation.charset import CharSet
from grader.notation.classes import show_alphabet
from grader.phrases import did_you_mean, listing, quote
from grader.problems.written import word_at
from grader.theory.conditions.condition import Condition
from grader.theory.conditions.counts import DIGITS, Balance, Count, Length, Number, Runs
from grader.theory.conditions.numbers import EVEN, ODD, NumberTest
from grader.theory.conditions.patterns import (
    At,
    AtEvery,
    Contains,
    EndsWith,
    StartsWith,
    Subsequence,
    Words,
)

_TEST = ("is", "at_least", "at_most", "mod")


def _keys(
    node: Node, needed: Sequence[str], optional: Sequence[str], example: str
) -> dict[str, Node]:
    if not is_map(node):
        raise node.fault("wrong-shape", f"this takes keys of its own, as in {example}")
    known = [*needed, *optional]
    faults: list[Message] = []
    values, unknown = fields(node, lambda key: key if key in known else None, faults)
    for key, _ in unknown:
        name = key_text(key)
        advice = did_you_mean(name, known) or f"; the keys are {listing(list(map(quote, known)))}"
        faults.append(Message("unknown-key", f"unknown key {quote(name)}{advice}", key.place))
    if faults:
        raise GraderError(*faults)
    if absent := [quote(key) for key in needed if key not in values]:
        raise node.fault("wrong-shape", f"this needs {listing(absent)}, as in {example}")
    return values


def _integer(node: Node, least: int | None = 0) -> int:
    text = text_of(node, "a number").replace("−", "-")
    if not re.fullmatch(r"[-+]?[0-9]{1,18}", text):
        raise node.fault("wrong-shape", f"{quote(text)} is not a whole number of up to 18 digits")
    if least is not None and int(text) < least:
        raise node.fault("wrong-shape", f"this must be at least {least}")
    return int(text)


def _word(node: Node, alphabet: CharSet, text: str | None = None) -> str:
    if is_blank(node):
        raise node.fault("wrong-shape", 'a string is missing here; put one with "#" in quotes')
    return word_at(node.place, text_of(node, "a string") if text is None else text, alphabet)


def _symbol(node: Node, alphabet: CharSet) -> str:
    symbol = _word(node, alphabet)
    if len(symbol) != 1:
        raise node.fault("wrong-shape", f"this takes one symbol, and {quote(symbol)} is not one")
    return symbol


def _test(values: dict[str, Node], whole: Node) -> NumberTest:
    if not values.keys() & set(_TEST):
        raise whole.fault("wrong-shape", 'this needs "is", "at_least", "at_most" or "mod"')
    least = _integer(values["at_least"]) if "at_least" in values else 0
    most = _integer(values["at_most"], least) if "at_most" in values else None
    mod = _integer(values["mod"], 1) if "mod" in values else 1
    value = values.get("is")
    if value is None:
        return NumberTest(least, most, mod)
    if parity := {"even": EVEN, "odd": ODD}.get(text_of(value, '"is"').lower()):
        if "mod" in values:
            raise value.fault("wrong-shape", 'with "mod", "is" is the remainder: give a number')
        return parity._replace(at_least=least, at_most=most)
    if not key_text(value).lstrip("-+−").isdecimal():
        raise value.fault("wrong-shape", "this must be a number, even or odd")
    number = _integer(value)
    if "mod" in values:
        if number >= mod:
            raise value.fault("wrong-shape", f"a remainder must be less than mod, which is {mod}")
        return NumberTest(least, most, mod, number)
    if not NumberTest(least, most).holds(number):
        raise value.fault("wrong-shape", f"{number} is outside the bounds beside it")
    return NumberTest.exactly(number)


def _words(node: Node, alphabet: CharSet) -> Condition:
    words = (_word(spot, alphabet, text) for text, spot in word_texts(node, alphabet))
    return Words(tuple(dict.fromkeys(words)))


def _length(node: Node, alphabet: CharSet) -> Condition:
    if isinstance(node, Text):
        return Length(_test({"is": node}, node))
    return Length(_test(_keys(node, (), _TEST, "{at_least: 3}"), node))


def _count(node: Node, alphabet: CharSet) -> Condition:
    values = _keys(node, ["of"], _TEST, "{of: a, is: even}")
    word = _word(values["of"], alphabet)
    if not word:
        raise values["of"].fault("wrong-shape", 'the empty string cannot be counted; use "length"')
    return Count(_test(values, node), word)


def _runs(node: Node, alphabet: CharSet) -> Condition:
    values = _keys(node, ["of"], _TEST, "{of: a, is: even}")
    return Runs(_test(values, node), _symbol(values["of"], alphabet))


def _at(node: Node, alphabet: CharSet) -> Condition:
    values = _keys(node, ["is"], ["position", "every", "from"], "{position: -3, is: b}")
    symbol = _symbol(values.pop("is"), alphabet)
    if values.keys() == {"position"}:
        if position := _integer(values["position"], None):
            return At(position, symbol)
        raise values["position"].fault("wrong-shape", "positions count from 1, or back from -1")
    if "every" not in values or "position" in values:
        raise node.fault("wrong-shape", 'this takes "position", or else "every" and maybe "from"')
    every = _integer(values["every"], 1)
    return AtEvery(every, _integer(values["from"], 1) if "from" in values else every, symbol)


def _number(node: Node, alphabet: CharSet) -> Condition:
    values = _keys(node, ["base"], _TEST, "{base: 2, mod: 3}")
    base = _integer(values["base"], 2)
    if base > len(DIGITS):
        raise values["base"].fault("wrong-shape", f"this must be at most {len(DIGITS)}")
    number = Number(_test(values, node), base)
    if not any(map(alphabet.has, number.symbols)):
        text = f"the alphabet {show_alphabet(alphabet)} has no digit of base {base}"
        raise values["base"].fault("unknown-symbol", text)
    return number


def _balance(node: Node, alphabet: CharSet) -> Condition:
    values = _keys(node, ["weights", "within"], (), "{weights: {a: 1, b: -1}, within: 2}")
    table = values["weights"]
    if not is_map(table):
        raise table.fault("wrong-shape", "this gives each symbol a number, as in {a: 1, b: -1}")
    weights: dict[str, int] = {}
    for key, value in table.pairs():
        if (symbol := _symbol(key, alphabet)) in weights:
            raise key.fault("repeated-key", f"{quote(symbol)} has two weights; keep one")
        weights[symbol] = _integer(value, None)
    return Balance(tuple(weights.items()), _integer(values["within"]))


CONDITIONS: dict[str, Callable[[Node, CharSet], Condition]] = {
    "contains": lambda node, alphabet: Contains(_word(node, alphabet)),
    "starts_with": lambda node, alphabet: StartsWith(_word(node, alphabet)),
    "ends_with": lambda node, alphabet: EndsWith(_word(node, alphabet)),
    "subsequence": lambda node, alphabet: Subsequence(_word(node, alphabet)),
    "words": _words,
    "length": _length,
    "count": _count,
    "runs": _runs,
    "at": _at,
    "number": _number,
    "balance": _balance,
}
