import math
import random
import re
from dataclasses import replace
from statistics import mean

import pytest

import grader
from grader.answers.answer import Reading
from grader.authoring.check import check
from grader.authoring.template import answers_template
from grader.errors import Level
from grader.grading.lint import lint
from grader.limits import Budget
from tests.problems.types.strategies_not_context_free import lazy, slips
from tests.problems.types.test_nonregular import blocks, matches, pumping
from tests.strategies import shares
from tests.support import ROOT, assess, codes, problem, said, words

TOPIC = grader.load_assignment(ROOT / "assignments" / "not-context-free" / "assignment.yaml")
THREE = {"set": "a^n b^n c^n"}
RISING = {"set": "a^i b^j c^k", "where": "i <= j <= k"}
COPIES = {"set": "w w"}
SQUARES = {"set": "a^(n^2)"}
STOCK = "a^p b^p c^p"
DEFINITIONS = {
    "doubled-middle": blocks("abc", lambda i, j, k: 2 * i == j == 2 * k),
    "three-counts": lambda w: w.count("a") == w.count("b") == w.count("c"),
    "rising-blocks": blocks("abc", lambda i, j, k: i <= j <= k),
    "crossed-pairs": blocks("abcd", lambda i, j, k, m: (i, j) == (k, m)),
    "said-twice": matches(r"(.*)\1"),
    "square-length": lambda w: math.isqrt(len(w)) ** 2 == len(w),
    "found-after-mark": matches(r"([ab]*)#[ab]*\1[ab]*"),
}


@pytest.fixture
def made(course):
    def make(reference, **more):
        more = {"alphabet": ["a", "b", "c"], "prompt": "Prove it.", **more}
        return course.assignment(problem("p", "not-context-free", reference, **more), format=2)

    return make


def texts(result):
    return [each.text for each in result.messages]


@pytest.mark.parametrize("each", TOPIC.problems, ids=lambda each: each.id)
def test_each_problem_of_the_bank_is_its_definition(each):
    symbols = each.target.symbols
    for word in words({1: 130, 2: 9, 3: 7, 4: 6}[len(symbols)], symbols):
        assert each.target.has(word, Budget()) == DEFINITIONS[each.id](word), word


@pytest.mark.parametrize(
    ("reference", "word", "pump", "first", "bound"),
    [
        (THREE, STOCK, 2, 1, 16),
        (THREE, "z = a^n b^n c^n", "uwy", 1, 16),
        (THREE, STOCK, 10, 1, 22),
        (THREE, STOCK, "1 + p!/|vy|", 1, 9),
        (RISING, STOCK, "[0, 2]", 1, 16),
        (RISING, STOCK, "\n  - uxz\n  - i = 2", 1, 16),
        (RISING, STOCK, "{0, 2}", 1, 16),
        (RISING, STOCK, "[0, 2|v|/|v|, 2|y|/|y|]", 1, 16),
        (COPIES, "a^p b^p a^p b^p", 0, 1, 16),
        (SQUARES, "a^(p^2)", 0, 2, 20),
        ({"set": "a^(2^n)"}, "a^(2^p)", 2, 1, 16),
        ({"set": "a^(n!)"}, "a^(p!)", 2, 2, 10),
    ],
)
def test_a_right_proof_is_told_its_bound(made, reference, word, pump, first, bound):
    result = assess(made(reference), pumping(word, pump))
    assert result.status == "correct"
    assert re.match(f"Checked for every split, with . from {first} up to {bound}", said(result))
    assert ("may be assumed" in said(result)) == (first > 1)


@pytest.mark.parametrize(
    ("reference", "word", "pump", "code", "score"),
    [
        (THREE, "a^p b^p c^(p+1)", 2, "word-outside", 7),
        (THREE, "a^p b^p", 2, "word-outside", 0),
        (THREE, "a^p b^p b^p", 2, "word-outside", 7),
        ({"set": "a^n b^n c^(n+1)"}, STOCK, 2, "word-outside", 0),
        (THREE, "a^9 b^9 c^9", 2, "word-too-short", 0),
        (THREE, "a^(p/2) b^(p/2) c^(p/2)", 2, "no-such-word", 0),
        (THREE, STOCK, 1, "pumps-once", 0),
        (THREE, STOCK, "1 + p!/|y|", "no-such-word", 7),
        (RISING, STOCK, 2, "some-splits", 7),
        (RISING, "a^p b^(2p) c^(3p)", "0, 2, 3, 4, 5", "pumpable", 0),
        (COPIES, "a^p b a^p b", 2, "pumpable", 0),
        (SQUARES, "a^(p^2)", "2p + 2", "wrong-pump", 7),
        ({"set": "a^n b^n"}, "a^p b^p", "[0, 2]", "pumpable", 0),
        ({"regex": "(ab)*"}, "(ab)^p", 2, "pumpable", 0),
        # These hold for every p up to 16.
        (COPIES, "a^p b^20 a^p b^20", 2, "pumpable", 0),
        ({"set": "a^n b^(17n)"}, "a^p b^(17p)", 2, "pumpable", 0),
    ],
)
def test_each_mistake_is_named(made, reference, word, pump, code, score):
    result = assess(made(reference), pumping(word, pump))
    assert (result.status, result.score) == ("incorrect", score)
    assert {"refuted", code} <= set(codes(result))


