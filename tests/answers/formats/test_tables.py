import random
import textwrap
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.answers.answer import Reading
from grader.answers.documents.source import Source, decode
from grader.answers.expression import Expression
from grader.answers.formats import table
from grader.answers.formats.readers import format_of, read_language
from grader.answers.formats.table.writer import to_table
from grader.errors import GraderError
from grader.notation.charset import UNICODE, CharSet
from grader.theory.automata.nfa import NFA, Move
from grader.theory.regex.dialects import TEXTBOOK, UNIX
from tests.large.tables import SIZED
from tests.support import AB, canonical_of, canonical_regex, nfas, read

ODD_A = {
    "markdown": "| State | a | b |\n|:--|:-:|--:|\n| →p | q | p |\n| *q | p | q |",
    "no borders": "δ | a | b\n--|---|--\n->p | q | p\n*q | p | q",
    "blank corner": "    | a | b\n----+---+---\n->p | q | p\n *q | p | q",
    "one bar": " δ  | a  b\n----+-----\n->p | q  p\n *q | p  q",
    "double bar": "    || a | b\n->p || q | p\n *q || p | q",
    "bold": "| | **a** | `b` |\n|-|-|-|\n| → **p** | q | p |\n| **\\*q** | p | q |",
    "bold and star": "| | a | b |\n|-|-|-|\n| **→p** | q | p |\n| ***q** | p | q |",
    "maths": "| $\\delta$ | $a$ | $b$ |\n| $\\to q_0$ | $q_{1}$ | $q_0$ |\n| $*q_1$ | $q_0$ | $q_1$ |",
    "html": "| | a | b |\n| &rarr;q<sub>0</sub> | q1 | q0 |\n| *q1 | q0 | q1 |",
    "box": "┌────┬───┬───┐\n│    │ a │ b │\n├────┼───┼───┤\n│ →p │ q │ p │\n│ *q │ p │ q │\n└────┴───┴───┘",
    "csv": ",a,b\n>p,q,p\n@q,p,q",
    "csv without corner": "a,b\n>p,q,p\n@q,p,q",
    "quoted": '"Q","a","b"\n"->p","q","p"\n"*q","p","q"',
    "spreadsheet": "My DFA;;;\n;;;\n;state;a;b;\n;->p;q;p;\n;*q;p;q;\n;;;",
    "declared separator": "sep=!\n!a!b\n>p!q!p\n*q!p!q",
    "tabs": "\ta\tb\n->p\tq\tp\n*q\tp\tq",
    "uneven tabs": "\t\ta\tb\n->even\todd\teven\n*odd\t\teven\todd",
    "ragged": "a b\n-> p q p\n* q p q",
    "numbers": "   a b\n>0 1 0\n*1 0 1",
    "two-word corner": "Current state  a  b\n->p  q  p\n*q  p  q",
    "slashed corner": "Q \\ Σ  a  b\n  ->p  q  p\n   *q  p  q",
    "names with spaces": "          a       b\n->even a  odd a   even a\n*odd a    even a  odd a",
    "mark column": ",state,a,b\n->,p,q,p\n*,q,p,q",
    "flags last": "state,a,b,start,Accepting?\np,q,p,yes,no\nq,p,q,no,yes",
    "flags first": "start,final,state,a,b\nx,,p,q,p\n,x,q,p,q",
    "column F": "    a b F\n->p q p 0\n  q p q 1",
    "marks last": "  a b\np q p ->\nq p q *",
    "worded marks": "| | a | b |\n| p (start) | q | p |\n| q (accept) | p | q |",
    "arrow out": "   a b\n→p q p\n←q p q",
    "worded header": "| State | Input a | δ(q, b) | Meaning |\n| →p | q | p | even so far |\n| q* | p | q | odd |",
    "two header rows": "| State | Input | |\n| | a | b |\n| →p | q | p |\n| *q | p | q |",
    "title": "DFA 1\n    a b\n->p q p\n *q p q",
    "prose": "Problem 1: odd\nName: X\n\n    a b\n->p q p\n\n *q p q\n\np is even\nq: odd\n* marks accepting states",
    "statements": "Start state: p\nF = {q}\n\n  a b\np q p\nq p q",
    "sentences": "state,a,b\np,q,p\nq,p,q\n\nThe start state is p.\nq is the only accepting state.",
    "legend": "| | a | b |\n| →p | q | p |\n| *q | p | q |\n\n| State | Meaning |\n| p | even |\n| q | odd |",
    "comments": "# odd\n```\n    a b\n->p q p  # even\n *q p q\n```",
    "marks in cells": "    a  b\n->p *q p\n *q p  *q",
    "tabular": "\\begin{tabular}{r|cc}\n & $a$ & \\texttt{b} \\\\ \\hline\n% x & y & z \\\\\n"
    "$\\rightarrow q_0$ & $q_1$ &\n $q_0$ \\\\\n$q_1^*$ & $\\{q_0\\}$ & $q_1$\n\\end{tabular}",
}
ENDS_AB = {
    "sets": "     a       b\n→p   {p, q}  {p}\n q   ∅       {r}\n*r   {}      -",
    "blanks": "     a     b\n→p   p,q   p\n q         r\n*r",
    "blanks between tabs": "\ta\tb\n>p\tp, q\tp\nq\t\tr\n*r",
    "unquoted sets": ",a,b\n>p,{p,q},p\nq,,r\n*r,,",
    "ε-transitions": ',a,b,&\n>p,"p,q",p,\nq,,s,\ns,,,r\n*r,,,',
    "two starts": "| | a,b | a | b |\n| >p | p | q | |\n| >q | | | - |\n| >s | s | t | |\n| t | | | r |\n| *r | | | |",
    "subsets": "        a      b\n→{p}    {q,p}  {p}\n{p,q}   {p,q}  {p,r}\n*{p,r}  {p,q}  {p}",
    "named subsets": "            a  b\n→A = {p}    B  A\nB = {p,q}   B  C\n*C = {p,r}  B  A",
}


