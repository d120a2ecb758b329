"""A grammar, derivations or a CYK table as the value of its form's one field."""

from collections.abc import Callable, Mapping

from grader.answers.documents.yaml.nodes import Items, Node, Text, is_map
from grader.answers.formats.context_free.entries import read_grammar
from grader.answers.formats.context_free.typed import Typed, from_node
from grader.answers.formats.readers import pasted
from grader.problems.forms import Field
from grader.problems.posed import Posed
from grader.problems.types.on_a_grammar.ambiguity import two_derivations
from grader.problems.types.on_a_grammar.cyk_reading import as_one_set, cell_texts
from grader.problems.types.on_a_grammar.problem import under_key
from grader.problems.types.on_a_grammar.steps import form_texts


def with_arrows(rules: str) -> str:
    """`WrittenGrammar.text`, as the page shows rules."""
    return "\n".join(line.replace(" -> ", " → ", 1) for line in rules.split("\n"))


def _grammar(problem: Posed, field: Field, node: Node) -> str:
    """Lines stay as they were typed. Rules in any other shape must be readable to be shown."""
    body = node.items[1] if is_map(node) and node.key_texts() == [field.key] else node
    lines = body.items if isinstance(body, Items) else [body]
    if all(isinstance(each, Text) and pasted(each) is each for each in lines):
        return "\n".join(from_node(each, problem.alphabet).text.rstrip("\n") for each in lines)
    return with_arrows(read_grammar(node, problem.reading).text)


def _after_the_start(field: Field, forms: list[Typed]) -> list[str]:
    """The form shows the start variable itself."""
    texts = [each.text for each in forms]
    return texts[1:] if texts[0] == field.choices[0] else texts


def _derivation(problem: Posed, field: Field, node: Node) -> list[str]:
    found = under_key(node, problem.reading, (field.key, "steps", "answer"))
    return _after_the_start(field, form_texts(found, problem.reading, node.place))


def _derivations(problem: Posed, field: Field, node: Node) -> list[list[str]]:
    """The second may still be missing."""
    found = under_key(node, problem.reading, (field.key, "derivation", "answer"))
    if isinstance(found, Items) and len(found.items) == 1:
        return [_after_the_start(field, form_texts(found.items[0], problem.reading, node.place))]
    return [_after_the_start(field, each) for each in two_derivations(node, problem.reading)]


def _triangle(problem: Posed, field: Field, node: Node) -> list[list[str]] | None:
    cells, length = cell_texts(node, problem.reading), len(field.choices)
    if len(cells) == length and cells[-1]:
        cells[-1] = [as_one_set(cells[-1])]
    rows = [[cell.text.strip() for cell in row] for row in cells]
    if len(rows) > length or any(any(row[length - at :]) for at, row in enumerate(rows)):
        return None
    return [row[: length - at] for at, row in enumerate(rows)]


# By the kind of field. Each raises, or gives None, if the field cannot show the whole answer.
WHOLE_ANSWERS: Mapping[str, Callable[[Posed, Field, Node], object]] = {
    "grammar": _grammar,
    "derivation": _derivation,
    "derivations": _derivations,
    "triangle": _triangle,
}
