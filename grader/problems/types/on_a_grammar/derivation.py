"""`derivation`: derive a word from the given grammar, perhaps leftmost or rightmost."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from grader.answers.answer import Reading
from grader.answers.conversions.steps import Step, grid
from grader.answers.formats.context_free.typed import Typed
from grader.answers.formats.readers import Entry, place_of
from grader.errors import Level, Message, remark
from grader.limits import Budget
from grader.phrases import plural, shorten, show_word
from grader.problems.credit.shares import partial, repaired
from grader.problems.forms import Form, derivation_form
from grader.problems.messages import to_fix
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.solution import Solution
from grader.problems.types.on_a_grammar import steps
from grader.problems.types.on_a_grammar.problem import OnAGrammar, under_key
from grader.problems.written import Written
from grader.theory.grammars import grammar
from grader.theory.grammars.binary import Binary
from grader.theory.grammars.chart import Chart
from grader.theory.grammars.derivations import derivation, rewrites


def _texts(entry: Entry, reading: Reading) -> list[Typed]:
    found = under_key(entry, reading, ("derivation", "steps", "answer"))
    return steps.form_texts(found, reading, place_of(entry))


@dataclass(frozen=True, eq=False, kw_only=True)
class Derive(OnAGrammar):
    keys = (*OnAGrammar.keys, "word", "order")
    answer_keys = ("derivation",)
    blank = ("derivation:  # such as S => xSy => xy, with one rule in each step",)

    order: str  # "leftmost", "rightmost", or "" for any

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        return super().read_keys(written) | {"order": written.own.get("order", "")}

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        return f"a derivation of {plural(len(_texts(entry, reading)) - 1, 'step')}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        steps.read_forms(_texts(entry, posed.reading), posed.facts["variables"], posed.reading)
        return []

    @property
    def wanted(self) -> str:
        return " ".join(filter(None, ["a", self.order, "derivation of", show_word(self.word)]))

    def rules(self) -> list[str]:
        return ["Apply one rule in each step."]

    @property
    def forms(self) -> tuple[Form, ...]:
        return (derivation_form(self.written.grammar, self.alphabet),)

    def contradictions(self) -> list[Message]:
        if self.written.language.accepts(self.word):
            return []
        return [self.impossible("word", f"the grammar does not derive {show_word(self.word)}")]

    def checks(self) -> list[Check]:
        return [self.contradictions]

    def _model(self) -> list[grammar.Form]:
        tree = self.written.language.chart(self.word).tree()
        budget = Budget(self.limits.steps)
        return derivation(self.written.grammar, tree, budget, self.order == "rightmost")

    def overview(self) -> list[str]:
        if self.contradictions():
            return []
        return [
            f"a derivation of {show_word(self.word)} takes {plural(len(self._model()) - 1, 'step')}"
        ]

    def solve(self) -> Solution:
        given, forms = self.written, self._model()

        def rows() -> Iterator[list[str]]:
            for before, after in pairwise(forms):
                ways = list(rewrites(given.grammar, before, after, Budget()))
                rule = given.grammar.rules[ways[-1 if self.order == "rightmost" else 0].rule]
                yield [given.rule_text(rule), given.spelled(after)]

        table = grid(["rule", "gives"], rows(), len(forms) - 1)
        document: dict[str, object] = {"derivation": " => ".join(map(given.spelled, forms))}
        return Solution(document, Exhibit(given, self.word), lambda: [Step("The steps", (), table)])

    def assess(self, entry: Entry) -> Assessment:
        given = self.written
        found = steps.followed(given, _texts(entry, self.reading), self.reading)
        messages = [m for step in found.bad_steps[:2] for m in steps.why_not(given, found, step)]
        is_finished = found.forms[-1] == tuple(self.word)
        if not is_finished:
            last = shorten(given.spelled(found.forms[-1]), 60)
            text = f"It ends in {last}, and not in {show_word(self.word)}."
            messages.append(remark("unfinished", text, found.spots[-1].place))
        score = FULL
        if messages:
            score, advice = self._for_progress(found, is_finished)
            messages += advice
        if self.order and (late := found.out_of_order(self.order == "rightmost")):
            text = f"does not replace the {self.order} variable."
            messages.append(Message("wrong-order", f"This is not a {self.order} derivation."))
            messages.append(steps.about_step(given, found, late[0], text))
            kept = self.shares.broken_constraint
            if score.is_full:
                score = Score(kept, "its steps are right, but in another order")
            else:
                score = score.cut(kept, "a derivation in another order")
        heading = "has a step that does not follow" if found.bad_steps else ""
        return Assessment(score, list(dict.fromkeys(messages)), heading=heading)

    def _leads_on(self, form: grammar.Form, budget: Budget) -> bool:
        """Whether the word can still be derived from this form."""
        rules = self.written.grammar.starting_from(form)
        budget.spend(100 * rules.size)
        return Chart(Binary(rules), self.word, budget).accepts

    def _for_progress(
        self, found: steps.Derivation, is_finished: bool
    ) -> tuple[Score, list[Message]]:
        """Counts the steps that follow, and that lead to a new form from which the word follows."""
        budget, needed = Budget(self.limits.credit_steps), len(self._model()) - 1
        alive = {form: self._leads_on(form, budget) for form in found.forms}
        good = len(
            {form for form, ways in zip(found.forms[1:], found.ways) if ways and alive[form]}
        )
        advice = []
        lost = next((at for at, form in enumerate(found.forms) if not alive[form]), None)
        if lost is not None:
            text = f"From {shorten(self.written.spelled(found.forms[lost]), 60)} on, "
            text += f"{show_word(self.word)} cannot be reached."
            advice.append(remark("look-at", text, found.spots[lost].place, Level.HINT))
        first = min([*found.bad_steps, len(found.ways), *([lost - 1] if lost else [])])
        advice.append(to_fix(self._next_step(found.forms[first])))
        if is_finished:
            is_slip = steps.is_one_slip(found) and good >= needed - 2
        else:
            is_slip = len(found.bad_steps) < 2 and good >= max(needed - 1, 2)
        if is_slip and list(alive.values()).count(False) < 2:
            return repaired(self), advice
        # The first step is often the only one that there is, so it is free.
        share = self.shares.one_edit * max(good - 1, 0) / max(needed, len(found.ways))
        return partial(
            self, share, f"it has {plural(good, 'step')} on the way to the string"
        ), advice

    def _next_step(self, form: grammar.Form) -> str:
        given, rules = self.written, self.written.grammar.starting_from(form)
        budget = Budget(self.limits.steps)
        tree = Chart(Binary(rules), self.word, budget).tree()
        forms = derivation(rules, tree, budget, self.order == "rightmost")
        if len(forms) < 3:
            return f"stop at {show_word(self.word)}"
        return f"go from {given.spelled(form)} to {given.spelled(forms[2])}"
