"""Proofs and references as books print them, and what is said where they cannot be read."""

import random
import re

import pytest

import grader
from grader.errors import GraderError
from grader.limits import Budget
from grader.problems.languages.patterns import spelled_arithmetic
from tests.large.nonregular import COUNTS, EQUAL
from tests.problems.types.test_nonregular import MORE, fooling, pumping
from tests.support import assess, codes, command, problem, said, words

FEWER = {"set": "0^n 1^m", "where": "n < m"}
UNEQUAL = {"set": "0^n 1^m", "where": "n != m"}
SUMS = {"set": "u+v=w", "where": "bin(u) + bin(v) = bin(w)"}


@pytest.fixture
def made(course):
    def make(reference, alphabet="01", kind="nonregular"):
        stated = problem("p", kind, None, alphabet=list(alphabet), prompt="Decide.")
        return course.assignment({**stated, "reference": reference}, format=2)

    return make


RIGHT = [
    (EQUAL, pumping(r"$s = \mathtt{0}^{k}\mathtt{1}^{k} \in L$.", "$j = 3$")),
    (EQUAL, pumping("Let ω := 0ᴺ1ᴺ = xyz", "xy⁰z = xz = 0^{N-|y|}1^N ∉ L")),
    (EQUAL, pumping(r"w_p = 0^{n_0}1^{n_0}", r"uv^3w \not\in L_{01}")),
    (EQUAL, pumping(r"\textbf{\texttt{0}}^p\hspace{1em}1^p\phantom{0}", "x y y y z")),
    (EQUAL, pumping("0^p1^p, p ≥ 1", "xy^kz with k = 4")),
    (EQUAL, pumping("0^p1^p", "yx^2z")),
    (EQUAL, pumping("w = 0^p1^p ∈ L, with |w| = 2p ≥ p", "2")),
    (EQUAL, pumping("0^p1^p", "k > 1")),
    (EQUAL, pumping("0^p1^p", "xy^{p+1}z")),
    (EQUAL, pumping("z = 0^p1^p", "|z| + 1")),
    (EQUAL, pumping(r"0^{\max(p, 3)}1^{\max\{3, p\}}", "uw")),
    (EQUAL, pumping(r"0^{\lfloor\frac{4p}{3}\rfloor}1^floor(4p/3)", "2")),
    (MORE, pumping("0^{p+1}1^p", "xy^{0}z")),
    (FEWER, pumping("0^p1^{p+1}", "x(y)^2z")),
    (UNEQUAL, pumping("0^p1^{p+p!}", r"uv^{1+\frac{p!}{|v|}}w")),
    (UNEQUAL, pumping("0^p1^{p+p!}", "xy^iz, where i = p!/β + 1 and β = |y|")),
    (EQUAL, pumping("0^p1^p", "xy^4z ∉ {0^n 1^n}")),
    (UNEQUAL, pumping("0^p1^{p+p!}", "i = p!/|v| + 1")),
    ({"set": "0^(n^2)"}, pumping(r"0^{\lceil\sqrt{p^2+1}\rceil^2}", "xyyz")),
    (EQUAL, fooling(r"S = \left\{ 0^k \mid k \in \mathbb{N} \right\}", "w = 1^k")),
    (EQUAL, fooling(r"F = \mathtt{0}^{*} = \{\mathtt{0}^n : n\ge0\}", r"z_{ij} = \mathtt{1}^j")),
    (EQUAL, fooling("0^+", "1^i, where i ≠ j")),
    (EQUAL, fooling("0^n for n > 0", "1^m")),
    (EQUAL, fooling("{0^n : n is odd}", "1^i")),
    (EQUAL, fooling("{0^n : n is odd}", "1^(2i+1)")),
    (EQUAL, fooling("{0^n | n ≡ 2 (mod 3), n ≠ 5}", "1^j")),
    (EQUAL, fooling("{0^(n-7) : n ≥ 7}", "1^(i-7)")),
    (FEWER, fooling("0^n", "1^m")),  # right only where m is the larger
    (FEWER, fooling("0^n", "1^i, i > j")),
    (FEWER, fooling("0^n", "1^t, s < t")),
    (MORE, fooling("0^n", "1^min(i,j)")),
    (COUNTS, fooling("0^n", "0^{|i-j|} 1^j")),
]


@pytest.mark.parametrize(("reference", "text"), RIGHT)
def test_a_right_proof_as_a_book_prints_it(made, reference, text):
    result = assess(made(reference), text)
    assert result.status == "correct", said(result)


@pytest.mark.parametrize(
    ("text", "same"),
    [
        (pumping("s = 0^{p+1}1^p", "xyyz"), pumping("0^(p+1) 1^p", 2)),
        (pumping("0^{p+1}1^p", "xyz"), pumping("0^(p+1) 1^p", 1)),
        (pumping("0^p1^p ∈ L", "uw"), pumping("0^p 1^p", 0)),
        (fooling("F = {0^n : n ∈ ℕ}", "z = 1^j"), fooling("0^n", "1^j")),
    ],
)
def test_dress_does_not_mend_a_wrong_proof(made, text, same):
    dressed, plain = (assess(made(MORE), each) for each in (text, same))
    assert (dressed.status, dressed.score, said(dressed)) == ("incorrect", plain.score, said(plain))


