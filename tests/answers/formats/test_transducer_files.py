"""Mealy and Moore machines in every notation and format."""

import json
import random
import textwrap
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given

from grader.answers.documents.source import Source
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.readers import answers_in
from grader.answers.formats.transducer import may_be_transducer
from grader.answers.formats.transducer.entries import read_if_transducer, read_transducer
from grader.answers.formats.transducer.writers import write
from grader.errors import GraderError, TooLargeError
from grader.limits import DEFAULT_LIMITS
from tests.answers.formats.test_fuzz_context_free import garbled
from tests.support import EVEN_A, EVEN_A_JFF, ROOT, fuzz_rounds, said
from tests.transducers import MEALY, MOORE, by_name, read, reading, transducers, written


def moves(*lines, more=""):
    return f"start: p\n{more}transitions:\n" + "".join(f"  {line}\n" for line in lines)


def listed(shape):
    """The usual Mealy machine, with each move in one shape."""
    return moves(*("- " + shape.format(*each) for each in ("paq0", "pbp0", "qaq1", "qbp0")))


def jflap(kind, states, arrows):
    lines = [f"<structure><type>{kind}</type><automaton>"]
    for at, (name, inner) in enumerate(states):
        lines.append(f'<state id="{at}" name="{name}">{"<initial/>" * (not at)}{inner}</state>')
    for source, on, target, output in arrows:
        parts = f"<read>{on}</read><transout>{output}</transout>"
        lines.append(f"<transition><from>{source}</from><to>{target}</to>{parts}</transition>")
    return "\n".join([*lines, "</automaton></structure>"])


def designer(names, links):
    nodes = [{"x": 0, "y": 0, "text": name, "isAcceptState": False} for name in names]
    arrows = [{"type": "Link", "nodeA": a, "nodeB": b, "text": text} for a, text, b in links]
    return json.dumps({"nodes": nodes, "links": [{"type": "StartLink", "node": 0}, *arrows]})


def tikz(style, nodes, edges):
    states = [
        rf"\node[{style}{', initial' * (not at)}] (s{at}) at ({2 * at},0) {{{text}}};"
        for at, text in enumerate(nodes)
    ]
    paths = [rf"\path[->] (s{a}) edge node {{{text}}} (s{b});" for a, text, b in edges]
    return "\n".join([r"\begin{tikzpicture}", *states, *paths, r"\end{tikzpicture}"])


def dot(nodes, edges):
    lines = [f's{at} [label="{text}"];' for at, text in enumerate(nodes)]
    lines += [f's{a} -> s{b} [label="{text}"];' for a, text, b in edges]
    return "\n".join(["digraph {", "i [shape=point]; i -> s0;", *lines, "}"])


def mealy_edges(shape):
    ways = ((0, "a0", 1), (0, "b0", 0), (1, "a1", 1), (1, "b0", 0))
    return [(a, shape.format(*label), b) for a, label, b in ways]


MOORE_EDGES = [(0, "a", 1), (0, "b", 0), (1, "a", 2), (1, "b", 0), (2, "a", 2), (2, "b", 0)]
MOORE_LINES = [f"- δ({'xyz'[a]}, {on}) = {'xyz'[b]}" for a, on, b in MOORE_EDGES]
MOORE_OUTPUTS = ["λ(x) = 0", "λ(y) = 0", "λ(z) = 1"]
MEALY_LINES = [f"- δ({a}, {on}) = {b}" for a, on, b in ("paq", "pbp", "qaq", "qbp")]
MEALY_OUTPUTS = [f"- λ({a}, {on}) = {out}" for a, on, out in ("pa0", "pb0", "qa1", "qb0")]


def moore(*lines, more="", start="x"):
    return moves(*lines, more=more).replace("start: p", f"start: {start}")


def named_with_outputs(shape, start="x"):
    names = ("x/0", "y/0", "z/1")
    lines = (shape.format(names[a], on, names[b]) for a, on, b in MOORE_EDGES)
    return moore(*lines, start=start)


