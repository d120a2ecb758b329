"""`derivation`, `ambiguity` and `cyk` problems."""

import pytest

import grader
from tests.support import problem, said

BALANCED = {"grammar": "S -> aSbS | ε"}
SUMS = {"grammar": "E -> E+E | a"}
CHOMSKY = {"grammar": "S -> AT | AB | SS\nT -> SB\nA -> a\nB -> b"}
FORMS = ["S", "aSbS", "abS", "abaSbS", "ababS", "abab"]


def derive(course, text, file="p.yaml", **more):
    return course.one(text, "derivation", None, file, given=BALANCED, word="abab", **more)


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("p.yaml", "derivation: " + " => ".join(FORMS)),
        ("p.yaml", f"derivation: [{', '.join(FORMS[1:])}]"),
        (
            "p.yaml",
            "derivation: |\n  S ⇒ aSbS  (S → aSbS)\n    ⇒ aεbS  (by S → ε)\n  abS ⇒ a b a S b S ⇒ ababS ⇒ abab",
        ),
        ("p.txt", " -> ".join(FORMS)),
        ("p.txt", "\n".join(FORMS)),
        (
            "p.tex",
            "% answer: p\n\\begin{align*}\nS "
            + "".join(f"&\\Rightarrow {e} && \\text{{why}} \\\\\n" for e in FORMS[1:])
            + "\\end{align*}",
        ),
    ],
)
def test_a_derivation_is_read_as_people_write_it(course, file, text):
    assert derive(course, text, file, order="leftmost").score == 10


@pytest.mark.parametrize(
    ("forms", "score", "told"),
    [
        ("S aSbS abaSbS ababS abab", 7, "aSbS ⇒ abaSbS does not apply one rule"),
        ("S aSbS abS abaSbS ababS", 7, 'It ends in ababS, and not in "abab"'),
        ("S aSbS abS abaSb abab", 7, "There is no rule S → aSb."),
        ("S aSbS aaSbSbS aabSbS aabbS aabb", 0, 'From aaSbSbS on, "abab" cannot be reached'),
        ("S aSbS aSbaSbS aSbaSb aSbab abab", 5, "does not replace the leftmost variable"),
        ("S aSbS abS abab", 1.4, "abS ⇒ abab does not apply one rule"),
        ("S abab", 0, "does not apply one rule"),
        ("S aSbS abab", 0, "does not apply one rule"),
    ],
)
def test_a_wrong_derivation_earns_what_it_shows(course, forms, score, told):
    result = derive(course, f"derivation: {forms.replace(' ', ' => ')}", order="leftmost")
    assert (result.status, told in said(result)) == ("incorrect", True)
    assert result.score == score


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("S => aTbS", '"T" is no variable'),
        ("S =>* abab", "write each of them out"),
        ("S => a0", '"0"'),
    ],
)
def test_an_unreadable_derivation_is_refused(course, text, told):
    result = derive(course, f"derivation: {text}")
    assert (result.status, told in said(result)) == ("invalid", True)


LEFT = "E => E+E => E+E+E => a+E+E => a+a+E => a+a+a"
RIGHT = "E => E+E => a+E => a+E+E => a+a+E => a+a+a"


@pytest.mark.parametrize(
    ("first", "second", "score", "told"),
    [
        (LEFT, RIGHT, 10, ""),
        (
            LEFT,
            "E => E+E => E+E+E => E+E+a => E+a+a => a+a+a",
            10,
            "",
        ),  # rightmost, so the other tree
        (LEFT, "E => E+E => E+a => E+E+a => E+a+a => a+a+a", 2.5, "same parse tree"),
        (LEFT, LEFT, 2.5, "same parse tree"),
        (LEFT, RIGHT.replace(" => a+a+E", ""), 7, "does not apply one rule"),
        (LEFT, "E => a+a+a", 2.5, "does not apply one rule"),
        ("E => E+E => a+E => a+a", "E => E+E => E+a => a+a", 0, 'only one tree for "a+a"'),
        ("E => a", "E => E+E => a+E => a+a", 0, 'derivations of "a" and of "a+a"'),
    ],
)
def test_two_derivations_must_have_different_trees(course, first, second, score, told):
    result = course.one(
        f"derivations:\n  - {first}\n  - {second}", "ambiguity", None, given=SUMS, alphabet="a+"
    )
    assert (result.score, told in said(result)) == (score, True)


