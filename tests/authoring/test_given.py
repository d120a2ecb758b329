from dataclasses import replace

import pytest

from grader import load_assignment
from grader.authoring.check import check
from grader.authoring.template import answers_template
from grader.errors import GraderError
from tests.support import assess, problem

EVEN = {
    "start": "e",
    "accept": ["e"],
    "transitions": {"e": {"a": "o", "b": "e"}, "o": {"a": "e", "b": "o"}},
}
ENDS = {
    "start": "n",
    "accept": ["y"],
    "transitions": {"n": {"a": "n", "b": "y"}, "y": {"a": "n", "b": "y"}},
}
BOTH = {"all_of": [EVEN, ENDS]}


def shown(assignment):
    return {each.caption: each for each in assignment.problems[0].shown()}


def test_a_combination_is_shown_as_its_parts(course):
    assignment = course.assignment(problem(reference=None, given=BOTH))
    found = shown(assignment)
    assert [each.nfa and each.nfa.names for each in found.values()] == [
        ("e", "o"),
        ("n", "y"),
        None,
    ]
    assert list(found) == ["M1", "M2", "Given"]
    assert "intersection of M1 and M2" in found["Given"].text
    assert "intersection of M1 and M2" in answers_template(assignment)


def test_a_description_is_shown_in_words(course):
    (only,) = shown(course.assignment(problem(reference=None, given={"contains": "ab"}))).values()
    assert (only.nfa, only.text) == (None, 'The strings that contain "ab".')


@pytest.mark.parametrize(
    ("text", "alphabet", "captions"),
    [
        ("[ab]", "ab", ["Given"]),
        ("[{regex: a}]", "ab", ["Given"]),
        ("[{start: p}, {accept: p}, {transitions: {p: {a: p}}}]", "ab", ["Given"]),
        ("[a*, b*]", "ab", ["M1", "M2"]),
        ("[{regex: a}, {regex: b}]", "ascii", ["M1", "M2"]),
        ("[{not: a}, {contains: b}]", "ab", ["M1.1", "M1", "M2"]),
    ],
)
def test_a_list_is_several_languages_unless_it_is_one(course, text, alphabet, captions):
    path = course.folder / "a.yaml"
    path.write_text(
        f"alphabet: {alphabet}\nproblems:\n- id: p\n  type: dfa\n  reference: a\n  given: {text}\n"
    )
    assert list(shown(load_assignment(path))) == captions


@pytest.mark.parametrize(
    ("kind", "reference", "said"),
    [
        ("dfa", None, 'needs a "reference"'),
        ("subset", None, "not a list"),
        ("counterexample", "a", "not a list"),
    ],
)
def test_a_list_is_refused_where_it_cannot_do(course, kind, reference, said):
    with pytest.raises(GraderError, match=said) as caught:
        course.assignment(problem(kind=kind, reference=reference, given=[EVEN, ENDS]))
    assert caught.value.messages[0].place.line


@pytest.mark.parametrize("given", [BOTH, [EVEN, ENDS]])
def test_a_part_earns_nothing_and_a_slip_in_the_product_most(course, given):
    assignment = course.assignment(problem(reference=BOTH, given=given))
    rows = "{n: {a: n, b: y}, y: {a: n, b: z}, z: {a: n, b: z}}"
    slip = "{p: {a: r, b: q}, q: {a: r, b: q}, r: {a: p, b: s}, s: {a: q, b: s}}"
    for part in (EVEN, ENDS, f"{{start: n, accept: [y, z], transitions: {rows}}}"):
        assert assess(assignment, str(part)).score == 0
    assert assess(assignment, f"{{start: p, accept: [q], transitions: {slip}}}").score == 7


@pytest.mark.parametrize(
    ("keys", "is_copied"),
    [
        ({"reference": None, "given": EVEN}, True),
        ({"reference": None, "given": BOTH}, False),
        ({"kind": "nfa", "reference": {"all_of": [EVEN, "(a|b)*"]}, "given": [ENDS, EVEN]}, True),
        ({"kind": "words", "reference": "a*", "accepts": ["a"], "rejects": ["b"]}, True),
        ({"kind": "words", "reference": "a*", "accepts": ["a"]}, False),
        ({"kind": "counterexample", "reference": "a*", "given": "aa*", "accepts": [""]}, True),
        ({"kind": "counterexample", "reference": "a*", "given": "aa*", "accepts": ["a"]}, False),
        ({"kind": "regex", "reference": "a*b", "prompt": "Write b | aa*b."}, True),
        ({"kind": "regex", "reference": "a*b", "prompt": "For $L = a^*b$, write one."}, True),
        ({"kind": "regex", "reference": "a*b", "prompt": "Trim `b|aa*b`", "max_length": 3}, False),
        ({"kind": "regex", "reference": "a", "prompt": "Write a regex."}, False),
    ],
)
def test_check_finds_what_can_be_copied(course, keys, is_copied):
    assignment = course.assignment(problem(**keys))
    old, new = (check(replace(assignment, format=n), course.folder) for n in (1, 2))
    assert not old.faults
    assert ("copied" in [each.code for each in old.warnings]) == is_copied
    assert [each.code for each in new.faults] == (["copied"] if is_copied else [])


@pytest.mark.parametrize(("text", "codes"), [("[ab, ba]", ["list-or-class"]), ("[ab]", [])])
def test_a_class_that_looks_like_a_list_is_pointed_out(tmp_path, text, codes):
    path = tmp_path / "a.yaml"
    path.write_text(f"alphabet: ab\nproblems:\n- id: p\n  type: dfa\n  given: {text}\n")
    assert [each.code for each in check(load_assignment(path), tmp_path).warnings] == codes