MEALY_TABLE = "      a    b\n->p  q/0  p/0\n  q  q/1  p/0\n"
PLAIN_MEALY = [
    MEALY,
    f"mealy:\n{textwrap.indent(MEALY, '  ')}",
    moves("p: {a: q/0, b: p/0}", "q: {a: q / 1, b: p/0}", more="states: [p, q]\noutputs:\n"),
    moves("p:", "  a/0: q", "  b/0: p", "q:", "  a/1: q", "  b/0: p"),
    moves("p: {a: {to: q, output: 0}, b: {to: p, out: 0}}", "q: {a/1: q, b/0: p}"),
    moves(
        "p: {a: q, b: p}", "q: {a: q, b: p}", more="outputs: {p: {a: 0, b: 0}, q: {a: 1, b: 0}}\n"
    ),
    listed("{}, {} -> {}, {}"),
    listed("{}, {} → {} / {}"),
    listed("{0}, {1}/{3} -> {2}"),
    listed("{{from: {}, read: {}, to: {}, output: {}}}"),
    jflap("mealy", [("p", ""), ("q", "")], ["0a10", "0b00", "1a11", "1b00"]),
    dot("pq", mealy_edges("{} / {}")),
    designer("pq", mealy_edges("{}/{}")),
    tikz("state", ["$p$", "$q$"], mealy_edges("${}/{}$")),
    tikz("state", "pq", mealy_edges(r"\texttt{{{}}}\,/\,\texttt{{{}}}")),
    MEALY_TABLE,
    f"table: |\n{textwrap.indent(MEALY_TABLE, '  ')}",
    "start: p\ntable: |\n  δ  a    b\n  q  q/1  p/0\n  p  q/0  p/0\n",
    "| state | a | b |\n|---|---|---|\n| → p | q, 0 | p, 0 |\n| q | q, 1 | p, 0 |\n\nq saw an a.",
    "state,a,b\n->p,q/0,p/0\nq,q/1,p/0\n",
    "PS   x = a   x = b\np    q, 0    p, 0\nq    q, 1    p, 0\n",
    """\
    Present   Next state    Output
    state     x=a   x=b     x=a  x=b
    p         q     p       0    0
    q         q     p       1    0
    """,
    """\
    |       | Output | | Next state | |
    |-------|---|---|---|---|
    | State | a | b | a | b |
    | p     | 0 | 0 | q | p |
    | q     | 1 | 0 | q | p |
    """,
    r"""\begin{tabular}{c|cc|cc}
     & \multicolumn{2}{c}{$x=a$} & \multicolumn{2}{c}{$x=b$} \\
    State & Next & Output & Next & Output \\ \hline
    $\to p$ & $q$ & 0 & $p$ & 0 \\
    $q$ & $q$ & 1 & $p$ & 0 \\
    \end{tabular}""",
    "| Present state | Next state ($x=a$) | Next state ($x=b$) | Output ($x=a$) | Output ($x=b$) |\n"
    "|:-:|:-:|:-:|:-:|:-:|\n| $p$ | $q$ | $p$ | 0 | 0 |\n| $q$ | $q$ | $p$ | 1 | 0 |\n",
    "| State | Next state<br>(input = a) | Output | b | Output |\n|-|-|-|-|-|\n"
    "| p | q | 0 | p | 0 |\n| q | q | 1 | p | 0 |\n",
    "state,input,next state,output\np,a,q,0\np,b,p,0\nq,a,q,1\nq,b,p,0\n",
    *(
        f"| PS | {heading} (x=a) | {heading} (x=b) |\n|-|-|-|\n| p | q,0 | p,0 |\n| q | q,1 | p,0 |\n"
        for heading in ("Next state, output", "NS, z", "NS/z", "Next state and output")
    ),
    listed("δ({}, {}) = ({}, {})"),
    listed("[{}, {}, {}, {}]"),
    listed("{0} -{1}/{3}-> {2}"),
    listed("{0} -> {2}: {1}/{3}"),
    listed("[{0}, {1}/{3}, {2}]"),
    moves(*MEALY_LINES, *MEALY_OUTPUTS),
    moves(*MEALY_LINES, "\noutputs:", *MEALY_OUTPUTS),
]
# These could be other kinds of answer, so only a problem tells what they are.
OTHER_MEALY = [
    listed("{} {} {} {}"),
    moves(*MEALY_LINES, *MEALY_OUTPUTS).replace("δ", "f").replace("λ", "g"),
    moves("p: {a|0: q, b|0: p}", "q: {a:1: q, b -> 0: p}"),
    moves("p: {a: [q, 0], b: (p, 0)}", "q: {a: q, 1, b: p, 0}"),
    moves("p: a/0 -> q, b/0 -> p", "q: {a/1 -> q, b/0 -> p}"),
    moves("p, a: q, 0", "(p, b): (p, 0)", "q, a: [q, 1]", "q, b: p/0"),
    dot("pq", mealy_edges("{}, {}")),
    dot("pq", mealy_edges("{} ; {}")),
    dot("pq", mealy_edges("x={} / z={}")),
    tikz("state", "pq", mealy_edges(r"${} \mid {}$")),
]
PLAIN_MOORE = [
    MOORE,
    "start: x\ntransitions:\n  x/0: {a: y, b: x}\n  y/0: {a: z/1, b: x/0}\n  z/1: {a: z, b: x}",
    "start: x\ntransitions:\n  x: {a: y, b: x, output: 0}\n  y: {a: z, b: x, output: 0}\n"
    "  z: {a: z, b: x, output: 1}",
    jflap(
        "moore",
        [(name, f"<output>{output}</output>") for name, output in ("x0", "y0", "z1")],
        [(a, on, b, int(b == 2)) for a, on, b in MOORE_EDGES],
    ),
    dot(["x/0", "y / 0", "z/1"], MOORE_EDGES),
    dot(["{x|0}", "{y|0}", "{z|1}"], MOORE_EDGES),
    designer(["x/0", "y/0", "z/1"], MOORE_EDGES),
    tikz("state", ["$x/0$", "$y/0$", "$z/1$"], MOORE_EDGES),
    tikz(
        "state with output",
        [rf"${name}$ \nodepart{{lower}} ${output}$" for name, output in ("x0", "y0", "z1")],
        MOORE_EDGES,
    ),
    "state  a  b  output\n->x    y  x  0\n  y    z  x  0\n  z    z  x  1\n",
    "| | Output | a | b |\n|-|-|-|-|\n| x | 0 | y | x |\n| y | 0 | z | x |\n| z | 1 | z | x |\n",
    "Present  Next state  Output\nstate    a   b\nx        y   x   0\ny        z   x   0\n"
    "z        z   x   1\n",
    "        a  b\n->x/0   y  x\n  y/0   z  x\n  z/1   z  x\n",
    "      a  b  λ\n->x   y  x  0\n  y   z  x  0\n  z   z  x  1\n",
    named_with_outputs("- {}, {} -> {}"),
    named_with_outputs("- {}, {} -> {}", start="x/0"),
    named_with_outputs("- δ({}, {}) = {}"),
    named_with_outputs("- {} -{}-> {}"),
    named_with_outputs("- [{}, {}, {}]"),
    named_with_outputs("- {{from: {}, read: {}, to: {}}}"),
    named_with_outputs("{}, {}: {}"),
    named_with_outputs("{0} -> {2}: {1}"),
    moore(*MOORE_LINES, *(f"- {each}" for each in MOORE_OUTPUTS)),
    moore(*MOORE_LINES, "\noutputs:", *(f"- {each}" for each in MOORE_OUTPUTS)),
    moore(*MOORE_LINES, "\noutputs: |", *MOORE_OUTPUTS),
    moore(*MOORE_LINES, "\noutputs:", *(each.replace(" =", ":") for each in MOORE_OUTPUTS)),
    moore(*MOORE_LINES, "\noutputs:", "- x: 0", "- y: 0", "- z: 1"),
    tikz("state", [r"$\frac{x}{0}$", r"$\dfrac{\mathrm{y}}{0}$", r"\(\frac z1\)"], MOORE_EDGES),
]
OTHER_MOORE = [dot([r"x\n0", r"y\n0", r"z\n1"], MOORE_EDGES)]
EVERY = [*PLAIN_MEALY, *OTHER_MEALY, *PLAIN_MOORE, *OTHER_MOORE]


