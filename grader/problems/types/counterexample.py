"""`counterexample`: give a word on which `given` and the reference differ."""

import random
from collections.abc import Iterable, Iterator
from functools import cached_property

from grader.answers.answer import Reading
from grader.answers.automaton import loose_automaton
from grader.answers.conversions.steps import Step
from grader.answers.documents.yaml.nodes import Node, Text
from grader.answers.formats.readers import Entry, as_node
from grader.errors import Level, Message, Wording, fault, remark
from grader.phrases import plural, show_word
from grader.problems.credit.shares import partial
from grader.problems.feedback.automaton import run_messages
from grader.problems.forms import Form, words_field
from grader.problems.language_problem import Copy, LanguageProblem
from grader.problems.languages.stated import Stated
from grader.problems.messages import look_at, to_fix
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL
from grader.problems.solution import Solution
from grader.problems.types.common.word_lists import describe_words, keyed, one_change, read_words
from grader.problems.written import Written
from grader.theory.automata.compare import difference

KEYS = ("word",)
_TRIALS = 32


class Disagreement(LanguageProblem):
    answer_keys = KEYS
    takes_context_free = True
    blank = ('word:  # the empty string is ""',)
    wanted = "one string on which the two differ"

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        return describe_words(entry, KEYS, reading, notes)

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        _read(entry, posed.reading, notes)
        return []

    @property
    def forms(self) -> tuple[Form, ...]:
        return (Form("String", (words_field("word", "String")._replace(kind="line"),)),)

    @property
    def faulty(self) -> Stated:
        return self.given or self.reference

    @cached_property
    def shortest(self) -> str | None:
        given, reference = self.faulty, self.reference
        if given.dfa and reference.dfa:
            return difference(given.dfa, reference.dfa, self.limits.steps)
        return given.difference(reference)

    @classmethod
    def against_a_list(cls, written: Written) -> str:
        return 'a counterexample problem needs one language as "given", not a list'

    def validate(self) -> None:
        if self.faulty is self.reference:
            text = 'a counterexample problem needs both "given" and "reference"'
            raise fault("assignment", text, self.place)

    def assess(self, entry: Entry) -> Assessment:
        return _assess(self, entry)

    def solve(self) -> Solution:
        given, word = self.faulty, self.shortest or ""
        does, is_in = ("accepts", "is not") if given.accepts(word) else ("rejects", "is")
        text = f"The given one {does} {show_word(word)}, which {is_in} in the language."
        return Solution({"word": word}, work=lambda: [Step("Why", [text])])

    def copies(self) -> Iterator[Copy]:
        for word, accepted, place in self.examples:
            if self.faulty.accepts(word) != accepted:
                yield Copy(f"the example {show_word(word)}", {"word": word}, place)

    def triviality(self) -> Iterable[Message]:
        return ()  # "show that this is not every word" is a fair question

    def checks(self) -> list[Check]:
        return [*super().checks(), self._no_difference]

    def _no_difference(self) -> Iterator[Message]:
        if self.faulty.difference(self.reference) is None:
            yield self.impossible("given", '"given" and "reference" are the same language')


def _read(entry: Entry, reading: Reading, notes: list[Message]) -> tuple[str, Node]:
    node = as_node(entry, reading.limits)
    node = node if isinstance(node, Text) else keyed(node, KEYS, notes)["word"]
    words = read_words(node, reading.alphabet, reading.limits)
    if len(words) != 1:
        raise fault(
            "wrong-shape",
            "give exactly one string; the empty string is " + Wording('""', "ε"),
            node.place,
        )
    return words[0][0], node


def _assess(problem: Disagreement, entry: Entry) -> Assessment:
    notes: list[Message] = []
    word, node = _read(entry, problem.reading, notes)
    given, reference = (each.dfa or each for each in (problem.faulty, problem.reference))

    def differ(each: str) -> bool:
        return given.accepts(each) != reference.accepts(each)

    if differ(word):
        return Assessment(FULL, notes)
    both = "accept" if given.accepts(word) else "reject"
    text = f"The two do not differ on {show_word(word)}: both {both} it."
    messages = [remark("no-difference", text, node.place, Level.COUNTEREXAMPLE)]
    machine = problem.faulty.machine
    if machine:
        messages += run_messages(machine.nfa, word)
    shortest = problem.shortest
    if shortest is not None:
        does = "accepts" if given.accepts(shortest) else "rejects"
        text = f"Look for a string that the given one wrongly {does}."
        messages.append(look_at(text))
    symbols = "".join(sorted({*problem.faulty.symbols, *problem.reference.symbols}))
    how = one_change(word, symbols, differ)
    if how:
        messages.append(to_fix(how))
    elif shortest is not None:
        text = f"The shortest has {plural(len(shortest), 'symbol')}."
        messages.append(Message("repair", text, level=Level.REPAIR))
    # Being one symbol off means something only if most words of that length are not.
    draw = random.Random(0).random
    guesses = ("".join(symbols[int(draw() * len(symbols))] for _ in word) for _ in range(_TRIALS))
    if (
        how
        and 2 * sum(differ(g) or bool(one_change(g, symbols, differ)) for g in guesses) < _TRIALS
    ):
        score = partial(problem, problem.shares.near_word, "it is one symbol from a right string")
    else:
        score = partial(problem, 0, "it is no nearer to a right string than a guess would be")
    exhibit = Exhibit(loose_automaton(machine.nfa), word, "Given") if machine else None
    return Assessment(score, [*messages, *notes], exhibit=exhibit)
