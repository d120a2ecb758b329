"""Each statement is read back from its English, and held to the words themselves."""

import random
import re

import pytest

from grader.theory.automata.nfa import from_dfa
from tests.problems.credit.test_repair import damaged
from tests.support import (
    as_yaml,
    assess,
    canonical_of,
    canonical_regex,
    problem,
    random_regex,
    words,
)

REFERENCES = [
    "(a|b)*aba(a|b)*",
    "(a|b)*abb",
    "(b|ab*a)*",
    "a*b*a*",
    "(ab|ba)*",
    "(a|b)*a(a|b)",
    "b*ab*ab*",
    "(ab)*",
]
WORDS = list(words(10))
PLACES = {"second": 2, "third": 3, "fourth": 4}


def amount(text):
    if text in ("an even number of", "an odd number of"):
        return lambda n: n % 2 == ("odd" in text)
    if found := re.fullmatch(r"(?:(\d) more than )?a multiple of (\d)", text):
        return lambda n: n % int(found[2]) == int(found[1] or 0)
    if text in ("even", "odd"):
        return lambda n: n % 2 == (text == "odd")
    how, bound = re.fullmatch(r"(at least|at most|exactly) (\d+)", text).groups()
    return {
        "at least": int(bound).__le__,
        "at most": int(bound).__ge__,
        "exactly": int(bound).__eq__,
    }[how]


def counter(text):
    found = re.search(r'"(\w+)"', text)
    return (lambda w: len(re.findall(f"(?={found[1]})", w))) if found else len


THINGS = r'(symbols?|"\w"s?|occurrences? of "\w+")'
MEANINGS = [
    (r"(?:is|are) empty", lambda: lambda w: not w),
    (r"(?:is|are) not empty", lambda: bool),
    (r"(?:do|does) not (.*)", lambda rest: lambda w, f=None: not meaning(rest)(w)),
    (r'starts? with "(\w+)"', lambda x: lambda w: w.startswith(x)),
    (r'ends? in "(\w+)"', lambda x: lambda w: w.endswith(x)),
    (r'contains? "(\w+)"', lambda x: lambda w: x in w),
    (r'contains? "(\w+)" as a subsequence', lambda x: lambda w: bool(re.search(".*".join(x), w))),
    (r'ha\w+ "(\w)" as the (\w+) symbol', lambda c, n: lambda w: w[PLACES[n] - 1 :][:1] == c),
    (
        r'ha\w+ "(\w)" as the (\w+) symbol from the end',
        lambda c, n: lambda w: w[::-1][PLACES[n] - 1 :][:1] == c,
    ),
    (
        r'ha\w+ "(\w)" at every (\w+) position',
        lambda c, n: lambda w: set(w[n == "even" :: 2]) <= {c},
    ),
    (
        r'ha\w+ another symbol than "(\w)" at some (\w+) position',
        lambda c, n: lambda w: bool(set(w[n == "even" :: 2]) - {c}),
    ),
    (
        r'ha\w+ "(\w)"s only in runs whose length is (.*)',
        lambda c, t: lambda w: all(amount(t)(len(r)) for r in re.findall(f"{c}+", w)),
    ),
    (
        r'ha\w+ a run of "(\w)"s whose length is not (.*)',
        lambda c, t: lambda w: not all(amount(t)(len(r)) for r in re.findall(f"{c}+", w)),
    ),
    (rf"ha\w+ a number of {THINGS} that is (.*)", lambda x, t: lambda w: amount(t)(counter(x)(w))),
    (rf"ha\w+ (.*?) {THINGS}", lambda t, x: lambda w: amount(t)(counter(x)(w))),
]


def meaning(text):
    text = text.replace(" (overlaps count)", "")
    for sign, join in ((" and ", all), (" or ", any)):
        if sign in text:
            parts = [meaning(part.rstrip(",")) for part in text.split(sign)]
            return lambda w: join(part(w) for part in parts)
    pattern, make = next(each for each in MEANINGS if re.fullmatch(each[0], text))
    return make(*re.fullmatch(pattern, text).groups())