@pytest.mark.parametrize("text", ODD_A.values(), ids=ODD_A)
def test_layouts(text):
    nfa = read(text, name="p.txt").nfa
    assert canonical_of(nfa) == canonical_regex("b*a(b|ab*a)*")
    assert len(nfa.names) == 2


@pytest.mark.parametrize("text", ENDS_AB.values(), ids=ENDS_AB)
def test_sets_and_blanks(text):
    assert canonical_of(read(text, name="p.txt").nfa) == canonical_regex("(a|b)*ab")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("state,a,b\n*p,q,p\nq,p,q", 2, "marked as the start"),
        ("  a b\np q p\nq p q", 2, "marked as the start"),
        (",a,b\n>p,p,q,p\n*q,p,q", 2, "3 cells, but the header has 2"),
        (",a,b\n>p,q,p\n*q,p", 3, "1 cell, but"),
        ("a b\n->p q p\n*q p", 3, "not lined up"),
        ("a b\n->p p\n*q p", 1, "stands over the names"),
        (",a,c\n>p,p,p\n*q,q,q", 1, "not in the alphabet"),
        (",a,a\n>*p,p,p", 1, "two columns"),
        (",a,b\n>p,q,p\n*q,p,q\nq,q,q", 4, "already has a row, on line 3"),
        (",a,b\n>p,q,p\n+q,p,q", 2, "the marks are"),
        ("| | a | b |\n| →p | q | p |\n| **q** | p | q |", 2, "marked as accepting"),
        ("| | a | b |\n| →p | q | p |\n| *q* | p | q |", 3, "italics"),
        (",a,b\n>p,*q,p\nq,p,q", 2, "has a mark here"),
        ("start: q\n,a,b\n>p,q,p\n*q,p,q", 1, "disagree"),
        ("   a b\n>*p p p\n\n   a b\n>*q q q", 4, "second table"),
        (",a,b\n>p,q/0,p/1\nq,p/1,q/0", 2, "Mealy"),
        ("state,a,b,output\n>p,q,p,0\nq,p,q,1", 1, "Moore"),
        ("| | a | b |\n| >p | (p,a,R) | (q,b,L) |\n| *q | | |", 2, "Turing"),
        ("| | a | b |\n| >p | {(p,AZ)} | (q,ε) |\n| *q | | |", 2, "pushdown"),
        ("p q\na b\np\nq\np a q\np b p\nq a p", 1, "->q0"),
        ("2\n0 1\n0,a,1\n1,b,0", 1, "->q0"),
        ("a,b,state\nq,p,->p\np,q,*q", 1, "start with a state"),
        ("ab\nba", 1, "not one regex"),
        (
            "| From | On | To |\n|--|--|--|\n| p | a | q |\n| p | b | p |",
            1,
            "column for each symbol",
        ),
        ("I could not finish this one (sorry).", 1, "prose"),
        ("import re\nprint(re.compile('a*'))", 0, "program"),
        ("graph LR\n p -->|a| q", 0, "Mermaid"),
    ],
)
def test_one_message_names_the_cause(text, line, cause):
    with pytest.raises(GraderError) as caught:
        read(text, name="p.txt")
    (message,) = caught.value.messages
    assert cause in message.text
    assert message.place.line == line


@pytest.mark.parametrize("alphabet", ["01", None])
def test_rows_of_numbers_are_never_joined(alphabet):
    with pytest.raises(GraderError, match="bare lists"):
        read("0 1\n0\n1\n0 0 1\n0 1 0\n1 0 0\n1 1 1", alphabet, "p.txt")