@pytest.mark.parametrize("alphabet", ["ab", None])
@pytest.mark.parametrize("text", EVERY)
def test_every_notation_gives_the_same_machine(text, alphabet):
    expected = MOORE if text in (*PLAIN_MOORE, *OTHER_MOORE) else MEALY
    assert by_name(read(text, alphabet)) == by_name(read(expected))


@pytest.mark.parametrize("text", [*PLAIN_MEALY, *PLAIN_MOORE])
def test_it_is_known_without_a_problem(text):
    source = Source("answer", textwrap.dedent(text))
    for entry in (source, answers_in(source, DEFAULT_LIMITS, lambda name: False)):
        assert may_be_transducer(entry)
        assert by_name(read_if_transducer(entry, reading(None))) == by_name(read(text))


OTHER_KINDS = [
    EVEN_A,
    EVEN_A_JFF,
    "(a|b)*/a\n",
    "regex: a/b\n",
    "S -> aSb | a/b\nT -> a, 0\n",
    "      a     b\n->p   p,q   p\n *q   -     q\n",
    "      a     b\n->0   0,1   0\n  1   -     1\n",
    "      a      b\n->p   q,a,R  p,b,L\n  q   q,b,R  -\n",
    "      x  y\n->p   q  p\n  q   q  p\n",
    "      a  λ\n->p   q  p\n  q   q  p\n",
    "      a      Y\n->p   q,a,R  p,Y,L\n  q   q,b,R  -\n",
    "      a  λ\n->p   q  -\n  q   q  -\n",
    "      a  λ\n->p   q  r\n *q   q  -\n",
    moves("p: {a: [p, q]}", "q: {b: q}"),
    moves("- p, a, Z -> p, AZ", "- p, b, A -> p, ε"),
    moves('p: {"a, Z / AZ": p, "b,A/ε": p}'),
    moves("- p, a -> q, b, R"),
    moves('p: {"a/b, R": p}'),
    dot("pq", [(0, "a, Z / AZ", 1)]),
    dot("pq", [(0, "a/b,R", 1), (1, "a/R", 1)]),
    dot("pq", [(0, "a,b", 1), (1, "a", 1)]),
]


