import math
import re
from dataclasses import replace
from itertools import combinations

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import grader
from grader.answers.answer import Reading
from grader.answers.documents.source import decode
from grader.answers.formats.dot.writer import to_dot
from grader.answers.formats.jflap import writer as jflap_writer
from grader.answers.formats.readers import read_language
from grader.answers.formats.tikz.writer import to_tikz
from grader.answers.formats.yaml import writer
from grader.answers.plain_data import automaton_document, regex_document
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import UNICODE, CharSet
from grader.theory.automata.nfa import NFA, Move
from grader.theory.regex.dialects import TEXTBOOK, UNIX
from grader.theory.regex.parser import parse
from tests.support import AB, EVEN_A, canonical_of, canonical_regex, nfas, read, regexes

AWKWARD = "ab0 ,:#{}[]<&\"'\\*-ε∅λé😀\t"
WRITERS = {
    "yaml": lambda nfa: writer.to_yaml(automaton_document(nfa)),
    "json": lambda nfa: writer.to_json(automaton_document(nfa)),
    "jff": jflap_writer.automaton_to_jff,
}


def read_back(text, alphabet=None):
    return read_language(decode("f", text.encode()), Reading(alphabet))


@st.composite
def awkward_nfas(draw):
    nfa = draw(nfas())
    count = len(nfa.names)
    names = draw(
        st.lists(
            st.text(AWKWARD, min_size=1, max_size=4), min_size=count, max_size=count, unique=True
        )
    )
    symbols = draw(st.lists(st.sampled_from(AWKWARD), min_size=2, max_size=2, unique=True))
    new = {CharSet.of(old): CharSet.of(symbol) for old, symbol in zip("ab", symbols)}
    moves = tuple(move._replace(symbols=new.get(move.symbols)) for move in nfa.moves)
    return replace(nfa, names=tuple(names), alphabet=CharSet.of("".join(symbols)), moves=moves)


@pytest.mark.parametrize("form", WRITERS)
@given(nfa=awkward_nfas())
def test_automata_round_trip(form, nfa):
    back = read_back(WRITERS[form](nfa), nfa.alphabet if form == "jff" else None).nfa
    assert canonical_of(back) == canonical_of(nfa)
    assert back.names[: len(nfa.names)] == nfa.names
    # JFLAP writes "[" as a range, and skips empty moves after a range, so those are taken out.
    may_lose_empty_moves = form == "jff" and nfa.alphabet.has("[")
    assert may_lose_empty_moves or set(back.moves) >= set(nfa.moves)


@pytest.mark.parametrize("form", WRITERS)
def test_ranges_round_trip(form):
    labels = CharSet.between("a", "z") | CharSet.between("α", "я") | CharSet.of("^]-,")
    nfa = NFA(UNICODE, ("p", "q"), (0,), frozenset([1]), (Move(0, labels, 1),))
    assert canonical_of(read_back(WRITERS[form](nfa), UNICODE).nfa) == canonical_of(nfa)


@given(regexes(("a", "b", "()", "∅", ".")), st.sampled_from([UNIX, TEXTBOOK]))
def test_regexes_round_trip(text, dialect):
    regex = parse(text, AB)
    document = regex_document(regex, dialect)
    files = [writer.to_yaml(document), writer.to_json(document)]
    if canonical_regex(text) != canonical_regex("∅"):
        files.append(jflap_writer.regex_to_jff(regex, 9999))
    for written in files:
        assert grader.canonical(read_back(written, AB).language(DEFAULT_LIMITS)) == canonical_regex(
            text
        )


@given(awkward_nfas())
def test_our_yaml_is_yaml_to_anyone(nfa):
    document = automaton_document(nfa)
    assert yaml.load(writer.to_yaml(document), yaml.BaseLoader) == document


@given(nfas(12))
def test_jflap_states_do_not_overlap(nfa):
    text = jflap_writer.automaton_to_jff(nfa)
    points = [tuple(map(float, pair)) for pair in re.findall(r"<x>(.*?)</x><y>(.*?)</y>", text)]
    assert all(min(point) >= 50 for point in points)
    assert all(math.dist(a, b) >= 80 for a, b in combinations(points, 2))
    assert text.count("<initial/>") == 1


def test_drawings_merge_parallel_moves_and_keep_names_as_text():
    nfa = read(EVEN_A.replace("{a: even, b: odd}", "{a: even, b: even}")).nfa
    nfa = replace(nfa, names=('"]; \\N', "\\input{x}_$%"))
    assert r'label="\"]; \\N"' in to_dot(nfa)
    assert 's1 -> s0 [label=" a,b "]' in to_dot(nfa)
    assert r"{\textbackslash{}input\{x\}\_\$\%}" in to_tikz(nfa)
    assert "node {a,b} (s0)" in to_tikz(nfa)
