"""A Turing machine is told from other answers, and found among a student's files."""

import textwrap

import pytest

from grader.answers.answer import Reading
from grader.answers.documents.source import decode
from grader.answers.formats.load import entries, read_either
from grader.answers.formats.readers import answers_in, read_language
from grader.answers.formats.turing import may_be_turing
from grader.answers.formats.turing.entries import read_if_turing, read_turing
from grader.errors import GraderError
from grader.grading.submission.archive import held
from grader.grading.submission.search import find_answers
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import CharSet
from tests.answers.formats.turing.reading import moves, read, refusal
from tests.answers.formats.turing.test_turing_pictures import DRAWINGS, TABLES, dot
from tests.answers.formats.turing.test_turing_tools import (
    DOWNLOADED,
    IO,
    UC_DAVIS,
    UC_DAVIS_OLD,
    accepts,
    jflap,
)
from tests.doc_examples import saved_file
from tests.support import problem, words
from tests.turing import PALINDROMES, TWO_BLOCKS_ON_TWO_TAPES, as_yaml

HEAD = "start: p\naccept: [q]\ntransitions:\n  "
MACHINES = [
    *map(as_yaml, (PALINDROMES, TWO_BLOCKS_ON_TWO_TAPES, "s a s a R")),
    f"turing:\n{textwrap.indent(as_yaml(PALINDROMES), '  ')}",
    f'{HEAD}p: {{"a → X, R": p, "_ → L": q}}',
    f"{HEAD}p: {{a: [p, X, R], _: [q, _, S]}}",
    f"{HEAD}- δ(p, a) = (q, X, R)",
    f"{HEAD}- {{from: p, read: _, to: q, write: a, move: R}}",
    *(*TABLES, *DRAWINGS, IO, DOWNLOADED, UC_DAVIS, UC_DAVIS_OLD, jflap((0, "a", 2, "b", "R"))),
]
OTHERS = [
    f"{HEAD}p: {{a: q, b: p}}",
    f"{HEAD}L: {{a: R, b: L}}\n  R: {{a: [L, R], b: [p, q, R]}}",
    f"{HEAD}p: {{'L,R': q, 'U,L,R': p}}",
    f"{HEAD}- p, a -> L, R\n  - L, b -> R",
    f"{HEAD}- p, a, Z -> p, R\n  - p, b, R -> q, ε\n  - p, ε, Z -> q, L",
    f"{HEAD}p: {{a/L: q, b/R: p}}",
    "start: p\noutputs: {p: L, q: R}\ntransitions:\n  p: {a: q}\n  q: {a: p}",
    "regex: (L|R)*",
    "(L|R)*",
    "S -> aSb | L\nL -> R, L | ε",
    "      a  b\n->L   R  {p,L,R}\n *R   L  R\n  p   p  p",
    dot("L,R", "U,L,R", "a,R", "L"),
    dot("a/L", "b/R", "a/R", "b/L"),
    dot("a, ε → L", "b, L → ε", "ε, $ → ε"),
    jflap().replace("turing", "fa"),
]


def entry(text):
    return entries(decode("p", text.encode()), DEFAULT_LIMITS)


@pytest.mark.parametrize("text", MACHINES)
def test_a_turing_machine_is_known_without_a_problem(text):
    assert moves(read_if_turing(entry(text), Reading())) == moves(read(text, None))


@pytest.mark.parametrize("text", OTHERS)
def test_nothing_else_is_taken_for_one(text):
    assert read_if_turing(entry(text), Reading()) is None


def test_the_usual_automaton_is_passed_over_at_once():
    assert not may_be_turing(entry(OTHERS[0]))


@pytest.mark.parametrize("text", MACHINES)
def test_it_is_refused_where_a_finite_automaton_is_wanted(text):
    with pytest.raises(GraderError, match="this is a Turing machine"):
        read_language(entry(text), Reading(CharSet.of("ab")))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("regex: a*", "this is a regex"),
        ("a*b", "this is no Turing machine"),
        (jflap().replace("turing", "pda"), "this is a pushdown automaton"),
        (f"stack: Z\n{HEAD}- p, a, Z -> q, Z", "this is a pushdown automaton"),
        ("S -> aSb | ε", "this is a context-free grammar"),
        (f"{HEAD}p: {{a: q, b: p}}", "this is a finite automaton"),
        (dot("a", "b", "a,b"), "this is a finite automaton"),
        ("    a b\n->p q p\n *q p q", "not the table of a Turing machine"),
    ],
)
def test_another_kind_is_named(text, said):
    message = refusal(text)
    assert (message.code, said in message.text) == ("wrong-kind", True)


@pytest.mark.parametrize("text", MACHINES)
def test_a_file_is_one_answer_though_its_states_are_named_like_problems(text):
    source = decode("q1.txt", text.encode())
    found = answers_in(source, DEFAULT_LIMITS, lambda name: name in ("q0", "q1", "scan", "go", "p"))
    assert moves(read_turing(found, Reading(CharSet.of("ab")))) == moves(read(text))


@pytest.mark.parametrize("text", [MACHINES[0], TABLES[8], IO, DOWNLOADED, UC_DAVIS])
def test_it_can_stand_in_a_sheet(text):
    sheet = f"answers:\n  one:\n{textwrap.indent(text, '    ')}  two: a*\n"
    one, _ = entry(sheet)
    assert moves(read_turing(one.value, Reading(CharSet.of("ab")))) == moves(read(text))


def test_the_guide_shows_one_machine_in_two_ways():
    sheet, table = saved_file("turing.md", "answers.yaml"), saved_file("turing.md", "pairs.md")
    answer = read_turing(entry(sheet)[0].value, Reading(CharSet.of("ab")))
    assert moves(answer) == moves(read(table))
    assert [w for w in words(6) if accepts(answer, w)] == ["", "ab", "aabb", "aaabbb"]


@pytest.mark.parametrize(
    ("name", "text"), [("p.tm", UC_DAVIS_OLD), ("mine.tm", UC_DAVIS), ("b.yaml", DOWNLOADED)]
)
def test_it_is_found_beside_a_readme(course, name, text):
    assignment = course.assignment(problem("p", "turing", "(a|b)*"))
    files = {name: text, "README.yaml": "about: my homework\n"}
    found = find_answers([held(key, value.encode()) for key, value in files.items()], assignment)
    assert moves(read_turing(found.entries["p"], Reading(CharSet.of("ab")))) == moves(read(text))


@pytest.mark.parametrize("alphabet", [None, CharSet.of("BR")])
@pytest.mark.parametrize(
    "move", ["- {}, {} -> P, Q, R", "- δ({}, {}) = {{P, Q, R}}", "{}: {{{}: [Q, R]}}"]
)
def test_an_nfa_with_a_state_named_r_stays_an_nfa(move, alphabet):
    lines = "".join(f"  {move.format(*each)}\n" for each in ("PB", "QR", "RB"))
    source = decode("p", f"start: P\naccept: [Q]\ntransitions:\n{lines}".encode())
    assert read_either(source, Reading(alphabet)).diagram.names == ("P", "Q", "R")


def test_a_reference_with_no_accepting_state_is_no_moore_machine_by_its_names():
    source = decode("p", b"start: q/0\naccept: []\ntransitions: [[q/0, a, q/1], [q/1, b, q/0]]")
    assert read_either(source, Reading(CharSet.of("ab"))).diagram.names == ("q/0", "q/1")