@pytest.mark.parametrize("text", OTHER_KINDS)
def test_other_kinds_of_answer_are_neither_claimed_nor_read(text):
    assert read_if_transducer(Source("answer", text), reading(None)) is None
    # Where a transducer is asked for, [p, q] is a state and an output, and λ heads the outputs.
    if "[p, q]" not in text and "λ" not in text:
        with pytest.raises(GraderError):
            read(text)


def test_no_other_answer_in_the_bank_is_claimed():
    sheets = [each for each in ROOT.glob("assignments/*/right.yaml") if "transd" not in str(each)]
    assert sheets
    for path in sheets:
        source = Source(path.name, path.read_text(encoding="utf-8"))
        for name, _, entry in answers_in(source, DEFAULT_LIMITS, lambda name: True):
            assert read_if_transducer(entry, reading(None)) is None, (path, name)


@pytest.mark.parametrize(
    ("label", "expected"),
    [
        ("a,b/0", {"a": "0", "b": "0"}),
        ("Σ / 01", {"a": "01", "b": "01"}),
        ("not a/0 1", {"b": "01"}),
        ("a/0, b/1", {"a": "0", "b": "1"}),
        ("a/0 b/1", {"a": "0", "b": "1"}),
        ("a/0 | b/1", {"a": "0", "b": "1"}),
        (r"a/ε\nb/\\lambda", {"a": "", "b": ""}),
        ("a/eps; b/'ε, /'", {"a": "", "b": "ε, /"}),
        ("ab/yes, (b,a)/no", {"ab": "yes", "ba": "no"}),
        ("a/-, b//", {"a": "-", "b": "/"}),
    ],
)
def test_labels(label, expected):
    machine = read(dot("p", [(0, label, 0)])).machine
    assert {move.read: move.output for move in machine.moves} == expected


def test_yaml_cuts_a_choice_at_its_comma_and_it_is_joined_again():
    assert read(moves("p: {a,b/0: p}")).output("ab") == "00"
    assert read(moves("p: {a, b: p}", more="outputs: {p: 1}\n")).output("ab") == "111"


