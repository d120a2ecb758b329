"""Turing machines: python -m tests.benchmarks.turing [simulator | answers]"""

import itertools
import json
import random
import sys
import tempfile
import time
from pathlib import Path

from grader.theory.turing.simulator import Ending, Simulator
from tests.benchmarks.measure import process, report
from tests.support import EVEN_A, Course, problem, words
from tests.turing import (
    ADD_ONE,
    BUSY_BEAVER,
    PALINDROMES,
    THREE_BLOCKS,
    TWO_BLOCKS_ON_TWO_TAPES,
    as_language,
    as_yaml,
    in_automata_lib,
    machine,
)

# It guesses the middle of the word.
TWICE = (
    "s _ yes _ S, s a A _ R, s b B _ R, A a A a R, A b A b R, B a B a R, B b B b R, A a l X L, "
    "B b l X L, l a l a L, l b l b L, l X l X L, l _ t _ R, t a C _ R, t b D _ R, C a C a R, "
    "C b C b R, D a D a R, D b D b R, C X E X R, D X F X R, E X E X R, F X F X R, E a l X L, "
    "F b l X L, t X e X R, e X e X R, e _ yes _ S"
)
COUNTING_DOWN = "s 0 s 0 R, s 1 s 1 R, s _ c _ L, c 0 c 1 L, c 1 s 0 R, c _ yes _ S"
RUNS = {
    "three blocks, every word to length 8": (THREE_BLOCKS, list(words(8, "abc"))),
    "three blocks, members to length 90": (
        THREE_BLOCKS,
        ["a" * n + "b" * n + "c" * n for n in range(31)],
    ),
    "palindromes, every word to length 12": (PALINDROMES, list(words(12))),
    "palindromes of length 40": (PALINDROMES, [w * 4 + w[::-1] * 4 for w in words(5) if w[4:]]),
    "adding one, every word to length 12": (ADD_ONE, list(words(12, "01"))),
    "counting down from 2¹⁵": (COUNTING_DOWN, ["1" + "0" * 15]),
    "two tapes, every word to length 12": (TWO_BLOCKS_ON_TWO_TAPES, list(words(12))),
    "two tapes, members to length 200": (
        TWO_BLOCKS_ON_TWO_TAPES,
        ["a" * n + "b" * n for n in range(101)],
    ),
    "nondeterministic, every word to length 9": (TWICE, list(words(9))),
    "nondeterministic, members of length 40": (TWICE, [w * 8 for w in words(5) if w[4:]]),
}


def timed(run):
    start = time.perf_counter()
    return run(), time.perf_counter() - start


def simulator():
    """Making the machine ready is timed on both sides."""
    for name, (text, tried) in RUNS.items():

        def ours(text=text, tried=tried):
            ready = Simulator(machine(text))
            return [ready.run(word, 10**9).ending is Ending.ACCEPTS for word in tried]

        def theirs(text=text, tried=tried):
            return list(map(in_automata_lib(machine(text)).accepts_input, tried))

        rounds = [(timed(ours), timed(theirs)) for _ in range(5)]
        assert all(a[0] == b[0] for a, b in rounds)
        mine, peer = (min(each[side][1] for each in rounds) for side in (0, 1))
        report(name, f"{mine:.3f} s", f"{peer:.3f} s", peer / mine, 10)


def every_way(state, symbols):
    return ", ".join(f"{state} {a} {state} {b} {d}" for a in symbols for b in "XY" for d in "LR")


def random_moves(states, tapes=1):
    draw = random.Random(states)
    for state, read in itertools.product(range(states), itertools.product("abc_X", repeat=tapes)):
        target = "yes" if draw.random() < 0.0005 else f"q{draw.randrange(states)}"
        write, shift = ("".join(draw.choices(each, k=tapes)) for each in ("abc_X", "LR"))
        yield f"q{state} {''.join(read)} {target} {write} {shift}"


