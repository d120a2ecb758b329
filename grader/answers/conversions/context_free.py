"""Conversions of grammars and pushdown automata, each with the steps that lead to it."""

from collections.abc import Callable

from grader.answers.answer import Fixed
from grader.answers.context_free.described import Described
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.context_free.pushdown import BY, WrittenPushdown
from grader.answers.conversions.forms import Converted
from grader.answers.conversions.steps import Step, grid
from grader.errors import Place, fault
from grader.limits import Budget
from grader.notation.stack_labels import written_stack
from grader.phrases import listing
from grader.theory.automata.canonical import canonical
from grader.theory.automata.nfa import from_dfa
from grader.theory.grammars import linear, normal
from grader.theory.grammars.grammar import Grammar
from grader.theory.grammars.language import ContextFree
from grader.theory.pushdown.machine import Mode, from_grammar
from grader.theory.pushdown.triples import DONE, FLOOR, Exit, Goal

STATES_AS_RULES = (
    "Each state is a variable. A transition gives a rule A → aB, and accepting gives A → ε."
)
_MOST_LINES = 40
_TITLES = {
    normal.with_new_start: "Add a start that is on no right side",
    normal.without_empty_rules: "Remove the empty rules",
    normal.without_unit_rules: "Remove the unit rules",
    normal.without_useless_rules: "Remove the rules that no string uses",
    normal.with_lone_terminals: "Give each terminal in a longer rule a variable",
    normal.with_short_rules: "Cut long rules into pairs",
}


def _like(source: Described, grammar: Grammar) -> WrittenGrammar:
    return WrittenGrammar(grammar, alphabet=source.alphabet, limits=source.limits, spot=source.spot)


def from_regular(language: ContextFree, place: Place) -> WrittenGrammar:
    """For a language whose grammar was made from an automaton."""
    alphabet, limits = language.alphabet, language.limits
    return WrittenGrammar(language.grammar, alphabet=alphabet, limits=limits, spot=Fixed(place))


def _renamed(source: Described, grammar: Grammar) -> tuple[WrittenGrammar, list[int]]:
    """With only its useful variables, named afresh; and their old numbers."""
    grammar = grammar.trimmed()
    kept = grammar.reachable()
    names = dict(zip(kept, linear.variable_names(len(kept), source.alphabet)))
    order = {variable: at for at, variable in enumerate(kept)}
    rules = tuple(sorted(grammar.rules, key=lambda rule: order[rule.left]))
    named = tuple(names.get(at, "S") for at in range(len(grammar.names)))
    return _like(source, Grammar(named, grammar.start, rules)), kept


def _lines(answer: WrittenGrammar) -> list[str]:
    lines = answer.lines
    return lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], "…"]


def to_grammar(source: Described) -> Converted[Described]:
    if not isinstance(source, WrittenPushdown):
        return Converted(source)
    names, triples = source.machine.names, source.converted.triples
    made, kept = _renamed(source, source.as_grammar)

    def state(number: int, within: object) -> str:
        return "accepted" if number == DONE else names[number] + " (in a transition)" * bool(within)

    def row(variable: int, goal: Goal, end: Exit) -> list[str]:
        stack = written_stack([each for each in goal.stack if each != FLOOR])
        if FLOOR in goal.stack:
            stack = "the bottom" if len(goal.stack) == 1 else f"{stack} and the bottom"
        return [made.grammar.names[variable], state(goal.state, goal.within), stack, state(*end)]

    def steps() -> list[Step]:
        rows = (row(each, *triple) for each in kept if (triple := triples[each]))
        table = grid(["variable", "from", "using up", "to"], rows, len(kept) - 1)
        about = [
            "A variable derives the strings that take the machine from one state to another, while "
            "it uses up some symbols at the top of its stack.",
            "Only those on an accepting run are kept.",
        ]
        how = [
            "A transition that pops X gives a rule for each variable that uses up X: what the "
            "transition reads, and then a variable that uses up what it pushes.",
            "A variable for several symbols uses up the first, and then the rest.",
        ]
        return [Step("Choose the variables", about, table), Step("Make the rules", how)]

    return Converted(made, steps)


def to_chomsky(source: Described) -> Converted[Described]:
    plain = to_grammar(source)
    budget, stages = Budget(source.limits.steps), [plain.result.as_grammar]
    for stage in normal.TO_CHOMSKY:
        stages.append(stage(stages[-1], budget))

    def steps() -> list[Step]:
        found = plain.steps()
        for stage, before, after in zip(normal.TO_CHOMSKY, stages, stages[1:]):
            lines = ["There is nothing to do."] if after == before else _lines(_like(source, after))
            if stage is normal.without_empty_rules and after != before:
                nullable = [name for at, name in enumerate(before.names) if before.is_nullable(at)]
                lines.insert(
                    0, f"Each rule also gets its forms without {listing(nullable, 'or', 20)}."
                )
            found.append(Step(_TITLES[stage], lines))
        return found

    return Converted(_like(source, stages[-1]), steps)


def to_greibach(source: Described) -> Converted[Described]:
    chomsky = to_chomsky(source)
    made = normal.from_chomsky_to_greibach(chomsky.result.as_grammar, Budget(source.limits.steps))
    text = (
        "Each new variable derives what is left of one old variable once another has been found at "
        "its start. So each rule can begin with the terminal that begins the next part."
    )
    last = Step("Begin each rule with a terminal", [text])
    return Converted(_renamed(source, made)[0], lambda: [*chomsky.steps(), last])


def _linear(
    source: Described, turn: Callable[[Grammar], Grammar], text: str
) -> Converted[Described]:
    limits = source.limits
    regular = ContextFree(turn(source.as_grammar), source.alphabet, limits).regular
    if regular is None:
        reason = f"this {source.noun} is not right- or left-linear, so it may not be regular"
        raise fault("not-regular", reason, source.spot.place)
    grammar = linear.from_nfa(from_dfa(canonical(regular, limits)), Budget(limits.steps))
    return Converted(_like(source, turn(grammar)), lambda: [Step("From the minimal DFA", [text])])


def to_right_linear(source: Described) -> Converted[Described]:
    return _linear(source, lambda grammar: grammar, STATES_AS_RULES)


def to_left_linear(source: Described) -> Converted[Described]:
    text = "Take the DFA of the reversed strings. "
    text += "A transition gives A → Ba, and accepting gives A → ε."
    return _linear(source, Grammar.reversed, text)


def to_pushdown(source: Described, mode: Mode | None = None) -> Converted[Described]:
    """Without a mode, a machine keeps its own, and a grammar gives one by final state."""
    if isinstance(source, WrittenPushdown) and mode in (None, source.machine.mode):
        return Converted(source)
    plain, mode = to_grammar(source), mode or Mode.FINAL_STATE
    machine = from_grammar(plain.result.as_grammar, mode)
    first = "Begin with the start variable on the stack"
    lines = [
        f"{first}." if mode is Mode.EMPTY_STACK else f"{first}, over a mark for the bottom.",
        "For each rule, an ε-transition pops its left side and pushes its right side.",
        "For each terminal, a transition reads it and pops it.",
        f"Once all of that is used up, accept {BY[mode]}.",
    ]
    made = WrittenPushdown(
        machine, alphabet=source.alphabet, limits=source.limits, spot=source.spot
    )
    return Converted(made, lambda: [*plain.steps(), Step("Derive on the stack", lines)])


FORMS: dict[str, Callable[[Described], Converted[Described]]] = {
    "grammar": to_grammar,
    "cnf": to_chomsky,
    "gnf": to_greibach,
    "pda": to_pushdown,
}
