"""Grammars and pushdown automata: python -m tests.benchmarks.grammars [reach | oversized]"""

import gc
import itertools
import json
import random
import sys
import tempfile
import time
from pathlib import Path

from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import CharSet
from grader.theory.grammars.compare import by_slices
from grader.theory.grammars.slices import Slices
from tests.benchmarks.measure import process
from tests.context_free import grammar, in_pyformlang, language
from tests.support import EVEN_A, Course, problem

FURTHEST = 300  # neither side is followed past this length
PAIRS = {
    "a^n b^n": ("S aSb, S", "S aT, S, T Sb"),
    "a^n b^m, n ≠ m": (
        "S aSb, S A, S B, A aA, A a, B bB, B b",
        "S AT, S TB, T aTb, T, A aA, A a, B Bb, B b",
    ),
    "balanced brackets": ("S aSbS, S", "S SS, S aSb, S"),
    "equal counts": ("S aSbS, S bSaS, S", "S SS, S aSb, S bSa, S"),
    "twice as many a": ("S SS, S aSaSb, S aSbSa, S bSaSa, S", "S aSaSbS, S aSbSaS, S bSaSaS, S"),
    "i = j or j = k": (
        "S XC, S AY, X aXb, X, C cC, C, A aA, A, Y bYc, Y",
        "S C, S A, C Cc, C X, X aXb, X, A aA, A Y, Y bYc, Y",
    ),
    "palindromes": ("S aSa, S bSb, S a, S b, S", "S aA, S bB, A Sa, B Sb, S a, S b, S"),
    "even palindromes": ("S aSa, S bSb, S", "S aA, S bB, A Sa, B Sb, S"),
    "non-palindromes": (
        "S aSa, S bSb, S aTb, S bTa, T aT, T bT, T",
        "S XSX, S aTb, S bTa, T XT, T, X a, X b",
    ),
}


def our_reach(texts):
    """The length up to which the two are known to agree after one second."""
    end = time.perf_counter() + 1
    pair = [language(each, DEFAULT_LIMITS, CharSet.of("abc")) for each in texts]
    for each in pair:
        each.slices = Slices(each.binary, 1 << 60, FURTHEST)
    for length in range(FURTHEST + 1):
        for each in pair:
            each.slices.at(length)
        if time.perf_counter() > end:
            break
    # Comparing the nodes takes time too, so step back until the whole of it fits.
    while True:
        start = time.perf_counter()
        pair = [language(each, DEFAULT_LIMITS, CharSet.of("abc")) for each in texts]
        for each in pair:
            each.slices = Slices(each.binary, 1 << 60, FURTHEST)
        assert by_slices(*pair, length) == (length, (), ())
        if time.perf_counter() - start <= 1:
            return length
        length -= 1 + length // 50


def their_reach(texts):
    """The same by listing both grammars' words, which come shortest first."""
    end = time.perf_counter() + 1
    streams = [
        itertools.groupby(in_pyformlang(grammar(each)).get_words(FURTHEST + 2), len)
        for each in texts
    ]
    reached = 0
    for (length, first), (_, second) in zip(*streams):
        reached = max(reached, length - 1)
        sets = [set(), set()]
        for words, found in zip((first, second), sets):
            for word in words:
                found.add(tuple(word))
                if time.perf_counter() > end:
                    return reached
        assert sets[0] == sets[1]
        reached = length
    return min(reached, FURTHEST)


def reach():
    sys.setrecursionlimit(10_000)
    for name, texts in PAIRS.items():
        rounds = [
            (gc.collect(), our_reach(texts), gc.collect(), their_reach(texts)) for _ in range(3)
        ]
        ours, theirs = (max(each[side] for each in rounds) for side in (1, 3))
        print(f"{name:<20} ours {ours:3}  pyformlang {theirs:3}  {ours / theirs:.1f}×", flush=True)


def rules(*lines):
    return "grammar: |\n" + "".join(f"  {line}\n" for line in lines)


def machine(moves):
    return "start: s0\naccept: [s0]\ntransitions:\n" + "".join(f"  - {each}\n" for each in moves)


def random_moves(count, states):
    draw = random.Random(count)
    for _ in range(count):
        source, target = draw.choices(range(states), k=2)
        push = "".join(draw.choices("XYZ", k=draw.randint(0, 2))) or "ε"
        yield f"s{source}, {draw.choice('abε')}, {draw.choice('XYZεεε')} -> s{target}, {push}"


