"""Judges a lexer: its first wrong words, and its credit."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from grader.answers.automaton import Automaton
from grader.answers.formats.readers import Entry
from grader.answers.formats.yaml.rules import RuleList
from grader.errors import Level, Message, TooLargeError, pointer
from grader.limits import Budget
from grader.phrases import listing, quote, show_word
from grader.problems.credit.agreement import weigh
from grader.problems.credit.edits import Flip
from grader.problems.credit.guessing import is_one_word, without_free_parts
from grader.problems.credit.shares import given_back, partial, progress, repaired
from grader.problems.feedback import regex as on_regex
from grader.problems.feedback.automaton import describe_edit, run_messages
from grader.problems.messages import look_at, to_fix
from grader.problems.mistakes import instructor_message, instructor_score
from grader.problems.results.result import Assessment, Counterexample, Exhibit
from grader.problems.results.score import FULL, Score, beyond, percent, rounded_down
from grader.problems.types.common.mistakes import WithMistakes
from grader.problems.types.common.rereading import best_reading
from grader.problems.types.lexer.reading import (
    Lexer,
    from_automaton,
    from_rules,
    read_lexer,
    rule_notes,
)
from grader.problems.types.lexer.repair import move_repair, regex_repair, rule_repair
from grader.theory.automata.canonical import canonical, fingerprint
from grader.theory.automata.dfa import DFA
from grader.theory.automata.language import Label
from grader.theory.automata.lexers import telling_conditions, winner
from grader.theory.automata.product import combine, telling_words

_WORDS = 3


def assess(problem: WithMistakes, entry: Entry) -> Assessment:
    notes: list[Message] = []
    reading = problem.reading._replace(forgives_names=True)
    found = read_lexer(entry, reading, notes)
    if found.automaton is None or not found.automaton.undeclared:
        return _assess(problem, found, notes)

    def as_read(machine: Automaton) -> Assessment:
        return _assess(problem, from_automaton(machine, Budget(problem.limits.steps)), notes)

    return best_reading(problem, found.automaton, as_read)


def _assess(problem: WithMistakes, found: Lexer, notes: list[Message]) -> Assessment:
    dfa, reference = canonical(found.dfa, problem.limits), problem.reference.required_dfa()
    notes = [*notes, *rule_notes(found)]
    machine = found.automaton
    exhibit = Exhibit(machine or RuleList(found.rules))
    if dfa == reference:
        return Assessment(FULL, notes, (), fingerprint(dfa), exhibit)
    product = combine([dfa, reference], tuple, Budget(problem.limits.steps // 2))
    words = telling_words(product, lambda pair: len(set(pair)) > 1, _WORDS)
    examples, messages = [], []
    for word in words:
        got, wanted = product.outcome(word)
        holding = telling_conditions(got, wanted)
        examples.append(Counterexample(word, winner(wanted, holding) or "reject"))
        messages.append(_mismatch(word, got, wanted, holding))
    messages[1:1] = _where_to_look(found, words[0])
    fix, mistake = _one_change(problem, found), problem.known_mistake(dfa)
    score = instructor_score(mistake) or _credit(problem, dfa, product, bool(fix))
    messages += [*instructor_message(mistake), *([to_fix(fix)] if fix else []), *notes]
    exhibit = exhibit._replace(word=words[0])
    return Assessment(score, messages, examples, fingerprint(dfa), exhibit)


def _mismatch(word: str, got: Label, wanted: Label, holding: tuple[str, ...]) -> Message:
    mine, theirs = (winner(label, holding) for label in (got, wanted))
    conditional = any(conditions for label in (got, wanted) for _, conditions in (label or ()))
    when = ""
    if conditional:
        when = (
            f" when {listing([quote(each) for each in holding])} holds"
            if holding
            else " when no precondition holds"
        )
    does = (
        f"gives {show_word(word)} the token {quote(mine)}" if mine else f"rejects {show_word(word)}"
    )
    should = f"get {quote(theirs)}" if theirs else "be rejected"
    text = f"Your lexer {does}{when}, but it should {should}."
    return Message("counterexample", text, level=Level.COUNTEREXAMPLE)


def _where_to_look(found: Lexer, word: str) -> list[Message]:
    if found.automaton:
        return run_messages(found.automaton.nfa, word, found.automaton.tokens)
    rules = [found.rules[index] for index in found.matches.outcome(word)]
    if not rules:
        return [look_at("None of your rules matches it.")]
    text = f"Look at your rule for {quote(rules[0].token)}, the first that matches it"
    text += (
        f"; it is above {listing([quote(rule.token) for rule in rules[1:]])}." if rules[1:] else "."
    )
    return [pointer("look-at", text, rules[0].expression.spot.place, Level.HINT)]


@lru_cache(maxsize=64)
def _keywords(reference: DFA) -> tuple[list[Label], set[int]]:
    """The reference's outcomes, and which of them are for a single word."""
    outcomes = [label for label in dict.fromkeys(reference.labels) if label]
    return outcomes, {i for i, label in enumerate(outcomes) if is_one_word(reference, label)}


