import random
from itertools import combinations_with_replacement

import pytest

from grader.errors import GraderError
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.notation.faults import NotationError
from grader.theory.patterns.amounts import UndefinedError
from grader.theory.patterns.arguments import Flaw, Trial
from grader.theory.patterns.five_parts.proof import MOST_PUMPS, FivePartPumping, pumped
from grader.theory.patterns.five_parts.reader import PumpLine
from grader.theory.patterns.five_parts.splits import Split, split_count, splits
from grader.theory.patterns.language import Target
from grader.theory.patterns.matcher import Pattern
from grader.theory.patterns.parser import Parser
from grader.theory.patterns.parser.proofs import chosen_word
from grader.theory.patterns.printer import show_number
from grader.theory.patterns.terms import number_names, word_names

ABC = CharSet.of("abc")


def every_split(word, p):
    for a in range(len(word)):
        for b, c, d in combinations_with_replacement(range(a, min(a + p, len(word)) + 1), 3):
            if a < b or c < d:
                yield Split(word[:a], word[a:b], word[b:c], word[c:d], word[d:])


def effect(split):
    return len(split.v), len(split.y), *(pumped(split, times) for times in (0, 2, 3))


def pumps(typed, word="a^p"):
    line = PumpLine(typed, chosen_word(word, ABC))
    return line.pumps(line.books)


def test_the_listed_splits_are_legal_and_pump_to_all_that_any_split_does():
    rng = random.Random(1)
    for _ in range(300):
        pieces = ["a", "b", "^", "ab", "aab"]
        word = "".join(rng.choice(pieces) * rng.randint(1, 4) for _ in range(rng.randint(1, 4)))
        p = rng.randint(1, min(len(word), 7))
        listed, every = list(splits(word, p, range(p + 1), Budget())), list(every_split(word, p))
        assert set(listed) <= set(every), (word, p)
        assert set(map(effect, listed)) == set(map(effect, every)), (word, p)
        assert split_count(len(word), p) == len(every)


@pytest.mark.parametrize(
    ("language", "word"),
    [
        ("{a^i b^j c^k : i <= j <= k}", "a^{} b^{} c^{}"),
        ("{a^i b^j c^k : k = max(i, j)}", "a^{} b^{} c^{}"),
        ("{w w}", "a^{0} b^{1} a^{0} b^{1}"),
        ("{w : #a(w) = 2 #b(w), #b(w) >= #c(w)}", "a^{} (ab)^{} c^{}"),
    ],
)
def test_a_proof_fails_exactly_where_brute_force_says(language, word):
    rng, outcomes = random.Random(language), set()
    target = Target(Pattern(*Parser(language, ABC).pattern(), "abc"), "abc")
    trial = Trial(target, Budget(10**9))
    for _ in range(60):
        typed = word.format(*rng.choices(["p", "p", "p", "1", "(p+1)", "(2p)"], k=3))
        times = ", ".join(rng.sample(["0", "2", "3", "|v|", "2/|y|", "p+|vy|"], rng.randint(1, 3)))
        proof = FivePartPumping(chosen_word(typed, ABC).word, tuple(pumps(times)))
        p = rng.randint(1, 5)
        text, failure = proof.spelled(p, trial), proof.at(p, p, trial)
        if failure and failure.flaw in (Flaw.OUTSIDE, Flaw.SHORT):
            assert len(text) < p or not trial.has(text)
            continue
        lasting = [
            split
            for split in every_split(text, p)
            if all(trial.has(pumped(split, each)) for each in proof.copies(p, split))
        ]
        assert failure.words in lasting if failure else not lasting, (typed, times, p)
        outcomes.add(bool(failure))
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((each, "2") for each in ("2", "i = 2", "i ≥ 2", "i > 1", "uv^2xy^2z", "uvvxyyz", "2.")),
        *((each, "2") for each in ("uv²xy²z", "uv^2wx^2y", "u v v w x x y", "vw^2xy^2z")),
        *((each, "2") for each in ("uv^ixy^iz, i = 2", r"$uv^{2}xy^{2}z \notin L$")),
        *((each, "0") for each in ("uxz", "uwy", "uv^0xy^0z = uxz ∉ L", "s' = uxz")),
        ("uxz = a^(p-k) b^p c^p, k > 0", "0"),
        *((each, "0; 2") for each in ("0 or 2", "0, 2", "0,2", "0 and 2", "[0, 2]", "{0, 2}")),
        *((each, "0; 2") for each in ("i = 0 or i = 2", "i = 0, 2", r"i \in \{0, 2\}")),
        *((each, "0; 2") for each in ("uxz or uvvxyyz", "uwy ∉ L, uv^2wx^2y ∉ L", "[uxz, 2]")),
        *((each, "0; 2") for each in ("uv^ixy^iz for i = 0 or 2", "uv^iwx^iy, i ∈ {0, 2}")),
        ("uxz = a^(p-k) b^p or uvvxyyz = a^(p+k) b^p", "0; 2"),
        (r"0 \text{ or } 2", "0; 2"),
        ("0, 2, or max(p, 3)", "0; 2; max(p, 3)"),
        ("uv^{p+1}xy^{p+1}z", "p+1"),
        ("1 + p!/|vy|", "1+p!/|v y|"),
        ("1 + p!/|vx|", "1+p!/|v y|"),
        ("0 or p!/k, where k = |v| + |y|", "0; p!/(|v|+|y|)"),
        ("uv^iwx^iy with i = 1 + |x|", "1+|y|"),
        ("|w| + 1", "|w|+1"),
        ("min(p, 3)", "min(p, 3)"),
    ],
)
def test_pumps_are_read_as_books_print_them(typed, meant):
    assert "; ".join(map(show_number, pumps(typed))) == meant


