"""`ambiguity`: show that the given grammar is ambiguous, by two derivations of one word."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from grader.answers.answer import Reading
from grader.answers.documents.yaml.nodes import Items, Node, is_map
from grader.answers.formats.context_free.typed import Typed, from_node, plain_lines
from grader.answers.formats.readers import Entry, place_of
from grader.errors import Message, fault, remark
from grader.phrases import plural, shorten, show_word
from grader.problems.credit.shares import partial, repaired
from grader.problems.forms import Form, ambiguity_form
from grader.problems.messages import look_at, to_fix
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment, Exhibit
from grader.problems.results.score import FULL, Score
from grader.problems.solution import Solution
from grader.problems.types.on_a_grammar import steps
from grader.problems.types.on_a_grammar.problem import OnAGrammar, under_key
from grader.theory.grammars.ambiguity import Ambiguity, find_ambiguity
from grader.theory.grammars.chart import Tree
from grader.theory.grammars.derivations import outermost, tree_of


def two_derivations(entry: Entry, reading: Reading) -> list[list[Typed]]:
    """Two entries of a list. In a text, each begins on a line that does not begin with an arrow."""
    found = under_key(entry, reading, ("derivations", "derivation", "answer"))
    parts: list[Node | list[Typed]] = []
    if isinstance(found, Items) or is_map(found):
        parts += found.items if isinstance(found, Items) else found.items[1::2]
    else:
        wholes = found if isinstance(found, list) else [from_node(found, reading.alphabet)]
        groups: list[list[Typed]] = []
        for line in (line for whole in wholes for line in plain_lines(whole)):
            if not groups or not steps.ARROW.match(line.text):
                groups.append([])
            groups[-1].append(line)
        parts += groups
    if len(parts) != 2:
        text = f"give two derivations of one string, as a list; this has {len(parts):,}"
        raise fault("wrong-shape", text, place_of(entry))
    return [steps.form_texts(each, reading, place_of(entry)) for each in parts]


def _word(derivation: steps.Derivation) -> str | None:
    last = derivation.forms[-1]
    return "".join(map(str, last)) if all(isinstance(each, str) for each in last) else None


@dataclass(frozen=True, eq=False, kw_only=True)
class ShowAmbiguity(OnAGrammar):
    answer_keys = ("derivations",)
    blank = ("derivations:", "  # - S => xSy => xy", "  # - S => …")
    wanted = "two derivations of one string that have different parse trees"

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        first, second = (len(texts) - 1 for texts in two_derivations(entry, reading))
        return f"two derivations, of {first:,} and {plural(second, 'step')}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        for texts in two_derivations(entry, posed.reading):
            steps.read_forms(texts, posed.facts["variables"], posed.reading)
        return []

    def rules(self) -> list[str]:
        return ["Apply one rule in each step."]

    @property
    def forms(self) -> tuple[Form, ...]:
        return (ambiguity_form(self.written.grammar, self.alphabet),)

    @cached_property
    def _found(self) -> Ambiguity:
        return find_ambiguity(self.written.language)

    def checks(self) -> list[Check]:
        return [self._unambiguous]

    def _unambiguous(self) -> Iterator[Message]:
        if self._found.word is None and not self.own_answer:
            reason = f"no string of up to {self._found.length} symbols has two parse trees"
            yield self.impossible("given", reason)

    def overview(self) -> list[str]:
        word = self._found.word
        return [] if word is None else [f"the shortest string with two trees: {show_word(word)}"]

    def solve(self) -> Solution:
        given, word = self.written, self._found.word
        if word is None:
            return Solution({})
        chart = given.language.chart(word)
        lines = [" => ".join(given.derivation(t)) for t in (chart.tree(), chart.other_tree() or [])]
        return Solution({"derivations": lines}, Exhibit(replace(given, shows_ambiguity=True), word))

    def _tree(self, derivation: steps.Derivation) -> Tree:
        """A step such as SS ⇒ SSS can be taken in two ways. It follows the order of the others."""
        is_rightmost = bool(derivation.out_of_order(False)) and not derivation.out_of_order(True)
        chosen = []
        for form, ways in zip(derivation.forms, derivation.ways):
            outer = [each for each in ways if each.position == outermost(form, is_rightmost)]
            chosen.append((outer or ways)[0])
        return tree_of(self.written.grammar, chosen)

    def assess(self, entry: Entry) -> Assessment:
        given = self.written
        pair = [
            steps.followed(given, texts, self.reading)
            for texts in two_derivations(entry, self.reading)
        ]
        messages = [
            m
            for each in pair
            for step in each.bad_steps[:1]
            for m in steps.why_not(given, each, step)
        ]
        words = [_word(each) for each in pair]
        for each, word in zip(pair, words):
            if word is None:
                text = f"This derivation ends in {shorten(given.spelled(each.forms[-1]), 60)}, "
                messages.append(
                    remark("unfinished", f"{text}which is not a string.", each.spots[-1].place)
                )
        heading = ""
        if None not in words and words[0] != words[1]:
            text = " and of ".join(show_word(word or "") for word in words)
            messages.append(Message("different-words", f"These are derivations of {text}."))
        elif not messages:
            if self._tree(pair[0]) != self._tree(pair[1]):
                return Assessment(FULL)
            heading = "gives two orders of one tree"
            text = "Both derivations have the same parse tree. Only the order of the steps differs."
            messages.append(Message("same-tree", text))
        score, advice = self._partly(pair, words)
        return Assessment(score, [*dict.fromkeys(messages), *advice], heading=heading)

    def _partly(
        self, pair: list[steps.Derivation], words: list[str | None]
    ) -> tuple[Score, list[Message]]:
        whole = [each for each, word in zip(pair, words) if word is not None and not each.bad_steps]
        word = _word(whole[0]) if whole else None
        if word is None:
            return partial(self, 0, "neither derivation is right"), []
        if self.written.language.chart(word).other_tree() is None:
            hint = f"There is only one tree for {show_word(word)}, so choose another string."
            advice = [look_at(hint)]
            if self._found.word is not None:
                advice.append(to_fix(f"take {show_word(self._found.word)}"))
            return partial(self, 0, "its string has only one tree"), advice
        hint = f"There are two trees for {show_word(word)}. Write the leftmost derivation of each."
        advice = [look_at(hint)]
        other = pair[whole[0] is pair[0]]
        is_own_work = len(set(other.forms) - set(whole[0].forms)) > len(other.bad_steps) // 2
        is_slip = steps.is_one_slip(other) and len(other.ways) >= len(whole[0].ways) - 2
        lacks_only_its_end = not other.bad_steps and steps.is_one_step(
            self.written, other.forms[-1], word
        )
        if len(whole) == 1 and is_own_work and (is_slip or lacks_only_its_end):
            return repaired(self), advice
        return partial(self, self.shares.near_word, "its string does have two trees"), advice
