"""The bank's choice keys and the asides in its prompts, held to computation where it can decide."""

import itertools
import math
import random
import re

import yaml

import grader
from tests.support import (
    ROOT,
    brute_accepts,
    build_nfa,
    canonical_of,
    canonical_regex,
    random_nfa,
    words,
)


def keys(folder):
    items = yaml.safe_load((ROOT / "assignments" / folder / "assignment.yaml").read_bytes())
    parts = (part for item in items["problems"] for part in item.get("parts", [item]))
    return {part["id"]: part["right"] for part in parts if "right" in part}


RIGHT = keys("misconceptions") | keys("hw8")


def holding(**options):
    return [key for key, holds in options.items() if holds]


def same(one, other):
    return canonical_regex(one) == canonical_regex(other)


def pumps(has, word, p):
    """Whether some split that the lemma allows stays in the language, for exponents up to 5."""
    return any(
        all(has(word[:start] + word[start:end] * i + word[end:]) for i in range(6))
        for start, end in itertools.combinations(range(p + 1), 2)
    )


def test_no_habit_of_guessing_pays():
    right = list(keys("misconceptions").values())
    assert (len(right), right.count(True), right.count(False)) == (15, 4, 4)
    assert sorted(each for each in right if isinstance(each, str)) == ["a", "b", "c", "d"]


def test_just_the_empty_word():
    options = {"a": "∅", "b": "∅*", "c": "ε*", "d": "∅ε", "e": "∅|ε"}
    assert [key for key in options if same(options[key], "ε")] == RIGHT["just-the-empty-word"]


def test_laws_of_star():
    pairs = list(itertools.product(["∅", "ε", "a", "b", "aa", "(ab|b)", "(a*b)"], repeat=2))
    assert RIGHT["laws-of-star"] == holding(
        a=all(same(f"(({a})*)*", f"({a})*") for a, _ in pairs),
        b=all(same(f"({a}|{b})*", f"({a})*|({b})*") for a, b in pairs),
        c=all(same(f"({a}{b})*", f"({a})*({b})*") for a, b in pairs),
        d=all(same(f"(({a})*({b})*)*", f"({a}|{b})*") for a, b in pairs),
        e=same("∅*", "(aa)*"),  # the two sides for {a} and {aa}
    )


def test_swapped_marks():
    rng, cases = random.Random(1), []
    for _ in range(40):
        moves = [move for move in itertools.product(range(3), "ab", range(3)) if rng.random() < 0.3]
        accepting = set(rng.sample(range(3), rng.randint(0, 3)))
        swapped = build_nfa(3, [0], {0, 1, 2} - accepting, moves)
        for word in words(3):
            ends = {0}
            for symbol in word:
                ends = {q for p, on, q in moves if p in ends and on == symbol}
            cases.append((brute_accepts(swapped, word), ends & accepting, ends - accepting))
    assert [RIGHT["swapped-marks"]] == holding(
        a=all(accepts == (not good) for accepts, good, _ in cases),
        b=all(accepts == (not good and not bad) for accepts, good, bad in cases),
        c=all(accepts == bool(bad) for accepts, _, bad in cases),
        d=all(accepts == bool(good) for accepts, good, _ in cases),
    )


def test_size_after_subsets():
    onward = [(p, on, p + 1) for p in (1, 2, 3) for on in "ab"]
    fourth_last = build_nfa(5, [0], [4], [(0, "a", 0), (0, "b", 0), (0, "a", 1), *onward])
    rng = random.Random(1)
    nfas = [fourth_last, build_nfa(5, [0], [], onward), *(random_nfa(rng, 5) for _ in range(50))]
    sizes = [len(canonical_of(each).labels) for each in nfas]
    assert sizes[:2] == [16, 1]
    assert [RIGHT["size-after-subsets"]] == holding(
        a=max(sizes) <= 32, b=set(sizes) == {32}, c=max(sizes) <= 10, d=min(sizes) >= 5
    )