def holds(text, mine, right):
    """`mine` and `right` are the sets of short words that each accepts."""
    missing, extra = right - mine, mine - right

    def those(clause):
        return set(filter(meaning(clause), WORDS))

    def is_telling(some):
        """Most short words fail the condition, and so do some that are rightly in and out."""
        short = [word for word in WORDS if len(word) <= 8]
        is_rare = 2 * len(some.intersection(short)) <= len(short)
        return is_rare and mine & right - some and set(WORDS) - mine - right - some

    text, _, nothing_else = text.partition(", and is otherwise right")
    is_all = nothing_else == "."
    text = text.rstrip(".")
    if found := re.fullmatch("accepts exactly the strings that (.*)", text):
        return mine == those(found[1])
    if found := re.fullmatch("rejects every string of the language that (.*)", text):
        some = those(found[1]) & right
        return some and some <= missing and (not is_all or some == mine ^ right)
    if found := re.fullmatch(
        "accepts every string that (.*), even those outside the language", text
    ):
        some = those(found[1]) - right
        return some and those(found[1]) <= mine and (not is_all or some == mine ^ right)
    if found := re.fullmatch("goes wrong only on strings that (.*)", text):
        return mine ^ right <= those(found[1]) and is_telling(those(found[1]))
    if found := re.fullmatch("wrongly (rejects|accepts) a string only if it (.*)", text):
        errors = missing if found[1] == "rejects" else extra
        return errors and errors <= those(found[2]) and is_telling(those(found[2]))
    if found := re.fullmatch("is wrong only on (.*)", text):
        return mine ^ right == set(
            re.findall(r'"(\w*)"', found[1].replace("the empty string", '""'))
        )
    if text == "accepts no string of the language":
        return not mine & right
    plain = {
        "accepts every string": set(WORDS),
        "accepts no string": set(),
        "is the complement": set(WORDS) - right,
    }
    return mine == plain[text.partition(":")[0]]


@pytest.mark.parametrize("reference", REFERENCES)
def test_most_wrong_answers_are_described_and_every_statement_is_true(course, reference):
    rng, dfa = random.Random(reference), canonical_regex(reference)
    assignment = course.assignment(problem(kind="language", reference=reference))
    machines = [damaged(rng, from_dfa(dfa), rng.randint(1, 2), True) for _ in range(14)]
    answers = [(as_yaml(nfa), canonical_of(nfa)) for nfa in machines]
    answers += [
        (f"regex: {text}", canonical_regex(text))
        for text in (random_regex(rng, 12) for _ in range(7))
    ]
    right, described = set(filter(dfa.accepts, WORDS)), []
    for text, language in answers:
        if language != dfa:
            found = [m.text for m in assess(assignment, text).messages if m.code == "described"]
            described.append(bool(found))
            for statement in found:
                assert holds(
                    statement.split(" ", 2)[2], set(filter(language.accepts, WORDS)), right
                ), statement
    assert sum(described) >= 2 / 3 * len(described)


@pytest.mark.parametrize(
    ("text", "reference", "alphabet", "statement"),
    [
        ("(a|b)*aba", "(a|b)*aba(a|b)*", "ab", 'accepts exactly the strings that end in "aba"'),
        (
            "a(a|b)*b",
            "(a|b)*b",
            "ab",
            'accepts exactly the strings that start with "a" and end in "b"',
        ),
        (
            "(ab(ab|ba)*)?",
            "(ab|ba)*",
            "ab",
            'rejects every string of the language that starts with "b", and is otherwise right',
        ),
        (
            "[a-y][a-z]*",
            "[a-z]+",
            "ascii",
            'rejects every string of the language that starts with "z", and is otherwise right',
        ),
    ],
)
def test_the_statement_that_says_most_is_chosen(course, text, reference, alphabet, statement):
    result = course.one(f"regex: '{text}'", "regex", reference, alphabet=alphabet)
    assert [m.text for m in result.messages if m.code == "described"] == [
        f"Your regex {statement}."
    ]
    assert not {"observation", "prefix"} & {m.code for m in result.messages}


def test_what_only_short_words_suggest_is_not_said(course):
    result = course.one("regex: (a|b)*a|b{12}", "regex", "(a|b)*ab")
    assert not any("exactly" in message.text for message in result.messages)


def described(course, text, reference):
    result = course.one(f"regex: {text}", "regex", reference)
    return " ".join(message.text for message in result.messages if message.code == "described")


@pytest.mark.parametrize("reference", ["(ab)*", "(a|b)b*", "(b|aa)*", "a*b*"])
def test_a_claim_about_every_word_holds_inside_the_language_too(course, reference):
    rng, right = random.Random(reference), set(filter(canonical_regex(reference).accepts, WORDS))
    for text in ["b+(ab)*", "a+b?", *(random_regex(rng, 10) for _ in range(30))]:
        if statement := described(course, text, reference):
            mine = set(filter(canonical_regex(text).accepts, WORDS))
            assert holds(statement.split(" ", 2)[2], mine, right), (text, statement)


def test_a_statement_about_the_counterexample_is_preferred(course):
    # It also rejects the many words that end in "bb", but "aa" is the word that is shown.
    statement = described(course, "(a|b)*(aa|ab)|aab(a|b)*a", "(a|b)*(ab|bb)")
    assert statement.startswith('Your regex accepts every string that ends in "aa"')
