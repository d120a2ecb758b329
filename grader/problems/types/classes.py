"""`classes`: the Myhill-Nerode classes, as a regex for each or as one word from each."""

from collections.abc import Iterator
from functools import lru_cache

from grader.answers.answer import Reading
from grader.answers.automaton import loose_automaton
from grader.answers.conversions.forms import to_classes
from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.nodes import Node, Table, Text, is_map, piece
from grader.answers.expression import Expression
from grader.answers.formats.readers import Entry, as_node
from grader.answers.formats.yaml.answer import read_regex
from grader.answers.formats.yaml.state_names import split_list
from grader.answers.formats.yaml.symbols import listed
from grader.errors import (
    GraderError,
    Level,
    Message,
    Place,
    TooLargeError,
    remark,
    too_large,
)
from grader.limits import Budget, Limits
from grader.phrases import plural, quote, sentence, show_word
from grader.problems.credit.guessing import (
    blind_representatives,
    is_one_word,
    representatives_share,
    without_free_parts,
)
from grader.problems.credit.shares import partial
from grader.problems.forms import Field, Form, regex_signs, words_field
from grader.problems.language_problem import Copy, LanguageProblem
from grader.problems.posed import Posed
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, beyond
from grader.problems.solution import Solution
from grader.problems.types.common.word_lists import describe_words, keyed, read_words
from grader.theory.automata.compare import shortlex
from grader.theory.automata.dfa import DFA
from grader.theory.automata.nfa import from_dfa
from grader.theory.automata.product import combine, first_words, separating_suffix

KEYS = ("classes", "representatives")
_MOST_CLASSES = 500


class Classes(LanguageProblem):
    answer_keys = KEYS
    blank = ("classes:", "  # - REGEX", "# or instead representatives: [STRING, STRING]")
    wanted = "the Myhill-Nerode classes, as a regex for each or as one string from each"
    takes_regexes = True

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        node = as_node(entry, reading.limits)
        if not (isinstance(node, Table) and "classes" in map(meaning, node.key_texts())):
            return describe_words(node, KEYS[1:], reading, notes)
        classes = _readings(keyed(node, KEYS[:1], notes)["classes"], reading)[0]
        return plural(len(classes), "class", "classes")

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        values = _one_list(entry, posed.reading, notes)
        cls.describe(entry, posed.reading, [])
        if "classes" not in values:
            return []
        readings = _readings(values["classes"], posed.reading)
        return min((_no_partition(each, posed.limits) for each in readings), key=len)

    @property
    def forms(self) -> tuple[Form, ...]:
        signs = regex_signs(self.dialect)
        hint = "One class to a box. Another box appears as you type."
        regexes = Field("classes", "A regex for each class", "lines", hint, signs, wordlike=True)
        words = words_field("representatives", "One string from each class")
        return Form("Regexes", (regexes,)), Form("Representatives", (words,))

    def validate(self) -> None:
        if self.reference.required_dfa().state_count > _MOST_CLASSES:
            raise too_large(f"this language has over {_MOST_CLASSES} classes", place=self.place)

    def assess(self, entry: Entry) -> Assessment:
        return _assess(self, entry)

    def copies(self) -> Iterator[Copy]:
        if self.examples:
            words = [each.word for each in self.examples]
            yield Copy("the list of examples", {"representatives": words}, self.examples[0].place)

    def solve(self) -> Solution:
        dfa = self.reference.required_dfa()
        try:
            converted = to_classes(loose_automaton(from_dfa(dfa)), self.reading)
        except TooLargeError:
            return Solution({"representatives": list(dfa.access_words().values())})
        return Solution(
            {"classes": converted.result}, Exhibit(loose_automaton(from_dfa(dfa))), converted.steps
        )


def _one_list(entry: Entry, reading: Reading, notes: list[Message]) -> dict[str, Node]:
    values = keyed(as_node(entry, reading.limits), KEYS, notes)
    if len(values) > 1:
        raise values[KEYS[1]].fault("wrong-shape", 'give "classes" or "representatives", not both')
    return values


