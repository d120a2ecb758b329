"""`lexer`: rules with priorities and preconditions, equal when every word gets the same winner."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import cast

from grader.automata.canonical import canonical, fingerprint
from grader.automata.dfa import DFA
from grader.automata.language import Label
from grader.automata.lexers import Head, Outcome, outcome, telling_conditions, winner
from grader.automata.product import combine, telling_words
from grader.errors import Level, Message, TooLargeError
from grader.formats.readers import Entry, as_node
from grader.grading.credit.agreement import weigh
from grader.grading.credit.policy import capped
from grader.grading.feedback.automaton import repair_message, run_messages
from grader.grading.lexing import Lexer, read_lexer, useless_rules
from grader.grading.mistakes import instructor_credit, instructor_message, known_mistake
from grader.grading.problem import Problem
from grader.grading.result import Assessment, Counterexample, Exhibit
from grader.limits import Budget
from grader.phrases import listing, quote, show_word

_WORDS = 3
_Pair = tuple[Label, Label]


def validate(problem: Problem) -> None:
    problem.reference.required_dfa()


def assess(problem: Problem, entry: Entry) -> Assessment:
    notes: list[Message] = []
    found = read_lexer(as_node(entry, problem.limits), problem.reading, notes)
    dfa, reference = canonical(found.dfa, problem.limits), problem.reference.required_dfa()
    notes += useless_rules(found)
    machine = found.automaton
    exhibit = Exhibit(machine.nfa, machine.tokens) if machine else Exhibit(rules=found.rules)
    if dfa == reference:
        return Assessment(True, 1.0, notes, (), fingerprint(dfa), exhibit)
    product = combine([dfa, reference], tuple, Budget(problem.limits.steps // 2))
    words = telling_words(product, lambda pair: len(set(cast(_Pair, pair))) > 1, _WORDS)
    examples, messages = [], []
    for word in words:
        got, wanted = cast(_Pair, product.outcome(word))
        holding = telling_conditions(got, wanted)
        examples.append(Counterexample(word, winner(wanted, holding) or "reject"))
        messages.append(_mismatch(word, got, wanted, holding))
    messages[1:1] = _where_to_look(found, words[0])
    fix = _rule_repair(problem, found, reference)
    share, reason = _credit(problem, dfa, product, bool(fix))
    mistake = known_mistake(problem, dfa)
    if mistake and mistake.credit is not None:
        share, reason = mistake.credit, instructor_credit(mistake.credit)
    elif problem.given and problem.given.dfa == dfa:
        share, reason = capped(
            problem, problem.shares.given_back, "It behaves just like what was given"
        )
    messages += [
        *instructor_message(mistake),
        reason,
        *([repair_message([fix])] if fix else []),
        *notes,
    ]
    exhibit = exhibit._replace(word=words[0])
    return Assessment(False, share, messages, examples, fingerprint(dfa), exhibit)


def _mismatch(word: str, got: Label, wanted: Label, holding: tuple[str, ...]) -> Message:
    mine, theirs = (winner(label, holding) for label in (got, wanted))
    conditional = any(
        conditions for label in (got, wanted) for _, conditions in cast(Outcome, label or ())
    )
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
    rules = [found.rules[index] for index in cast(tuple[int, ...], found.matches.outcome(word))]
    if not rules:
        return [Message("look-at", "None of your rules matches it.", level=Level.HINT)]
    text = f"Look at your rule for {quote(rules[0].token)}, the first that matches it"
    text += (
        f"; it is above {listing([quote(rule.token) for rule in rules[1:]])}." if rules[1:] else "."
    )
    return [Message("look-at", text, rules[0].expression.spot.place, Level.HINT)]


def _credit(problem: Problem, dfa: DFA, product: DFA, is_one_edit: bool) -> tuple[float, Message]:
    """Agreement is taken for each of the reference's outcomes in turn, and averaged."""
    reference = problem.reference.required_dfa()
    if dfa.state_count == 1:
        return capped(problem, 0, "It treats every word alike")
    weights = weigh(product, reference.state_count, problem.limits.credit_steps // 2)
    outcomes = {label for label in reference.labels if label}
    total = sum(weights.percent(partial(_is, label)) for label in outcomes)
    agreement = total // max(len(outcomes), 1)
    if is_one_edit and problem.shares.one_edit >= agreement / 100:
        return capped(problem, problem.shares.one_edit, "One change would fix it")
    return capped(problem, agreement / 100, f"Token by token, it agrees {agreement}% beyond chance")


def _is(wanted: Label, label: Label) -> bool:
    return label == wanted


def _rule_repair(problem: Problem, found: Lexer, reference: DFA) -> str | None:
    """One rule moved, removed, renamed or given another precondition, with no regex touched."""
    budget = Budget(problem.limits.credit_steps // 2)
    with suppress(TooLargeError):
        product = combine([found.matches, reference], tuple, budget)
        needs = sorted(cast(set[tuple[tuple[int, ...], Label]], set(product.labels)), key=repr)
        needs.sort(key=lambda need: outcome(need[0], found.heads) == need[1])
        for text, rank, heads in _rule_edits(found, reference):
            budget.spend(20 + len(heads))
            for matches, wanted in needs:
                budget.spend(40 + 4 * len(matches))
                order = sorted(
                    (i for i in matches if rank[i] is not None), key=lambda i: rank[i] or 0
                )
                if outcome(order, heads) != wanted:
                    break
            else:
                return text
    return None


def _rule_edits(
    found: Lexer, reference: DFA
) -> Iterator[tuple[str, list[float | None], list[Head]]]:
    """Each edit in words, with every rule's new rank (None if removed) and new head."""
    outcomes = [group for label in set(reference.labels) for group in cast(Outcome, label or ())]
    tokens = sorted({token for token, _ in outcomes})
    conditions = sorted({"", *(each for _, some in outcomes for each in some)})
    ranks: list[float | None] = [*range(len(found.rules))]
    for index, (token, when) in enumerate(found.heads if found.rules else ()):
        rule = f"the rule for {quote(token)}"
        for other, (name, _) in enumerate(found.heads):
            if other != index:
                side, rank = ("above", other - 0.5) if other < index else ("below", other + 0.5)
                moved = [*ranks[:index], rank, *ranks[index + 1 :]]
                yield f"move {rule} {side} that for {quote(name)}", moved, found.heads
        yield f"remove {rule}", [*ranks[:index], None, *ranks[index + 1 :]], found.heads
        heads = [((name, when), f"call the token {quote(token)} {quote(name)}") for name in tokens]
        heads += [
            (
                (token, new),
                f"give {rule} " + (f"the precondition {quote(new)}" if new else "no precondition"),
            )
            for new in conditions
        ]
        for head, text in heads:
            yield text, ranks, [*found.heads[:index], head, *found.heads[index + 1 :]]