def table(course, text, **more):
    return course.one(text, "cyk", None, given=CHOMSKY, word="aabb", **more)


@pytest.mark.parametrize(
    "text",
    [
        "cyk:\n  - [A, A, B, B]\n  - [∅, S, ∅]\n  - [∅, T]\n  - [S]",
        "cyk:\n  - [{A}, {A}, {B}, {B}]\n  - [{}, [S], []]\n  - ['-', {T}]\n  - {S}",
        "cyk:\n  - [S]\n  - [∅, T]\n  - [∅, S, ∅]\n  - [A, A, B, B]",
        "cyk: |\n  | A | A | B | B |\n  |---|---|---|---|\n  |   | S |   |   |\n  | - | T |   |   |\n  | S |   |   |   |",
        "cyk: |\n  | {A} | {A} | {B} | {B} |\n  | ∅ | {S} | ∅ | |\n  | ∅ | {T} | | |\n  | {S} | | | |",
        "cyk:\n  1: A A B B\n  2: ∅ {S} ∅\n  3: ∅ T\n  4: S",
    ],
)
def test_a_table_is_read_as_people_write_it(course, text):
    assert table(course, text).score == 10


def test_a_lone_bar_is_a_blank_row(course):
    result = table(course, "cyk: |\n  A | A | B | B\n  ∅ | S | ∅\n  ∅ | T\n  |")
    assert result.status == "incorrect"
    assert "1 set is wrong" in said(result)


@pytest.mark.parametrize(
    ("rows", "score"),
    [
        ("[A, A, B, B], [∅, S, ∅], [∅, ∅], [∅]", 7),  # one slip, and what follows from it
        ("[A, A, B, B], [∅, S, ∅], [∅, T], [[S, T]]", 7),
        ("[A, A, B, B], [∅, ∅, ∅], [∅, ∅], [∅]", 0),
        ("[A, A, B, B], [S, S, S], [S, S], [S]", 0),
    ],
)
def test_a_wrong_table_earns_what_was_worked_out(course, rows, score):
    result = table(course, f"cyk: [{rows}]")
    assert (result.status, result.score) == ("incorrect", score)


def test_a_table_of_the_wrong_shape_or_with_a_stranger_is_refused(course):
    for rows, told in (
        ("[A, A, B, B], [S], [T], [S]", "has 3 sets, not 1"),
        ("[A, A, B, X], [∅, S, ∅], [∅, T], [S]", '"X" is no variable'),
    ):
        result = table(course, f"cyk: [{rows}]")
        assert (result.status, told in said(result)) == ("invalid", True)


@pytest.mark.parametrize(
    ("kind", "more", "told"),
    [
        ("derivation", {"given": BALANCED, "word": "ba"}, "does not derive"),
        ("derivation", {"given": BALANCED}, 'needs a "word"'),
        ("ambiguity", {"given": {"regex": "a*"}}, "should be a grammar"),
        ("cyk", {"given": BALANCED, "word": "ab"}, "needs Chomsky normal form"),
    ],
)
def test_a_problem_that_cannot_be_answered_is_refused(course, kind, more, told):
    with pytest.raises(grader.GraderError, match=told):
        course.assignment(problem("p", kind, None, **more))


def test_a_word_that_is_only_a_comment_is_not_the_empty_string(tmp_path):
    path = tmp_path / "assignment.yaml"
    path.write_text(
        "format: 2\ntitle: Marks\nalphabet: 'a#'\nproblems:\n"
        "  - id: p\n    type: derivation\n    points: 10\n"
        "    given: {grammar: 'S -> #S | aS | ε'}\n    word: #a#\n",
        encoding="utf-8",
    )
    with pytest.raises(grader.GraderError, match="the string is missing"):
        grader.load_assignment(path)
