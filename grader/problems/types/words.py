"""`words`: give words in the language and words outside it, or sort the words that are listed."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Node
from grader.answers.formats.readers import Entry, as_node
from grader.answers.plain_data import Document
from grader.errors import Level, Message, TooLargeError, Wording, field_name, remark, worded
from grader.phrases import listing, plural, quote, sentence, show_word
from grader.problems.credit.shares import beyond_guessing, partial
from grader.problems.forms import Field, Form, words_field
from grader.problems.language_problem import Copy, LanguageProblem
from grader.problems.messages import look_at, to_fix
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment, Counterexample
from grader.problems.results.score import FULL
from grader.problems.solution import Solution
from grader.problems.types.common.word_lists import describe_words, keyed, one_change, read_words
from grader.problems.written import Opener, Written
from grader.theory.automata.compare import shortlex

KEYS = ("accepts", "rejects")
_SIDES = {"accepts": "In the language", "rejects": "Not in it"}  # as web/fields/ labels them
_Lists = dict[str, dict[str, Node]]  # under each key, the words with where they were typed


@dataclass(frozen=True, eq=False, kw_only=True)
class Words(LanguageProblem):
    keys = (*LanguageProblem.keys, "count", "among", "tape")
    answer_keys = KEYS
    takes_context_free = takes_turing = True
    blank = ('accepts:  # [STRING, STRING]; the empty string is ""', "rejects:")

    count: int
    among: tuple[str, ...]  # the words to sort, if the student does not choose them

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        if "among" in written.own and "count" in written.own:
            written.fault('with "among", every string is sorted, so there is no "count"')
        among = written.read(_read_among, "among") or ()
        return super().read_keys(written) | {"count": written.own.get("count", 1), "among": among}

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        return describe_words(entry, KEYS, reading, notes)

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        values, lists = _read(entry, posed.reading, notes)
        accepted, rejected = (lists.get(key, {}) for key in KEYS)
        faults = [
            remark("both-lists", sentence(f"{show_word(word)} is on both lists."), node.place)
            for word, node in rejected.items()
            if word in accepted
        ]
        if not posed.facts["among"]:
            for key in KEYS:
                faults += _too_few(key, lists.get(key, {}), posed.facts["count"], values)
        elif len(lists) == len(KEYS):
            faults += _on_neither([w for w in posed.facts["among"] if w not in accepted | rejected])
        known = dict(posed.examples)
        return faults + posed.missed_examples(
            lambda word: word not in rejected if known[word] else word in accepted
        )

    @property
    def forms(self) -> tuple[Form, ...]:
        if self.among:
            return (
                Form(
                    "Strings", (Field(KEYS[0], "Sort these strings", "sort", choices=self.among),)
                ),
            )
        return (Form("Strings", tuple(words_field(key, _label(key, self.count)) for key in KEYS)),)

    def public_facts(self) -> Document:
        return {"count": self.count, "among": self.among}

    @property
    def wanted(self) -> str:
        if self.among:
            words = ", ".join(quote(word) if word else "ε" for word in self.among)
            return f"these strings, sorted into those in the language and those outside it: {words}"
        return f"{plural(self.count, 'string')} in the language and {self.count} outside it"

    def validate(self) -> None:
        if self.reference.tested:
            from grader.problems.languages.tested import refuse_mute

            refuse_mute(self.reference)
            for word in self.among:
                self.reference.accepts(word)  # raises if the machine is stopped on it

    def assess(self, entry: Entry) -> Assessment:
        notes: list[Message] = []
        values, lists = _read(entry, self.reading, notes)
        assessment = _sorted(self, lists) if self.among else _chosen(self, lists, values)
        assessment.messages += notes
        return assessment

    def solve(self) -> Solution:
        return Solution({"accepts": self._first(True), "rejects": self._first(False)})

    def _first(self, inside: bool) -> list[str]:
        if self.among:
            return [word for word in self.among if self.reference.accepts(word) == inside]
        return self.reference.first_words(inside, self.count)

    def copies(self) -> Iterator[Copy]:
        if self.examples:
            lists = {"accepts": self.example_words(True), "rejects": self.example_words(False)}
            yield Copy("the list of examples", dict(lists), self.examples[0].place)

    def checks(self) -> list[Check]:
        return [*super().checks(), self._too_few_words]

    def _too_few_words(self) -> Iterator[Message]:
        if self.among or (self.reference.regular and not self.reference.dfa):
            return
        for where, inside in (("in", True), ("outside", False)):
            if (have := len(self._first(inside))) < self.count:
                words = f"{plural(have, 'string')} {where} the language"
                yield self.impossible("count", f"count is {self.count}, with {words}")

    def warnings(self) -> Iterator[Message]:
        if self.among and not (self._first(True) and self._first(False)):
            text = f'all the strings of "among" in {quote(self.id)} go on one list'
            yield Message("one-sided", text, self.key_places["among"])
        if any(not self.among or each.word in self.among for each in self.examples):
            text = f"students see the examples of {quote(self.id)}, "
            text += "and can hand them back as answers"
            yield Message("examples-shown", text, self.examples[0].place)
        yield from super().warnings()


def _label(key: str, count: int) -> str:
    return f"{plural(count, 'string')} {'in the language' if key == 'accepts' else 'outside it'}"


def _read_among(node: Node, reading: Reading, _: Opener) -> tuple[str, ...]:
    words = dict(read_words(node, reading.alphabet, reading.limits))
    if not words:
        raise node.fault("assignment", '"among" cannot be empty')
    return tuple(words)


def _read(entry: Entry, reading: Reading, notes: list[Message]) -> tuple[dict[str, Node], _Lists]:
    values = keyed(as_node(entry, reading.limits), KEYS, notes)
    return values, {
        key: dict(reversed(read_words(node, reading.alphabet, reading.limits)))
        for key, node in values.items()
    }


def _too_few(
    key: str, words: dict[str, Node], count: int, values: dict[str, Node]
) -> list[Message]:
    if len(words) >= count:
        return []
    text = field_name(key, _label(key, count))
    text += f" needs {plural(count, 'different string')}, and has {len(words)}."
    return [remark("too-few", text, values[key].place if key in values else None)]


def _on_neither(words: list[str]) -> list[Message]:
    if not words:
        return []
    unsorted = listing([show_word(word) for word in words], "or")
    text = Wording(f"Neither list has {unsorted}.", f"You have not sorted {unsorted} yet.")
    return [worded("too-few", text)]


def _sorted(problem: Words, lists: _Lists) -> Assessment:
    """The student sorts the words of `among`. Any other word counts only if it is wrong."""
    accepts = problem.reference.accepts
    wrong = [
        (word, key == "accepts", node)
        for key, words in lists.items()
        for word, node in words.items()
        if accepts(word) != (key == "accepts")
    ]
    left_out = _left_out(problem, lists)
    if not (wrong or left_out):
        return Assessment(FULL)
    failed = {*left_out, *(word for word, _, _ in wrong)}
    counted = [*dict.fromkeys([*problem.among, *sorted(failed)])]
    share = _beyond_chance(problem, counted, failed)
    messages = _about_left_out(left_out, lists)
    return _wrong(problem, wrong, messages, share, len(counted) - len(failed), len(counted))


def _left_out(problem: Words, lists: _Lists) -> list[str]:
    """The words that a list lacks. With only one list, the rest are taken to be on the other."""
    listed = {word for words in lists.values() for word in words}
    unlisted = [word for word in problem.among if word not in listed]
    if len(lists) == len(KEYS):
        return unlisted
    accepts = problem.reference.accepts
    return [word for word in unlisted if accepts(word) == ("accepts" in lists)]


def _beyond_chance(problem: Words, words: list[str], failed: set[str]) -> float:
    accepts = problem.reference.accepts
    inside = [word not in failed for word in words if accepts(word)]
    outside = [word not in failed for word in words if not accepts(word)]
    return beyond_guessing(inside, outside)


def _about_left_out(words: list[str], lists: _Lists) -> list[Message]:
    """With only one list, naming a word gives its side away, so that is a counterexample."""
    if not words or len(lists) == len(KEYS):
        return _on_neither(words)
    (key,) = lists
    text = field_name(key, _SIDES[key]) + f" should also have {show_word(words[0])}."
    return [worded("counterexample", text, level=Level.COUNTEREXAMPLE)]


def _chosen(problem: Words, found: _Lists, values: dict[str, Node]) -> Assessment:
    lists = {key: found.get(key, {}) for key in KEYS}
    messages: list[Message] = []
    wrong: list[tuple[str, bool, Node]] = []
    earned = total = 0
    beyond_chance = -1.0  # any word is right for one of the two lists, so half comes free
    for key, other in (KEYS, KEYS[::-1]):
        belongs = key == "accepts"
        words = lists[key]
        bad = [word for word in words if problem.reference.accepts(word) != belongs]
        wrong += [(word, belongs, words[word]) for word in bad]
        # A word on both lists is sure to be right once, so it counts on neither.
        good = len(words.keys() - bad - lists[other].keys())
        good = min(good, problem.count)
        counted = max(problem.count, good + len(bad))
        earned, total = earned + good, total + counted
        beyond_chance += good / counted
        messages += _too_few(key, words, problem.count, values)
    if earned == total:
        return Assessment(FULL)
    return _wrong(problem, wrong, messages, beyond_chance, earned, total)


def _wrong(
    problem: Words,
    wrong: list[tuple[str, bool, Node]],
    messages: list[Message],
    share: float,
    earned: int,
    total: int,
) -> Assessment:
    wrong.sort(key=lambda each: shortlex(each[0]))
    for word, belongs, node in wrong[:4]:
        messages += _about(problem, word, belongs, node)
    reason = f"it has {earned} of {plural(total, 'string')} right, where guessing gets half"
    score = partial(problem, max(share, 0), reason)
    examples = [
        Counterexample(word, "reject" if belongs else "accept") for word, belongs, _ in wrong
    ]
    return Assessment(score, messages, examples[:6])


def _about(problem: LanguageProblem, word: str, belongs: bool, node: Node) -> list[Message]:
    language, dfa = problem.reference, problem.reference.dfa
    text = sentence(f"{show_word(word)} is {'not in' if belongs else 'in'} the language.")
    messages = [remark("counterexample", text, node.place, Level.COUNTEREXAMPLE)]
    if dfa:
        # The first point at which the rest of the word no longer matters.
        states = dfa.run(word)
        settled = (at for at, state in enumerate(states) if set(dfa.rows[state]) == {state})
        at = next(settled, None)
        if at is None:
            fate = "in the language" if belongs else "outside the language"
            text = f"Look at how it ends: some longer strings that start this way are {fate}."
        else:
            start = f" that starts with {quote(word[:at])}" if at else ""
            text = f"{'No' if belongs else 'Every'} string{start} is in the language."
        messages.append(look_at(text))
    elif language.device and (language.tested or not belongs):
        with suppress(TooLargeError):
            # Only of what students are shown, since a derivation gives a grammar's rules away.
            lines = [language.device.account(word)] if language is problem.given else []
            messages += [Message("run", line, level=Level.HINT) for line in lines]
    with suppress(TooLargeError):  # a Turing machine may be stopped on a word nearby
        if how := one_change(word, language.symbols, lambda w: language.accepts(w) == belongs):
            messages.append(to_fix(how))
    return messages
