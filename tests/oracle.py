"""Our automata in automata-lib's terms. It is the tests' oracle and the benchmark's peer."""

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA


def their_nfa(nfa):
    moves = {name: {} for name in nfa.names}
    for source, symbols, target in nfa.moves:
        for symbol in symbols.characters() if symbols else [""]:
            moves[nfa.names[source]].setdefault(symbol, set()).add(nfa.names[target])
    start = nfa.names[nfa.starts[0]]
    if len(nfa.starts) > 1:
        start = "the start"
        moves[start] = {"": {nfa.names[state] for state in nfa.starts}}
    return NFA(
        states=set(moves),
        input_symbols=set(nfa.alphabet.characters()),
        transitions=moves,
        initial_state=start,
        final_states={nfa.names[state] for state in nfa.accepting},
    )


def their_dfa(nfa):
    """For a complete DFA."""
    moves = {state: {} for state in range(len(nfa.names))}
    for source, symbols, target in nfa.moves:
        moves[source][symbols.first] = target
    return DFA(
        states=set(moves),
        input_symbols=set(nfa.alphabet.characters()),
        transitions=moves,
        initial_state=nfa.starts[0],
        final_states=set(nfa.accepting),
    )


def their_counterexample(x, y):
    if x == y:
        return None
    difference = x.symmetric_difference(y, minify=False)
    return next(iter(difference.words_of_length(difference.minimum_word_length())))
