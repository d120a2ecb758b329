import itertools
import random
import re

import pytest
import yaml

from tests.support import assess, codes, command, problem, random_regex, said, words

GIVEN = yaml.safe_load("""
start: q0
accept: [q2]
transitions:
  q0: {a: [q0, q1]}
  q1: {b: q2}
  q2: {ε: q0}
""")
TABLE = """\
start: A
accept: [C]
transitions:
  A: {a: B}
  B: {a: B, b: C}
  C: {a: B}
"""


def subset(course, text, names=("{q0}", "{q0,q1}", "{q0,q2}"), **more):
    text = text.translate(dict(zip(map(ord, "ABC"), names)))
    return course.one(text, "subset", None, given=GIVEN, **more)


@pytest.mark.parametrize(
    "names",
    [
        ("{q0}", "{q0,q1}", "{q0,q2}"),
        ('"{q0}"', '"{q1, q0}"', '"{ q0 , q2 }"'),
        ("[q0]", "[q0, q1]", "[q2, q0]"),
        ("q0", "q0q1", "q0q2"),
        ("q0", "q01", "q02"),
        ("q0", '"q0,q1"', '"q0,q2"'),
    ],
)
def test_sets_can_be_spelled_in_many_ways(course, names):
    assert subset(course, TABLE, names).status == "correct"


@pytest.mark.parametrize(
    "more",
    [
        "  A: {b: ∅}\n  ∅: {a: ∅, b: ∅}",
        "  A: {b: {}}\n  {}: {a: {}, b: {}}",
        "  A: {b: dead}",
        "  {q1}: {b: C}",
        "  {q1, q0}: {b: C}",
    ],
)
def test_the_empty_set_and_unreachable_rows_are_optional(course, more):
    assert subset(course, TABLE + more).status == "correct"


def test_a_lone_accepting_set_needs_no_list(course):
    assert subset(course, TABLE.replace("[C]", "C")).status == "correct"
    assert subset(course, TABLE.replace("[C]", "[q0, q2]")).status == "correct"


@pytest.mark.parametrize(
    ("old", "new", "line", "score"),
    [
        ("C: {a: B}", "C: {a: A}", 6, 7),
        ("C: {a: B}", "C: {}", 6, 7),
        ("accept: [C]", "accept: [B, C]", 5, 7),
        ("start: A", "start: C", 1, 7),
        ("C: {a: B}", "C: {a: B}\n  {q1}: {b: A}", 7, 7),
    ],
)
def test_the_first_wrong_row_is_located(course, old, new, line, score):
    result = subset(course, TABLE.replace(old, new))
    assert (result.status, result.score) == ("incorrect", score)
    assert result.messages[0].place.line == line


def test_the_right_language_under_other_names_is_not_the_construction(course):
    result = subset(course, TABLE, ("X", "Y", "Z"))
    assert result.status == "invalid"
    assert "not a set of the given states" in said(result)
    handed_back = course.one(yaml.safe_dump(GIVEN), "subset", None, given=GIVEN)
    assert handed_back.score == 0
    assert "This is what was given, which earns nothing." in said(handed_back)


@pytest.mark.parametrize(
    ("text", "status", "score"),
    [
        ("accepts: [010, 00]\nrejects: [01, '']", "correct", 10),
        ("Accept: 010, 00, 000\nReject: {ε, 1}", "correct", 10),
        ("accepts:\n  00\n  000\nrejects: [01 11]", "correct", 10),
        ("accepts: [0 1 0, 00]\nrejects:\n  0\n  1", "correct", 10),
        ("accepts: [00, 00]\nrejects: [1, 0]", "incorrect", 5),
        ("accepts: [00, 01]\nrejects: [1, 0]", "incorrect", 5),
        ("accepts: [00, 000, 01]\nrejects: [1, 0]", "incorrect", 6.6),
        ("accepts: [00, 000, 1, 0]\nrejects: [00, 000, 1, 0]", "incorrect", 0),
        ("accepts: [00, 000]", "incorrect", 0),
        ("accepts: [00, 02]\nrejects: [1, 0]", "invalid", 0),
        ("regex: 00", "invalid", 0),
    ],
)
def test_words(course, text, status, score):
    result = course.one(text, "words", "0(0|1)*0", alphabet="01", count=2)
    assert (result.status, result.score) == (status, score)