def test_each_level_of_feedback_says_more(made):
    result = assess(made(RISING), pumping(STOCK, 2))
    seen = [texts(result.at_level(level)) for level in Level]
    assert [len(each) for each in seen] == [1, 2, 3, 4]
    assert seen[-1][:3] == [
        'For p = 1, I split your string into u = "ab", v = "c", x = ε, y = ε and z = ε. Then '
        'u v^2 x y^2 z is "abcc", which is still in the language.',
        "The pump works for only some splits. The string is a good choice, but some splits must be "
        "pumped down and others up. Give several pumps: one of them must work for each split.",
        'To fix it, change "pump" to 0 or 2.',
    ]


def test_a_list_is_refuted_with_each_pumped_word(made):
    assert texts(assess(made(COPIES), pumping("a^p b a^p b", "[0, 2]")))[0] == (
        'For p = 3, I split your string into u = "aa", v = "a", x = "b", y = "a" and z = "aab". Then '
        'u v^0 x y^0 z is "aabaab" and u v^2 x y^2 z is "aaaabaaaab", which are both still in the '
        "language."
    )


@pytest.mark.parametrize(
    ("text", "place", "reason"),
    [
        (pumping(STOCK, "[0, k]"), (2, 11), "say which number k is"),
        (pumping(STOCK, "[uwy, 1+|y|]"), (2, 16), "lengths of v and x"),
        (pumping(STOCK, "[]"), (2, 7), "this list has no pump"),
        (pumping(STOCK, list(range(9))), (2, 32), "at most 8 pumps"),
        (pumping(STOCK, "xyyz"), (2, 7), "five parts"),
        (pumping("a^p d", 2), (1, 11), "not a symbol of the alphabet"),
        (f"word: {STOCK}\npump:\n", (1, 7), '"word" needs "pump"'),
        ("fooling_set: a^n\nsuffix: b^i\n", (1, 1), 'has "word" and "pump"'),
    ],
)
def test_an_unreadable_answer_is_located(made, text, place, reason):
    result = assess(made(THREE), text)
    first = result.messages[0]
    assert (result.status, first.place.line, first.place.column) == ("invalid", *place)
    assert reason in first.text


@pytest.mark.parametrize(
    ("word", "pump"),
    [(STOCK, 1000), (STOCK, "(p!)!"), ("a^(p^p^p) b^(p^p^p) c^(p^p^p)", 2), (STOCK, "2+" * 2000)],
)
def test_what_cannot_be_checked_far_enough_is_left_to_staff(made, word, pump):
    assert assess(made(THREE), pumping(word, pump)).status == "too_large"


def test_lazy_answers_earn_next_to_nothing_and_a_slip_keeps_most():
    idle, slipped = [], []
    for each in TOPIC.problems:
        rng, alone = random.Random(each.id), replace(TOPIC, problems=(each,))
        idle += shares(alone, each, [document for _, document in lazy(each, rng)])
        slipped += shares(alone, each, slips(each, rng))
    assert mean(idle) <= 0.08
    assert mean(slipped) >= 0.6


def test_the_answer_key_has_a_proof_and_works_out_its_cases(made):
    solution = made(RISING).problems[0].solve()
    assert solution.document == {"word": STOCK, "pump": [0, 2]}
    proof, case = (" ".join(step.lines) for step in solution.steps)
    assert "u v^i x y^i z is outside it for i = 0 or i = 2." in proof
    assert 'v = "a", x = ε, y = ε and z = "aabbbccc", u v^2 x y^2 z is "aaaabbbccc"' in case
    assert 'v = "c", x = ε, y = ε and z = "cc", u v^0 x y^0 z is "aaabbbcc"' in case


def test_check_doubts_a_problem_with_no_proof(made, tmp_path):
    def found(reference, **more):
        findings = check(made(reference, **more), tmp_path)
        return [each.code for each in (*findings.faults, *findings.warnings)]

    assert found(THREE) == found({"set": "w", "where": "w = w^R, #a(w) = #b(w) + #c(w)"}) == []
    assert found({"set": "a^n b^n"}) == ["no-proof", "unmet"]
    assert found({"regex": "a*"}) == ["impossible"]
    assert found(RISING, solution={"answer": {"word": STOCK, "pump": [0, 3]}}) == []
    assert "wrong-solution" in found(RISING, solution={"answer": {"word": STOCK, "pump": 2}})


@pytest.mark.parametrize(
    ("pump", "summary"),
    [
        ("2", "a proof by the pumping lemma"),
        ("xyyz", "a proof by the pumping lemma"),
        *(
            (each, "a proof by the pumping lemma for context-free languages")
            for each in ("[0, 2]", "0 or 2", "uxz", "uwy", "p+1, p+2", "i ∈ {0, 2}", "vwwxyyz")
        ),
        ("[0, k]", None),
        ("xyzz", None),
    ],
)
def test_lint_reads_a_proof_for_either_lemma(tmp_path, pump, summary):
    (tmp_path / "p.yaml").write_text(pumping(STOCK, pump), encoding="utf-8")
    assert [each.summary for each in lint(tmp_path / "p.yaml", Reading())] == [summary]


def test_the_template_is_unanswered_until_it_is_filled_in(course):
    template = answers_template(TOPIC)
    assert "pump:  # a number, or a list" in template
    result = grader.grade(TOPIC, course.submission({"answers.yaml": template}))
    assert {each.status for each in result.problems} == {"missing"}