PALINDROMES = "S -> aSa | bSb | a | b | ε"
ANSWERS = {
    "usual: right grammar": ("grammar", rules("S -> aA | bB | a | b | ε", "A -> Sa", "B -> Sb")),
    "usual: one slip": ("grammar", rules("S -> aSa | bSb | a | ε")),
    "usual: far off": ("grammar", rules("S -> SS | aSa | bSb | ab | ε")),
    "usual: right machine": (
        "pda",
        "start: s\naccept: [f]\ntransitions:\n"
        '  s: {"ε, ε → $": p}\n  p: {"a, ε → a; b, ε → b": p, "a,b,ε, ε → ε": q}\n'
        '  q: {"a, a → ε; b, b → ε": q, "ε, $ → ε": f}',
    ),
    "usual: wrong machine": (
        "pda",
        machine(["s0, a, ε -> s0, a", "s0, b, a -> s1, ε", "s1, b, ε -> s0, b"]),
    ),
    "doubling rules": (
        "grammar",
        rules(
            f"{PALINDROMES} | A_0",
            *(f"A_{n} -> A_{n + 1} A_{n + 1}" for n in range(200)),
            "A_200 -> a",
        ),
    ),
    "doubling empty rules": (
        "grammar",
        rules("S -> ab A_0", *(f"A_{n} -> A_{n + 1} A_{n + 1}" for n in range(200)), "A_200 -> ε"),
    ),
    "a cycle of 1,500": (
        "grammar",
        rules(
            f"{PALINDROMES} | A_0", *(f"A_{n} -> A_{n + 1} | a" for n in range(1500)), "A_1500 -> S"
        ),
    ),
    "one rule of 25,000": ("grammar", rules(f"{PALINDROMES} | " + "S" * 25_000)),
    "all pairs of 40": (
        "grammar",
        rules(
            *(
                f"A{n} -> a | ε | " + " | ".join(f"A{m} A{(m * n + 1) % 40} b" for m in range(40))
                for n in range(40)
            )
        ),
    ),
    "2,000 listed words": (
        "grammar",
        rules("S -> " + " | ".join("".join(w) for w in itertools.product("ab", repeat=11))),
    ),
    "3 MB of rules": ("grammar", rules(*[PALINDROMES] * 100_000)),
    "30,000 quotes": ("grammar", rules("S -> " + "S'" * 7_000 + '"' + "\\" * 15_000)),
    "30,000 arrows": ("grammar", rules("S -> " * 6_000 + "a")),
    "all moves of 12 states": (
        "pda",
        machine(
            f"s{p}, {x}, {y} -> s{q}, XY{y}" if p % 2 else f"s{p}, {x}, {y} -> s{q}, ε"
            for p in range(12)
            for q in range(12)
            for x in "abε"
            for y in "XY"
        )
        + "stack: X",
    ),
    "150 random moves": ("pda", machine(random_moves(150, 15)) + "stack: Z"),
    "50 random moves": ("pda", machine(random_moves(50, 8)) + "stack: Z"),
    "a chain of 4,000": (
        "pda",
        machine(f"s{n}, a, ε -> s{(n + 1) % 4000}, X" for n in range(4000)),
    ),
    "pushes of 900": (
        "pda",
        machine(
            [f"s{p}, ε, ε -> s{(p + 1) % 9}, {'XY' * 450}" for p in range(9)]
            + [
                f"s{p}, {x}, {y} -> s{q}, ε"
                for p in range(9)
                for q in range(9)
                for x, y in ("aX", "bY")
            ]
        ),
    ),
}


def oversized():
    with tempfile.TemporaryDirectory() as scratch:
        course = Course(Path(scratch), itertools.count())
        for name, (kind, text) in ANSWERS.items():
            more = {"unambiguous": True} if kind == "grammar" else {"deterministic": False}
            path = course.path(
                problem("big", kind, {"grammar": PALINDROMES}, **more), problem("small")
            )
            submission = course.submission({"big.yaml": text, "small.yaml": EVEN_A})
            run = process("-m", "grader", "grade", path, submission, "--format", "json", cap=768)
            big, small = (each["status"] for each in json.loads(run.output)["problems"])
            print(
                f"{name:<24} {run.seconds:5.2f} s {run.megabytes:4.0f} MB  {big}, beside it: {small}",
                flush=True,
            )


if __name__ == "__main__":
    for part in (reach, oversized):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