def on_b(moves):
    """Right on every word but those that start with b."""
    return f"{THREE_BLOCKS}, s b u _ R, u a u _ R, u b u _ R, u c u _ R, {moves}"


BLOCKS = {"alphabet": "abc", "reference": {"set": "a^n b^n c^n"}}
MIRRORS = {"reference": {"grammar": "S -> aSa | bSb | a | b | ε"}}
ADDING = {"alphabet": ["0", "1"], "reference": as_language(ADD_ONE), "output": "tape"}
GUESSING = {"reference": {"set": "w w"}, "deterministic": False}
ANSWERS = {
    "usual: right, against a pattern": (THREE_BLOCKS, BLOCKS),
    "usual: right, against a grammar": (PALINDROMES, MIRRORS),
    "usual: right output": (ADD_ONE, ADDING),
    "usual: right, nondeterministic": (TWICE, GUESSING),
    "usual: one slip": (THREE_BLOCKS.replace("q Z q Z R, ", ""), BLOCKS),
    "usual: runs away": (f"{THREE_BLOCKS}, p _ p _ R", BLOCKS),
    "usual: far off": (PALINDROMES, BLOCKS),
    "usual: wrong output": (ADD_ONE.replace("c 1 c 0", "c 1 c 1"), ADDING),
    "a busy beaver": (on_b("u _ A _ S, " + BUSY_BEAVER.replace("yes", "no")), BLOCKS),
    "a counter": (on_b("u _ i _ L, i 1 i 0 L, i 0 j 1 R, i _ j 1 R, j 0 j 0 R, j _ i _ L"), BLOCKS),
    "a counter at the edge": (
        on_b(
            "u _ w _ L, w _ i 1 L, i 1 i 0 R, i 0 j 1 L, i _ j 1 L, j 0 j 0 L, j 1 i 1 L, j _ i _ L"
        ),
        BLOCKS | {"tape": "one_way"},
    ),
    "ever wider sweeps": (on_b("u _ l X L, u X u X R, l X l X L, l _ u X R"), BLOCKS),
    "branches at every step": (
        f"{every_way('s', 'abc_XY')}, s Q yes Q S",
        BLOCKS | {"deterministic": False},
    ),
    "branches on one word": (
        f"{THREE_BLOCKS}, s b u b R, {every_way('u', '_XY')}",
        BLOCKS | {"deterministic": False},
    ),
    "branches as it runs off": (
        f"{THREE_BLOCKS}, s b u b R, u _ u X R, u _ v X R",
        BLOCKS | {"deterministic": False},
    ),
    "branches where it may not": (f"{every_way('s', 'abc_XY')}, s Q yes Q S", BLOCKS),
    "40 random states": (", ".join(random_moves(40)), BLOCKS),
    "3,000 random states": (", ".join(random_moves(3_000)), BLOCKS),
    "30 random states on 3 tapes": (", ".join(random_moves(30, 3)), BLOCKS | {"tapes": 3}),
}


def answers():
    """Each beside a right DFA, in a process of its own."""
    with tempfile.TemporaryDirectory() as scratch:
        course = Course(Path(scratch), itertools.count())
        for name, (text, keys) in ANSWERS.items():
            path = course.path(problem("p", "turing", **keys), problem("q"))
            files = course.submission({"p.yaml": as_yaml(text), "q.yaml": EVEN_A})
            run = process("-m", "grader", "grade", path, files, "--format", "json", cap=768)
            costly, other = json.loads(run.output)["problems"]
            assert other["status"] == "correct"
            figures = f"{run.seconds:5.1f} s {run.megabytes:4.0f} MB"
            print(f"{name:<34} {costly['status']:<10} {costly['score']:<4} {figures}", flush=True)


if __name__ == "__main__":
    for part in sys.argv[1:] or ("simulator", "answers"):
        {"simulator": simulator, "answers": answers}[part]()
