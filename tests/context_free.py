"""Random grammars and pushdown automata, and slow but plain ways to tell what they accept."""

from collections import Counter
from itertools import product

from hypothesis import strategies as st
from pyformlang import cfg

from grader.answers.answer import Fixed
from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.context_free.pushdown import WrittenPushdown
from grader.errors import Place
from grader.limits import DEFAULT_LIMITS
from grader.theory.grammars.grammar import Grammar, Rule
from grader.theory.grammars.language import ContextFree
from grader.theory.pushdown.machine import Mode, Move, Pushdown
from tests.support import AB

QUICK = DEFAULT_LIMITS._replace(steps=300_000)


def grammar(text):
    """From "S aSb, S": capitals are variables, and the first is the start."""
    names = tuple(dict.fromkeys(each for each in text if each.isupper()))
    rules = [each.strip().partition(" ")[::2] for each in text.split(",")]

    def form(right):
        return tuple(names.index(each) if each.isupper() else each for each in right)

    return Grammar(names, 0, tuple(Rule(names.index(left), form(right)) for left, right in rules))


def language(rules, limits=QUICK, alphabet=AB):
    return ContextFree(grammar(rules) if isinstance(rules, str) else rules, alphabet, limits)


def grammars(shortest=0):
    """Empty rules, unit cycles, left recursion and useless variables are all common in these."""
    body = st.lists(st.sampled_from(["a", "b", "a", "b", 0, 1, 2]), min_size=shortest, max_size=3)
    rule = st.builds(Rule, st.sampled_from([0, 0, 1, 2]), body.map(tuple))
    rules = st.lists(rule, min_size=3, max_size=8, unique=True)
    return rules.map(lambda each: Grammar(("S", "A", "B"), 0, tuple(each)))


def in_pyformlang(rules):
    def symbol(each):
        return cfg.Variable(f"V{each}") if isinstance(each, int) else cfg.Terminal(each)

    made = {cfg.Production(symbol(left), [*map(symbol, right)]) for left, right in rules.rules}
    return cfg.CFG(start_symbol=symbol(rules.start), productions=made)


def tree_counts(rules, longest):
    """The number of trees of each word up to this length, where 2 stands for any more."""
    counts = [Counter() for _ in rules.names]
    while True:
        fresh = [Counter() for _ in rules.names]
        for left, right in rules.rules:
            words = Counter({"": 1})
            for symbol in right:
                part = counts[symbol] if isinstance(symbol, int) else {symbol: 1}
                joined = Counter()
                for u, v in product(words, part):
                    if len(u + v) <= longest:
                        joined[u + v] += words[u] * part[v]
                words = joined
            fresh[left] += words
        fresh = [Counter({word: min(n, 2) for word, n in each.items()}) for each in fresh]
        if fresh == counts:
            return counts[rules.start]
        counts = fresh


@st.composite
def pushdowns(draw):
    state, stack = (
        st.integers(0, 2),
        st.sampled_from(["", "", "X", "X", "Y", "XY", "XX"]).map(tuple),
    )
    move = st.builds(
        Move, state, st.sampled_from(["a", "b", "a", "b", "", "ab"]), stack, state, stack
    )
    moves = tuple(draw(st.lists(move, min_size=3, max_size=8, unique=True)))
    accepting, mode = frozenset(draw(st.sets(state, min_size=1))), draw(st.sampled_from(Mode))
    return Pushdown(("p", "q", "r"), (0,), accepting, moves, draw(stack), mode)


_LOOSE = {"alphabet": AB, "limits": QUICK, "spot": Fixed(Place("answer"))}


def written_grammar(rules):
    return WrittenGrammar(rules, **_LOOSE)


def written_pushdown(machine):
    return WrittenPushdown(machine, **_LOOSE)