@pytest.mark.parametrize(
    ("text", "status", "score"),
    [
        ("word: abbabba", "correct", 10),
        ("abbabba", "correct", 10),
        ("word: abbabb", "incorrect", 2.5),
        ("word: ε", "incorrect", 0),
        ("word: [a, b]", "invalid", 0),
    ],
)
def test_counterexample(course, text, status, score):
    result = course.one(text, "counterexample", "a*|abbabba", given={"regex": "a*"})
    assert (result.status, result.score) == (status, score)
    assert "abbabba" not in said(result)


@pytest.mark.parametrize(
    ("text", "score", "part"),
    [
        ("classes: [(b|ab)*, (b|ab)*a, [ab]*aa[ab]*]", 10, ""),
        ("classes:\n  ok: (b|ab)*\n  wait: (b|ab)*a\n  dead: Σ*aaΣ*", 10, ""),
        ("classes: (b|ab)*, (b|ab)*a, Σ*a{2,3}Σ*", 10, ""),
        ("classes:\n  (b|ab)*\n  (b|ab)*a\n  Σ*aaΣ*", 10, ""),
        ("representatives: [b, ba, aab]", 10, ""),
        (
            "classes: [(b|ab)*, Σ*a|Σ*aaΣ*]",
            3.3,
            '"a" and "aa" are in one of your classes, but the suffix "b"',
        ),
        (
            "classes: [ε, (b|ab)+, (b|ab)*a, Σ*aaΣ*]",
            5,
            'The empty string and "b" belong to the same class',
        ),
        ("classes: [(b|ab)*, (b|ab)*a]", 6.6, '"aa" is in none'),
        ("classes: [(b|ab)*, (b|ab)*a, Σ*aaΣ*, ∅]", 7.5, "holds no string"),
        ("classes: [(b|ab)*, (b|ab)*a, Σ*aaΣ*, a]", 7.5, '"a" is in two'),
        ("representatives: [ε, a, abb]", 0, '"abb" belong to the same class'),
        ("representatives: [a]", 0, "A class is missing"),
    ],
)
def test_classes(course, text, score, part):
    result = course.one(text, "classes", "(b|ab)*")
    assert result.score == score
    assert part in said(result)


KEYWORDS = {"rules": [{"token": "IF", "regex": "if"}, {"token": "ID", "regex": "[a-z]+"}]}


def lexer(course, text, reference=KEYWORDS, **more):
    return course.one(text, "lexer", reference, alphabet="unicode", **more)


@pytest.mark.parametrize(
    "text",
    [
        "rules:\n- {token: IF, regex: (i)f}\n- {token: ID, regex: [a-z][a-z]*}",
        "rules:\n  IF: if\n  ID: [a-z]+",
        "rules:\n- ID: [a-hj-z][a-z]*|i([a-eg-z][a-z]*)?|if[a-z]+\n- IF: if",
        "start: s\naccept: {f: IF, x: ID}\ntransitions:\n  s: {i: i, a-z: x}\n  i: {f: f}\n  x: {a-z: x}",
    ],
)
def test_equal_lexers(course, text):
    assert lexer(course, text).status == "correct"


def test_a_hidden_rule_is_pointed_out(course):
    result = lexer(course, "rules:\n- ID: [a-z]+\n- IF: if", feedback="repair")
    assert (result.score, result.counterexamples[0]) == (7, ("if", "IF"))
    assert "useless-rule" in codes(result)
    assert 'move the rule for "ID" below that for "IF"' in said(result)


def test_unicode_ranges_are_exact(course):
    reference = {"rules": [{"token": "X", "regex": "[^a]+"}]}
    result = lexer(course, r"rules: [{token: X, regex: '[^a\U0010ffff]+'}]", reference)
    assert result.counterexamples[0] == ("\U0010ffff", "X")


def brute_winner(rules, word, holding):
    able = (rule for rule in rules if rule.get("when", "") in ("", *holding))
    return next((rule["token"] for rule in able if re.fullmatch(rule["regex"], word)), None)


@pytest.mark.parametrize("seed", range(80))
def test_lexer_verdicts_agree_with_brute_force(course, seed):
    rng = random.Random(seed)
    pool = [random_regex(rng, 7), "a*", "(a|b)*", "ab*"]

    def rule():
        when = {"when": rng.choice("pqr")} if rng.random() < 0.6 else {}
        return {"token": rng.choice("XY"), "regex": rng.choice(pool), **when}

    reference = [rule() for _ in range(4)]
    answer = reference.copy()
    at = rng.randrange(3)
    answer[at : at + 2] = rng.choice(
        [answer[at : at + 2][::-1], [rule(), *answer[at : at + 2]], [answer[at]]]
    )
    assignment = course.assignment(problem(kind="lexer", reference={"rules": reference}))
    result = assess(assignment, yaml.safe_dump({"rules": answer}))
    settings = [each for size in range(4) for each in itertools.combinations("pqr", size)]
    differing = (
        word
        for word in words(7)
        if any(brute_winner(answer, word, s) != brute_winner(reference, word, s) for s in settings)
    )
    first = next(differing, None)
    assert result.status == ("correct" if first is None else "incorrect")
    assert [word for word, _ in result.counterexamples[:1]] == ([] if first is None else [first])


