"""Each form of language, held to a plain definition."""

import itertools
import random
import re

import pytest
from jsonschema import Draft7Validator

import grader
from grader.grading.assignment.schema import load_schema
from grader.problems.languages.reading import FORMS
from tests.support import command, problem, words


def reference(course, form, alphabet="ab"):
    return course.assignment(problem(reference=form, alphabet=alphabet)).problems[0].reference


def random_test(rng):
    """The keys of a test, and the test itself."""
    low, mod = rng.randint(0, 4), rng.randint(1, 4)
    high, rest = low + rng.randint(0, 9), rng.randrange(mod)
    return rng.choice(
        [
            ({"is": low}, lambda n: n == low),
            ({"is": "odd"}, lambda n: n % 2 == 1),
            ({"is": "even", "at_least": low}, lambda n: n % 2 == 0 and n >= low),
            ({"at_most": low}, lambda n: n <= low),
            ({"mod": mod}, lambda n: n % mod == 0),
            ({"mod": mod, "is": rest, "at_least": low}, lambda n: n % mod == rest and n >= low),
            (
                {"mod": mod, "at_least": low, "at_most": high},
                lambda n: n % mod == 0 and low <= n <= high,
            ),
        ]
    )


def random_forms(rng):
    """Forms over 0, 1 and 2, each with what it means."""
    keys, test = random_test(rng)
    x = "".join(rng.choices("001", k=rng.randint(1, 4)))
    some = ["".join(rng.choices("012", k=rng.randint(0, 3))) for _ in range(3)]
    n, first, base = rng.randint(1, 3), rng.randint(1, 4), rng.choice([2, 3, 10])
    weights = {"0": rng.randint(-2, 2), "1": rng.randint(-2, 2)}
    return [
        ({"contains": x}, lambda w: x in w),
        ({"starts_with": x}, lambda w: w.startswith(x)),
        ({"ends_with": x}, lambda w: w.endswith(x)),
        ({"subsequence": x}, lambda w: bool(re.search(".*".join(x), w))),
        ({"words": some}, lambda w: w in some),
        ({"length": keys}, lambda w: test(len(w))),
        ({"count": {"of": x, **keys}}, lambda w: test(len(re.findall(f"(?={x})", w)))),
        ({"runs": {"of": "0", **keys}}, lambda w: all(test(len(r)) for r in re.findall("0+", w))),
        ({"at": {"position": n, "is": "1"}}, lambda w: w[n - 1 : n] == "1"),
        ({"at": {"position": -n, "is": "1"}}, lambda w: len(w) >= n and w[-n] == "1"),
        ({"at": {"every": n, "is": "1"}}, lambda w: set(w[n - 1 :: n]) <= {"1"}),
        ({"at": {"every": n, "from": first, "is": "1"}}, lambda w: set(w[first - 1 :: n]) <= {"1"}),
        (
            {"number": {"base": base, **keys}},
            lambda w: not (base == 2 and "2" in w) and test(int(w or "0", base)),
        ),
        (
            {"balance": {"weights": weights, "within": n}},
            lambda w: all(abs(t) <= n for t in itertools.accumulate(weights.get(c, 0) for c in w)),
        ),
    ]


def operations(a, in_a, b, in_b):
    def in_star(w):
        return not w or any(in_a(w[:n]) and in_star(w[n:]) for n in range(1, len(w) + 1))

    return [
        ({"concat": [a, b]}, lambda w: any(in_a(w[:n]) and in_b(w[n:]) for n in range(len(w) + 1))),
        ({"star": a}, in_star),
        ({"all_of": [a, {"not": b}]}, lambda w: in_a(w) and not in_b(w)),
        ({"any_of": [{"reverse": a}, b]}, lambda w: in_a(w[::-1]) or in_b(w)),
    ]


@pytest.mark.parametrize("seed", range(25))
def test_each_form_is_its_plain_definition(course, seed):
    rng = random.Random(seed)
    forms = random_forms(rng)
    forms += operations(*rng.choice(forms), *rng.choice(forms))
    entries = [problem(f"p{n}", reference=form) for n, (form, _) in enumerate(forms)]
    trials = [
        *words(4, "012"),
        *("".join(rng.choices("0012", k=rng.randint(5, 11))) for _ in range(80)),
    ]
    for each, (form, holds) in zip(course.assignment(*entries, alphabet="012").problems, forms):
        assert [w for w in trials if each.reference.dfa.accepts(w) != holds(w)] == [], form


