"""Reads a derivation, and finds which of its steps follow."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.documents.yaml.nodes import Items, Node, is_map
from grader.answers.formats.context_free.rules import located_symbols
from grader.answers.formats.context_free.typed import Typed, from_node, plain_lines
from grader.errors import Level, Message, Place, fault, pointer, too_large
from grader.limits import Budget
from grader.notation.grammar_symbols import Vocabulary
from grader.phrases import shorten
from grader.problems.messages import look_at
from grader.theory.grammars.derivations import Rewrite, outermost, rewrites
from grader.theory.grammars.grammar import Form

ARROW = re.compile(r"(?:[=-]{1,2}>|[⇒⟹→⟶⊢])(?:_?(?:lm|rm)\b|_[GLR]\b)?")
_RULE = r"(?:[A-Za-z]+ ){0,3}[A-Z][\w']{0,9} ?(?:->|→) ?"
_REASON = re.compile(
    rf"(?m)(?<=\s)(?:\({_RULE}[^=⇒\n]{{0,60}}\)|\[{_RULE}[^=⇒\n]{{0,60}}\])(?= *(?:$|=>|⇒))"
    r"|&&(?:(?!\\\\).)*"
)
_MOST_FORMS = 500


class Derivation(NamedTuple):
    forms: list[Form]
    spots: list[Typed]  # of each form
    ways: list[list[Rewrite]]  # for each step; none if it does not follow

    @property
    def bad_steps(self) -> list[int]:
        return [step for step, ways in enumerate(self.ways) if not ways]

    def out_of_order(self, is_rightmost: bool) -> list[int]:
        """The steps that follow, but not by rewriting the outermost variable."""
        return [
            step
            for step, ways in enumerate(self.ways)
            if ways and all(e.position != outermost(self.forms[step], is_rightmost) for e in ways)
        ]


def without_reasons(whole: Typed) -> Typed:
    """A step may name its rule, as in "aSb (by S → aSb)", or after && in LaTeX."""
    return whole._replace(text=_REASON.sub(lambda match: " " * len(match[0]), whole.text))


def form_texts(found: Node | list[Typed], reading: Reading, place: Place) -> list[Typed]:
    """Arrows, lines and the entries of a list all part one form from the next."""
    if not isinstance(found, list):
        items = found.items if isinstance(found, Items) else [found]
        items = [each for item in items for each in (item.items[1::2] if is_map(item) else [item])]
        found = [from_node(item, reading.alphabet) for item in items]
        found = [each if each.text.strip() else each._replace(text="''") for each in found]
    if sum(len(each.text) for each in found) > reading.limits.regex_size:
        raise too_large("this derivation is too long", "regex_size", place)
    lines = [line for whole in found for line in plain_lines(without_reasons(whole))]
    texts = [part.stripped() for line in lines for part in line.split(ARROW) if part.text.strip()]
    if len(texts) > _MOST_FORMS:
        raise too_large(f"this derivation has over {_MOST_FORMS} steps", place=place)
    if not texts:
        raise fault("wrong-shape", 'a derivation is written as in "S => xSy => xy"', place)
    for text in texts:
        if text.text[0] in "*∗^" and not (reading.alphabet and reading.alphabet.has(text.text[0])):
            raise text.fault("wrong-shape", "⇒* stands for several steps; write each of them out")
    return texts


def read_forms(texts: list[Typed], names: Sequence[str], reading: Reading) -> list[Form]:
    vocabulary = Vocabulary(names, reading.alphabet)
    return [located_symbols(vocabulary, text) for text in texts]


def followed(given: WrittenGrammar, texts: list[Typed], reading: Reading) -> Derivation:
    """The start may be left out, and a form may be written again at the start of a line."""
    grammar, budget = given.grammar, Budget(reading.limits.steps)
    forms: list[Form] = [(grammar.start,)]
    spots = [texts[0]]
    for form, text in zip(read_forms(texts, grammar.names, reading), texts):
        # With a rule such as S → S, writing a form again is a step.
        is_a_step = text is not texts[0] and any(rewrites(grammar, form, form, budget))
        if form != forms[-1] or is_a_step:
            forms.append(form)
            spots.append(text)
    return Derivation(
        forms, spots, [list(rewrites(grammar, *each, budget)) for each in pairwise(forms)]
    )


def about_step(given: WrittenGrammar, derivation: Derivation, step: int, text: str) -> Message:
    before, after = (shorten(given.spelled(form), 60) for form in derivation.forms[step : step + 2])
    place = derivation.spots[step + 1].place
    return pointer("wrong-step", f"The step {before} ⇒ {after} {text}", place, Level.COUNTEREXAMPLE)


def why_not(given: WrittenGrammar, derivation: Derivation, step: int) -> list[Message]:
    """Of a step that does not follow."""
    before, after = derivation.forms[step : step + 2]
    found = [about_step(given, derivation, step, "does not apply one rule of the grammar.")]
    grown = len(after) - len(before)
    hint = "A step replaces one variable by one of its right sides, and copies the rest."
    for at, symbol in enumerate(before):
        is_alone = before[:at] == after[:at] and before[at + 1 :] == after[at + 1 + grown :]
        if isinstance(symbol, int) and grown >= -1 and is_alone:
            name, right = given.grammar.names[symbol], after[at : at + 1 + grown]
            hint = f"There is no rule {name} → {shorten(given.spelled(right), 60)}."
            break
    return [*found, look_at(hint)]


def is_one_slip(derivation: Derivation) -> bool:
    """One step left out, or one form miscopied, in a derivation that is otherwise worked."""
    bad = derivation.bad_steps
    return bool(bad) and bad[-1] - bad[0] < 2 and len(derivation.ways) - len(bad) >= 2


def is_one_step(given: WrittenGrammar, form: Form, word: str) -> bool:
    return any(rewrites(given.grammar, form, tuple(word), Budget(given.limits.steps)))