def test_one_slip_in_a_rule_or_a_move_keeps_most(course):
    reference = {
        "rules": [{"token": "IF", "regex": "if"}, {"token": "ID", "regex": "[a-z][a-z0-9]*"}]
    }
    result = lexer(course, "rules: {IF: if, ID: '[a-z][a-z0-9]'}", reference, feedback="repair")
    assert (result.score, "any number of times" in said(result)) == (7, True)
    machine = "start: s\naccept: {t: A, u: B}\ntransitions: {s: {a: t, b: u}, t: {a: u}, u: {b: u}}"
    runs = {"rules": [{"token": "A", "regex": "a+"}, {"token": "B", "regex": "b+"}]}
    assert lexer(course, machine, runs).score == 7


def test_keywords_alone_earn_nothing(course):
    assert lexer(course, "rules: {IF: if}").score == 0


def test_a_faulty_given_lexer_earns_only_progress(course):
    given = {"rules": KEYWORDS["rules"][::-1]}
    assert lexer(course, "rules: {ID: '[a-z]+', IF: iff}", given=given).score == 0


def test_a_lexer_says_when_its_agreement_was_cut_short(course):
    entry = problem("p", "lexer", KEYWORDS, alphabet="unicode")
    files = {"p.yaml": "rules: {IF: iff, ID: '[a-y]+'}"}
    (result,) = course.grade([entry], files, limits={"credit_steps": 500}).problems
    assert "credit-limit" in codes(result)


def test_a_lexer_written_as_dot_can_be_handed_in(course):
    machine = "alphabet: ab\nstart: s\naccept: {t: A}\ntransitions: {s: {a: t}, t: {a: t}}"
    drawn = command(
        "convert", course.submission({"m.yaml": machine}) / "m.yaml", "--to", "dot"
    ).stdout
    assert course.one(drawn, "lexer", {"rules": {"A": "a+"}}, file="p.dot").score == 10


@pytest.mark.parametrize("syntax", ["unix", "textbook"])
@pytest.mark.parametrize(
    "entries",
    [["ε, a, aaΣ*|bΣ*|abΣ*"], ["ε; a", "aaΣ*|bΣ*|abΣ*"], ["ε", "a", "aaΣ*, bΣ*, abΣ*"]],
)
def test_commas_in_a_class_part_classes_or_words_whichever_was_meant(course, syntax, entries):
    text = "classes:\n" + "".join(f"  - '{each}'\n" for each in entries)
    assert course.one(text, "classes", "a", regex_syntax=syntax).status == "correct"


@pytest.mark.parametrize("typed", ["['eps, a, b']", """['""', '"a"', '“b”']""", "['ε,a', b]"])
def test_words_may_share_an_entry_or_keep_their_quotes(course, typed):
    assert course.one(f"representatives: {typed}", "classes", "a").status == "correct"


def test_commas_and_quotes_that_are_symbols_stay_in_their_word(course):
    typed = """accepts: ['"a,a"']\nrejects: ['a,a']"""
    result = course.one(typed, "words", {"words": ['"a,a"']}, alphabet=["a", ",", '"'])
    assert result.status == "correct"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("accepts:\n  - #\n  - a # a\nrejects: [a, b]", "correct"),
        ("accepts: a#a, #\nrejects: a#b, #b", "correct"),
        ("accepts: [#, a#a]\nrejects: [a #b, b]", "correct"),
        ("accepts:\n  - a#a # the first\n  - b#b  # a\nrejects: [a, b]", "correct"),
        ("accepts: [a#a, b#b]\nrejects:\n  - #\n  - a#b", "incorrect"),
        ("accepts: [a#a, b#b]\nrejects:\n  - a # a\n  - b # b", "incorrect"),
    ],
)
def test_a_hash_in_a_word_is_no_comment_where_it_is_a_symbol(course, text, status):
    keys = {"alphabet": ["a", "b", "#"], "count": 2}
    assert course.one(text, "words", {"words": ["#", "a#a", "b#b"]}, **keys).status == status
