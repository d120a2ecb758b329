"""An example of each of the mender's guesses, and of the like text that it must leave alone."""

import pytest

from grader.answers.documents.yaml.mend import mend
from grader.limits import Budget

REPAIRS = [
    # Lines and markers
    ("• q0", "- q0"),
    ("-[q0, a, q1]", "- [q0, a, q1]"),
    ("-p, a, Z -> q, ε", "- p, a, Z -> q, ε"),
    ("// a note\na: b", "\na: b"),
    ("a：q1", "a: q1"),
    # Keys
    ("start:q0", "start: q0"),
    ("a:q1", "a: q1"),
    ("- from:q0", "- from: q0"),
    ("q0:{a: q1}", "q0: {a: q1}"),
    ("start:a: b", "start: 'a: b'"),
    ("“a”: q1", "'a': q1"),
    ("[a-z]: q1", "'[a-z]': q1"),
    ("{q0, q1}: p", "'{q0, q1}': p"),
    ("*q2: p", "'*q2': p"),
    # Values
    ("a: [01]*1", "a: '[01]*1'"),
    ("regex: [a-z]", "regex: '[a-z]'"),
    ("a: [[:alpha:]]", "a: '[[:alpha:]]'"),
    ('a: "a"|"b"', """a: '"a"|"b"'"""),
    ('a: "\\d"', "a: '\\d'"),
    ("a: x\ty", "a: 'x\ty'"),
    ("a: *row", "a: '*row'"),
    ("a: '\nb: 'x'", "a: ''''\nb: 'x'"),
    ("accept: [q1],", "accept: [q1] "),
    ("accept: [q1]# a note", "accept: [q1] # a note"),
    # Inside brackets
    ("q0: {a:q1}", "q0: {a: q1}"),
    ("q0: {a: q1 b: q2 c: [q0]}", "q0: {a: q1, b: q2, c: [q0]}"),
    ("q0: {0:C 1:D}", "q0: {0: C, 1: D}"),
    ("q0: {#: q1}", "q0: {'#': q1}"),
    ("a: [a, #]", "a: [a, '#']"),
    ("a: [x #1, #, 0#0]\nb: c", "a: ['x #1', '#', '0#0']\nb: c"),
    ("a: {0,1,#}  # a note", "a: {0,1,'#'}  # a note"),
    ("a: {# -> #, R: q}", "a: {'# -> #', R: q}"),
    ("# : [q, X, R]", "'#' : [q, X, R]"),
    ("#  : {R: q}  # a note", "'#'  : {R: q}  # a note"),
    ("a: [a, ', b]", "a: [a, '''', b]"),
    ("a: [p,# a note\n  q]", "a: [p, # a note\n  q]"),
    ("a: [p,\n  // a note\n  q]", "a: [p,\n  \n  q]"),
    ("p: {a: [01]*1}", "p: {a: '[01]*1'}"),
    ("p: {regex: [a-z]}", "p: {regex: '[a-z]'}"),
    # Tables
    ("table:\n      a b\n  ->q0 q1 q0", "table: | \n a b\n ->q0 q1 q0"),
    ("p:\n  | State | a |\n  | ->q0 | q0 |", "p: | \n | State | a |\n | ->q0 | q0 |"),
    ("table: |\n      a b\n  q0 q1 q0", "table: |\n a b\n q0 q1 q0"),
]
LEFT_ALONE = [
    "a: [p,  # q]\n  r]",
    "a: [p,  # or [q]\n]",
    "# : as in the book",
    "- a:b",
    "options: {a: ratio 1:2}",
    "-1, a -> q",
    "a:b: q1",
    "- {[a]: p}",
    "regex:\n  a:b",
    "regex: {alphabet: ab}",
    "a: some text\n  more:text",
    'a: "one\n  two:three"',
    "a: &row {b: q1}\nc: *row",
    "q0: {a:b: q1}",
    "q0: {? a : q1}",
    "a: [p\n  *q]",
    "p:\n      a b\n  ->q0 q1 q0",
]


def mended(text):
    return "\n".join(mend(text.split("\n"), Budget(), set()).lines)


@pytest.mark.parametrize(("typed", "expected"), REPAIRS)
def test_a_repair(typed, expected):
    assert mended(typed) == expected


@pytest.mark.parametrize("typed", LEFT_ALONE)
def test_what_is_left_alone(typed):
    assert mended(typed) == typed


def test_a_column_leads_back_to_what_was_typed():
    assert mend(["a:q1"], Budget(), set()).typed_column(0, 3) == 2