@pytest.mark.parametrize(
    "text",
    [
        "a b a",
        "| | b\na (a|b)\nb (a|b)",
        "a\na | b |\nba",
        "a | b |\naa | bb |\nab | ba",
        "  a | b\n| a | a | b\n| b | b | a",
        "a b\na* a b\nb a b",
        "(a|b)*\nab",
        "a{2}\nb{3}",
        "{a,b}*\n{a}",
        "X = a | b\nX X",
        "#    a b\n# ->p q p\n#  *q p q\nab",
    ],
)
def test_regexes_stay_regexes(text):
    dialect = TEXTBOOK if "{a" in text else UNIX
    assert isinstance(read_language(Source("p.txt", text), Reading(AB, dialect)), Expression)


def test_a_regex_with_an_error_keeps_its_own_message():
    with pytest.raises(GraderError, match='"0" is not in the alphabet'):
        read("(0 | 1)* 0 1", name="p.txt")


@pytest.mark.parametrize(
    "text",
    [
        "p:\n  table: |\n       a b\n    ->p p p",
        "p1: a*\np2:\n     a b\n  ->p p p",
        "start: p\ntransitions:\n  - p a q\n  - p b p\n  - q a q",
        "accepts:\n  a b\n  >p p p",
    ],
)
def test_yaml_is_left_alone(text):
    assert format_of(Source("p.txt", text)) is None


def test_a_block_of_a_larger_file():
    source = Source("f", "table: |\n        a  b\n  ->*p  p  P\nother: 1")
    found = table.read_rows(source, range(1, 3), Reading(AB))
    assert found.nfa.names == ("p", "P")
    assert found.undeclared == {1: None}
    assert found.move_spots[1].place[1:3] == (3, 12)
    with pytest.raises(GraderError, match="header of symbols"):
        table.read_rows(source, range(2, 3), Reading(AB))


def test_a_subset_construction(course):
    nfa = {"start": "p", "accept": ["q"], "transitions": {"p": {"a": ["p", "q"]}}}
    text = """
                a      b
        ->{p}   {p,q}  ∅
        *{p,q}  {q,p}  {}
        ∅       ∅      ∅
    """
    entry = {"id": "p", "type": "subset", "points": 10, "given": nfa}
    assert course.grade([entry], {"p.txt": textwrap.dedent(text)}).score == 10


@pytest.mark.parametrize("make", SIZED.values(), ids=SIZED)
def test_long_tables(make):
    name, text = make(70)
    assert canonical_of(read(text, name=name).nfa) == canonical_regex("((a|b){70})*")


AWKWARD = "ab0 ,:#{}[]()<>&$@|\"'`\\*-_=ε∅λδ→Ｆé😀\t\n"
NAMES = st.text(AWKWARD, min_size=1, max_size=4) | st.sampled_from(
    [
        "{a,b}",
        "{b,a}",
        "{a}",
        "a",
        "b",
        "{}",
        "∅",
        "(a,b)",
        "none",
        "state",
        "start",
        "is",
        "(final)",
    ]
)


@given(nfas(), st.data(), st.booleans())
def test_round_trip(nfa, data, knows_alphabet):
    count = len(nfa.names)
    names = data.draw(st.lists(NAMES, min_size=count, max_size=count, unique=True))
    symbols = data.draw(
        st.lists(st.sampled_from(AWKWARD + "FQe.+"), min_size=2, max_size=2, unique=True)
    )
    new = {CharSet.of(old): CharSet.of(symbol) for old, symbol in zip("ab", symbols)}
    moves = tuple(move._replace(symbols=new.get(move.symbols)) for move in nfa.moves)
    nfa = replace(nfa, names=tuple(names), alphabet=CharSet.of("".join(symbols)), moves=moves)
    reading = Reading(nfa.alphabet if knows_alphabet else None)
    back = read_language(decode("f.md", to_table(nfa).encode()), reading).nfa
    assert (back.names, back.alphabet, back.accepting) == (nfa.names, nfa.alphabet, nfa.accepting)
    assert (set(back.starts), set(back.moves)) == (set(nfa.starts), set(nfa.moves))


def test_a_large_alphabet_has_a_column_for_each_block():
    letters = CharSet.between("a", "z")
    moves = (Move(0, letters, 1), Move(1, UNICODE - letters, 1))
    nfa = NFA(UNICODE, ("p", "q"), (0,), frozenset([1]), moves)
    assert canonical_of(read(to_table(nfa), None).nfa) == canonical_of(nfa)


def test_fuzz():
    rng = random.Random(1)
    samples = [*ODD_A.values(), *ENDS_AB.values()]
    accepted = 0
    for _ in range(3000):
        text = list(rng.choice(samples))
        for _ in range(rng.randint(1, 5)):
            at = rng.randrange(len(text))
            text[at : at + rng.randint(0, 3)] = rng.choice([*AWKWARD, "\\\\", "**", '""', " = "])
        source = Source("p.txt", "".join(text))
        reading = Reading(rng.choice([AB, None]), states_are_sets=rng.random() < 0.3)
        with suppress(GraderError):
            read_language(source, reading)
        with suppress(GraderError):
            assert table.read_rows(source, range(len(source.lines)), reading).nfa.starts
            accepted += 1
    assert accepted > 100
