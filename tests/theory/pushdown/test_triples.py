"""A pushdown automaton's grammar, against running the machine and against automata-lib."""

from collections import defaultdict
from dataclasses import replace

from automata.pda.npda import NPDA
from hypothesis import given, settings

from grader.limits import Budget
from grader.theory.grammars.compare import by_slices
from grader.theory.pushdown.machine import Mode, Move, Pushdown, from_grammar
from grader.theory.pushdown.runs import replayed, search
from grader.theory.pushdown.triples import to_grammar
from tests.context_free import grammars, language, pushdowns
from tests.support import words


@settings(max_examples=300)
@given(pushdowns())
def test_the_grammar_accepts_just_what_a_run_does(machine):
    converted = to_grammar(machine, Budget())
    ours = language(converted.grammar)
    for word in words(4):
        chart, found = ours.chart(word), search(machine, word, 200, Budget())
        if not chart.accepts:
            assert found.accepted is None
            continue
        moves = [converted.moves[rule] for rule in chart.tree()]
        run = replayed(machine, [each for each in moves if each is not None], Budget())
        for (state, read, stack), number in zip(run.configurations, run.moves):
            move = machine.moves[number]
            assert (move.source, move.pop) == (state, stack[: len(move.pop)])
            assert word.startswith(move.read, read)
        state, read, stack = run.configurations[-1]
        assert read == len(word)
        assert machine.may_stop(state, stack)


@given(pushdowns())
def test_it_agrees_with_automata_lib(machine):
    """There every move pops one symbol, and only moves that read are sure to end."""
    moves = [m._replace(read=m.read[:1] or "a", pop=m.pop[:1] or ("X",)) for m in machine.moves]
    machine = replace(machine, moves=tuple(moves), stack=("X",), mode=Mode.FINAL_STATE)
    table = {state: defaultdict(lambda: defaultdict(set)) for state in range(3)}
    for source, read, (pop,), target, push in moves:
        table[source][read][pop].add((target, push or ""))
    theirs = NPDA(
        states={0, 1, 2},
        input_symbols={"a", "b"},
        stack_symbols={"X", "Y"},
        transitions=table,
        initial_state=0,
        initial_stack_symbol="X",
        final_states=machine.accepting,
        acceptance_mode="final_state",
    )
    ours = language(to_grammar(machine, Budget()).grammar)
    assert all(ours.accepts(word) == theirs.accepts_input(word) for word in words(4))


@given(grammars())
def test_a_grammar_comes_back_from_its_automaton(rules):
    for mode in (Mode.FINAL_STATE, Mode.EMPTY_STACK):
        back = to_grammar(from_grammar(rules, mode), Budget()).grammar
        assert by_slices(language(back), language(rules), 7) == (7, (), ())


def test_moves_clash_where_one_reads_and_pops_a_beginning_of_what_the_other_does():
    def clashes(*labels):
        moves = tuple(Move(0, read, tuple(pop), 0, ()) for read, pop in labels)
        return list(Pushdown(("p",), (0,), frozenset(), moves).clashes(Budget()))

    assert clashes(("a", "X"), ("b", "X"), ("a", "Y"), ("", "Z")) == []
    assert clashes(("a", "X"), ("", "X")) == clashes(("a", ""), ("a", "XY")) == [(0, 1)]
