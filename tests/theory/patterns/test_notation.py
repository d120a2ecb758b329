"""What a pattern's functions, sets and runs of letters mean, and how they are said back."""

import math

import pytest

from grader.errors import GraderError
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.theory.patterns.english import in_english
from grader.theory.patterns.parser import Parser
from grader.theory.patterns.printer import show
from grader.theory.patterns.progressions import Progression, progression
from grader.theory.patterns.terms import Word
from tests.support import words
from tests.theory.patterns.test_patterns import BITS, members, pattern


@pytest.mark.parametrize(
    ("text", "where", "holds"),
    [
        ("0^n 1^m", "m = sqrt(n)", lambda n, m: m * m == n),
        ("0^n 1^m", r"m \ne \sqrt n", lambda n, m: m * m != n),
        ("0^n 1^m", "m < √n", lambda n, m: m * m < n),
        ("0^n 1^m", "m - 2 = sqrt(n)", lambda n, m: m >= 2 and (m - 2) ** 2 == n),
        ("0^n 1^m", "sqrt(n) + sqrt(m) = sqrt(18)", lambda n, m: {n, m} in ({2, 8}, {0, 18})),
        ("0^n 1^m", "m = ⌊√n⌋", lambda n, m: m == math.isqrt(n)),
        ("0^n 1^m", r"m = \left\lceil \dfrac{n}{3} \right\rceil", lambda n, m: m == -(-n // 3)),
        ("0^n 1^m", r"m = \frac12 n", lambda n, m: 2 * m == n),
        ("0^n 1^m", "|n - m| <= 2", lambda n, m: abs(n - m) <= 2),
        ("0^n 1^m", "abs(n - 2m) = 1", lambda n, m: abs(n - 2 * m) == 1),
        ("0^n 1^m", r"\gcd(n, m) = 1", lambda n, m: math.gcd(n, m) == 1),
        ("0^n 1^m", "max(n, m, 4) = 2min(n, m)", lambda n, m: max(n, m, 4) == 2 * min(n, m)),
        ("0^n 1^m", r"n \not\equiv m \pmod{3}", lambda n, m: (n - m) % 3 != 0),
        ("0^n 1^m", "n is even and (m is not even)", lambda n, m: n % 2 == 0 and m % 2 == 1),
        ("0^n 1^m", "if n = 1 then m > 2", lambda n, m: n != 1 or m > 2),
        ("0^n 1^m", "n = km for some k > 1", lambda n, m: any(n == k * m for k in range(2, 20))),
        ("0^n 1^m", "n = k(m+1)", lambda n, m: n % (m + 1) == 0),
        ("0^(ab) 1", "a > 1, b > 1", lambda n, m: m == 1 and n in (4, 6, 8, 9, 10, 12)),
        ("0^floor(k/2) 1^ceil(k/2)", "", lambda n, m: m - n in (0, 1)),
        ("0^sqrt(k) 1", "", lambda n, m: m == 1),
        ("0^(k/7) 1", "", lambda n, m: m == 1),
        ("0^min(a,b) 1^max(a,b)", "", lambda n, m: n <= m),
        ("0^+ 1^{*}", "", lambda n, m: n > 0),
    ],
)
def test_functions_in_exponents_and_conditions(text, where, holds):
    found = pattern(text, where)
    for n in range(13):
        for m in range(9):
            assert found.has("0" * n + "1" * m, Budget()) == holds(n, m), (n, m)


@pytest.mark.parametrize(
    ("text", "where", "has"),
    [
        ("w", "bin(w) mod 3 = 0", lambda w: int(w or "0", 2) % 3 == 0),
        ("w", "n_0(w) < n_{1}(w)", lambda w: w.count("0") < w.count("1")),
        ("w", "||w|_0 - |w|_{1}| > 1", lambda w: abs(w.count("0") - w.count("1")) > 1),
        ("x", "max(|x|, 3) = 3", lambda w: len(w) <= 3),
        ("w", "|w| is odd", lambda w: len(w) % 2 == 1),
        ("{x1y : x, y ∈ 0*, |x| = |y|}", "", lambda w: w == w[::-1] and w.count("1") == 1),
        ("{cwc | c ∈ {0, 1}, w ∈ (0+1)^+}", "", lambda w: len(w) > 2 and w[0] == w[-1]),
        ("w^Rw", "", lambda w: w == w[::-1] and len(w) % 2 == 0),
        ("wc(01)", "", lambda w: w.endswith("01")),
        ("w^r", "r = 2", lambda w: w == w[: len(w) // 2] * 2),
        ("abc", "|a| = |b| = |c|", lambda w: len(w) % 3 == 0),
        ("xy(01)", "x, y != ε", lambda w: len(w) > 3 and w.endswith("01")),
    ],
)
def test_conditions_on_words(text, where, has):
    assert members(pattern(text, where), 6) == set(filter(has, words(6, "01")))


@pytest.mark.parametrize(
    ("text", "where", "pointed"),
    [
        ("0^i 1^j", "j = foo(i)", "foo"),
        ("0^i 1^j", "j = f(i)", "f"),
        ("0^i 1^j", "j = g(i+1)", "g"),
        ("0^i 1^j", "j = φ(i)", "φ"),
        ("0^n 1^m", "m = log n", "log"),
        ("0^n 1^m", "m = ln(n)", "ln"),
        ("0^n 1^m", "m = sqrt n", "sqrt"),
        ("0^n 1^m", "m = prime", "prime"),
        ("0^n 1^m", r"m < \infty", r"\infty"),
        ("0^n 1^m", "m < ∞", "∞"),
        ("0^n 1^m", r"m = \sqrt[3]{n}", "["),
        ("0^n 1^m", "m = min(n)", "min"),
        ("0^n 1^m", "n - m = 3k, k ∈ ℤ", "ℤ"),
        ("0^n", "n is prime", "is prime"),
        ("w", "|v| > 2", "v"),
        ("w", "|w| = ε", "ε"),
        ("0^(log(n))", "", "log"),
        ("0^log(n)", "", "log"),
        ("0^f(n)", "", "f"),
        ("0^{prime}", "", "prime"),
        ("w rev(w)", "", "rev"),
        ("w h(w)", "", "h"),
        ("u u^r", "", "r"),
        ("w", "w = w^T", "T"),
        ("0^n 1^m", "m = sq n", "sq"),
        ("w ∈ A", "", "A"),
        ("wwR", "", "wwR"),
        ("palindrome", "", "palindrome"),
        ("0^n or 1^n", "", "or"),
        ("w = w^R", "", "="),
        ("w ½", "", "½"),
    ],
)
def test_what_is_not_understood_never_becomes_a_name(text, where, pointed):
    with pytest.raises(GraderError) as caught:
        pattern(text, where)
    assert (where or text)[caught.value.start : caught.value.end] == pointed


def test_digits_in_another_font_are_not_part_of_an_exponent():
    assert show(Parser(r"\mathtt{0}^2\mathtt{1}", BITS).word()) == "0^2 1"


@pytest.mark.parametrize("text", ["0^(2floor(n/2)) 1^(max(n, 3))", "w 0^(bin(w)+abs(n-1))"])
def test_functions_are_printed_as_they_are_read(text):
    assert show(Parser(text, BITS).word()) == text


@pytest.mark.parametrize(
    ("where", "found"),
    [
        ("n > 4", Progression(5)),
        ("3n - 7 >= 2n", Progression(7)),
        ("n != 3", Progression(4)),
        ("n < 2 or n > 8", Progression(9)),
        ("n mod 4 = 1 and n > 1", Progression(5, 4)),
        ("n is even and n mod 3 = 0", Progression(0, 6)),
        ("2n < n + 99", Progression(is_finite=True)),
        ("n mod 3 != 0", None),
        ("n = k^2", None),
        ("n = 2k", None),
        ("n > k", None),
        ("2^n > n", None),
    ],
)
def test_the_values_that_a_condition_leaves(where, found):
    assert progression(Parser(where, BITS).condition(Word()), "n") == found


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("ε", "the empty string"),
        ("w ab w^R", 'w, then "ab", then w reversed'),
        ("(a w)^(2n) b*", '2n copies of ("a" followed by w), then any number of copies of "b"'),
        ("a^n : n = k^2", 'n copies of "a", where n is k^2, for some number k'),
        ("w in {a}+", 'w, where the length of w is at least 1 and the number of "b" in w is 0'),
        (
            "w : w != ε, |w| < 9 or not 2|w| + 1 = 5",
            "w, where (the string w is not the empty string and the length of w is less than 9) or "
            "(it is false that (2 times the length of w) plus 1 is 5)",
        ),
    ],
)
def test_a_pattern_in_english(text, english):
    assert in_english(*Parser(text, CharSet.of("ab")).pattern()) == english


@pytest.mark.parametrize("shape", ["aba", "abba", "abcabc"])
def test_letters_that_repeat_are_word_variables(shape):
    assert pattern(shape, "").word == pattern(" ".join(shape), "").word