def test_outputs_are_text_whatever_yaml_would_make_of_them():
    text = moves("p: {a: q}", "q: {a: r}", more='outputs: {p: 00, q: no, r: ""}\n')
    assert read(text).machine.outputs == ("00", "no", "")


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (moves("p: {a/0: p, b: p}"), 3, '"b" has no output'),
        (moves("p: {c/0: p}"), 3, '"c" is not in the alphabet'),
        (moves("p: {ε/0: p}"), 3, "no ε-transitions"),
        (moves(r"p: {a/\foo: p}"), 3, r"\foo"),
        (moves('p: {"a/0,1": p}'), 3, "is not one output"),
        (moves("p: {a/0: p, b}"), 3, '"b" leads nowhere'),
        (moves("p: {a/0: }"), 3, "leads nowhere"),
        (moves("- p, a -> 0, p"), 3, "seem to be swapped"),
        (moves("- p goes"), 3, "cannot be read"),
        (moves("p: {a: q}", more="outputs: {p: 0}\n"), 4, '"q" has no output'),
        (moves("p: {a/0: p}", more="outputs: {p: 0}\n"), 4, "not on both"),
        (moves("p: {a: p}", more="outputs: {p: [0, 1]}\n"), 2, "has one output"),
        (moves("p/0: {a: p/1}"), 3, "has two outputs"),
        (moves("- p/0, a -> p/1"), 3, "has two outputs"),
        (moves("- p/0, a -> p, 1"), 3, "not on both"),
        (moves("- (p, 0), a -> (p, 0)"), 3, "seem to be one state"),
        (moves("- p, a -> p", "- λ(p) = 0", "- λ(p) = 1"), 5, "has two outputs"),
        (moves("- p, a -> p", "- λ(p, a) = 0", "- λ(p, a) = 1"), 5, "has two outputs"),
        (moves("- p, a -> p", "- λ(p, a) = 0", "- λ(p, b) = 1"), 5, "needs this output"),
        (moves("- p, a -> p", "- λ(p) = 0 λ(q) = 1"), 4, "a line gives one output"),
        (moves("- p, a -> p", more="outputs: |\n  λ(p) = 0\n  q is 1\n"), 4, "cannot be read"),
        (tikz("state", [r"$\frac{p}{\foo}$"], [(0, "a", 0)]), 2, r"\foo"),
        (moves("p: {a/0: q}", more="states: [p]\n"), 4, 'there is no state "q"'),
        (moves("p: {a/0: q}", more="outptus: {}\n"), 2, 'did you mean "outputs"'),
        (MEALY.replace("start: p", "start: [p, q]"), 1, "one start state"),
        (MEALY.replace("start: p\n", ""), 1, "no start state"),
        (EVEN_A, 1, "this has no outputs"),
        (MEALY_TABLE + "  r  q/1\n", 4, 'the row of "r" has 1 cell'),
        (MEALY_TABLE + "  q  q/1  p/1\n", 4, "already has a row"),
        (MEALY_TABLE.replace("q/1", "q  "), 3, '"q" has no output'),
        ("state,input,next,output\np,a,q,0\np,b,p,0\nq,a,q,1\nq,b,p,1\n", 2, "may be the states'"),
        (jflap("mealy", [("p", "")], [(0, "", 0, "1")]), 3, "no ε-transitions"),
        (dot(["p/0", "q"], [(0, "a", 1)]), 4, '"q" has no output'),
    ],
)
def test_faults_are_located(text, line, words):
    with pytest.raises(GraderError) as caught:
        read(text)
    first = caught.value.messages[0]
    assert words in first.text
    assert first.place.line == line


def test_a_mealy_machine_may_have_signs_in_its_names():
    answer = read("start: p|q\ntransitions:\n  - [p|q, a, p|q, 1]\n")
    assert (answer.kind, answer.machine.names) == ("mealy", ("p|q",))


def test_an_nfa_that_accepts_nothing_is_not_claimed():
    text = moves("p: {a: [q, r]}", "q: {a: [p, r]}")
    assert read_if_transducer(Source("answer", text), reading(None)) is None


