"""The page splits and joins labels as the grader reads them."""

import random

import pytest

from grader.errors import GraderError
from grader.notation.charset import ASCII, CharSet
from grader.notation.labels import read_label
from tests.workbook.canvas.machines import call


def test_a_typed_label_is_tidied(page):
    for typed, symbols, kept in [
        (" a , b,,a,", ["a", "b"], "a,b"),
        ("EPS,\\epsilon", ["a", "ε"], "ε"),
        ("steps", ["a"], "steps"),
        ("eps", ["ε"], "eps"),
        ("eps", ["δ", "ε", "ε"], "eps"),
    ]:
        assert call(page, "labels", "finished", typed, symbols) == kept


def meaning(label):
    return CharSet.union(read_label(label, ASCII))


def test_joined_labels_mean_to_the_grader_what_they_meant_apart(page):
    for label in ["{a,b}", "[a,b]", "[\\ x]", "[^,]", "a|b", "a b", ",", "|", "\\", "{", "a-c"]:
        assert meaning(call(page, "labels", "joined", label, "}")) == meaning(label) | meaning("}")


PIECES = [
    *"ab0,,,  |+-{}ε",
    "eps",
    " or ",
    "not ",
    "[a,b]",
    "[,]",
    "','",
    "a...b",
    "Σ-",
    "\\mathtt{a}",
    "\\x2c",
]


def choices(label, alphabet):
    try:
        found = read_label(label, alphabet)
    except GraderError:
        return None
    return None in found, CharSet.union(filter(None, found))


@pytest.mark.parametrize("symbols", ["ab0", "ab0,", "ab0,|+-{}[]", "ab0[]"])
def test_the_page_splits_a_label_as_the_grader_does(page, symbols):
    rng, alphabet = random.Random(symbols), CharSet.of(symbols)
    typed = {"".join(rng.choices(PIECES, k=rng.randint(1, 5))).strip() for _ in range(6000)}
    labels = sorted(label for label in typed if label and choices(label, alphabet))
    kept = page.evaluate(
        """async ([labels, symbols]) => {
            const { finished, joined } = await import("workbook/canvas/labels.js");
            return labels.map((label) => joined(finished(label, symbols)));
        }""",
        [labels, [*symbols, "ε"]],
    )
    assert len(labels) > 200
    changed = [
        (label, each)
        for label, each in zip(labels, kept)
        if choices(each, alphabet) != choices(label, alphabet)
    ]
    assert changed == []


def test_a_comma_that_is_a_symbol_is_kept(page):
    assert meaning(call(page, "labels", "joined", "a,,", "b")) == CharSet.of("a,b")


def test_each_symbols_button_writes_that_symbol(page):
    symbols = [chr(code) for code in range(9, 127)]
    buttons = call(page, "labels", "offered", symbols)
    for symbol, offered in zip(symbols, buttons, strict=True):
        assert meaning(offered["entry"] + ",z") == CharSet.of(symbol) | CharSet.of("z")