@pytest.mark.parametrize("word", ["1^p+0=1^p", "s = 1^p + 0 = 1^p", "s=1^p+1^p=1^p0"])
def test_where_equals_is_a_symbol(made, word):
    assert assess(made(SUMS, "01+="), pumping(word, "i = 2")).status == "correct"


def test_a_name_may_be_a_symbol_and_a_bar_may_be_one(made):
    assert assess(made({"set": "s^n t^n"}, "st"), pumping("s = s^p t^p", 2)).status == "correct"
    barred = made({"set": "{0^n|0^n : n > 0}"}, "0|")
    assert assess(barred, fooling("{0^n| | n > 1}", "0^i")).status == "correct"


def test_a_set_is_checked_from_where_it_starts(made):
    result = assess(made(EQUAL), fooling("{0^(n-20) : n >= 20}", "1^(i-20)"))
    assert said(result) == "Checked for all i < j from 20 up to 82."
    wrong = assess(made(EQUAL), fooling("{0^n : n >= 9}", "0^i"))
    assert "For i = 9 and j = 10," in said(wrong)


@pytest.mark.parametrize("kind", ["nonregular", "regular-or-not"])
@pytest.mark.parametrize(
    "members",
    ["{0^n : 1 ≤ n ≤ 500}", "{0^n | n < 10^9}", "{0^n : n = 4}", "{0^n : 2n mod 4 = 1}"],
)
def test_a_finite_set_proves_nothing(made, kind, members):
    result = assess(made(EQUAL, kind=kind), fooling(members, "1^i"))
    assert (result.status, result.score) == ("incorrect", 0)
    assert "finite-set" in codes(result)


@pytest.mark.parametrize(
    "text",
    [
        fooling("{0^(n mod 40) : n >= 40}", "1^(i mod 40)"),
        fooling("0^min(n, 60)", "1^min(i, 60)"),
        fooling("0^(n mod bin(111111))", "1^(i mod bin(111111))"),
        pumping("0^floor(9 sqrt(p)) 1^floor(9 sqrt(p))", 2),
    ],
)
def test_a_function_cannot_hide_a_constant_from_the_bound(made, text):
    assert assess(made(EQUAL), text).status in ("incorrect", "too_large")


def test_other_letters_in_a_suffix_are_said_back(made):
    result = assess(made(FEWER), fooling("0^n", "1^m, m < n"))
    assert result.status == "incorrect"
    assert "read as the set 0^n with the suffix 1^i, for i < j" in said(result)


@pytest.mark.parametrize(
    ("text", "cause", "pointed"),
    [
        (pumping("0^{log(p)}1^p", 2), "not a function that we know", "log"),
        (pumping("0^(f(p))1^p", 2), "not a function that we know", "f"),
        (pumping("0^{prime}", 2), "not a name that we know", "prime"),
        (pumping(r"0^p \qed 1^p", 2), "not a LaTeX command that we know", r"\qed"),
        (pumping(r"0^p \overline{0}^p", 2), "no meaning that we can check", r"\overline"),
        (pumping("0^{½p}", 2), "a number is expected", "½"),
        (pumping("0p1p", 2), 'needs a "^"', "p"),
        (pumping("0^p 1^q", 2), "only p may vary", "q"),
        (pumping("0^p1^p = 1^p0^p", 2), "two sides", "="),
        (pumping("0^p1^p, p < 9", 2), "your opponent chooses p", "0^p1^p, p < 9"),
        (pumping("some zeros then as many ones", 2), "sentence", "some zeros then as many ones"),
        (pumping("0^p1^p", "pump it down"), "sentence", "pump it down"),
        (pumping("0^p1^p", "xy^iz"), "say which number i is", "i"),
        (pumping("0^p1^p", "xy"), "then copies of y, then z", "xy"),
        (pumping("0^p1^p", "x^2yz"), "then copies of y, then z", "x^2yz"),
        (pumping("0^p1^p", "uv^2xy^2z"), "context-free", "u"),
        (pumping("0^p1^p", "xz = xyyz"), "not the same pump", "="),
        (fooling("F = {0, 00, ...}", "1^i"), "dots", "..."),
        (fooling("0*1*", "1^i"), "only one may vary", "0*1*"),
        (fooling("{0^n : n^2 > 5n}", "1^i"), "infinitely many", "{0^n : n^2 > 5n}"),
        (fooling("0^n", "1^(i+j+n)"), "two letters", "n"),
        (fooling("0^n", "1^(2t)"), "stands for nothing", "t"),
        (fooling("0^n", "1^i, j = i + 1"), "any two members", "1^i, j = i + 1"),
    ],
)
def test_one_message_names_the_cause_and_shows_a_line(made, text, cause, pointed):
    result = assess(made(EQUAL), text)
    (message,) = result.messages
    place = message.place
    assert result.status == "invalid"
    assert cause in message.text
    assert place.source[place.column - 1 :][: place.width] == pointed
    key, sample = re.search(r'right form is "(\w+): (.*)"', message.text).groups()
    assert place.source.startswith(key)
    assert key == "pump" or not {"0", "1"} & set(sample)


