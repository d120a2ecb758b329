"""Reads a lexer, as rules or as an automaton whose accepting states name tokens."""

from dataclasses import replace
from typing import NamedTuple

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.documents.keys import meaning
from grader.answers.documents.yaml.nodes import Items, Node, Table
from grader.answers.formats.readers import Entry, as_node, is_drawn, read_language
from grader.answers.formats.yaml.answer import answer_fields
from grader.answers.formats.yaml.rules import Rule, read_rules
from grader.errors import GraderError, Level, Message, fault, located, remark
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.phrases import listing, quote
from grader.problems.languages.reading import entry_of, refuse_doubts
from grader.problems.languages.stated import Stated
from grader.problems.messages import worth_telling
from grader.problems.written import Opener
from grader.theory.automata.determinize import determinize
from grader.theory.automata.dfa import DFA
from grader.theory.automata.language import Language
from grader.theory.automata.lexers import Head, contenders, lexer, matching_rules
from grader.theory.automata.partition import split

_MOST_NOTES = 10


class Lexer(NamedTuple):
    heads: list[Head]
    matches: DFA  # labels each word with the rules that match it
    rules: tuple[Rule, ...] = ()
    automaton: Automaton | None = None

    @property
    def dfa(self) -> DFA:
        return lexer(self.matches, self.heads)

    @property
    def match_sets(self) -> list[tuple[int, ...]]:
        return sorted(set(self.matches.labels))


def read_lexer(entry: Entry, reading: Reading, notes: list[Message]) -> Lexer:
    budget = Budget(reading.limits.steps)
    node = entry if is_drawn(entry) else as_node(entry, reading.limits)
    if isinstance(node, Table) and any(meaning(k) == "rules" for k in node.key_texts()):
        faults: list[Message] = []
        node = answer_fields(node, ("rules", "alphabet"), faults, notes)["rules"]
        if faults:
            raise GraderError(*faults)
    elif not isinstance(node, Items):
        answer = read_language(node, reading)
        if not isinstance(answer, Automaton) or len(answer.tokens) < len(answer.nfa.accepting):
            reason = 'a lexer is a list of "rules", or an automaton with accept: {state: TOKEN}'
            raise fault("wrong-kind", reason, answer.spot.place)
        notes += answer.notes
        return from_automaton(answer, budget)
    return from_rules(read_rules(node, reading), reading, budget)


def from_rules(rules: tuple[Rule, ...], reading: Reading, budget: Budget) -> Lexer:
    languages = [rule.expression.minimal(reading.limits, budget) for rule in rules]
    matches = _matches(languages, reading.alphabet, budget)
    return Lexer([(rule.token, rule.when) for rule in rules], matches, rules)


def _matches(
    languages: list[DFA] | list[Language], alphabet: CharSet | None, budget: Budget
) -> DFA:
    if languages:
        return matching_rules(languages, budget)
    assert alphabet is not None
    partition = split(alphabet, ())
    return DFA(partition, [(0,) * len(partition.blocks)], [()])


def from_automaton(answer: Automaton, budget: Budget) -> Lexer:
    """Where a word can end in several accepting states, the one listed first wins."""
    runs: list[tuple[str, list[int]]] = []
    for state, token in answer.tokens.items():
        if not runs or runs[-1][0] != token:
            runs.append((token, []))
        runs[-1][1].append(state)
    nfa = answer.nfa
    if table := nfa.table(nfa.partition, budget):
        rank = {state: (index,) for index, (_, states) in enumerate(runs) for state in states}
        labels = [rank.get(state, ()) for state in range(table.state_count)]
        matches = determinize(DFA(table.partition, table.rows, labels, table.start), budget)
    else:
        languages = [replace(nfa, accepting=frozenset(some)).compile(budget) for _, some in runs]
        matches = _matches(languages, nfa.alphabet, budget)
    return Lexer([(token, "") for token, _ in runs], matches, automaton=answer)


def rule_notes(found: Lexer) -> list[Message]:
    """Messages on rules that may not do their job: misread ones, and ones that never win."""
    notes = worth_telling(note for rule in found.rules for note in rule.expression.notes)
    return [*notes[:_MOST_NOTES], *_never_winning(found)]


def _never_winning(found: Lexer) -> list[Message]:
    """A message for each rule that no word can reach."""
    sets = found.match_sets
    winners = {index for matches in sets for index in contenders(matches, found.heads)}
    messages: list[Message] = []
    for index, rule in enumerate(found.rules):
        if index not in winners and len(messages) < _MOST_NOTES:
            rivals = {contenders(m, found.heads)[-1] for m in sets if index in m}
            names = listing([quote(found.heads[rival][0]) for rival in sorted(rivals)], "or")
            cause = (
                f"{names} above it takes every string first" if rivals else "it matches no string"
            )
            text = f"The rule for {quote(rule.token)} can never win: {cause}."
            messages.append(remark("useless-rule", text, rule.expression.spot.place, Level.HINT))
    return messages


def read_stated_lexer(node: Node, reading: Reading, open_file: Opener) -> Stated:
    notes: list[Message] = []
    try:
        found = read_lexer(entry_of(node, open_file), reading, notes)
    except GraderError as error:
        raise located(error, node.place) from None
    refuse_doubts(notes)
    return Stated(found.dfa, reading.limits, node.place, found.automaton, found.rules)
