"""The proof as the workbook shows it: the textbook's sentences, with blanks."""

from grader.notation.charset import CharSet
from grader.problems.forms import Field, Form
from grader.problems.types.nonregular.forms import signs_and_example, word_to_pump

LABELS = {"word": "String", "pump": "Copies of v and y"}


def proof_form(alphabet: CharSet) -> Form:
    """It rests on the alphabet alone, so it tells nothing of the language."""
    word = word_to_pump("context-free", *signs_and_example(alphabet))
    pump = Field(
        "pump",
        LABELS["pump"],
        hint='A number, which may depend on p, |v| and |y|. Or several, as in "3 or 5", of which '
        "one must work for each split.",
        signs=("|vy|",),
        before="However w is split as uvxyz with |vxy| ≤ p and vy ≠ ε, pump to i =",
        after=". Then uvⁱxyⁱz is not in L. That contradicts the pumping lemma, so L is not "
        "context-free.",
    )
    return Form("Pumping lemma", (word, pump), preview="five_parts")