def test_word_to_pump():
    def has(word):
        return word == word[: len(word) // 2] * 2

    def succeeds(make):
        return all(has(make(p)) and not pumps(has, make(p), p) for p in range(4, 9))

    assert [RIGHT["word-to-pump"]] == holding(
        a=succeeds(lambda p: "a" * p * 2),
        b=succeeds(lambda p: "a" * p + "b" * p),
        c=succeeds(lambda p: "ab" * p * 2),
        d=succeeds(lambda p: ("a" * p + "b") * 2),
    )


def test_the_language_that_refutes_the_converse_can_be_pumped():
    def has(word):
        blocks = re.fullmatch("(a*)(b*)(c*)", word)
        return bool(blocks) and (len(blocks[1]) != 1 or len(blocks[2]) == len(blocks[3]))

    assert all(pumps(has, word, 2) for word in words(7, "abc") if has(word) and len(word) >= 2)
    assert RIGHT["pumping-converse"] is False


def test_changes_that_keep_a_language():
    def keeps(accepting, *more):
        moves = [(0, "a", 1), (0, "a", 2), (0, "b", 0), (1, "b", 0), *more]
        return canonical_of(build_nfa(3, [0], accepting, moves)) == canonical_regex("(ab|b)*a")

    assert RIGHT["1c"] == holding(
        a=keeps([0, 2]), b=keeps([1, 2]), c=keeps([2], (2, "b", 0)), d=keeps([2], (2, "a", 2))
    )


def problems(folder):
    assignment = grader.load_assignment(ROOT / "assignments" / folder / "assignment.yaml")
    return {each.id: each for each in assignment.problems}


def test_what_is_said_of_the_grammars_to_parse():
    found = problems("parsing")
    assert not found["cyk-rejected"].given.accepts(found["cyk-rejected"].word)
    given = found["overlapping-cases"].given
    assert not any(given.context_free.chart(w).other_tree() for w in given.first_words(True, 4))


def test_the_grammar_and_the_machine_to_mend_are_wrong():
    for each in problems("grammars")["fix-never-behind"], problems("pushdown")["fix-outer-blocks"]:
        assert each.given.difference(each.reference) is not None


def compared(word):
    m, n = map(len, word.split("#"))
    return "l" if m < n else "e" if m == n else "g"


COMPUTED = {
    "compute-add-one": lambda word: f"{int(word, 2) + 1:b}",
    "compute-unary-sum": lambda word: "1" * word.count("1"),
    "compute-sort": lambda word: "".join(sorted(word)),
    "compute-close-gaps": lambda word: word.replace("c", ""),
    "compute-copy": lambda word: f"{word}#{word}",
    "compute-reverse": lambda word: word[::-1],
    "compute-compare": compared,
    "compute-to-binary": lambda word: f"{len(word):b}",
    "compute-product": lambda word: "1" * math.prod(map(len, word.split("x"))),
    "two-tapes-mirror": lambda word: word + word[::-1],
    "one-way-rotate": lambda word: word[-1:] + word[:-1],
}


def test_the_turing_machines_compute_what_their_prompts_say():
    found = problems("turing-computing") | problems("turing-variants")
    computing = {k: e for k, e in found.items() if e.type == "turing" and e.own_rules.output}
    assert list(computing) == list(COMPUTED)
    for name, problem in computing.items():
        symbols = problem.reference.symbols
        blocks = itertools.product(symbols, range(0, 14, 3), symbols, symbols, range(0, 14, 4))
        tried = [*words(6, symbols), *(a * m + b + c * n for a, m, b, c, n in blocks)]
        inputs = [word for word in tried if not problem.inputs or problem.inputs.accepts(word)]
        assert len(inputs) >= 20
        assert ["".join(problem.result(w)) for w in inputs] == list(map(COMPUTED[name], inputs))


def test_the_turing_machine_to_mend_accepts_too_much_and_too_little():
    problem = problems("turing-deciders")["fix-longer-first-block"]
    verdicts = {(problem.given.accepts(w), problem.reference.accepts(w)) for w in words(3)}
    assert {(True, False), (False, True)} <= verdicts


def test_the_recognizer_has_the_right_language_but_does_not_always_halt():
    problem = problems("turing-variants")["fix-endless-runs"]
    assert all(problem.given.accepts(w) == problem.reference.accepts(w) for w in words(8))
    assert [problem.given_machine.run(w).ending.name for w in ("a", "ba")] == ["ENDLESS"] * 2
