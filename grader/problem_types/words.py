"""`words`: give words that are in the language, and words that are not."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from grader.automata.compare import shortlex
from grader.automata.product import first_words
from grader.credit.policy import partial
from grader.errors import Level, Message, remark
from grader.formats.common.answer import Reading
from grader.formats.readers import Entry, as_node
from grader.formats.yaml.nodes import Node
from grader.phrases import plural, quote, sentence, show_word
from grader.problem.language_problem import Copy, LanguageProblem
from grader.problem.problem import Check
from grader.problem.solution import Solution
from grader.problem.written import Written
from grader.problem_types.common.word_lists import describe_words, keyed, one_change, read_words
from grader.result.result import Assessment, Counterexample
from grader.result.score import FULL

KEYS = ("accepts", "rejects")


@dataclass(frozen=True, eq=False, kw_only=True)
class Words(LanguageProblem):
    keys = (*LanguageProblem.keys, "count")
    answer_keys = KEYS
    blank = ('accepts:  # [WORD, WORD]; the empty word is ""', "rejects:")

    count: int

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        return super().read_keys(written) | {"count": written.own.get("count", 1)}

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        return describe_words(entry, KEYS, reading, notes)

    @property
    def wanted(self) -> str:
        return f"{plural(self.count, 'word')} in the language and {self.count} outside it"

    def assess(self, entry: Entry) -> Assessment:
        return _assess(self, entry)

    def solve(self) -> Solution:
        return Solution({"accepts": self._first(True), "rejects": self._first(False)})

    def _first(self, inside: bool) -> list[str]:
        return list(first_words(self.reference.required_dfa(), inside.__eq__, self.count))

    def copies(self) -> Iterator[Copy]:
        if self.examples:
            lists = {"accepts": self.example_words(True), "rejects": self.example_words(False)}
            yield Copy("the list of examples", dict(lists), self.examples[0].place)

    def checks(self) -> list[Check]:
        return [*super().checks(), self._too_few_words]

    def _too_few_words(self) -> Iterator[Message]:
        for where, inside in (("in", True), ("outside", False)) if self.reference.dfa else ():
            if (have := len(self._first(inside))) < self.count:
                words = f"{plural(have, 'word')} {where} the language"
                yield self.impossible("count", f"count is {self.count}, with {words}")

    def warnings(self) -> Iterator[Message]:
        if self.examples:
            text = f"students see the examples of {quote(self.id)}, "
            text += "and can hand them back as answers"
            yield Message("examples-shown", text, self.examples[0].place)
        yield from super().warnings()


def _assess(problem: Words, entry: Entry) -> Assessment:
    notes: list[Message] = []
    values = keyed(as_node(entry, problem.limits), KEYS, notes)
    lists = {
        key: dict(reversed(read_words(values[key], problem.alphabet, problem.limits)))
        if key in values
        else {}
        for key in KEYS
    }
    messages: list[Message] = []
    wrong: list[tuple[str, bool, Node]] = []
    earned = total = 0
    beyond_chance = -1.0  # any word is right for one of the two lists, so half comes free
    for key, other in (KEYS, KEYS[::-1]):
        belongs = key == "accepts"
        words = lists[key]
        bad = [word for word in words if problem.reference.language.accepts(word) != belongs]
        wrong += [(word, belongs, words[word]) for word in bad]
        # A word on both lists is sure to be right once, so it counts on neither.
        good = len(words.keys() - bad - lists[other].keys())
        good = min(good, problem.count)
        counted = max(problem.count, good + len(bad))
        earned, total = earned + good, total + counted
        beyond_chance += good / counted
        if len(words) < problem.count:
            wanted = plural(problem.count, "different word")
            text = f"{quote(key)} needs {wanted}, and has {len(words)}."
            messages.append(remark("too-few", text, values[key].place if key in values else None))
    if earned == total:
        return Assessment(FULL, notes)
    wrong.sort(key=lambda each: shortlex(each[0]))
    for word, belongs, node in wrong[:4]:
        messages += _about(problem, word, belongs, node)
    reason = f"it has {earned} of {plural(total, 'word')} right, where guessing gets half"
    score = partial(problem, max(beyond_chance, 0), reason)
    examples = [
        Counterexample(word, "reject" if belongs else "accept") for word, belongs, _ in wrong
    ]
    return Assessment(score, [*messages, *notes], examples[:6])


def _about(problem: LanguageProblem, word: str, belongs: bool, node: Node) -> list[Message]:
    language, dfa = problem.reference.language, problem.reference.dfa
    text = sentence(f"{show_word(word)} is {'not in' if belongs else 'in'} the language.")
    messages = [remark("counterexample", text, node.place, Level.COUNTEREXAMPLE)]
    if dfa:
        # The first point at which the rest of the word no longer matters.
        states = dfa.run(word)
        settled = (at for at, state in enumerate(states) if set(dfa.rows[state]) == {state})
        at = next(settled, None)
        if at is None:
            fate = "in the language" if belongs else "outside the language"
            text = f"Look at how it ends: some longer words that start this way are {fate}."
        else:
            start = f" that starts with {quote(word[:at])}" if at else ""
            text = f"{'No' if belongs else 'Every'} word{start} is in the language."
        messages.append(Message("look-at", text, level=Level.HINT))
    symbols = (dfa or language).partition.firsts
    if how := one_change(word, symbols, lambda each: language.accepts(each) == belongs):
        messages.append(Message("repair", f"To fix it, {how}.", level=Level.REPAIR))
    return messages
