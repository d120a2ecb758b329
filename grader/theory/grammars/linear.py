"""Right- and left-linear grammars, which are finite automata in other clothes."""

from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.theory.automata.constructions import fresh_name, reversal
from grader.theory.automata.nfa import NFA, Move
from grader.theory.grammars.grammar import Form, Grammar, Rule, variables_in

CAPITALS = "SABCDEFGHIJKLMNOPQRTUVWXYZ"


def is_right_linear(form: Form) -> bool:
    return not variables_in(form[:-1])


def is_left_linear(form: Form) -> bool:
    return not variables_in(form[1:])


def to_nfa(grammar: Grammar, alphabet: CharSet) -> NFA | None:
    """None unless all the useful rules are linear on the same side."""
    grammar = grammar.trimmed()
    if all(is_right_linear(rule.right) for rule in grammar.rules):
        return _from_right_linear(grammar, alphabet)
    if not all(is_left_linear(rule.right) for rule in grammar.rules):
        return None
    return reversal(_from_right_linear(grammar.reversed(), alphabet))


def _from_right_linear(grammar: Grammar, alphabet: CharSet) -> NFA:
    end = len(grammar.names)
    names = [*grammar.names, fresh_name("end", grammar.names)]
    moves: list[Move] = []
    for left, right in grammar.rules:
        word = [symbol for symbol in right if isinstance(symbol, str)]
        between = range(len(names), len(names) + max(len(word) - 1, 0))
        names += [f"{grammar.names[left]}.{state}" for state in between]
        states = [left, *between, *(variables_in(right) or [end])]
        labels = [CharSet.of(symbol) if symbol else None for symbol in word or [""]]
        moves += map(Move, states, labels, states[1:])
    return NFA(alphabet, tuple(names), (grammar.start,), frozenset([end]), tuple(moves))


def variable_names(count: int, terminals: CharSet | None = None) -> tuple[str, ...]:
    """S comes first."""
    letters = [each for each in CAPITALS if not (terminals and terminals.has(each))]
    if count <= len(letters):
        return tuple(letters[:count])
    return tuple(f"X_{number}" for number in range(count))


def from_nfa(nfa: NFA, budget: Budget) -> Grammar:
    """A right-linear grammar with a variable for each useful state."""
    nfa = nfa.trimmed()
    shift = int(len(nfa.starts) != 1)
    order = {state: at + shift for at, state in enumerate(nfa.reachable_first())}
    rules = [Rule(0, (order[state],)) for state in nfa.starts if shift]
    for source, symbols, target in nfa.moves:
        budget.spend(200 * (symbols.size if symbols else 1))
        reads = [(each,) for each in symbols.characters()] if symbols else [()]
        rules += [Rule(order[source], (*read, order[target])) for read in reads]
    rules += [Rule(order[state], ()) for state in sorted(nfa.accepting)]
    names = variable_names(len(order) + shift, nfa.alphabet)
    return Grammar(names, 0, tuple(sorted(rules, key=lambda rule: rule.left)))