def test_a_row_is_not_taken_for_the_header():
    text = "| PS | if it is a | if it is b |\n|-|-|-|\n| p | q,0 | p,0 |\n| q | q,1 | p,0 |\n"
    with pytest.raises(GraderError, match="give a table with its outputs"):
        read(text, None)


def test_a_table_with_no_mark_starts_in_its_first_row_and_says_so():
    answer = read("state  a    b\nq      q/1  p/0\np      q/0  p/0\n")
    assert answer.output("a") == "1"
    assert "first row's state" in said(answer)
    assert read("start: p\n\nstate  a    b\nq      q/1  p/0\np      q/0  p/0\n").output("a") == "0"


@pytest.mark.parametrize(
    "text",
    [
        "start: q/0\ntransitions:\n  q/0: {a: q/1}\n  q/1: {a: q/0}\n",
        "state   a\n->q/0   q/1\n  q/1   q/0\n",
        dot(["q/0", "q/1"], [(0, "a", 1), (1, "a", 0)]),
    ],
)
def test_copies_of_a_state_may_differ_only_in_their_outputs(text):
    answer = read(text)
    assert answer.machine.names == ("q_0", "q_1")
    assert answer.output("aa") == "010"


def test_states_and_outputs_may_both_be_digits():
    assert read("      0    1\n->0  0,0  1,0\n  1  0,1  1,1\n", "01").output("110") == "011"
    assert read("PS  x=0  x=1  z\n0   0    1    0\n1   0    1    1\n", "01").output("10") == "010"


def test_a_hash_is_an_output_only_where_one_is_due():
    text = moves("p:", "  a: p, #", "  b: p/1 #2")
    assert read(text).output("ab") == "#1"


def test_nobody_is_told_to_mark_an_accepting_state():
    assert not any("accept" in said(read(text)) for text in EVERY)


def test_a_start_that_no_move_enters_needs_no_output():
    assert read(moves("p: {a: q}", "q: {a: q}", more="outputs: {q: 1}\n")).output("aa") == "11"


def test_a_class_of_very_many_symbols_is_too_large():
    source = Source("answer", moves("p: {any/0: p}", more="alphabet: unicode\n"))
    with pytest.raises(TooLargeError):
        read_transducer(source, reading(None))


ODD = transducers(3, ("a", "/", ",", "00", "ε"), ("", "0", "01", "-", "a/b", ",", "#", "no"), False)


@pytest.mark.parametrize("form", ["yaml", "json", "jff", "dot", "tikz"])
@given(ODD.filter(lambda machine: machine.moves))
def test_what_is_written_reads_back(form, machine):
    answer = written(machine, "a/,0ε")
    assert by_name(read(write(answer, WRITABLE[form]), "a/,0ε")) == by_name(answer)


@pytest.mark.parametrize("form", ["yaml", "json", "jff", "dot", "tikz"])
@pytest.mark.parametrize("text", [MEALY, MOORE])
def test_odd_names_read_back(form, text):
    machine = read(text).machine
    answer = written(replace(machine, names=("{p,q}", "a b", "q_0'")[: len(machine.names)]))
    assert by_name(read(write(answer, WRITABLE[form]))) == by_name(answer)


@pytest.mark.parametrize("form", ["yaml", "jff"])
def test_positions_are_kept(form):
    answer = read(MOORE + "layout: {x: [10, 20], y: [90, 20], z: [90, 99]}\n")
    assert read(write(answer, WRITABLE[form])).layout == {
        "x": (10, 20),
        "y": (90, 20),
        "z": (90, 99),
    }


@pytest.mark.parametrize("number", range(len(EVERY)))
@fuzz_rounds(10, 40)
def test_damaged_files_are_read_or_refused(number, rounds):
    rng = random.Random(number)
    for _ in range(rounds):
        source = Source("answer", garbled(rng, textwrap.dedent(EVERY[number])))
        may_be_transducer(source)
        for reader in (read_transducer, read_if_transducer):
            with suppress(GraderError):
                answer = reader(source, reading(rng.choice(["ab", None])))
                assert answer is None or answer.document()["start"] in answer.machine.names
