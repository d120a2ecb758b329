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
from grader.errors import GraderError
from grader.grading.lint import lint
from grader.limits import Budget
from tests.large.nonregular import COUNTS, EQUAL, OVERSIZED
from tests.problems.types.strategies_nonregular import lazy, slips
from tests.strategies import shares
from tests.support import ROOT, assess, codes, problem, said, words

TOPIC = grader.load_assignment(ROOT / "assignments" / "nonregular" / "assignment.yaml")
MORE = {"set": "0^n 1^m", "where": "n > m"}
EITHER = "regular-or-not"


def blocks(symbols, holds):
    def has(word):
        match = re.fullmatch("".join(f"({each}*)" for each in symbols), word)
        return bool(match) and holds(*map(len, match.groups()))

    return has


def matches(regex):
    return lambda word: bool(re.fullmatch(regex, word))


def halves_differ(word):
    x, _, y = word.partition("#")
    return word.count("#") == 1 and len(x) == len(y) and x != y


DEFINITIONS = {
    "equal-blocks": blocks("01", lambda n, m: n == m),
    "more-zeros": blocks("01", lambda n, m: n > m),
    "fewer-zeros": blocks("01", lambda n, m: n < m),
    "double-ones": blocks("01", lambda n, m: 2 * n == m),
    "not-double": blocks("01", lambda n, m: n != 2 * m),
    "unequal-blocks": blocks("01", lambda n, m: n != m),
    "equal-counts": lambda w: w.count("0") == w.count("1"),
    "under-twice": lambda w: w.count("0") < 2 * w.count("1"),
    "palindromes": lambda w: w == w[::-1],
    "even-palindromes": lambda w: w == w[::-1] and len(w) % 2 == 0,
    "non-palindromes": lambda w: w != w[::-1],
    "copies": matches(r"(.*)\1"),
    "three-copies": matches(r"(.*)\1\1"),
    "squares": lambda w: math.isqrt(len(w)) ** 2 == len(w),
    "powers-of-two": lambda w: len(w).bit_count() == 1,
    "factorials": lambda w: len(w) in (1, 2, 6, 24, 120),
    "sums": blocks("abc", lambda i, j, k: i + j == k),
    "products": blocks("abc", lambda i, j, k: i * j == k),
    "three-blocks": blocks("abc", lambda i, j, k: i == j == k),
    "either-pair": blocks("abc", lambda i, j, k: j in (i, k)),
    "one-a-matches": blocks("abc", lambda i, j, k: i != 1 or j == k),
    "different-halves": halves_differ,
    "not-equal-blocks": lambda w: not blocks("01", lambda n, m: n == m)(w),
    "balanced-no-000": lambda w: w.count("0") == w.count("1") and "000" not in w,
    "same-ends": matches(r"(0+).*\1"),
    "changes": lambda w: w.count("01") == w.count("10"),
    "mirrored-ends": lambda w: any(w[:n] == w[::-1][:n] for n in range(1, (len(w) + 1) // 2)),
    "same-parity": blocks("01", lambda n, m: (n - m) % 2 == 0),
    "unary-copies": matches(r"(.*)\1"),
    "marked-ends": matches(r"(0+)1.*1\1"),
    "at-least-as-many": blocks("01", lambda n, m: n >= m),
}


@pytest.fixture
def made(course):
    def make(reference, kind="nonregular", **more):
        more = {"alphabet": ["0", "1"], "prompt": "Decide.", **more}
        return course.assignment(problem("p", kind, reference, **more), format=2)

    return make


def fooling(members, suffix):
    return f"fooling_set: {members}\nsuffix: {suffix}\n"


def pumping(word, pump):
    return f"word: {word}\npump: {pump}\n"


@pytest.mark.parametrize("each", TOPIC.problems, ids=lambda each: each.id)
def test_each_problem_of_the_bank_is_its_definition(each):
    symbols = each.target.symbols
    for word in words({1: 130, 2: 9, 3: 6}[len(symbols)], symbols):
        assert each.target.has(word, Budget()) == DEFINITIONS[each.id](word), word


@pytest.mark.parametrize(
    ("reference", "text", "code"),
    [
        (EQUAL, pumping("0^p 1^(p+1)", 2), "word-outside"),
        (EQUAL, pumping("0011", 2), "word-too-short"),
        (EQUAL, pumping("0^p 1^p", 1), "pumps-once"),
        (MORE, pumping("0^(p+1) 1^p", 2), "wrong-way"),
        (COUNTS, pumping("(01)^p", 2), "pumpable"),
        (EQUAL, fooling("0^(n mod 2)", "1^i"), "members-repeat"),
        (EQUAL, fooling("0^n", "1^(2j-i-1) 0^(j-i-1)"), "some-pairs"),
        (EQUAL, fooling("0^n", "1^(i-j)"), "no-such-word"),
    ],
)
def test_the_classic_mistakes_are_told_apart(made, reference, text, code):
    result = assess(made(reference), text)
    assert result.status == "incorrect"
    assert {"refuted", code} <= set(codes(result))


@pytest.mark.parametrize(
    "text",
    [
        fooling("0ⁿ", "1ⁱ"),
        fooling("0*", "1^j"),
        fooling("{0^n | n ≥ 0}", "$1^{i}$"),
        fooling("0^k  # the members", "1^i"),
        pumping("0^n1^n", "n+1"),
        pumping("0^2p 1^2p", 0),
        pumping(r"0^{p} \cdot 1^{p}", 2),
        "regex:\nfooling_set:\nsuffix:\n" + pumping("0^p 1^p", 2),
    ],
)
@pytest.mark.parametrize("kind", ["nonregular", EITHER])
def test_typing_is_forgiven(made, kind, text):
    result = assess(made(EQUAL, kind), text)
    assert result.status == "correct", said(result)
    assert "up to 30" in said(result)


def test_an_error_points_at_the_character(made):
    (message,) = assess(made(EQUAL), pumping("0^p+1 1^p", 2)).messages
    assert (message.place.line, message.place.column) == (1, 10)


def test_a_proof_may_start_late(made):
    result = assess(made({"set": "0^n 1^n", "where": "n >= 5"}), pumping("0^p 1^p", 2))
    assert result.status == "correct"
    assert "p ≥ 5" in said(result)


def test_a_forgiven_start_is_followed_much_further(made):
    cubes = made({"set": "0^(n^3)"})
    lucky = assess(cubes, fooling("0^(n^3)", "0^(3j^2+3j+1)"))
    assert lucky.status == "incorrect"
    assert "For i = 9 and j = 33," in said(lucky)  # 9³ + 34³ - 33³ = 16³
    late = assess(made(EQUAL), fooling("0^n", "1^i 0^(0^(i-1))"))
    assert (late.status, "from 2 up to 120" in said(late)) == ("correct", True)
    assert "It fails for i = 1 and j = 2" in said(late)


@pytest.mark.parametrize(
    ("reference", "text"),
    [
        ({"set": "0^i 0^j", "where": "j^2 = i"}, pumping("0^(p^2+p)", 2)),
        ({"set": "0^i 0^j 0^k", "where": "i = j^3 and k = 2j"}, pumping("0^(p^3+3p)", 2)),
        ({"set": "0^(i*j)", "where": "i = j+1"}, fooling("0^(n^2+n)", "0^(2i+2)")),
        ({"set": "u v w x", "where": "u = w^R and v = x^R"}, pumping("0^p 11 0^p", 3)),
    ],
)
def test_a_reference_with_definitions_is_checked_to_the_usual_bound(made, reference, text):
    result = assess(made(reference), text)
    assert (result.status, "from 1 up to 30" in said(result)) == ("correct", True)


@pytest.mark.parametrize(("steps", "status"), [(2_500_000, "correct"), (100_000, "too_large")])
def test_a_language_that_is_slow_to_test_is_checked_less_far(course, steps, status):
    stated = problem("p", "nonregular", {"set": "x y", "where": "|x| = |y|^2"}, alphabet="0")
    result = assess(course.assignment(stated, limits={"steps": steps}), pumping("0^(p^2+p)", 2))
    assert result.status == status
    assert (12 <= int(re.search(r"up to (\d+)", said(result))[1]) < 30) == (status == "correct")


@pytest.mark.parametrize(
    "text",
    [
        pumping("0^100 1^100", 2),
        pumping("0^(9*9*9) 1^(9*9*9) (01)^p", 2),
        pumping("(0^(9+0p))^9 (1^(9+0p))^9 (01)^p", 2),
        pumping("0" * 70 + "1" * 70, 2),
        fooling("0^(n mod 1000)", "1^i"),
        fooling("0^n", "1^(i mod 40)"),
        fooling("0^(n mod (7*7))", "1^i"),
    ],
)
def test_constants_cannot_outlast_the_bound(made, text):
    assert assess(made(COUNTS), text).status in ("incorrect", "too_large")


@pytest.mark.parametrize("text", [fooling("0^n", "0^(200-i)"), pumping("0^(200p)", 2)])
def test_a_proof_for_a_large_regular_language_is_refuted(made, text):
    result = assess(made({"regex": "(0{200})*"}, EITHER), text)
    assert (result.status, result.score) == ("incorrect", 0)
    assert "For " in said(result)


def test_a_list_of_words_cannot_outlast_the_comparison(made):
    listed = "|".join("0" * n + "1" * n for n in range(1, 41))
    result = assess(made(EQUAL, EITHER), f"regex: ()|{listed}")
    assert (result.score, result.counterexamples[0].word) == (0, "0" * 41 + "1" * 41)


def test_a_counter_cannot_outlast_the_comparison(made):
    regex = "()"
    for _ in range(12):
        regex = f"(0{regex}1)*"
    other = regex.translate(str.maketrans("01", "10"))
    reference = {"all_of": [COUNTS, {"not": {"contains": "000"}}]}
    assert assess(made(COUNTS, EITHER), f"regex: ({regex}|{other})*").status == "incorrect"
    assert made(reference).problems[0].disguised is None


@pytest.mark.parametrize(
    ("reference", "regex"),
    [
        ({"set": "0^n w 0^n", "where": "n > 0"}, "0(0|1)*0"),
        ({"set": "0^n 1^m", "where": "n mod 2 = m mod 2"}, "(00)*(01)?(11)*"),
    ],
)
def test_a_pattern_that_is_regular_in_disguise(made, tmp_path, reference, regex):
    assignment = made(reference, EITHER)
    assert [each.code for each in check(assignment, tmp_path).warnings] == ["looks-regular"]
    assert assess(assignment, f"regex: {regex}").status == "correct"
    assert assess(assignment, fooling("0^n", "1^i")).score == 0


def test_nothing_that_students_get_tells_which_it_is(made):
    both = [made(each, EITHER, prompt="") for each in (EQUAL, {"contains": "01"})]
    assert answers_template(both[0]) == answers_template(both[1])
    assert [each.problems[0].self_check("salt") for each in both] == [None, None]


@pytest.mark.parametrize("level", ["verdict", "counterexample", "hint"])
@pytest.mark.parametrize("credit", ["partial", "all_or_nothing"])
@pytest.mark.parametrize(
    "text",
    [
        "regex: (0|1)*",
        "regex: 1",
        "regex: (1|00)*1",
        "start: Q\nstates: [q, r]\naccept: [r]\ntransitions: {q: {1: r}}",
        fooling("1^n", "1^i"),
        fooling("0^n", "0^i"),
        pumping("1^p 0^p", 2),
    ],
)
def test_a_zero_reads_the_same_whether_or_not_the_language_is_regular(course, level, credit, text):
    bounded = {"regex": "|".join("0" * n + "1" * n for n in range(1, 12)) + "|()"}
    both = [
        course.one(text, EITHER, each, alphabet="01", feedback=level, credit=credit)
        for each in (EQUAL, bounded)
    ]
    assert both[0].score == 0
    assert both[0].to_dict() == both[1].to_dict()


def test_a_regular_reference_is_graded_as_a_language_problem(made):
    found = [
        assess(made({"regex": "0(0|1)*0"}, kind), f"{blanks}regex: 0(0|1)+0")
        for kind, blanks in (("language", ""), (EITHER, "word:\npump:\n"))
    ]
    assert found[0].score == found[1].score > 0


@pytest.mark.parametrize(
    ("reference", "text", "score"),
    [
        (MORE, pumping("0^p 1^p", 0), 0),  # anyone may try this word
        (MORE, pumping("0^(p+1) 1^(p+1)", 0), 7),
        (EQUAL, pumping("0^p 1^p", 1), 0),
        ({"set": "0^n 1^m", "where": "n >= m"}, pumping("0^p 1^p", 2), 7),
        (EQUAL, pumping("0^(2p) 1^(2p)", 1), 7),
        (EQUAL, fooling("0^n", "0^i"), 0),
        (EQUAL, fooling("0^n", "1^i 0"), 7),
        (COUNTS, fooling("(00)^n", "(10)^i"), 0),
    ],
)
def test_a_near_proof_earns_credit_unless_it_is_a_stock_guess(made, reference, text, score):
    assert assess(made(reference), text).score == score


def test_failures_up_to_the_largest_constant_are_forgiven_and_no_more(made):
    late = made({"set": "0^n 1^n", "where": "n > 7"})
    assert assess(late, pumping("0^p 1^p", 2)).status == "correct"
    assert assess(late, pumping("0^(p-2) 1^(p-2)", 2)).status == "incorrect"
    assert "up to 42" in said(assess(made(EQUAL), fooling("0^(n+19)", "1^(i+19)")))


@pytest.mark.parametrize(
    ("text", "refuted"),
    [
        (fooling("0^n", "0^(40-i)"), "For i = 1 and j = 41,"),
        (pumping("0^(40p)", 2), "I split your string into x = ε, y = 0^40"),
    ],
)
def test_the_pigeonhole_gives_the_case_that_refutes_a_proof(made, text, refuted):
    assert refuted in said(assess(made({"regex": "(0{40})*"}, EITHER), text))


def test_the_method_can_be_insisted_on(made):
    result = assess(made(EQUAL, method="pumping"), fooling("0^n", "1^i"))
    assert (result.score, codes(result)[0]) == (0, "wrong-method")


@pytest.mark.parametrize(
    ("alphabet", "lines", "inside", "outside"),
    [
        ("01", ["set: w", "where: #0(w) < 2 #1(w)  # few"], "01", "001"),
        ("01", ["set: w  # any", "where: |w| > 2 #1(w) # few"], "001", "011"),
        ("'01#'", ["set: x # y", "where: |x| = |y|"], "0#1", "0"),
    ],
)
def test_a_hash_is_not_lost_as_a_comment(tmp_path, alphabet, lines, inside, outside):
    head = f"alphabet: {alphabet}\nproblems:\n- id: p\n  type: nonregular\n  reference:\n"
    (tmp_path / "a.yaml").write_text(head + "".join(f"    {line}\n" for line in lines))
    target = grader.load_assignment(tmp_path / "a.yaml").problems[0].target
    assert target.has(inside, Budget())
    assert not target.has(outside, Budget())


def test_other_types_refuse_a_pattern(made):
    with pytest.raises(GraderError, match="only be the reference of a nonregular"):
        made(EQUAL, "dfa")


@pytest.mark.parametrize("word", ["(01)^p 1^p", "(^p )^p", "s = 1^p=0+1^p", "w = 0^p1^p ∈ L"])
def test_lint_takes_a_pumping_answer_for_a_proof(tmp_path, word):
    (tmp_path / "p.yaml").write_text(pumping(word, 2))
    (found,) = lint(tmp_path / "p.yaml", Reading())
    assert found.summary == "a proof by the pumping lemma"


def test_guessing_earns_little_and_a_slip_keeps_most():
    rng, guessed, slipped = random.Random(0), [], []
    for each in TOPIC.problems:
        alone = replace(TOPIC, problems=(each,))
        guessed += shares(alone, each, [document for _, document in lazy(each, rng)])
        slipped += shares(alone, each, slips(each, rng))
    assert mean(guessed) < 0.12
    assert mean(slipped) > 0.5


@pytest.mark.parametrize("name", ["a tower of exponents", "a tower of constants", "deep nesting"])
def test_what_cannot_be_checked_is_too_large(course, name):
    stated, text = OVERSIZED[name]()
    assert assess(course.assignment(stated), text).status == "too_large"