def _no_partition(classes: list[Expression], limits: Limits) -> list[Message]:
    """Whatever the language, each word is in exactly one class."""
    budget = Budget(limits.steps)
    parts = [each.minimal(limits, budget) for each in classes]
    counts = combine(parts, sum, budget) if parts else None
    for word in first_words(counts, lambda count: count != 1, 1) if counts else ():
        where = "more than one" if sum(part.accepts(word) for part in parts) else "none"
        text = f"{show_word(word)} is in {where} of your classes. Each string is in exactly one."
        return [Message("no-partition", text)]
    return []


def _assess(problem: Classes, entry: Entry) -> Assessment:
    notes: list[Message] = []
    values = _one_list(entry, problem.reading, notes)

    def assessed(check: _Check, share: float, summary: str) -> Assessment:
        if not check.messages:
            return Assessment(FULL, notes)
        return Assessment(partial(problem, share, summary), [*check.messages[:12], *notes])

    if "classes" not in values:
        check = _Check(problem)
        words = read_words(values["representatives"], problem.alphabet, problem.limits)
        return assessed(check, *check.representatives(words))
    found = []
    for classes in _readings(values["classes"], problem.reading):
        check = _Check(problem)
        found.append(assessed(check, *check.regexes(classes)))
    return max(found, key=lambda each: each.score.share)


def _readings(node: Node, reading: Reading) -> list[list[Expression]]:
    """An entry `a, b` is one class of two words, or two classes. The likelier reading is first.

    The node is a list of regexes, or a map from the student's names for the classes to regexes.
    """
    items = node.items[1::2] if is_map(node) else listed(node, reading.alphabet, split_list)
    apart = [part for item in items for part in _between_commas(item, reading)]
    lists = [items]
    if len(apart) > len(items) and not is_map(node):
        lists = [apart, items] if len(items) == 1 else [items, apart]
    readings, errors = [], []
    for each in lists:
        try:
            readings.append(_read_classes(each, node, reading))
        except GraderError as error:
            errors.append(error)
    if not readings:
        raise errors[0]
    return readings


def _between_commas(item: Node, reading: Reading) -> list[Node]:
    if not isinstance(item, Text) or (reading.alphabet and reading.alphabet.has(",")):
        return [item]
    parts = split_list(item.text)
    return [piece(item, part) for part in parts] if len(parts) > 1 else [item]


def _read_classes(items: list[Node], node: Node, reading: Reading) -> list[Expression]:
    if len(items) > _MOST_CLASSES:
        raise too_large(f"there are over {_MOST_CLASSES} classes", place=node.place)
    expressions = []
    faults: list[Message] = []
    for item in items:
        if isinstance(item, Table) and [meaning(k) for k in item.key_texts()] == ["regex"]:
            item = item.items[1]
        try:
            expressions.append(read_regex(item, reading))
        except TooLargeError:
            raise
        except GraderError as error:
            faults += error.messages
    if faults:
        raise GraderError(*faults[:20])
    return expressions


_blind = lru_cache(maxsize=64)(blind_representatives)


@lru_cache(maxsize=64)
def _free_classes(dfa: DFA, is_shown: bool) -> set[int]:
    """Those of a single word, and the language itself where students are shown it."""
    numbered = DFA(dfa.partition, dfa.rows, range(dfa.state_count))
    free = {state for state in range(dfa.state_count) if is_one_word(numbered, state)}
    if is_shown and dfa.labels.count(True) == 1:
        free.add(dfa.labels.index(True))
    return free