@pytest.mark.parametrize(
    ("form", "english"),
    [
        ({"contains": "aba"}, 'contain "aba"'),
        ({"length": 3}, "have exactly 3 symbols"),
        ({"not": {"length": "even"}}, "have an odd number of symbols"),
        ({"not": {"count": {"of": "a", "at_least": 2}}}, 'have at most 1 "a"'),
        (
            {"count": {"of": "aa", "mod": 3, "is": 1}},
            'have a number of occurrences of "aa" that is 1 more than a multiple of 3 (overlaps count)',
        ),
        ({"at": {"position": -3, "is": "b"}}, 'have "b" as the third symbol from the end'),
        ({"not": {"runs": {"of": "a", "is": "odd"}}}, 'have a run of "a"s whose length is not odd'),
        (
            {"not": {"all_of": [{"starts_with": "a"}, {"ends_with": "b"}]}},
            'do not start with "a", or do not end in "b"',
        ),
        (
            {
                "all_of": [
                    {"any_of": [{"contains": "aa"}, {"words": [""]}]},
                    {"length": {"at_most": 5}},
                ]
            },
            '(contain "aa" or are empty) and have at most 5 symbols',
        ),
        (
            {"star": {"words": ["ab", "b"]}},
            'consist of zero or more parts, each of which is one of "ab" and "b"',
        ),
    ],
)
def test_a_described_language_words_its_own_prompt(course, form, english):
    (each,) = course.assignment(problem(reference=form)).problems
    assert each.default_prompt() == f"The language is the strings that {english}."


def test_no_prompt_gives_a_regex_away(course):
    form = {"all_of": [{"contains": "a"}, {"regex": "(ab)*"}]}
    assert course.assignment(problem(reference=form)).problems[0].default_prompt() == ""


def test_forms_work_over_all_of_unicode(course):
    language = reference(course, {"all_of": [{"contains": "é"}, {"length": 2}]}, "unicode").language
    assert [language.accepts(word) for word in ("é😀", "e😀", "é")] == [True, False, False]


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({"contain": "a"}, 'did you mean "contains"'),
        ({"startswith": "a"}, 'did you mean "starts_with"'),
        ({"union": []}, 'did you mean "any_of"'),
        ({"palindrome": "a"}, 'a language is "regex", "grammar"'),
        ({"contains": "a", "length": 2}, 'join several with "all_of"'),
        ({"contains": "c"}, "not in the alphabet"),
        ({"count": "a"}, "as in {of: a, is: even}"),
        ({"count": {"of": "a"}}, 'needs "is"'),
        ({"count": {"of": "a", "atleast": 1}}, 'did you mean "at_least"'),
        ({"length": {"mod": 3, "is": 3}}, "less than mod"),
        ({"length": {"mod": 0}}, "at least 1"),
        ({"length": "long"}, "a number, even or odd"),
        ({"runs": {"of": "ab", "is": 1}}, "one symbol"),
        ({"at": {"position": 0, "is": "a"}}, "count from 1"),
        ({"number": {"base": 2, "mod": 3}}, "no digit of base 2"),
        ({"length": {"mod": 1000000000}}, "limit: dfa_states"),
        ({"at": {"position": -1000000000, "is": "a"}}, "limit: states"),
        ({"balance": {"weights": {"a": 1}, "within": 10**12}}, "limit: dfa_states"),
    ],
)
def test_faults_are_named_and_located(course, form, cause):
    with pytest.raises(grader.GraderError) as refusal:
        reference(course, form)
    assert cause in str(refusal.value)
    assert refusal.value.messages[0].place.line > 5


def test_huge_forms_with_small_automata_get_a_verdict(course):
    far = {"at": {"position": -60, "is": "a"}}
    assert course.one("regex: (a|b)*a(a|b){59}", "regex", far).status == "correct"
    assert course.one("regex: (a|b)*a(a|b){58}", "regex", far).status == "incorrect"
    big = reference(course, {"number": {"base": 2, "at_least": 10**15}}, "01").language
    assert [big.accepts(f"00{n:b}") for n in (10**15 - 1, 10**15)] == [False, True]
    assert (
        command("check", course.path(problem(reference={"length": {"mod": 10**9}}))).exit_code == 2
    )


def test_check_reads_each_reference_back(course):
    forms = [{"ends_with": "ab"}, "(b|ab*a)*", {"star": {"regex": "ab|bba"}}]
    printed = command(
        "check", course.path(*(problem(f"p{n}", reference=f) for n, f in enumerate(forms)))
    ).stdout
    for english in ('end in "ab"', 'have an even number of "a"s', "each of which matches ab|bba"):
        assert english in printed


def test_the_schema_knows_every_form():
    schema = load_schema("assignment")
    assert set(FORMS) <= schema["definitions"]["language"]["properties"].keys()
    for form, _ in random_forms(random.Random(0)):
        Draft7Validator(schema).validate(
            {"problems": [problem(reference=form, given=[form, form])]}
        )


def test_only_format_2_words_a_missing_prompt(course):
    entry = problem(reference={"contains": "ab"})
    texts = [course.assignment(entry, format=n).problems[0].question.text for n in (1, 2)]
    assert texts == ["", 'The language is the strings that contain "ab".']