def test_the_sample_lines_can_be_read(made):
    samples = {}
    for text in (pumping("?", 2), pumping("0", "?"), fooling("?", "1"), fooling("0", "?")):
        samples.update([re.search(r'"(\w+): (.*)"$', said(assess(made(EQUAL), text))).groups()])
    other = made({"set": "c^n d^n"}, "cd")
    assert assess(other, pumping(samples["word"], samples["pump"])).status == "incorrect"
    assert assess(other, fooling(samples["fooling_set"], samples["suffix"])).status == "incorrect"


@pytest.mark.parametrize("seed", range(4))
def test_an_unknown_command_never_gives_a_silent_wrong_grade(made, seed):
    rng, assignments, refused = random.Random(seed), {}, 0
    for _ in range(60):
        reference, text = rng.choice(RIGHT)
        lines = text.splitlines()
        row = rng.randrange(2)
        key, _, value = lines[row].partition(": ")
        at = rng.randint(0, len(value))
        name = "".join(rng.choices("ijknpwxyz", k=rng.randint(1, 5)))
        unknown = rng.choice([r"\{} ", r"\{}{{}}", r"\{}{{1}}", r"\{}"]).format(name)
        lines[row] = f"{key}: {value[:at]}{unknown}{value[at:]}"
        if str(reference) not in assignments:
            assignments[str(reference)] = made(reference)
        result = assess(assignments[str(reference)], "\n".join(lines))
        assert result.status in ("correct", "invalid"), lines
        refused += "not a LaTeX command" in said(result)
    assert refused > 30


def blocks(holds):
    def has(word):
        match = re.fullmatch("(0*)(1*)", word)
        return bool(match) and holds(*map(len, match.groups()))

    return has


@pytest.mark.parametrize(
    ("lines", "has"),
    [
        ("L = {0^n 1^m : n > m ≥ 1}", blocks(lambda n, m: n > m >= 1)),
        (r"$\{0^n1^n \mid n \in \mathbb{Z}^+\}$", blocks(lambda n, m: n == m > 0)),
        ("{ww : w ∈ 0*}", blocks(lambda n, m: n % 2 == 0 == m)),
        ("{0^k 1 | for some number k}", blocks(lambda n, m: m == 1)),
        ("{0^n 1^n | n >= 2}", blocks(lambda n, m: n == m >= 2)),
        ("{0^n 1^n : n >= 2}", blocks(lambda n, m: n == m >= 2)),
        ("\n    set: {0^n 1^m : n, m ∈ ℕ, n ≠ m}", blocks(lambda n, m: n != m)),
        ("\n    set: L_1 = {0^n 1^m | n > 1}\n    where: m < n", blocks(lambda n, m: 1 < n > m)),
        ("\n    set: L = {w ∈ {0,1}* : #0(w) > #1(w)}", lambda w: w.count("0") > w.count("1")),
        ("\n    any_of:\n    - A = {0^n 1^m: n > m}", blocks(lambda n, m: n > m)),
        ("\n    not: PAL = {w ∈ Σ^+ | w = w^R}", lambda w: not w or w != w[::-1]),
    ],
)
def test_a_reference_as_a_set(tmp_path, lines, has):
    head = "alphabet: '01'\nproblems:\n- id: p\n  type: nonregular\n  reference: "
    (tmp_path / "a.yaml").write_text(f"{head}{lines}\n", encoding="utf-8")
    target = grader.load_assignment(tmp_path / "a.yaml").problems[0].target
    assert all(target.has(word, Budget()) == has(word) for word in words(6, "01"))


def test_an_equation_between_words_needs_its_signs_in_the_alphabet(made):
    with pytest.raises(GraderError, match=r'strings have no "\+".*bin\(x\)'):
        made({"set": "x 2 y 2 z", "where": "x = y + z"}, "012")


def test_check_warns_of_arithmetic_that_is_only_spelled(made):
    spelled = made({"set": "x=y+z", "where": "x = y + z"}, "01+=")
    assert next(spelled.problems[0].warnings()).code == "compares-words"
    assert spelled.problems[0].overview()[0] == (
        'x, then "=", then y, then "+", then z, where the string x is the string y followed by "+" and z'
    )
    assert not list(spelled_arithmetic(made(SUMS, "01+=").problems[0].target))


def test_check_reads_a_combination_back(course):
    reference = {"all_of": [MORE, {"not": EQUAL}, {"contains": "11"}]}
    stated = problem("p", "regular-or-not", reference, alphabet="01", prompt="Decide.")
    assert (
        "  the strings in all of these:\n"
        '    n copies of "0", then m copies of "1", where n is more than m\n'
        "    the strings in none of these:\n"
        '      n copies of "0", then n copies of "1"\n'
        '    the strings that contain "11"\n'
    ) in command("check", course.path(stated)).output