class _Check:
    """The classes are the states of the minimal DFA, the trap among them."""

    def __init__(self, problem: Classes) -> None:
        self.problem = problem
        self.dfa = problem.reference.required_dfa()
        self.shortest = self.dfa.access_words()
        self.budget = Budget(problem.limits.steps)
        self.messages: list[Message] = []

    def _say(self, code: str, text: str, hint: str, fix: str, place: Place | None = None) -> None:
        self.messages.append(remark(code, sentence(text), place, Level.COUNTEREXAMPLE))
        for each, name, level in ((hint, "look-at", Level.HINT), (fix, "repair", Level.REPAIR)):
            if each:
                self.messages.append(Message(name, sentence(each), level=level))

    def _apart(self, a: str, b: str, fix: str, place: Place) -> None:
        text = (
            f"{show_word(a)} and {show_word(b)} belong to the same class, but you have them apart."
        )
        hint = "No suffix puts one of them in the language and the other outside it."
        self._say("wrongly-apart", text, hint, fix, place)

    def _together(self, a: str, b: str, place: Place) -> None:
        suffix = separating_suffix(self.dfa, self.dfa.run(a)[-1], self.dfa.run(b)[-1], self.budget)
        good, bad = (a, b) if self.dfa.accepts(a + suffix) else (b, a)
        text = (
            f"{show_word(a)} and {show_word(b)} are in one of your classes, but "
            f"{f'the suffix {quote(suffix)}' if suffix else 'the empty suffix'} separates them."
        )
        hint = (
            f"{show_word(good + suffix)} is in the language, and {show_word(bad + suffix)} is not."
        )
        self._say("wrongly-together", text, hint, f"Take {show_word(b)} out of that class.", place)

    def representatives(self, words: list[tuple[str, Node]]) -> tuple[float, str]:
        first: dict[int, str] = {}
        for word, node in words:
            state = self.dfa.run(word)[-1]
            if state in first:
                self._apart(first[state], word, f"Remove {show_word(word)}.", node.place)
            first.setdefault(state, word)
        if absent := [word for state, word in self.shortest.items() if state not in first]:
            length = plural(len(absent[0]), "symbol")
            hint = f"Look for a string of {length} that is in a class with none of yours."
            self._say("missing-class", "a class is missing.", hint, f"Add {show_word(absent[0])}.")
        count, blind = self.dfa.state_count, _blind(self.dfa)
        share = beyond(representatives_share(count, len(first), len(words)), blind)
        reason = f"your strings come from {plural(len(first), 'class', 'classes')}"
        if blind:
            reason += ", more than guessing finds" if share else ", and guessing finds as many"
        return share, reason

    def regexes(self, expressions: list[Expression]) -> tuple[float, str]:
        limits, dfa = self.problem.limits, self.dfa
        numbered = DFA(dfa.partition, dfa.rows, range(dfa.state_count))
        parts = []
        exact: set[int] = set()
        holders: dict[int, str] = {}
        for expression in expressions:
            place = expression.spot.place
            parts.append(expression.minimal(limits, self.budget))
            product = combine([parts[-1], numbered], tuple, self.budget)
            labels = set(product.labels)
            self.budget.spend(4 * len(labels) * product.state_count)
            met = {
                state: next(first_words(product, (True, state).__eq__, 1))
                for matched, state in sorted(labels)
                if matched
            }
            words = sorted(met.values(), key=shortlex)
            if not met:
                self._say("empty-class", "this class holds no string.", "", "Remove it.", place)
            elif len(met) > 1:
                self._together(words[0], words[1], place)
            elif (False, *met) not in labels:
                exact.update(met)
            self._overlap(met, holders, place)
        self._uncovered(parts)
        states = range(dfa.state_count)
        free = _free_classes(dfa, self.problem.given is not None)
        share = without_free_parts([state in exact for state in states], free, len(expressions))
        reason = f"it has {plural(len(exact), 'class', 'classes')} exactly right"
        if guessed := len(exact & free):
            reason += f", but guessing finds {guessed} of them"
        return share, reason

    def _overlap(self, met: dict[int, str], holders: dict[int, str], place: Place) -> None:
        if shared := [state for state in met if state in holders]:
            earlier, word = holders[shared[0]], met[shared[0]]
            if earlier == word:
                text = f"{show_word(word)} is in two of your classes."
                self._say("overlap", text, "Each string is in exactly one class.", "", place)
            else:
                self._apart(earlier, word, "Put them in one class.", place)
        for state, word in met.items():
            holders.setdefault(state, word)

    def _uncovered(self, parts: list[DFA]) -> None:
        union = combine(parts, any, self.budget) if parts else self.dfa.relabelled(lambda _: False)
        for word in first_words(union, lambda label: not label, 1):
            mate = self.shortest[self.dfa.run(word)[-1]]
            fix = f"It belongs with {show_word(mate)}." if mate != word else "Add a class for it."
            hint = "Every string is in some class, whether or not it is in the language."
            self._say("uncovered", f"{show_word(word)} is in none of your classes.", hint, fix)
