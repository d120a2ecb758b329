"""`choice`: true or false, or one or several of the options that are listed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.answers.answer import Reading
from grader.answers.documents.keys import fold
from grader.answers.documents.yaml.nodes import Items, Table
from grader.answers.formats.readers import Entry, as_node
from grader.answers.plain_data import Document
from grader.errors import Level, Message
from grader.phrases import listing, plural, quote
from grader.problems.credit.shares import beyond_guessing, partial
from grader.problems.forms import Field, Form
from grader.problems.posed import Posed
from grader.problems.results.prose import Option
from grader.problems.results.result import Assessment
from grader.problems.results.score import FULL, Score
from grader.problems.solution import Solution
from grader.problems.types.choice.options import clash, option_nodes, read_right
from grader.problems.types.choice.reading import TRUTH, chosen_texts, read_choice
from grader.problems.types.common.question import Question
from grader.problems.written import Written


@dataclass(frozen=True, eq=False, kw_only=True)
class Choice(Question):
    keys = (*Question.keys, "options", "right")
    answer_keys = ("choice",)
    blank = ("choice:",)

    own_options: tuple[Option, ...]  # none for true or false
    right: tuple[str, ...]
    takes_several: bool

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        known = len(written.faults)
        nodes = written.read(option_nodes, "options") or {}
        options = tuple(Option(key, written.prose(node)) for key, node in nodes.items())
        right = None
        if "right" not in written.own:
            written.fault(f'the problem {quote(written.own["id"])} needs "right"')
        elif len(written.faults) == known:
            right = written.read(lambda node, *_: read_right(node, _texts(options)), "right")
        is_list = isinstance(written.node("right"), Items | Table)
        return super().read_keys(written) | {
            "own_options": options,
            "right": right,
            "takes_several": bool(options) and (is_list or len(right or ()) > 1),
        }

    @classmethod
    def claims(cls, keys: set[str]) -> bool:
        return super().claims(set(map(fold, keys)))

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        texts = [each.text for each in chosen_texts(as_node(entry, reading.limits), notes)]
        return f"the choice of {listing([quote(each) for each in texts]) or 'nothing'}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        chosen = read_choice(as_node(entry, posed.limits), posed.facts["options"], notes)
        return _miscounted(chosen, posed.facts["several"])

    @cached_property
    def texts(self) -> Mapping[str, str]:
        return _texts(self.own_options)

    @property
    def forms(self) -> tuple[Form, ...]:
        label = "Tick any number" if self.takes_several else "Tick one"
        field = Field("choice", label, "several" if self.takes_several else "one")
        return (Form("Choice", (field._replace(choices=tuple(self.texts)),)),)

    def public_facts(self) -> Document:
        return {"options": dict(self.texts), "several": self.takes_several}

    def options(self) -> tuple[Option, ...]:
        return self.own_options

    @property
    def wanted(self) -> str:
        if not self.own_options:
            return "true or false"
        return "any number of the options" if self.takes_several else "one of the options"

    def instructions(self) -> list[str]:
        if not self.takes_several:
            return [f"Choose one: {listing(list(self.texts), 'or', len(self.texts))}."]
        keys = listing(list(self.texts), most=len(self.texts))
        return [f"Choose any number of {keys}. A wrong one counts against you."]

    def overview(self) -> list[str]:
        return [f"choose {self.wanted}", f"right: {', '.join(self.right)}"]

    def warnings(self) -> Iterator[Message]:
        yield from super().warnings()
        if key := clash(self.texts):
            text = f"option {key} of {quote(self.id)} reads like another option's key, "
            text += (
                "and a student who types it chooses that other one; use other keys, such as 1, 2"
            )
            yield Message("option-clash", text, self.key_places["options"])
        if len(self.right) == len(self.texts):
            text = f"every option of {quote(self.id)} is right, so ticking all earns full marks"
            yield Message("one-sided", text, self.key_places["right"])

    def solve(self) -> Solution:
        return Solution({"choice": list(self.right) if self.takes_several else self.right[0]})

    def assess(self, entry: Entry) -> Assessment:
        notes: list[Message] = []
        chosen = read_choice(as_node(entry, self.limits), self.texts, notes)
        if tuple(chosen) == self.right:
            return Assessment(FULL, notes)
        named = listing(chosen, most=len(chosen)) or "nothing"
        if self.takes_several:
            score, messages = self._credit(chosen), self._about_several(chosen, named)
        else:
            score = Score(0, "this is not the right choice")
            wrong = Message("wrong-choice", f"You chose {named}, which is not right.")
            messages = _miscounted(chosen, False) or [wrong]
        return Assessment(score, [*messages, *notes], heading=f"chose {named}")

    def _credit(self, chosen: list[str]) -> Score:
        ticked = [key in chosen for key in self.right]
        left = [key not in chosen for key in self.texts if key not in self.right]
        share = beyond_guessing(ticked, left)
        if share <= 0:
            return partial(self, 0, "it is no better than guessing")
        reason = f"you chose {sum(ticked)} of {plural(len(ticked), 'right option')}"
        if left:
            reason += f" and {left.count(False)} of {plural(len(left), 'wrong option')}"
        return partial(self, share, reason)

    def _about_several(self, chosen: list[str], named: str) -> list[Message]:
        """One option is named, as one counterexample would be."""
        verdict = Message("wrong-choice", f"You chose {named}, which is not the right selection.")
        key = next(key for key in self.texts if (key in chosen) != (key in self.right))
        text = f"Option {key} {'does not belong' if key in chosen else 'is missing'}."
        return [verdict, Message("counterexample", text, level=Level.COUNTEREXAMPLE)]


def _texts(options: tuple[Option, ...]) -> Mapping[str, str]:
    return {each.key: each.text.text for each in options} or TRUTH


def _miscounted(chosen: list[str], takes_several: bool) -> list[Message]:
    if takes_several or len(chosen) == 1:
        return []
    return [Message("one-option", f"Choose one option; you chose {len(chosen) or 'none'}.")]
