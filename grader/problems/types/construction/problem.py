"""What `dfa`, `nfa`, `regex` and `language` problems share: their keys, rules and checks."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, ClassVar

from grader.answers.answer import Answer
from grader.answers.automaton import Automaton
from grader.answers.expression import loose_expression
from grader.answers.plain_data import Document
from grader.errors import GraderError, Message
from grader.phrases import plural, quote
from grader.problems.language_problem import Copy
from grader.problems.problem import Check
from grader.problems.types.common.mistakes import WithMistakes
from grader.problems.types.construction.quoted import regex_texts
from grader.problems.types.construction.rules import Constraints
from grader.problems.written import Written
from grader.theory.automata.canonical import fingerprint
from grader.theory.automata.compare import difference
from grader.theory.automata.dfa import DFA
from grader.theory.automata.fooling import fewest_nfa_states

_RULE_KEYS = Constraints._fields[1:]


@dataclass(frozen=True, eq=False, kw_only=True)
class Construction(WithMistakes):
    keys: ClassVar[tuple[str, ...]] = (*WithMistakes.keys, "fingerprint")
    noun: ClassVar[str] = ""  # what feedback calls an answer, if not by its own noun
    takes: ClassVar[tuple[type[Answer], ...]] = (Automaton,)
    is_deterministic: ClassVar[bool] = False

    constraints: Constraints
    fingerprint: str  # in a self-check file, in place of the reference
    salt: str

    @classmethod
    def read_keys(cls, written: Written) -> dict[str, Any]:
        return super().read_keys(written) | {
            "constraints": Constraints(cls.is_deterministic, **written.values(_RULE_KEYS)),
            "fingerprint": written.own.get("fingerprint", ""),
            "salt": written.top.get("salt", ""),
        }

    def self_check(self, salt: str) -> Document | None:
        if self.reference.dfa is None:
            return None
        rules, usual = self.constraints._asdict(), Constraints._field_defaults
        keys: Document = {key: rules[key] for key in _RULE_KEYS if rules[key] != usual[key]}
        return keys | {"fingerprint": fingerprint(self.reference.dfa, salt)}

    def copies(self) -> Iterator[Copy]:
        yield from super().copies()
        place = self.key_places.get("prompt", self.place)
        for text in regex_texts(self.prompt) if self.takes_regexes else ():
            with suppress(GraderError):
                language = loose_expression(text, self.reading).language(self.limits)
                if difference(language, self.reference.language, self.limits.steps // 20) is None:
                    yield Copy(f"the regex {quote(text)} in the prompt", {"regex": text}, place)

    def checks(self) -> list[Check]:
        return [*super().checks(), self._impossible_limits]

    def _impossible_limits(self) -> Iterator[Message]:
        rules, dfa = self.constraints, self.reference.dfa
        if dfa and rules.max_states and (fewest := self._fewest_states(dfa)) > rules.max_states:
            needs = f"it takes at least {plural(fewest, 'state')}"
            yield self.impossible("max_states", f"{needs}, and max_states is {rules.max_states}")
        if dfa and rules.max_length and (shortest := self._shortest_regex(dfa)) > rules.max_length:
            needs = f"it takes at least {plural(shortest, 'character')}"
            yield self.impossible("max_length", f"{needs}, and max_length is {rules.max_length}")

    def _fewest_states(self, dfa: DFA) -> int:
        if not self.is_deterministic:
            return fewest_nfa_states(dfa)
        if dfa.trap() is None or self.constraints.complete:
            return dfa.state_count
        return max(dfa.state_count - 1, 1)

    def _shortest_regex(self, dfa: DFA) -> int:
        """Without counts, a regex of n symbols gives an NFA of n + 1 states; any has a symbol."""
        symbols = fewest_nfa_states(dfa) - 1 if self.constraints.operators == "basic" else 1
        return max(symbols, min(dfa.state_count - 2, 2))
