"""The engine beside automata-lib: python -m tests.benchmarks.engine"""

import gc
import random
import time
from dataclasses import replace

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA

import grader
from tests.benchmarks.measure import process, report
from tests.oracle import their_counterexample, their_dfa, their_nfa
from tests.support import build_nfa, compiled, random_dfa, random_nfa, random_regex

PAIRS = 2000
ROUNDS = 5


def family(copies):
    return "(a|b)*a" + "(a|b)" * copies


def their_regex(text):
    return NFA.from_regex(text, input_symbols={"a", "b"})


def timed(prepare, work):
    """Inputs are made anew for each round and outside the timing, so no side gains from a cache."""
    inputs = prepare()
    gc.collect()
    gc.freeze()
    start = time.perf_counter()
    result = work(inputs)
    seconds = time.perf_counter() - start
    gc.unfreeze()
    return seconds, result


def race(name, target, ours, theirs):
    """The sides take turns, so that a busy moment of the machine falls on both."""
    rounds = [(timed(*ours), timed(*theirs)) for _ in range(ROUNDS)]
    (our_time, our_result), (their_time, their_result) = map(min, zip(*rounds))
    assert our_result == their_result, name
    report(name, f"{our_time:.3f} s", f"{their_time:.3f} s", their_time / our_time, target)


def our_words(pairs):
    return [found and found.word for found in (grader.counterexample(a, b) for a, b in pairs)]


def near_pairs(rng, make):
    """Half are unrelated; half are one machine and a copy with a move redirected."""
    for number in range(PAIRS):
        first = make(rng, rng.randint(5, 15))
        moves = list(first.moves)
        at = rng.randrange(len(moves))
        moves[at] = moves[at]._replace(target=rng.randrange(len(first.names)))
        yield (
            first,
            replace(first, moves=tuple(moves)) if number % 2 else make(rng, rng.randint(5, 15)),
        )


def regex_pairs(rng):
    """Likewise, with one symbol changed."""
    for number in range(PAIRS):
        first = random_regex(rng, rng.randint(10, 40))
        at = rng.choice([at for at, character in enumerate(first) if character in "ab"])
        near = first[:at] + "ab"[first[at] == "a"] + first[at + 1 :]
        yield first, near if number % 2 else random_regex(rng, rng.randint(10, 40))


def main():
    rng = random.Random(0)
    race(
        "regex to canonical DFA, 32,768 states",
        8,
        (
            lambda: family(14),
            lambda text: grader.canonical(grader.parse_regex(text, "ab")).state_count,
        ),
        (lambda: family(14), lambda text: len(DFA.from_nfa(their_regex(text)).states)),
    )
    ours = process("-c", f"import grader as g; g.canonical(g.parse_regex('{family(16)}', 'ab'))")
    theirs = process(
        "-c",
        "from automata.fa import dfa, nfa; "
        f"dfa.DFA.from_nfa(nfa.NFA.from_regex('{family(16)}', input_symbols=set('ab')))",
    )
    sizes = (f"{each.megabytes:.0f} MB" for each in (ours, theirs))
    report("peak memory, 131,072 states", *sizes, theirs.megabytes / ours.megabytes, 5)

    count = 100_000
    chain = [(state, on, min(state + 1, count - 1)) for state in range(count) for on in "ab"]
    for name, target, dfa in (
        ("minimize a random DFA of 100,000 states", 4, random_dfa(rng, count)),
        ("minimize a chain of 100,000 states", 3, build_nfa(count, [0], [count - 1], chain)),
    ):
        race(
            name,
            target,
            (lambda dfa=dfa: compiled(dfa), lambda each: grader.canonical(each).state_count),
            (lambda dfa=dfa: their_dfa(dfa), lambda each: len(each.minify().states)),
        )

    texts = list(regex_pairs(rng))
    race(
        "2,000 regex pairs, from text",
        15,
        (
            lambda: texts,
            lambda all: our_words([grader.parse_regex(t, "ab") for t in pair] for pair in all),
        ),
        (
            lambda: texts,
            lambda all: [
                their_counterexample(*(DFA.from_nfa(their_regex(t)) for t in p)) for p in all
            ],
        ),
    )
    for name, make, build, finish in (
        ("2,000 DFA pairs", random_dfa, their_dfa, lambda dfa: dfa),
        ("2,000 NFA pairs", random_nfa, their_nfa, DFA.from_nfa),
    ):
        pairs = list(near_pairs(rng, make))
        race(
            name,
            15,
            (lambda pairs=pairs: [[*map(compiled, pair)] for pair in pairs], our_words),
            (
                lambda pairs=pairs, build=build: [[*map(build, pair)] for pair in pairs],
                lambda all, finish=finish: [
                    their_counterexample(*map(finish, pair)) for pair in all
                ],
            ),
        )

    spellings = (family(20), "(b*a)+" + "[ab]" * 20)
    seconds, words = timed(
        lambda: spellings, lambda pair: our_words([[grader.parse_regex(t, "ab") for t in pair]])
    )
    print(
        f"two spellings with 2,097,152 states: {'equal' if words == [None] else 'WRONG'} in {seconds:.3f} s"
    )


if __name__ == "__main__":
    main()