def test_a_word_lends_its_name_and_letter():
    assert show_number(*pumps("|z| + n", "z = a^n")) == "|w|+n"


@pytest.mark.parametrize(
    ("typed", "at", "reason"),
    [
        ("xy^2z", "xy^2z", "five parts"),
        ("uvvw", "uvvw", "five parts"),
        ("0 or uv^2xyz", "uv^2xyz", "v and y must be repeated the same number"),
        ("uv^ixy^iz", "i", "say which number i is"),
        ("1 + |x|", "x", "but not that of x"),
        ("|vxy|", "x", "but not that of x"),
        ("uwy or |y|", "y", "lengths of v and x, but not that of y"),
        ("uwy, uxz, |y|", "|", "two sets of names"),
        ("bin(v)", "b", "not their values"),
        ("p = 2", "p", "your opponent chooses p"),
        ("p/k, k = |v| or |y|", "|", "only what a letter"),
        ("2 where k = 3", "k", "only what a letter"),
        ("uxz = uvvxyyz", "=", "not the same pump"),
        ("0, 1, 2, 3, 4, 5, 6, 7, 8", "8", "at most 8"),
        ("0 if v has an a and otherwise 2", "if v has an a and otherwise", "sentence"),
    ],
)
def test_what_is_not_understood_is_pointed_at(typed, at, reason):
    with pytest.raises(NotationError) as caught:
        pumps(typed)
    assert reason in str(caught.value)
    assert typed[caught.value.start : caught.value.end] == at


def test_any_line_is_read_or_refused():
    signs = [*"uvwxyzikp0129^|,;=()[]{}+-/!.' ∈∉≥²$\\", " or ", " where ", "uxz", "uv^ixy^iz"]
    signs += ["uwy", "|vy|", "|vx|", "i = ", "k = ", " L", "max(", "\\frac", "bin(", "^R", "ε"]
    rng, read = random.Random(2), 0
    for _ in range(20_000):
        typed = "".join(rng.choices(signs, k=rng.randint(0, 7)))
        try:
            found = pumps(typed)
        except (GraderError, UndefinedError):
            continue
        read += 1
        assert 1 <= len(found) <= MOST_PUMPS, typed
        for each in found:
            assert set(number_names(each)) <= {"p"}, typed
            assert set(word_names(each)) <= {"v", "y", "w"}, typed
            assert pumps(show_number(each)), typed
    assert read > 300