def _agreement(problem: WithMistakes, dfa: DFA, product: DFA) -> tuple[float, bool]:
    """Averaged over the reference's outcomes; and whether the count was cut short."""
    reference = problem.reference.required_dfa()
    steps = problem.limits.credit_steps // 2
    weights = weigh(product, dfa.state_count, reference.state_count, steps)
    outcomes, free = _keywords(reference)
    marks = [weights.percent(_is(label)) / 100 for label in outcomes]
    return without_free_parts(marks, free), weights.cut_short


def _is(wanted: Label) -> Callable[[Label], bool]:
    return lambda label: label == wanted


def _one_change(problem: WithMistakes, found: Lexer) -> str | None:
    """In words, if there is one."""
    reference, budget = problem.reference.required_dfa(), Budget(problem.limits.credit_steps // 2)
    with suppress(TooLargeError):
        if machine := found.automaton:
            edit = move_repair(problem, machine, budget)
            if isinstance(edit, Flip):
                return f"change the token of {quote(machine.nfa.names[edit.state])}"
            return describe_edit(machine.nfa, edit) if edit else None
        product = combine([found.matches, reference], tuple, budget)
        if text := rule_repair(found, product, reference, budget):
            return text
        if change := regex_repair(found, product, budget):
            return on_regex.describe_edit(*change)
    return None


def _credit(problem: WithMistakes, dfa: DFA, product: DFA, is_one_change: bool) -> Score:
    if problem.given and problem.given.dfa == dfa:
        return given_back(problem, "it behaves just like what was given")
    if dfa.state_count == 1:
        return partial(problem, 0, "it treats every string alike")
    agreement, is_cut_short = _agreement(problem, dfa, product)
    return replace(_by_merit(problem, agreement, is_one_change), is_unsure=is_cut_short)


def _by_merit(problem: WithMistakes, agreement: float, is_one_change: bool) -> Score:
    by_repair = problem.shares.one_edit if is_one_change else 0.0
    given_by_repair, given_agreement = _baseline(problem)
    if baseline := max(given_by_repair, given_agreement):
        by_agreement = beyond(agreement, baseline) if by_repair >= given_by_repair else 0
        return progress(problem, max(beyond(by_repair, given_by_repair), by_agreement))
    if by_repair and by_repair >= agreement:
        return repaired(problem)
    amount = percent(rounded_down(agreement))
    return partial(problem, agreement, f"token by token, it agrees {amount} beyond chance")


@lru_cache(maxsize=64)
def _baseline(problem: WithMistakes) -> tuple[float, float]:
    """What a faulty `given` would earn by repair, and by agreement."""
    given, reference = problem.given, problem.reference.required_dfa()
    if given is None or given.dfa is None or given.dfa == reference:
        return 0, 0
    budget = Budget(3 * problem.limits.steps)
    if given.machine:
        found = from_automaton(given.machine, budget)
    else:
        found = from_rules(given.rules, problem.reading, budget)
    agreement, _ = _agreement(problem, given.dfa, combine([given.dfa, reference], tuple, budget))
    return problem.shares.one_edit if _one_change(problem, found) else 0, agreement
