"""The two proofs as the workbook shows them: the textbook's sentences, with blanks."""

from itertools import islice

from grader.notation.charset import CharSet
from grader.problems.forms import Field, Form
from grader.theory.patterns.arguments import Fooling, Pumping

LABELS = {"fooling_set": "Fooling set", "suffix": "Suffix", "word": "String", "pump": "Copies of y"}
_MOST_BUTTONS = 6  # for symbols


def proof_forms(alphabet: CharSet) -> dict[str, Form]:
    """By method. They rest on the alphabet alone, so they tell nothing of the language."""
    signs, example = signs_and_example(alphabet)
    return {Fooling.method: _fooling(signs, example), Pumping.method: _pumping(signs, example)}


def signs_and_example(alphabet: CharSet) -> tuple[tuple[str, ...], str]:
    """The buttons for typing a word, and an example of exponents."""
    visible = (each for each in alphabet.characters() if each.isprintable() and each != " ")
    symbols = list(islice(visible, _MOST_BUTTONS + 1))
    signs = (*(symbols if len(symbols) <= _MOST_BUTTONS else ()), "^", "(", ")")
    return signs, _example(symbols)


def _example(symbols: list[str]) -> str:
    """Its exponents are constants, and no word that stays the same is right in any proof."""
    if not symbols:
        return "^ repeats a symbol or a group"
    one, two = symbols[0], "".join(symbols[:2])
    group = f"({two})" if len(two) > 1 else two
    return f"{one}^3 is {one * 3}, and {group}^(1+1) is {two * 2}"


def _blank(key: str, before: str, after: str, hint: str, signs: tuple[str, ...]) -> Field:
    signs = tuple(dict.fromkeys(signs))
    return Field(key, LABELS[key], "line", hint, signs, (), key != "pump", before, after)


def _fooling(signs: tuple[str, ...], example: str) -> Form:
    members = _blank(
        "fooling_set",
        "Consider the infinitely many strings uₙ =",
        " for n = 1, 2, 3, …",
        f"Use n in an exponent. {example}.",
        (*signs, "n"),
    )
    suffix = _blank(
        "suffix",
        "Take any two, uᵢ and uⱼ with i < j, and append z =",
        ". Then just one of uᵢz and uⱼz is in L. So a DFA for L would need a state for each of "
        "these strings, and L is not regular.",
        "Exponents may use i and j.",
        ("i", "j", "ε"),
    )
    return Form("Fooling set", (members, suffix), preview="fooling")


def word_to_pump(supposed: str, signs: tuple[str, ...], example: str) -> Field:
    return _blank(
        "word",
        f"Suppose L is {supposed}, with pumping length p. Choose w =",
        ", which is in L and has at least p symbols.",
        f"Use p in an exponent. {example}.",
        (*signs, "p"),
    )


def _pumping(signs: tuple[str, ...], example: str) -> Form:
    word = word_to_pump("regular", signs, example)
    pump = _blank(
        "pump",
        "However w is split as xyz with |xy| ≤ p and y ≠ ε, pump to i =",
        ". Then xyⁱz is not in L. That contradicts the pumping lemma, so L is not regular.",
        "A number, which may depend on p and |y|.",
        ("|y|",),
    )
    return Form("Pumping lemma", (word, pump), preview="pumping")
